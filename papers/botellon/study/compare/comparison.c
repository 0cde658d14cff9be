#include "papers/botellon/study/compare/comparison.h"

#include "common/clock.h"
#include "common/memory.h"
#include "common/progress.h"

#include <math.h>
#include <stdlib.h>

enum { RUNS_FOR_SPLIT = 200, FEWEST_RUNS_TO_STOP = 2 * SSA_LANES };
#define EVENTS_TO_TIME 1e6    /* about 5 ms in SIMD lanes, and 30 ms one by one */
#define SHORTEST_TIMING 0.003 /* seconds: a quicker solution is repeated, and the fastest counts */

typedef struct {
    Comparison *comparison;
    size_t cells;
    double start, deadline; /* of the whole, and of the present method */
    Progress progress;
} Session;

static bool time_is_up(void *context, double model_time)
{
    (void)model_time;
    Session *session = context;
    const double now = clock_wall();
    progress_show(&session->progress, fmin(1, (now - session->start) / session->comparison->plan.budget));
    return now > session->deadline;
}

/* What a method does not use of its share is left for the next. */
static void allow(Session *session, double share_of_rest)
{
    const double now = clock_wall();
    session->deadline = now + share_of_rest * (session->start + session->comparison->plan.budget - now);
}

static Attempt attempt_by(Session *session, Method method, Grid grid)
{
    return (Attempt){method, grid, .ssa.most_events = 1e15,
                     .master.most_states = session->comparison->plan.most_states,
                     .watch = {time_is_up, session}};
}

/* NULL after a fault. Tau-leaping has streams of its own, so that its errors are independent of the
 * reference's. */
static Ensemble *solve_timed(Session *session, Method method, double first, double runs, double *seconds)
{
    const Comparison *comparison = session->comparison;
    Entry *entry = &session->comparison->entries[method];
    Attempt attempt = attempt_by(session, method, comparison->plan.grid);
    attempt.ssa.one_by_one = runs < SSA_LANES;
    const RunRange range = {comparison->plan.seed, 2 * comparison->plan.stream + (method == TAU),
                            (uint64_t)first, (uint64_t)runs};
    Ensemble *solution = allocate(1, ensemble_size(session->cells));
    AttemptNotes notes;
    const double start = clock_cpu();
    const AttemptOutcome outcome =
        attempt_solve(attempt, comparison->network, range, solution, &notes, &entry->why);
    *seconds = clock_cpu() - start;
    if (outcome == ATTEMPT_SOLVED)
        return solution;
    entry->out_of_time = outcome == ATTEMPT_FAILED && time_is_up(session, 0);
    if (entry->out_of_time)
        fault_set(&entry->why, "%s did not end within its share of the time budget",
                  method_has_runs(method) ? "one run" : "it");
    free(solution);
    return NULL;
}

static void solve_equations(Session *session, Method method, double share)
{
    Entry *entry = &session->comparison->entries[method];
    allow(session, share);
    entry->solution = solve_timed(session, method, 0, 0, &entry->seconds);
    double spent = entry->seconds, seconds = 0;
    while (entry->solution && spent < SHORTEST_TIMING) {
        Ensemble *again = solve_timed(session, method, 0, 0, &seconds);
        if (!again)
            return;
        entry->seconds = fmin(entry->seconds, seconds);
        spent += seconds;
        free(again);
    }
}

static void take_as_reference(Comparison *comparison, Method method)
{
    norm_free(&comparison->norm);
    comparison->norm =
        norm_new(comparison->network, comparison->plan.grid, comparison->entries[method].solution);
    comparison->reference = method;
}

/* Whether more runs would tell little more about an error. */
static bool settled(const Comparison *comparison, const Ensemble *solution)
{
    const Gap gap = norm_gap(&comparison->norm, solution, IN_MEANS);
    const double tolerance = comparison->plan.tolerance;
    if (gap.low <= tolerance && gap.high > tolerance)
        return false;
    if (comparison->plan.verdict_only)
        return gap.high <= tolerance || gap.low > gap.value / 2;
    return gap.high <= tolerance / 2 || gap.low >= 0.7 * gap.high;
}

static double events_in_run(const Ensemble *ensemble)
{
    return ensemble->events / ensemble->runs;
}

static bool has_enough_runs(Comparison *comparison, Method method)
{
    const Ensemble *own = comparison->entries[method].solution, *fluid = comparison->entries[FLUID].solution,
                   *exact_runs = comparison->entries[SSA].solution;
    const bool is_reference = method == SSA && comparison->reference != EXACT;
    if (is_reference)
        take_as_reference(comparison, SSA);
    if (comparison->plan.most_events > 0 && own->events >= comparison->plan.most_events)
        return true;
    const double cells = (double)comparison->norm.cells;
    if (comparison->plan.verdict_only && method == TAU && exact_runs) /* only its time is needed */
        return own->runs >= GAP_FEWEST_RUNS &&
               own->runs * (events_in_run(exact_runs) + cells) >= EVENTS_TO_TIME / 5;
    if (own->runs < (comparison->plan.verdict_only ? SSA_LANES : FEWEST_RUNS_TO_STOP))
        return false;
    if (is_reference && fluid)
        return settled(comparison, fluid);
    const bool leaps = method == TAU && exact_runs && events_in_run(own) < events_in_run(exact_runs) / 2;
    if (leaps) /* a noisy reference sets a limit to what can be learnt */
        return settled(comparison, own) ||
               (comparison->reference == SSA && own->runs >= 2 * exact_runs->runs);
    return own->events + own->runs * cells >= EVENTS_TO_TIME;
}

/* The runs double, and later grow by half. Exact runs are cheaper in SIMD lanes, so with `verdict_only` it
 * fills those as soon as it has timed a few runs one by one. */
static double next_batch(const Comparison *comparison, Method method, double made)
{
    if (made >= 2 * SSA_LANES)
        return SSA_LANES * floor(made / (2 * SSA_LANES));
    return comparison->plan.verdict_only && method == SSA && made >= 2 ? SSA_LANES : made;
}

/* In growing batches. One that the deadline cuts short is dropped whole, since the runs that ended in time
 * are no fair sample. A fault in any run voids the method. */
static void simulate(Session *session, Method method, double share)
{
    Entry *entry = &session->comparison->entries[method];
    allow(session, share);
    for (double runs = 1, made = 0, seconds = 0; runs >= 1;) {
        const double start = clock_wall();
        Ensemble *batch = solve_timed(session, method, made, runs, &seconds);
        if (!batch && !entry->out_of_time) {
            free(entry->solution);
            entry->solution = NULL;
        }
        if (!batch)
            return;
        entry->solution = entry->solution ? entry->solution : allocate(1, ensemble_size(session->cells));
        ensemble_merge(entry->solution, batch, session->cells);
        free(batch);
        made += runs;
        entry->seconds += seconds;
        entry->alone = runs < SSA_LANES ? entry->seconds / made : entry->alone;
        entry->together = fmin(entry->together > 0 ? entry->together : INFINITY,
                               runs < SSA_LANES ? INFINITY : seconds / runs);
        const double now = clock_wall(),
                     fitting = floor(0.8 * (session->deadline - now) * runs / (now - start + 1e-9));
        if (has_enough_runs(session->comparison, method))
            return;
        runs = fmin(fitting, next_batch(session->comparison, method, made));
    }
}

static Split split_at(Session *session, size_t cell)
{
    const Comparison *comparison = session->comparison;
    const size_t width = comparison->norm.width;
    const Attempt attempt =
        attempt_by(session, SSA, (Grid){grid_time(comparison->plan.grid, cell / width), 2, false});
    Fault fault;
    Simulator *simulator =
        cell < width
            ? NULL
            : simulator_new(comparison->network, (SsaPlan){.watch = attempt.watch}, attempt.grid, &fault);
    double counts[RUNS_FOR_SPLIT], *rows = NEW(double, 2 * width), events = 0;
    size_t runs = 0;
    while (simulator && runs < RUNS_FOR_SPLIT &&
           simulator_run(simulator, random_stream(comparison->plan.seed, 2 * comparison->plan.stream, runs),
                         rows, &events, &fault))
        counts[runs++] = rows[width + cell % width];
    simulator_free(simulator);
    free(rows);
    return split_of(counts, runs);
}

/* At the time of this cell, that of the species with the largest deviation. */
static size_t widest_beside(const ErrorNorm *norm, size_t cell)
{
    const size_t first = cell - cell % norm->width;
    const double *spreads = norm->reference->cells + norm->cells;
    for (size_t i = 0; i < norm->width; i++)
        if (!isnan(norm->peak_means[i]) && spreads[first + i] > spreads[cell])
            cell = first + i;
    return cell;
}

/* When the fluid is most wrong, and then where the runs scatter most. */
static void look_for_split(Session *session)
{
    Comparison *comparison = session->comparison;
    const Gap fluid = comparison->entries[FLUID].mean;
    const size_t cells[] = {widest_beside(&comparison->norm, fluid.cell), comparison->norm.noisiest};
    for (size_t i = fluid.low <= comparison->plan.tolerance; i < COUNT_OF(cells) && !comparison->split.found;
         i++) {
        allow(session, i ? 1 : 0.6);
        comparison->split = split_at(session, comparison->split_cell = cells[i]);
    }
}

static void measure(Comparison *comparison)
{
    for (Entry *entry = comparison->entries; entry < comparison->entries + METHODS; entry++) {
        const bool known = entry->solution && comparison->reference != FLUID &&
                           entry != &comparison->entries[comparison->reference];
        entry->mean = entry->deviation = (Gap){NAN, NAN, NAN};
        if (known)
            entry->mean = norm_gap(&comparison->norm, entry->solution, IN_MEANS);
        if (known && entry != &comparison->entries[FLUID])
            entry->deviation = norm_gap(&comparison->norm, entry->solution, IN_DEVIATIONS);
    }
}

Comparison *comparison_run(const Network *network, ComparisonPlan plan)
{
    Comparison *comparison = NEW(Comparison, 1);
    *comparison = (Comparison){network, plan, .reference = FLUID};
    Session session = {comparison, plan.grid.points * network_width(network, plan.grid.variables),
                       clock_wall(), .progress = progress_start("comparing", 0)};
    comparison->norm.cells = session.cells;
    solve_equations(&session, FLUID, 0.25);
    solve_equations(&session, LNA, 0.1);
    solve_equations(&session, EXACT, 0.35);
    if (comparison->entries[EXACT].solution)
        take_as_reference(comparison, EXACT);
    simulate(&session, SSA, 0.65);
    if (comparison->reference == SSA && !comparison->entries[SSA].solution)
        comparison->reference = FLUID;
    simulate(&session, TAU, 0.5);
    measure(comparison);
    if (comparison->entries[SSA].solution && comparison->norm.noise > 0.1 && !plan.verdict_only)
        look_for_split(&session);
    progress_end(&session.progress);
    return comparison;
}

void comparison_free(Comparison *comparison)
{
    for (size_t i = 0; i < METHODS; i++)
        free(comparison->entries[i].solution);
    norm_free(&comparison->norm);
    free(comparison);
}
