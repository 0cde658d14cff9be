#include "papers/dark/study/gains.h"
#include "tests/support/support.h"

static Estimate turn_of(const double *values, size_t count, double error)
{
    Gain rows[8];
    for (size_t i = 0; i < count; i++)
        rows[i] = (Gain){5, 100 * (i + 1.0), .gain = {values[i], error}};
    return gains_turn((Gains){rows, count}, 5);
}

Test(gains, precise_points_give_the_turn_by_interpolation)
{
    const Estimate turn = turn_of((double[]){1.9, 1.1, 0.9, 0.8}, 4, 0.01);
    ASSERT_RELATIVE(turn.value, 250, 1e-12);
    ASSERT_RELATIVE(turn.error, 500 * 0.01 / M_SQRT2, 1e-9);
}

/* The first pair alone would give an error of 700. */
Test(gains, noisy_neighbours_of_the_turn_are_fitted_together)
{
    const Estimate turn = turn_of((double[]){1.9, 1.07, 1.001, 0.999, 0.93, 0.2}, 6, 0.02);
    ASSERT_RELATIVE(turn.value, 350, 1e-12);
    ASSERT_RELATIVE(turn.error, 0.01 / 4.22e-4, 1e-9);
}

Test(gains, there_is_no_turn_unless_the_gain_falls_clearly_through_one)
{
    cr_assert(isnan(turn_of((double[]){1.1, 0.99}, 2, 0.02).value));
    cr_assert(isnan(turn_of((double[]){0.9, 0.5}, 2, 0.02).value));
    cr_assert(isnan(turn_of(NULL, 0, 0.02).value));
}
