#include "papers/dark/tool/chart.h"

#include "common/memory.h"
#include "common/plot.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { FEW_POINTS = 30 /* on a curve; more get a band in place of bars */, MOST_TITLES = 20 };

typedef struct {
    double x;
    Estimate y;
} Point;

typedef struct {
    char title[80];
    Point *points;
    size_t count;
} Curve;

struct Chart {
    Plot plot;
    Curve *curves;
    size_t count;
};

Chart *chart_open(const char *path)
{
    Chart *chart = NEW(Chart, 1);
    chart->plot = plot_open(path, 800, 480);
    return chart;
}

void chart_add(Chart *chart, double x, Estimate y, const char *title, ...)
{
    Curve wanted = {0};
    va_list arguments;
    va_start(arguments, title);
    vsnprintf(wanted.title, sizeof wanted.title, title, arguments);
    va_end(arguments);
    size_t i = 0;
    while (i < chart->count && strcmp(chart->curves[i].title, wanted.title) != 0)
        i++;
    if (i == chart->count)
        APPEND(chart->curves, chart->count, wanted);
    APPEND(chart->curves[i].points, chart->curves[i].count, (Point){x, y});
}

static int by_x(const void *left, const void *right)
{
    const Point *a = left, *b = right;
    return (a->x > b->x) - (a->x < b->x);
}

static bool is_geometric(const Curve *curve)
{
    const double least = curve->points[0].x, most = curve->points[curve->count - 1].x;
    const double middle = curve->points[(curve->count - 1) / 2].x;
    return least > 0 && most >= 100 * least && middle < most / 5;
}

void chart_close(Chart *chart, const char *x_label, const char *y_label)
{
    FILE *script = chart->plot.script;
    bool logarithmic = true, positive = true;
    double highest = 0;
    for (size_t i = 0; i < chart->count; i++) {
        const Curve *curve = &chart->curves[i];
        qsort(curve->points, curve->count, sizeof *curve->points, by_x);
        logarithmic &= is_geometric(curve);
        fprintf(script, "$CURVE%zu << END\nx,y,error\n", i);
        for (const Point *point = curve->points; point < curve->points + curve->count; point++) {
            fprintf(script, "%.10g,%.10g,%.10g\n", point->x, point->y.value,
                    isfinite(point->y.error) ? point->y.error : 0);
            positive &= point->y.value > point->y.error;
            highest = fmax(highest, point->y.value);
        }
        fputs("END\n", script);
    }
    fprintf(script, "set xlabel '%s'\nset ylabel '%s'\n", x_label, y_label);
    fputs(chart->count > MOST_TITLES ? "unset key\n" : "set key outside right top\n", script);
    if (logarithmic)
        fputs("set logscale x\n", script);
    else if (chart->curves[0].count == 1)
        fprintf(script, "set xrange [0:%.10g]\n", 2 * chart->curves[0].points[0].x + 1);
    if (logarithmic && positive)
        fputs("set logscale y\n", script);
    else
        fprintf(script, "set yrange [0:%.10g]\n", highest > 0 ? 1.15 * highest : 1);
    for (size_t i = 0; i < chart->count; i++) {
        const Curve *curve = &chart->curves[i];
        fputs(i ? ", " : "plot ", script);
        if (curve->count > FEW_POINTS)
            fprintf(script, "$CURVE%zu using 1:($2 - $3):($2 + $3) with filledcurves lt %zu notitle, ", i,
                    i + 1);
        fprintf(script, "$CURVE%zu using %s lt %zu title '%s'", i,
                curve->count > FEW_POINTS ? "1:2 with lines" : "1:2:3 with yerrorlines", i + 1, curve->title);
        free(curve->points);
    }
    plot_close(&chart->plot);
    free(chart->curves);
    free(chart);
}
