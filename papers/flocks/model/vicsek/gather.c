/* A block of up to eight particles that follow each other in a row shares its candidates: one run of the
 * sorted array in each of three rows. Each candidate is tested against the whole block at once. */
#define VECTOR_BITS 128
#include "papers/flocks/model/vicsek/gather.h"

#include "common/hints.h"
#include "common/vector.h"

#include <string.h>

typedef struct {
    uint32_t first, size;
    int run_count;
    struct {
        uint32_t first, end;
    } runs[6]; /* the periodic boundary cuts a run in two */
} Block;

INLINE void add_run(Block *block, uint32_t first, uint32_t end)
{
    block->runs[block->run_count].first = first;
    block->runs[block->run_count++].end = end;
}

/* The next block from `first` on, which stops short of `end`, the end of its row. */
INLINE void find_block(const Packed *packed, const uint32_t *const starts[3], uint32_t first, uint32_t end,
                       Block *block)
{
    const uint32_t columns = packed->columns, left = part_of(packed->sorted.x[first], columns);
    uint32_t last = (first + LANES < end ? first + LANES : end) - 1, right = 0;
    while (RARELY((right = part_of(packed->sorted.x[last], columns)) - left > packed->widest_block))
        last--;
    block->first = first;
    block->size = last + 1 - first;
    block->run_count = 0;
    uint32_t from = left - packed->reach, to = right + packed->reach + 1;
    if (to - from >= columns)
        from = 0, to = columns;
    if (from < columns && to <= columns) {
        for (int r = 0; r < 3; r++)
            add_run(block, starts[r][from], starts[r][to]);
        return;
    }
    from += from < columns ? 0 : columns;
    to -= to <= columns ? 0 : columns;
    for (int r = 0; r < 3; r++) {
        add_run(block, starts[r][from], starts[r][columns]);
        add_run(block, starts[r][0], starts[r][to]);
    }
}

typedef void BlockSum(const Packed *packed, const Block *block, bool counting, Sums *sums, uint32_t place);

INLINE void gather_with(BlockSum *sum_block, const Packed *packed, uint32_t first, uint32_t end,
                        bool counting, Sums *sums)
{
    /* Finding all blocks first keeps their chains of dependent loads out of the sums' way. */
    Block blocks[BATCH], *found = blocks;
    const uint32_t rows = packed->rows;
    for (uint32_t next = first; next < end;) {
        const uint32_t row = row_from(packed->sorted.y[next], packed->first_row, rows);
        const uint32_t *const starts[3] = {packed->start +
                                               (size_t)((row + rows - 1) % rows) * packed->columns,
                                           packed->start + (size_t)row * packed->columns,
                                           packed->start + (size_t)((row + 1) % rows) * packed->columns};
        const uint32_t row_end = starts[1][packed->columns], stop = row_end < end ? row_end : end;
        for (; next < stop; next += found++->size)
            find_block(packed, starts, next, stop, found);
    }
    for (const Block *block = blocks; block < found; block++)
        sum_block(packed, block, counting, sums, block->first - first);
}

/* In units of 2^15, rounded, as the vector instruction has it. */
INLINE int32_t square(int16_t offset)
{
    return (offset * offset + 0x4000) >> 15;
}

/* The plain statement, which serves for a box so small that vector_square falls short of the range. */
INLINE void sum_block_plain(const Packed *packed, const Block *block, bool counting, Sums *sums,
                            uint32_t place)
{
    const Compact compact = packed->compact;
    const int16_t *own_x = compact.x + block->first, *own_y = compact.y + block->first;
    int32_t x[LANES] = {0}, y[LANES] = {0}, count[LANES] = {0};
    for (int r = 0; r < block->run_count; r++)
        for (uint32_t j = block->runs[r].first; j < block->runs[r].end; j++)
#pragma GCC unroll 1 /* left as a loop, it becomes whatever vectors the compiler has */
            for (int lane = 0; lane < LANES; lane++) {
                const int16_t dx = (int16_t)(own_x[lane] - compact.x[j]),
                              dy = (int16_t)(own_y[lane] - compact.y[j]);
                const int32_t near = -(square(dx) + square(dy) < packed->limits[0]);
                x[lane] += near & compact.heading_x[j];
                y[lane] += near & compact.heading_y[j];
                count[lane] -= near;
            }
    for (int lane = 0; lane < LANES; lane++) {
        sums->x[place + lane] = x[lane];
        sums->y[place + lane] = y[lane];
        if (counting)
            sums->count[place + lane] = count[lane];
    }
}

/* A vector holds eight tests: each of four particles against two candidates. A block takes two. */
typedef struct {
    I16s own_x[2], own_y[2];
    I32s x[2], y[2], count[2];
} NarrowTests;

INLINE I16s pair_in_all_lanes(const int16_t *two)
{
    return (I16s)((I32s){0} + VECTOR_AT(int32_t, two));
}

INLINE void test_pair(NarrowTests *tests, const Compact *compact, size_t j, I16s limit, bool counting)
{
    const I16s x = pair_in_all_lanes(compact->x + j), y = pair_in_all_lanes(compact->y + j),
               heading_x = pair_in_all_lanes(compact->heading_x + j),
               heading_y = pair_in_all_lanes(compact->heading_y + j);
#pragma GCC unroll 2
    for (int half = 0; half < 2; half++) {
        const I16s dx = (I16s)((U16s)tests->own_x[half] - (U16s)x),
                   dy = (I16s)((U16s)tests->own_y[half] - (U16s)y);
        const I16s near = vector_square(dx) + vector_square(dy) < limit;
        tests->x[half] = vector_subtract_pairs_where(near, tests->x[half], heading_x);
        tests->y[half] = vector_subtract_pairs_where(near, tests->y[half], heading_y);
        if (counting)
            tests->count[half] = vector_subtract_pairs_where(near, tests->count[half], (I16s){0} + 1);
    }
}

INLINE void sum_block_portable(const Packed *packed, const Block *block, bool counting, Sums *sums,
                               uint32_t place)
{
    enum { STRIDE = 4 };
    const Compact *compact = &packed->compact;
    const I16s range = pair_in_all_lanes(packed->limits);
    const U16s x = VECTOR_AT(U16s, compact->x + block->first), y = VECTOR_AT(U16s, compact->y + block->first);
    NarrowTests tests = {.own_x = {(I16s)vector_zip_lo_16(x, x), (I16s)vector_zip_hi_16(x, x)},
                         .own_y = {(I16s)vector_zip_lo_16(y, y), (I16s)vector_zip_hi_16(y, y)}};
    for (int r = 0; r < block->run_count; r++) {
        const size_t end = block->runs[r].end;
        size_t j = block->runs[r].first;
        for (; j + STRIDE < end; j += STRIDE)
            for (size_t k = 0; k < STRIDE; k += 2)
                test_pair(&tests, compact, j + k, range, counting);
        const int16_t *limits = packed->limits + SPARE - (end - j); /* 0 for the places past the run's end */
        for (size_t k = 0; k < STRIDE; k += 2)
            test_pair(&tests, compact, j + k, pair_in_all_lanes(limits + k), counting);
    }
    for (int half = 0; half < 2; half++) {
        VECTOR_AT(I32s, sums->x + place + 4 * half) = -tests.x[half];
        VECTOR_AT(I32s, sums->y + place + 4 * half) = -tests.y[half];
        if (counting)
            VECTOR_AT(I32s, sums->count + place + 4 * half) = -tests.count[half];
    }
}

static void gather_portable(const Packed *packed, uint32_t first, uint32_t end, bool counting, Sums *sums)
{
    const Packed copy = *packed; /* which no store can alias, so that its fields stay in registers */
    if (packed->limits[0] > VECTOR_MOST_SQUARE)
        gather_with(sum_block_plain, &copy, first, end, counting, sums);
    else if (counting)
        gather_with(sum_block_portable, &copy, first, end, true, sums);
    else
        gather_with(sum_block_portable, &copy, first, end, false, sums);
}

#ifdef __x86_64__
/* A vector holds sixteen tests: each of the block's eight particles against two candidates. */
typedef struct {
    __m256i own_x, own_y;
    __m256i x, y, count; /* the sums, negated, since a test that passes gives -1 */
} Tests;

VECTOR_FOR_AVX2 INLINE __m256i each_twice(const int16_t *eight)
{
    const __m256i wide = _mm256_cvtepu16_epi32(_mm_loadu_si128((const __m128i *)eight));
    return _mm256_or_si256(wide, _mm256_slli_epi32(wide, 16));
}

/* Through a float, since on AMD's processors only that broadcast needs no arithmetic unit. */
VECTOR_FOR_AVX2 INLINE __m256i in_all_lanes(const int16_t *two)
{
    float both = 0;
    memcpy(&both, two, sizeof both);
    return _mm256_castps_si256(_mm256_set1_ps(both));
}

/* The square of exactly half a period overflows. For dx that fails the test, as it should. For dy it must be
 * `clamped`, wherever dy can be so large: past a run's end, and in a box of under five rows. */
VECTOR_FOR_AVX2 INLINE void test_two(Tests *tests, const Compact *compact, size_t j, __m256i limit,
                                     bool clamped, bool counting)
{
    const __m256i dx = _mm256_sub_epi16(tests->own_x, in_all_lanes(compact->x + j)),
                  dy = _mm256_sub_epi16(tests->own_y, in_all_lanes(compact->y + j));
    const __m256i room = _mm256_sub_epi16(limit, _mm256_mulhrs_epi16(dx, dx));
    __m256i dy2 = _mm256_mulhrs_epi16(dy, dy);
    if (clamped)
        dy2 = _mm256_min_epu16(dy2, _mm256_set1_epi16(INT16_MAX));
    const __m256i near = _mm256_cmpgt_epi16(room, dy2);
    tests->x = _mm256_add_epi32(tests->x, _mm256_madd_epi16(near, in_all_lanes(compact->heading_x + j)));
    tests->y = _mm256_add_epi32(tests->y, _mm256_madd_epi16(near, in_all_lanes(compact->heading_y + j)));
    if (counting)
        tests->count = _mm256_add_epi32(tests->count, _mm256_madd_epi16(near, _mm256_set1_epi16(1)));
}

VECTOR_FOR_AVX2 INLINE void store_negated(int32_t *to, __m256i values)
{
    _mm256_storeu_si256((__m256i *)to, _mm256_sub_epi32(_mm256_setzero_si256(), values));
}

/* A `thorough` sum both clamps and counts. */
VECTOR_FOR_AVX2 INLINE void sum_block_avx2(const Packed *packed, const Block *block, bool thorough,
                                           Sums *sums, uint32_t place)
{
    enum { STRIDE = 8 }; /* fewer candidates at a time would waste fewer tests, but miss more branches */
    const Compact *compact = &packed->compact;
    const __m256i range = in_all_lanes(packed->limits);
    Tests tests = {.own_x = each_twice(compact->x + block->first),
                   .own_y = each_twice(compact->y + block->first)};
    for (int r = 0; r < block->run_count; r++) {
        const size_t end = block->runs[r].end;
        size_t j = block->runs[r].first;
        for (; j + STRIDE < end; j += STRIDE)
            for (size_t k = 0; k < STRIDE; k += 2)
                test_two(&tests, compact, j + k, range, thorough, thorough);
        const int16_t *limits = packed->limits + SPARE - (end - j); /* 0 for the places past the run's end */
        for (size_t k = 0; k < STRIDE; k += 2)
            test_two(&tests, compact, j + k, in_all_lanes(limits + k), true, thorough);
    }
    store_negated(sums->x + place, tests.x);
    store_negated(sums->y + place, tests.y);
    if (thorough)
        store_negated(sums->count + place, tests.count);
}

VECTOR_FOR_AVX2 static void gather_avx2(const Packed *packed, uint32_t first, uint32_t end, bool counting,
                                        Sums *sums)
{
    const Packed copy = *packed;
    if (counting || packed->rows < 5)
        gather_with(sum_block_avx2, &copy, first, end, true, sums);
    else
        gather_with(sum_block_avx2, &copy, first, end, false, sums);
}

/* Thirty-two tests: each of the eight particles against four candidates. It has two partial sums. This path
 * adds as it multiplies (VNNI), which all but the first processors with AVX-512 can. */
typedef struct {
    __m512i x, y, count;
} WideSums;

VECTOR_FOR_VNNI INLINE __m512i each_four_times(const int16_t *eight)
{
    const __m512i wide = _mm512_cvtepu16_epi64(_mm_loadu_si128((const __m128i *)eight));
    return _mm512_shuffle_epi8(wide, _mm512_set4_epi64(0x0908090809080908, 0x0100010001000100,
                                                       0x0908090809080908, 0x0100010001000100));
}

VECTOR_FOR_VNNI INLINE __m512i in_all_wide_lanes(const int16_t *four)
{
    double all = 0;
    memcpy(&all, four, sizeof all);
    return _mm512_castpd_si512(_mm512_set1_pd(all));
}

/* Unsigned, saturating differences leave room only for a neighbour, whatever overflows. */
VECTOR_FOR_VNNI INLINE void test_four(WideSums *sums, const __m512i own[2], const Compact *compact, size_t j,
                                      __m512i limit, bool counting)
{
    const __m512i one = _mm512_set1_epi16(1),
                  dx = _mm512_sub_epi16(own[0], in_all_wide_lanes(compact->x + j)),
                  dy = _mm512_sub_epi16(own[1], in_all_wide_lanes(compact->y + j));
    const __m512i room =
        _mm512_subs_epu16(_mm512_subs_epu16(limit, _mm512_mulhrs_epi16(dx, dx)), _mm512_mulhrs_epi16(dy, dy));
    const __m512i near = _mm512_min_epu16(room, one);
    sums->x = _mm512_dpwssd_epi32(sums->x, near, in_all_wide_lanes(compact->heading_x + j));
    sums->y = _mm512_dpwssd_epi32(sums->y, near, in_all_wide_lanes(compact->heading_y + j));
    if (counting)
        sums->count = _mm512_dpwssd_epi32(sums->count, near, one);
}

VECTOR_FOR_VNNI INLINE void store_joined(int32_t *to, __m512i even, __m512i odd)
{
    const __m512i halves = _mm512_add_epi32(even, odd);
    _mm256_storeu_si256((__m256i *)to,
                        _mm512_cvtepi64_epi32(_mm512_add_epi32(halves, _mm512_srli_epi64(halves, 32))));
}

VECTOR_FOR_VNNI INLINE void sum_block_avx512(const Packed *packed, const Block *block, bool counting,
                                             Sums *sums, uint32_t place)
{
    enum { STRIDE = 16 };
    const Compact *compact = &packed->compact;
    const __m512i range = in_all_wide_lanes(packed->limits),
                  own[2] = {each_four_times(compact->x + block->first),
                            each_four_times(compact->y + block->first)};
    WideSums even = {0}, odd = {0}; /* two, since each addition waits for the last */
    for (int r = 0; r < block->run_count; r++) {
        const size_t end = block->runs[r].end;
        size_t j = block->runs[r].first;
        for (; j + STRIDE < end; j += STRIDE)
            for (size_t k = 0; k < STRIDE; k += 8) {
                test_four(&even, own, compact, j + k, range, counting);
                test_four(&odd, own, compact, j + k + 4, range, counting);
            }
        const int16_t *limits = packed->limits + SPARE - (end - j);
        for (size_t k = 0; k < STRIDE; k += 8) {
            test_four(&even, own, compact, j + k, in_all_wide_lanes(limits + k), counting);
            test_four(&odd, own, compact, j + k + 4, in_all_wide_lanes(limits + k + 4), counting);
        }
    }
    store_joined(sums->x + place, even.x, odd.x);
    store_joined(sums->y + place, even.y, odd.y);
    if (counting)
        store_joined(sums->count + place, even.count, odd.count);
}

VECTOR_FOR_VNNI static void gather_avx512(const Packed *packed, uint32_t first, uint32_t end, bool counting,
                                          Sums *sums)
{
    const Packed copy = *packed;
    if (counting)
        gather_with(sum_block_avx512, &copy, first, end, true, sums);
    else
        gather_with(sum_block_avx512, &copy, first, end, false, sums);
}
#endif

void packed_gather(const Packed *packed, VectorLevel level, uint32_t first, uint32_t end, bool counting,
                   Sums *sums)
{
#ifdef __x86_64__
    if (level == VECTOR_AVX512 && cpu_has_vnni()) {
        gather_avx512(packed, first, end, counting, sums);
        return;
    }
    if (level >= VECTOR_AVX2) {
        gather_avx2(packed, first, end, counting, sums);
        return;
    }
#endif
    (void)level;
    gather_portable(packed, first, end, counting, sums);
}
