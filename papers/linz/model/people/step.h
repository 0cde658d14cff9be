/* One step of one person, as every path of the walk takes it. A crowd defeats branch prediction, so the step
 * comes from a table. */
#ifndef THRONG_LINZ_STEP_H
#define THRONG_LINZ_STEP_H

#include "common/cpu.h"
#include "common/hints.h"
#include "papers/linz/model/people/border.h"
#include "papers/linz/model/state/chance.h"

/* What walkers need beyond their own sector. */
typedef struct {
    Border border;
    const Rules *rules;
    int64_t *saved;      /* people who left this rank by each exit */
    uint64_t *saved_ids; /* the sum of person_mark over those */
    uint32_t *movers;    /* room for the numbers of any sector's people, and WALK_SPARE_MOVERS more */
    VectorLevel vector;
} Crowd;

enum { WALK_SPARE_MOVERS = 20 };

/* A step is a direction, STAY, or BY_LOT plus a bit for each of the three cells behind that is free. */
enum { STAY = DIRECTIONS, BY_LOT = 16, SURROUNDINGS = 1 << 9 };

/* What a step takes from the credit, which is the distance that a person may still walk. Someone who must
 * stay saves none up. */
static const struct {
    int cost, keep;
} FARES[STAY + 1] = {{STRAIGHT_STEP, ~0}, {DIAGONAL_STEP, ~0}, {STRAIGHT_STEP, ~0},
                     {DIAGONAL_STEP, ~0}, {STRAIGHT_STEP, ~0}, {DIAGONAL_STEP, ~0},
                     {STRAIGHT_STEP, ~0}, {DIAGONAL_STEP, ~0}, {0, 0}};

/* Figure 11: ahead, 45 degrees right and left, 90 degrees right and left, then any of the rest. Bit d of
 * `blocked` stands for the neighbour in direction d. */
uint8_t step_preferred(int heading, unsigned blocked);

/* The same by heading, and by which of the 3 by 3 cells around a person are blocked. */
extern uint8_t step_table[DIRECTIONS][SURROUNDINGS];

/* Those nine bits, row by row, as the eight of step_preferred. */
unsigned step_ring(unsigned surroundings);

/* Whether a blank sign of the layer NEAREST shows that the cell knows of no exit at all. Under Strategy 8 it
 * may instead lie on an exit that has just closed. */
static inline bool step_trusts_blank(const Crowd *crowd)
{
    return crowd->rules->closure != CLOSURE_SPREADS;
}

/* For someone on an exit, or whose goal the cell does not know. Returns the sign to walk by, or SIGN_BLANK if
 * the person has left or stands still. */
unsigned step_reconsider(const Crowd *crowd, Sector *sector, Person *person);

/* Does what a step near the border needs, and says whether the step can be taken now. */
bool step_at_rim(const Crowd *crowd, const Sector *sector, Person *person, uint32_t to_place);

/* How to look and step from one column of a strip. The 3 by 3 cells around it may lie in two strips. */
typedef struct {
    uint64_t west_mask, east_mask; /* their bits among four rows of each */
    int32_t west, east;            /* from the person's span to the first of those rows */
    uint32_t offset[STAY + 1];     /* what a step adds to a place */
    uint32_t first_bit;
} Column;

/* What all rounds of an iteration share. */
typedef struct {
    Column columns[STRIP];
    uint64_t key;
} Stride;

Stride stride_on(const Grid *grid);

static inline unsigned step_by_lot(unsigned heading, unsigned behind, uint64_t draw)
{
    for (uint64_t skip = draw % (uint64_t)__builtin_popcount(behind); skip > 0; skip--)
        behind &= behind - 1;
    return (heading + 3 + (unsigned)__builtin_ctz(behind)) % DIRECTIONS;
}

static inline uint64_t four_rows(const uint16_t *rows)
{
    return rows[0] | (uint64_t)rows[1] << 16 | (uint64_t)rows[2] << 32 | (uint64_t)rows[3] << 48;
}

/* Which of the 3 by 3 cells around a place are blocked: nine bits, row by row. */
static inline unsigned surroundings_of(const Grid *grid, const Column *column, uint32_t place)
{
    const uint64_t gather = UINT64_C(1) << 55 | UINT64_C(1) << 42 | UINT64_C(1) << 29;
    const uint16_t *span = grid->blocked + place / STRIP;
    const uint64_t rows = (four_rows(span + column->west) & column->west_mask) |
                          (four_rows(span + column->east) & column->east_mask);
    return (unsigned)((rows >> column->first_bit) * gather >> 55);
}

static inline const uint8_t *sign_under(const Grid *grid, const uint8_t *signs, const Person *person)
{
    return signs + (size_t)person->goal * grid->places + person->place;
}

INLINE void prefetch_step(const Grid *grid, const uint8_t *signs, const Person *person)
{
    __builtin_prefetch(sign_under(grid, signs, person));
    __builtin_prefetch(grid->blocked + person->place / STRIP);
}

/* Returns whether there is credit for another. */
INLINE bool take_step(const Crowd *crowd, Sector *sector, const Grid *grid, const Stride *stride,
                      Person *person)
{
    unsigned sign = *sign_under(grid, sector->signs, person) | (person->state & PERSON_UNDECIDED);
    if (RARELY(sign & (SIGN_BLANK | SIGN_EXIT))) {
        sign = step_reconsider(crowd, sector, person);
        if (sign & SIGN_BLANK) {
            person->credit = 0;
            return false;
        }
    }
    const uint32_t from = person->place;
    const Column *column = &stride->columns[from % STRIP];
    unsigned step = step_table[sign & SIGN_DIRECTION][surroundings_of(grid, column, from)];
    if (RARELY(step & BY_LOT))
        step = step_by_lot(sign & SIGN_DIRECTION, step ^ BY_LOT, chance_draw(stride->key, person->id));
    const uint32_t to = from + column->offset[step];
    const int credit = (person->credit - FARES[step].cost) & FARES[step].keep;
    person->credit = (int16_t)credit;
    if (RARELY(sign & SIGN_RIM) && (step == STAY || !step_at_rim(crowd, sector, person, to)))
        return false;
    person->place = to;
    grid_flip(grid, from);
    grid_flip(grid, to);
    return credit > 0;
}

#endif
