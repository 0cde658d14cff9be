/** # The models against exact answers
 *
 * A result that differs from a paper says something about that paper only if our code is right. The figures
 * cannot show that, since a crowd's behaviour can hide a wrong factor. So this page compares each rule of
 * each model with a closed form, or with a second, plain program that shares no force and no constant with
 * the first. The comparisons use fixed scenes, which do not change with the seed. The random draws are tested
 * on {{samples}} samples each.
 */
#include "common/experiment.h"
#include "papers/pedestrians/study/exact/exact.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const size_t samples =
        (size_t)option_int(options, "samples", 20000, 100, 1000000, "of each random draw (chosen)");
    experiment_begin(run);
    Random random = random_stream(experiment_seed(run), 0, 0);

    claim(run, "paths", estimate_exact(exact_paths_error()));
    claim(run, "contact-pressure", estimate_exact(exact_pressure_error(false)));
    claim(run, "radial-pressure", estimate_exact(exact_pressure_error(true)));
    claim(run, "injury-rule", estimate_exact(exact_injury_faults()));
    claim(run, "doorposts", estimate_exact(exact_doorpost_balance()));
    claim(run, "impatience", estimate_exact(exact_impatience_error()));
    claim(run, "single-file", estimate_exact(exact_file_error()));
    claim(run, "herding-rule", estimate_exact(exact_herding_error()));
    claim(run, "way-finding", estimate_exact(exact_route_ratio()));
    claim(run, "equilibrium", estimate_exact(exact_game_error()));

    claim(run, "elliptical-step", estimate_exact(exact_walkway_error(false)));
    claim(run, "predictive-step", estimate_exact(exact_walkway_error(true)));
    claim(run, "reversals", estimate_exact(exact_reversals_error()));

    claim(run, "continuum-shock", estimate_exact(exact_shock_error()));
    claim(run, "mesoscopic-speed", estimate_exact(exact_mesoscopic_error()));
    claim(run, "automaton-rule", estimate_exact(exact_automaton_error()));
    claim(run, "automaton-speed", estimate_exact(exact_automaton_speed()));

    claim(run, "diameters", drawn_diameters(samples, &random));
    claim(run, "places", drawn_places(samples, &random));
    claim(run, "directions", drawn_directions(samples, &random));
    claim(run, "walkers", drawn_walkers(samples, &random));
    claim(run, "noise", drawn_noise(samples, &random));
    experiment_value(run, "held-below", estimate_exact(exact_doorpost_limit()));
    return experiment_end(run);
}

/** ## The doorposts
 *
 * A lone person of radius $r$ who stands a distance $x$ before the middle of a door of width $w$ is at
 * $d=\sqrt{x^2+w^2/4}$ from each post. The posts push back with $2A\,e^{(r-d)/B}\,x/d$, and the drive is
 * $mv_0/\tau$. For the broadest person at the door of Figure 1, the greatest push equals the drive at
 * {{held-below}} m/s. Below that speed the posts can hold such a person for good.
 */
