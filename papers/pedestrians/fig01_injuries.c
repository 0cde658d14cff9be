/** # Figure 1: injuries
 *
 * In the paper a person is injured, and stays as an obstacle, once the magnitudes of the radial forces on
 * them, summed and divided by their circumference, pass 1600 N/m. It finds the first injuries at 5 m/s, and
 * 67 of 200 at 10 m/s. We apply that rule in {{runs}} runs of {{until}} s at each speed. Our main reading
 * counts only the forces of bodies that touch, which injures the fewest; another reading counts the social
 * repulsion too. Beside it we run the same rule with a limit of {{calibrated-limit}} N/m, ten times the
 * printed one. From 4 m/s up it gets {{calibrated-runs}} runs at each speed.
 */
#include "papers/pedestrians/study/evacuations.h"

enum { PRINTED, FITTED, NOBODY_FALLS, RULE_COUNT };

/* The speed at which one person per run is injured. People who stand still injure nobody. */
static Estimate onset(Curve injured)
{
    Curve from_rest = {0};
    curve_add(&from_rest, 0, estimate_exact(0));
    for (size_t i = 0; i < injured.count; i++)
        curve_add(&from_rest, injured.x[i], injured.y[i]);
    const Estimate speed = fit_crossing(from_rest, 1);
    curve_free(from_rest);
    return speed;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers speeds =
        option_numbers(options, "speeds", BY_SCALE(run, "0.5:2:0.5,3,4,5,6,8,10", "0.5:10:0.5"), 0.1, 20,
                       "desired speeds v0, rising, m/s (Figure 1c)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 3, 6), 2, 10000, "at each speed (chosen)");
    const int more_runs = option_int(options, "calibrated-runs", BY_SCALE(run, 8, 20), 2, 10000,
                                     "with the fitted limit, from 4 m/s up (chosen: these scatter most)");
    const double limit = option_real(options, "limit", PAPER_INJURY_PRESSURE, 1, 1e9, "N/m (the paper)");
    const double calibrated = option_real(options, "calibrated-limit", FITTED_INJURY_PRESSURE, 1, 1e9,
                                          "N/m (fitted: ten times the printed limit)");
    Room room = option_room(options);
    room.rules.until =
        option_real(options, "until", 40, 1, 1e4, "s (chosen: the pressure peaks before that)");
    room.rules.repulsion_injures = option_choice(options, "pressure", "contact|radial",
                                                 "the body force alone injures, or the repulsion too");
    const int judged =
        option_choice(options, "judged", "printed|calibrated", "the limit that the paper's claims use");
    experiment_analysis_option(run, "judged");
    experiment_begin(run);

    Runs *all = runs_new(run, "", EVACUATIONS, "rule,speed");
    for (int rule = 0; rule < RULE_COUNT; rule++) {
        room.rules.injury_pressure = (const double[]){limit, calibrated, 1e30}[rule];
        room.rules.injury_time = rule == NOBODY_FALLS ? 1 : 0;
        runs_key(all, 0, 0); /* each rule meets the same crowds */
        for (size_t i = 0; i < speeds.count; i++) {
            room.build.desired_speed = speeds.values[i];
            runs_add(all, AT(rule, speeds.values[i]), &room,
                     rule == FITTED && speeds.values[i] >= 4 ? more_runs : runs);
        }
    }

    Table *table =
        experiment_table(run, "", "speed,injured,injured_error,calibrated,calibrated_error,peak,peak_error");
    for (size_t i = 0; experiment_draws(run) && i < speeds.count; i++) {
        runs_cells(all, AT(PRINTED, speeds.values[i]), "speed,injured,injured_error", table);
        runs_cells(all, AT(FITTED, speeds.values[i]), "injured,injured_error", table);
        runs_cells(all, AT(NOBODY_FALLS, speeds.values[i]), "peak_pressure,peak_pressure_error", table);
        table_end_row(table);
    }
    table_close(table);

    claim(run, "none-at-a-run", runs_mean(all, AT(judged, 3), "injured"));
    claim(run, "onset", onset(runs_curve(all, AT(judged), "injured")));
    claim(run, "injured-at-10", runs_mean(all, AT(judged, 10), "injured"));
    claim(run, "tenfold-curve", worst_injury_gap(runs_curve(all, AT(FITTED), "injured")));
    experiment_value(run, "peak-at-3", runs_mean(all, AT(NOBODY_FALLS, 3), "peak_pressure"));
    experiment_value(run, "calibrated-onset", onset(runs_curve(all, AT(FITTED), "injured")));
    experiment_value(run, "calibrated-at-10", runs_mean(all, AT(FITTED, 10), "injured"));
    experiment_value(run, "out-at-10", runs_mean(all, AT(FITTED, 10), "share_out"));
    return experiment_end(run);
}

/** ## What we find
 *
 * The printed limit does not give the published curve. Injuries begin at {{onset}} m/s, and at 3 m/s, where
 * the paper has none, {{none-at-a-run}} people are injured. Even if nobody falls, someone in that crowd bears
 * {{peak-at-3}} N/m for about a second. Counting the repulsion among the radial forces raises the number of
 * injured to {{none-at-a-run@all-radial}}.
 *
 * With a limit ten times the printed one, and nothing else changed, the whole curve appears. Injuries begin
 * at {{calibrated-onset}} m/s, {{calibrated-at-10}} people are injured at 10 m/s, and the largest gap to a
 * published point is {{tenfold-curve}} people. We found that factor by trying, so it is a clue and does not
 * change the verdict. It does not prove a misprint, since another definition of the pressure with another
 * limit may fit as well. This limit is the default of `throng-escape`.
 *
 * The injured soon block the door: at 10 m/s, only {{out-at-10%}} of the people are out after
 * {{until}} s. The paper's leaving times above 5 m/s instead match our runs without injuries.
 */
