#include "papers/botellon/model/ode/dormand_prince.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { STAGES = 7 };

static const double NODE[STAGES] = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};

/* The last row is the fifth-order solution, so the last slope is also the next step's first. */
static const double WEIGHT[STAGES][STAGES - 1] = {
    {0},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
};

/* Fifth order less fourth. */
static const double ERROR_WEIGHT[STAGES] = {71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                                            -17253.0 / 339200, 22.0 / 525, -1.0 / 40};

/* The interpolant's term of degree four. */
static const double CURVE_WEIGHT[STAGES] = {-12715105075.0 / 11282082432,  0,
                                            87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                                            701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                                            69997945.0 / 29380423};

struct DormandPrince {
    size_t size;
    double step, reach;
    bool slope_known; /* the last stage's is that of the present state */
    double *start, *before_last, *last, *error;
    double slopes[];
};

DormandPrince *dormand_prince_new(size_t size)
{
    DormandPrince *pair = allocate(1, sizeof(DormandPrince) + (STAGES + 4) * size * sizeof(double));
    pair->size = size;
    pair->start = pair->slopes + STAGES * size;
    pair->before_last = pair->start + size;
    pair->last = pair->before_last + size;
    pair->error = pair->last + size;
    return pair;
}

void dormand_prince_free(DormandPrince *pair)
{
    free(pair);
}

void dormand_prince_restart(DormandPrince *pair)
{
    pair->slope_known = false;
}

static void combine(double *out, const double *slopes, const double *weights, int count, size_t size,
                    double h)
{
    for (size_t i = 0; i < size; i++) {
        double sum = 0;
        for (int j = 0; j < count; j++)
            sum += weights[j] * slopes[(size_t)j * size + i];
        out[i] = h * sum;
    }
}

static double distance(const double *a, const double *b, size_t size)
{
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sqrt(sum);
}

/* Returns the largest error in units of its tolerance, or NaN where the slope or the result is undefined. */
static double attempt(DormandPrince *pair, OdePath *path, double h)
{
    const size_t size = pair->size;
    for (int stage = 1; stage < STAGES; stage++) {
        double *trial = stage == STAGES - 1 ? pair->last : pair->before_last;
        combine(trial, pair->slopes, WEIGHT[stage], stage, size, h);
        for (size_t i = 0; i < size; i++)
            trial[i] += path->state[i];
        if (!ode_slope(path, path->time + NODE[stage] * h, trial, pair->slopes + (size_t)stage * size))
            return NAN;
    }
    combine(pair->error, pair->slopes, ERROR_WEIGHT, STAGES, size, h);
    double worst = 1e-300;
    for (size_t i = 0; i < size; i++) {
        const double error =
            fabs(pair->error[i]) / (path->ode->relative * fabs(pair->last[i]) + ode_absolute(path, i));
        if (isnan(error) || isinf(pair->last[i]))
            return NAN;
        worst = error > worst ? error : worst;
    }
    return worst;
}

static void keep_step(DormandPrince *pair, const OdePath *path, double h)
{
    const size_t size = pair->size;
    const double *last_slope = pair->slopes + (STAGES - 1) * size;
    /* The last two stages share a time, so their slopes differ by the Jacobian alone. */
    pair->reach =
        h * distance(last_slope, last_slope - size, size) / distance(pair->last, pair->before_last, size);
    pair->step = h;
    memcpy(pair->start, path->state, size * sizeof(double));
    memcpy(path->state, pair->last, size * sizeof(double));
}

bool dormand_prince_step(DormandPrince *pair, OdePath *path, double limit)
{
    if (pair->slope_known)
        memcpy(pair->slopes, pair->slopes + (STAGES - 1) * pair->size, pair->size * sizeof(double));
    else if (!ode_slope(path, path->time, path->state, pair->slopes))
        return false;
    pair->slope_known = false;
    double h = path->step = fmin(path->step, path->longest_step);
    for (;;) {
        const bool lands = h > limit - path->time;
        h = lands ? limit - path->time : h;
        const double end = lands ? limit : fmin(path->time + h, limit);
        if (end == path->time)
            return false;
        const double error = attempt(pair, path, h);
        const Review review = error <= 1.1 ? ode_review(path, end, pair->last) : STEP_REFUSED;
        if (review == STEP_REFUSED) {
            h *= error > 1.1 ? fmax(0.9 / pow(error, 1.0 / 5), 0.2) : 0.5;
            continue;
        }
        keep_step(pair, path, h);
        pair->slope_known = review == STEP_ACCEPTED;
        path->time = end;
        if (!lands)
            path->step = error < 0.5 ? h * fmax(fmin(0.9 / pow(error, 1.0 / 6), 5), 1) : h;
        return true;
    }
}

void dormand_prince_curve(const DormandPrince *pair, const Interpolant *curve)
{
    const size_t size = pair->size;
    for (size_t i = 0; i < size; i++) {
        double quartic = 0;
        for (size_t stage = 0; stage < STAGES; stage++)
            quartic += pair->step * CURVE_WEIGHT[stage] * pair->slopes[stage * size + i];
        const double rise = pair->last[i] - pair->start[i], first = pair->step * pair->slopes[i],
                     last = pair->step * pair->slopes[(STAGES - 1) * size + i];
        const double terms[INTERPOLANT_TERMS] = {pair->start[i],
                                                 first,
                                                 3 * rise - 2 * first - last + quartic,
                                                 first + last - 2 * rise - 2 * quartic,
                                                 quartic,
                                                 0};
        memcpy(curve->terms[i], terms, sizeof terms);
    }
}

double dormand_prince_error(const DormandPrince *pair, size_t component)
{
    return pair->error[component];
}

double dormand_prince_reach(const DormandPrince *pair)
{
    return pair->reach;
}
