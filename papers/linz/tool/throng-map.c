/* throng-map: turns a user's map into the raster that throng-city evacuates. */
#include "common/memory.h"
#include "common/options.h"
#include "common/output.h"
#include "common/table.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/gis/overlay.h"
#include "papers/linz/tool/gis/shortage.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char USAGE[] =
    "Usage: throng-map SOURCE --output MAP.png [OPTION]...\n"
    "Turns a map into a raster of walkable cells for throng-city, and prints a summary of it.\n"
    "SOURCE is OpenStreetMap PBF or XML, GeoJSON, a shapefile, GeoPackage, GeoTIFF, ESRI ASCII, PNG or a\n"
    "Moving AI grid. Text formats may be packed with gzip or bzip2. The projection goes to MAP.png.aux.xml.\n"
    "Exits and people from GIS files are stored in the map; FILE:LAYER names one layer of a GeoPackage.\n"
    "Standard error says how many features were left out, and why. Options marked 'streets' apply to\n"
    "sources of lines and polygons, and those marked 'rasters' to the others.";

static const char EXAMPLE[] =
    "throng-map /usr/local/share/throng/examples/linz/village.osm --width footway=3 --output village.png";

static const double *exactly(Numbers numbers, size_t count, const char *option, const char *form)
{
    if (numbers.count != 0 && numbers.count != count)
        fail_input("--%s takes %s", option, form);
    return numbers.count ? numbers.values : NULL;
}

static void frame(Framing *framing, Numbers window, Numbers corner, Numbers size)
{
    const double *box = exactly(window, 4, "window", "WEST,SOUTH,EAST,NORTH");
    const double *place = exactly(corner, 2, "corner", "LATITUDE,LONGITUDE");
    const double *cells = exactly(size, 2, "size", "COLUMNS,ROWS");
    if (box && !(box[0] < box[2] && box[1] < box[3]))
        fail_input("--window takes WEST,SOUTH,EAST,NORTH, with west below east and south below north");
    if (place && (box || !cells || fabs(place[0]) > 90))
        fail_input("--corner takes LATITUDE,LONGITUDE, and goes with --size instead of --window");
    if (cells && (cells[0] != floor(cells[0]) || cells[1] != floor(cells[1])))
        fail_input("--size takes whole numbers of cells");
    framing->has_window = box != NULL;
    framing->window = box ? (Extent){box[0], box[1], box[2], box[3]} : (Extent){0};
    framing->has_corner = place != NULL;
    framing->corner_latitude = place ? place[0] : 0;
    framing->corner_longitude = place ? place[1] : 0;
    framing->columns = cells ? (int)cells[0] : 0;
    framing->rows = cells ? (int)cells[1] : 0;
}

static void check_output(const char *output)
{
    const char *ending = strrchr(output, '.');
    if (!ending || strcasecmp(ending, ".png") != 0)
        fail_input("%s: the output's name must end in .png", output);
}

static void refuse_given(const Options *options, const char *const *names, const char *kind)
{
    for (; *names; names++)
        if (option_given(options, *names))
            fail_input("--%s does not apply to %s", *names, kind);
}

enum { CREDIT_AUTO, CREDIT_OPENSTREETMAP, CREDIT_NONE };

typedef struct {
    const char *source, *output, *notes;
    Framing framing;
    Ways ways;
    Legend legend;
    int smoothing, credit;
    const char *const *closed, *const *exits, *const *population;
    Counting counting;
} Request;

static void ask_for_ways(Options *options, Ways *ways)
{
    ways->widths =
        option_each(options, "width", "CLASS=METRES",
                    "streets: the width of a class such as footway, or of your own; 0 leaves it out");
    ways->scale = option_real(options, "width-scale", 1, 0.01, 20, "streets: a factor on every width");
    ways->layers =
        option_each(options, "layer", "NAME", "a layer of a GeoPackage to read; unless given, all");
    ways->class_field = option_text(options, "class-field", "NAME", NULL,
                                    "streets: the field that holds the class, if not highway or fclass");
    ways->without =
        option_each(options, "without", "KEY[=VALUE]",
                    "streets: leaves out the ways and barriers with this tag, such as name=Mill Bridge");
    ways->takes_private =
        option_flag(options, "private", "streets: people may also use private ways and gates");
}

static void ask_for_overlays(Options *options, Request *request)
{
    request->exits = option_each(options, "exits", "FILE",
                                 "exits as points or lines, and areas of safety as polygons, with the fields "
                                 "name and width if you like");
    request->population = option_each(options, "population", "FILE",
                                      "where people are: a raster, or polygons or points with a count");
    request->counting.field =
        option_text(options, "population-field", "NAME", NULL,
                    "the field that holds the count, if it has no usual name such as population");
    request->counting.per =
        (const double[]){
            0, 1e4,
            1e6}[option_choice(options, "population-per", "item|hectare|km2",
                               "whether the numbers are counts for each cell or feature, or densities")];
    request->closed = option_each(options, "closed", "FILE",
                                  "where nobody may pass: polygons, lines across streets, or points on them");
}

static Request read_request(Options *options)
{
    Request request = {0};
    request.output = option_text(options, "output", "MAP.png", NULL, "the raster; white is walkable");
    option_require(options, "output");
    request.framing.cell = option_real(options, "cell", 0, 0.01, 1000,
                                       "a cell's side in metres; by default 1.25, or for a raster its own");
    const Numbers window = option_numbers(options, "window", NULL, -1e9, 1e9,
                                          "WEST,SOUTH,EAST,NORTH: the part to convert, in degrees; for a map "
                                          "with no coordinate system, in its own units");
    const Numbers corner = option_numbers(options, "corner", NULL, -180, 180,
                                          "LAT,LON of the raster's north-west corner; goes with --size");
    const Numbers size =
        option_numbers(options, "size", NULL, 1, LONGEST_MAP_SIDE,
                       "COLUMNS,ROWS of the raster, centred on the source unless --corner is given");
    request.framing.epsg =
        option_int(options, "epsg", 0, 1, 999999,
                   "the EPSG code of the source's coordinate system, if it states none or a wrong one");
    ask_for_ways(options, &request.ways);
    request.legend.threshold =
        option_real(options, "threshold", 0, -1e30, 1e30,
                    "rasters: the least walkable value or grey level; unless given, all but 0 is walkable");
    request.legend.has_threshold = option_given(options, "threshold");
    request.legend.inverted = option_flag(
        options, "invert", "rasters: swaps walkable cells and walls, for a scan with dark streets");
    request.smoothing =
        option_int(options, "smooth", 1, 1, 99,
                   "rasters: removes specks from a scan by a moving average over this odd number of cells");
    ask_for_overlays(options, &request);
    request.notes =
        option_text(options, "notes", "FILE", NULL,
                    "lists each feature that is left out or doubtful, with its place, as .csv or .geojson");
    request.credit = option_choice(
        options, "credit", "auto|openstreetmap|none",
        "whether pictures and layers of this map credit OpenStreetMap; auto decides from the source");
    (void)option_seed(options);
    request.source = option_operand(options, "SOURCE");
    options_close(options, USAGE, EXAMPLE);
    frame(&request.framing, window, corner, size);
    if (request.smoothing % 2 == 0)
        fail_input("--smooth takes an odd number, so that the streets stay where they are");
    if (!*request.population)
        refuse_given(options, (const char *[]){"population-field", "population-per", NULL},
                     "a map without --population");
    check_output(request.output);
    ways_start(&request.ways);
    return request;
}

static Converted convert(const Options *options, Request *request, Notes *notes)
{
    Source source = source_open(request->source, *request->ways.layers);
    const bool streets = source.kind == SOURCE_OSM || source.kind == SOURCE_LAYERS;
    if (streets)
        refuse_given(options, (const char *[]){"threshold", "invert", "smooth", NULL},
                     "a map of lines and polygons");
    else
        refuse_given(options,
                     (const char *[]){"width", "width-scale", "class-field", "without", "private", NULL},
                     "a raster");
    if (source.kind != SOURCE_LAYERS && !source.table)
        refuse_given(options, (const char *[]){"layer", NULL}, "a file without layers");
    if (source.kind == SOURCE_OSM && request->framing.epsg && request->framing.epsg != 4326)
        fail_input("--epsg does not apply to OpenStreetMap, which is in degrees");
    Converted map =
        streets ? convert_streets(&source, &request->framing, &request->ways, notes)
                : convert_picture(&source, &request->framing, request->legend, request->smoothing, notes);
    if (!streets)
        ways_finish(&request->ways, source.name);
    if (request->credit != CREDIT_AUTO)
        map.from_openstreetmap = request->credit == CREDIT_OPENSTREETMAP;
    else if (map.from_openstreetmap && source.kind == SOURCE_LAYERS)
        notify(
            "%s has OpenStreetMap's fields, so pictures of this map will credit OpenStreetMap; see --credit",
            source.name);
    source_close(&source);
    return map;
}

static void write_map(const char *path, const Converted *map, const Georeference *georeference,
                      const Zones *zones)
{
    char *sidecar_path = string_format("%s.aux.xml", path), *text = canvas_sidecar(&map->canvas);
    FILE *png = output_open(path), *sidecar = output_open(sidecar_path);
    map_write_png_with_zones(png, &map->raster, georeference, zones);
    fputs(text, sidecar);
    output_close(png);
    output_close(sidecar);
    free(text);
    free(sidecar_path);
}

static void mention_cut_off(const Raster *map, const Raster *network, const Georeference *georeference)
{
    const Box all = raster_box(map);
    const double share = 1 - (double)raster_count(network, all) / (double)raster_count(map, all);
    for (int y = 0; share > 0 && y < map->height; y++)
        for (int x = 0; (x = raster_next(map, x, y, true)) < map->width; x = raster_next(map, x, y, false))
            if (!raster_at(network, x, y)) {
                char *place = georeference_describe(georeference, x + 0.5, y + 0.5);
                notify("%.2g%% of the walkable area is not connected to the largest part, such as at %s",
                       fmin(100 * share, 99), place);
                free(place);
                return;
            }
}

static void summarise(const Converted *map, const Raster *network, int64_t parts, const Zones *zones,
                      const Notes *notes)
{
    const Box all = raster_box(&map->raster);
    const double walkable = (double)raster_count(&map->raster, all);
    const double cut_off = walkable - (double)raster_count(network, all), cell = map->canvas.cell;
    Cell central = {0};
    network_nearest(network, all, (Cell){all.width / 2, all.height / 2}, &central);
    Table *table =
        table_open(output_open(NULL), "columns,rows,walkable_cells,parts,cut_off_cells,cut_off_share,"
                                      "central_column,central_row,cell_metres,walkable_m2,cut_off_m2,"
                                      "left_out,false_junctions,exits,people");
    table_numbers(table,
                  (double[]){all.width, all.height, walkable, (double)parts, cut_off, cut_off / walkable,
                             central.x, central.y},
                  8);
    const double metric[] = {cell, walkable * cell * cell, cut_off * cell * cell};
    for (size_t i = 0; i < COUNT_OF(metric); i++)
        if (cell > 0)
            table_number(table, metric[i]);
        else
            table_text(table, "");
    TABLE_ROW(table, notes_total(notes, NOTE_LEFT_OUT), notes_total(notes, NOTE_FALSE_JUNCTION),
              (double)zones->exit_count, zones_population(zones));
    table_close(table);
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    Request request = read_request(options);
    output_guard();
    shortage_watch();
    guard_start();

    Notes notes = {0};
    Zones zones = {0};
    Converted map = convert(options, &request, &notes);
    for (const char *const *name = request.closed; *name; name++)
        overlay_close(&map, *name, &notes);
    for (const char *const *name = request.exits; *name; name++)
        overlay_exits(&map, *name, &zones, &notes);
    for (const char *const *name = request.population; *name; name++)
        overlay_population(&map, *name, request.counting, &zones, &notes);
    int64_t parts = 0;
    Raster network = network_largest(&map.raster, &parts);
    Georeference georeference = canvas_georeference(&map.canvas);
    georeference.from_openstreetmap = map.from_openstreetmap;
    guard_check();

    notes_tell(&notes, &georeference);
    mention_cut_off(&map.raster, &network, &georeference);
    if (request.notes)
        notes_write(&notes, &georeference, request.notes);
    write_map(request.output, &map, &georeference, &zones);
    summarise(&map, &network, parts, &zones, &notes);
    raster_free(&network);
    raster_free(&map.raster);
    zones_free(&zones);
    notes_free(&notes);
    options_free(options);
    return EXIT_SUCCESS;
}
