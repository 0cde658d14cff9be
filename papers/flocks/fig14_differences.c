/** # Couzin's zones: sorting by individual differences
 *
 * The lecture says that individuals who differ take up different places in the group, and that only relative
 * differences matter. We give each member of a parallel group its own speed, radius of repulsion or turning
 * rate: the common value times a log-normal factor. The measure is Spearman's correlation of that factor with
 * being in front, and with being far from the centre. The lecture names no trait and no direction of sorting,
 * so this is an illustration.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

enum { TRAITS = 3 };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&couzin_model);
    setup.couzin.orientation_width = 6; /* chosen: a parallel group that holds together */
    setup_ask(&setup, options, "varied spread");
    const Numbers spreads = option_numbers(options, "spread", "0.01,0.03,0.06,0.1", 1e-6, 2,
                                           "deviations of the factor's logarithm, rising (chosen)");
    const Schedule schedule =
        schedule_ask(options, (Schedule){1000, BY_SCALE(run, 500, 4000), BY_SCALE(run, 8, 16), 100});
    experiment_begin(run);

    Runs *runs = steady_runs(run, "", &couzin_model, "varied=speed|repulsion|turning,spread");
    Setup widest[TRAITS];
    for (int trait = 0; trait < TRAITS; trait++) {
        setup.couzin.varied = trait;
        for (size_t i = 0; i < spreads.count; i++) {
            setup.couzin.spread = spreads.values[i];
            steady_add(runs, AT(trait, spreads.values[i]), setup, schedule);
        }
        widest[trait] = setup;
    }
    steady_write(runs, "varied,spread");
    history_pictures(run, widest, TRAITS, schedule.burn_in);

    const double spread = setup.couzin.spread;
    claim(run, "speed-sorts", runs_mean(runs, AT(VARIED_SPEED, spread), "trait_front"));
    claim(run, "repulsion-sorts", runs_mean(runs, AT(VARIED_REPULSION, spread), "trait_outside"));
    return experiment_end(run);
}
