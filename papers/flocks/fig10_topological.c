/** # Topological against metric neighbours
 *
 * Starlings align with their six or seven nearest neighbours, however far away. We compare that topological
 * rule in two ways with the metric one, under which a bird aligns with all within a fixed radius.
 *
 * First, we lower the density in Vicsek's model. A particle's step is always {{stride}} of the mean spacing,
 * so that the radius of the metric rule is the only fixed length.
 *
 * Second, a predator flies head on through a flock in open space. Ballerini and others report that the
 * topological flock holds together better. In each step a bird at $\mathbf x_i$ takes the heading of
 *
 * $$\frac{\sum_j \mathbf e_j}{|\sum_j \mathbf e_j|} +
 * f\,\frac{\mathbf x_i - \mathbf p}{|\mathbf x_i - \mathbf p|^2}.$$
 *
 * The sum runs over the headings of the bird and its neighbours. The second term repels it from the predator
 * at $\mathbf p$, and acts within the distance {{alarm}}. We vary its strength $f$, and count the pieces of
 * the flock after {{attack-steps}} steps. Both flocks start with the same mean number of neighbours. The
 * equation is ours, so the attack illustrates their result and does not test it.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

typedef struct {
    Setup setup;
    Numbers densities;
    double stride;
    Schedule schedule;
} Thinning;

static void thin_out(Experiment *run, const Thinning *thinning, int neighbours)
{
    const size_t count = thinning->densities.count;
    Setup setup = thinning->setup;
    Runs *runs = steady_runs(run, "density", &vicsek_model, "rule=topological|metric,density");
    runs_key(runs, 0, 0);
    for (int heed = HEED_TOPOLOGICAL; heed <= HEED_METRIC; heed++)
        for (size_t i = 0; i < count; i++) {
            const double spacing = 1 / sqrt(thinning->densities.values[i]);
            setup.vicsek.side = spacing * sqrt(setup.vicsek.particles);
            setup.vicsek.speed = spacing * thinning->stride;
            setup.vicsek.neighbours = heed == HEED_TOPOLOGICAL ? neighbours : 0;
            steady_add(runs, AT(heed, thinning->densities.values[i]), setup, thinning->schedule);
        }
    steady_write(runs, "rule,density");
    claim(run, "blind-to-density",
          estimate_ratio(runs_mean(runs, NTH(0), "order"), runs_mean(runs, NTH(count - 1), "order")));
}

/* The mean number of pieces that break off, summed over all strengths of attack. */
static Estimate pieces_lost(Runs *runs, int heed)
{
    const Curve groups = runs_curve(runs, AT(heed), "groups");
    Estimate lost = {0, 0};
    for (size_t i = 0; i < groups.count; i++)
        lost = (Estimate){lost.value + groups.y[i].value - 1, hypot(lost.error, groups.y[i].error)};
    return lost;
}

static void attack(Experiment *run, Setup birds, Numbers fears, int steps, int attacks)
{
    Runs *runs = steady_runs(run, "", &starlings_model, "rule=topological|metric,fear");
    Setup shown[2];
    for (int heed = HEED_TOPOLOGICAL; heed <= HEED_METRIC; heed++) {
        birds.starlings.heed = heed;
        for (size_t i = 0; i < fears.count; i++) {
            birds.starlings.fear = fears.values[i];
            steady_add(runs, AT(heed, fears.values[i]), birds, (Schedule){steps - 1, 1, attacks, 1});
        }
        shown[heed] = birds;
        shown[heed].starlings.fear = fears.values[fears.count / 3];
    }
    steady_write(runs, "rule,fear");
    history_pictures(run, shown, COUNT_OF(shown), steps);
    experiment_value(run, "shown-fear", estimate_exact(shown[0].starlings.fear));
    claim(run, "holds-together",
          estimate_ratio(pieces_lost(runs, HEED_TOPOLOGICAL), pieces_lost(runs, HEED_METRIC)));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup birds = setup_of(&starlings_model);
    setup_ask(&birds, options, "heed fear");
    const Numbers fears = option_numbers(options, "fear", "0.03,0.05,0.1,0.3", 0, 1000,
                                         "the predator's push at distance 1 (chosen)");
    const int steps =
        option_int(options, "attack-steps", 400, 8, 100000000, "steps from the start of the attack (chosen)");
    const int attacks = option_int(options, "attacks", BY_SCALE(run, 60, 200), 2, 100000,
                                   "attacks of each strength on each kind of flock");
    Thinning thinning = {.setup = setup_of(&vicsek_model)};
    thinning.setup.vicsek.start = START_ALIGNED;
    thinning.setup.vicsek.particles =
        option_int(options, "box-particles", 100, 2, 1000000, "particles in Vicsek's box (chosen)");
    thinning.setup.vicsek.noise =
        option_real(options, "box-noise", 2, 0, 6.2832, "eta in Vicsek's box (chosen)");
    thinning.densities = option_numbers(options, "density", "0.125,0.5,2,8", 1e-4, 100,
                                        "densities in Vicsek's box, rising (chosen)");
    thinning.stride = option_real(options, "stride", 0.3, 0, 100, "a step, in mean spacings (chosen)");
    thinning.schedule = schedule_ask(options, (Schedule){200, BY_SCALE(run, 800, 5000), 8, 1});
    experiment_begin(run);

    thin_out(run, &thinning, birds.starlings.neighbours);

    attack(run, birds, fears, steps, attacks);
    return experiment_end(run);
}

/** ## What we find
 *
 * The topological rule helps most against a mild attack. A strong one through the middle cuts either flock in
 * two, since each half then finds its nearest neighbours within itself. The advantage shows in the means over
 * many attacks, and need not show in the single ones that are pictured.
 */
