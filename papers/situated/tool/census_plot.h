/* The picture of a run: how many agents are in each state, against the step. */
#ifndef THRONG_SITUATED_CENSUS_PLOT_H
#define THRONG_SITUATED_CENSUS_PLOT_H

#include "papers/situated/model/world.h"

typedef struct CensusPlot CensusPlot;

/* Open it before the run, so that a bad name is refused at once. */
CensusPlot *census_plot_open(const char *path, const Scenario *scenario, int steps);

/* Call it at step 0 and after each step. Of a long run it keeps about a thousand steps, and the last. */
void census_plot_add(CensusPlot *plot, const World *world);

/* Draws the states that had an agent at one of those steps, and frees the plot. */
void census_plot_close(CensusPlot *plot);

#endif
