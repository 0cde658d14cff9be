/** # Figure 3, continued: the queue
 *
 * The paper says that queues can be obtained if each agent perceives only the one before it, and gives no
 * scenario. In ours, `data/inputs/situated/queue.sca`, {{customers}} numbered customers start at random
 * places in a lobby. Each follows the one with the next lower number, and makes for the counter when there is
 * nobody left to follow. They move by the paper's transport rule as it is printed, so one who is blocked
 * steps aside or back. Service is the model's *reaction*: a free clerk and a customer on adjacent sites
 * change state together.
 *
 * The clerk will serve anyone, and the start holds no order, so any order must come from the following. We
 * count the customers who are served directly after the one that they follow. By chance that would be about
 * one customer in a run. We call it a queue if it is most of them, a bound that we set before running this
 * test.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { FOLLOWING, RUSH, WAITING, WAITING_IN_FILE };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Study study = study_begin(run, "queue.sca", 300);
    Runs *runs = runs_new(run, "", QUEUE, "case");
    const Scenario *office = study_add(&study, runs, AT(FOLLOWING), NO_CHANGE);

    /** For contrast, nobody follows anybody. Then all follow, but one who is blocked only waits. */
    study_add(&study, runs, AT(RUSH), "whom=clerk back=0.1"); /* a field that nobody heeds need not spread */
    study_add(&study, runs, AT(WAITING), "slack=0");
    study_add(&study, runs, AT(WAITING_IN_FILE), "slack=0 start=at ground=path");

    claim(run, "served-in-order", runs_mean(runs, AT(FOLLOWING), "in_order"));
    claim(run, "reaction-is-joint", total_of(runs, AT(FOLLOWING), "one_sided"));
    experiment_value(run, "order-in-rush", runs_mean(runs, AT(RUSH), "in_order"));
    experiment_value(run, "served-in-rush", runs_mean(runs, AT(RUSH), "served"));
    experiment_value(run, "served-if-waiting", runs_mean(runs, AT(WAITING), "served"));
    experiment_value(run, "order-from-file", runs_mean(runs, AT(WAITING_IN_FILE), "in_order"));

    show_run(&study, office, 180,
             (Camera){.step = 70, .azimuth = 25, .elevation = 35, .zoom = 1.7, .aim = {0.2, 0.5}});
    return study_end(&study);
}

/** ## What we find
 *
 * A queue forms by itself: the share of customers who are served in turn is {{served-in-order%}}. If instead
 * all walk straight to the counter, the share who are served is {{served-in-rush%}}, but the share served in
 * turn is only {{order-in-rush%}}. That is also the claim's control.
 *
 * It helps that customers can step round each other. If one who is blocked only waits, as in our other
 * scenarios, queues often stall. The share who are served within {{steps}} steps is then
 * {{served-if-waiting%}}. Such customers do keep the order in which they start: from a single file, the share
 * served in turn is {{order-from-file%}}.
 */
