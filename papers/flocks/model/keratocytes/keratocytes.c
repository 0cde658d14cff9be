#include "papers/flocks/model/keratocytes/keratocytes.h"

#include "common/vector.h"
#include "papers/flocks/model/contacts.h"
#include "papers/flocks/model/measures.h"

static const Keratocytes defaults = {.particles = 200,
                                     .density = 0.5,
                                     .speed = 1,
                                     .mobility = 1,
                                     .relaxation = 1,
                                     .rest_distance = 5.0 / 6,
                                     .repulsion = 30,
                                     .adhesion = 0.75,
                                     .noise = 0.6,
                                     .time_step = 0.01};

static const Parameter parameters[] = {
    WHOLE(Keratocytes, particles, "particles", 1, MOST_PARTICLES, "cells (chosen)"),
    REAL(Keratocytes, density, "density", 1e-6, 10,
         "cells per R_0 squared, where R_0 is the range of adhesion"),
    REAL(Keratocytes, speed, "speed", 0, 1e3, "v0, the speed of an isolated cell (Szabo)"),
    REAL(Keratocytes, mobility, "mobility", 0, 1e3, "mu, the velocity per unit force (Szabo)"),
    REAL(Keratocytes, relaxation, "relaxation", 1e-6, 1e12,
         "tau, the relaxation time of the polarity (Szabo)"),
    REAL(Keratocytes, rest_distance, "rest-distance", 0.01, 0.99,
         "R_eq, the distance at which the force vanishes (Szabo)"),
    REAL(Keratocytes, repulsion, "repulsion", 0, 1e6, "F_rep, the greatest repulsive force (Szabo)"),
    REAL(Keratocytes, adhesion, "adhesion", 0, 1e6, "F_adh, the greatest adhesive force (Szabo)"),
    REAL(Keratocytes, noise, "noise", 0, 1e3, "eta, the amplitude of the angular noise (Szabo)"),
    REAL(Keratocytes, time_step, "time-step", 1e-9, 1,
         "dt (the shortest of Szabo's 0.01 to 0.05; with longer ones, cells in a cluster jitter)"),
    {0},
};

static bool check(const void *given, Fault *fault)
{
    const Keratocytes *rules = given;
    const double stiffness =
        fmax(rules->repulsion / rules->rest_distance, rules->adhesion / (1 - rules->rest_distance));
    const double longest =
        fmin(fmin(2 / (rules->mobility * stiffness), rules->relaxation), 0.5 / rules->speed);
    return rules->time_step <= longest ||
           fault_set(
               fault,
               "a time step of %g is too long for these forces, speed and relaxation; at most %.3g will do",
               rules->time_step, longest);
}

static void start(Flock *flock)
{
    const Keratocytes *rules = flock->rules;
    const double half = sqrt(rules->particles / rules->density) / 2;
    flock_populate(flock, (Space){2, {2 * half, 2 * half}}, (size_t)rules->particles);
    flock->time_step = rules->time_step;
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = plus((Vector){half, half, 0}, flock_random_in_cube(flock, half));
        flock->heading[i] = flock_random_direction(flock);
        flock->velocity[i] = times(rules->speed, flock->heading[i]);
    }
}

/* Towards the neighbour, for a distance under 1. */
static double pull(const Keratocytes *rules, double distance)
{
    const double stretch = distance - rules->rest_distance;
    const double stiffness[] = {rules->adhesion / (1 - rules->rest_distance),
                                rules->repulsion / rules->rest_distance};
    return stiffness[stretch < 0] * stretch;
}

static void find_velocities(Flock *flock)
{
    const Keratocytes rules = *(const Keratocytes *)flock->rules;
    Vector *velocity = flock->velocity;
    for (size_t i = 0; i < flock->count; i++)
        velocity[i] = times(rules.speed, flock->heading[i]);
    NearPairs pairs = flock_pairs(flock, 1, fmax(0.6, 0.1 / sqrt(rules.density)));
    for (Contacts touching; contacts_next(&touching, flock, &pairs, 1);)
        for (size_t k = 0; k < touching.count; k++) {
            const double size = rules.mobility * pull(&rules, touching.distance[k]);
            add_in_plane(&velocity[touching.pair[k].first], size * touching.x[k], size * touching.y[k]);
            add_in_plane(&velocity[touching.pair[k].second], -size * touching.x[k], -size * touching.y[k]);
        }
}

/* The arcsine of heading x velocity / |velocity|, to 1e-9 and without a call: the angle is halved twice,
 * which leaves a tangent small enough for Gregory's series. */
INLINE double angle_to_motion(Vector heading, Vector velocity)
{
    const double half =
                     cross(heading, velocity).z / (length(velocity) + fabs(dot(heading, velocity)) + 1e-100),
                 quarter = half / (1 + sqrt(1 + half * half));
    double series = 0;
    for (int power = 21; power > 0; power -= 2)
        series = 1.0 / power - quarter * quarter * series;
    return 4 * quarter * series;
}

/* Each cell's `trait` is the angle from its polarity to its motion. */
INLINE void find_angles(Flock *flock)
{
    const Vector *heading = flock->heading, *velocity = flock->velocity;
    double *restrict angle = flock->trait;
    for (size_t i = 0; i < flock->count; i++)
        angle[i] = angle_to_motion(heading[i], velocity[i]);
}

VECTOR_ON_EVERY_PATH(find_angles, (Flock * flock), (flock));

static void step(Flock *flock)
{
    const Keratocytes *rules = flock->rules;
    const double jitter = rules->noise * sqrt(rules->time_step),
                 follow = rules->time_step / rules->relaxation;
    find_velocities(flock);
    find_angles_paths[flock->level](flock);
    Random random = flock->random;
    for (size_t i = 0; i < flock->count; i++)
        flock->heading[i] =
            rotated(flock->heading[i], follow * flock->trait[i] + jitter * (random_uniform(&random) - 0.5));
    flock->random = random;
    flock_drift(flock, rules->time_step);
}

static void observe(Flock *flock, double *values)
{
    values[KERATOCYTES_ORDER] = polarisation(flock->velocity, flock->count);
    for (size_t i = 0; i < flock->count; i++)
        values[KERATOCYTES_SPEED] += length(flock->velocity[i]) / (double)flock->count;
}

const Model keratocytes_model = {
    .name = "keratocytes",
    .summary = "crawling cells that align only by pushing each other",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"order", "mean_speed"},
    .usual_steps = 40000,
    .usual_every = 50,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
