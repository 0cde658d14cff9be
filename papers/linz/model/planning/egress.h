/* One evacuation under the planning rules.
 *
 * A cell is a short queue. It has room for PLANNING_DENSITY people a square metre, and lets them through at
 * PLANNING_FLOW metres of progress a second for each square metre. So a street of any direction passes that
 * flow times its width, and at a density d people walk at PLANNING_FLOW / d, unless their free speed is less.
 * Someone who finds no room ahead costs nothing until there is, so the work is the number of steps taken. */
#ifndef THRONG_LINZ_EGRESS_H
#define THRONG_LINZ_EGRESS_H

#include "papers/linz/model/planning/traffic.h"

typedef struct {
    const Layout *layout;
    Journey *journeys; /* in the order of their starts, which numbers the people */
    int people;
    int second; /* those completed */
    int64_t inside, stranded, steps;
    const int64_t *saved; /* by each exit */
    Traffic *traffic;
} Egress;

/* As few to a cell as can be: all cells get the same, and the rest go to distinct cells drawn at random. */
void journeys_start_evenly(const Streets *streets, Journey *journeys, int people, Random *random);

/* Takes over the journeys, of which `start` and `sets_off` are set. Many may start on one cell: they wait
 * indoors until it has room. The layout must outlive the run. */
Egress *egress_open(const Layout *layout, Journey *journeys, int people, Random random);
void egress_close(Egress *egress);

/* Runs one second, up to LONGEST_RUN in all. */
void egress_step(Egress *egress);

/* Whether all who can leave have left. */
static inline bool egress_is_over(const Egress *egress)
{
    return egress->inside == egress->stranded;
}

/* About the memory of a run, beyond its layout's. */
double egress_bytes(const PlanningSetup *setup, double cells, int people);

/* Calls `visit` for everybody who is inside. */
typedef void EgressVisit(const Walker *walker, bool queueing, void *context);
void egress_visit(const Egress *egress, EgressVisit *visit, void *context);

/* For each person inside, by number: the exit that the person heads for or would, or NO_EXIT. Free it. */
uint8_t *egress_choices(const Egress *egress);

/* For how long so far the cell has been full, with somebody waiting to enter it. */
double egress_congested_seconds(const Egress *egress, Slot slot);

/* Whether each person is either safe or in one place, and each cell's count is that of the people on it. */
bool egress_audit(const Egress *egress, Fault *fault);

#endif
