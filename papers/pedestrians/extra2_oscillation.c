/** # Oscillation at a narrow door
 *
 * Two groups want to pass one door, {{door}} m wide, from opposite sides. In Helbing and Molnár's model,
 * once someone is through, others of the same side follow, until the pressure behind them has fallen and the
 * other side takes the door. We keep people circulating for {{duration}} s, and record the direction of each
 * passage. If they took the door at random, about half of all passages would reverse the direction. A door
 * that is locked shows no turns, and counts as random.
 *
 * We know the original only at second hand, so we vary the crowd, the depth of the doorway, and the time
 * $\Delta t$ that sets the length of the ellipses (see the page on lanes). The first picture has {{people}}
 * people, a depth of {{depth}} m and $\Delta t$ = {{stride}} s. We picked that case because it shows the
 * effect, so the verdicts rest on the other readings.
 */
#include "papers/pedestrians/study/doorway.h"

static void tabulate_crowds(Experiment *run, Table *table, const char *part, Doorway doorway, Numbers crowds,
                            int count)
{
    Runs *runs = runs_new(run, part, TURNS, "depth,people,stride");
    for (size_t i = 0; i < crowds.count; i++) {
        doorway.people = (size_t)crowds.values[i];
        runs_key(runs, doorway.people, 0);
        runs_add(runs, AT(doorway.depth, crowds.values[i], doorway.manners.stride), &doorway, count);
    }
    for (size_t i = 0; i < crowds.count; i++) {
        runs_cells(runs, NTH(i), "depth,people,per_minute,per_minute_error", table);
        table_estimate(table, doorway_mixing(runs, NTH(i)));
        TABLE_ROW(table, doorway.manners.stride);
    }
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Doorway s = {0};
    s.door = option_real(options, "door", 1, 0.8, 4.5, "its width, m (chosen: one at a time)");
    s.depth = option_real(options, "depth", 1, 0.05, 3, "of the doorway, m (fitted)");
    const double thin =
        option_real(options, "thin", 0.2, 0.05, 3, "the depth of a doorway to compare, m (chosen)");
    s.people = (size_t)option_int(options, "people", 16, 2, 400, "on both sides together (fitted)");
    const Numbers crowds =
        option_numbers(options, "crowds", "4:24:4", 2, 400, "the same, for the plot (chosen)");
    s.duration = option_real(options, "duration", 300, 30, 1e5, "s (chosen)");
    const int count =
        option_int(options, "runs", BY_SCALE(run, 7, 30), 2, 10000, "at each point of the plot (chosen)");
    const int judged = option_int(options, "judged-runs", 4 * count, 2, 40000, "for the claims (chosen)");
    const double stride = option_real(options, "stride", manners_of(ELLIPTICAL).stride, 0, 2,
                                      "Delta t, s (Helbing and Molnár, at second hand)");
    const double short_stride =
        option_real(options, "short-stride", 0.4, 0, 2,
                    "a Delta t to compare, s (the replication svenkreiss/socialforce)");
    const double strength =
        option_real(options, "strength", 1, 0, 10, "a factor on the force between walkers");
    experiment_begin(run);

    s.manners = manners_with_stride(stride);
    s.manners.strength *= strength;
    if (experiment_draws(run)) {
        doorway_record(run, &s, random_stream(experiment_seed(run), s.people, 0));
        Table *table =
            experiment_table(run, "", "depth,people,per_minute,per_minute_error,mixing,mixing_error,stride");
        Doorway other = s;
        tabulate_crowds(run, table, "deep", other, crowds, count);
        other.depth = thin;
        tabulate_crowds(run, table, "thin", other, crowds, count);
        other.manners = manners_with_stride(short_stride);
        other.manners.strength *= strength;
        tabulate_crowds(run, table, "short", other, crowds, count / 2 + 1);
        table_close(table);
    }

    /** The claims have runs of their own. */
    Runs *runs = runs_new(run, "", TURNS, "");
    runs_key(runs, s.people, (uint64_t)count);
    runs_add(runs, ALL, &s, judged);
    claim(run, "takes-turns", doorway_mixing(runs, ALL));
    claim(run, "keeps-reversing", runs_mean(runs, ALL, "late_reversals"));
    experiment_value(run, "per-minute", runs_mean(runs, ALL, "per_minute"));
    return experiment_end(run);
}

/** ## What we find
 *
 * The oscillation depends on the length of the ellipse, as the lanes do. With $\Delta t$ = {{short-stride}}
 * s the door changes hands in groups, even in a thin wall: among 16 people there are
 * {{takes-turns@short-ellipse}} times as many reversals as by chance, and among 40 people
 * {{takes-turns@short-ellipse-crowd}} times.
 *
 * With $\Delta t=2$ s the effect needs a deep doorway and a small crowd. In a thin wall the order is nearly
 * random, with {{takes-turns@long-ellipse-thin-wall}} times as many reversals as by chance. Larger crowds
 * lock each other out: of 40 people, {{per-minute@long-ellipse-crowd}} pass in a minute, against
 * {{per-minute@short-ellipse-crowd}} with the short ellipse.
 */
