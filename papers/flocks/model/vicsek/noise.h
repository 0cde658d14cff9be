/* The noise of the fixed-point engine: a xoshiro128+ in each of STREAMS lanes. The particle in place i of the
 * sorted order takes lane i % STREAMS of draw i / STREAMS. */
#ifndef THRONG_FLOCKS_VICSEK_NOISE_H
#define THRONG_FLOCKS_VICSEK_NOISE_H

#include "common/hints.h"
#include "common/vector.h"

#include <stdint.h>
#include <string.h>

enum { STREAMS = 16 };

typedef struct {
    uint32_t words[4][STREAMS];
} Generator;

/* Uniform in (-1/2, 1/2), and symmetric about 0. It rounds `count` up to whole draws. */
INLINE void draw_uniforms(Generator *generator, float *restrict uniform, uint32_t count)
{
    typedef VECTOR_OF(uint32_t, STREAMS) Lanes;
    typedef VECTOR_OF(int32_t, STREAMS) SignedLanes;
    typedef VECTOR_OF(float, STREAMS) RealLanes;
    Lanes s[4];
    memcpy(s, generator->words, sizeof s);
    for (uint32_t i = 0; i < count; i += STREAMS) {
        const SignedLanes odd = (SignedLanes)(s[0] + s[3]) >> 7 | 1;
        const RealLanes drawn = __builtin_convertvector(odd, RealLanes) * 0x1p-25F;
        memcpy(uniform + i, &drawn, sizeof drawn);
        const Lanes shifted = s[1] << 9;
        s[2] ^= s[0];
        s[3] ^= s[1];
        s[1] ^= s[2];
        s[0] ^= s[3];
        s[2] ^= shifted;
        s[3] = s[3] << 11 | s[3] >> 21;
    }
    memcpy(generator->words, s, sizeof s);
}

/* The matrices that jump ahead by any number of draws below 2^32 in a few microseconds. Free it. */
typedef struct JumpTable JumpTable;
JumpTable *jump_table_new(void);
Generator generator_after(Generator generator, const JumpTable *jumps, uint32_t draws);

#endif
