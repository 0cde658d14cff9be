/* The linear noise approximation and tau-leaping, against closed forms and the master equation. */
#include "papers/botellon/model/tau/poisson.h"
#include "tests/papers/botellon/models.h"

#include <gsl/gsl_cdf.h>

static const char *const GENE = "m = [2]; dm = [M]; p = [3 * M]; dp = [P / 2]; both = M + 2 * P;"
                                "M = m >> + dm << + p (+); P = p >> + dp <<; M[5] <*> P[0]";

static const Course *by(Method method, Problem problem)
{
    problem.method = method;
    return solved(problem);
}

static const char *fault_by(Method method, const char *text, double until)
{
    Ensemble *ensemble = keep(allocate(1, ensemble_size(16)));
    AttemptNotes notes;
    Fault fault;
    cr_assert_neq(attempt_solve((Attempt){method, {until, 2}}, network_of(text), (RunRange){1, 0, 0, 1},
                                ensemble, &notes, &fault),
                  ATTEMPT_SOLVED, "%s ran", text);
    return format("%s", fault.text);
}

Test(lna, it_is_exact_for_linear_rates_and_their_sums)
{
    const Problem gene = {.model = model_of(GENE), .grid = {6, 7, true}};
    const Course *lna = by(LNA, gene), *exact = by(EXACT, gene);
    for (size_t cell = 0; cell < 7 * lna->width; cell++) {
        ASSERT_ABSOLUTE(lna->mean[cell], exact->mean[cell], 1e-6);
        ASSERT_ABSOLUTE(lna->sd[cell], exact->sd[cell], 1e-5);
    }
    const Course *timed =
        by(LNA, (Problem){.model = model_of("a = [X * H(time - 1)]; X = a <<; X[200]"), .grid = {2, 2}});
    ASSERT_ABSOLUTE(timed->sd[1], sqrt(200 * exp(-1) * (1 - exp(-1))), 1e-6);
}

/* With arrivals k and losses of pairs at the rate c x^2, x = sqrt(k / 2 c) and the variance is 3 x / 4. */
Test(lna, pairs_that_annihilate_have_three_quarters_of_poissons_variance)
{
    const Course *course =
        by(LNA, (Problem){.model = model_of("i = [200]; o = [fMA(0.01)]; X = i >> + (o, 2) <<; X[0]"),
                          .grid = {20, 2}});
    ASSERT_ABSOLUTE(course->mean[1], 100, 1e-6);
    ASSERT_ABSOLUTE(course->sd[1], sqrt(75), 1e-6);
}

Test(lna, it_nears_the_master_equation_as_the_counts_grow)
{
    const Model *model = model_of(
        "n = 1; f = [X * exp(-X / n)]; b = [Y^2 / n]; X = f << + b >>; Y = f >> + b <<; X[0] <*> Y[1]");
    double misses[2];
    for (int i = 0; i < 2; i++) {
        const double n = i ? 1000 : 100;
        const Problem problem = {model, SETTINGS({"n", n}, {"Y", n}), .grid = {3, 2}};
        misses[i] = fabs(by(LNA, problem)->sd[2] / by(EXACT, problem)->sd[2] - 1);
    }
    cr_assert_lt(misses[1], 1e-3);
    ASSERT_RELATIVE(misses[0] / misses[1], 10, 0.1);
}

Test(lna, it_says_why_it_cannot_serve)
{
    ASSERT_CONTAINS(fault_by(LNA, "a = [X - 5]; X = a >>; X[1]", 1), "negative rate");
    ASSERT_CONTAINS(fault_by(LNA, "a = [1 + H(X - 5)]; X = a >>; X[1]", 9), "needs smooth rates");
}

Test(tau, poisson_draws_follow_their_law)
{
    enum { DRAWS = 100000 };
    const double means[] = {0.01, 3, 9.99, 10, 47.5, 1e6};
    Random random = random_stream(1, 0, 0);
    for (size_t m = 0; m < COUNT_OF(means); m++) {
        double levels[5], below[5] = {0};
        for (int i = 0; i < 5; i++)
            levels[i] = fmax(0, floor(means[m] + (i - 2) * sqrt(means[m])));
        for (int draw = 0; draw < DRAWS; draw++) {
            const double count = poisson_draw(&random, means[m]);
            for (int i = 0; i < 5; i++)
                below[i] += count <= levels[i];
        }
        for (int i = 0; i < 5; i++) {
            const double chance = means[m] < 1e5 ? gsl_cdf_poisson_P((unsigned)levels[i], means[m])
                                                 : gsl_cdf_ugaussian_P(i - 2 + 5e-4);
            ASSERT_WITHIN_ERRORS(below[i] / DRAWS, chance, sqrt(chance * (1 - chance) / DRAWS), 4);
        }
    }
}

Test(tau, the_bias_of_decay_falls_with_epsilon)
{
    Problem decay = {.model = model_of("a = [X]; X = a <<; X[1e9]"), .grid = {1, 2}, .runs = 400};
    const double left = exp(-1), epsilons[] = {0.03, 0.003};
    for (int i = 0; i < 2; i++) { /* Euler's steps of length epsilon lose a share epsilon / 2 too much */
        decay.epsilon = epsilons[i];
        const Course *course = by(TAU, decay);
        ASSERT_RELATIVE(1 - course->mean[1] / (1e9 * left), epsilons[i] / 2, 0.05);
        ASSERT_WITHIN_ERRORS(course->sd[1] / sqrt(1e9 * left * (1 - left)), 1, 1 / sqrt(800), 4);
        ASSERT_RELATIVE(course->effort / 400, 1 / epsilons[i], 0.05);
    }
}

Test(tau, leaps_match_the_master_equation_on_curved_rates)
{
    const Problem problem = {.model = model_of("f = [X * 0.9999^X]; b = [Y^2 / (3000 + X)]; X = f << + b >>; "
                                               "Y = f >> + b <<; X[9000] <*> Y[1000]"),
                             .grid = {3, 2},
                             .runs = 2000};
    const Course *tau = by(TAU, problem), *exact = by(EXACT, problem);
    cr_assert_lt(tau->effort / tau->runs, 2000, "a run has some 20,000 events");
    ASSERT_RELATIVE(tau->mean[2], exact->mean[2], 1e-3);
    ASSERT_RELATIVE(tau->sd[2], exact->sd[2], 0.015 + 4 / sqrt(4000));
}

Test(tau, small_counts_take_exact_steps)
{
    const Problem gene = {.model = model_of(GENE), .grid = {6, 2}, .runs = 4000};
    const Course *tau = by(TAU, gene), *exact = by(EXACT, gene);
    ASSERT_WITHIN_ERRORS(tau->mean[3], exact->mean[3], exact->sd[3] / sqrt(4000), 4);
    ASSERT_RELATIVE(tau->sd[3], exact->sd[3], 0.06);
}

Test(tau, no_count_is_ever_negative_even_under_a_careless_epsilon)
{
    const Model *model = model_of(
        "a = [fMA(1e-3)]; b = [1e5 * H(Z)]; c = [fMA(0.1)]; all = X + Y + Z;"
        "X = a << + b >>; Y = a << + c <<; Z = (a, 2) >> + b << + c >>; X[3000] <*> Y[90000] <*> Z[0]");
    for (uint64_t seed = 0; seed < 10; seed++) {
        const Course *run =
            by(TAU, (Problem){model, .grid = {4, 41, true}, .runs = 1, .seed = seed, .epsilon = 0.5});
        for (size_t cell = 0; cell < 41 * run->width; cell++)
            cr_assert(run->mean[cell] >= 0 && (cell % 4 < 3 || run->mean[cell] == 93000));
    }
}

Test(tau, a_leap_does_not_step_over_a_pulse_or_a_fault)
{
    const Estimate made =
        end_of("a = [1e8 * H(time - 50) * H(50.001 - time)]; X = a >>; X[0]", TAU, 100, 50, "X");
    ASSERT_WITHIN_ERRORS(made.value, 1e5, sqrt(1e5 / 50), 4);
    ASSERT_CONTAINS(fault_by(TAU, "a = [1e4 + 0 * X]; X = (a, 2) <<; X[5001]", 9), "count of 'X' negative");
    ASSERT_CONTAINS(fault_by(TAU, "a = [1e6 * (1 - time)]; X = a >>; X[0]", 2), "negative rate");
}
