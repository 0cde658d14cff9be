/* Vicsek's particles in fixed point, sorted into a grid.
 *
 * A coordinate is a 32-bit fraction of the side, so overflow is the periodic boundary. A heading is two
 * 15-bit components in one word. Sums over neighbours are exact integers, so no vector width or order of
 * summation can change them. The particles are sorted each step into rows one range high, and along each row.
 * A grid holds the whole box, or a strip of its rows with a copy of the next row on either side.
 */
#ifndef THRONG_FLOCKS_VICSEK_GRID_H
#define THRONG_FLOCKS_VICSEK_GRID_H

#include "common/cpu.h"
#include "papers/flocks/model/vicsek/noise.h"
#include "papers/flocks/model/vicsek/rules.h"

#include <stddef.h>
#include <stdint.h>

enum {
    LANES = 8,           /* particles that share their candidates */
    SPARE = 16,          /* arrays have this much room past their ends, which a vector may read */
    UNIT_HEADING = 16383 /* so that 131,000 neighbours add up within 32 bits */
};

typedef struct {
    uint32_t *x, *y;
    uint32_t *heading; /* x in the low half, y in the high */
    uint32_t *name;    /* the particle's index in the flock; NULL until someone looks */
} Particles;

/* One of them, as it travels between ranks or into a checkpoint. */
typedef struct {
    uint32_t x, y, heading;
} Particle;

/* The sorted particles as the search for neighbours sees them. These coordinates repeat every 8 to 16 ranges,
 * or with the box if that is smaller, and tell a distance to about a thousandth of the range. */
typedef struct {
    int16_t *x, *y, *heading_x, *heading_y;
} Compact;

typedef struct {
    size_t count, room;  /* sorted particles, copies among them; and the arrays' length */
    size_t own, own_end; /* the sorted particles that are no copies */
    size_t moved_end;    /* `moved` holds those in their places, and then any that have arrived */
    Particles sorted, moved;
    uint32_t *bin, *rank; /* of each moved particle, and within that bin */

    uint32_t rows, columns;
    uint32_t first_row, held_rows, border; /* the rows with bins; `border` at each end hold copies */
    uint32_t reach;                        /* neighbours lie at most this many columns away */
    uint32_t *start; /* bin b holds the sorted particles from start[b] up to start[b + 1] */

    Compact compact;
    int compact_shift;         /* how many leading bits of a coordinate it drops */
    int16_t limits[2 * SPARE]; /* the squared range in its unit, SPARE times; then zeros */
    uint32_t widest_block;     /* in columns; over a wider block its repeats would pass for neighbours */

    Generator generator;
    int64_t total_x, total_y; /* of the headings, without the copies */
} Packed;

/* A little over one range, so that rounding never accepts a particle two rows away. */
#define ROW_HEIGHT 1.003

static inline uint32_t grid_rows(const Vicsek *rules)
{
    return (uint32_t)(rules->side / ROW_HEIGHT);
}

/* An empty grid for the rows from `first` up to `end`: all of them, or all but two or more. */
Packed *grid_new(const Vicsek *rules, uint32_t first, uint32_t end);
void grid_free(Packed *packed);

/* Between a move and its sort: holds other rows from now on. */
void grid_hold(Packed *packed, uint32_t first, uint32_t end);

/* Adds to the moved particles those that lie in its rows, and returns how many. */
size_t grid_admit(Packed *packed, const Particle *particles, size_t count);

/* Sorts the moved particles, and drops any that have left. The first `earlier` of those admitted count as
 * coming before the grid's own. */
void grid_sort(Packed *packed, VectorLevel level, size_t earlier);

/* To fill it afresh: empty it, admit particles, and settle it. */
void grid_empty(Packed *packed);
void grid_settle(Packed *packed);

/* Copies `count` of `particles` from `first` on. */
void grid_export(Particles particles, size_t first, size_t count, Particle *copies);

static inline int32_t low_half(uint32_t word)
{
    return (int32_t)(word << 16) >> 16;
}

static inline int32_t high_half(uint32_t word)
{
    return (int32_t)word >> 16;
}

/* Which of `parts` equal parts of the side a coordinate lies in. */
static inline uint32_t part_of(uint32_t coordinate, uint32_t parts)
{
    return (uint32_t)(((uint64_t)coordinate * parts) >> 32);
}

/* The same for fewer than 2^16 parts, without leaving 32 bits. */
INLINE uint32_t narrow_part_of(uint32_t coordinate, uint32_t parts)
{
    return ((coordinate >> 16) * parts + ((coordinate & 0xffff) * parts >> 16)) >> 16;
}

/* Counted from `first_row`, round the periodic boundary. */
INLINE uint32_t row_from(uint32_t y, uint32_t first_row, uint32_t rows)
{
    const uint32_t row = narrow_part_of(y, rows) - first_row;
    return row < rows ? row : row + rows;
}

/* For some moved particles. Those that have left a strip share one more bin, after the last. */
INLINE void find_bins(Packed *packed, size_t first, size_t end)
{
    const uint32_t rows = packed->rows, columns = packed->columns, first_row = packed->first_row,
                   outside = packed->held_rows * columns;
    const Particles moved = packed->moved;
    uint32_t *restrict bins = packed->bin;
    if (!packed->border)
        for (size_t i = first; i < end; i++)
            bins[i] = narrow_part_of(moved.y[i], rows) * columns + narrow_part_of(moved.x[i], columns);
    else
        for (size_t i = first; i < end; i++) {
            const uint32_t bin =
                row_from(moved.y[i], first_row, rows) * columns + narrow_part_of(moved.x[i], columns);
            bins[i] = bin < outside ? bin : outside;
        }
}

/* Adds at most 131,000 headings to the total. */
INLINE void add_headings(Packed *packed, const uint32_t *headings, size_t count)
{
    int32_t total_x = 0, total_y = 0;
    for (size_t i = 0; i < count; i++) {
        total_x += low_half(headings[i]);
        total_y += high_half(headings[i]);
    }
    packed->total_x += total_x;
    packed->total_y += total_y;
}

#endif
