/* The procedure of Cao, Gillespie and Petzold (2006). Of the critical reactions at most one fires in a leap,
 * and a leap that would still make a count negative is tried again at half its length. */
#include "papers/botellon/model/tau/tau.h"

#include "common/memory.h"
#include "papers/botellon/model/ssa/state.h"
#include "papers/botellon/model/tau/poisson.h"
#include "papers/botellon/model/tau/step.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_EXACT_STEPS = 100, MOST_EXACT_STEPS = 1 << 20, LEAPS_BETWEEN_CHECKS = 64 };

typedef struct {
    Simulator *simulator;
    Step step;
    double *after; /* the amounts after the leap being tried */
} Leaper;

static void fire(const Leaper *leaper, size_t r, double times)
{
    const Reaction *reaction = &leaper->simulator->network->reactions[r];
    for (const Change *c = reaction->changes; c < reaction->changes + reaction->change_count; c++)
        leaper->after[c->species] += times * c->by;
}

static size_t choose_critical(const Step *step, Random *random)
{
    double target = random_uniform(random) * step->critical_total;
    size_t chosen = 0;
    for (size_t r = 0; r < step->network->reaction_count && target >= 0; r++)
        if (step->critical[r] && step->rates[r] > 0)
            target -= step->rates[chosen = r];
    return chosen;
}

/* False if a count would leave its range. Otherwise the leap is made. */
static bool try_leap(const Leaper *leaper, const double *amounts, double length)
{
    Simulator *simulator = leaper->simulator;
    const Network *network = simulator->network;
    const Step *step = &leaper->step;
    const double wait =
        step->critical_total > 0 ? -log(open_uniform(&simulator->random)) / step->critical_total : INFINITY;
    memcpy(leaper->after, amounts, network->species_count * sizeof(double));
    if (wait < length) {
        length = wait;
        fire(leaper, choose_critical(step, &simulator->random), 1);
    }
    for (size_t r = 0; r < network->reaction_count; r++)
        if (!step->critical[r] && step->rates[r] > 0)
            fire(leaper, r, poisson_draw(&simulator->random, step->rates[r] * length));
    for (size_t i = 0; i < network->species_count; i++)
        if (!(leaper->after[i] >= 0 && leaper->after[i] <= 8 * SSA_LARGEST_COUNT))
            return false;
    for (size_t i = 0; i < network->species_count; i++)
        simulator->levels[i].count = (int64_t)leaper->after[i];
    simulator->time =
        length < simulator->next_record - simulator->time ? simulator->time + length : simulator->next_record;
    simulator->events++;
    return true;
}

/* False if exact steps would be as fast, or a rate is faulty, which they will then report. */
static bool leap(Leaper *leaper)
{
    Simulator *simulator = leaper->simulator;
    Step *step = &leaper->step;
    const double *amounts = all_amounts(simulator), time = simulator->time;
    if (!step_rates(step, amounts, time) || step->total == 0)
        return false;

    /* Their rule is ten events in a leap. Ours also pays for a leap's work on every reaction. */
    const double worth = 10 + 4 * (double)simulator->network->reaction_count,
                 least = fmax(worth / step->total, 1e-14 * time), left = simulator->next_record - time;
    if (step->critical_total * least > 1)
        return false;
    double length = step_length(step, amounts, time, least, fmax(left, least));
    while (length >= least && !try_leap(leaper, amounts, fmin(length, left)))
        length /= 2;
    return length >= least;
}

static bool within_range(const Simulator *simulator)
{
    for (size_t i = 0; i < simulator->network->species_count; i++)
        if ((double)simulator->levels[i].count > 4 * SSA_LARGEST_COUNT)
            return fault_set(simulator->fault,
                             "the count of '%s' passed %g by time %.6g; the fluid method takes it",
                             simulator->network->species[i], 4 * SSA_LARGEST_COUNT, simulator->time);
    return true;
}

static bool run_once(Leaper *leaper)
{
    Simulator *simulator = leaper->simulator;
    int64_t exact_steps = FEWEST_EXACT_STEPS;
    double spent = 0;
    for (uint64_t round = 1;; round++) {
        if (simulator->time == simulator->next_record &&
            record_before(simulator, nextafter(simulator->time, INFINITY)))
            return true;
        const bool leapt = leap(leaper);
        spent += leapt ? 1 : (double)exact_steps;
        const RunState state = leapt ? RUN_GOES_ON : simulator_advance(simulator, exact_steps);
        if (state != RUN_GOES_ON)
            return state == RUN_FINISHED;

        /* While leaping does not pay we ask less and less often. */
        exact_steps =
            leapt ? FEWEST_EXACT_STEPS : exact_steps + (exact_steps < MOST_EXACT_STEPS) * exact_steps / 4;
        if ((!leapt || round % LEAPS_BETWEEN_CHECKS == 0) &&
            !(within_range(simulator) && simulator_may_go_on(simulator, spent)))
            return false;
    }
}

bool tau_run(Ensemble *ensemble, Simulator *simulator, double epsilon, RunRange runs, Fault *fault)
{
    const Network *network = simulator->network;
    const size_t cells = simulator->grid.points * simulator->observer.width;
    Leaper leaper = {simulator, step_new(network, epsilon > 0 ? epsilon : TAU_EPSILON),
                     NEW(double, network->species_count)};
    double *rows = NEW(double, cells);
    bool sound = true;
    for (uint64_t run = runs.first; sound && run < runs.first + runs.count; run++) {
        simulator_start(simulator, random_stream(runs.seed, runs.point, run), rows, fault);
        if (watch_allows(simulator->plan.watch, 0, fault) && run_once(&leaper))
            ensemble_add(ensemble, rows, cells, simulator->events);
        else
            sound = run_blame(run, fault);
    }
    free(rows);
    free(leaper.after);
    step_free(&leaper.step);
    return sound;
}
