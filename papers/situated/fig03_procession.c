/** # Figure 3: the procession
 *
 * A leader walks round a cloister. It perceives one way-point at a time, and turns to the next when that
 * field is strong enough. The paper names two ways in which others can follow it, and gives a scenario for
 * neither. If everyone is drawn to the leader, a crowd gathers round it. If each perceives only the one
 * before it, they form a lane.
 *
 * In our scenario, `data/inputs/situated/procession.sca`, {{followers}} numbered followers start at random
 * places in a forecourt, and the leader is slow enough to be followed. All move by the paper's transport rule
 * as it is printed, so one who is blocked steps aside or back. Each way of following runs {{replicas}} times.
 *
 * The start holds no order, so a lane has to form. At four corners we count the followers who pass directly
 * after the one that they follow, with nobody between or abreast. By chance that would be at most about one
 * follower at a corner. We call it a lane if it is most of them, a bound that we set before running this
 * test.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { LANE, CROWD, WAITING, IN_FILE };

/* The first run that does at least as well as the mean. */
static int typical_run(Runs *runs)
{
    const double mean = runs_mean(runs, AT(LANE), "in_file").value;
    int replica = 0;
    while (runs_value(runs, AT(LANE), replica, "in_file") < mean - 1e-9)
        replica++;
    return replica;
}

static Estimate broken_lanes(Runs *runs)
{
    int broken = 0;
    for (size_t replica = 0; replica < runs_count(runs, AT(LANE)); replica++)
        broken += runs_value(runs, AT(LANE), replica, "in_file") < 0.9;
    return estimate_exact(broken);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Study study = study_begin(run, "procession.sca", 300);
    Runs *runs = runs_new(run, "", PROCESSION, "case");
    const Scenario *procession = study_add(&study, runs, AT(LANE), NO_CHANGE);
    study_add(&study, runs, AT(CROWD), "heeded=banner whom=leader");
    study_add(&study, runs, AT(WAITING), "slack=0");

    /** The leader's route is judged with followers who start in file behind it, and so are out of its way. */
    study_add(&study, runs, AT(IN_FILE), "start=at ground=path slack=0");

    claim(run, "way-points-in-turn", total_of(runs, AT(IN_FILE), "out_of_turn"));
    claim(run, "forms-lane", runs_mean(runs, AT(LANE), "in_file"));
    claim(run, "gathers-round-leader",
          estimate_ratio(runs_mean(runs, AT(CROWD), "distance"), runs_mean(runs, AT(LANE), "distance")));
    experiment_value(run, "file-if-waiting", runs_mean(runs, AT(WAITING), "in_file"));
    experiment_value(run, "file-in-crowd", runs_mean(runs, AT(CROWD), "in_file"));
    experiment_value(run, "lane-distance", runs_mean(runs, AT(LANE), "distance"));
    experiment_value(run, "crowd-distance", runs_mean(runs, AT(CROWD), "distance"));
    experiment_value(run, "broken-lanes", broken_lanes(runs));

    study.shown = typical_run(runs);
    show_run(&study, procession, 150,
             (Camera){.step = 90, .azimuth = -25, .elevation = 35, .zoom = 1.3, .aim = {0.8, 0.5}});
    return study_end(&study);
}

/** ## What we find
 *
 * A lane forms by itself, though the followers know nothing of the way-points. The share who pass a corner in
 * single file and in turn is {{forms-lane%}}. When all are drawn to the leader it is {{file-in-crowd%}},
 * which is also the claim's control. The followers' mean distance from the leader is {{lane-distance}} m in
 * the lane, and {{crowd-distance}} m in the crowd.
 *
 * The lane can also break, when a follower is hemmed in at the start and the head walks on without it. In
 * {{broken-lanes}} of the {{replicas}} runs, less than nine tenths pass in file. The pictures show the first
 * run that does at least as well as the mean. If a blocked follower only waits, as in our other scenarios,
 * the mean share is {{file-if-waiting%}}.
 */
