/** # Order against noise
 *
 * The order parameter is the length of the mean heading, $\varphi = |\sum_i \vec v_i| / (N v_0)$. Figure 2a
 * of Vicsek and others (1995) shows it falling continuously with the noise $\eta$, for five sizes at
 * density 4. We have not seen the printed figure. We compare our curves with a third party's digitised copy
 * of it, and with the same party's own simulation of the stated parameters. Both come from the
 * [emergent-pattern-catalog](https://github.com/matthewhmaxwell/emergent-pattern-catalog).
 *
 * The paper moves each particle with its old velocity, and the lecture with the new one. We run the five
 * sizes the paper's way, and $N = 400$ both ways. Runs start at random, as in the paper; those of the two
 * largest sizes start aligned, which avoids a long transient. The points on which a claim rests get more and
 * longer runs.
 */
#include "papers/flocks/study/references.h"

enum { JUDGED_OLD, JUDGED_NEW, JUDGED_SHORT_RANGE };
static const double LARGEST_FITTED = 4000; /* particles */

/* Replicas and steps go to the points whose errors decide a claim. */
static Schedule effort_at(Schedule schedule, int particles, int move, double noise)
{
    if (particles <= 100) /* these are cheap, and their errors must be well known to judge the gaps */
        schedule.replicas *= 2;
    if (particles <= 400 && noise >= 2.5) /* only at low noise does the density settle slowly */
        schedule.burn_in = schedule.burn_in / 5 * 2;
    if (particles == 400 && (noise == 3.5 || (noise == 3 && move == MOVE_OLD)))
        schedule.replicas *= noise == 3 ? 2 : 4;
    if (particles == 4000 && noise >= 2.5 && noise < 4) { /* these make almost all the variance of beta */
        schedule.steps *= 4;
        schedule.replicas += noise == 3 || noise == 3.7 ? schedule.replicas : schedule.replicas / 2;
    }
    if (particles == 4000 && (noise < 2 || noise > 4))
        schedule.replicas = schedule.replicas / 2 + 1;
    if (noise >= 5) /* deep in disorder, a system soon forgets its past */
        return (Schedule){schedule.burn_in / 4, schedule.steps / 4 + 4, schedule.replicas, schedule.every};
    return schedule;
}

static void add_curve(Runs *runs, Setup setup, Numbers noises, double stretch, Schedule schedule,
                      bool weighted)
{
    const Vicsek *rules = &setup.vicsek;
    for (size_t i = 0; i < noises.count; i++) {
        const double noise = noises.values[i];
        if (rules->particles > 4000 && noise < 2 && i + 1 < noises.count) /* Figure 2a has no such points */
            continue;
        setup.vicsek.noise = fmin(stretch * noise, 6.2832);
        steady_add(runs, AT(rules->move, rules->particles, noise, rules->side), setup,
                   weighted ? effort_at(schedule, rules->particles, rules->move, noise) : schedule);
    }
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup_ask(&setup, options, "particles side noise move start");
    const Numbers sizes =
        option_numbers(options, "particles", "40,100,400,4000,10000", 1, 1e8, "N (Figure 2a)");
    const Numbers sides =
        option_numbers(options, "side", "3.1,5,10,31.6,50", 1, 1e6, "L for each N (Figure 2a)");
    const Numbers fine = option_numbers(options, "noise", "0.5:3:0.5,3.25:4.5:0.25,5,6", 0, 6.2832,
                                        "eta, rising, for N up to 400");
    const Numbers coarse = option_numbers(options, "large-noise", "0.5:3.5:0.5,3.7,4:5:0.5", 0, 6.2832,
                                          "eta, rising, for larger N");
    const Schedule small =
        schedule_ask(options, (Schedule){BY_SCALE(run, 10000, 15000), BY_SCALE(run, 6000, 15000),
                                         BY_SCALE(run, 8, 12), 4});
    Schedule large = {.every = 4};
    large.burn_in = option_int(options, "large-burn-in", BY_SCALE(run, 4000, 8000), 0, 100000000,
                               "steps before measuring, for larger N (chosen)");
    large.steps = option_int(options, "large-steps", BY_SCALE(run, 3000, 12000), 8, 100000000,
                             "steps measured, for larger N (chosen)");
    const int effort =
        option_int(options, "large-total", BY_SCALE(run, 20000, 30000), 1, 1000000000,
                   "for larger N, the replicas of a point hold about this many particles in all");
    const double stretch =
        option_real(options, "noise-factor", 1, 0, 10, "multiplies every eta (1, as stated)");
    const double range = option_real(options, "short-range", 0.5, 0.01, 10,
                                     "the interaction radius in the second fit (fitted)");
    const double speed = option_real(options, "short-speed", 0.3, 0, 10, "v0 in that fit (fitted)");
    const int judged = option_choice(options, "judged", "old|new|short-range",
                                     "the runs that the claim on Figure 2a judges");
    experiment_analysis_option(run, "judged");
    experiment_begin(run);
    if (sizes.count != sides.count)
        fail_input("--particles and --side must be lists of one length");

    Runs *runs = steady_runs(run, "", &vicsek_model, REFERENCE_COORDINATES);
    Runs *short_range = steady_runs(run, "short", &vicsek_model, REFERENCE_COORDINATES);
    for (size_t i = 0; i < sizes.count; i++) {
        setup_set(&setup, parameter_named(&vicsek_model, "particles"), sizes.values[i]);
        const bool is_small = setup.vicsek.particles <= 400;
        setup.vicsek.side = sides.values[i];
        setup.vicsek.start = is_small ? START_RANDOM : START_ALIGNED;
        setup.vicsek.move = MOVE_OLD;
        large.replicas = (int)fmax(effort / sizes.values[i], 2);
        add_curve(runs, setup, is_small ? fine : coarse, stretch, is_small ? small : large, true);

        Setup shorter = setup; /* the model's unit of length is the range, and fast particles settle soon */
        shorter.vicsek.side /= range;
        shorter.vicsek.speed = speed / range;
        const Schedule brief = {large.burn_in / 6, large.steps / 3, is_small ? BY_SCALE(run, 8, 20) : 3, 4};
        if (sizes.values[i] <= LARGEST_FITTED)
            add_curve(short_range, shorter, fine, 1, brief, false);

        setup.vicsek.move = MOVE_NEW;
        if (setup.vicsek.particles == 400)
            add_curve(runs, setup, fine, stretch, small, true);
    }
    steady_write(runs, "move,particles,side,noise");
    steady_write(short_range, "move,particles,side,noise");
    if (experiment_draws(run)) {
        const Gaps gaps = reference_gaps(run, runs);
        claim(run, "independent-old", gaps.misfit[MOVE_OLD]);
        claim(run, "independent-new", gaps.misfit[MOVE_NEW]);
        experiment_value(run, "gaps", estimate_exact(gaps.points));
        experiment_value(run, "wide-gaps", estimate_exact(gaps.over_two));
        experiment_value(run, "widest-gap", estimate_exact(round(10 * gaps.widest) / 10));
        reference_distances(run, runs, short_range, LARGEST_FITTED);
    }

    claim(run, "move-matters",
          estimate_difference(reference_order(runs, MOVE_OLD, 400, 3.5),
                              reference_order(runs, MOVE_NEW, 400, 3.5)));
    claim(run, "figure-2a",
          reference_order(judged == JUDGED_SHORT_RANGE ? short_range : runs,
                          judged == JUDGED_NEW ? MOVE_NEW : MOVE_OLD, 400, 3));
    claim(run, "falls-with-noise", reference_order(runs, MOVE_OLD, 4000, 5));
    if (experiment_wants(run, "continuous") && runs_has(runs, AT(MOVE_OLD, 400))) {
        const Curve binders = steady_binders(runs, AT(MOVE_OLD, 400));
        claim(run, "continuous", binders.y[curve_lowest(binders)]);
    }
    return experiment_end(run);
}

/** ## What we find
 *
 * **The stated parameters do not give Figure 2a.** At $N = 400$ and $\eta = 3$ the figure has an order of
 * 0.38. We find {{figure-2a}} when particles move with the old velocity, and {{figure-2a@new-velocity}} with
 * the new.
 *
 * The independent simulation lies close to ours, and not to the figure. We can compare {{gaps}} points with
 * it. At {{wide-gaps}} of them the difference exceeds two combined standard errors, where chance alone would
 * give about one in twenty. The largest difference is {{widest-gap}} standard errors. So we do not claim that
 * the two simulations agree to their last digit. They are still far closer to each other than to the figure.
 *
 * Two different changes bring the model about equally close to the figure. For the sizes up to 4000, the root
 * mean square distance between the two is {{distance}} as stated. It is {{stretched-distance}} if the noise
 * is {{stretch}} times what the axis says. It is {{short-distance}} with the stated noise, if the interaction
 * radius is {{short-range}} and the speed {{short-speed}}. Both are fits that we made after seeing the
 * discrepancy, so neither tells what the authors ran.
 */
