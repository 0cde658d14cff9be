#include "papers/linz/tool/city/summary.h"

#include "common/memory.h"
#include "common/table.h"

#include <gsl/gsl_statistics_double.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void outcome_observe(Outcome *outcome, const Engine *engine)
{
    const Scenario *scenario = &engine->config->scenario;
    const int64_t people = scenario->people, out = people - engine->inside;
    const bool passed[MILESTONES] = {2 * out >= people, 10 * out >= 9 * people, true};
    for (int i = 0; i < MILESTONES; i++)
        if (engine->iteration == 0 || outcome->reached[i] == NOT_REACHED)
            outcome->reached[i] = passed[i] ? engine->iteration : NOT_REACHED;
    if (engine->inside != outcome->inside)
        outcome->reached[MILESTONES - 1] = engine->iteration;
    outcome->iterations = engine->iteration;
    outcome->inside = engine->inside;
    memcpy(outcome->saved, engine->saved, (size_t)scenario->exit_count * sizeof *engine->saved);
}

/* The summary's columns before those of the exits. */
enum { T50, T90, INSIDE, LAST };
static const char *const MEASURES[] = {"t50_seconds", "t90_seconds", "inside",  "last_seconds",
                                       "cut_off",     "shut_in",     "indoors", "on_the_way"};

static double measure(const Outcome *outcome, size_t column)
{
    const Remaining *left = &outcome->remaining;
    const int64_t last = left->indoors + left->on_the_way > 0 ? NOT_REACHED : outcome->reached[2];
    const int64_t values[COUNT_OF(MEASURES)] = {
        outcome->reached[0], outcome->reached[1], outcome->inside, last,
        left->cut_off,       left->shut_in,       left->indoors,   left->on_the_way};
    const int64_t value =
        column < COUNT_OF(values) ? values[column] : outcome->saved[column - COUNT_OF(values)];
    return value == NOT_REACHED ? NAN : (double)value;
}

void summary_write(FILE *stream, const Config *config, const Outcome *outcomes)
{
    const size_t runs = (size_t)config->runs,
                 columns = COUNT_OF(MEASURES) + (size_t)config->scenario.exit_count;
    Table *table = table_open(stream, NULL);
    for (size_t i = 0; i < 2 * columns; i++) {
        const size_t column = i % columns;
        const char *ending = i < columns ? "" : "_sd";
        char *name = column < COUNT_OF(MEASURES)
                         ? string_format("%s%s", MEASURES[column], ending)
                         : string_format("exit_%zu%s", column - COUNT_OF(MEASURES), ending);
        table_text(table, name);
        free(name);
    }
    table_text(table, "people");
    table_text(table, "runs");
    table_end_row(table);

    double *values = NEW(double, runs);
    for (size_t i = 0; i < 2 * columns; i++) {
        for (size_t run = 0; run < runs; run++)
            values[run] = measure(&outcomes[run], i % columns);
        table_number(table, i < columns ? gsl_stats_mean(values, 1, runs)
                            : runs > 1  ? gsl_stats_sd(values, 1, runs)
                                        : NAN);
    }
    TABLE_ROW(table, config->scenario.people, config->runs);
    table_close(table);
    free(values);
}

static void explain(const Config *config, const Outcome *outcome, const char *which)
{
    const Remaining *left = &outcome->remaining;
    if (left->cut_off > 0)
        notify("%s%" PRId64
               " of %d people cannot reach any exit and stay inside; --connected-only places nobody there",
               which, left->cut_off, config->scenario.people);
    if (left->shut_in > 0)
        notify("%s%" PRId64 " people cannot reach any exit that is still open", which, left->shut_in);
    if (left->indoors + left->on_the_way == 0)
        return;
    char *indoors = left->indoors > 0 ? string_format(", and %" PRId64 " have not set off", left->indoors)
                                      : string_copy("");
    notify("%s%" PRId64 " of %d people are still inside when the run stops after %" PRId64 " %s: %" PRId64
           " are on their way%s; see --iterations",
           which, outcome->inside, config->scenario.people, outcome->iterations,
           config->planning ? "seconds" : "iterations", left->on_the_way, indoors);
    free(indoors);
}

static void tell_times(const Config *config, const Outcome *outcomes)
{
    static const struct {
        size_t column;
        const char *words;
    } TIMES[] = {
        {T50, "50% are out after"}, {T90, ", 90% after"}, {LAST, ", and the last who can leave after"}};
    Fault line = {""};
    for (size_t i = 0; i < COUNT_OF(TIMES); i++) {
        double sum = 0;
        for (int run = 0; run < config->runs; run++)
            sum += measure(&outcomes[run], TIMES[i].column);
        if (isnan(sum) || config->scenario.people == 0)
            break;
        fault_set(&line, "%s%s %.0f %s", line.text, TIMES[i].words, sum / config->runs,
                  config->planning ? "s" : "iterations");
    }
    if (line.text[0])
        notify("%s%s", config->runs > 1 ? "on average, " : "", line.text);
}

void summary_tell(const Config *config, const Outcome *outcomes)
{
    tell_times(config, outcomes);
    int worst = 0, with_people = 0;
    for (int run = 0; run < config->runs; run++) {
        worst = outcomes[run].inside > outcomes[worst].inside ? run : worst;
        with_people += outcomes[run].inside > 0;
    }
    if (config->runs > 1 && with_people > 0)
        notify("%d of %d runs end with people inside", with_people, config->runs);
    explain(config, &outcomes[worst], config->runs > 1 ? "in the worst run, " : "");
}
