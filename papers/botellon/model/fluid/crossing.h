/* Finds the first crossing of a threshold within a step, from interval bounds on the step's polynomial. So it
 * also finds a crossing that the state would have undone by the step's end. */
#ifndef THRONG_BOTELLON_CROSSING_H
#define THRONG_BOTELLON_CROSSING_H

#include "papers/botellon/model/fluid/thresholds.h"
#include "papers/botellon/model/ode/interpolant.h"

/* The part of the step at which it lies, or INFINITY. Thresholds along which the state slides are left out.
 */
double thresholds_first_crossing(Thresholds *thresholds, const Interpolant *curve);

#endif
