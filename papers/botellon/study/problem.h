/* Solves a model for one or many values of a parameter, over the MPI ranks. The figures and the tool share
 * it. Any fault ends the program with its message. */
#ifndef THRONG_BOTELLON_PROBLEM_H
#define THRONG_BOTELLON_PROBLEM_H

#include "common/experiment.h"
#include "papers/botellon/model/language/biopepa.h"
#include "papers/botellon/study/course.h"

typedef struct {
    const Setting *items;
    size_t count;
} Settings;

#define SETTINGS(...) \
    ((Settings){(const Setting[]){__VA_ARGS__}, sizeof((const Setting[]){__VA_ARGS__}) / sizeof(Setting)})

typedef struct {
    const Model *model;
    Settings settings;
    Method method;
    Grid grid;

    int64_t runs;
    uint64_t seed, stream; /* run r at value i draws from the stream (seed, stream + i, r) */
    SsaPlan ssa;
    FluidPlan fluid;
    size_t most_states;

    const char *swept; /* a parameter, or NULL */
    Numbers values;

    /* These outrank the settings and the swept values: for every method, and for FLUID and LNA alone. */
    Settings overrides, fluid_overrides;

    /* For a model in another language than Bio-PEPA: it stands in for `model` and biopepa_compile. */
    Network *(*compile)(const void *source, const Setting *settings, size_t count, Fault *fault);
    const void *source;

    double most_lost, epsilon; /* for EXACT and TAU; 0 for their defaults */
} Problem;

typedef struct {
    const char *name;
    Numbers values;
} SweptParameter;

/* The one function here that returns its fault, with NULL. */
Model *model_read(const char *path, Fault *fault);

Model *model_load(const char *path);
Model *model_from_text(const char *text);
Network *model_compile(const Model *model, Settings settings);

/* The problem's network under its settings, without a sweep or overrides. */
Network *problem_compile(const Problem *problem);

/* A course for each swept value, or one. With `run` the seed is the experiment's and the sweep can resume;
 * a tool passes NULL. */
Course *solve(Experiment *run, Problem problem);

/* The same for every combination of these parameters' values, in place of the problem's own sweep. The last
 * parameter changes fastest. */
Course *solve_on_grid(Experiment *run, Problem problem, const SweptParameter *swept, size_t count);

/* The value of a parameter between `low` and `high` at which a column of the fluid solution ends at `level`,
 * by bisection. NaN if it ends on the same side for both. */
double solve_for_crossing(Problem problem, const char *parameter, double low, double high, const char *column,
                          double level);

#endif
