/** # Beyond the paper: why a party forms before c = n/N
 *
 * Rowe and Gomez estimate that $N$ people on $n$ identical squares form a party above the chat probability $c
 * = n/N$, and the agents of `extra1` form one well before that. Here we derive where.
 *
 * In continuous time a square of $p$ people loses one at the rate $p(1-c)^{p-1}$. These rates obey detailed
 * balance with the weight
 * $$W = \prod_{i=1}^n \frac{(1-c)^{-p_i(p_i-1)/2}}{p_i!},$$
 * in which each pair of people in one square gains the factor $1/(1-c)$. That is the mean-field Potts model:
 * a person is a spin, a square is one of its $n$ states, and the coupling is $J = -N\ln(1-c)$. For a large
 * crowd with a share $x$ in one square and the rest spread evenly, Stirling's formula gives the free energy
 * per person,
 * $$F(x) = -\frac{\ln W}{N} = x\ln x + (1-x)\ln\frac{1-x}{n-1} - \frac J2\left(x^2 + \frac{(1-x)^2}{n-1}\right) + \text{const}.$$
 * The even state $x = 1/n$ stops being a minimum at $J = n$, which to first order is $c = n/N$. But
 * $$F(x) - F(1-x) = (2x-1)\left(\ln(n-1) - \frac{J\,(n-2)}{2(n-1)}\right),$$
 * so there is one coupling at which $F$ is symmetric about $x = 1/2$. There the even state has a mirror image
 * of equal weight, a party of $x = 1 - 1/n$, and beyond it the party wins. The crowd therefore jumps, in a
 * first-order transition, at
 * $$-N\ln(1-c) = \frac{2(n-1)\ln(n-1)}{n-2},$$
 * which is below $n$ for every $n > 2$. The barrier between the two states lies at $x = 1/2$, so a square
 * with over half of the people is the natural definition of a party.
 *
 * The derivation is for continuous time and a large crowd, while the agents are few and move all at once in
 * steps. We test it on rings of several sizes, with {{runs}} runs of {{steps}} steps from an even start at
 * each $c$, and look for a party {{looks}} times in the second half of each run. The table gives the $c$ at
 * which a party has a chance of one half, over $n/N$: by the closed form, by summing $W$ exactly, and for the
 * agents.
 */
#include "papers/botellon/model/city/stationary.h"
#include "papers/botellon/study/agents.h"

/* The larger of `so_far` and this ratio's distance from 1. What could not be measured stays so. */
static Estimate farthest(Estimate so_far, Estimate measured, double expected)
{
    const Estimate miss = {fabs(measured.value / expected - 1), measured.error / expected};
    return isnan(so_far.value) ? so_far : estimate_most(so_far, miss);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers rings = option_numbers(options, "squares", "3,4,5,6", 3, 100,
                                         "the rings' sizes n (chosen: about the paper's 4)");
    const Numbers crowds = option_numbers(options, "people", "60,120", 8, 2000,
                                          "the crowds N (chosen: the paper's, and twice that)");
    const Numbers ratios =
        option_numbers(options, "ratios", BY_SCALE(run, "0.84,0.9,0.94:1.06:0.03", "0.84:1.08:0.02"), 0, 2,
                       "the chat probability c over the closed form (chosen: about 1)");
    const int steps = option_int(options, "steps", 1000, 1, 1000000000, "time steps (as in extra1)");
    const int replicas = option_int(options, "runs", BY_SCALE(run, 100, 400), 2, 10000000,
                                    "runs at each point (as in extra1)");
    const int looks =
        option_int(options, "looks", 10, 1, 1000,
                   "for a party, in the second half of each run (chosen: small rings change state often)");
    const int large = option_int(options, "large", 400, 8, 5000,
                                 "a large crowd, for the exact distribution alone (chosen)");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", AGENTS, "squares,people,ratio");
    City *cities = NEW(City, rings.count);
    for (size_t n = 0; n < rings.count; n++) {
        cities[n] = city_ring((int)rings.values[n]);
        for (const double *people = crowds.values; people < crowds.values + crowds.count; people++)
            for (const double *ratio = ratios.values; ratio < ratios.values + ratios.count; ratio++) {
                const double chat = fmin(0.99, *ratio * stationary_jump((int)rings.values[n], *people));
                runs_add(runs, AT(rings.values[n], *people, *ratio),
                         &(AgentCrowd){&cities[n], *people, chat, steps, .looks = looks}, replicas);
            }
    }
    runs_write(runs, "squares,people,ratio,party_time,party_time_error");

    Table *table = experiment_table(run, "table", "squares,people,closed_form,exact_law,agents,agents_error");
    Estimate off_form = {0, 0}, off_law = {0, 0}, off_when_large = {0, 0}, highest = {0, 0};
    for (size_t n = 0; n < rings.count; n++) {
        const int squares = (int)rings.values[n];
        for (const double *people = crowds.values; people < crowds.values + crowds.count; people++) {
            const double estimate = squares / *people, closed = stationary_jump(squares, *people) / estimate,
                         exact = stationary_threshold(&cities[n], (int)*people) / estimate;
            const Estimate agents = estimate_ratio(agents_threshold(runs, AT(squares, *people), "party_time"),
                                                   estimate_exact(1 / closed));
            TABLE_ROW(table, squares, *people, closed, exact, agents.value, agents.error);
            off_form = farthest(off_form, agents, closed);
            off_law = farthest(off_law, agents, exact);
            highest = estimate_most(highest, agents);
        }
        off_when_large = farthest(off_when_large, estimate_exact(stationary_threshold(&cities[n], large)),
                                  stationary_jump(squares, large));
    }
    table_close(table);
    claim(run, "closed-form-is-the-limit", off_when_large);
    claim(run, "closed-form-fits-agents", off_form);
    claim(run, "exact-law-fits-agents", off_law);
    claim(run, "always-before-n-over-n", highest);
    return experiment_end(run);
}

/** ## What we find
 *
 * The closed form gives the agents' threshold on every ring with a relative error of at most
 * {{closed-form-fits-agents%}}, and it has no fitted number. The more squares there are, the farther the jump
 * lies below $n/N$.
 *
 * The error is largest for a small crowd on three squares, where the even share of a third is closest to a
 * half. The exact sum of $W$ shows that this is an effect of the crowd's size: it too lies below the closed
 * form there, and for {{large}} people it is within {{closed-form-is-the-limit%~}} of it on every ring.
 */
