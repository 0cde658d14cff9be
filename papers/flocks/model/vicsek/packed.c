#include "papers/flocks/model/vicsek/packed.h"

#include "common/memory.h"
#include "common/vector.h"
#include "papers/flocks/model/vicsek/gather.h"

#include <stdlib.h>
#include <string.h>

bool packed_suits(const Vicsek *rules)
{
    const double density = rules->particles / (rules->side * rules->side);
    return !rules->neighbours && rules->side >= 3 * ROW_HEIGHT && rules->side <= 16000 &&
           density >= 1.0 / 32 && density <= 100 && rules->speed < 0.49 * rules->side &&
           (rules->speed == 0 || rules->speed > 1e-6 * rules->side);
}

/* The nearest whole number, in the low 16 bits: the addition leaves a float no room for a fraction. */
INLINE uint32_t rounded(float value)
{
    const union {
        float real;
        uint32_t bits;
    } sum = {value + 0x1.8p23F};
    return sum.bits;
}

/* For a vector of length UNIT_HEADING. */
INLINE uint32_t pack_heading(float x, float y)
{
    return (rounded(x) & 0xffff) | rounded(y) << 16;
}

/* Takes the new headings of `count` sorted particles from `first` on, and moves them. The first has the lane
 * `lane` of its draw. */
INLINE void turn_and_move(Packed *packed, const Vicsek *rules, bool vectorial, const Sums *sums,
                          uint32_t first, uint32_t count, uint32_t lane)
{
    const float noise = (float)rules->noise,
                stride = (float)(rules->speed / rules->side * 0x1p32 / UNIT_HEADING);
    const uint32_t *x = packed->sorted.x + first, *y = packed->sorted.y + first,
                   *old = packed->sorted.heading + first;
    uint32_t *next_x = packed->moved.x + first, *next_y = packed->moved.y + first,
             *next = packed->moved.heading + first;

    /* Three short loops, since the processor cannot overlap the turns of one long one. */
    float uniform[BATCH], cosine[BATCH], sine[BATCH];
    draw_uniforms(&packed->generator, uniform, lane + count);
    for (size_t i = 0; i < count; i++) {
        const Direction turn = at_twice((vectorial ? (float)M_PI : noise / 2) * uniform[lane + i]);
        cosine[i] = turn.x;
        sine[i] = turn.y;
    }
    NO_OVERLAP
    for (size_t i = 0; i < count; i++) {
        /* The nudge settles a sum that cancels, and is lost in the rounding of any other. */
        Direction sum = {(float)sums->x[i] + 1e-12F * (float)low_half(old[i]),
                         (float)sums->y[i] + 1e-12F * (float)high_half(old[i])};
        const Direction turn = {cosine[i], sine[i]};
        if (vectorial) {
            const float size = noise * UNIT_HEADING * (float)sums->count[i];
            sum = (Direction){sum.x + size * turn.x, sum.y + size * turn.y};
        } else {
            sum = (Direction){sum.x * turn.x - sum.y * turn.y, sum.x * turn.y + sum.y * turn.x};
        }
        const float shrink = UNIT_HEADING / sqrtf(sum.x * sum.x + sum.y * sum.y + 1e-30F);
        next[i] = pack_heading(sum.x * shrink, sum.y * shrink);
    }
    const uint32_t *along = rules->move == MOVE_OLD ? old : next;
    NO_OVERLAP
    for (size_t i = 0; i < count; i++) {
        next_x[i] = x[i] + (uint32_t)(int32_t)(stride * (float)low_half(along[i]));
        next_y[i] = y[i] + (uint32_t)(int32_t)(stride * (float)high_half(along[i]));
    }
}

INLINE void move(Packed *packed, const Vicsek *rules, VectorLevel level, uint32_t lane)
{
    const bool vectorial = rules->noise_kind == NOISE_VECTORIAL;
    Sums sums;
    packed->total_x = packed->total_y = 0;
    for (uint32_t first = (uint32_t)packed->own, count = 0; first < packed->own_end;
         first += count, lane = 0) {
        count = packed->own_end - first < BATCH - lane ? (uint32_t)packed->own_end - first : BATCH - lane;
        packed_gather(packed, level, first, first + count, vectorial, &sums);
        if (vectorial)
            turn_and_move(packed, rules, true, &sums, first, count, lane);
        else
            turn_and_move(packed, rules, false, &sums, first, count, lane);
        find_bins(packed, first, first + count);
        add_headings(packed, packed->moved.heading + first, count);
    }
    packed->moved_end = packed->own_end;
    if (packed->sorted.name)
        memcpy(packed->moved.name, packed->sorted.name, packed->count * sizeof(uint32_t));
}

VECTOR_ON_EVERY_PATH(move, (Packed * packed, const Vicsek *rules, VectorLevel level, uint32_t lane),
                     (packed, rules, level, lane));

void packed_move(Packed *packed, const Vicsek *rules, VectorLevel level, uint32_t lane)
{
    move_paths[level](packed, rules, level, lane);
}

void packed_step(Flock *flock)
{
    packed_move(flock->engine, flock->rules, flock->level, 0);
    grid_sort(flock->engine, flock->level, 0);
}

Packed *packed_new(const Vicsek *rules, Random *random, uint32_t first_row, uint32_t end_row)
{
    Packed *packed = grid_new(rules, first_row, end_row);
    for (int word = 0; word < 4; word++)
        for (int lane = 0; lane < STREAMS; lane++)
            packed->generator.words[word][lane] = (uint32_t)(random_bits(random) >> 32);
    for (int i = 0; i < rules->particles; i++) {
        const uint64_t place = random_bits(random);
        const double angle = rules->start == START_ALIGNED ? 0 : 2 * M_PI * random_uniform(random);
        Particle particle = {(uint32_t)place, (uint32_t)(place >> 32), 0};
        if (row_from(particle.y, packed->first_row, packed->rows) >= packed->held_rows)
            continue;
        const Vector heading = at_angle(angle);
        particle.heading = pack_heading(UNIT_HEADING * (float)heading.x, UNIT_HEADING * (float)heading.y);
        grid_admit(packed, &particle, 1);
    }
    grid_settle(packed);
    return packed;
}

double packed_order(int64_t total_x, int64_t total_y, const Vicsek *rules)
{
    return fmin(length((Vector){(double)total_x, (double)total_y, 0}) / UNIT_HEADING / rules->particles, 1);
}

void packed_keep(Packed *packed, const Vicsek *rules, Keeper *keeper)
{
    KEEP(keeper, packed->generator);
    if (keeper->loading)
        grid_empty(packed);
    Particle *piece = NEW(Particle, KEPT_AT_ONCE);
    for (size_t done = 0, all = (size_t)rules->particles; done < all; done += KEPT_AT_ONCE) {
        const size_t count = all - done < KEPT_AT_ONCE ? all - done : KEPT_AT_ONCE;
        if (!keeper->loading)
            grid_export(packed->sorted, done, count, piece);
        KEEP_ARRAY(keeper, piece, count);
        if (keeper->loading)
            grid_admit(packed, piece, count);
    }
    free(piece);
    if (keeper->loading)
        grid_settle(packed);
}

void packed_unpack(Packed *packed, const Vicsek *rules, Flock *flock)
{
    Particles *sorted = &packed->sorted;
    if (!sorted->name) {
        sorted->name = NEW(uint32_t, packed->count);
        packed->moved.name = NEW(uint32_t, packed->count);
        for (uint32_t i = 0; i < packed->count; i++)
            sorted->name[i] = i;
    }
    for (size_t i = 0; i < packed->count; i++) {
        const uint32_t name = sorted->name[i], heading = sorted->heading[i];
        flock->position[name] = times(rules->side * 0x1p-32, (Vector){sorted->x[i], sorted->y[i], 0});
        flock->heading[name] = times(1.0 / UNIT_HEADING, (Vector){low_half(heading), high_half(heading), 0});
        flock->velocity[name] = times(rules->speed, flock->heading[name]);
    }
}
