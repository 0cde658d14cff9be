/** # Heavy and light grains
 *
 * Hard spheres of one size lie in a shallow periodic box that is shaken up and down. Some are {{mass-ratio}}
 * times heavier than the rest, and the lecture shows them segregating, after Rivas and others. It gives no
 * other number, so the rest are our choices: {{heavy}} heavy and {{light}} light grains in a box of side
 * {{side}}.
 *
 * The grains fall freely between collisions. When two meet with the reduced mass $m$, the closing speed $u$
 * and the slip velocity $\mathbf s$ at their contact, each gets an impulse with the normal and tangential
 * parts
 *
 * $$J_n = m (1 + e)\, u, \qquad J_t = \min\big(\mu J_n,\ \tfrac27 m |\mathbf s|\big).$$
 *
 * Here $e$ = {{restitution}} is the restitution and $\mu$ the coefficient of friction. The floor and the lid
 * act as bodies of infinite mass.
 *
 * **The friction is calibrated.** We chose the coefficient {{friction}} because the grains then segregate
 * within a short run, so the agreement is no evidence.
 *
 * Mixing is the share of light grains among a heavy one's six nearest, divided by that of a random mixture.
 * For comparison, a second case has equal masses. We also check that the time step is short enough, on the
 * first {{check-cycles}} shakes.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

enum { UNEQUAL, EQUAL };
enum { STAGES = 31, LAST = STAGES - 1, SETTLED = 21 };

static Estimate effect_of_halving(Experiment *run, Setup setup, int cycles, int replicas)
{
    Runs *runs = steady_runs(run, "step", &grains_model, "halvings");
    runs_key(runs, 0, 0);
    for (int halvings = 0; halvings < 2; halvings++, setup.grains.steps_per_cycle *= 2) {
        const int half = cycles / 2 * setup.grains.steps_per_cycle;
        steady_add(runs, AT(halvings), setup, (Schedule){half, half, replicas, setup.grains.steps_per_cycle});
    }
    return estimate_ratio(runs_mean(runs, AT(1), "light_energy"), runs_mean(runs, AT(0), "light_energy"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&grains_model);
    if (!experiment_at_paper_scale(run)) { /* a quarter of the box */
        setup.grains.side /= 2;
        setup.grains.heavy /= 4;
        setup.grains.light /= 4;
    }
    setup_ask(&setup, options, "");
    const int cycles = option_int(options, "cycles", BY_SCALE(run, 1320, 1800), LAST, 1000000,
                                  "shakes, of which the last third is measured (chosen)");
    const int checked =
        option_int(options, "check-cycles", 60, 2, 1000, "shakes for the check of the time step (chosen)");
    const int replicas = option_int(options, "replicas", 4, 2, 10000, "runs of each case");
    experiment_begin(run);

    claim(run, "step-converged", effect_of_halving(run, setup, checked, replicas));

    Setup cases[] = {setup, setup};
    cases[EQUAL].grains.mass_ratio = 1;
    const int stage_steps = (int)fmin(floor((double)cycles / LAST) * setup.grains.steps_per_cycle, 2e9);
    Runs *runs = history_runs(run, "",
                              (History){cases, COUNT_OF(cases), .stages = STAGES, .replicas = replicas,
                                        .stage_steps = stage_steps, .frame_every = LAST / 3});
    history_write(runs);
    claim(run, "heavy-cluster", runs_mean_over(runs, AT(UNEQUAL), "mixing", SETTLED, LAST));
    claim(run, "equal-stay-mixed", runs_mean_over(runs, AT(EQUAL), "mixing", SETTLED, LAST));
    return experiment_end(run);
}

/** ## What we find
 *
 * The heavy grains end with less horizontal energy than the light ones, and are pressed together by them. The
 * clusters are still growing when the run ends.
 */
