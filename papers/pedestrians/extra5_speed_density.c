/** # Against measured people: speed and density
 *
 * People walk more slowly as a crowd thickens, long before they touch. The Hermes experiments of 2009 show it
 * in a corridor 1.8 m wide, first by letting more people in and then by narrowing the exit. We repeat their
 * nine runs: people enter at the measured flow, or as fast as there is room, and leave by an exit of the same
 * width. Density and speed are measured over 2 m of the corridor, by the code of `throng-escape measure`.
 */
#include "papers/pedestrians/model/cells/weidmann.h"
#include "papers/pedestrians/study/hermes.h"
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/published.h"

/* Behind a narrowed exit the queue sets the flow, and the entrance offers what it did with the exit open. */
static double inflow_for(const Csv *measured, double entrance)
{
    size_t row = 1;
    while (csv_number(measured, row, "entrance") != entrance ||
           csv_number(measured, row, "exit") != HERMES_WIDTH)
        row++;
    return csv_number(measured, row, "flow");
}

static Estimate speed_over_measured(Runs *runs, Where where)
{
    return estimate_ratio(runs_mean(runs, where, "speed"),
                          estimate_exact(runs_coordinate(runs, where, "measured_speed")));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Hermes s = {0};
    s.build = option_build(
        options, option_real(options, "speed", FREE_SPEED, 0.1, 10, "v0, m/s (Weidmann's free speed)"));
    s.settling =
        option_real(options, "settling", 30, 10, 1000, "s before measuring (chosen: the queue has formed)");
    s.duration = option_real(options, "duration", 50, 1, 1000, "s of measuring (as in the experiments)");
    const int count = option_int(options, "runs", BY_SCALE(run, 6, 30), 2, 10000, "of each set-up (chosen)");
    s.rules = option_rules(options);
    experiment_begin(run);

    Csv *measured = published_table("corridor");
    Runs *runs = runs_new(run, "", HERMES_RUNS, "entrance,exit,measured_density,measured_speed");
    for (size_t row = 1; row < measured->count; row++) {
        const double entrance = csv_number(measured, row, "entrance");
        s.exit = csv_number(measured, row, "exit");
        s.inflow = inflow_for(measured, entrance);
        runs_key(runs, row, 0);
        runs_add(
            runs,
            AT(entrance, s.exit, csv_number(measured, row, "density"), csv_number(measured, row, "speed")),
            &s, count);
    }
    csv_free(measured);
    runs_write(runs, "density,density_error,speed,speed_error,measured_density,measured_speed,locked");
    Table *law = experiment_table(run, "weidmann", "density,speed");
    for (int i = 0; i <= 80; i++)
        TABLE_ROW(law, i * 0.05, weidmann_speed(i * 0.05));
    table_close(law);

    claim(run, "free-walking", speed_over_measured(runs, AT(0.5, HERMES_WIDTH)));
    claim(run, "slows-when-dense", speed_over_measured(runs, AT(HERMES_WIDTH, HERMES_WIDTH)));
    claim(run, "queue-speed", speed_over_measured(runs, AT(HERMES_WIDTH, 0.95)));
    experiment_value(run, "locked", runs_mean(runs, AT(HERMES_WIDTH, 0.95), "locked"));
    return experiment_end(run);
}

/** ## What we find
 *
 * This tests the model against people, and is no verdict on the paper. The model has no fundamental diagram:
 * its speed does not depend on the density. Its forces between people are equal and opposite, so in an open
 * corridor they cancel and everybody walks at the desired speed, however thick the crowd. In the busiest open
 * corridor that is {{slows-when-dense}} times the measured speed. The free speed agrees because it is a
 * parameter.
 *
 * Behind a narrow exit the discs wedge between the corridor's walls and the doorposts, and lock. We call an
 * exit locked while nobody has left for 5 s. The 0.95 m exit is locked for {{locked%}} of the time,
 * and with those standstills its queue moves at {{queue-speed}} times the measured speed. With bodies of 0.45
 * to 0.5 m it is locked for {{locked@slim-bodies%}} of the time, and the ratio of the speeds is
 * {{queue-speed@slim-bodies}}.
 */
