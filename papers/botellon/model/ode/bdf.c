#include "papers/botellon/model/ode/bdf.h"

#include "common/memory.h"
#include "papers/botellon/model/ode/newton.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HIGHEST_ORDER = 5, ROWS = HIGHEST_ORDER + 3, MOST_ITERATIONS = 4 };

/* The errors of steps add up, and unlike the pair's estimate ours is that of the result that we keep. An
 * amount that decays over many decades spends most of them near the absolute tolerance. So both are
 * tightened. */
static const double RELATIVE_MARGIN = 0.25, ABSOLUTE_MARGIN = 0.04, FINEST_RELATIVE = 2e-14;

/* The far end of a long chain would otherwise fill with subnormal numbers, which are slow. */
static const double NEGLIGIBLE = 1e-280;

static const double HARMONIC[HIGHEST_ORDER + 1] = {0, 1, 3.0 / 2, 11.0 / 6, 25.0 / 12, 137.0 / 60};

struct Bdf {
    size_t size;
    int order, equal_steps; /* the order is 0 before a start */
    double step;
    double origin, elapsed; /* since the start, which resolves steps far shorter than the time itself does */
    double contraction;     /* of Newton's method, as last seen and made worse for each step since */
    Newton *newton;
    double *differences[ROWS], *start, *next, *history, *correction, *change, *weights;
    double space[];
};

Bdf *bdf_new(size_t size)
{
    enum { OTHERS = 6 };
    Bdf *bdf = allocate(1, sizeof(Bdf) + (ROWS + OTHERS) * size * sizeof(double));
    bdf->size = size;
    bdf->newton = newton_new(size);
    double **const others[OTHERS] = {&bdf->start,      &bdf->next,   &bdf->history,
                                     &bdf->correction, &bdf->change, &bdf->weights};
    for (size_t i = 0; i < ROWS + OTHERS; i++)
        *(i < ROWS ? &bdf->differences[i] : others[i - ROWS]) = bdf->space + i * size;
    return bdf;
}

void bdf_free(Bdf *bdf)
{
    if (bdf)
        newton_free(bdf->newton);
    free(bdf);
}

void bdf_restart(Bdf *bdf)
{
    bdf->order = 0;
}

static void weigh(const Bdf *bdf, const OdePath *path)
{
    const double relative = fmax(RELATIVE_MARGIN * path->ode->relative, FINEST_RELATIVE);
    for (size_t i = 0; i < bdf->size; i++)
        bdf->weights[i] = 1 / (ABSOLUTE_MARGIN * ode_absolute(path, i) + relative * fabs(path->state[i]));
}

/* The largest component in units of its tolerance; infinite if one is not a number. */
static double norm(const Bdf *bdf, const double *vector)
{
    double largest = 0;
    for (size_t i = 0; i < bdf->size; i++) {
        const double size = fabs(vector[i]) * bdf->weights[i];
        if (!(size <= largest))
            largest = isnan(size) ? INFINITY : size;
    }
    return largest;
}

static bool begin(Bdf *bdf, OdePath *path)
{
    memset(bdf->space, 0, ROWS * bdf->size * sizeof(double));
    memcpy(bdf->differences[0], path->state, bdf->size * sizeof(double));
    if (!ode_slope(path, path->time, path->state, bdf->differences[1]))
        return false;
    weigh(bdf, path);
    bdf->step = fmin(path->step, 1e4 / norm(bdf, bdf->differences[1]));
    for (size_t i = 0; i < bdf->size; i++)
        bdf->differences[1][i] *= bdf->step;
    bdf->order = 1;
    bdf->equal_steps = 0;
    bdf->origin = path->time;
    bdf->elapsed = 0;
    newton_forget(bdf->newton);
    return true;
}

/* Samples Newton's backward polynomial at the new spacing, and takes the differences of those samples. */
static void change_step(Bdf *bdf, double step)
{
    const int order = bdf->order;
    const double ratio = step / bdf->step;
    double table[HIGHEST_ORDER + 1][HIGHEST_ORDER + 1];
    for (int i = 0; i <= order; i++) {
        table[i][0] = 1;
        for (int j = 1; j <= order; j++)
            table[i][j] = table[i][j - 1] * (j - 1 - i * ratio) / j;
    }
    for (int level = 1; level <= order; level++)
        for (int i = order; i >= level; i--)
            for (int j = 0; j <= order; j++)
                table[i][j] = table[i - 1][j] - table[i][j];
    for (int i = 1; i <= order; i++) {
        double *row = bdf->differences[i];
        for (size_t s = 0; s < bdf->size; s++)
            row[s] *= table[i][i];
        for (int j = i + 1; j <= order; j++)
            for (size_t s = 0; s < bdf->size; s++)
                row[s] += table[i][j] * bdf->differences[j][s];
    }
    bdf->step = step;
    bdf->equal_steps = 0;
}

/* The step that the orders below, at and above the present one would allow. A small gain is not worth a new
 * factorisation, and a new order must grow gently, since the table still holds the errors of the old one. */
static void choose_order(Bdf *bdf, double longest)
{
    int best = bdf->order;
    double most = 0;
    for (int order = bdf->order - (bdf->order > 1); order <= bdf->order + 1 && order <= HIGHEST_ORDER;
         order++) {
        const double gain =
            0.8 * pow(norm(bdf, bdf->differences[order + 1]) / (order + 1), -1.0 / (order + 1));
        if (gain > most) {
            most = gain;
            best = order;
        }
    }
    const double step = fmin(bdf->step * fmin(fmax(most, 0.2), best > bdf->order ? 3 : 10), longest);
    if (best == bdf->order && step > 0.9 * bdf->step && step < 1.2 * bdf->step)
        return;
    bdf->order = best;
    change_step(bdf, step);
}

static void predict(const Bdf *bdf)
{
    memset(bdf->next, 0, bdf->size * sizeof(double));
    memset(bdf->history, 0, bdf->size * sizeof(double));
    memset(bdf->correction, 0, bdf->size * sizeof(double));
    for (int j = bdf->order; j >= 0; j--) {
        const double weight = HARMONIC[j] / HARMONIC[bdf->order];
        for (size_t i = 0; i < bdf->size; i++) {
            bdf->next[i] += bdf->differences[j][i];
            bdf->history[i] += weight * bdf->differences[j][i];
        }
    }
}

/* Newton's method from the prediction. An outdated Jacobian can make the first change small by itself, so one
 * look is enough only just after two have shown fast convergence. Changes that stay small under a fresh
 * Jacobian are rounding. */
static bool correct(Bdf *bdf, OdePath *path, double time, bool renew, bool *fresh)
{
    const double factor = bdf->step / HARMONIC[bdf->order];
    predict(bdf);
    *fresh = true;
    double previous = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        if (!ode_slope(path, time, bdf->next, bdf->change) ||
            (iteration == 0 && !newton_prepare(bdf->newton, path, time, bdf->next, factor, renew, fresh)))
            return false;
        for (size_t i = 0; i < bdf->size; i++)
            bdf->change[i] = factor * bdf->change[i] - bdf->history[i] - bdf->correction[i];
        newton_solve(bdf->newton, bdf->change);
        for (size_t i = 0; i < bdf->size; i++) {
            bdf->change[i] = fabs(bdf->change[i]) < NEGLIGIBLE ? 0 : bdf->change[i];
            bdf->next[i] += bdf->change[i];
            bdf->correction[i] += bdf->change[i];
        }
        const double size = norm(bdf, bdf->change), rate = iteration ? size / previous : 0;
        bdf->contraction = iteration ? fmax(rate, 1e-4) : *fresh ? 1 : 2.5 * bdf->contraction;
        if (size == 0 || (bdf->contraction < 0.01 && size * bdf->contraction < 0.02) ||
            (iteration && ((rate < 0.9 && size * rate / (1 - rate) < 0.05) || (*fresh && size < 0.1))))
            return true;
        if (!(rate < 0.9) || isinf(size))
            return false;
        previous = size;
    }
    return false;
}

/* A component that the review has moved starts again from rest. */
static void keep_step(Bdf *bdf, const OdePath *path, const double *unreviewed)
{
    double *const *rows = bdf->differences;
    const int order = bdf->order;
    for (size_t i = 0; i < bdf->size; i++) {
        rows[order + 2][i] = bdf->correction[i] - rows[order + 1][i];
        rows[order + 1][i] = bdf->correction[i];
        for (int j = order; j > 0; j--)
            rows[j][i] += rows[j + 1][i];
        for (int j = 1; j < ROWS && bdf->next[i] != unreviewed[i]; j++)
            rows[j][i] = 0;
        bdf->start[i] = path->state[i];
        path->state[i] = rows[0][i] = bdf->next[i];
    }
    bdf->elapsed += bdf->step;
    bdf->equal_steps++;
}

bool bdf_step(Bdf *bdf, OdePath *path, double limit)
{
    if (bdf->order == 0 && !begin(bdf, path))
        return false;
    weigh(bdf, path);
    if (bdf->equal_steps > bdf->order)
        choose_order(bdf, path->longest_step);
    for (int failures = 0;; failures++) {
        const double left = limit - bdf->origin - bdf->elapsed;
        const bool lands = bdf->step >= left;
        if (lands && left > 0)
            change_step(bdf, left);
        if (!lands && bdf->step < 4e-16 * bdf->elapsed + 1e-290)
            return false;
        const double end = lands ? limit : fmin(bdf->origin + (bdf->elapsed + bdf->step), limit);
        bool fresh = false;
        if (!correct(bdf, path, end, false, &fresh) && (fresh || !correct(bdf, path, end, true, &fresh))) {
            change_step(bdf, bdf->step / 4);
            continue;
        }
        const double error = norm(bdf, bdf->correction) / (bdf->order + 1);
        memcpy(bdf->change, bdf->next, bdf->size * sizeof(double));
        if (error <= 1 && ode_review(path, end, bdf->next) != STEP_REFUSED) {
            keep_step(bdf, path, bdf->change);
            path->time = end;
            path->step = lands ? path->step : fmax(bdf->step, 1e-9 * end);
            return true;
        }
        const double shrink = error > 1 ? fmax(0.8 * pow(error, -1.0 / (bdf->order + 1)), 0.2) : 0.5;
        bdf->order -= failures > 1 && bdf->order > 1;
        change_step(bdf, bdf->step * shrink);
    }
}

void bdf_curve(const Bdf *bdf, const Interpolant *curve)
{
    double basis[INTERPOLANT_TERMS] = {1};
    memset(curve->terms, 0, bdf->size * sizeof *curve->terms);
    for (int j = 1; j <= bdf->order; j++) {
        for (int k = j; k >= 0; k--) /* times (part + j - 2) / j */
            basis[k] = ((k ? basis[k - 1] : 0) + (j - 2) * basis[k]) / j;
        for (size_t i = 0; i < bdf->size; i++)
            for (int k = 1; k <= j; k++)
                curve->terms[i][k] += basis[k] * bdf->differences[j][i];
    }
    for (size_t i = 0; i < bdf->size; i++)
        curve->terms[i][0] = bdf->start[i];
}
