#include "tests/papers/linz/cli/conversion.h"

/* Of a street that runs east to west, in metres. */
static double width_at(const MapFile *map, double latitude, double longitude)
{
    const Cell cell = cell_at(map, latitude, longitude);
    return (double)raster_count(&map->raster, (Box){cell.x, cell.y - 20, 1, 41}) *
           map->georeference.cell_metres;
}

static void assert_is_the_village(const char *arguments)
{
    MapFile map = conversion(arguments).map;
    ASSERT_ABSOLUTE(width_at(&map, 48.0000, 14.0010), 14, 2.5);
    ASSERT_ABSOLUTE(width_at(&map, 48.0010, 14.0008), 5, 2.5);
    cr_assert(walkable_at(&map, 48.0010, 14.0021), "the square, in %s", arguments);
    cr_assert_not(walkable_at(&map, 48.0004, 14.0010), "the motorway, in %s", arguments);
    cr_assert_not(walkable_at(&map, 48.0016, 14.0032), "the private way, in %s", arguments);
}

Test(map, openstreetmap_plain_packed_and_recoded)
{
    assert_is_the_village(VILLAGE);
    assert_is_the_village(made("v.osm.gz", "gzip -c " VILLAGE " >$OUT"));
    assert_is_the_village(
        made("v.osm.bz2", "(head -9 " VILLAGE " | bzip2; tail -n +10 " VILLAGE " | bzip2) >$OUT"));
    assert_is_the_village(
        made("v.xml", "sed 's/UTF-8/UTF-16/; s/$/\\r/' " VILLAGE " | iconv -t UTF-16 >$OUT"));
    assert_refused(shell("throng-map %s --output %s",
                         made("cut.gz", "gzip -c " VILLAGE " | head -c 300 >$OUT"), scratch("x.png")),
                   "cut short");
    assert_refused(shell("throng-map %s --output %s", made("cut.osm", "head -c 1500 " VILLAGE " >$OUT"),
                         scratch("x.png")),
                   "cut short");
    cr_assert_str_empty(shell("ls %s* 2>/dev/null", scratch("x.png")).out);
}

Test(map, geopackage_geojson_and_shapefile_in_other_projections)
{
    const char *package = made("v.gpkg", "ogr2ogr -t_srs EPSG:32633 $OUT " VILLAGE " lines multipolygons");
    assert_is_the_village(package);
    const char *both = "-sql 'SELECT geom, highway, other_tags FROM lines UNION ALL SELECT geom, NULL, "
                       "other_tags FROM multipolygons'";
    MapFile map = conversion(made("v.shp", format("ogr2ogr -t_srs EPSG:3857 $OUT %s lines", package))).map;
    ASSERT_ABSOLUTE(width_at(&map, 48.0000, 14.0010), 14, 1.25);
    assert_is_the_village(
        made("v.geojson",
             format("ogr2ogr $OUT %s %s && sed -i 's/\"highway\": null/\"highway\": \"pedestrian\"/' $OUT",
                    package, both)));
    assert_refused(shell("truncate -s 300 %s; throng-map %s --output %s", scratch("v.shp"), scratch("v.shp"),
                         scratch("x.png")),
                   "cut short");
}

Test(map, georeferenced_rasters_keep_their_place)
{
    const char *png = made("v.png", "throng-map " VILLAGE " --output $OUT");
    assert_is_the_village(png);
    assert_is_the_village(made("degrees.tif", format("gdalwarp -q -t_srs EPSG:4326 %s $OUT", png)));
    assert_is_the_village(format("%s --cell 0.5", made("v.asc", format("gdal_translate -q %s $OUT", png))));
}

Test(map, the_projection_is_metric_and_the_window_is_where_it_was_asked)
{
    MapFile map = conversion(VILLAGE " --corner 48.03,13.98 --size 700,900 --cell 5").map;
    /* On WGS 84 at 48 degrees north, a degree is 74,625 m to the east and 111,191 m to the north. */
    const Cell cell = cell_at(&map, 48, 14.02);
    ASSERT_ABSOLUTE(cell.x + 0.5, 0.04 * 74625 / 5, 1);
    ASSERT_ABSOLUTE(cell.y + 0.5, 0.03 * 111191 / 5, 1);
    map = conversion(VILLAGE
                     " --window 14.001,47.999,14.003,48.001 --cell 0.5 --width primary=6 --width-scale 1.5")
              .map;
    cr_assert(map.raster.width == 299 && map.raster.height == 445);
    ASSERT_ABSOLUTE(width_at(&map, 48.0000, 14.0015), 9, 0.5);
}

Test(map, reports_the_part_that_is_cut_off_and_exits_can_be_places)
{
    const Outcome converted = shell("throng-map " VILLAGE " --output %s", scratch("v.png"));
    ASSERT_CONTAINS(converted.err, "not connected to the largest part, such as at 48.001");
    const Csv *summary = printed_table(converted);
    cr_assert_eq(csv_number(summary, 1, "parts"), 2);
    ASSERT_RELATIVE(csv_number(summary, 1, "cut_off_m2"), 54 * 2.5, 0.1);
    const Outcome evacuated =
        shell("throng-city %s --exit-at 48.001,14.002 --people 300 --connected-only", scratch("v.png"));
    ASSERT_CONTAINS(evacuated.err, "for a real place use --rules planning");
    const Csv *run = printed_table(evacuated);
    cr_assert_eq(csv_number(run, run->count - 1, "exit_0"), 300);
    assert_refused(shell("throng-city %s --exit-at 14.002,48.001 --people 3", scratch("v.png")),
                   "the latitude comes first");
}

Test(map, a_scan_is_thresholded_and_smoothed)
{
    const char *scan = scratch_file(
        "scan.asc",
        "ncols 5\nnrows 5\n250 250 9 250 250\n240 250 250 250 250\n9 9 9 9 9\n9 9 230 9 9\n9 9 9 9 9\n");
    MapFile map = conversion(format("%s --threshold 128 --invert --smooth 3", scan)).map;
    cr_assert(raster_count(&map.raster, (Box){0, 2, 5, 3}) == 15 &&
              raster_count(&map.raster, (Box){0, 0, 5, 2}) == 0);
}

Test(map, bad_requests_name_their_cause)
{
    const char *const cases[][2] = {
        {VILLAGE " --window 15,48,15.01,48.01", "no street lies in that window"},
        {VILLAGE " --window 13,47,15,49", "Choose a part with --window"},
        {VILLAGE " --width lane=3", "the classes are"},
        {VILLAGE " --smooth 3", "does not apply"},
        {"Makefile", "not a map that we read"},
        {"absent.pbf", "cannot open it"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(shell("throng-map %s --output %s", cases[i][0], scratch("x.png")), cases[i][1]);
}

Test(map, every_reference_map_goes_through_both_tools)
{
    const char *const files[] = {"Berlin_0_512.map",
                                 "helsinki-highways.geojson",
                                 "helsinki.osm.pbf",
                                 "monaco.osm.gz",
                                 "road1_santafe.asc",
                                 "west-oakland.osm.bz2",
                                 "linz-2026-streets.osm.pbf --window 14.27,48.29,14.30,48.32"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *png = scratch("map.png");
        const Csv *summary =
            printed_table(shell("throng-map %s/%s --output %s", shared("linz/maps"), files[i], png));
        cr_assert_lt(csv_number(summary, 1, "cut_off_share"), 0.06, "%s", files[i]);
        const Csv *run =
            printed_table(shell("throng-city %s --exit %s,%s --people 200 --connected-only", png,
                                csv_text(summary, 1, "central_column"), csv_text(summary, 1, "central_row")));
        cr_assert_eq(csv_number(run, run->count - 1, "inside"), 0, "%s", files[i]);
    }
    assert_refused(shell("head -c 300000 %s >%s; throng-map %s --output %s",
                         shared("linz/maps/helsinki.osm.pbf"), scratch("cut.pbf"), scratch("cut.pbf"),
                         scratch("x.png")),
                   "cut short");
}

Test(map, only_openstreetmap_s_own_data_gets_its_credit)
{
    cr_assert_not(conversion(VILLAGE).map.georeference.from_openstreetmap);
    cr_assert_not(conversion(made("v.gpkg", "ogr2ogr $OUT " VILLAGE)).map.georeference.from_openstreetmap);
    cr_assert(conversion(CASES "pier.osm").map.georeference.from_openstreetmap);
    ASSERT_CONTAINS(conversion(CASES "list_highway.geojson").said, "will credit OpenStreetMap");
    cr_assert_not(conversion(CASES "pier.osm --credit none").map.georeference.from_openstreetmap);
}

/* The libraries alone need a limit that depends on the system, so the test looks for it. */
Test(map, too_little_memory_is_not_called_damage_and_leaves_no_file)
{
    const char *line = "{\"type\":\"LineString\",\"coordinates\":[[14,48],[14.001,48.001]]}";
    const char *many =
        made("many.geojson", format("(echo '{\"type\":\"GeometryCollection\",\"geometries\":['; "
                                    "yes '%s,' | head -30000; echo '%s]}') >$OUT",
                                    line, line));
    int limit = 100000;
    while (limit < 4000000 && shell("ulimit -v %d; throng-map --version || exit 1", limit).status != 0)
        limit += 10000;
    const char *const sources[] = {many, many, VILLAGE " --cell 0.01"};
    for (int i = 0; i < 3; i++) {
        const Outcome run = shell("ulimit -v %d; throng-map %s --output %s", limit + 20000 * (i + 1),
                                  sources[i], scratch("x.png"));
        cr_assert_eq(run.status, 1, "%s", run.err);
        ASSERT_CONTAINS(run.err, "out of memory");
        ASSERT_CONTAINS(run.err, "a larger --cell");
        cr_assert_str_empty(shell("ls %s* 2>/dev/null", scratch("x.png")).out);
    }
}
