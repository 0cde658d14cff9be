#include "common/estimate.h"
#include "tests/support/support.h"

#include <unistd.h>

#define RING "data/inputs/botellon/ring.biopepa"
#define TOOL "throng-biopepa " RING

Test(tool, prints_the_columns_of_the_contract)
{
    const Outcome fluid = shell(TOOL " --method fluid --until=200 --points 3 --set c=0.06");
    ASSERT_CONTAINS(fluid.out, "time,P@sqA,P@sqB,P@sqC,P@sqD\n0,60,0,0,0\n100,");
    cr_assert_str_empty(fluid.err);
    cr_assert_eq(printed_table(fluid)->count, 4);
    const Csv *exact =
        printed_table(shell(TOOL " --method exact --until 50 --points 2 --set c=0 --set P@sqA=8"));
    ASSERT_ABSOLUTE(csv_number(exact, 2, "P@sqD"), 2, 1e-9);
    ASSERT_ABSOLUTE(csv_number(exact, 2, "P@sqD_sd"), sqrt(1.5), 1e-9);
    const Csv *ssa = printed_table(
        shell(TOOL " --method ssa --runs 400 --until 50 --points 2 --set c=0 --set P@sqA=8 --variables"));
    ASSERT_WITHIN_ERRORS(csv_number(ssa, 2, "P@sqD"), 2, sqrt(1.5 / 400), 4);
    cr_assert_eq(csv_number(ssa, 2, "people_sd"), 0);
}

Test(tool, ranks_change_no_byte_and_the_seed_does)
{
    const char *command = TOOL " --method ssa --runs 333 --until 20 --points 5 --sweep c=0.02,0.06";
    const Outcome one = shell("%s", command);
    cr_assert_eq(printed_table(one)->count, 11);
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 3 %s", command).out, one.out);
    cr_assert_str_neq(shell("%s --seed 2", command).out, one.out);
}

Test(tool, sweeps_plots_and_shows_the_derivation)
{
    const Csv *sweep = printed_table(
        shell(TOOL " --sweep c=0.04:0.06:0.01 --until 200 --final --plot %s", scratch("s.svg")));
    cr_assert_eq(sweep->count, 4);
    cr_assert(csv_number(sweep, 3, "c") == 0.06 && csv_number(sweep, 3, "P@sqA") > 50);
    ASSERT_CONTAINS(read_file(scratch("s.svg")), "P@sqD");
    cr_assert_eq(
        shell(TOOL " --method ssa --runs 5 --plot %s && grep -q PNG %s", scratch("t.png"), scratch("t.png"))
            .status,
        0);
    ASSERT_CONTAINS(shell(TOOL " --sweep P@sqA=5,6").out, "P@sqA_initial,time,P@sqA,");
    ASSERT_CONTAINS(shell(TOOL " --show matrix").out, "P@sqA,-1,1,-1,1,0,0,0,0\n");
    ASSERT_CONTAINS(shell(TOOL " --show odes").out, "leavingA = P@sqA * 0.95^(P@sqA - 1)\n");
    ASSERT_CONTAINS(shell("throng-biopepa --help").out, "Example:");
    ASSERT_CONTAINS(shell("throng-biopepa --version").out, "(Throng) ");
}

Test(tool, several_sweeps_make_a_grid)
{
    const Outcome outcome =
        shell(TOOL " --sweep alphaD=1,2 --sweep c=0.01,0.03,0.06 --final --plot %s", scratch("g.svg"));
    ASSERT_CONTAINS(outcome.out, "alphaD,c,time,P@sqA,");
    ASSERT_CONTAINS(read_file(scratch("g.svg")), "P@sqD, alphaD = 2");
    const Csv *grid = printed_table(outcome),
              *alone = printed_table(shell(TOOL " --set alphaD=2 --set c=0.01 --final"));
    cr_assert_eq(grid->count, 7);
    cr_assert(csv_number(grid, 4, "alphaD") == 2 && csv_number(grid, 4, "c") == 0.01);
    cr_assert_eq(csv_number(grid, 4, "P@sqD"), csv_number(alone, 1, "P@sqD"));
    assert_refused(shell(TOOL " --sweep c=0.1 --sweep alphaD=1 --sweep c=0.2"), "'c' twice");
    assert_refused(shell(TOOL " --sweep c=0.1 --sweep P@sqA=1,-2"), "(with c = 0.1, P@sqA = -2)");
    assert_refused(shell(TOOL " --sweep c=0:1:0.001 --sweep pace=0:1:0.001"), "limit");
}

Test(tool, a_long_sweep_keeps_each_points_values_and_stream)
{
    const char *model = scratch_file("m.biopepa", "j = 1; k = 1; a = [1000 + 0 * X]; X = a >>; X[0]");
    const Csv *grid = printed_table(shell(
        "throng-biopepa %s --method ssa --until 0.01 --points 2 --final --sweep j=1:129:1 --sweep k=1:128:1",
        model));
    cr_assert_eq(grid->count, 1 + 129 * 128);
    int repeats = 0;
    for (size_t k = 1; k <= 128; k++) {
        const size_t row = grid->count - 129 + k;
        cr_assert(csv_number(grid, row, "j") == 129 && csv_number(grid, row, "k") == (double)k);
        repeats += csv_number(grid, row, "X") == csv_number(grid, k, "X");
    }
    cr_assert_lt(repeats, 40, "two Poisson counts of mean 10 agree about one time in 11");
}

Test(tool, means_scatter_between_seeds_as_their_deviations_say)
{
    enum { SEEDS = 16, RUNS = 64 };
    double means[SEEDS], variance = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        const Csv *table = printed_table(
            shell(TOOL " --method ssa --runs %d --set c=0.055 --until 50 --final --seed %d", RUNS, seed + 1));
        means[seed] = csv_number(table, 1, "P@sqA");
        variance += pow(csv_number(table, 1, "P@sqA_sd"), 2) / (RUNS * SEEDS);
    }
    const double scatter = estimate_mean(means, 1, SEEDS).error * sqrt(SEEDS);
    cr_assert(scatter < 2 * sqrt(variance) && scatter > sqrt(variance) / 2, "%g against %g", scatter,
              sqrt(variance));
}

Test(tool, a_closed_or_full_output_exits_1)
{
    const char *const commands[] = {TOOL,
                                    TOOL " --show odes",
                                    TOOL " --show matrix",
                                    "throng-biopepa --help",
                                    "throng-biopepa city data/inputs/botellon/ring.csv",
                                    "throng-biopepa city data/inputs/botellon/ring.csv --method agents"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        cr_assert_eq(shell("%s >&-", commands[i]).status, 1, "%s", commands[i]);
        cr_assert_eq(shell("%s >/dev/full", commands[i]).status, 1, "%s", commands[i]);
    }
}

Test(tool, bad_input_exits_2_with_its_cause)
{
    assert_refused(shell("throng-biopepa %s", scratch_file("bad.biopepa", "k = 1;\nX = a << + ;\n")),
                   "bad.biopepa:2:12: expected an action");
    assert_refused(shell("throng-biopepa"), "MODEL is missing");
    assert_refused(shell("throng-biopepa nowhere"), "nowhere: cannot open it");
    assert_refused(shell("throng-biopepa /dev/zero"), "limit of 128 MiB");
    assert_refused(shell("yes | head -c 17000000 | throng-biopepa /dev/stdin"), "limit of 16 MiB");
    assert_refused(shell(TOOL " --method euler"), "fluid|ssa|exact");
    assert_refused(shell(TOOL " --points 1"), "at least 2");
    assert_refused(shell(TOOL " --until -1"), "--until");
    assert_refused(shell(TOOL " --set chat=1"), "no parameter or species 'chat'");
    assert_refused(shell(TOOL " --set c=0,1"), "not a number");
    assert_refused(shell(TOOL " --method ssa --sweep P@sqA=1,2.5"), "(with P@sqA = 2.5)");
    assert_refused(shell(TOOL " --plot x.pdf"), ".svg");
    assert_refused(shell(TOOL " --method exact --max-states 100"), "39711 states");
    assert_refused(shell(TOOL " --points 1e7"), "limit");
    const Outcome together = shell("$THRONG_MPIRUN -n 2 " TOOL " --set chat=1");
    assert_refused(together, "'chat'");
    cr_assert_null(strstr(strstr(together.err, "'chat'") + 1, "'chat'"), "one rank speaks");
}

Test(tool, a_failed_run_exits_1_and_leaves_no_file)
{
    const char *model = scratch_file("m.biopepa", "a = [2.5 - X]; X = (a, 2) >>; X[0]");
    const Outcome stopped = shell("throng-biopepa %s --method ssa --plot %s", model, scratch("p.svg"));
    cr_assert(stopped.status == 1 && !*stopped.out);
    ASSERT_CONTAINS(stopped.err, "run 1: action 'a' has the negative rate -1.5 at time");
    cr_assert_str_eq(shell("ls %s", scratch("")).out, "m.biopepa\n");
    const Outcome full = shell(TOOL " > /dev/full");
    cr_assert_eq(full.status, 1);
    ASSERT_CONTAINS(full.err, "No space left");
    ASSERT_CONTAINS(shell(TOOL " --points 100000 | head -n 1").err, "Broken pipe");
    ASSERT_CONTAINS(shell("PATH=/nowhere build/bin/" TOOL " --plot %s", scratch("p.svg")).err,
                    "install gnuplot-nox");
}

Test(tool, an_interrupt_or_a_missing_folder_leaves_no_picture)
{
    const Outcome stopped =
        shell("timeout -s INT 0.5 " TOOL " --method ssa --runs 1e9 --plot %s", scratch("p.svg"));
    cr_assert(stopped.status != 0 && !*stopped.out);
    ASSERT_CONTAINS(stopped.err, "interrupted");
    cr_assert_str_empty(shell("ls %s", scratch("")).out);
    ASSERT_CONTAINS(shell(TOOL " --plot /dev/null/p.svg").err, "/dev/null/p.svg");
    ASSERT_CONTAINS(shell(TOOL " --max-steps 3").err, "limit of 3 steps");
    assert_refused(shell("throng-biopepa %s", scratch_file("m", "k = \033;")),
                   "m:1:5: there is an invisible");
}

Test(tool, a_single_long_run_shows_its_progress)
{
    const char *log = scratch_file("log", "");
    shell("THRONG_PROGRESS=1 timeout 60 " TOOL " --method ssa --until 1e12 2>%1$s & "
          "while kill -0 $! && ! grep -q left %1$s; do sleep 0.1; done; kill $!; wait",
          log);
    ASSERT_CONTAINS(read_file(log), "solving: 0%");
}

Test(tool, a_model_reads_alike_however_it_was_saved)
{
    const Outcome clean = shell(TOOL);
    const Outcome saved = shell("{ echo '// Botellón'; sed 's/$/\\r/' " RING
                                "; } | iconv -f UTF-8 -t UTF-16 > %s; throng-biopepa %s",
                                scratch("m"), scratch("m"));
    cr_assert_eq(printed_table(clean)->count, 102);
    cr_assert_str_eq(saved.out, clean.out);
}

Test(city, the_model_of_the_rings_streets_is_the_ring)
{
    const Csv *written = printed_table(
        shell("throng-biopepa city data/inputs/botellon/ring.csv --attract D=2 --start A=50 --chat 0.03 | "
              "throng-biopepa /dev/stdin --until 5 --final"));
    const Csv *ours =
        printed_table(shell(TOOL " --set alphaD=2 --set P@sqA=50 --set c=0.03 --until 5 --final"));
    ASSERT_ABSOLUTE(csv_number(written, 1, "P@sqD"), csv_number(ours, 1, "P@sqD"), 1e-8);
}

Test(city, street_lists_read_alike_and_names_stay_text)
{
    const char *const lists[] = {
        "=Sol,Plaza Mayor\nPlaza Mayor,\"a,b\"\n",
        "My town\nName;To;From\nx;Plaza Mayor;=Sol\n;;\ny;a,b;Plaza Mayor\nz;=Sol;Plaza Mayor",
        "source\ttarget\r\n=Sol\t Plaza Mayor\r\nPlaza Mayor\ta,b\r\n"};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        cr_assert_str_eq(
            shell("throng-biopepa city %s --method map --chat 0 --steps 2", scratch_file("s.csv", lists[i]))
                .out,
            "step,'=Sol,Plaza Mayor,\"a,b\"\n0,60,0,0\n1,0,60,0\n2,30,0,30\n");
    const Csv *agents = printed_table(
        shell("throng-biopepa city %s --method agents --chat 0 --steps 1 --start =Sol=7", scratch("s.csv")));
    cr_assert_eq(csv_number(agents, 2, "Plaza Mayor"), 7);
}

Test(city, two_spellings_of_a_square_get_a_warning)
{
    const Outcome outcome =
        shell("throng-biopepa city %s", scratch_file("s.csv", "Ópera,北\n北,南\n南,O\u0301PERA.\n"));
    cr_assert_eq(outcome.status, 0);
    ASSERT_CONTAINS(outcome.err, "'Ópera' and 'O\u0301PERA.' look alike");
    cr_assert_null(strstr(outcome.err, "北"));
}

Test(city, a_faulty_list_gets_its_line)
{
    const char *const cases[][2] = {{"A,B\nC\n", "s.csv:2: a street needs two"},
                                    {"A,B\nB,B\n", "s.csv:2: this street leads from 'B' to itself"},
                                    {"A,B,100\n", "s.csv:1: this row has 3 cells"},
                                    {"von;nach\nA;B\n", "s.csv:2: no streets lead from 'von' to 'A'"},
                                    {"from,to\n", "no streets in it"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(shell("throng-biopepa city %s", scratch_file("s.csv", cases[i][0])), cases[i][1]);
    scratch_file("s.csv", "A B\n");
    assert_refused(shell("throng-biopepa city %s --start C=1", scratch("s.csv")), "no square 'C'");
    assert_refused(shell("throng-biopepa city %s --attract B=30", scratch("s.csv")),
                   "below 1 once multiplied");
}
