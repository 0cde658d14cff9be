/* Ensembles of a small model, with runs side by side in vector lanes: the ring, and then growing grids. */
#include "bench/botellon/cases/cases.h"
#include "bench/harness.h"
#include "common/cpu.h"

#include <math.h>
#include <stdio.h>

enum { PLAIN, ONE_BY_ONE, FIRST_PATH, CONTENDERS = FIRST_PATH + VECTOR_AVX512 + 1 };

/* Speeds over the plain method's. */
typedef struct {
    double portable, widest;
} Gains;

/* Ends a row with each time and its spread. */
static Gains race_paths(Table *table, Case ours, Case plain, double (*run_plain)(void *), int repeats)
{
    static const char *const names[] = {"lanes, portable", "lanes, AVX2", "lanes, AVX-512"};
    Case cases[CONTENDERS] = {plain, ours, ours, ours, ours};
    cases[ONE_BY_ONE].problem.ssa.one_by_one = true;
    Contender race[CONTENDERS] = {{"plain direct method", run_plain, &cases[PLAIN]},
                                  {"ours, one run at a time", case_ours, &cases[ONE_BY_ONE]}};
    size_t count = FIRST_PATH;
    for (VectorLevel level = VECTOR_PORTABLE; level <= cpu_vector_level(); level++, count++) {
        cases[count].vector_path = cpu_vector_name(level);
        race[count] = (Contender){names[level], case_ours, &cases[count]};
    }
    bench_race(race, count, repeats, "event");
    for (size_t i = 0; i < CONTENDERS; i++)
        table_estimate(table,
                       i < count ? (Estimate){1e9 * race[i].median, race[i].spread} : (Estimate){NAN, NAN});
    table_end_row(table);
    return (Gains){race[PLAIN].median / race[FIRST_PATH].median, race[PLAIN].median / race[count - 1].median};
}

#define TIMES                                                                                        \
    "plain_ns,plain_spread,single_ns,single_spread,portable_ns,portable_spread,avx2_ns,avx2_spread," \
    "avx512_ns,avx512_spread"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    experiment_begin(run);
    Model *model = model_load(experiment_input(run, "ring.biopepa"));
    Problem problem = {
        .model = model, .method = SSA, .grid = {200, 101, false}, .runs = 1000, .seed = experiment_seed(run)};

    printf("The ring with 60 people, 1000 runs to time 200\n");
    const Case ring = {problem, 60, 0.005};
    Table *table = experiment_table(run, "ring", TIMES);
    const Gains gains = race_paths(table, ring, ring, case_plain_ring, 15);
    bench_at_least(run, "speed-up-1000-runs", gains.widest, 15);
    bench_at_least(run, "portable-times-plain", gains.portable, 12);
    table_close(table);
    biopepa_free(model);

    table = experiment_table(run, "", "actions," TIMES);
    const int shapes[][2] = {{2, 2}, {2, 3}, {3, 3}, {3, 4}, {4, 5}};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const int rows = shapes[i][0], columns = shapes[i][1],
                  actions = 4 * rows * columns - 2 * (rows + columns);
        printf("%d by %d squares of 15 people, %d actions\n", rows, columns, actions);
        problem.model = model = case_grid(rows, columns, 15);
        problem.grid.until = 600.0 / (rows * columns);
        Case ours = {problem}, plain = ours;
        ours.problem.runs = 256;
        plain.problem.runs = 8;
        table_number(table, actions);
        race_paths(table, ours, plain, case_plain_direct, 3);
        biopepa_free(model);
    }
    table_close(table);
    return experiment_end(run);
}
