#include "papers/linz/tool/map_file.h"
#include "tests/support/support.h"

/* A grid of streets, 150 by 120 cells, and a sealed yard around the cell 8,8. */
static const char *town(void)
{
    Raster map = raster_new(150, 120);
    for (int i = 0; i < 8; i++) {
        raster_stroke(&map, 20 * i + 1, 0, 20 * i + 7, 120, 2 + i % 3);
        raster_stroke(&map, 0, 17 * i + 1, 150, 17 * i, 3);
    }
    raster_stroke(&map, 8, 8, 13, 8, 5);
    const char *path = scratch("a town's `map`.png");
    FILE *file = fopen(path, "wb");
    map_write_png(file, &map, &(Georeference){0});
    fclose(file);
    raster_free(&map);
    cr_assert_eq(setenv("TOWN", path, 1), 0);
    return "throng-city \"$TOWN\"";
}

static const char *const EXITS = "--exit 1,1 --exit 64,50 --exit 140,101";

static double last(const Csv *table, const char *column)
{
    return csv_number(table, table->count - 1, column);
}

Test(city, every_strategy_accounts_for_everybody_at_every_iteration)
{
    for (int strategy = 1; strategy <= 8; strategy++) {
        const Csv *table = printed_table(
            shell("%s %s --people 1500 --strategy %d --iterations 60 --close 1@20", town(), EXITS, strategy));
        cr_assert_eq(table->count, 62);
        for (size_t row = 1; row < table->count; row++)
            cr_assert_eq(csv_number(table, row, "inside") + csv_number(table, row, "exit_0") +
                             csv_number(table, row, "exit_1") + csv_number(table, row, "exit_2"),
                         1500);
        cr_assert_eq(last(table, "exit_1") > csv_number(table, 21, "exit_1"), strategy == 6);
    }
}

Test(city, stops_when_all_who_can_leave_have_left_and_says_who_cannot)
{
    const Outcome run = shell("%s %s --people 1000 --positions %s", town(), EXITS, scratch("left.csv"));
    const Csv *table = printed_table(run);
    cr_assert(last(table, "iteration") < 1000 && last(table, "inside") > 0);
    ASSERT_CONTAINS(run.err, format("%g of 1000 people cannot reach any exit", last(table, "inside")));
    const Csv *left = printed_table(shell("cat %s", scratch("left.csv")));
    cr_assert_eq(left->count - 1, last(table, "inside"));
    cr_assert(last(left, "column") < 17 && last(left, "row") < 12);
    cr_assert_eq(last(printed_table(shell("%s %s --people 1000 --connected-only", town(), EXITS)), "inside"),
                 0);
    const Outcome closed =
        shell("%s --exit 1,1 --people 900 --connected-only --close 0@25 --iterations 40", town());
    cr_assert_lt(last(printed_table(closed), "inside"), 900);
    ASSERT_CONTAINS(closed.err, format(" %g people cannot reach any exit that is still open",
                                       last(printed_table(closed), "inside")));
}

Test(city, reports_counterflow_that_has_locked)
{
    const Outcome run =
        shell("%s %s --people 4000 --strategy 2 --sector 20 --cost density --iterations 500", town(), EXITS);
    cr_assert_gt(last(printed_table(run), "inside"), 0);
    ASSERT_CONTAINS(run.err, "counterflow has locked");
    cr_assert_null(strstr(shell("%s %s --people 4000 --iterations 500", town(), EXITS).err, "counterflow"));
}

Test(city, bad_input_names_its_cause)
{
    const char *const cases[][2] = {
        {"--exit 150,3 --people 9", "exit 0 at 150,3 is off the map"},
        {"--exit -1,3 --people 9", "off the map"},
        {"--exit 1,1 --exit 30,8 --people 9", "exit 1 at 30,8 is in a wall; the nearest walkable cell is"},
        {"--exit 1,1 --people 18000", "more people than cells"},
        {"--exit 1,1 --exit 1,1 --people 9", "within earlier exits"},
        {"--exit 48.3,14.2 --people 9", "use --exit-at"},
        {"--exit-at 48.3,14.2 --people 9", "coordinate system"},
        {"--people 9 $(seq --format=--exit=1,%g 251)", "the limit is 250"},
        {"--people 9", "at least one --exit"},
        {"--people 9 --exits e.geojson", "an option of throng-map"},
        {"--exit 1,1 --people 9 --animation a.gif.png", "must end in .gif"},
        {"--exit 1,1 --people 9 --close 1@5", "an exit from 0 to 0"},
        {"--exit 1,1 --people 9 --strategy 4 --assisted 0.3", "--assisted goes with"},
        {"--exit 1,1 --people 9 --strategy 5 --sector 5", "more than a sector's side"},
        {"--exit 1,1 --people 9 --congestion \"$TOWN\"", "would replace the input"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(shell("%s %s", town(), cases[i][0]), cases[i][1]);
    assert_refused(shell("truncate -s 200 \"$TOWN\"; throng-city \"$TOWN\" --exit 1,1 --people 9"),
                   "cut short");
}

Test(city, draws_its_pictures_whatever_the_map_is_called)
{
    const Outcome run = shell(
        "%s %s --people 900 --iterations 30 --frame-every 10 --curves %s --congestion %s --animation %s",
        town(), EXITS, scratch("c.svg"), scratch("m.png"), scratch("a.gif"));
    cr_assert_eq(run.status, 0, "%s", run.err);
    ASSERT_CONTAINS(read_file(scratch("c.svg")), "a town's `map`.png");
    cr_assert(map_is_png(scratch("m.png")));
    cr_assert_str_eq(shell("head -c 6 %s", scratch("a.gif")).out, "GIF89a");
}

/* The table, everybody's last cell, and the messages. */
static const char *all_output(const char *launcher, int strategy)
{
    const Outcome run =
        shell("%s %s %s --people 2500 --strategy %d --close 1@30 --sector 20 --iterations 80 --replan 10 "
              "--positions %s && cat %s",
              launcher, town(), EXITS, strategy, scratch("p.csv"), scratch("p.csv"));
    cr_assert_eq(run.status, 0, "%s", run.err);
    return format("%s%s", run.out, run.err);
}

Test(ranks, one_two_and_three_give_the_same_bytes)
{
    const struct {
        int strategy, ranks;
    } cases[] = {{1, 3}, {3, 3}, {6, 2}, {8, 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_assert_str_eq(all_output(format("$THRONG_MPIRUN -n %d", cases[i].ranks), cases[i].strategy),
                         all_output("", cases[i].strategy));
}

Test(ranks, twenty_five_give_the_same_bytes)
{
    cr_assert_str_eq(all_output("$THRONG_MPIRUN -n 25", 8), all_output("", 8));
}

Test(ranks, tcp_on_loopback_gives_the_same_bytes)
{
    const char *tcp = "OMPI_MCA_btl=tcp,self OMPI_MCA_btl_tcp_if_include=lo OMPI_MCA_oob_tcp_if_include=lo";
    cr_assert_str_eq(all_output(format("%s $THRONG_MPIRUN -n 3", tcp), 7), all_output("", 7));
}

Test(ranks, every_vector_path_gives_the_same_bytes_and_another_seed_does_not)
{
    cr_assert_str_eq(all_output("THRONG_VECTOR=portable", 5), all_output("", 5));
    cr_assert_str_eq(all_output("THRONG_VECTOR=avx2", 5), all_output("", 5));
    cr_assert_str_neq(shell("%s %s --people 500 --seed 2", town(), EXITS).out,
                      shell("%s %s --people 500", town(), EXITS).out);
}

/* The second rank runs `command` before the tool, in a run that would never end. */
static Outcome with_second_rank(const char *command)
{
    const char *script = scratch_file(
        "rank.sh", format("[ \"$OMPI_COMM_WORLD_RANK\" = 1 ] && %s\n"
                          "exec %s --exit 1,1 --close 0@1 --people 500 --iterations 1e9 --every 1e9\n",
                          command, town()));
    return shell("timeout 100 $THRONG_MPIRUN -n 3 sh %s", script);
}

Test(ranks, one_that_cannot_read_the_map_ends_the_job)
{
    setenv("OMPI_MCA_odls_base_sigkill_timeout", "0", true); /* or the launcher waits for seconds */
    const Outcome run = with_second_rank("TOWN=$TOWN.absent");
    cr_assert_eq(run.status, 2);
    ASSERT_CONTAINS(run.err, "absent: cannot open it");
}

Test(ranks, one_that_is_killed_ends_the_job_with_a_message)
{
    const Outcome run = with_second_rank("{ (sleep 0.5; kill -KILL $$) & }");
    cr_assert(run.status != 0 && run.status != 124, "status %d", run.status);
    cr_assert_str_not_empty(run.err);
}

Test(city, a_closed_or_full_standard_output_fails_both_tools)
{
    const char *const commands[] = {
        format("throng-map data/inputs/linz/village.osm --output %s", scratch("village.png")),
        "throng-map --help", format("%s --exit 1,1 --people 10 --iterations 3", town()),
        "throng-city --help"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        cr_assert_eq(shell("%s >/dev/full", commands[i]).status, 1, "%s", commands[i]);
        cr_assert_eq(shell("%s >&-", commands[i]).status, 1, "%s", commands[i]);
    }
}
