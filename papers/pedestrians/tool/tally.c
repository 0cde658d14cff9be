#include "papers/pedestrians/tool/tally.h"

#include "common/memory.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>
#include <string.h>

static size_t cells_of(const Tally *tally)
{
    return tally->grid ? patches_size(&tally->grid->cells) : 0;
}

size_t tally_result_size(const Tally *tally, size_t people)
{
    return sizeof(RunOutcome) + cells_of(tally) * sizeof(Crowded) + (people + people % 2) * sizeof(float);
}

static Crowded *map_in(void *result)
{
    return (Crowded *)((RunOutcome *)result + 1);
}

float *tally_times_in(const Tally *tally, void *result)
{
    return (float *)(map_in(result) + cells_of(tally));
}

void tally_note_crowding(const Tally *tally, const Crowd *crowd, void *result)
{
    Crowded *map = map_in(result);
    float *densities = density_of(tally->grid, crowd);
    for (size_t cell = 0; cell < cells_of(tally); cell++) {
        map[cell].peak = (float)greater(map[cell].peak, densities[cell]);
        map[cell].seconds += densities[cell] >= tally->threshold ? 1 : 0;
    }
    free(densities);
}

void tally_add(Tally *tally, void *result)
{
    const RunOutcome *outcome = result;
    const float *times = tally_times_in(tally, result);
    if (tally->runs == 0) {
        tally->map = NEW(Crowded, cells_of(tally));
        APPEND(tally->moments, tally->moment_count, (Moment){.least = INFINITY});
    }
    APPEND(tally->outcomes, tally->runs, *outcome);
    while ((double)(tally->moment_count - 1) < outcome->time) {
        const Moment last = tally->moments[tally->moment_count - 1];
        APPEND(tally->moments, tally->moment_count, last);
    }
    for (size_t i = 0, out = 0; i < tally->moment_count; i++) {
        while (out < outcome->escaped && times[out] <= (float)i)
            out++;
        const Moment old = tally->moments[i];
        const double count = (double)out;
        tally->moments[i] = (Moment){old.sum + count, old.squares + count * count, lesser(old.least, count),
                                     greater(old.most, count)};
    }
    const Crowded *map = map_in(result);
    for (size_t cell = 0; cell < cells_of(tally); cell++) {
        tally->map[cell].seconds += map[cell].seconds;
        tally->map[cell].peak += map[cell].peak;
    }
}

void tally_free(Tally *tally)
{
    free(tally->outcomes);
    free(tally->moments);
    free(tally->map);
}

static double member_of(const RunOutcome *outcome, size_t offset)
{
    double value;
    memcpy(&value, (const char *)outcome + offset, sizeof value);
    return value;
}

double tally_mean(const Tally *tally, size_t offset)
{
    double sum = 0;
    for (size_t run = 0; run < tally->runs; run++)
        sum += member_of(&tally->outcomes[run], offset);
    return sum / (double)tally->runs;
}

/* A mean over only the runs that got so far would flatter the plan, so one run without a value leaves none.
 */
static void summarise(const Tally *tally, Table *table, const char *name, size_t offset)
{
    double *values = NEW(double, tally->runs);
    size_t count = 0;
    for (size_t run = 0; run < tally->runs; run++) {
        values[count] = member_of(&tally->outcomes[run], offset);
        count += !isnan(values[count]);
    }
    gsl_sort(values, 1, count);
    const double deviation = count > 1 ? gsl_stats_sd(values, 1, count) : NAN;
    table_text(table, name);
    if (count == tally->runs)
        TABLE_ROW(table, tally_mean(tally, offset), deviation / sqrt((double)count), deviation, values[0],
                  gsl_stats_quantile_from_sorted_data(values, 1, count, 0.95), values[count - 1],
                  (double)count);
    else
        TABLE_ROW(table, NAN, NAN, NAN, NAN, NAN, NAN, (double)count);
    free(values);
}

void tally_write_summary(const Tally *tally, FILE *out)
{
    Table *table = table_open(out, "measure,mean,mean_error,sd,least,percentile_95,most,runs");
    summarise(tally, table, "t50", offsetof(RunOutcome, t50));
    summarise(tally, table, "t90", offsetof(RunOutcome, t90));
    summarise(tally, table, "t95", offsetof(RunOutcome, t95));
    summarise(tally, table, "leaving_time", offsetof(RunOutcome, leaving_time));
    summarise(tally, table, "flow", offsetof(RunOutcome, flow));
    table_close(table);
}

void tally_write_curve(const Tally *tally, FILE *out)
{
    Table *table = table_open(out, "time,escaped,escaped_sd,least,most");
    const double runs = (double)tally->runs;
    for (size_t i = 0; i < tally->moment_count; i++) {
        const Moment m = tally->moments[i];
        TABLE_ROW(table, (double)i, m.sum / runs,
                  runs > 1 ? sqrt(greater(m.squares - m.sum * m.sum / runs, 0) / (runs - 1)) : NAN, m.least,
                  m.most);
    }
    table_close(table);
}

void tally_write_crowding(const Tally *tally, double scale, FILE *out)
{
    Table *table = table_open(out, "x,y,crowded_seconds,peak_density");
    const double runs = (double)tally->runs;
    for (size_t cell = 0; cell < cells_of(tally); cell++) {
        const Vec at = patches_centre(&tally->grid->cells, (int)cell) / scale;
        if (tally->map[cell].peak > 0)
            TABLE_ROW(table, at[X], at[Y], tally->map[cell].seconds / runs,
                      round(100 * (double)tally->map[cell].peak / runs) / 100);
    }
    table_close(table);
}
