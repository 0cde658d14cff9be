/** # Vicsek's particles, with their trails
 *
 * Each particle takes the mean heading of all within the interaction radius 1, itself included, turns by a
 * random angle within $\pm\eta/2$, and moves on at the speed $v_0$. The lecture shows {{particles}} of them
 * at low noise. At high density they all move one way, and at low density they form groups that go their own
 * ways. We add the noisy case of Vicsek and others (1995). The trails in the picture are the last 20 steps.
 *
 * The lecture does not say when its pictures were taken. We look after {{steps}} steps.
 */
#include "papers/flocks/model/measures.h"
#include "papers/flocks/study/history.h"

enum { TRAIL = 20 };
enum { DENSE, SPARSE, NOISY };
enum { ORDER, CROWDING, AGREEMENT };

/* The first stage leads up to the trail, and each of the others is one step of it. */
static void stage(const void *steps, size_t index, Setup *setup, Flock *flock, double *values)
{
    const Vicsek *rules = &setup->vicsek;
    flock_advance(flock, index == 0 ? *(const int *)steps - TRAIL + 1 : 1);
    const Company company = company_of(flock_shown(flock), 1);
    values[ORDER] = flock_measure(flock, VICSEK_ORDER);
    values[CROWDING] = company.companions / ((rules->particles - 1) * M_PI / (rules->side * rules->side));
    values[AGREEMENT] = company.agreement;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek.particles = 300; /* lecture */
    setup_ask(&setup, options, "side noise");
    Setup cases[] = {setup, setup, setup};
    cases[DENSE].vicsek.side = option_real(options, "dense-side", 5, 2, 1000, "L of panel a (lecture)");
    cases[SPARSE].vicsek.side = option_real(options, "sparse-side", 25, 2, 1000, "L of panel b (lecture)");
    cases[NOISY].vicsek.side =
        option_real(options, "noisy-side", 7, 2, 1000, "L of panel c (Vicsek's Figure 1)");
    cases[DENSE].vicsek.noise = cases[SPARSE].vicsek.noise =
        option_real(options, "low-noise", 0.1, 0, 6.2832, "eta of a and b (lecture)");
    cases[NOISY].vicsek.noise =
        option_real(options, "high-noise", 2, 0, 6.2832, "eta of c (Vicsek's Figure 1)");
    const int steps = option_int(options, "steps", 200, TRAIL, 100000000,
                                 "steps before the picture (chosen: six interaction radii of travel)");
    const int replicas =
        option_int(options, "replicas", BY_SCALE(run, 40, 100), 2, 10000, "runs of each case");
    experiment_begin(run);

    Runs *runs =
        history_runs(run, "",
                     (History){cases, COUNT_OF(cases), .stages = TRAIL, .replicas = replicas, .stage = stage,
                               .context = &steps, .measures = "order,crowding,agreement", .frame_every = 1});
    claim(run, "dense-is-ordered", runs_mean(runs, AT(DENSE), "order"));
    claim(run, "sparse-forms-groups", runs_mean(runs, AT(SPARSE), "crowding"));
    claim(run, "groups-are-coherent", runs_mean(runs, AT(SPARSE), "agreement"));
    claim(run, "groups-go-apart", runs_mean(runs, AT(SPARSE), "order"));
    return experiment_end(run);
}
