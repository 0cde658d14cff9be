#include "tests/support/support.h"

#include <stdio.h>

/* The checkpoint at the end holds every particle, so it shows more than the table does. */
static const char *last_state(int ranks, const char *options)
{
    const char *file = scratch("end");
    const Outcome outcome =
        shell("rm -f '%s'; %s throng-flock vicsek --replicas 1 %s --checkpoint '%s' && cksum <'%s'", file,
              ranks > 1 ? format("$THRONG_MPIRUN -n %d", ranks) : "", options, file, file);
    cr_assert_eq(outcome.status, 0, "%s", outcome.err);
    cr_assert_null(strstr(outcome.err, "alone"), "%s", outcome.err);
    return outcome.out;
}

Test(long_runs, one_flock_has_the_same_bytes_on_any_number_of_ranks)
{
    const char *banded =
        "--particles 10007 --side 70 --speed 0.5 --noise 0.5 --noise-kind vectorial --steps 100";
    const char *alone = last_state(1, banded);
    for (const int *ranks = (const int[]){2, 3, 4, 7, 0}; *ranks; ranks++)
        cr_assert_str_eq(last_state(*ranks, banded), alone, "on %d ranks", *ranks);
}

/* Particles that jump over whole strips; and the thinnest strips, some of which a cluster leaves empty. */
Test(long_runs, so_have_fast_particles_and_thin_strips)
{
    const char *fast = "--particles 10000 --side 40 --speed 19 --move old --steps 30",
               *thin = "--particles 10000 --side 10.1 --speed 0.3 --noise 0.1 --steps 60";
    cr_assert_str_eq(last_state(4, fast), last_state(1, fast));
    cr_assert_str_eq(last_state(5, thin), last_state(1, thin));
}

Test(long_runs, a_run_that_cannot_be_shared_says_so)
{
    const Outcome outcome =
        shell("$THRONG_MPIRUN -n 2 throng-flock vicsek --particles 10000 --side 50 --steps 4 "
              "--replicas 1 --engine double");
    cr_assert_eq(printed_table(outcome)->count, 2);
    ASSERT_CONTAINS(outcome.err, "one rank makes this run alone");
}

Test(long_runs, a_broken_run_gives_the_table_and_the_series_of_an_unbroken_one)
{
    const char *series = scratch("series.csv"),
               *lone = format("throng-flock vicsek --particles 3000 --side 30 --steps 9000 --burn-in 3 "
                              "--replicas 1 --series '%s'",
                              series);
    const char *table = shell("%s", lone).out, *rows = read_file(series);
    cr_assert_eq(remove(series), 0);
    cr_assert_str_eq(interrupted(lone, "KILL 3 TERM", 1).out, table);
    cr_assert_str_eq(read_file(series), rows);
}

Test(long_runs, a_checkpoint_keeps_the_plot_against_time)
{
    const char *plot = scratch("order.svg"),
               *run = format("throng-flock vicsek --steps 90 --replicas 1 --checkpoint '%s' --plot '%s'",
                             scratch("run"), plot);
    printed_table(shell("%s", run));
    const char *first = read_file(plot);
    cr_assert_eq(remove(plot), 0);
    ASSERT_CONTAINS(shell("%s", run).err, "going on");
    cr_assert_str_eq(read_file(plot), first);
}

Test(long_runs, a_broken_sweep_gives_the_table_of_an_unbroken_one)
{
    const char *sweep =
        "throng-flock keratocytes --steps 2000 --burn-in 2 --every 5 --replicas 2 --sweep density=0.1,0.5";
    cr_assert_str_eq(interrupted(sweep, "TERM KILL KILL", 3).out, shell("%s", sweep).out);
}

Test(long_runs, a_finished_checkpoint_gives_a_picture_but_no_film)
{
    const char *run = format("throng-flock vicsek --steps 9 --replicas 1 --checkpoint '%s'", scratch("run"));
    const char *table = shell("%s", run).out;
    cr_assert_str_eq(shell("%s --animation '%s'", run, scratch("end.svg")).out, table);
    ASSERT_CONTAINS(read_file(scratch("end.svg")), "<svg");
    assert_refused(shell("%s --animation '%s'", run, scratch("all.GIF")), "does not hold earlier frames");
}
