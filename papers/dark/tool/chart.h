/* The picture of a tool's sweep: curves of estimates against one quantity. */
#ifndef THRONG_DARK_CHART_H
#define THRONG_DARK_CHART_H

#include "common/estimate.h"
#include "common/fault.h"

typedef struct Chart Chart;

/* Open it before the run, so that a bad name is refused at once. */
Chart *chart_open(const char *path);

/* Points belong to one curve if their titles are equal. A title is the program's text, never a user's. */
void chart_add(Chart *chart, double x, Estimate y, const char *title, ...) PRINTF_LIKE(4);

/* Draws and frees it. Axes are logarithmic if the points lie closer to a geometric series than an even one.
 */
void chart_close(Chart *chart, const char *x_label, const char *y_label);

#endif
