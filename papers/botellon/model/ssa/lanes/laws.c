#include "papers/botellon/model/ssa/lanes/laws.h"

#include "common/memory.h"

#include <stdlib.h>

enum { NO_SPECIES = -1, SEVERAL_SPECIES = -2 };

/* Work for each event, in vector operations. Past MOST_COST, renewing only the rates that an event touches
 * is as fast. It is the same for all processors, since the choice of method shows in the results. */
enum { LOOKUP_COST = 3, CALL_COST = 40, MOST_COST = 200 };

typedef struct {
    LaneLaws *laws;
    int *sole;    /* for each node, the one species that it reads */
    int *slot_of; /* plus one */
    int slots, cost;
} Layout;

static int *sole_species(const Formulas *formulas)
{
    int *sole = NEW(int, formulas->count);
    for (size_t i = 0; i < formulas->count; i++) {
        const Node *node = &formulas->nodes[i];
        if (node->op < OP_ADD) {
            sole[i] = node->op == OP_SPECIES ? (int)node->number : NO_SPECIES;
            continue;
        }
        const int left = sole[node->left], right = sole[node->right];
        sole[i] = left == NO_SPECIES ? right : right == NO_SPECIES || right == left ? left : SEVERAL_SPECIES;
    }
    return sole;
}

static bool too_large(const Layout *layout)
{
    return layout->cost > MOST_COST || layout->slots > LANE_SLOTS;
}

static int slot_for(Layout *layout, int index)
{
    if (layout->slot_of[index])
        return layout->slot_of[index] - 1;
    LaneLaws *laws = layout->laws;
    const Node *node = &laws->network->formulas.nodes[index];
    const int slot = layout->slots++;
    if (too_large(layout))
        return 0;
    layout->slot_of[index] = slot + 1;
    if (node->op == OP_NUMBER) {
        laws->constants[laws->constant_count++] = (LaneConstant){slot, node->number};
        laws->may_be_negative |= node->number < 0;
    } else if (layout->sole[index] >= 0) {
        layout->cost += LOOKUP_COST;
        laws->lookups[laws->lookup_count++] = (LaneLookup){slot, index, layout->sole[index], NULL};
    } else {
        layout->cost += node->op <= OP_DIVIDE ? 1 : CALL_COST;
        const int left = slot_for(layout, node->left), right = slot_for(layout, node->right);
        laws->operations[laws->operation_count++] = (LaneOperation){slot, left, right, node->op};
        laws->may_be_negative |= node->op != OP_ADD && node->op != OP_MULTIPLY;
    }
    return slot;
}

static bool may_fit(const Network *network)
{
    bool fits = network->species_count <= LANE_SPECIES && network->reaction_count <= LANE_REACTIONS &&
                network->event_count == 0 && network->real_count == 0 &&
                !network_reads_time(network, ALL_PROPENSITIES);
    for (size_t i = 0; fits && i < network->species_count; i++) {
        fits = network->initial[i] < LANE_COUNTS;
        for (size_t r = 0; fits && r < network->reaction_count; r++)
            fits = abs(network_change(network, i, r)) < LANE_COUNTS;
    }
    return fits;
}

LaneLaws *lane_laws_new(const Network *network)
{
    if (!may_fit(network))
        return NULL;
    LaneLaws *laws = NEW(LaneLaws, 1);
    laws->network = network;
    Layout layout = {laws, sole_species(&network->formulas), NEW(int, network->formulas.count),
                     .cost = (int)network->reaction_count};
    for (size_t r = 0; r < network->reaction_count; r++) {
        LaneRate *rate = &laws->rates[r];
        rate->slot =
            slot_for(&layout, formula_without_factor(&network->formulas, network->reactions[r].propensity,
                                                     &rate->factor));
        for (size_t i = 0; i < network->species_count; i++)
            laws->changes[i / COUNTS_IN_VECTOR][r][i % COUNTS_IN_VECTOR] =
                (uint16_t)network_change(network, i, r);
    }
    free(layout.slot_of);
    free(layout.sole);
    if (!too_large(&layout))
        return laws;
    free(laws);
    return NULL;
}

void lane_laws_free(LaneLaws *laws)
{
    for (size_t i = 0; laws && i < laws->lookup_count; i++)
        free(laws->lookups[i].table);
    free(laws);
}

void lane_laws_cover(LaneLaws *laws, int count)
{
    const int known = laws->tabulated;
    if (count < known)
        return;
    for (laws->tabulated = 64; laws->tabulated <= count;)
        laws->tabulated *= 2;
    const Formulas *formulas = &laws->network->formulas;
    double *values = formulas_values(formulas), amounts[LANE_SPECIES] = {0};
    bool *seen = NEW(bool, formulas->count);
    for (LaneLookup *lookup = laws->lookups; lookup < laws->lookups + laws->lookup_count; lookup++) {
        const Program program = program_for(formulas, &lookup->node, 1, seen);
        lookup->table = reallocate(lookup->table, (size_t)laws->tabulated, sizeof(double));
        for (int i = known; i < laws->tabulated; i++) {
            amounts[lookup->species] = i;
            program_run(formulas, program, amounts, 0, values);
            lookup->table[i] = values[lookup->node];
            laws->may_be_negative |= lookup->table[i] < 0;
        }
        free(program.nodes);
    }
    free(seen);
    free(values);
}
