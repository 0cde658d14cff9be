/* The tables of runs of Figures 13 and 16, as a Csv. See study/strategies.h. */
#ifndef THRONG_LINZ_RUNS_H
#define THRONG_LINZ_RUNS_H

#include "common/csv.h"
#include "papers/linz/study/trial.h"

#define runs_write released_runs_write
#define runs_mean released_runs_mean

enum { TO_THE_LETTER = FIRST_NEIGHBOUR };

int runs_ask_replicas(Experiment *run, Scope scope);

/* The columns that runs_write fills. The writer adds its own columns and ends the row. */
#define RUN_COLUMNS                                                                                      \
    "strategy,replica,in_all,mean_stay,stalled,locked,unevenness,by_closing_exit,by_other_exits,share0," \
    "share1,share2,share3,share4"
extern const char *const SHARE_COLUMNS[EXITS];
void runs_write(Table *table, const Setting *setting, int strategy, int replica, const Trial *trial);

/* Release these with csv_free. The second stands for experiment_begin too. */
Csv *runs_load(Experiment *run, Scope scope);
Csv *runs_begin(Experiment *run, Scope scope);

/* A column's mean over the replicas of a strategy, and the standard deviation behind it. */
Estimate runs_mean(const Csv *runs, int strategy, const char *column);
double runs_scatter(const Csv *runs, int strategy, const char *column);

/* The mean under one strategy less, or over, that under another. */
Estimate runs_lead(const Csv *runs, int strategy, int other, const char *column);
Estimate runs_ratio(const Csv *runs, int strategy, int other, const char *column);

/* Writes the part "table". `published` names a table in data/published/linz/. */
void runs_write_shares(Experiment *run, const Csv *runs, const char *header, const char *published);

#endif
