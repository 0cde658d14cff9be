/* The stiff solver: backward differentiation formulas of orders 1 to 5, on a table of backward differences
 * that is resampled when the step changes. */
#ifndef THRONG_BOTELLON_BDF_H
#define THRONG_BOTELLON_BDF_H

#include "papers/botellon/model/ode/equation.h"

typedef struct Bdf Bdf;

Bdf *bdf_new(size_t size);
void bdf_free(Bdf *bdf);

/* Forgets the past, after the state or the equations have changed. */
void bdf_restart(Bdf *bdf);

/* Takes one step that meets the tolerance, to `limit` at most. False if none is short enough. */
bool bdf_step(Bdf *bdf, OdePath *path, double limit);

/* The polynomial of the last step. */
void bdf_curve(const Bdf *bdf, const Interpolant *curve);

#endif
