/* The solver's state is the amounts, and then the covariance's lower triangle, row by row. */
#include "papers/botellon/model/lna/lna.h"

#include "common/memory.h"
#include "papers/botellon/model/network/gradient.h"
#include "papers/botellon/model/network/interval.h"
#include "papers/botellon/model/network/observer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TERMS = 50000000 }; /* in all gradients */

/* Steps times equations: minutes. A stiff model too large for the stiff solver would otherwise take days. */
#define MOST_WORK 1e9

typedef struct {
    const Network *network;
    Grid grid;
    Observer observer;
    Program fluxes;
    Gradient *gradients; /* of the reactions, then the rate rules, then the variables of a row */
    size_t gradient_count;
    double noise; /* how far below zero the solver's own error can reach */
    double *values, *scratch, *amounts, *losses;
    double *covariance, *pull, *response; /* C and J C in full, and one gradient times C */
    double *means, *deviations;

    /* To notice that the last step took a species across a jump of some law. */
    Program thresholds;
    Interval *ranges, *bounds;
    double *before, time_before;

    Fault trouble; /* found after a step, and reported by the next */
} Lna;

static size_t triangle(size_t row)
{
    return row * (row + 1) / 2;
}

static void unpack(const Lna *lna, const double *state)
{
    const size_t size = lna->network->species_count;
    const double *next = state + size;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j <= i; j++)
            lna->covariance[i * size + j] = lna->covariance[j * size + i] = *next++;
}

/* Sets `response`. A species without variance adds nothing, even where the slope by it is infinite, as a
 * root's is at zero. False if another slope is. */
static bool respond(const Lna *lna, const Gradient *gradient, const double *values)
{
    const size_t size = lna->network->species_count;
    gradient_update(gradient, &lna->network->formulas, values, lna->scratch);
    memset(lna->response, 0, size * sizeof(double));
    for (size_t k = 0; k < gradient->count; k++) {
        const double *row = lna->covariance + (size_t)gradient->species[k] * size;
        if (!isfinite(gradient->slopes[k])) {
            if (row[gradient->species[k]] > lna->noise)
                return false;
            gradient->slopes[k] = 0;
        }
        for (size_t j = 0; j < size; j++)
            lna->response[j] += gradient->slopes[k] * row[j];
    }
    return true;
}

static void add_pull(const Lna *lna, int species, double times)
{
    const size_t size = lna->network->species_count;
    for (size_t j = 0; j < size; j++)
        lna->pull[(size_t)species * size + j] += times * lna->response[j];
}

static bool add_reaction(const Lna *lna, size_t r, double time, double *change, Fault *fault)
{
    const Network *network = lna->network;
    const Reaction *reaction = &network->reactions[r];
    const double flux = lna->values[reaction->flux];
    if (!isfinite(flux))
        return network_blame_rate(network, r, flux, time, lna->amounts, fault);
    if (!respond(lna, &lna->gradients[r], lna->values))
        return network_blame(network, r, "has a rate without a derivative", time, lna->amounts, fault);
    double *spread = change + network->species_count;
    const Change *const end = reaction->changes + reaction->change_count;
    for (const Change *c = reaction->changes; c < end; c++) {
        /* Gains and losses are summed apart, as in the fluid equations, so that equal flows cancel. */
        (c->by > 0 ? change : lna->losses)[c->species] += abs(c->by) * flux;
        add_pull(lna, c->species, c->by);
        for (const Change *other = reaction->changes; other < end; other++)
            if (other->species <= c->species)
                spread[triangle((size_t)c->species) + (size_t)other->species] += flux * c->by * other->by;
    }
    return true;
}

static bool slope(void *context, double time, const double *state, double *change, Fault *fault)
{
    const Lna *lna = context;
    const Network *network = lna->network;
    const size_t size = network->species_count;
    if (lna->trouble.text[0])
        return fault_set(fault, "%s", lna->trouble.text);
    memcpy(lna->amounts, state, size * sizeof(double));
    program_run(&network->formulas, lna->fluxes, lna->amounts, time, lna->values);
    for (size_t r = 0; r < network->reaction_count; r++)
        if (isnan(lna->values[network->reactions[r].flux])) { /* perhaps the root of mere noise below zero */
            for (size_t i = 0; i < size; i++)
                lna->amounts[i] = state[i] < 0 && state[i] > -lna->noise ? 0 : state[i];
            program_run(&network->formulas, lna->fluxes, lna->amounts, time, lna->values);
            break;
        }
    unpack(lna, state);
    memset(change, 0, (size + triangle(size)) * sizeof(double));
    memset(lna->losses, 0, size * sizeof(double));
    memset(lna->pull, 0, size * size * sizeof(double));
    for (size_t r = 0; r < network->reaction_count; r++)
        if (!add_reaction(lna, r, time, change, fault))
            return false;
    for (size_t i = 0; i < network->rate_rule_count; i++) { /* a drift without noise of its own */
        const RateRule rule = network->rate_rules[i];
        change[rule.species] += lna->values[rule.formula];
        if (!isfinite(change[rule.species]) ||
            !respond(lna, &lna->gradients[network->reaction_count + i], lna->values))
            return fault_set(fault, "the rate rule of '%s' or its derivative is undefined at time %.6g",
                             network->species[rule.species], time);
        add_pull(lna, rule.species, 1);
    }
    double *next = change + size;
    for (size_t i = 0; i < size; i++) {
        change[i] -= lna->losses[i];
        for (size_t j = 0; j <= i; j++)
            *next++ += lna->pull[i * size + j] + lna->pull[j * size + i];
    }
    return true;
}

static bool crossed_threshold(const Lna *lna, double time, const double *state)
{
    const Formulas *formulas = &lna->network->formulas;
    for (size_t i = 0; i < lna->network->species_count; i++)
        lna->ranges[i] = (Interval){fmin(lna->before[i], state[i]), fmax(lna->before[i], state[i])};
    program_bound(formulas, lna->thresholds, lna->ranges, (Interval){lna->time_before, time}, lna->bounds);
    for (size_t i = 0; i < lna->thresholds.count; i++) {
        const int at = lna->thresholds.nodes[i];
        if (node_is_threshold(&formulas->nodes[at]) && lna->bounds[at].low != lna->bounds[at].high)
            return true;
    }
    return false;
}

/* `values` still holds the fluxes of the step's last stage. A threshold that the start lies on, as H(X) does
 * for X = 0, is left at once and does no harm. */
static void check_step(void *context, double time, const double *state)
{
    Lna *lna = context;
    const Network *network = lna->network;
    if (lna->thresholds.count && lna->time_before > 0 && crossed_threshold(lna, time, state))
        fault_set(&lna->trouble,
                  "a rate jumps as a species crosses a threshold between the times %.6g and %.6g, and the "
                  "linear noise approximation needs smooth rates; ssa, tau and exact take it",
                  lna->time_before, time);
    for (size_t r = 0; r < network->reaction_count && !lna->trouble.text[0]; r++)
        if (lna->values[network->reactions[r].flux] < -lna->noise)
            network_blame_rate(network, r, lna->values[network->reactions[r].flux], time, state,
                               &lna->trouble);
    memcpy(lna->before, state, network->species_count * sizeof(double));
    lna->time_before = time;
}

static void record(void *context, size_t point, const double *state)
{
    const Lna *lna = context;
    const size_t size = lna->network->species_count, width = lna->observer.width;
    double *mean = lna->means + point * width, *deviation = lna->deviations + point * width;
    memcpy(mean, state, size * sizeof(double));
    observer_complete(&lna->observer, grid_time(lna->grid, point), mean);
    unpack(lna, state);
    for (size_t i = 0; i < size; i++)
        deviation[i] = sqrt(fmax(0, lna->covariance[i * size + i]));
    for (size_t i = size; i < width; i++) {
        const Gradient *gradient = &lna->gradients[lna->gradient_count - width + i];
        double variance = respond(lna, gradient, lna->observer.values) ? 0 : NAN;
        for (size_t k = 0; k < gradient->count; k++)
            variance += gradient->slopes[k] * lna->response[gradient->species[k]];
        deviation[i] = variance < 0 ? 0 : sqrt(variance);
    }
}

static bool prepare(Lna *lna, Fault *fault)
{
    const Network *network = lna->network;
    const Formulas *formulas = &network->formulas;
    bool *seen = NEW(bool, formulas->count);
    const size_t reactions = network->reaction_count, laws = reactions + network->rate_rule_count,
                 all = laws + lna->observer.width - network->species_count;
    size_t terms = 0;
    lna->gradients = NEW(Gradient, all);
    for (size_t i = 0; i < all && terms <= MOST_TERMS; i++) {
        const int formula = i < reactions ? network->reactions[i].flux
                            : i < laws    ? network->rate_rules[i - reactions].formula
                                          : network->variables[i - laws].formula;
        lna->gradients[lna->gradient_count++] = gradient_new(formulas, formula, seen);
        terms += lna->gradients[i].program.count;
    }
    Program roots = {0};
    for (size_t i = 0; i < lna->fluxes.count; i++)
        if (node_is_threshold(&formulas->nodes[lna->fluxes.nodes[i]]))
            APPEND(roots.nodes, roots.count, lna->fluxes.nodes[i]);
    lna->thresholds = program_for(formulas, roots.nodes, roots.count, seen);
    free(roots.nodes);
    free(seen);
    return terms <= MOST_TERMS ||
           fault_set(fault, "the rates' derivatives have over %d terms, the limit for lna", MOST_TERMS);
}

bool lna_takes(const Network *network, Fault *fault)
{
    for (size_t r = 0; r < network->reaction_count; r++)
        if (network->reactions[r].share_count)
            return fault_set(fault,
                             "reaction '%s' does not change its species by constant whole numbers, so its "
                             "noise is not defined; the fluid method takes it",
                             network->reactions[r].name);
    return network->species_count <= LNA_MOST_SPECIES ||
           fault_set(fault, "lna follows every pair of species, and takes at most %d of them, not %zu",
                     LNA_MOST_SPECIES, network->species_count);
}

bool lna_solve(const Network *network, FluidPlan plan, Grid grid, double *means, double *deviations,
               OdeEffort *effort, Fault *fault)
{
    const size_t size = network->species_count, unknowns = size + triangle(size);
    const double tolerance = plan.tolerance > 0 ? plan.tolerance : FLUID_TOLERANCE;
    Lna lna = {.network = network,
               .grid = grid,
               .observer = observer_new(network, grid),
               .fluxes = network_program(network, ALL_FLUXES),
               .noise = fmax(1e-6, 100 * tolerance),
               .values = formulas_values(&network->formulas),
               .scratch = NEW(double, network->formulas.count),
               .amounts = NEW(double, size),
               .losses = NEW(double, size),
               .covariance = NEW(double, size *size),
               .pull = NEW(double, size *size),
               .response = NEW(double, size),
               .ranges = NEW(Interval, size),
               .bounds = formulas_bounds(&network->formulas),
               .before = NEW(double, size)};
    lna.means = means;
    lna.deviations = deviations;
    double *state = NEW(double, unknowns);
    for (size_t i = 0; i < size; i++)
        state[i] = (plan.start ? plan.start : network->initial)[i];
    const bool by_default = plan.most_steps == 0 || plan.most_steps == ODE_MOST_STEPS;
    plan.most_steps =
        by_default ? fmin(ODE_MOST_STEPS, ceil(MOST_WORK / (double)(unknowns + 1))) : plan.most_steps;
    const Ode ode = {network, unknowns, plan.solver, tolerance,       tolerance,          &lna,
                     slope,   record,   check_step,  plan.most_steps, .watch = plan.watch};
    bool solved = prepare(&lna, fault);
    if (solved && size == 0)
        for (size_t point = 0; point < grid.points; point++)
            record(&lna, point, state);
    else if (solved)
        solved = ode_solve(&ode, grid, state, effort, fault);
    if (lna.trouble.text[0])
        solved = fault_set(fault, "%s", lna.trouble.text);
    for (size_t i = 0; i < lna.gradient_count; i++)
        gradient_free(&lna.gradients[i]);
    observer_free(&lna.observer);
    void *const blocks[] = {state,          lna.gradients, lna.fluxes.nodes, lna.thresholds.nodes,
                            lna.values,     lna.scratch,   lna.amounts,      lna.losses,
                            lna.covariance, lna.pull,      lna.response,     lna.ranges,
                            lna.bounds,     lna.before};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
    return solved;
}
