/* The raster is flat, so a bridge or tunnel joins whatever it passes. */
#include "papers/linz/tool/gis/features.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/segments.h"

#include <stdlib.h>

static const double ONE_PLACE = 20; /* metres, within which ways that merely touch are counted once */

typedef struct {
    size_t raised, other; /* the features: one is off the ground */
    bool crossing;
    Point place;
} Contact;

typedef struct {
    const Features *features;
    Box map;
    double cell;
    Segments *raised;
    Segment current;
    Contact *contacts;
    size_t count;
} Search;

/* Where a bridge or tunnel ends it comes to the ground, and rightly touches the streets there. */
static bool is_near_an_end(const Search *search, const Feature *feature, Point place, double reach)
{
    const Chain all = shape_points(&search->features->drawing, feature->shape);
    const Point *first = search->features->drawing.points + all.first;
    return feature->meaning.level != 0 &&
           (feature_is_area(feature) || point_distance(*first, place) < reach ||
            point_distance(first[all.count - 1], place) < reach);
}

static void compare(const Segment *found, void *context)
{
    Search *search = context;
    const Segment current = search->current;
    const Feature *raised = &search->features->items[found->owner],
                  *other = &search->features->items[current.owner];
    if (raised->meaning.level == other->meaning.level ||
        (other->meaning.level != 0 && current.owner < found->owner))
        return;
    const Meeting meeting = segments_meeting(*found, current);
    const double reach = feature_radius(raised, search->cell) + feature_radius(other, search->cell) + 0.5;
    const Point place = point_between(found->from, found->to, meeting.share);
    if (meeting.joined || meeting.distance > reach ||
        !box_holds(search->map, cell_of(place).x, cell_of(place).y))
        return;
    if (meeting.distance == 0 || (!is_near_an_end(search, raised, place, 2 * reach) &&
                                  !is_near_an_end(search, other, place, 2 * reach)))
        APPEND(search->contacts, search->count,
               (Contact){found->owner, current.owner, meeting.distance == 0, place});
}

static void search_near(Point from, Point to, void *context)
{
    Search *search = context;
    search->current = (Segment){from, to, search->current.owner};
    segments_near(search->raised, search->current,
                  feature_radius(&search->features->items[search->current.owner], search->cell) + 0.5,
                  compare, search);
}

static int crossings_first(const void *first, const void *second)
{
    const Contact *a = first, *b = second;
    const double keys[][2] = {{(double)a->raised, (double)b->raised},
                              {b->crossing, a->crossing},
                              {(double)a->other, (double)b->other},
                              {a->place.x, b->place.x},
                              {a->place.y, b->place.y}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static bool is_same_junction(const Search *search, const Contact *earlier, const Contact *contact)
{
    const Feature *items = search->features->items;
    const bool long_contact = !contact->crossing || feature_is_area(&items[contact->other]) ||
                              feature_is_area(&items[contact->raised]);
    return (earlier->other == contact->other && long_contact) ||
           point_distance(earlier->place, contact->place) * search->cell <
               (contact->crossing ? 0.1 : ONE_PLACE);
}

void features_note_levels(const Features *features, Box map, double cell, Notes *notes)
{
    Search search = {features, map, cell, segments_new(map)};
    const Feature *items = features->items;
    for (size_t i = 0; i < features->count; i++)
        if (items[i].meaning.use == USE_WAY && items[i].meaning.level != 0)
            segments_add(search.raised, &features->drawing, items[i].shape, feature_radius(&items[i], cell),
                         i);
    for (size_t i = 0; i < features->count; i++) {
        search.current.owner = i;
        if (items[i].meaning.use == USE_WAY)
            shape_segments(&features->drawing, items[i].shape, search_near, &search);
    }
    if (search.count > 0)
        qsort(search.contacts, search.count, sizeof *search.contacts, crossings_first);
    for (size_t i = 0, kept = 0; i < search.count; i++) {
        const Contact contact = search.contacts[i];
        bool repeated = false;
        for (size_t k = kept; !repeated && k > 0 && search.contacts[k - 1].raised == contact.raised; k--)
            repeated = is_same_junction(&search, &search.contacts[k - 1], &contact);
        if (repeated)
            continue;
        search.contacts[kept++] = contact;
        const int cause = notes_cause(notes, NOTE_FALSE_JUNCTION,
                                      "false junctions, where a bridge or tunnel %s a way on another level",
                                      contact.crossing ? "crosses" : "runs close beside");
        notes_add(notes, (Note){cause, items[contact.raised].origin, contact.place, 1});
    }
    free(search.contacts);
    segments_free(search.raised);
}
