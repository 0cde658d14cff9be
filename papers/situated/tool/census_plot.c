#include "papers/situated/tool/census_plot.h"

#include "common/memory.h"
#include "common/plot.h"

#include <stdlib.h>

enum { MOST_ROWS = 1000, MOST_TITLES = 20 };

struct CensusPlot {
    Plot plot;
    const Scenario *scenario;
    int steps;
    bool *occupied; /* for each state */
};

CensusPlot *census_plot_open(const char *path, const Scenario *scenario, int steps)
{
    const CensusPlot plot = {plot_open(path, 800, 480), scenario, steps, NEW(bool, scenario->state_count)};
    fputs("set datafile nocolumnheaders\n$CENSUS << END\n", plot.plot.script);
    return duplicate(&plot, 1, sizeof plot);
}

void census_plot_add(CensusPlot *plot, const World *world)
{
    if (world->step % (plot->steps / MOST_ROWS + 1) != 0 && world->step != plot->steps)
        return;
    fprintf(plot->plot.script, "%d", world->step);
    for (int state = 0; state < plot->scenario->state_count; state++) {
        fprintf(plot->plot.script, ",%d", world->census[state]);
        plot->occupied[state] |= world->census[state] > 0;
    }
    fputc('\n', plot->plot.script);
}

void census_plot_close(CensusPlot *plot)
{
    const Scenario *scenario = plot->scenario;
    FILE *script = plot->plot.script;
    int curves = 0;
    for (int state = 0; state < scenario->state_count; state++)
        curves += plot->occupied[state];
    fprintf(
        script, "END\nset xlabel 'step'\nset ylabel 'agents'\nset xrange [0:%d]\nset yrange [0:1 < *]\n%s\n",
        plot->steps > 0 ? plot->steps : 1, curves > MOST_TITLES ? "unset key" : "set key outside right top");
    fputs("plot 0 lc 8 lw 0.5 notitle", script); /* a scenario may have no agents */
    for (int state = 0, curve = 0; state < scenario->state_count; state++) {
        if (!plot->occupied[state])
            continue;
        const State *own = &scenario->states[state];
        char *name = string_format("%s.%s", scenario->types[own->type].name.text, own->name.text);
        fprintf(script, ", $CENSUS using 1:%d with lines lt %d title ", state + 2, ++curve);
        plot_quote(&plot->plot, name);
        fputs(" noenhanced", script);
        free(name);
    }
    plot_close(&plot->plot);
    free(plot->occupied);
    free(plot);
}
