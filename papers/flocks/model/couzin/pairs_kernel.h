/* Tests all pairs of a small group, once for each SIMD width. Each lane is an observer, whose sums keep their
 * order, so the width changes no bit. */
#include "common/vector.h"
#include "papers/flocks/model/couzin/pairs.h"

/* A number for all lanes. Only the wider paths broadcast one as they load it, so here that is done ahead. */
#if VECTOR_BYTES == 16
typedef Floats Shared;
#else
typedef float Shared;
#endif

typedef struct {
    const Shared (*place)[SMALL_GROUP], (*heading)[SMALL_GROUP];
    size_t count;
} Others;

typedef struct {
    Floats place[3], heading[3], repulsion, orientation, attraction, in_view;
} Observers;

/* One of the others, from each observer. */
typedef struct {
    Floats offset[3], distance;
    FloatMask seen;
} Sight;

typedef struct {
    Floats attracting[3], along[3], repelling[3], crowd;
} Sums;

VECTOR_INLINE Sight sight_of(const Observers *from, Others others, size_t j)
{
    const Floats x = others.place[0][j] - from->place[0], y = others.place[1][j] - from->place[1],
                 z = others.place[2][j] - from->place[2], distance = vector_sqrt(x * x + y * y + z * z),
                 ahead = x * from->heading[0] + y * from->heading[1] + z * from->heading[2];
    return (Sight){{x, y, z}, distance, vector_up_to(from->in_view * distance, ahead)};
}

VECTOR_INLINE void add_directions(FloatMask mask, Floats sum[3], const Sight *sight)
{
    /* AVX-512 masks a sum for free. Elsewhere one mask on the common factor is cheaper than three. */
    const Floats inverse = 1 / sight->distance;
    for (int a = 0; a < 3; a++)
        sum[a] = VECTOR_BYTES == 64 ? vector_add_where(mask, sum[a], inverse * sight->offset[a])
                                    : sum[a] + vector_only_where(mask, inverse) * sight->offset[a];
}

/* Each form is the cheaper one on its path. */
VECTOR_INLINE FloatMask not_below(Floats a, Floats b)
{
    return VECTOR_BYTES == 64 ? vector_up_to(b, a) : ~vector_below(a, b);
}

/* The first two return the lanes for which the other lies further in. */
VECTOR_INLINE FloatMask add_attraction(Sums *sums, const Observers *from, const Sight *sight)
{
    const Floats beyond = sight->distance - from->repulsion;
    const FloatMask inner = vector_below(beyond, from->orientation);
    add_directions(sight->seen & not_below(beyond, from->orientation) &
                       vector_below(beyond, from->attraction),
                   sums->attracting, sight);
    return inner;
}

VECTOR_INLINE FloatMask add_orientation(Sums *sums, const Observers *from, const Sight *sight, Others others,
                                        size_t j)
{
    const Floats zero = {0}, beyond = sight->distance - from->repulsion;
    const FloatMask inner = vector_below(beyond, zero),
                    aligned = sight->seen & not_below(beyond, zero) & vector_below(beyond, from->orientation);
    for (int a = 0; a < 3; a++)
        sums->along[a] = vector_add_where(aligned, sums->along[a], others.heading[a][j] - zero);
    return inner;
}

VECTOR_INLINE void add_repulsion(Sums *sums, const Sight *sight, FloatMask inside)
{
    const Floats zero = {0};
    inside &= vector_below(zero, sight->distance);
    sums->crowd = vector_add_where(inside, sums->crowd, zero + 1);
    add_directions(inside, sums->repelling, sight);
}

/* For AVX-512, which has the registers for all sums at once. */
VECTOR_INLINE void sum_in_one_loop(Sums *sums, const Observers *from, Others others)
{
    for (size_t j = 0; j < others.count; j++) {
        const Sight sight = sight_of(from, others, j);
        add_attraction(sums, from, &sight);
        add_repulsion(sums, &sight, add_orientation(sums, from, &sight, others, j));
    }
}

/* For narrow vectors: short loops that fit in sixteen registers, from the outermost zone inwards. Each lists
 * the others that lie further in for any lane, and the next visits only those. */
VECTOR_INLINE void sum_zone_by_zone(Sums *sums, const Observers *from, Others others)
{
    Sight sights[SMALL_GROUP];
    uint16_t near[SMALL_GROUP], close[SMALL_GROUP], *near_end = near, *close_end = close;
#pragma GCC unroll 2
    for (size_t j = 0; j < others.count; j++)
        sights[j] = sight_of(from, others, j);
#pragma GCC unroll 2
    for (size_t j = 0; j < others.count; j++) {
        *near_end = (uint16_t)j;
        near_end += vector_any(add_attraction(sums, from, &sights[j]));
    }
    for (const uint16_t *j = near; j < near_end; j++) {
        *close_end = *j;
        close_end += vector_any(add_orientation(sums, from, &sights[*j], others, *j));
    }
    for (const uint16_t *j = close; j < close_end; j++)
        add_repulsion(sums, &sights[*j], vector_below(sights[*j].distance, from->repulsion));
}

VECTOR_INLINE void observe_from(const Group *g, Others others, size_t i, Survey *survey)
{
    const Floats zero = {0};
    Observers from = {.repulsion = VECTOR_AT(Floats, g->repulsion + i),
                      .orientation = g->orientation - zero,
                      .attraction = g->attraction - zero,
                      .in_view = g->in_view - zero};
    for (int a = 0; a < 3; a++) {
        from.place[a] = VECTOR_AT(Floats, g->place[a] + i);
        from.heading[a] = VECTOR_AT(Floats, g->heading[a] + i);
    }
    Sums sums = {0};
    if (VECTOR_BYTES == 64)
        sum_in_one_loop(&sums, &from, others);
    else
        sum_zone_by_zone(&sums, &from, others);
    VECTOR_AT(Floats, survey->crowd + i) = sums.crowd;
    for (int a = 0; a < 3; a++) {
        VECTOR_AT(Floats, survey->away[a] + i) = zero - sums.repelling[a];
        VECTOR_AT(Floats, survey->along[a] + i) = sums.along[a];
        VECTOR_AT(Floats, survey->towards[a] + i) = sums.attracting[a];
    }
}

void VECTOR_KERNEL(couzin_test_pairs)(const Group *group, Survey *survey)
{
#if VECTOR_BYTES == 16
    Floats place[3][SMALL_GROUP], heading[3][SMALL_GROUP];
    for (int a = 0; a < 3; a++)
        for (size_t j = 0; j < group->count; j++) {
            place[a][j] = group->place[a][j] - (Floats){0};
            heading[a][j] = group->heading[a][j] - (Floats){0};
        }
    const Others others = {place, heading, group->count};
#else
    const Others others = {group->place, group->heading, group->count};
#endif
    for (size_t i = 0; i < group->count; i += VECTOR_LANES(float))
        observe_from(group, others, i, survey);
}
