#include "papers/linz/study/shares.h"

/* After the living headers, since it renames two of their functions. */
#include "papers/linz/study/runs.h"

const char *const SHARE_COLUMNS[EXITS] = {"share0", "share1", "share2", "share3", "share4"};

int runs_ask_replicas(Experiment *run, Scope scope)
{
    return strategies_ask_replicas(run, scope);
}

void runs_write(Table *table, const Setting *setting, int strategy, int replica, const Trial *trial)
{
    Outcome own = {.trial = *trial};
    outcome_measure(&own, setting);
    const double facts[] = {strategy,   replica,        own.in_all,          own.mean_stay,     own.stalled,
                            own.locked, own.unevenness, own.by_closing_exit, own.by_other_exits};
    table_numbers(table, facts, COUNT_OF(facts));
    table_numbers(table, own.shares, EXITS);
}

Csv *runs_load(Experiment *run, Scope scope)
{
    return strategies_table(run, scope);
}

Csv *runs_begin(Experiment *run, Scope scope)
{
    const Setting setting = setting_ask(run, scope);
    strategies_ask_replicas(run, scope);
    setting_begin_reading(run, &setting);
    return runs_load(run, scope);
}

/* With the error of the mean, or that of a single run. */
static Estimate mean_of(const Csv *table, int strategy, const char *column, bool of_one_run)
{
    Runs *runs = strategies_in(table);
    Estimate mean = estimate_none();
    if (runs_has(runs, AT(strategy))) {
        mean = runs_mean_over(runs, AT(strategy), column, 0, 0);
        mean.error *= of_one_run ? sqrt((double)runs_count(runs, AT(strategy))) : 1;
    }
    runs_free(runs);
    return mean;
}

Estimate runs_mean(const Csv *runs, int strategy, const char *column)
{
    return mean_of(runs, strategy, column, false);
}

double runs_scatter(const Csv *runs, int strategy, const char *column)
{
    return mean_of(runs, strategy, column, true).error;
}

Estimate runs_lead(const Csv *runs, int strategy, int other, const char *column)
{
    return estimate_difference(runs_mean(runs, strategy, column), runs_mean(runs, other, column));
}

Estimate runs_ratio(const Csv *runs, int strategy, int other, const char *column)
{
    return estimate_ratio(runs_mean(runs, strategy, column), runs_mean(runs, other, column));
}

void runs_write_shares(Experiment *run, const Csv *runs, const char *header, const char *published)
{
    Runs *living = strategies_in(runs);
    shares_write(run, living, published, header);
    runs_free(living);
}
