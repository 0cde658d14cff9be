#include "papers/botellon/study/compare/cost.h"
#include "tests/papers/botellon/models.h"

#include <gsl/gsl_randist.h>

static const Comparison *compared(const char *text, double until, size_t most_states, uint64_t seed)
{
    return keep(comparison_run(
        network_of(text),
        (ComparisonPlan){{until, 11}, 0.01, INFINITY, seed, .most_states = most_states, .most_events = 3e4}));
}

/* Three molecules react once at the rate 0.6, while the fluid obeys dx/dt = -0.2 x^2. */
static const char *const PAIRING = "a = [fMA(0.1)]; X = (a, 2) <<; X[3]";

static double pairing_error(void)
{
    double largest = 0;
    for (int time = 0; time <= 10; time++)
        largest = fmax(largest, fabs(1 + 2 * exp(-0.6 * time) - 3 / (1 + 0.6 * time)) / 3);
    return largest;
}

Test(compare, errors_and_prices_are_those_of_the_closed_form)
{
    const Comparison *comparison = compared(PAIRING, 10, 0, 1);
    const double waiting = exp(-0.6), noise = 2 * sqrt(waiting * (1 - waiting)) / 3;
    cr_assert_eq(comparison->reference, EXACT);
    ASSERT_ABSOLUTE(comparison->entries[FLUID].mean.value, pairing_error(), 1e-8);
    cr_assert_eq(runs_to_match_fluid(comparison), ceil(pow(noise / pairing_error(), 2)));
    cr_assert_eq(cost_of_error(comparison, SSA, 0.01).runs, ceil(pow(noise / 0.01, 2)));
    cr_assert(isinf(cost_of_error(comparison, FLUID, 0.01).seconds));
    cr_assert(isfinite(cost_of_error(comparison, FLUID, 0.5).seconds));
}

Test(compare, a_noisy_reference_brackets_the_true_error_and_invents_none)
{
    int misses = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        const Comparison *curved = compared(PAIRING, 10, 1, seed),
                         *linear = compared("a = [X / 4]; X = a <<; X[30]", 10, 1, seed);
        const Gap gap = curved->entries[FLUID].mean;
        cr_assert(curved->reference == SSA && gap.low > pairing_error() / 2);
        misses +=
            (gap.low > pairing_error() || gap.high < pairing_error()) + (linear->entries[FLUID].mean.low > 0);
    }
    cr_assert_leq(misses, 1);
}

Test(compare, only_two_groups_are_a_split)
{
    enum { RUNS = 200 };
    Random random = random_stream(1, 0, 0);
    const gsl_rng generator = random_as_gsl(&random);
    double normal[RUNS], skewed[RUNS], switched[RUNS], two[RUNS];
    for (int i = 0; i < RUNS; i++) {
        normal[i] = gsl_ran_poisson(&generator, 100);
        skewed[i] = round(gsl_ran_exponential(&generator, 100));
        switched[i] = i % 2;
        two[i] = gsl_ran_poisson(&generator, i % 4 ? 5 : 80);
    }
    cr_assert_not(split_of(normal, RUNS).found || split_of(skewed, RUNS).found ||
                  split_of(switched, RUNS).found);
    const Split split = split_of(two, RUNS);
    cr_assert(split.found && split.share_high == 0.25);
    ASSERT_ABSOLUTE(split.high, 80, 5);
}
