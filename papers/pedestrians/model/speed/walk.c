#include "papers/pedestrians/model/speed/walk.h"

#include "common/memory.h"
#include "papers/pedestrians/model/speed/headway.h"

#include <float.h>
#include <stdlib.h>

static const float STRIDE = (float)(WALK_STEP / PLACE_UNIT); /* of a step at 1 m/s */

/* Of someone who is out. */
typedef struct {
    float heading[2], walked;
    int steps;
} Leaving;

struct Walk {
    Walkers walkers;
    Outlook outlook;
    const Route *routes;
    Leaving *leavings; /* by id */
    VectorLevel level;
    bool routes_differ;
    int last_start;
    int wall_matters; /* cm of a cell's clearance, below which a wall may repel or stop those in it */

    /* Those whom a signpost does not tell all, being near a wall or door, or out. They take the scalar path.
     */
    int32_t *special;
    size_t special_count;
};

static Vec position_of(const Walk *walk, int32_t x, int32_t y)
{
    return walk->outlook.terrain->cells.grid.origin + (Vec){x, y} * PLACE_UNIT;
}

static void place_at(const Walk *walk, Vec position, int32_t *x, int32_t *y)
{
    const Vec place = (position - walk->outlook.terrain->cells.grid.origin) / PLACE_UNIT + 0.5;
    *x = (int32_t)place[X];
    *y = (int32_t)place[Y];
}

Walk *walk_new(Gait gait, const Route *routes, const Crowd *crowd, const Errand *errands)
{
    double fastest = 0;
    for (size_t i = 0; i < crowd->count; i++)
        fastest = greater(fastest, errands[crowd->people[i].id].speed);
    const Plan *plan = routes->terrain->plan;
    const double wall_matters =
        greater(gait.diameter / 2 + RANGES_FELT * gait.wall_range, WALL_GAP + fastest * WALK_STEP);
    Walk *walk = NEW(Walk, 1);
    *walk =
        (Walk){.walkers = walkers_new(crowd->count, gait_reach(&gait, fastest)),
               .outlook = {routes->terrain, gait, gait_reach(&gait, fastest), NEW(Screen, plan->wall_count)},
               .routes = routes,
               .leavings = NEW(Leaving, (size_t)crowd->next_id),
               .level = cpu_vector_level(),
               .wall_matters = (int)ceil(100 * (wall_matters + TERRAIN_CELL * M_SQRT1_2)),
               .special = NEW(int32_t, crowd->count + 1)};
    walk->outlook.closest =
        (float)(walk->outlook.reach / PLACE_UNIT) * (float)(walk->outlook.reach / PLACE_UNIT);
    for (size_t i = 0; i < plan->wall_count; i++) {
        Screen *screen = &walk->outlook.screens[i];
        place_at(walk, plan->walls[i].line.from, &screen->from_x, &screen->from_y);
        place_at(walk, plan->walls[i].line.to, &screen->to_x, &screen->to_y);
    }
    const Lasting now = walk->walkers.now;
    for (size_t i = 0; i < crowd->count; i++) {
        const Errand errand = errands[now.id[i] = crowd->people[i].id];
        place_at(walk, crowd->people[i].position, &now.x[i], &now.y[i]);
        now.route[i] = errand.route;
        walk->routes_differ |= errand.route != now.route[0];
        walk->last_start = errand.start > walk->last_start ? errand.start : walk->last_start;
        now.held[i] = -errand.start;
        now.speed[i] = (float)errand.speed;
    }
    return walk;
}

void walk_free(Walk *walk)
{
    if (!walk)
        return;
    walkers_free(&walk->walkers);
    free(walk->outlook.screens);
    free(walk->outlook.scratch);
    free(walk->leavings);
    free(walk->special);
    free(walk);
}

void walk_use(Walk *walk, VectorLevel level)
{
    walk->level = level;
}

/* Without a branch, so that many fetches from a large map are under way at once. */
static void fetch_signposts(Walk *walk)
{
    const Walkers w = walk->walkers;
    const Patches cells = walk->outlook.terrain->cells;
    const Route *routes = walk->routes;
    for (size_t i = 0; i < w.count; i++) {
        const int cell = patches_cell(&cells, (Spot){w.now.x[i] >> CELL_BITS, w.now.y[i] >> CELL_BITS});
        w.posts[i] = routes[w.now.route[i] < 0 ? 0 : w.now.route[i]].posts[cell];
    }
}

/* Leaves in `order` whether each is special. */
INLINE void read_signposts(const Walk *walk)
{
    const Walkers w = walk->walkers;
    const float patience = (float)walk->outlook.gait.patience;
    const int wall_matters = walk->wall_matters, cell = 1 << CELL_BITS, middle = cell / 2;
    NO_OVERLAP
    for (size_t i = 0; i < w.count; i++) {
        const Signpost *post = &w.posts[i];
        const float x = post->way[X], y = post->way[Y], scale = 1 / sqrtf(x * x + y * y + 1e-20F);
        const float off_x = (float)((w.now.x[i] & (cell - 1)) - middle);
        const float off_y = (float)((w.now.y[i] & (cell - 1)) - middle);
        const float rank = post->distance - (x * off_x + y * off_y) * scale * (float)PLACE_UNIT;
        const float pace = (float)(post->pace & ~NEAR_DOOR) * (1.0F / FULL_PACE);
        const float overdue = (float)w.now.held[i] * (float)WALK_STEP - patience;
        const bool waits = w.now.held[i] < 0;
        w.way_x[i] = x * scale;
        w.way_y[i] = y * scale;
        w.push_x[i] = w.push_y[i] = 0;
        w.rank[i] = waits ? FLT_MAX : rank;
        w.pace[i] = waits ? 0 : pace;
        w.width[i] = overdue < 0 ? 2 : gait_squeeze(overdue);
        w.order[i] = (w.now.route[i] < 0) |
                     ((w.now.held[i] >= 0) & ((post->clearance < wall_matters) | (post->pace >= NEAR_DOOR) |
                                              (post->distance > FLT_MAX)));
    }
}

VECTOR_ON_EVERY_PATH(read_signposts, (const Walk *walk), (walk));

static void steer_special(const Walk *walk, size_t i)
{
    const Walkers *w = &walk->walkers;
    const Gait *gait = &walk->outlook.gait;
    if (w->now.route[i] == IS_OUT) {
        const Leaving *leaving = &walk->leavings[w->now.id[i]];
        w->way_x[i] = leaving->heading[X];
        w->way_y[i] = leaving->heading[Y];
        w->rank[i] = -1 - leaving->walked;
        w->width[i] = 0;
        return;
    }
    const Vec position = position_of(walk, w->now.x[i], w->now.y[i]);
    if (w->posts[i].pace & NEAR_DOOR || isinf(w->posts[i].distance)) {
        const Bearing bearing = route_bearing(&walk->routes[w->now.route[i]], position, gait->diameter / 2);
        w->way_x[i] = (float)bearing.heading[X];
        w->way_y[i] = (float)bearing.heading[Y];
        w->rank[i] = (float)greater(isinf(w->rank[i]) ? bearing.remaining : w->rank[i], 0);
    }
    if (w->posts[i].clearance >= walk->wall_matters || w->width[i] <= 1)
        return;
    const Vec off = plan_off_wall(walk->outlook.terrain->plan, position);
    const double distance = length(off), ranges = (distance - gait->diameter / 2) / gait->wall_range;
    if (ranges < RANGES_FELT) {
        const Vec push = off * (gait->wall_repulsion * exp(-ranges) / distance);
        w->push_x[i] = (float)push[X];
        w->push_y[i] = (float)push[Y];
    }
}

static void steer(Walk *walk)
{
    fetch_signposts(walk);
    read_signposts_paths[walk->level](walk);
    const int32_t *is_special = walk->walkers.order;
    size_t count = 0;
    for (size_t i = 0; i < walk->walkers.count; i++) {
        walk->special[count] = (int32_t)i;
        count += (size_t)is_special[i];
    }
    walk->special_count = count;
    for (size_t n = 0; n < count; n++) {
        if (n + FETCH_AHEAD < count) {
            const int32_t later = walk->special[n + FETCH_AHEAD];
            __builtin_prefetch(
                plan_near(walk->outlook.terrain->plan,
                          position_of(walk, walk->walkers.now.x[later], walk->walkers.now.y[later])));
        }
        steer_special(walk, (size_t)walk->special[n]);
    }
}

/* The ways know a door that is shut to someone as no wall, so they may come near it. From there they slide.
 */
static Vec kept_off_door(const Plan *plan, Segment door, Segment move)
{
    const Vec nearest = segment_nearest(door, move.to);
    const double least = lesser(WALL_GAP, segment_distance(door, move.from));
    if (segments_cross(door, move))
        move.to = nearest + unit(move.from - segment_nearest(door, move.from)) * least;
    else if (length(move.to - nearest) < least)
        move.to = nearest + unit(move.to - nearest) * least;
    else
        return move.to;
    return segments_cross(door, move) || plan_clearance(plan, move.to) < WALL_GAP - 1e-3 ? move.from
                                                                                         : move.to;
}

/* Returns where the move ends. */
static Vec pass_doors(const Walk *walk, Escape *escape, size_t i, Segment move)
{
    const Lasting *now = &walk->walkers.now;
    const Plan *plan = escape->plan;
    const Indices near = plan_near(plan, move.from)->doors;
    for (int n = 0; n < near.count; n++) {
        const Door *door = &plan->doors[near.items[n]];
        if (door->in_outline && !escape_lets_out(escape, now->id[i], door))
            move.to = kept_off_door(plan, door->line, move);
    }
    for (int n = 0; n < near.count; n++) {
        const Door *door = &plan->doors[near.items[n]];
        if (!escape_lets_out(escape, now->id[i], door)) {
            if (door->in_outline && segments_cross(door->line, move))
                return move.from;
        } else if (segments_cross(door->line, move) ||
                   plan_door_at_hand(plan, door, move.to, walk->outlook.terrain->arm, 2 * TERRAIN_CELL)) {
            const Vec across = door_across(door, move.from);
            walk->leavings[now->id[i]] = (Leaving){{(float)across[X], (float)across[Y]}, 0, 0};
            now->route[i] = IS_OUT;
            escape_record_departure(escape, (Departure){escape->time, now->id[i], door->exit});
            return move.to;
        }
    }
    return move.to;
}

/* Nothing can hold up for long those who are out: they vanish at a wall, and after a time. */
static void walk_on(const Walk *walk, size_t i, Segment move)
{
    enum { MOST_STEPS = 100 };
    Leaving *leaving = &walk->leavings[walk->walkers.now.id[i]];
    leaving->walked += (float)length(move.to - move.from);
    if (leaving->walked > WALK_ON || ++leaving->steps > MOST_STEPS ||
        plan_separates(walk->outlook.terrain->plan, move.from, move.to))
        walk->walkers.now.route[i] = IS_GONE;
}

static void check_move(const Walk *walk, Escape *escape, size_t i)
{
    const Walkers *w = &walk->walkers;
    const Vec from = position_of(walk, w->now.x[i], w->now.y[i]);
    Segment move = {from, from + (Vec){w->vx[i], w->vy[i]} * WALK_STEP};
    if (w->now.route[i] == IS_OUT) {
        walk_on(walk, i, move);
        return;
    }
    if (w->posts[i].clearance < walk->wall_matters)
        move.to = gait_kept_off_walls(escape->plan, move);
    if (w->posts[i].pace & NEAR_DOOR) {
        /* Rounded as it will be, lest the rounding carry someone over the line unseen. */
        int32_t x, y;
        place_at(walk, move.to, &x, &y);
        move.to = pass_doors(walk, escape, i, (Segment){from, position_of(walk, x, y)});
    }
    w->vx[i] = (float)((move.to[X] - from[X]) / WALK_STEP);
    w->vy[i] = (float)((move.to[Y] - from[Y]) / WALK_STEP);
}

INLINE int32_t rounded(float value)
{
    return (int32_t)(value + copysignf(0.5F, value));
}

INLINE void move_all(const Walkers *walkers, int32_t patience)
{
    const Walkers w = *walkers;
    NO_OVERLAP
    for (size_t i = 0; i < w.count; i++) {
        w.now.x[i] += rounded(w.vx[i] * STRIDE);
        w.now.y[i] += rounded(w.vy[i] * STRIDE);
        /* The last step does not count, lest a quiver on the spot pass for a gain. */
        const float x = w.now.moved_x[i], y = w.now.moved_y[i];
        const bool gains = x * w.way_x[i] + y * w.way_y[i] >= (float)HEADWAY_GAIN;
        w.now.moved_x[i] = (gains ? 0 : x) + w.vx[i] * (float)WALK_STEP;
        w.now.moved_y[i] = (gains ? 0 : y) + w.vy[i] * (float)WALK_STEP;
        const int32_t held = w.now.held[i];
        const bool relents = (w.queues[i] != 0) & (held > patience);
        w.now.held[i] = gains ? 0 : held + (relents ? -1 : 1);
    }
}

VECTOR_ON_EVERY_PATH(move_all, (const Walkers *walkers, int32_t patience), (walkers, patience));

void walk_step(Walk *walk, Escape *escape)
{
    walk->outlook.has_counterflow = walk->routes_differ || escape->ticks < walk->last_start;
    escape->time = (double)++escape->ticks * WALK_STEP;
    walkers_sort(&walk->walkers);
    steer(walk);
    (walk->level == VECTOR_PORTABLE ? headways_portable : headways_avx2)(&walk->outlook, &walk->walkers);
    for (size_t n = 0; n < walk->special_count; n++)
        check_move(walk, escape, (size_t)walk->special[n]);
    move_all_paths[walk->level](&walk->walkers, (int32_t)ceil(walk->outlook.gait.patience / WALK_STEP) + 1);
}

void walk_show(const Walk *walk, Crowd *crowd)
{
    const Walkers *w = &walk->walkers;
    crowd->count = 0;
    for (size_t i = 0; i < w->count; i++)
        if (w->now.route[i] >= 0)
            crowd->people[crowd->count++] = (Person){.position = position_of(walk, w->now.x[i], w->now.y[i]),
                                                     .velocity = {w->vx[i], w->vy[i]},
                                                     .heading = {w->way_x[i], w->way_y[i]},
                                                     .desired_speed = w->now.speed[i],
                                                     .calm_speed = w->now.speed[i] * w->pace[i],
                                                     .radius = walk->outlook.gait.diameter / 2,
                                                     .id = w->now.id[i],
                                                     .remaining = w->rank[i]};
}

double walk_closest(const Walk *walk)
{
    const double closest = sqrt((double)walk->outlook.closest) * PLACE_UNIT;
    return closest < 0.999 * walk->outlook.reach ? closest : NAN;
}
