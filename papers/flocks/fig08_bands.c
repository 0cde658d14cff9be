/** # Travelling bands
 *
 * Just inside the ordered phase a large system does not stay uniform. It gathers into dense, ordered bands
 * that sweep through a disordered gas, and that coexistence is what makes the transition discontinuous. We
 * run {{particles}} particles with vectorial noise $\eta$ = {{noise}}, started along $x$. After {{burn-in}}
 * steps we follow the density profile along $x$. The bands' speed comes from the phase of the profile's
 * strongest Fourier mode. A band that travels at an angle to $x$ is smeared out in that profile, which
 * therefore understates its density. The claims average all {{replicas}} runs, and the picture shows the one
 * with the sharpest profile.
 */
#include "papers/flocks/study/bands.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    BandStudy study = {.setup = setup_of(&vicsek_model)};
    /* Density and speed as for the cumulant, in a much wider box, just below the jump seen there. */
    study.setup.vicsek = (Vicsek){.particles = 32768,
                                  .side = 128,
                                  .noise = 0.6,
                                  .speed = 0.5,
                                  .noise_kind = NOISE_VECTORIAL,
                                  .start = START_ALIGNED};
    setup_ask(&study.setup, options, "");
    study.burn_in = option_int(options, "burn-in", BY_SCALE(run, 2000, 6000), 0, 100000000,
                               "steps for bands to form (chosen)");
    const int replicas = option_int(options, "replicas", BY_SCALE(run, 6, 8), 2, 1000, "independent runs");
    experiment_begin(run);
    setup_check(&study.setup);

    Runs *runs = runs_new(run, "", BANDS, "");
    runs_add(runs, ALL, &study, replicas);
    size_t clearest = 0;
    for (size_t r = 1; r < (size_t)replicas; r++)
        if (runs_value(runs, ALL, r, "contrast") < runs_value(runs, ALL, clearest, "contrast"))
            clearest = r;
    bands_write(run, runs, clearest);

    claim(run, "bands-are-dense", runs_mean(runs, ALL, "contrast"));
    claim(run, "bands-travel", runs_mean(runs, ALL, "speed"));
    return experiment_end(run);
}
