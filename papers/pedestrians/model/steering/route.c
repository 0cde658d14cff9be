#include "papers/pedestrians/model/steering/route.h"

#include "common/memory.h"
#include "papers/pedestrians/model/steering/steer.h"

#include <stdlib.h>

/* People head straight for a door only from this near, in metres. From further off, those whose centre sees
 * the door would walk their shoulder into the post of a passage. A door in a flat wall has no such post. */
static const double LAST_STRETCH = 0.3;
static const double DOORSTEP = 1.5 * ROUTE_CELL;

Berth wide_berth(double diameter)
{
    /* In a gap of one diameter, some cell's centre is within half a cell's diagonal of the middle. */
    return (Berth){diameter / 2, greater(diameter / 2 - ROUTE_CELL * M_SQRT1_2, ROUTE_CELL), 0.3, 2};
}

static bool is_doorstep(const Terrain *terrain, const Door *door, Vec centre)
{
    const Vec foot = segment_nearest(door->line, centre);
    return (length(centre - foot) <= DOORSTEP &&
            plan_clearance(terrain->plan, foot) >= terrain->berth.least - 1e-6) ||
           plan_door_at_hand(terrain->plan, door, centre, terrain->arm, 0);
}

static void add_doorsteps(Route *route, const Door *door)
{
    const Terrain *terrain = route->terrain;
    const Grid *grid = &terrain->cells.grid;
    const Window window = grid_window(grid, door->line, terrain->arm);
    for (int row = window.bottom; row <= window.top; row++) {
        const Window part = grid_window_in_row(grid, door->line, terrain->arm, row);
        for (Spot spot = {part.left, row}; spot.column <= part.right; spot.column++) {
            Doorstep step = {.cell = patches_cell(&terrain->cells, spot)};
            step.post = terrain->posts[step.cell];
            const Vec centre = grid_spot_centre(grid, spot),
                      way = door_across(door, centre) * (double)WAY_UNIT;
            if (!terrain_has_room(terrain, step.post) || !is_doorstep(terrain, door, centre))
                continue;
            step.post.distance = (float)segment_distance(door->line, centre);
            step.post.way[X] = (int8_t)way[X];
            step.post.way[Y] = (int8_t)way[Y];
            APPEND(route->doorsteps, route->doorstep_count, step);
        }
    }
}

static bool leads_to(const Route *route, const Door *door)
{
    return route->exit == ANY_EXIT || route->exit == door->exit;
}

Route route_to(const Terrain *terrain, int exit)
{
    Route route = {.terrain = terrain, .exit = exit, .posts = terrain_blank_posts(terrain, NULL)};
    for (size_t i = 0; i < terrain->plan->door_count; i++)
        if (leads_to(&route, &terrain->plan->doors[i]))
            add_doorsteps(&route, &terrain->plan->doors[i]);
    Front *front = front_new(terrain);
    march(front, route.doorsteps, route.doorstep_count, NULL, route.posts);
    front_free(front);
    route.spare = route.posts;
    return route;
}

Route route_new(const Plan *plan, double diameter)
{
    Terrain *terrain = terrain_new(plan, wide_berth(diameter));
    Route route = route_to(terrain, ANY_EXIT);
    route.own_terrain = terrain;
    return route;
}

void route_free(Route *route)
{
    free(route->doorsteps);
    free(route->posts);
    terrain_free(route->own_terrain);
}

Ground route_ground(const Route *route, Vec point)
{
    const Signpost post = route->spare[patches_cell_at(&route->terrain->cells, point)];
    if (!terrain_has_room(route->terrain, post))
        return post.clearance ? BY_WALL : NO_FLOOR;
    return isfinite(post.distance) ? CONNECTED : CUT_OFF;
}

bool route_reaches(const Route *route, const Door *door)
{
    Route trial = {.terrain = route->terrain};
    add_doorsteps(&trial, door);
    free(trial.doorsteps);
    return trial.doorstep_count > 0;
}

static bool is_connected(Vec point, const void *route)
{
    return route_ground(route, point) == CONNECTED;
}

Region route_region(const Route *route, Box box)
{
    return (Region){box, is_connected, route};
}

int route_standing_cell(const Route *route, int cell)
{
    const Signpost post = route->posts[cell];
    return post.clearance == 0 || terrain_has_room(route->terrain, post)
               ? cell
               : patches_beside(&route->terrain->cells, cell, post.way[X], post.way[Y]);
}

static bool is_in_flat_wall(const Plan *plan, const Door *door, Vec aim)
{
    const Indices near = plan_near(plan, aim)->walls;
    const Vec across = door_across(door, aim);
    for (int i = 0; i < near.count; i++) {
        const Segment wall = plan->walls[near.items[i]].line;
        if (greater(fabs(dot(wall.from - aim, across)), fabs(dot(wall.to - aim, across))) >
                2 * PLAN_TOLERANCE &&
            segment_distance(wall, aim) < PLAN_REACH)
            return false;
    }
    return door->in_outline;
}

/* Turns the heading to the nearest door on the last stretch that is in sight and wide enough, if any. */
static void aim_at_door(const Route *route, Vec position, double radius, bool is_close, Vec *heading)
{
    const Plan *plan = route->terrain->plan;
    const Indices near = plan_near(plan, position)->doors;
    double least = is_close ? LAST_STRETCH + radius : route->terrain->berth.approach;
    for (int i = 0; i < near.count; i++) {
        const Door *door = &plan->doors[near.items[i]];
        const Vec aim = door_aim(door->line, position, radius);
        const double straight = length(aim - position);
        if (straight < least && leads_to(route, door) && (is_close || is_in_flat_wall(plan, door, aim)) &&
            plan_clearance(plan, aim) >= lesser(route->terrain->berth.least, radius) - 1e-6 &&
            !plan_separates(plan, position, aim)) {
            least = straight;
            /* A little beyond, so that someone in line with a finish line still crosses it. */
            *heading = unit(aim + door_across(door, position) * 0.02 - position);
        }
    }
}

Bearing route_bearing(const Route *route, Vec position, double radius)
{
    const Patches *cells = &route->terrain->cells;
    const int cell = patches_cell_at(cells, position), standing = route_standing_cell(route, cell);
    const Signpost post = (isfinite(route->posts[standing].distance) ? route->posts : route->spare)[standing];
    Bearing bearing = {{0, 0}, post.distance, signpost_pace(post), post.pace & NEAR_DOOR};
    if (isfinite(post.distance))
        bearing.heading = unit((Vec){post.way[X], post.way[Y]});
    if (standing != cell) {
        const Vec back = patches_centre(cells, standing) - position;
        bearing.heading = unit(bearing.heading * 0.9 + unit(back));
        bearing.remaining += length(back);
    }
    /* The last centimetres before a door may belong to a cell whose centre is beyond it. */
    const bool on_threshold = bearing.near_door && post.clearance == 0;
    if (on_threshold)
        bearing.remaining = 0;
    const double shortest = on_threshold ? 0 : route->spare[standing].distance;
    /* Someone who brushes a doorpost must not be led back to standing room that is further from the door. */
    const bool is_close = shortest < (standing == cell ? LAST_STRETCH : 3 * LAST_STRETCH);
    if (is_close || shortest < 2 * route->terrain->berth.approach)
        aim_at_door(route, position, radius, is_close, &bearing.heading);
    return bearing;
}

void route_steer(const Route *route, Crowd *crowd)
{
    for (size_t i = 0; i < crowd->count; i++) {
        route_fetch_ahead(route, crowd, i);
        Person *person = &crowd->people[i];
        if (person->condition == WALKING)
            person_follow(person, route_bearing(route, person->position, person->radius));
    }
}
