#include "papers/botellon/study/compare/gap.h"

#include "common/memory.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <stdlib.h>

ErrorNorm norm_new(const Network *network, Grid grid, const Ensemble *reference)
{
    const size_t width = network_width(network, grid.variables);
    ErrorNorm norm = {reference, width, grid.points * width, NEW(double, width), NEW(double, width)};
    for (size_t i = 0; i < width; i++)
        norm.peak_means[i] = norm.peak_deviations[i] = NAN;
    for (size_t place = 0; place < network_shown_count(network, false); place++) {
        const size_t column = network_shown(network, place);
        double mean = 1, deviation = 0;
        size_t widest = column;
        for (size_t cell = column; cell < norm.cells; cell += width) {
            const double own = attempt_deviation(reference, norm.cells, cell);
            mean = fmax(mean, fabs(reference->cells[cell]));
            widest = own > deviation ? cell : widest;
            deviation = fmax(deviation, own);
        }
        norm.peak_means[column] = mean;
        norm.peak_deviations[column] = fmax(1, deviation);
        if (deviation / mean > norm.noise) {
            norm.noise = deviation / mean;
            norm.noisiest = widest;
        }
    }
    return norm;
}

void norm_free(const ErrorNorm *norm)
{
    free(norm->peak_means);
    free(norm->peak_deviations);
}

/* Runs that miss a rare state scatter too little, so one count is added to their squares, and the reference's
 * scatter counts if it is larger. The error of a deviation is twice that for a normal law, to allow for
 * tails. */
static double squared_error(const ErrorNorm *norm, const Ensemble *solution, size_t cell, Moment moment)
{
    if (solution->runs == 0)
        return 0;
    const double variance = fmax((solution->cells[norm->cells + cell] + 1) / fmax(1, solution->runs - 1),
                                 pow(attempt_deviation(norm->reference, norm->cells, cell), 2));
    return variance / solution->runs * (moment == IN_MEANS ? 1 : 2);
}

static double unit_at(const ErrorNorm *norm, size_t cell, Moment moment)
{
    return (moment == IN_MEANS ? norm->peak_means : norm->peak_deviations)[cell % norm->width];
}

static double gap_in(const ErrorNorm *norm, const Ensemble *solution, size_t cell, Moment moment)
{
    const double gap = moment == IN_MEANS ? solution->cells[cell] - norm->reference->cells[cell]
                                          : attempt_deviation(solution, norm->cells, cell) -
                                                attempt_deviation(norm->reference, norm->cells, cell);
    return fabs(gap) / unit_at(norm, cell, moment);
}

/* Any of the cells could raise the lower end by chance, but only the truly worst one must stay below the
 * upper end. */
Gap norm_gap(const ErrorNorm *norm, const Ensemble *solution, Moment moment)
{
    const Ensemble *reference = norm->reference;
    const double runs = fmin(solution->runs ? solution->runs : 1e6, reference->runs ? reference->runs : 1e6),
                 freedom = fmax(runs, GAP_FEWEST_RUNS) - 1;
    const double down = gsl_cdf_tdist_Qinv(0.0025 / (double)norm->cells, freedom),
                 up = gsl_cdf_tdist_Qinv(0.005, freedom);
    Gap found = {0};
    double surest = -INFINITY;
    for (size_t cell = 0; cell < norm->cells; cell++) {
        const double gap = gap_in(norm, solution, cell, moment),
                     error = sqrt(squared_error(norm, solution, cell, moment) +
                                  squared_error(norm, reference, cell, moment)) /
                             unit_at(norm, cell, moment);
        found.value = fmax(found.value, gap);
        found.high = fmax(found.high, gap + up * error);
        found.cell = gap - down * error > surest ? cell : found.cell;
        surest = fmax(surest, gap - down * error);
    }
    found.low = runs < GAP_FEWEST_RUNS ? 0 : fmax(0, surest);
    found.proven = found.low > 0 ? gap_in(norm, solution, found.cell, moment) : 0;
    found.high = runs < GAP_FEWEST_RUNS ? INFINITY : found.high;
    return found;
}

double norm_gap_at(const ErrorNorm *norm, const Ensemble *solution, size_t point)
{
    double gap = 0;
    for (size_t i = 0; i < norm->width; i++)
        gap = fmax(gap, gap_in(norm, solution, point * norm->width + i, IN_MEANS));
    return gap;
}
