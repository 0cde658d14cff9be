/* The groups in time, by implicit steps from the paper's start, where all are single. */
#ifndef THRONG_DARK_GROUPS_TIME_H
#define THRONG_DARK_GROUPS_TIME_H

#include "common/estimate.h"
#include "papers/dark/model/groups/groups.h"

typedef struct {
    bool refilled;       /* whether those who leave are put back */
    const double *times; /* to report at: above 0, and rising */
    size_t count;
    void (*on_time)(void); /* optional: called as each time is reached */
} Schedule;

typedef struct {
    double mass, flux;
    double lost; /* M - (inside + gone through the door - put back), over M */
} Moment;

/* Advances new `groups` through the schedule, and fills a moment for each time. `tolerance` bounds how far a
 * step departs from a straight line, and the error is proportional to it. False if a step did not converge.
 */
bool groups_evolve(Groups *groups, Schedule schedule, double tolerance, Moment *moments);

typedef struct {
    Estimate mass, flux;
    double lost;
} Reading;

/* The same, extrapolated from a run at `resolution`, which is even, and one with cells and steps twice as
 * large. The error is the size of that correction. Under a millionth of a person counts as none. */
bool groups_history(GroupsModel model, int resolution, Schedule schedule, Reading *readings);

#endif
