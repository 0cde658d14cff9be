#include "papers/pedestrians/tool/floor.h"

#include "common/memory.h"

#include <stdlib.h>

static const double LONGEST_SIDE = 10000, LONGEST_OUTLINE = 200000; /* m */
static const double PATCH = 5; /* m: everybody in such a square is tried against its walls */
enum { MOST_DOORS = 4096, MOST_EDGES_IN_PATCH = 2000 };

/* What GEOS holds while a floor is made. */
typedef struct {
    const Sketch *sketch;
    GEOSGeometry *floor, *exits[MOST_EXITS];
    int exit_count;
    Fault *fault;
} Draft;

/* Before the obstacles are cut out, only the sides are checked. */
static bool has_good_size(const Draft *draft, double largest_area, bool checks_area)
{
    const char *path = draft->sketch->path;
    const Box box = geometry_box(draft->floor);
    const Vec size = box.high - box.low, drawn = box.high / draft->sketch->intake.scale;
    const double area = geometry_size(draft->floor);
    if (greater(size[X], size[Y]) > LONGEST_SIDE || (checks_area && area > largest_area))
        return fault_set(
            draft->fault,
            "%s: the plan spans %g by %g m and has %.0f square metres of floor; the most is %g m a side "
            "and %g square metres. If it is not drawn in metres, give --unit",
            path, size[X], size[Y], area, LONGEST_SIDE, largest_area);
    if (greater(size[X], size[Y]) >= 1)
        return true;
    if (fabs(drawn[X]) <= 360 && fabs(drawn[Y]) <= 90)
        return fault_set(
            draft->fault,
            "%s: the plan spans only %g by %g at (%g, %g), so its coordinates look like degrees. "
            "Longitude and latitude must be projected to metres first: export the layer in a system such "
            "as the local UTM zone",
            path, size[X] / draft->sketch->intake.scale, size[Y] / draft->sketch->intake.scale, drawn[X],
            drawn[Y]);
    return fault_set(draft->fault, "%s: the plan spans only %g by %g m; check its unit, and --unit", path,
                     size[X], size[Y]);
}

/* A wall that is drawn as a line gets a thickness. It ends where the line does, so that doors keep their
 * width.
 */
static GEOSGeometry *obstacle_of(const Draft *draft, const Feature *feature)
{
    double width = 0.1;
    if (GEOSGeom_getDimensions(feature->shape) == 2)
        return geometry_area(feature->shape, feature->place, draft->fault);
    if (!feature_number(feature, WIDTH, 0.01, 10, &width, draft->fault))
        return NULL;
    return geometry_checked(
        GEOSBufferWithStyle(feature->shape, width / 2, 2, GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, 2),
        feature->place, draft->fault);
}

static GEOSGeometry *union_of(const Draft *draft, Kind kind)
{
    const Sketch *sketch = draft->sketch;
    Parts parts = {0};
    bool sound = true;
    for (size_t i = 0; sound && i < sketch->count; i++) {
        const Feature *feature = &sketch->features[i];
        if (feature->kind != kind)
            continue;
        GEOSGeometry *part = kind == OBSTACLE ? obstacle_of(draft, feature)
                                              : geometry_area(feature->shape, feature->place, draft->fault);
        if (part)
            parts_add(&parts, part);
        sound = part != NULL;
    }
    GEOSGeometry *all = parts_collect(&parts, GEOS_GEOMETRYCOLLECTION);
    GEOSGeometry *joined = sound ? geometry_area(all, sketch->path, draft->fault) : NULL;
    geometry_free(all);
    return joined;
}

static bool subtract(Draft *draft, const GEOSGeometry *shape)
{
    GEOSGeometry *rest = GEOSDifference(draft->floor, shape);
    geometry_free(draft->floor);
    draft->floor = geometry_checked(rest, draft->sketch->path, draft->fault);
    return rest != NULL;
}

static bool join_floor(Draft *draft, double largest_area)
{
    const char *path = draft->sketch->path;
    draft->floor = union_of(draft, FLOOR);
    if (!draft->floor)
        return false;
    if (GEOSisEmpty(draft->floor))
        return fault_set(draft->fault,
                         "%s: the floor is empty. It is a polygon of WKT, or a feature of GeoJSON whose "
                         "property \"kind\" is \"floor\"",
                         path);
    GEOSGeometry *obstacles = has_good_size(draft, largest_area, false) ? union_of(draft, OBSTACLE) : NULL;
    const bool sound = obstacles && (GEOSisEmpty(obstacles) || subtract(draft, obstacles));
    geometry_free(obstacles);
    if (sound && GEOSisEmpty(draft->floor))
        return fault_set(draft->fault, "%s: the obstacles cover all of the floor", path);
    return sound && has_good_size(draft, largest_area, true);
}

static bool add_exit(Draft *draft, const GEOSGeometry *shape)
{
    if (draft->exit_count == MOST_EXITS)
        return fault_set(draft->fault, "there are more than %d exits; join some into a MULTILINESTRING",
                         MOST_EXITS);
    if (GEOSGeom_getDimensions(shape) == 0 || GEOSGeomTypeId(shape) == GEOS_GEOMETRYCOLLECTION)
        return fault_set(draft->fault, "exit %d is a %s; an exit must be a line or a polygon",
                         draft->exit_count, GEOSGeom_getDimensions(shape) == 0 ? "point" : "collection");
    GEOSGeometry *copy =
        GEOSGeomTypeId(shape) == GEOS_MULTIPOLYGON ? GEOSUnaryUnion(shape) : GEOSGeom_clone(shape);
    draft->exits[draft->exit_count++] = copy;
    return geometry_checked(copy, "--exit", draft->fault) != NULL;
}

static bool read_exits(Draft *draft)
{
    const Sketch *sketch = draft->sketch;
    for (size_t i = 0; i < sketch->count; i++)
        if (sketch->features[i].kind == EXIT && !add_exit(draft, sketch->features[i].shape))
            return false;
    return draft->exit_count > 0 ||
           fault_set(draft->fault,
                     "there is no exit: give --exit, or in GeoJSON a feature whose \"kind\" is \"exit\"");
}

static bool is_polygon(const GEOSGeometry *shape)
{
    return GEOSGeom_getDimensions(shape) == 2;
}

/* An exit that is a polygon is cut out of the floor, so that its edges become doors in the outline. */
static bool cut_out_exits(Draft *draft)
{
    for (int i = 0; i < draft->exit_count; i++)
        if (is_polygon(draft->exits[i])) {
            if (!subtract(draft, draft->exits[i]))
                return false;
            if (GEOSisEmpty(draft->floor))
                return fault_set(draft->fault, "exit %d covers all of the floor that is left", i);
        }
    return true;
}

static bool add_outline(const Draft *draft, Plan *plan)
{
    const char *path = draft->sketch->path;
    const Segments outline = geometry_outline(draft->floor);
    plan->outline = outline.items;
    plan->outline_count = outline.count;
    if (outline.count == 0)
        return fault_set(draft->fault, "%s: it encloses nothing", path);
    const Grid patches = grid_over(geometry_box(draft->floor), 0, PATCH);
    int *edges = NEW(int, (size_t)grid_size(&patches));
    double total = 0;
    const Segment *crowded = NULL;
    for (const Segment *edge = outline.items; edge < outline.items + outline.count; edge++) {
        total += length(edge->to - edge->from);
        if (++edges[grid_cell_at(&patches, edge->from)] > MOST_EDGES_IN_PATCH)
            crowded = edge;
    }
    free(edges);
    if (crowded)
        return fault_set(
            draft->fault,
            "%s: there are more than %d corners in the %g m square at (%.1f, %.1f); simplify the plan", path,
            MOST_EDGES_IN_PATCH, PATCH, crowded->from[X] / draft->sketch->intake.scale,
            crowded->from[Y] / draft->sketch->intake.scale);
    return total <= LONGEST_OUTLINE || fault_set(draft->fault, "%s: it has %.0f km of wall; the most is %g",
                                                 path, total / 1000, LONGEST_OUTLINE / 1000);
}

static bool add_doors_of(const Draft *draft, int exit, const GEOSGeometry *near_floor, Plan *plan)
{
    const GEOSGeometry *shape = draft->exits[exit];
    GEOSGeometry *lines = is_polygon(shape) ? GEOSBoundary(shape) : GEOSGeom_clone(shape);
    GEOSGeometry *on_floor =
        geometry_checked(lines ? GEOSIntersection(lines, near_floor) : NULL, "--exit", draft->fault);
    geometry_free(lines);
    if (!on_floor)
        return false;
    const Segments doors = geometry_segments(on_floor);
    for (size_t n = 0; n < doors.count; n++)
        plan_add_door(plan, doors.items[n], exit);
    free(doors.items);
    geometry_free(on_floor);
    if (plan->door_count > MOST_DOORS)
        return fault_set(draft->fault, "the exits have more than %d straight pieces in all", MOST_DOORS);
    if (doors.count > 0)
        return true;
    double distance = NAN;
    GEOSDistance(shape, draft->floor, &distance);
    return fault_set(draft->fault,
                     "exit %d is unreachable: it lies %.3g m off the floor, and must be on it or within %g m "
                     "of its outline",
                     exit, distance, PLAN_TOLERANCE);
}

static bool add_doors(const Draft *draft, Plan *plan)
{
    GEOSGeometry *near_floor = GEOSBuffer(draft->floor, PLAN_TOLERANCE, 2);
    bool sound = geometry_checked(near_floor, draft->sketch->path, draft->fault) != NULL;
    for (int i = 0; sound && i < draft->exit_count; i++)
        sound = add_doors_of(draft, i, near_floor, plan);
    geometry_free(near_floor);
    return sound;
}

GEOSGeometry *floor_make(const Sketch *sketch, double largest_area, Plan *plan, int *exit_count, Fault *fault)
{
    Draft draft = {.sketch = sketch, .fault = fault};
    const bool sound = join_floor(&draft, largest_area) && read_exits(&draft) && cut_out_exits(&draft) &&
                       add_outline(&draft, plan) && add_doors(&draft, plan);
    for (int i = 0; i < draft.exit_count; i++)
        geometry_free(draft.exits[i]);
    *exit_count = draft.exit_count;
    if (!sound) {
        geometry_free(draft.floor);
        return NULL;
    }
    plan_finish(plan);
    return draft.floor;
}
