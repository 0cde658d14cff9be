/* The steps of the people in an Egress, and the state of the cells. It is the inside of egress.h. */
#ifndef THRONG_LINZ_TRAFFIC_H
#define THRONG_LINZ_TRAFFIC_H

#include "common/random.h"
#include "papers/linz/model/planning/guidance.h"

/* Where and when a person sets off, and how it ended. */
typedef struct {
    Slot start;
    Ticks sets_off, arrives;
    uint8_t exit; /* by which the person left, or NO_EXIT */
} Journey;

typedef struct {
    Ticks free_at;   /* when it can let the next person through */
    uint16_t people; /* on it */
    uint16_t load;   /* those, and the ones who wait to enter */
} Occupancy;

typedef struct {
    uint32_t last;   /* in the ring of those who wait to enter, or 0 */
    Ticks congested; /* the time for which there were any; while there are, less the time since when */
} WaitingLine;

typedef struct {
    Walker walker;
    uint32_t next;
    int32_t length; /* of the step that the person waits to take */
    Slot target;    /* 0 in a record that is spare */
} Waiter;

typedef struct {
    const Layout *layout;
    const FieldEntry *nearest;
    Guidance *guidance; /* NULL if all take the nearest exit */
    Random random;

    int capacity;                       /* people on a cell */
    uint64_t walking;                   /* ticks for a length, times 65536, of a free walker */
    uint64_t passing[COURSES][COURSES]; /* the same of a cell, for a step from one course to another */
    uint64_t impatience;                /* the detour that is worth a tick of waiting, times 65536 */
    int32_t person_ahead;            /* the detour that takes as long as one more person in the cell ahead */
    Ticks closes[MOST_EXITS];        /* UINT32_MAX for never */
    double exit_free_at[MOST_EXITS]; /* ticks, when each exit can let the next person out */

    Occupancy *occupancy;
    WaitingLine *lines;
    uint16_t *bound[MOST_EXITS]; /* under guidance: the people on each cell who head for an exit */

    Calendar calendar;
    Waiter *waiters; /* record 0 is unused */
    uint32_t waiter_count, spare_waiter;
    Walker *stranded;
    size_t stranded_count;
    struct Vacancy *vacancies; /* cells that may have room for someone who waits */
    size_t vacancy_count, vacancy_room;

    Journey *journeys; /* in the order of their starts, which numbers the people */
    uint32_t people;
    int64_t saved[MOST_EXITS], steps;
} Traffic;

/* The journeys must be in order, and outlive it. */
Traffic *traffic_new(const Layout *layout, Journey *journeys, uint32_t people, Random random);
void traffic_free(Traffic *traffic);

/* Takes every step that is due in the calendar's bucket, and turns to the next. */
void traffic_run_bucket(Traffic *traffic);

/* All who wait for a cell choose their step again. */
void traffic_reconsider(Traffic *traffic);

/* A person who has not set off yet. */
Walker traffic_at_home(const Traffic *traffic, uint32_t id);

/* Of those who start on one cell, only the first who is still indoors has a record. */
static inline bool traffic_shares_home(const Traffic *traffic, uint32_t id)
{
    return id + 1 < traffic->people && traffic->journeys[id + 1].start == traffic->journeys[id].start;
}

#endif
