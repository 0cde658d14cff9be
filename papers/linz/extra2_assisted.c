/** # Beyond the paper: how many need assistance?
 *
 * Assisted people carry a device that chooses the route of least cost, and the others follow them. The paper
 * tries 0%, 5% and 100% of assisted people, and judges them by how evenly the exits are used. We also ask how
 * many people get out, and vary the assisted fraction under Strategy 5. A fraction of 0 is then Strategy 4,
 * and 1 is Strategy 2.
 *
 * The paper defines a route's cost in two ways, and we try both: its mean density times its length in hops
 * (section 8.1 and the appendix), and its mean density alone (equation 6). Our findings are from the small
 * scenario, with {{replicas}} runs for each point. `SCALE=paper` adds the city, with one run for each new
 * point.
 */
#include "papers/linz/study/strategies.h"

#define COORDINATES "cost=density-hops|density,share"
#define COLUMNS "cost,share,saved,saved_error,unevenness,unevenness_error"
#define MEASURES "in_all,in_all_error,unevenness,unevenness_error"

static void add(Runs *runs, Setting setting, RouteCost cost, double share, int replicas)
{
    setting.rules.cost = cost;
    setting.rules.assisted_share = share;
    if (!runs_has(runs, AT(cost, share)))
        strategies_add(runs, AT(cost, share), &setting, 5, replicas);
}

static void write_points(Runs *runs, Table *table)
{
    for (size_t i = 0; i < runs_points(runs); i++) {
        runs_cells(runs, NTH(i), "cost,share," MEASURES, table);
        table_end_row(table);
    }
    table_close(table);
}

/* Strategies 4 and 5 come from Figure 16. */
static void sweep_the_city(Experiment *run, const Setting *small, Numbers shares)
{
    Setting setting = setting_of_whole_city(small);
    Runs *known = strategies_load(run, &setting), *runs = runs_new(run, "city", EVACUATION, COORDINATES);
    for (size_t i = 0; i < shares.count; i++)
        add(runs, setting, setting.rules.cost, shares.values[i], 1);
    Table *table = experiment_table(run, "city", COLUMNS);
    for (int strategy = 4; strategy <= 5; strategy++) {
        runs_cells(runs, ALL, "cost", table);
        table_number(table, strategy == 4 ? 0 : setting.rules.assisted_share);
        runs_cells(known, AT(strategy), MEASURES, table);
        table_end_row(table);
    }
    write_points(runs, table);
    raster_free(&setting.streets);
}

static Estimate gain(Runs *runs, RouteCost cost, double share)
{
    return estimate_difference(runs_mean(runs, AT(cost, share), "in_all"),
                               runs_mean(runs, AT(cost, 0), "in_all"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const Numbers shares =
        option_numbers(options, "shares", "0.002,0.01,0.05,0.2,1", 1e-4, 1,
                       "the fractions of assisted people (chosen: around the paper's 0.05)");
    const Numbers city_shares =
        option_numbers(options, "city-shares", BY_SCALE(run, NULL, "0.002,0.01,0.2,1"), 1e-4, 1,
                       "the fractions to run in the city, beside the two of Figure 16");
    const int replicas = option_int(options, "replicas", BY_SCALE(run, 4, 16), 2, 1000,
                                    "runs of each point in the small scenario");
    setting_begin(run, &setting);

    const double own = setting.rules.assisted_share;
    Runs *runs = runs_new(run, "", EVACUATION, COORDINATES);
    for (RouteCost cost = COST_DENSITY_HOPS; cost <= COST_DENSITY; cost++) {
        add(runs, setting, cost, 0, replicas);
        for (size_t i = 0; i < shares.count; i++)
            add(runs, setting, cost, shares.values[i], replicas);
        add(runs, setting, cost, own, replicas);
    }
    if (experiment_draws(run))
        write_points(runs, experiment_table(run, "", COLUMNS));
    claim(run, "few-save-more", gain(runs, COST_DENSITY_HOPS, own));
    claim(run, "density-alone-saves-fewer", gain(runs, COST_DENSITY, own));

    experiment_value(run, "city-points", estimate_exact((double)city_shares.count));
    if (city_shares.count > 0 && experiment_draws(run))
        sweep_the_city(run, &setting, city_shares);
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * Whether assistance gets more people out depends on the streets. With {{assisted%}} assisted, the
 * share of people saved changes by {{few-save-more}} percentage points on our main stand-in for the small
 * scenario. On a second one with wider streets, which fits the paper's Table 2 equally well, it changes by
 * {{few-save-more@wide-streets}} points.
 *
 * Choosing by density alone does harm, because equation (6) ignores distance. It sends assisted people along
 * the emptiest route, however long it is, and their followers with them. The paper's own runs weigh the
 * distance too, as section 8.1 says.
 */
