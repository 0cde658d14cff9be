#include "papers/linz/tool/gis/segments.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>

enum { BUCKET = 32 }; /* cells a side */

typedef struct {
    Segment segment;
    size_t last_search;
} Entry;

typedef struct {
    size_t entry, next;
} Link;

struct Segments {
    Box buckets;
    size_t *first; /* a link for each bucket; link 0 ends a list */
    Entry *entries;
    Link *links;
    size_t entry_count, link_count, searches;

    /* Of the current call. */
    double reach;
    size_t owner;
    SegmentsVisit *visit;
    void *context;
};

Segments *segments_new(Box map)
{
    Segments *segments = NEW(Segments, 1);
    segments->buckets = (Box){0, 0, map.width / BUCKET + 1, map.height / BUCKET + 1};
    segments->first = NEW(size_t, (size_t)segments->buckets.width * (size_t)segments->buckets.height);
    APPEND(segments->links, segments->link_count, (Link){0});
    return segments;
}

void segments_free(Segments *segments)
{
    free(segments->first);
    free(segments->entries);
    free(segments->links);
    free(segments);
}

static void cover_buckets(Segments *segments, Point from, Point to, double reach, SpanVisit *visit)
{
    cover_segment((Point){from.x / BUCKET, from.y / BUCKET}, (Point){to.x / BUCKET, to.y / BUCKET},
                  reach / BUCKET, segments->buckets, visit, segments);
}

static void link_last_entry(int y, int from, int to, void *context)
{
    Segments *segments = context;
    for (int x = from; x < to; x++) {
        size_t *first = &segments->first[(size_t)y * (size_t)segments->buckets.width + (size_t)x];
        APPEND(segments->links, segments->link_count, (Link){segments->entry_count - 1, *first});
        *first = segments->link_count - 1;
    }
}

static void add_segment(Point from, Point to, void *context)
{
    Segments *segments = context;
    APPEND(segments->entries, segments->entry_count, (Entry){{from, to, segments->owner}});
    cover_buckets(segments, from, to, segments->reach, link_last_entry);
}

void segments_add(Segments *segments, const Drawing *drawing, Shape shape, double reach, size_t owner)
{
    segments->reach = reach;
    segments->owner = owner;
    if (shape.dimension == 0)
        add_segment(shape_middle(drawing, shape), shape_middle(drawing, shape), segments);
    else
        shape_segments(drawing, shape, add_segment, segments);
}

static void visit_buckets(int y, int from, int to, void *context)
{
    Segments *segments = context;
    const size_t *row = segments->first + (size_t)y * (size_t)segments->buckets.width;
    for (int x = from; x < to; x++)
        for (size_t link = row[x]; link; link = segments->links[link].next) {
            Entry *entry = &segments->entries[segments->links[link].entry];
            if (entry->last_search != segments->searches)
                segments->visit(&entry->segment, segments->context);
            entry->last_search = segments->searches;
        }
}

void segments_near(Segments *segments, Segment segment, double reach, SegmentsVisit *visit, void *context)
{
    segments->searches++;
    segments->visit = visit;
    segments->context = context;
    if (segments->entry_count > 0)
        cover_buckets(segments, segment.from, segment.to, reach, visit_buckets);
}

static Meeting meeting_with_point(Segment segment, Point point)
{
    const double dx = segment.to.x - segment.from.x, dy = segment.to.y - segment.from.y;
    const double px = point.x - segment.from.x, py = point.y - segment.from.y, square = dx * dx + dy * dy;
    const double along = square > 0 ? (px * dx + py * dy) / square : 0;
    const double share = along < 0 ? 0 : along > 1 ? 1 : along;
    const double off_x = px - share * dx, off_y = py - share * dy;
    return (Meeting){sqrt(off_x * off_x + off_y * off_y), share};
}

/* Positive on one side of the segment's line, and negative on the other. */
static double side_of(Segment segment, Point point)
{
    return (segment.to.x - segment.from.x) * (point.y - segment.from.y) -
           (segment.to.y - segment.from.y) * (point.x - segment.from.x);
}

static bool is_end_of(Segment segment, Point point)
{
    return point_equals(point, segment.from) || point_equals(point, segment.to);
}

Meeting segments_meeting(Segment first, Segment second)
{
    if (is_end_of(second, first.from) || is_end_of(second, first.to))
        return (Meeting){0, is_end_of(second, first.from) ? 0 : 1, true};
    const double start = side_of(second, first.from), end = side_of(second, first.to);
    if (start * end < 0 && side_of(first, second.from) * side_of(first, second.to) < 0)
        return (Meeting){0, start / (start - end)};
    const Meeting ends[] = {meeting_with_point(first, second.from),
                            meeting_with_point(first, second.to),
                            {meeting_with_point(second, first.from).distance, 0},
                            {meeting_with_point(second, first.to).distance, 1}};
    Meeting closest = ends[0];
    for (size_t i = 1; i < COUNT_OF(ends); i++)
        closest = ends[i].distance < closest.distance ? ends[i] : closest;
    return closest;
}
