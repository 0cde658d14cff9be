/* A calendar queue of people by the time of their next step: a ring of buckets of a quarter second, each a
 * list of pages. Within a bucket people keep the order of entry, so no direction on the map has priority. */
#ifndef THRONG_LINZ_CALENDAR_H
#define THRONG_LINZ_CALENDAR_H

#include "papers/linz/model/planning/streets.h"

/* Time since the alarm. */
typedef uint32_t Ticks;
enum { TICKS_A_SECOND = 1024, LONGEST_RUN = 1000000 /* seconds */ };

typedef enum { INDOORS, ON_FOOT, AT_THE_EXIT, STRANDED } Activity;

typedef struct {
    Ticks time;
    Slot slot;
    uint32_t id;
    uint8_t exit;  /* the one that the person heads for, where people choose */
    uint8_t round; /* the period in which that was last considered, modulo 256 */
    uint8_t sidesteps;
    uint8_t activity : 2, assisted : 1;
} Walker;

enum { BUCKET_TICKS = TICKS_A_SECOND / 4, CALENDAR_BUCKETS = 256, PAGE_LENGTH = 1023 };

typedef struct CalendarPage {
    struct CalendarPage *next;
    size_t count;
    Walker walkers[PAGE_LENGTH];
} CalendarPage;

typedef struct {
    uint32_t now; /* the current bucket, counted from the alarm */
    CalendarPage *first[CALENDAR_BUCKETS], *last[CALENDAR_BUCKETS], *spare;
} Calendar;

void calendar_free(Calendar *calendar);

/* For calendar_make_room: appends an empty page to a bucket of the ring. */
CalendarPage *calendar_add_page(Calendar *calendar, uint32_t bucket);

/* A record to fill. Someone whose time lies beyond the ring comes up early, and must be entered again. */
static inline Walker *calendar_make_room(Calendar *calendar, Ticks time)
{
    const uint32_t wanted = time / BUCKET_TICKS, furthest = calendar->now + CALENDAR_BUCKETS - 1;
    const uint32_t bucket = (wanted < furthest ? wanted : furthest) % CALENDAR_BUCKETS;
    CalendarPage *page = calendar->last[bucket];
    if (!page || page->count == PAGE_LENGTH)
        page = calendar_add_page(calendar, bucket);
    return &page->walkers[page->count++];
}

static inline void calendar_enter(Calendar *calendar, Walker walker)
{
    *calendar_make_room(calendar, walker.time) = walker;
}

/* Takes the next page off the current bucket, or returns NULL. Give it back when it has been read. */
CalendarPage *calendar_take(Calendar *calendar);
void calendar_give_back(Calendar *calendar, CalendarPage *page);

#endif
