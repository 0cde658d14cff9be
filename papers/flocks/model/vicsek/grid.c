#include "papers/flocks/model/vicsek/grid.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

/* A large system streams through some twenty arrays at once, and small pages would break each stream often.
 */
static void *regrown(void *array, size_t kept, size_t count, size_t size)
{
    char *larger = allocate(count + SPARE, size);
    memory_prefer_large_pages(larger, count * size);
    if (kept > 0)
        memcpy(larger, array, kept * size);
    free(array);
    return larger;
}

#define REGROW(array, kept, count) ((array) = regrown(array, kept, count, sizeof *(array)))

/* It keeps the moved particles and their bins. All else is filled by the next sort. */
static void make_room(Packed *packed, size_t room)
{
    REGROW(packed->moved.x, packed->moved_end, room);
    REGROW(packed->moved.y, packed->moved_end, room);
    REGROW(packed->moved.heading, packed->moved_end, room);
    REGROW(packed->bin, packed->moved_end, room);
    REGROW(packed->rank, 0, room);
    REGROW(packed->sorted.x, 0, room);
    REGROW(packed->sorted.y, 0, room);
    REGROW(packed->sorted.heading, 0, room);
    REGROW(packed->compact.x, 0, room);
    REGROW(packed->compact.y, 0, room);
    REGROW(packed->compact.heading_x, 0, room);
    REGROW(packed->compact.heading_y, 0, room);
    packed->room = room;
}

void grid_hold(Packed *packed, uint32_t first, uint32_t end)
{
    packed->border = end - first < packed->rows;
    packed->first_row = (first + packed->rows - packed->border) % packed->rows;
    packed->held_rows = end - first + 2 * packed->border;
    REGROW(packed->start, 0, (size_t)packed->held_rows * packed->columns + 2);
    find_bins(packed, packed->own, packed->moved_end);
}

Packed *grid_new(const Vicsek *rules, uint32_t first, uint32_t end)
{
    /* Narrow columns trim a block's candidates, but each costs time in the sort: about one a particle is
     * best. */
    const double side = rules->side;
    Packed *packed = NEW(Packed, 1);
    packed->rows = grid_rows(rules);
    packed->reach = (uint32_t)fmin(fmax(round(rules->particles / (side * side)), 1), 4);
    packed->columns = packed->rows * packed->reach;
    grid_hold(packed, first, end);
    const double share = (double)packed->held_rows / packed->rows;
    make_room(packed, (size_t)(rules->particles * (packed->border ? 1.125 * share : 1)));

    packed->compact_shift = side < 16 ? 0 : ilogb(side / 8);
    const double period = ldexp(side, -packed->compact_shift), range = 65536 / period;
    for (int k = 0; k < SPARE; k++)
        packed->limits[k] = (int16_t)ceil(range * range / 0x8000);
    packed->widest_block = packed->compact_shift == 0
                               ? packed->columns
                               : (uint32_t)((period - 1.01) / side * packed->columns) - packed->reach - 1;
    return packed;
}

static void particles_free(const Particles *particles)
{
    free(particles->x);
    free(particles->y);
    free(particles->heading);
    free(particles->name);
}

void grid_free(Packed *packed)
{
    particles_free(&packed->sorted);
    particles_free(&packed->moved);
    free(packed->bin);
    free(packed->start);
    free(packed->rank);
    free(packed->compact.x);
    free(packed->compact.y);
    free(packed->compact.heading_x);
    free(packed->compact.heading_y);
    free(packed);
}

size_t grid_admit(Packed *packed, const Particle *particles, size_t count)
{
    const size_t before = packed->moved_end;
    for (const Particle *particle = particles; particle < particles + count; particle++) {
        if (row_from(particle->y, packed->first_row, packed->rows) >= packed->held_rows)
            continue;
        if (packed->moved_end == packed->room)
            make_room(packed, packed->room + packed->room / 4 + SPARE);
        packed->moved.x[packed->moved_end] = particle->x;
        packed->moved.y[packed->moved_end] = particle->y;
        packed->moved.heading[packed->moved_end++] = particle->heading;
    }
    find_bins(packed, before, packed->moved_end);
    return packed->moved_end - before;
}

INLINE void rank_in_bins(const Packed *packed, size_t first, size_t end)
{
    const uint32_t *restrict bin = packed->bin;
    uint32_t *restrict start = packed->start, *restrict rank = packed->rank;
#pragma GCC unroll 4
    for (size_t i = first; i < end; i++)
        rank[i] = start[bin[i] + 1]++;
}

/* A counting sort of `moved` into `sorted`. It is stable, so the order is the same on every path, and in a
 * strip as in the whole box. */
INLINE void sort(Packed *packed, size_t earlier)
{
    const size_t first = packed->own, end = packed->moved_end,
                 bins = (size_t)packed->held_rows * packed->columns;
    const Particles from = packed->moved, to = packed->sorted;

    /* Each loop does one thing, so that no store's address waits on a counter just stored. */
    memset(packed->start, 0, (bins + 2) * sizeof *packed->start);
    rank_in_bins(packed, packed->own_end, packed->own_end + earlier);
    rank_in_bins(packed, first, packed->own_end);
    rank_in_bins(packed, packed->own_end + earlier, end);
    const uint32_t *restrict bin = packed->bin, *restrict rank = packed->rank;
    uint32_t *restrict start = packed->start, so_far = 0;
#pragma GCC unroll 8
    for (size_t b = 1; b <= bins; b++)
        start[b] = so_far += start[b];
#pragma GCC unroll 4
    for (size_t i = first; i < end; i++) {
        const uint32_t place = start[bin[i]] + rank[i];
        to.x[place] = from.x[i];
        to.y[place] = from.y[i];
        to.heading[place] = from.heading[i];
    }
    for (size_t i = first; to.name && i < end; i++)
        to.name[start[bin[i]] + rank[i]] = from.name[i];

    const size_t count = packed->count = so_far, copied = (size_t)packed->border * packed->columns;
    packed->own = start[copied];
    packed->own_end = start[bins - copied];
    const int shift = 16 - packed->compact_shift;
    const Compact compact = packed->compact;
    for (size_t i = 0; i < count; i++) {
        compact.x[i] = (int16_t)(to.x[i] >> shift);
        compact.y[i] = (int16_t)(to.y[i] >> shift);
        compact.heading_x[i] = (int16_t)low_half(to.heading[i]);
        compact.heading_y[i] = (int16_t)high_half(to.heading[i]);
    }
}

VECTOR_ON_EVERY_PATH(sort, (Packed * packed, size_t earlier), (packed, earlier));

void grid_sort(Packed *packed, VectorLevel level, size_t earlier)
{
    sort_paths[level](packed, earlier);
}

void grid_empty(Packed *packed)
{
    packed->own = packed->own_end = packed->moved_end = 0;
}

void grid_settle(Packed *packed)
{
    grid_sort(packed, VECTOR_PORTABLE, 0);
    packed->total_x = packed->total_y = 0;
    for (size_t i = packed->own; i < packed->own_end; i++)
        add_headings(packed, &packed->sorted.heading[i], 1);
}

void grid_export(Particles particles, size_t first, size_t count, Particle *copies)
{
    for (size_t i = 0; i < count; i++)
        copies[i] = (Particle){particles.x[first + i], particles.y[first + i], particles.heading[first + i]};
}
