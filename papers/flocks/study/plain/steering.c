/* The rules of the eight models in which particles steer. */
#include "papers/flocks/study/catalogue.h"
#include "papers/flocks/study/plain/statement.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

typedef struct {
    size_t index;
    Vector offset;
    double distance;
} Other;

/* Steps to the next other particle within `range`. Start from NO_OTHER. */
#define NO_OTHER ((Other){.index = SIZE_MAX})
static bool next_within(Situation at, double range, Other *other)
{
    while (++other->index < at.flock->count) {
        other->offset = plain_offset(at.flock, at.self, other->index);
        other->distance = length(other->offset);
        if (other->index != at.self && other->distance + at.slack < range)
            return true;
    }
    return false;
}

static double uniform_in(Situation at, double half_width)
{
    return at.noise ? half_width * (2 * random_uniform(at.noise) - 1) : 0;
}

static Vector pointing(double angle)
{
    return (Vector){cos(angle), sin(angle), 0};
}

static double angle_of(Vector a)
{
    return atan2(a.y, a.x);
}

/* A random unit vector, or none without noise. */
static Vector any_direction(Situation at, int dimensions)
{
    const double z = dimensions == 3 ? uniform_in(at, 1) : 0;
    const Vector around = times(sqrt(1 - z * z), pointing(uniform_in(at, M_PI)));
    return at.noise ? (Vector){around.x, around.y, z} : NO_VECTOR;
}

/* Midway between the last neighbour who is heeded and the next. */
static double range_for(Situation at, int neighbours)
{
    double *distances = NEW(double, at.flock->count);
    for (size_t j = 0; j < at.flock->count; j++)
        distances[j] = length(plain_offset(at.flock, at.self, j));
    const double last = gsl_stats_select(distances, 1, at.flock->count, (size_t)neighbours),
                 next = gsl_stats_select(distances, 1, at.flock->count, (size_t)neighbours + 1);
    free(distances);
    return (last + next) / 2;
}

/* The particle's own heading is among them. */
static Vector sum_of_headings(Situation at, double range, double *count)
{
    Vector sum = at.flock->heading[at.self];
    *count = 1;
    for (Other other = NO_OTHER; next_within(at, range, &other);) {
        sum = plus(sum, at.flock->heading[other.index]);
        ++*count;
    }
    return sum;
}

Move plain_vicsek(Situation at)
{
    const Vicsek *rules = at.flock->rules;
    double count = 0;
    const Vector sum = sum_of_headings(at, rules->neighbours ? range_for(at, rules->neighbours) : 1, &count);
    const Vector next = rules->noise_kind == NOISE_VECTORIAL
                            ? unit(plus(sum, times(rules->noise * count, any_direction(at, 2))))
                            : pointing(angle_of(sum) + uniform_in(at, rules->noise / 2));
    return (Move){times(rules->speed, rules->move == MOVE_OLD ? at.flock->heading[at.self] : next), next};
}

Move plain_starlings(Situation at)
{
    const Starlings *rules = at.flock->rules;
    double count = 0;
    Vector desired = unit(sum_of_headings(
        at, rules->heed == HEED_METRIC ? sqrt(rules->neighbours / M_PI) : range_for(at, rules->neighbours),
        &count));
    Vector away = at.flock->position[at.self];
    away.x -= sqrt(rules->particles / M_PI) + rules->alarm - rules->speed * (double)at.flock->steps;
    if (length(away) + at.slack < rules->alarm)
        add_times(&desired, rules->fear / length(away), unit(away));
    const Vector next = pointing(angle_of(desired) + uniform_in(at, rules->noise / 2));
    return (Move){times(rules->speed, next), next};
}

static Vector no_longer_than(double limit, Vector a)
{
    return times(fmin(1, limit / length(a)), a);
}

Move plain_boids(Situation at)
{
    const Boids *rules = at.flock->rules;
    const Vector velocity = at.flock->velocity[at.self], place = at.flock->position[at.self];
    const Urge urges[] = {rules->separation, rules->alignment, rules->cohesion};
    Vector force =
        length(place) + at.slack > rules->home ? times(-rules->top_force / 2, unit(place)) : NO_VECTOR;
    for (size_t u = 0; u < COUNT_OF(urges); u++) {
        Vector sum = NO_VECTOR;
        for (Other other = NO_OTHER; next_within(at, urges[u].radius, &other);) {
            const Vector terms[] = {times(-1 / other.distance, unit(other.offset)),
                                    minus(unit(at.flock->velocity[other.index]), unit(velocity)),
                                    other.offset};
            if (dot(unit(velocity), unit(other.offset)) - at.slack > urges[u].cosine)
                sum = plus(sum, terms[u]);
        }
        add_times(&force, urges[u].weight, unit(sum));
    }
    const Vector next = no_longer_than(
        rules->top_speed, plus(velocity, times(rules->time_step, no_longer_than(rules->top_force, force))));
    return (Move){times(rules->time_step, next), next};
}

/* The unit vector `from`, turned by `angle` in the plane that it spans with `towards`. */
static Vector turned(Vector from, Vector towards, double angle)
{
    const Vector side = unit(minus(towards, times(dot(towards, from), from)));
    return plus(times(cos(angle), from), times(sin(angle), side));
}

Move plain_couzin(Situation at)
{
    const Couzin *rules = at.flock->rules;
    double own[] = {[VARIED_SPEED] = rules->speed,
                    [VARIED_REPULSION] = rules->repulsion,
                    [VARIED_TURNING] = rules->turning};
    own[rules->varied] *= at.flock->trait[at.self];
    const double orientation = own[VARIED_REPULSION] + rules->orientation_width, degree = M_PI / 180,
                 edge_of_view = cos(rules->view / 2 * degree);
    const Vector heading = at.flock->heading[at.self];
    Vector away = NO_VECTOR, along = NO_VECTOR, towards = NO_VECTOR;
    for (Other other = NO_OTHER; next_within(at, orientation + rules->attraction_width, &other);) {
        const bool seen = dot(heading, unit(other.offset)) - at.slack > edge_of_view;
        if (other.distance + at.slack < own[VARIED_REPULSION])
            away = minus(away, unit(other.offset));
        else if (seen && other.distance + at.slack < orientation)
            along = plus(along, at.flock->heading[other.index]);
        else if (seen)
            towards = plus(towards, unit(other.offset));
    }
    const Vector social = rules->blend == BLEND_SUM ? plus(along, towards) : plus(unit(along), unit(towards));
    Vector desired = unit_or(length(away) > 0 ? away : social, heading);
    if (at.noise) {
        const gsl_rng generator = random_as_gsl(at.noise);
        const double error = gsl_ran_gaussian(&generator, rules->noise);
        desired = turned(desired, any_direction(at, 3), error);
    }
    const double greatest = own[VARIED_TURNING] * degree * rules->time_step;
    const Vector next =
        acos(fmin(dot(heading, desired), 1)) > greatest ? turned(heading, desired, greatest) : desired;
    return (Move){times(own[VARIED_SPEED] * rules->time_step, next), next};
}

Move plain_keratocytes(Situation at)
{
    const Keratocytes *rules = at.flock->rules;
    const Vector heading = at.flock->heading[at.self];
    const double rest = rules->rest_distance, dt = rules->time_step;
    Vector velocity = times(rules->speed, heading);
    for (Other other = NO_OTHER; next_within(at, 1, &other);) {
        const double d = other.distance, force = d < rest ? rules->repulsion * (d - rest) / rest
                                                          : rules->adhesion * (d - rest) / (1 - rest);
        add_times(&velocity, rules->mobility * force, unit(other.offset));
    }
    const double turn = asin(cross(heading, unit(velocity)).z) / rules->relaxation * dt +
                        rules->noise * sqrt(dt) * uniform_in(at, 0.5);
    return (Move){times(dt, velocity), pointing(angle_of(heading) + turn)};
}

Move plain_sorting(Situation at)
{
    const Sorting *rules = at.flock->rules;
    Vector urge = times(rules->noise, any_direction(at, 2));
    for (Other other = NO_OTHER; next_within(at, rules->reach, &other);) {
        const int sticky =
            (at.flock->kind[at.self] == CELL_STICKY) + (at.flock->kind[other.index] == CELL_STICKY);
        const double push = other.distance + at.slack < rules->core
                                ? 1e6
                                : rules->bond[sticky] * (1 - other.distance / rules->rest_distance);
        add_times(&urge, -push, unit(other.offset));
        add_times(&urge, rules->alignment, unit(at.flock->velocity[other.index]));
    }
    const Vector next = times(rules->speed, unit(urge));
    return (Move){next, next};
}

/* A particle that is alone always gets a kick, so it has no move without noise. Its limit for a kick of 0
 * serves to measure the kick from. */
Move plain_swarm(Situation at)
{
    const Recipe *recipe = &((const Swarm *)at.flock->rules)->recipes[at.flock->kind[at.self]];
    const Vector velocity = at.flock->velocity[at.self];
    Vector social = NO_VECTOR, next = velocity;
    double count = 0;
    for (Other other = NO_OTHER; next_within(at, recipe->range, &other);) {
        count++;
        add_times(&social, recipe->cohesion, other.offset);
        add_times(&social, recipe->alignment, minus(at.flock->velocity[other.index], velocity));
        add_times(&next, -recipe->separation / other.distance, unit(other.offset));
    }
    add_times(&next, 1 / fmax(count, 1), social);
    const double kick = count == 0 ? 0.5 : uniform_in(at, 0.5) + 0.5 < recipe->whim ? 5 : 0;
    next.x += uniform_in(at, kick);
    next.y += uniform_in(at, kick);
    const double speed = fmin(length(next), recipe->top_speed);
    next = times(speed + recipe->pace * (recipe->normal_speed - speed), unit(next));
    return (Move){next, next};
}

Move plain_herring(Situation at)
{
    const Herring *rules = at.flock->rules;
    const Vector place = at.flock->position[at.self], outwards = {place.x, place.y, 0};
    const double room = rules->personal_space,
                 lag = rules->spread * (((double)at.self + 0.5) / rules->particles - 0.5),
                 motivation =
                     pow(sin(M_PI * ((double)at.flock->steps * rules->time_step / rules->cycle - lag)), 2);
    Vector towards = NO_VECTOR, away = NO_VECTOR;
    for (Other other = NO_OTHER; next_within(at, rules->sight, &other);)
        if (other.distance + at.slack < room)
            add_times(&away, -1, unit(other.offset));
        else
            add_times(&towards, 1, other.offset);
    const Vector terms[] = {
        times(-rules->boundary * fmax(0, 1 - (rules->radius - length(outwards)) / room), unit(outwards)),
        {0, 0,
         rules->boundary * (fmax(0, 1 - place.z / room) - fmax(0, 1 - (rules->depth - place.z) / room))},
        times(rules->attraction, unit(towards)),
        times(rules->repulsion, unit(away)),
        {0, 0, -rules->spawning * motivation},
        {0, 0, rules->predation * (1 - motivation) * fmax(0, rules->depth - place.z) / rules->depth},
        times(rules->noise, any_direction(at, 3))};
    Vector next = at.flock->heading[at.self];
    for (size_t k = 0; k < COUNT_OF(terms); k++)
        add_times(&next, rules->time_step, terms[k]);
    return (Move){times(rules->speed * rules->time_step, unit(next)), unit(next)};
}
