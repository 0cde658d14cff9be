/** # Figure 2: a wider corridor is slower
 *
 * People run at {{speed}} m/s along a corridor {{width}} m wide and {{length}} m long. Over {{widening}} m
 * in the middle its walls bend out at an angle $\phi$ and come back. The crowd spreads into that room and
 * has to squeeze in again, and the paper finds that the efficiency
 * $E=\langle\mathbf v\cdot\mathbf e\rangle/v_0$ falls from 0.934 to 0.721 as $\phi$ grows to 45°.
 *
 * The paper gives an inflow of 5.5 people per second and metre, {{inflow}} per second, and does not say how
 * they enter. So many discs get in only if they are pushed in. We try several inflow conditions, which we
 * call feeds. Each new person is put at full speed in the roomiest spot before the corridor, if they overlap
 * nobody there by more than a given length, the squeeze. The firm feed has the largest squeeze and comes
 * nearest to the stated inflow. But its squeeze is fitted, so the verdicts rest on two feeds that allow no
 * overlap. In the gentle feed people enter at full speed, and in the other they start from rest just inside
 * the corridor.
 *
 * The number of people in the paper's snapshot suggests a much lower inflow, {{pictured-inflow}} per second
 * in all. We run that inflow too, as it is and with noise: a random kick of {{kick}} m/s to each component of
 * the velocity, twenty times a second.
 */
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/widening.h"

enum { PICTURED, GENTLE };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Corridor s = {0};
    const Numbers angles =
        option_numbers(options, "angles", "0:45:9", 0, 60, "phi, rising, in degrees (Figure 2b)");
    const double inflow =
        option_real(options, "inflow", 16.5, 0.5, 30, "people/s offered (Figure 2, as stated)");
    const double pictured =
        option_real(options, "pictured-inflow", 5.5, 0.5, 30, "people/s (Figure 2a, as pictured)");
    const Numbers squeezes = option_numbers(
        options, "squeezes", "0,0.1,0.2", 0, 0.25,
        "m, rising; the first is the gentle feed, the last the firm (fitted: up to a third of a body)");
    s.length = option_real(options, "length", 15, 12, 100, "of the corridor, m (Figure 2)");
    s.width = option_real(options, "width", 3, 1.5, 10, "of the corridor, m (Figure 2)");
    s.widening = option_real(options, "widening", 6, 1, 10, "its length, m (Figure 2)");
    s.build = option_build(options, option_real(options, "speed", 2, 0.1, 10, "v0, m/s (Figure 2)"));
    s.settling = option_real(options, "settling", 30, 10, 1e4, "s before measuring (chosen: three passages)");
    s.duration = option_real(options, "duration", BY_SCALE(run, 30, 200), 1, 1e5, "s of measuring (chosen)");
    const int count = option_int(options, "runs", BY_SCALE(run, 4, 8), 2, 10000,
                                 "at each point; half as many with a squeeze (chosen)");
    s.rules = option_rules(options);
    const double kick = option_real(options, "kick", 0.49, 0, 2,
                                    "the noise's standard deviation, m/s (fitted to the straight corridor)");
    const int chosen =
        option_choice(options, "feed", "firm|gentle|noisy|resting", "the one that the claims use");
    experiment_analysis_option(run, "feed");
    experiment_begin(run);

    const size_t firm = squeezes.count, noisy = firm + 1, resting = firm + 2;
    Runs *runs = runs_new(run, "", STREAMS, "feed,angle,offered,squeeze,kick");
    for (size_t feed = PICTURED; feed <= resting; feed++) {
        s.feed = feed == PICTURED || feed == noisy ? (Feed){pictured, 0, feed == noisy ? kick : 0}
                 : feed == resting                 ? (Feed){inflow, .at_rest = true}
                                                   : (Feed){inflow, squeezes.values[feed - GENTLE], 0};
        for (size_t i = 0; i < angles.count; i++) {
            s.angle = angles.values[i];
            runs_add(runs, AT((double)feed, s.angle, s.feed.inflow, s.feed.squeeze, s.feed.kick), &s,
                     s.feed.squeeze > 0 && count > 3 ? count / 2 : count);
        }
    }
    runs_write(runs,
               "feed,angle,corridor,corridor_error,widening,widening_error,outflow,offered,squeeze,kick");
    if (experiment_draws(run))
        corridors_picture(run, runs_setup(runs, AT(GENTLE, s.angle)),
                          runs_setup(runs, AT((double)firm, s.angle)));

    const double feed = (double)(const size_t[]){firm, GENTLE, noisy, resting}[chosen];
    const Estimate straight = runs_mean(runs, AT(feed, 0), "corridor"),
                   widest = runs_mean(runs, AT(feed, 45), "corridor");
    claim(run, "straight", straight);
    claim(run, "widening-slows", estimate_difference(straight, widest));
    claim(run, "at-45-degrees", widest);
    claim(run, "slowest-in-widening", estimate_difference(widest, runs_mean(runs, AT(feed, 45), "widening")));
    experiment_value(run, "admitted-from-rest", runs_mean(runs, AT((double)resting, 0), "outflow"));
    experiment_value(run, "admitted", runs_mean(runs, AT((double)firm, 0), "outflow"));
    experiment_value(run, "admitted-gently", runs_mean(runs, AT(GENTLE, 0), "outflow"));
    experiment_value(run, "widest-gently", runs_mean(runs, AT(GENTLE, 45), "corridor"));
    experiment_value(run, "widest-as-pictured", runs_mean(runs, AT(PICTURED, 45), "corridor"));
    experiment_value(run, "crossings-per-run", runs_mean(runs, ALL, "wall_crossings"));
    return experiment_end(run);
}

/** ## What we find
 *
 * A widening slows the crowd, by an amount that the inflow sets. Without a squeeze {{admitted-gently}} people
 * get in per second, and the efficiency at 45° is {{widest-gently}}. The firm feed brings in {{admitted}},
 * and gives {{at-45-degrees}}, near the published value. Since we fitted the squeeze, that agreement is no
 * evidence, and its verdict is "calibrated". None of our feeds delivers the stated inflow. At the pictured
 * inflow people are too far apart to push each other aside, and the efficiency at 45° is
 * {{widest-as-pictured}}. As a check on the integration, we count how often anybody is pressed through a
 * wall: {{crossings-per-run}} times per run.
 *
 * The published loss in a straight corridor depends on how people enter. If they arrive at full speed, the
 * efficiency is {{straight@gentle-feed}}: forces between people cancel in the mean, and only rubbing on the
 * walls could take it below 1. If they start from rest, the time to accelerate lowers it to
 * {{straight@from-rest}}. We thought of that only after the other feeds had failed. But then only
 * {{admitted-from-rest}} people get in per second, far below the stated inflow and about as many as are
 * pictured, and the widening lowers the efficiency by only {{widening-slows@from-rest}}. So no single feed
 * gives both published results without a fitted number.
 *
 * Noise may be the missing ingredient. At the pictured inflow, one fitted strength of noise gives
 * {{straight@noise}} in the straight corridor and {{at-45-degrees@noise}} at 45°, and follows both published
 * curves better than any feed without noise. That noise is large, and the paper's equation has none.
 */
