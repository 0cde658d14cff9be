/* In a large network an event waits for the memory four times in a row: for the tree's last levels, the move,
 * its readers, and their counts. But the random numbers of the next events are known, and a few events hardly
 * change the tree. So we guess each event four turns ahead, and fetch one of those things at each turn. A
 * wrong guess costs only time. */
#ifndef THRONG_BOTELLON_PREFETCH_H
#define THRONG_BOTELLON_PREFETCH_H

#include "papers/botellon/model/ssa/direct/tree.h"
#include "papers/botellon/model/ssa/state.h"

enum { PREFETCH_FEWEST_CHANNELS = 10000, PREFETCH_TURNS = 4, DRAWS_IN_EVENT = 3, MOST_FETCHED = 32 };

typedef struct {
    Random random;
    size_t node; /* two levels above the leaves, with what is left of its target */
    double rest;
    const Move *next, *after_next;
} Prefetch;

INLINE Prefetch prefetch_new(const Simulator *simulator, Random random)
{
    for (int i = 0; i < PREFETCH_TURNS * DRAWS_IN_EVENT; i++)
        random_bits(&random);
    return (Prefetch){random, simulator->leaves / 16, 0, simulator->moves, simulator->moves};
}

INLINE void fetch_counts(const Simulator *simulator, const Move *move)
{
    for (uint32_t i = 0; i < move->reader_count && i < MOST_FETCHED; i++) {
        const Reader reader = simulator->readers[move->first_reader + i];
        const size_t leaf = simulator->leaves + (size_t)reader.channel;
        __builtin_prefetch(simulator->tree + leaf);
        __builtin_prefetch(simulator->tree + leaf / 4);
        if (reader.kind != RATE_PRODUCT)
            continue;
        __builtin_prefetch(simulator->weights + reader.channel);
        __builtin_prefetch(simulator->levels + reader.first);
        __builtin_prefetch(simulator->levels + reader.second);
    }
}

INLINE void fetch_readers(const Simulator *simulator, const Move *move)
{
    for (uint32_t i = 0; i < move->reader_count + 3 && i < MOST_FETCHED; i += 4)
        __builtin_prefetch(simulator->readers + move->first_reader +
                           (i < move->reader_count ? i : move->reader_count));
    __builtin_prefetch(simulator->levels + move->change[0].species);
    __builtin_prefetch(simulator->levels + move->change[1].species);
}

INLINE const Move *fetch_moves(const Simulator *simulator, size_t channel)
{
    if (channel >= simulator->channel_count)
        return simulator->moves;
    if (simulator->channel_count == simulator->network->reaction_count) {
        __builtin_prefetch(simulator->moves + channel);
        return simulator->moves + channel;
    }
    const uint32_t first = simulator->first_moves[channel], end = simulator->first_moves[channel + 1];
    __builtin_prefetch(simulator->move_choice + first);
    for (uint32_t m = first; m < end && m < first + 4; m++)
        __builtin_prefetch(simulator->moves + m);
    return simulator->moves + first;
}

/* Once before each event. The second of an event's draws chooses its channel. */
INLINE void prefetch_ahead(const Simulator *simulator, Prefetch *ahead)
{
    const double *tree = simulator->tree;
    fetch_counts(simulator, ahead->next);
    fetch_readers(simulator, ahead->next = ahead->after_next);
    ahead->after_next = fetch_moves(
        simulator, tree_descend(tree, ahead->node, simulator->leaves, &ahead->rest) - simulator->leaves);
    random_bits(&ahead->random);
    ahead->rest = random_uniform(&ahead->random) * tree[1];
    random_bits(&ahead->random);
    ahead->node = tree_descend(tree, 1, simulator->leaves / 16, &ahead->rest);
    __builtin_prefetch(tree + 4 * ahead->node);
    __builtin_prefetch(tree + 16 * ahead->node);
    __builtin_prefetch(tree + 16 * ahead->node + 8);
}

#endif
