/* The outcome of each run, and the table and messages that summarise them. */
#ifndef THRONG_LINZ_SUMMARY_H
#define THRONG_LINZ_SUMMARY_H

#include "papers/linz/tool/city/engine.h"

#include <stdio.h>

enum { MILESTONES = 3, NOT_REACHED = -1 };

typedef struct {
    int64_t reached[MILESTONES]; /* the iterations by which 50%, 90% and the last so far are out */
    int64_t iterations, inside;
    Remaining remaining;
    int64_t saved[MOST_EXITS];
} Outcome;

/* Call it at the start of a run and after every iteration. */
void outcome_observe(Outcome *outcome, const Engine *engine);

/* One row with the means over the runs, and their standard deviations. Takes over the stream. */
void summary_write(FILE *stream, const Config *config, const Outcome *outcomes);

/* Says on standard error how long the evacuation took, how many people were left inside, and why. */
void summary_tell(const Config *config, const Outcome *outcomes);

#endif
