/* Exits, people and closures from GIS files, and results as layers that GDAL's own commands find in place. */
#include "papers/linz/tool/geojson.h"
#include "papers/linz/tool/geotiff.h"
#include "tests/papers/linz/cli/conversion.h"

#define EXITS "data/inputs/linz/village_exits.geojson"
#define PEOPLE "data/inputs/linz/village_people.geojson"

static const char *feature(const char *properties, const char *type, const char *coordinates)
{
    return scratch_file(
        "f.geojson",
        format("{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}",
               properties, type, coordinates));
}

static bool zone_holds(const Zone *zone, Cell cell)
{
    for (const ZoneSpan *span = zone->spans; span < zone->spans + zone->span_count; span++)
        if (box_holds((Box){span->x, span->y, span->length, 1}, cell.x, cell.y))
            return true;
    return false;
}

Test(overlays, exits_are_points_lines_and_areas)
{
    const char *line = feature("", "LineString", "[[14.003,47.9997],[14.003,48.0003]]");
    const Conversion made = conversion(format(VILLAGE " --exits " EXITS " --exits %s", line));
    const Zone *exits = made.map.zones.exits;
    cr_assert(column(made, "exits") == 3 && made.map.zones.exit_count == 3);
    cr_assert(exits[0].shape == ZONE_POINT && exits[0].width_metres == 6 &&
              zone_holds(&exits[0], cell_at(&made.map, 48, 14)));
    cr_assert(exits[1].shape == ZONE_AREA && zone_holds(&exits[1], cell_at(&made.map, 48.0019, 14.004)));
    cr_assert_str_eq(exits[1].name, "Sports ground");
    cr_assert_eq(exits[2].shape, ZONE_LINE);
    ASSERT_ABSOLUTE(zone_cells(&exits[2]) * 1.25, 14, 1.25);

    const char *points = feature("", "MultiPoint", "[[14.001,48.0016],[14.001,47.999]]");
    const char *said = conversion(format(VILLAGE " --exits %s", points)).said;
    ASSERT_CONTAINS(said, "cut off from the largest part: 1");
    ASSERT_CONTAINS(said, "touch no street");
    ASSERT_CONTAINS(said, "--exit-size: 2");
    assert_refused(attempt(format(VILLAGE " --exits %s", feature("", "Point", "[48,14]"))),
                   "the longitude first");
}

Test(overlays, a_feature_does_not_lose_its_fields_in_silence)
{
    const char *file =
        made("e.geojson", "sed '4s/\"Feature\"/\"feature\"/; s/West/}\\\\\"[/' " EXITS " >$OUT");
    assert_refused(attempt(format(VILLAGE " --exits %s", file)), ":5: the feature that ends here lacks");
}

Test(overlays, people_come_from_polygons_and_points_in_any_projection)
{
    const Conversion whole = conversion(
        format(VILLAGE " --population %s", made("p.gpkg", "ogr2ogr -t_srs EPSG:31255 $OUT " PEOPLE)));
    const Zone *homes = whole.map.zones.homes;
    cr_assert(column(whole, "people") == 3000 && whole.map.zones.home_count == 3);
    cr_assert(homes[0].people == 1800 && zone_holds(&homes[0], cell_at(&whole.map, 48.001, 14.002)));
    cr_assert(homes[2].people == 300 && zone_cells(&homes[2]) == 1);
    ASSERT_ABSOLUTE(homes[2].spans->x, cell_at(&whole.map, 48.002, 14.001).x, 1);

    const Conversion half =
        conversion(VILLAGE " --population " PEOPLE " --window 14.0025,47.999,14.005,48.003");
    ASSERT_RELATIVE(column(half, "people"), 450, 0.03);
    ASSERT_CONTAINS(half.said, "who live off the map: 25");

    const char *hectare = format("[[[14,48],[%.8f,48],[%.8f,%.8f],[14,%.8f],[14,48]]]", east(100), east(100),
                                 north(100), north(100));
    const char *file = feature("\"EW\":\"5000\"", "Polygon", hectare);
    assert_refused(attempt(format(VILLAGE " --population %s", file)), "--population-field from: EW");
    ASSERT_RELATIVE(column(conversion(format(
                               VILLAGE " --population %s --population-field ew --population-per km2", file)),
                           "people"),
                    50, 0.001);
    assert_refused(
        attempt(format(VILLAGE " --population %s", feature("\"pop\":\"1.200\"", "Polygon", hectare))),
        "write a plain number");
}

Test(overlays, one_package_may_hold_all)
{
    const char *all =
        made("all.gpkg", "ogr2ogr $OUT " VILLAGE " lines && ogr2ogr -update -nln out $OUT " EXITS
                         " && ogr2ogr -update -nln homes $OUT " PEOPLE);
    const Conversion town =
        conversion(format("%s --layer lines --exits %s:out --population %s:homes", all, all, all));
    cr_assert(column(town, "exits") == 2 && column(town, "people") == 3000);
    assert_refused(attempt(format(VILLAGE " --exits %s", all)), "choose one as FILE:LAYER");
}

Test(overlays, people_come_from_a_raster)
{
    const char *grid =
        scratch_file("p.asc", "ncols 3\nnrows 2\nxllcorner 13.9995\nyllcorner 47.9995\ncellsize 0.0015\n"
                              "NODATA_value -9999\n10.5 -9999 30\n0 200 -1\n");
    const char *const sources[] = {grid,
                                   made("p.tif", format("gdal_translate -q -a_srs EPSG:4326 %s $OUT", grid))};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const Conversion made = conversion(format(VILLAGE " --population %s", sources[i]));
        const Zone *homes = made.map.zones.homes;
        cr_assert(column(made, "people") == 240.5 && made.map.zones.home_count == 3);
        cr_assert(homes[0].people == 10.5 && zone_holds(&homes[0], cell_at(&made.map, 48.002, 14.0005)));
        cr_assert(homes[2].people == 200 && zone_holds(&homes[2], cell_at(&made.map, 48, 14.002)));
        ASSERT_CONTAINS(made.said, "negative number, taken as empty: 1");
    }
    assert_refused(attempt(format(CASES "plain.tif --population %s", grid)), "nobody in it lives on the map");
}

Test(overlays, a_closure_parts_a_street)
{
    const char *const shapes[][2] = {
        {"Point", "[14.002,48]"},
        {"LineString", "[[14.0018,47.9998],[14.0022,48.0002]]"},
        {"Polygon", "[[[14.002,47.999],[14.0021,47.999],[14.002,48.001],[14.002,47.999]]]"}};
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        cr_assert_eq(column(conversion(format(CASES "motorway_foot.osm --closed %s",
                                              feature("", shapes[i][0], shapes[i][1]))),
                            "parts"),
                     2);
    ASSERT_CONTAINS(conversion(format(VILLAGE " --closed %s", feature("", "Point", "[15,48]"))).said,
                    "close no street: 1");
}

static double number_of_cell(const void *map, int x, int y)
{
    return y * ((const MapFile *)map)->raster.width + x;
}

static double thirds(const void *map, int x, int y)
{
    return fmod(number_of_cell(map, x, y), 3);
}

/* GDAL must find the cell that we find, near its corner too. */
static void assert_layers_in_place(const MapFile *map)
{
    Cell last = {0, map->raster.height};
    do
        last.y--;
    while ((last.x = raster_next(&map->raster, 0, last.y, true)) == map->raster.width);
    double latitude = 0, longitude = 0;
    cr_assert(georeference_place(&map->georeference, last.x + 0.1, last.y + 0.9, &latitude, &longitude));
    const GeoTiffLayer layers[] = {{"number", "s", 0, number_of_cell, map}, {"third", NULL, 3, thirds, map}};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        FILE *file = fopen(scratch("l.tif"), "wbe");
        geotiff_write(file, &map->raster, &map->georeference, &layers[i]);
        fclose(file);
        const Outcome found =
            shell("gdallocationinfo -valonly -wgs84 %s %.9f %.9f", scratch("l.tif"), longitude, latitude);
        cr_assert_str_eq(found.out, format("%.0f\n", layers[i].value(map, last.x, last.y)), "%s",
                         shell("gdalinfo -noct %s", scratch("l.tif")).out);
        cr_assert_str_empty(found.err);
    }
}

Test(overlays, layers_lie_where_the_map_does)
{
    MapFile village = conversion(VILLAGE " --corner 48.02,13.97 --size 2200,2000").map;
    assert_layers_in_place(&village);
    village.georeference.placing.known = false; /* as in a map of the last release */
    assert_layers_in_place(&village);

    MapFile numbered =
        conversion(made("utm.tif",
                        "gdal_translate -q -a_ullr 400000 5300000 400050 5299950 " CASES "plain.tif $OUT"))
            .map;
    assert_layers_in_place(&numbered);
    cr_assert_str_eq(shell("gdalsrsinfo -o epsg %s | tr -d '\\n'", scratch("l.tif")).out, "EPSG:32633");
    numbered.georeference.placing.known = false;
    assert_layers_in_place(&numbered);
}

Test(overlays, points_lie_where_the_map_does_and_keep_any_name)
{
    const MapFile village = conversion(VILLAGE).map;
    const GeoJsonPoint point = {cell_at(&village, 48.001, 14.002), "\"Süd\"\\", (double[]){12}};
    FILE *file = fopen(scratch("p.geojson"), "we");
    geojson_write_points(file, &village.georeference, (const char *[]){"people", NULL}, &point, 1);
    fclose(file);
    const char *found =
        shell("ogrinfo -al -q -spat 14.00199 48.00099 14.00201 48.00101 %s", scratch("p.geojson")).out;
    ASSERT_CONTAINS(found, "= \"Süd\"\\\n");
    ASSERT_CONTAINS(found, "people (Integer) = 12");
}
