/* The paper visits every cell at every iteration. We visit those that a neighbour has news for, in the same
 * order, and so get the same field. study/plain/ states the rule without this machinery. */
#include "papers/linz/model/field/field.h"

#include "common/hints.h"
#include "common/memory.h"
#include "common/vector.h"
#include "papers/linz/model/field/route.h"
#include "papers/linz/model/field/visit_queue.h"
#include "papers/linz/model/state/chance.h"

#include <stdlib.h>

#define NO_TURN UINT32_MAX

/* What a visit to a cell costs, in steps of a person. */
enum { WORK_OF_A_VISIT = 7 };

/* The block of 3 by 3 around a cell, in scan order. */
enum { BLOCK = 9, CENTRE = 4 };
static const uint8_t DIRECTION_TO[BLOCK] = {7, 0, 1, 6, SIGN_BLANK, 2, 5, 4, 3};

typedef struct {
    uint32_t turn; /* the cell's number in scan order */
    uint32_t place;
    uint32_t slots[BLOCK], labels[BLOCK];
} Block;

typedef struct {
    uint32_t label;
    uint16_t route;
    uint8_t direction;
} Entry;

typedef struct {
    const Field *field;
    Sector *sector;
    Layer *layer;
    bool shortest, believes_first, may_close;
} Pass;

static Pass pass_over(const Field *field, Sector *sector, int layer)
{
    const Rules *rules = field->rules;
    return (Pass){field,
                  sector,
                  &sector->layers[layer],
                  rules->shortest,
                  !rules->shortest && rules->source == SOURCE_FIRST,
                  rules->closure == CLOSURE_SPREADS && layer != NEAREST &&
                      field->exits[layer - 1].closes_at > 0};
}

static inline uint32_t slot_or_wall(const Grid *grid, uint32_t slot, uint32_t walkable)
{
    return grid->slots + (-walkable & (slot - grid->slots));
}

INLINE void find_slots(const Grid *grid, Block *block)
{
    const Cell at = grid_cell(grid, block->place);
    const uint32_t x = (uint32_t)at.x, y = (uint32_t)at.y, first = (x - 1) % STRIP;
    if (first >= STRIP - 2) { /* across two strips */
        for (uint32_t i = 0; i < BLOCK; i++) {
            const uint32_t place = grid_place(grid, x + i % 3 - 1, y + i / 3 - 1);
            block->slots[i] = slot_or_wall(grid, grid_slot(grid, place), grid_walkable(grid, place));
        }
        return;
    }
    for (uint32_t row = 0; row < 3; row++) {
        const uint32_t place = block->place - 1 + (row - 1) * STRIP;
        uint32_t slot = grid_slot(grid, place);
        for (uint32_t column = 0; column < 3; column++) {
            const uint32_t walkable = grid->spans[place / STRIP].walkable >> (first + column) & 1;
            block->slots[3 * row + column] = slot_or_wall(grid, slot, walkable);
            slot += walkable;
        }
    }
}

static inline uint32_t place_of_turn(const Grid *grid, uint32_t turn)
{
    return grid_place(grid, turn & ((1U << grid->row_shift) - 1), turn >> grid->row_shift);
}

/* Whether a cell would take up what its neighbour holds. */
static inline bool is_news(uint32_t held, uint32_t offered, bool shortest)
{
    if (offered == LABEL_CLOSED)
        return held != LABEL_CLOSED;
    return shortest ? (held != LABEL_CLOSED) & (offered + LABEL_HOP < held) : held == LABEL_UNKNOWN;
}

/* Marks up to three cells in a row: bit i of `cells` stands for turn + i. */
INLINE void mark_pending(const Layer *layer, uint32_t turn, uint64_t cells)
{
    const uint32_t word = turn / 64;
    const uint64_t here = cells << (turn % 64);
    layer->pending[word] |= here;
    layer->pending_words[word / 64] |= (uint64_t)(here != 0) << (word % 64);
    if (RARELY(turn % 64 > 61) && cells >> (64 - turn % 64)) {
        layer->pending[word + 1] |= cells >> (64 - turn % 64);
        layer->pending_words[(word + 1) / 64] |= UINT64_C(1) << ((word + 1) % 64);
    }
}

/* Removes and returns the first pending turn at or after `from`. */
INLINE uint32_t take_pending(const Pass *pass, uint32_t from)
{
    const Layer *layer = pass->layer;
    uint32_t word = from / 64;
    uint64_t bits = layer->pending[word] & UINT64_MAX << (from % 64);
    if (!bits) {
        uint32_t group = word / 64;
        uint64_t words = layer->pending_words[group] & (UINT64_MAX - 1) << (word % 64);
        while (!words) {
            if (++group > sector_scan_length(pass->sector) / 4096)
                return NO_TURN;
            words = layer->pending_words[group];
        }
        word = 64 * group + (uint32_t)__builtin_ctzll(words);
        bits = layer->pending[word];
    }
    layer->pending[word] ^= bits & -bits;
    layer->pending_words[word / 64] ^= (uint64_t)(layer->pending[word] == 0) << (word % 64);
    return 64 * word + (uint32_t)__builtin_ctzll(bits);
}

static inline void point(uint8_t *sign, uint8_t direction)
{
    *sign = (*sign & ~(SIGN_DIRECTION | SIGN_BLANK)) | (direction & (SIGN_DIRECTION | SIGN_BLANK));
}

static void find_nearest(const Sector *sector, uint32_t place, uint32_t slot)
{
    uint32_t least = LABEL_CLOSED;
    uint8_t direction = SIGN_BLANK;
    for (const Layer *layer = sector->layers + 1; layer < sector->layers + sector->shape.layers; layer++)
        if (layer->labels[slot] < least) {
            least = layer->labels[slot];
            direction = layer->signs[place];
        }
    sector->layers[NEAREST].labels[slot] = least;
    point(&sector->layers[NEAREST].signs[place], direction);
}

INLINE void store(const Pass *pass, uint32_t place, uint32_t slot, Entry entry)
{
    const Layer *layer = pass->layer, *nearest = &pass->sector->layers[NEAREST];
    layer->labels[slot] = entry.label;
    if (layer->route_of)
        layer->route_of[slot] = entry.route;
    point(&layer->signs[place], entry.direction);
    if (RARELY(entry.label == LABEL_CLOSED)) {
        find_nearest(pass->sector, place, slot);
    } else if (entry.label < nearest->labels[slot]) {
        nearest->labels[slot] = entry.label;
        point(&nearest->signs[place], entry.direction);
    }
}

static void tell_other_sectors(const Pass *pass, uint32_t place, Entry entry)
{
    const Field *field = pass->field;
    const Cell cell = sector_cell(pass->sector, place);
    const size_t words = entry.label == LABEL_CLOSED ? 0 : pass->sector->shape.route_words;
    int near[9];
    for (int i = division_near(&field->domain.division, cell, 1, near); i-- > 0;) {
        if (near[i] == pass->sector->id)
            continue;
        News *news = domain_write(&field->domain, field->news, near[i]);
        *news = (News){near[i], (int)(pass->layer - pass->sector->layers), cell, entry.label};
        for (size_t word = 0; word < words; word++)
            news->route[word] = pass->layer->routes.sectors[entry.route * words + word];
    }
}

/* What a cell learns from its neighbours. A closure goes before all else. */
INLINE Entry learn(const Pass *pass, const Block *block)
{
    static const uint8_t straight_first[DIRECTIONS] = {1, 3, 5, 7, 0, 2, 6, 8};
    uint64_t least = UINT64_MAX;
    for (unsigned rank = 0; rank < DIRECTIONS; rank++) {
        const uint64_t offer = (uint64_t)block->labels[straight_first[rank]] * DIRECTIONS + rank;
        least = offer < least ? offer : least;
    }
    unsigned source = straight_first[least % DIRECTIONS];
    for (unsigned i = BLOCK; RARELY(pass->may_close | pass->believes_first) && i-- > 0;) {
        if (block->labels[i] == LABEL_CLOSED)
            return (Entry){.label = LABEL_CLOSED, .direction = SIGN_BLANK};
        if (pass->believes_first && i != CENTRE && block->labels[i] != LABEL_UNKNOWN)
            source = i;
    }
    const uint32_t slot = block->slots[source], label = block->labels[source];
    if (RARELY(label >= LABEL_CLOSED - 2 * LABEL_HOP))
        fail_run("a route is over 16 million cells long, which is more than the floor field can count");
    return (Entry){label + LABEL_HOP, pass->layer->route_of ? pass->layer->route_of[slot] : 0,
                   DIRECTION_TO[source]};
}

/* Fills in the block, and says whether the pending cell has anything to learn. It has not if it lies in the
 * halo, or has become part of an exit in the meantime. */
INLINE bool visit(const Pass *pass, uint32_t turn, Block *block, Entry *entry)
{
    block->turn = turn;
    block->place = place_of_turn(&pass->sector->grid, turn);
    if (RARELY(pass->layer->signs[block->place] & SIGN_HALO))
        return false;
    find_slots(&pass->sector->grid, block);
    for (int i = 0; i < BLOCK; i++)
        block->labels[i] = pass->layer->labels[block->slots[i]];
    *entry = learn(pass, block);
    const uint32_t offered = entry->label == LABEL_CLOSED ? LABEL_CLOSED : entry->label - LABEL_HOP;
    return is_news(block->labels[CENTRE], offered, pass->shortest);
}

static inline bool is_eager(const Pass *pass, const Block *block, uint32_t i, Entry entry)
{
    return (i != CENTRE) & (block->slots[i] != pass->sector->grid.slots) &
           is_news(block->labels[i], entry.label, pass->shortest);
}

/* Marks the neighbours to whom a cell's new entry is news. */
INLINE void pass_on(const Pass *pass, const Block *block, Entry entry)
{
    const Grid *grid = &pass->sector->grid;
    for (uint32_t row = 0; row < 3; row++) {
        unsigned eager = 0;
        for (uint32_t i = 3 * row; i < 3 * row + 3; i++)
            eager |= (unsigned)is_eager(pass, block, i, entry) << (i % 3);
        mark_pending(pass->layer, block->turn + ((row - 1) << grid->row_shift) - 1, eager);
    }
    if (RARELY(pass->layer->signs[block->place] & SIGN_RIM))
        tell_other_sectors(pass, block->place, entry);
}

/* Fronts lie scattered, a few cells each. Prefetching for all of them lets the cache misses overlap. */
static void prefetch_fronts(const Pass *pass)
{
    enum { MOST_FRONTS = 128 };
    const Layer *layer = pass->layer, *nearest = &pass->sector->layers[NEAREST];
    const Grid *grid = &pass->sector->grid;
    uint32_t fronts[MOST_FRONTS];
    size_t count = 0;
    for (uint32_t group = 0; group <= sector_scan_length(pass->sector) / 4096; group++)
        for (uint64_t words = layer->pending_words[group]; words && count < MOST_FRONTS; words &= words - 1) {
            fronts[count] = 64 * group + (uint32_t)__builtin_ctzll(words);
            __builtin_prefetch(layer->pending + fronts[count++]);
        }
    for (size_t i = 0; i < count; i++) {
        fronts[i] =
            place_of_turn(grid, 64 * fronts[i] + (uint32_t)__builtin_ctzll(layer->pending[fronts[i]]));
        __builtin_prefetch(grid->spans + fronts[i] / STRIP);
        __builtin_prefetch(layer->signs + fronts[i]);
        __builtin_prefetch(nearest->signs + fronts[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t slot = grid_slot(grid, fronts[i]);
        __builtin_prefetch(layer->labels + slot - 8);
        __builtin_prefetch(layer->labels + slot + 8);
        __builtin_prefetch(nearest->labels + slot);
        if (layer->route_of)
            __builtin_prefetch(layer->route_of + slot);
    }
}

/* A cell marked ahead of the scan is reached in this pass, and one behind it in the next. */
INLINE void scan(const Pass *pass)
{
    Block block;
    Entry entry;
    int64_t visits = 0;
    for (uint32_t turn = 0; (turn = take_pending(pass, turn)) != NO_TURN; turn++, visits++)
        if (visit(pass, turn, &block, &entry)) {
            store(pass, block.place, block.slots[CENTRE], entry);
            pass_on(pass, &block, entry);
        }
    pass->sector->work += WORK_OF_A_VISIT * visits;
    pass->layer->has_pending = visits > 0;
}

/* The same code again, for the compiler to specialise in the commonest case. */
VECTOR_FOR_AVX2 static void scan_for_first_news(const Pass *pass)
{
    scan(&(Pass){pass->field, pass->sector, pass->layer, false, false, false});
}

static void spread_as_wavefront(const Pass *pass)
{
    struct Update {
        Block block;
        Entry entry;
    } *updates = NULL, update;
    size_t count = 0;
    for (uint32_t turn = 0; (turn = take_pending(pass, turn)) != NO_TURN; turn++)
        if (visit(pass, turn, &update.block, &update.entry))
            APPEND(updates, count, update);
    for (size_t i = 0; i < count; i++)
        store(pass, updates[i].block.place, updates[i].block.slots[CENTRE], updates[i].entry);
    for (size_t i = 0; i < count; i++) {
        Block *block = &updates[i].block;
        for (int j = 0; j < BLOCK; j++) /* so as to wake no neighbour that has just learnt the same */
            block->labels[j] = pass->layer->labels[block->slots[j]];
        pass_on(pass, block, updates[i].entry);
    }
    pass->sector->work += WORK_OF_A_VISIT * (int64_t)count;
    pass->layer->has_pending = count > 0;
    free(updates);
}

static QueuedVisit queued_visit(const Sector *sector, uint32_t turn)
{
    return (QueuedVisit){shuffled_rank(sector_cell(sector, place_of_turn(&sector->grid, turn))), turn};
}

/* As scan, in another order. A cell that is reached in this pass stays marked, and its next visit is idle. */
static void spread_shuffled(const Pass *pass)
{
    Sector *sector = pass->sector;
    VisitQueue queue = {0};
    for (uint32_t turn = 0; (turn = take_pending(pass, turn)) != NO_TURN; turn++)
        visit_queue_push(&queue, queued_visit(sector, turn));
    pass->layer->has_pending = queue.count > 0;
    for (uint32_t last = NO_TURN; queue.count > 0; sector->work += WORK_OF_A_VISIT) {
        const QueuedVisit now = visit_queue_pop(&queue);
        Block block;
        Entry entry;
        if (now.turn == last || !visit(pass, last = now.turn, &block, &entry))
            continue;
        store(pass, block.place, block.slots[CENTRE], entry);
        pass_on(pass, &block, entry);
        for (uint32_t i = 0; i < BLOCK; i++) {
            if (!is_eager(pass, &block, i, entry))
                continue;
            const QueuedVisit next =
                queued_visit(sector, now.turn + ((i / 3 - 1) << sector->grid.row_shift) + i % 3 - 1);
            if (next.rank > now.rank)
                visit_queue_push(&queue, next);
        }
    }
    free(queue.items);
}

void field_spread(const Field *field)
{
    for (Sector *sector = domain_first(&field->domain); sector; sector = domain_next(&field->domain, sector))
        for (int layer = 0; layer < sector->shape.layers; layer++) {
            if (!sector->layers[layer].has_pending)
                continue;
            const Pass pass = pass_over(field, sector, layer);
            prefetch_fronts(&pass);
            if (field->rules->spread == SPREAD_WAVEFRONT)
                spread_as_wavefront(&pass);
            else if (field->rules->spread == SPREAD_SHUFFLED)
                spread_shuffled(&pass);
            else if (field->vector >= VECTOR_AVX2 && !pass.shortest && !pass.believes_first &&
                     !pass.may_close)
                scan_for_first_news(&pass);
            else
                scan(&pass);
        }
}

void field_implant(const Field *field, Sector *sector, int layer, Cell cell, uint32_t label, uint64_t *route)
{
    const Pass *pass = (const Pass[]){pass_over(field, sector, layer)};
    Entry entry = {.label = label, .direction = SIGN_BLANK};
    if (pass->layer->route_of && label != LABEL_CLOSED) {
        route_include(route, sector->id);
        entry.route = route_number(&pass->layer->routes, route, sector->shape.route_words, field->density);
    }
    store(pass, sector_place(sector, cell), grid_slot(&sector->grid, sector_place(sector, cell)), entry);
    pass->layer->has_pending = true;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const Cell next = {cell.x + DIRECTION_X[direction], cell.y + DIRECTION_Y[direction]};
        if (!box_holds(sector->box, next.x, next.y))
            continue;
        const uint32_t place = sector_place(sector, next);
        const Cell within = grid_cell(&sector->grid, place);
        if (grid_walkable(&sector->grid, place) &&
            is_news(pass->layer->labels[grid_slot(&sector->grid, place)], label, pass->shortest))
            mark_pending(pass->layer, (uint32_t)((within.y << sector->grid.row_shift) + within.x), 1);
    }
}

void field_exchange(const Field *field)
{
    const size_t count = post_deliver(field->news, field->domain.peers);
    for (size_t i = 0; i < count; i++) {
        News *news = post_letter(field->news, i);
        field_implant(field, field->domain.sectors[news->sector], news->layer, news->cell, news->label,
                      news->route);
    }
}

void field_complete(const Field *field)
{
    for (int64_t unfinished = 1; unfinished > 0; team_sum(field->domain.team, &unfinished, 1)) {
        field_spread(field);
        field_exchange(field);
        unfinished = 0;
        for (Sector *sector = domain_first(&field->domain); sector;
             sector = domain_next(&field->domain, sector))
            for (int layer = 0; layer < sector->shape.layers; layer++)
                unfinished += sector->layers[layer].has_pending;
    }
}

void field_forget(const Field *field, Sector *sector, int layer)
{
    const Pass pass = pass_over(field, sector, layer);
    for (uint32_t turn = 0; turn != NO_TURN;)
        turn = take_pending(&pass, turn);
    pass.layer->routes.count = 0;
    for (uint32_t span = 0, slot = 0; span < sector->grid.places / STRIP; span++)
        for (unsigned bits = sector->grid.spans[span].walkable; bits; bits &= bits - 1, slot++) {
            const uint32_t place = span * STRIP + (uint32_t)__builtin_ctz(bits);
            pass.layer->labels[slot] = LABEL_UNKNOWN;
            point(&pass.layer->signs[place], SIGN_BLANK);
            find_nearest(sector, place, slot);
        }
}
