/* The measures of one evacuation, and the protocol by which common/runs.h makes replicas of it. */
#ifndef THRONG_LINZ_OUTCOME_H
#define THRONG_LINZ_OUTCOME_H

#include "common/runs.h"
#include "papers/linz/study/evacuation.h"

/* A strategy under one choice of the parameters: the setup of a point. */
typedef struct {
    Setting setting;
    int strategy;
} Plan;

/* The names of an Outcome's numbers, which columns.csv defines. An exit's share is a percentage of the people
 * saved, and the other totals are percentages of all people. */
#define COMMON_MEASURES                                                                                      \
    "in_all,mean_stay,stalled,locked,unevenness,by_closing_exit,by_other_exits,share0,share1,share2,share3," \
    "share4"
#define SMALL_MEASURES COMMON_MEASURES ",misled_stay,delay,rerouted,turned"
#define CITY_MEASURES COMMON_MEASURES ",by_3690,by_4540,around_at_1000,around_at_1500,late_by_two"
extern const char *const SHARES[EXITS];

typedef struct {
    double in_all, mean_stay, stalled, locked, unevenness, by_closing_exit, by_other_exits, shares[EXITS];
    double misled_stay; /* iterations spent heading for the closed exit, over all people */
    double delay;       /* the same over those who were bound for it */
    double rerouted;    /* per cent of those who get out by another exit */
    double turned;      /* per cent of those who have taken another exit 200 iterations after the closure */
    double by_3690, by_4540;
    double around_at_1000, around_at_1500; /* people in the sector of the closing exit */
    double late_by_two; /* of those saved in the second half, the per cent who use its two busiest exits */
    Trial trial;
} Outcome;

/* Fills in the measures that follow from the trial alone. */
void outcome_measure(Outcome *outcome, const Setting *setting);

/* Runs a plan, and shows it to `watch` too unless that is NULL. */
void outcome_of(const Plan *plan, int replica, Outcome *outcome, Watcher *watch, void *notes);

/* Its result is an Outcome. */
extern const Protocol EVACUATION;

#endif
