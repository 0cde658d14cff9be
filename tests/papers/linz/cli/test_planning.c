#include "tests/support/support.h"

#include <stdio.h>

/* A Moving AI grid with a cell wherever `walkable` says so. */
static const char *grid(const char *name, int width, int height, bool (*walkable)(int x, int y))
{
    FILE *file = fopen(scratch(name), "w");
    fprintf(file, "type octile\nheight %d\nwidth %d\nmap\n", height, width);
    for (int y = 0; y < height; y++)
        for (int x = 0; x <= width; x++)
            fputc(x == width ? '\n' : walkable(x, y) ? '.' : '@', file);
    fclose(file);
    return format("throng-city %s", scratch(name));
}

static bool open_street(int x, int y)
{
    return x < 400 && y >= 0;
}

static bool blocks(int x, int y)
{
    return x % 12 < 3 || y % 10 < 2;
}

static bool fork_of_two_lanes(int x, int y)
{
    return y == 100 || x + y == 100 || x + y == 101;
}

static bool beside_a_diagonal_wall(int x, int y)
{
    return x + y != 19;
}

static const char *town(void)
{
    return format("%s --exit 1,1 --exit 49,31 --exit 85,61", grid("town.map", 90, 70, blocks));
}

static const Csv *summary_of(const char *command)
{
    return printed_table(
        shell("%s --summary %s >/dev/null && cat %s", command, scratch("s.csv"), scratch("s.csv")));
}

Test(planning_tool, two_exits_share_a_street_evenly)
{
    const Csv *summary =
        summary_of(format("%s --rules planning --exit 0,2 --exit 399,2 --people 200 --runs 40",
                          grid("street.map", 400, 5, open_street)));
    ASSERT_WITHIN_ERRORS(csv_number(summary, 1, "exit_0"), 100, 6.7 / sqrt(40), 4);
    ASSERT_RELATIVE(csv_number(summary, 1, "exit_0_sd"), 6.7, 0.4);
    ASSERT_RELATIVE(csv_number(summary, 1, "t90_seconds"), 0.9 * 198 * 1.25 / 1.34, 0.03);
    cr_assert(csv_number(summary, 1, "inside") == 0 && csv_number(summary, 1, "runs") == 40);
}

Test(planning_tool, neither_a_column_of_wall_nor_the_sectors_matter)
{
    const char *options = "--rules planning --exit 299,20,15 --people 1000";
    const Outcome narrow = shell("%s %s", grid("a.map", 1000, 40, open_street), options);
    cr_assert_gt(printed_table(narrow)->count, 100);
    cr_assert_str_eq(shell("%s %s", grid("b.map", 1001, 40, open_street), options).out, narrow.out);
    cr_assert_str_eq(shell("throng-city %s %s --sector 7", scratch("a.map"), options).out, narrow.out);
}

Test(planning_tool, the_nearest_exit_is_nearest_in_metres)
{
    const Outcome run =
        shell("%s --rules planning --exit 130,100,1 --exit 100,0,1 --people 331 --until 0 "
              "--positions %s && cat %s",
              grid("fork.map", 131, 101, fork_of_two_lanes), scratch("p.csv"), scratch("p.csv"));
    ASSERT_CONTAINS(run.out, ",0,100,0,0\n");
    ASSERT_CONTAINS(run.out, ",20,80,0,1\n");
}

Test(planning_tool, says_how_many_stay_inside_and_why)
{
    const char *wall = grid("wall.map", 20, 20, beside_a_diagonal_wall);
    const Outcome run = shell("%s --rules planning --exit 0,0 --people 380", wall);
    ASSERT_CONTAINS(run.err, "190 of 380 people cannot reach any exit");
    ASSERT_CONTAINS(run.err,
                    "190 cells are cut off because their only way to an exit passes between two corners");
    cr_assert(isnan(csv_number(summary_of(format("%s --rules planning --exit 0,0 --people 380", wall)), 1,
                               "t90_seconds")));

    const char *early =
        format("%s --rules planning --people 1000 --reaction 'uniform(0,100)' --until 50", town());
    const Csv *summary = summary_of(early);
    const double indoors = csv_number(summary, 1, "indoors"), walking = csv_number(summary, 1, "on_the_way");
    ASSERT_WITHIN_ERRORS(indoors, 500, 16, 4);
    cr_assert_eq(indoors + walking, csv_number(summary, 1, "inside"));
    ASSERT_CONTAINS(shell("%s", early).err,
                    format("%g are on their way, and %g have not set off", walking, indoors));

    summary =
        summary_of(format("%s --rules planning --people 1000 --close 0@9 --close 1@9 --close 2@12", town()));
    cr_assert(csv_number(summary, 1, "shut_in") > 700);
    cr_assert_eq(csv_number(summary, 1, "shut_in"), csv_number(summary, 1, "inside"));
}

Test(planning_tool, the_paper_s_rules_have_a_summary_and_a_warning_too)
{
    const Outcome run = shell("%s --people 500 --iterations 10", town());
    ASSERT_CONTAINS(
        run.err, format("%g of 500 people are still inside", csv_number(printed_table(run), 11, "inside")));
    const Csv *table = printed_table(shell("%s --people 500", town()));
    const size_t t90 = (size_t)csv_number(summary_of(format("%s --people 500", town())), 1, "t90_seconds");
    ASSERT_CONTAINS(shell("%s --people 500", town()).err, format("90%% after %zu iterations", t90));
    cr_assert(csv_number(table, t90 + 1, "inside") <= 50 && csv_number(table, t90, "inside") > 50);
    cr_assert_gt(csv_number(summary_of(format("%s --people 500 --replicas 4", town())), 1, "exit_0_sd"), 0);
}

Test(planning_tool, bad_input_names_its_cause)
{
    const char *const cases[][2] = {
        {"--rules planning", "--people is missing"},
        {"--people 9 --reaction 60", "--reaction goes with --rules planning"},
        {"--people 9 --rules planning --reaction 'gamma(3)'", "uniform(LEAST,MOST)"},
        {"--people 9 --rules planning --reaction 'uniform(9,3)'", "the earlier time comes first"},
        {"--people 9 --runs 3", "--summary"},
        {"--people 9 --checkpoint c --animation a.gif", "cannot go with --checkpoint"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(shell("%s %s", town(), cases[i][0]), cases[i][1]);
    ASSERT_CONTAINS(shell("%s --people 9 --rules planning --cell 0.5", town()).err, "cells of 1.25 to 5 m");
}

/* The mebibytes that a refusal says are needed: some tens of thousands. */
static double needed(const char *launcher, const char *options)
{
    const Outcome run = shell("ulimit -v 8000000; OMPI_MCA_odls_base_sigkill_timeout=0 %s %s --strategy 2 "
                              "$(seq --format=--exit=%%g,1,1 250) %s",
                              launcher, grid("long.map", 65535, 2, open_street), options);
    assert_refused(run, "out of memory: the run needs about ");
    if (strstr(run.err, "ulimit allows"))
        cr_skip_test("this machine has the memory");
    return strtod(strstr(run.err, "needs about ") + strlen("needs about "), NULL);
}

Test(planning_tool, ranks_on_one_machine_share_its_memory)
{
    const char *both = "$THRONG_MPIRUN -n 2", *paper = "--people 9 --sector 2000";
    ASSERT_RELATIVE(needed(both, paper), needed("", paper), 0.01);
    const char *planning = format("--rules planning --people 1e9 --runs 2 --summary %s", scratch("s.csv"));
    ASSERT_RELATIVE(needed(both, planning), 2 * needed("", planning), 0.01);
    cr_assert_neq(shell("ls %s*", scratch("s.csv")).status, 0);
}

Test(planning_tool, a_limit_on_memory_is_named_with_what_would_help)
{
    assert_refused(shell("ulimit -v 1000000; %s --rules planning --people 3e7", town()),
                   "use larger cells, fewer people");
}

static const char *files(void)
{
    return format("--summary %s --positions %s --plot %s --congestion %s", scratch("s.csv"), scratch("p.csv"),
                  scratch("c.svg"), scratch("m.png"));
}

/* All that a run printed and wrote. It removes the files. */
static const char *results(Outcome run)
{
    cr_assert_eq(run.status, 0, "%s", run.err);
    const Outcome sums =
        shell("cd %s && cksum s.csv p.csv c.svg m.png && rm s.csv p.csv c.svg m.png", scratch(""));
    cr_assert_eq(sums.status, 0, "%s", sums.err);
    return format("%s%s", run.out, sums.out);
}

Test(planning_tool, any_number_of_ranks_gives_the_same_bytes)
{
    const char *command =
        format("%s --rules planning --people 3000 --strategy 8 --close 1@30 --until 150 --runs 4 %s", town(),
               files());
    cr_assert_str_eq(results(shell("$THRONG_MPIRUN -n 3 %s", command)), results(shell("%s", command)));
}

static void assert_goes_on_to_the_same_bytes(const char *options, const char *stops, int last_ranks)
{
    const char *command = format("%s --close 1@20 --replan 5 %s %s", town(), options, files());
    const char *unbroken = results(shell("%s", command));
    cr_assert_str_eq(results(interrupted(command, stops, last_ranks)), unbroken);
    const char *again = format("%s --checkpoint %s", command, scratch("run.checkpoint"));
    cr_assert_str_eq(results(shell("%s", again)), unbroken);
}

Test(city_checkpoint, the_paper_s_rules_go_on_after_any_stop_on_any_ranks)
{
    assert_goes_on_to_the_same_bytes(
        "--people 1500 --strategy 8 --sector 20 --iterations 1500 --close 0@60 --close 2@900", "KILL 3 TERM",
        2);
}

Test(city_checkpoint, so_do_the_planning_rules)
{
    assert_goes_on_to_the_same_bytes(
        "--rules planning --people 6000 --strategy 8 --exit-size 1 --reaction 'rayleigh(20)' --until 1500",
        "KILL 2 TERM", 1);
}

Test(city_checkpoint, and_several_runs_of_them)
{
    assert_goes_on_to_the_same_bytes("--rules planning --people 300 --runs 40", "TERM 3 KILL", 2);
}

Test(city_checkpoint, other_options_another_map_and_damage_are_refused_under_both_rules)
{
    const char *const rules[] = {"paper", "planning"}, *file = scratch("run");
    for (int i = 0; i < 2; i++) {
        const char *command =
            format("%s --rules %s --people 99 --close 1@5 --checkpoint %s", town(), rules[i], file);
        const Outcome first = shell("rm -f %s; %s --iterations 9", file, command);
        command = format("%s --until 9", command);
        cr_assert_eq(printed_table(first)->count, 11);
        cr_assert_str_eq(shell("%s", command).out, first.out);
        assert_refused(shell("%s --seed 2", command), "'--seed 1' where this run has '--seed 2'");
        assert_refused(shell("%s --until 10", command), "'--iterations 9' where");
        assert_refused(shell("%s --close 2@7", command), "--close");
        assert_refused(shell("%s --rules %s", command, rules[!i]), "--rules");
        assert_refused(shell("sed -i '$s/@/./' %s; %s", scratch("town.map"), command),
                       "a map with the checksum");
        assert_refused(shell("truncate -s -9 %s; %s", file, command), "damaged or cut short");
    }
}

/* The village, with 900 people in its north-west, a gate 2 m wide there, and an area of safety in the
 * south-east. */
static const char *village(void)
{
    const char *exits = scratch_file(
        "exits.geojson",
        "{\"type\": \"FeatureCollection\", \"features\": ["
        "{\"type\": \"Feature\", \"properties\": {\"name\": \"Gate\", \"width\": 2},"
        " \"geometry\": {\"type\": \"Point\", \"coordinates\": [14.0, 48.002]}},"
        "{\"type\": \"Feature\", \"properties\": {}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\":"
        " [[[14.0037, 47.999], [14.005, 47.999], [14.005, 48.0002], [14.0037, 48.0002], [14.0037, "
        "47.999]]]}}]}");
    const char *people =
        scratch_file("people.geojson", "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": "
                                       "\"Feature\", \"properties\": {\"population\": 900},"
                                       " \"geometry\": {\"type\": \"Polygon\", \"coordinates\":"
                                       " [[[13.999, 48.0013], [14.0003, 48.0013], [14.0003, 48.0018], "
                                       "[13.999, 48.0018], [13.999, 48.0013]]]}}]}");
    const Outcome made =
        shell("throng-map data/inputs/linz/village.osm --exits %s --population %s --output %s", exits, people,
              scratch("village.png"));
    cr_assert_eq(made.status, 0, "%s", made.err);
    return format("throng-city %s --rules planning", scratch("village.png"));
}

Test(planning_tool, people_start_at_home_and_leave_by_the_map_s_exits)
{
    const char *command = village();
    const Csv *summary = summary_of(command);
    cr_assert(csv_number(summary, 1, "people") == 900 && csv_number(summary, 1, "exit_0") == 900);
    ASSERT_RELATIVE(csv_number(summary, 1, "last_seconds"), 900 / (1.3 * 2), 0.1);
    summary = summary_of(format("%s --people 90 --close 0@1 --exit-at 48.0,14.0 --close 2@1", command));
    cr_assert(csv_number(summary, 1, "exit_1") == 90 && csv_number(summary, 1, "exit_2") == 0);
}

static double layer_at(const char *layer, const char *longitude_and_latitude)
{
    const Outcome found = shell("gdallocationinfo -valonly -wgs84 %s/%s.tif %s", scratch("layers"), layer,
                                longitude_and_latitude);
    cr_assert(found.status == 0 && *found.out, "%s", found.err);
    return strtod(found.out, NULL);
}

Test(planning_tool, gdal_finds_the_layers_in_their_place)
{
    printed_table(shell("%s --layers %s", village(), scratch("layers")));
    cr_assert(layer_at("catchment", "14.001 48.002") == 0 && layer_at("catchment", "14.003 48.0") == 1);
    cr_assert_eq(layer_at("time_to_safety", "14.004 48.0"), 0);
    ASSERT_RELATIVE(layer_at("time_to_safety", "14.002 48.0"), 0.0017 * 74625 / 1.34, 0.03);
    cr_assert_gt(layer_at("time_to_safety", "14.0 48.0014"), 200);
    cr_assert_lt(layer_at("time_to_safety", "14.001 48.0005"), 0, "a field has a value");
    cr_assert(layer_at("congestion", "14.0 48.00197") > 200 && layer_at("congestion", "14.002 48.0") == 0);
    ASSERT_CONTAINS(
        shell("ogrinfo -al -spat 13.9999 48.0019 14.0001 48.0021 %s/exits.geojson", scratch("layers")).out,
        "Gate");
}

Test(planning_tool, an_esri_grid_gives_its_place_and_the_size_of_its_cells)
{
    const char *map =
        scratch_file("lane.asc", "ncols 6\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 2\n"
                                 "1 1 1 1 1 1\n0 0 0 0 0 0\n");
    printed_table(
        shell("throng-city %s --rules planning --exit 0,0,1 --people 0 --layers %s", map, scratch("layers")));
    const Outcome found =
        shell("gdallocationinfo -valonly -geoloc %s/time_to_safety.tif 1011 2003", scratch("layers"));
    ASSERT_RELATIVE(strtod(found.out, NULL), 10 / 1.34, 1e-4);
}
