#include "papers/flocks/model/couzin/couzin.h"

#include "common/vector.h"
#include "papers/flocks/model/couzin/zones.h"
#include "papers/flocks/model/measures.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

static const Couzin defaults = {.particles = 100,
                                .repulsion = 1,
                                .orientation_width = 2,
                                .attraction_width = 12,
                                .view = 270,
                                .turning = 40,
                                .speed = 3,
                                .noise = 0.05,
                                .time_step = 0.1};

static const Parameter parameters[] = {
    WHOLE(Couzin, particles, "particles", 1, MOST_PARTICLES,
          "N, the number of individuals (Couzin's Figure 3)"),
    REAL(Couzin, repulsion, "repulsion", 1e-3, 1e6, "r_r, the radius of the zone of repulsion (Figure 3)"),
    REAL(Couzin, orientation_width, "orientation-width", 0, 1e6,
         "r_o - r_r, the width of the zone of orientation"),
    REAL(Couzin, attraction_width, "attraction-width", 0, 1e6,
         "r_a - r_o, the width of the zone of attraction"),
    REAL(Couzin, view, "view", 0, 360, "alpha, the field of perception in degrees (Figure 3)"),
    REAL(Couzin, turning, "turning", 0, 1e6, "theta, the greatest rate of turning in degrees/s (Figure 3)"),
    REAL(Couzin, speed, "speed", 1e-6, 1e6, "s, the speed in lengths/s (Figure 3)"),
    REAL(Couzin, noise, "noise", 0, 10,
         "sigma, the standard deviation of the angular noise in radians (Figure 3)"),
    REAL(Couzin, time_step, "time-step", 1e-6, 100, "tau, the time step in seconds (Figure 3)"),
    CHOICE(Couzin, blend, "blend", "unit|sum",
           "average the directions of orientation and attraction, or their raw sums (chosen)"),
    CHOICE(Couzin, varied, "varied", "speed|repulsion|turning",
           "the parameter that differs between individuals"),
    REAL(Couzin, spread, "spread", 0, 2, "the standard deviation of the logarithm of the --varied parameter"),
    {0},
};

static void start(Flock *flock)
{
    const Couzin *rules = flock->rules;
    flock_populate(flock, (Space){.dimensions = 3}, (size_t)rules->particles);
    flock->time_step = rules->time_step;
    for (size_t i = 0; i < flock->count; i++) {
        flock->position[i] = flock_random_in_ball(flock, rules->repulsion * cbrt(rules->particles));
        flock->heading[i] = flock_random_direction(flock);
        flock->trait[i] = exp(rules->spread * flock_random_normal(flock));
        flock->velocity[i] = times(rules->speed * own_factor(flock, i, VARIED_SPEED), flock->heading[i]);
    }
}

static double longest_range(const Couzin *rules)
{
    return rules->repulsion + rules->orientation_width + rules->attraction_width;
}

INLINE Vector desired_of(Zones zones, bool raw_sums)
{
    const Vector social = plus(either(raw_sums, zones.along, unit(zones.along)),
                               either(raw_sums, zones.towards, unit(zones.towards)));
    return either(zones.crowd > 0, zones.away, social);
}

/* The unit vector `direction`, turned by `error` (a cosine and a sine) to one `side` of it. The two axes
 * across it are Frisvad's, mirrored so that they have no pole. */
INLINE Vector with_error(Vector direction, Vector error, Direction side)
{
    const Vector d = direction;
    const double sign = copysign(1, d.z), a = -1 / (sign + d.z), b = d.x * d.y * a;
    const Vector first = {1 + sign * d.x * d.x * a, sign * b, -sign * d.x},
                 second = {b, sign + d.y * d.y * a, -d.y};
    return plus(times(error.x, d), plus(times(error.y * side.x, first), times(error.y * side.y, second)));
}

static Vector greatest_turn(const Couzin *rules, double factor)
{
    return at_angle(fmin(factor * rules->turning * rules->time_step / 180, 1) * M_PI);
}

/* Individuals from `first` on, with all that steers them, so that the steering is one loop without calls. */
typedef struct {
    Survey survey;
    Flock *flock;
    size_t first, count;
    double error[2][SMALL_GROUP], limit[2][SMALL_GROUP]; /* cosines and sines */
    float side[SMALL_GROUP];                             /* half an angle */
} Batch;

static void draw_errors(Batch *batch)
{
    Flock *flock = batch->flock;
    const Couzin *rules = flock->rules;
    const Vector usual = greatest_turn(rules, 1);
    const gsl_rng generator = random_as_gsl(&flock->random);
    for (size_t k = 0; k < batch->count; k++) {
        const Vector error = at_angle(gsl_ran_gaussian_ziggurat(&generator, rules->noise)),
                     limit = rules->varied == VARIED_TURNING
                                 ? greatest_turn(rules, flock->trait[batch->first + k])
                                 : usual;
        batch->error[0][k] = error.x;
        batch->error[1][k] = error.y;
        batch->limit[0][k] = limit.x;
        batch->limit[1][k] = limit.y;
        batch->side[k] = (float)(M_PI * (random_uniform(&flock->random) - 0.5));
    }
}

INLINE void steer_with(const Batch *batch, bool raw_sums)
{
    const Vector *heading = batch->flock->heading + batch->first;
    Vector *next = batch->flock->work + batch->first;
    const size_t count = batch->count;
    NO_OVERLAP
    for (size_t k = 0; k < count; k++) {
        const Vector own = {heading[k].x, heading[k].y, heading[k].z};
        const Vector desired =
            with_error(unit_or(desired_of(survey_at(&batch->survey, k), raw_sums), own),
                       (Vector){batch->error[0][k], batch->error[1][k], 0}, at_twice(batch->side[k]));
        const Vector turned = turned_towards(own, desired, batch->limit[0][k], batch->limit[1][k]);
        next[k].x = turned.x;
        next[k].y = turned.y;
        next[k].z = turned.z;
    }
}

INLINE void steer(const Batch *batch)
{
    if (((const Couzin *)batch->flock->rules)->blend == BLEND_SUM)
        steer_with(batch, true);
    else
        steer_with(batch, false);
}

VECTOR_ON_EVERY_PATH(steer, (const Batch *batch), (batch));

static void step(Flock *flock)
{
    const Couzin *rules = flock->rules;
    const bool small = flock->count <= SMALL_GROUP;
    Batch batch;
    batch.flock = flock;
    if (small)
        survey_small_group(flock, &batch.survey);
    else
        flock_sort(flock, longest_range(rules) / 2);
    for (batch.first = 0; batch.first < flock->count; batch.first += batch.count) {
        batch.count = flock->count - batch.first < SMALL_GROUP ? flock->count - batch.first : SMALL_GROUP;
        for (size_t k = 0; !small && k < batch.count; k++)
            survey_put(&batch.survey, k, zones_of(flock, batch.first + k));
        draw_errors(&batch);
        steer_paths[flock->level](&batch);
    }
    for (size_t i = 0; i < flock->count; i++) {
        flock->heading[i] = flock->work[i];
        flock->velocity[i] = times(rules->speed * own_factor(flock, i, VARIED_SPEED), flock->heading[i]);
    }
    flock_drift(flock, rules->time_step);
}

/* Spearman's correlation of the trait with being in front, and with being far from the centre. */
static void observe_sorting(const Flock *flock, double *values)
{
    const size_t count = flock->count;
    const Vector centre = centre_of(flock);
    Vector course = NO_VECTOR;
    for (size_t i = 0; i < count; i++)
        course = plus(course, flock->heading[i]);
    double *ahead = NEW(double, 4 * count), *out = ahead + count, *work = out + count;
    for (size_t i = 0; i < count; i++) {
        ahead[i] = dot(minus(flock->position[i], centre), course);
        out[i] = length(minus(flock->position[i], centre));
    }
    values[COUZIN_FRONT] = gsl_stats_spearman(flock->trait, 1, ahead, 1, count, work);
    values[COUZIN_OUTSIDE] = gsl_stats_spearman(flock->trait, 1, out, 1, count, work);
    free(ahead);
}

static void observe(Flock *flock, double *values)
{
    const Couzin *rules = flock->rules;
    values[COUZIN_POLARISATION] = polarisation(flock->heading, flock->count);
    values[COUZIN_MOMENTUM] = angular_momentum(flock);
    values[COUZIN_LARGEST] = groups_of(flock, longest_range(rules)).largest_share;
    if (rules->spread > 0 && flock->count > 2)
        observe_sorting(flock, values);
}

const Model couzin_model = {
    .name = "couzin",
    .summary = "Couzin's zones of repulsion, orientation and attraction",
    .parameters = parameters,
    .defaults = &defaults,
    .rules_size = sizeof defaults,
    .observables = {"polarisation", "momentum", "largest_group", "trait_front", "trait_outside"},
    .usual_steps = 4000,
    .usual_every = 50,
    .usual_replicas = 64, /* where a torus is usual, about one run in eight turns parallel instead */
    .start = start,
    .step = step,
    .observe = observe,
};
