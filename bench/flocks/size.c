/* The cost of a Vicsek update from ten thousand particles to ten million, at density 4 and eta = 2. */
#include "bench/harness.h"
#include "common/program.h"
#include "papers/flocks/model/vicsek/vicsek.h"

#include <stdlib.h>

enum { STEPS = 10 };

typedef struct {
    Vicsek rules;
    Flock *flock;
} System;

/* Cost grows as clusters form, so every size is timed over the same first steps of its life. */
static double run_system(void *context)
{
    const System *system = context;
    flock_advance(system->flock, STEPS);
    return (double)system->flock->count * STEPS;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers sizes = option_numbers(options, "particles", "1e4,1e5,1e6,1e7", 100, 1e8, "rising");
    const int repeats = option_int(options, "repeats", 5, 1, 1000, "timings of each size");
    experiment_begin(run);

    System *systems = NEW(System, sizes.count);
    Contender *contenders = NEW(Contender, sizes.count);
    for (size_t i = 0; i < sizes.count; i++) {
        systems[i].rules = (Vicsek){
            .particles = (int)sizes.values[i], .side = sqrt(sizes.values[i] / 4), .noise = 2, .speed = 0.03};
        systems[i].flock =
            flock_start(&vicsek_model, &systems[i].rules, random_stream(experiment_seed(run), i, 0));
        flock_advance(systems[i].flock, 1);
        contenders[i] = (Contender){.name = string_format("%d particles", systems[i].rules.particles),
                                    .run = run_system,
                                    .context = &systems[i]};
    }
    bench_race(contenders, sizes.count, repeats, "update");
    bench_at_most(run, "cost-of-largest-over-smallest",
                  contenders[sizes.count - 1].median / contenders[0].median, 2);
    bench_at_most(run, "peak-mib-of-all-sizes", program_peak_mib(), 1024);

    Table *table = experiment_table(run, "", "particles,nanoseconds,spread");
    for (size_t i = 0; i < sizes.count; i++) {
        TABLE_ROW(table, sizes.values[i], 1e9 * contenders[i].median, contenders[i].spread);
        flock_free(systems[i].flock);
        free((char *)contenders[i].name);
    }
    table_close(table);
    free(systems);
    free(contenders);
    return experiment_end(run);
}
