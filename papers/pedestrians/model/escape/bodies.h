/* What a step needs of each person, in dense arrays and the crowd's order. A large crowd is limited by the
 * memory that a step walks through, and these are a fraction of the Persons. */
#ifndef THRONG_PEDESTRIANS_BODIES_H
#define THRONG_PEDESTRIANS_BODIES_H

#include "papers/pedestrians/model/escape/radial.h"
#include "papers/pedestrians/model/people/crowd.h"

typedef struct {
    size_t count, room;
    Vec *positions, *velocities;
    ShortVec *wishes;  /* v0 e */
    float *mobilities; /* 1, or 0 for the injured */
    float *frailties;  /* the pressure that a newton makes, 1/m; 0 for those who cannot be injured */

    /* Sums that start at zero: the radial forces, and the magnitudes of those that injure. */
    ShortVec *pushes;
    float *squeezes;

    /* The displacement since the neighbour lists were made, and the square of the largest that they allow. */
    ShortVec *drifts;
    float *most_drifts;
} Bodies;

/* Starts from zeroed or earlier bodies. Loading and storing take a crowd of that size. */
void bodies_resize(Bodies *bodies, size_t count);
void bodies_load(Bodies *bodies, const Crowd *crowd);
void bodies_store(const Bodies *bodies, Crowd *crowd);
void bodies_free(Bodies *bodies);

/* Both for one person, whose heading or condition is to change within a tick. */
void body_load(Bodies *bodies, size_t i, const Person *person);
void body_store(const Bodies *bodies, size_t i, Person *person);

/* The parts of a step that are SIMD loops. Every level gives the same bits. */

/* Offset k points from person second[k] to first[k]. */
void bodies_offsets(const Bodies *bodies, VectorLevel level, const int *first, const int *second,
                    size_t count, ShortVec *offsets);

/* Equation 1 without friction, solved exactly for a force that is constant through the step: each velocity
 * covers `share` of the way to its terminal value. The pushes return to zero. */
void bodies_accelerate(const Bodies *bodies, VectorLevel level, size_t from, size_t to,
                       float speed_per_newton, double share);

/* Returns whether the neighbour lists still hold. */
bool bodies_move(const Bodies *bodies, VectorLevel level, double step, double speed_limit);

#endif
