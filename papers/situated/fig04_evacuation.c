/** # Figure 4: the evacuation
 *
 * In the paper's indoor example a door emits a field, and the people in a room climb it. The paper shows one
 * picture, and gives no sizes or times. It then proposes *lucid* agents, who prefer sites where the door's
 * field is high and crowding is low. Crowding is a presence field that everyone emits and whose values add
 * up. The others, whom we call *hurried*, head for the nearest door whatever they meet. Our lucid agent
 * scores each empty neighbouring site by the two fields there, with an aversion $a$ to crowding:
 *
 * $$ \text{door} - a \times \text{crowding}, \qquad a = {{aversion}}. $$
 *
 * Our room, in `data/inputs/situated/evacuation.sca`, has a second door, and the crowd starts nearer to the
 * first. We arranged that so that there is a choice; the paper says nothing about sharing doors. The
 * pictures show {{lucid}} lucid and {{hurried}} hurried people together. To compare the two kinds we fill
 * the room with one at a time.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { MIXED, HURRIED, LUCID, ONE_DOOR };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const Numbers aversions = option_numbers(experiment_options(run), "aversions", "0,0.05,0.1,0.25,0.5,1", 0,
                                             100, "values of a for the curves (chosen)");
    Study study = study_begin(run, "evacuation.sca", 300);
    const double a = study_setting(&study, "aversion");

    Runs *runs = runs_new(run, "", EVACUATION, "crowd,aversion");
    const Where mixed = AT(MIXED, a), hurried = AT(HURRIED, a), lucid = AT(LUCID, a);
    const Scenario *room = study_add(&study, runs, mixed, NO_CHANGE);
    const int people = room->agent_count;
    study_add(&study, runs, hurried, "lucid=0 hurried=%d", people);
    study_add(&study, runs, lucid, "hurried=0 lucid=%d", people);

    /** The paper gives no value for the aversion, so we show what it does. */
    for (size_t i = 0; i < aversions.count; i++) {
        runs_key(runs, ONE_DOOR + i, 0);
        if (!runs_has(runs, AT(LUCID, aversions.values[i])))
            study_add(&study, runs, AT(LUCID, aversions.values[i]), "hurried=0 lucid=%d aversion=%g", people,
                      aversions.values[i]);
    }

    /** The paper's own case: one door, and the transport rule as printed. */
    study_add(&study, runs, AT(ONE_DOOR, a), "lucid=0 hurried=%d second-door=west slack=1000", people);

    claim(run, "door-attracts", total_of(runs, AT(ONE_DOOR), "inside"));
    claim(run, "room-empties",
          estimate_exact(runs_sum(runs, mixed, "inside") + runs_sum(runs, hurried, "inside") +
                         runs_sum(runs, lucid, "inside")));
    claim(run, "climbs-gradient", total_of(runs, hurried, "downhill"));
    claim(run, "lucid-share-doors",
          estimate_difference(runs_mean(runs, lucid, "share"), runs_mean(runs, hurried, "share")));
    claim(run, "lucid-keep-apart",
          estimate_difference(runs_mean(runs, lucid, "neighbours"), runs_mean(runs, hurried, "neighbours")));
    experiment_value(run, "hurried-share", runs_mean(runs, hurried, "share"));
    experiment_value(run, "lucid-share", runs_mean(runs, lucid, "share"));
    experiment_value(run, "hurried-steps", runs_mean(runs, hurried, "steps"));
    experiment_value(run, "lucid-steps", runs_mean(runs, lucid, "steps"));
    experiment_value(run, "one-door-steps", runs_mean(runs, AT(ONE_DOOR), "steps"));

    const char *columns = "aversion,share,share_error,steps,steps_error";
    Table *curves = experiment_table(run, "aversion", columns);
    for (size_t i = 0; experiment_draws(run) && i < aversions.count; i++, table_end_row(curves))
        runs_cells(runs, AT(LUCID, aversions.values[i]), columns, curves);
    table_close(curves);

    show_run(&study, room, 100,
             (Camera){.step = 22, .azimuth = 20, .elevation = 38, .zoom = 1.25, .aim = {0.4, 0.2}});
    return study_end(&study);
}

/** ## What we find
 *
 * With one door and the transport rule as printed, the room is empty after {{one-door-steps}} steps.
 *
 * With two doors, the share who take the less used one is {{hurried-share%}} in a hurried crowd
 * and {{lucid-share%}} in a lucid one. The room is empty after {{hurried-steps}} and {{lucid-steps}} steps.
 * These runs use our default rule, under which a blocked agent waits. Under the printed rule it steps aside
 * or back, and the shares are {{hurried-share@as-printed%}} and {{lucid-share@as-printed%}}.
 *
 * A little aversion empties the room fastest. With much of it, people are still inside at the limit of
 * {{steps}} steps.
 */
