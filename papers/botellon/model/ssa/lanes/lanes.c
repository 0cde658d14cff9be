/* Keeps the lanes full: starts runs, records them, and takes them out when they end. */
#include "papers/botellon/model/ssa/lanes/lanes.h"

#include "common/cpu.h"
#include "common/memory.h"
#include "papers/botellon/model/ssa/lanes/step.h"
#include "papers/botellon/model/ssa/state.h"

#include <math.h>
#include <stdlib.h>

/* Runs under way keep their rows, so a very long table leaves some lanes idle. */
enum { MOST_CELLS_HELD = 1 << 23, STEPS_BETWEEN_CHECKS = 1024 };

typedef struct {
    uint64_t number, first_step;
    size_t recorded;
    double *rows;
} Run;

typedef struct {
    Lanes lanes;
    Run run[SSA_LANES];
    LaneLaws *laws;
    Simulator *simulator;
    Ensemble *ensemble;
    RunRange waiting;
    uint64_t steps;
    uint32_t busy; /* a bit for each lane */
    Fault *fault;
} Batch;

static int count_in(const Batch *batch, int lane, size_t species)
{
    return batch->lanes.counts[species / COUNTS_IN_VECTOR][lane][species % COUNTS_IN_VECTOR];
}

/* The lane takes the next run, or falls idle. Either way it sits out the rest of this step. */
static void start_run(Batch *batch, int lane)
{
    Lanes *lanes = &batch->lanes;
    const Network *network = batch->laws->network;
    for (size_t i = 0; i < network->species_count; i++)
        lanes->counts[i / COUNTS_IN_VECTOR][lane][i % COUNTS_IN_VECTOR] = (uint16_t)network->initial[i];
    lanes->reaction[lane] = (int64_t)network->reaction_count;
    lanes->due[lane] = lanes->next_record[lane] = 0;
    lanes->bit[lane] = (uint64_t)(batch->waiting.count > 0) << lane;
    batch->busy = (batch->busy & ~(1U << lane)) | (uint32_t)lanes->bit[lane];
    if (batch->waiting.count == 0)
        return;
    const Random random = random_stream(batch->waiting.seed, batch->waiting.point, batch->waiting.first);
    for (int i = 0; i < 4; i++)
        lanes->random[i][lane] = random.state[i];
    batch->run[lane] = (Run){batch->waiting.first++, batch->steps + 1, 0, batch->run[lane].rows};
    batch->waiting.count--;
}

/* Makes the lane's run, as it was before the event just drawn, the simulator's run under way. */
static void load_simulator(const Batch *batch, int lane)
{
    Simulator *simulator = batch->simulator;
    const Run *run = &batch->run[lane];
    for (size_t i = 0; i < simulator->network->species_count; i++)
        simulator->levels[i].count = count_in(batch, lane, i);
    simulator->time = batch->lanes.time[lane];
    simulator->events = (double)(int64_t)(batch->steps - run->first_step);
    simulator->next_record = batch->lanes.next_record[lane];
    simulator->recorded = run->recorded;
    simulator->rows = run->rows;
}

static void end_run(Batch *batch, int lane)
{
    const Simulator *simulator = batch->simulator;
    ensemble_add(batch->ensemble, simulator->rows, simulator->grid.points * simulator->observer.width,
                 simulator->events);
    start_run(batch, lane);
}

/* After `load_simulator`. The chain is Markov, so the change of method keeps the run exact. */
static bool finish_in_simulator(Batch *batch, int lane)
{
    for (int i = 0; i < 4; i++)
        batch->simulator->random.state[i] = batch->lanes.random[i][lane];
    if (!simulator_finish(batch->simulator))
        return run_blame(batch->run[lane].number, batch->fault);
    end_run(batch, lane);
    return true;
}

static bool record_lane(Batch *batch, int lane)
{
    load_simulator(batch, lane);
    if (isnan(batch->lanes.due[lane]))
        return finish_in_simulator(batch, lane);
    if (record_before(batch->simulator, batch->lanes.due[lane])) {
        end_run(batch, lane);
    } else {
        batch->run[lane].recorded = batch->simulator->recorded;
        batch->lanes.next_record[lane] = batch->simulator->next_record;
    }
    return true;
}

/* Fires each lane's reaction. Returns all the new counts, joined by a bitwise or. */
static int fire(Batch *batch)
{
    Lanes *lanes = &batch->lanes;
    const Network *network = batch->laws->network;
    for (uint32_t idle = ~batch->busy; idle; idle &= idle - 1)
        lanes->reaction[__builtin_ctz(idle)] = (int64_t)network->reaction_count;
    LaneCounts joined = {0};
    for (size_t v = 0; v * COUNTS_IN_VECTOR < network->species_count; v++) {
        const LaneCounts *changes = batch->laws->changes[v];
#pragma GCC unroll 8
        for (int lane = 0; lane < SSA_LANES; lane++)
            joined |= lanes->counts[v][lane] += changes[lanes->reaction[lane]];
    }
    const VECTOR_OF(uint64_t, 2) words = (VECTOR_OF(uint64_t, 2))joined;
    uint64_t all = words[0] | words[1];
    all |= all >> 32;
    return (uint16_t)(all | all >> 16);
}

/* After `fire`: takes the lane's run out if a count has left the range, or it is past the limit of events. */
static bool check_lane(Batch *batch, int lane)
{
    Simulator *simulator = batch->simulator;
    const Network *network = simulator->network;
    const size_t reaction = (size_t)batch->lanes.reaction[lane];
    int joined = 0;
    for (size_t i = 0; i < network->species_count; i++)
        joined |= count_in(batch, lane, i);
    load_simulator(batch, lane);
    simulator->time = batch->lanes.due[lane];
    simulator->events++;
    if (joined < LANE_COUNTS) {
        lane_laws_cover(batch->laws, joined);
        return simulator->events <= simulator->plan.most_events || finish_in_simulator(batch, lane);
    }
    for (size_t i = 0; i < network->species_count; i++) {
        const int change = network_change(network, i, reaction);
        simulator->levels[i].count = (uint16_t)(count_in(batch, lane, i) - change) + change;
    }
    return check_counts(simulator, reaction) ? finish_in_simulator(batch, lane)
                                             : run_blame(batch->run[lane].number, batch->fault);
}

static bool run_all(Batch *batch)
{
    static LanesDraw *const paths[] = {VECTOR_PATHS(lanes_draw)};
    LanesDraw *const draw = paths[cpu_vector_level()];
    while (batch->busy) {
        batch->steps++;
        for (uint32_t left = draw(&batch->lanes, batch->laws); left; left &= left - 1)
            if (!record_lane(batch, __builtin_ctz(left)))
                return false;
        if (fire(batch) < batch->laws->tabulated && batch->steps % STEPS_BETWEEN_CHECKS != 0)
            continue;
        if (!watch_allows(batch->simulator->plan.watch, batch->lanes.time[0], batch->fault))
            return false;
        for (uint32_t left = batch->busy; left; left &= left - 1)
            if (!check_lane(batch, __builtin_ctz(left)))
                return false;
    }
    return true;
}

bool lanes_run(Ensemble *ensemble, Simulator *simulator, LaneLaws *laws, RunRange runs, Fault *fault)
{
    Batch batch = {.laws = laws, .simulator = simulator, .ensemble = ensemble, .fault = fault};
    simulator->fault = fault;
    for (size_t i = 0; i < laws->network->species_count; i++)
        lane_laws_cover(laws, (int)laws->network->initial[i]);
    for (size_t i = 0; i < laws->constant_count; i++)
        for (int lane = 0; lane < SSA_LANES; lane++)
            batch.lanes.values[laws->constants[i].slot][lane] = laws->constants[i].number;

    const size_t cells = simulator->grid.points * simulator->observer.width,
                 room = 1 + MOST_CELLS_HELD / cells, used = room < SSA_LANES ? room : SSA_LANES;
    double *rows = NEW(double, used *cells);
    batch.waiting = runs;
    for (size_t lane = 0; lane < used; lane++) {
        batch.run[lane].rows = rows + lane * cells;
        start_run(&batch, (int)lane);
    }
    const bool sound = run_all(&batch);
    free(rows);
    return sound;
}
