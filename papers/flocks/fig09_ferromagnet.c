/** # Flocks against ferromagnets
 *
 * If the particles stand still, Vicsek's rule describes a ferromagnet: spins that align with fixed neighbours
 * against noise. In two dimensions an infinite system of that kind has no order at any noise above zero. A
 * finite one loses its order slowly as it grows, as a power of its size. The lecture says that motion changes
 * this.
 *
 * We grow the box at density {{density}} and $\eta$ = {{noise}}, with particles that stand still and
 * particles that move at {{speed}}. All start aligned. A change of heading crosses a still system by
 * diffusion, so we lengthen the runs as the square of the box's side. No finite run can prove a limit; the
 * claims compare the slopes over the three largest sizes.
 */
#include "papers/flocks/study/steady.h"

enum { STILL, MOVING };

/* Of log order against log side, over the three largest sizes. */
static Estimate slope(Runs *runs, int motion, Numbers sides)
{
    return fit_power(runs_between(runs, AT(motion), sides.values[sides.count - 3], INFINITY, "order"))
        .exponent;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    /* Chosen: well inside the ordered phase, clear of the bands, and fast enough for motion to tell in a
     * small box. */
    setup.vicsek = (Vicsek){.noise = 2, .speed = 0.5, .start = START_ALIGNED};
    setup_ask(&setup, options, "particles side");
    const double density =
        option_real(options, "density", 4, 0.1, 100, "particles per unit area (Vicsek's Figure 2a)");
    const Numbers sides = option_numbers(options, "side", BY_SCALE(run, "4,8,16,24,40", "4,8,16,32,64"), 1,
                                         1000, "L, rising: three or more");
    const double length = option_real(options, "length", BY_SCALE(run, 1, 2), 0.01, 500,
                                      "burn-in and measurement each take 500 steps and this many times L^2");
    const int replicas = option_int(options, "replicas", BY_SCALE(run, 8, 6), 1, 10000, "runs of each point");
    experiment_begin(run);
    if (sides.count < 3)
        fail_input("--side needs three sizes or more");

    const double speeds[] = {0, setup.vicsek.speed};
    Runs *runs = steady_runs(run, "", &vicsek_model, "motion=still|moving,side,particles");
    for (int motion = STILL; motion <= MOVING; motion++)
        for (size_t i = 0; i < sides.count; i++) {
            const double side = sides.values[i];
            const int steps = 500 + (int)(length * side * side);
            setup.vicsek.speed = speeds[motion];
            setup.vicsek.side = side;
            setup.vicsek.particles = (int)round(density * side * side);
            steady_add(runs, AT(motion, side, setup.vicsek.particles), setup,
                       (Schedule){steps, steps, replicas, 1});
        }
    steady_write(runs, "motion,side,particles");

    claim(run, "still-loses-order", slope(runs, STILL, sides));
    claim(run, "moving-keeps-order",
          estimate_difference(slope(runs, MOVING, sides), slope(runs, STILL, sides)));
    experiment_value(run, "moving-slope", slope(runs, MOVING, sides));
    return experiment_end(run);
}

/** ## What we find
 *
 * The still system's order falls steadily, with the slope {{still-loses-order}} on logarithmic axes. The
 * moving one's curve flattens, and its slope is down to {{moving-slope}}. That is not yet 0: these sizes show
 * the approach to long-range order, but do not reach the plateau.
 */
