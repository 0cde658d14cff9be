/* The body of lanes_draw, once for each width of vector. It uses only operations that IEEE 754 rounds one
 * way, in one order, so the width changes no bit. */
#include "common/vector.h"
#include "papers/botellon/model/ssa/lanes/step.h"

#include <math.h>

/* A pack is as many vectors as go through a loop together, which hides the latency of each. A logarithm needs
 * more registers than a sum does, so its packs are smaller. */
enum { WIDTH = VECTOR_LANES(double), VECTORS = SSA_LANES / WIDTH };
enum { LOG_PACK = 4, PACK = VECTORS < 8 ? VECTORS : 8 };

#define ONE_BITS UINT64_C(0x3ff0000000000000)
#define ROOT_HALF_BITS UINT64_C(0x3fe6a09e667f3bcd)
#define TWO_TO_52_BITS UINT64_C(0x4330000000000000)

/* The random numbers of one step. A waiting time is -log x over the total rate, and x = m 2^k with m within a
 * factor of sqrt(2) of 1. */
typedef struct {
    Doubles x[VECTORS], k[VECTORS], s[VECTORS]; /* s = (m - 1) / (m + 1) */
    Doubles log[VECTORS], share[VECTORS];
} Draws;

VECTOR_INLINE Doubles one_to_two(U64s state[4])
{
    return (Doubles)(vector_random_bits(state) >> 12 | ONE_BITS);
}

VECTOR_INLINE void draw_uniforms(Lanes *lanes, Draws *draws, int v)
{
    U64s *const words = (U64s *)lanes->random + v;
    U64s state[4] = {words[0], words[VECTORS], words[2 * VECTORS], words[3 * VECTORS]};
    draws->x[v] = one_to_two(state) - (1 - 0x1p-53);
    draws->share[v] = one_to_two(state) - 1;
    for (int i = 0; i < 4; i++)
        words[i * VECTORS] = state[i];
}

VECTOR_INLINE void reduce_argument(Draws *draws, int v)
{
    const U64s x = (U64s)draws->x[v], exponent = (x + (ONE_BITS - ROOT_HALF_BITS)) >> 52;
    const Doubles m = (Doubles)(x + ONE_BITS - (exponent << 52));
    draws->k[v] = (Doubles)(exponent | TWO_TO_52_BITS) - (0x1p52 + 1023);
    draws->s[v] = (m - 1) / (m + 1);
}

/* log x = k log 2 + 2 atanh s. The first term of the series that is left out is below 3e-17 of the sum. */
VECTOR_INLINE void take_logarithms(Draws *draws, int first)
{
    const Doubles *s = draws->s + first;
    Doubles w[LOG_PACK], even[LOG_PACK], odd[LOG_PACK];
    for (int i = 0; i < LOG_PACK; i++) {
        w[i] = s[i] * s[i] * (s[i] * s[i]);
        even[i] = 2.0 / 17 - (Doubles){0};
        odd[i] = 2.0 / 19 - (Doubles){0};
    }
#pragma GCC unroll 4
    for (int power = 13; power > 0; power -= 4)
        for (int i = 0; i < LOG_PACK; i++) {
            even[i] = 2.0 / power + w[i] * even[i];
            odd[i] = 2.0 / (power + 2) + w[i] * odd[i];
        }
    for (int i = 0; i < LOG_PACK; i++)
        draws->log[first + i] = draws->k[first + i] * M_LN2 + s[i] * (even[i] + s[i] * s[i] * odd[i]);
}

VECTOR_INLINE void look_up(Lanes *lanes, LaneLookup lookup)
{
    const LaneCounts *counts = lanes->counts[(size_t)lookup.species / COUNTS_IN_VECTOR];
    const size_t place = (size_t)lookup.species % COUNTS_IN_VECTOR;
#pragma GCC unroll 16
    for (int v = 0; v < VECTORS; v++) {
        Doubles found = {0};
#pragma GCC unroll 8
        for (int i = 0; i < WIDTH; i++)
            found[i] = lookup.table[counts[v * WIDTH + i][place]];
        ((Doubles *)lanes->values[lookup.slot])[v] = found;
    }
}

VECTOR_INLINE void operate(Lanes *lanes, LaneOperation operation)
{
    const Doubles *left = (Doubles *)lanes->values[operation.left],
                  *right = (Doubles *)lanes->values[operation.right];
    Doubles *result = (Doubles *)lanes->values[operation.slot];
    const Op op = operation.op;
    if (op > OP_DIVIDE)
        for (int lane = 0; lane < SSA_LANES; lane++)
            lanes->values[operation.slot][lane] = formula_operate(op, lanes->values[operation.left][lane],
                                                                  lanes->values[operation.right][lane]);
    else
        for (int v = 0; v < VECTORS; v++)
            result[v] = op == OP_MULTIPLY   ? left[v] * right[v]
                        : op == OP_ADD      ? left[v] + right[v]
                        : op == OP_SUBTRACT ? left[v] - right[v]
                                            : left[v] / right[v];
}

VECTOR_INLINE void sum_rates(Lanes *lanes, const LaneLaws *laws, int first, Doubles total[PACK])
{
    const size_t reactions = laws->network->reaction_count;
#pragma GCC unroll 8
    for (int i = 0; i < PACK; i++)
        total[i] = (Doubles){0};
    for (size_t r = 0; r < reactions; r++) {
        const Doubles *values = (Doubles *)lanes->values[laws->rates[r].slot] + first;
        Doubles *sums = (Doubles *)lanes->sums[r] + first;
        const double factor = laws->rates[r].factor;
        for (int i = 0; i < PACK; i++)
            sums[i] = total[i] += factor * values[i];
    }
}

/* Makes the total NaN wherever a rate is negative. As masks of 64 bits, GCC would take these apart for SSE2.
 */
VECTOR_INLINE void mark_negative_rates(const Lanes *lanes, const LaneLaws *laws, int first,
                                       Doubles total[PACK])
{
    Doubles least[PACK];
#pragma GCC unroll 8
    for (int i = 0; i < PACK; i++)
        least[i] = (Doubles){0};
    for (size_t r = 0; r < laws->network->reaction_count; r++)
        for (int i = 0; i < PACK; i++)
            least[i] =
                vector_lesser(least[i], ((const Doubles *)lanes->values[laws->rates[r].slot])[first + i]);
    for (int i = 0; i < PACK; i++)
        total[i] = (Doubles)((U32s)total[i] | (U32s)(least[i] < 0));
}

/* Returns the bits of the lanes that need attention. It leaves each lane's target among the partial sums in
 * the place of its share. The target is below the total, so a reaction with the rate 0 is never chosen. */
VECTOR_INLINE U64s draw_times(Lanes *lanes, const LaneLaws *laws, Draws *draws, int first)
{
    Doubles total[PACK];
    sum_rates(lanes, laws, first, total);
    if (laws->may_be_negative)
        mark_negative_rates(lanes, laws, first, total);
    U64s attention = {0};
#pragma GCC unroll 8
    for (int i = 0; i < PACK; i++) {
        const int v = first + i;
        const Doubles time = ((Doubles *)lanes->due)[v],
                      due = (Doubles)((U32s)(time - draws->log[v] / total[i]) | (U32s)(total[i] >= 1e300));
        draws->share[v] *= total[i];
        ((Doubles *)lanes->time)[v] = time;
        ((Doubles *)lanes->due)[v] = due;
        attention |=
            (U64s)((U32s)((U64s *)lanes->bit)[v] & ~(U32s)(due <= ((Doubles *)lanes->next_record)[v]));
    }
    return attention;
}

VECTOR_INLINE void choose_reactions(Lanes *lanes, size_t reactions, const Doubles *targets, int first)
{
    I64s chosen[PACK];
#pragma GCC unroll 8
    for (int i = 0; i < PACK; i++)
        chosen[i] = (I64s){0};
    for (size_t r = 0; r + 1 < reactions; r++)
        for (int i = 0; i < PACK; i++)
            chosen[i] -= (I64s)(((Doubles *)lanes->sums[r])[first + i] <= targets[first + i]);
#pragma GCC unroll 8
    for (int i = 0; i < PACK; i++)
        ((I64s *)lanes->reaction)[first + i] = chosen[i];
}

uint32_t VECTOR_KERNEL(lanes_draw)(Lanes *lanes, const LaneLaws *laws)
{
    /* Short loops, since the processor cannot overlap the iterations of one long one. */
    Draws draws;
    for (int v = 0; v < VECTORS; v++)
        draw_uniforms(lanes, &draws, v);
    for (int v = 0; v < VECTORS; v++)
        reduce_argument(&draws, v);
    for (int first = 0; first < VECTORS; first += LOG_PACK)
        take_logarithms(&draws, first);
    for (size_t i = 0; i < laws->lookup_count; i++)
        look_up(lanes, laws->lookups[i]);
    for (size_t i = 0; i < laws->operation_count; i++)
        operate(lanes, laws->operations[i]);
    U64s attention = {0};
    for (int first = 0; first < VECTORS; first += PACK)
        attention |= draw_times(lanes, laws, &draws, first);
    for (int first = 0; first < VECTORS; first += PACK)
        choose_reactions(lanes, laws->network->reaction_count, draws.share, first);
    uint64_t bits = 0;
    for (int i = 0; i < WIDTH; i++)
        bits |= attention[i];
    return (uint32_t)bits;
}
