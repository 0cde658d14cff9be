/* Means and deviations from the chain: by a series under constant rates, and as an ODE where time enters. */
#include "papers/botellon/model/master/master.h"

#include "common/hints.h"
#include "common/memory.h"
#include "papers/botellon/model/master/chebyshev.h"
#include "papers/botellon/model/master/size.h"
#include "papers/botellon/model/network/observer.h"
#include "papers/botellon/model/ode/ode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Chain *chain;
    Grid grid;
    Observer observer;
    double *origin;  /* moments are taken about the start, so that a large count does not drown its spread */
    double *offsets; /* each state's row, less the origin */
    double *moments;
    Program laws;
    double *amounts, *values;
} Master;

static void observe_states(const Master *master, double time)
{
    const size_t width = master->observer.width;
    for (size_t s = 0; s < master->chain->count; s++) {
        double *row = master->offsets + s * width;
        chain_amounts(master->chain, s, row);
        observer_complete(&master->observer, time, row);
        for (size_t i = 0; i < width; i++)
            row[i] -= master->origin[i];
    }
}

enum { COLUMNS_AT_ONCE = 4 };

/* With a constant `count` the sums stay in registers. An unreached state's variables may be undefined. */
INLINE void read_columns(const Master *master, const double *distribution, size_t first, size_t count,
                         double *moments)
{
    const size_t width = master->observer.width;
    double means[COLUMNS_AT_ONCE] = {0}, squares[COLUMNS_AT_ONCE] = {0};
    for (size_t s = 0; s < master->chain->count; s++) {
        if (distribution[s] == 0)
            continue;
        for (size_t i = 0; i < count; i++) {
            const double offset = master->offsets[s * width + first + i];
            means[i] += distribution[s] * offset;
            squares[i] += distribution[s] * offset * offset;
        }
    }
    memcpy(moments + first, means, count * sizeof(double));
    memcpy(moments + width + first, squares, count * sizeof(double));
}

static void read_moments(const void *context, const double *distribution, double *moments)
{
    const Master *master = context;
    size_t first = 0;
    for (; first + COLUMNS_AT_ONCE <= master->observer.width; first += COLUMNS_AT_ONCE)
        read_columns(master, distribution, first, COLUMNS_AT_ONCE, moments);
    for (; first < master->observer.width; first++)
        read_columns(master, distribution, first, 1, moments);
}

static bool slope(void *context, double time, const double *distribution, double *change, Fault *fault)
{
    const Master *master = context;
    const Chain *chain = master->chain;
    const Network *network = chain->network;
    memset(change, 0, chain->count * sizeof(double));
    for (size_t s = 0; s < chain->count; s++) {
        if (distribution[s] == 0 || chain->exits[s].on_edge)
            continue;
        chain_amounts(chain, s, master->amounts);
        program_run(&network->formulas, master->laws, master->amounts, time, master->values);
        for (size_t t = chain->exits[s].first; t < chain->exits[s].end; t++) {
            const size_t r = (size_t)chain->reactions[t];
            const double rate = master->values[network->reactions[r].propensity];
            if (!(rate >= 0 && isfinite(rate)))
                return network_blame_rate(network, r, rate, time, master->amounts, fault);
            if (rate == 0)
                continue;
            if (chain->targets[t] < 0)
                return network_blame_shortage(network, r, time, master->amounts, fault);
            change[s] -= rate * distribution[s];
            change[chain->targets[t]] += rate * distribution[s];
        }
    }
    return true;
}

static void record(void *context, size_t point, const double *distribution)
{
    const Master *master = context;
    observe_states(master, grid_time(master->grid, point));
    read_moments(master, distribution, master->moments + point * 2 * master->observer.width);
}

/* The solver cannot go on from where it stopped, so each larger projection starts again at time 0. */
static MasterOutcome integrate(Master *master, Projection *projection, Fault *fault)
{
    const Chain *chain = master->chain;
    const Ode ode = {chain->network, chain->count, SOLVER_AUTO,
                     1e-13,          1e-10,        master,
                     slope,          record,       .watch = projection->watch};
    double *distribution = duplicate(projection->distribution, chain->count, sizeof(double));
    OdeEffort effort;
    const MasterOutcome outcome = !ode_solve(&ode, master->grid, distribution, &effort, fault) ? MASTER_FAILED
                                  : projection_accepts(projection, chain, distribution, master->grid.until)
                                      ? MASTER_SOLVED
                                      : MASTER_TOO_LARGE;
    free(distribution);
    return outcome;
}

/* Goes as far as the chain serves, lets it grow, and goes on. A complete chain serves to the end. */
static MasterOutcome evolve(Master *master, Projection *projection, Fault *fault)
{
    Chain *chain = master->chain;
    const size_t width = master->observer.width;
    const bool timed =
        chain->timed ||
        network_reads_time(chain->network, master->grid.variables ? ALL_VARIABLES : RULED_VARIABLES);
    for (;;) {
        const MasterOutcome grown = projection_grow(projection, chain, timed, fault);
        if (grown != MASTER_SOLVED)
            return grown;
        master->offsets = reallocate(master->offsets, chain->count * width, sizeof(double));
        observe_states(master, 0);
        const MasterOutcome outcome =
            timed ? integrate(master, projection, fault)
                  : chain_propagate(chain, projection, width, read_moments, master, master->moments, fault);
        if (outcome != MASTER_TOO_LARGE)
            return outcome;
    }
}

static MasterOutcome solve_chain(Chain *chain, Projection *projection, double *means, double *deviations,
                                 Fault *fault)
{
    const Network *network = chain->network;
    const Grid grid = projection->grid;
    const size_t width = network_width(network, grid.variables);
    Master master = {chain,
                     grid,
                     observer_new(network, grid),
                     NEW(double, width),
                     NULL,
                     NEW(double, 2 * grid.points * width),
                     network_program(network, ALL_PROPENSITIES),
                     NEW(double, network->species_count),
                     formulas_values(&network->formulas)};
    chain_amounts(chain, 0, master.origin);
    const MasterOutcome outcome = evolve(&master, projection, fault);
    for (size_t point = 0; point < grid.points; point++)
        for (size_t i = 0; i < width; i++) {
            const double first = master.moments[2 * point * width + i],
                         second = master.moments[(2 * point + 1) * width + i];
            means[point * width + i] = master.origin[i] + first;
            deviations[point * width + i] = second < first * first ? 0 : sqrt(second - first * first);
        }
    observer_free(&master.observer);
    void *const blocks[] = {master.origin,     master.offsets, master.moments,
                            master.laws.nodes, master.amounts, master.values};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
    return outcome;
}

/* The whole chain if it fits, and otherwise the start alone, from which a projection can grow. */
static MasterOutcome first_chain(Chain *chain, const Network *network, MasterPlan plan, double until,
                                 Fault *fault)
{
    const Extent extent = network_extent(network);
    MasterOutcome outcome = chain_start(chain, network, plan.most_states, until);
    if (outcome != MASTER_SOLVED || extent == EXTENT_OPEN)
        return outcome;
    outcome = chain_complete(chain, plan.watch, fault);
    if (outcome != MASTER_TOO_LARGE || extent == EXTENT_KNOWN)
        return outcome;
    chain_free(chain);
    return chain_start(chain, network, plan.most_states, until);
}

MasterOutcome master_moments(const Network *network, MasterPlan plan, Grid grid, double *means,
                             double *deviations, MasterNotes *notes, Fault *fault)
{
    *notes = (MasterNotes){0};
    if (!network_countable(network, fault))
        return MASTER_TOO_LARGE;
    plan.most_states = plan.most_states ? plan.most_states : MASTER_MOST_STATES;
    Chain chain;
    Projection projection =
        projection_new(grid, plan.most_lost > 0 ? plan.most_lost : MASTER_MOST_LOST, plan.watch);
    MasterOutcome outcome = first_chain(&chain, network, plan, grid.until, fault);
    if (outcome == MASTER_SOLVED)
        outcome = solve_chain(&chain, &projection, means, deviations, fault);
    if (outcome == MASTER_TOO_LARGE)
        chain_describe_size(&chain, projection.time, fault);
    *notes = (MasterNotes){.states = (double)chain.count, .lost = projection.lost};
    for (size_t s = 0; s < chain.count; s++)
        notes->projected |= chain.exits[s].on_edge;
    projection_free(&projection);
    chain_free(&chain);
    return outcome;
}
