/** # Spawning herring
 *
 * The lecture gives five rules from Vabø and Skaret: avoid boundaries, be drawn to others, keep off them,
 * seek the bottom to spawn, and avoid predators. It reports one school when motivations are alike, layers
 * joined by a column when they differ somewhat, and frequent split-offs when they are diverse.
 *
 * **We found nothing more of that model, so the equations are our own.** A fish swims at a fixed speed, and
 * in each time step $\Delta t$ its heading $\mathbf e_i$ becomes the direction of
 *
 * $$\mathbf e_i + \Delta t \big[ \mathbf s_i +
 * \big( w_p (1 - m_i)(1 - z_i/D) - w_s m_i \big) \hat{\mathbf z} \big].$$
 *
 * Here $\mathbf s_i$ is the sum of the first three rules and the noise, and $z_i$ is the fish's height in
 * water of depth $D$. Its motivation to spawn, $m_i$, cycles between 0 and 1. That draws it to the bottom
 * with the weight $w_s$, while the predators there drive it up with the weight $w_p$. The *spread* is the
 * share of a cycle over which the fish's phases differ. Fish within sight of each other count as one group.
 *
 * Agreement shows that such rules can give the three outcomes. It is no test of the authors' program.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

enum { ALIKE, MIDDLING, DIVERSE, CASES };
enum { FILM = 50 };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&herring_model);
    setup_ask(&setup, options, "spread");
    const Numbers spreads =
        option_numbers(options, "spread", BY_SCALE(run, "0,0.15,0.3,0.6,1", "0,0.1,0.2,0.3,0.5,0.75,1"), 0, 1,
                       "rising; the middle one is claimed to give layers (chosen)");
    const Schedule schedule = schedule_ask(options, (Schedule){600, BY_SCALE(run, 600, 3000), 8, 10});
    experiment_begin(run);

    Runs *runs = steady_runs(run, "", &herring_model, "spread");
    for (size_t i = 0; i < spreads.count; i++) {
        setup.herring.spread = spreads.values[i];
        steady_add(runs, AT(spreads.values[i]), setup, schedule);
    }
    steady_write(runs, "spread");

    const Where cases[] = {
        [ALIKE] = NTH(0), [MIDDLING] = NTH(spreads.count / 2), [DIVERSE] = NTH(spreads.count - 1)};
    Setup shown[CASES] = {setup, setup, setup};
    for (int c = 0; c < CASES; c++)
        shown[c].herring.spread = runs_coordinate(runs, cases[c], "spread");
    const int stage_steps = (int)fmin(ceil(setup.herring.cycle / setup.herring.time_step / FILM), 1e6);
    history_runs(run, "frames",
                 (History){shown, CASES, .stages = FILM, .replicas = 1, .stage_steps = stage_steps,
                           .frame_every = 1, .fixed_view = true});

    claim(run, "one-school", runs_mean(runs, cases[ALIKE], "largest_group"));
    claim(run, "joined-layers",
          estimate_difference(runs_mean(runs, cases[MIDDLING], "joined_layers"),
                              runs_mean(runs, cases[ALIKE], "joined_layers")));
    claim(run, "split-offs",
          estimate_difference(runs_mean(runs, cases[DIVERSE], "split"),
                              runs_mean(runs, cases[ALIKE], "split")));
    return experiment_end(run);
}

/** ## What we find
 *
 * The school is whole when the fish are in step. As they fall out of step it forms layers and splits, and at
 * the greatest spread the share of the time for which it is split has risen by {{split-offs}}. So all
 * three outcomes arise, but the last two come in another order than the lecture's: our splits are commonest
 * at an intermediate spread, and our joined layers at the greatest. The cycle of motivation is ours, so this
 * says nothing against the authors' model.
 */
