/* The radial force, repulsion and body force together, for many pairs at once. Single precision is enough:
 * it sees only the offsets between neighbours, never their positions. */
#ifndef THRONG_PEDESTRIANS_RADIAL_H
#define THRONG_PEDESTRIANS_RADIAL_H

#include "common/vector.h"
#include "papers/pedestrians/model/escape/forces.h"

#include <stdint.h>

typedef VECTOR_OF(float, 2) ShortVec;

static inline ShortVec shortened(Vec a)
{
    return __builtin_convertvector(a, ShortVec);
}

static inline Vec widened(ShortVec a)
{
    return __builtin_convertvector(a, Vec);
}

enum { BATCH = 1024 }; /* pairs worked on at once, so that they stay in the L1 cache */

/* Items beyond the count must hold numbers, and are overwritten. */
typedef struct {
    ShortVec offsets[BATCH];       /* becomes the force on the person it points to */
    float touches[BATCH];          /* the distance of touch; becomes the overlap, negative for a gap */
    uint64_t touching[BATCH / 64]; /* receives a bit for each pair that overlaps */
} Batch;

typedef void RadialKernel(const Forces *forces, size_t count, Batch *batch);

/* The level must be one that this processor has. All give the same bits. */
RadialKernel *radial_kernel(VectorLevel level);

#endif
