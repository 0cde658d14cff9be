/** # Travelling bands
 *
 * Just inside the ordered phase a large system does not stay uniform. It gathers into dense, ordered bands
 * that sweep through a disordered gas, and that coexistence is what makes the transition discontinuous. We
 * run {{particles}} particles with vectorial noise $\eta$ = {{noise}}, all heading along $x$ at the start.
 *
 * The flock's direction wanders, so its bands can end up at an angle. After {{burn-in}} steps we take as
 * their normal the direction in which the density varies most, and follow the density profile along it. The
 * bands' speed comes from the phase of the profile's strongest Fourier mode. The claims average {{replicas}}
 * runs, and the picture shows the one with the sharpest profile.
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

/** ## What we find
 *
 * Bands form, and travel at {{bands-travel}} times the particles' speed. Between them the density is low: the
 * profile's median is {{bands-are-dense%}} of its peak.
 *
 * A much larger box holds more bands, but they take longer to straighten. In one run of 524,288 particles in
 * a box of side 512, they were still curved and forked after 6400 steps, so no single profile describes them.
 * The claims also need independent runs for their errors. So we keep the small box at both scales.
 * [`throng-flock`](TOOL.md#one-large-run-on-many-ranks) can share such a large run among MPI ranks.
 */
