#include "common/estimate.h"
#include "tests/support/support.h"

/* Each run has 2e8 updates, for an error near 3%. Left out are T = 100 from N = 2000 on, which relaxes too
 * slowly for a test; Figure 9 holds one of those points to its value. */
Test(lattice_tool, agrees_with_the_independent_simulation)
{
    Csv *reference = csv_load(shared("dark/lattice_reference.csv"));
    int compared = 0;
    for (size_t row = 1; row < reference->count; row++) {
        const double walkers = csv_number(reference, row, "walkers"),
                     threshold = csv_number(reference, row, "threshold");
        if (walkers != 1000 && (walkers != 6000 || threshold > 30))
            continue;
        const Csv *ours = printed_table(shell(
            "throng-lattice --side 101 --walkers %g --threshold %g --steps %.0f --burn-in %g --replicas 1",
            walkers, threshold, 2e8 / walkers, threshold < 30 ? 2e4 : 1e5));
        const double error =
            hypot(csv_number(ours, 1, "flux_error"), csv_number(reference, row, "flux_error"));
        ASSERT_WITHIN_ERRORS(csv_number(ours, 1, "flux"), csv_number(reference, row, "flux"), error, 4);
        compared++;
    }
    cr_assert_eq(compared, 11);
    csv_free(reference);
}

Test(lattice_tool, agrees_with_its_exact_column)
{
    const Csv *table = printed_table(
        shell("throng-lattice --side 11 --walkers 100 --threshold 0 --steps 2e5 --burn-in 1000 --exact"));
    ASSERT_RELATIVE(csv_number(table, 1, "flux_without_buddying"), 0.1002094, 1e-6);
    ASSERT_WITHIN_ERRORS(csv_number(table, 1, "flux"), 0.1002094, csv_number(table, 1, "flux_error"), 4);
}

Test(lattice_tool, bytes_depend_on_the_seed_but_not_on_ranks_or_vectors)
{
    const char *sweep = "throng-lattice --side 21 --walkers 30,400 --threshold 0,5 --steps 3000 --replicas 2";
    const Outcome alone = shell("%s", sweep);
    cr_assert_eq(printed_table(alone)->count, 5);
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 3 %s", sweep).out, alone.out);
    cr_assert_str_eq(shell("THRONG_VECTOR=portable %s", sweep).out, alone.out);
    cr_assert_str_eq(shell("THRONG_VECTOR=avx2 %s", sweep).out, alone.out);
    cr_assert_str_neq(shell("%s --seed 2", sweep).out, alone.out);
}

Test(lattice_tool, a_point_is_the_same_alone_and_in_a_sweep)
{
    const Csv *alone =
        printed_table(shell("throng-lattice --side 11 --walkers 50 --threshold 2 --steps 9999"));
    const Csv *sweep =
        printed_table(shell("throng-lattice --side 11 --walkers 9,50 --threshold 2 --steps 9999"));
    cr_assert_str_eq(csv_text(alone, 1, "flux"), csv_text(sweep, 2, "flux"));
}

/* At such a threshold whoever faces the exit takes it, and a ninth of the walkers start there. */
Test(lattice_tool, large_numbers_work)
{
    const Csv *table =
        printed_table(shell("throng-lattice --side 3 --walkers 90000 --threshold 1e8 --steps 1"));
    ASSERT_ABSOLUTE(csv_number(table, 1, "flux"), 10000, 400);
}

Test(lattice_tool, warns_of_a_run_too_short)
{
    ASSERT_CONTAINS(shell("throng-lattice --walkers 10 --steps 1000").err, "more --steps");
    ASSERT_CONTAINS(shell("throng-lattice --side 3 --walkers 50000 --threshold 1e8 --steps 40").err,
                    "longer --burn-in");
}

/* With replicas and without, and in a crowd that forms bunches. */
Test(lattice_tool, results_scatter_between_seeds_as_their_errors_say)
{
    enum { SEEDS = 24 };
    const char *settings[] = {"--walkers 440 --threshold 2 --steps 5000",
                              "--walkers 440 --threshold 2 --steps 20000 --replicas 1",
                              "--walkers 440 --threshold 30 --steps 5000"};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        double flux[SEEDS], variance = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            const Csv *table = printed_table(
                shell("throng-lattice --side 21 --burn-in 3000 %s --seed %d", settings[i], seed));
            flux[seed] = csv_number(table, 1, "flux");
            variance += pow(csv_number(table, 1, "flux_error"), 2) / SEEDS;
        }
        const double ratio = estimate_mean(flux, 1, SEEDS).error * sqrt(SEEDS / variance);
        cr_assert(ratio > 0.4 && ratio < 2, "%s: the scatter is %g stated errors", settings[i], ratio);
    }
}

Test(lattice_tool, an_ordinary_run_gets_no_warning)
{
    const char *run = "throng-lattice --side 21 --walkers 50,400 --threshold 0,1,5 --steps 30000";
    cr_assert_str_empty(shell("%s", run).err);
    cr_assert_str_empty(shell("%s --replicas 1", run).err);
}

Test(lattice_tool, a_snapshot_changes_no_result)
{
    const char *run = "throng-lattice --side 11 --walkers 50 --threshold 2 --steps 999";
    const Outcome plain = shell("%s", run);
    cr_assert_eq(printed_table(plain)->count, 2);
    cr_assert_str_eq(shell("%s --snapshot %s", run, scratch("end.svg")).out, plain.out);
}

Test(lattice_tool, fails_if_its_results_cannot_be_written)
{
    cr_assert_eq(shell("throng-lattice --side 5 --steps 100 >&-").status, 1);
    cr_assert_eq(shell("throng-lattice --side 5 --steps 100 >/dev/full").status, 1);
}

Test(lattice_tool, draws_sweeps_and_corridors)
{
    const char *run = "throng-lattice --side 11 --steps 2000";
    printed_table(shell("%s --walkers 50,200 --threshold 0,7 --picture %s", run, scratch("flux.svg")));
    ASSERT_CONTAINS(read_file(scratch("flux.svg")), "T = 7");
    printed_table(shell("%s --snapshot %s --picture %s", run, scratch("end.svg"), scratch("one.png")));
    ASSERT_CONTAINS(read_file(scratch("end.svg")), "step 2000");
    printed_table(shell("%s --snapshot %s", run, scratch("film.gif")));
    cr_assert_str_eq(shell("head -c 6 %s", scratch("film.gif")).out, "GIF89a");
}

Test(lattice_tool, refuses_bad_input)
{
    assert_refused(shell("throng-lattice --side 100"), "must be odd");
    assert_refused(shell("throng-lattice --side 4003"), "--side");
    assert_refused(shell("throng-lattice --walkers 0"), "--walkers");
    assert_refused(shell("throng-lattice --walkers 5e9"), "--walkers");
    assert_refused(shell("throng-lattice --walkers 2.5"), "whole numbers");
    assert_refused(shell("throng-lattice --threshold -1"), "--threshold");
    assert_refused(shell("throng-lattice --threshold 4294967296"), "--threshold");
    assert_refused(shell("throng-lattice --steps 0"), "--steps");
    assert_refused(shell("throng-lattice --side 1003 --exact"), "--exact takes");
    assert_refused(shell("throng-lattice --walkers 1,2 --snapshot %s", scratch("end.png")), "one run");
}

Test(lattice_tool, a_mistyped_option_suggests_the_near_one)
{
    assert_refused(shell("throng-lattice --treshold 5"), "did you mean --threshold?");
    assert_refused(shell("throng-lattice --burn=5"), "did you mean --burn-in?");
    assert_refused(shell("throng-lattice -side 5"), "did you mean --side?");
    assert_refused(shell("throng-lattice --run 5"), "did you mean --runs?");
    assert_refused(shell("throng-lattice --colour 5"), "'--colour'; see --help");
}
