#include "papers/linz/tool/gis/location.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/guard.h"

#include <cpl_conv.h>
#include <cpl_minixml.h>
#include <cpl_string.h>
#include <gdal_alg.h>
#include <stdlib.h>
#include <string.h>

enum { STEPS_ALONG_AN_EDGE = 16 };

static OGRSpatialReferenceH crs_from_text(const char *text, const Source *source)
{
    guard_crs_text(text); /* again, since XML may have hidden it in entities */
    OGRSpatialReferenceH crs = OSRNewSpatialReference(NULL);
    char **lines = CSLTokenizeString2(text, "\n", 0);
    if (!strchr(text, '[') ? OSRImportFromESRI(crs, lines) : OSRImportFromWkt(crs, (char *[]){(char *)text}))
        guard_refuse("%s: cannot read the coordinate system beside it; give it with --epsg", source->name);
    CSLDestroy(lines);
    return crs;
}

static void add_point(Location *location, double column, double row, double x, double y)
{
    APPEND(location->points, location->point_count, (GDAL_GCP){"", "", column, row, x, y});
}

/* Only the place and NODATA are taken from an .aux.xml; see guard.c. As in GDAL, they override the header. */
static void read_aux_xml(const Source *source, int epsg, Location *location)
{
    char *path = string_format("%s.aux.xml", source->path), *text = guard_sidecar(path);
    guard_reading(path);
    CPLXMLNode *tree = text ? CPLParseXMLString(text) : NULL;
    guard_check();
    guard_reading(source->name);
    CPLXMLNode *list = tree ? CPLGetXMLNode(tree, "=PAMDataset.GCPList") : NULL;
    for (CPLXMLNode *point = list ? list->psChild : NULL; point; point = point->psNext)
        if (EQUAL(point->pszValue, "GCP"))
            add_point(location, CPLAtof(CPLGetXMLValue(point, "Pixel", "")),
                      CPLAtof(CPLGetXMLValue(point, "Line", "")), CPLAtof(CPLGetXMLValue(point, "X", "")),
                      CPLAtof(CPLGetXMLValue(point, "Y", "")));
    const char *wkt = CPLGetXMLValue(tree, "=PAMDataset.SRS", CPLGetXMLValue(list, "Projection", ""));
    location->crs = *wkt && !epsg ? crs_from_text(wkt, source) : NULL;
    char **numbers = CSLTokenizeString2(CPLGetXMLValue(tree, "=PAMDataset.GeoTransform", ""), ", ", 0);
    location->placed = CSLCount(numbers) == 6;
    for (int i = 0; location->placed && i < 6; i++)
        location->transform[i] = CPLAtof(numbers[i]);
    const char *nodata = CPLGetXMLValue(tree, "=PAMDataset.PAMRasterBand.NoDataValue", NULL);
    location->has_nodata = nodata != NULL;
    location->nodata = nodata ? CPLAtof(nodata) : 0;
    CSLDestroy(numbers);
    CPLDestroyXMLNode(tree);
    free(text);
    free(path);
}

static void read_header(GDALDatasetH dataset, Location *location)
{
    location->placed = location->placed || (location->point_count == 0 &&
                                            GDALGetGeoTransform(dataset, location->transform) == CE_None);
    const GDAL_GCP *points = GDALGetGCPs(dataset);
    for (int i = 0, count = location->point_count ? 0 : GDALGetGCPCount(dataset); i < count; i++)
        add_point(location, points[i].dfGCPPixel, points[i].dfGCPLine, points[i].dfGCPX, points[i].dfGCPY);
    OGRSpatialReferenceH crs = GDALGetSpatialRef(dataset);
    crs = crs ? crs : GDALGetGCPSpatialRef(dataset);
    location->crs = location->crs || !crs ? location->crs : OSRClone(crs);
    GDALRasterBandH band = GDALGetRasterBand(dataset, 1);
    int has_nodata = location->has_nodata;
    location->nodata = has_nodata ? location->nodata : GDALGetRasterNoDataValue(band, &has_nodata);
    location->has_nodata = has_nodata;
    if (GDALGetRasterDataType(band) == GDT_Float32)
        location->nodata = (float)GDALAdjustValueToDataType(GDT_Float32, location->nodata, NULL, NULL);
    guard_check();
}

static void fit_points(Location *location, const char *name)
{
    if (location->placed ||
        GDALGCPsToGeoTransform(location->point_count, location->points, location->transform, false))
        location->point_count = 0;
    else if (!GDALGCPsToGeoTransform(location->point_count, location->points, location->transform, true))
        fail_input("%s: its %d control points do not fix its place; it needs three that are not in a line",
                   name, location->point_count);
    location->placed = true;
}

Location location_read(const Source *source, GDALDatasetH dataset, int epsg)
{
    Location location = {0};
    read_aux_xml(source, epsg, &location);
    if (dataset)
        read_header(dataset, &location);
    if (location.point_count > 0)
        fit_points(&location, source->name);
    location.placed = location.placed || GDALReadWorldFile(source->path, NULL, location.transform) ||
                      GDALReadWorldFile(source->path, "wld", location.transform);
    char *text = !location.crs && !epsg ? guard_sidecar(CPLResetExtension(source->path, "prj")) : NULL;
    OGRSpatialReferenceH declared = text ? crs_from_text(text, source) : location.crs;
    free(text);
    location.crs = canvas_source_crs(epsg, declared);
    const double metres = declared && !location.crs ? OSRGetLinearUnits(declared, NULL) : 1;
    for (int i = 0; i < 6; i++)
        location.transform[i] *= metres;
    for (int i = 0; i < location.point_count; i++) {
        location.points[i].dfGCPX *= metres;
        location.points[i].dfGCPY *= metres;
    }
    if (declared)
        OSRRelease(declared);
    return location;
}

void location_place(Location *location, double left, double top, double cell_width, double cell_height)
{
    memcpy(location->transform, (double[]){left, cell_width, 0, top, 0, -cell_height},
           sizeof location->transform);
    location->placed = true;
}

void location_free(Location *location)
{
    free(location->points);
    if (location->crs)
        OSRRelease(location->crs);
}

GDALDatasetH location_mask_file(const Source *source, int width, int height)
{
    char *path = string_format("%s.msk", source->path), start[2] = {0};
    FILE *file = fopen(path, "rbe");
    const bool tiff =
        file && fread(start, 1, 2, file) == 2 && start[0] == start[1] && (*start == 'I' || *start == 'M');
    if (file && !tiff)
        notify("%s.msk: is no TIFF file, so this mask is not used", source->name);
    if (file)
        fclose(file);
    GDALDatasetH mask = tiff ? guard_open(path, "GTiff", GDAL_OF_RASTER, NULL) : NULL;
    if (mask && (GDALGetRasterXSize(mask) != width || GDALGetRasterYSize(mask) != height))
        fail_input("%s.msk: this mask has another size than its raster", source->name);
    free(path);
    return mask;
}

/* GDAL takes the two places from datasets. These have no cells. */
static GDALDatasetH empty_dataset(OGRSpatialReferenceH crs, const double transform[6])
{
    GDALDatasetH dataset = GDALCreate(GDALGetDriverByName("MEM"), "", 1, 1, 0, GDT_Byte, NULL);
    if (!dataset)
        guard_refuse("GDAL cannot make a raster in memory");
    if (transform)
        GDALSetGeoTransform(dataset, (double *)transform);
    if (crs)
        GDALSetSpatialRef(dataset, crs);
    return dataset;
}

void *location_transformer(const Location *location, const Canvas *canvas)
{
    OGRSpatialReferenceH crs = canvas && canvas->crs ? location->crs : NULL;
    GDALDatasetH from = empty_dataset(crs, location->point_count ? NULL : location->transform), to = NULL;
    if (location->point_count)
        GDALSetGCPs2(from, location->point_count, location->points, crs);
    if (canvas) {
        const double cell = canvas_unit(canvas);
        to =
            empty_dataset(crs ? canvas->crs : NULL, (double[]){canvas->left, cell, 0, canvas->top, 0, -cell});
    }
    void *transformer = GDALCreateGenImgProjTransformer2(
        from, to, (char *[]){location->point_count ? "SRC_METHOD=GCP_TPS" : "SRC_METHOD=GEOTRANSFORM", NULL});
    if (!transformer)
        guard_refuse("cannot place the raster; GDAL says: %s", CPLGetLastErrorMsg());
    GDALClose(from);
    if (to)
        GDALClose(to);
    return transformer;
}

Extent location_extent(void *transformer, bool backwards, Box cells)
{
    Extent extent = EMPTY_EXTENT;
    for (int i = 0; i <= STEPS_ALONG_AN_EDGE; i++)
        for (int j = 0; j <= STEPS_ALONG_AN_EDGE; j++) {
            Point point = {cells.left + (double)cells.width * i / STEPS_ALONG_AN_EDGE,
                           cells.top + (double)cells.height * j / STEPS_ALONG_AN_EDGE};
            int done = false;
            if (GDALGenImgProjTransform(transformer, backwards, 1, &point.x, &point.y, &(double){0}, &done) &&
                done)
                extent = extent_with(extent, point);
        }
    return extent;
}
