/** # Figure 1: arches and avalanches
 *
 * At a walk people leave the room of Figure 1 one by one, at even intervals. In a rush, the lecture says,
 * arches block the door, and bunches of people burst out when they break. We picture the crowd at the door
 * during a long clog, coloured by the pressure on each body, and collect the time gaps between successive
 * departures. There are {{runs}} runs at the lowest speed and at the highest, and about a third as many
 * between. A burst is a series of departures whose gaps are all shorter than the mean. The rare run in which
 * an arch holds for ever is replaced by one with a new crowd.
 *
 * Pastor and others measured such gaps for people at a 0.69 m door. The distribution of their gaps has a
 * power-law tail, whose exponent falls from 6.8 to 4.2 as people compete harder. We take Hill's estimate of
 * that exponent from the longest tenth of the gaps.
 */
#include "papers/pedestrians/study/gaps.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers speeds = option_numbers(options, "speeds", "1.5,3,5", 0.1, 20,
                                          "desired speeds v0, rising, m/s (chosen: a walk to a rush)");
    Outflow outflow = {
        .runs = option_int(options, "runs", BY_SCALE(run, 22, 100), 2, 10000,
                           "at the lowest and the highest speed; a third as many between (chosen)")};
    const int frames = option_int(options, "frames", 80, 1, 2000,
                                  "of the animation, four for each simulated second (chosen)");
    outflow.room = option_room(options);
    experiment_begin(run);

    Runs *runs = runs_new(run, "", GAPS, "speed");
    for (size_t i = 0; i < speeds.count; i++) {
        outflow.room.build.desired_speed = speeds.values[i];
        const bool is_judged = i == 0 || i == speeds.count - 1;
        runs_add(runs, AT(speeds.values[i]), &outflow, is_judged ? outflow.runs : outflow.runs / 3 + 2);
    }
    if (experiment_draws(run)) {
        gaps_tabulate(run, runs);
        gaps_replay(run, runs, frames);
    }

    const size_t calm = 0, rush = speeds.count - 1;
    claim(run, "irregular",
          estimate_ratio(runs_mean(runs, NTH(rush), "variation"), runs_mean(runs, NTH(calm), "variation")));
    claim(run, "bunches",
          estimate_difference(runs_mean(runs, NTH(rush), "bunched"), runs_mean(runs, NTH(calm), "bunched")));
    const Estimate calm_tail = gaps_tail(runs, calm), rushed_tail = gaps_tail(runs, rush);
    claim(run, "heavier-tail", estimate_difference(calm_tail, rushed_tail));
    experiment_value(run, "calm-tail", calm_tail);
    experiment_value(run, "rushed-tail", rushed_tail);
    return experiment_end(run);
}

/** ## What we find
 *
 * Gaps grow more uneven as the speed rises, and their tail exponent falls from {{calm-tail}} to
 * {{rushed-tail}}, in the direction that Pastor and others measured. We do not compare the values: their door
 * was narrower, it is unclear to us whether their exponents are of the density or the survival function, and
 * our tails are curved on logarithmic axes, so they are no true power laws. The sizes of bursts fall off
 * about exponentially at every speed.
 */
