#include "papers/pedestrians/model/speed/walkers.h"

#include "common/hints.h"
#include "common/memory.h"

#include <stdlib.h>

static void *take(char **rest, size_t bytes)
{
    *rest += bytes;
    return *rest - bytes;
}

static Lasting take_lasting(char **rest, size_t bytes)
{
    Lasting lasting;
    int32_t **const whole[] = {&lasting.x, &lasting.y, &lasting.id, &lasting.route, &lasting.held};
    for (size_t i = 0; i < COUNT_OF(whole); i++)
        *whole[i] = take(rest, bytes);
    lasting.moved_x = take(rest, bytes);
    lasting.moved_y = take(rest, bytes);
    lasting.speed = take(rest, bytes);
    return lasting;
}

Walkers walkers_new(size_t count, double reach)
{
    enum { WORDS = 34, PAGE = 4096, LINE = 64 };
    /* Arrays that start alike within a page would drive each other out of the L1 cache. */
    const size_t bytes = (4 * (count + WALKERS_PADDING) / PAGE + 1) * PAGE + 3 * LINE;
    Walkers walkers = {.count = count,
                       .strip_width = (float)(1.002 * greater(reach, 1) / PLACE_UNIT),
                       .block = allocate(WORDS, bytes)};
    char *rest = walkers.block;
    walkers.now = take_lasting(&rest, bytes);
    walkers.spare = take_lasting(&rest, bytes);
    float **const passing[] = {&walkers.way_x,  &walkers.way_y, &walkers.push_x,
                               &walkers.push_y, &walkers.rank,  &walkers.width,
                               &walkers.pace,   &walkers.vx,    &walkers.vy};
    for (size_t i = 0; i < COUNT_OF(passing); i++)
        *passing[i] = take(&rest, bytes);
    walkers.keys = take(&rest, bytes);
    walkers.order = take(&rest, bytes);
    walkers.queues = take(&rest, bytes);
    walkers.posts = take(&rest, 2 * bytes);
    walkers.stayers = take(&rest, 2 * bytes);
    walkers.movers = take(&rest, 2 * bytes);
    return walkers;
}

void walkers_free(Walkers *walkers)
{
    free(walkers->block);
}

static int by_value(const void *first, const void *second)
{
    const uint64_t a = *(const uint64_t *)first, b = *(const uint64_t *)second;
    return (a > b) - (a < b);
}

/* Adds an entry to a sorted list in which it belongs near the end. */
INLINE void insert(uint64_t *list, size_t count, uint64_t entry)
{
    for (; count > 0 && RARELY(list[count - 1] > entry); count--)
        list[count] = list[count - 1];
    list[count] = entry;
}

/* A step changes the order little: those who stay in their strip are all but sorted, and so are the few who
 * leave it. An entry is a key above an index. The two lists end with the largest number. */
static size_t list_in_order(Walkers *walkers)
{
    const Lasting now = walkers->now;
    const size_t count = walkers->count;
    const float per_strip = 1 / walkers->strip_width;
    uint32_t *fresh = (uint32_t *)walkers->order;
    NO_OVERLAP
    for (size_t i = 0; i < count; i++) {
        const uint32_t strip = (uint32_t)(int32_t)((float)now.y[i] * per_strip) + 2;
        fresh[i] = now.route[i] == IS_GONE ? 0 : strip << KEY_X_BITS | (uint32_t)now.x[i] >> KEY_X_DROPPED;
    }
    const uint32_t *keys = walkers->keys;
    uint64_t *stayers = walkers->stayers, *movers = walkers->movers;
    const bool is_first = keys[0] == 0;
    size_t staying = 0, moving = 0;
    for (size_t i = 0; i < count; i++) {
        const uint64_t entry = (uint64_t)fresh[i] << 32 | i;
        if (!RARELY((fresh[i] ^ keys[i]) >> KEY_X_BITS))
            insert(stayers, staying++, entry);
        else if (is_first)
            movers[moving++] = entry;
        else if (fresh[i])
            insert(movers, moving++, entry);
    }
    if (is_first)
        qsort(movers, moving, sizeof *movers, by_value);
    stayers[staying] = movers[moving] = UINT64_MAX;
    return staying + moving;
}

void walkers_sort(Walkers *walkers)
{
    const size_t count = walkers->count = list_in_order(walkers);
    const uint64_t *stayer = walkers->stayers, *mover = walkers->movers;
    const Lasting from = walkers->now, to = walkers->spare;
    uint32_t *keys = walkers->keys;
    for (size_t i = 0; i < count; i++) {
        const uint64_t entry = RARELY(*mover < *stayer) ? *mover++ : *stayer++;
        const uint32_t old = (uint32_t)entry;
        keys[i] = (uint32_t)(entry >> 32);
        to.x[i] = from.x[old];
        to.y[i] = from.y[old];
        to.id[i] = from.id[old];
        to.route[i] = from.route[old];
        to.held[i] = from.held[old];
        to.moved_x[i] = from.moved_x[old];
        to.moved_y[i] = from.moved_y[old];
        to.speed[i] = from.speed[old];
    }
    for (size_t i = count; i < count + WALKERS_PADDING; i++)
        keys[i] = UINT32_MAX;
    walkers->now = to;
    walkers->spare = from;
}
