/* The speed model against its plain form, for a crowd that leaves one hall; and against real time, with the
 * quickest routes, which are the default of throng-escape. */
#include "bench/harness.h"
#include "bench/pedestrians/plain/halls.h"
#include "bench/pedestrians/plain/walkers.h"

enum { TICKS = 20 * TICKS_IN_SECOND };

typedef struct {
    const Halls *halls;
    VectorLevel level;
} Setup;

static double walk_plainly(void *context)
{
    Drill *drill = halls_drill(((const Setup *)context)->halls);
    PlainWalk walk = plain_walk_new(drill);
    double work = 0;
    for (int tick = 0; tick < TICKS; tick++) {
        work += (double)(walk.count - walk.escaped);
        plain_walk_step(&walk);
    }
    plain_walk_free(&walk);
    drill_free(drill);
    return work;
}

static double walk_tuned(void *context)
{
    const Setup *setup = context;
    Drill *drill = halls_drill(setup->halls);
    walk_use(drill->walk, setup->level);
    double work = 0;
    for (int tick = 0; tick < TICKS; tick++) {
        work += (double)escape_walking(&drill->escape);
        drill_tick(drill);
    }
    drill_free(drill);
    return work;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 10000, 100, 1000000, "in the hall");
    const int repeats = option_int(options, "repeats", 5, 1, 100, "of each timing");
    experiment_begin(run);

    Behaviour behaviour = usual_behaviour(SPEED_MODEL);
    Halls *quickest = halls_new(1, people, behaviour, experiment_seed(run));
    behaviour.routing = SHORTEST;
    Halls *shortest = halls_new(1, people, behaviour, experiment_seed(run));
    const VectorLevel widest = cpu_vector_level();
    Contender contenders[] = {{"plain", walk_plainly, &(Setup){shortest}},
                              {"portable", walk_tuned, &(Setup){shortest, VECTOR_PORTABLE}},
                              {"widest vectors", walk_tuned, &(Setup){shortest, widest}},
                              {"with quickest routes", walk_tuned, &(Setup){quickest, widest}}};
    bench_race(contenders, COUNT_OF(contenders), repeats, "person-step");

    Table *table = experiment_table(run, "table", "form,nanoseconds,spread,ratio");
    for (size_t i = 0; i < COUNT_OF(contenders); i++) {
        table_text(table, contenders[i].name);
        TABLE_ROW(table, 1e9 * contenders[i].median, contenders[i].spread,
                  contenders[0].median / contenders[i].median);
    }
    table_close(table);
    bench_at_least(run, "over-plain", contenders[0].median / contenders[2].median, 8);
    bench_at_least(run, "over-real-time", WALK_STEP / (people * contenders[3].median), 30);
    halls_free(quickest);
    halls_free(shortest);
    return experiment_end(run);
}
