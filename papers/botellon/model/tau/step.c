/* Cao, Gillespie and Petzold's step (J. Chem. Phys. 124, 044109, 2006): no rate is to change by more than a
 * share epsilon, so the expected change of a count x, and its deviation, stay below max(epsilon x / g, 1),
 * where g is the highest order of the rates that need x. They give g for mass action. For any law we take
 * the sum of its elasticities, which for mass action is the order.
 *
 * Three more bounds can only shorten the step:
 * - Near a steady state of large counts their step outlasts the time in which a fluctuation dies away, and
 *   leaps overshoot. A step of 2 epsilon of that time keeps deviations within about epsilon / 2.
 * - A law of time must not change by more than epsilon either.
 * - No leap may come near a threshold at which a law jumps. */
#include "papers/botellon/model/tau/step.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CRITICAL_FIRINGS = 10 };

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static double smaller(double a, double b)
{
    return a < b ? a : b;
}

Step step_new(const Network *network, double epsilon)
{
    const Formulas *formulas = &network->formulas;
    Step step = {.network = network,
                 .epsilon = epsilon,
                 .laws = network_program(network, ALL_PROPENSITIES),
                 .timed = network_reads_time(network, ALL_PROPENSITIES),
                 .values = formulas_values(formulas),
                 .sensitivities = NEW(double, formulas->count),
                 .orders = NEW(double, formulas->count),
                 .bounds = formulas_bounds(formulas),
                 .ranges = NEW(Interval, network->species_count),
                 .turnover = NEW(Turnover, network->species_count),
                 .rates = NEW(double, network->reaction_count),
                 .critical = NEW(bool, network->reaction_count)};
    for (size_t i = 0; i < step.laws.count; i++)
        step.has_thresholds |= node_is_threshold(&formulas->nodes[step.laws.nodes[i]]);
    return step;
}

void step_free(const Step *step)
{
    void *const blocks[] = {step->laws.nodes, step->values, step->sensitivities,
                            step->orders,     step->bounds, step->ranges,
                            step->turnover,   step->rates,  step->critical};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

bool step_rates(Step *step, const double *amounts, double time)
{
    const Network *network = step->network;
    program_run(&network->formulas, step->laws, amounts, time, step->values);
    step->total = step->critical_total = 0;
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Reaction *reaction = &network->reactions[r];
        const double rate = step->rates[r] = step->values[reaction->propensity];
        if (!(rate >= 0 && rate < 1e300))
            return false;
        bool critical = false;
        for (const Change *c = reaction->changes; c < reaction->changes + reaction->change_count; c++)
            critical |= amounts[c->species] < -CRITICAL_FIRINGS * (double)c->by;
        step->critical[r] = critical;
        step->total += rate;
        step->critical_total += critical ? rate : 0;
    }
    return true;
}

/* For each node f, a bound on the sum of |x df/dx| over the species x. */
static void find_sensitivities(const Step *step)
{
    const double *values = step->values;
    double *sensitivities = step->sensitivities;
    for (size_t i = 0; i < step->laws.count; i++) {
        const int at = step->laws.nodes[i];
        const Node *node = &step->network->formulas.nodes[at];
        step->orders[at] = 0;
        if (node->op < OP_ADD) {
            sensitivities[at] = node->op == OP_SPECIES ? values[at] : 0;
            continue;
        }
        const Partials by = formula_partials(node->op, values[node->left], values[node->right], values[at]);
        const double left = fabs(by.by_left) * sensitivities[node->left],
                     right = fabs(by.by_right) * sensitivities[node->right];
        sensitivities[at] = (left > 0 ? left : 0) + (right > 0 ? right : 0); /* 0 times infinity is 0 */
    }
}

static void find_turnover(const Step *step)
{
    const Network *network = step->network;
    memset(step->turnover, 0, network->species_count * sizeof(Turnover));
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Reaction *reaction = &network->reactions[r];
        const double rate = step->rates[r], sensitivity = step->sensitivities[reaction->propensity];
        step->orders[reaction->propensity] = rate > 0 ? larger(1, sensitivity / rate) : 1;
        for (size_t i = 0; i < reaction->change_count && !step->critical[r]; i++) {
            const double by = reaction->changes[i].by;
            Turnover *turnover = &step->turnover[reaction->changes[i].species];
            turnover->drift += by * rate;
            turnover->variance += by * by * rate;
            turnover->restoring += fabs(by) * sensitivity;
            turnover->order = by < 0 ? 1 : turnover->order;
        }
    }
    for (size_t i = step->laws.count; i-- > 0;) { /* each rate hands its order down to its species */
        const Node *node = &network->formulas.nodes[step->laws.nodes[i]];
        const double order = step->orders[step->laws.nodes[i]];
        if (node->op >= OP_ADD) {
            step->orders[node->left] = larger(step->orders[node->left], order);
            step->orders[node->right] = larger(step->orders[node->right], order);
        } else if (node->op == OP_SPECIES) {
            step->turnover[(int)node->number].order = order;
        }
    }
}

static bool steady_in_time(const Step *step, const double *amounts, double time, double length)
{
    const Network *network = step->network;
    for (size_t i = 0; i < network->species_count; i++)
        step->ranges[i] = (Interval){amounts[i], amounts[i]};
    program_bound(&network->formulas, step->laws, step->ranges, (Interval){time, time + length},
                  step->bounds);
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Interval rate = step->bounds[network->reactions[r].propensity];
        /* The second allowance is for a rate that rises from zero: that share of one event. */
        if (!(rate.high - rate.low <= step->epsilon * larger(step->rates[r], 1 / length)))
            return false;
    }
    return true;
}

/* Whether no law jumps while each count strays by its drift and four deviations. */
static bool clear_of_thresholds(const Step *step, const double *amounts, double time, double length)
{
    const Formulas *formulas = &step->network->formulas;
    for (size_t i = 0; i < step->network->species_count; i++) {
        const double drift = step->turnover[i].drift * length,
                     noise = 4 * sqrt(step->turnover[i].variance * length);
        step->ranges[i] = (Interval){larger(0, amounts[i] + smaller(0, drift) - noise),
                                     amounts[i] + larger(0, drift) + noise};
    }
    program_bound(formulas, step->laws, step->ranges, (Interval){time, time + length}, step->bounds);
    for (size_t i = 0; i < step->laws.count; i++) {
        const int at = step->laws.nodes[i];
        const Interval bound = step->bounds[at];
        if (node_is_threshold(&formulas->nodes[at]) &&
            !(bound.high - bound.low <=
              step->epsilon * fabs(step->values[at]))) /* floor's steps may be small */
            return false;
    }
    return true;
}

double step_length(Step *step, const double *amounts, double time, double least, double most)
{
    find_sensitivities(step);
    find_turnover(step);
    double length = most;
    for (size_t i = 0; i < step->network->species_count; i++) {
        const Turnover turnover = step->turnover[i];
        if (turnover.order == 0)
            continue;
        const double share = step->epsilon * amounts[i], allowed = larger(share / turnover.order, 1);
        length =
            smaller(length, smaller(allowed / fabs(turnover.drift), allowed * allowed / turnover.variance));
        length = smaller(length, larger(2 * share, 1) / turnover.restoring);
    }
    while (length >= least && ((step->timed && !steady_in_time(step, amounts, time, length)) ||
                               (step->has_thresholds && !clear_of_thresholds(step, amounts, time, length))))
        length /= 2;
    return length;
}
