/** # Convergence, and the choices that the paper leaves open
 *
 * The paper gives no time step, no range for its forces and no rule for aiming at the door. We use a step of
 * {{step}} s, with friction integrated implicitly, and ignore bodies more than {{cut-off}} m apart.
 *
 * A crowd is chaotic, so we test this in two ways. The plot follows {{jams}} jams at {{speed}} m/s for
 * {{horizon}} s, and shows how far people end up from where a much finer step or the widest cut-off puts
 * them. The table repeats whole evacuations of the room of Figure 1, with one choice changed in each row.
 */
#include "papers/pedestrians/study/evacuations.h"
#include "papers/pedestrians/study/refinement.h"

enum { USUAL, FINE_STEP, WIDE_CUT_OFF, AIM_AT_MIDDLE, NO_RUN_OUT, WIDER_DOOR, CHOICES };

/* Evacuates the room under each of the first `choices`. */
static Runs *sweep_choices(Experiment *run, const char *part, Room room, int choices, int count)
{
    Runs *runs = runs_new(run, part, EVACUATIONS, "choice");
    Room rooms[CHOICES];
    for (int i = 0; i < CHOICES; i++)
        rooms[i] = room;
    rooms[FINE_STEP].rules.step /= 4;
    rooms[WIDE_CUT_OFF].rules.forces.cut_off = lesser(2 * room.rules.forces.cut_off, MOST_CUT_OFF);
    rooms[AIM_AT_MIDDLE].aim_at_middle = true;
    rooms[NO_RUN_OUT].rules.run_out = 0;
    rooms[WIDER_DOOR].door += 0.1;
    runs_key(runs, 0, 0);
    for (int i = 0; i < choices; i++)
        runs_add(runs, AT(i), &rooms[i], count);
    return runs;
}

static Estimate time_under(Runs *runs, int choice)
{
    return runs_has(runs, AT(choice)) ? runs_mean(runs, AT(choice), "time") : estimate_none();
}

static Estimate effect_of(Runs *runs, int choice)
{
    return estimate_ratio(time_under(runs, choice), time_under(runs, USUAL));
}

static void compare_paths(Experiment *run, const Refinement *s, int jams)
{
    Runs *runs = runs_new(run, "", REFINEMENTS, "");
    runs_add(runs, ALL, s, jams);
    Table *table =
        experiment_table(run, "", "step,by_step,by_step_error,cut_off,by_cut_off,by_cut_off_error");
    for (size_t i = 0; i < LEVELS; i++) {
        table_number(table, s->steps[i]);
        table_estimate(table, runs_mean_over(runs, ALL, "by_step", i, i));
        table_number(table, s->cut_offs[i]);
        table_estimate(table, runs_mean_over(runs, ALL, "by_cut_off", i, i));
        table_end_row(table);
    }
    table_close(table);
    claim(run, "order", runs_mean(runs, ALL, "order"));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Refinement s = {.steps = {0.01, 0.005, 0.0025, 0.00125, 0.000625},
                    .cut_offs = {0.2, 0.3, 0.45, 0.6, 0.8}};
    const double speed = option_real(options, "speed", 3, 1, 10, "v0, m/s (chosen: where friction matters)");
    s.horizon = option_real(options, "horizon", 0.25, 0.05, 2,
                            "s for which paths are compared (chosen: before chaos)");
    const int jams =
        option_int(options, "jams", BY_SCALE(run, 4, 20), 2, 1000, "whose paths are compared (chosen)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 6, 18), 2, 10000,
                                "for each row at 1.5 m/s; four times as many at --speed (chosen)");
    s.room = option_room(options);
    s.room.redraws = REDRAWS;
    experiment_begin(run);

    s.room.build.desired_speed = 1.5;
    Runs *walking = sweep_choices(run, "walking", s.room, CHOICES, runs);
    s.room.build.desired_speed = speed;
    Runs *running = sweep_choices(run, "running", s.room, WIDE_CUT_OFF + 1, 4 * runs);
    compare_paths(run, &s, jams);

    static const char *const names[] = {"none",
                                        "a quarter of the step",
                                        "twice the cut-off",
                                        "aiming at the door's middle",
                                        "vanishing at the door",
                                        "a door 0.1 m wider"};
    Table *table = experiment_table(run, "table",
                                    "change,seconds_at_1.5_m/s,error,seconds_at_the_speed_above,its_error");
    for (int i = 0; i < CHOICES; i++) {
        table_text(table, names[i]);
        table_estimate(table, time_under(walking, i));
        table_estimate(table, time_under(running, i));
        table_end_row(table);
    }
    table_close(table);
    claim(run, "finer-step", effect_of(running, FINE_STEP));
    claim(run, "wider-cut-off", effect_of(running, WIDE_CUT_OFF));
    experiment_value(run, "vanishing", effect_of(walking, NO_RUN_OUT));
    experiment_value(run, "aiming", effect_of(walking, AIM_AT_MIDDLE));
    experiment_value(run, "wider-door", effect_of(walking, WIDER_DOOR));
    return experiment_end(run);
}

/** ## What we find
 *
 * The error is of first order in the step and falls exponentially with the cut-off, and at our settings
 * neither changes the leaving time by as much as our band of 5%. At 1.5 m/s the open choices matter little:
 * aiming at the middle multiplies that time by {{aiming}} and vanishing at the door by {{vanishing}}, while a
 * door that is 10 cm wider multiplies it by {{wider-door}}.
 */
