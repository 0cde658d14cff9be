/* Which cells of a sector and its halo are walkable, and which are blocked.
 *
 * Cells are stored in upright strips 16 wide, so that a cache line holds a patch of
 * street, whichever way the street runs. A *place* numbers all cells: by strip, row within it, and column
 * within that. A *slot* numbers the walkable ones alone, in the same order, since nine in ten are wall. */
#ifndef THRONG_LINZ_GRID_H
#define THRONG_LINZ_GRID_H

#include "papers/linz/model/map/raster.h"

/* Directions run clockwise from north, so that adding 1 turns 45 degrees to the right. */
enum { DIRECTIONS = 8 };
static const int DIRECTION_X[DIRECTIONS] = {0, 1, 1, 1, 0, -1, -1, -1};
static const int DIRECTION_Y[DIRECTIONS] = {-1, -1, 0, 1, 1, 1, 0, -1};

enum { STRIP = 16, CHUNK = 4096 /* places */ };

/* One row of a strip. */
typedef struct {
    uint16_t walkable;
    uint16_t before; /* walkable cells before it in its chunk */
} Span;

typedef struct {
    int shift; /* a strip has 1 << shift places, and a row 1 << row_shift cells when numbered in scan order */
    int row_shift;
    uint32_t places, slots;
    uint32_t *first_slot; /* of each chunk */
    Span *spans;
    uint16_t *blocked; /* a wall or a person, for each span */
} Grid;

/* Nobody is on it yet. All grids of a city have room for the same `side`, so a step changes a place alike. */
Grid grid_new(const Raster *cells, int side);

/* Gives a grid whose sizes are set new, empty arrays. */
void grid_allocate(Grid *grid);
void grid_free(Grid *grid);

static inline uint32_t grid_place(const Grid *grid, uint32_t x, uint32_t y)
{
    return (x / STRIP << grid->shift) + y * STRIP + x % STRIP;
}

static inline Cell grid_cell(const Grid *grid, uint32_t place)
{
    return (Cell){(int)((place >> grid->shift) * STRIP + place % STRIP),
                  (int)((place & ((1U << grid->shift) - 1)) / STRIP)};
}

static inline uint32_t grid_neighbour(const Grid *grid, uint32_t place, int direction)
{
    const Cell cell = grid_cell(grid, place);
    return grid_place(grid, (uint32_t)(cell.x + DIRECTION_X[direction]),
                      (uint32_t)(cell.y + DIRECTION_Y[direction]));
}

static inline bool grid_walkable(const Grid *grid, uint32_t place)
{
    return grid->spans[place / STRIP].walkable >> (place % STRIP) & 1;
}

static inline uint32_t grid_slot(const Grid *grid, uint32_t place)
{
    const Span span = grid->spans[place / STRIP];
    return grid->first_slot[place / CHUNK] + span.before +
           (uint32_t)__builtin_popcount(span.walkable & ((1U << (place % STRIP)) - 1));
}

static inline bool grid_blocked(const Grid *grid, uint32_t place)
{
    return grid->blocked[place / STRIP] >> (place % STRIP) & 1;
}

/* Somebody comes or goes. */
static inline void grid_flip(const Grid *grid, uint32_t place)
{
    grid->blocked[place / STRIP] ^= (uint16_t)(1U << (place % STRIP));
}

#endif
