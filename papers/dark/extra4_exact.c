/** # The exact flux without buddying
 *
 * Without buddying ($T = 0$) the walkers on the lattice are independent, and each starts afresh when it
 * leaves. So the flux per walker is one over the mean time from a random site to the exit, which a sparse
 * linear solve gives exactly. The paper fits $8 \times 10^{-6}$ at $L = 101$, where $L$ is the lattice's
 * side. It also guesses the order of magnitude by a rough argument, which puts the time at $L^3/9$.
 *
 * The paper also says that runs of $5 \times 10^6$ steps bring the relative fluctuations of the average flux
 * below 1%. It does not say how it measures them. We compute them exactly from the variance of the exit time,
 * both within one run and between runs. We take its smallest crowd, {{walkers}} walkers, where they are
 * largest.
 */
#include "papers/dark/study/fluctuation.h"
#include "papers/dark/study/lattice_setup.h"

static double papers_estimate(double side)
{
    return 9 / (side * side * side);
}

/* Five on each site, less one for each face on a wall but the exit. */
static double all_weights(double side)
{
    return 5 * side * side - 4 * side + 1;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int side = lattice_side_option(options, EXACT_MOST_SIDE);
    const Numbers sides = option_numbers(
        options, "sides", BY_SCALE(run, "5,11,21,51,101,201,301", "5,11,21,51,101,201,401,701"), 3,
        EXACT_MOST_SIDE, "values of L to draw (chosen)");
    const int walkers =
        option_int(options, "walkers", 100, 1, LATTICE_MOST_WALKERS, "the smallest N (section 3.2)");
    const double steps = option_real(options, "steps", 5e6, 1, 1e18, "the length of a run (section 3.2)");
    const FluctuationSense sense =
        option_choice(options, "fluctuations", "in-time|between-runs",
                      "of the running average in a run's second half, or of the final one (chosen)");
    const double exit_weight = option_real(options, "exit-weight", 1, 1e-6, 1e6,
                                           "a control: the exit's weight, T + 1 in section 3.1");
    experiment_begin(run);
    lattice_require_odd(side);
    lattice_require_whole(sides, "sides");

    Table *table = experiment_table(run, "table", "side,flux_per_walker,estimate");
    for (size_t i = 0; experiment_draws(run) && i < sides.count; i++) {
        lattice_require_odd((int)sides.values[i]);
        TABLE_ROW(table, sides.values[i],
                  1 / lattice_lone_exit_time((int)sides.values[i], 1, exit_weight).mean,
                  papers_estimate(sides.values[i]));
    }
    table_close(table);

    const ExitTime time = lattice_lone_exit_time(side, 1, exit_weight);
    claim(run, "exact-slope", estimate_exact(1 / time.mean));
    claim(run, "exact-value", estimate_exact(1 / time.mean));
    claim(run, "estimate-has-the-order", estimate_exact(papers_estimate(side) * time.mean));

    /** On a large lattice the time is the sum of all sites' weights, times a constant plus $\ln L / \pi$. */
    const double wider = lattice_lone_exit_time(side + 2, 1, exit_weight).mean,
                 span = log((side + 2.0) / side);
    claim(run, "time-grows-as-cube", estimate_exact(log(wider / time.mean) / span));
    claim(run, "time-grows-as-logarithm",
          estimate_exact(M_PI * (wider / all_weights(side + 2) - time.mean / all_weights(side)) / span));

    claim(run, "one-percent-fluctuations", estimate_exact(fluctuation_exact(sense, time, walkers, steps)));
    experiment_value(run, "enough-walkers",
                     estimate_exact(ceil(pow(fluctuation_exact(BETWEEN_RUNS, time, 1, steps) / 0.01, 2))));
    return experiment_end(run);
}

/** ## What we find
 *
 * The fitted slope is right, and so is the estimate's order of magnitude at $L = 101$, the only side at which
 * the paper uses it. The formula does not carry over to other sides. A walker in the plane finds a small
 * target in a time that grows as $L^2 \ln L$, which makes the exponent {{time-grows-as-cube}} and not 3. The
 * two curves happen to cross near the paper's side.
 *
 * Whether the fluctuations stay below 1% depends on what is meant. Over the second half of one run, the
 * running average varies by {{one-percent-fluctuations%~}}. Between runs the final average varies
 * by {{one-percent-fluctuations@between-runs%~}}, which falls below 1% from {{enough-walkers}} walkers on.
 * All the paper's other crowds are larger than that. `extra7` tests both formulas against a simulation.
 */
