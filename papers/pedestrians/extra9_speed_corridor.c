/** # The speed model in a corridor
 *
 * People walk more slowly as a crowd thickens, which the force model does not (`extra5`). We fill a corridor
 * 90 m long and 1.8 m wide to each density of the Hermes experiments, let the speed model walk at {{speed}}
 * m/s, and measure from 10 to 25 s. We measure between 35 and 75 m along the corridor, where its ends are not
 * yet felt. The experiments reached their high densities by narrowing the exit, whereas we start the crowd at
 * each density. The time gap of {{time-gap}} s is fitted to these speeds, as the best of 0.85, 0.9 and 1 s,
 * so only the shape of the curve is evidence.
 *
 * Then two crowds walk against each other in a corridor 4 m wide, well mixed at the start, and we measure in
 * its middle 20 m. In a Jülich experiment of that width (bi_corr_400_b_03) people walked at 1.05 m/s at 0.9
 * per m². We call the flow locked if it is less than half as fast as a one-way crowd of the same density.
 */
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/published.h"
#include "papers/pedestrians/study/trials/walking.h"

/* The nearer the gap to the measured speed comes to the edge of the band, the more runs it needs. */
static int runs_at(double density, int usual, int most)
{
    if (density > 1.5 && density < 1.7)
        return density > 1.6 ? most : most / 5 + 2;
    return density > 2.4 ? 2 * usual : usual;
}

static Estimate against_one_way(Runs *runs, double density)
{
    return estimate_ratio(runs_mean(runs, AT(2, density), "value"), runs_mean(runs, AT(1, density), "value"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Trial trial = {&NARROW_CORRIDOR, usual_behaviour(SPEED_MODEL)};
    trial.speed = option_real(options, "speed", 1.34, 0.1, FASTEST_WALK, "v0, m/s (Weidmann's free speed)");
    const int count = option_int(options, "runs", BY_SCALE(run, 4, 20), 2, 10000, "at each density (chosen)");
    const int more = option_int(options, "judged-runs", BY_SCALE(run, 30, 20) * count, 2, 500000,
                                "at 1.68 per m^2, where the gap to the measured speed is widest (chosen)");
    trial.behaviour.gait = option_gait(options);
    experiment_begin(run);

    Csv *measured = published_table("corridor");
    Runs *narrow = runs_new(run, "", TRIALS, "density,measured_speed");
    for (size_t row = 1; row < measured->count; row++) {
        trial.size = csv_number(measured, row, "density");
        runs_add(narrow, AT(trial.size, csv_number(measured, row, "speed")), &trial,
                 runs_at(trial.size, count, more));
    }
    csv_free(measured);
    runs_write(narrow, "density,value,value_error,measured_speed");
    Estimate worst = estimate_exact(0);
    for (size_t i = 0; i < runs_points(narrow); i++) {
        const Estimate ours = runs_mean(narrow, NTH(i), "value");
        worst = estimate_most(
            worst,
            (Estimate){fabs(ours.value - runs_coordinate(narrow, NTH(i), "measured_speed")), ours.error});
    }
    claim(run, "hermes-speeds", worst);

    const double densities[] = {0.5, 0.9, 1.5, 2, 3, 4, 6};
    Runs *wide = runs_new(run, "wide", TRIALS, "directions,density");
    for (int directions = 1; directions <= 2; directions++)
        for (size_t i = 0; i < COUNT_OF(densities) && (directions == 1 || densities[i] <= 3); i++) {
            trial.design = directions == 1 ? &WIDE_CORRIDOR : &COUNTERFLOW;
            trial.size = densities[i];
            runs_add(wide, AT(directions, trial.size), &trial, trial.size < 2 ? count : 2);
        }
    runs_write(wide, "directions,density,value,value_error,closest");
    claim(run, "counterflow-speed", runs_mean(wide, AT(2, 0.9), "value"));
    claim(run, "no-lock",
          estimate_least(against_one_way(wide, 0.5),
                         estimate_least(against_one_way(wide, 0.9), against_one_way(wide, 1.5))));
    experiment_value(run, "counterflow-at-3", against_one_way(wide, 3));
    return experiment_end(run);
}

/** ## What we find
 *
 * The model follows the measured fall in speed, but its curve is too flat in the middle: it is too slow from
 * 1.5 to 1.7 people per m², and too fast from 2.4 up. The largest difference is {{hermes-speeds}} m/s, at
 * 1.68 per m², which is just within our band. Another time gap moves both parts the same way, so it cannot
 * mend both.
 *
 * In counterflow at 0.9 per m² the model walks at {{counterflow-speed}} m/s. That rests on a rule of ours, by
 * which people step aside for those who come the other way. Even at 3 per m² the two crowds keep
 * {{counterflow-at-3}} times the speed of a one-way crowd.
 */
