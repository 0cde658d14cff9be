/* The lattice's options, and how a run of it is laid out. */
#ifndef THRONG_DARK_LATTICE_SETUP_H
#define THRONG_DARK_LATTICE_SETUP_H

#include "common/options.h"
#include "papers/dark/model/lattice/lattice.h"

/* In steps. With the most walkers, the exits of such a run still fit 64 bits. */
#define LONGEST_RUN INT64_C(10000000000)

typedef struct {
    LatticeModel model;
    int64_t burn_in, steps;
    int replicas;
} LatticePoint;

/* Where the first bunch is slow to form, so that no single run shows its own error. At L = 101 these
 * are N = 1123 to 2550, for T of 50 or more. */
bool lattice_near_collapse(LatticeModel model);

/* Whether the crowd gathers in bunches, which take some 1e5 steps to settle: from T = 30 and N = 1123 on. */
bool lattice_forms_bunches(LatticeModel model);

/* Streams are keyed by the model, so a point's result does not depend on what else is run. */
typedef struct {
    uint64_t point, first;
} LatticeKey;
LatticeKey lattice_key(LatticeModel model);

/* A replica outside any runs, with the stream that it would have in them. */
Lattice *lattice_replica(LatticeModel model, uint64_t seed, int replica);

/* The time of one step, in updates of a walker in a dense crowd. */
double lattice_step_cost(LatticeModel model);

#define LATTICE_COLUMNS "threshold,walkers,steps,replicas,flux,flux_error,gain,gain_error"

/* The side, and the two parts that T plays in the rule, which the controls set apart. */
typedef struct {
    int side;
    int attract_up_to; /* -1 for T */
    int exit_weight;   /* 0 for T + 1 */
} LatticeRules;

LatticeRules lattice_rules_options(Options *options, int most_side);
bool lattice_rules_are_the_papers(LatticeRules rules);
LatticeModel lattice_model_of(LatticeRules rules, int walkers, int threshold);

/* Asks for the option --side, with the paper's 101 as its default. */
int lattice_side_option(Options *options, int most);

/* These end the program on an even side, and on a list that holds a fraction. */
void lattice_require_odd(int side);
void lattice_require_whole(Numbers numbers, const char *option);

#endif
