#include "papers/flocks/model/boids/boids.h"

#include "papers/flocks/model/measures.h"

static const Boids defaults = {
    .particles = 200,
    .separation = {5, -0.707, 12},
    .alignment = {7.5, 0.7, 8},
    .cohesion = {9, -0.15, 8},
    .top_force = 27,
    .top_speed = 9,
    .home = 50,
    .time_step = 0.04,
};

static const Parameter parameters[] = {
    WHOLE(Boids, particles, "particles", 1, MOST_PARTICLES, "boids (Reynolds)"),
    REAL(Boids, separation.weight, "separation", 0, 1e6,
         "the weight of separation; 0 switches it off (Reynolds)"),
    REAL(Boids, separation.radius, "separation-radius", 1e-3, 1e6,
         "the radius within which separation acts (Reynolds)"),
    REAL(Boids, separation.cosine, "separation-cosine", -1, 1,
         "the cosine of half the angle of view for separation (Reynolds)"),
    REAL(Boids, alignment.weight, "alignment", 0, 1e6,
         "the weight of alignment; 0 switches it off (Reynolds)"),
    REAL(Boids, alignment.radius, "alignment-radius", 1e-3, 1e6,
         "the radius within which alignment acts (Reynolds)"),
    REAL(Boids, alignment.cosine, "alignment-cosine", -1, 1,
         "the cosine of half the angle of view for alignment (Reynolds)"),
    REAL(Boids, cohesion.weight, "cohesion", 0, 1e6, "the weight of cohesion; 0 switches it off (Reynolds)"),
    REAL(Boids, cohesion.radius, "cohesion-radius", 1e-3, 1e6,
         "the radius within which cohesion acts (Reynolds)"),
    REAL(Boids, cohesion.cosine, "cohesion-cosine", -1, 1,
         "the cosine of half the angle of view for cohesion (Reynolds)"),
    REAL(Boids, top_force, "top-force", 0, 1e6, "the greatest acceleration, in lengths/s^2 (Reynolds)"),
    REAL(Boids, top_speed, "top-speed", 1e-6, 1e6, "the greatest speed, in lengths/s (Reynolds)"),
    REAL(Boids, home, "home", 1e-3, 1e9, "beyond this distance from the origin boids steer back (chosen)"),
    REAL(Boids, time_step, "time-step", 1e-6, 1, "the time step in seconds (chosen: one frame of film)"),
    {0},
};

static void start(Flock *flock)
{
    const Boids *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 3}, (size_t)rules->particles);
    flock->time_step = rules->time_step;
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = flock_random_in_ball(flock, 0.4 * rules->home);
        flock->heading[i] = flock_random_direction(flock);
        flock->velocity[i] = times(0.3 * rules->top_speed, flock->heading[i]);
    }
}

static double longest_range(const Boids *rules)
{
    return fmax(rules->separation.radius, fmax(rules->alignment.radius, rules->cohesion.radius));
}

static bool heeds(const Urge *urge, double distance, double ahead)
{
    return distance < urge->radius && ahead >= urge->cosine * distance;
}

static Vector force_on(Flock *flock, size_t i)
{
    const Boids *rules = flock->rules;
    const Vector heading = flock->heading[i];
    Vector away = NO_VECTOR, along = NO_VECTOR, towards = NO_VECTOR;
    const Neighbours near = cells_around(flock->cells, i, longest_range(rules));
    for (const Neighbour *n = near.items; n < near.items + near.count; n++) {
        const double distance = sqrt(n->squared), ahead = dot(heading, offset_of(n));
        if (distance > 0 && heeds(&rules->separation, distance, ahead))
            add_times(&away, -1 / n->squared, offset_of(n));
        if (heeds(&rules->alignment, distance, ahead))
            along = plus(along, minus(flock->heading[n->index], heading));
        if (heeds(&rules->cohesion, distance, ahead))
            towards = plus(towards, offset_of(n));
    }
    Vector force = times(rules->separation.weight, unit(away));
    add_times(&force, rules->alignment.weight, unit(along));
    add_times(&force, rules->cohesion.weight, unit(towards));
    if (length(flock->position[i]) > rules->home)
        add_times(&force, -rules->top_force / 2, unit(flock->position[i]));
    return at_most(rules->top_force, force);
}

static void step(Flock *flock)
{
    const Boids *rules = flock->rules;
    flock_sort(flock, longest_range(rules));
    for (size_t i = 0; i < flock->count; i++)
        flock->work[i] = force_on(flock, i);
    for (size_t i = 0; i < flock->count; i++) {
        flock->velocity[i] =
            at_most(rules->top_speed, plus(flock->velocity[i], times(rules->time_step, flock->work[i])));
        flock->heading[i] = unit_or(flock->velocity[i], flock->heading[i]);
    }
    flock_drift(flock, rules->time_step);
}

static void observe(Flock *flock, double *values)
{
    const Boids *rules = flock->rules;
    const Company company = company_of(flock, rules->cohesion.radius);
    values[BOIDS_POLARISATION] = polarisation(flock->heading, flock->count);
    values[BOIDS_AGREEMENT] = company.agreement;
    values[BOIDS_NEAREST] = nearest_distance(flock, rules->separation.radius);
    values[BOIDS_COMPANIONS] = company.companions;
}

const Model boids_model = {
    .name = "boids",
    .summary = "Reynolds' boids, with separation, alignment and cohesion",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"polarisation", "agreement", "nearest", "companions"},
    .usual_steps = 1000,
    .usual_every = 10,
    .usual_burn_in = 3000, /* small flocks take this long to merge */
    .start = start,
    .step = step,
    .observe = observe,
};
