/** # Take a rule away
 *
 * Two hundred boids in three dimensions; the nearer ones are larger and greener. The sliders are the weights
 * of the three rules. The chart follows the mean cosine between the headings of neighbours, beside the mean
 * of the computed runs.
 */
#include "common/live/live.h"
#include "papers/flocks/live/camera.h"
#include "papers/flocks/model/boids/boids.h"

enum { SEPARATION, ALIGNMENT, COHESION };
enum { CASES = 4, SECONDS = 60, STEPS_A_LOOK = 5 };

static Boids rules;
static Flock *flock;
static double seen[MOST_OBSERVABLES], seen_at;

static void start(uint64_t seed)
{
    rules = *(const Boids *)boids_model.defaults;
    flock = flock_start(&boids_model, &rules, random_stream(seed, 0, 0));
}

static bool tick(void)
{
    rules.separation.weight = live_slider(SEPARATION);
    rules.alignment.weight = live_slider(ALIGNMENT);
    rules.cohesion.weight = live_slider(COHESION);
    flock_advance(flock, 1);
    return flock_time(flock) < SECONDS;
}

/* The presets are the figure's cases, in its order. */
static void measure(void)
{
    if (flock->steps % STEPS_A_LOOK == 0) {
        flock_observe(flock, seen);
        seen_at = flock_time(flock);
    }
    LivePoint point = {seen_at, seen[BOIDS_AGREEMENT], .key = NO_CURVE};
    for (int i = 0; i < CASES; i++) {
        const double *weights = LIVE.presets[i].values;
        if (weights[SEPARATION] == live_slider(SEPARATION) && weights[ALIGNMENT] == live_slider(ALIGNMENT) &&
            weights[COHESION] == live_slider(COHESION))
            point = (LivePoint){point.x, point.y, i};
    }
    live_point(point);
}

static void draw(void)
{
    const Camera camera = camera_new(1.15 * rules.home);
    camera_draw(&camera, flock, 3);
    sketch_status("%.0f s. Companions: %.1f. Nearest boid: %.1f lengths.", flock_time(flock),
                  seen[BOIDS_COMPANIONS], seen[BOIDS_NEAREST]);
}

#define CASE(label, colour, variant)                                                   \
    {                                                                                  \
        label, colour, "", "time", "agreement", "agreement_error", "variant=" #variant \
    }

const LiveFigure LIVE = {
    .shows = "Boids drawn as arrowheads, which gather into flocks",
    .aspect = 1,
    .sliders = {{"Separation", "lengths/s²", 0, 24, 1, .while_running = true},
                {"Alignment", "lengths/s²", 0, 24, 1, .while_running = true},
                {"Cohesion", "lengths/s²", 0, 24, 1, .while_running = true}},
    .presets = {{"All three rules", {12, 8, 8}, "Small flocks form, turn as one, and merge when they meet."},
                {"No separation",
                 {0, 8, 8},
                 "Nothing keeps the boids apart, and each flock shrinks to a knot."},
                {"No alignment", {12, 0, 8}, "Boids keep company, but agree far less on where to go."},
                {"No cohesion", {12, 8, 0}, "Nothing holds a flock together, and most boids fly alone."}},
    .chart = LIVE_COURSE,
    .x = {"time (s)", 0, SECONDS},
    .y = {"mean cosine with companions", -0.2, 1},
    .series = {CASE("all three rules", BLUE, 0), CASE("no separation", ORANGE, 1),
               CASE("no alignment", GREEN, 2), CASE("no cohesion", PINK, 3)},
    .pace = 60,
    .still_after = 400,
    .start = start,
    .tick = tick,
    .measure = measure,
    .draw = draw,
};
