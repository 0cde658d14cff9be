/* The cost of a person's step in each model as the crowd grows, at a fixed density and on the shortest
 * routes. The crowd fills one ever larger hall, or ever more halls of the smallest size, as in a building. */
#include "bench/harness.h"
#include "bench/pedestrians/plain/halls.h"
#include "common/clock.h"

#include <stdlib.h>

enum { CASES = 4 }; /* for each size: one hall and many, by the force model and then the other */
static const double LEAST_WORK = 4e6; /* person-steps in a timing */

/* The first seconds, as throng-escape runs them, but for the first tick, which sorts the crowd and takes
 * memory. */
static double set_off(void *context)
{
    const Halls *halls = context;
    const Behaviour *behaviour = &halls->scenario.behaviour;
    const int steps = behaviour->model == FORCE_MODEL ? rules_steps_in_tick(&behaviour->rules) : 1;
    double work = 0, seconds = 0;
    while (work < LEAST_WORK) {
        Drill *drill = halls_drill(halls);
        drill_tick(drill);
        seconds -= clock_cpu();
        while (drill->escape.ticks <= 2L * TICKS_IN_SECOND) {
            work += (double)escape_walking(&drill->escape) * steps;
            drill_tick(drill);
        }
        seconds += clock_cpu();
        drill_free(drill);
    }
    return seconds / work;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers sizes =
        option_numbers(options, "people", "1000,10000,100000", 100, 1e6, "the crowds, rising");
    const int repeats = option_int(options, "repeats", 5, 1, 100, "of each timing");
    experiment_begin(run);

    const size_t count = CASES * sizes.count;
    Contender *contenders = NEW(Contender, count);
    for (size_t i = 0; i < count; i++) {
        const double people = sizes.values[i / CASES];
        const int halls = i % 2 ? (int)ceil(people / sizes.values[0]) : 1;
        Behaviour behaviour = usual_behaviour(i % CASES < 2 ? FORCE_MODEL : SPEED_MODEL);
        behaviour.routing = SHORTEST;
        contenders[i] = (Contender){.name = string_format("%s, %.0f people in %d hall%s",
                                                          i % CASES < 2 ? "force" : "speed", people, halls,
                                                          halls > 1 ? "s" : ""),
                                    .run = set_off,
                                    .context = halls_new(halls, (int)people, behaviour, experiment_seed(run)),
                                    .times_itself = true};
    }
    bench_race(contenders, count, repeats, "person-step");

    Table *table =
        experiment_table(run, "",
                         "people,one_hall,one_hall_spread,many_halls,many_halls_spread,"
                         "speed_one_hall,speed_one_hall_spread,speed_many_halls,speed_many_halls_spread");
    for (size_t i = 0; i < sizes.count; i++) {
        table_number(table, sizes.values[i]);
        for (size_t n = CASES * i; n < CASES * (i + 1); n++)
            table_estimate(table, (Estimate){1e9 * contenders[n].median, contenders[n].spread});
        table_end_row(table);
    }
    table_close(table);
    const char *const names[CASES] = {"growth-in-one-hall", "growth-in-many-halls",
                                      "speed-growth-in-one-hall", "speed-growth-in-many-halls"};
    for (size_t n = 0; n < CASES; n++)
        bench_at_most(run, names[n], contenders[count - CASES + n].median / contenders[n].median, 1.25);
    for (size_t i = 0; i < count; i++) {
        free((char *)contenders[i].name);
        halls_free(contenders[i].context);
    }
    free(contenders);
    return experiment_end(run);
}
