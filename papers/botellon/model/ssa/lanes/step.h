/* The state of all lanes, and the kernels that draw one step of them. */
#ifndef THRONG_BOTELLON_LANES_STEP_H
#define THRONG_BOTELLON_LANES_STEP_H

#include "papers/botellon/model/ssa/lanes/laws.h"
#include "papers/botellon/model/ssa/plan.h"

#include <stdalign.h>

/* Arrays have a place for each lane. */
typedef struct {
    alignas(64) uint64_t random[4][SSA_LANES];
    double time[SSA_LANES], due[SSA_LANES]; /* of the last event, and of the one just drawn */
    double next_record[SSA_LANES];
    int64_t reaction[SSA_LANES];            /* the one drawn; the number of reactions stands for none */
    uint64_t bit[SSA_LANES];                /* 1 << lane, or 0 for an idle lane */
    double sums[LANE_REACTIONS][SSA_LANES]; /* of the rates up to each reaction */
    double values[LANE_SLOTS][SSA_LANES];
    LaneCounts counts[LANE_SPECIES / COUNTS_IN_VECTOR][SSA_LANES];
} Lanes;

/* Draws the time and the reaction of each lane's next event, and changes no count. Returns the bits of the
 * lanes that pass their next record, or whose event is due at NaN, which means that a rate is negative, huge
 * or undefined. All three give the same bytes. */
typedef uint32_t LanesDraw(Lanes *lanes, const LaneLaws *laws);
LanesDraw VECTOR_PATHS(lanes_draw);

#endif
