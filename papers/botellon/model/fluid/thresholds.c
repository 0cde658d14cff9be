#include "papers/botellon/model/fluid/thresholds.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

/* It is close if it is under this share of the amounts. A spiral about two thresholds takes about the inverse
 * of that many crossings to get there. */
static const double CLOSE = 1e-4;

/* A jump whose operands themselves only jump needs no watching. */
static void find_thresholds(Thresholds *thresholds)
{
    Flows *flows = thresholds->flows;
    const size_t count = flows->formulas.count;
    bool *in_law = NEW(bool, count), *in_trigger = NEW(bool, count), *continuous = NEW(bool, count);
    Interval *species = NEW(Interval, count);
    const Program triggers = network_program(flows->network, ALL_TRIGGERS);
    for (size_t i = 0; i < triggers.count; i++)
        in_trigger[triggers.nodes[i]] = true;
    for (size_t i = 0; i < flows->plain_program.count; i++)
        in_law[flows->plain_program.nodes[i]] = true;
    for (size_t i = 0; i < count; i++) {
        const Node *node = &flows->formulas.nodes[i];
        if (node->op < OP_ADD) {
            continuous[i] = node->op != OP_NUMBER;
            species[i] =
                node->op == OP_SPECIES ? (Interval){node->number, node->number} : (Interval){INFINITY, -1};
            continue;
        }
        const Interval left = species[node->left], right = species[node->right];
        species[i] = (Interval){fmin(left.low, right.low), fmax(left.high, right.high)};
        const bool continuous_operand = continuous[node->left] || continuous[node->right];
        continuous[i] = continuous_operand && !formula_jumps(node->op);
        flows->held[i] = node_is_threshold(node) && continuous_operand && (in_law[i] || in_trigger[i]);
        if (flows->held[i])
            APPEND(thresholds->items, thresholds->count,
                   (Threshold){(int)i, in_law[i], .species = species[i], .allowed = {NAN, NAN},
                               .depth = INFINITY, .effort = THRESHOLD_MOST_EFFORT});
    }
    void *const blocks[] = {in_law, in_trigger, continuous, species, triggers.nodes};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

Thresholds *thresholds_new(Flows *flows, const double *scales, double tolerance)
{
    Thresholds found = {.flows = flows, .scales = scales, .tolerance = tolerance};
    find_thresholds(&found);
    if (found.count == 0)
        return NULL;
    flows_plan(flows);
    int *operands = NEW(int, 2 * found.count);
    for (size_t t = 0; t < found.count; t++) {
        operands[2 * t] = threshold_node(&found, &found.items[t])->left;
        operands[2 * t + 1] = threshold_node(&found, &found.items[t])->right;
    }
    found.arguments = program_for(&flows->formulas, operands, 2 * found.count, flows->held);
    free(operands);
    found.adjoints = NEW(double, flows->formulas.count);
    found.bounds = formulas_bounds(&flows->formulas);
    found.amounts = NEW(double, flows->network->species_count);
    found.ranges = NEW(Interval, flows->network->species_count);
    return duplicate(&found, 1, sizeof found);
}

void thresholds_free(Thresholds *thresholds)
{
    if (!thresholds)
        return;
    void *const blocks[] = {thresholds->items,   thresholds->arguments.nodes, thresholds->adjoints,
                            thresholds->amounts, thresholds->bounds,          thresholds->ranges,
                            thresholds};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

double threshold_argument(const Thresholds *thresholds, const Threshold *threshold)
{
    const Node *node = threshold_node(thresholds, threshold);
    const double *values = thresholds->flows->values;
    return node_compares(node) ? values[node->left] - values[node->right] : values[node->left];
}

double threshold_unheld(const Thresholds *thresholds, const Threshold *threshold)
{
    const Node *node = threshold_node(thresholds, threshold);
    return formula_operate(node->op, thresholds->flows->values[node->left],
                           thresholds->flows->values[node->right]);
}

/* The arguments between which it has its present value. */
static Interval levels_of(const Thresholds *thresholds, const Threshold *threshold)
{
    const Op op = threshold_node(thresholds, threshold)->op;
    const double value = thresholds->flows->values[threshold->node];
    if (op == OP_FLOOR || op == OP_CEIL)
        return op == OP_FLOOR ? (Interval){value, value + 1} : (Interval){value - 1, value};
    return value > 0 ? (Interval){0, INFINITY} : (Interval){-INFINITY, 0};
}

double threshold_nearest_level(const Thresholds *thresholds, const Threshold *threshold)
{
    const Interval levels = levels_of(thresholds, threshold);
    const double argument = threshold_argument(thresholds, threshold);
    return argument - levels.low < levels.high - argument ? levels.low : levels.high;
}

double threshold_beside(const Thresholds *thresholds, const Threshold *threshold, double level, bool above)
{
    return formula_operate(threshold_node(thresholds, threshold)->op, level + (above ? 0.5 : -0.5), 0);
}

/* Rounding may leave the argument just on the wrong side. It may stay there, but not go farther. */
void threshold_hold(const Thresholds *thresholds, Threshold *threshold, double value)
{
    const Op op = threshold_node(thresholds, threshold)->op;
    thresholds->flows->values[threshold->node] = value;
    thresholds->bounds[threshold->node] = (Interval){value, value};
    Interval allowed = levels_of(thresholds, threshold);
    if (op == OP_FLOOR || op == OP_AT_LEAST)
        allowed.high = isinf(allowed.high) ? allowed.high : nextafter(allowed.high, -INFINITY);
    else
        allowed.low = isinf(allowed.low) ? allowed.low : nextafter(allowed.low, INFINITY);
    const double argument = threshold_argument(thresholds, threshold);
    threshold->allowed = isnan(argument) ? (Interval){NAN, NAN}
                                         : (Interval){fmin(allowed.low - threshold->band, argument),
                                                      fmax(allowed.high + threshold->band, argument)};
}

bool threshold_has_left(const Thresholds *thresholds, const Threshold *threshold)
{
    const double argument = threshold_argument(thresholds, threshold);
    if (isnan(argument) || isnan(threshold->allowed.low))
        return !isnan(argument) != !isnan(threshold->allowed.low);
    return argument < threshold->allowed.low || argument > threshold->allowed.high;
}

Program threshold_program(const Thresholds *thresholds, const Threshold *threshold)
{
    const Node *node = threshold_node(thresholds, threshold);
    return program_for(&thresholds->flows->formulas, (int[]){node->left, node->right}, 2,
                       thresholds->flows->held);
}

void threshold_normal(const Thresholds *thresholds, const Threshold *threshold, Program program,
                      Normal *gradient)
{
    const Formulas *formulas = &thresholds->flows->formulas;
    if (threshold) {
        const Node *node = threshold_node(thresholds, threshold);
        thresholds->adjoints[node->left] += 1;
        thresholds->adjoints[node->right] -= node_compares(node);
    }
    program_differentiate(formulas, program, thresholds->flows->values, thresholds->adjoints);
    *gradient = (Normal){reallocate(gradient->by_species, program.count + 1, sizeof(Weight))};
    for (size_t i = 0; i < program.count; i++) {
        const Node *node = &formulas->nodes[program.nodes[i]];
        double *adjoint = &thresholds->adjoints[program.nodes[i]];
        if (node->op == OP_SPECIES)
            gradient->by_species[gradient->count++] =
                (Weight){(int)node->number, isfinite(*adjoint) ? *adjoint : 0};
        else if (node->op == OP_TIME && isfinite(*adjoint))
            gradient->by_time = *adjoint;
        *adjoint = 0;
    }
}

static double noise_of(const Thresholds *thresholds, const Threshold *threshold, const double *amounts)
{
    const Program program = threshold_program(thresholds, threshold);
    Normal gradient = {0};
    threshold_normal(thresholds, threshold, program, &gradient);
    double sum = 0;
    for (size_t i = 0; i < gradient.count; i++) {
        const Weight term = gradient.by_species[i];
        sum += fabs(term.weight) * (thresholds->scales[term.species] + fabs(amounts[term.species]));
    }
    free(gradient.by_species);
    free(program.nodes);
    return thresholds->tolerance * sum;
}

/* A state that rests on a threshold crosses it again and again by rounding. The band puts an end to that. */
static void note_crossing(const Thresholds *thresholds, Threshold *threshold, double time,
                          const double *amounts)
{
    const double argument = threshold_argument(thresholds, threshold);
    const Interval levels = levels_of(thresholds, threshold);
    const bool rose = argument > threshold->allowed.high;
    const double level = rose ? levels.high : levels.low,
                 depth = level == threshold->level ? threshold->depth : INFINITY;
    threshold->noise = noise_of(thresholds, threshold, amounts);
    threshold->just_crossed =
        fabs(argument - (rose ? threshold->allowed.high : threshold->allowed.low)) <= 10 * threshold->noise;
    threshold->band = depth < 2 * threshold->noise ? threshold->noise : 0;
    threshold->shallow_crossings =
        depth < SHALLOW_EXCURSION * threshold->noise ? threshold->shallow_crossings + 1 : 0;
    const bool close = depth < fmax(CLOSE / thresholds->tolerance, 10) * threshold->noise;
    threshold->close_crossings = close ? threshold->close_crossings + 1 : 0;
    threshold->last_depth = depth;
    threshold->last_span = time - threshold->crossed_at;
    threshold->crossed_at = time;
    threshold->level = level;
    threshold->depth = 0;
}

/* One threshold may read another, so the program runs in pieces between them. */
void thresholds_settle(Thresholds *thresholds, double time, const double *amounts)
{
    const Flows *flows = thresholds->flows;
    Program piece = {thresholds->arguments.nodes};
    size_t left = thresholds->arguments.count;
    for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
         threshold++) {
        for (piece.count = 0; piece.count < left && piece.nodes[piece.count] < threshold->node;)
            piece.count++;
        program_run(&flows->formulas, piece, amounts, time, flows->values);
        piece.nodes += piece.count;
        left -= piece.count;
        if (threshold->sliding)
            continue;
        const bool unset = isnan(threshold->allowed.low),
                   crossed = !unset && threshold_has_left(thresholds, threshold);
        if (crossed && threshold->in_law)
            note_crossing(thresholds, threshold, time, amounts);
        threshold_hold(thresholds, threshold,
                       unset || crossed ? threshold_unheld(thresholds, threshold)
                                        : flows->values[threshold->node]);
    }
}

void thresholds_stay(Thresholds *thresholds, double time, const double *amounts)
{
    const Flows *flows = thresholds->flows;
    program_run(&flows->formulas, thresholds->arguments, amounts, time, flows->values);
    for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
         threshold++)
        threshold_hold(thresholds, threshold, flows->values[threshold->node]);
}
