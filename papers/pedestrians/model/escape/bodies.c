#include "papers/pedestrians/model/escape/bodies.h"

#include "common/hints.h"
#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

void body_load(Bodies *bodies, size_t i, const Person *person)
{
    bodies->positions[i] = person->position;
    bodies->velocities[i] = person->velocity;
    bodies->wishes[i] = shortened(person->heading * person->desired_speed);
    bodies->mobilities[i] = person->condition != INJURED;
    bodies->frailties[i] = person->condition == WALKING ? (float)pressure_on(person, 1) : 0;
    bodies->pushes[i] = (ShortVec){0, 0};
    bodies->squeezes[i] = 0;
}

void body_store(const Bodies *bodies, size_t i, Person *person)
{
    person->position = bodies->positions[i];
    person->velocity = bodies->velocities[i];
}

void bodies_resize(Bodies *bodies, size_t count)
{
    bodies->count = count;
    if (bodies->count > bodies->room) {
        const size_t room = bodies->room = count + count / 4;
        bodies->positions = reallocate(bodies->positions, room, sizeof(Vec));
        bodies->velocities = reallocate(bodies->velocities, room, sizeof(Vec));
        bodies->wishes = reallocate(bodies->wishes, room, sizeof(ShortVec));
        bodies->mobilities = reallocate(bodies->mobilities, room, sizeof(float));
        bodies->frailties = reallocate(bodies->frailties, room, sizeof(float));
        bodies->pushes = reallocate(bodies->pushes, room, sizeof(ShortVec));
        bodies->squeezes = reallocate(bodies->squeezes, room, sizeof(float));
        bodies->drifts = reallocate(bodies->drifts, room, sizeof(ShortVec));
        bodies->most_drifts = reallocate(bodies->most_drifts, room, sizeof(float));
    }
}

void bodies_load(Bodies *bodies, const Crowd *crowd)
{
    for (size_t i = 0; i < crowd->count; i++)
        body_load(bodies, i, &crowd->people[i]);
}

void bodies_store(const Bodies *bodies, Crowd *crowd)
{
    for (size_t i = 0; i < crowd->count; i++)
        body_store(bodies, i, &crowd->people[i]);
}

void bodies_free(Bodies *bodies)
{
    free(bodies->positions);
    free(bodies->velocities);
    free(bodies->wishes);
    free(bodies->mobilities);
    free(bodies->frailties);
    free(bodies->pushes);
    free(bodies->squeezes);
    free(bodies->drifts);
    free(bodies->most_drifts);
}

/* Two pairs share a subtraction, a conversion and a store. */
INLINE void offsets_of(const Vec *positions, const int *first, const int *second, size_t count,
                       ShortVec *offsets)
{
    typedef VECTOR_OF(double, 4) Two;
    typedef VECTOR_OF(float, 4) ShortTwo;
    size_t k = 0;
#pragma GCC unroll 2
    for (; k + 2 <= count; k += 2) {
        const Vec a = positions[first[k]] - positions[second[k]],
                  b = positions[first[k + 1]] - positions[second[k + 1]];
        VECTOR_AT(ShortTwo, offsets + k) = __builtin_convertvector(((Two){a[X], a[Y], b[X], b[Y]}), ShortTwo);
    }
    if (k < count)
        offsets[k] = shortened(positions[first[k]] - positions[second[k]]);
}

VECTOR_ON_EVERY_PATH(offsets_of,
                     (const Vec *positions, const int *first, const int *second, size_t count,
                      ShortVec *offsets),
                     (positions, first, second, count, offsets));

void bodies_offsets(const Bodies *bodies, VectorLevel level, const int *first, const int *second,
                    size_t count, ShortVec *offsets)
{
    offsets_of_paths[level](bodies->positions, first, second, count, offsets);
}

/* This loop and the next take the arrays as plain numbers, which lets the compiler vectorise over people. */
INLINE void accelerate(const Bodies *bodies, size_t from, size_t to, float speed_per_newton, double share)
{
    double *velocities = (double *)bodies->velocities;
    const float *pushes = (const float *)bodies->pushes, *wishes = (const float *)bodies->wishes,
                *mobilities = bodies->mobilities;
    NO_OVERLAP
    for (size_t i = from; i < to; i++) {
        const size_t x = 2 * i, y = x + 1;
        const double own_share = share * mobilities[i];
        velocities[x] += (wishes[x] + pushes[x] * speed_per_newton - velocities[x]) * own_share;
        velocities[y] += (wishes[y] + pushes[y] * speed_per_newton - velocities[y]) * own_share;
    }
    /* Not in the loop: for WebAssembly, clang 14 would move the store ahead of the load. */
    memset(bodies->pushes + from, 0, (to - from) * sizeof(ShortVec));
}

VECTOR_ON_EVERY_PATH(accelerate,
                     (const Bodies *bodies, size_t from, size_t to, float speed_per_newton, double share),
                     (bodies, from, to, speed_per_newton, share));

void bodies_accelerate(const Bodies *bodies, VectorLevel level, size_t from, size_t to,
                       float speed_per_newton, double share)
{
    accelerate_paths[level](bodies, from, to, speed_per_newton, share);
}

INLINE void move(const Bodies *bodies, double step, double speed_limit, bool *stays)
{
    const size_t count = bodies->count;
    double *positions = (double *)bodies->positions;
    const double *velocities = (const double *)bodies->velocities;
    float *drifts = (float *)bodies->drifts;
    const float *most_drifts = bodies->most_drifts;
    int64_t may_speed = 0;
    for (size_t k = 0; k < 2 * count; k++)
        may_speed |= fabs(velocities[k]) > speed_limit / 2;
    for (size_t i = 0; may_speed && i < count; i++)
        bodies->velocities[i] = capped(bodies->velocities[i], speed_limit);
    NO_OVERLAP
    for (size_t k = 0; k < 2 * count; k++) {
        positions[k] += velocities[k] * step;
        drifts[k] += (float)(velocities[k] * step);
    }
    int strayed = 0;
    for (size_t i = 0; i < count; i++)
        strayed |= drifts[2 * i] * drifts[2 * i] + drifts[2 * i + 1] * drifts[2 * i + 1] > most_drifts[i];
    *stays = !strayed;
}

VECTOR_ON_EVERY_PATH(move, (const Bodies *bodies, double step, double speed_limit, bool *stays),
                     (bodies, step, speed_limit, stays));

bool bodies_move(const Bodies *bodies, VectorLevel level, double step, double speed_limit)
{
    bool stays = false;
    move_paths[level](bodies, step, speed_limit, &stays);
    return stays;
}
