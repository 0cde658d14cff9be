/* Rate laws as a graph of arithmetic. Equal subexpressions are one node, so the eight laws of the ring cost
 * four powers, and constants are folded as the graph is built. */
#ifndef THRONG_BOTELLON_FORMULA_H
#define THRONG_BOTELLON_FORMULA_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    OP_NUMBER,
    OP_SPECIES,
    OP_TIME,
    OP_ADD, /* two operands from here */
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_FALLING, /* x (x - 1) ... (x - n + 1) */
    OP_WHEN,    /* the right operand if the left is not 0, else 0, even where the right is undefined */
    OP_ABOVE,   /* 1 if left > right, else 0 */
    OP_AT_LEAST,
    OP_NEGATE, /* one operand from here */
    OP_LOG,
    OP_EXP,
    OP_TANH,
    OP_SQRT,
    OP_LOG10,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_SINH,
    OP_COSH,
    OP_ASINH,
    OP_ACOSH,
    OP_ATANH,
    OP_FACTORIAL, /* the gamma function of x + 1 */
    OP_FLOOR,
    OP_CEIL,
    OP_STEP,
    OP_COUNT
} Op;

/* Whether its value is constant between jumps. The condition of an OP_WHEN is made of such nodes. */
static inline bool formula_jumps(Op op)
{
    return op >= OP_FLOOR || op == OP_ABOVE || op == OP_AT_LEAST;
}

typedef struct {
    Op op;
    int left, right; /* earlier nodes, or -1 */
    double number;   /* a constant's value, or a species' index */
    int depth;
    bool reads_time, reads_species;
} Node;

/* Whether it jumps as the state changes, as H(X - 5) does. */
static inline bool node_is_threshold(const Node *node)
{
    return formula_jumps(node->op) && node->reads_species;
}

typedef struct {
    Node *nodes;
    size_t count;
    int *slots; /* a hash table of node + 1 */
    size_t slot_count;
} Formulas;

/* Each returns the index of a node. */
int formula_number(Formulas *formulas, double number);
int formula_species(Formulas *formulas, int species);
int formula_name(Formulas *formulas, int column, int value); /* as a species, but reads what `value` does */
int formula_time(Formulas *formulas);
int formula_apply(Formulas *formulas, Op op, int left, int right);
Formulas formulas_copy(const Formulas *formulas);
void formulas_free(Formulas *formulas);

/* The node that remains when positive constant factors are taken off a formula, and their product. */
int formula_without_factor(const Formulas *formulas, int formula, double *factor);

/* The name of a function, or NULL for another kind of node. */
const char *formula_function_name(Op op);

/* A value for every node, with the constants filled in. Free it. */
double *formulas_values(const Formulas *formulas);

/* The nodes that some roots need, operands first and constants left out. */
typedef struct {
    int *nodes;
    size_t count;
} Program;

/* `seen` has a false for every node, before and after. Free the result's `nodes`. */
Program program_for(const Formulas *formulas, const int *roots, size_t count, bool *seen);

/* Sets values[node] for each node of the program. `values` comes from formulas_values. */
void program_run(const Formulas *formulas, Program program, const double *amounts, double time,
                 double *values);

/* The chain rule, backwards through a program that has run. `adjoints` starts with a weight on some of its
 * nodes and 0 on the others. It ends with that weighted sum's derivative by each species, by the time and by
 * each operand outside the program added to their nodes, and with 0 on the program's operations. */
void program_differentiate(const Formulas *formulas, Program program, const double *values, double *adjoints);

double formula_operate(Op op, double left, double right);

/* An operation's derivatives by its two operands, where it has the given value. They are 0 for one that
 * jumps, and the second is 0 if there is one operand. */
typedef struct {
    double by_left, by_right;
} Partials;

Partials formula_partials(Op op, double left, double right, double value);

#endif
