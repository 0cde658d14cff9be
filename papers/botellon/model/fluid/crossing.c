#include "papers/botellon/model/fluid/crossing.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

/* Bounds on H(X - Y) stay in doubt while X and Y move together. Such a threshold gets ever less effort, and
 * is then looked at only at the ends of the pieces. */
enum { LEAST_EFFORT = 8, FINEST_PIECE = 30, MOST_BISECTIONS = 80 };

static void run_at(const Thresholds *thresholds, Program program, const Interpolant *curve, double part)
{
    const Formulas *formulas = &thresholds->flows->formulas;
    for (size_t i = 0; i < program.count; i++) {
        const Node *node = &formulas->nodes[program.nodes[i]];
        if (node->op == OP_SPECIES)
            thresholds->amounts[(int)node->number] = interpolant_value(curve, (size_t)node->number, part);
    }
    program_run(formulas, program, thresholds->amounts, interpolant_time(curve, part),
                thresholds->flows->values);
}

static void bound_over(const Thresholds *thresholds, Program program, const Interpolant *curve,
                       Interval parts)
{
    const Formulas *formulas = &thresholds->flows->formulas;
    for (size_t i = 0; i < program.count; i++) {
        const Node *node = &formulas->nodes[program.nodes[i]];
        if (node->op == OP_SPECIES)
            thresholds->ranges[(int)node->number] = interpolant_range(curve, (size_t)node->number, parts);
    }
    program_bound(formulas, program, thresholds->ranges,
                  (Interval){interpolant_time(curve, parts.low), interpolant_time(curve, parts.high)},
                  thresholds->bounds);
}

static bool may_leave(const Thresholds *thresholds, const Threshold *threshold)
{
    const Node *node = threshold_node(thresholds, threshold);
    const Interval left = thresholds->bounds[node->left],
                   right = node_compares(node) ? thresholds->bounds[node->right] : (Interval){0, 0};
    return !(left.low - right.high >= threshold->allowed.low &&
             left.high - right.low <= threshold->allowed.high);
}

typedef struct {
    const Thresholds *thresholds;
    const Threshold *threshold;
    const Interpolant *curve;
    Program program;
    int effort_left;
} Search;

static bool has_left_at(const Search *search, double part)
{
    run_at(search->thresholds, search->program, search->curve, part);
    return threshold_has_left(search->thresholds, search->threshold);
}

static double bisect(const Search *search, Interval parts)
{
    for (int i = 0; i < MOST_BISECTIONS; i++) {
        const double middle = parts.low + (parts.high - parts.low) / 2;
        if (middle <= parts.low || middle >= parts.high)
            break;
        *(has_left_at(search, middle) ? &parts.high : &parts.low) = middle;
    }
    return parts.high;
}

static double first_within(Search *search, Interval parts, int halvings)
{
    if (search->effort_left-- <= 0 || halvings == FINEST_PIECE)
        return has_left_at(search, parts.high) ? bisect(search, parts) : INFINITY;
    bound_over(search->thresholds, search->program, search->curve, parts);
    if (!may_leave(search->thresholds, search->threshold))
        return INFINITY;
    const double middle = parts.low + (parts.high - parts.low) / 2,
                 early = first_within(search, (Interval){parts.low, middle}, halvings + 1);
    return isfinite(early) ? early : first_within(search, (Interval){middle, parts.high}, halvings + 1);
}

static void note_depths(const Thresholds *thresholds, const Interpolant *curve, double part)
{
    run_at(thresholds, thresholds->arguments, curve, part);
    for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
         threshold++)
        threshold->depth =
            fmax(threshold->depth, fabs(threshold_argument(thresholds, threshold) - threshold->level));
}

double thresholds_first_crossing(Thresholds *thresholds, const Interpolant *curve)
{
    bound_over(thresholds, thresholds->arguments, curve, (Interval){0, 1});
    Threshold **suspects = NULL;
    size_t count = 0;
    for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
         threshold++)
        if (!threshold->sliding && may_leave(thresholds, threshold))
            APPEND(suspects, count, threshold);
    double first = INFINITY;
    for (size_t i = 0; i < count; i++) {
        Threshold *threshold = suspects[i];
        Search search = {thresholds, threshold, curve, threshold_program(thresholds, threshold),
                         threshold->effort};
        const double crossing = first_within(&search, (Interval){0, fmin(first, 1)}, 0);
        threshold->effort = search.effort_left > 0 || isfinite(crossing)
                                ? THRESHOLD_MOST_EFFORT
                                : threshold->effort / 2 + LEAST_EFFORT / 2;
        first = fmin(first, crossing);
        free(search.program.nodes);
    }
    free(suspects);
    note_depths(thresholds, curve, fmin(first, 1) / 2);
    if (isinf(first)) {
        note_depths(thresholds, curve, 1);
        for (Threshold *threshold = thresholds->items; threshold < thresholds->items + thresholds->count;
             threshold++) {
            threshold->band = threshold->depth < SHALLOW_EXCURSION * threshold->noise ? threshold->band : 0;
            if (!threshold->sliding && !threshold_has_left(thresholds, threshold))
                threshold_hold(thresholds, threshold, thresholds->flows->values[threshold->node]);
        }
    }
    return first;
}
