#include "papers/flocks/model/sorting/sorting.h"

#include "papers/flocks/model/contacts.h"
#include "papers/flocks/model/measures.h"

static const Sorting defaults = {.particles = 800,
                                 .sticky_share = 0.25,
                                 .speed = 0.06,
                                 .alignment = 0.2,
                                 .noise = 1,
                                 .core = 0.33,
                                 .rest_distance = 0.4,
                                 .reach = 0.6,
                                 .bond = {2.5, 2.53, 7}};

static const Parameter parameters[] = {
    WHOLE(Sorting, particles, "particles", 2, MOST_PARTICLES, "cells (lecture)"),
    REAL(Sorting, sticky_share, "sticky-share", 0, 1,
         "the share of cells that are sticky, or strongly adhesive; the others are plain (chosen)"),
    REAL(Sorting, speed, "speed", 1e-9, 1e3, "v0, the length of a step (calibrated)"),
    REAL(Sorting, alignment, "alignment", 0, 1e3, "alpha, the weight of a neighbour's heading (calibrated)"),
    REAL(Sorting, noise, "noise", 0, 1e3, "the length of the random vector (chosen)"),
    REAL(Sorting, core, "core", 0, 1e3,
         "r_c, the hard core, within which repulsion overrides all else (calibrated)"),
    REAL(Sorting, rest_distance, "rest-distance", 1e-3, 1e3,
         "r_e, the distance at which the force vanishes (chosen)"),
    REAL(Sorting, reach, "reach", 1e-3, 1e3, "r_0, the range of interaction (calibrated)"),
    REAL(Sorting, bond[2], "sticky-bond", 0, 1e3, "beta, the adhesion between two sticky cells (calibrated)"),
    REAL(Sorting, bond[1], "mixed-bond", 0, 1e3, "beta between a sticky and a plain cell (chosen)"),
    REAL(Sorting, bond[0], "plain-bond", 0, 1e3, "beta between two plain cells (chosen)"),
    {0},
};

static size_t sticky_count(const Sorting *rules)
{
    return (size_t)lround(rules->sticky_share * rules->particles);
}

static bool check(const void *given, Fault *fault)
{
    const Sorting *rules = given;
    if (rules->core >= rules->rest_distance || rules->rest_distance >= rules->reach)
        return fault_set(fault, "the core (%g), rest distance (%g) and reach (%g) must rise in that order",
                         rules->core, rules->rest_distance, rules->reach);
    if (rules->speed >= rules->rest_distance)
        return fault_set(fault, "at a speed of %g cells would jump past each other", rules->speed);
    return sticky_count(rules) > 0 ||
           fault_set(fault, "a sticky share of %g leaves no sticky cell", rules->sticky_share);
}

/* A round, well mixed aggregate, laid out like a sunflower's seeds at the density of close packing. */
static void start(Flock *flock)
{
    const Sorting *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 2}, (size_t)rules->particles);
    const double area_each = rules->rest_distance * rules->rest_distance * sqrt(3) / 2,
                 golden_angle = M_PI * (3 - sqrt(5));
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] =
            times(sqrt(((double)i + 0.5) * area_each / M_PI), at_angle(golden_angle * (double)i));
        flock->velocity[i] = times(rules->speed, flock_random_direction(flock));
    }
    flock_mark_at_random(flock, sticky_count(rules));
}

static void add_neighbours(const Flock *flock, const Contacts *touching, Vector *urge)
{
    const Sorting rules = *(const Sorting *)flock->rules;
    const double overriding = 1e6, alignment = rules.alignment / rules.speed,
                 per_rest = 1 / rules.rest_distance;
    const Vector *velocity = flock->velocity;
    for (size_t k = 0; k < touching->count; k++) {
        const int i = touching->pair[k].first, j = touching->pair[k].second;
        const double distance = touching->distance[k],
                     pushes[] = {rules.bond[flock->kind[i] + flock->kind[j]] * (1 - distance * per_rest),
                                 overriding},
                     push = pushes[distance < rules.core], x = push * touching->x[k],
                     y = push * touching->y[k];
        add_in_plane(&urge[i], alignment * velocity[j].x - x, alignment * velocity[j].y - y);
        add_in_plane(&urge[j], alignment * velocity[i].x + x, alignment * velocity[i].y + y);
    }
}

static void step(Flock *flock)
{
    const Sorting *rules = flock->rules;
    Vector *urge = flock->work;
    for (size_t i = 0; i < flock->count; i++) {
        const Direction noise = at_twice((float)(M_PI * (random_uniform(&flock->random) - 0.5)));
        urge[i] = times(rules->noise, (Vector){noise.x, noise.y, 0});
    }
    NearPairs pairs = flock_pairs(flock, rules->reach, fmax(rules->reach / 4, 5 * rules->speed));
    for (Contacts touching; contacts_next(&touching, flock, &pairs, rules->reach);)
        add_neighbours(flock, &touching, urge);
    for (size_t i = 0; i < flock->count; i++)
        flock->velocity[i] = times(rules->speed, unit(urge[i]));
    flock_drift(flock, 1);
}

/* The index is the mean over sticky cells of the share of their neighbours that are plain cells. */
static void observe(Flock *flock, double *values)
{
    const Sorting *rules = flock->rules;
    double shares = 0, touching = 0;
    flock_sort(flock, rules->reach);
    for (size_t i = 0; i < flock->count; i++) {
        if (flock->kind[i] != CELL_STICKY)
            continue;
        const Neighbours near = cells_around(flock->cells, i, rules->reach);
        for (const Neighbour *n = near.items; n < near.items + near.count; n++)
            shares += (flock->kind[n->index] == CELL_PLAIN) / (double)near.count;
        touching += near.count > 0;
    }
    values[SORTING_INDEX] = shares / fmax(touching, 1);
    values[SORTING_POLARISATION] = polarisation(flock->velocity, flock->count);
}

const Model sorting_model = {
    .name = "sorting",
    .summary = "cells of two kinds that sort by their adhesion",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"segregation_index", "polarisation"},
    .usual_steps = 5000,
    .usual_every = 100,
    .never_settles = true,
    .check = check,
    .start = start,
    .step = step,
    .observe = observe,
};
