/* The rule stated plainly, in double precision. packed.c runs it faster wherever it can. */
#include "papers/flocks/model/vicsek/vicsek.h"

#include "papers/flocks/model/measures.h"
#include "papers/flocks/model/vicsek/packed.h"

static const Vicsek defaults = {.particles = 400, .side = 10, .noise = 2, .speed = 0.03};

static const Parameter parameters[] = {
    WHOLE(Vicsek, particles, "particles", 1, MOST_PARTICLES, "N, the number of particles"),
    REAL(Vicsek, side, "side", 1e-3, 1e6, "L, the side of the periodic square, in interaction radii"),
    REAL(Vicsek, noise, "noise", 0, 6.2832,
         "eta: the full width of the random turn in radians, or for vectorial noise its size, up to 1"),
    REAL(Vicsek, speed, "speed", 0, 1e6, "v0, the speed, in interaction radii per step"),
    CHOICE(Vicsek, move, "move", "new|old", "move along the new heading (lecture) or the old (1995 paper)"),
    CHOICE(Vicsek, noise_kind, "noise-kind", "intrinsic|vectorial",
           "add a random angle to the mean heading, or a random vector to the headings' sum"),
    WHOLE(Vicsek, neighbours, "neighbours", 0, 1000,
          "align with this many nearest neighbours; 0 for all within the interaction radius"),
    CHOICE(Vicsek, start, "start", "random|aligned", "the initial headings"),
    CHOICE(Vicsek, engine, "engine", "auto|double",
           "fixed-point arithmetic where it applies, or always double precision"),
    {0},
};

static bool check(const void *given, Fault *fault)
{
    const Vicsek *rules = given;
    if (rules->noise_kind == NOISE_VECTORIAL && rules->noise > 1)
        return fault_set(fault, "vectorial noise runs from 0 to 1, but the noise is %g", rules->noise);
    if (rules->neighbours >= rules->particles)
        return fault_set(fault, "%d particles cannot have %d neighbours each", rules->particles,
                         rules->neighbours);
    return true;
}

static void start(Flock *flock)
{
    const Vicsek *rules = flock->rules;
    flock->space = (Space){2, {rules->side, rules->side}};
    flock->count = (size_t)rules->particles;
    if (rules->engine == ENGINE_AUTO && packed_suits(rules)) {
        flock->engine = packed_new(rules, &flock->random, 0, grid_rows(rules));
        return;
    }
    flock_populate(flock, flock->space, flock->count);
    const double half = rules->side / 2;
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = plus((Vector){half, half, 0}, flock_random_in_cube(flock, half));
        flock->heading[i] = rules->start == START_ALIGNED ? at_angle(0) : flock_random_direction(flock);
        flock->velocity[i] = times(rules->speed, flock->heading[i]);
    }
}

static Vector next_heading(Flock *flock, size_t i)
{
    const Vicsek *rules = flock->rules;
    const Neighbours near = rules->neighbours ? cells_nearest(flock->cells, i, (size_t)rules->neighbours)
                                              : cells_around(flock->cells, i, 1);
    Vector sum = headings_with(flock, i, near);
    const double uniform = random_uniform(&flock->random) - 0.5;
    if (rules->noise_kind == NOISE_VECTORIAL) {
        add_times(&sum, rules->noise * (double)(near.count + 1), at_angle(2 * M_PI * uniform));
        return unit_or(sum, flock->heading[i]);
    }
    return rotated(unit_or(sum, flock->heading[i]), rules->noise * uniform);
}

static void step(Flock *flock)
{
    const Vicsek *rules = flock->rules;
    if (flock->engine) {
        packed_step(flock);
        return;
    }
    const double area_each = rules->side * rules->side / rules->particles;
    flock_sort(flock, rules->neighbours ? sqrt(area_each * rules->neighbours / 2) : 1);
    for (size_t i = 0; i < flock->count; i++)
        flock->work[i] = next_heading(flock, i);
    if (rules->move == MOVE_OLD)
        flock_drift(flock, 1);
    flock_head_along_work(flock, rules->speed);
    if (rules->move == MOVE_NEW)
        flock_drift(flock, 1);
}

static void observe(Flock *flock, double *values)
{
    const Packed *packed = flock->engine;
    values[VICSEK_ORDER] = packed ? packed_order(packed->total_x, packed->total_y, flock->rules)
                                  : polarisation(flock->heading, flock->count);
}

static void show(Flock *flock)
{
    packed_unpack(flock->engine, flock->rules, flock);
}

static void keep(Flock *flock, Keeper *keeper)
{
    packed_keep(flock->engine, flock->rules, keeper);
}

static void end(Flock *flock)
{
    grid_free(flock->engine);
}

const Model vicsek_model = {
    .name = "vicsek",
    .summary = "Vicsek's particles, which align with their neighbours",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"order"},
    .usual_steps = 5000,
    .usual_every = 1,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
    .show = show,
    .end = end,
    .keep = keep,
};
