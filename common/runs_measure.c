/* Means, curves, bootstrap errors and tables, from the results that runs_store.c keeps. */
#include "common/runs_store.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

enum { NOT_LISTED = -1 };

static int position_in(const char *list, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++, list += strcspn(list, ",") + 1)
        if (strcspn(list, "=?,") == strlen(name) && text_starts_with(list, name))
            return (int)i;
    return NOT_LISTED;
}

static size_t known(const char *list, size_t count, const char *name)
{
    const int position = position_in(list, count, name);
    if (position == NOT_LISTED)
        fail_run("'%s' is not among '%s'", name, list);
    return (size_t)position;
}

double runs_coordinate(const Runs *runs, Where where, const char *name)
{
    return runs_first(runs, where)->at[known(runs->coordinates, runs->coordinate_count, name)];
}

static size_t count_at(const RunsPoint *point)
{
    return point->picks ? point->kept - 1 : point->kept;
}

static const double *result_at(const Runs *runs, const RunsPoint *point, size_t replica)
{
    const size_t picked = point->picks ? point->picks[replica] : replica;
    return (const void *)(point->results + picked * runs->protocol.result_size);
}

size_t runs_count(Runs *runs, Where where)
{
    size_t count = 0;
    for (const RunsPoint *point = runs_first(runs, where); point; point = runs_next(runs, where, point))
        count += count_at(point);
    return count;
}

const void *runs_result(Runs *runs, Where where, size_t replica)
{
    runs_finish(runs, where, 0, -INFINITY, INFINITY);
    for (const RunsPoint *point = runs_first(runs, where); point; point = runs_next(runs, where, point)) {
        if (replica < count_at(point))
            return result_at(runs, point, replica);
        replica -= count_at(point);
    }
    fail_input("a measurement needs more replicas than these options give");
}

double runs_value(Runs *runs, Where where, size_t replica, const char *measure)
{
    const double *result = runs_result(runs, where, replica);
    return result[(runs->protocol.stages - 1) * runs->measure_count +
                  known(runs->measures, runs->measure_count, measure)];
}

/* Each replica's mean over some stages. Free `values`. */
static Numbers samples_of(Runs *runs, Where where, size_t column, size_t first, size_t last)
{
    if (first > last || last >= runs->protocol.stages)
        fail_input("a measurement needs the stages %zu to %zu, and there are %zu", first, last,
                   runs->protocol.stages);
    runs_finish(runs, where, 0, -INFINITY, INFINITY);
    Numbers samples = {NEW(double, runs_count(runs, where)), 0};
    for (const RunsPoint *point = NULL; (point = runs_next(runs, where, point));)
        for (size_t replica = 0; replica < count_at(point); replica++, samples.count++)
            for (size_t stage = first; stage <= last; stage++)
                samples.values[samples.count] +=
                    result_at(runs, point, replica)[stage * runs->measure_count + column] /
                    (double)(last + 1 - first);
    return samples;
}

static double sum_of(Numbers samples)
{
    double sum = 0;
    for (size_t i = 0; i < samples.count; i++)
        sum += samples.values[i];
    return sum;
}

Estimate runs_mean_over(Runs *runs, Where where, const char *measure, size_t first, size_t last)
{
    const size_t column = known(runs->measures, runs->measure_count, measure);
    const bool is_share = runs_item(runs->measures, column)[strlen(measure)] == '?' && first == last;
    const Numbers samples = samples_of(runs, where, column, first, last);
    const Estimate mean = is_share ? estimate_share(sum_of(samples), (double)samples.count)
                                   : estimate_mean(samples.values, 1, samples.count);
    free(samples.values);
    return mean;
}

Estimate runs_mean(Runs *runs, Where where, const char *measure)
{
    return runs_mean_over(runs, where, measure, runs->protocol.stages - 1, runs->protocol.stages - 1);
}

double runs_sum(Runs *runs, Where where, const char *measure)
{
    const size_t last = runs->protocol.stages - 1;
    const Numbers samples =
        samples_of(runs, where, known(runs->measures, runs->measure_count, measure), last, last);
    const double sum = sum_of(samples);
    free(samples.values);
    return sum;
}

Curve runs_between(Runs *runs, Where where, double low, double high, const char *measure)
{
    size_t axis = 0;
    while (axis < where.count && !isnan(where.at[axis]))
        axis++;
    if (axis >= runs->coordinate_count)
        fail_run("a curve needs one of '%s' left open", runs->coordinates);
    runs_finish(runs, where, axis, low, high);
    Curve curve = {0};
    for (const RunsPoint *point = runs_first(runs, where); point; point = runs_next(runs, where, point))
        if (point->at[axis] >= low && point->at[axis] <= high)
            curve_add(&curve, point->at[axis], runs_mean(runs, NTH(point - runs->points), measure));
    APPEND(runs->curves, runs->curve_count, curve);
    return curve;
}

Curve runs_curve(Runs *runs, Where where, const char *measure)
{
    return runs_between(runs, where, -INFINITY, INFINITY, measure);
}

/* Drawing n - 1 of n makes the bootstrap's variance of a mean unbiased. Points with one key draw alike. */
static void redraw(const Runs *runs, RunsPoint *point, size_t round)
{
    Random random = random_stream(~runs->seed, point->key, point->first + round);
    point->picks = NEW(size_t, point->kept);
    for (size_t i = 0; i + 1 < point->kept; i++)
        point->picks[i] = random_below(&random, point->kept);
}

Estimate runs_resampled(Runs *runs, RunsStatistic *statistic, const void *context)
{
    const double value = statistic(runs, context);
    const size_t curves = runs->curve_count;
    double values[ESTIMATE_RESAMPLES];
    bool has_replicas = false;
    for (size_t round = 0; round < ESTIMATE_RESAMPLES; round++) {
        for (RunsPoint *point = NULL; (point = runs_next(runs, ALL, point));)
            if (point->kept > 1) {
                redraw(runs, point, round);
                has_replicas = true;
            }
        values[round] = statistic(runs, context);
        for (RunsPoint *point = NULL; (point = runs_next(runs, ALL, point)); point->picks = NULL)
            free(point->picks);
        while (runs->curve_count > curves)
            curve_free(runs->curves[--runs->curve_count]);
    }
    return has_replicas ? estimate_resampled(value, values) : (Estimate){value, INFINITY};
}

static void write_coordinate(const Runs *runs, Where where, size_t position, Table *table)
{
    const double value = runs_first(runs, where)->at[position];
    const char *word = runs_item(runs->coordinates, position);
    word += strcspn(word, "=,");
    if (*word != '=') {
        table_number(table, value);
        return;
    }
    for (int i = 0; i < value && strchr("=|", *word) && *word; i++)
        word += 1 + strcspn(word + 1, "|,");
    if (!*word || *word == ',')
        fail_run("'%s' has no word for %g", runs->coordinates, value);
    char *text = string_format("%.*s", (int)strcspn(word + 1, "|,"), word + 1);
    table_text(table, text);
    free(text);
}

static void write_cells(Runs *runs, Where where, const char *columns, size_t stage, Table *table)
{
    char *copy = string_copy(columns);
    for (char *rest = copy, *name = NULL; (name = strsep(&rest, ","));) {
        const int coordinate = position_in(runs->coordinates, runs->coordinate_count, name);
        if (coordinate != NOT_LISTED) {
            write_coordinate(runs, where, (size_t)coordinate, table);
        } else if (position_in(runs->measures, runs->measure_count, name) != NOT_LISTED) {
            table_number(table, runs_mean_over(runs, where, name, stage, stage).value);
        } else if (text_ends_with(name, "_error")) {
            name[strlen(name) - strlen("_error")] = '\0';
            const double error = runs_mean_over(runs, where, name, stage, stage).error;
            table_number(table, isfinite(error) ? error : NAN);
        } else {
            table_number(table, (double)(known("stage,replicas", 2, name) ? runs_count(runs, where) : stage));
        }
    }
    free(copy);
}

void runs_cells(Runs *runs, Where where, const char *columns, Table *table)
{
    write_cells(runs, where, columns, runs->protocol.stages - 1, table);
}

void runs_write(Runs *runs, const char *columns)
{
    if (!experiment_draws(runs->run))
        return;
    char *framed = string_format(",%s,", columns);
    const bool history = strstr(framed, ",stage,") != NULL;
    free(framed);
    Table *table = experiment_table(runs->run, runs->part, columns);
    for (size_t i = 0; i < runs->count; i++) {
        for (size_t stage = history ? 0 : runs->protocol.stages - 1; stage < runs->protocol.stages; stage++) {
            write_cells(runs, NTH(i), columns, stage, table);
            table_end_row(table);
        }
        if (history)
            table_gap(table);
    }
    table_close(table);
}
