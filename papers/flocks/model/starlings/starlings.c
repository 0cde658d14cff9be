#include "papers/flocks/model/starlings/starlings.h"

#include "papers/flocks/model/measures.h"
#include "papers/flocks/model/starlings/pairs.h"

static const Starlings defaults = {
    .particles = 200, .neighbours = 7, .speed = 0.2, .fear = 0.3, .alarm = 3, .link = 5};

static const Parameter parameters[] = {
    WHOLE(Starlings, particles, "particles", 2, MOST_PARTICLES,
          "birds, which start at one per unit area (chosen)"),
    CHOICE(Starlings, heed, "heed", "topological|metric",
           "align with the nearest neighbours at any distance, or with all within a fixed radius"),
    WHOLE(Starlings, neighbours, "neighbours", 1, 1000,
          "the number of those neighbours; the metric radius holds as many at the start (lecture: 6 or 7)"),
    REAL(Starlings, speed, "speed", 1e-6, 1e3,
         "the speed of birds and predator, in lengths per step (chosen)"),
    REAL(Starlings, noise, "noise", 0, 6.2832, "the full width of the random turn, in radians (chosen)"),
    REAL(Starlings, fear, "fear", 0, 1e3,
         "the predator's repulsion at distance 1, relative to alignment (chosen)"),
    REAL(Starlings, alarm, "alarm", 0, 1e6, "the distance within which birds react to the predator (chosen)"),
    REAL(Starlings, link, "link", 1e-3, 1e6, "birds closer than this count as one group (chosen)"),
    {0},
};

static bool check(const void *given, Fault *fault)
{
    const Starlings *rules = given;
    return rules->neighbours < rules->particles ||
           fault_set(fault, "%d birds cannot have %d neighbours each", rules->particles, rules->neighbours);
}

static double start_radius(const Starlings *rules)
{
    return sqrt(rules->particles / M_PI);
}

static void start(Flock *flock)
{
    const Starlings *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 2}, (size_t)rules->particles);
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = flock_random_in_ball(flock, start_radius(rules));
        flock->heading[i] = at_angle(0);
        flock->velocity[i] = times(rules->speed, flock->heading[i]);
    }
}

static void step(Flock *flock)
{
    const Starlings *rules = flock->rules;
    const Vector predator = {start_radius(rules) + rules->alarm - rules->speed * flock_time(flock), 0, 0};
    sum_heeded(flock);
    for (size_t i = 0; i < flock->count; i++) {
        Vector desired = unit(flock->work[i]);
        const Vector away = minus(flock->position[i], predator);
        if (dot(away, away) < rules->alarm * rules->alarm)
            add_times(&desired, rules->fear / (dot(away, away) + 1e-100), away);
        flock->work[i] = rotated(unit_or(desired, flock->heading[i]),
                                 rules->noise * (random_uniform(&flock->random) - 0.5));
    }
    flock_head_along_work(flock, rules->speed);
    flock_drift(flock, 1);
}

static void observe(Flock *flock, double *values)
{
    const Groups groups = groups_of(flock, ((const Starlings *)flock->rules)->link);
    values[STARLINGS_GROUPS] = groups.count;
    values[STARLINGS_LARGEST] = groups.largest_share;
    values[STARLINGS_POLARISATION] = polarisation(flock->heading, flock->count);
}

const Model starlings_model = {
    .name = "starlings",
    .summary = "a flock under attack, with metric or topological neighbours",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"groups", "largest_group", "polarisation"},
    .usual_steps = 400,
    .usual_every = 10,
    .never_settles = true,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
