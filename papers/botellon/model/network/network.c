#include "papers/botellon/model/network/network.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

void network_free(Network *network)
{
    if (!network)
        return;
    for (size_t i = 0; i < network->species_count; i++)
        free(network->species[i]);
    for (size_t i = 0; i < network->reaction_count; i++) {
        free(network->reactions[i].name);
        free(network->reactions[i].changes);
        free(network->reactions[i].shares);
    }
    for (size_t i = 0; i < network->event_count; i++) {
        free(network->events[i].name);
        free(network->events[i].assignments);
    }
    for (size_t i = 0; i < network->variable_count; i++)
        free(network->variables[i].name);
    for (size_t i = 0; i < network->warning_count; i++)
        free(network->warnings[i]);
    free(network->species);
    free(network->initial);
    free(network->reactions);
    free(network->variables);
    free(network->warnings);
    free(network->uncountable);
    free(network->not_counts);
    free(network->rate_rules);
    free(network->events);
    free(network->volumes);
    free(network->shown);
    formulas_free(&network->formulas);
    free(network);
}

bool number_is_whole(double number)
{
    return fabs(number - round(number)) <= 1e-14 * fabs(number);
}

bool network_countable(const Network *network, Fault *fault)
{
    return !network->uncountable || fault_set(fault, "%s; the fluid method takes it", network->uncountable);
}

int network_change(const Network *network, size_t species, size_t reaction)
{
    const Reaction *column = &network->reactions[reaction];
    for (size_t i = 0; i < column->change_count; i++)
        if ((size_t)column->changes[i].species == species)
            return column->changes[i].by;
    return 0;
}

size_t network_width(const Network *network, bool with_variables)
{
    return network->species_count + (with_variables ? network->variable_count : network->ruled_count);
}

const char *network_column(const Network *network, size_t column)
{
    return column < network->species_count ? network->species[column]
                                           : network->variables[column - network->species_count].name;
}

size_t network_shown_count(const Network *network, bool with_variables)
{
    return network->shown && !with_variables ? network->shown_species
                                             : network_width(network, with_variables);
}

size_t network_shown(const Network *network, size_t place)
{
    return network->shown ? network->shown[place] : place;
}

/* Free its `nodes`. */
static Program list_roots(const Network *network, Roots roots)
{
    Program list = {0};
    const size_t variables = roots == ALL_VARIABLES     ? network->variable_count
                             : roots == RULED_VARIABLES ? network->ruled_count
                                                        : 0;
    for (size_t i = 0; i < variables; i++)
        APPEND(list.nodes, list.count, network->variables[i].formula);
    for (size_t i = 0; roots == ALL_TRIGGERS && i < network->event_count; i++)
        APPEND(list.nodes, list.count, network->events[i].trigger);
    for (size_t r = 0; roots == ALL_PROPENSITIES && r < network->reaction_count; r++)
        APPEND(list.nodes, list.count, network->reactions[r].propensity);
    for (size_t r = 0; roots == ALL_FLUXES && r < network->reaction_count; r++) {
        APPEND(list.nodes, list.count, network->reactions[r].flux);
        for (size_t i = 0; i < network->reactions[r].share_count; i++)
            APPEND(list.nodes, list.count, network->reactions[r].shares[i].formula);
    }
    for (size_t i = 0; roots == ALL_FLUXES && i < network->rate_rule_count; i++)
        APPEND(list.nodes, list.count, network->rate_rules[i].formula);
    return list;
}

Program network_program(const Network *network, Roots roots)
{
    const Program list = list_roots(network, roots);
    if (list.count == 0)
        return list;
    bool *seen = NEW(bool, network->formulas.count);
    const Program program = program_for(&network->formulas, list.nodes, list.count, seen);
    free(seen);
    free(list.nodes);
    return program;
}

bool network_reads_time(const Network *network, Roots roots)
{
    const Program list = list_roots(network, roots);
    bool reads = false;
    for (size_t i = 0; i < list.count; i++)
        reads |= network->formulas.nodes[list.nodes[i]].reads_time;
    free(list.nodes);
    return reads;
}

bool network_blame(const Network *network, size_t reaction, const char *what, double time,
                   const double *amounts, Fault *fault)
{
    enum { MOST_SHOWN = 12 };
    const Reaction *culprit = &network->reactions[reaction];
    fault_set(fault, "%s '%s' %s", network->from_sbml ? "reaction" : "action", culprit->name, what);
    if (!isnan(time))
        fault_set(fault, "%s at time %.6g", fault->text, time);

    /* Of a large state, show what the action reads and changes. */
    bool *seen = NEW(bool, network->formulas.count), *involved = NEW(bool, network->species_count);
    const Program law = program_for(&network->formulas, &culprit->flux, 1, seen);
    for (size_t i = 0; i < law.count; i++)
        if (network->formulas.nodes[law.nodes[i]].op == OP_SPECIES)
            involved[(int)network->formulas.nodes[law.nodes[i]].number] = true;
    for (size_t i = 0; i < culprit->change_count; i++)
        involved[culprit->changes[i].species] = true;
    size_t shown = 0;
    for (size_t i = 0; i < network->species_count && shown < MOST_SHOWN; i++)
        if (involved[i] || network->species_count <= MOST_SHOWN)
            fault_set(fault, "%s, %s%s = %.10g", fault->text, shown++ ? "" : "in the state ",
                      network->species[i], amounts[i]);
    free(law.nodes);
    free(involved);
    free(seen);
    return fault_set(fault, "%s%s", fault->text, shown < network->species_count ? ", ..." : "");
}

bool network_blame_rate(const Network *network, size_t reaction, double rate, double time,
                        const double *amounts, Fault *fault)
{
    Fault what;
    if (isnan(rate))
        fault_set(&what, "has a rate that is not a number");
    else if (rate < 0 && network->reactions[reaction].reversible)
        fault_set(&what,
                  "is reversible, and its law gives only the net flow. A stochastic method needs a reaction "
                  "for each direction, since this one has the negative rate %.6g",
                  rate);
    else if (rate < 0)
        fault_set(&what, "has the negative rate %.6g", rate);
    else
        fault_set(&what, "has a rate that overflows");
    return network_blame(network, reaction, what.text, time, amounts, fault);
}

bool network_blame_shortage(const Network *network, size_t reaction, double time, const double *amounts,
                            Fault *fault)
{
    const Change *change = network->reactions[reaction].changes;
    while (amounts[change->species] + change->by >= 0)
        change++;
    Fault what;
    fault_set(&what, "would make the count of '%s' negative (its rate should be zero)",
              network->species[change->species]);
    return network_blame(network, reaction, what.text, time, amounts, fault);
}
