/** # Keratocytes: order against density
 *
 * Keratocytes, which are cells of fish skin, move at random when sparse, and together when crowded. In the
 * model of Szabó and others no cell senses another's heading. It is pushed and pulled by those it touches,
 * and its polarity turns towards the way it actually moves. They report a continuous transition at the
 * density 0.18, with time steps from 0.01 to 0.05. We know these numbers only at second hand.
 *
 * We place the transition where the Binder cumulant passes 1/2, midway between its values in disorder and in
 * order. We read the density as cells per $R_0^2$, where $R_0$ is the range of adhesion. If 0.18 is instead a
 * share of close packing, it is a still higher density, and farther from what we find.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/steady.h"

static const double LONG_STEP = 0.05; /* the longest published */

static Runs *run_curve(Experiment *run, const char *part, Setup setup, Numbers densities, Schedule schedule)
{
    Runs *runs = steady_runs(run, part, &keratocytes_model, "density");
    for (size_t i = 0; i < densities.count; i++) {
        setup.keratocytes.density = densities.values[i];
        Schedule own =
            schedule; /* sparse cells meet rarely, so their runs differ widely, most of all near the onset */
        if (densities.values[i] < 0.03)
            own.replicas *= densities.values[i] > 0.002 && densities.values[i] < 0.01 ? 5 : 3;
        steady_add(runs, AT(densities.values[i]), setup, own);
    }
    steady_write_binders(run, runs, part, "density", "order,order_error,mean_speed,mean_speed_error");
    return runs;
}

static Estimate critical_density(Runs *runs)
{
    return fit_crossing(steady_binders(runs, ALL), 0.5);
}

static Estimate least_binder(Runs *runs)
{
    const Curve binders = steady_binders(runs, ALL);
    return binders.y[curve_lowest(binders)];
}

/* At the highest density over the lowest. */
static Estimate speed_ratio(Runs *runs)
{
    return estimate_ratio(runs_mean(runs, NTH(runs_points(runs) - 1), "mean_speed"),
                          runs_mean(runs, NTH(0), "mean_speed"));
}

static void show(Experiment *run, Setup setup, Numbers densities, int steps)
{
    static const char *const names[] = {"shown-0", "shown-1", "shown-2"};
    const size_t places[] = {densities.count / 3, 2 * densities.count / 3, densities.count - 1};
    Setup shown[] = {setup, setup, setup};
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        shown[i].keratocytes.density = densities.values[places[i]];
        experiment_value(run, names[i], estimate_exact(shown[i].keratocytes.density));
    }
    history_pictures(run, shown, COUNT_OF(shown), steps);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&keratocytes_model);
    /* Chosen: a sparse run holds few independent moments, so many small ones are best. */
    setup.keratocytes.particles = 64;
    setup_ask(&setup, options, "density");
    const Numbers densities = option_numbers(options, "density", "0.001,0.003,0.007,0.02,0.06,0.18,0.7", 1e-6,
                                             10, "cells per R_0 squared, rising (chosen)");
    const Schedule schedule = schedule_ask(options, (Schedule){20000, 60000, BY_SCALE(run, 4, 8), 50});
    const double louder = option_real(options, "stronger-noise", 1.2, 0, 1000,
                                      "eta of the second curve, whose time step is 0.05 (fitted)");
    const Numbers louder_densities =
        option_numbers(options, "stronger-density", "0.03,0.06,0.12,0.18,0.25,0.4,0.7", 1e-6, 10,
                       "its densities, rising (chosen)");
    const int many =
        option_int(options, "check-particles", 1000, 1, 1000000, "cells in the check on size (chosen)");
    const bool judge_stated =
        option_choice(options, "judged", "stated|stronger", "the curve held to the density 0.18") == 0;
    experiment_analysis_option(run, "judged");
    experiment_begin(run);

    Runs *stated = run_curve(run, "", setup, densities, schedule);
    const Where sparse = NTH(0), dense = NTH(densities.count - 1);
    show(run, setup, densities, schedule.burn_in);
    claim(run, "orders-with-density",
          estimate_difference(runs_mean(stated, dense, "order"), runs_mean(stated, sparse, "order")));
    claim(run, "continuous", least_binder(stated));
    claim(run, "slower-together", speed_ratio(stated));
    experiment_value(run, "speed-ratio", speed_ratio(stated));

    /** The density at which a cell meets others at the rate at which its heading decorrelates. */
    const double balance = pow(setup.keratocytes.noise, 2) / 24 / (8 / M_PI * setup.keratocytes.speed);
    experiment_value(run, "balance", estimate_exact(round(1e4 * balance) / 1e4));

    /** The other runs take the long step, and so a fifth as many steps. */
    const Schedule brief = {schedule.burn_in / 5, schedule.steps / 5 + 1, 3 * schedule.replicas, 0};
    setup.keratocytes.time_step = LONG_STEP;
    Setup noisier = setup, unscaled = setup, large = setup;
    noisier.keratocytes.noise = louder;
    Runs *stronger = run_curve(run, "stronger", noisier, louder_densities, brief);
    claim(run, "critical-per-area", critical_density(judge_stated ? stated : stronger));

    Runs *others = steady_runs(run, "others", &keratocytes_model, "");
    unscaled.keratocytes.noise /= sqrt(LONG_STEP);
    unscaled.keratocytes.density = densities.values[densities.count - 1];
    large.keratocytes.particles = many;
    large.keratocytes.density = 0.09;
    steady_add(others, ALL, unscaled, brief);
    steady_add(others, ALL, large, (Schedule){schedule.burn_in / 2, schedule.burn_in / 4 + 1, 2, 0});
    experiment_value(run, "unscaled-order", runs_mean(others, NTH(0), "order"));
    experiment_value(run, "large-order", runs_mean(others, NTH(1), "order"));
    return experiment_end(run);
}

/** ## What we find
 *
 * The model orders as the density rises, but far below 0.18: at {{critical-per-area}} with the shortest time
 * step, and at {{critical-per-area@long-step}} with the longest. With the noise $\eta$, the heading of an
 * isolated cell decorrelates at the rate $\eta^2/24$. At the density $\rho$ and the speed $v_0$ it meets
 * others at the rate $8 \rho v_0 R_0/\pi$, and the two rates are equal at a density as low as {{balance}}. A
 * larger system does not restore the published value either. At half the published density,
 * {{check-particles}} cells with the long step already have an order of {{large-order}}.
 *
 * **Twice the noise, together with the long step, comes close.** If a cell turns by up to
 * $\pm\eta\sqrt{\Delta t}$ in a step, and not by half of that, the transition moves
 * to {{critical-per-area@double-noise}}. We found this by trial, so it is only a clue. Leaving out the
 * factor $\sqrt{\Delta t}$ is not the cause: with the long step the cells then stay disordered even at the
 * density {{shown-2}}, where their order is {{unscaled-order}}.
 *
 * We do not judge whether the transition is continuous. That depends on the number of cells and the length of
 * the runs, which we do not know, and our {{particles}} cells are too few to tell.
 *
 * Real cells are slower in a crowd than alone, which the lecture does not claim of the model. In the model,
 * the speed in a crowd over the speed alone is {{slower-together}} with the short step. With the long step it
 * is {{speed-ratio@long-step}}, since Euler's method then makes touching cells jitter.
 */
