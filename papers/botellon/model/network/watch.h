/* Lets a caller follow a long computation, and end it. The computation asks every so often. */
#ifndef THRONG_BOTELLON_WATCH_H
#define THRONG_BOTELLON_WATCH_H

#include "common/fault.h"

/* `time` is about how far the solution has got, in the model's time. A zeroed watch never stops anything. */
typedef struct {
    bool (*stops)(void *context, double time);
    void *context;
} Watch;

/* False, with a fault, if the computation is to end. */
static inline bool watch_allows(Watch watch, double time, Fault *fault)
{
    return !watch.stops || !watch.stops(watch.context, time) || fault_set(fault, "it ran out of time");
}

#endif
