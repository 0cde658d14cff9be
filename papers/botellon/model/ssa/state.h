/* What the simulation methods share: a network's tables, and the run under way. */
#ifndef THRONG_BOTELLON_SSA_STATE_H
#define THRONG_BOTELLON_SSA_STATE_H

#include "common/random.h"
#include "papers/botellon/model/network/events.h"
#include "papers/botellon/model/network/interval.h"
#include "papers/botellon/model/network/observer.h"
#include "papers/botellon/model/ssa/alias.h"
#include "papers/botellon/model/ssa/direct/factors.h"
#include "papers/botellon/model/ssa/plan.h"

/* How a channel's rate is found. For the last three kinds the direct method keeps only an upper bound. */
typedef enum {
    RATE_MEMO,    /* a function of one species, remembered by count */
    RATE_PRODUCT, /* a weight times two counts */
    RATE_FORMULA,
    RATE_BOUNDED_PRODUCT, /* a product whose weight reads totals */
    RATE_BOUNDED_FORMULA,
    RATE_TIMED
} RateKind;

/* A channel to bring up to date. A product has its two species here. A memo has its one species, and its
 * shape, which is the same for channels that are the same function. */
typedef struct {
    int channel;
    RateKind kind;
    int first, second;
} Reader;

/* Reactions whose rates are constant multiples of one formula, such as all the streets out of one square. */
typedef struct {
    Reader reader;
    int formula;
    double scale; /* the sum of those multiples */
    Program program;
    int *inputs, *totals; /* the species and the totals that it reads */
    size_t input_count, total_count;
    uint32_t first_move, move_count;
    Factors factors;
} Channel;

enum { CHANGES_IN_MOVE = 4 };

/* A reaction, laid out for speed. Its changes are padded by a last species, whose count is always 1. */
typedef struct {
    Change change[CHANGES_IN_MOVE];
    uint32_t first_reader, reader_count;
    uint32_t more_changes; /* past the first two */
    uint32_t reaction, channel;
    double share; /* of the channel's rate */
} Move;

/* See totals.h. The range in which it may move is its node's place in `bounds`. */
typedef struct {
    int node;
    Program program;
    int *inputs, *readers; /* species and channels */
    size_t input_count, reader_count;
    bool moved; /* it has just left its range */
} Total;

/* What a move adds to a total, or NaN if that is no constant. */
typedef struct {
    int total;
    double by;
} Shift;

typedef struct {
    int64_t count, low; /* the rejection method's bounds hold from low to low + span */
    uint64_t span;
} Level;

typedef struct {
    int64_t count;
    double rate;
} Memo;

typedef struct Simulator {
    const Network *network;
    SsaPlan plan;
    Grid grid;
    Observer observer;
    size_t counted; /* species; the rest of the state is real numbers, which live in `amounts` */

    Channel *channels;
    Move *moves;
    AliasColumn *move_choice; /* within each channel */
    uint32_t *first_moves;    /* by channel, and then the number of moves */
    Reader *readers;
    double *weights; /* by channel, for products; negative where the rate may be faulty */
    size_t channel_count, reader_count, shape_count, timed_count;
    struct MassAction *mass_action; /* or NULL */

    Total *totals;
    Shift *shifts;
    uint32_t *first_shifts; /* by move, and then their number */
    size_t total_count, shift_count;

    Memo *memos; /* for each shape, its rate at the counts last seen */
    int memo_bits;
    double *values, *amounts;
    Interval *bounds, *ranges;

    char *block; /* it holds the tree, the levels, and the tables of moves, readers and weights */
    double *tree;
    size_t leaves, many_readers; /* from so many new rates on, all sums are made again */
    double horizon, window;  /* the rates of timed channels are upper bounds that hold until the horizon */
    size_t idle_trials_left; /* idle trials left before the window is renewed */

    Events *triggers; /* NULL without events */
    double searched_until, next_trigger;

    Program all_channels;
    AliasColumn *trial_choice;
    double *trial_weights;
    uint32_t *scratch;

    /* The run under way. */
    Level *levels;
    Random random;
    double time, events, next_record;
    size_t recorded;
    double *rows;
    Fault *fault;
} Simulator;

/* Uniform in (0, 1), so that its logarithm is finite and not zero. */
static inline double open_uniform(Random *random)
{
    return (double)(int64_t)((random_bits(random) >> 11) | 1) * 0x1p-53;
}

/* Records the present state at the grid's times before `time`. True once the grid is full. */
bool record_before(Simulator *simulator, double time);

/* Applies the changes that a move has no room for. Returns the new counts, joined by a bitwise or. */
int64_t apply_last_changes(Simulator *simulator, const Move *move);

/* The same for all changes past the first two. */
static inline int64_t apply_more_changes(Simulator *simulator, const Move *move)
{
    int64_t joined = move->more_changes > CHANGES_IN_MOVE - 2 ? apply_last_changes(simulator, move) : 0;
    for (size_t i = 2; i < CHANGES_IN_MOVE; i++)
        joined |= simulator->levels[move->change[i].species].count += move->change[i].by;
    return joined;
}

/* After a reaction: a fault if it took a count below zero. */
bool check_counts(Simulator *simulator, size_t index);

/* Copy some counts to `amounts`, or all. */
static inline void copy_counts(Simulator *simulator, const int *species, size_t count)
{
    for (size_t i = 0; i < count; i++)
        simulator->amounts[species[i]] = (double)simulator->levels[species[i]].count;
}

const double *all_amounts(Simulator *simulator);

/* The other way: makes `amounts` the state of the run. */
void take_amounts(Simulator *simulator);

#endif
