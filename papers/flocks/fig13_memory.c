/** # Couzin's zones: collective memory
 *
 * Couzin and others widen the radius $r_o$ of the zone of orientation in stages, and then narrow it again.
 * The outer radius of attraction, $r_a$, stays at {{outer}}. Going up, the swarm becomes a torus at $r_o$ of
 * about 1.5 and parallel beyond 2.5. Going down it stays parallel, skips the torus, and is a swarm only below
 * 1.5: the group's state depends on its past, though no individual remembers anything. We hold each $r_o$
 * for {{steps}} steps and measure the second half.
 *
 * We know the model at second hand, and not whether the directions of orientation and attraction are
 * normalised before they are averaged. We run both readings: with unit vectors, and with the raw sums over
 * the neighbours.
 */
#include "papers/flocks/study/loop.h"
#include "papers/flocks/study/ramp.h"

static void write_loops(Experiment *run, Runs *runs, Numbers radii)
{
    Table *table = experiment_table(run, "", "blend,way,radius,p,p_error,m,m_error");
    for (int blend = BLEND_UNIT; blend <= BLEND_SUM; blend++)
        for (size_t s = 0; s < 2 * radii.count; s++) {
            const Estimate p = runs_mean_over(runs, AT(blend), "polarisation", s, s),
                           m = runs_mean_over(runs, AT(blend), "momentum", s, s);
            table_text(table, blend == BLEND_UNIT ? "unit" : "sum");
            table_text(table, s < radii.count ? "up" : "down");
            TABLE_ROW(table, radii.values[loop_level(radii.count, s)], p.value, p.error, m.value, m.error);
        }
    table_close(table);
}

/* The least value of a measure on one branch, from one r_o to another. */
static Estimate least(Runs *runs, const ZoneRamp *ramp, size_t blend, Way way, const char *measure,
                      double from, double to)
{
    const Curve branch = ramp_branch(runs, ramp, blend, way, measure), part = curve_between(branch, from, to);
    const Estimate value = part.count ? part.y[curve_lowest(part)] : curve_at(branch, from);
    curve_free(branch);
    return value;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&couzin_model);
    setup_ask(&setup, options, "orientation-width attraction-width blend varied spread");
    ZoneRamp ramp;
    ramp.outer = option_real(options, "outer", 14, 0, 1000, "r_a (Couzin's Figure 4)");
    ramp.radii = option_numbers(options, "radius", "1:2:0.25,2.5:5:0.5,6", setup.couzin.repulsion, ramp.outer,
                                "r_o, rising (chosen: until every group is parallel)");
    ramp.steps =
        option_int(options, "steps", BY_SCALE(run, 1000, 2000), 2, 100000000, "at each r_o (Figure 4: 2000)");
    int replicas[2];
    replicas[BLEND_UNIT] =
        option_int(options, "replicas", BY_SCALE(run, 24, 50), 2, 10000,
                   "loops with unit vectors (Figure 4 has 15, too few to decide the claims)");
    replicas[BLEND_SUM] = option_int(options, "sum-replicas", BY_SCALE(run, 2, 5) * replicas[BLEND_UNIT], 2,
                                     50000, "loops with raw sums, whose outcomes scatter more");
    ramp.forgets = option_flag(options, "forget", "start every stage from a new random group");
    const size_t blend =
        (size_t)option_choice(options, "blend", "unit|sum", "the loop that the claims judge");
    experiment_analysis_option(run, "blend");
    experiment_begin(run);

    Setup blends[] = {setup, setup};
    blends[BLEND_SUM].couzin.blend = BLEND_SUM;
    Runs *runs = history_runs(run, "",
                              (History){blends, COUNT_OF(blends), .stages = 2 * ramp.radii.count,
                                        .replicas_of = replicas, .stage = ramp_stage, .context = &ramp});
    if (experiment_draws(run))
        write_loops(run, runs, ramp.radii);

    claim(run, "torus-going-up", least(runs, &ramp, blend, WIDENING, "momentum", 1.5, 2.5));
    claim(run, "parallel-going-up", ramp_onset(runs, &ramp, blend));
    claim(run, "parallel-going-down", least(runs, &ramp, blend, NARROWING, "polarisation", 1.75, 2.5));
    claim(run, "swarm-going-down", least(runs, &ramp, blend, NARROWING, "polarisation", 1.25, 1.25));
    claim(run, "remembers", ramp_width(runs, &ramp, blend));
    return experiment_end(run);
}

/** ## What we find
 *
 * The group shows hysteresis under both readings, but neither gives the published loop as a whole.
 *
 * With unit vectors the group forms a torus from $r_o = 1.5$ on the way up, and stays parallel on the way
 * down, as published. But it is still parallel at $r_o = 1.25$, with a polarisation of {{swarm-going-down}},
 * where a swarm was expected. With raw sums most groups are swarms there, with a mean polarisation of
 * {{swarm-going-down@raw-sums}}. Under that reading, however, the torus forms late, and the parallel group
 * dissolves early.
 *
 * Under both readings the torus lasts too long: until $r_o$ = {{parallel-going-up}} with unit vectors and
 * {{parallel-going-up@raw-sums}} with raw sums, against the published 2.5. **A field of perception that is
 * 18° wider removes that discrepancy.** With 288° in place of the stated 270°, the torus ends at
 * {{parallel-going-up@wider-view}}. We fitted that angle, so it is only a clue. It shows that the end of the
 * torus is very sensitive to the blind cone, whose details we know only at second hand.
 */
