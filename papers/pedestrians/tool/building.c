#include "papers/pedestrians/tool/building.h"

#include "common/memory.h"
#include "papers/pedestrians/model/scenario/placing.h"

#include <stdlib.h>

static const double LARGEST_NOOK = 1; /* m^2 that may be unfit to start on without a message */
static const double LOOSE_DOOR = 0.3; /* m from a wall, within which a line was probably meant as a door */
static const double MOST_MAPS = 4;    /* times the largest area, for the route maps of all assigned exits */

static bool read_zones(Building *building, const GEOSGeometry *floor, Fault *fault)
{
    const Sketch *sketch = &building->sketch;
    for (const Feature *feature = sketch->features; feature < sketch->features + sketch->count; feature++) {
        if (feature->kind != ZONE)
            continue;
        APPEND(building->zones, building->scenario.zone_count, (Zone){0});
        Zone *zone = &building->zones[building->scenario.zone_count - 1];
        double size = 0;
        if (!feature->values[FACTOR])
            return fault_set(fault,
                             "%s: a zone needs a factor, the share of their speed that people make there, "
                             "such as 0.5 for a stair",
                             feature->place);
        if (!feature_number(feature, FACTOR, LEAST_PACE, 1, &zone->factor, fault) ||
            !feature_area(feature, floor, &zone->area, &size, fault))
            return false;
    }
    return true;
}

static bool maps_fit(const Groups *groups, double area, double largest_area, Fault *fault)
{
    bool wanted[MOST_EXITS + 1] = {false};
    int maps = 0;
    for (size_t i = 0; i < groups->count; i++) {
        maps += !wanted[groups->items[i].exit - ANY_EXIT];
        wanted[groups->items[i].exit - ANY_EXIT] = true;
    }
    return maps * area <= MOST_MAPS * largest_area ||
           fault_set(fault,
                     "the groups have %d different exits, each of which needs a map of the whole floor; on "
                     "this floor the most is %d",
                     maps, (int)(MOST_MAPS * largest_area / area));
}

Building *building_read(const BuildingSource *source, Fault *fault)
{
    Building *building = NEW(Building, 1);
    GEOSGeometry *floor = sketch_read(&source->sketch, &building->sketch, fault)
                              ? floor_make(&building->sketch, source->largest_area, &building->plan,
                                           &building->exit_count, fault)
                              : NULL;
    const bool sound = floor &&
                       groups_read(&building->sketch, floor, source->defaults, &building->groups, fault) &&
                       read_zones(building, floor, fault) &&
                       maps_fit(&building->groups, geometry_size(floor), source->largest_area, fault);
    geometry_free(floor);
    if (!sound) {
        sketch_explain(&building->sketch, fault);
        building_free(building);
        return NULL;
    }
    building->scenario =
        (Scenario){&building->plan,      source->behaviour,      building->groups.items,
                   building->zones,      building->groups.count, building->scenario.zone_count,
                   source->wants_density};
    scenario_prepare(&building->scenario);
    return building;
}

void building_free(Building *building)
{
    scenario_free(&building->scenario);
    for (size_t i = 0; i < building->scenario.zone_count; i++)
        free((Segment *)building->zones[i].area.edges);
    free(building->zones);
    groups_free(&building->groups);
    plan_free(&building->plan);
    sketch_free(&building->sketch);
    free(building);
}

static const char *slimmer(const Building *building)
{
    return building->scenario.behaviour.model == FORCE_MODEL ? "a smaller --diameter or --model speed"
                                                             : "a smaller --diameter";
}

static bool has_open_exits(const Building *building, Fault *fault)
{
    const Plan *plan = &building->plan;
    bool open[MOST_EXITS] = {false};
    for (const Door *door = plan->doors; door < plan->doors + plan->door_count; door++)
        open[door->exit] |= route_reaches(building->scenario.routes, door);
    for (int i = 0; i < building->exit_count; i++)
        if (!open[i])
            return fault_set(
                fault,
                "exit %d is unreachable: it, or the floor before it, is too narrow for a body of %g m. "
                "Widen it, or give %s",
                i, behaviour_diameter(&building->scenario.behaviour), slimmer(building));
    return true;
}

bool building_check(const Building *building, Fault *fault)
{
    const Scenario *scenario = &building->scenario;
    if (!has_open_exits(building, fault))
        return false;
    for (size_t i = 0; i < scenario->group_count; i++) {
        const Start *start = &scenario->starts[i];
        const Feature *feature = building->groups.features[i];
        const Vec at = start->cut_off_at / building->sketch.intake.scale;
        if (start->cut_off > (start->room.cells ? LARGEST_NOOK : 0))
            return fault_set(
                fault,
                "%s: %s is unreachable from %.1f square metres of floor, such as at (%.1f, %.1f): no way "
                "from there is wide enough for a body of %g m. Mend the plan, give %s, or %s. "
                "--drawing shows the place",
                feature->shape ? feature->place : building->sketch.path,
                scenario->groups[i].exit == ANY_EXIT ? "every exit" : "the group's own exit", start->cut_off,
                at[X], at[Y], behaviour_diameter(&scenario->behaviour), slimmer(building),
                feature->shape ? "draw the start area smaller" : "keep people out with --start");
    }
    return true;
}

/* How far a finish line lies from a wall that runs beside it and on past both its ends, or else infinity. */
static double gap_to_wall(const Plan *plan, const Door *door)
{
    const Indices near = plan_near(plan, (door->line.from + door->line.to) / 2)->walls;
    double least = INFINITY;
    for (int i = 0; i < near.count && !door->in_outline; i++) {
        const Wall *wall = &plan->walls[near.items[i]];
        const double gap = greater(segment_distance(wall->line, door->line.from),
                                   segment_distance(wall->line, door->line.to));
        if (wall->length > length(door->line.to - door->line.from) + 2 * gap &&
            fabs(cross(wall->along, unit(door->line.to - door->line.from))) < 0.1)
            least = lesser(least, gap);
    }
    return least;
}

/* A door that was drawn without snapping to its wall would silently let too many through. Short pieces are
 * the ends of exits that reach past the floor. */
static void warn_of_loose_doors(const Plan *plan)
{
    int last = ANY_EXIT;
    for (const Door *door = plan->doors; door < plan->doors + plan->door_count; door++) {
        const double gap = gap_to_wall(plan, door);
        if (gap > LOOSE_DOOR || length(door->line.to - door->line.from) < LOOSE_DOOR || door->exit == last)
            continue;
        notify("exit %d lies %.2g m from the wall, so it is a finish line without doorposts and lets more "
               "people through than a door would. To make it a door, move it to within %g m of the wall",
               door->exit, gap, PLAN_TOLERANCE);
        last = door->exit;
    }
}

void building_warn(const Building *building)
{
    const Scenario *scenario = &building->scenario;
    sketch_warn(&building->sketch);
    warn_of_loose_doors(&building->plan);
    for (size_t i = 0; i < scenario->group_count; i++) {
        const Start *start = &scenario->starts[i];
        const Vec at = start->too_narrow_at / building->sketch.intake.scale;
        if (start->too_narrow > LARGEST_NOOK)
            notify("%s: nobody starts on %.0f square metres that are too narrow for a body of %g m, such as "
                   "at (%.1f, "
                   "%.1f). To fill them, give %s",
                   building->groups.features[i]->place, start->too_narrow,
                   behaviour_diameter(&scenario->behaviour), at[X], at[Y], slimmer(building));
    }
}

Crowd building_crowd(const Building *building, Random *random)
{
    Shortfall shortfall = {0};
    const Crowd crowd = scenario_crowd(&building->scenario, random, &shortfall);
    if (crowd.count == 0)
        fail_input("%s: %zu people do not fit: there is room for about %zu bodies of up to %g m. Give fewer "
                   "people, or %s",
                   building->groups.features[shortfall.group]->place,
                   building->groups.items[shortfall.group].people, shortfall.room,
                   behaviour_diameter(&building->scenario.behaviour), slimmer(building));
    return crowd;
}
