/* A small network's rates and changes, laid out for many runs at once. */
#ifndef THRONG_BOTELLON_LANE_LAWS_H
#define THRONG_BOTELLON_LANE_LAWS_H

#include "common/vector.h"
#include "papers/botellon/model/network/network.h"

enum {
    LANE_SPECIES = 32,
    LANE_REACTIONS = 64,
    LANE_SLOTS = 160,
    LANE_COUNTS = 1 << 15, /* counts are below it, which leaves 16 bits room to show a step past either end */
    COUNTS_IN_VECTOR = 8
};

typedef VECTOR_OF(uint16_t, COUNTS_IN_VECTOR) LaneCounts;

/* A slot holds one node of the formulas, for all lanes. */
typedef struct {
    int slot;
    double number;
} LaneConstant;

/* A part of a law that reads one species alone, however costly, is a table by count. */
typedef struct {
    int slot, node, species;
    double *table;
} LaneLookup;

typedef struct {
    int slot, left, right;
    Op op;
} LaneOperation;

typedef struct {
    int slot;
    double factor;
} LaneRate;

typedef struct {
    const Network *network;
    LaneConstant constants[LANE_SLOTS];
    LaneLookup lookups[LANE_SLOTS];
    LaneOperation operations[LANE_SLOTS];
    LaneRate rates[LANE_REACTIONS];
    LaneCounts changes[LANE_SPECIES / COUNTS_IN_VECTOR][LANE_REACTIONS + 1]; /* the last changes nothing */
    size_t constant_count, lookup_count, operation_count;
    int tabulated;        /* the tables hold the counts below this power of two */
    bool may_be_negative; /* a rate may be; false while all slots are sums and products of nothing negative */
} LaneLaws;

/* NULL for a network that reads the time, has events, or is too large to gain from lanes. Its tables start
 * empty. */
LaneLaws *lane_laws_new(const Network *network);
void lane_laws_free(LaneLaws *laws);

/* Extends the tables to a count below LANE_COUNTS. */
void lane_laws_cover(LaneLaws *laws, int count);

#endif
