/** # Figure 4: the party need not be there at the start
 *
 * Here only {{in-a}} people start in square A of the ring, and {{in-others}} in each other square. The paper
 * finds the same two outcomes as in Figure 2: an even spread at the chat probability $c$ = {{low}}, and at
 * $c$ = {{high}} a party in A that draws in the rest. The picture shows {{runs}} runs, as in the paper, and
 * the claims use {{many-runs}} or {{more-runs}}.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/panels.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int in_a = option_int(options, "in-a", 30, 1, 1000000, "people in A at first (Figure 4)");
    const int others =
        option_int(options, "in-others", 10, 0, 1000000, "people in each of B, C and D (Figure 4)");
    const double low =
        option_real(options, "low", 0.005, 0, 0.99, "the chat probability c below the threshold (Figure 4)");
    const double high =
        option_real(options, "high", 0.1, 0, 0.99, "the chat probability c above the threshold (Figure 4)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const int runs = option_int(options, "runs", 10, 1, 1000000, "runs drawn (section 5)");
    const int many = option_int(options, "many-runs", BY_SCALE(run, 1000, 10000), 2, 10000000,
                                "runs on which the claims are tested (chosen as for Figure 2)");
    const int more = option_int(options, "more-runs", 20000, 2, 10000000,
                                "the same at the high c (chosen: runs differ widely while the party forms)");
    const Settings overrides = ask_overrides(run), fluid_overrides = ask_fluid_overrides(run);
    CourseGap *const gap = ask_norm(run);
    experiment_begin(run);

    Setting start[] = {{"c", low}, {"P@sqA", in_a}, {"P@sqB", others}, {"P@sqC", others}, {"P@sqD", others}};
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .fluid_overrides = fluid_overrides,
                    .settings = {start, COUNT_OF(start)},
                    .grid = {until, 201},
                    .runs = runs};
    const Panels below = panels_of(run, "low", ring, many);
    claim(run, "spread-evenly", course_unevenness(below.many));
    claim(run, "fluid-follows-below", gap(below.fluid, below.many));

    start[0].value = high;
    ring.stream = 2;
    const Panels above = panels_of(run, "high", ring, more);
    claim(run, "gather-in-a", course_end_share(above.many, "P@sqA"));
    claim(run, "fluid-gathers-in-a", course_end_share(above.fluid, "P@sqA"));
    claim(run, "fluid-follows-above", gap(above.fluid, above.many));
    return experiment_end(run);
}

/** ## What we find
 *
 * Both outcomes are as published. On the way to the party the fluid solution runs ahead of the mean by up
 * to {{fluid-follows-above}} people, close to our limit of 3, which is 5% of the crowd. Averaged over time
 * the gap is {{fluid-follows-above@mean-gap}}.
 */
