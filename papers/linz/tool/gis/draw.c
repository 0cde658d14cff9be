/* Draws ways, and takes barriers out of them. A way's width is mostly our estimate, so it yields to walls,
 * buildings and water. Its centre line is surveyed, so it ends only at a shut gate or at a wall across it. */
#include "papers/linz/tool/gis/features.h"

#include "common/memory.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/tool/gis/segments.h"

#include <math.h>
#include <stdlib.h>

/* Metres: how far a gate may lie off its way; the width of an open gate in a wall; and the longest gap that
 * is left behind a shut gate, so that the way does not join the street in front of it. */
static const double ON_THE_WAY = 0.1, GATE_WIDTH = 2.5, LONGEST_GAP = 12;

/* A part of a way between two cuts, or its ends. Lengths are in cells along the chain. */
typedef struct {
    const Feature *way;
    Chain chain;
    double from, to;
    bool cut_before, cut_after;
} Stretch;

typedef struct {
    const Features *features;
    double cell;
    Notes *notes;
    Raster ground;       /* ways that yield to barriers */
    Raster through;      /* ways inside a building or water, which yield only to walls */
    Raster apart;        /* ways that yield to nothing */
    Raster centre_lines; /* the cells on the centre lines of all */
    Raster openings;     /* in walls, where a way leads through */
    Raster obstacles, open_gates, shut_gates;
    Segments *barriers;
    bool *noted; /* for each feature */
    Stretch *cut_stretches;
    size_t cut_stretch_count;

    /* Of the current chain. */
    Segment segment;
    double length; /* up to that segment */
    double *cuts;
    size_t cut_count;
} Rasterizer;

static void stroke(Raster *raster, Point from, Point to, double radius)
{
    raster_stroke(raster, from.x, from.y, to.x, to.y, 2 * radius);
}

static bool holds(const Raster *raster, Point point)
{
    return raster_at(raster, cell_of(point).x, cell_of(point).y);
}

static void draw_stretch(Rasterizer *work, const Stretch *stretch, double from, double to)
{
    const Point *points = work->features->drawing.points + stretch->chain.first;
    const double radius = feature_radius(stretch->way, work->cell);
    double start = 0;
    for (size_t i = 1; i < stretch->chain.count && from <= to && start <= to; i++) {
        const double length = point_distance(points[i - 1], points[i]), end = start + length;
        if (end >= from) {
            const Point a = from > start ? point_between(points[i - 1], points[i], (from - start) / length)
                                         : points[i - 1];
            const Point b =
                to < end ? point_between(points[i - 1], points[i], (to - start) / length) : points[i];
            stroke(stretch->way->meaning.apart                         ? &work->apart
                   : holds(&work->obstacles, point_between(a, b, 0.5)) ? &work->through
                                                                       : &work->ground,
                   a, b, radius);
            cover_segment(a, b, 0, raster_box(&work->centre_lines), span_set, &work->centre_lines);
        }
        start = end;
    }
}

static void cut(Rasterizer *work, size_t barrier, Point place, double share, const char *cause)
{
    APPEND(work->cuts, work->cut_count,
           work->length + share * point_distance(work->segment.from, work->segment.to));
    const Feature *feature = &work->features->items[barrier];
    if (!work->noted[barrier] && box_holds(raster_box(&work->ground), cell_of(place).x, cell_of(place).y))
        notes_add(work->notes,
                  (Note){notes_cause(work->notes, NOTE_OTHER, "%s", cause), feature->origin, place, 1});
    work->noted[barrier] = feature->shape.dimension == 0;
}

static void meet_barrier(const Segment *found, void *context)
{
    Rasterizer *work = context;
    const Feature *way = &work->features->items[work->segment.owner],
                  *barrier = &work->features->items[found->owner];
    const Meeting meeting = segments_meeting(work->segment, *found);
    const Point place = point_between(work->segment.from, work->segment.to, meeting.share);
    if (barrier->meaning.use == USE_SHUT_GATE) {
        if (meeting.distance * work->cell <= ON_THE_WAY)
            cut(work, found->owner, place, meeting.share, "gates and other barriers that shut a way");
    } else if (meeting.distance < 1e-6 && !way->meaning.apart && !holds(&work->shut_gates, place)) {
        if (meeting.joined || barrier->meaning.crosses || way->meaning.crosses ||
            holds(&work->open_gates, place))
            stroke(&work->openings, place, place, feature_radius(way, work->cell) + 1);
        else
            cut(work, found->owner, place, meeting.share,
                "walls and fences that shut a way, as they cross it with no gate");
    }
}

static int rising(const void *first, const void *second)
{
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

/* Next to a cut, enough is left undrawn that gap_at does not meet the stretch itself. */
static void draw_chain(Rasterizer *work, size_t owner, Chain chain)
{
    const Feature *way = &work->features->items[owner];
    const Point *points = work->features->drawing.points + chain.first;
    work->length = 0;
    work->cut_count = 0;
    for (size_t i = 1; i < chain.count; i++) {
        work->segment = (Segment){points[i - 1], points[i], owner};
        segments_near(work->barriers, work->segment, ON_THE_WAY / work->cell, meet_barrier, work);
        work->length += point_distance(points[i - 1], points[i]);
    }
    if (work->cut_count > 0)
        qsort(work->cuts, work->cut_count, sizeof *work->cuts, rising);
    const double spared = LONGEST_GAP / work->cell + 3 * feature_radius(way, work->cell) + 3;
    for (size_t i = 0; i <= work->cut_count; i++) {
        const bool before = i > 0, after = i < work->cut_count;
        const Stretch stretch = {
            way, chain, before ? work->cuts[i - 1] : 0, after ? work->cuts[i] : work->length, before, after};
        draw_stretch(work, &stretch, stretch.from + before * spared, stretch.to - after * spared);
        if (before || after)
            APPEND(work->cut_stretches, work->cut_stretch_count, stretch);
    }
}

static Point point_along(const Rasterizer *work, Chain chain, double along)
{
    const Point *points = work->features->drawing.points + chain.first;
    for (size_t i = 1; i < chain.count; i++) {
        const double length = point_distance(points[i - 1], points[i]);
        if (along < length)
            return point_between(points[i - 1], points[i], along / length);
        along -= length;
    }
    return points[chain.count - 1];
}

static bool is_within(const Raster *raster, Point point, double reach)
{
    const Box box =
        box_overlap(extent_cells((Extent){point.x, point.y, point.x, point.y}, reach), raster_box(raster));
    for (int y = box.top; y < box.top + box.height; y++)
        for (int x = box.left; x < box.left + box.width; x++)
            if (raster_at(raster, x, y) && point_distance(point, (Point){x + 0.5, y + 0.5}) <= reach)
                return true;
    return false;
}

/* How far from a cut a stretch starts, in the direction `sign`: where it is clear of what has been drawn, or
 * else where it meets another way. */
static double gap_at(const Rasterizer *work, const Stretch *stretch, double cut_at, int sign)
{
    const double radius = feature_radius(stretch->way, work->cell), least = radius + 0.75,
                 reach = radius + 1.42;
    for (int step = 0; step <= 2 * LONGEST_GAP / work->cell; step++) {
        const double gap = least + step / 2.0;
        if (gap > stretch->to - stretch->from)
            return gap;
        const Point point = point_along(work, stretch->chain, cut_at + sign * gap);
        if (is_within(&work->centre_lines, point, 0.75) ||
            !(is_within(&work->ground, point, reach) || is_within(&work->through, point, reach) ||
              is_within(&work->apart, point, reach)))
            return gap;
    }
    return least;
}

static void draw_ways(Rasterizer *work)
{
    const Features *features = work->features;
    const Box map = raster_box(&work->ground);
    for (size_t i = 0; i < features->count; i++) {
        const Feature *way = &features->items[i];
        if (way->meaning.use == USE_WAY && feature_is_area(way)) {
            /* With the outline, so that a way which ends on it joins the square. */
            Raster *raster = way->meaning.apart ? &work->apart : &work->ground;
            cover_inside(&features->drawing, way->shape, map, span_set, raster);
            cover_outline(&features->drawing, way->shape, map, span_set, raster);
        } else if (way->meaning.use == USE_WAY) {
            for (size_t k = 0; k < way->shape.count; k++)
                draw_chain(work, i, features->drawing.chains[way->shape.first + k]);
        }
    }
    for (size_t i = 0; i < work->cut_stretch_count; i++) {
        const Stretch *stretch = &work->cut_stretches[i];
        draw_stretch(work, stretch,
                     stretch->from + (stretch->cut_before ? gap_at(work, stretch, stretch->from, 1) : 0),
                     stretch->to - (stretch->cut_after ? gap_at(work, stretch, stretch->to, -1) : 0));
    }
}

/* Returns whether there are any. */
static bool lay_out_barriers(Rasterizer *work)
{
    const Features *features = work->features;
    bool any = false;
    for (size_t i = 0; i < features->count; i++) {
        const Feature *feature = &features->items[i];
        const Use use = feature->meaning.use;
        const Point point = shape_middle(&features->drawing, feature->shape);
        if (use == USE_OPEN_GATE)
            stroke(&work->open_gates, point, point, GATE_WIDTH / 2 / work->cell);
        if (use == USE_SHUT_GATE)
            stroke(&work->shut_gates, point, point, 0);
        if (use == USE_SHUT_GATE || use == USE_WALL)
            segments_add(work->barriers, &features->drawing, feature->shape, 0, i);
        if ((use == USE_OBSTACLE || use == USE_WALL) && feature_is_area(feature))
            cover_inside(&features->drawing, feature->shape, raster_box(&work->obstacles), span_set,
                         &work->obstacles);
        any |= use == USE_OBSTACLE || use == USE_WALL;
    }
    return any;
}

/* A wall's cell that is also on the centre line of a way stays walkable, and the wall goes round it instead.
 */
static void build_wall(int y, int from, int to, void *context)
{
    Rasterizer *work = context;
    for (int x = from; x < to; x++) {
        if (raster_at(&work->openings, x, y) || raster_at(&work->open_gates, x, y))
            continue;
        const int reach = raster_at(&work->centre_lines, x, y) && !raster_at(&work->apart, x, y);
        for (int row = y - reach; row <= y + reach; row++)
            raster_fill(&work->ground, row, x - reach, x + reach + 1, false);
        if (reach && !work->noted[work->segment.owner]) {
            const int cause = notes_cause(
                work->notes, NOTE_OTHER,
                "walls in the same cell as the centre line of a way, which may leak (see --cell)");
            notes_add(
                work->notes,
                (Note){cause, work->features->items[work->segment.owner].origin, {x + 0.5, y + 0.5}, 1});
            work->noted[work->segment.owner] = true;
        }
    }
}

static void build_wall_along(Point from, Point to, void *context)
{
    Rasterizer *work = context;
    const double radius = work->features->items[work->segment.owner].meaning.metres / work->cell / 2;
    cover_segment(from, to, fmax(radius - 0.5, 0), raster_box(&work->ground), build_wall, work);
}

static void combine(Raster *raster, const Raster *other, bool add)
{
    for (size_t word = 0; word < raster->row_words * (size_t)raster->height; word++)
        raster->bits[word] =
            add ? raster->bits[word] | other->bits[word] : raster->bits[word] & ~other->bits[word];
}

/* What a barrier cuts off a way's width or a square's rim is no place of its own. A true part holds the
 * middle of a way, or a cell with a square all round it. */
static void remove_slivers(Rasterizer *work)
{
    const Features *features = work->features;
    Raster *map = &work->ground, squares = raster_new(map->width, map->height);
    for (size_t i = 0; i < features->count; i++)
        if (features->items[i].meaning.use == USE_WAY && feature_is_area(&features->items[i]))
            cover_inside(&features->drawing, features->items[i].shape, raster_box(map), span_set, &squares);
    Cell *seeds = NULL;
    size_t count = 0;
    for (int y = 0; y < map->height; y++) {
        for (int x = 0; (x = raster_next(&work->centre_lines, x, y, true)) < map->width;
             x = raster_next(&work->centre_lines, x, y, false))
            APPEND(seeds, count, (Cell){x, y});
        bool seeded = false;
        for (int x = 0; (x = raster_next(&squares, x, y, true)) < map->width; x++) {
            seeded &= raster_at(map, x - 1, y) && raster_at(&squares, x - 1, y);
            if (!seeded && (seeded = raster_count(map, box_grown((Box){x, y, 1, 1}, 1)) == 9))
                APPEND(seeds, count, (Cell){x, y});
        }
    }
    Raster kept = network_from(map, seeds, count);
    notes_tally(work->notes,
                notes_cause(work->notes, NOTE_OTHER,
                            "square metres left out as slivers of a way that lie behind a barrier"),
                (double)(raster_count(map, raster_box(map)) - raster_count(&kept, raster_box(map))) *
                    work->cell * work->cell);
    raster_free(map);
    *map = kept;
    raster_free(&squares);
    free(seeds);
}

Raster features_draw(const Features *features, Box map, double cell, Notes *notes)
{
    Rasterizer work = {features, cell, notes, .barriers = segments_new(map),
                       .noted = NEW(bool, features->count)};
    Raster *const aids[] = {&work.through,  &work.apart,      &work.centre_lines, &work.obstacles,
                            &work.openings, &work.open_gates, &work.shut_gates};
    for (size_t i = 0; i < COUNT_OF(aids); i++)
        *aids[i] = raster_new(map.width, map.height);
    work.ground = raster_new(map.width, map.height);

    const bool barred = lay_out_barriers(&work);
    draw_ways(&work);
    combine(&work.ground, &work.obstacles, false);
    combine(&work.ground, &work.through, true);
    for (size_t i = 0; i < features->count; i++) {
        work.segment.owner = i;
        if (features->items[i].meaning.use == USE_WALL)
            shape_segments(&features->drawing, features->items[i].shape, build_wall_along, &work);
    }
    combine(&work.ground, &work.centre_lines, true);
    combine(&work.ground, &work.apart, true);
    if (barred)
        remove_slivers(&work);

    for (size_t i = 0; i < COUNT_OF(aids); i++)
        raster_free(aids[i]);
    segments_free(work.barriers);
    free(work.noted);
    free(work.cut_stretches);
    free(work.cuts);
    return work.ground;
}
