#include "papers/flocks/model/herring/herring.h"

#include "papers/flocks/model/measures.h"

static const Herring defaults = {.particles = 150,
                                 .spread = 0.3,
                                 .cycle = 300,
                                 .depth = 30,
                                 .radius = 30,
                                 .speed = 1,
                                 .sight = 4,
                                 .personal_space = 1.5,
                                 .boundary = 3,
                                 .attraction = 1,
                                 .repulsion = 2,
                                 .spawning = 1.5,
                                 .predation = 1.5,
                                 .noise = 0.3,
                                 .time_step = 0.5};

static const Parameter parameters[] = {
    WHOLE(Herring, particles, "particles", 1, MOST_PARTICLES, "fish (chosen, like all of this model)"),
    REAL(Herring, spread, "spread", 0, 1, "the share of a cycle over which motivations lag each other"),
    REAL(Herring, cycle, "cycle", 1e-3, 1e9, "seconds from one peak of motivation to the next"),
    REAL(Herring, depth, "depth", 1, 1e6, "the depth of the water, in body lengths"),
    REAL(Herring, radius, "radius", 1, 1e6, "the radius of the basin, in body lengths"),
    REAL(Herring, speed, "speed", 1e-6, 1e3, "the swimming speed, in body lengths/s"),
    REAL(Herring, sight, "sight", 1e-3, 1e6, "how far a fish senses others"),
    REAL(Herring, personal_space, "personal-space", 1e-3, 1e6,
         "the distance within which a fish avoids others and boundaries"),
    REAL(Herring, boundary, "boundary", 0, 1e3, "the weight of rule 1, avoiding boundaries"),
    REAL(Herring, attraction, "attraction", 0, 1e3, "the weight of rule 2, social attraction"),
    REAL(Herring, repulsion, "repulsion", 0, 1e3, "the weight of rule 3, social repulsion"),
    REAL(Herring, spawning, "spawning", 0, 1e3, "the weight of rule 4, seeking the bottom"),
    REAL(Herring, predation, "predation", 0, 1e3,
         "the weight of rule 5, avoiding the predators at the bottom"),
    REAL(Herring, noise, "noise", 0, 1e3, "the weight of a random direction"),
    REAL(Herring, time_step, "time-step", 1e-6, 1, "the time step in seconds"),
    {0},
};

static bool check(const void *given, Fault *fault)
{
    const Herring *rules = given;
    if (rules->personal_space >= rules->sight)
        return fault_set(fault, "the personal space (%g) must be less than the sight (%g)",
                         rules->personal_space, rules->sight);
    return 2 * rules->personal_space < fmin(rules->depth, 2 * rules->radius) ||
           fault_set(fault, "the basin leaves no room for a personal space of %g", rules->personal_space);
}

static void update_motivations(Flock *flock, double time)
{
    const Herring *rules = flock->rules;
    for (size_t i = 0; i < flock->count; i++) {
        const double lag = rules->spread * (((double)i + 0.5) / (double)flock->count - 0.5);
        flock->trait[i] = (1 - cos(2 * M_PI * (time / rules->cycle - lag))) / 2;
    }
}

static void start(Flock *flock)
{
    const Herring *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 3}, (size_t)rules->particles);
    flock->time_step = rules->time_step;
    const double radius =
        fmin(0.6 * rules->personal_space * cbrt(rules->particles), fmin(rules->depth / 2, rules->radius));
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = plus((Vector){0, 0, rules->depth / 2}, flock_random_in_ball(flock, radius));
        flock->heading[i] = flock_random_direction(flock);
        flock->velocity[i] = times(rules->speed, flock->heading[i]);
    }
    update_motivations(flock, 0);
}

/* Grows from nothing at one personal space from a boundary to a unit vector at it, and on beyond. */
static Vector off_boundaries(const Herring *rules, Vector place)
{
    const double margin = rules->personal_space;
    const Vector outwards = {place.x, place.y, 0};
    Vector urge = times(-fmax(length(outwards) - rules->radius + margin, 0), unit(outwards));
    urge.z = fmax(margin - place.z, 0) - fmax(place.z - rules->depth + margin, 0);
    return times(1 / margin, urge);
}

static Vector urge_of(Flock *flock, size_t i)
{
    const Herring *rules = flock->rules;
    Vector towards = NO_VECTOR, away = NO_VECTOR;
    const Neighbours near = cells_around(flock->cells, i, rules->sight);
    for (const Neighbour *n = near.items; n < near.items + near.count; n++)
        if (n->squared < rules->personal_space * rules->personal_space)
            away = minus(away, unit(offset_of(n)));
        else
            towards = plus(towards, offset_of(n));
    Vector urge = times(rules->boundary, off_boundaries(rules, flock->position[i]));
    add_times(&urge, rules->attraction, unit(towards));
    add_times(&urge, rules->repulsion, unit(away));
    const double motivation = flock->trait[i], danger = fmax(1 - flock->position[i].z / rules->depth, 0);
    urge.z += rules->predation * (1 - motivation) * danger - rules->spawning * motivation;
    add_times(&urge, rules->noise, flock_random_direction(flock));
    return urge;
}

static void step(Flock *flock)
{
    const Herring *rules = flock->rules;
    flock_sort(flock, rules->sight);
    for (size_t i = 0; i < flock->count; i++) {
        flock->heading[i] =
            unit_or(plus(flock->heading[i], times(rules->time_step, urge_of(flock, i))), flock->heading[i]);
        flock->velocity[i] = times(rules->speed, flock->heading[i]);
    }
    flock_drift(flock, rules->time_step);
    update_motivations(flock, flock_time(flock) + rules->time_step);
}

/* Two layers: some slice of the water, one sight thick, has a fifth of the fish above it, a fifth below, and
 * under half as many fish as the fullest slice on either side. */
static bool has_layers(const Flock *flock)
{
    enum { MOST_SLICES = 64 };
    const Herring *rules = flock->rules;
    const int slices = (int)fmin(ceil(rules->depth / rules->sight), MOST_SLICES);
    size_t fish[MOST_SLICES] = {0};
    for (size_t i = 0; i < flock->count; i++)
        fish[(int)fmin(fmax(flock->position[i].z / rules->depth * slices, 0), slices - 1)]++;
    for (int waist = 1; waist < slices - 1; waist++) {
        size_t total[2] = {0, 0}, fullest[2] = {0, 0};
        for (int s = 0; s < slices; s++) {
            const int side = s > waist;
            total[side] += s == waist ? 0 : fish[s];
            fullest[side] = fish[s] > fullest[side] ? fish[s] : fullest[side];
        }
        if (5 * total[0] >= flock->count && 5 * total[1] >= flock->count && 2 * fish[waist] < fullest[0] &&
            2 * fish[waist] < fullest[1])
            return true;
    }
    return false;
}

static void observe(Flock *flock, double *values)
{
    const Herring *rules = flock->rules;
    const Groups groups = groups_of(flock, rules->sight);
    const bool layers = has_layers(flock);
    values[HERRING_LARGEST] = groups.largest_share;
    values[HERRING_GROUPS] = groups.count;
    values[HERRING_SPLIT] = groups.largest_share <= 0.9; /* more than a few stragglers */
    values[HERRING_LAYERS] = layers;
    values[HERRING_JOINED_LAYERS] =
        layers && groups.largest_share > 0.8; /* more than either layer can hold */
    values[HERRING_HEIGHT] = centre_of(flock).z;
}

const Model herring_model = {
    .name = "herring",
    .summary = "spawning herring whose motivations are out of step",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"largest_group", "groups", "split", "layers", "joined_layers", "height"},
    .usual_steps = 1200,
    .usual_every = 10,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
