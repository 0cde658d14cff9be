/* Short ways from a model's text to its results. What they return lives until the test ends. */
#ifndef THRONG_TESTS_BOTELLON_MODELS_H
#define THRONG_TESTS_BOTELLON_MODELS_H

#include "papers/botellon/study/problem.h"
#include "tests/support/support.h"

const Model *model_of(const char *text);
const Network *network_of(const char *text);
const Model *input_model(const char *file);

/* The message for a text that must not compile. */
const char *fault_of(const char *text);

/* All warnings, a line each. */
const char *warnings_of(const char *text);

const Course *solved(Problem problem);

/* Every mean and deviation of a simulation of the problem lies within its error of the exact one. */
void assert_samples_the_master_equation(const Course *runs, Problem problem);

/* A column at `until`, by any method. */
Estimate end_of(const char *text, Method method, double until, int runs, const char *column);

#endif
