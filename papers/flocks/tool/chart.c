#include "papers/flocks/tool/chart.h"

#include "common/memory.h"
#include "common/plot.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_TITLED = 8 }; /* curves, for which the style has that many colours */

struct Chart {
    Plot plot;
    const Model *model;
    const char *axis;
    char *titles[MOST_TITLED];
    size_t curves;
    int panels;
    bool is_series; /* one curve against time, which has too many points to mark */
};

Chart *chart_open(const char *path, const Model *model, const char *axis)
{
    const int panels = (int)observable_count(model);
    Chart *chart = NEW(Chart, 1);
    *chart = (Chart){.plot = plot_open(path, panels > 1 ? 960 : 640, 100 + 300 * ((panels + 1) / 2)),
                     .model = model,
                     .axis = axis ? axis : "time",
                     .panels = panels,
                     .is_series = !axis};
    fputs("$points << END\n", chart->plot.script);
    return chart;
}

void chart_add_curve(Chart *chart, const char *title)
{
    if (chart->curves > 0)
        fputs("\n", chart->plot.script);
    if (chart->curves < MOST_TITLED)
        chart->titles[chart->curves] = string_copy(title);
    chart->curves++;
}

void chart_add_point(Chart *chart, double x, const Estimate *values)
{
    fprintf(chart->plot.script, "%.10g", x);
    for (const Estimate *value = values; value < values + chart->panels; value++)
        fprintf(chart->plot.script, ",%.10g,%.4g", value->value, isfinite(value->error) ? value->error : 0);
    fputs("\n", chart->plot.script);
}

static void draw_panel(const Chart *chart, int panel)
{
    FILE *script = chart->plot.script;
    const int value = 2 + 2 * panel;
    fprintf(script, "set ylabel '%s' noenhanced\nplot ", chart->model->observables[panel]);
    if (chart->is_series)
        fprintf(script, "$points using 1:%d with lines ls 1 lw 1 notitle", value);
    else if (chart->curves > MOST_TITLED)
        fprintf(script, "$points using 1:%d:%d with yerrorlines ls 1 lw 1 notitle", value, value + 1);
    else
        for (size_t c = 0; c < chart->curves; c++) {
            fprintf(script, "%s$points every :::%zu::%zu using 1:%d:%d with yerrorlines ls %zu title ",
                    c ? ", " : "", c, c, value, value + 1, c + 1);
            plot_quote(&chart->plot, panel == 0 ? chart->titles[c] : "");
            fputs(" noenhanced", script);
        }
    fputs("\n", script);
}

void chart_close(Chart *chart)
{
    FILE *script = chart->plot.script;
    fprintf(script,
            "END\nset datafile nocolumnheaders\nset key above\nset xlabel '%s' noenhanced\n"
            "set multiplot layout %d,%d\n",
            chart->axis, (chart->panels + 1) / 2, chart->panels > 1 ? 2 : 1);
    for (int panel = 0; panel < chart->panels; panel++)
        draw_panel(chart, panel);
    fputs("unset multiplot\n", script);
    plot_close(&chart->plot);
    for (size_t c = 0; c < MOST_TITLED; c++)
        free(chart->titles[c]);
    free(chart);
}
