#include "papers/flocks/model/grains/grains.h"

#include "papers/flocks/model/measures.h"

static const Grains defaults = {.heavy = 500,
                                .light = 1000,
                                .mass_ratio = 10,
                                .side = 40,
                                .height = 1.82,
                                .amplitude = 0.15,
                                .frequency = 7,
                                .restitution = 0.8,
                                .friction = 0.05,
                                .steps_per_cycle = 50};

static const Parameter parameters[] = {
    WHOLE(Grains, heavy, "heavy", 0, MOST_PARTICLES / 2.0, "heavy grains (chosen)"),
    WHOLE(Grains, light, "light", 0, MOST_PARTICLES / 2.0, "light grains (chosen)"),
    REAL(Grains, mass_ratio, "mass-ratio", 1, 1e6, "a heavy grain's mass divided by a light one's (lecture)"),
    REAL(Grains, side, "side", 3, 1e6, "the side of the periodic box, in diameters (chosen)"),
    REAL(Grains, height, "height", 1.05, 1e3, "the distance from floor to lid, in diameters (chosen)"),
    REAL(Grains, amplitude, "amplitude", 0, 10, "the amplitude of the shaking, in diameters (chosen)"),
    REAL(Grains, frequency, "frequency", 1e-3, 1e3,
         "omega, its angular frequency, in sqrt(gravity / diameter) (chosen)"),
    REAL(Grains, restitution, "restitution", 0, 1,
         "the coefficient of restitution of every collision (chosen)"),
    REAL(Grains, friction, "friction", 0, 10, "Coulomb's coefficient, for grains and walls (calibrated)"),
    WHOLE(Grains, steps_per_cycle, "steps-per-cycle", 10, 1e6, "time steps in one shake (chosen)"),
    {0},
};

static int per_row(const Grains *rules)
{
    return (int)ceil(sqrt(rules->heavy + rules->light));
}

static double time_step(const Grains *rules)
{
    return 2 * M_PI / rules->frequency / rules->steps_per_cycle;
}

static bool check(const void *given, Fault *fault)
{
    const Grains *rules = given;
    if (rules->heavy + rules->light == 0)
        return fault_set(fault, "there are no grains");
    if (per_row(rules) > rules->side)
        return fault_set(fault, "%d grains do not fit in one square layer of side %g; it takes %d",
                         rules->heavy + rules->light, rules->side, per_row(rules));
    if (rules->restitution == 1 && rules->amplitude > 0)
        return fault_set(fault, "with a restitution of 1, shaken grains would heat without bound");
    const double flight =
        (2 * rules->amplitude * rules->frequency + sqrt(2 * (rules->height - 1))) * time_step(rules);
    const double longest = fmin(1, rules->height - 1) / 4;
    return flight <= longest ||
           fault_set(fault, "grains would fly too far in a step; use at least %.0f steps per cycle",
                     ceil(rules->steps_per_cycle * flight / longest));
}

static void start(Flock *flock)
{
    const Grains *rules = flock->rules;
    flock_populate(flock, (Space){3, {rules->side, rules->side, 0}},
                   (size_t)rules->heavy + (size_t)rules->light);
    flock->time_step = time_step(rules);
    const int across = per_row(rules);
    const double spacing = rules->side / across;
    for (int i = 0; i < (int)flock->count; i++) {
        const int row = i / across, column = i % across;
        const double height = 0.5 + (rules->height - 1) * random_uniform(&flock->random);
        flock->position[i] = (Vector){spacing * (column + 0.5), spacing * (row + 0.5), height};
        flock->velocity[i] = flock_random_in_ball(flock, 1);
    }
    flock_mark_at_random(flock, (size_t)rules->heavy);
}

static double mass_of(const Flock *flock, size_t i)
{
    return flock->kind[i] == GRAIN_HEAVY ? ((const Grains *)flock->rules)->mass_ratio : 1;
}

/* The velocity of a grain's surface where the unit vector `normal` points. `flock->work` holds the spins. */
static Vector surface_velocity(const Flock *flock, size_t i, Vector normal)
{
    return plus(flock->velocity[i], cross(flock->work[i], times(0.5, normal)));
}

/* The impulse, per unit of reduced mass, on a grain towards whose surface another moves at `relative`.
 * Friction opposes the slip up to Coulomb's limit, or until it stops; 2/7 is for solid spheres. */
static Vector impulse_of(const Grains *rules, Vector relative, Vector normal)
{
    const double closing = dot(relative, normal), pressing = (1 + rules->restitution) * closing;
    const Vector slip = minus(relative, times(closing, normal));
    return plus(times(pressing, normal), at_most(rules->friction * fabs(pressing), times(2.0 / 7, slip)));
}

/* A change of velocity that a contact at `normal` gave a moment ago. A sphere's moment of inertia is m/10. */
static void kick(Flock *flock, size_t i, Vector change, Vector normal, double ago)
{
    flock->velocity[i] = plus(flock->velocity[i], change);
    add_times(&flock->work[i], 5, cross(normal, change));
    add_times(&flock->position[i], ago, change);
}

/* For overlapping grains; `offset` leads from i to j. */
static void collide(Flock *flock, size_t i, size_t j, Vector offset)
{
    const Vector relative = minus(flock->velocity[j], flock->velocity[i]);
    const double closing = dot(offset, relative), speed2 = dot(relative, relative);
    if (closing >= 0)
        return;
    const double ago = fmin((closing + sqrt(closing * closing + speed2 * (1 - dot(offset, offset)))) / speed2,
                            flock->time_step);
    const Vector normal = unit(minus(offset, times(ago, relative))), back = times(-1, normal);
    const Vector impulse = impulse_of(
        flock->rules, minus(surface_velocity(flock, j, back), surface_velocity(flock, i, normal)), normal);
    const double own = mass_of(flock, i), other = mass_of(flock, j);
    kick(flock, i, times(other / (own + other), impulse), normal, ago);
    kick(flock, j, times(-own / (own + other), impulse), back, ago);
}

/* `outwards` is -1 for the floor and 1 for the lid; `level` is where a grain's centre touches it. */
static void bounce(Flock *flock, size_t i, double level, double wall_speed, double outwards)
{
    const double sunk = outwards * (flock->position[i].z - level),
                 closing = outwards * (flock->velocity[i].z - wall_speed);
    if (sunk <= 0)
        return;
    if (closing > 0) {
        const Vector normal = {0, 0, outwards},
                     relative = minus((Vector){0, 0, wall_speed}, surface_velocity(flock, i, normal));
        kick(flock, i, impulse_of(flock->rules, relative, normal), normal,
             fmin(sunk / closing, flock->time_step));
    }
    if (outwards * (flock->position[i].z - level) > 0) /* pressed in by other grains */
        flock->position[i].z = level;
}

static void fall(Flock *flock, double time)
{
    for (size_t i = 0; i < flock->count; i++)
        flock->velocity[i].z -= time;
}

static void step(Flock *flock)
{
    const Grains *rules = flock->rules;
    fall(flock, flock->time_step / 2);
    flock_drift(flock, flock->time_step);

    const NearPairs pairs = flock_pairs(flock, 1, 0.9);
    for (const NearPair *pair = pairs.items; pair < pairs.items + pairs.count; pair++) {
        const Vector offset =
            flock_offset(flock, flock->position[pair->first], flock->position[pair->second]);
        if (dot(offset, offset) < 1)
            collide(flock, (size_t)pair->first, (size_t)pair->second, offset);
    }

    /* The walls too move in a straight line during a step. */
    const double now = flock_time(flock), before = rules->amplitude * sin(rules->frequency * now),
                 lift = rules->amplitude * sin(rules->frequency * (now + flock->time_step)),
                 wall_speed = (lift - before) / flock->time_step;
    for (size_t i = 0; i < flock->count; i++) {
        bounce(flock, i, lift + 0.5, wall_speed, -1);
        bounce(flock, i, lift + rules->height - 0.5, wall_speed, 1);
    }
    fall(flock, flock->time_step / 2);
}

/* The energies are those of horizontal motion, for one grain. */
static void observe(Flock *flock, double *values)
{
    const Grains *rules = flock->rules;
    values[GRAINS_MIXING] = mixing(flock, GRAIN_HEAVY, 6, 2);
    for (size_t i = 0; i < flock->count; i++) {
        const Vector v = flock->velocity[i];
        const double energy = mass_of(flock, i) * (v.x * v.x + v.y * v.y) / 2;
        if (flock->kind[i] == GRAIN_HEAVY)
            values[GRAINS_HEAVY_ENERGY] += energy / rules->heavy;
        else
            values[GRAINS_LIGHT_ENERGY] += energy / rules->light;
    }
}

const Model grains_model = {
    .name = "grains",
    .summary = "heavy and light grains in a shaken shallow box",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"mixing", "heavy_energy", "light_energy"},
    .usual_steps = 20000,
    .usual_every = 103,
    .never_settles = true,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
