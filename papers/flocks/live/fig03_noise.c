/** # Turn up the noise
 *
 * Vicsek's particles in a periodic square, at density 4. The colour shows the heading, so an ordered flock
 * has one colour. The chart has the order over the last 1000 steps, on the curve for this number of
 * particles.
 */
#include "common/live/live.h"
#include "papers/flocks/model/vicsek/vicsek.h"

enum { NOISE, PARTICLES, SPEED };

static const double PAPER_SPEED = 0.03;
static Vicsek rules;
static Flock *flock;

static void start(uint64_t seed)
{
    const int particles = (int)live_slider(PARTICLES);
    rules = (Vicsek){.particles = particles,
                     .side = round(10 * sqrt(particles / 4.0)) / 10, /* as in Figure 2a */
                     .speed = live_slider(SPEED),
                     .move = MOVE_OLD};
    flock = flock_start(&vicsek_model, &rules, random_stream(seed, 0, 0));
    flock_shown(flock); /* numbers the particles, whenever the first frame is drawn */
}

static bool tick(void)
{
    rules.noise = live_slider(NOISE);
    rules.speed = live_slider(SPEED);
    flock_advance(flock, 1);
    return true;
}

static void measure(void)
{
    live_point((LivePoint){live_slider(NOISE), flock_measure(flock, VICSEK_ORDER),
                           .key = live_slider(SPEED) == PAPER_SPEED ? (double)rules.particles : NO_CURVE});
}

static void draw(void)
{
    const double length = 0.1 * pow(rules.side, 0.45);
    sketch_view(0, 0, rules.side, rules.side);
    flock_shown(flock);
    for (size_t i = 0; i < flock->count; i++) {
        const Vector at = flock->position[i], heading = flock->heading[i];
        sketch_dart(sketch_heading_colour(heading.x, heading.y), at.x, at.y, length * heading.x,
                    length * heading.y);
    }
    sketch_status("Step %.0f. The order is now %.2f.", flock_time(flock), flock_measure(flock, VICSEK_ORDER));
}

const LiveFigure LIVE = {
    .shows = "Particles drawn as arrowheads, which move together when the noise is low",
    .aspect = 1,
    .sliders = {{"Noise η", "rad", 0, 6, 0.05, .while_running = true},
                {"Particles N", "", .stops = "40|100|400|4000"},
                {"Speed", "radii per step", 0.01, 0.3, 0.01, .while_running = true}},
    .presets = {{"Order",
                 {0.5, 400, 0.03},
                 "From random headings, all soon agree on a direction that nobody chose."},
                {"Transition", {3.5, 400, 0.03}, "Order comes and goes, and the common direction wanders."},
                {"Disorder",
                 {5, 400, 0.03},
                 "Noise wins. What order is left is that of 400 random headings."}},
    .chart = LIVE_STEADY,
    .x = {"noise η (rad)", 0, 6},
    .y = {"order φ", 0, 1},
    .series = {{"computed, N = #", BLUE, "", "noise", "order", "order_error", "move=old", "particles"},
               {"1995 paper, as digitised", INK(100), "order_1995", "noise", "order", .by = "particles",
                .published = true}},
    .window = 1000,
    .pace = 180,
    .still_after = 1500,
    .start = start,
    .tick = tick,
    .measure = measure,
    .draw = draw,
};
