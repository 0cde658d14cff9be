/** # Beyond the paper: two thresholds, and hysteresis between them
 *
 * The paper gives two values for the chat probability $c$ at which a party forms, and does not connect them.
 * Section 2 has $n/N$ for $N$ people on $n$ squares, which is 4/60, and section 5 has just above 0.05. They
 * are two different thresholds. In a steady state, the flow $p(1-c)^{p-1}$ out of a square of $p$ people is
 * the same for every square. A party of $a$ people beside three squares of $b$ therefore needs
 * $$-\ln(1-c) = \frac{\ln(a/b)}{a-b}, \qquad a + 3b = N.$$
 * The least $c$ on this curve is the lower threshold, below which no party can last. Where it meets $a = b$,
 * at $c = 1 - e^{-n/N}$, the even state turns unstable; $n/N$ is the first-order value of that. We find both
 * from the fluid equations, then sweep $c$ up and down, starting each step where the last one ended.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>
#include <string.h>

/* The c at which a party of this size is at rest. */
static double resting_chat(double party, double people)
{
    const double other = (people - party) / 3;
    return -expm1(-log(party / other) / (party - other));
}

/* Returns the share in A at each value. The nudge stands for the noise without which an even state would
 * never tip. */
static double *sweep_with_memory(Problem ring, Numbers chat, bool upwards, double nudge, double state[4])
{
    double *in_a = NEW(double, chat.count);
    for (size_t step = 0; step < chat.count; step++) {
        const size_t i = upwards ? step : chat.count - 1 - step;
        state[0] += nudge;
        state[3] -= nudge;
        ring.settings = SETTINGS({"c", chat.values[i]});
        ring.fluid.start = state;
        Course *course = solve(NULL, ring);
        memcpy(state, course->mean + course->width, 4 * sizeof(double));
        in_a[i] = state[0];
        courses_free(course);
    }
    return in_a;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 8, 1000000, "the crowd N (section 4)");
    const Numbers chat = option_numbers(options, "chat", "0.04:0.08:0.0005", 0, 0.99,
                                        "chat probabilities c, rising (chosen: across both thresholds)");
    const double until = option_real(options, "until", 1e5, 1, 1e9,
                                     "time at each value (chosen: things move slowly near a threshold)");
    const double nudge =
        option_real(options, "nudge", 1e-3, 0, 0.01, "people moved into A before each step (chosen: small)");
    const bool from_even = option_choice(options, "start", "party|even",
                                         "from where people should move freely below n/N (open)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Table *branch = experiment_table(run, "branch", "c,party");
    double lowest = 1;
    for (int i = 1; i < 2000; i++) {
        const double party = people * (0.25 + 0.75 * i / 2000);
        lowest = fmin(lowest, resting_chat(party, people));
        TABLE_ROW(branch, resting_chat(party, people), party);
    }
    table_close(branch);

    const double even = people / 4.0;
    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .settings = SETTINGS({"P@sqA", people}),
                    .grid = {until, 2}};
    const double lower = solve_for_crossing(ring, "c", 0, 8.0 / people, "P@sqA", people / 2.0);
    ring.fluid.start = (double[]){even + 3 * nudge, even - nudge, even - nudge, even - nudge};
    const double upper = solve_for_crossing(ring, "c", 0, 5.0 / people, "P@sqA", even + 1);
    claim(run, "lower-threshold", estimate_exact(lower));
    claim(run, "lower-is-the-fold", estimate_exact(lower / lowest));
    claim(run, "upper-is-exact", estimate_exact(upper / -expm1(-4.0 / people)));
    claim(run, "upper-is-about-n-over-n", estimate_exact(upper / (4.0 / people)));
    experiment_value(run, "upper-threshold", estimate_exact(upper));

    double state[] = {even, even, even, even};
    const double *up = sweep_with_memory(ring, chat, true, nudge, state),
                 *down = sweep_with_memory(ring, chat, false, nudge, state);
    Table *loop = experiment_table(run, "", "c,rising,falling");
    double first_split = NAN, last_split = NAN, most_below_estimate = 0;
    for (size_t i = 0; i < chat.count; i++) {
        TABLE_ROW(loop, chat.values[i], up[i], down[i]);
        if (down[i] - up[i] > 1) {
            first_split = fmin(first_split, chat.values[i]);
            last_split = chat.values[i];
        }
        if (chat.values[i] < 0.9 * 4 / people)
            most_below_estimate = fmax(most_below_estimate, (from_even ? up : down)[i] / people);
    }
    table_close(loop);
    claim(run, "hysteresis", estimate_exact((last_split - first_split) / (upper - lower)));
    claim(run, "free-below-n-over-n", estimate_exact(most_below_estimate));
    return experiment_end(run);
}

/** ## What we find
 *
 * Between $c$ = {{lower-threshold}} and {{upper-threshold}} both states are stable, and the fluid crowd keeps
 * whichever it has. Both thresholds agree with the formulas above, which are independent of our solver.
 *
 * Whether people move freely below $n/N$, as section 2 says, therefore depends on the start. From an even
 * start they do: up to nine tenths of $n/N$ the fullest square holds {{free-below-n-over-n@even-start%~}} of
 * the crowd. But a party that has already formed survives when $c$ falls to that value, and keeps
 * {{free-below-n-over-n%~}} of it. The paper shows this lasting party itself, in its Figures 3 and 5.
 */
