/** # Figure 2: a very large crowd
 *
 * Does the flux through the door level off in a very large crowd? At the social threshold $T$
 * = {{threshold}}, the paper finds that it goes on growing as a power of the mass $M$, the number of people.
 * Its masses are given only in the figure, which we have not seen. We follow the flux up to $M$
 * = {{most-mass}} and fit a power to the last two decades. Two other readings judge the curve only up to
 * $10^3$ and $10^4$.
 */
#include "papers/dark/study/groups_runs.h"

#include <stdlib.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double threshold = option_real(options, "threshold", 5, 1, MOST_THRESHOLD, "T (Figure 2)");
    const double most = option_real(options, "most-mass", 1e6, 1e3, MOST_MASS,
                                    "the largest M (chosen: far into the last regime)");
    const double judged = option_real(options, "judge-up-to", most, 1e3, most,
                                      "the largest M that the fit and the claims use (chosen)");
    experiment_analysis_option(run, "judge-up-to");
    const int per_decade = option_int(options, "per-decade", 6, 1, 100, "masses in a decade (chosen)");
    GroupsSetup setup = groups_options(options, GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);

    const Numbers masses = numbers_geometric(1, most, (size_t)lround(per_decade * log10(most)) + 1);
    Runs *runs = runs_new(run, "", STEADY_STATE, "threshold,mass");
    steady_add_curve(runs, threshold, setup, masses, threshold);
    runs_write(runs, "mass,flux,flux_error");

    const Curve flux = curve_between(steady_curve(runs, AT(threshold)), 0, judged * (1 + 1e-9));
    const size_t fitted = 2 * (size_t)per_decade + 1;
    const Curve last_decades = curve_between(flux, flux.x[flux.count - fitted], INFINITY);
    experiment_value(run, "exponent", fit_power(last_decades).exponent);
    experiment_value(run, "factor", estimate_exact(fit_power(last_decades).factor));
    claim(run, "power-law-at-large-mass", power_gap(last_decades));

    Estimate flattest = {INFINITY, 0};
    for (size_t i = fitted; i < flux.count; i++)
        flattest = estimate_least(flattest, power_between(flux, i - 1, i));
    claim(run, "no-saturation", flattest);
    claim(run, "flux-at-1000",
          groups_steady(groups_setup_at(setup, 1000, threshold), setup.resolution, NULL).flux);

    free(masses.values);
    return experiment_end(run);
}

/** ## What we find
 *
 * The flux does not saturate, but its power rises with the mass: it is {{exponent@up-to-a-thousand}} below
 * $M = 1000$, and {{exponent}} at our largest masses. So whether one power law fits two decades to within our
 * 5% depends on which decades we take. The largest relative gap is {{power-law-at-large-mass%}} at the top of
 * our range, and {{power-law-at-large-mass@up-to-ten-thousand%}} from $10^2$ to $10^4$, where the curve bends
 * most. The paper names no tolerance, and by eye all three ranges look like a power.
 *
 * A value near one half has a simple cause. The density of singles hardly grows with $M$, while groups
 * recapture them at a rate that grows like $M$. So only singles within a distance $\sim M^{-1/2}$ of the door
 * escape, and the gradient there grows like $M^{1/2}$. The control slows joining and splitting alike, so that
 * few singles are recaptured, and the flux then nearly levels off.
 */
