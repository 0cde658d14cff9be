#include "tests/support/support.h"

#define SQUARE "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"
#define CORRIDOR "POLYGON ((0 0, 20 0, 20 2, 0 2, 0 0))"
#define DOOR "--exit 'LINESTRING (10 4, 10 6)' "
#define SCHOOL "data/inputs/pedestrians/school.geojson --model speed"

static const char *const MODELS[] = {"force", "speed"};

static Outcome evacuate(const char *plan, const char *options)
{
    return shell("throng-escape %s %s", scratch_file("plan", plan), options);
}

/* Asserts that every run empties the plan. */
static double mean_of(const char *column, Outcome outcome)
{
    const Csv *table = printed_table(outcome);
    double sum = 0;
    for (size_t row = 1; row < table->count; row++) {
        cr_assert_eq(csv_number(table, row, "left") + csv_number(table, row, "wall_crossings"), 0, "%s",
                     outcome.err);
        sum += csv_number(table, row, column);
    }
    return sum / (double)(table->count - 1);
}

Test(scenario, nobody_sticks_at_the_post_of_a_passage_or_on_a_finish_line)
{
    for (int i = 0; i < 2; i++) {
        cr_assert_eq(
            mean_of("escaped",
                    evacuate("POLYGON ((0 0, 8 0, 8 3, 9.3 3, 9.3 4, 8 4, 8 7, 0 7, 0 0))",
                             format("--exit 'LINESTRING (9.3 3, 9.3 4)' --people 20 --runs 10 --model %s",
                                    MODELS[i]))),
            20);
        const char *const open[] = {"LINESTRING (9 4.5, 9 5.5)", "LINESTRING (5 4.5, 5 5.5)",
                                    "POLYGON ((4 4, 5 4, 5 5, 4 5, 4 4))"};
        for (size_t n = 0; n < COUNT_OF(open); n++)
            cr_assert_eq(mean_of("escaped", evacuate(SQUARE, format("--exit '%s' --people 60 --model %s",
                                                                    open[n], MODELS[i]))),
                         60);
        for (int gap = 1; gap <= 5; gap += 4)
            ASSERT_RELATIVE(mean_of("leaving_time",
                                    evacuate(CORRIDOR, format("--exit 'LINESTRING (%g 0, %g 2)' --start "
                                                              "'POLYGON ((0 0, 15 0, 15 2, 0 2, 0 0))' "
                                                              "--people 40 --runs 2 --model %s",
                                                              20 - gap / 10.0, 20 - gap / 10.0, MODELS[i]))),
                            18, 0.15);
    }
}

Test(scenario, an_ordinary_door_needs_the_speed_model_and_the_stall_says_so)
{
    const char *const door = "--exit 'LINESTRING (10 4.6, 10 5.4)' --people 40";
    ASSERT_CONTAINS(evacuate(SQUARE, door).err, "--model speed");
    ASSERT_RELATIVE(mean_of("flow", evacuate(SQUARE, format("%s --model speed --runs 3", door))), 1.5, 0.15);
    ASSERT_CONTAINS(evacuate(SQUARE, format("%s --model speed --mass 70", door)).err, "--mass has no effect");
}

Test(scenario, narrow_rows_are_filled_or_reported)
{
    const char *const seats =
        "POLYGON ((0 0, 1.5 0, 1.5 0.5, 9 0.5, 9 1, 1.5 1, 1.5 1.4, 9 1.4, 9 1.9, 1.5 1.9, 1.5 3, 0 3, 0 0))";
    ASSERT_CONTAINS(evacuate(seats, "--exit 'LINESTRING (0 0, 1.5 0)' --people 3").err,
                    "nobody starts on 7 square metres");
    const Outcome filled = evacuate(seats, "--exit 'LINESTRING (0 0, 1.5 0)' --people 20 --model speed "
                                           "--start 'POLYGON ((2 0, 9 0, 9 3, 2 3, 2 0))'");
    cr_assert_eq(mean_of("escaped", filled), 20);
    cr_assert_str_empty(filled.err);
}

Test(scenario, obstacles_may_touch_and_parts_may_be_empty)
{
    const char *const notched = "POLYGON ((0 0, 5 0, 5 7, 5.2 7, 5.2 0, 10 0, 10 10, 0 10, 0 0))";
    const char *const options = DOOR "--people 20 --model speed";
    const double time = mean_of("leaving_time", evacuate(notched, options));
    const char *const holes[] = {"(5 0, 5.2 0, 5.2 7, 5 7, 5 0)",
                                 "(5 -1, 5.2 -1, 5.2 4, 5 4, 5 -1), EMPTY, (5 3, 5.2 3, 5.2 7, 5 7, 5 3)"};
    for (size_t i = 0; i < COUNT_OF(holes); i++)
        ASSERT_RELATIVE(
            mean_of("leaving_time",
                    evacuate(format("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), %s)", holes[i]), options)),
            time, 0.02);
    ASSERT_RELATIVE(
        mean_of("leaving_time",
                evacuate(SQUARE, format("%s --obstacle 'POLYGON ((5 0, 5.2 0, 5.2 7, 5 7, 5 0))'", options))),
        time, 0.02);
    const Outcome skipped =
        evacuate(format("POLYGON EMPTY\nGEOMETRYCOLLECTION (%s, MULTIPOLYGON EMPTY)", notched), options);
    cr_assert_eq(mean_of("leaving_time", skipped), time);
    ASSERT_CONTAINS(skipped.err, "2 empty parts");
    assert_refused(evacuate("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (11 0, 12 0, 12 1, 11 0))", options),
                   "hole 1 lies outside");
    assert_refused(evacuate("CURVEPOLYGON (CIRCULARSTRING (0 5, 10 5, 0 5))", options), "curved");
    assert_refused(
        evacuate(SQUARE, "--people 2 --exit 'GEOMETRYCOLLECTION (CircularString (0 5, 1 6, 2 5))'"),
        "curved");
}

/* Walls that end on a slanting outline leave slivers, and slanting posts cut the map's cells in every way. */
Test(scenario, a_plan_empties_at_any_angle_and_far_from_the_origin)
{
    static const double points[][2] = {{0, 0},   {8, 0}, {8, 4}, {0, 4},   {4, 0},    {4, 1.7},
                                       {4, 2.3}, {4, 4}, {0, 1}, {0, 1.5}, {7.98, 2}, {7.98, 2.7}};
    for (int turn = 0; turn < 20; turn++) {
        const char *p[COUNT_OF(points)];
        const double c = cos(0.31 * turn), s = sin(0.31 * turn);
        for (size_t i = 0; i < COUNT_OF(points); i++)
            p[i] = format("%.17g %.17g", 5e5 + c * points[i][0] - s * points[i][1],
                          5e6 + s * points[i][0] + c * points[i][1]);
        const Outcome outcome =
            evacuate(format("POLYGON ((%s, %s, %s, %s, %s))", p[0], p[1], p[2], p[3], p[0]),
                     format("--obstacle 'MULTILINESTRING ((%s, %s), (%s, %s))' --exit 'LINESTRING (%s, %s)' "
                            "--exit 'LINESTRING (%s, %s)' "
                            "--model speed --group 'people=10; exit=0' --group 'people=10; exit=1'",
                            p[4], p[5], p[6], p[7], p[8], p[9], p[10], p[11]));
        cr_assert_eq(mean_of("exit_0", outcome), 10, "turn %d: %s", turn, outcome.err);
        ASSERT_CONTAINS(outcome.err, "exit 1 lies 0.02 m from the wall");
        cr_assert_str_eq(strchr(outcome.err, '\n'), "\n", "turn %d has a second warning", turn);
    }
}

Test(scenario, a_thin_plan_may_span_kilometres)
{
    for (int i = 0; i < 2; i++)
        ASSERT_RELATIVE(
            mean_of("leaving_time",
                    evacuate("POLYGON ((0 0, 2000 0, 2000 2000, 1998 2000, 1998 2, 0 2, 0 0))",
                             format("--exit 'LINESTRING (1998 2000, 2000 2000)' --people 1 --model %s "
                                    "--start 'POLYGON ((1000 0, 1001 0, 1001 2, 1000 2, 1000 0))'",
                                    MODELS[i]))),
            2996 / 1.34, 0.002);
}

Test(scenario, groups_have_their_own_place_speed_reaction_and_exit_and_zones_slow_them)
{
    const char *const exits = "--exit 'LINESTRING (0 0, 0 2)' --exit 'LINESTRING (20 0, 20 2)'";
    const char *const group = "--group 'people=1; speed=2; reaction=70; exit=1; area=POLYGON ((1.9 0.9, 2.1 "
                              "0.9, 2.1 1.1, 1.9 1.1, 1.9 0.9))'";
    for (int i = 0; i < 2; i++) {
        const Outcome outcome = evacuate(
            CORRIDOR,
            format("%s %s --model %s --zone 'factor=0,25; area=POLYGON ((8 0, 12 0, 12 2, 8 2, 8 0))'", exits,
                   group, MODELS[i]));
        cr_assert_eq(mean_of("exit_1", outcome), 1);
        ASSERT_ABSOLUTE(mean_of("leaving_time", outcome), 70 + 14 / 2.0 + 4 / 0.5, 1);
    }
    cr_assert_eq(mean_of("escaped",
                         evacuate(CORRIDOR, format("%s --model speed --people 5 --group density=6", exits))),
                 245);
    const char *const refused[][2] = {{"--group 'peple=3'", "'peple' is not understood"},
                                      {"--group 'people=2.5'", "whole number"},
                                      {"--group 'people=2; exit=2'", "from 0 to 1"},
                                      {"--group 'speed=1'", "no number of people"},
                                      {"--people 2 --speed 'normal(1.3)'", "normal(MEAN, SD)"},
                                      {"--people 2 --speed 1,2", "ambiguous"},
                                      {"--people 2 --reaction 'uniform(9, 1)'", "--reaction"},
                                      {"--people 2 --model speed --speed 5", "from 0.01 to 4"},
                                      {"--people 2 --zone 'factor=0.5'", "needs an area"},
                                      {"--people 2 --zone 'area=" SQUARE "'", "needs a factor"},
                                      {"", "nobody to evacuate"}};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_refused(evacuate(CORRIDOR, format("%s %s", exits, refused[i][0])), refused[i][1]);
}

Test(scenario, a_queue_sends_people_to_the_further_exit)
{
    const char *const options =
        "--exit 'LINESTRING (4 10, 4.8 10)' --exit 'LINESTRING (10 1, 10 1.8)' --people 100 --model speed "
        "--start 'POLYGON ((0 5, 6 5, 6 10, 0 10, 0 5))'";
    cr_assert_eq(mean_of("exit_1", evacuate(SQUARE, format("%s --route shortest", options))), 0);
    cr_assert_gt(mean_of("exit_1", evacuate(SQUARE, options)), 20);
}

#define FEATURE(properties, type, coordinates)                                                   \
    "{\"type\": \"Feature\", \"properties\": {" properties "}, \"geometry\": {\"type\": \"" type \
    "\", \"coordinates\": " coordinates "}}"
#define RING "[[[0, 0], [10, 0], [10, 10], [0, 10], [0, 0]]]"
#define COLLECTION(features) "{\"type\": \"FeatureCollection\", \"features\": [" features "]}"
#define FLOOR_AND_EXIT                              \
    FEATURE("\"kind\": \"floor\"", "Polygon", RING) \
    "," FEATURE("\"kind\": \"exit\"", "LineString", "[[10, 4], [10, 6]]")

Test(scenario, geojson_reads_as_wkt_does_however_it_is_saved)
{
    const char *const options = "--people 10 --model speed",
                      *clean = evacuate(SQUARE, format(DOOR "%s", options)).out;
    ASSERT_CONTAINS(clean, "\n1,10,");
    const char *const forms[] = {
        COLLECTION(FLOOR_AND_EXIT),
        "\xEF\xBB\xBF" COLLECTION(
            FEATURE("\"Kind\": \" Floor\", \"people\": null, \"fid\": 1", "MultiPolygon",
                    "[" RING "]") ",\r\n" FEATURE("\"type\": \"door\", \"Layer\": \"Exits\"",
                                                  "MultiLineString", "[[[10, 4, 3.5], [10, 6, 3.5]]]")),
        FEATURE("\"kind\": \"floor\"", "Polygon", RING) "\n" FEATURE("\"kind\": \"exit\"", "LineString",
                                                                     "[[10, 4], [10, 6]]")};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        cr_assert_str_eq(evacuate(forms[i], options).out, clean, "%s", forms[i]);
    cr_assert_str_eq(
        evacuate("{\"type\": \"Polygon\", \"coordinates\": " RING "}", format(DOOR "%s", options)).out,
        clean);
    const Outcome left_out = evacuate(
        COLLECTION(FLOOR_AND_EXIT "," FEATURE("\"kind\": \"tree\"", "Point",
                                              "[1, 1]") ","
                                                        "{\"type\": \"Feature\", \"properties\": {\"kind\": "
                                                        "\"obstacle\"}, \"geometry\": null}"),
        options);
    cr_assert_str_eq(left_out.out, clean);
    ASSERT_CONTAINS(left_out.err, "feature 3, whose kind is 'tree'");
    ASSERT_CONTAINS(left_out.err, "1 empty part");
    assert_refused(evacuate("{\"type\":\n \"Feature\",,}", options), "plan:2: this is not valid JSON");
    assert_refused(evacuate("{\"rooms\": []}", options), "not GeoJSON");
    assert_refused(evacuate(FEATURE("", "Polygon", "[[[0, 0], [1]]]"), options), "feature 1");
    assert_refused(
        evacuate(FEATURE("", "Polygon", "[[[14.28, 48.3], [14.281, 48.3], [14.28, 48.301], [14.28, 48.3]]]"),
                 options),
        "look like degrees");
}

Test(scenario, likely_slips_are_named)
{
    const char *const options = "--people 5 --model speed";
    ASSERT_CONTAINS(evacuate(SQUARE, format("%s --exit 'LINESTRING (9.95 4, 9.95 5)'", options)).err,
                    "0.05 m from the wall");
    cr_assert_str_empty(evacuate(CORRIDOR, format("%s --exit 'LINESTRING (19.9 0, 19.9 2)'", options)).err);
    const Outcome misnamed = evacuate(
        COLLECTION(FLOOR_AND_EXIT "," FEATURE(
            "\"kind\": \"start\", \"fid\": 3, \"velocity\": 0.5, \"note\": \"hall\"", "Polygon", RING)),
        options);
    ASSERT_CONTAINS(misnamed.err, "start areas: 'velocity'.");
    assert_refused(evacuate(COLLECTION(FEATURE("\"kind\": \"floor\"", "Polygon", RING) "," FEATURE(
                                "\"kind\": \"door\"", "LineString", "[[10, 4], [10, 6]]")),
                            options),
                   "whose kind is 'door'");
    assert_refused(evacuate("POLYGON ((0 0, 20000 0, 20000 900, 0 900, 0 0))", DOOR "--people 5"),
                   "250000 square metres");
    assert_refused(evacuate("POLYGON ((0 0, 9 0, 9 9, 0 9))", DOOR "--people 5"), "first point at its end");
    assert_refused(evacuate("  0\nSECTION\n  2\nENTITIES\n", DOOR "--people 5"), "must be WKT or GeoJSON");
}

Test(scenario, the_curve_summary_and_map_agree_with_the_rows)
{
    const char *const command =
        format("throng-escape " SCHOOL " --runs 3 --summary %s --curve %s --crowding %s --plot %s",
               scratch("summary.csv"), scratch("curve.csv"), scratch("map.csv"), scratch("plot.svg"));
    const Outcome outcome = shell("%s", command);
    const double half = mean_of("t50", outcome);
    cr_assert(half < mean_of("t90", outcome) && mean_of("t95", outcome) < mean_of("leaving_time", outcome));
    ASSERT_RELATIVE(csv_number(printed_table(shell("cat %s", scratch("summary.csv"))), 1, "mean"), half,
                    1e-8);
    const Csv *curve = printed_table(shell("cat %s", scratch("curve.csv")));
    const size_t row = (size_t)lround(half) + 1;
    ASSERT_ABSOLUTE(csv_number(curve, row, "escaped"), 102, 4);
    cr_assert(csv_number(curve, row, "least") < csv_number(curve, row, "most"));
    cr_assert(csv_number(curve, 1, "most") == 0 && csv_number(curve, curve->count - 1, "least") == 204);
    const Csv *worst = printed_table(
        shell("head -1 %s; sort -t, -k3gr %s | head -1", scratch("map.csv"), scratch("map.csv")));
    cr_assert_lt(hypot(csv_number(worst, 1, "x"), csv_number(worst, 1, "y") - 1.1), 2,
                 "the longest queue is at the west door");
    ASSERT_CONTAINS(read_file(scratch("plot.svg")), "range of 3 runs");
    const char *map = read_file(scratch("map.csv"));
    cr_assert_str_eq(shell("THRONG_VECTOR=portable $THRONG_MPIRUN -n 2 %s", command).out, outcome.out);
    cr_assert_str_eq(read_file(scratch("map.csv")), map);
}

Test(scenario, a_plan_is_drawn_even_if_it_is_refused_and_names_stay_text)
{
    const char *const plan = COLLECTION(
        FLOOR_AND_EXIT "," FEATURE("\"kind\": \"obstacle\"", "LineString", "[[3, 0], [3, 10]]") "," FEATURE(
            "\"kind\": \"start\", \"people\": 5, \"name\": \"Anne's `4_b`\"", "Polygon", RING));
    assert_refused(evacuate(plan, format("--runs 0 --drawing %s", scratch("plan.svg"))),
                   "every exit is unreachable");
    ASSERT_CONTAINS(read_file(scratch("plan.svg")), "no way out");
    ASSERT_CONTAINS(read_file(scratch("plan.svg")), "`4_b`: 5");
}
