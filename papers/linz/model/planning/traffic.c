#include "papers/linz/model/planning/traffic.h"

#include "common/hints.h"
#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

/* The shortest route hugs every corner, so a crowd fills a bend only by steps that gain no ground. Such a
 * sidestep is paid from an allowance to which each step forwards adds one, so nobody paces for ever. */
enum { MOST_SIDESTEPS = 250, SIDESTEP_PRICE = 2 };

/* These four were fitted so that streets pass PLANNING_FLOW at every angle, which extra7_planning.c measures.
 * The first three are in per cent. */
enum {
    MOST_LOSS = 39,    /* of a sidestep's length: the ground that it may lose */
    LEAST_LENGTH = 62, /* of a step's length: what it counts for, however little it gains */
    STAIRS = 85,   /* of the time to pass a cell, on a course whose walls are steps that narrow the street */
    IMPATIENCE = 2 /* seconds of detour that are worth a second less of waiting */
};

struct Vacancy {
    Slot slot;
    uint8_t exit;
};

Walker traffic_at_home(const Traffic *traffic, uint32_t id)
{
    const Journey *journey = &traffic->journeys[id];
    const double share = traffic->layout->setup.rules.assisted_share;
    return (Walker){journey->sets_off,
                    journey->start,
                    id,
                    NO_EXIT,
                    .sidesteps = MOST_SIDESTEPS,
                    .activity = INDOORS,
                    .assisted = floor((id + 1) * share) > floor(id * share)};
}

Traffic *traffic_new(const Layout *layout, Journey *journeys, uint32_t people, Random random)
{
    const PlanningSetup *setup = &layout->setup;
    const double side = setup->cell_metres, unit = 65536. * TICKS_A_SECOND * side / STRAIGHT;
    const double progress = PLANNING_FLOW * side * side; /* metres a second, of all on a cell together */
    Traffic *traffic = NEW(Traffic, 1);
    *traffic = (Traffic){
        layout,
        layout->nearest[0],
        layout->guided ? guidance_new(layout) : NULL,
        random,
        .capacity = (int)fmax(round(PLANNING_DENSITY * side * side), 1),
        .walking = (uint64_t)llround(unit / setup->rules.free_speed),
        .impatience = (uint64_t)llround(IMPATIENCE * 65536. * 65536 * setup->rules.free_speed / unit),
        .person_ahead = (int32_t)fmin(ceil(STRAIGHT * setup->rules.free_speed / progress), 4 * STRAIGHT),
        .occupancy = streets_table(&layout->streets, sizeof(Occupancy)),
        .lines = NEW(WaitingLine, layout->streets.slots),
        .journeys = journeys,
        .people = people,
    };
    for (int from = 0; from < COURSES; from++)
        for (int to = 0; to < ARRIVED; to++)
            traffic->passing[from][to] =
                (uint64_t)llround(unit / progress * (from == to && to != OBLIQUE ? 1 : STAIRS / 100.));
    APPEND(traffic->waiters, traffic->waiter_count, (Waiter){0});
    for (int exit = 0; exit < setup->exit_count; exit++) {
        traffic->closes[exit] = layout_closing_tick(setup, exit);
        traffic->bound[exit] = layout->guided ? streets_table(&layout->streets, sizeof(uint16_t)) : NULL;
    }
    for (uint32_t id = 0; id < people; id++)
        if (id == 0 || !traffic_shares_home(traffic, id - 1))
            calendar_enter(&traffic->calendar, traffic_at_home(traffic, id));
    return traffic;
}

void traffic_free(Traffic *traffic)
{
    if (traffic->guidance)
        guidance_free(traffic->guidance);
    for (int exit = 0; exit < traffic->layout->setup.exit_count; exit++)
        free(traffic->bound[exit]);
    calendar_free(&traffic->calendar);
    free(traffic->occupancy);
    free(traffic->lines);
    free(traffic->waiters);
    free(traffic->stranded);
    free(traffic->vacancies);
    free(traffic);
}

INLINE Ticks ticks_for(uint64_t rate, int32_t length)
{
    return (Ticks)((rate * (uint64_t)length + 32768) >> 16);
}

INLINE Ticks start_of_bucket(const Traffic *traffic)
{
    return traffic->calendar.now * BUCKET_TICKS;
}

INLINE const FieldEntry *field_of(const Traffic *traffic, const Walker *walker, bool guided)
{
    return guided ? traffic->layout->to_exit[walker->exit] : traffic->nearest;
}

/* A full cell still takes someone who is bound for another exit than all on it. People therefore wait only
 * for others who are nearer to the same exit, and opposing streams cannot lock. */
INLINE bool has_room(const Traffic *traffic, Slot slot, int exit, bool guided)
{
    return traffic->occupancy[slot].people < traffic->capacity || (guided && traffic->bound[exit][slot] == 0);
}

INLINE void note_vacancy(Traffic *traffic, Slot slot, uint8_t exit)
{
    if (traffic->occupancy[slot].load == traffic->occupancy[slot].people)
        return;
    if (RARELY(traffic->vacancy_count == traffic->vacancy_room))
        traffic->vacancies =
            reallocate(traffic->vacancies, traffic->vacancy_room = 2 * traffic->vacancy_room + 8,
                       sizeof *traffic->vacancies);
    traffic->vacancies[traffic->vacancy_count++] = (struct Vacancy){slot, exit};
}

INLINE void vacate(Traffic *traffic, const Walker *walker, bool guided)
{
    Occupancy *cell = &traffic->occupancy[walker->slot];
    cell->people--;
    cell->load--;
    if (guided)
        traffic->bound[walker->exit][walker->slot]--;
    note_vacancy(traffic, walker->slot, walker->exit);
}

static void call_housemate(Traffic *traffic, Walker walker)
{
    if (!traffic_shares_home(traffic, walker.id))
        return;
    Walker next = traffic_at_home(traffic, walker.id + 1);
    next.time = GSL_MAX(next.time, walker.time);
    calendar_enter(&traffic->calendar, next);
}

/* The person takes a turn in the cell's queue, and is ready for the next step after walking `length`. Returns
 * the person's new record. */
INLINE Walker *move(Traffic *traffic, const Walker *walker, Slot target, int32_t length, bool guided)
{
    Occupancy *cell = &traffic->occupancy[target];
    const bool from_indoors = walker->activity == INDOORS;
    Ticks ready = walker->time;
    if (RARELY(from_indoors)) {
        call_housemate(traffic, *walker);
    } else {
        vacate(traffic, walker, guided);
        const Ticks turn = GSL_MAX(walker->time, cell->free_at);
        const FieldEntry *field = field_of(traffic, walker, guided);
        cell->free_at =
            turn + ticks_for(traffic->passing[field[walker->slot].course][field[target].course], length);
        ready = turn + ticks_for(traffic->walking, length);
        traffic->steps++;
    }
    cell->people++;
    cell->load++;
    if (guided)
        traffic->bound[walker->exit][target]++;
    Walker *moved = calendar_make_room(&traffic->calendar, ready);
    *moved = *walker;
    moved->time = ready;
    moved->slot = target;
    if (RARELY(from_indoors))
        moved->activity = ON_FOOT;
    return moved;
}

INLINE void wait_for(Traffic *traffic, Walker walker, Slot target, int32_t length)
{
    uint32_t record = traffic->spare_waiter;
    if (RARELY(!record)) {
        record = traffic->waiter_count;
        APPEND(traffic->waiters, traffic->waiter_count, (Waiter){0});
    }
    Waiter *waiters = traffic->waiters;
    WaitingLine *line = &traffic->lines[target];
    traffic->spare_waiter = waiters[record].next;
    waiters[record] = (Waiter){walker, record, length, target};
    if (line->last) {
        waiters[record].next = waiters[line->last].next;
        waiters[line->last].next = record;
    } else {
        line->congested -= start_of_bucket(traffic);
    }
    line->last = record;
    traffic->occupancy[target].load++;
}

/* Takes the record after `before` out of a cell's line. */
INLINE Waiter end_wait(Traffic *traffic, Slot slot, uint32_t before)
{
    Waiter *waiters = traffic->waiters;
    WaitingLine *line = &traffic->lines[slot];
    const uint32_t record = waiters[before].next;
    const Waiter waiter = waiters[record];
    waiters[before].next = waiter.next;
    if (record == before)
        line->congested += start_of_bucket(traffic);
    if (record == line->last)
        line->last = record == before ? 0 : before;
    waiters[record].next = traffic->spare_waiter;
    waiters[record].target = 0;
    traffic->spare_waiter = record;
    traffic->occupancy[slot].load--;
    return waiter;
}

/* The record before that of the first in a cell's line who is bound for an exit, or 0. */
static uint32_t before_first_bound_for(const Traffic *traffic, Slot slot, int exit)
{
    const uint32_t last = traffic->lines[slot].last;
    for (uint32_t before = last; before;) {
        const uint32_t record = traffic->waiters[before].next;
        if (traffic->waiters[record].walker.exit == exit)
            return before;
        before = record == last ? 0 : record;
    }
    return 0;
}

INLINE void admit(Traffic *traffic, Slot slot, uint32_t before, Ticks now, bool guided)
{
    Waiter waiter = end_wait(traffic, slot, before);
    waiter.walker.time = GSL_MAX(waiter.walker.time, now);
    move(traffic, &waiter.walker, slot, waiter.length, guided);
}

/* Each who moves up leaves room for another, back to the end of the queue. */
INLINE void move_up(Traffic *traffic, Ticks now, bool guided)
{
    while (traffic->vacancy_count > 0) {
        const struct Vacancy vacancy = traffic->vacancies[--traffic->vacancy_count];
        const Slot slot = vacancy.slot;
        if (traffic->occupancy[slot].people < traffic->capacity && traffic->lines[slot].last)
            admit(traffic, slot, traffic->lines[slot].last, now, guided);
        const uint32_t before = guided && traffic->bound[vacancy.exit][slot] == 0
                                    ? before_first_bound_for(traffic, slot, vacancy.exit)
                                    : 0;
        if (before)
            admit(traffic, slot, before, now, guided);
    }
}

INLINE void move_or_wait(Traffic *traffic, Walker walker, Slot target, int32_t length, bool guided)
{
    if (has_room(traffic, target, walker.exit, guided))
        move(traffic, &walker, target, length, guided);
    else
        wait_for(traffic, walker, target, length);
}

/* The cell ahead is busy, so the person weighs the wait at each neighbour against the detour. Only a step
 * that gains ground may be to a full cell, so nobody waits for someone who is further from the exit. */
INLINE void find_a_way(Traffic *traffic, Walker walker, const FieldEntry *field, bool guided)
{
    Slot around[NEIGHBOURS];
    streets_around(&traffic->layout->streets, walker.slot, around);
    const int32_t here = field[walker.slot].distance;
    const uint64_t tie_breaks = random_bits(&traffic->random);
    const int room_aside = walker.sidesteps >= SIDESTEP_PRICE ? traffic->capacity : 0;
    uint64_t least = UINT64_MAX;
    for (int i = 0; i < NEIGHBOURS; i++) {
        const int32_t stride = i < SIDES ? STRAIGHT : DIAGONAL, gain = here - field[around[i]].distance;
        const Occupancy cell = traffic->occupancy[around[i]];
        const bool allowed = (gain > 0) | ((gain > -stride * MOST_LOSS / 100) & (cell.load < room_aside));
        const uint64_t wait = GSL_MAX(cell.free_at, walker.time) - walker.time;
        const uint64_t cost = (uint64_t)((int64_t)cell.load * traffic->person_ahead + stride - gain) +
                              (wait * traffic->impatience >> 16);
        const uint64_t key = cost << 8 | (tie_breaks >> 8 * i & 0xf8) | (uint64_t)i;
        least = GSL_MIN(least, key | -(uint64_t)!allowed);
    }
    const int best = (int)(least % NEIGHBOURS);
    const int32_t gain = here - field[around[best]].distance;
    walker.sidesteps = (uint8_t)(gain > 0 ? GSL_MIN(walker.sidesteps + 1, MOST_SIDESTEPS)
                                          : walker.sidesteps - SIDESTEP_PRICE);
    const int32_t length = GSL_MAX(gain, (best < SIDES ? STRAIGHT : DIAGONAL) * LEAST_LENGTH / 100);
    move_or_wait(traffic, walker, around[best], length, guided);
}

static void strand(Traffic *traffic, Walker walker)
{
    if (walker.activity == INDOORS)
        call_housemate(traffic, walker);
    else
        vacate(traffic, &walker, traffic->guidance);
    walker.activity = STRANDED;
    walker.exit = NO_EXIT;
    APPEND(traffic->stranded, traffic->stranded_count, walker);
}

static void set_off(Traffic *traffic, Walker walker)
{
    Guidance *guidance = traffic->guidance;
    if (guidance) {
        walker.exit = (uint8_t)guidance_nearest(guidance, &walker);
        walker.round = (uint8_t)(walker.time / guidance->periods[walker.assisted] - 1);
    }
    if (guidance ? walker.exit == NO_EXIT : traffic->nearest[walker.slot].distance == NO_ROUTE)
        strand(traffic, walker);
    else
        move_or_wait(traffic, walker, walker.slot, 0, guidance);
}

/* Someone on an open exit takes a turn at it, and is safe when that has come. */
static bool use_exit(Traffic *traffic, Walker walker)
{
    const int exit = traffic->layout->exit_at[walker.slot] - 1;
    if (exit < 0 || walker.time >= traffic->closes[exit])
        return false;
    if (walker.activity == AT_THE_EXIT) {
        vacate(traffic, &walker, traffic->guidance);
        traffic->journeys[walker.id].arrives = walker.time;
        traffic->journeys[walker.id].exit = (uint8_t)exit;
        traffic->saved[exit]++;
        return true;
    }
    const double turn = fmax(walker.time, traffic->exit_free_at[exit]);
    traffic->exit_free_at[exit] =
        turn + TICKS_A_SECOND / (PLANNING_FLOW * traffic->layout->setup.exits[exit].width);
    walker.time = (Ticks)fmin(turn, 2. * LONGEST_RUN * TICKS_A_SECOND);
    walker.activity = AT_THE_EXIT;
    calendar_enter(&traffic->calendar, walker);
    return true;
}

/* Returns false if the cell ahead is busy, and the person has yet to find a way. */
INLINE bool go_straight_on(Traffic *traffic, Walker *walker, bool guided)
{
    if (RARELY(walker->activity == INDOORS)) {
        set_off(traffic, *walker);
        return true;
    }
    if (RARELY(!field_of(traffic, walker, guided)[walker->slot].next)) {
        if (use_exit(traffic, *walker))
            return true;
        walker->activity = ON_FOOT;
    }
    const int exit = guided ? guidance_exit(traffic->guidance, walker) : walker->exit;
    if (RARELY(guided ? exit == NO_EXIT : traffic->nearest[walker->slot].distance == NO_ROUTE)) {
        strand(traffic, *walker);
        return true;
    }
    if (RARELY(exit != walker->exit)) {
        traffic->bound[walker->exit][walker->slot]--;
        traffic->bound[exit][walker->slot]++;
        note_vacancy(traffic, walker->slot, walker->exit);
        walker->exit = (uint8_t)exit;
    }
    const FieldEntry *field = field_of(traffic, walker, guided), here = field[walker->slot];
    const Occupancy ahead = traffic->occupancy[here.next];
    if (!here.next || ahead.free_at > walker->time || ahead.people >= traffic->capacity)
        return false;
    Walker *moved = move(traffic, walker, here.next, here.distance - field[here.next].distance, guided);
    moved->sidesteps = (uint8_t)(walker->sidesteps + (walker->sidesteps < MOST_SIDESTEPS));
    return true;
}

INLINE void fetch_cell(const Traffic *traffic, const Walker *walker, Slot slot, bool guided)
{
    __builtin_prefetch(&field_of(traffic, walker, guided)[slot]);
    __builtin_prefetch(&traffic->occupancy[slot]);
    if (guided)
        __builtin_prefetch(&traffic->bound[walker->exit][slot]);
}

/* Cache misses dominate a step. So people go in batches, and each stage prefetches what the next will read.
 */
enum { BATCH = 64, SOON = 12, LATER = 24 };

INLINE void find_ways(Traffic *traffic, const Walker *const *held_up, size_t count, bool guided)
{
    const Sides *sides = traffic->layout->streets.sides;
    for (size_t i = 0; i < count; i++)
        for (int side = 0; side < SIDES; side++) {
            const Slot beside = sides[held_up[i]->slot].to[side];
            __builtin_prefetch(&sides[beside]);
            fetch_cell(traffic, held_up[i], beside, guided);
        }
    for (size_t i = 0; i < count; i++) {
        find_a_way(traffic, *held_up[i], field_of(traffic, held_up[i], guided), guided);
        move_up(traffic, held_up[i]->time, guided);
    }
}

INLINE void run_page(Traffic *traffic, CalendarPage *page, bool guided)
{
    const size_t count = page->count;
    const Ticks end = start_of_bucket(traffic) + BUCKET_TICKS;
    const Walker *held_up[BATCH];
    size_t held = 0;
    for (size_t i = 0; i < count; i++) {
        Walker *walker = &page->walkers[i];
        if (i + LATER < count && (!guided || walker[LATER].activity != INDOORS))
            fetch_cell(traffic, walker + LATER, walker[LATER].slot, guided);
        if (i + SOON < count && (!guided || walker[SOON].activity != INDOORS))
            fetch_cell(traffic, walker + SOON,
                       field_of(traffic, walker + SOON, guided)[walker[SOON].slot].next, guided);
        if (guided && i + SOON < count && walker[SOON].activity != INDOORS)
            guidance_fetch_around(traffic->guidance, walker + SOON);
        if (guided && i + LATER < count && walker[LATER].activity != INDOORS)
            guidance_fetch(traffic->guidance, walker + LATER);
        if (RARELY(walker->time >= end)) {
            calendar_enter(&traffic->calendar, *walker);
        } else if (!go_straight_on(traffic, walker, guided)) {
            __builtin_prefetch(&traffic->layout->streets.sides[walker->slot]);
            held_up[held++] = walker;
        }
        move_up(traffic, walker->time, guided);
        if (i % BATCH == BATCH - 1 || i == count - 1) {
            find_ways(traffic, held_up, held, guided);
            held = 0;
        }
    }
}

void traffic_run_bucket(Traffic *traffic)
{
    for (CalendarPage *page = NULL; (page = calendar_take(&traffic->calendar));) {
        if (traffic->guidance)
            run_page(traffic, page, true);
        else
            run_page(traffic, page, false);
        calendar_give_back(&traffic->calendar, page);
    }
    traffic->calendar.now++;
}

void traffic_reconsider(Traffic *traffic)
{
    for (uint32_t record = 1; record < traffic->waiter_count; record++)
        for (const Slot slot = traffic->waiters[record].target; slot && traffic->lines[slot].last;) {
            Walker walker = end_wait(traffic, slot, traffic->lines[slot].last).walker;
            walker.time = start_of_bucket(traffic);
            calendar_enter(&traffic->calendar, walker);
        }
}
