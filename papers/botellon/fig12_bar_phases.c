/** # Figure 12: two changes with a bar
 *
 * Square D has a bar, and {{people}} people start in square A. The paper sweeps the chat probability $c$ and
 * finds two changes. Near $c=0$ the squares fill in proportion to $(2,3,3,4)$, the leading eigenvector of the
 * matrix of moves; then the crowd shifts gradually into D. Near 0.07 an abrupt change follows. From there to
 * 0.1 a run may end in D or in A, more and more often in A, and beyond 0.1 the crowd is said to stay in A in
 * the long run.
 *
 * Like the paper we pick two runs at $c$ = {{chat}}: the first that ends in D, and the first that ends in A.
 * Panel (d) is ours.
 */
#include "papers/botellon/model/city/stationary.h"
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

static void save_first_run_ending_in(Experiment *run, const char *part, Problem ring, const char *party)
{
    enum { MOST_TRIES = 1000 };
    for (int tries = 1;; tries++, ring.stream++) {
        Course *course = solve(NULL, ring);
        if (course_end(course, party).value == 1 || tries == MOST_TRIES) {
            course_save(run, part, course);
            return;
        }
        courses_free(course);
    }
}

/* With an error that does not vanish when all runs agree. */
static Estimate chance_of(const Course *course, const char *party)
{
    return estimate_share(course_end(course, party).value * course->runs, course->runs);
}

/* After an endless time. The sum is quadratic in the crowd, so a very large one gets no value. */
static Estimate final_chance_of_d(double alpha, double chat_probability, int people)
{
    City ring = city_grid(2, 2);
    ring.squares[3].attractiveness = alpha;
    const double chance = people <= 10000 ? stationary_party_chance(&ring, chat_probability, people, 3) : NAN;
    city_free(&ring);
    return estimate_exact(chance);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 1000000, "people in A at first (section 7)");
    const double alpha = option_real(options, "alpha", 2, 1e-6, 6, "the attractiveness of D (section 7)");
    const double chat =
        option_real(options, "chat", 0.08, 0, 0.15, "the chat probability c of the two runs (Figure 12)");
    const double beyond =
        option_real(options, "beyond", 0.11, 0, 0.15, "a c above 0.1 (chosen: the next step of 0.01)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const double long_run = option_real(options, "long-run", 1e6, 1, 1e9,
                                        "the end time of the long run (chosen: 5000 times the figure's end)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 4000, 40000), 2, 10000000,
                                "runs for each chance (chosen: to 1%)");
    const int long_runs = option_int(options, "long-runs", BY_SCALE(run, 100, 500), 2, 10000000,
                                     "runs to the long end (chosen)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    /** The fluid sweep. */
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .settings = SETTINGS({"alphaD", alpha}, {"P@sqA", people}),
                    .grid = {until, 2, .variables = true},
                    .seed = experiment_seed(run),
                    .swept = "c"};
    numbers_parse("0.0001,0.001:0.15:0.001", &ring.values);
    const Course *sweep = course_save(run, "fluid", solve(run, ring));
    const double eigenvector[] = {2, 3, 3, 4};
    double off = 0, gradual_step = 0, abrupt_step = 0, most_in_d = 0;
    for (size_t i = 0; i < 4; i++)
        off = fmax(off, fabs(course_at(sweep, 1, i).value - people * eigenvector[i] / 12));
    for (const Course *at = sweep + 1; at < sweep + sweep->count; at++) {
        const double share = course_end_share(at, "P@sqD").value,
                     step = share - course_end_share(at - 1, "P@sqD").value;
        most_in_d = fmax(most_in_d, share);
        gradual_step = fmax(gradual_step, step);
        abrupt_step = fmax(abrupt_step, -step);
    }
    claim(run, "eigenvector", estimate_exact(off));
    claim(run, "shifts-into-d", estimate_exact(most_in_d));
    claim(run, "second-change-abrupt", estimate_exact(abrupt_step / gradual_step));
    claim(run, "second-change",
          estimate_exact(solve_for_crossing(ring, "c", 0.04, 0.15, "P@sqA", people / 2.0)));

    /** The chance of each end, across the paper's unstable range. */
    ring.method = SSA;
    ring.runs = runs;
    ring.values = (Numbers){(double[]){0.06, 0.065, 0.07, 0.075, chat, 0.09, 0.1, beyond}, 8};
    const Course *chances = course_save(run, "chances", solve(run, ring));
    claim(run, "sometimes-d", chance_of(&chances[4], "partyD"));
    claim(run, "sometimes-a", chance_of(&chances[4], "partyA"));
    claim(run, "a-ever-more-often",
          estimate_difference(chance_of(&chances[6], "partyA"), chance_of(&chances[4], "partyA")));
    claim(run, "stay-in-a",
          estimate_least(chance_of(&chances[6], "partyA"), chance_of(&chances[7], "partyA")));

    if (!experiment_draws(run))
        return experiment_end(run);

    /** Far beyond the paper's long run, and then the two single runs. */
    ring.stream = chances->count;
    ring.runs = long_runs;
    ring.grid.until = long_run;
    ring.values = (Numbers){(double[]){beyond}, 1};
    const Course *late = solve(run, ring);
    claim(run, "stay-in-a-long", chance_of(late, "partyA"));
    claim(run, "ends-in-d-for-good", final_chance_of_d(alpha, beyond, people));

    ring.stream++;
    ring.runs = 1;
    ring.swept = NULL;
    ring.settings = SETTINGS({"alphaD", alpha}, {"P@sqA", people}, {"c", chat});
    ring.grid = (Grid){until, 401, .variables = true};
    save_first_run_ending_in(run, "to-d", ring, "partyD");
    save_first_run_ending_in(run, "to-a", ring, "partyA");
    return experiment_end(run);
}

/** ## What we find
 *
 * Each claim holds for the paper's long run, which section 5 takes to be $t = 200$. At $c$ = {{beyond}},
 * {{stay-in-a-long%~}} of the runs are still in A even at $t$ = {{long-run}}. The party in A does not last
 * for ever, though. The chain is finite, and its stationary distribution, which `extra4` gives for identical
 * squares, puts the party in D with the chance {{ends-in-d-for-good}}.
 */
