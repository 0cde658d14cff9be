/* The two text formats, each a header of names and values above rows of cells. */
#include "papers/linz/tool/map_file.h"

#include "common/memory.h"
#include "common/text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef enum {
    NCOLS,
    NROWS,
    XLLCORNER,
    YLLCORNER,
    XLLCENTER,
    YLLCENTER,
    CELLSIZE,
    DX,
    DY,
    NODATA,
    TYPE,
    WIDTH,
    HEIGHT,
    MAP,
    KEYS
} Key;

static const char *const KEY_NAMES[KEYS] = {"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                                            "yllcenter", "cellsize", "dx",        "dy",        "nodata_value",
                                            "type",      "width",    "height",    "map"};

/* Spreadsheets leave semicolons between values. A comma is a decimal one unless nothing else separates. */
static const char BLANKS[] = " \t\n;\"";

typedef struct {
    const char *path;
    char *rest;
    int line;
    double header[KEYS]; /* NaN where absent */
    bool decimal_comma;
    Fault *fault;
} Grid;

static Key key_at(const char *text)
{
    text += strspn(text, BLANKS);
    const size_t length = strcspn(text, " \t\n;\",");
    Key key = 0;
    while (key < KEYS && (strlen(KEY_NAMES[key]) != length || strncasecmp(text, KEY_NAMES[key], length) != 0))
        key++;
    return key;
}

bool map_is_grid(const char *text)
{
    return key_at(text) != KEYS;
}

/* The next line that holds anything, trimmed; NULL at the end. */
static char *next_line(Grid *grid)
{
    for (char *line = NULL; (line = text_next_line(&grid->rest));) {
        grid->line++;
        if (line[strspn(line, " \t;,\"")])
            return text_trim(line);
    }
    return NULL;
}

static bool read_value(const Grid *grid, const char *word, double *value)
{
    if (isdigit((unsigned char)word[0]) && !word[1]) /* nearly every cell of a large map */
        *value = word[0] - '0';
    else if (strcasecmp(word + (word[0] == '-'), "nan") == 0)
        *value = NAN;
    else
        return text_to_number(word, grid->decimal_comma, value);
    return true;
}

static bool read_header(Grid *grid)
{
    for (int key = 0; key < KEYS; key++)
        grid->header[key] = NAN;
    grid->header[NODATA] = -9999; /* the format's default */
    for (Key key = 0; grid->rest && (key = key_at(grid->rest)) != KEYS;) {
        char *word = next_line(grid), *after = NULL;
        word += strspn(word, BLANKS) + strlen(KEY_NAMES[key]);
        for (size_t end = strlen(word); end > 0 && word[end - 1] == ','; end--)
            word[end - 1] = '\0';
        word = strtok_r(word + strspn(word, " \t\","), BLANKS, &after);
        if (key == TYPE || key == MAP)
            grid->header[key] = 1;
        else if (!word || !read_value(grid, word, &grid->header[key]))
            return fault_set(grid->fault, "%s:%d: %s needs a number", grid->path, grid->line, KEY_NAMES[key]);
        if (key == MAP)
            break;
    }
    return true;
}

static bool read_size(const Grid *grid, Key columns, Key rows, Box *size)
{
    const double width = grid->header[columns], height = grid->header[rows];
    if (width != floor(width) || height != floor(height))
        return fault_set(grid->fault, "%s: the header needs whole numbers for %s and %s", grid->path,
                         KEY_NAMES[columns], KEY_NAMES[rows]);
    if (!map_size_allowed(width, height, grid->path, grid->fault))
        return false;
    *size = (Box){0, 0, (int)width, (int)height};
    return true;
}

/* Moving AI's ground ('.', 'G') and swamp ('S') are walkable; walls, trees and water are not. */
static bool read_terrain(Grid *grid, Legend legend, Raster *raster)
{
    for (int y = 0; y < raster->height; y++) {
        const char *line = next_line(grid);
        if (!line)
            return fault_set(grid->fault, "%s: cut short after %d of %d rows", grid->path, y, raster->height);
        const size_t length = strlen(line), good = strspn(line, ".GS@OTW");
        if (good < length)
            return fault_set(grid->fault, "%s:%d: character %zu is none of . G S @ O T W", grid->path,
                             grid->line, good + 1);
        if (length != (size_t)raster->width)
            return fault_set(grid->fault, "%s:%d: %s: %zu cells in a row of %d", grid->path, grid->line,
                             length < (size_t)raster->width ? "cut short" : "too long", length,
                             raster->width);
        for (int x = 0; x < raster->width; x++)
            if ((strchr(".GS", line[x]) != NULL) != legend.inverted)
                raster_set(raster, x, y);
    }
    return !next_line(grid) || fault_set(grid->fault, "%s:%d: more rows than the header's %d", grid->path,
                                         grid->line, raster->height);
}

static const char *separators_of(const char *line)
{
    const char *comma = strchr(line, ',');
    return comma && (comma[1] == ' ' || !strpbrk(line, " \t;")) ? ", \"" : BLANKS;
}

typedef void ValueVisit(int x, int y, double value, void *context);

/* Visits all cells but NODATA. The format lets rows run over several lines, so only the number of values
 * counts. */
static bool read_cells(Grid *grid, Box size, ValueVisit *visit, void *context)
{
    int x = 0, y = 0;
    for (char *line = NULL, *after = NULL; (line = next_line(grid));) {
        const char *separators = size.width > 1 ? separators_of(line) : BLANKS;
        for (char *word = strtok_r(line, separators, &after); word;
             word = strtok_r(NULL, separators, &after)) {
            double value = 0;
            if (!read_value(grid, word, &value))
                return fault_set(grid->fault, "%s:%d: '%.40s' is not a number", grid->path, grid->line, word);
            if (y == size.height)
                return fault_set(grid->fault, "%s:%d: more values than the header's %d by %d", grid->path,
                                 grid->line, size.width, size.height);
            if (!isnan(value) && value != grid->header[NODATA])
                visit(x, y, value, context);
            if (++x == size.width) {
                x = 0;
                y++;
            }
        }
    }
    return y == size.height ||
           fault_set(grid->fault, "%s: cut short after %d of %d rows", grid->path, y, size.height);
}

/* All but the values. */
static GridValues place_grid(const Grid *grid, Box size)
{
    const double *header = grid->header;
    const double dx = isnan(header[CELLSIZE]) ? header[DX] : header[CELLSIZE];
    const double dy = isnan(header[DY]) ? dx : header[DY];
    const double left = isnan(header[XLLCORNER]) ? header[XLLCENTER] - dx / 2 : header[XLLCORNER];
    const double top =
        (isnan(header[YLLCORNER]) ? header[YLLCENTER] - dy / 2 : header[YLLCORNER]) + size.height * dy;
    return (GridValues){size.width, size.height, NULL, dx > 0 && dy > 0 && isfinite(left) && isfinite(top),
                        left,       top,         dx,   dy};
}

typedef struct {
    Legend legend;
    const Raster *raster;
} Marking;

static void mark_walkable(int x, int y, double value, void *context)
{
    const Marking *marking = context;
    if (legend_walkable(marking->legend, value))
        raster_set(marking->raster, x, y);
}

static bool read_esri_map(Grid *grid, Legend legend, MapFile *map)
{
    const GridValues place = place_grid(grid, raster_box(&map->raster));
    if (fabs(place.cell_width / place.cell_height - 1) > 1e-3)
        return fault_set(grid->fault, "%s: its cells are not square; save it as GeoTIFF for throng-map",
                         grid->path);
    map->placed = place.placed;
    map->left = place.left;
    map->top = place.top;
    map->cell = place.cell_width;
    return read_cells(grid, raster_box(&map->raster), mark_walkable, &(Marking){legend, &map->raster});
}

bool map_parse_grid(char *text, const char *path, Legend legend, MapFile *map, Fault *fault)
{
    *map = (MapFile){0};
    Grid grid = {.path = path, .decimal_comma = true, .fault = fault};
    grid.rest = text;
    if (!read_header(&grid))
        return false;
    const bool moving_ai = !isnan(grid.header[TYPE]) || !isnan(grid.header[MAP]);
    Box size = {0};
    if (!read_size(&grid, moving_ai ? WIDTH : NCOLS, moving_ai ? HEIGHT : NROWS, &size))
        return false;
    map->raster = raster_new(size.width, size.height);
    const bool read =
        moving_ai ? read_terrain(&grid, legend, &map->raster) : read_esri_map(&grid, legend, map);
    if (!read)
        raster_free(&map->raster);
    return read;
}

/* Zeros are not written, so the empty parts of a large grid take no memory. */
static void store_value(int x, int y, double value, void *context)
{
    const GridValues *grid = context;
    if (value != 0)
        grid->values[(size_t)y * (size_t)grid->width + (size_t)x] = value;
}

bool map_parse_values(char *text, const char *path, GridValues *values, Fault *fault)
{
    /* Where there are decimal points, 1,300 may be over a thousand. */
    Grid grid = {.path = path, .decimal_comma = !strchr(text, '.'), .fault = fault};
    const size_t most_values = strlen(text); /* whatever the header claims */
    grid.rest = text;
    Box size = {0};
    if (!read_header(&grid) || !read_size(&grid, NCOLS, NROWS, &size))
        return false;
    const size_t cells = (size_t)size.width * (size_t)size.height;
    *values = place_grid(&grid, size);
    values->values = NEW(double, cells < most_values ? cells : most_values);
    const bool read = read_cells(&grid, size, store_value, values);
    if (!read)
        free(values->values);
    return read;
}
