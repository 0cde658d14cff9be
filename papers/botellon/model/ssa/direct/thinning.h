/* Rates that change without their own reactions enter the tree as upper bounds: one of time for a window of
 * time, and one that reads a total for as long as the total stays in a range. Their events are then thinned:
 * each is kept with the probability of the true rate over its upper bound, which is exact. */
#ifndef THRONG_BOTELLON_THINNING_H
#define THRONG_BOTELLON_THINNING_H

#include "papers/botellon/model/ssa/channels.h"

/* The rate for the tree of a channel of time or totals, or -1 after a fault. */
double rate_bound_find(Simulator *simulator, int index);

/* The rate for the tree of any channel, after one of its species has changed. */
INLINE double rate_bound_of(Simulator *simulator, Reader reader)
{
    if ((reader.kind == RATE_BOUNDED_PRODUCT || reader.kind == RATE_TIMED) &&
        simulator->weights[reader.channel] >= 0)
        return channel_product(simulator, reader);
    return reader.kind < RATE_BOUNDED_PRODUCT ? channel_rate(simulator, reader)
                                              : rate_bound_find(simulator, reader.channel);
}

/* Computes every total, and gives it a new range. */
void thinning_open_totals(Simulator *simulator);

/* After a move: shifts the totals, and renews the tree for those that leave their range. */
bool thinning_follow_totals(Simulator *simulator, size_t move);

/* Checks the rates of time, and puts their upper bounds for a new window into the tree. */
bool thinning_open_window(Simulator *simulator);

#endif
