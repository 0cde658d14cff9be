/* Unlike grid_march, this one is run again and again, so its front is a ring of buckets instead of a heap. A
 * cell goes into a bucket whenever its distance falls, so the order within a bucket does not matter. */
#include "papers/pedestrians/model/steering/march.h"

#include "common/hints.h"
#include "common/memory.h"

#include <stdlib.h>

enum { BUCKETS = 2048, BUCKETS_IN_CELL = 16, AHEAD = 8 };
static const float MOST_CROSSING = (float)(TERRAIN_CELL * (BUCKETS - 2) / BUCKETS_IN_CELL);
static const float BUCKETS_IN_METRE = (float)(BUCKETS_IN_CELL / TERRAIN_CELL);
static const float OVERRUN = 8; /* m marched beyond the last person */

typedef struct {
    int *cells;
    int count, room;
} Bucket;

typedef struct {
    int cells[4]; /* left, right, below and above */
} Around;

struct Front {
    const Terrain *terrain;
    float by_clearance[UINT8_MAX + 1], by_pace[UINT8_MAX + 1];
    Around *leaps; /* by patch: what a step out of it adds to a cell's number, beyond a step within it */
    Bucket buckets[BUCKETS];

    /* Of the march under way. */
    const uint8_t *delays;
    Signpost *posts;
    int now;
    size_t waiting;
};

static Around leaps_from(const Patches *patches, int patch)
{
    static const Spot steps[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    Around leaps;
    for (int i = 0; i < 4; i++) {
        const int rim = patch * PATCH_CELLS + (i % 2 ? PATCH_CELLS - 1 : 0);
        leaps.cells[i] = patches_beside(patches, rim, steps[i].column, steps[i].row) -
                         (rim + steps[i].column + steps[i].row * PATCH_SIDE);
    }
    return leaps;
}

Front *front_new(const Terrain *terrain)
{
    Front *front = NEW(Front, 1);
    front->terrain = terrain;
    for (int i = 0; i <= UINT8_MAX; i++) {
        const double squeeze = 1 - (i / 100.0 - terrain->berth.radius) / terrain->berth.comfort;
        front->by_clearance[i] = (float)(TERRAIN_CELL * (1 + greater(squeeze, 0)));
        front->by_pace[i] = (float)(1 / greater(signpost_pace((Signpost){.pace = (uint8_t)i}), LEAST_PACE));
    }
    front->leaps = NEW(Around, (size_t)terrain->cells.count);
    for (int patch = 1; patch < terrain->cells.count; patch++)
        front->leaps[patch] = leaps_from(&terrain->cells, patch);
    return front;
}

void front_free(Front *front)
{
    for (int i = 0; i < BUCKETS; i++)
        free(front->buckets[i].cells);
    free(front->leaps);
    free(front);
}

INLINE int bucket_of(float distance)
{
    return (int)(distance * BUCKETS_IN_METRE);
}

INLINE void enter(Front *front, int cell, int due)
{
    Bucket *bucket = &front->buckets[(unsigned)due % BUCKETS];
    if (RARELY(bucket->count == bucket->room)) {
        bucket->room = 2 * bucket->room + 16;
        bucket->cells = reallocate(bucket->cells, (size_t)bucket->room, sizeof(int));
    }
    bucket->cells[bucket->count++] = cell;
    front->waiting++;
}

INLINE float least_of(float a, float b)
{
    return a < b ? a : b;
}

/* The metres that a cell counts for. */
INLINE float crossing_of(const Front *front, int cell)
{
    const Signpost post = front->posts[cell];
    float crossing = front->by_clearance[post.clearance] * front->by_pace[post.pace];
    if (front->delays)
        crossing *= 1 + (float)front->delays[cell] / DELAY_UNIT;
    return least_of(crossing, MOST_CROSSING);
}

/* It has no branch, since nearly a quarter of the cells lie on the rim of their patch. */
INLINE Around around(const Front *front, int cell)
{
    const int *leaps = front->leaps[(unsigned)cell / PATCH_CELLS].cells;
    const int column = cell & (PATCH_SIDE - 1), row = cell >> PATCH_BITS & (PATCH_SIDE - 1);
    return (Around){{cell - 1 + (leaps[0] & -(column == 0)),
                     cell + 1 + (leaps[1] & -(column == PATCH_SIDE - 1)),
                     cell - PATCH_SIDE + (leaps[2] & -(row == 0)),
                     cell + PATCH_SIDE + (leaps[3] & -(row == PATCH_SIDE - 1))}};
}

/* Godunov's upwind solution. Its two falls, over the crossing, are the unit vector of the way. On a ridge it
 * takes one side, so that nobody stands undecided between two equal ways. */
INLINE void update(Front *front, int cell)
{
    Signpost *posts = front->posts;
    const Around next = around(front, cell);
    const float left = posts[next.cells[0]].distance, right = posts[next.cells[1]].distance;
    const float below = posts[next.cells[2]].distance, above = posts[next.cells[3]].distance;
    const float a = least_of(left, right), b = least_of(below, above), crossing = crossing_of(front, cell);
    const float lag = copysignf(least_of(fabsf(a - b), crossing), a - b),
                root = sqrtf(2 * crossing * crossing - lag * lag);
    const float distance = least_of(a, b) + (root + fabsf(lag)) / 2, scale = WAY_UNIT / 2.0F / crossing;
    if (distance >= posts[cell].distance)
        return;
    posts[cell].distance = distance;
    posts[cell].way[X] = (int8_t)((int)((root - lag) * scale + 0.49F) * (2 * (right < left) - 1));
    posts[cell].way[Y] = (int8_t)((int)((root + lag) * scale + 0.49F) * (2 * (above < below) - 1));
    enter(front, cell, bucket_of(distance) > front->now ? bucket_of(distance) : front->now);
}

/* Returns how many cells it has passed on from. */
static size_t empty_bucket(Front *front)
{
    Bucket *bucket = &front->buckets[(unsigned)front->now % BUCKETS];
    size_t passed = 0;
    for (int n = 0; n < bucket->count; n++) {
        if (n + AHEAD < bucket->count)
            for (int row = -1; row <= 1; row++)
                __builtin_prefetch(front->posts + bucket->cells[n + AHEAD] + row * PATCH_SIDE);
        const float distance = front->posts[bucket->cells[n]].distance;
        if (bucket_of(distance) < front->now)
            continue;
        const Around next = around(front, bucket->cells[n]);
        int further[4], count = 0;
        for (int i = 0; i < 4; i++) {
            const Signpost post = front->posts[further[count] = next.cells[i]];
            count += (post.distance > distance) & terrain_has_room(front->terrain, post);
        }
        for (int i = 0; i < count; i++)
            update(front, further[i]);
        passed++;
    }
    front->waiting -= (size_t)bucket->count;
    bucket->count = 0;
    return passed;
}

size_t march(Front *front, const Doorstep *doorsteps, size_t count, const Hindrance *hindrance,
             Signpost *posts)
{
    front->delays = hindrance ? hindrance->delays : NULL;
    front->posts = posts;
    for (size_t i = 0; i < count; i++)
        if (doorsteps[i].post.distance < posts[doorsteps[i].cell].distance)
            posts[doorsteps[i].cell] = doorsteps[i].post;
    for (size_t i = 0; i < count; i++)
        enter(front, doorsteps[i].cell, bucket_of(posts[doorsteps[i].cell].distance));
    size_t reached = 0, found = 0;
    int spare = (int)(OVERRUN * BUCKETS_IN_METRE);
    for (front->now = 0; front->waiting > 0 && spare > 0; front->now++) {
        reached += empty_bucket(front);
        if (!hindrance)
            continue;
        while (found < hindrance->occupied_count && isfinite(posts[hindrance->occupied[found]].distance))
            found++;
        spare -= found == hindrance->occupied_count;
    }
    for (int i = 0; i < BUCKETS; i++)
        front->buckets[i].count = 0;
    front->waiting = 0;
    return reached;
}
