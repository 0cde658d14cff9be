#include "tests/support/support.h"

Test(figures, give_the_same_bytes_on_three_ranks)
{
    const char *figures[] = {"extra5_buddying --side 21 --walkers 20,400 --updates 1e5 --burn-in 10",
                             "extra6_bunches --side 21 --walkers 20,400 --steps 400 --burn-in 10",
                             "fig10_centre --side 21 --walkers 400 --steps 400",
                             "fig06_splitting --resolution 4 --masses 1"};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        cr_assert_eq(shell("build/papers/dark/%s --out %s", figures[i], scratch("one")).status, 0);
        cr_assert_eq(
            shell("$THRONG_MPIRUN -n 3 build/papers/dark/%s --out %s", figures[i], scratch("three")).status,
            0);
    }
    const Outcome compared = shell("diff -r %s/data %s/data", scratch("one"), scratch("three"));
    cr_assert_eq(compared.status, 0, "%s", compared.out);
}

Test(figures, extra5_takes_the_runs_of_figure_9_only_under_the_same_rules)
{
    const char *out = scratch("out"),
               *command = format("build/papers/dark/extra5_buddying --out %s --thresholds 1 --walkers 100 "
                                 "--updates 1e4 --burn-in 0",
                                 out),
               *table = format("%s/data/dark/extra5_buddying.csv", out);
    ASSERT_CONTAINS(shell("%s", command).err, "every point is simulated here");
    shell(
        "printf 'threshold,walkers,steps,replicas,flux,flux_error,gain,gain_error\\n1,100,777,1,1,1,1,1\\n' "
        ">%s/data/dark/fig09_lattice.csv",
        out);
    const char *changes[] = {"", "--afresh", "--side 51", "--exit-weight 1", "--attract-up-to 0"};
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        cr_assert_eq(shell("%s %s", command, changes[i]).status, 0);
        cr_assert_eq(strstr(read_file(table), ",777,") != NULL, i == 0, "%s", changes[i]);
    }
}
