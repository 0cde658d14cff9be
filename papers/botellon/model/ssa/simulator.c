/* A run, and the choice between the two methods. The chain is Markov, so changing method between
 * two events keeps it exact. */
#include "papers/botellon/model/ssa/simulator.h"

#include "common/memory.h"
#include "papers/botellon/model/ssa/channels.h"
#include "papers/botellon/model/ssa/direct/direct.h"
#include "papers/botellon/model/ssa/direct/mass_action.h"
#include "papers/botellon/model/ssa/rejection.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_STRETCH = 1 << 20 }; /* of trials, so that the watch is asked often enough */

/* Room for a table in the block that `gather` fills. Its first pass, without a block, only measures. */
static void *moved_to(char *block, size_t *used, void *table, size_t size)
{
    enum { CACHE_LINE = 64 };
    const size_t at = *used;
    *used += (size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    if (!block)
        return table;
    if (table)
        memcpy(block + at, table, size);
    free(table);
    return block + at;
}

static size_t gather(Simulator *simulator, char *block)
{
    const size_t species = simulator->network->species_count, moves = simulator->network->reaction_count;
    size_t used = 0;
    simulator->tree = moved_to(block, &used, simulator->tree, 2 * simulator->leaves * sizeof(double));
    simulator->levels = moved_to(block, &used, simulator->levels, (species + 1) * sizeof(Level));
    simulator->weights =
        moved_to(block, &used, simulator->weights, simulator->channel_count * sizeof(double));
    simulator->moves = moved_to(block, &used, simulator->moves, moves * sizeof(Move));
    simulator->move_choice = moved_to(block, &used, simulator->move_choice, moves * sizeof(AliasColumn));
    simulator->readers = moved_to(block, &used, simulator->readers, simulator->reader_count * sizeof(Reader));
    return used;
}

/* The tables that every event reads go into one block, on whole cache lines and if it is large on large
 * pages. */
static void gather_tables(Simulator *simulator)
{
    const size_t size = gather(simulator, NULL), unit = size < LARGE_PAGE / 2 ? 64 : LARGE_PAGE;
    simulator->block = allocate(1, size + 2 * unit);
    if (unit == LARGE_PAGE)
        memory_prefer_large_pages(simulator->block, size + 2 * unit);
    gather(simulator, simulator->block + -(uintptr_t)simulator->block % unit);
}

static void size_tree(Simulator *simulator)
{
    size_t depth = 1;
    for (simulator->leaves = 4; simulator->leaves < simulator->channel_count; depth++)
        simulator->leaves *= 4;
    simulator->many_readers = 6 + simulator->channel_count / (6 * depth);
}

Simulator *simulator_new(const Network *network, SsaPlan plan, Grid grid, Fault *fault)
{
    const size_t species = network->species_count, reactions = network->reaction_count;
    if (!network_countable(network, fault))
        return NULL;
    for (size_t i = 0; i < species - network->real_count; i++)
        if (network->initial[i] > SSA_LARGEST_COUNT) {
            fault_set(fault,
                      "the count of '%s' is past a simulation's limit of %g; the fluid method takes it",
                      network->species[i], SSA_LARGEST_COUNT);
            return NULL;
        }
    if (plan.most_events == 0)
        plan.most_events = SSA_MOST_EVENTS;
    Simulator *simulator = NEW(Simulator, 1);
    *simulator = (Simulator){.network = network,
                             .plan = plan,
                             .grid = grid,
                             .observer = observer_new(network, grid),
                             .counted = species - network->real_count,
                             .triggers = network->event_count ? events_new(network, true) : NULL,
                             .first_moves = NEW(uint32_t, reactions + 1),
                             .weights = NEW(double, reactions),
                             .channels = NEW(Channel, reactions),
                             .moves = NEW(Move, reactions),
                             .move_choice = NEW(AliasColumn, reactions),
                             .values = formulas_values(&network->formulas),
                             .amounts = NEW(double, species),
                             .bounds = formulas_bounds(&network->formulas),
                             .ranges = NEW(Interval, species),
                             .all_channels = network_program(network, ALL_PROPENSITIES),
                             .trial_choice = NEW(AliasColumn, 2 * reactions),
                             .trial_weights = NEW(double, 2 * reactions),
                             .scratch = NEW(uint32_t, 2 * reactions),
                             .levels = NEW(Level, species + 1)};
    const bool built = channels_build(simulator, fault);
    size_tree(simulator);
    gather_tables(simulator);
    if (!built) {
        simulator_free(simulator);
        return NULL;
    }
    simulator->levels[species] = (Level){1, 1, 0};
    simulator->mass_action = mass_action_new(simulator);

    /* About 1 MiB of memos, within limits for each shape. */
    simulator->memo_bits = (int)fmax(4, fmin(10, 16 - log2((double)simulator->shape_count + 1)));
    const size_t memos = simulator->shape_count << simulator->memo_bits;
    simulator->memos = NEW(Memo, memos);
    for (size_t i = 0; i < memos; i++)
        simulator->memos[i].count = -1;
    return simulator;
}

void simulator_free(Simulator *simulator)
{
    if (!simulator)
        return;
    for (size_t c = 0; c < simulator->channel_count; c++) {
        free(simulator->channels[c].program.nodes);
        free(simulator->channels[c].inputs);
        free(simulator->channels[c].totals);
    }
    for (size_t t = 0; t < simulator->total_count; t++) {
        free(simulator->totals[t].program.nodes);
        free(simulator->totals[t].inputs);
        free(simulator->totals[t].readers);
    }
    events_free(simulator->triggers);
    observer_free(&simulator->observer);
    void *const blocks[] = {simulator->channels,
                            simulator->memos,
                            simulator->values,
                            simulator->amounts,
                            simulator->bounds,
                            simulator->ranges,
                            simulator->block,
                            simulator->first_moves,
                            simulator->mass_action,
                            simulator->totals,
                            simulator->shifts,
                            simulator->first_shifts,
                            simulator->all_channels.nodes,
                            simulator->trial_choice,
                            simulator->trial_weights,
                            simulator->scratch,
                            simulator};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

static int64_t shortest_stretch(const Simulator *simulator)
{
    return 256 + 8 * (int64_t)simulator->network->reaction_count;
}

static bool may_reject(const Simulator *simulator)
{
    return !simulator->timed_count && !simulator->triggers && !simulator->plan.direct_only;
}

static RunState run_directly(Simulator *simulator, int64_t trials)
{
    return simulator->mass_action ? mass_action_run(simulator, trials) : direct_run(simulator, trials);
}

RunState simulator_advance(Simulator *simulator, int64_t trials)
{
    const int64_t shortest = shortest_stretch(simulator);
    const RunState state = run_directly(simulator, trials < shortest ? trials : shortest);
    if (state != RUN_GOES_ON || trials <= shortest)
        return state;
    bool paid_off = false;
    const RunState next =
        may_reject(simulator) ? rejection_run(simulator, trials - shortest, &paid_off) : RUN_GOES_ON;
    return next != RUN_GOES_ON || paid_off ? next : run_directly(simulator, trials - shortest);
}

bool simulator_may_go_on(Simulator *simulator, double trials)
{
    if (trials >= simulator->plan.most_events)
        return fault_set(simulator->fault,
                         "a run passed the limit of %g events by time %.6g; if the counts do not explode, "
                         "raise the limit or use the fluid method",
                         simulator->plan.most_events, simulator->time);
    return watch_allows(simulator->plan.watch, simulator->time, simulator->fault);
}

bool simulator_finish(Simulator *simulator)
{
    /* The direct method runs in stretches, which grow for as long as the other does not pay. */
    const int64_t shortest = shortest_stretch(simulator),
                  longest = (int64_t)fmin(1024 * (double)shortest, fmax((double)shortest, LONGEST_STRETCH));
    RunState state = RUN_GOES_ON;
    double spent = simulator->events;
    for (int64_t stretch = shortest; state == RUN_GOES_ON;) {
        if (!simulator_may_go_on(simulator, spent))
            return false;
        const double before = simulator->events;
        bool paid_off = false;
        state = run_directly(simulator, stretch);
        if (state == RUN_GOES_ON && may_reject(simulator))
            state = rejection_run(simulator, longest, &paid_off);
        spent += fmax(simulator->events - before, (double)stretch); /* thinned trials count too */
        stretch = paid_off ? shortest : stretch < longest ? 2 * stretch : longest;
    }
    return state == RUN_FINISHED;
}

void simulator_start(Simulator *simulator, Random random, double *rows, Fault *fault)
{
    for (size_t i = 0; i < simulator->network->species_count; i++)
        simulator->amounts[i] = simulator->network->initial[i];
    take_amounts(simulator);
    if (simulator->triggers)
        events_reset(simulator->triggers);
    simulator->random = random;
    simulator->time = simulator->events = simulator->next_record = 0;
    simulator->window = 1;
    simulator->recorded = 0;
    simulator->rows = rows;
    simulator->fault = fault;
}

bool simulator_run(Simulator *simulator, Random random, double *rows, double *events, Fault *fault)
{
    simulator_start(simulator, random, rows, fault);
    const bool finished = simulator_finish(simulator);
    *events += simulator->events;
    return finished;
}
