/* Tsitsiklis's method on eight triangles about a cell. A cell lies at least 0.41 cells further than those
 * from which it takes its distance, so a ring of buckets narrower than that replaces the heap, and the cost
 * is linear in the cells. */
#include "papers/linz/model/planning/distance.h"

#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

enum { BUCKET_WIDTH = 64, BUCKETS = 8 };

typedef struct {
    Slot slot;
    int32_t distance;
} Offer;

typedef struct {
    Offer *offers;
    size_t count, room;
} Bucket;

typedef struct {
    FieldEntry *field;
    Bucket ring[BUCKETS];
    size_t pending;
} Front;

static inline void offer(Front *front, Slot slot, int64_t distance)
{
    if (!slot || distance >= front->field[slot].distance)
        return;
    front->field[slot].distance = (int32_t)distance;
    Bucket *bucket = &front->ring[distance / BUCKET_WIDTH % BUCKETS];
    if (bucket->count == bucket->room)
        bucket->offers = reallocate(bucket->offers, bucket->room = 2 * bucket->room + 64, sizeof(Offer));
    bucket->offers[bucket->count++] = (Offer){slot, (int32_t)distance};
    front->pending++;
}

/* How much further a cell lies than the one beside it, if that one's neighbour across lies `drop` nearer.
 * Beyond 45 degrees the route is the diagonal to that neighbour. */
static int rise_for(int drop)
{
    return 2 * drop < DIAGONAL ? (int)lround(sqrt(STRAIGHT * STRAIGHT - drop * drop)) : DIAGONAL - drop;
}

static void spread(const Streets *streets, Front *front)
{
    int rises[STRAIGHT + 1];
    for (int drop = 0; drop <= STRAIGHT; drop++)
        rises[drop] = rise_for(drop);
    const FieldEntry *field = front->field;
    for (size_t turn = 0; front->pending > 0; turn++) {
        Bucket *bucket = &front->ring[turn % BUCKETS];
        for (const Offer *at = bucket->offers; at < bucket->offers + bucket->count; at++) {
            if (field[at->slot].distance != at->distance)
                continue;
            const Slot *to = streets->sides[at->slot].to;
            for (int side = NORTH; side <= EAST; side++) {
                const int32_t across = GSL_MIN(field[to[1 - side]].distance, field[to[3 - side]].distance);
                const int64_t distance = (int64_t)at->distance + rises[GSL_MAX(at->distance - across, 0)];
                offer(front, to[side], distance);
                offer(front, to[side + 2], distance);
            }
        }
        front->pending -= bucket->count;
        bucket->count = 0;
    }
}

static Slot steepest_descent(const Streets *streets, const FieldEntry *field, Slot slot)
{
    Slot around[NEIGHBOURS], best = 0;
    streets_around(streets, slot, around);
    int64_t steepest = 0;
    for (int i = 0; i < NEIGHBOURS; i++) {
        const int64_t slope =
            ((int64_t)field[slot].distance - field[around[i]].distance) * (i < SIDES ? DIAGONAL : STRAIGHT);
        best = slope > steepest ? around[i] : best;
        steepest = GSL_MAX(slope, steepest);
    }
    return best;
}

static Course course_for(int32_t gain)
{
    return gain == STRAIGHT ? ALONG_AN_AXIS : gain >= DIAGONAL - 1 ? ALONG_A_DIAGONAL : OBLIQUE;
}

FieldEntry *distance_field(const Streets *streets, const Slot *goals, size_t count)
{
    Front front = {streets_table(streets, sizeof(FieldEntry))};
    FieldEntry *field = front.field;
    for (size_t slot = 0; slot < streets->slots; slot++)
        field[slot].distance = NO_ROUTE;
    for (size_t i = 0; i < count; i++)
        offer(&front, goals[i], 0);
    spread(streets, &front);
    for (int i = 0; i < BUCKETS; i++)
        free(front.ring[i].offers);
    for (Slot slot = 1; slot < streets->slots; slot++)
        if (field[slot].distance != NO_ROUTE) {
            const Slot next = steepest_descent(streets, field, slot);
            field[slot].next = next;
            field[slot].course = next ? course_for(field[slot].distance - field[next].distance) : ARRIVED;
        }
    return field;
}

Slot distance_onward(const Streets *streets, const FieldEntry *field, Slot slot)
{
    return field[slot].next ? field[slot].next : steepest_descent(streets, field, slot);
}
