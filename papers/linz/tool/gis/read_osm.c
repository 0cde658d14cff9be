/* Puts the objects of an OpenStreetMap file together. All are read first, so their order does not matter. */
#include "papers/linz/tool/gis/features.h"

#include "common/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* What all records start with. Of those with one id, the one of the highest rank counts. */
typedef struct {
    int64_t id;
    int32_t version;
    uint8_t rank; /* within a version, since Overpass repeats objects without their tags */
    uint8_t use;  /* of a node, like the cause */
    int16_t cause;
} Key;

enum { ONLY_A_PLACE, BARE, TAGGED, DELETED };

typedef struct {
    Key key;
    OsmPlace place;
} Node;

/* A way or a relation. */
typedef struct {
    Key key;
    size_t first, count; /* among the ids or the members */
    Meaning meaning;
} Compound;

typedef struct {
    Node *nodes;
    Compound *ways, *relations;
    int64_t *node_ids;
    OsmMember *members;
    size_t node_count, way_count, relation_count, node_id_count, member_count;
    int64_t last_invented; /* for nodes that have only a place */
    Ways *choice;
    Notes *notes;
    Features features;
} Store;

static void keep_nodes_of_way(Store *store, const OsmObject *way)
{
    for (size_t i = 0; i < way->member_count; i++) {
        OsmMember node = way->members[i];
        if (node.place.latitude != OSM_NOWHERE) {
            node.id = node.id ? node.id : ++store->last_invented;
            APPEND(store->nodes, store->node_count, (Node){{node.id, 0, ONLY_A_PLACE}, node.place});
        }
        APPEND(store->node_ids, store->node_id_count, node.id);
    }
}

static void keep_object(const OsmObject *object, void *context)
{
    Store *store = context;
    const Tags tags = {object->tags, object->tag_count};
    Key key = {object->id, object->version, object->deleted ? DELETED : tags.count ? TAGGED : BARE};
    const bool matters =
        tags.count > 0 && (object->kind != OSM_RELATION || tag_is(tags, "type", "multipolygon"));
    const Meaning meaning =
        matters ? ways_meaning(store->choice, tags, object->kind == OSM_NODE ? 0 : 1, NULL, store->notes)
                : (Meaning){USE_NONE};
    /* An editor numbers what was never uploaded from -1 downwards. */
    store->features.from_openstreetmap |= object->id > 0;
    if (object->kind == OSM_NODE) {
        key.use = (uint8_t)meaning.use;
        key.cause = (int16_t)meaning.cause;
        if (object->deleted || object->place.latitude != OSM_NOWHERE)
            APPEND(store->nodes, store->node_count, (Node){key, object->place});
    } else if (object->kind == OSM_WAY) {
        APPEND(store->ways, store->way_count,
               (Compound){key, store->node_id_count, object->member_count, meaning});
        keep_nodes_of_way(store, object);
    } else {
        const size_t count = meaning.use == USE_NONE ? 0 : object->member_count;
        APPEND(store->relations, store->relation_count, (Compound){key, store->member_count, count, meaning});
        for (size_t i = 0; i < count; i++)
            APPEND(store->members, store->member_count, object->members[i]);
    }
}

static int by_id(const void *first, const void *second)
{
    const Key *a = first, *b = second;
    return (a->id > b->id) - (a->id < b->id);
}

/* Sorts records by id, and leaves one of each. Returns their number. */
static size_t settle(void *records, size_t count, size_t size)
{
    char *bytes = records;
    size_t sorted = 1, kept = 0;
    while (sorted < count && by_id(bytes + (sorted - 1) * size, bytes + sorted * size) <= 0)
        sorted++;
    if (sorted < count)
        qsort(records, count, size, by_id);
    for (size_t i = 0; i < count; i++) {
        const Key *key = (const Key *)(bytes + i * size),
                  *last = kept ? (const Key *)(bytes + (kept - 1) * size) : NULL;
        const bool repeated = last && last->id == key->id;
        const bool dated = repeated && key->version && last->version && key->version != last->version;
        if (!repeated || (dated ? key->version > last->version : key->rank > last->rank))
            memmove(bytes + (repeated ? kept - 1 : kept++) * size, key, size);
    }
    return kept;
}

/* NULL if it is missing or deleted. */
static const void *find(const void *records, size_t count, size_t size, int64_t id)
{
    const Key *key = count ? bsearch(&(Key){id}, records, count, size, by_id) : NULL;
    return key && key->rank != DELETED ? key : NULL;
}

static Point point_of(const Node *node)
{
    return (Point){(double)node->place.longitude / OSM_UNITS_A_DEGREE,
                   (double)node->place.latitude / OSM_UNITS_A_DEGREE};
}

static const Node *node_of(const Store *store, const Compound *way, size_t i)
{
    return find(store->nodes, store->node_count, sizeof(Node), store->node_ids[way->first + i]);
}

static void add_feature(Store *store, Shape shape, Meaning meaning, Origin origin)
{
    APPEND(store->features.items, store->features.count, (Feature){shape, meaning, origin});
}

/* `place` may be NULL. */
static void add_fault(Store *store, const Point *place, Origin origin, int cause)
{
    if (place)
        add_feature(store, shape_of_point(&store->features.drawing, *place), (Meaning){USE_LEFT_OUT, cause},
                    origin);
    else
        notes_tally(store->notes, cause, 1);
}

/* Adds the way's nodes from `*next` on as a chain, up to the first that is missing. */
static void add_chain(Store *store, const Compound *way, size_t *next, Shape *shape, bool inner)
{
    shape_start_chain(&store->features.drawing, shape, inner);
    for (const Node *node = NULL; *next < way->count && (node = node_of(store, way, *next)); ++*next)
        shape_add_point(&store->features.drawing, point_of(node));
}

/* A line ends at a missing node, since a straight line across the gap would be a street that is not there. */
static void add_line(Store *store, const Compound *way, Origin origin)
{
    Drawing *drawing = &store->features.drawing;
    bool whole = true, placed = false;
    Point end = {0};
    for (size_t next = 0; next < way->count; next++) {
        Shape shape = shape_start(drawing, 1);
        add_chain(store, way, &next, &shape, false);
        const size_t count = drawing->chains[shape.first].count;
        whole &= count == way->count;
        if (count > 0 && (next < way->count || !placed))
            end = drawing->points[drawing->point_count - (next < way->count ? 1 : count)];
        placed |= count > 0;
        if (count > 1 || (count == 1 && way->meaning.use == USE_LEFT_OUT))
            add_feature(store, shape, way->meaning, origin);
        if (count > 0 && way->meaning.use == USE_LEFT_OUT)
            return;
    }
    if (way->meaning.use == USE_LEFT_OUT)
        notes_tally(store->notes, way->meaning.cause, 1);
    else if (!whole || way->count < 2)
        add_fault(store, placed ? &end : NULL, origin,
                  notes_cause(store->notes, NOTE_LEFT_OUT,
                              "left out wholly or in part, as the file lacks its nodes"));
}

/* Whether the chains join into rings: their ends come in pairs. */
static bool is_closed(const Drawing *drawing, Shape shape)
{
    Point *ends = NEW(Point, 2 * shape.count);
    for (size_t i = 0; i < shape.count; i++) {
        const Chain chain = drawing->chains[shape.first + i];
        ends[2 * i] = drawing->points[chain.first];
        ends[2 * i + 1] = drawing->points[chain.first + chain.count - 1];
    }
    qsort(ends, 2 * shape.count, sizeof *ends, point_compare);
    bool closed = true;
    for (size_t i = 0; i < shape.count; i++)
        closed &= point_equals(ends[2 * i], ends[2 * i + 1]);
    free(ends);
    return closed;
}

static bool is_ring(const Store *store, const Compound *way)
{
    if (way->count < 4)
        return false;
    const Node *first = node_of(store, way, 0), *last = node_of(store, way, way->count - 1);
    return store->node_ids[way->first] == store->node_ids[way->first + way->count - 1] ||
           (first && last && point_equals(point_of(first), point_of(last)));
}

/* Adds a part of an area's outline, straight across missing nodes. Returns whether none is missing. */
static bool add_outline(Store *store, const Compound *way, Shape *shape, bool inner)
{
    Drawing *drawing = &store->features.drawing;
    const size_t start = drawing->point_count;
    for (size_t i = 0; i < way->count; i++) {
        const Node *node = node_of(store, way, i);
        if (node && drawing->point_count == start)
            shape_start_chain(drawing, shape, inner);
        if (node)
            shape_add_point(drawing, point_of(node));
    }
    const size_t found = drawing->point_count - start;
    if (found > 0 && is_ring(store, way) &&
        !point_equals(drawing->points[start], drawing->points[start + found - 1]))
        shape_add_point(drawing, drawing->points[start]);
    return found == way->count;
}

static void add_area(Store *store, Shape shape, bool whole, Meaning meaning, Origin origin)
{
    const Drawing *drawing = &store->features.drawing;
    const Point middle = shape.count ? shape_middle(drawing, shape) : (Point){0};
    const bool usable = shape.count > 0 && (meaning.use == USE_LEFT_OUT || is_closed(drawing, shape));
    if (usable)
        add_feature(store, shape, meaning, origin);
    if (!usable)
        add_fault(store, shape.count ? &middle : NULL, origin,
                  meaning.use == USE_LEFT_OUT ? meaning.cause
                                              : notes_cause(store->notes, NOTE_LEFT_OUT,
                                                            "left out, as the area's outline is not closed"));
    else if (!whole && meaning.use != USE_LEFT_OUT)
        add_fault(store, &middle, origin,
                  notes_cause(store->notes, NOTE_OTHER, "areas drawn without nodes that the file lacks"));
}

static void add_way(Store *store, const Compound *way)
{
    const Origin origin = {"way", way->key.id};
    if (way->meaning.ring_fills && is_ring(store, way)) {
        Shape shape = shape_start(&store->features.drawing, 2);
        const bool whole = add_outline(store, way, &shape, false);
        add_area(store, shape, whole, way->meaning, origin);
    } else {
        add_line(store, way, origin);
    }
}

static void add_relation(Store *store, const Compound *relation)
{
    Shape shape = shape_start(&store->features.drawing, 2);
    bool whole = true, has_outer = false;
    for (size_t i = 0; i < relation->count; i++) {
        const OsmMember *member = &store->members[relation->first + i];
        const Compound *way = find(store->ways, store->way_count, sizeof *way, member->id);
        const size_t chains = shape.count;
        whole &= way && add_outline(store, way, &shape, member->inner);
        has_outer |= shape.count > chains && !member->inner;
    }
    shape.count = has_outer ? shape.count : 0;
    add_area(store, shape, whole, relation->meaning, (Origin){"relation", relation->key.id});
}

/* Whether a record is to be drawn. It counts those that are not. */
static bool is_wanted(Store *store, Key key, Use use, double *others)
{
    if (key.rank == DELETED)
        notes_tally(store->notes,
                    notes_cause(store->notes, NOTE_LEFT_OUT, "left out as deleted or not visible"), 1);
    *others += key.rank == TAGGED && use == USE_NONE;
    return key.rank != DELETED && use != USE_NONE;
}

static void assemble(Store *store)
{
    store->node_count = settle(store->nodes, store->node_count, sizeof *store->nodes);
    store->way_count = settle(store->ways, store->way_count, sizeof *store->ways);
    store->relation_count = settle(store->relations, store->relation_count, sizeof *store->relations);
    double others = 0;
    for (size_t i = 0; i < store->way_count; i++)
        if (is_wanted(store, store->ways[i].key, store->ways[i].meaning.use, &others))
            add_way(store, &store->ways[i]);
    for (size_t i = 0; i < store->relation_count; i++)
        if (is_wanted(store, store->relations[i].key, store->relations[i].meaning.use, &others))
            add_relation(store, &store->relations[i]);
    for (size_t i = 0; i < store->node_count; i++) {
        const Node *node = &store->nodes[i];
        if (is_wanted(store, node->key, node->key.use, &others))
            add_feature(store, shape_of_point(&store->features.drawing, point_of(node)),
                        (Meaning){node->key.use, node->key.cause}, (Origin){"node", node->key.id});
    }
    notes_tally(store->notes, notes_cause(store->notes, NOTE_OTHER, FEATURES_OF_NO_CONCERN), others);
}

Features features_from_osm(const Source *source, Ways *ways, Notes *notes)
{
    Store store = {.last_invented = INT64_MIN, .choice = ways, .notes = notes, .features.on_earth = true};
    FILE *file = source->text ? NULL : fopen(source->path, "rbe");
    if (!source->text && !file)
        fail_input("%s: cannot open it: %s", source->name, strerror(errno));
    Fault fault;
    if (!(file ? osm_read_pbf(file, source->name, keep_object, &store, &fault)
               : osm_read_xml(source->text, source->name, keep_object, &store, &fault)))
        fail_input("%s", fault.text);
    if (file)
        fclose(file);
    assemble(&store);
    free(store.nodes);
    free(store.ways);
    free(store.relations);
    free(store.node_ids);
    free(store.members);
    return store.features;
}
