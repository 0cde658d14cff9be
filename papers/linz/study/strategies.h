/* Replicas of the strategies, on common/runs.h. Each scenario's runs are made once: the small one's by
 * fig13_small_exits.c, and the city's by fig16_city.c. Both write a row for each run, and the other pages
 * load those rows as their own runs. */
#ifndef THRONG_LINZ_STRATEGIES_H
#define THRONG_LINZ_STRATEGIES_H

#include "common/csv.h"
#include "papers/linz/study/outcome.h"

/* The same replica of every point starts from the same random numbers. */
void strategies_add(Runs *runs, Where where, const Setting *setting, int strategy, int replicas);

int strategies_ask_replicas(Experiment *run, Scope scope);

/* The functions below are for runs whose one coordinate is the strategy. */

/* Writes the part "runs", with a row for each replica and a column for each of `measures`, and the part
 * "setting". */
void strategies_write_runs(Experiment *run, Runs *runs, const char *measures);

/* Writes the main table: each strategy's course in time. */
void strategies_write_curves(Experiment *run, Runs *runs);

/* The runs of Figure 13 or 16, with their measures alone. The experiment frees them. It ends the program if
 * they were made in another setting, since a comparison with them would mislead. */
Runs *strategies_load(Experiment *run, const Setting *setting);

/* Replaces experiment_begin in a page that makes no run of its own, and returns strategies_load. The page
 * accepts the options of the program that makes the runs, to which make passes them too. */
Runs *strategies_begin_reading(Experiment *run, Scope scope);

/* The two steps of loading, without the check. The caller frees their results. */
Csv *strategies_table(Experiment *run, Scope scope);
Runs *strategies_in(const Csv *table);

/* The standard deviation between runs, of the strategy for which it is largest. */
double strategies_scatter(Runs *runs, const char *measure);

/* The mean at a point. The scatter of fewer than five replicas is often far too small by chance, so their
 * error is at least what strategies_scatter of `others` gives. */
Estimate mean_beside(Runs *runs, Where where, const char *measure, Runs *others);
Estimate strategies_mean(Runs *runs, int strategy, const char *measure);

/* The mean under one strategy less, or over, that under another. The errors treat the two as independent,
 * which errs on the safe side. */
Estimate strategies_lead(Runs *runs, int strategy, int other, const char *measure);
Estimate strategies_ratio(Runs *runs, int strategy, int other, const char *measure);

#endif
