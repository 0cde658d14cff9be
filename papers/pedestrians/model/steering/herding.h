/* Headings in smoke: e = Norm[(1 - p) own + p <e of the neighbours>], until a door comes into view. */
#ifndef THRONG_PEDESTRIANS_HERDING_H
#define THRONG_PEDESTRIANS_HERDING_H

#include "papers/pedestrians/model/people/crowd.h"

typedef struct {
    double panic;         /* p */
    double radius;        /* R, m */
    double sight;         /* m within which a door is seen */
    double feel;          /* m of gap within which a wall mirrors a direction */
    bool forgets_own;     /* one's own direction is the last heading, rather than the first */
    int held_ticks;       /* for which a heading is kept before it is mixed again; 0 mixes at every tick */
    bool sight_of_middle; /* the sight is measured to the middle of a door, and not to its nearest point */
} Smoke;

typedef struct {
    Smoke smoke;
    Vec *own; /* by Person.id */
    long ticks;
    VectorLevel level; /* changes no result */
} Herd;

/* Gives everybody a random direction. Free `own` afterwards. */
Herd herd_start(Smoke smoke, Crowd *crowd, Random *random);

/* Call it once in a tick. All choose at once, from the headings that the others had. */
void herd_steer(Herd *herd, Crowd *crowd, const Plan *plan);

#endif
