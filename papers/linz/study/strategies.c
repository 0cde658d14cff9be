#include "papers/linz/study/strategies.h"

#include "common/csv.h"

#include <stdlib.h>

enum { ENOUGH_REPLICAS = 5 };

void strategies_add(Runs *runs, Where where, const Setting *setting, int strategy, int replicas)
{
    Plan plan = {*setting, strategy};
    if (strategy == FIRST_NEIGHBOUR) {
        plan.strategy = 4;
        plan.setting.rules.source = SOURCE_FIRST;
    }
    runs_key(runs, 0, 0);
    runs_add(runs, where, &plan, replicas);
}

int strategies_ask_replicas(Experiment *run, Scope scope)
{
    return option_int(experiment_options(run), "replicas",
                      scope == CITY_SCALE ? BY_SCALE(run, 2, 4) : BY_SCALE(run, 5, 16), 2, 10000,
                      "independent runs of each strategy (chosen: the paper shows one)");
}

void strategies_write_runs(Experiment *run, Runs *runs, const char *measures)
{
    if (!experiment_draws(run))
        return;
    setting_write(run, &((const Plan *)runs_setup(runs, NTH(0)))->setting);
    char *header = string_format("strategy,replica,%s", measures);
    Table *table = experiment_table(run, "runs", header);
    for (size_t point = 0; point < runs_points(runs); point++)
        for (size_t replica = 0; replica < runs_count(runs, NTH(point)); replica++) {
            table_numbers(table, (double[]){runs_coordinate(runs, NTH(point), "strategy"), (double)replica},
                          2);
            char *names = string_copy(measures);
            for (char *rest = names, *name = NULL; (name = strsep(&rest, ","));)
                table_number(table, runs_value(runs, NTH(point), replica, name));
            free(names);
            table_end_row(table);
        }
    table_close(table);
    free(header);
}

void strategies_write_curves(Experiment *run, Runs *runs)
{
    if (!experiment_draws(run))
        return;
    Table *table = experiment_table(run, "", CURVE_COLUMNS);
    for (size_t point = 0; point < runs_points(runs); point++) {
        const size_t replicas = runs_count(runs, NTH(point));
        Trial *trials = NEW(Trial, replicas);
        for (size_t replica = 0; replica < replicas; replica++)
            trials[replica] = ((const Outcome *)runs_result(runs, NTH(point), replica))->trial;
        const Plan *plan = runs_setup(runs, NTH(point));
        trial_write_curves(table, &plan->setting, (int)runs_coordinate(runs, NTH(point), "strategy"), trials,
                           (int)replicas);
        free(trials);
    }
    table_close(table);
}

/* A strategy's rows in a table of runs. */
typedef struct {
    const Csv *table;
    size_t first;
} Rows;

static void read_row(const void *setup, Replica replica, void *result)
{
    const Rows *rows = setup;
    const CsvRow *header = &rows->table->rows[0];
    for (size_t i = 0; i < header->count; i++)
        ((double *)result)[i] =
            csv_number(rows->table, rows->first + (size_t)replica.number, header->cells[i]);
}

static char *header_of(const Csv *table)
{
    char *names = string_copy(table->rows[0].cells[0]);
    for (size_t i = 1; i < table->rows[0].count; i++) {
        char *longer = string_format("%s,%s", names, table->rows[0].cells[i]);
        free(names);
        names = longer;
    }
    return names;
}

static const char *program_of(Scope scope)
{
    return scope == CITY_SCALE ? "fig16_city" : "fig13_small_exits";
}

Csv *strategies_table(Experiment *run, Scope scope)
{
    return csv_load(experiment_result_of(run, program_of(scope), "runs"));
}

Runs *strategies_in(const Csv *table)
{
    char *names = header_of(table);
    Runs *runs = runs_for_tool(0, "reading runs", (Protocol){names, sizeof(Rows), read_row}, "strategy");
    for (size_t first = 1, end = 1; first < table->count; first = end) {
        const double strategy = csv_number(table, first, "strategy");
        while (end < table->count && csv_number(table, end, "strategy") == strategy)
            end++;
        runs_add(runs, AT(strategy), &(Rows){table, first}, (int)(end - first));
    }
    runs_result(runs, ALL, 0); /* reads every row, while the table is there */
    free(names);
    return runs;
}

static void release(void *runs)
{
    runs_free(runs);
}

Runs *strategies_load(Experiment *run, const Setting *setting)
{
    Csv *table = strategies_table(run, setting->scope);
    setting_expect(run, setting, program_of(setting->scope));
    Runs *runs = strategies_in(table);
    experiment_own(run, runs, release);
    csv_free(table);
    return runs;
}

Runs *strategies_begin_reading(Experiment *run, Scope scope)
{
    const Setting setting = setting_ask(run, scope);
    strategies_ask_replicas(run, scope);
    setting_begin_reading(run, &setting);
    return strategies_load(run, &setting);
}

double strategies_scatter(Runs *runs, const char *measure)
{
    double largest = 0;
    for (size_t i = 0; i < runs_points(runs); i++)
        largest =
            fmax(largest, runs_mean(runs, NTH(i), measure).error * sqrt((double)runs_count(runs, NTH(i))));
    return largest;
}

Estimate mean_beside(Runs *runs, Where where, const char *measure, Runs *others)
{
    Estimate mean = runs_mean(runs, where, measure);
    const size_t replicas = runs_count(runs, where);
    if (replicas < ENOUGH_REPLICAS)
        mean.error =
            fmax(replicas > 1 ? mean.error : 0, strategies_scatter(others, measure) / sqrt((double)replicas));
    return mean;
}

Estimate strategies_mean(Runs *runs, int strategy, const char *measure)
{
    return mean_beside(runs, AT(strategy), measure, runs);
}

Estimate strategies_lead(Runs *runs, int strategy, int other, const char *measure)
{
    return estimate_difference(strategies_mean(runs, strategy, measure),
                               strategies_mean(runs, other, measure));
}

Estimate strategies_ratio(Runs *runs, int strategy, int other, const char *measure)
{
    return estimate_ratio(strategies_mean(runs, strategy, measure), strategies_mean(runs, other, measure));
}
