/* Which exit a person heads for, where that is not simply the nearest: the assisted choose by the time that
 * they expect to need, the others follow them, and news of a closure may take time to spread. */
#ifndef THRONG_LINZ_GUIDANCE_H
#define THRONG_LINZ_GUIDANCE_H

#include "common/hints.h"
#include "papers/linz/model/planning/layout.h"

/* What the assisted are told about an exit. */
typedef struct {
    int64_t *within; /* the people bound for it, up to each band of distance */
    size_t bands;
    int64_t queueing, saved; /* at the last survey */
    int64_t joined;          /* since then, less those who turned away */
    double rate;             /* people a second */
} ExitDemand;

typedef struct {
    const Layout *layout;
    ExitDemand demands[MOST_EXITS];
    Ticks closes[MOST_EXITS];
    Ticks periods[2]; /* between the choices of a follower, and of an assisted person */
    uint32_t *trails; /* for each slot: 256 times the second until which it is fresh, plus the exit */
    int trail_seconds;
} Guidance;

Guidance *guidance_new(const Layout *layout);
void guidance_free(Guidance *guidance);

/* A survey for the assisted: begin it, count everybody on the streets, and end it with each exit's total. */
void guidance_begin_survey(Guidance *guidance);
void guidance_count(Guidance *guidance, const Walker *walker, bool queueing);
void guidance_end_survey(Guidance *guidance, const int64_t *saved);

/* The nearest exit that the person believes to be open, or NO_EXIT. */
int guidance_nearest(const Guidance *guidance, const Walker *walker);

/* For guidance_exit. */
int guidance_reconsider(Guidance *guidance, Walker *walker);

/* Whether the person is a follower with no cause to look around. */
static inline bool guidance_is_settled(const Guidance *guidance, const Walker *walker)
{
    return !walker->assisted && walker->time < guidance->closes[walker->exit] &&
           (uint8_t)(walker->time / guidance->periods[0]) == walker->round;
}

/* The exit for a person's next step, or NO_EXIT. */
static inline int guidance_exit(Guidance *guidance, Walker *walker)
{
    return guidance_is_settled(guidance, walker) ? walker->exit : guidance_reconsider(guidance, walker);
}

/* These two, one after the other, prefetch the memory that guidance_exit will read. */
INLINE void guidance_fetch(const Guidance *guidance, const Walker *walker)
{
    if (guidance_is_settled(guidance, walker))
        return;
    __builtin_prefetch(&guidance->trails[walker->slot]);
    if (!walker->assisted)
        __builtin_prefetch(&guidance->layout->streets.sides[walker->slot]);
}

INLINE void guidance_fetch_around(const Guidance *guidance, const Walker *walker)
{
    if (walker->assisted || guidance_is_settled(guidance, walker))
        return;
    for (int side = 0; side < SIDES; side++)
        __builtin_prefetch(&guidance->trails[guidance->layout->streets.sides[walker->slot].to[side]]);
}

#endif
