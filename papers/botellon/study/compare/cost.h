/* What an accuracy costs by each method of a comparison. The error of an ensemble is its largest standard
 * error, which falls with the root of the runs, together with any bias that the comparison could prove. */
#ifndef THRONG_BOTELLON_COST_H
#define THRONG_BOTELLON_COST_H

#include "papers/botellon/study/compare/comparison.h"

typedef struct {
    double runs, seconds;
    double error, deviation_error;
} MethodCost;

/* For a method with a solution, in a comparison with a reference. Only simulations heed `runs`. */
MethodCost cost_of_runs(const Comparison *comparison, Method method, double runs);

/* Of means within `error`. The seconds are INFINITY if the method is not known to reach it. */
MethodCost cost_of_error(const Comparison *comparison, Method method, double error);

/* The method with the lowest such cost, or METHODS if none has one. */
Method cheapest_method(const Comparison *comparison, double error);

/* The runs of exact simulation that are as accurate as the fluid: INFINITY if that is exact, and NaN if its
 * error is lost in the reference's noise. */
double runs_to_match_fluid(const Comparison *comparison);

#endif
