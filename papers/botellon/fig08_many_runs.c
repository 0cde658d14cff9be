/** # Figure 8: an even mean of uneven runs
 *
 * Over {{runs}} runs from an even start on the ring, every square's mean comes to {{each}}, and the fluid
 * solution stays there too. The paper warns that this does not describe any one run: each has its party, in a
 * square picked by chance. We repeat both experiments, and measure how widely single runs scatter.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int each = option_int(options, "each", 30, 1, 100000, "people in each square at first (Figure 6)");
    const double chat = option_real(options, "chat", 0.1, 0, 0.99, "the chat probability c (Figure 8)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const int runs = option_int(options, "runs", 100000, 2, 100000000, "runs in each experiment (Figure 8)");
    const double nudge =
        option_real(options, "nudge", 1e-9, 0, 1, "added to A, to show the instability (chosen)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Problem ring = {
        .model = model_load(experiment_input(run, "ring.biopepa")),
        .overrides = overrides,
        .settings = SETTINGS({"c", chat}, {"P@sqA", each}, {"P@sqB", each}, {"P@sqC", each}, {"P@sqD", each}),
        .method = SSA,
        .grid = {until, 101},
        .runs = runs};
    const Course *first = course_save(run, "first", solve(run, ring));
    ring.stream++;
    claim(run, "first-converges", course_unevenness(first));
    claim(run, "second-converges", course_unevenness(course_save(run, "second", solve(run, ring))));

    /** A normal sample's error is an upper bound here, since a count with two peaks has lighter tails. */
    const double deviation = first->sd[(ring.grid.points - 1) * first->width];
    claim(run, "runs-are-uneven", (Estimate){deviation, deviation / sqrt(2.0 * (runs - 1))});

    ring.method = FLUID;
    claim(run, "fluid-stays-even", course_unevenness(course_save(run, "fluid", solve(run, ring))));
    ring.fluid = (FluidPlan){.start = (double[]){each + nudge, each, each, each}, .tolerance = 1e-13};
    claim(run, "even-state-unstable", course_unevenness(solve(run, ring)));
    return experiment_end(run);
}

/** ## What we find
 *
 * The even state in panel (c) is unstable, as the paper expects. With {{nudge}} of a person more in A, the
 * fluid solution ends {{even-state-unstable}} people from even. It stays flat only if the four squares get
 * exactly the same arithmetic, so its agreement with the mean of the runs comes from symmetry and is no test
 * of the fluid approximation.
 */
