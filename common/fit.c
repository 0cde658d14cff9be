#include "common/fit.h"

#include "common/memory.h"
#include "common/random.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <stdlib.h>

enum { MOST_TERMS = 3, CRITICAL_POINTS_TRIED = 701 };

/* A polynomial about the mean of x, with the covariance of its coefficients. */
typedef struct {
    double centre, c[MOST_TERMS], covariance[MOST_TERMS][MOST_TERMS];
} Polynomial;

static bool is_finite(Curve curve)
{
    for (size_t i = 0; i < curve.count; i++)
        if (!isfinite(curve.x[i]) || !isfinite(curve.y[i].value))
            return false;
    return true;
}

static bool fit_polynomial(Curve curve, size_t terms, Polynomial *fit)
{
    *fit = (Polynomial){0};
    if (curve.count < terms || !is_finite(curve))
        return false;
    for (size_t i = 0; i < curve.count; i++)
        fit->centre += curve.x[i] / (double)curve.count;
    double *powers = NEW(double, (terms + 1) * curve.count), *y = powers + terms * curve.count;
    for (size_t i = 0; i < curve.count; i++) {
        y[i] = curve.y[i].value;
        for (size_t k = 0; k < terms; k++)
            powers[i * terms + k] = pow(curve.x[i] - fit->centre, (double)k);
    }
    const gsl_matrix_view design = gsl_matrix_view_array(powers, curve.count, terms);
    const gsl_vector_view seen = gsl_vector_view_array(y, curve.count);
    gsl_multifit_linear_workspace *workspace = gsl_multifit_linear_alloc(curve.count, terms);
    if (!workspace)
        fail_run("out of memory for a fit to %zu points", curve.count);
    double unused[MOST_TERMS * MOST_TERMS], residual = 0, c[MOST_TERMS];
    gsl_matrix_view scatter = gsl_matrix_view_array(unused, terms, terms);
    gsl_vector_view solution = gsl_vector_view_array(c, terms);
    bool determined = true;

    /* The fit is linear in y, so fitting each point's error alone gives its part of the covariance. */
    for (size_t round = 0; determined && round <= curve.count; round++) {
        for (size_t i = 0; round > 0 && i < curve.count; i++)
            y[i] = i + 1 == round;
        size_t rank = 0;
        determined = gsl_multifit_linear_tsvd(&design.matrix, &seen.vector, 1e-10, &solution.vector,
                                              &scatter.matrix, &residual, &rank, workspace) == GSL_SUCCESS &&
                     rank == terms;
        for (size_t k = 0; determined && k < terms; k++) {
            if (round == 0)
                fit->c[k] = c[k];
            for (size_t l = 0; round > 0 && l < terms; l++)
                fit->covariance[k][l] += c[k] * c[l] * pow(curve.y[round - 1].error, 2);
        }
    }
    gsl_multifit_linear_free(workspace);
    free(powers);
    return determined;
}

/* The standard error of the sum of the coefficients with these weights. Points of unknown error make it so.
 */
static double error_of(const Polynomial *fit, const double weights[MOST_TERMS])
{
    double variance = 0;
    for (size_t k = 0; k < MOST_TERMS; k++)
        for (size_t l = 0; l < MOST_TERMS; l++)
            variance += weights[k] * weights[l] * fit->covariance[k][l];
    return isnan(variance) ? INFINITY : sqrt(fmax(variance, 0));
}

LineFit fit_line(Curve curve)
{
    Polynomial line;
    if (!fit_polynomial(curve, 2, &line))
        return (LineFit){estimate_none(), estimate_none()};
    return (LineFit){{line.c[0] - line.c[1] * line.centre, error_of(&line, (double[]){1, -line.centre, 0})},
                     {line.c[1], error_of(&line, (double[]){0, 1, 0})}};
}

/* A copy with the logarithm of x, of y, or of both. */
static Curve in_logarithms(Curve curve, bool of_x, bool of_y)
{
    const Curve logs = {NEW(double, curve.count), NEW(Estimate, curve.count), curve.count};
    for (size_t i = 0; i < curve.count; i++) {
        const Estimate y = curve.y[i];
        logs.x[i] = of_x ? log(curve.x[i]) : curve.x[i];
        logs.y[i] = of_y ? (Estimate){log(y.value), y.error / y.value} : y;
    }
    return logs;
}

PowerFit fit_power(Curve curve)
{
    const Curve logs = in_logarithms(curve, true, true);
    const LineFit line = fit_line(logs);
    curve_free(logs);
    return (PowerFit){line.slope, estimate_exact(0), exp(line.intercept.value)};
}

/* The critical points to try, and for each the logarithms of its distances from the curve's x. */
typedef struct {
    double critical[CRITICAL_POINTS_TRIED];
    double *log_distances;
} Candidates;

static Candidates candidates_for(Curve curve, bool falling)
{
    const double first = curve.x[0], last = curve.x[curve.count - 1];
    Candidates tried = {.log_distances = NEW(double, CRITICAL_POINTS_TRIED *curve.count)};
    for (size_t i = 0; i < CRITICAL_POINTS_TRIED; i++) {
        const double beyond = (last - first) * pow(10, 4.0 * (double)i / (CRITICAL_POINTS_TRIED - 1) - 3);
        tried.critical[i] = falling ? last + beyond : first - beyond;
        for (size_t k = 0; k < curve.count; k++)
            tried.log_distances[i * curve.count + k] = log(fabs(curve.x[k] - tried.critical[i]));
    }
    return tried;
}

/* `logs` holds x and log y. */
static PowerFit straightest(Curve logs, const Candidates *tried)
{
    double least = INFINITY;
    PowerFit best = {estimate_none(), estimate_none(), NAN};
    for (size_t i = 0; i < CRITICAL_POINTS_TRIED; i++) {
        double intercept = 0, slope = 0, unused[3], residual = 0;
        if (gsl_fit_linear(tried->log_distances + i * logs.count, 1, &logs.y->value, 2, logs.count,
                           &intercept, &slope, unused, unused + 1, unused + 2, &residual) == GSL_SUCCESS &&
            residual < least) {
            least = residual;
            best = (PowerFit){{slope, 0}, {tried->critical[i], 0}, exp(intercept)};
        }
    }
    return best;
}

/* A copy of the curve, whose points perturb moves at random, each by its own error. */
typedef struct {
    Curve moved;
    Random random;
} Resampler;

static Resampler resampler_of(Curve curve)
{
    /* Only errors depend on the stream, by a few per cent. */
    return (Resampler){{curve.x, duplicate(curve.y, curve.count, sizeof(Estimate)), curve.count},
                       random_stream(0, 0, 0)};
}

static Curve perturb(Resampler *resampler, Curve curve)
{
    const gsl_rng generator = random_as_gsl(&resampler->random);
    for (size_t i = 0; i < curve.count; i++)
        resampler->moved.y[i].value = curve.y[i].value + gsl_ran_gaussian(&generator, curve.y[i].error);
    return resampler->moved;
}

PowerFit fit_critical_power(Curve curve)
{
    size_t distinct = curve.count > 0;
    for (size_t i = 1; i < curve.count; i++)
        distinct += curve.x[i] != curve.x[i - 1];
    if (distinct < 4)
        return (PowerFit){estimate_none(), estimate_none(), NAN};
    const bool falling = curve.y[curve.count - 1].value < curve.y[0].value;
    const Curve logs = in_logarithms(curve, false, true);
    const Candidates tried = candidates_for(curve, falling);
    Resampler resampler = resampler_of(logs);
    double exponents[ESTIMATE_RESAMPLES], criticals[ESTIMATE_RESAMPLES];
    for (size_t round = 0; round < ESTIMATE_RESAMPLES; round++) {
        const PowerFit resampled = straightest(perturb(&resampler, logs), &tried);
        exponents[round] = resampled.exponent.value;
        criticals[round] = resampled.critical.value;
    }
    PowerFit law = straightest(logs, &tried);
    law.exponent = estimate_resampled(law.exponent.value, exponents);
    law.critical = estimate_resampled(law.critical.value, criticals);
    free(resampler.moved.y);
    free(tried.log_distances);
    curve_free(logs);
    return law;
}

Estimate fit_crossing(Curve curve, double level)
{
    for (size_t i = 1; i < curve.count; i++) {
        const Estimate a = curve.y[i - 1], b = curve.y[i];
        if ((a.value <= level && b.value > level) || (a.value >= level && b.value < level)) {
            const double share = (level - a.value) / (b.value - a.value), step = curve.x[i] - curve.x[i - 1];
            return (Estimate){curve.x[i - 1] + share * step,
                              step * hypot((1 - share) * a.error, share * b.error) / fabs(b.value - a.value)};
        }
    }
    return estimate_none();
}

Estimate fit_bottom(Curve curve, Abscissa abscissa)
{
    const Curve scaled = in_logarithms(curve, abscissa == IN_LOG_X, false);
    Polynomial parabola;
    const bool determined = fit_polynomial(scaled, 3, &parabola);
    curve_free(scaled);
    if (!determined || !(parabola.c[2] > 0))
        return estimate_none();
    const double curvature = 2 * parabola.c[2], offset = -parabola.c[1] / curvature;
    const double bottom = parabola.centre + offset,
                 error = error_of(&parabola, (double[]){0, 1, 2 * offset}) / curvature;
    return abscissa == IN_LOG_X ? (Estimate){exp(bottom), exp(bottom) * error} : (Estimate){bottom, error};
}

Estimate fit_resampled(Curve curve, CurveStatistic *statistic, const void *context)
{
    Resampler resampler = resampler_of(curve);
    double values[ESTIMATE_RESAMPLES];
    for (size_t round = 0; round < ESTIMATE_RESAMPLES; round++)
        values[round] = statistic(perturb(&resampler, curve), context);
    free(resampler.moved.y);
    return estimate_resampled(statistic(curve, context), values);
}
