#include "papers/linz/tool/gis/canvas.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/map_file.h"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WGS84 = 4326, POINTS_ALONG_AN_EDGE = 21, BATCH = 1024 };

static const char OWN_PROJECTION[] = "Local transverse Mercator";

/* Beyond this the projection's scale is off by over a thousandth. */
static const double WIDEST_IN_DEGREES = 5;

static OGRSpatialReferenceH crs_numbered(int epsg)
{
    OGRSpatialReferenceH crs = OSRNewSpatialReference(NULL);
    if (OSRImportFromEPSG(crs, epsg) != OGRERR_NONE)
        guard_refuse("EPSG:%d is not a known coordinate system", epsg);
    OSRSetAxisMappingStrategy(crs, OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

OGRSpatialReferenceH canvas_degrees(void)
{
    static OGRSpatialReferenceH degrees = NULL;
    return degrees = degrees ? degrees : crs_numbered(WGS84);
}

OGRSpatialReferenceH canvas_source_crs(int epsg, OGRSpatialReferenceH declared)
{
    if (epsg)
        return crs_numbered(epsg);
    if (!declared || OSRIsLocal(declared))
        return NULL;
    OGRSpatialReferenceH crs = OSRClone(declared);
    OSRSetAxisMappingStrategy(crs, OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

OGRCoordinateTransformationH canvas_transformation(OGRSpatialReferenceH from, OGRSpatialReferenceH to)
{
    OGRCoordinateTransformationH way = OCTNewCoordinateTransformation(from, to);
    if (!way)
        guard_refuse("cannot convert from the coordinate system '%.80s'; give another with --epsg",
                     OSRGetName(from));
    return way;
}

Extent canvas_transform_extent(Extent extent, OGRSpatialReferenceH from, OGRSpatialReferenceH to)
{
    OGRCoordinateTransformationH way = canvas_transformation(from, to);
    Extent result = {0};
    if (!OCTTransformBounds(way, extent.west, extent.south, extent.east, extent.north, &result.west,
                            &result.south, &result.east, &result.north, POINTS_ALONG_AN_EDGE))
        guard_refuse("the map's coordinates do not fit the system '%.80s'; give the right one with --epsg",
                     OSRGetName(from));
    OCTDestroyCoordinateTransformation(way);
    return result;
}

static OGRSpatialReferenceH projection_about(double latitude, double longitude)
{
    OGRSpatialReferenceH crs = OSRNewSpatialReference(NULL);
    OSRSetProjCS(crs, OWN_PROJECTION);
    OSRSetWellKnownGeogCS(crs, "WGS84");
    OSRSetTM(crs, latitude, longitude, 1, 0, 0);
    OSRSetAxisMappingStrategy(crs, OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

OGRSpatialReferenceH canvas_placed_crs(const Placing *placing)
{
    return placing->epsg ? crs_numbered(placing->epsg)
                         : projection_about(placing->latitude, placing->longitude);
}

static Extent project(Extent degrees, const Framing *framing, Canvas *canvas, const char *name)
{
    if (fabs(degrees.south) > 90 || fabs(degrees.north) > 90 || fabs(degrees.west) > 360 ||
        fabs(degrees.east) > 360)
        fail_input("%s: %s not in degrees of longitude and latitude%s", name,
                   framing->has_window ? "--window is" : "its coordinates are",
                   framing->has_window ? "" : "; give their system with --epsg");
    if (fmax(degrees.east - degrees.west, degrees.north - degrees.south) > WIDEST_IN_DEGREES)
        fail_input(
            "%s: spans %.4f,%.4f,%.4f,%.4f, which is far more than a city; choose a part with --window", name,
            degrees.west, degrees.south, degrees.east, degrees.north);
    canvas->crs = projection_about((degrees.south + degrees.north) / 2, (degrees.west + degrees.east) / 2);
    return canvas_transform_extent(degrees, canvas_degrees(), canvas->crs);
}

Canvas canvas_plan(const Framing *framing, Extent data, bool on_earth, double cell, double margin,
                   const char *name)
{
    Canvas canvas = {.cell = cell, .whole = !framing->has_window && framing->columns == 0};
    double columns = framing->columns, rows = framing->rows;
    if (framing->has_corner && !on_earth)
        fail_input("%s: has no coordinate system, so --corner means nothing; give one with --epsg", name);
    if (framing->has_corner) {
        canvas.crs = projection_about(framing->corner_latitude, framing->corner_longitude);
    } else {
        Extent box = framing->has_window ? framing->window : data;
        box = on_earth ? project(box, framing, &canvas, name) : box;
        if (framing->columns == 0) {
            const double extra = framing->has_window ? 0 : 2 * margin;
            columns = ceil((box.east - box.west + extra) / cell - 1e-6);
            rows = ceil((box.north - box.south + extra) / cell - 1e-6);
        }
        canvas.left = (box.west + box.east - columns * cell) / 2;
        canvas.top = (box.south + box.north + rows * cell) / 2;
    }
    Fault fault;
    if (!map_size_allowed(columns, rows, name, &fault))
        fail_input("%s. Choose a part with --window, or a larger --cell", fault.text);
    canvas.columns = (int)columns;
    canvas.rows = (int)rows;
    return canvas;
}

void canvas_take_points(const Canvas *canvas, OGRSpatialReferenceH from, Point *points, size_t count)
{
    OGRCoordinateTransformationH way = canvas->crs && from ? canvas_transformation(from, canvas->crs) : NULL;
    const double cell = canvas_unit(canvas);
    CPLPushErrorHandler(CPLQuietErrorHandler); /* what cannot be projected lies far off the canvas */
    for (size_t first = 0; first < count; first += BATCH) {
        const int size = count - first < BATCH ? (int)(count - first) : BATCH;
        double x[BATCH], y[BATCH];
        int done[BATCH];
        for (int i = 0; i < size; i++) {
            x[i] = points[first + (size_t)i].x;
            y[i] = points[first + (size_t)i].y;
            done[i] = !way;
        }
        if (way)
            OCTTransformEx(way, size, x, y, NULL, done);
        for (int i = 0; i < size; i++)
            points[first + (size_t)i] =
                done[i] ? (Point){(x[i] - canvas->left) / cell, (canvas->top - y[i]) / cell}
                        : (Point){INFINITY, INFINITY};
    }
    CPLPopErrorHandler();
    OCTDestroyCoordinateTransformation(way);
}

static Placing placing_of(const Canvas *canvas)
{
    Placing placing = {true, canvas->left, canvas->top};
    if (!canvas->crs)
        return placing;
    const char *name = OSRGetName(canvas->crs), *authority = OSRGetAuthorityName(canvas->crs, NULL);
    if (name && strcmp(name, OWN_PROJECTION) == 0) {
        placing.latitude = OSRGetProjParm(canvas->crs, SRS_PP_LATITUDE_OF_ORIGIN, 0, NULL);
        placing.longitude = OSRGetProjParm(canvas->crs, SRS_PP_CENTRAL_MERIDIAN, 0, NULL);
        return placing;
    }
    const long code =
        authority && EQUAL(authority, "EPSG") ? strtol(OSRGetAuthorityCode(canvas->crs, NULL), NULL, 10) : 0;
    placing.epsg = (int)code;
    return code > 0 && code <= LARGEST_GEOTIFF_CODE ? placing : (Placing){0};
}

Georeference canvas_georeference(const Canvas *canvas)
{
    Georeference result = {
        .cell_metres = canvas->cell, .on_earth = canvas->crs != NULL, .placing = placing_of(canvas)};
    if (!canvas->crs)
        return result;
    const Extent metres = {canvas->left - canvas->cell, canvas->top - (canvas->rows + 1) * canvas->cell,
                           canvas->left + (canvas->columns + 1) * canvas->cell, canvas->top + canvas->cell};
    Extent *box = &result.degrees;
    *box = canvas_transform_extent(metres, canvas->crs, canvas_degrees());
    box->east += box->east < box->west ? 360 : 0;
    OGRCoordinateTransformationH way = canvas_transformation(canvas_degrees(), canvas->crs);
    for (int i = 0; i < LATTICE; i++)
        for (int j = 0; j < LATTICE; j++) {
            double x = box->west + (box->east - box->west) * j / (LATTICE - 1);
            double y = box->south + (box->north - box->south) * i / (LATTICE - 1);
            result.on_earth &= OCTTransform(way, 1, &x, &y, NULL) != 0;
            result.column[i][j] = (x - canvas->left) / canvas->cell;
            result.row[i][j] = (canvas->top - y) / canvas->cell;
        }
    OCTDestroyCoordinateTransformation(way);
    return result;
}

char *canvas_sidecar(const Canvas *canvas)
{
    char *wkt = NULL;
    if (canvas->crs && OSRExportToWkt(canvas->crs, &wkt) != OGRERR_NONE)
        guard_refuse("cannot write the coordinate system '%.80s'", OSRGetName(canvas->crs));
    char *escaped = CPLEscapeString(wkt ? wkt : "", -1, CPLES_XML_BUT_QUOTES);
    char *system = string_format(wkt ? "  <SRS>%s</SRS>\n" : "%s", escaped);
    char *corner = string_format("  <GeoTransform>%.17g, %.17g, 0, %.17g, 0, %.17g</GeoTransform>\n",
                                 canvas->left, canvas->cell, canvas->top, -canvas->cell);
    char *text = string_format("<PAMDataset>\n%s%s</PAMDataset>\n", system, canvas->cell > 0 ? corner : "");
    free(corner);
    free(system);
    CPLFree(escaped);
    CPLFree(wkt);
    return text;
}
