#include "papers/linz/tool/city/exits.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/linz/model/map/network.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* How far a latitude and longitude may miss the street, since they often name a building. */
static const double SNAP_METRES = 50;

/* Returns how many numbers there were, or 0 if the text is anything else. */
static int split_numbers(const char *text, const char *separator, double numbers[3])
{
    char *copy = string_copy(text), *rest = copy;
    int count = 0;
    bool good = true;
    while (good && rest)
        good = count < 3 && text_to_number(text_trim(strsep(&rest, separator)), false, &numbers[count++]);
    free(copy);
    return good ? count : 0;
}

static bool is_whole(double number, double least, double most)
{
    return number == floor(number) && number >= least && number <= most;
}

static bool exit_at_cell(const char *text, int size, Exit *exit, Fault *fault)
{
    double n[3] = {0, 0, size};
    if (split_numbers(text, ",", n) < 2 || !is_whole(n[0], -1e9, 1e9) || !is_whole(n[1], -1e9, 1e9) ||
        !is_whole(n[2], 1, MOST_SECTOR_SIDE))
        return fault_set(fault,
                         "--exit %.80s: give COLUMN,ROW or COLUMN,ROW,SIZE in whole cells, with a size of 1 "
                         "to %d; for degrees use --exit-at",
                         text, MOST_SECTOR_SIDE);
    *exit = (Exit){{(int)n[0], (int)n[1]}, (int)n[2], 0};
    return true;
}

static bool locate(const MapFile *map, double latitude, double longitude, Cell *cell)
{
    return georeference_locate(&map->georeference, latitude, longitude, cell) &&
           box_holds(raster_box(&map->raster), cell->x, cell->y);
}

static bool exit_at_place(const char *text, int size, const MapFile *map, const Raster *network, Exit *exit,
                          Fault *fault)
{
    double n[3] = {0, 0, size};
    if (split_numbers(text, ",", n) < 2 || !is_whole(n[2], 1, MOST_SECTOR_SIDE))
        return fault_set(fault,
                         "--exit-at %.80s: give LATITUDE,LONGITUDE in decimal degrees, optionally followed "
                         "by ,SIZE in cells",
                         text);
    const Georeference *georeference = &map->georeference;
    if (!georeference->on_earth)
        return fault_set(fault,
                         "--exit-at needs a map that throng-map made from a source with a coordinate system");
    Cell cell = {0};
    const Extent *box = &georeference->degrees;
    if (!locate(map, n[0], n[1], &cell))
        return fault_set(
            fault,
            "--exit-at %.80s is off the map, which spans latitudes %.4f to %.4f and longitudes %.4f to "
            "%.4f%s",
            text, box->south, box->north, box->west, box->east,
            locate(map, n[1], n[0], &cell) ? "; swap the two numbers, since the latitude comes first" : "");
    const int reach = (int)ceil(fmax(fmin(SNAP_METRES / georeference->cell_metres, LONGEST_MAP_SIDE), 1));
    const Box around = box_grown((Box){cell.x, cell.y, 1, 1}, reach);
    *exit = (Exit){.size = (int)n[2]};
    /* A scrap of path in a courtyard may be nearer, but the street is what was meant. */
    if (!network_nearest(network, around, cell, &exit->centre) &&
        !network_nearest(&map->raster, around, cell, &exit->centre))
        return fault_set(fault, "--exit-at %.80s: no street lies within %g m", text, SNAP_METRES);
    notify("the exit at %.80s is the cell %d,%d, %.0f m away", text, exit->centre.x, exit->centre.y,
           hypot(exit->centre.x - cell.x, exit->centre.y - cell.y) * georeference->cell_metres);
    return true;
}

/* A line or an area is a square too, for the rules that know no other shape. */
static Exit exit_of_zone(const Zone *zone, int size, const MapFile *map)
{
    const double cell = map->georeference.cell_metres > 0 ? map->georeference.cell_metres : PAPER_CELL;
    const double across = fmin(ceil(zone->width_metres / cell), MOST_SECTOR_SIDE);
    return (Exit){zone->centre, across > 0 ? (int)across : size};
}

static bool close_exit(const char *text, Exit *exits, int count, Fault *fault)
{
    double n[3] = {0};
    if (split_numbers(text, "@", n) != 2 || !is_whole(n[0], 0, count - 1) || !is_whole(n[1], 1, INT_MAX))
        return fault_set(
            fault, "--close %.80s: give EXIT@ITERATION, with an exit from 0 to %d and an iteration from 1",
            text, count - 1);
    Exit *exit = &exits[(int)n[0]];
    if (exit->closes_at)
        return fault_set(fault, "--close %.80s: that exit closes already at iteration %d", text,
                         exit->closes_at);
    exit->closes_at = (int)n[1];
    return true;
}

static int length_of(const char *const *list)
{
    int length = 0;
    while (list[length])
        length++;
    return length;
}

bool exits_from(const ExitRequest *request, const MapFile *map, Exit exits[MOST_EXITS], int *count,
                Fault *fault)
{
    const int stored = (int)map->zones.exit_count, cells = stored + length_of(request->cells);
    *count = cells + length_of(request->places);
    if (*count == 0)
        return fault_set(fault, "give at least one --exit COLUMN,ROW or --exit-at LATITUDE,LONGITUDE, or "
                                "give throng-map --exits");
    if (*count > MOST_EXITS)
        return fault_set(fault, "there are %d exits; the limit is %d", *count, MOST_EXITS);
    Raster network = *request->places ? network_largest(&map->raster, NULL) : (Raster){0};
    bool good = true;
    for (int i = 0; i < stored; i++)
        exits[i] = exit_of_zone(&map->zones.exits[i], request->size, map);
    for (int i = stored; good && i < *count; i++)
        good = i < cells ? exit_at_cell(request->cells[i - stored], request->size, &exits[i], fault)
                         : exit_at_place(request->places[i - cells], request->size, map, &network, &exits[i],
                                         fault);
    raster_free(&network);
    for (const char *const *text = request->closures; good && *text; text++)
        good = close_exit(*text, exits, *count, fault);
    return good;
}
