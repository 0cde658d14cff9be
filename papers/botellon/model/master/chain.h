/* A network's Markov chain, or a part of it, written out state by state. */
#ifndef THRONG_BOTELLON_CHAIN_H
#define THRONG_BOTELLON_CHAIN_H

#include "papers/botellon/model/master/outcome.h"
#include "papers/botellon/model/network/network.h"
#include "papers/botellon/model/network/watch.h"

enum { CHAIN_LARGEST_COUNT = 2000000000 };

/* The transitions `first` to `end - 1`. A state on the edge has been reached but not explored, and has none:
 * it keeps whatever probability flows in. */
typedef struct {
    size_t first, end;
    bool on_edge;
} Exits;

typedef struct {
    const Network *network;
    bool timed;      /* rates depend on time, and `rates` holds only upper bounds */
    size_t count;    /* of states; state 0 is the start */
    int32_t *states; /* a row of counts for each */
    Exits *exits;
    size_t transitions;
    int32_t *targets, *reactions; /* in a timed chain a target of -1 would have a negative count */
    double *rates;
    size_t most_states, most_transitions;
    struct Search *search;
} Chain;

/* A chain of the start alone, on the edge. Free it whatever the outcome. Here and below MASTER_TOO_LARGE
 * comes without a fault, which size.h can write. */
MasterOutcome chain_start(Chain *chain, const Network *network, size_t most_states, double until);
void chain_free(const Chain *chain);

/* Takes a state off the edge. Those that it leads to are put on the edge if they are new. */
MasterOutcome chain_explore(Chain *chain, size_t state, Fault *fault);

/* Explores every state that can be reached. */
MasterOutcome chain_complete(Chain *chain, Watch watch, Fault *fault);

/* chain_start and chain_complete. */
MasterOutcome chain_build(Chain *chain, const Network *network, size_t most_states, double until,
                          Fault *fault);

void chain_amounts(const Chain *chain, size_t state, double *amounts);

/* The part of a distribution that lies on the edge. */
double chain_on_edge(const Chain *chain, const double *distribution);

#endif
