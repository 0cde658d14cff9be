/** # Figure 6: chance picks the square
 *
 * With {{each}} people in every square of the ring and the chat probability $c$ = {{chat}}, the even state is
 * unstable. The paper shows two single runs that end differently, and says that in the long run everyone
 * gathers in one square, each of the four being equally likely. We draw two runs without selecting them, and
 * then follow {{runs}} runs to $t$ = {{long-run}}.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int each = option_int(options, "each", 30, 1, 100000, "people in each square at first (Figure 6)");
    const double chat = option_real(options, "chat", 0.1, 0, 0.99, "the chat probability c (Figure 6)");
    const double until =
        option_real(options, "until", 200, 1e-3, 1e6, "the end time of the drawn runs (section 5)");
    const double long_run = option_real(
        options, "long-run", 2e4, 1, 1e9,
        "the end time of the long run (chosen: two equal parties trade one person in 8 time units)");
    const int runs =
        option_int(options, "runs", 40000, 2, 10000000,
                   "runs on which the claims are tested (chosen: shares to a fifth of a percent)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Problem ring = {
        .model = model_load(experiment_input(run, "ring.biopepa")),
        .overrides = overrides,
        .settings = SETTINGS({"c", chat}, {"P@sqA", each}, {"P@sqB", each}, {"P@sqC", each}, {"P@sqD", each}),
        .method = SSA,
        .grid = {until, 401},
        .runs = 1};
    course_save(run, "first", solve(run, ring));
    ring.stream++;
    course_save(run, "second", solve(run, ring));

    /** The model's variables tell the largest square, and which square has over half of the people. */
    ring.stream++;
    ring.runs = runs;
    ring.grid = (Grid){until, 2, .variables = true};
    experiment_value(run, "largest-when-drawn", course_end_share(solve(run, ring), "largest"));
    ring.grid.until = long_run;
    const Course *late = solve(run, ring);
    claim(run, "all-gather", course_end_share(late, "largest"));
    claim(run, "chance-of-a", course_end(late, "partyA"));
    claim(run, "chance-of-b", course_end(late, "partyB"));
    claim(run, "chance-of-c", course_end(late, "partyC"));
    claim(run, "chance-of-d", course_end(late, "partyD"));
    return experiment_end(run);
}

/** ## What we find
 *
 * All four squares are equally likely to get the party, as the paper says, but gathering in one square takes
 * much longer than the figure shows. At $t$ = {{until}} the largest square holds only
 * {{largest-when-drawn%~}} of the crowd: many runs still have two parties, and the smaller drains slowly
 * because its members hardly ever leave.
 */
