/** # Figure 16: the city, exit by exit
 *
 * We evacuate {{people}} people from the whole city for {{iterations}} iterations, under the three strategies
 * that the paper runs at this scale.
 *
 * - Under Strategy 4 everybody takes the nearest exit.
 * - Under Strategy 5 a few people are assisted by a device that avoids crowded routes, and the others follow
 *   them.
 * - Strategy 7 is as 5, but exit 22 closes at iteration {{closes-at}}.
 *
 * Each is run {{replicas}} times, and Figures 17 to 19 and Table 3 use the same runs. On 200 processors, the
 * authors needed 12 hours for Strategy 4 and 98 hours for Strategy 5.
 *
 * Under Strategy 4 the paper finds only two exits still in use after the first half of the run. Which exits
 * fall idle, and when, depends on the map, and the authors' map is not published. We therefore give our
 * number without a verdict.
 */
#include "papers/linz/study/city_pictures.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, CITY_SCALE);
    const int replicas = strategies_ask_replicas(run, CITY_SCALE);
    setting_begin(run, &setting);

    Runs *runs = runs_new(run, "", evacuation_with_pictures(), "strategy");
    const int strategies[] = {4, 5, 7};
    for (size_t i = 0; i < COUNT_OF(strategies); i++)
        strategies_add(runs, AT(strategies[i]), &setting, strategies[i], replicas);
    strategies_write_runs(run, runs, CITY_MEASURES);
    strategies_write_curves(run, runs);
    city_pictures_write(run, runs);

    claim(run, "s4-two-exits-remain", strategies_mean(runs, 4, "late_by_two"));
    /* The field is the same in each run. */
    const Outcome *first = runs_result(runs, AT(4), 0);
    claim(run, "field-incomplete", estimate_exact(100 * first->trial.informed));
    return setting_end(run, &setting);
}

/** ## The floor field is not complete when the exit closes
 *
 * Section 6.7 closes an exit only once the floor field of every exit covers the map. Our cells are updated
 * row by row, so a field spreads northwards by only one cell per iteration (Figure 9). Exit 196 lies 9750
 * rows below the top of the map, and its field cannot reach the top within the whole run, on any street map.
 * The paper does not give the order of its updates, so this follows from our choice of it. The option
 * `--field-first` completes the field before anybody walks, which meets the paper's premise, and Figure 19
 * reports its effect.
 */
