/* A draw is a linear map of a lane's 128 bits, so 2^k draws are that matrix squared k times. */
#include "papers/flocks/model/vicsek/noise.h"

#include "common/memory.h"

enum { BITS = 128, POWERS = 32 };

/* The image of each single bit, STREAMS of them in a Generator. */
typedef struct {
    Generator images[BITS / STREAMS];
} Matrix;

struct JumpTable {
    Matrix powers[POWERS];
};

static Generator product(const Matrix *matrix, const Generator *from)
{
    Generator to = {0};
    for (int bit = 0; bit < BITS; bit++)
        for (int word = 0; word < 4; word++) {
            const uint32_t image = matrix->images[bit / STREAMS].words[word][bit % STREAMS];
#pragma GCC unroll 1 /* left as a loop, it becomes whatever vectors the compiler has */
            for (int lane = 0; lane < STREAMS; lane++)
                to.words[word][lane] ^= image & -(from->words[bit / 32][lane] >> bit % 32 & 1);
        }
    return to;
}

JumpTable *jump_table_new(void)
{
    JumpTable *jumps = NEW(JumpTable, 1);
    Generator *single = jumps->powers[0].images;
    for (int bit = 0; bit < BITS; bit++)
        single[bit / STREAMS].words[bit / 32][bit % STREAMS] = UINT32_C(1) << bit % 32;
    float unused[STREAMS];
    for (int part = 0; part < BITS / STREAMS; part++)
        draw_uniforms(&single[part], unused, STREAMS);
    for (Matrix *power = jumps->powers; power + 1 < jumps->powers + POWERS; power++)
        for (int part = 0; part < BITS / STREAMS; part++)
            power[1].images[part] = product(power, &power->images[part]);
    return jumps;
}

Generator generator_after(Generator generator, const JumpTable *jumps, uint32_t draws)
{
    for (; draws; draws &= draws - 1)
        generator = product(&jumps->powers[__builtin_ctz(draws)], &generator);
    return generator;
}
