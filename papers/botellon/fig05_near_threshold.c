/** # Figure 5: close to the threshold
 *
 * We solve the fluid equations over time, for four values of the chat probability $c$ that lie a thousandth
 * apart. The paper reports that the crowd still spreads at the first two, though more slowly than for a low
 * $c$; that at the third it has not settled by $t$ = {{until}}; and that at the fourth most people stay in A,
 * and settle early.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 1000000, "people in A at first (section 4)");
    const double first = option_real(options, "first", 0.05, 0, 0.5, "the first value of c (Figure 5)");
    const double step =
        option_real(options, "step", 0.001, 1e-9, 0.1, "from one value to the next (Figure 5)");
    const double low = option_real(options, "low", 0.04, 0, 0.99,
                                   "a lower c to compare with (the next in Figure 3's sweep)");
    const double until = option_real(options, "until", 200, 1e-3, 1e5, "the end time (section 5)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    double chat[] = {first, first + step, first + 2 * step, first + 3 * step};
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .settings = SETTINGS({"P@sqA", people}),
                    .grid = {until, 401},
                    .swept = "c",
                    .values = {chat, COUNT_OF(chat)}};
    const Course *near = solve(run, ring);
    courses_write(experiment_table(run, "", NULL), near, false);
    claim(run, "still-even",
          estimate_exact(fmax(course_unevenness(&near[0]).value, course_unevenness(&near[1]).value)));
    claim(run, "most-in-a", course_end_share(&near[3], "P@sqA"));
    claim(run, "settles-early", course_settling_time(&near[3]));
    claim(run, "value-in-passing", course_end(&near[2], "P@sqA"));

    /** Two comparisons: with the lower c, and with the third value run ten times as long. */
    ring.values = (Numbers){(double[]){low}, 1};
    claim(run, "takes-longer",
          estimate_ratio(course_settling_time(&near[0]), course_settling_time(solve(run, ring))));
    ring.values = (Numbers){&chat[2], 1};
    ring.grid.until *= 10;
    claim(run, "not-yet-stable",
          estimate_difference(course_end(&near[2], "P@sqA"), course_end(solve(run, ring), "P@sqA")));
    return experiment_end(run);
}
