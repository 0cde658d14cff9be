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
} Crew;

static int count_in(const Crew *crew, int lane, size_t species)
{
    return crew->lanes.counts[species / COUNTS_IN_VECTOR][lane][species % COUNTS_IN_VECTOR];
}

/* The lane takes the next run, or falls idle. Either way it sits out the rest of this step. */
static void start_run(Crew *crew, int lane)
{
    Lanes *lanes = &crew->lanes;
    const Network *network = crew->laws->network;
    for (size_t i = 0; i < network->species_count; i++)
        lanes->counts[i / COUNTS_IN_VECTOR][lane][i % COUNTS_IN_VECTOR] = (uint16_t)network->initial[i];
    lanes->reaction[lane] = (int64_t)network->reaction_count;
    lanes->due[lane] = lanes->next_record[lane] = 0;
    lanes->bit[lane] = (uint64_t)(crew->waiting.count > 0) << lane;
    crew->busy = (crew->busy & ~(1U << lane)) | (uint32_t)lanes->bit[lane];
    if (crew->waiting.count == 0)
        return;
    const Random random = random_stream(crew->waiting.seed, crew->waiting.point, crew->waiting.first);
    for (int i = 0; i < 4; i++)
        lanes->random[i][lane] = random.state[i];
    crew->run[lane] = (Run){crew->waiting.first++, crew->steps + 1, 0, crew->run[lane].rows};
    crew->waiting.count--;
}

/* Makes the lane's run, as it was before the event just drawn, the simulator's run under way. */
static void lend(const Crew *crew, int lane)
{
    Simulator *simulator = crew->simulator;
    const Run *run = &crew->run[lane];
    for (size_t i = 0; i < simulator->network->species_count; i++)
        simulator->levels[i].count = count_in(crew, lane, i);
    simulator->time = crew->lanes.time[lane];
    simulator->events = (double)(int64_t)(crew->steps - run->first_step);
    simulator->next_record = crew->lanes.next_record[lane];
    simulator->recorded = run->recorded;
    simulator->rows = run->rows;
}

static void end_run(Crew *crew, int lane)
{
    const Simulator *simulator = crew->simulator;
    ensemble_add(crew->ensemble, simulator->rows, simulator->grid.points * simulator->observer.width,
                 simulator->events);
    start_run(crew, lane);
}

/* After `lend`. The chain is Markov, so the change of method keeps the run exact. */
static bool finish_alone(Crew *crew, int lane)
{
    for (int i = 0; i < 4; i++)
        crew->simulator->random.state[i] = crew->lanes.random[i][lane];
    if (!simulator_finish(crew->simulator))
        return run_blame(crew->run[lane].number, crew->fault);
    end_run(crew, lane);
    return true;
}

static bool attend(Crew *crew, int lane)
{
    lend(crew, lane);
    if (isnan(crew->lanes.due[lane]))
        return finish_alone(crew, lane);
    if (record_before(crew->simulator, crew->lanes.due[lane])) {
        end_run(crew, lane);
    } else {
        crew->run[lane].recorded = crew->simulator->recorded;
        crew->lanes.next_record[lane] = crew->simulator->next_record;
    }
    return true;
}

/* Fires each lane's reaction. Returns all the new counts, joined by a bitwise or. */
static int fire(Crew *crew)
{
    Lanes *lanes = &crew->lanes;
    const Network *network = crew->laws->network;
    for (uint32_t idle = ~crew->busy; idle; idle &= idle - 1)
        lanes->reaction[__builtin_ctz(idle)] = (int64_t)network->reaction_count;
    LaneCounts joined = {0};
    for (size_t v = 0; v * COUNTS_IN_VECTOR < network->species_count; v++) {
        const LaneCounts *changes = crew->laws->changes[v];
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
static bool review(Crew *crew, int lane)
{
    Simulator *simulator = crew->simulator;
    const Network *network = simulator->network;
    const size_t reaction = (size_t)crew->lanes.reaction[lane];
    int joined = 0;
    for (size_t i = 0; i < network->species_count; i++)
        joined |= count_in(crew, lane, i);
    lend(crew, lane);
    simulator->time = crew->lanes.due[lane];
    simulator->events++;
    if (joined < LANE_COUNTS) {
        lane_laws_cover(crew->laws, joined);
        return simulator->events <= simulator->plan.most_events || finish_alone(crew, lane);
    }
    for (size_t i = 0; i < network->species_count; i++) {
        const int change = network_change(network, i, reaction);
        simulator->levels[i].count = (uint16_t)(count_in(crew, lane, i) - change) + change;
    }
    return check_counts(simulator, reaction) ? finish_alone(crew, lane)
                                             : run_blame(crew->run[lane].number, crew->fault);
}

static bool run_all(Crew *crew)
{
    static LanesDraw *const paths[] = {VECTOR_PATHS(lanes_draw)};
    LanesDraw *const draw = paths[cpu_vector_level()];
    while (crew->busy) {
        crew->steps++;
        for (uint32_t left = draw(&crew->lanes, crew->laws); left; left &= left - 1)
            if (!attend(crew, __builtin_ctz(left)))
                return false;
        if (fire(crew) < crew->laws->tabulated && crew->steps % STEPS_BETWEEN_CHECKS != 0)
            continue;
        if (!watch_allows(crew->simulator->plan.watch, crew->fault))
            return false;
        for (uint32_t left = crew->busy; left; left &= left - 1)
            if (!review(crew, __builtin_ctz(left)))
                return false;
    }
    return true;
}

bool lanes_run(Ensemble *ensemble, Simulator *simulator, LaneLaws *laws, RunRange runs, Fault *fault)
{
    Crew crew = {.laws = laws, .simulator = simulator, .ensemble = ensemble, .fault = fault};
    simulator->fault = fault;
    for (size_t i = 0; i < laws->network->species_count; i++)
        lane_laws_cover(laws, (int)laws->network->initial[i]);
    for (size_t i = 0; i < laws->constant_count; i++)
        for (int lane = 0; lane < SSA_LANES; lane++)
            crew.lanes.values[laws->constants[i].slot][lane] = laws->constants[i].number;

    const size_t cells = simulator->grid.points * simulator->observer.width,
                 room = 1 + MOST_CELLS_HELD / cells, used = room < SSA_LANES ? room : SSA_LANES;
    double *rows = NEW(double, used *cells);
    crew.waiting = runs;
    for (size_t lane = 0; lane < used; lane++) {
        crew.run[lane].rows = rows + lane * cells;
        start_run(&crew, (int)lane);
    }
    const bool sound = run_all(&crew);
    free(rows);
    return sound;
}
