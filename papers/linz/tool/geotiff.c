#include "papers/linz/tool/geotiff.h"

#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

enum { TILE = 256, NO_CATEGORY = 255, NO_QUANTITY = -9999 };

/* From the OGC GeoTIFF standard, and the two tags that GDAL adds. */
enum { PIXEL_SCALE = 33550, TIE_POINTS = 33922, TRANSFORMATION = 34264, KEYS = 34735, KEY_NUMBERS = 34736 };
enum { GDAL_METADATA = 42112, GDAL_NODATA = 42113, USER_DEFINED = 32767 };

static const TIFFFieldInfo TAGS[] = {
    {PIXEL_SCALE, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, true, true, "PixelScale"},
    {TIE_POINTS, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, true, true, "TiePoints"},
    {TRANSFORMATION, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, true, true, "Transformation"},
    {KEYS, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_SHORT, FIELD_CUSTOM, true, true, "GeoKeys"},
    {KEY_NUMBERS, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_DOUBLE, FIELD_CUSTOM, true, true, "GeoKeyNumbers"},
    {GDAL_METADATA, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_ASCII, FIELD_CUSTOM, true, false, "GDALMetadata"},
    {GDAL_NODATA, TIFF_VARIABLE, TIFF_VARIABLE, TIFF_ASCII, FIELD_CUSTOM, true, false, "GDALNoData"},
};

/* libtiff seeks, which a pipe cannot, so the file is put together in memory. */
typedef struct {
    uint8_t *bytes;
    size_t at, size, room;
} Buffer;

static tmsize_t buffer_write(thandle_t handle, void *bytes, tmsize_t count)
{
    Buffer *buffer = handle;
    const size_t end = buffer->at + (size_t)count;
    if (end > buffer->room) {
        buffer->bytes = reallocate(buffer->bytes, 2 * end, 1);
        buffer->room = 2 * end;
    }
    if (buffer->at > buffer->size)
        memset(buffer->bytes + buffer->size, 0, buffer->at - buffer->size);
    memcpy(buffer->bytes + buffer->at, bytes, (size_t)count);
    buffer->size = GSL_MAX(buffer->size, end);
    buffer->at = end;
    return count;
}

static tmsize_t buffer_read(thandle_t handle, void *bytes, tmsize_t count)
{
    (void)handle, (void)bytes, (void)count;
    return 0;
}

static toff_t buffer_seek(thandle_t handle, toff_t offset, int whence)
{
    Buffer *buffer = handle;
    return buffer->at = offset + (whence == SEEK_SET ? 0 : whence == SEEK_CUR ? buffer->at : buffer->size);
}

static toff_t buffer_size(thandle_t handle)
{
    return ((const Buffer *)handle)->size;
}

static int buffer_close(thandle_t handle)
{
    (void)handle;
    return 0;
}

static void set_system(TIFF *tiff, const Placing *placing)
{
    /* A key, the tag that holds its value or 0, the number of values, and the value or its index there. */
    const uint16_t keys[][4] = {
        {1, 1, 0, placing->epsg ? 3 : 12}, /* the header, with the number of keys that count */
        {1024, 0, 1, 1},                   /* projected */
        {1025, 0, 1, 1},                   /* a pixel is an area */
        {placing->epsg ? 3072 : 2048, 0, 1, placing->epsg ? (uint16_t)placing->epsg : 4326},
        {3072, 0, 1, USER_DEFINED},
        {3074, 0, 1, USER_DEFINED},
        {3075, 0, 1, 1},           /* transverse Mercator */
        {3076, 0, 1, 9001},        /* in metres */
        {3080, KEY_NUMBERS, 1, 0}, /* the origin's longitude and latitude */
        {3081, KEY_NUMBERS, 1, 1},
        {3082, KEY_NUMBERS, 1, 2}, /* false easting and northing */
        {3083, KEY_NUMBERS, 1, 2},
        {3092, KEY_NUMBERS, 1, 3}, /* scale */
    };
    TIFFSetField(tiff, KEYS, 4 * (keys[0][3] + 1), keys);
    if (!placing->epsg)
        TIFFSetField(tiff, KEY_NUMBERS, 4, (double[]){placing->longitude, placing->latitude, 0, 1});
}

static void set_place(TIFF *tiff, const Raster *map, const Georeference *georeference)
{
    double t[6];
    const Placing placing = georeference_transform(georeference, raster_box(map), t);
    if (t[2] == 0 && t[4] == 0) {
        TIFFSetField(tiff, PIXEL_SCALE, 3, (double[]){t[1], -t[5], 0});
        TIFFSetField(tiff, TIE_POINTS, 6, (double[]){0, 0, 0, t[0], t[3], 0});
    } else {
        TIFFSetField(tiff, TRANSFORMATION, 16,
                     (double[16]){t[1], t[2], 0, t[0], t[4], t[5], 0, t[3], [15] = 1});
    }
    if (georeference->on_earth)
        set_system(tiff, &placing);
    if (georeference->from_openstreetmap)
        TIFFSetField(tiff, TIFFTAG_COPYRIGHT, OPENSTREETMAP_CREDIT);
}

/* Okabe and Ito's colours, which survive colour blindness, and darker ones for each further round of them. */
static void set_colours(TIFF *tiff)
{
    static const uint32_t COLOURS[] = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442};
    uint16_t table[3][NO_CATEGORY + 1];
    for (size_t i = 0; i <= NO_CATEGORY; i++)
        for (int channel = 0; channel < 3; channel++) {
            const uint32_t level = COLOURS[i % COUNT_OF(COLOURS)] >> (16 - 8 * channel) & 0xff;
            table[channel][i] = (uint16_t)(257 * (level * (4 - i / COUNT_OF(COLOURS) % 3) / 4));
        }
    TIFFSetField(tiff, TIFFTAG_COLORMAP, table[0], table[1], table[2]);
}

static void set_format(TIFF *tiff, const Raster *map, const GeoTiffLayer *layer)
{
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, map->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, map->height);
    TIFFSetField(tiff, TIFFTAG_TILEWIDTH, TILE);
    TIFFSetField(tiff, TIFFTAG_TILELENGTH, TILE);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 1);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, layer->categories ? 8 : 32);
    TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, layer->categories ? SAMPLEFORMAT_UINT : SAMPLEFORMAT_IEEEFP);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, layer->categories ? PHOTOMETRIC_PALETTE : PHOTOMETRIC_MINISBLACK);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
    TIFFSetField(tiff, TIFFTAG_ZIPQUALITY, 1);
    if (layer->categories)
        set_colours(tiff);
    char *nodata = string_format("%d", layer->categories ? NO_CATEGORY : NO_QUANTITY);
    char *metadata =
        string_format("<GDALMetadata><Item name=\"DESCRIPTION\" sample=\"0\" role=\"description\">%s"
                      "</Item><Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">%s</Item>"
                      "</GDALMetadata>",
                      layer->name, layer->unit ? layer->unit : "");
    TIFFSetField(tiff, GDAL_NODATA, nodata);
    TIFFSetField(tiff, GDAL_METADATA, metadata);
    free(nodata);
    free(metadata);
}

typedef union {
    float quantities[TILE * TILE];
    uint8_t categories[TILE * TILE];
} Tile;

static void fill_tile(Tile *tile, const Raster *map, Box box, const GeoTiffLayer *layer)
{
    if (layer->categories)
        memset(tile->categories, NO_CATEGORY, sizeof tile->categories);
    else
        for (size_t i = 0; i < COUNT_OF(tile->quantities); i++)
            tile->quantities[i] = NO_QUANTITY;
    for (int y = box.top; y < box.top + box.height; y++)
        for (int word = box.left / 64; 64 * word < box.left + box.width; word++)
            for (uint64_t bits = raster_row(map, y)[word]; bits; bits &= bits - 1) {
                const int x = 64 * word + __builtin_ctzll(bits), at = (y - box.top) * TILE + x - box.left;
                const double value = layer->value(layer->context, x, y);
                if (!layer->categories && !isnan(value))
                    tile->quantities[at] = (float)value;
                else if (value >= 0 && value < layer->categories)
                    tile->categories[at] = (uint8_t)value;
            }
}

void geotiff_write(FILE *stream, const Raster *map, const Georeference *georeference,
                   const GeoTiffLayer *layer)
{
    Buffer buffer = {0};
    TIFF *tiff = TIFFClientOpen(layer->name, "wlm", &buffer, buffer_read, buffer_write, buffer_seek,
                                buffer_close, buffer_size, NULL, NULL);
    if (!tiff || TIFFMergeFieldInfo(tiff, TAGS, COUNT_OF(TAGS)) != 0)
        fail_run("cannot start libtiff");
    set_format(tiff, map, layer);
    set_place(tiff, map, georeference);
    Tile *tile = NEW(Tile, 1);
    bool written = true;
    for (int top = 0; top < map->height; top += TILE)
        for (int left = 0; written && left < map->width; left += TILE) {
            fill_tile(tile, map, box_overlap((Box){left, top, TILE, TILE}, raster_box(map)), layer);
            written = TIFFWriteTile(tiff, tile, (uint32_t)left, (uint32_t)top, 0, 0) >= 0;
        }
    if (!written || !TIFFFlush(tiff))
        fail_run("cannot make the layer '%s'", layer->name);
    TIFFClose(tiff);
    fwrite(buffer.bytes, 1, buffer.size, stream);
    free(buffer.bytes);
    free(tile);
}
