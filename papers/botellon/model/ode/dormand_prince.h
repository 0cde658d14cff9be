/* Dormand and Prince's 5(4) pair (1980), which the paper uses, with its interpolant of order four. */
#ifndef THRONG_BOTELLON_DORMAND_PRINCE_H
#define THRONG_BOTELLON_DORMAND_PRINCE_H

#include "papers/botellon/model/ode/equation.h"

typedef struct DormandPrince DormandPrince;

DormandPrince *dormand_prince_new(size_t size);
void dormand_prince_free(DormandPrince *pair);

/* After the state or the equations have changed. */
void dormand_prince_restart(DormandPrince *pair);

/* Takes one step that meets the tolerance, to `limit` at most. False if none is short enough. */
bool dormand_prince_step(DormandPrince *pair, OdePath *path, double limit);

/* Of the last step: its polynomial, its estimated error in one component, and its length times an estimate of
 * the largest eigenvalue. */
void dormand_prince_curve(const DormandPrince *pair, const Interpolant *curve);
double dormand_prince_error(const DormandPrince *pair, size_t component);
double dormand_prince_reach(const DormandPrince *pair);

#endif
