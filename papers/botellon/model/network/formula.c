#include "papers/botellon/model/network/formula.h"

#include "common/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static double falling_power(double x, double n)
{
    double product = 1;
    for (int i = 0; i < (int)n && product != 0 && isfinite(product); i++)
        product *= x - i;
    return product;
}

static double (*const FUNCTIONS[OP_COUNT])(double) = {
    [OP_LOG10] = log10, [OP_SIN] = sin,     [OP_COS] = cos,     [OP_TAN] = tan,
    [OP_ASIN] = asin,   [OP_ACOS] = acos,   [OP_ATAN] = atan,   [OP_SINH] = sinh,
    [OP_COSH] = cosh,   [OP_ASINH] = asinh, [OP_ACOSH] = acosh, [OP_ATANH] = atanh};

static inline double operate(Op op, double left, double right)
{
    switch (op) {
    case OP_ADD:
        return left + right;
    case OP_SUBTRACT:
        return left - right;
    case OP_MULTIPLY:
        return left * right;
    case OP_DIVIDE:
        return left / right;
    case OP_POWER:
        return pow(left, right);
    case OP_FALLING:
        return left < right ? 0 : falling_power(left, right);
    case OP_WHEN:
        return isnan(left) ? left : left != 0 ? right : 0;
    case OP_ABOVE:
        return left > right;
    case OP_AT_LEAST:
        return left >= right;
    case OP_NEGATE:
        return -left;
    case OP_LOG:
        return log(left);
    case OP_EXP:
        return exp(left);
    case OP_TANH:
        return tanh(left);
    case OP_SQRT:
        return sqrt(left);
    case OP_FLOOR:
        return floor(left);
    case OP_CEIL:
        return ceil(left);
    case OP_STEP:
        return isnan(left) ? left : left > 0;
    case OP_FACTORIAL:
        return left == floor(left) ? round(tgamma(left + 1)) : tgamma(left + 1);
    default:
        return FUNCTIONS[op] ? FUNCTIONS[op](left) : NAN;
    }
}

double formula_operate(Op op, double left, double right)
{
    return operate(op, left, right);
}

static double central_difference(Op op, double left, double right)
{
    const double step = 1e-5 * (1 + fabs(left));
    return (operate(op, left + step, right) - operate(op, left - step, right)) / (2 * step);
}

static double derivative(Op op, double x, double value)
{
    switch (op) {
    case OP_NEGATE:
        return -1;
    case OP_LOG:
        return 1 / x;
    case OP_EXP:
        return value;
    case OP_TANH:
        return 1 - value * value;
    case OP_SQRT:
        return 0.5 / value;
    case OP_LOG10:
        return 1 / (x * M_LN10);
    case OP_SIN:
        return cos(x);
    case OP_COS:
        return -sin(x);
    case OP_TAN:
        return 1 + value * value;
    case OP_ASIN:
        return 1 / sqrt(1 - x * x);
    case OP_ACOS:
        return -1 / sqrt(1 - x * x);
    case OP_ATAN:
        return 1 / (1 + x * x);
    case OP_SINH:
        return cosh(x);
    case OP_COSH:
        return sinh(x);
    case OP_ASINH:
        return 1 / sqrt(x * x + 1);
    case OP_ACOSH:
        return 1 / sqrt(x * x - 1);
    case OP_ATANH:
        return 1 / (1 - x * x);
    case OP_FACTORIAL:
        return central_difference(op, x, x);
    default:
        return 0;
    }
}

Partials formula_partials(Op op, double left, double right, double value)
{
    switch (op) {
    case OP_ADD:
        return (Partials){1, 1};
    case OP_SUBTRACT:
        return (Partials){1, -1};
    case OP_MULTIPLY:
        return (Partials){right, left};
    case OP_DIVIDE:
        return (Partials){1 / right, -value / right};
    case OP_POWER:
        return (Partials){right == 0 ? 0 : right * pow(left, right - 1), left > 0 ? value * log(left) : 0};
    case OP_FALLING: {
        double sum = 0;
        for (int i = 0; i < (int)right && value != 0; i++)
            sum += value / (left - i);
        return (Partials){sum, 0};
    }
    case OP_WHEN:
        return (Partials){0, left != 0};
    default:
        return (Partials){derivative(op, left, value), 0};
    }
}

const char *formula_function_name(Op op)
{
    static const char *const names[OP_COUNT] = {
        [OP_LOG] = "log",     [OP_EXP] = "exp",     [OP_TANH] = "tanh",
        [OP_SQRT] = "sqrt",   [OP_FLOOR] = "floor", [OP_CEIL] = "ceil",
        [OP_STEP] = "H",      [OP_WHEN] = "when",   [OP_FACTORIAL] = "factorial",
        [OP_LOG10] = "log10", [OP_SIN] = "sin",     [OP_COS] = "cos",
        [OP_TAN] = "tan",     [OP_ASIN] = "asin",   [OP_ACOS] = "acos",
        [OP_ATAN] = "atan",   [OP_SINH] = "sinh",   [OP_COSH] = "cosh",
        [OP_ASINH] = "asinh", [OP_ACOSH] = "acosh", [OP_ATANH] = "atanh"};
    return names[op];
}

static int *slot_for(const Formulas *formulas, const Node *node)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = 0;
    memcpy(&hash, &node->number, sizeof hash);
    hash = ((hash ^ hash >> 32) + node->op) * odd + (uint32_t)node->left;
    hash = ((hash ^ hash >> 32) * odd + (uint32_t)node->right) * odd;
    for (size_t i = hash ^ (hash >> 32);; i++) {
        int *slot = &formulas->slots[i & (formulas->slot_count - 1)];
        if (!*slot)
            return slot;
        const Node *other = &formulas->nodes[*slot - 1];
        if (other->op == node->op && other->left == node->left && other->right == node->right &&
            (other->number == node->number || (isnan(other->number) && isnan(node->number))))
            return slot;
    }
}

static int intern(Formulas *formulas, Node node)
{
    if (2 * formulas->count >= formulas->slot_count) {
        free(formulas->slots);
        formulas->slot_count = formulas->slot_count ? 4 * formulas->slot_count : 256;
        formulas->slots = NEW(int, formulas->slot_count);
        for (size_t i = 0; i < formulas->count; i++)
            *slot_for(formulas, &formulas->nodes[i]) = (int)i + 1;
    }
    int *slot = slot_for(formulas, &node);
    if (!*slot) {
        APPEND(formulas->nodes, formulas->count, node);
        *slot = (int)formulas->count;
    }
    return *slot - 1;
}

int formula_number(Formulas *formulas, double number)
{
    return intern(formulas, (Node){OP_NUMBER, -1, -1, .number = number});
}

int formula_species(Formulas *formulas, int species)
{
    return intern(formulas, (Node){OP_SPECIES, -1, -1, .number = species, .reads_species = true});
}

int formula_name(Formulas *formulas, int column, int value)
{
    const Node like = formulas->nodes[value];
    return intern(formulas, (Node){OP_SPECIES, -1, -1, column, .reads_time = like.reads_time,
                                   .reads_species = like.reads_species});
}

int formula_time(Formulas *formulas)
{
    return intern(formulas, (Node){OP_TIME, -1, -1, .reads_time = true});
}

int formula_apply(Formulas *formulas, Op op, int left, int right)
{
    if (op >= OP_NEGATE)
        right = left;
    const Node a = formulas->nodes[left], b = formulas->nodes[right];
    if (a.op == OP_NUMBER && b.op == OP_NUMBER)
        return formula_number(formulas, operate(op, a.number, b.number));
    if (op == OP_WHEN && a.op == OP_NUMBER && !isnan(a.number))
        return a.number != 0 ? right : left;
    return intern(formulas, (Node){op, left, right, .depth = 1 + (a.depth > b.depth ? a.depth : b.depth),
                                   .reads_time = a.reads_time || b.reads_time,
                                   .reads_species = a.reads_species || b.reads_species});
}

int formula_without_factor(const Formulas *formulas, int formula, double *factor)
{
    for (*factor = 1;;) {
        const Node *node = &formulas->nodes[formula];
        if (node->op != OP_MULTIPLY && node->op != OP_DIVIDE)
            return formula;
        const bool on_left = node->op == OP_MULTIPLY && formulas->nodes[node->left].op == OP_NUMBER;
        const Node *constant = &formulas->nodes[on_left ? node->left : node->right];
        const double next = node->op == OP_DIVIDE ? *factor / constant->number : *factor * constant->number;
        if (constant->op != OP_NUMBER || !(next > 1e-100 && next < 1e100))
            return formula;
        *factor = next;
        formula = on_left ? node->right : node->left;
    }
}

Formulas formulas_copy(const Formulas *formulas)
{
    Formulas copy = {0};
    for (size_t i = 0; i < formulas->count; i++)
        APPEND(copy.nodes, copy.count, formulas->nodes[i]);
    if (formulas->slots) {
        copy.slots = duplicate(formulas->slots, formulas->slot_count, sizeof(int));
        copy.slot_count = formulas->slot_count;
    }
    return copy;
}

void formulas_free(Formulas *formulas)
{
    free(formulas->nodes);
    free(formulas->slots);
}

double *formulas_values(const Formulas *formulas)
{
    double *values = NEW(double, formulas->count);
    for (size_t i = 0; i < formulas->count; i++)
        values[i] = formulas->nodes[i].number;
    return values;
}

static void visit(const Formulas *formulas, Program *program, int node, bool *seen)
{
    if (node >= 0 && !seen[node] && formulas->nodes[node].op != OP_NUMBER) {
        seen[node] = true;
        APPEND(program->nodes, program->count, node);
    }
}

static int ascending(const void *left, const void *right)
{
    return *(const int *)left - *(const int *)right;
}

Program program_for(const Formulas *formulas, const int *roots, size_t count, bool *seen)
{
    Program program = {0};
    for (size_t i = 0; i < count; i++)
        visit(formulas, &program, roots[i], seen);
    for (size_t i = 0; i < program.count; i++) {
        const Node *node = &formulas->nodes[program.nodes[i]];
        visit(formulas, &program, node->left, seen);
        visit(formulas, &program, node->right, seen);
    }
    for (size_t i = 0; i < program.count; i++)
        seen[program.nodes[i]] = false;
    if (program.nodes)
        qsort(program.nodes, program.count, sizeof(int), ascending);
    return program;
}

void program_run(const Formulas *formulas, Program program, const double *amounts, double time,
                 double *values)
{
    for (size_t i = 0; i < program.count; i++) {
        const int at = program.nodes[i];
        const Node *node = &formulas->nodes[at];
        if (node->op >= OP_ADD)
            values[at] = operate(node->op, values[node->left], values[node->right]);
        else
            values[at] = node->op == OP_SPECIES ? amounts[(int)node->number] : time;
    }
}

void program_differentiate(const Formulas *formulas, Program program, const double *values, double *adjoints)
{
    for (size_t i = program.count; i-- > 0;) {
        const int at = program.nodes[i];
        const Node *node = &formulas->nodes[at];
        const double weight = adjoints[at];
        if (node->op < OP_ADD || weight == 0)
            continue;
        const Partials partials =
            formula_partials(node->op, values[node->left], values[node->right], values[at]);
        adjoints[node->left] += weight * partials.by_left;
        adjoints[node->right] += weight * partials.by_right;
        adjoints[at] = 0;
    }
}
