#include "papers/linz/tool/gis/guard.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/linz/tool/geojson_text.h"
#include "papers/linz/tool/gis/shortage.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <cpl_string.h>
#include <jansson.h>
#include <ogr_srs_api.h>
#include <sqlite3.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LARGEST_SIDECAR = 1 << 20, MOST_WARNINGS = 10 };

/* MEM only holds our own rasters, and PNG and JPEG read a GeoPackage's tiles: guard_open is never asked for
 * them. */
static const char *const DRIVERS[] = {"GeoJSON", "ESRI Shapefile", "GPKG", "GTiff", "MEM",
                                      "PNG",     "JPEG",           NULL};

static const char *const SETTINGS[][2] = {
    {"GDAL_DRIVER_PATH", "disable"}, /* no plug-ins */
    {"GDAL_PAM_ENABLED", "NO"},      /* no .aux.xml, which can name any file as an overview */
    {"GDAL_GEOREF_SOURCES", "INTERNAL,WORLDFILE"},
    {"SPATIALITE_LOAD", "NO"},                    /* its SQL reads files */
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "(none)"}, /* no remote file system */
    {"OGR_GEOJSON_MAX_OBJ_SIZE", "0"},            /* a feature may be as large as the file */
};

static const char *source_name;
static Fault first_failure;

static void warn(const char *message)
{
    static char **told = NULL;
    if (CSLCount(told) > MOST_WARNINGS || CSLFindString(told, message) >= 0)
        return;
    told = CSLAddString(told, message);
    if (CSLCount(told) > MOST_WARNINGS)
        notify("%s: GDAL has further warnings, which ogrinfo or gdalinfo shows", source_name);
    else
        notify("%s: GDAL warns: %s", source_name, message);
}

static void on_report(CPLErr level, CPLErrorNum number, const char *message)
{
    if (number == CPLE_OutOfMemory || (level >= CE_Warning && shortage_is_likely()))
        shortage_fail();
    if (level == CE_Warning)
        warn(message);
    if (level >= CE_Failure && !first_failure.text[0])
        fault_set(&first_failure, "%s", message);
    if (level == CE_Fatal)
        guard_check();
}

void guard_refuse(const char *pattern, ...)
{
    if (shortage_is_likely())
        shortage_fail();
    Fault fault;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(fault.text, sizeof fault.text, pattern, arguments);
    va_end(arguments);
    fail_input("%s", fault.text);
}

static CPLHTTPResult *refuse_fetch(const char *url, CSLConstList options, GDALProgressFunc progress,
                                   void *progress_data, CPLHTTPFetchWriteFunc write, void *write_data,
                                   void *data)
{
    (void)progress, (void)progress_data, (void)write, (void)write_data, (void)data;
    if (!CSLFetchNameValue(options, "CLOSE_PERSISTENT"))
        fail_input("%s: refers to %.200s; a map may not name other files or the network", source_name, url);
    return CPLCalloc(1, sizeof(CPLHTTPResult));
}

void guard_reading(const char *name)
{
    source_name = name;
}

void guard_start(void)
{
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++)
        CPLSetConfigOption(SETTINGS[i][0], SETTINGS[i][1]);
    CPLSetErrorHandler(on_report);
    CPLHTTPSetFetchCallback(refuse_fetch, NULL);

    OSRSetPROJEnableNetwork(false);
    GDALAllRegister();
    for (int i = GDALGetDriverCount(); i-- > 0;) {
        GDALDriverH driver = GDALGetDriver(i);
        if (CSLFindString((CSLConstList)DRIVERS, GDALGetDriverShortName(driver)) < 0)
            GDALDeregisterDriver(driver);
    }
}

void guard_check(void)
{
    static const char *const unable[] = {"not supported", "unsupported",   "not configured",
                                         "missing codec", "not available", "Permission denied",
                                         "Unable to open"};
    bool damaged = true;
    for (size_t i = 0; i < COUNT_OF(unable); i++)
        damaged &= !text_find_in_any_case(first_failure.text, unable[i]);
    if (first_failure.text[0])
        guard_refuse("%s: %s; GDAL says: %s", source_name,
                     damaged ? "damaged or cut short" : "cannot read it", first_failure.text);
}

void guard_crs_text(const char *text)
{
    static const char *const file_words[] = {
        "parameterfile", "geoidmodel", "_grids", "grids=", "init=", "file=", "model="};
    char *packed = string_copy(text), *end = packed;
    for (; *text; text++)
        if ((unsigned char)*text > ' ')
            *end++ = *text;
    *end = '\0';
    for (size_t i = 0; i < COUNT_OF(file_words); i++)
        for (const char *word = packed; (word = text_find_in_any_case(word, file_words[i])); word++)
            if (!STARTS_WITH(word, "grids=@null+")) /* the built-in empty grid of Web Mercator */
                fail_input("%s: its coordinate system refers to a file; a map may not name other files or "
                           "the network",
                           source_name);
    free(packed);
}

char *guard_sidecar(const char *path)
{
    if (access(path, F_OK) != 0)
        return NULL;
    Fault fault;
    char *text = text_read(path, LARGEST_SIDECAR, &fault);
    if (!text)
        fail_input("%s", fault.text);
    guard_crs_text(text);
    return text;
}

/* A GeoTIFF can hold a coordinate system as text, which is never compressed and follows this mark. */
static void check_geotiff(const char *path)
{
    static const char mark[] = "PE String";
    FILE *file = fopen(path, "rbe");
    char *piece = NULL;
    size_t room = 0;
    for (ssize_t length = 0; file && (length = getdelim(&piece, &room, '\0', file)) > 0;)
        if (length > (ssize_t)sizeof mark && text_find_in_any_case(piece, mark))
            guard_crs_text(piece);
    free(piece);
    if (file)
        fclose(file);
}

/* The cells of the query's result, for CSLDestroy. */
static char **query_package(sqlite3 *package, const char *query)
{
    char **cells = NULL, **list = NULL;
    int rows = 0, columns = 0;
    const int status = sqlite3_get_table(package, query, &cells, &rows, &columns, NULL);
    if (status != SQLITE_OK)
        guard_refuse("%s: %s: %s", source_name,
                     status == SQLITE_ERROR ? "an SQLite file, but no GeoPackage"
                     : status == SQLITE_CORRUPT || status == SQLITE_NOTADB ? "damaged or cut short"
                                                                           : "cannot read it",
                     sqlite3_errmsg(package));
    for (int i = columns; i < (rows + 1) * columns; i++)
        list = CSLAddString(list, cells[i] ? cells[i] : "");
    sqlite3_free_table(cells);
    return list;
}

char **guard_package(const char *path, int *layers)
{
    /* Without `immutable`, a package with a write-ahead log cannot be read in a folder that is read-only. */
    char *escaped = CPLEscapeString(path, -1, CPLES_URL), *log = string_format("%s-wal", path);
    char *address = string_format("file:%s%s", escaped, access(log, F_OK) == 0 ? "" : "?immutable=1");
    sqlite3 *package = NULL;
    sqlite3_open_v2(address, &package, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, NULL);
    /* A virtual table is a way to read another file. Spatial indexes are the only ones that a map needs. */
    char **found = query_package(
        package,
        "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage = 0 AND replace(sql, '\"', '') NOT "
        "LIKE 'CREATE VIRTUAL TABLE ' || name || ' USING rtree%'");
    if (found)
        fail_input("%s: '%.80s' is a virtual table; a map may not name other files or the network",
                   source_name, *found);
    found = query_package(package, "SELECT * FROM gpkg_spatial_ref_sys");
    for (char **cell = found; cell && *cell; cell++)
        guard_crs_text(*cell);
    CSLDestroy(found);
    found = query_package(package, "SELECT table_name FROM gpkg_contents WHERE data_type = 'features'");
    *layers = CSLCount(found);
    CSLDestroy(found);
    found = query_package(
        package, "SELECT table_name FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')");
    sqlite3_close(package);
    free(address);
    free(log);
    CPLFree(escaped);
    return found;
}

/* The files beside a GeoTIFF that GDAL may know of. It would open masks and overviews with any driver. */
static char **harmless_siblings(const char *path)
{
    static const char *const endings[] = {"tfw", "TFW", "tifw", "TIFW", "tiffw", "TIFFW", "wld", "WLD"};
    char **names = CSLAddString(NULL, CPLGetFilename(path));
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (access(CPLResetExtension(path, endings[i]), F_OK) == 0)
            names = CSLAddString(names, CPLGetFilename(CPLResetExtension(path, endings[i])));
    return names;
}

GDALDatasetH guard_open(const char *path, const char *driver, unsigned kind, const char *const *options)
{
    if (strcmp(driver, "GTiff") == 0)
        check_geotiff(path);
    if (strcmp(driver, "ESRI Shapefile") == 0) {
        free(guard_sidecar(CPLResetExtension(path, "prj")));
        free(guard_sidecar(CPLResetExtension(path, "PRJ")));
    }
    char **siblings = kind == GDAL_OF_RASTER ? harmless_siblings(path) : NULL;
    GDALDatasetH dataset =
        GDALOpenEx(path, kind, (const char *const[]){driver, NULL}, options, (const char *const *)siblings);
    CSLDestroy(siblings);
    guard_check();
    if (!dataset)
        guard_refuse("%s: begins like %s, but GDAL finds no map in it; it may be cut short", source_name,
                     driver);
    return dataset;
}

static bool is_registered_name(const char *name)
{
    static const char *const starts[] = {"urn:ogc:def:crs:", "EPSG:", "http://www.opengis.net/def/crs/"};
    for (size_t i = 0; name && i < COUNT_OF(starts); i++)
        if (STARTS_WITH_CI(name, starts[i]))
            return !strpbrk(name, " +=[");
    return false;
}

/* GDAL honours "crs" on the collection and on every geometry, in any case of letters. */
static void check_crs_members(json_t *value)
{
    for (size_t i = 0; i < json_array_size(value); i++)
        check_crs_members(json_array_get(value, i));
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
        json_t *member = json_object_iter_value(at);
        const json_t *details = json_object_get(member, "properties");
        const bool named = json_object_size(member) == 2 && json_object_size(details) == 1 &&
                           is_registered_name(json_string_value(json_object_get(details, "name")));
        const bool numbered = json_object_size(member) == 2 && json_object_size(details) == 1 &&
                              json_is_number(json_object_get(details, "code"));
        if (EQUAL(json_object_iter_key(at), "crs") && json_is_object(member) && !named && !numbered)
            fail_input("%s: its \"crs\" is no name such as EPSG:4326; a map may not name other files or the "
                       "network",
                       source_name);
        check_crs_members(member);
    }
}

void guard_geojson(const char *text)
{
    if (!text_find_in_any_case(text, "crs") && !strstr(text, "\\u"))
        return;
    json_error_t error;
    char *strict = geojson_as_strict(text);
    json_t *document = json_loads(strict, JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, &error);
    free(strict);
    if (!document)
        guard_refuse("%s:%d: damaged or cut short: %s", source_name, error.line, error.text);
    check_crs_members(document);
    json_decref(document);
}
