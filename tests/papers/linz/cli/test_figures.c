/* The figure programs as commands, and the options that make hands them. */
#include "tests/support/support.h"

Test(figures, three_ranks_give_the_bytes_of_one)
{
    const char *figure =
        "build/papers/linz/fig13_small_exits --people 2000 --iterations 60 --closes-at 20 --replicas 2";
    const Outcome run =
        shell("%s --out %s && $THRONG_MPIRUN -n 3 %s --out %s && diff -r %s %s", figure, scratch("one"),
              figure, scratch("three"), scratch("one/data"), scratch("three/data"));
    cr_assert_eq(run.status, 0, "%s%s", run.out, run.err);
    ASSERT_CONTAINS(read_file(scratch("one/data/linz/fig13_small_exits.csv")), "stand-in city");
}

Test(figures, a_page_refuses_runs_that_were_made_with_other_options)
{
    const char *options = format("--people 300 --iterations 20 --closes-at 5 --out %s", scratch("results"));
    cr_assert_eq(shell("build/papers/linz/fig13_small_exits %s --replicas 2 --assisted 0.1", options).status,
                 0);
    cr_assert_eq(shell("build/papers/linz/fig14_small %s --assisted 1e-1", options).status, 0);
    const Outcome run = shell("build/papers/linz/fig14_small %s", options);
    cr_assert_eq(run.status, 2);
    ASSERT_CONTAINS(run.err, "runs of fig13_small_exits, which were made with a different --assisted");
}

Test(figures, street_scales_need_a_factor_for_each_exit)
{
    const Outcome run =
        shell("build/papers/linz/fig12_scenario --street-scales 1,2 --out %s", scratch("results"));
    cr_assert_eq(run.status, 2);
    ASSERT_CONTAINS(run.err, "a factor for each of the 5 exits");
}

/* The options with which make would run a program, when asked for a page. */
static const char *options_under(const char *program, const char *page, const char *request)
{
    const Outcome run =
        shell("env MAKEFLAGS= ARGS= READING= make -s -f common/make/rules.mk OUT=%s CHOSEN=linz/%s %s "
              "--eval 'show: ; @echo $(call main_options_of,linz/%s)' show",
              scratch("results"), page, request, program);
    cr_assert_eq(run.status, 0, "%s", run.err);
    return run.out;
}

Test(figures, options_of_a_page_reach_the_runs_that_it_reads_or_compares_with)
{
    ASSERT_CONTAINS(options_under("fig13_small_exits", "fig14_small", "ARGS='--believe first'"),
                    "--believe first");
    ASSERT_CONTAINS(options_under("fig13_small_exits", "tab02_small_shares", "READING=wide-streets"),
                    "--reading wide-streets");
    ASSERT_CONTAINS(options_under("fig16_city", "fig19_closure", "READING=field-first"), "--field-first");
    ASSERT_CONTAINS(
        options_under("fig16_city", "extra3_capacity", "ARGS='--exit-sizes 5,9 --people 900 --widenings=3'"),
        "--seed 1 --people 900\n");
    ASSERT_CONTAINS(options_under("fig16_city", "extra1_exact_strategies", "ARGS='--runs 1 --speed 2'"),
                    "--seed 1 --speed 2\n");
    ASSERT_CONTAINS(options_under("fig16_city", "extra2_assisted",
                                  "ARGS='--city-shares 0.5 --people 900 --cost density'"),
                    "--seed 1 --cost density\n");
}
