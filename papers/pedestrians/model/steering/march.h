/* Fast marching over a terrain: the distance to the exits from each cell of standing room, and the way there.
 */
#ifndef THRONG_PEDESTRIANS_MARCH_H
#define THRONG_PEDESTRIANS_MARCH_H

#include "papers/pedestrians/model/space/terrain.h"

/* A cell beside an exit, with its signpost filled in. */
typedef struct {
    int cell;
    Signpost post;
} Doorstep;

enum { DELAY_UNIT = 16 };

/* What a crowd adds to a march. */
typedef struct {
    const uint8_t *delays; /* by cell: a metre counts as 1 + delay / DELAY_UNIT */
    const int *occupied;   /* the march ends a few metres after it has reached all these cells */
    size_t occupied_count;
} Hindrance;

/* The working memory of a march, which serves any number of them. The terrain must outlive it. */
typedef struct Front Front;
Front *front_new(const Terrain *terrain);
void front_free(Front *front);

/* Fills in `posts`, which start as the terrain's. `hindrance` may be NULL. Returns how many cells it reached.
 */
size_t march(Front *front, const Doorstep *doorsteps, size_t count, const Hindrance *hindrance,
             Signpost *posts);

#endif
