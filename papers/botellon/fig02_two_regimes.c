/** # Figure 2: an even spread, or a party
 * {{people}} people start in square A of a ring of four. Each leaves a square of $p$ people at the rate
 * $(1-c)^{p-1}$, the chance of finding nobody to chat with, where $c$ is the chance that two people chat. The
 * paper reports that they spread evenly at $c$ = {{low}} and stay in A at $c$ = {{high}}, and that the fluid
 * equations (the mean-field rate equations) follow the simulation closely in both.
 *
 * The picture shows the mean of {{runs}} runs, as many as the paper uses. So few cannot decide a claim to
 * within one person, so the claims use {{many-runs}} runs.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/panels.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 1000000, "people in A at first (section 4)");
    const double low =
        option_real(options, "low", 0.005, 0, 0.99, "the chat probability c below the threshold (Figure 2)");
    const double high =
        option_real(options, "high", 0.1, 0, 0.99, "the chat probability c above the threshold (Figure 2)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const int runs = option_int(options, "runs", 10, 1, 1000000, "runs drawn (section 5)");
    const int many =
        option_int(options, "many-runs", BY_SCALE(run, 1000, 10000), 2, 10000000,
                   "runs on which the claims are tested (chosen: errors of a tenth of a person or less)");
    const Settings overrides = ask_overrides(run), fluid_overrides = ask_fluid_overrides(run);
    CourseGap *const gap = ask_norm(run);
    experiment_begin(run);

    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .fluid_overrides = fluid_overrides,
                    .grid = {until, 201},
                    .runs = runs};

    ring.settings = SETTINGS({"P@sqA", people}, {"c", low});
    const Panels below = panels_of(run, "low", ring, many);
    claim(run, "spread-evenly", course_unevenness(below.many));
    claim(run, "fluid-follows-below", gap(below.fluid, below.many));

    ring.settings = SETTINGS({"P@sqA", people}, {"c", high});
    ring.stream = 2;
    const Panels above = panels_of(run, "high", ring, many);
    claim(run, "stay-in-a", course_end_share(above.many, "P@sqA"));
    claim(run, "settle-quickly", course_settling_time(above.many));
    claim(run, "fluid-follows-above", gap(above.fluid, above.many));
    claim(run, "fluid-value", course_end(above.fluid, "P@sqA"));
    return experiment_end(run);
}
