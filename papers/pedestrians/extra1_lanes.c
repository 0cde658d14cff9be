/** # Lanes in counterflow
 *
 * Two crowds walk against each other along a walkway {{length}} m long, at {{density}} people per square
 * metre. Nobody prefers a side, yet they sort themselves into lanes. Helbing and Molnár show it with a
 * repulsion $-\nabla_{\mathbf r}V$ whose contours are ellipses that reach ahead of each walker:
 *
 * $$V = V_0\,e^{-b/\sigma},\qquad 2b=\sqrt{\big(|\mathbf r|+|\mathbf r-s\,\mathbf e|\big)^2-s^2},\qquad s=v\,\Delta t$$
 *
 * Here $\mathbf r$ points from that walker to the one who is pushed, and $v$ and $\mathbf e$ are that
 * walker's speed and desired direction. We know $\Delta t=2$ s only at second hand, and replications use
 * {{short-stride}} s, which makes $s$ about one step. We run both. The lecture also shows lanes under the
 * force of Zanlungo, Ikeda and Kanda, which acts on where two walkers will be when they are closest.
 *
 * Whoever reaches one end enters again at the other, at a random place across it. We take the walkers of the
 * middle {{section}} m in order across the walkway, and count how often neighbours differ in direction. We
 * call that count over its mean for a shuffled crowd the mixing. It is 1 without lanes, and near 0 with wide
 * ones.
 */
#include "papers/pedestrians/study/drawing.h"
#include "papers/pedestrians/study/sorting.h"

enum { ELLIPSES, PREDICTION, SHORT_ELLIPSES, FORCES };

static double mean_mixing(Runs *runs, const void *force)
{
    return runs_mean(runs, AT(*(const int *)force), "mixing").value;
}

/* The widths are given, so only the scatter of the runs at each is an error. */
static Estimate mixing_under(Runs *runs, int force)
{
    return runs_resampled(runs, mean_mixing, &force);
}

static void picture_forces(Experiment *run, Runs *runs)
{
    Table *people = experiment_table(run, "people", PEOPLE_COLUMNS),
          *walls = experiment_table(run, "walls", WALL_COLUMNS);
    for (int force = 0; force < FORCES; force++) {
        Counterflow pictured = *(const Counterflow *)runs_setup(runs, AT(force));
        pictured.width = 10;
        counterflow_picture(&pictured, random_stream(experiment_seed(run), 0, 0), force, people, walls);
    }
    table_close(people);
    table_close(walls);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Counterflow s = {0};
    const Numbers widths =
        option_numbers(options, "widths", BY_SCALE(run, "2,6,10,14", "2:20:2"), 1.5, 50, "W, m (chosen)");
    s.length = option_real(options, "length", 50, 20, 500, "m (Helbing and Molnár)");
    s.density = option_real(options, "density", 0.3, 0.1, 2, "people per square metre (Helbing and Molnár)");
    s.section = option_real(options, "section", 10, 1, 20, "the length that is watched, m (chosen)");
    s.blur = option_real(options, "blur", 0.3, 0.01, 5,
                         "for the table's column lanes, m (chosen: a body's radius)");
    s.settling =
        option_real(options, "settling", 60, 0, 1e4, "s before measuring (chosen: over one passage)");
    s.duration = option_real(options, "duration", BY_SCALE(run, 30, 90), 1, 1e4, "s of measuring (chosen)");
    const int count = option_int(options, "runs", 4, 2, 10000, "at each width (chosen)");
    const double strength =
        option_real(options, "strength", 1, 0, 10, "a factor on the force between walkers");
    const double short_stride =
        option_real(options, "short-stride", 0.4, 0, 2,
                    "Delta t of the short ellipses, s (the replication svenkreiss/socialforce)");
    const double step =
        option_real(options, "step", manners_of(ELLIPTICAL).step, 1e-3, 0.1, "the time step, s (chosen)");
    s.ring = option_flag(options, "ring", "people enter again at the same place across the walkway");
    const bool is_short = option_choice(options, "ellipse", "long|short", "the one that the claim uses");
    experiment_analysis_option(run, "ellipse");
    experiment_begin(run);

    Runs *runs = runs_new(run, "", SORTINGS, "force=ellipses|collision prediction|short ellipses,width");
    for (int force = 0; force < FORCES; force++) {
        s.manners = force == SHORT_ELLIPSES ? manners_with_stride(short_stride)
                                            : manners_of(force == PREDICTION ? PREDICTIVE : ELLIPTICAL);
        s.manners.strength *= strength;
        s.manners.step = step;
        runs_key(runs, 0, 0); /* each force meets the same crowds */
        for (size_t i = 0; i < widths.count; i++) {
            s.width = widths.values[i];
            runs_add(runs, AT(force, s.width), &s, count);
        }
    }
    runs_write(runs, "force,width,lanes,lanes_error,mixing,mixing_error");
    if (experiment_draws(run))
        picture_forces(run, runs);

    claim(run, "lanes-form", mixing_under(runs, is_short ? SHORT_ELLIPSES : ELLIPSES));
    claim(run, "lanes-form-by-prediction", mixing_under(runs, PREDICTION));
    return experiment_end(run);
}

/** ## What we find
 *
 * Collision prediction makes clear lanes, with a mixing of {{lanes-form-by-prediction}}. Under Helbing and
 * Molnár's force the result depends on the length of the ellipse. With $\Delta t=2$ s it reaches several
 * steps ahead, and the crowd stays nearly mixed, at {{lanes-form}}. With ellipses one step long the same
 * code makes lanes, and the mixing is {{lanes-form@short-ellipse}}.
 *
 * Helbing and Molnár also count $0.36\,W/\mathrm m+0.59$ lanes on a walkway of width $W$. We give no verdict
 * on that, because we have no sound way to count. The column `lanes` in this page's data is the number of
 * bands in which one direction outweighs the other, with each walker blurred by {{blur}} m. A crowd without
 * any force between walkers has such bands too, and their number follows the blur.
 */
