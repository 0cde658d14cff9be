/** # Beyond the paper: fitting the small stand-in
 *
 * The share of people who use an exit depends on the streets around it, and the authors' streets are not
 * published. We therefore **fit five numbers** in our generated stand-in for the small scenario, to **one
 * row** of the paper's Table 2: the exits' shares under Strategy 1. Each number is a factor on the width of
 * the streets nearest to one exit. Both the population of that area and the flow that its streets can pass
 * grow with the factor.
 *
 * The fit starts from the streets as generated. Each of {{rounds}} rounds runs Strategy 1, and multiplies
 * each factor by the ratio of the published share to ours. All factors are then scaled together to keep the
 * walkable area near {{walkable}} cells, so that they have no more degrees of freedom than the five shares.
 * No other strategy enters the fit.
 */
#include "papers/linz/study/shares.h"

#include <stdlib.h>

enum { FITTED_STRATEGY = 1 };

static double walkable_cells(const Setting *setting)
{
    Raster map = setting_map(setting);
    const int64_t cells = raster_count(&map, raster_box(&map));
    raster_free(&map);
    return (double)cells;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int rounds =
        option_int(options, "rounds", 8, 1, 100, "rounds of the fit (chosen: enough for it to converge)");
    const int replicas = option_int(options, "replicas", 2, 1, 1000, "runs in each round");
    const double area = option_real(
        options, "walkable", 46400, 20000, 200000,
        "walkable cells that the fit aims at (chosen: as many as sector 33 has in the fitted city)");
    double scales[EXITS] = {1, 1, 1, 1, 1}, published[EXITS];
    setting.scales = (Numbers){scales, setting.path ? 0 : EXITS};
    setting_begin(run, &setting);

    shares_published("table2", FITTED_STRATEGY, published);
    Runs *runs = runs_new(run, "", EVACUATION, "round");
    for (int step = 0; step <= rounds; step++) {
        strategies_add(runs, AT(step), &setting, FITTED_STRATEGY, replicas);
        runs_result(runs, AT(step), 0); /* runs it, before its streets are drawn anew */
        if (step == rounds || setting.path)
            break;
        const double shrinkage = area / walkable_cells(&setting);
        for (int exit = 0; exit < EXITS; exit++)
            scales[exit] *=
                shrinkage * published[exit] / fmax(1, runs_mean(runs, AT(step), SHARES[exit]).value);
        raster_free(&setting.streets);
        setting_lay_out(&setting);
    }
    runs_write(runs, "round,share0,share1,share2,share3,share4");

    Table *table =
        experiment_table(run, "table", "exit,factor,share as drawn,share as fitted,published share");
    for (int exit = 0; exit < EXITS; exit++)
        TABLE_ROW(table, setting.exit_sectors[exit], round(100 * scales[exit]) / 100,
                  round(10 * runs_mean(runs, NTH(0), SHARES[exit]).value) / 10,
                  round(10 * runs_mean(runs, NTH(runs_points(runs) - 1), SHARES[exit]).value) / 10,
                  published[exit]);
    table_close(table);
    return setting_end(run, &setting);
}

/** ## What the other pages use
 *
 * The default of `--street-scales` on the other pages is the factors that this page finds with seed 1. The
 * reading `wide-streets` uses those that it finds with `--walkable 92800`. With `--street-scales 1,1,1,1,1`
 * the pages run on the streets as generated. A real map is never fitted.
 */
