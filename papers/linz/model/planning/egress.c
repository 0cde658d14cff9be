#include "papers/linz/model/planning/egress.h"

#include "common/memory.h"

#include <inttypes.h>
#include <stdlib.h>

static int by_start(const void *one, const void *other)
{
    const Journey *a = one, *b = other;
    return a->start != b->start ? (a->start > b->start) - (a->start < b->start)
                                : (a->sets_off > b->sets_off) - (a->sets_off < b->sets_off);
}

void journeys_start_evenly(const Streets *streets, Journey *journeys, int people, Random *random)
{
    const size_t cells = streets->slots - 1, each = (size_t)people / cells;
    size_t rest = (size_t)people % cells;
    for (Slot slot = 1; slot <= cells; slot++) {
        const bool drawn = random_below(random, cells + 1 - slot) < rest;
        rest -= drawn;
        for (size_t i = 0; i < each + drawn; i++)
            (journeys++)->start = slot;
    }
}

Egress *egress_open(const Layout *layout, Journey *journeys, int people, Random random)
{
    qsort(journeys, (size_t)people, sizeof *journeys, by_start);
    for (int id = 0; id < people; id++)
        journeys[id].exit = NO_EXIT;
    Traffic *traffic = traffic_new(layout, journeys, (uint32_t)people, random);
    Egress *egress = NEW(Egress, 1);
    *egress =
        (Egress){layout, journeys, people, .inside = people, .saved = traffic->saved, .traffic = traffic};
    return egress;
}

void egress_close(Egress *egress)
{
    traffic_free(egress->traffic);
    free(egress->journeys);
    free(egress);
}

double egress_bytes(const PlanningSetup *setup, double cells, int people)
{
    const size_t guiding =
        layout_is_guided(setup) ? sizeof(uint32_t) + sizeof(uint16_t) * setup->exit_count : 0;
    return cells * (double)(sizeof(Occupancy) + sizeof(WaitingLine) + guiding) +
           (double)people * (2 * sizeof(Journey) + sizeof(Walker) + sizeof(Waiter));
}

static void visit_with_housemates(const Traffic *traffic, const Walker *walker, bool queueing,
                                  EgressVisit *visit, void *context)
{
    visit(walker, queueing, context);
    for (uint32_t id = walker->id; walker->activity == INDOORS && traffic_shares_home(traffic, id); id++) {
        const Walker housemate = traffic_at_home(traffic, id + 1);
        visit(&housemate, housemate.time < traffic->calendar.now * BUCKET_TICKS, context);
    }
}

void egress_visit(const Egress *egress, EgressVisit *visit, void *context)
{
    const Traffic *traffic = egress->traffic;
    for (int bucket = 0; bucket < CALENDAR_BUCKETS; bucket++)
        for (const CalendarPage *page = traffic->calendar.first[bucket]; page; page = page->next)
            for (const Walker *walker = page->walkers; walker < page->walkers + page->count; walker++)
                visit_with_housemates(traffic, walker, walker->activity == AT_THE_EXIT, visit, context);
    for (uint32_t record = 1; record < traffic->waiter_count; record++)
        if (traffic->waiters[record].target)
            visit_with_housemates(traffic, &traffic->waiters[record].walker, true, visit, context);
    for (size_t i = 0; i < traffic->stranded_count; i++)
        visit(&traffic->stranded[i], false, context);
}

static bool is_on_a_cell(const Walker *walker)
{
    return walker->activity == ON_FOOT || walker->activity == AT_THE_EXIT;
}

static void count_for_guidance(const Walker *walker, bool queueing, void *guidance)
{
    if (is_on_a_cell(walker))
        guidance_count(guidance, walker, queueing);
}

void egress_step(Egress *egress)
{
    const Layout *layout = egress->layout;
    const Rules *rules = &layout->setup.rules;
    Traffic *traffic = egress->traffic;
    for (int i = 0; i < layout->closure_count; i++)
        if (layout->closures[i] == egress->second) {
            traffic->nearest = layout->nearest[layout->guided ? 0 : i + 1];
            traffic_reconsider(traffic);
        }
    if (layout->guided && rules->assisted_share > 0 && egress->second % rules->replan_period == 0) {
        guidance_begin_survey(traffic->guidance);
        egress_visit(egress, count_for_guidance, traffic->guidance);
        guidance_end_survey(traffic->guidance, traffic->saved);
    }
    for (int bucket = 0; bucket < TICKS_A_SECOND / BUCKET_TICKS; bucket++)
        traffic_run_bucket(traffic);
    egress->second++;
    egress->steps = traffic->steps;
    egress->stranded = (int64_t)traffic->stranded_count;
    egress->inside = egress->people;
    for (int exit = 0; exit < layout->setup.exit_count; exit++)
        egress->inside -= traffic->saved[exit];
}

typedef struct {
    const Guidance *guidance;
    uint8_t *catchments, *exits;
} Choices;

static void note_choice(const Walker *walker, bool queueing, void *context)
{
    (void)queueing;
    const Choices *choices = context;
    const Guidance *guidance = choices->guidance;
    choices->exits[walker->id] = !guidance                     ? choices->catchments[walker->slot]
                                 : walker->activity == INDOORS ? (uint8_t)guidance_nearest(guidance, walker)
                                                               : walker->exit;
}

uint8_t *egress_choices(const Egress *egress)
{
    const Traffic *traffic = egress->traffic;
    Choices choices = {traffic->guidance, layout_catchments(egress->layout, traffic->nearest),
                       NEW(uint8_t, (size_t)egress->people)};
    egress_visit(egress, note_choice, &choices);
    free(choices.catchments);
    return choices.exits;
}

double egress_congested_seconds(const Egress *egress, Slot slot)
{
    const WaitingLine line = egress->traffic->lines[slot];
    return (double)(line.congested + (line.last ? (Ticks)egress->second * TICKS_A_SECOND : 0)) /
           TICKS_A_SECOND;
}

typedef struct {
    uint8_t *times_seen; /* of each person */
    uint16_t *people;    /* on each cell */
} Recount;

static void recount(const Walker *walker, bool queueing, void *context)
{
    (void)queueing;
    const Recount *count = context;
    count->times_seen[walker->id]++;
    count->people[walker->slot] += is_on_a_cell(walker);
}

bool egress_audit(const Egress *egress, Fault *fault)
{
    const Layout *layout = egress->layout;
    const Traffic *traffic = egress->traffic;
    Recount count = {NEW(uint8_t, (size_t)egress->people), NEW(uint16_t, layout->streets.slots)};
    egress_visit(egress, recount, &count);
    bool good = count.people[0] == 0 || fault_set(fault, "somebody stands in a wall");
    int64_t inside = 0;
    for (int id = 0; good && id < egress->people; inside += count.times_seen[id++])
        if (count.times_seen[id] != (egress->journeys[id].exit == NO_EXIT))
            good = fault_set(fault, "person %d is lost or doubled", id);
    if (good && inside != egress->inside)
        good = fault_set(fault, "%" PRId64 " people are inside, not %" PRId64, inside, egress->inside);
    for (Slot slot = 1; good && slot < layout->streets.slots; slot++)
        if (count.people[slot] != traffic->occupancy[slot].people)
            good = fault_set(fault, "a cell holds %d people, not %d", count.people[slot],
                             traffic->occupancy[slot].people);
    free(count.times_seen);
    free(count.people);
    return good;
}
