/* What every model of collective motion offers, so that one set of figures' helpers and one tool run them
 * all. A model's parameters are a plain struct, its "rules". */
#ifndef THRONG_FLOCKS_MODEL_H
#define THRONG_FLOCKS_MODEL_H

#include "common/fault.h"
#include "common/keeper.h"

#include <stddef.h>

typedef struct Flock Flock;

enum { MOST_OBSERVABLES = 8, MOST_PARTICLES = 100000000 };

/* Describes one field of the rules: a double, a whole number, or an int that picks one of `choices`. */
typedef struct {
    const char *name;
    size_t offset;
    bool whole;
    double least, most;
    const char *choices; /* "first|second", the first being the default */
    const char *meaning;
} Parameter;

#define REAL(Rules, field, name, least, most, meaning)                  \
    {                                                                   \
        name, offsetof(Rules, field), false, least, most, NULL, meaning \
    }
#define WHOLE(Rules, field, name, least, most, meaning)                \
    {                                                                  \
        name, offsetof(Rules, field), true, least, most, NULL, meaning \
    }
#define CHOICE(Rules, field, name, choices, meaning)               \
    {                                                              \
        name, offsetof(Rules, field), true, 0, 0, choices, meaning \
    }

typedef struct {
    const char *name, *summary;
    const Parameter *parameters; /* ends with a nameless one */
    const void *defaults;
    size_t rules_size;
    const char *observables[MOST_OBSERVABLES + 1]; /* the first is the one of most interest */
    int usual_steps;                               /* enough to see what the model is known for */
    int usual_every;                               /* steps between observations, so that they cost little */

    /* Optional: refuses values that lie within their ranges but make no sense together. */
    bool (*check)(const void *rules, Fault *fault);

    void (*start)(Flock *flock);
    void (*step)(Flock *flock);
    void (*observe)(Flock *flock, double *values);

    /* For a model that keeps its particles in `flock->engine`: copy them into the flock's arrays; release. */
    void (*show)(Flock *flock);
    void (*end)(Flock *flock);

    int usual_burn_in;  /* if half the usual steps are too few to settle */
    int usual_replicas; /* if more than 8 are needed to meet each state in which a run can end */
    bool never_settles; /* it follows an event, or keeps coarsening: a mean belongs to its stretch of time */

    /* Saves or loads `flock->engine`, for a model that has one. */
    void (*keep)(Flock *flock, Keeper *keeper);
} Model;

static inline size_t observable_count(const Model *model)
{
    size_t count = 0;
    while (model->observables[count])
        count++;
    return count;
}

#endif
