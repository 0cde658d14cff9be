/** # Beyond the paper: street width and exit size
 *
 * The width of the streets and the size of the exits decide how many people get out of the city, and the
 * paper gives neither. We chose exits {{exit-size}} cells across, a fifth of a sector's side. We then widened
 * every street by the whole number of cells that brings Strategy 4 closest to the published result, 80% out
 * by iteration 4540. Here that number is {{widen}}.
 *
 * This page varies the size of the exits under Strategy 4, in which everybody takes the nearest exit. Where
 * the exits are smaller than ours it also runs Strategy 5, in which a few people are assisted and the others
 * follow them. With `SCALE=paper` or `--widenings` it varies the width of the streets as well.
 *
 * Repeated runs differ far less than these settings do, so each point is a single run. As its standard error
 * we use the largest standard deviation among the strategies of Figure 16. That figure also supplies the
 * points for our usual setting.
 */
#include "papers/linz/study/strategies.h"

#include <gsl/gsl_minmax.h>
#include <gsl/gsl_statistics_double.h>

enum { MOMENT = 4540 }; /* section 8.3 */

static void add(Runs *runs, Setting setting, int strategy, double widening, double exit_size)
{
    setting.widening = (int)widening;
    setting.exit_size = (int)exit_size;
    setting.iterations = GSL_MIN(setting.iterations, MOMENT);
    const Where where = AT(strategy, setting.widening, setting.exit_size);
    if (!runs_has(runs, where))
        strategies_add(runs, where, &setting, strategy, 1);
}

/* Saved by the last iteration, with the error that Figure 16 has at that moment. */
static Estimate saved(Runs *runs, Where where, Runs *city)
{
    return (Estimate){runs_sum(runs, where, "in_all"), strategies_scatter(city, "by_4540")};
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setting setting = setting_ask(run, CITY_SCALE);
    const Numbers widenings =
        option_numbers(options, "widenings", BY_SCALE(run, NULL, setting.path ? "0,3,9,12" : "0,2,4,8"), 0,
                       100, "other numbers of cells to add to every street's width");
    const Numbers sizes = option_numbers(options, "exit-sizes", BY_SCALE(run, "21", "21,51,201,401"), 1,
                                         MOST_SECTOR_SIDE, "other sides of an exit, in cells");
    setting_begin(run, &setting);

    Runs *city = strategies_load(run, &setting),
         *runs = runs_new(run, "", EVACUATION, "strategy,widening,exit_size");
    for (size_t i = 0; i < widenings.count; i++)
        add(runs, setting, 4, widenings.values[i], setting.exit_size);
    for (size_t i = 0; i < sizes.count; i++)
        add(runs, setting, 4, setting.widening, sizes.values[i]);
    const double smallest = gsl_stats_min(sizes.values, 1, sizes.count);
    for (size_t i = 0; i < sizes.count; i++)
        if (sizes.values[i] == smallest || sizes.values[i] < setting.exit_size)
            add(runs, setting, 5, setting.widening, sizes.values[i]);

    Table *table = experiment_table(run, "", "strategy,widening,exit_size,by_4540");
    for (int strategy = 4; strategy <= 5; strategy++)
        TABLE_ROW(table, strategy, setting.widening, setting.exit_size,
                  runs_mean(city, AT(strategy), "by_4540").value);
    for (size_t i = 0; i < runs_points(runs); i++) {
        runs_cells(runs, NTH(i), "strategy,widening,exit_size,in_all", table);
        table_end_row(table);
    }
    table_close(table);

    claim(run, "assistance-pays-at-small-exits",
          estimate_difference(saved(runs, AT(5, setting.widening, (int)smallest), city),
                              saved(runs, AT(4, setting.widening, (int)smallest), city)));
    experiment_value(run, "moment", estimate_exact(GSL_MIN(setting.iterations, MOMENT)));
    experiment_value(run, "own-lead", strategies_lead(city, 5, 4, "by_4540"));
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * At iteration {{moment}}, the share of people saved under Strategy 5 minus that under Strategy 4 is
 * {{own-lead}} percentage points with our usual exits, and {{assistance-pays-at-small-exits}} with the
 * smallest. So the gain from assistance that the paper reports does appear in a city whose exits are the
 * bottleneck. We tried smaller exits only after Figure 17 had shown no gain.
 */
