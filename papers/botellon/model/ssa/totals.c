#include "papers/botellon/model/ssa/totals.h"

#include "common/memory.h"
#include "papers/botellon/model/network/gradient.h"

#include <math.h>
#include <stdlib.h>

/* A sum is a total from so many terms and readers on, and a species from so many readers and initial count.
 */
enum { FEWEST_TERMS = 4, FEWEST_READERS = 8, CROWD = 32 };

static int capped_sum(int a, int b)
{
    return a + b < CROWD ? a + b : CROWD;
}

static bool is_total(const Simulator *simulator, const Node *node, int terms, int readers)
{
    if (node->op == OP_SPECIES)
        return readers >= CROWD && (size_t)node->number < simulator->counted &&
               simulator->network->initial[(size_t)node->number] >= CROWD;
    return (node->op == OP_ADD || node->op == OP_SUBTRACT) && !node->reads_time && terms >= FEWEST_TERMS &&
           readers >= FEWEST_READERS;
}

/* From the rates downwards, so that the partial sums of a total do not become totals too. */
static void choose_nodes(Simulator *simulator, int *total_of)
{
    const Formulas *formulas = &simulator->network->formulas;
    int *terms = NEW(int, formulas->count), *readers = NEW(int, formulas->count);
    for (size_t i = 0; i < formulas->count; i++) {
        const Node *node = &formulas->nodes[i];
        terms[i] = node->op < OP_ADD
                       ? node->op == OP_SPECIES
                       : capped_sum(terms[node->left], node->op < OP_NEGATE ? terms[node->right] : 0);
    }
    for (size_t c = 0; c < simulator->channel_count; c++)
        readers[simulator->channels[c].formula] = 1;
    for (size_t i = formulas->count; i-- > 0;) {
        const Node *node = &formulas->nodes[i];
        if (is_total(simulator, node, terms[i], readers[i])) {
            APPEND(simulator->totals, simulator->total_count, (Total){.node = (int)i});
            total_of[i] = (int)simulator->total_count;
        } else if (node->op >= OP_ADD) {
            readers[node->left] = capped_sum(readers[node->left], readers[i]);
            if (node->right != node->left)
                readers[node->right] = capped_sum(readers[node->right], readers[i]);
        }
    }
    free(readers);
    free(terms);
}

static bool is_linear(const Formulas *formulas, Program program)
{
    for (size_t i = 0; i < program.count; i++) {
        const Node *node = &formulas->nodes[program.nodes[i]];
        if (node->op == OP_SPECIES || node->op == OP_ADD || node->op == OP_SUBTRACT || node->op == OP_NEGATE)
            continue;
        const bool by_number = formulas->nodes[node->right].op == OP_NUMBER,
                   of_number = formulas->nodes[node->left].op == OP_NUMBER;
        if (!(node->op == OP_MULTIPLY ? by_number || of_number : node->op == OP_DIVIDE && by_number))
            return false;
    }
    return true;
}

/* What one more of a species does to each total that reads it. */
typedef struct {
    Shift *shifts;
    size_t count;
} Slopes;

static size_t describe_total(Simulator *simulator, size_t index, Slopes *slopes, bool *seen, double *scratch)
{
    const Formulas *formulas = &simulator->network->formulas;
    Total *total = &simulator->totals[index];
    const Gradient gradient = gradient_new(formulas, total->node, seen);
    const bool linear = is_linear(formulas, gradient.program);
    gradient_update(&gradient, formulas, simulator->values, scratch);
    for (size_t i = 0; i < gradient.count; i++) {
        Slopes *own = &slopes[gradient.species[i]];
        APPEND(own->shifts, own->count, (Shift){(int)index, linear ? gradient.slopes[i] : NAN});
        if ((size_t)gradient.species[i] < simulator->counted)
            APPEND(total->inputs, total->input_count, gradient.species[i]);
    }
    total->program = (Program){duplicate(gradient.program.nodes, gradient.program.count, sizeof(int)),
                               gradient.program.count};
    gradient_free(&gradient);
    return total->program.count;
}

/* A move that leaves a total as it is, as a transport does the population, gets no shift for it. */
static size_t list_shifts(Simulator *simulator, const Reaction *reaction, const Slopes *slopes, double *sums)
{
    const Change *const end = reaction->changes + reaction->change_count;
    size_t work = 0;
    for (const Change *c = reaction->changes; c < end; c++)
        for (size_t i = 0; i < slopes[c->species].count; i++, work++)
            sums[slopes[c->species].shifts[i].total] += c->by * slopes[c->species].shifts[i].by;
    for (const Change *c = reaction->changes; c < end; c++)
        for (size_t i = 0; i < slopes[c->species].count; i++) {
            const int total = slopes[c->species].shifts[i].total;
            if (sums[total] != 0)
                APPEND(simulator->shifts, simulator->shift_count, (Shift){total, sums[total]});
            sums[total] = 0;
        }
    return work;
}

bool totals_find(Simulator *simulator, int *total_of, size_t most_work)
{
    const Network *network = simulator->network;
    choose_nodes(simulator, total_of);
    if (simulator->total_count == 0)
        return true;
    Slopes *slopes = NEW(Slopes, network->species_count);
    bool *seen = NEW(bool, network->formulas.count);
    double *scratch = NEW(double, network->formulas.count), *sums = NEW(double, simulator->total_count);
    size_t work = 0;
    for (size_t t = 0; t < simulator->total_count && work <= most_work; t++)
        work += describe_total(simulator, t, slopes, seen, scratch);
    simulator->first_shifts = NEW(uint32_t, network->reaction_count + 1);
    for (size_t m = 0; m < network->reaction_count && work <= most_work; m++) {
        work += list_shifts(simulator, &network->reactions[simulator->moves[m].reaction], slopes, sums);
        simulator->first_shifts[m + 1] = (uint32_t)simulator->shift_count;
    }
    for (size_t i = 0; i < network->species_count; i++)
        free(slopes[i].shifts);
    free(sums);
    free(scratch);
    free(seen);
    free(slopes);
    return work <= most_work;
}

void total_evaluate(Simulator *simulator, const Total *total)
{
    copy_counts(simulator, total->inputs, total->input_count);
    program_run(&simulator->network->formulas, total->program, simulator->amounts, 0, simulator->values);
}
