#include "papers/linz/model/planning/egress_keep.h"

#include "papers/linz/model/state/kept_list.h"

/* Pages are kept as they are, since a batch of steps never spans two. */
static void keep_calendar(Calendar *calendar, Keeper *keeper)
{
    if (keeper->loading) {
        calendar_free(calendar);
        *calendar = (Calendar){0};
    }
    KEEP(keeper, calendar->now);
    for (uint32_t bucket = 0; bucket < CALENDAR_BUCKETS; bucket++)
        for (CalendarPage *page = calendar->first[bucket];; page = page->next) {
            bool more = page != NULL;
            KEEP(keeper, more);
            if (more && keeper->loading)
                page = calendar_add_page(calendar, bucket);
            if (!page)
                break;
            KEEP(keeper, page->count);
            KEEP_ARRAY(keeper, page->walkers, page->count);
        }
}

static void keep_guidance(Guidance *guidance, Keeper *keeper)
{
    KEEP_ARRAY(keeper, guidance->trails, guidance->layout->streets.slots);
    for (int exit = 0; exit < guidance->layout->setup.exit_count; exit++) {
        ExitDemand *demand = &guidance->demands[exit];
        KEEP_LIST(keeper, demand->within, demand->bands);
        KEEP(keeper, demand->queueing);
        KEEP(keeper, demand->saved);
        KEEP(keeper, demand->joined);
        KEEP(keeper, demand->rate);
    }
}

void egress_keep(Egress *egress, Keeper *keeper)
{
    const Layout *layout = egress->layout;
    Traffic *traffic = egress->traffic;
    KEEP(keeper, egress->second);
    KEEP(keeper, egress->inside);
    KEEP(keeper, egress->stranded);
    KEEP(keeper, egress->steps);
    KEEP_ARRAY(keeper, egress->journeys, egress->people);

    KEEP(keeper, traffic->random);
    KEEP(keeper, traffic->exit_free_at);
    KEEP(keeper, traffic->saved);
    KEEP(keeper, traffic->steps);
    KEEP_ARRAY(keeper, traffic->occupancy, layout->streets.slots);
    KEEP_ARRAY(keeper, traffic->lines, layout->streets.slots);
    keep_calendar(&traffic->calendar, keeper);
    KEEP_LIST(keeper, traffic->waiters, traffic->waiter_count);
    KEEP(keeper, traffic->spare_waiter);
    KEEP_LIST(keeper, traffic->stranded, traffic->stranded_count);
    for (int exit = 0; layout->guided && exit < layout->setup.exit_count; exit++)
        KEEP_ARRAY(keeper, traffic->bound[exit], layout->streets.slots);
    if (layout->guided)
        keep_guidance(traffic->guidance, keeper);
    for (int i = 0; !layout->guided && i < layout->closure_count && layout->closures[i] < egress->second; i++)
        traffic->nearest = layout->nearest[i + 1];
}
