#include "papers/flocks/model/vicsek/strips.h"

#include "common/clock.h"
#include "common/ranks.h"
#include "papers/flocks/model/vicsek/packed.h"

#include <stdlib.h>

enum {
    FEWEST_ROWS = 2,        /* so that no strip meets itself round the boundary */
    FEWEST_PARTICLES = 250, /* on a rank; with fewer the messages take longer than the step */
    BALANCE_EVERY = 16      /* steps, in which a band crosses a few rows */
};

/* What each rank tells all others after a step. */
typedef struct {
    int64_t count, total_x, total_y;
} Tally;

typedef struct {
    Packed *packed;
    int self, ranks;
    uint32_t *bounds, *next_bounds; /* rank r has the rows from bounds[r] up to bounds[r + 1] */
    uint32_t stray;                 /* the most rows that a particle crosses in a step */
    Generator generator;            /* as the whole box has it */
    JumpTable *jumps;
    Tally *tallies;
    bool *sends, *receives;
    Parcel *out, *in;
    StripAccount account;
} Strips;

const char *strips_obstacle(const Vicsek *rules, int ranks)
{
    if (rules->engine != ENGINE_AUTO || !packed_suits(rules))
        return "only the fixed-point engine splits the box, and it does not serve these options";
    if (grid_rows(rules) / FEWEST_ROWS < (uint32_t)ranks || rules->particles / FEWEST_PARTICLES < ranks)
        return "each rank needs a strip two interaction radii high, and 250 particles";
    return NULL;
}

static void tell_all(Strips *strips)
{
    const Packed *packed = strips->packed;
    const Tally own = {(int64_t)(packed->own_end - packed->own), packed->total_x, packed->total_y};
    ranks_collect(&own, sizeof own, strips->tallies);
    strips->account.most_held = fmax(strips->account.most_held, (double)packed->count);
}

static void start(Flock *flock)
{
    const Vicsek *rules = flock->rules;
    const size_t ranks = (size_t)ranks_count();
    const uint32_t rows = grid_rows(rules);
    Strips *strips = flock->engine = NEW(Strips, 1);
    *strips = (Strips){.self = ranks_self(),
                       .ranks = (int)ranks,
                       .bounds = NEW(uint32_t, ranks + 1),
                       .next_bounds = NEW(uint32_t, ranks + 1),
                       .stray = (uint32_t)(1.001 * rules->speed / rules->side * rows) + 1,
                       .jumps = jump_table_new(),
                       .tallies = NEW(Tally, ranks),
                       .sends = NEW(bool, ranks),
                       .receives = NEW(bool, ranks),
                       .out = NEW(Parcel, ranks),
                       .in = NEW(Parcel, ranks)};
    for (size_t rank = 0; rank <= ranks; rank++)
        strips->bounds[rank] = strips->next_bounds[rank] = (uint32_t)(rank * rows / ranks);
    flock->space = (Space){2, {rules->side, rules->side}};
    flock->count = (size_t)rules->particles;
    strips->packed =
        packed_new(rules, &flock->random, strips->bounds[strips->self], strips->bounds[strips->self + 1]);
    strips->generator = strips->packed->generator;
    tell_all(strips);
}

/* The bins of one of this rank's rows. */
static const uint32_t *bins_of(const Strips *strips, uint32_t row)
{
    const Packed *packed = strips->packed;
    return packed->start + (size_t)(row - strips->bounds[strips->self] + packed->border) * packed->columns;
}

/* A particle costs as much as 21 others in its square range, and a bin as much as 8. That fits timings at
 * densities from 1/8 to 32 to about a tenth. */
static double row_cost(const Strips *strips, uint32_t row)
{
    const uint32_t *start = bins_of(strips, row), columns = strips->packed->columns,
                   reach = strips->packed->reach;
    int64_t crowding = 0;
    for (uint32_t column = 0; column < columns; column += reach) {
        const int64_t count = start[column + reach] - start[column];
        crowding += count * count;
    }
    return 21.0 * (start[columns] - start[0]) + 8.0 * columns + (double)crowding;
}

/* Moves the bounds so that all strips cost the same. They change no result. */
static void balance(Strips *strips)
{
    const uint32_t rows = strips->packed->rows, ranks = (uint32_t)strips->ranks;
    double *cost = NEW(double, rows), all = 0, so_far = 0;
    for (uint32_t row = strips->bounds[strips->self]; row < strips->bounds[strips->self + 1]; row++)
        cost[row] = row_cost(strips, row);
    ranks_add_up(cost, rows);
    for (uint32_t row = 0; row < rows; row++)
        all += cost[row];
    for (uint32_t rank = 1, row = 0; rank < ranks; strips->next_bounds[rank++] = row)
        while (row < strips->next_bounds[rank - 1] + FEWEST_ROWS ||
               (row < rows - FEWEST_ROWS * (ranks - rank) && so_far + cost[row] / 2 < all * rank / ranks))
            so_far += cost[row++];
    free(cost);
}

/* Whether a step can take a particle from these rows to those that `rank` holds next, copies included. */
static bool can_reach(const Strips *strips, uint32_t first, uint32_t end, int rank)
{
    const uint32_t rows = strips->packed->rows, margin = strips->stray + 1,
                   *next = strips->next_bounds + rank;
    return (end - 1 + margin + rows - next[0]) % rows < next[1] - next[0] + 2 * margin + end - 1 - first;
}

/* The moved particles that `rank` needs, in their order. */
static Parcel parcel_for(const Strips *strips, int rank)
{
    const Packed *packed = strips->packed;
    const uint32_t *next = strips->next_bounds + rank, rows = packed->rows,
                   first_row = (next[0] + rows - 1) % rows, held_rows = next[1] - next[0] + 2;
    Particle *particles = NULL;
    size_t count = 0;
    for (uint32_t row = strips->bounds[strips->self]; row < strips->bounds[strips->self + 1]; row++) {
        if (!can_reach(strips, row, row + 1, rank))
            continue;
        const uint32_t *start = bins_of(strips, row), end = start[packed->columns];
        particles = reallocate(particles, count + end - *start + 1, sizeof *particles);
        for (uint32_t i = *start; i < end; i++) {
            particles[count] = (Particle){packed->moved.x[i], packed->moved.y[i], packed->moved.heading[i]};
            count += row_from(particles[count].y, first_row, rows) < held_rows;
        }
    }
    return (Parcel){particles, count * sizeof *particles};
}

static void move(Strips *strips, const Flock *flock)
{
    uint32_t place = 0; /* of this rank's first particle, in the order of the whole box */
    for (int rank = 0; rank < strips->self; rank++)
        place += (uint32_t)strips->tallies[rank].count;
    const uint32_t draws = (uint32_t)(flock->count + STREAMS - 1) / STREAMS;
    strips->packed->generator = generator_after(strips->generator, strips->jumps, place / STREAMS);
    strips->generator = generator_after(strips->generator, strips->jumps, draws);
    packed_move(strips->packed, flock->rules, flock->level, place % STREAMS);

    const uint32_t *bounds = strips->bounds;
    for (int rank = 0, self = strips->self; rank < strips->ranks; rank++) {
        strips->sends[rank] = rank != self && can_reach(strips, bounds[self], bounds[self + 1], rank);
        strips->receives[rank] = rank != self && can_reach(strips, bounds[rank], bounds[rank + 1], self);
        strips->out[rank] = strips->sends[rank] ? parcel_for(strips, rank) : (Parcel){0};
        strips->account.messages += strips->sends[rank];
        strips->account.bytes += (double)strips->out[rank].size;
    }
}

static void take_in(Strips *strips, VectorLevel level)
{
    const uint32_t *next = strips->next_bounds + strips->self, *present = strips->bounds + strips->self;
    if (next[0] != present[0] || next[1] != present[1])
        grid_hold(strips->packed, next[0], next[1]);
    memcpy(strips->bounds, strips->next_bounds, (size_t)(strips->ranks + 1) * sizeof *strips->bounds);
    size_t earlier = 0;
    for (int rank = 0; rank < strips->ranks; rank++) {
        const Parcel in = strips->in[rank];
        const size_t admitted =
            in.size ? grid_admit(strips->packed, in.bytes, in.size / sizeof(Particle)) : 0;
        earlier += rank < strips->self ? admitted : 0;
        free(in.bytes);
        free(strips->out[rank].bytes);
    }
    grid_sort(strips->packed, level, earlier);
}

static void step(Flock *flock)
{
    Strips *strips = flock->engine;
    if (flock->steps % BALANCE_EVERY == 0)
        balance(strips);
    strips->account.work -= clock_cpu();
    move(strips, flock);
    strips->account.work += clock_cpu();
    ranks_swap(strips->sends, strips->out, strips->receives, strips->in);
    strips->account.work -= clock_cpu();
    take_in(strips, flock->level);
    strips->account.work += clock_cpu();
    tell_all(strips);
}

static void observe(Flock *flock, double *values)
{
    const Strips *strips = flock->engine;
    int64_t x = 0, y = 0;
    for (const Tally *tally = strips->tallies; tally < strips->tallies + strips->ranks; tally++) {
        x += tally->total_x;
        y += tally->total_y;
    }
    values[VICSEK_ORDER] = packed_order(x, y, flock->rules);
}

/* What packed_keep would save of the whole box. It passes through the first rank a piece at a time. */
static void save(Strips *strips, Keeper *keeper)
{
    KEEP(keeper, strips->generator);
    for (int rank = 0; rank < strips->ranks; rank++)
        for (size_t done = 0, all = (size_t)strips->tallies[rank].count; done < all; done += KEPT_AT_ONCE) {
            const size_t count = all - done < KEPT_AT_ONCE ? all - done : KEPT_AT_ONCE;
            Parcel piece = {0};
            if (rank == strips->self) {
                piece = (Parcel){NEW(Particle, count), count * sizeof(Particle)};
                grid_export(strips->packed->sorted, strips->packed->own + done, count, piece.bytes);
            }
            ranks_pass(&piece, rank, 0);
            keeper->copy(keeper, piece.bytes, piece.size);
            free(piece.bytes);
        }
}

static void keep(Flock *flock, Keeper *keeper)
{
    Strips *strips = flock->engine;
    if (!keeper->loading) {
        save(strips, keeper);
        return;
    }
    packed_keep(strips->packed, flock->rules, keeper);
    strips->generator = strips->packed->generator;
    tell_all(strips);
}

static void end(Flock *flock)
{
    Strips *strips = flock->engine;
    grid_free(strips->packed);
    void *const blocks[] = {strips->bounds,  strips->next_bounds, strips->jumps,
                            strips->tallies, strips->sends,       strips->receives,
                            strips->out,     strips->in,          strips};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

Model strips_model(void)
{
    Model model = vicsek_model;
    model.start = start;
    model.step = step;
    model.observe = observe;
    model.show = NULL;
    model.keep = keep;
    model.end = end;
    return model;
}

StripAccount strips_account(const Flock *flock)
{
    const Strips *strips = flock->engine;
    return strips->account;
}
