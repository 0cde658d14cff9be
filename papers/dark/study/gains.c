#include "papers/dark/study/gains.h"

#include "common/csv.h"
#include "papers/dark/study/lattice_runs.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>
#include <unistd.h>

void gains_add_runs(Gains *gains, Runs *runs, double exact)
{
    for (size_t i = 0; i < runs_points(runs); i++) {
        const LatticePoint *point = runs_setup(runs, NTH(i));
        const Gain row = {runs_coordinate(runs, NTH(i), "threshold"),
                          point->model.walkers,
                          (double)point->steps,
                          point->replicas,
                          flux_at(runs, NTH(i)),
                          gain_at(runs, NTH(i), exact)};
        APPEND(gains->rows, gains->count, row);
    }
}

void gains_add_figure_9(Gains *gains, Experiment *run, Numbers thresholds, Numbers crowds)
{
    const char *path = experiment_result_of(run, "fig09_lattice", "");
    if (access(path, F_OK) != 0) {
        notify("%s is missing, so every point is simulated here. `make dark/extra5` makes it first", path);
        return;
    }
    double least = 0, most = 0;
    gsl_stats_minmax(&least, &most, crowds.values, 1, crowds.count);
    Csv *csv = csv_load(path);
    for (size_t i = 1; i < csv->count; i++) {
        const Gain row = {csv_number(csv, i, "threshold"),
                          csv_number(csv, i, "walkers"),
                          csv_number(csv, i, "steps"),
                          csv_number(csv, i, "replicas"),
                          {csv_number(csv, i, "flux"), csv_number(csv, i, "flux_error")},
                          {csv_number(csv, i, "gain"), csv_number(csv, i, "gain_error")}};
        bool listed = false;
        for (size_t t = 0; t < thresholds.count; t++)
            listed |= row.threshold == thresholds.values[t];
        if (listed && row.walkers >= least && row.walkers <= most)
            APPEND(gains->rows, gains->count, row);
    }
    csv_free(csv);
}

bool gains_cover(Gains gains, double threshold, double walkers)
{
    for (size_t i = 0; i < gains.count; i++)
        if (gains.rows[i].threshold == threshold && fabs(gains.rows[i].walkers - walkers) <= walkers / 10)
            return true;
    return false;
}

static int by_threshold_and_crowd(const void *left, const void *right)
{
    const Gain *a = left, *b = right;
    const double gap = a->threshold != b->threshold ? a->threshold - b->threshold : a->walkers - b->walkers;
    return (gap > 0) - (gap < 0);
}

void gains_write(Gains gains, Experiment *run)
{
    qsort(gains.rows, gains.count, sizeof *gains.rows, by_threshold_and_crowd);
    Table *table = experiment_table(run, "", LATTICE_COLUMNS);
    for (const Gain *row = gains.rows; row < gains.rows + gains.count; row++)
        TABLE_ROW(table, row->threshold, row->walkers, row->steps, row->replicas, row->flux.value,
                  row->flux.error, row->gain.value, row->gain.error);
    table_close(table);
}

static bool is_near_one(Estimate gain)
{
    return fabs(gain.value - 1) < 4 * gain.error;
}

/* Where close points are noisy, the first pair that straddles 1 is a matter of chance. So the line is fitted,
 * with weights, to that pair and to its neighbours as far as they lie within four standard errors of 1. */
static Estimate crossing_of(Curve gain)
{
    size_t end = 1;
    while (end < gain.count && !(gain.y[end - 1].value >= 1 && gain.y[end].value < 1))
        end++;
    if (end >= gain.count)
        return estimate_none();
    size_t first = end++ - 1;
    const Curve pair = {gain.x + first, gain.y + first, 2};
    while (first > 0 && is_near_one(gain.y[first - 1]))
        first--;
    while (end < gain.count && is_near_one(gain.y[end]))
        end++;

    const size_t count = end - first;
    double *weights = NEW(double, 2 * count), *values = weights + count;
    for (size_t i = 0; i < count; i++) {
        weights[i] = pow(gain.y[first + i].error, -2);
        values[i] = gain.y[first + i].value;
    }
    double start = 0, slope = 0, covariance[3], squares = 0;
    gsl_fit_wlinear(gain.x + first, 1, weights, 1, values, 1, count, &start, &slope, &covariance[0],
                    &covariance[1], &covariance[2], &squares);
    free(weights);
    if (!(slope < 0))
        return fit_crossing(pair, 1);
    const double crossing = (1 - start) / slope;
    Estimate there = {0};
    gsl_fit_linear_est(crossing, start, slope, covariance[0], covariance[1], covariance[2], &there.value,
                       &there.error);
    return (Estimate){crossing, there.error / -slope};
}

Estimate gains_turn(Gains gains, double threshold)
{
    Curve gain = {0};
    for (size_t i = 0; i < gains.count; i++)
        if (gains.rows[i].threshold == threshold)
            curve_add(&gain, gains.rows[i].walkers, gains.rows[i].gain);
    const Estimate last = gain.count ? gain.y[gain.count - 1] : estimate_none();
    const Estimate turn = last.value + last.error < 1 ? crossing_of(gain) : estimate_none();
    curve_free(gain);
    return turn;
}
