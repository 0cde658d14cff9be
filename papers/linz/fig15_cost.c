/** # Figure 15: the processor time of each strategy
 *
 * The authors chose their strategies for the city by the processor time that the small scenario took: 2 to 12
 * hours, summed over 25 processors. True shortest routes (Strategy 1) took six times as long as first routes
 * (Strategy 4). Looking for someone to follow at every iteration (Strategy 3) took three times as long as
 * looking less often (Strategy 5).
 *
 * We time {{repeats}} runs of each strategy on one processor. Such ratios depend on the program as much as on
 * the model, and the authors' program is not published, so we show ours without a verdict. Unlike our other
 * results for this paper, these times change from run to run.
 */
#include "common/clock.h"
#include "papers/linz/study/strategies.h"

static const char *const SECONDS[STRATEGIES] = {"s1", "s2", "s3", "s4", "s5", "s6", "s7", "s8"};

/* The runs of one round are close in time, so a change in the machine's speed cancels in their ratios. */
static void time_a_round(const void *setting, Replica replica, void *result)
{
    double *measures = result, *seconds = measures + 2;
    for (int i = 0; i < STRATEGIES; i++) {
        Trial trial;
        const double start = clock_cpu();
        trial_run(setting, 1 + i, replica.number, &trial, NULL, NULL);
        seconds[i] = clock_cpu() - start;
    }
    measures[0] = seconds[0] / seconds[3];
    measures[1] = seconds[2] / seconds[4];
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int repeats = option_int(experiment_options(run), "repeats", BY_SCALE(run, 3, 7), 2, 100,
                                   "timed runs of each strategy");
    setting_begin(run, &setting);

    Runs *runs = runs_new(
        run, "", (Protocol){"1_over_4,3_over_5,s1,s2,s3,s4,s5,s6,s7,s8", sizeof setting, time_a_round}, "");
    runs_add(runs, ALL, &setting, repeats);
    claim(run, "s1-costs-more", runs_mean(runs, ALL, "1_over_4"));
    claim(run, "s3-costs-more", runs_mean(runs, ALL, "3_over_5"));

    Csv *published = csv_load("data/published/linz/figure15.csv");
    Table *table = experiment_table(run, "", "strategy,seconds,published_seconds,seconds_error");
    for (size_t row = 1; row < published->count; row++) {
        const int strategy = (int)csv_number(published, row, "strategy");
        const Estimate seconds = runs_mean(runs, ALL, SECONDS[strategy - 1]);
        TABLE_ROW(table, strategy, seconds.value,
                  3600 * csv_number(published, row, "hours") + 60 * csv_number(published, row, "minutes") +
                      csv_number(published, row, "seconds"),
                  seconds.error);
    }
    table_close(table);
    csv_free(published);
    return setting_end(run, &setting);
}

/** ## Why Strategy 1 takes no longer here
 *
 * In the authors' program every cell compares every exit with every neighbour at every iteration. Ours visits
 * a cell only when a neighbour has something new to offer it. Moreover, the distance to the nearest exit
 * obeys the same update rule as the shortest distance to each exit. Strategy 1 therefore needs only one floor
 * field, where Strategy 4 needs one for each exit.
 */
