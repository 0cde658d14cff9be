/* A plot with a panel for each observable of a model: against time, or against a swept parameter. */
#ifndef THRONG_FLOCKS_CHART_H
#define THRONG_FLOCKS_CHART_H

#include "common/estimate.h"
#include "papers/flocks/model/model.h"

typedef struct Chart Chart;

/* `axis` is the name of the swept parameter, or NULL for time. */
Chart *chart_open(const char *path, const Model *model, const char *axis);

/* Starts a curve. Its title may be "". */
void chart_add_curve(Chart *chart, const char *title);

/* `values` has one for each observable. An error that is 0 or not finite gets no bar. */
void chart_add_point(Chart *chart, double x, const Estimate *values);

void chart_close(Chart *chart);

#endif
