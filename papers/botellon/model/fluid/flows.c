#include "papers/botellon/model/fluid/flows.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

static void list_flows(Flows *flows)
{
    const Network *network = flows->network;
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Reaction *reaction = &network->reactions[r];
        APPEND(flows->items, flows->count,
               (Flow){reaction->flux, reaction->changes, reaction->change_count, r});
    }
    for (size_t r = 0; r < network->reaction_count; r++)
        for (size_t i = 0; i < network->reactions[r].share_count; i++) {
            const Share share = network->reactions[r].shares[i];
            const int product =
                formula_apply(&flows->formulas, OP_MULTIPLY, share.formula, network->reactions[r].flux);
            APPEND(flows->items, flows->count, (Flow){product, &flows->units[share.species], 1, r});
        }
    for (size_t i = 0; i < network->rate_rule_count; i++) {
        const RateRule rule = network->rate_rules[i];
        APPEND(flows->items, flows->count,
               (Flow){rule.formula, &flows->units[rule.species], 1, network->reaction_count + i});
    }
}

static void list_balances(Flows *flows)
{
    Balance *balances = flows->balances = NEW(Balance, flows->network->species_count);
    size_t total = 0;
    for (size_t f = 0; f < flows->count; f++)
        for (size_t i = 0; i < flows->items[f].change_count; i++, total++)
            balances[flows->items[f].changes[i].species].count++;
    BalanceTerm *next = flows->terms = NEW(BalanceTerm, total);
    for (size_t i = 0; i < flows->network->species_count; i++) {
        const unsigned count = balances[i].count;
        balances[i] = (Balance){next};
        next += count;
    }
    for (int gains = 1; gains >= 0; gains--)
        for (size_t f = 0; f < flows->count; f++)
            for (size_t i = 0; i < flows->items[f].change_count; i++) {
                const Change change = flows->items[f].changes[i];
                Balance *balance = &balances[change.species];
                if ((change.by > 0) != gains)
                    continue;
                balance->terms[balance->count++] = (BalanceTerm){(int)f, change.by};
                balance->gain_count += (unsigned)gains;
            }
}

static Program program_of_flows(const Flows *flows)
{
    int *roots = NEW(int, flows->count);
    for (size_t f = 0; f < flows->count; f++)
        roots[f] = flows->items[f].formula;
    const Program program = program_for(&flows->formulas, roots, flows->count, flows->held);
    free(roots);
    return program;
}

Flows *flows_new(const Network *network, const double *noise)
{
    const size_t size = network->species_count;
    Flows *flows = NEW(Flows, 1);
    *flows = (Flows){.network = network,
                     .formulas = formulas_copy(&network->formulas),
                     .units = NEW(Change, size),
                     .losses = NEW(double, size),
                     .clamped = NEW(double, size),
                     .noise = noise};
    for (size_t i = 0; i < size; i++)
        flows->units[i] = (Change){(int)i, 1};
    list_flows(flows);
    list_balances(flows);
    flows->values = formulas_values(&flows->formulas);
    flows->plain_values = formulas_values(&flows->formulas);
    flows->rates = NEW(double, flows->count);
    flows->held = NEW(bool, flows->formulas.count);
    flows->program = flows->plain_program = program_of_flows(flows);
    return flows;
}

void flows_plan(Flows *flows)
{
    if (flows->program.nodes != flows->plain_program.nodes)
        free(flows->program.nodes);
    flows->program = program_of_flows(flows);
}

void flows_free(Flows *flows)
{
    if (flows->program.nodes != flows->plain_program.nodes)
        free(flows->program.nodes);
    formulas_free(&flows->formulas);
    void *const blocks[] = {flows->items,        flows->balances, flows->terms,
                            flows->units,        flows->values,   flows->rates,
                            flows->losses,       flows->held,     flows->plain_program.nodes,
                            flows->plain_values, flows->clamped,  flows};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

static bool blame(const Flows *flows, size_t flow, double time, const double *amounts, Fault *fault)
{
    const Network *network = flows->network;
    const size_t source = flows->items[flow].source;
    const double rate = flows->rates[flow];
    if (source < network->reaction_count)
        return network_blame_rate(network, source, fabs(rate), time, amounts, fault);
    return fault_set(fault, "the rate rule of '%s' %s at time %.6g",
                     network->species[flows->items[flow].changes->species],
                     isnan(rate) ? "is not a number" : "overflows", time);
}

/* An undefined rate may be that of a held branch past its threshold, or only the root of an amount that is
 * zero but for noise. So it is tried again with neither. */
static bool recompute_undefined_rates(const Flows *flows, double time, const double *amounts, Fault *fault)
{
    for (size_t i = 0; i < flows->network->species_count; i++)
        flows->clamped[i] = amounts[i] < 0 && amounts[i] > -flows->noise[i] ? 0 : amounts[i];
    program_run(&flows->formulas, flows->plain_program, flows->clamped, time, flows->plain_values);
    for (size_t f = 0; f < flows->count; f++) {
        if (!isfinite(flows->rates[f]))
            flows->rates[f] = flows->plain_values[flows->items[f].formula];
        if (!isfinite(flows->rates[f]))
            return blame(flows, f, time, amounts, fault);
    }
    return true;
}

bool flows_evaluate(const Flows *flows, double time, const double *amounts, Fault *fault)
{
    program_run(&flows->formulas, flows->program, amounts, time, flows->values);
    bool defined = true;
    for (size_t f = 0; f < flows->count; f++) {
        flows->rates[f] = flows->values[flows->items[f].formula];
        defined &= isfinite(flows->rates[f]) != 0;
    }
    return defined || recompute_undefined_rates(flows, time, amounts, fault);
}

/* Gains and losses are summed apart. Equal flows then cancel exactly, and an even start stays even where it
 * is unstable, as in Figure 8(c). */
void flows_sum(const Flows *flows, double *slope)
{
    for (size_t i = 0; i < flows->network->species_count; i++) {
        const Balance balance = flows->balances[i];
        double gains = 0, losses = 0;
        unsigned j = 0;
        for (; j < balance.gain_count; j++)
            gains += balance.terms[j].by * flows->rates[balance.terms[j].flow];
        for (; j < balance.count; j++)
            losses -= balance.terms[j].by * flows->rates[balance.terms[j].flow];
        flows->losses[i] = losses;
        slope[i] = gains - losses;
    }
}
