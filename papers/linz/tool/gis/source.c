#include "papers/linz/tool/gis/source.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/linz/tool/geojson_text.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/map_file.h"

#include <bzlib.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { CHUNK = 1 << 20, HEAD = 32 };

static const char IN_MEMORY[] = "/vsimem/map";

static const struct {
    size_t offset, length;
    const char *bytes;
    SourceKind kind;
    const char *driver;
} SIGNATURES[] = {
    {0, 4, "\x89PNG", SOURCE_PNG, NULL},
    {0, 4, "II*\0", SOURCE_RASTER, "GTiff"},
    {0, 4, "MM\0*", SOURCE_RASTER, "GTiff"},
    {0, 4, "II+\0", SOURCE_RASTER, "GTiff"},
    {0, 4, "MM\0+", SOURCE_RASTER, "GTiff"},
    {6, 9, "OSMHeader", SOURCE_OSM, NULL},
    {0, 4, "\0\0\x27\x0a", SOURCE_LAYERS, "ESRI Shapefile"},
    {0, 15, "SQLite format 3", SOURCE_LAYERS, "GPKG"},
};

typedef struct {
    const char *name;
    char *bytes;
    size_t size;
} Unpacked;

static char *room_for_a_chunk(Unpacked *unpacked)
{
    if (unpacked->size > LARGEST_TEXT_MAP)
        fail_input("%s: holds over %zu MiB of text; cut out a smaller area, or use PBF", unpacked->name,
                   LARGEST_TEXT_MAP >> 20);
    unpacked->bytes = reallocate(unpacked->bytes, unpacked->size + CHUNK, 1);
    return unpacked->bytes + unpacked->size;
}

/* zlib passes a file through that is not compressed. */
static bool unpack_gzip(const char *path, Unpacked *unpacked)
{
    gzFile file = gzopen(path, "rbe");
    int got = 0;
    while (file && (got = gzread(file, room_for_a_chunk(unpacked), CHUNK)) > 0)
        unpacked->size += (size_t)got;
    return file && gzclose(file) == Z_OK && got == 0;
}

/* Parallel compressors write many streams, one after another. */
static bool unpack_bzip2(FILE *file, Unpacked *unpacked)
{
    char unused[BZ_MAX_UNUSED];
    int unused_count = 0, status = BZ_OK;
    do {
        BZFILE *stream = BZ2_bzReadOpen(&status, file, 0, 0, unused, unused_count);
        while (status == BZ_OK)
            unpacked->size += (size_t)BZ2_bzRead(&status, stream, room_for_a_chunk(unpacked), CHUNK);
        const bool whole = status == BZ_STREAM_END;
        void *rest = NULL;
        if (whole) {
            BZ2_bzReadGetUnused(&status, stream, &rest, &unused_count);
            memcpy(unused, rest, (size_t)unused_count);
        }
        BZ2_bzReadClose(&status, stream);
        if (!whole)
            return false;
    } while (unused_count > 0 || ungetc(getc(file), file) != EOF);
    return true;
}

static _Noreturn void refuse_kind(const char *name)
{
    fail_input(
        "%s: not a map that we read: OpenStreetMap (PBF or XML), GeoJSON, a shapefile's .shp, GeoPackage, "
        "GeoTIFF, ESRI ASCII, PNG or Moving AI. Text may be packed with gzip or bzip2. Unpack a zip first; "
        "ogr2ogr converts other formats, such as CSV, KML and GPX",
        name);
}

static char *read_text(const Source *source, FILE *file, bool bzip2)
{
    Unpacked unpacked = {.name = source->name};
    if (!(bzip2 ? unpack_bzip2(file, &unpacked) : unpack_gzip(source->path, &unpacked)))
        guard_refuse("%s: the compressed file is damaged or cut short", source->name);
    Fault fault;
    char *text = text_decode(unpacked.bytes, unpacked.size, source->name, &fault);
    free(unpacked.bytes);
    if (!text)
        refuse_kind(source->name);
    return text;
}

static void identify_text(Source *source)
{
    const char *start = source->text + strspn(source->text, " \t\n");
    if (map_is_grid(start)) {
        source->kind = SOURCE_GRID;
    } else if (*start == '<' && strstr(start, "<osm")) {
        source->kind = SOURCE_OSM;
    } else if (*start == '{' && strstr(start, "\"elements\"") && !strstr(start, "\"coordinates\"")) {
        fail_input("%s: is Overpass's own JSON, not GeoJSON; ask for [out:xml] instead", source->name);
    } else if (*start == '{') {
        guard_geojson(start);
        Fault fault;
        if (!geojson_check_features(source->text, source->name, &fault))
            fail_input("%s", fault.text);
        source->kind = SOURCE_LAYERS;
        source->driver = "GeoJSON";
        free(source->path);
        source->path = string_copy(IN_MEMORY);
        VSIFCloseL(VSIFileFromMemBuffer(IN_MEMORY, (GByte *)start, strlen(start), false));
    } else {
        refuse_kind(source->name);
    }
}

static void identify_package(Source *source, const char *layer)
{
    int layers = 0;
    char **rasters = guard_package(source->path, &layers);
    const int count = CSLCount(rasters), named = layer ? CSLFindString(rasters, layer) : -1;
    Fault all = {""};
    for (int i = 0; i < count; i++)
        fault_set(&all, "%s%s'%s'", all.text, i ? ", " : "", rasters[i]);
    if (named >= 0 || (layers == 0 && count == 1 && !layer)) {
        source->kind = SOURCE_RASTER;
        source->table = string_copy(rasters[named >= 0 ? named : 0]);
    } else if (layers == 0) {
        fail_input("%s: holds no features; %s%s", source->name,
                   count ? "choose with --layer among its rasters " : "nor a raster", all.text);
    } else if (count > 0 && !layer) {
        notify("%s: its features are read, and not its rasters %s; see --layer", source->name, all.text);
    }
    CSLDestroy(rasters);
}

GDALDatasetH source_raster(const Source *source)
{
    char *table = source->table ? string_format("TABLE=%s", source->table) : NULL;
    GDALDatasetH dataset =
        guard_open(source->path, source->driver, GDAL_OF_RASTER, (const char *[]){table, NULL});
    free(table);
    return dataset;
}

static Source open_as(const char *path, const char *name, const char *layer)
{
    guard_reading(name);
    Source source = {.name = name, .path = realpath(path, NULL)};
    struct stat status;
    if (source.path && stat(source.path, &status) == 0 && !S_ISREG(status.st_mode))
        fail_input("%s: not a plain file", name);
    FILE *file = source.path ? fopen(source.path, "rbe") : NULL;
    if (!file)
        fail_input("%s: cannot open it: %s", name, strerror(errno));
    char head[HEAD] = {0};
    if (fread(head, 1, sizeof head, file) == 0)
        fail_input("%s: the file is empty", name);
    rewind(file);

    size_t i = 0;
    while (i < COUNT_OF(SIGNATURES) &&
           memcmp(head + SIGNATURES[i].offset, SIGNATURES[i].bytes, SIGNATURES[i].length) != 0)
        i++;
    if (i < COUNT_OF(SIGNATURES)) {
        source.kind = SIGNATURES[i].kind;
        source.driver = SIGNATURES[i].driver;
        if (source.driver && strcmp(source.driver, "GPKG") == 0)
            identify_package(&source, layer);
    } else {
        source.text = read_text(&source, file, memcmp(head, "BZh", 3) == 0);
        identify_text(&source);
    }
    fclose(file);
    return source;
}

Source source_open(const char *name, const char *layer)
{
    return open_as(name, name, layer);
}

Source source_open_part(const char *name)
{
    const char *colon = access(name, F_OK) == 0 ? NULL : strrchr(name, ':');
    if (!colon)
        return open_as(name, name, NULL);
    char *path = string_format("%.*s", (int)(colon - name), name);
    Source source = open_as(path, name, colon + 1);
    source.layer = string_copy(colon + 1);
    free(path);
    return source;
}

void source_close(Source *source)
{
    VSIUnlink(IN_MEMORY);
    free(source->path);
    free(source->layer);
    free(source->table);
    free(source->text);
}
