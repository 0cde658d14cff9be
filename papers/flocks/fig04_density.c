/** # Order against density
 *
 * At fixed noise, order also sets in as the particles are packed closer. Figure 2b of Vicsek and others
 * (1995) varies the density in a box of side {{side}}. Its noise, as another replication reports it, is
 * $\eta$ = {{noise}}. We have none of its points, so only the shape can be compared. A disordered system
 * still has the order of $N$ random headings, $\sqrt{\pi/4N}$.
 */
#include "papers/flocks/study/steady.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek.side = 20;       /* Figure 2b */
    setup.vicsek.move = MOVE_OLD; /* as in the paper */
    setup_ask(&setup, options, "particles");
    const Numbers densities =
        option_numbers(options, "density", "0.025,0.05,0.1:0.4:0.1,0.6,0.8,1,1.5,2,3,4,6", 1e-6, 1000,
                       "particles per unit area, rising (chosen)");
    const Schedule schedule =
        schedule_ask(options, (Schedule){BY_SCALE(run, 4000, 8000), BY_SCALE(run, 16000, 40000), 4, 4});
    experiment_begin(run);

    const double area = setup.vicsek.side * setup.vicsek.side;
    Runs *runs = steady_runs(run, "", &vicsek_model, "density,particles");
    for (size_t i = 0; i < densities.count; i++) {
        setup_set(&setup, parameter_named(&vicsek_model, "particles"), round(densities.values[i] * area));
        Schedule own = schedule; /* small systems fluctuate more, and the next figure fits them */
        own.replicas *= densities.values[i] <= 2 ? BY_SCALE(run, 6, 12) : 1;
        own.steps = densities.values[i] <= 2 ? own.steps : (own.steps + 1) / 2;
        steady_add(runs, AT(setup.vicsek.particles / area, setup.vicsek.particles), setup, own);
    }
    steady_write(runs, "particles,density");

    const Estimate by_chance = estimate_exact(sqrt(M_PI / 4 / runs_coordinate(runs, NTH(0), "particles")));
    claim(run, "disordered-when-sparse", estimate_ratio(runs_mean(runs, NTH(0), "order"), by_chance));
    claim(run, "ordered-when-dense", runs_mean(runs, NTH(densities.count - 1), "order"));
    return experiment_end(run);
}
