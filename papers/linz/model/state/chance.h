/* Counter-based random numbers, which depend on neither the rank nor the order of evaluation: a draw is a
 * function of a person's number and of a key, which a random stream gives for the iteration and the purpose.
 */
#ifndef THRONG_LINZ_CHANCE_H
#define THRONG_LINZ_CHANCE_H

#include "common/random.h"
#include "papers/linz/model/state/scenario.h"

typedef enum { CHANCE_PLACEMENT, CHANCE_LEADER, CHANCE_CROSSING, CHANCE_STEP } Purpose;

/* `occasion` is an iteration, or for the placement a sector. */
static inline Random chance_stream(const Scenario *scenario, Purpose purpose, int occasion)
{
    return random_stream(scenario->seed, (uint64_t)purpose << 32 | (uint64_t)occasion, scenario->replica);
}

static inline uint64_t chance_key(const Scenario *scenario, Purpose purpose, int iteration)
{
    Random random = chance_stream(scenario, purpose, iteration);
    return random_bits(&random);
}

/* The finaliser of SplitMix64. It is one to one, so different subjects never tie under one key. */
static inline uint64_t chance_draw(uint64_t key, uint64_t subject)
{
    uint64_t bits = key + subject * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

/* A cell's rank in the order of SPREAD_SHUFFLED, which is the same in every run. */
static inline uint64_t shuffled_rank(Cell cell)
{
    return chance_draw(2, (uint64_t)cell.y << 32 | (uint64_t)cell.x);
}

/* A hash, whose sum over people is a checksum of who is still there. */
static inline uint64_t person_mark(uint32_t id)
{
    return chance_draw(1, id);
}

#endif
