/* The hot loop of the model. A city is far larger than the cache, so the loop prefetches a person's sign and
 * surroundings some turns before that person moves. */
#include "papers/linz/model/people/walk.h"

#include "common/vector.h"
#include "papers/linz/model/people/walk_avx512.h"

#include <math.h>

int walk_speed(double free_speed, int64_t people, int64_t walkable)
{
    const double share_of_free_speed = fmax(1 - (double)people / (double)walkable, 0.01);
    return (int)ceil(STRAIGHT_STEP * free_speed * share_of_free_speed);
}

/* Leaves those with credit for another step in `movers`, and returns how many they are. */
INLINE size_t take_round(const Crowd *crowd, Sector *sector, const Stride *stride, size_t count, bool cold)
{
    const Grid grid = sector->grid;
    Person *const people = sector->people;
    uint32_t *const movers = crowd->movers, *again = movers;
    if (cold)
        memset(movers + count, 0, WALK_SPARE_MOVERS * sizeof *movers);
    for (const uint32_t *mover = movers; mover < movers + count; mover++) {
        if (cold)
            prefetch_step(&grid, sector->signs, &people[mover[WALK_SPARE_MOVERS]]);
        *again = *mover;
        again += take_step(crowd, sector, &grid, stride, &people[*mover]);
    }
    return (size_t)(again - movers);
}

INLINE size_t grant_credit(const Sector *sector, int speed, uint32_t *movers)
{
    size_t count = 0;
    for (uint32_t number = 0, end = (uint32_t)sector->count; number < end; number++) {
        Person *person = &sector->people[number];
        __builtin_prefetch(person + 64);
        person->credit = (int16_t)((person->credit + speed) & -!(person->state & PERSON_GONE));
        movers[count] = number;
        count += person->credit > 0;
    }
    return count;
}

INLINE void walk_sector(const Crowd *crowd, Sector *sector, Stride *stride, int speed)
{
    size_t count = take_round(crowd, sector, stride, grant_credit(sector, speed, crowd->movers), true);
    while (count > 0) {
        stride->key++;
        count = take_round(crowd, sector, stride, count, false);
    }
}

/* The same code twice: processors with AVX2 also shift by a variable in one instruction. */
static void walk_sector_portably(const Crowd *crowd, Sector *sector, Stride *stride, int speed)
{
    walk_sector(crowd, sector, stride, speed);
}

VECTOR_FOR_AVX2 static void walk_sector_with_avx2(const Crowd *crowd, Sector *sector, Stride *stride,
                                                  int speed)
{
    walk_sector(crowd, sector, stride, speed);
}

void walk_everybody(const Crowd *crowd, uint64_t key)
{
    const Domain *domain = &crowd->border.domain;
    if (!domain_first(domain))
        return;
    Stride stride = stride_on(&domain_first(domain)->grid);
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector)) {
        sector_tidy(sector);
        if (sector->count == 0)
            continue;
        const int speed =
            walk_speed(crowd->rules->free_speed, sector_population(sector), domain->walkable[sector->id]);
        sector->work += (int64_t)sector->count;
        stride.key = key;
#ifdef __x86_64__
        if (crowd->vector == VECTOR_AVX512) {
            walk_sector_with_avx512(crowd, sector, &stride, speed);
            continue;
        }
#endif
        (crowd->vector == VECTOR_AVX2 ? walk_sector_with_avx2 : walk_sector_portably)(crowd, sector, &stride,
                                                                                      speed);
    }
}
