/* Measurements along one parameter, and what can be read off them without a fit. */
#ifndef THRONG_CURVE_H
#define THRONG_CURVE_H

#include "common/estimate.h"

typedef struct {
    double *x; /* rising */
    Estimate *y;
    size_t count;
} Curve;

/* Adds a point, in its place by x, to a curve that starts as {0}. Only a curve made so needs curve_free. */
void curve_add(Curve *curve, double x, Estimate y);
void curve_free(Curve curve);

/* A view of the points from x = low to high, both included. */
Curve curve_between(Curve curve, double low, double high);

/* By a straight line between the two neighbours, with the larger of their errors. NaN outside the curve. */
Estimate curve_at(Curve curve, double x);

/* The position of the lowest point. The curve must not be empty. */
size_t curve_lowest(Curve curve);

#endif
