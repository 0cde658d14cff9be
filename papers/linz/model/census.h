/* Measurements on a city between iterations: where people are, where they are stuck, and whether all are
 * there. */
#ifndef THRONG_LINZ_CENSUS_H
#define THRONG_LINZ_CENSUS_H

#include "papers/linz/model/city.h"

/* Counts over square blocks of a part of the map, row by row. */
typedef struct {
    Box window;
    int block, columns, rows;
    int64_t *counts;
} Tally;

Tally tally_new(Box window, int block);
void tally_free(Tally *tally);

static inline size_t tally_size(const Tally *tally)
{
    return (size_t)tally->columns * (size_t)tally->rows;
}

/* The walkable cells of each block. */
Tally tally_of_streets(const Raster *map, Box window, int block);

/* Adds this rank's people to the counts; team_sum makes them the city's. */
void census_add(const City *city, Tally *tally);

/* HOPC: the hops from a cell of this rank to a layer's exit; -1 for a wall or a cell that does not know. */
int census_hops(const City *city, int layer, Cell cell);

/* Every rank makes the calls below, and gets the same answer. */

/* The people who stand outside `region`. */
int64_t census_outside(const City *city, const Raster *region);

/* The people who head for an exit. */
int64_t census_bound_for(const City *city, int exit);

/* The share of all pairs of a walkable cell and an exit in which the cell has heard of the exit. Strategy 1
 * keeps only the nearest, so there it is the share of cells that have heard of any. */
double census_informed(const City *city);

typedef struct {
    int64_t inside; /* 0 for someone who has left, and then so is the rest */
    int64_t x, y, assisted;
    int64_t exit; /* the one that the person heads for, or -1 */
} Whereabouts;

/* Everybody, by number. Free it. */
Whereabouts *census_everybody(const City *city);

/* Call census_jams every JAM_PERIOD iterations: someone who knows the way and is still within JAM_RADIUS
 * cells of the last look is stalled. Two such people face to face, bound for different exits, are locked,
 * which no queue for an exit explains. */
enum { JAM_PERIOD = 250, JAM_RADIUS = 25 };

typedef struct {
    int64_t stalled, locked;
    Cell worst; /* a lock in the sector that has most */
} Jams;

Jams census_jams(City *city);

/* Whether each person is either saved or alone on a walkable cell, exactly once. */
bool census_audit(const City *city, Fault *fault);

#endif
