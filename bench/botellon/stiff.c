/* A stiff chain of species to time 100, beside SciPy's BDF with a sparse Jacobian where that is installed. */
#include "bench/botellon/cases/cases.h"
#include "bench/botellon/cases/chain.h"
#include "bench/harness.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { UNTIL = 100 };

typedef struct {
    int species;
    char *text;
    double ours, theirs; /* the first species at the end */
} Trial;

/* From the model's text, with the solver left to notice the stiffness. */
static double ours(void *context)
{
    Trial *trial = context;
    Model *model = model_from_text(trial->text);
    Course *course = solve(NULL, (Problem){.model = model, .method = FLUID, .grid = {UNTIL, 2}});
    trial->ours = course_end(course, "X0").value;
    courses_free(course);
    biopepa_free(model);
    return 1;
}

static double scipy(void *context)
{
    Trial *trial = context;
    char *command = string_format(PYTHON " bench/botellon/scipy_chain.py %d %d", trial->species, UNTIL);
    double answer[2];
    bench_ask(command, NULL, answer, COUNT_OF(answer));
    free(command);
    trial->theirs = answer[1];
    return answer[0];
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    experiment_begin(run);
    const bool has_peer = bench_succeeds(PYTHON " -c 'import scipy'");
    if (!has_peer)
        printf("SciPy is skipped, since it is not installed (Debian: python3-scipy).\n");
    Table *table = experiment_table(run, "", "species,ours_ms,ours_spread,scipy_ms,scipy_spread");
    for (int species = 100; species <= 10000; species *= 10) {
        printf("%d species\n", species);
        Trial trial = {species, chain_text(species)};
        Contender race[] = {
            {"ours", ours, &trial},
            {"SciPy solve_ivp, sparse BDF", scipy, &trial, .times_itself = true, .median = NAN}};
        bench_race(race, has_peer ? 2 : 1, 3, "solution");
        if (has_peer && !(fabs(trial.ours / trial.theirs - 1) < 1e-7))
            fail_run("SciPy ends with %.10g, and ours with %.10g", trial.theirs, trial.ours);
        TABLE_ROW(table, species, 1e3 * race[0].median, race[0].spread, 1e3 * race[1].median, race[1].spread);
        char *name = string_format("stiff-over-scipy-%d", species);
        if (has_peer)
            bench_at_least(run, name, race[1].median / race[0].median, 1);
        free(name);
        free(trial.text);
    }
    table_close(table);
    return experiment_end(run);
}
