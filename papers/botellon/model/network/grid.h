/* What a solution reports: a row at each of some evenly spaced times. */
#ifndef THRONG_BOTELLON_GRID_H
#define THRONG_BOTELLON_GRID_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double until;
    size_t points;  /* at least 2: both ends are included */
    bool variables; /* whether a row holds the variables after the species */
} Grid;

static inline double grid_time(Grid grid, size_t point)
{
    return point + 1 == grid.points ? grid.until : grid.until * (double)point / (double)(grid.points - 1);
}

#endif
