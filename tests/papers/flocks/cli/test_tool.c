#include "tests/support/support.h"

#include <unistd.h>

static const char *const MODELS[] = {"vicsek",  "starlings", "boids",   "couzin", "keratocytes",
                                     "sorting", "swarm",     "herring", "grains"};

Test(tool, vicsek_matches_the_independent_simulation_both_ways)
{
    const char *const moves[] = {"old", "new"};
    const double expected[] = {0.42467, 0.37545};
    for (int i = 0; i < 2; i++) {
        const Csv *table =
            printed_table(shell("throng-flock vicsek --particles 400 --side 10 --noise 3.5 --speed 0.03 "
                                "--steps 4000 --burn-in 2000 --replicas 16 --move %s",
                                moves[i]));
        const double error = csv_number(table, 1, "order_error");
        cr_assert(error > 0 && error < 0.01);
        ASSERT_WITHIN_ERRORS(csv_number(table, 1, "order"), expected[i], hypot(error, 0.0014), 4);
    }
}

Test(tool, every_model_has_help_and_writes_all_three_files)
{
    for (size_t i = 0; i < COUNT_OF(MODELS); i++) {
        ASSERT_CONTAINS(shell("throng-flock --help").out, MODELS[i]);
        ASSERT_CONTAINS(shell("throng-flock %s --help", MODELS[i]).out, "--sweep");
        const Csv *summary = printed_table(
            shell("cd %s && throng-flock %s --steps 8 --burn-in 2 --every 2 --frames 3 --replicas 1 "
                  "--series 'a run.csv' --trajectory run.xyz --animation '`run`.gif'",
                  scratch(""), MODELS[i]));
        Csv *series = csv_load(scratch("a run.csv"));
        cr_assert_eq(series->count, 7);
        const char *name = summary->rows[0].cells[0];
        double mean = 0;
        for (size_t row = 3; row < 7; row++)
            mean += csv_number(series, row, name) / 4;
        ASSERT_RELATIVE(csv_number(summary, 1, name), mean, 1e-8);
        csv_free(series);
        cr_assert_str_eq(shell("grep -c Properties= %s", scratch("run.xyz")).out, "3\n");
        cr_assert_str_eq(shell("head -c 6 %s/*.gif", scratch("")).out, "GIF89a");
    }
}

Test(tool, a_trajectory_follows_each_particle)
{
    printed_table(
        shell("throng-flock vicsek --particles 50 --side 5 --speed 0.1 --steps 4 --burn-in 0 --trajectory %s",
              scratch("t.xyz")));
    ASSERT_CONTAINS(read_file(scratch("t.xyz")),
                    "50\nLattice=\"5 0 0 0 5 0 0 0 1\" Origin=\"0 0 -0.5\" pbc=\"T T F\" Properties=");
    /* Each must have moved by its velocity, give or take the box. */
    const Outcome moves = shell(
        "awk 'NF == 14 { if ($8 in x) { d = ($2 - x[$8] - $5 + 7.5) %% 5 - 2.5; good += d * d < 1e-10 } "
        "x[$8] = $2 } END { print good }' %s",
        scratch("t.xyz"));
    cr_assert_str_eq(moves.out, "200\n");
}

Test(tool, ranks_vector_paths_and_recording_change_no_byte)
{
    const char *sweep =
        "throng-flock vicsek --particles 100 --side 6 --steps 200 --replicas 3 --sweep noise=1:4:1";
    const Outcome alone = shell("%s", sweep);
    const Csv *table = printed_table(alone);
    cr_assert_eq(table->count, 5);
    cr_assert_eq(csv_number(table, 4, "noise"), 4);
    cr_assert_gt(csv_number(table, 1, "order"), csv_number(table, 4, "order") + 0.2);
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 3 %s", sweep).out, alone.out);
    cr_assert_str_eq(shell("THRONG_VECTOR=avx2 %s", sweep).out, alone.out);
    cr_assert_str_eq(shell("THRONG_VECTOR=portable %s", sweep).out, alone.out);
    cr_assert_str_neq(shell("%s --seed 2", sweep).out, alone.out);

    const char *one = "throng-flock couzin --steps 40 --replicas 2";
    const Outcome plain = shell("%s", one);
    cr_assert_eq(printed_table(plain)->count, 2);
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 2 %s --animation %s", one, scratch("a.svg")).out, plain.out);
    ASSERT_CONTAINS(read_file(scratch("a.svg")), "</svg>");
}

Test(tool, several_sweeps_make_a_grid)
{
    const Csv *grid = printed_table(shell(
        "throng-flock vicsek --side 4 --steps 200 --sweep noise=1,6.2832 --sweep particles=40,100,160"));
    cr_assert_eq(grid->count, 7);
    for (size_t row = 1; row < 7; row++) {
        const double particles = csv_number(grid, row, "particles"), order = csv_number(grid, row, "order");
        cr_assert_eq(csv_number(grid, row, "noise"), row < 4 ? 1 : 6.2832);
        cr_assert_eq(particles, 40 + 60 * (double)((row - 1) % 3));
        ASSERT_RELATIVE(order, row < 4 ? 0.95 : sqrt(M_PI / 4 / particles), 0.06);
    }
}

Test(tool, a_plot_shows_each_observable_against_the_last_sweep_or_against_time)
{
    const char *file = scratch("plot.svg"),
               *grid = "throng-flock vicsek --side 4 --steps 20 --sweep particles=40,90 --sweep noise=1,3,5",
               *lone = "throng-flock swarm --steps 20 --runs 2";
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 2 %s --plot %s", grid, file).out, shell("%s", grid).out);
    for (const char *const *text = (const char *[]){">noise<", ">order<", "particles = 90", NULL}; *text;
         text++)
        ASSERT_CONTAINS(read_file(file), *text);
    cr_assert_str_eq(shell("%s --plot %s", lone, file).out, shell("%s", lone).out);
    for (const char *const *text = (const char *[]){">time<", ">mixing<", ">largest_group<", NULL}; *text;
         text++)
        ASSERT_CONTAINS(read_file(file), *text);
}

Test(tool, ase_reads_the_velocities_and_a_cell_that_holds_every_particle)
{
    if (shell("/usr/bin/python3 -c 'import ase'").status != 0)
        cr_skip_test("needs python3-ase");
    for (size_t i = 0; i < COUNT_OF(MODELS); i++)
        printed_table(shell("throng-flock %s --steps 3 --burn-in 0 --replicas 1 --trajectory %s.xyz",
                            MODELS[i], scratch(MODELS[i])));
    const Outcome read =
        shell("/usr/bin/python3 tests/papers/flocks/cli/read_with_ase.py %s/*.xyz", scratch(""));
    cr_assert_eq(read.status, 0, "%s", read.err);
    cr_assert_str_eq(read.out, "36 frames\n");
}

Test(tool, nonsense_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {
        {"", "must name a model"},
        {"ducks", "no model 'ducks'"},
        {"vicsek --particles 0", "--particles"},
        {"vicsek --side -1", "--side"},
        {"vicsek --noise nan", "not a number"},
        {"vicsek --noise 7", "at most 6.28"},
        {"vicsek --move sideways", "new|old"},
        {"vicsek --noise-kind vectorial --noise 2", "from 0 to 1"},
        {"vicsek --particles 5 --neighbours 7", "cannot have 7"},
        {"vicsek --steps 10 --every 20", "no observation"},
        {"vicsek --sweep noise", "NAME=LIST"},
        {"vicsek --sweep colour=1,2", "no numeric parameter 'colour'"},
        {"vicsek --sweep noise=1,9", "noise is 9"},
        {"vicsek --sweep particles=10.5", "whole number"},
        {"vicsek --sweep noise=1,2 --sweep noise=3", "swept twice"},
        {"vicsek --sweep noise=0:1:0.001 --sweep side=5:6:0.001", "over 1000000 settings"},
        {"vicsek --sweep particles=40,5 --sweep neighbours=1,7", "cannot have 7"},
        {"vicsek --noise 1 --sweep noise=1,2", "both given and swept"},
        {"vicsek --sweep noise=1,2 --series x.csv", "do not go with --sweep"},
        {"vicsek --series x.csv --trajectory x.csv", "cannot share"},
        {"vicsek --series -", "no file name"},
        {"vicsek --animation x.mp4", ".gif"},
        {"vicsek --sweep noise=1,2 --plot x.pdf", ".svg"},
        {"vicsek --plot x.svg --checkpoint x.state", "--replicas 1"},
        {"boids --cohesion-cosine 2", "at most 1"},
        {"couzin --view 400", "at most 360"},
        {"keratocytes --time-step 0.5", "too long"},
        {"sorting --core 0.5", "must rise"},
        {"swarm --a-normal-speed 30", "above its top speed"},
        {"swarm --a-count 0 --b-count 0", "count of 0"},
        {"herring --sight 1", "less than the sight"},
        {"grains --side 10", "do not fit"},
        {"grains --restitution 1", "without bound"},
        {"grains --amplitude 2", "steps per cycle"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(shell("cd %s && throng-flock %s", scratch(""), cases[i][0]), cases[i][1]);
    cr_assert_neq(access(scratch("x.csv"), F_OK), 0);
}

Test(tool, a_full_disk_or_no_gnuplot_is_named_and_leaves_nothing)
{
    static const char *const cases[][2] = {
        {"throng-flock vicsek --steps 10 > /dev/full", "No space left"},
        {"throng-flock vicsek --help > /dev/full", "No space left"},
        {"throng-flock vicsek --steps 10 >&-", "standard output"},
        {"TMPDIR=absent throng-flock boids --steps 10 --trajectory t.xyz", "frames in absent"},
        {"throng-flock boids --steps 10 --trajectory /dev/full", "No space left"},
        {"throng-flock vicsek --steps 10 --series s.csv --trajectory /dev/full", "No space left"},
        {"tool=$(command -v throng-flock) && PATH=/none \"$tool\" boids --series s.csv --animation a.gif",
         "gnuplot"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell("cd %s && %s", scratch(""), cases[i][0]);
        cr_assert_eq(outcome.status, 1, "%s", cases[i][0]);
        ASSERT_CONTAINS(outcome.err, cases[i][1]);
        cr_assert_str_empty(shell("ls -A %s | grep -vx -e .out -e .err", scratch("")).out);
    }
}

Test(tool, an_unwritable_file_fails_before_the_run_and_leaves_nothing)
{
    const Outcome outcome =
        shell("cd %s && throng-flock vicsek --steps 1e9 --series s.csv --trajectory no/t.xyz", scratch(""));
    cr_assert_eq(outcome.status, 1);
    ASSERT_CONTAINS(outcome.err, "no/t.xyz");
    cr_assert_str_empty(shell("ls %s", scratch("")).out);
}
