/* People from a raster or from features. They go onto the streets inside their cell or polygon, or else onto
 * the nearest. Everybody in the file is either housed or noted. */
#include "papers/linz/tool/gis/overlay.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/gis/location.h"

#include <gdal_alg.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const USUAL_FIELDS[] = {"population", "people",      "pop",
                                           "residents",  "inhabitants", "count"};
static const double MOST_PEOPLE = 1e10;

typedef struct {
    const Converted *map;
    const char *name;
    Counting counting;
    Zones *zones;
    Notes *notes;
} Housing;

static void count_cells(int y, int from, int to, void *cells)
{
    (void)y;
    *(double *)cells += to - from;
}

/* The edge of a map that nobody framed runs close round its streets, so those who live beside them still
 * count. */
static Box catchment_of(const Converted *map)
{
    return box_grown(raster_box(&map->raster),
                     map->canvas.whole ? (int)(OVERLAY_REACH / canvas_unit(&map->canvas)) : 0);
}

/* The part of a shape's area, in cells, that lies within a box. A shape with no area counts as one cell. */
static double cells_within(const Drawing *drawing, Shape shape, double cells, Box box)
{
    const Extent extent = shape_extent(drawing, shape);
    if (extent.west >= box.left && extent.south >= box.top && extent.east <= box.left + box.width &&
        extent.north <= box.top + box.height)
        return cells;
    const Cell middle = cell_of(shape_middle(drawing, shape));
    if (shape.dimension < 2 || cells < 2)
        return box_holds(box, middle.x, middle.y) ? cells : 0;
    double inside = 0;
    cover_inside(drawing, shape, box, count_cells, &inside);
    return fmin(inside, cells);
}

static double cells_of(const Drawing *drawing, Shape shape)
{
    return shape.dimension == 2 ? fmax(shape_area(drawing, shape), 1e-9) : 1;
}

static void house(const Housing *housing, const Drawing *drawing, Shape shape, double people, Origin origin)
{
    Notes *notes = housing->notes;
    const double cells = cells_of(drawing, shape);
    Zone home = {.people =
                     isfinite(cells)
                         ? people * (cells_within(drawing, shape, cells, catchment_of(housing->map)) / cells)
                         : 0};
    if (home.people < people)
        notes_tally(notes, notes_cause(notes, NOTE_OTHER, "people left out, who live off the map"),
                    people - home.people);
    if (home.people == 0)
        return;
    overlay_cover(&housing->map->raster, drawing, shape, &home);
    if (home.span_count > 0 || isfinite(overlay_nearest(housing->map, drawing, shape, &home)))
        APPEND(housing->zones->homes, housing->zones->home_count, home);
    else
        notes_add(notes,
                  (Note){notes_cause(notes, NOTE_OTHER, "people left out, who live over %g m from any street",
                                     OVERLAY_REACH),
                         origin, shape_middle(drawing, shape), home.people});
}

static double people_in(const Housing *housing, double value, double cells)
{
    const double people =
        housing->counting.per > 0
            ? value * cells * pow(canvas_unit(&housing->map->canvas), 2) / housing->counting.per
            : value;
    if (people > MOST_PEOPLE && isfinite(cells))
        fail_input("%s: %g is no number of people; if it stands for no data, the file must say so",
                   housing->name, value);
    return isfinite(people) ? people : 0;
}

static const char *field_of(const Housing *housing, OGRLayerH layer)
{
    const char *field = housing->counting.field;
    for (size_t i = 0; !field && i < COUNT_OF(USUAL_FIELDS); i++)
        field = layer_has_field(layer, USUAL_FIELDS[i]) ? USUAL_FIELDS[i] : NULL;
    if (!field || !layer_has_field(layer, field))
        fail_input("%s: has no field '%s'; choose one with --population-field from: %s", housing->name,
                   field ? field : USUAL_FIELDS[0], layer_fields(layer).text);
    return field;
}

/* In text, 1.234 may be a thousand and more. */
static bool is_ambiguous(OGRLayerH layer, const char *field, const char *text)
{
    OGRFeatureDefnH fields = OGR_L_GetLayerDefn(layer);
    const char *point = strchr(text, '.');
    return point && strlen(point) == 4 && point - text <= 3 && *text != '0' &&
           OGR_Fld_GetType(OGR_FD_GetFieldDefn(fields, OGR_FD_GetFieldIndex(fields, field))) == OFTString;
}

static void house_feature(const LayerFeature *feature, const Drawing *drawing, void *context)
{
    const Housing *housing = context;
    const char *field = field_of(housing, feature->layer);
    char *copy = string_copy(tag_value(feature->tags, field)), *text = text_trim(copy);
    double value = -1, cells = 0;
    if (strpbrk(text, "0123456789") &&
        (!text_to_number(text, false, &value) || is_ambiguous(feature->layer, field, text)))
        fail_input("%s: feature %" PRId64
                   " has '%.40s' in the field '%s'; write a plain number, such as 1234",
                   housing->name, feature->origin.id, text, field);
    free(copy);
    if (value < 0)
        notes_add(housing->notes,
                  (Note){notes_cause(housing->notes, NOTE_OTHER, "features of %s without a number of people",
                                     housing->name),
                         feature->origin, shape_middle(drawing, *feature->shapes), 1});
    for (size_t i = 0; i < feature->shape_count; i++) {
        if (housing->counting.per > 0 && feature->shapes[i].dimension < 2)
            fail_input("%s: feature %" PRId64 " has no area, so it cannot have a density", housing->name,
                       feature->origin.id);
        cells += cells_of(drawing, feature->shapes[i]);
    }
    for (size_t i = 0; value > 0 && i < feature->shape_count; i++) {
        const double share = isfinite(cells) ? cells_of(drawing, feature->shapes[i]) / cells
                                             : 1.0 / (double)feature->shape_count;
        house(housing, drawing, feature->shapes[i], people_in(housing, value, cells) * share,
              feature->origin);
    }
}

/* A raster of people: GDAL's dataset, or else an ESRI grid. */
typedef struct {
    Box cells;
    Location location;
    GDALDatasetH dataset, mask_file;
    GridValues grid;
} PeopleRaster;

static PeopleRaster open_raster(const Housing *housing, const Source *source)
{
    PeopleRaster raster = {.dataset = source->kind == SOURCE_RASTER ? source_raster(source) : NULL};
    const GridValues *grid = &raster.grid;
    Fault fault;
    if (!raster.dataset && !map_parse_values(source->text, source->name, &raster.grid, &fault))
        fail_input("%s", fault.text);
    raster.cells = raster.dataset
                       ? (Box){0, 0, GDALGetRasterXSize(raster.dataset), GDALGetRasterYSize(raster.dataset)}
                       : (Box){0, 0, grid->width, grid->height};
    raster.mask_file = location_mask_file(source, raster.cells.width, raster.cells.height);
    raster.location = location_read(source, raster.dataset, 0);
    Location *location = &raster.location;
    if (grid->placed)
        location_place(location, grid->left, grid->top, grid->cell_width, grid->cell_height);
    if (!location->placed)
        fail_input("%s: does not say where it lies", source->name);
    if (!location->crs && housing->map->canvas.crs) {
        if (fabs(location->transform[1]) > 0.1 || fabs(location->transform[3]) > 91)
            fail_input("%s: has no coordinate system; put a .prj file beside it", source->name);
        location->crs = OSRClone(canvas_degrees());
    }
    if (raster.dataset && GDALGetRasterCount(raster.dataset) > 1)
        notify("%s: of its %d bands, the first is taken for the people", source->name,
               GDALGetRasterCount(raster.dataset));
    return raster;
}

static void close_raster(PeopleRaster *raster)
{
    location_free(&raster->location);
    free(raster->grid.values);
    if (raster->mask_file)
        GDALClose(raster->mask_file);
    if (raster->dataset)
        GDALClose(raster->dataset);
}

static void read_band(GDALRasterBandH band, Box row, double *values)
{
    if (GDALRasterIO(band, GF_Read, row.left, row.top, row.width, 1, values, row.width, 1, GDT_Float64, 0,
                     0) != CE_None)
        guard_check();
}

/* With 0 where there are no data. `valid` is working space. */
static void read_row(const PeopleRaster *raster, Box row, double *values, double *valid)
{
    GDALRasterBandH band = raster->dataset ? GDALGetRasterBand(raster->dataset, 1) : NULL;
    GDALRasterBandH mask = raster->mask_file ? GDALGetRasterBand(raster->mask_file, 1)
                           : band            ? GDALGetMaskBand(band)
                                             : NULL;
    if (band)
        read_band(band, row, values);
    else
        memcpy(values, raster->grid.values + (size_t)row.top * (size_t)raster->cells.width + row.left,
               (size_t)row.width * sizeof *values);
    if (mask)
        read_band(mask, row, valid);
    const double scale = band ? GDALGetRasterScale(band, NULL) : 1,
                 offset = band ? GDALGetRasterOffset(band, NULL) : 0;
    for (int i = 0; i < row.width; i++) {
        const bool empty =
            (mask && valid[i] == 0) || (raster->location.has_nodata && values[i] == raster->location.nodata);
        values[i] = empty ? 0 : values[i] * scale + offset;
    }
}

static void house_cell(const Housing *housing, void *transformer, Cell cell, int64_t number, double value)
{
    double x[] = {cell.x, cell.x + 1, cell.x + 1, cell.x}, y[] = {cell.y, cell.y, cell.y + 1, cell.y + 1};
    GDALGenImgProjTransform(transformer, false, 4, x, y, (double[4]){0}, (int[4]){0});
    Point ring[] = {{x[0], y[0]}, {x[1], y[1]}, {x[2], y[2]}, {x[3], y[3]}, {x[0], y[0]}};
    const Drawing drawing = {ring, &(Chain){0, COUNT_OF(ring)}, COUNT_OF(ring), 1};
    const Shape shape = {2, 0, 1};
    house(housing, &drawing, shape, people_in(housing, value, cells_of(&drawing, shape)),
          (Origin){"cell", number});
}

/* Only the cells that may reach the map are looked at, since the raster may cover a country. */
static void house_raster(const Housing *housing, const Source *source)
{
    PeopleRaster raster = open_raster(housing, source);
    const int width = raster.cells.width, height = raster.cells.height;
    void *transformer = location_transformer(&raster.location, &housing->map->canvas);
    const Box window = box_overlap(
        extent_cells(location_extent(transformer, true, catchment_of(housing->map)), 0), raster.cells);
    double *values = NEW(double, (size_t)window.width), *valid = NEW(double, (size_t)window.width);
    double negative = 0;
    for (int y = window.top; window.width > 0 && y < window.top + window.height; y++) {
        read_row(&raster, (Box){window.left, y, window.width, 1}, values, valid);
        for (int i = 0; i < window.width; i++) {
            negative += values[i] < 0;
            if (values[i] > 0)
                house_cell(housing, transformer, (Cell){window.left + i, y},
                           (int64_t)y * width + window.left + i, values[i]);
        }
    }
    guard_check();
    Notes *notes = housing->notes;
    notes_tally(
        notes,
        notes_cause(notes, NOTE_OTHER, "cells of %s with a negative number, taken as empty", source->name),
        negative);
    notes_tally(notes, notes_cause(notes, NOTE_OTHER, "cells of %s that lie off the map", source->name),
                (double)width * height - (double)window.width * window.height);
    free(values);
    free(valid);
    GDALDestroyGenImgProjTransformer(transformer);
    close_raster(&raster);
}

void overlay_population(const Converted *map, const char *name, Counting counting, Zones *zones, Notes *notes)
{
    Source source = source_open_part(name);
    Housing housing = {map, name, counting, zones, notes};
    const size_t before = zones->home_count;
    if (source.kind == SOURCE_RASTER || source.kind == SOURCE_GRID)
        house_raster(&housing, &source);
    else if (source.kind == SOURCE_LAYERS)
        overlay_read(map, &source, notes, house_feature, &housing);
    else
        fail_input("%s: people come from a GeoTIFF, an ESRI grid, GeoJSON, a shapefile or a GeoPackage",
                   name);
    if (zones->home_count == before)
        fail_input("%s: nobody in it lives on the map, or within %g m of its streets", name, OVERLAY_REACH);
    source_close(&source);
}
