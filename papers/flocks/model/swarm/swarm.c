#include "papers/flocks/model/swarm/swarm.h"

#include "papers/flocks/model/measures.h"

/* Our own mixture: a tight kind and a loose one. The other two recipes wait to be given a count. */
static const Swarm defaults = {
    .recipes = {{75, 100, 2, 10, 0.5, 0.3, 10, 0.05, 0.5},
                {75, 100, 2, 10, 0.5, 0.3, 60, 0.05, 0.5},
                {0, 100, 2, 10, 0.5, 0.3, 30, 0.05, 0.5},
                {0, 100, 2, 10, 0.5, 0.3, 90, 0.05, 0.5}},
    .start_radius = 100,
    .disturb_radius = 200,
};

#define RECIPE(k, letter)                                                                                 \
    WHOLE(Swarm, recipes[k].count, letter "-count", 0, MOST_PARTICLES / (double)MOST_RECIPES,             \
          "particles of kind " letter),                                                                   \
        REAL(Swarm, recipes[k].range, letter "-range", 1e-3, 1e6, "R, how far they see"),                 \
        REAL(Swarm, recipes[k].normal_speed, letter "-normal-speed", 0, 1e6, "in lengths per step"),      \
        REAL(Swarm, recipes[k].top_speed, letter "-top-speed", 0, 1e6, "in lengths per step"),            \
        REAL(Swarm, recipes[k].cohesion, letter "-cohesion", 0, 1e3, "c1, the weight of cohesion"),       \
        REAL(Swarm, recipes[k].alignment, letter "-alignment", 0, 1e3, "c2, the weight of alignment"),    \
        REAL(Swarm, recipes[k].separation, letter "-separation", 0, 1e6, "c3, the weight of separation"), \
        REAL(Swarm, recipes[k].whim, letter "-whim", 0, 1, "c4, the chance of a random kick"),            \
        REAL(Swarm, recipes[k].pace, letter "-pace", 0, 1, "c5, how firmly they keep their normal speed")

static const Parameter parameters[] = {
    RECIPE(0, "a"),
    RECIPE(1, "b"),
    RECIPE(2, "c"),
    RECIPE(3, "d"),
    REAL(Swarm, start_radius, "start-radius", 1e-3, 1e9,
         "the radius of the disc in which the particles start (chosen)"),
    WHOLE(Swarm, disturb_at, "disturb-at", 0, 2e9, "the step at which all are scattered; 0 for never"),
    REAL(Swarm, disturb_radius, "disturb-radius", 1e-3, 1e9,
         "the radius of the disc over which they are scattered (chosen)"),
    {0},
};

static size_t total_count(const Swarm *rules)
{
    size_t total = 0;
    for (int k = 0; k < MOST_RECIPES; k++)
        total += (size_t)rules->recipes[k].count;
    return total;
}

static double longest_range(const Swarm *rules)
{
    double range = 0;
    for (int k = 0; k < MOST_RECIPES; k++)
        range = fmax(range, rules->recipes[k].count ? rules->recipes[k].range : 0);
    return range;
}

static bool check(const void *given, Fault *fault)
{
    const Swarm *rules = given;
    for (int k = 0; k < MOST_RECIPES; k++)
        if (rules->recipes[k].normal_speed > rules->recipes[k].top_speed)
            return fault_set(fault, "kind %c has a normal speed of %g, above its top speed of %g", 'a' + k,
                             rules->recipes[k].normal_speed, rules->recipes[k].top_speed);
    return total_count(rules) > 0 || fault_set(fault, "every kind has a count of 0");
}

static void scatter(Flock *flock, double radius)
{
    const Swarm *rules = flock->rules;
    const Vector centre = centre_of(flock);
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = plus(centre, flock_random_in_ball(flock, radius));
        flock->velocity[i] =
            times(rules->recipes[flock->kind[i]].normal_speed, flock_random_direction(flock));
    }
}

static void start(Flock *flock)
{
    const Swarm *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 2}, total_count(rules));
    size_t next = 0;
    for (int k = 0; k < MOST_RECIPES; k++)
        for (int i = 0; i < rules->recipes[k].count; i++)
            flock->kind[next++] = k;
    scatter(flock, rules->start_radius);
}

static Vector acceleration_of(Flock *flock, size_t i, const Recipe *recipe)
{
    const Neighbours near = cells_around(flock->cells, i, recipe->range);
    if (near.count == 0)
        return flock_random_in_cube(flock, 0.5);
    Vector offsets = NO_VECTOR, velocities = NO_VECTOR, away = NO_VECTOR;
    for (const Neighbour *n = near.items; n < near.items + near.count; n++) {
        offsets = plus(offsets, offset_of(n));
        velocities = plus(velocities, flock->velocity[n->index]);
        add_times(&away, -1 / (n->squared + 1e-100), offset_of(n));
    }
    const double each = 1 / (double)near.count;
    Vector acceleration = times(recipe->cohesion * each, offsets);
    add_times(&acceleration, recipe->alignment, minus(times(each, velocities), flock->velocity[i]));
    add_times(&acceleration, recipe->separation, away);
    if (random_uniform(&flock->random) < recipe->whim)
        acceleration = plus(acceleration, flock_random_in_cube(flock, 5));
    return acceleration;
}

static void step(Flock *flock)
{
    const Swarm *rules = flock->rules;
    flock_sort(flock, longest_range(rules));
    for (size_t i = 0; i < flock->count; i++) {
        const Recipe *recipe = &rules->recipes[flock->kind[i]];
        const Vector capped =
            at_most(recipe->top_speed, plus(flock->velocity[i], acceleration_of(flock, i, recipe)));
        flock->work[i] =
            plus(times(recipe->pace * recipe->normal_speed, unit(capped)), times(1 - recipe->pace, capped));
    }
    for (size_t i = 0; i < flock->count; i++)
        flock->velocity[i] = flock->work[i];
    flock_drift(flock, 1);
    if (flock->steps + 1 == rules->disturb_at)
        scatter(flock, rules->disturb_radius);
}

static void observe(Flock *flock, double *values)
{
    const double range = longest_range(flock->rules);
    values[SWARM_MIXING] = mixing(flock, -1, 6, range / 3);
    values[SWARM_RADIUS] = radius_of(flock);
    values[SWARM_LARGEST] = groups_of(flock, range).largest_share;
}

const Model swarm_model = {
    .name = "swarm",
    .summary = "Sayama's Swarm Chemistry, with up to four kinds",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"mixing", "radius", "largest_group"},
    .usual_steps = 500,
    .usual_every = 10,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
