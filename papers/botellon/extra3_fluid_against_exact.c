/** # Beyond the paper: Appendix C, measured
 *
 * People leave a square of $x$ at the rate $f(x) = x(1-c)^{x-1}$, where $c$ is the chat probability. The
 * exact mean of the random crowd $X$ obeys the fluid equations with $E[f(X)]$ in place of $f(E[X])$. Appendix
 * C argues from the shape of $f$ that the two are close, and so explains why fluid and simulation agree in
 * its figures. It leaves the quality of the approximation to further study. For {{people}} people the master
 * equation has {{states}} states, few enough to solve, so the gap can be measured without sampling error. We
 * do so at $t$ = {{until}} over $c$, on the plain ring and with the bar.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

#include <math.h>

typedef struct {
    const Course *fluid, *exact;
} Pair;

static Pair solve_both(Experiment *run, Problem ring, const char *fluid_part, const char *exact_part)
{
    const Course *fluid = course_save(run, fluid_part, solve(run, ring));
    ring.method = EXACT;
    return (Pair){fluid, course_save(run, exact_part, solve(run, ring))};
}

static Estimate largest_gap(Pair pair, double from, double to)
{
    double gap = NAN;
    for (size_t i = 0; i < pair.fluid->count; i++)
        if (pair.fluid[i].value >= from && pair.fluid[i].value <= to)
            gap = fmax(gap, course_gap(&pair.fluid[i], &pair.exact[i]).value);
    return estimate_exact(gap);
}

static Estimate exact_in_a(Pair pair, double chat)
{
    for (size_t i = 0; i < pair.exact->count; i++)
        if (pair.exact[i].value == chat)
            return course_end(&pair.exact[i], "P@sqA");
    return estimate_exact(NAN);
}

/* Equation (3): the slope of A's exact mean, by a central difference, over the sum of the mean flows, less 1.
 * A crowd of 20 keeps the chain small. */
static Estimate miss_of_mean_equation(Experiment *run, Problem ring)
{
    enum { POINTS = 1001, MIDDLE = POINTS / 2 };
    ring.settings = SETTINGS({"P@sqA", 20}, {"c", 0.1});
    ring.swept = NULL;
    ring.method = EXACT;
    ring.grid = (Grid){4, POINTS, .variables = true};
    const Course *exact = solve(run, ring);
    const double *row = exact->mean + MIDDLE * exact->width;
    const double slope = (row[exact->width] - *(row - exact->width)) / (2 * grid_time(ring.grid, 1));
    const double flows = -row[course_column(exact, "leavingA")] +
                         (row[course_column(exact, "leavingB")] + row[course_column(exact, "leavingC")]) / 2;
    return estimate_exact(fabs(slope / flows - 1));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 1, 170, "people in A at first (section 4)");
    const Numbers chat = option_numbers(
        options, "chat",
        BY_SCALE(run, "0.02,0.04,0.05,0.053,0.055,0.057,0.06,0.065,0.07,0.075,0.08,0.09,0.1,0.12",
                 "0.005:0.045:0.005,0.05:0.08:0.001,0.085:0.12:0.005"),
        0, 0.49, "chat probabilities c (chosen: closest near the thresholds)");
    const double alpha =
        option_real(options, "alpha", 2, 1e-6, 100, "the attractiveness of the bar (section 7)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const Settings overrides = ask_overrides(run), fluid_overrides = ask_fluid_overrides(run);
    experiment_begin(run);

    Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")),
                    .overrides = overrides,
                    .fluid_overrides = fluid_overrides,
                    .settings = SETTINGS({"P@sqA", people}),
                    .grid = {until, 2, .variables = true},
                    .swept = "c",
                    .values = chat};
    const Pair plain = solve_both(run, ring, "fluid", "exact");
    claim(run, "close-for-small-c", largest_gap(plain, 0, 0.04));
    claim(run, "close-for-large-c", largest_gap(plain, 0.1, 1));
    claim(run, "mean-equation", miss_of_mean_equation(run, ring));
    if (!experiment_draws(run))
        return experiment_end(run);

    ring.settings = SETTINGS({"P@sqA", people}, {"alphaD", alpha});
    const Pair bar = solve_both(run, ring, "bar-fluid", "bar-exact");

    experiment_value(run, "states", estimate_exact(plain.exact->effort));
    claim(run, "far-near-threshold", largest_gap(plain, 0, 1));
    claim(run, "far-with-bar", largest_gap(bar, 0, 1));
    claim(run, "exact-value", exact_in_a(plain, 0.06));
    claim(run, "exact-value-with-bar", exact_in_a(bar, 0.08));
    return experiment_end(run);
}

/** ## What we find
 *
 * The argument holds where the paper draws its comparisons, well below and well above the threshold. The
 * paper claims no more than that, and its section 7 itself reports runs that end in different squares near
 * the bar's threshold. Our own finding is how large the gap gets there: {{far-near-threshold~}} people on the
 * plain ring, and {{far-with-bar~}} with the bar. In some runs a fluctuation breaks up the party, which the
 * fluid solution keeps. While some runs have lost it and others have not, $E[f(X)]$ is far from $f(E[X])$;
 * the lower panels show the two. Our exact means agree with an independent solution of the master equation.
 */
