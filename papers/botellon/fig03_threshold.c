/** # Figure 3: where the party starts
 * {{people}} people start in square A. Below some chat probability $c$ they spread evenly; above it they
 * stay. The paper sweeps the fluid equations over $c$, reads off the squares at $t$ = {{until}}, and finds a
 * sharp change just above 0.05, which its Figure 5 narrows to between 0.052 and 0.053. We repeat its sweep,
 * then bisect for the exact point.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 1000000, "people in A at first (section 4)");
    const Numbers chat = option_numbers(options, "chat", "0.01:0.04:0.01,0.05:0.065:0.001,0.07:0.2:0.01", 0,
                                        0.99, "chat probabilities c (section 5)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const double long_run =
        option_real(options, "long-run", 1e5, 1, 1e9,
                    "the end time when bisecting (chosen: near the threshold a party dissolves slowly)");
    const double empty_from =
        option_real(options, "empty-from", 0.053, 0, 0.99,
                    "the least c at which the other squares should be empty (Figure 5)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .settings = SETTINGS({"P@sqA", people}),
                    .grid = {until, 2},
                    .swept = "c",
                    .values = chat};
    const Course *sweep = course_save(run, "", solve(run, ring));

    /** The paper's ranges: below 0.05, and from 0.053 on. */
    double unevenness = 0, least_in_a = 1, most_elsewhere = 0, largest_step = 0;
    for (const Course *at = sweep; at < sweep + sweep->count; at++) {
        const double share = course_end_share(at, "P@sqA").value;
        if (at->value < 0.05)
            unevenness = fmax(unevenness, course_unevenness(at).value);
        if (at->value >= 0.053)
            least_in_a = fmin(least_in_a, share);
        if (at->value >= empty_from)
            most_elsewhere = fmax(most_elsewhere, course_most_elsewhere(at).value);
        if (at > sweep && at->value - at[-1].value < 0.0011)
            largest_step = fmax(largest_step, share - course_end_share(at - 1, "P@sqA").value);
    }
    claim(run, "even-below", estimate_exact(unevenness));
    claim(run, "sharp-change", estimate_exact(largest_step));
    claim(run, "in-a-above", estimate_exact(least_in_a));
    claim(run, "others-empty", estimate_exact(most_elsewhere));

    ring.grid.until = long_run;
    claim(run, "threshold", estimate_exact(solve_for_crossing(ring, "c", 0, 0.5, "P@sqA", people / 2.0)));
    return experiment_end(run);
}

/** ## What we find
 *
 * The party survives above $c$ = {{threshold}}. The paper also uses the estimate $n/N$ for $N$ people on $n$
 * squares, which is larger. Both are right: `extra2` shows that they are two different thresholds.
 *
 * The paper says that above the change the other squares stay essentially empty. Just above it, at $c$ =
 * {{empty-from}}, each still holds {{others-empty~}} people. Above $n/N$ none holds more than
 * {{others-empty@above-n-over-n}}. So the remark describes most of the figure, but not its first steps past
 * the change.
 */
