/* Rasters: read the cells and where they lie, smooth, and resample unless they can stay as they are. */
#include "papers/linz/tool/gis/convert.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/gis/resample.h"

#include <gdal_alg.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    MapFile file;
    Location location;
} Picture;

/* Reads a row of a band, or of the first `count` bands one after another. */
static void read_row(GDALDatasetH dataset, int y, int count, double *values)
{
    const int width = GDALGetRasterXSize(dataset);
    if (GDALDatasetRasterIO(dataset, GF_Read, 0, y, width, 1, values, width, 1, GDT_Float64, count, NULL, 0,
                            0, 0) != CE_None)
        guard_check();
}

/* Makes a wall of each cell that is 0 in the mask. */
static void apply_mask(GDALRasterBandH mask, Raster *raster)
{
    uint8_t *row = NEW(uint8_t, (size_t)raster->width);
    for (int y = 0; y < raster->height; y++) {
        if (GDALRasterIO(mask, GF_Read, 0, y, raster->width, 1, row, raster->width, 1, GDT_Byte, 0, 0) !=
            CE_None)
            guard_check();
        for (int x = 0; (x = raster_next(raster, x, y, true)) < raster->width; x++)
            if (!row[x])
                raster_fill(raster, y, x, x + 1, false);
    }
    free(row);
}

/* A cell's level is its value, or the mean of its colours. */
static void read_levels(GDALDatasetH dataset, Legend legend, Raster *raster)
{
    GDALRasterBandH first = GDALGetRasterBand(dataset, 1);
    GDALColorTableH palette = GDALGetRasterColorTable(first);
    const int width = raster->width, colours = GDALGetRasterCount(dataset) >= 3 ? 3 : 1;
    const Legend of_colours = {legend.has_threshold, legend.threshold, legend.inverted};
    double *bands = NEW(double, (size_t)colours *(size_t)width);
    for (int y = 0; y < raster->height; y++) {
        read_row(dataset, y, colours, bands);
        for (int x = 0; x < width; x++) {
            const double value = bands[x], green = bands[colours / 2 * width + x],
                         blue = bands[(colours - 1) * width + x];
            if (isnan(value) ||
                (legend.has_nodata && value == legend.nodata && green == value && blue == value))
                continue;
            const GDALColorEntry *colour = palette ? GDALGetColorEntry(palette, (int)value) : NULL;
            const double level = colour         ? (colour->c1 + colour->c2 + colour->c3) / 3.0
                                 : colours == 3 ? (value + green + blue) / 3
                                                : value;
            if (legend_walkable(of_colours, level) && !(colour && colour->c4 == 0))
                raster_set(raster, x, y);
        }
    }
    free(bands);
}

static void read_with_gdal(GDALDatasetH dataset, const char *name, Legend legend, Raster *raster)
{
    const int width = GDALGetRasterXSize(dataset), height = GDALGetRasterYSize(dataset);
    Fault fault;
    if (!map_size_allowed(width, height, name, &fault))
        fail_input("%s", fault.text);
    *raster = raster_new(width, height);
    read_levels(dataset, legend, raster);
    GDALRasterBandH first = GDALGetRasterBand(dataset, 1);
    if (GDALGetMaskFlags(first) == GMF_PER_DATASET)
        apply_mask(GDALGetMaskBand(first), raster);
    for (int band = 2; band <= GDALGetRasterCount(dataset); band++)
        if (GDALGetRasterColorInterpretation(GDALGetRasterBand(dataset, band)) == GCI_AlphaBand)
            apply_mask(GDALGetRasterBand(dataset, band), raster);
    guard_check();
}

/* An ESRI grid's header, and what throng-map stored in a PNG file, place it if no file beside it does. */
static void place_by_content(Picture *picture)
{
    const MapFile *file = &picture->file;
    Location *location = &picture->location;
    if (file->placed) {
        location_place(location, file->left, file->top, file->cell, file->cell);
    } else if (!location->placed && file->georeference.cell_metres > 0) {
        const Placing placing =
            georeference_transform(&file->georeference, raster_box(&file->raster), location->transform);
        location->crs = file->georeference.on_earth ? canvas_placed_crs(&placing) : NULL;
        location->placed = true;
    }
}

static Picture read_picture(const Source *source, int epsg, Legend legend)
{
    GDALDatasetH dataset = source->kind == SOURCE_RASTER ? source_raster(source) : NULL;
    Picture picture = {.location = location_read(source, dataset, epsg)};
    Raster *raster = &picture.file.raster;
    legend.has_nodata = picture.location.has_nodata;
    legend.nodata = picture.location.nodata;
    Fault fault;
    if (dataset) {
        read_with_gdal(dataset, source->name, legend, raster);
        GDALClose(dataset);
    } else if (!(source->kind == SOURCE_PNG
                     ? map_read_png(source->name, legend, &picture.file, &fault)
                     : map_parse_grid(source->text, source->name, legend, &picture.file, &fault))) {
        guard_refuse("%s", fault.text);
    }
    place_by_content(&picture);
    GDALDatasetH mask = location_mask_file(source, raster->width, raster->height);
    if (mask) {
        apply_mask(GDALGetRasterBand(mask, 1), raster);
        GDALClose(mask);
    }
    return picture;
}

/* Turns a raster whose rows run northwards over. */
static void put_north_up(Picture *picture)
{
    double *t = picture->location.transform;
    const Raster *raster = &picture->file.raster;
    if (t[2] != 0 || t[4] != 0 || t[5] <= 0 || picture->location.point_count > 0)
        return;
    for (int y = 0; y < raster->height / 2; y++)
        for (size_t word = 0; word < raster->row_words; word++) {
            uint64_t *upper = raster_row(raster, y) + word,
                     *lower = raster_row(raster, raster->height - 1 - y) + word;
            const uint64_t bits = *upper;
            *upper = *lower;
            *lower = bits;
        }
    t[3] += t[5] * raster->height;
    t[5] = -t[5];
}

/* Whether the cells are squares, with north up and a size in true metres. */
static bool is_metric_already(const Location *location)
{
    const double *t = location->transform;
    if (location->point_count > 0 || !(t[1] > 0 && fabs(t[1] + t[5]) + fabs(t[2]) + fabs(t[4]) < 1e-6 * t[1]))
        return false;
    const char *projection = location->crs ? OSRGetAttrValue(location->crs, "PROJECTION", 0) : NULL;
    return !location->crs ||
           (projection && OSRGetLinearUnits(location->crs, NULL) == 1 &&
            !text_starts_with(projection, "Mercator") && !text_starts_with(projection, "Equirectangular") &&
            !text_starts_with(projection, "Mollweide") && !text_starts_with(projection, "Sinusoidal"));
}

static Extent extent_of(const Picture *picture)
{
    void *transformer = location_transformer(&picture->location, NULL);
    const Extent box = location_extent(transformer, false, raster_box(&picture->file.raster));
    GDALDestroyGenImgProjTransformer(transformer);
    return box;
}

/* The side, in metres, of a square as large as the cell in the source's middle. */
static double native_cell(const Picture *picture, Extent degrees)
{
    const Placing middle = {.latitude = (degrees.south + degrees.north) / 2,
                            .longitude = (degrees.west + degrees.east) / 2};
    const Canvas metres = {picture->location.crs ? canvas_placed_crs(&middle) : NULL, .cell = 1};
    void *transformer = location_transformer(&picture->location, &metres);
    const double column = picture->file.raster.width / 2.0, row = picture->file.raster.height / 2.0;
    double x[] = {column, column + 1, column}, y[] = {row, row, row + 1};
    GDALGenImgProjTransform(transformer, false, 3, x, y, (double[3]){0}, (int[3]){0});
    GDALDestroyGenImgProjTransformer(transformer);
    if (metres.crs)
        OSRRelease(metres.crs);
    return sqrt(fabs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])));
}

static int64_t parts_of(const Raster *raster)
{
    int64_t parts = 0;
    Raster largest = network_largest(raster, &parts);
    raster_free(&largest);
    return parts;
}

static Converted on_new_cells(Picture *picture, const Framing *framing, const char *name, Notes *notes)
{
    OGRSpatialReferenceH crs = picture->location.crs;
    const Extent own = extent_of(picture),
                 box = crs ? canvas_transform_extent(own, crs, canvas_degrees()) : own;
    if (crs && (fabs(box.south) > 90 || fabs(box.north) > 90))
        fail_input("%s: its coordinates are not in degrees; give their system with --epsg", name);
    const double native = native_cell(picture, box), cell = framing->cell > 0 ? framing->cell : native;
    Converted map = {.canvas = canvas_plan(framing, box, crs != NULL, cell, 0, name)};
    double area = 0;
    map.raster = resample(&picture->file.raster, &picture->location, &map.canvas, cell / native, &area);
    guard_check();
    const double gained = (double)raster_count(&map.raster, raster_box(&map.raster)) - area;
    if (gained > 1 + area / 100)
        notes_tally(
            notes,
            notes_cause(notes, NOTE_OTHER,
                        "square metres added to keep streets that are thinner than a cell (see --cell)"),
            gained * cell * cell);
    const int64_t more = map.canvas.whole ? parts_of(&map.raster) - parts_of(&picture->file.raster) : 0;
    notes_tally(notes,
                notes_cause(notes, NOTE_OTHER, "separate parts that the new cells %s (see --cell)",
                            more > 0 ? "add" : "join or lose"),
                fabs((double)more));
    raster_free(&picture->file.raster);
    return map;
}

Converted convert_picture(const Source *source, const Framing *framing, Legend legend, int smoothing,
                          Notes *notes)
{
    Picture picture = read_picture(source, framing->epsg, legend);
    const Location *location = &picture.location;
    Raster *cells = &picture.file.raster;
    if (smoothing > 1) {
        const Raster smooth = raster_smoothed(cells, smoothing);
        raster_free(cells);
        *cells = smooth;
    }
    const bool reframed = framing->has_window || framing->columns > 0;
    if (!location->placed && (reframed || framing->epsg))
        fail_input(
            "%s: does not say where it lies, so it takes no --window, --size or --epsg; put a world file "
            "beside it",
            source->name);
    const double *t = location->transform;
    if (location->placed && !location->crs && hypot(t[1], t[4]) < 0.01)
        fail_input("%s: has no coordinate system; if it is in degrees, add --epsg 4326", source->name);
    if (location->placed)
        put_north_up(&picture);

    Converted map = {*cells,
                     {.cell = framing->cell, .columns = cells->width, .rows = cells->height, .whole = true}};
    if (location->placed && !reframed && (framing->cell == 0 || framing->cell == t[1]) &&
        is_metric_already(location))
        map.canvas = (Canvas){location->crs ? OSRClone(location->crs) : NULL,
                              t[0],
                              t[3],
                              t[1],
                              cells->width,
                              cells->height,
                              true};
    else if (location->placed)
        map = on_new_cells(&picture, framing, source->name, notes);
    map.from_openstreetmap = picture.file.georeference.from_openstreetmap;
    if (raster_count(&map.raster, raster_box(&map.raster)) == 0)
        fail_input("%s: no cell is walkable; see --window, --threshold and --invert", source->name);
    notes_tally(
        notes,
        notes_cause(notes, NOTE_OTHER,
                    "exits and homes of the source that are not carried over (see --exits and --population)"),
        (double)(picture.file.zones.exit_count + picture.file.zones.home_count));
    zones_free(&picture.file.zones);
    location_free(&picture.location);
    return map;
}
