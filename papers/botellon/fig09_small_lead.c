/** # Figure 9: a lead of one person
 *
 * The crowd starts almost evenly, but square A has {{lead}} person more, who is (a) taken from square C or
 * (b) added to the crowd. From the fluid solutions the paper concludes that people are more likely to gather
 * in the square that starts fullest, however slight its lead. Its text also names a panel (c), which the
 * figure lacks.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int each = option_int(options, "each", 30, 1, 100000, "people in each square at first (Figure 9)");
    const int lead = option_int(options, "lead", 1, 0, 100000, "more in A (Figure 9)");
    const double chat = option_real(options, "chat", 0.1, 0, 0.99, "the chat probability c (Figure 9)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const double long_run =
        option_real(options, "long-run", 2e4, 1, 1e9, "the end time of the long run (as for Figure 6)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 40000, 100000), 2, 10000000,
                                "runs for the chance (chosen: to a quarter of a percent)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Setting start[] = {
        {"P@sqA", each + lead}, {"P@sqB", each}, {"P@sqC", each - lead}, {"P@sqD", each}, {"c", chat}};
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .settings = {start, COUNT_OF(start)},
                    .grid = {until, 401}};
    const Course *taken = course_save(run, "taken", solve(run, ring));
    start[2].value = each;
    const Course *added = course_save(run, "added", solve(run, ring));
    claim(
        run, "a-has-most",
        estimate_exact(fmin(course_end_share(taken, "P@sqA").value, course_end_share(added, "P@sqA").value)));
    claim(run, "value-taken", course_end(taken, "P@sqA"));
    claim(run, "value-added", course_end(added, "P@sqA"));
    experiment_value(run, "second-party", course_end(taken, "P@sqD"));

    /** "More likely" is a statement about runs, so we also simulate (b). */
    ring.grid = (Grid){long_run, 2, .variables = true};
    claim(run, "all-gather-in-a", course_end_share(solve(run, ring), "P@sqA"));
    ring.method = SSA;
    ring.runs = runs;
    claim(run, "a-more-likely", course_end(solve(run, ring), "partyA"));
    return experiment_end(run);
}

/** ## What we find
 *
 * The lead does favour A. At $t$ = {{until}}, however, there are still two parties: in (a), {{second-party~}}
 * people are in D, the square that does not border on A, and they reach A only much later. The fluid
 * equations always give A the party, while in simulation its chance is {{a-more-likely%}}, against 25%
 * without a lead.
 */
