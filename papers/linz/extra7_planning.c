/** # Beyond the paper: rules for planning
 *
 * Under the paper's rules, speeds are in cells, and a result depends on how the map is turned and divided
 * into sectors. [`throng-city --rules planning`](CITY.md) is our own model for real places, in metres and
 * seconds. This page tests two things that it must get right.
 *
 * First, a street should carry about 1.3 people a second for each metre of width, as measured crowds do, at
 * any angle to the grid. We let a crowd leave a square by a street that is {{narrow}} or {{wide}} cells wide,
 * and that either runs straight or turns a right angle. We try cells of 1.25, 2.5 and 5 m.
 *
 * Second, turning or mirroring a map, or adding a margin of wall, should change the evacuation time only by
 * chance. We evacuate {{people}} people from the paper's small scenario, a district with five exits. The map
 * takes each of its eight orientations, with a different margin each time. People start on the same streets
 * in all eight, and the exits are so wide that only the streets limit the flow.
 */
#include "papers/linz/model/map/network.h"
#include "papers/linz/study/planning_trials.h"
#include "papers/linz/study/setting.h"

enum { POSITIONS = 8, EXIT_SIZE = 21 };

static void measure_streets(Experiment *run, const int widths[2], int replicas)
{
    Runs *runs = runs_new(run, "streets", STREET_FLOW, "cell_metres,cells_wide,bends,degrees");
    for (int doublings = 0; doublings <= 2; doublings++)
        for (int kind = 0; kind < 4; kind++)
            for (int degrees = 0; degrees <= 45; degrees += 9) {
                const double cell = ldexp(PAPER_CELL, doublings);
                const int cells = widths[kind / 2];
                const StreetTrial trial = {cell, cells * cell, degrees, kind % 2};
                runs_add(runs, AT(cell, cells, trial.bends, degrees), &trial,
                         kind < 2 ? 4 * replicas : replicas);
            }
    runs_write(runs, "cell_metres,cells_wide,bends,degrees,flow,flow_error");
    Estimate least = estimate_exact(INFINITY), most = estimate_exact(0);
    for (size_t i = 0; i < runs_points(runs); i++) {
        least = estimate_least(least, runs_mean(runs, NTH(i), "flow"));
        most = estimate_most(most, runs_mean(runs, NTH(i), "flow"));
    }
    claim(run, "least-flow", least);
    claim(run, "most-flow", most);
}

static double slowest_over_fastest(Runs *runs, const void *context)
{
    (void)context;
    double fastest = INFINITY, slowest = 0;
    for (int position = 0; position < POSITIONS; position++) {
        fastest = fmin(fastest, runs_mean(runs, AT(position), "t90").value);
        slowest = fmax(slowest, runs_mean(runs, AT(position), "t90").value);
    }
    return slowest / fastest;
}

static void measure_positions(Experiment *run, const Setting *setting, int replicas)
{
    Raster map = network_by_sides(&setting->streets, setting->exits, EXITS);
    Outlet exits[EXITS];
    for (int exit = 0; exit < EXITS; exit++)
        exits[exit] = (Outlet){{setting->exits[exit], EXIT_SIZE}, .width = INFINITY};
    TownTrial trial = {&map, exits, EXITS, setting->people, 1};
    Runs *runs = runs_new(run, "positions", TOWN_T90, "position");
    for (int position = 0; position < POSITIONS; position++) {
        trial.quarters = position % 4;
        trial.mirrored = position >= 4;
        trial.margin = position;
        runs_key(runs, 0, 0); /* the same people in every position */
        runs_add(runs, AT(position), &trial, replicas);
    }
    runs_write(runs, "position,t90,t90_error");
    claim(run, "no-direction-is-favoured", runs_resampled(runs, slowest_over_fastest, NULL));
    raster_free(&map);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int widths[] = {
        option_int(options, "narrow", 3, 2, 40, "cells across the narrower street (chosen)"),
        option_int(options, "wide", 8, 2, 40, "cells across the wider street (chosen)")};
    const int replicas = option_int(options, "replicas", BY_SCALE(run, 4, 12), 2, 1000,
                                    "runs at each point; narrow streets get four times as many");
    setting_begin(run, &setting);
    measure_streets(run, widths, replicas);
    measure_positions(run, &setting, replicas);
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * The mean flows lie between {{least-flow~}} and {{most-flow~}} people a second for each metre. This checks
 * the code, and is no evidence about real crowds: the rules take 1.3 as given, and we fitted four of their
 * constants on streets like these so that it holds at every angle. The flow is lowest round the bend of the
 * widest street. It varies most between runs at 45°, and each run shifts the street against the grid, which
 * can draw it up to half a cell too narrow or too wide.
 *
 * The time until 90% are out is {{no-direction-is-favoured}} times as long in the slowest orientation of the
 * map as in the fastest.
 */
