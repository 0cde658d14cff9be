/* The places where a law or a trigger jumps with the state, as H(50 - Q) does. Each is held at its value
 * through a step, so that the equations are smooth. crossing.h then finds where it must change. */
#ifndef THRONG_BOTELLON_THRESHOLDS_H
#define THRONG_BOTELLON_THRESHOLDS_H

#include "papers/botellon/model/fluid/flows.h"
#include "papers/botellon/model/network/interval.h"

enum {
    THRESHOLD_MOST_EFFORT = 512,
    SHALLOW_EXCURSION = 1000 /* one of under so many times the noise is shallow */
};

/* Its argument is that of the function, or the difference of the two sides of a comparison. */
typedef struct {
    int node;
    bool in_law, sliding;
    Interval species; /* the first and last that it reads */
    Interval allowed; /* its argument may move in here without a crossing */
    double band;      /* how far past its level a crossing must go, after ones that were mere noise */
    double depth;     /* the farthest that it has been from `level` since it crossed that */
    int effort;       /* for the search in one step */

    /* Its last crossing. */
    bool just_crossed;
    double level, crossed_at;
    double noise;                 /* what the tolerance leaves open of the argument */
    double last_depth, last_span; /* of the excursion that ended there */
    int shallow_crossings;        /* in a row */
    int close_crossings;          /* likewise, by the wider measure that an intersection asks for */
} Threshold;

typedef struct {
    int species;
    double weight;
} Weight;

/* The gradient of a threshold's argument, which is normal to its surface in the space of states and time. */
typedef struct {
    Weight *by_species;
    size_t count;
    double by_time;
} Normal;

typedef struct {
    Flows *flows;
    Threshold *items; /* in the order of their nodes */
    size_t count;
    Program arguments;
    const double *scales;
    double tolerance;
    double *adjoints, *amounts;
    Interval *bounds, *ranges;
} Thresholds;

/* NULL if the network has none. The tolerance on a species is `tolerance` times its scale and its amount. */
Thresholds *thresholds_new(Flows *flows, const double *scales, double tolerance);
void thresholds_free(Thresholds *thresholds);

static inline const Node *threshold_node(const Thresholds *thresholds, const Threshold *threshold)
{
    return &thresholds->flows->formulas.nodes[threshold->node];
}

/* Whether a threshold's node has two sides, or is a function of one argument. */
static inline bool node_compares(const Node *node)
{
    return node->op < OP_NEGATE;
}

/* Whether its argument is out of the allowed range. To become undefined, or defined again, is also to leave.
 */
bool threshold_has_left(const Thresholds *thresholds, const Threshold *threshold);

/* Gives each threshold that this state has left its new value, and leaves the arguments in the flows' values.
 */
void thresholds_settle(Thresholds *thresholds, double time, const double *amounts);

/* The same without new values, after the state was moved by no more than the tolerance. */
void thresholds_stay(Thresholds *thresholds, double time, const double *amounts);

/* From the flows' values: its argument, and the value that it would have if it were not held. */
double threshold_argument(const Thresholds *thresholds, const Threshold *threshold);
double threshold_unheld(const Thresholds *thresholds, const Threshold *threshold);

/* The edge of its present value that lies nearest to its argument, and its value just above or below a level.
 */
double threshold_nearest_level(const Thresholds *thresholds, const Threshold *threshold);
double threshold_beside(const Thresholds *thresholds, const Threshold *threshold, double level, bool above);

/* Holds it at a value from this state on. */
void threshold_hold(const Thresholds *thresholds, Threshold *threshold, double value);

/* The program of its argument. Free its `nodes`. */
Program threshold_program(const Thresholds *thresholds, const Threshold *threshold);

/* Of its argument, at the flows' values; or with a NULL threshold, of the sum of nodes weighted by
 * `adjoints`. The gradient starts as zeros and may be used again. Free its `by_species`. */
void threshold_normal(const Thresholds *thresholds, const Threshold *threshold, Program program,
                      Normal *gradient);

#endif
