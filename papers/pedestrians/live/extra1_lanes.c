/** # Watch lanes form
 *
 * Blue people walk to the right and orange ones to the left, at six times the real pace. The chart shows how
 * mixed the two directions were in the shaded section over the last 30 s: 1 for a shuffled crowd, and near 0
 * for wide lanes.
 */
#include "common/live/live.h"
#include "papers/pedestrians/model/counterflow/lanes.h"

enum { FORCE, WIDTH, DENSITY };
enum { ELLIPSES, PREDICTION, SHORT_ELLIPSES };

static const double LENGTH = 50, SECTION = 10, WIDEST = 14; /* m */
static Plan plan;
static Walkway walkway;
static int steps;

static void start(uint64_t seed)
{
    const int force = (int)live_slider(FORCE);
    const double width = live_slider(WIDTH);
    plan = plan_of((Vec[]){{-10, 0}, {LENGTH + 10, 0}, {LENGTH + 10, width}, {-10, width}}, 4, NULL, 0);
    walkway =
        walkway_start(&plan,
                      force == SHORT_ELLIPSES ? manners_with_stride(0.4)
                                              : manners_of(force == PREDICTION ? PREDICTIVE : ELLIPTICAL),
                      (Box){{0, 0.3}, {LENGTH, width - 0.3}},
                      (size_t)lround(live_slider(DENSITY) * width * LENGTH), random_stream(seed, 0, 0));
}

static bool tick(void)
{
    walkway_step(&walkway);
    steps++;
    return true;
}

static void measure(void)
{
    const Box middle = {{(LENGTH - SECTION) / 2, 0}, {(LENGTH + SECTION) / 2, live_slider(WIDTH)}};
    const Reversals reversals = lanes_reversals(walkway.walkers, walkway.count, middle);
    live_point((LivePoint){live_slider(WIDTH), reversals.seen / reversals.by_chance, (int)live_slider(FORCE),
                           live_slider(DENSITY) == 0.3 ? 0 : NO_CURVE, reversals.by_chance});
}

static void draw(void)
{
    const double width = live_slider(WIDTH), wall = 0.15, tail = 0.7; /* m, m and s */
    sketch_view(0, (width - WIDEST - 1) / 2, LENGTH, WIDEST + 1);
    sketch_box(INK(8), (LENGTH - SECTION) / 2, 0, SECTION, width);
    sketch_box(INK(100), 0, -wall, LENGTH, wall);
    sketch_box(INK(100), 0, width, LENGTH, wall);
    for (const Walker *walker = walkway.walkers; walker < walkway.walkers + walkway.count; walker++) {
        const Vec at = walker->position, behind = at - walker->velocity * tail;
        const Colour colour = walker->direction > 0 ? BLUE : ORANGE;
        sketch_line(colour, at[X], at[Y], behind[X], behind[Y], 0.08);
        sketch_disc(colour, at[X], at[Y], 0.25);
    }
    sketch_status("%.0f s, with %zu walkers.", steps * walkway.manners.step, walkway.count);
}

#define CURVE(force, colour)                                                 \
    {                                                                        \
        force, colour, "", "width", "mixing", "mixing_error", "force=" force \
    }

const LiveFigure LIVE = {
    .shows = "Two crowds seen from above, who walk against each other and sort themselves into lanes",
    .aspect = 50.0 / 15,
    .sliders = {{"Force", "", .stops = "long ellipses|collision prediction|short ellipses"},
                {"Width", "m", 2, 14, 1},
                {"Density", "people/m²", 0.1, 0.6, 0.05}},
    .presets = {{"Lanes",
                 {PREDICTION, 10, 0.3},
                 "Nobody prefers a side, yet within a minute most walk behind their own kind."},
                {"No lanes",
                 {ELLIPSES, 10, 0.3},
                 "With ellipses that reach 2 s ahead, the crowd stays nearly mixed."},
                {"Short ellipses",
                 {SHORT_ELLIPSES, 10, 0.3},
                 "With ellipses one step long, the same force makes lanes."}},
    .chart = LIVE_STEADY,
    .x = {"width of the walkway (m)", 2, 14},
    .y = {"mixing", 0, 1.2},
    .series = {CURVE("ellipses", PINK), CURVE("collision prediction", GREEN),
               CURVE("short ellipses", YELLOW)},
    .window = 600,
    .pace = 120,
    .still_after = 1000,
    .start = start,
    .tick = tick,
    .measure = measure,
    .draw = draw,
};
