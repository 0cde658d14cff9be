#include "papers/linz/model/planning/calendar.h"

#include "common/memory.h"

#include <stdlib.h>

static void free_pages(CalendarPage *page)
{
    for (CalendarPage *next = NULL; page; page = next) {
        next = page->next;
        free(page);
    }
}

void calendar_free(Calendar *calendar)
{
    for (int bucket = 0; bucket < CALENDAR_BUCKETS; bucket++)
        free_pages(calendar->first[bucket]);
    free_pages(calendar->spare);
}

CalendarPage *calendar_add_page(Calendar *calendar, uint32_t bucket)
{
    CalendarPage *page = calendar->spare ? calendar->spare : NEW(CalendarPage, 1);
    calendar->spare = page->next;
    page->next = NULL;
    page->count = 0;
    *(calendar->last[bucket] ? &calendar->last[bucket]->next : &calendar->first[bucket]) = page;
    calendar->last[bucket] = page;
    return page;
}

CalendarPage *calendar_take(Calendar *calendar)
{
    const uint32_t bucket = calendar->now % CALENDAR_BUCKETS;
    CalendarPage *page = calendar->first[bucket];
    if (page && !(calendar->first[bucket] = page->next))
        calendar->last[bucket] = NULL;
    return page;
}

void calendar_give_back(Calendar *calendar, CalendarPage *page)
{
    page->next = calendar->spare;
    calendar->spare = page;
}
