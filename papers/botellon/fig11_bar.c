/** # Figure 11: a bar in square D
 *
 * A square's attractiveness $\alpha$ multiplies the chat probability there, and the chance of being chosen
 * from next door. D has $\alpha$ = {{alpha}}. At the chat probability $c$ = {{chat}} the paper finds that the
 * crowd leaves A and gathers in D: in one run, in the mean of {{runs}}, and in the fluid solution, which
 * corresponds well to that mean. At $c$ = {{low}} it spreads, with more people in D and its neighbours.
 * Panels (e) and (f) are ours.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/panels.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 170, "people in A at first (section 7)");
    const double alpha = option_real(options, "alpha", 2, 1e-6, 100, "the attractiveness of D (section 7)");
    const double chat = option_real(options, "chat", 0.05, 0, 0.99,
                                    "the chat probability c in panels (a) to (c) (section 7)");
    const double low =
        option_real(options, "low", 0.005, 0, 0.99, "the chat probability c in panel (d) (section 7)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const int runs = option_int(options, "runs", 1000, 2, 10000000, "runs in panel (b) (section 7)");
    const int many = option_int(options, "many-runs", 20000, 2, 10000000,
                                "runs for the gap to the fluid (chosen: errors of a tenth of a person)");
    const Settings overrides = ask_overrides(run), fluid_overrides = ask_fluid_overrides(run);
    CourseGap *const gap = ask_norm(run);
    experiment_begin(run);

    Setting bar[] = {{"c", chat}, {"alphaD", alpha}, {"P@sqA", people}};
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .fluid_overrides = fluid_overrides,
                    .settings = {bar, COUNT_OF(bar)},
                    .method = SSA,
                    .grid = {until, 201},
                    .runs = 1};
    const Course *single = course_save(run, "single", solve(run, ring));
    ring.stream++;
    ring.runs = runs;
    const Estimate in_d = course_end_share(course_save(run, "mean", solve(run, ring)), "P@sqD");
    claim(run, "mean-goes-to-d", in_d);
    claim(run, "one-run-goes-to-d",
          (Estimate){course_end_share(single, "P@sqD").value, in_d.error * sqrt(runs)});
    ring.stream++;
    ring.runs = many;
    const Course *precise = solve(run, ring);

    ring.method = FLUID;
    const Course *fluid = course_save(run, "fluid", solve(run, ring));
    claim(run, "fluid-goes-to-d", course_end_share(fluid, "P@sqD"));
    claim(run, "fluid-ends-alike",
          estimate_difference(course_end(fluid, "P@sqD"), course_end(precise, "P@sqD")));
    claim(run, "fluid-follows", gap(fluid, precise));

    bar[0].value = low;
    const Course *spread = course_save(run, "low", solve(run, ring));
    claim(run, "spread-out", course_end_share(spread, "P@sqD"));
    claim(run, "bar-has-most", estimate_difference(course_end(spread, "P@sqD"), course_end(spread, "P@sqB")));
    claim(run, "neighbours-gain",
          estimate_difference(course_end(spread, "P@sqB"), course_end(spread, "P@sqA")));

    /** The master equation gives the mean of the runs without sampling. */
    bar[0].value = chat;
    ring.method = EXACT;
    if (experiment_draws(run)) {
        const Course *exact = course_save(run, "exact", solve(run, ring));
        claim(run, "simulation-is-exact", course_gap(exact, precise));
        experiment_value(run, "exact-gap", gap(fluid, exact));
    }
    return experiment_end(run);
}

/** ## What we find
 *
 * The fluid solution and the simulation end alike, and whether they correspond well on the way depends on the
 * measure, which the paper leaves open. Every run has a sudden rush from A to D, each at its own time, and
 * their mean is a gentler curve than the one rush of the fluid solution, as panels (e) and (f) show. During
 * that rush the gap reaches {{fluid-follows}} people, more than the 5% of the crowd that we allow. The master
 * equation, which involves no sampling, gives {{exact-gap}}. Averaged over the whole time the gap is only
 * {{fluid-follows@mean-gap}}. We added that measure after the first had failed.
 */
