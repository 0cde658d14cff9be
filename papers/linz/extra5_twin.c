/** # Checks: the model against a plain implementation
 *
 * The figures run an optimised implementation of the model, which visits only the cells whose floor field can
 * change, and moves many people at once with SIMD instructions. A second, plain implementation keeps arrays
 * over the whole map, visits every cell at every iteration, and moves one person at a time.
 *
 * Both evacuate a few crowded blocks of the stand-in city with the same random numbers, under all eight
 * strategies, and under Strategy 8 with each alternative rule. They must agree on every person's position and
 * every cell's hop counts at every iteration. The totals, mean stays and exit shares that our pages report
 * must also agree with a separate count in the plain implementation. The scenario is fixed, so the options of
 * the other pages have no effect here.
 */
#include "papers/linz/study/twin.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const Setting ignored = setting_ask(run, SMALL_SCALE);
    experiment_begin(run);

    Setting setting = twin_setting(ignored.seed);
    Runs *runs = runs_new(run, "", TWIN_RUN, "");
    for (int strategy = 1; strategy <= STRATEGIES; strategy++)
        strategies_add(runs, ALL, &setting, strategy, 1);
    const Rules own = setting.rules;
    Rules readings[] = {own, own, own, own, own};
    readings[0].source = SOURCE_FIRST;
    readings[1].field_first = true;
    readings[2].cost = COST_DENSITY;
    readings[3].spread = SPREAD_WAVEFRONT;
    readings[4].spread = SPREAD_SHUFFLED;
    for (size_t i = 0; i < COUNT_OF(readings); i++) {
        setting.rules = readings[i];
        strategies_add(runs, ALL, &setting, 8, 1);
    }
    claim(run, "same-as-plain", estimate_exact(runs_sum(runs, ALL, "differences")));
    claim(run, "measures-as-plain", estimate_exact(runs_sum(runs, ALL, "measures")));
    return setting_end(run, &setting);
}
