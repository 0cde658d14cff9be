/** # Five families of models in one room
 *
 * The lecture sorts models of pedestrians by how much they average. Here one of each kind empties the same
 * room, 15 m square, with a 1 m door in each of two opposite walls. {{people}} people start in the
 * {{depth}} m next to the left door, and all want to walk at 1.34 m/s.
 *
 * | Model | A person is | Speed comes from | The door is chosen by |
 * |---|---|---|---|
 * | Continuum | a density, with $\partial_t\rho+\nabla\cdot\mathbf q=0$ | Weidmann's law | the least travel time (Hughes) |
 * | Mesoscopic | an individual with a free speed | the density of their cell | the same |
 * | Automaton | a 0.5 m cell (Gipps and Marksjö) | the cells that are free | nearness |
 * | Game | a disc | social forces | the best response to all others' choices |
 * | Social force | a disc | social forces | nearness |
 */
#include "papers/pedestrians/study/families.h"
#include "papers/pedestrians/study/parameters.h"

/* The continuum has no randomness, so its one run has no error. */
static Estimate mean_of(Runs *runs, int family, const char *measure)
{
    const Estimate mean = runs_mean(runs, AT(family), measure);
    return family == CONTINUUM ? estimate_exact(mean.value) : mean;
}

static double out_by(Runs *runs, int family, const char *door, size_t second)
{
    return runs_mean_over(runs, AT(family), door, second, second).value;
}

static void tabulate(Experiment *run, Runs *runs, int people)
{
    Table *table = experiment_table(run, "table", "model,leaving_time_in_s,its_error,share_by_the_far_door");
    Table *curves = experiment_table(run, "", "model,time,inside");
    for (int family = 0; family < FAMILIES; family++) {
        const Estimate time = mean_of(runs, family, "time");
        runs_cells(runs, AT(family), "model", table);
        TABLE_ROW(table, time.value, time.error, mean_of(runs, family, "far").value / people);
        for (size_t second = 0; (double)second <= lesser(time.value + 10, LAST_SECOND); second++) {
            runs_cells(runs, AT(family), "model", curves);
            TABLE_ROW(curves, (double)second,
                      people - out_by(runs, family, "near", second) - out_by(runs, family, "far", second));
        }
    }
    table_close(table);
    table_close(curves);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Contest s = {0};
    s.people = option_int(options, "people", 150, 50, 400, "in the room (chosen)");
    const double depth = option_real(options, "depth", 7, 2, 15,
                                     "of the part that they start in, m (chosen: all nearer the left door)");
    s.gain =
        option_real(options, "gain", 100, 1, 1e4, "the automaton's K (chosen: outweighs two neighbours)");
    const int count =
        option_int(options, "runs", BY_SCALE(run, 5, 20), 2, 1000,
                   "of each model; 25 times as many of the mesoscopic, which scatters most (chosen)");
    s.rules = option_rules(options);
    experiment_begin(run);

    Plan plan = plan_of_room(15, 15, (Segment[]){{{0, 7}, {0, 8}}, {{15, 7}, {15, 8}}}, 2);
    s.plan = &plan;
    s.start = (Box){{0, 0}, {depth, 15}};
    families_picture(run, &s);
    Runs *runs = runs_new(run, "", COURSES, "model=continuum|mesoscopic|automaton|game|social force");
    for (s.family = 0; s.family < FAMILIES; s.family++) {
        runs_key(runs, 0, 0); /* each model meets the same crowds */
        runs_add(runs, AT(s.family), &s,
                 s.family == CONTINUUM    ? 1
                 : s.family == MESOSCOPIC ? 25 * count
                                          : count);
    }
    tabulate(run, runs, s.people);

    Estimate least_out = {INFINITY, 0};
    for (int family = 0; family < FAMILIES; family++)
        least_out = estimate_least(least_out, mean_of(runs, family, "all"));
    claim(run, "all-empty", estimate_ratio(least_out, estimate_exact(s.people)));
    claim(run, "continuum-capacity",
          estimate_exact((out_by(runs, CONTINUUM, "near", 20) - out_by(runs, CONTINUUM, "near", 10)) / 10));
    claim(run, "mesoscopic-follows",
          estimate_ratio(mean_of(runs, MESOSCOPIC, "time"), mean_of(runs, CONTINUUM, "time")));
    claim(run, "choice-pays",
          estimate_ratio(mean_of(runs, GAME, "time"), mean_of(runs, SOCIAL_FORCE, "time")));
    experiment_value(run, "automaton-flow",
                     estimate_ratio(estimate_exact(s.people), mean_of(runs, AUTOMATON, "time")));
    plan_free(&plan);
    return experiment_end(run);
}

/** ## What we find
 *
 * The two models that share Weidmann's law nearly agree, and both send some people to the far door, because a
 * queue makes the near one slow. The game does the same for discs by explicit choice. The automaton is the
 * fastest although it uses one door: nothing in it slows a dense crowd, so its door passes {{automaton-flow}}
 * people a second, where the continuum's passes {{continuum-capacity}}. The discs that take the nearest door
 * are the slowest, above all the last few, whom nobody pushes past the doorposts.
 */
