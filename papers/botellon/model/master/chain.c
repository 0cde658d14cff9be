#include "papers/botellon/model/master/chain.h"

#include "common/memory.h"
#include "common/random.h"
#include "papers/botellon/model/network/interval.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Memory is allowed for each state that may be kept: this many counts, and as many transitions. */
enum { CELLS_PER_STATE = 32 };

typedef struct Search {
    double until;
    size_t room;
    uint64_t *weights; /* a state's hash is linear in its counts, so a move updates it in a few steps */
    uint64_t *hashes;
    int32_t *slots; /* state + 1 */
    size_t slot_count;
    int32_t *candidate;
    Program laws;
    double *amounts, *values;
    Interval *ranges, *bounds;
} Search;

void chain_amounts(const Chain *chain, size_t state, double *amounts)
{
    const size_t size = chain->network->species_count;
    for (size_t i = 0; i < size; i++)
        amounts[i] = chain->states[state * size + i];
}

static size_t slot_of(const Search *search, uint64_t hash)
{
    const uint64_t mixed = (hash ^ (hash >> 32)) * UINT64_C(0x9e3779b97f4a7c15);
    return (size_t)(((__uint128_t)mixed * search->slot_count) >> 64);
}

static void make_room(Chain *chain)
{
    Search *search = chain->search;
    search->room = search->room ? 4 * search->room : 1024;
    chain->states = reallocate(chain->states, search->room * chain->network->species_count, sizeof(int32_t));
    chain->exits = reallocate(chain->exits, search->room, sizeof(Exits));
    search->hashes = reallocate(search->hashes, search->room, sizeof(uint64_t));
    free(search->slots);
    search->slot_count = 2 * search->room;
    search->slots = NEW(int32_t, search->slot_count);
    for (size_t state = 0; state < chain->count; state++) {
        size_t slot = slot_of(search, search->hashes[state]);
        while (search->slots[slot])
            slot = (slot + 1) & (search->slot_count - 1);
        search->slots[slot] = (int32_t)state + 1;
    }
}

/* The index of the candidate state, which is added if it is new. */
static int32_t find_or_add(Chain *chain, uint64_t hash)
{
    Search *search = chain->search;
    const size_t size = chain->network->species_count, bytes = size * sizeof(int32_t);
    if (!search->slots || chain->count == search->room)
        make_room(chain);
    size_t slot = slot_of(search, hash);
    for (; search->slots[slot]; slot = (slot + 1) & (search->slot_count - 1)) {
        const int32_t state = search->slots[slot] - 1;
        if (search->hashes[state] == hash &&
            memcmp(chain->states + (size_t)state * size, search->candidate, bytes) == 0)
            return state;
    }
    memcpy(chain->states + chain->count * size, search->candidate, bytes);
    search->hashes[chain->count] = hash;
    chain->exits[chain->count] = (Exits){.on_edge = true};
    search->slots[slot] = (int32_t)++chain->count;
    return search->slots[slot] - 1;
}

/* Sets `values` to the rates in a state; under laws of time, to their upper bounds. */
static void rate_state(const Chain *chain, size_t state)
{
    const Search *search = chain->search;
    const Network *network = chain->network;
    chain_amounts(chain, state, search->amounts);
    if (!chain->timed) {
        program_run(&network->formulas, search->laws, search->amounts, 0, search->values);
        return;
    }
    for (size_t i = 0; i < network->species_count; i++)
        search->ranges[i] = (Interval){search->amounts[i], search->amounts[i]};
    program_bound(&network->formulas, search->laws, search->ranges, (Interval){0, search->until},
                  search->bounds);
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Interval bound = search->bounds[network->reactions[r].propensity];
        search->values[network->reactions[r].propensity] = fmin(fmax(-bound.low, bound.high), 1e100);
    }
}

static MasterOutcome follow(Chain *chain, size_t state, size_t r, Fault *fault)
{
    const Search *search = chain->search;
    const Reaction *reaction = &chain->network->reactions[r];
    const double rate = search->values[reaction->propensity];
    if (!(rate > 0 && rate < 1e300)) {
        network_blame_rate(chain->network, r, rate, NAN, search->amounts, fault);
        return MASTER_FAILED;
    }
    uint64_t hash = search->hashes[state];
    bool negative = false, huge = false;
    for (const Change *c = reaction->changes; c < reaction->changes + reaction->change_count; c++) {
        search->candidate[c->species] += c->by;
        hash += search->weights[c->species] * (uint64_t)c->by;
        negative |= search->candidate[c->species] < 0;
        huge |= search->candidate[c->species] > CHAIN_LARGEST_COUNT;
    }
    if (negative && !chain->timed) {
        network_blame_shortage(chain->network, r, NAN, search->amounts, fault);
        return MASTER_FAILED;
    }
    const int32_t target = negative ? -1 : find_or_add(chain, hash);
    for (const Change *c = reaction->changes; c < reaction->changes + reaction->change_count; c++)
        search->candidate[c->species] -= c->by;
    const size_t at = chain->transitions++;
    (chain->targets = grow_by_one(chain->targets, at, sizeof(int32_t)))[at] = target;
    (chain->reactions = grow_by_one(chain->reactions, at, sizeof(int32_t)))[at] = (int32_t)r;
    (chain->rates = grow_by_one(chain->rates, at, sizeof(double)))[at] = rate;
    return huge || chain->count > chain->most_states || chain->transitions > chain->most_transitions
               ? MASTER_TOO_LARGE
               : MASTER_SOLVED;
}

MasterOutcome chain_explore(Chain *chain, size_t state, Fault *fault)
{
    const Network *network = chain->network;
    const Search *search = chain->search;
    const size_t size = network->species_count, first = chain->transitions;
    memcpy(search->candidate, chain->states + state * size, size * sizeof(int32_t));
    rate_state(chain, state);
    MasterOutcome outcome = MASTER_SOLVED;
    for (size_t r = 0; r < network->reaction_count && outcome == MASTER_SOLVED; r++)
        if (network->reactions[r].change_count && search->values[network->reactions[r].propensity] != 0)
            outcome = follow(chain, state, r, fault);
    chain->exits[state] = (Exits){first, chain->transitions, false};
    return outcome;
}

MasterOutcome chain_complete(Chain *chain, Watch watch, Fault *fault)
{
    MasterOutcome outcome = MASTER_SOLVED;
    for (size_t state = 0; state < chain->count && outcome == MASTER_SOLVED; state++)
        outcome =
            state % 256 || watch_allows(watch, 0, fault) ? chain_explore(chain, state, fault) : MASTER_FAILED;
    return outcome;
}

MasterOutcome chain_start(Chain *chain, const Network *network, size_t most_states, double until)
{
    const size_t size = network->species_count, cells = CELLS_PER_STATE * most_states;
    Search *search = NEW(Search, 1);
    *search = (Search){.until = until,
                       .weights = NEW(uint64_t, size),
                       .candidate = NEW(int32_t, size),
                       .laws = network_program(network, ALL_PROPENSITIES),
                       .amounts = NEW(double, size),
                       .values = formulas_values(&network->formulas),
                       .ranges = NEW(Interval, size),
                       .bounds = formulas_bounds(&network->formulas)};
    *chain = (Chain){.network = network,
                     .timed = network_reads_time(network, ALL_PROPENSITIES),
                     .most_states = size > CELLS_PER_STATE ? cells / size : most_states,
                     .most_transitions = cells,
                     .search = search};
    Random random = random_stream(0, 0, 0);
    uint64_t hash = 0;
    for (size_t i = 0; i < size; i++) {
        if (network->initial[i] > CHAIN_LARGEST_COUNT)
            return MASTER_TOO_LARGE;
        search->weights[i] = random_bits(&random);
        search->candidate[i] = (int32_t)network->initial[i];
        hash += search->weights[i] * (uint64_t)search->candidate[i];
    }
    find_or_add(chain, hash);
    return MASTER_SOLVED;
}

MasterOutcome chain_build(Chain *chain, const Network *network, size_t most_states, double until,
                          Fault *fault)
{
    const MasterOutcome outcome = chain_start(chain, network, most_states, until);
    return outcome == MASTER_SOLVED ? chain_complete(chain, (Watch){0}, fault) : outcome;
}

double chain_on_edge(const Chain *chain, const double *distribution)
{
    double sum = 0;
    for (size_t state = 0; state < chain->count; state++)
        sum += chain->exits[state].on_edge ? distribution[state] : 0;
    return sum;
}

void chain_free(const Chain *chain)
{
    Search *search = chain->search;
    void *const blocks[] = {search->weights,    search->hashes,   search->slots,  search->candidate,
                            search->laws.nodes, search->amounts,  search->values, search->ranges,
                            search->bounds,     search,           chain->states,  chain->exits,
                            chain->targets,     chain->reactions, chain->rates};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}
