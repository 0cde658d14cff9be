#include "papers/linz/tool/map_file.h"

#include "common/memory.h"
#include "common/text.h"

#include <endian.h>
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

static const char GEOREFERENCE_KEY[] = "Throng map", PLACING_KEY[] = "Throng corner";

enum { MOST_TEXT_CHUNKS = 64 }; /* each may unpack to 8 MB; later ones are passed over */

/* The zones' text can be far longer, so it is a private chunk: its length, and the text packed with zlib. */
static const png_byte ZONES_CHUNK[] = "thZn";
enum { MOST_ZLIB_GAIN = 1032 };

/* All that a jump out of libpng must find again. */
typedef struct {
    const char *path;
    FILE *file;
    off_t left; /* bytes */
    png_structp png;
    png_infop info;
    uint8_t *row;
    Fault *fault;
} Reading;

bool map_is_png(const char *path)
{
    struct stat status;
    uint8_t start[8];
    /* A look into a pipe would use up its first bytes. */
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    const bool is_png = file && fread(start, 1, 4, file) == 4 && png_sig_cmp(start, 0, 4) == 0;
    if (file)
        fclose(file);
    return is_png;
}

static void on_read_error(png_structp png, const char *message)
{
    const Reading *reading = png_get_error_ptr(png);
    if (reading->left < 0)
        fault_set(reading->fault, "%s: the PNG file is cut short", reading->path);
    else if (strstr(message, "memory"))
        fault_set(reading->fault, "%s: out of memory for the PNG file", reading->path);
    else
        fault_set(reading->fault, "%s: the PNG file is damaged: %s", reading->path, message);
    png_longjmp(png, 1);
}

/* libpng would allocate and clear as much as a chunk claims to hold, up to 2 GiB, before reading any of it.
 */
static void read_bytes(png_structp png, png_bytep bytes, size_t size)
{
    Reading *reading = png_get_io_ptr(png);
    reading->left = fread(bytes, 1, size, reading->file) == size ? reading->left - (off_t)size : -1;
    if (reading->left >= 0 && png_get_io_state(png) & PNG_IO_CHUNK_HDR &&
        png_get_uint_32(bytes) > reading->left)
        reading->left = -1;
    if (reading->left < 0)
        png_error(png, "cut short");
}

static void ignore_warning(png_structp png, const char *message)
{
    (void)png, (void)message;
}

/* libpng would pass over damaged zones with a warning. */
static void on_read_warning(png_structp png, const char *message)
{
    if (text_starts_with(message, (const char *)ZONES_CHUNK))
        png_error(png, message);
}

/* The grey level of a pixel is the mean of its colours. Fully transparent ones are wall. */
static bool pixel_walkable(const uint8_t *row, size_t pixel, int channels, bool wide, Legend legend)
{
    const int colours = channels >= 3 ? 3 : 1;
    unsigned sum = 0, alpha = 1;
    for (int channel = 0; channel < channels; channel++) {
        const size_t at = pixel * (size_t)channels + (size_t)channel;
        const unsigned value = wide ? png_get_uint_16(row + 2 * at) : row[at];
        if (channel < colours)
            sum += value;
        else
            alpha = value;
    }
    return alpha > 0 && legend_walkable(legend, (double)sum / colours);
}

static void read_pixels(Reading *reading, Legend legend, Raster *raster)
{
    png_set_expand(reading->png);
    png_read_update_info(reading->png, reading->info);
    reading->row = allocate(png_get_rowbytes(reading->png, reading->info), 1);
    const int channels = png_get_channels(reading->png, reading->info);
    const bool wide = png_get_bit_depth(reading->png, reading->info) == 16;
    const bool interlaced = png_get_interlace_type(reading->png, reading->info) != PNG_INTERLACE_NONE;
    for (int pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        const int left = interlaced ? PNG_PASS_START_COL(pass) : 0,
                  top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
        const int across = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1,
                  down = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;
        for (int y = top; left < raster->width && y < raster->height; y += down) {
            png_read_row(reading->png, reading->row, NULL);
            size_t pixel = 0;
            for (int x = left; x < raster->width; x += across)
                if (pixel_walkable(reading->row, pixel++, channels, wide, legend))
                    raster_set(raster, x, y);
        }
    }
}

/* The rows of throng-map's own files are the raster's rows. */
static void read_bits(const Reading *reading, Raster *raster)
{
    png_set_packswap(reading->png);
    for (int y = 0; y < raster->height; y++) {
        uint64_t *row = raster_row(raster, y);
        png_read_row(reading->png, (png_bytep)row, NULL);
        for (size_t word = 0; word < raster->row_words; word++)
            row[word] = le64toh(row[word]);
        row[raster->width / 64] &= (UINT64_C(1) << (raster->width % 64)) - 1;
    }
}

static bool read_zones(const png_unknown_chunk *chunk, MapFile *map, Fault *fault)
{
    uLongf size = chunk->size > 4 ? png_get_uint_32(chunk->data) : 0;
    char *text = size > 0 && size / MOST_ZLIB_GAIN < chunk->size ? allocate(size + 1, 1) : NULL;
    zones_free(&map->zones);
    const bool read = text && uncompress((Bytef *)text, &size, chunk->data + 4, chunk->size - 4) == Z_OK
                          ? zones_parse(text, &map->raster, &map->zones, fault)
                          : fault_set(fault, "the exits or people that throng-map stored in it are damaged");
    free(text);
    return read;
}

static bool read_attachments(const Reading *reading, Legend legend, MapFile *map)
{
    png_textp texts = NULL;
    Placing placing = {0};
    for (int i = png_get_text(reading->png, reading->info, &texts, NULL); i-- > 0;)
        if ((strcmp(texts[i].key, GEOREFERENCE_KEY) == 0 &&
             !georeference_parse(texts[i].text, &map->georeference, reading->fault)) ||
            (strcmp(texts[i].key, PLACING_KEY) == 0 &&
             !placing_parse(texts[i].text, &placing, reading->fault)))
            return false;
    map->georeference.placing = placing;
    png_unknown_chunkp chunks = NULL;
    return png_get_unknown_chunks(reading->png, reading->info, &chunks) == 0 || legend.inverted ||
           read_zones(chunks, map, reading->fault);
}

static bool read_image(Reading *reading, Legend legend, MapFile *map)
{
    if (setjmp(png_jmpbuf(reading->png)))
        return false;
    png_set_read_fn(reading->png, reading, read_bytes);
    png_set_chunk_cache_max(reading->png, MOST_TEXT_CHUNKS);
    png_set_keep_unknown_chunks(reading->png, PNG_HANDLE_CHUNK_ALWAYS, ZONES_CHUNK, 1);
    if (reading->left > (off_t)png_get_chunk_malloc_max(reading->png))
        png_set_chunk_malloc_max(reading->png, (png_alloc_size_t)reading->left);
    png_read_info(reading->png, reading->info);
    png_uint_32 width = 0, height = 0;
    int depth = 0, colour = 0, interlace = 0;
    png_get_IHDR(reading->png, reading->info, &width, &height, &depth, &colour, &interlace, NULL, NULL);
    if (!map_size_allowed(width, height, reading->path, reading->fault))
        return false;
    map->raster = raster_new((int)width, (int)height);
    if (depth == 1 && colour == PNG_COLOR_TYPE_GRAY && interlace == PNG_INTERLACE_NONE &&
        !png_get_valid(reading->png, reading->info, PNG_INFO_tRNS) && !legend.has_threshold &&
        !legend.inverted && !legend.has_nodata)
        read_bits(reading, &map->raster);
    else
        read_pixels(reading, legend, &map->raster);
    png_read_end(reading->png, reading->info);
    return read_attachments(reading, legend, map) ||
           fault_set(reading->fault, "%s: %s", reading->path, reading->fault->text);
}

bool map_read_png(const char *path, Legend legend, MapFile *map, Fault *fault)
{
    *map = (MapFile){0};
    Reading reading = {.path = path, .file = fopen(path, "rbe"), .fault = fault};
    if (!reading.file)
        return fault_set(fault, "%s: cannot open it: %s", path, strerror(errno));
    struct stat status;
    reading.left = fstat(fileno(reading.file), &status) == 0 ? status.st_size : 0;
    reading.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reading, on_read_error, on_read_warning);
    reading.info = png_create_info_struct(reading.png);
    if (!reading.info)
        fail_run("cannot start libpng");
    const bool read = read_image(&reading, legend, map);
    png_destroy_read_struct(&reading.png, &reading.info, NULL);
    free(reading.row);
    fclose(reading.file);
    if (!read)
        raster_free(&map->raster);
    return read;
}

static void on_write_error(png_structp png, const char *message)
{
    (void)png;
    fail_run("cannot make the PNG file: %s", message);
}

static void write_bytes(png_structp png, png_bytep bytes, size_t size)
{
    fwrite(bytes, 1, size, png_get_io_ptr(png));
}

static void write_zones(png_structp png, const Zones *zones)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = text_stream(&text, &size);
    zones_write(zones, stream);
    if (ferror(stream) || fclose(stream) != 0 || size > PNG_UINT_31_MAX)
        fail_run("out of memory for the map's exits and people");
    uLongf packed_size = compressBound(size);
    png_bytep chunk = allocate(4 + packed_size, 1);
    png_save_uint_32(chunk, (png_uint_32)size);
    if (compress2(chunk + 4, &packed_size, (const Bytef *)text, size, Z_BEST_SPEED) != Z_OK)
        fail_run("out of memory for the map's exits and people");
    png_write_chunk(png, ZONES_CHUNK, chunk, 4 + packed_size);
    free(chunk);
    free(text);
}

void map_write_png(FILE *stream, const Raster *raster, const Georeference *georeference)
{
    map_write_png_with_zones(stream, raster, georeference, &(Zones){0});
}

void map_write_png_with_zones(FILE *stream, const Raster *raster, const Georeference *georeference,
                              const Zones *zones)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_write_error, ignore_warning);
    png_infop info = png_create_info_struct(png);
    if (!info)
        fail_run("cannot start libpng");
    png_set_write_fn(png, stream, write_bytes, NULL);
    png_set_IHDR(png, info, (png_uint_32)raster->width, (png_uint_32)raster->height, 1, PNG_COLOR_TYPE_GRAY,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    const png_text texts[] = {
        {PNG_TEXT_COMPRESSION_NONE, (char *)GEOREFERENCE_KEY, georeference_format(georeference)},
        {PNG_TEXT_COMPRESSION_NONE, (char *)PLACING_KEY, placing_format(&georeference->placing)}};
    png_set_text(png, info, texts, georeference->placing.known ? 2 : 1);
    png_write_info(png, info);
    if (zones->exit_count > 0 || zones->home_count > 0)
        write_zones(png, zones);
    png_set_packswap(png);
    uint64_t *row = NEW(uint64_t, raster->row_words);
    for (int y = 0; y < raster->height; y++) {
        for (size_t word = 0; word < raster->row_words; word++)
            row[word] = htole64(raster_row(raster, y)[word]);
        png_write_row(png, (png_bytep)row);
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    free(row);
    free(texts[0].text);
    free(texts[1].text);
}
