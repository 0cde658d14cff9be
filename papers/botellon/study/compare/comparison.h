/* The five methods on one network, each against a reference: the master equation where it fits, and otherwise
 * an ensemble of exact runs. */
#ifndef THRONG_BOTELLON_COMPARISON_H
#define THRONG_BOTELLON_COMPARISON_H

#include "papers/botellon/study/compare/gap.h"
#include "papers/botellon/study/compare/split.h"

typedef struct {
    Grid grid;
    double tolerance; /* of a mean, in an ErrorNorm's unit */
    double budget;    /* seconds by the clock. With INFINITY only the timings differ from run to run. */
    uint64_t seed, stream;
    size_t most_states;
    double most_events; /* an ensemble stops growing after so many; 0 for no limit */
    bool verdict_only;  /* stop once the fluid's error is below the tolerance, or roughly known; only time TAU
                         */
} ComparisonPlan;

typedef struct {
    Ensemble *solution; /* NULL if the method gave none, and then `why` says why */
    Fault why;
    bool out_of_time;
    double seconds;         /* of the processor, for the whole solution */
    double alone, together; /* seconds for a run: among few, and among the most that were made at once */
    Gap mean, deviation;
} Entry;

typedef struct {
    const Network *network;
    ComparisonPlan plan;
    Entry entries[METHODS];
    Method reference; /* EXACT or SSA, or FLUID if neither gave a solution */
    ErrorNorm norm;
    Split split; /* of the runs at `split_cell` */
    size_t split_cell;
} Comparison;

/* It shows its progress through the budget. */
Comparison *comparison_run(const Network *network, ComparisonPlan plan);
void comparison_free(Comparison *comparison);

#endif
