#include "common/curve.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

void curve_add(Curve *curve, double x, Estimate y)
{
    curve->x = grow_by_one(curve->x, curve->count, sizeof x);
    curve->y = grow_by_one(curve->y, curve->count, sizeof y);
    size_t i = curve->count++;
    for (; i > 0 && curve->x[i - 1] > x; i--) {
        curve->x[i] = curve->x[i - 1];
        curve->y[i] = curve->y[i - 1];
    }
    curve->x[i] = x;
    curve->y[i] = y;
}

void curve_free(Curve curve)
{
    free(curve.x);
    free(curve.y);
}

Curve curve_between(Curve curve, double low, double high)
{
    while (curve.count > 0 && curve.x[0] < low)
        curve = (Curve){curve.x + 1, curve.y + 1, curve.count - 1};
    while (curve.count > 0 && curve.x[curve.count - 1] > high)
        curve.count--;
    return curve;
}

Estimate curve_at(Curve curve, double x)
{
    for (size_t i = 0; i < curve.count; i++) {
        if (curve.x[i] == x)
            return curve.y[i];
        if (i > 0 && curve.x[i - 1] < x && x < curve.x[i]) {
            const double share = (x - curve.x[i - 1]) / (curve.x[i] - curve.x[i - 1]);
            const Estimate a = curve.y[i - 1], b = curve.y[i];
            return (Estimate){a.value + share * (b.value - a.value), fmax(a.error, b.error)};
        }
    }
    return estimate_none();
}

size_t curve_lowest(Curve curve)
{
    if (curve.count == 0)
        fail_input("a curve has no point in the range that a measurement needs");
    size_t best = 0;
    for (size_t i = 1; i < curve.count; i++)
        if (curve.y[i].value < curve.y[best].value || isnan(curve.y[best].value))
            best = i;
    return best;
}
