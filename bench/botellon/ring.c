/* Table 1's crowds on the ring, a run at a time, beside the plain direct method. */
#include "bench/botellon/cases/cases.h"
#include "bench/harness.h"
#include "common/program.h"

#include <stdio.h>

/* Returns our speed over the plain method's. */
static double race_crowd(Table *table, Case ours, double people, int runs)
{
    ours.people = people;
    ours.chat_probability = 0.3 / people;
    ours.problem.runs = runs;
    ours.problem.ssa.one_by_one = true;
    Case direct = ours;
    direct.problem.ssa.direct_only = true;
    printf("%.0f people, %d runs to time %g\n", people, runs, ours.problem.grid.until);
    Contender race[] = {{.name = "plain direct method", .run = case_plain_ring, .context = &ours},
                        {.name = "ours, direct method only", .run = case_ours, .context = &direct},
                        {.name = "ours", .run = case_ours, .context = &ours}};
    bench_race(race, COUNT_OF(race), 3, "event");
    TABLE_ROW(table, people, 1e9 * race[0].median, race[0].spread, 1e9 * race[1].median, race[1].spread,
              1e9 * race[2].median, race[2].spread);
    return race[0].median / race[2].median;
}

static double peak_mib_after(Case ours, int runs)
{
    ours.problem.runs = runs;
    case_ours(&ours);
    return program_peak_mib();
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    experiment_begin(run);
    Model *ring = model_load(experiment_input(run, "ring.biopepa"));
    const Case party = {
        {.model = ring, .method = SSA, .grid = {200, 101, false}, .seed = experiment_seed(run)}, 60, 0.1};

    const double few = peak_mib_after(party, 1000);
    bench_at_most(run, "memory-100000-runs-over-1000", peak_mib_after(party, 100000) / few, 1.1);

    Table *table =
        experiment_table(run, "", "people,plain_ns,plain_spread,direct_ns,direct_spread,ours_ns,ours_spread");
    race_crowd(table, party, 60, 200);
    race_crowd(table, party, 600, 20);
    race_crowd(table, party, 6000, 2);
    bench_at_least(run, "speed-up-60000-people", race_crowd(table, party, 60000, 1), 6);
    table_close(table);
    biopepa_free(ring);
    return experiment_end(run);
}
