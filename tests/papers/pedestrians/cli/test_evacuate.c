#include "common/text.h"
#include "tests/support/support.h"

#define ROOM "data/inputs/pedestrians/room.wkt"
#define DOOR "--exit 'LINESTRING (15 7, 15 8)'"
#define SCHOOL "data/inputs/pedestrians/school.wkt --exit data/inputs/pedestrians/school_exits.wkt"
#define SQUARE "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"
#define FEW "--people 30 --speed 1.5"

static Outcome evacuate(const char *plan, const char *exit, const char *options)
{
    return shell("throng-escape %s --exit '%s' %s", scratch_file("plan.wkt", plan), exit, options);
}

static const Csv *assert_all_leave(Outcome outcome, double people)
{
    const Csv *table = printed_table(outcome);
    for (size_t row = 1; row < table->count; row++) {
        cr_assert_eq(csv_number(table, row, "run"), (double)row);
        cr_assert_eq(csv_number(table, row, "escaped"), people, "%s", outcome.err);
        cr_assert_eq(csv_number(table, row, "injured") + csv_number(table, row, "wall_crossings"), 0);
    }
    cr_assert_str_empty(outcome.err);
    return table;
}

Test(evacuate, the_papers_room_takes_the_published_time_at_a_run)
{
    const Csv *table =
        assert_all_leave(shell("throng-escape " ROOM " " DOOR " --people 200 --speed 3 --runs 3"), 200);
    double sum = 0;
    for (size_t row = 1; row <= 3; row++)
        sum += csv_number(table, row, "leaving_time");
    ASSERT_RELATIVE(sum / 3, 154.8, 0.15);
}

Test(evacuate, people_find_their_way_through_several_rooms_to_both_exits)
{
    const Csv *table = assert_all_leave(shell("throng-escape " SCHOOL " --people 150 --speed 1.34"), 150);
    cr_assert(csv_number(table, 1, "exit_0") > 15 && csv_number(table, 1, "exit_1") > 15);
}

Test(evacuate, every_kind_of_exit_works)
{
    const char *const exits[] = {"LINESTRING (10 6, 10 4)",
                                 "LINESTRING (10.005 4, 10.005 6)",
                                 "LINESTRING (9.995 4, 9.995 6)",
                                 "LINESTRING (5 4, 5 6)",
                                 "LINESTRING (8 -3, 8 13)",
                                 "LINESTRING (9 0, 10 0, 10 1.5)",
                                 "MULTILINESTRING ((0 4, 0 6), (10 4, 10 6))",
                                 "POLYGON ((9.9 4, 10 4, 10 6, 9.9 6, 9.9 4))",
                                 "POLYGON ((10 4, 11 4, 11 6, 10 6, 10 4))",
                                 "POLYGON ((9 4, 11 4, 11 6, 9 6, 9 4))",
                                 "POLYGON ((4 4, 6 4, 5 6, 4 4))"};
    for (size_t i = 0; i < COUNT_OF(exits); i++)
        assert_all_leave(evacuate(SQUARE, exits[i], FEW), 30);
    assert_all_leave(
        evacuate("POLYGON ((0 0, 9 3, 6 12, -3 9, 0 0))", "LINESTRING (1 0.333, 2.5 0.833)", FEW), 30);
}

Test(evacuate, a_plan_reads_the_same_however_it_is_saved)
{
    const char *const door = "LINESTRING (10 4, 10 6)";
    const char *const forms[] = {
        "\xEF\xBB\xBF# caf\xC3\xA9\r\npolygon((0 0,10 0,\r\n\t10 10,0 10,0 0))\r\n\r\n",
        "SRID=25832;" SQUARE ";",
        "\"" SQUARE "\"",
        "POLYGON Z ((0 0 3, 10 0 3, 10 10 3, 0 10 3, 0 0 3))",
        "GEOMETRYCOLLECTION (" SQUARE ")",
        "POLYGON ((0 0, 0 10, 10 10, 10 10, 10 0, 0 0))"};
    const Outcome clean = evacuate(SQUARE, door, FEW);
    assert_all_leave(clean, 30);
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        cr_assert_str_eq(evacuate(forms[i], door, FEW).out, clean.out, "%s", forms[i]);
    assert_all_leave(
        evacuate("MULTIPOLYGON (((0 0, 5 0, 5 10, 0 10, 0 0)), ((5 0, 10 0, 10 10, 5 10, 5 0)))", door, FEW),
        30);
    cr_assert_str_eq(evacuate("POLYGON ((0 0, 1000 0, 1000 1000, 0 1000, 0 0))",
                              "LINESTRING (1000 400, 1000 600)", FEW " --unit cm")
                         .out,
                     clean.out);
    assert_all_leave(
        evacuate("POLYGON ((500000 5600000, 500010 5600000, 500010 5600010, 500000 5600010, 500000 5600000))",
                 "LINESTRING (500010 5600004, 500010 5600006)", FEW),
        30);
}

Test(evacuate, bad_input_is_refused_with_its_cause)
{
    const char *const door = "LINESTRING (10 4, 10 6)";
    const char *const sealed =
        "MULTIPOLYGON (((5 0, 10 0, 10 10, 5 10, 5 0)), ((0 0, 4 0, 4 10, 0 10, 0 0)))";
    assert_refused(evacuate("\nPOLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))", door, FEW),
                   "plan.wkt:2: invalid polygon: Self-intersection at (5, 5)");
    assert_refused(evacuate("POLYGON ((0 0, 10 0, 10 10, 0 10))", door, FEW), "closed");
    assert_refused(evacuate("POLYGON ((0 0, 10 0, 10 10, 0 0)", door, FEW), "bracket is missing");
    assert_refused(evacuate(SQUARE " and more", door, FEW), "not valid WKT");
    assert_refused(evacuate("POLYGON EMPTY", door, FEW), "empty");
    assert_refused(evacuate("", door, FEW), "no geometry");
    assert_refused(evacuate(door, door, FEW), "only polygons");
    assert_refused(evacuate("POLYGON ((0 0, 9000 0, 0 9000, 0 0))", door, FEW), "--unit");
    assert_refused(evacuate("POLYGON ((7 50, 7.001 50, 7 50.001, 7 50))", door, FEW), "projected");
    assert_refused(evacuate(SQUARE, "LINESTRING (12 4, 12 6)", FEW),
                   "exit 0 is unreachable: it lies 2 m off");
    assert_refused(evacuate(SQUARE, "LINESTRING (10 4, 10 4.3)", FEW), "too narrow");
    assert_refused(evacuate(SQUARE, "POINT (10 5)", FEW), "line or a polygon");
    assert_refused(evacuate(SQUARE, SQUARE, FEW), "covers all");
    assert_refused(evacuate(SQUARE, "door.wkt", FEW), "neither a file nor WKT");
    assert_refused(evacuate(sealed, door, FEW), "every exit is unreachable from");
    assert_refused(evacuate(SQUARE, door, "--people 500 --speed 1"), "500 people do not fit");
    assert_refused(evacuate(SQUARE, door, FEW " --animation a.mp4"), ".gif");
    assert_refused(shell("throng-escape missing.wkt " DOOR " " FEW), "missing.wkt");
    assert_refused(shell("throng-escape " ROOM " " FEW), "--exit");
    assert_all_leave(evacuate(sealed, door, FEW " --start 'POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0))'"), 30);
}

static Outcome evacuate_circle(int corners, double radius)
{
    shell("awk 'BEGIN { printf \"POLYGON ((%g 0\"; for (i = 1; i < %d; i++) printf \", %%.9f %%.9f\", %g * "
          "cos(i * %.17g), "
          "%g * sin(i * %.17g); print \", %g 0))\" }' >%s",
          radius, corners, radius, 2 * M_PI / corners, radius, 2 * M_PI / corners, radius,
          scratch("circle.wkt"));
    return shell("throng-escape %s --exit 'LINESTRING (0 -1, 0 1)' " FEW, scratch("circle.wkt"));
}

Test(evacuate, plans_past_the_limits_are_refused)
{
    assert_all_leave(evacuate_circle(360, 4), 30);
    assert_refused(evacuate_circle(20000, 4), "simplify the plan");
    assert_refused(evacuate_circle(100001, 200), "more than 100000 points");
}

Test(evacuate, a_file_that_cannot_be_written_fails_the_run)
{
    const char *const command = "throng-escape " ROOM " " DOOR " " FEW;
    const Outcome full = shell("%s --trajectory /dev/full", command);
    cr_assert_eq(full.status, 1);
    ASSERT_CONTAINS(full.err, "No space left");
    cr_assert_neq(
        shell("%s --animation %s --trajectory %s", command, scratch("film.gif"), scratch("none/paths.txt"))
            .status,
        0);
    cr_assert_str_eq(shell("ls -A %s | grep -c film", scratch("")).out, "0\n");
}

Test(evacuate, a_run_that_cannot_finish_ends_and_says_who_is_left)
{
    const char *const stuck = "throng-escape " ROOM " " DOOR " --people 1 --speed 0.5 --diameter 0.7";
    const Outcome stalled = shell("%s", stuck);
    cr_assert(csv_number(printed_table(stalled), 1, "left") == 1 &&
              isnan(csv_number(printed_table(stalled), 1, "leaving_time")));
    ASSERT_CONTAINS(stalled.err, "stalled");
    ASSERT_CONTAINS(stalled.err, "person 1 at (14.");
    const Outcome required = shell("%s --require-empty", stuck);
    cr_assert(required.status == 1 && strcmp(required.out, stalled.out) == 0);
    assert_all_leave(shell("%s --impatience 2 --require-empty", stuck), 1);
    ASSERT_CONTAINS(shell("throng-escape " ROOM " " DOOR " " FEW " --until 2").err, "ran out of time at 2 s");
}

Test(evacuate, a_rush_injures_and_the_walls_hold)
{
    const Csv *table = printed_table(shell("throng-escape " ROOM " " DOOR
                                           " --people 200 --speed 10 --until 15 --trajectory %s",
                                           scratch("paths.txt")));
    cr_assert_gt(csv_number(table, 1, "injured"), 0);
    cr_assert_eq(csv_number(table, 1, "escaped") + csv_number(table, 1, "injured") +
                     csv_number(table, 1, "left"),
                 200);
    cr_assert_eq(csv_number(table, 1, "wall_crossings"), 0);
    cr_assert_str_eq(shell("awk '!/^#/ && ($3 < 0 || $3 > 15 || $4 < 0 || $4 > 15) { n++ } END { print n + "
                           "0, (NR > 9999) }' %s",
                           scratch("paths.txt"))
                         .out,
                     "0 1\n");
}

Test(evacuate, the_default_limit_injures_as_many_as_published)
{
    const char *const rush = "throng-escape " ROOM " " DOOR " --people 200 --speed 10 --until 40 --runs 4";
    const Outcome usual = shell("%s", rush);
    double sum = 0;
    for (size_t row = 1; row <= 4; row++)
        sum += csv_number(printed_table(usual), row, "injured");
    ASSERT_RELATIVE(sum / 4, 67.3, 0.2);
    cr_assert_str_eq(shell("%s --injuries calibrated", rush).out, usual.out);
    cr_assert_gt(csv_number(printed_table(shell("%s --injuries paper", rush)), 1, "injured"), 190);
    cr_assert_eq(csv_number(printed_table(shell("%s --injuries none", rush)), 1, "injured"), 0);
}

Test(evacuate, a_closed_or_full_standard_output_fails_the_run)
{
    const char *const command = "throng-escape " ROOM " " DOOR " --people 2 --speed 2 --runs 2";
    cr_assert_eq(shell("%s >&-", command).status, 1);
    cr_assert_eq(shell("%s >/dev/full", command).status, 1);
    cr_assert_eq(shell("throng-escape --help >/dev/full").status, 1);
    cr_assert_eq(shell("throng-escape measure --help >/dev/full").status, 1);
}

Test(evacuate, the_seed_decides_and_ranks_and_vector_width_do_not)
{
    const char *const command = "throng-escape " SCHOOL " --people 60 --speed 3 --runs 3";
    const char *usual = shell("%s", command).out;
    ASSERT_CONTAINS(usual, "\n3,60,");
    cr_assert_str_neq(shell("%s --seed 2", command).out, usual);
    cr_assert_str_eq(shell("THRONG_VECTOR=portable %s", command).out, usual);
    cr_assert_str_eq(shell("THRONG_VECTOR=avx2 %s", command).out, usual);
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 3 %s --trajectory %s", command, scratch("paths.txt")).out,
                     usual);
}

/* PedPy takes the frame rate and the unit from the unbroken run of comments at the top: the first word that
 * is a number on a line with "framerate", and the last line with "x/m", "in m", "x/cm" or "in cm". It wants
 * whole numbers for id and frame, and finds speeds by counting rows, so a person's frames must follow each
 * other. */
static void assert_pedpy_reads(const char *path, double frame_rate)
{
    char *rest = keep(string_copy(read_file(path))), *line = text_next_line(&rest);
    double stated_rate = NAN;
    bool in_metres = false;
    for (; line[0] == '#'; line = text_next_line(&rest)) {
        cr_assert(!strcasestr(line, "x/cm") && !strcasestr(line, "in cm"));
        in_metres |= strstr(line, "x/m") != NULL;
        char *words = strstr(line, "framerate") ? line : NULL;
        while (words && isnan(stated_rate))
            if (!text_to_number(strsep(&words, " "), false, &stated_rate))
                stated_rate = NAN;
    }
    cr_assert(in_metres && stated_rate == frame_rate);
    long next_frame[100] = {0}, rows = 0;
    for (; line && *line; line = text_next_line(&rest), rows++) {
        char *at = line;
        const long id = strtol(at, &at, 10), frame = *at == ' ' ? strtol(at, &at, 10) : -1;
        bool sound = *at == ' ' && id > 0 && id < 100 && frame == next_frame[id]++;
        for (int axis = 0; axis < 3; axis++)
            sound &= *at == ' ' && isfinite(strtod(at, &at));
        if (!sound || *at)
            cr_assert_fail("PedPy would not take '%s'", line);
    }
    cr_assert_gt(rows, 1000);
}

Test(evacuate, writes_paths_for_pedpy_and_an_animation)
{
    const Csv *run = printed_table(evacuate(SQUARE, "LINESTRING (10 4.4, 10 5.6)",
                                            format("--people 60 --speed 2 --trajectory %s --animation %s",
                                                   scratch("paths.txt"), scratch("film.gif"))));
    const char *const header = "# framerate: 10 fps\n# id frame x/m y/m z/m\n";
    cr_assert(strncmp(read_file(scratch("paths.txt")), header, strlen(header)) == 0);
    assert_pedpy_reads(scratch("paths.txt"), 10);
    cr_assert_str_eq(shell("head -c 6 %s", scratch("film.gif")).out, "GIF89a");
    const Csv *measured = printed_table(
        shell("throng-escape measure %s --line 'LINESTRING (9.7 4, 9.7 6)'", scratch("paths.txt")));
    cr_assert_eq(csv_number(measured, 1, "people"), 60);
    ASSERT_RELATIVE(csv_number(measured, 1, "flow"), csv_number(run, 1, "flow"), 0.1);
}
