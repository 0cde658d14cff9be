/* One run of a strategy in a setting, and what the figures keep of it. */
#ifndef THRONG_LINZ_EVACUATION_H
#define THRONG_LINZ_EVACUATION_H

#include "papers/linz/model/census.h"
#include "papers/linz/study/setting.h"

enum { SAMPLES = 500 };

/* Stands in the column "strategy" for Strategy 4 under SOURCE_FIRST. */
enum { FIRST_NEIGHBOUR = STRATEGIES + 1 };

/* Shares are of all people. */
typedef struct {
    double saved[SAMPLES + 1][EXITS]; /* at even steps from the start to the last iteration */
    double mean_stay;                 /* iterations that a person spends inside, up to the last */
    double stalled;                   /* at the end: see census_jams */
    double locked;                    /* likewise, but a number of people */
    double informed;                  /* census_informed, just before the time of the closure */
} Trial;

/* Looks at the city at the start and after each iteration. */
typedef void Watcher(const Setting *setting, const City *city, void *notes);

/* A city on one rank, checked for the setting. Release it with city_close. */
City *trial_open(const Setting *setting, int strategy, int replica, Exit exits[EXITS]);

/* `watch` may be NULL. The same replica of two strategies starts with people on the same cells. */
void trial_run(const Setting *setting, int strategy, int replica, Trial *trial, Watcher *watch, void *notes);

/* A guess at the length of such a run beside others of its scope, for a sweep. */
double trial_cost(const Setting *setting, int strategy);

/* The per cent who are out at the end, or stalled. */
double trial_saved_in_all(const Trial *trial);
double trial_stalled(const Trial *trial);

/* Per cent of the saved who left by an exit. */
double trial_share(const Trial *trial, int exit);

/* The standard deviation of the exits' shares at the end, in points: 0 if all were used alike. */
double trial_unevenness(const Trial *trial);

/* The per cent who are out at the sample nearest to an iteration. */
double trial_saved_by(const Trial *trial, const Setting *setting, int iteration);

/* Writes the columns of CURVE_COLUMNS: means and standard deviations over the replicas, in per cent. */
#define CURVE_COLUMNS "strategy,iteration,saved,saved_sd,exit0,exit1,exit2,exit3,exit4"
void trial_write_curves(Table *table, const Setting *setting, int strategy, const Trial *trials,
                        int replicas);

#endif
