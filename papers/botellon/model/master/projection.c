#include "papers/botellon/model/master/projection.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_NEW_STATES = 32 };

Projection projection_new(Grid grid, double most_lost, Watch watch)
{
    Projection projection = {grid,
                             most_lost,
                             watch,
                             .stretch = INFINITY,
                             .distribution = NEW(double, 1),
                             .overflow = NEW(double, 1),
                             .states = 1};
    projection.distribution[0] = projection.overflow[0] = 1;
    return projection;
}

void projection_free(const Projection *projection)
{
    free(projection->distribution);
    free(projection->overflow);
}

bool projection_accepts(Projection *projection, const Chain *chain, const double *next, double end)
{
    const double lost = projection->lost +
                        fmax(0, chain_on_edge(chain, next) - chain_on_edge(chain, projection->distribution));

    /* A hundredth is free from the start, so that rounding cannot hold up the first short stretches. */
    if (lost <= projection->most_lost * (0.01 + 0.99 * end / projection->grid.until)) {
        projection->lost = lost;
        return true;
    }
    for (size_t s = 0; s < chain->count; s++)
        projection->overflow[s] = fabs(next[s] - projection->distribution[s]);
    projection->stretch = fmax((end - projection->time) / 2, fmin(end - projection->time, end / 16));
    return false;
}

static double *lengthened(double *numbers, size_t from, size_t to)
{
    numbers = reallocate(numbers, to, sizeof(double));
    memset(numbers + from, 0, (to - from) * sizeof(double));
    return numbers;
}

static void make_room(Projection *projection, size_t states)
{
    if (states <= projection->states)
        return;
    projection->distribution = lengthened(projection->distribution, projection->states, 2 * states);
    projection->overflow = lengthened(projection->overflow, projection->states, 2 * states);
    projection->states = 2 * states;
}

static bool has_room(const Chain *chain)
{
    const size_t reactions = chain->network->reaction_count;
    return chain->count + reactions <= chain->most_states &&
           chain->transitions + reactions <= chain->most_transitions;
}

/* A state's overflow flows on as it would in one jump. That guesses where the chain must grow next. */
static MasterOutcome explore(Projection *projection, Chain *chain, size_t state, Fault *fault)
{
    const MasterOutcome outcome = chain_explore(chain, state, fault);
    make_room(projection, chain->count);
    const Exits exits = chain->exits[state];
    double total = 0;
    for (size_t t = exits.first; t < exits.end; t++)
        total += chain->rates[t];
    for (size_t t = exits.first; t < exits.end; t++)
        if (chain->targets[t] >= 0)
            projection->overflow[chain->targets[t]] +=
                projection->overflow[state] * (chain->rates[t] / total);
    return outcome;
}

/* Negative if there is no edge. */
static double largest_overflow(const Projection *projection, const Chain *chain)
{
    double largest = -1;
    for (size_t s = 0; s < chain->count; s++)
        if (chain->exits[s].on_edge && projection->overflow[s] > largest)
            largest = projection->overflow[s];
    return largest;
}

/* The largest overflows go first. The chain grows by a share of its size, so that all the attempts together
 * cost a small multiple of the last: by half, or by an eighth once the overflows left are negligible. */
MasterOutcome projection_grow(Projection *projection, Chain *chain, bool by_half, Fault *fault)
{
    make_room(projection, chain->count);
    const size_t before = chain->count, most = before + before / 2 + FEWEST_NEW_STATES,
                 fewest = by_half ? most : before + before / 8 + FEWEST_NEW_STATES;
    if (largest_overflow(projection, chain) >= 0 && !has_room(chain))
        return MASTER_TOO_LARGE;
    while (chain->count < most && has_room(chain)) {
        const double level = largest_overflow(projection, chain) / 8;
        if (level < 0 ||
            (chain->count >= fewest && level * (double)chain->count < 1e-3 * projection->most_lost))
            break;
        if (!watch_allows(projection->watch, projection->time, fault))
            return MASTER_FAILED;
        for (size_t s = 0; s < chain->count && chain->count < most && has_room(chain); s++) {
            const bool due = chain->exits[s].on_edge && projection->overflow[s] >= level;
            const MasterOutcome outcome = due ? explore(projection, chain, s, fault) : MASTER_SOLVED;
            if (outcome != MASTER_SOLVED)
                return outcome;
        }
    }
    return MASTER_SOLVED;
}
