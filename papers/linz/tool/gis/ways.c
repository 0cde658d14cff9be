#include "papers/linz/tool/gis/ways.h"

#include "common/memory.h"
#include "common/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Our estimates of the whole width, pavements included, since in an evacuation people take the road too. */
static const WayClass BUILT_IN[] = {
    {"trunk", 14},
    {"primary", 14},
    {"secondary", 12},
    {"tertiary", 10},
    {"residential", 8},
    {"unclassified", 7},
    {"road", 7},
    {"busway", 7},
    {"living_street", 6},
    {"pedestrian", 8, true},
    {"square", 8, true},
    {"service", 4, true},
    {"track", 3},
    {"pier", 3, true},
    {"footway", 2.5, true},
    {"path", 2.5},
    {"cycleway", 2.5},
    {"bridleway", 2.5},
    {"steps", 2.5, true},
    {"platform", 2.5, true},
    {"corridor", 2.5, true},
    {"elevator", 2.5, true},
    {"crossing", 2.5},
    {"trail", 2.5},
    {"other", 8, true},
    {"motorway", 7, false, true},
    {"raceway", 7, false, true},
    {"bus_guideway", 2.5, false, true},
    {"construction", 2.5, false, true},
    {"via_ferrata", 2.5, false, true},
    {"dam", 2.5, true, true},
    {"ferry", 0},
    {"park", 0, true},
    {"parking", 0, true},
    {"blank", 0, true},
};

/* What is of a class without the tag highway. */
static const struct {
    const char *key, *words, *class;
} OTHER_KEYS[] = {
    {"place", "square", "square"},
    {"man_made", "pier", "pier"},
    {"railway", "platform", "platform"},
    {"public_transport", "platform", "platform"},
    {"indoor", "corridor", "corridor"},
    {"man_made", "breakwater groyne dyke", "dam"},
    {"waterway", "dam weir lock_gate", "dam"},
    {"route", "ferry", "ferry"},
    {"leisure", "park", "park"},
    {"amenity", "parking", "parking"},
};

static const char WALLS[] =
    "wall fence hedge city_wall wire_fence wood_fence chain_link barbed_wire debris yes";
static const char DROPS[] = "retaining_wall guard_rail handrail jersey_barrier cable_barrier ditch";

/* These keep out vehicles only, whatever `access` says. */
static const char POSTS[] =
    "bollard block kerb cycle_barrier motorcycle_barrier lift_gate swing_gate chain log "
    "planter cattle_grid height_restrictor bus_trap sump_buster spikes toll_booth";

static const double WIDEST = 200;
enum { MOST_CAUSES = 60 }; /* beyond them, unknown classes are counted together */

static WayClass *class_named(const Ways *ways, const char *name, size_t length)
{
    for (size_t i = 0; i < ways->class_count; i++)
        if (strncasecmp(ways->classes[i].name, name, length) == 0 && !ways->classes[i].name[length])
            return &ways->classes[i];
    return NULL;
}

void ways_start(Ways *ways)
{
    for (size_t i = 0; i < COUNT_OF(BUILT_IN); i++)
        APPEND(ways->classes, ways->class_count, BUILT_IN[i]);
    for (const char *const *setting = ways->widths; *setting; setting++) {
        const size_t length = strcspn(*setting, "=");
        WayClass own = {.fills = true, .awaited = true};
        if (!(*setting)[length] || length >= sizeof own.name ||
            !text_to_number(*setting + length + 1, true, &own.metres) || own.metres < 0 ||
            own.metres > WIDEST)
            fail_input("--width %s: give CLASS=METRES, with 0 to %g metres", *setting, WIDEST);
        memcpy(own.name, *setting, length);
        WayClass *known = class_named(ways, *setting, length);
        if (known) {
            known->metres = own.metres;
            known->needs_foot = false;
        } else {
            APPEND(ways->classes, ways->class_count, own);
        }
    }
    size_t conditions = 0;
    while (ways->without[conditions])
        conditions++;
    ways->without_met = NEW(bool, conditions);
}

void ways_finish(Ways *ways, const char *name)
{
    for (size_t i = 0; i < ways->class_count; i++)
        if (ways->classes[i].awaited) {
            Fault known = {""};
            for (size_t k = 0; k < COUNT_OF(BUILT_IN); k++)
                fault_set(&known, "%s %s", known.text, BUILT_IN[k].name);
            fail_input("--width: no way of %s has the class '%s'; besides the file's own, the classes are%s",
                       name, ways->classes[i].name, known.text);
        }
    for (size_t i = 0; ways->without[i]; i++)
        if (!ways->without_met[i])
            fail_input("--without %s: no way or barrier of %s has that", ways->without[i], name);
    free(ways->classes);
    free(ways->without_met);
}

static const char *class_value(const Ways *ways, Tags tags)
{
    if (ways->class_field)
        return tag_value(tags, ways->class_field);
    const char *value = tag_value(tags, "highway");
    value = *value ? value : tag_value(tags, "fclass"); /* Geofabrik's shapefiles */
    for (size_t i = 0; !*value && i < COUNT_OF(OTHER_KEYS); i++)
        if (tag_is(tags, OTHER_KEYS[i].key, OTHER_KEYS[i].words) && !tag_is_set(tags, "building"))
            value = OTHER_KEYS[i].class;
    return value;
}

static bool invites_walkers(Tags tags)
{
    return tag_is(tags, "foot", "yes designated permissive destination official public customers");
}

/* Of several, the narrowest that is walkable. */
static const WayClass *class_of(Ways *ways, const char *value, bool invited)
{
    const WayClass *best = NULL;
    double least = INFINITY;
    TagItem item;
    for (const char *rest = value; tag_next_item(value, &rest, &item);) {
        /* A ramp or a grade of track counts as its class. */
        const char *suffix = strstr(item.text, "_link");
        suffix = suffix ? suffix : strstr(item.text, "_grade");
        WayClass *class = class_named(ways, item.text, strlen(item.text));
        class = class || !suffix ? class : class_named(ways, item.text, (size_t)(suffix - item.text));
        if (!class)
            continue;
        class->awaited = false;
        const double metres = class->metres > 0 && (invited || !class->needs_foot) ? class->metres : INFINITY;
        best = !best || metres < least ? class : best;
        least = fmin(least, metres);
    }
    return best;
}

static bool is_private(Tags tags)
{
    return tag_is(tags, "foot", "private") || (!invites_walkers(tags) && tag_is(tags, "access", "private"));
}

static bool is_forbidden(Tags tags)
{
    return tag_is(tags, "foot", "no") || (!invites_walkers(tags) && (tag_is(tags, "access", "no military") ||
                                                                     tag_is(tags, "motorroad", "yes")));
}

static int level_of(Tags tags)
{
    const char *layer = tag_value(tags, "layer"), *level = tag_value(tags, "level");
    const double given = strtod(layer + strspn(layer, "['\" "), NULL);
    const double storey = strtod(level + strspn(level, "['\" "), NULL);
    if (fabs(given) >= 1 && fabs(given) < 100)
        return (int)given;
    if (tag_is_set(tags, "bridge"))
        return 1;
    if ((tag_is_set(tags, "tunnel") && !tag_is(tags, "tunnel", "building_passage")) ||
        tag_is(tags, "location", "underground"))
        return -1;
    return fabs(storey) < 1000 && !strchr(level, ';') ? (int)storey : 0;
}

static Meaning left_out(int cause)
{
    return (Meaning){USE_LEFT_OUT, cause};
}

static Meaning meaning_of_way(Ways *ways, Tags tags, const char *value, Notes *notes)
{
    const bool invited = invites_walkers(tags) || tag_is(tags, "sidewalk", "yes both left right");
    const WayClass *class = class_of(ways, value, invited);
    if (!class && notes->cause_count >= MOST_CAUSES)
        return left_out(notes_cause(notes, NOTE_LEFT_OUT, "left out, of further unknown classes"));
    if (!class || class->metres == 0 || (class->needs_foot && !invited))
        return left_out(notes_cause(notes, NOTE_LEFT_OUT, "left out, of the %sclass '%.60s' (see --width)",
                                    class ? "" : "unknown ", class ? class->name : value));
    if (is_forbidden(tags))
        return left_out(notes_cause(notes, NOTE_LEFT_OUT, "left out as closed to walkers"));
    if (is_private(tags) && !ways->takes_private)
        return left_out(notes_cause(notes, NOTE_LEFT_OUT, "left out as private (see --private)"));
    const double tagged = tag_metres(tags, "width");
    const bool area = tag_is(tags, "area", "yes"), line = tag_is(tags, "area", "no");
    Meaning way = {USE_WAY, -1, ways->scale * (tagged > 0 && tagged <= WIDEST ? tagged : class->metres),
                   level_of(tags), .fills = area || (class->fills && !line)};
    if (!(tagged <= WIDEST))
        way.cause =
            notes_cause(notes, NOTE_OTHER, "ways with an unreadable width, drawn as wide as their class");
    way.ring_fills = area || (!line && (tag_is(tags, "place", "square") ||
                                        text_has_word("pier platform elevator park parking", class->name) ||
                                        tag_is(tags, "indoor", "corridor")));
    way.apart = way.level != 0 || strcmp(class->name, "pier") == 0 || tag_is_set(tags, "tunnel") ||
                tag_is_set(tags, "indoor") || tag_is_set(tags, "covered");
    way.crosses = strcmp(class->name, "steps") == 0;
    return way;
}

static Meaning meaning_of_gate(const Ways *ways, Tags tags)
{
    if (!tag_is_set(tags, "barrier") && !tag_is_set(tags, "entrance"))
        return (Meaning){USE_NONE};
    const bool post = tag_is(tags, "barrier", POSTS);
    const bool solid = (tag_is(tags, "barrier", WALLS) || tag_is(tags, "barrier", DROPS)) &&
                       !tag_is(tags, "barrier", "yes") && !tag_is(tags, "access", "yes permissive");
    const bool locked = !post && (solid || tag_is(tags, "locked", "yes")) && !invites_walkers(tags);
    const bool forbidden = post ? tag_is(tags, "foot", "no") : is_forbidden(tags);
    const bool private = !ways->takes_private && (post ? tag_is(tags, "foot", "private") : is_private(tags));
    return (Meaning){locked || forbidden || private ? USE_SHUT_GATE : USE_OPEN_GATE};
}

static Meaning meaning_of_barrier(Tags tags, Notes *notes)
{
    Meaning barrier = {USE_WALL, .fills = tag_is(tags, "area", "yes")};
    if ((tag_is_set(tags, "building") && !tag_is(tags, "building", "roof carport canopy bridge")) ||
        tag_is(tags, "natural", "water") || tag_is(tags, "waterway", "riverbank dock") ||
        tag_is(tags, "landuse", "reservoir basin") || tag_is(tags, "amenity", "fountain") ||
        tag_is(tags, "leisure", "swimming_pool") ||
        tag_is(tags, "fclass", "building water riverbank reservoir")) {
        barrier = (Meaning){USE_OBSTACLE, .fills = true};
    } else if (tag_is(tags, "waterway", "river canal stream ditch drain")) {
        barrier.metres = fmin(fmax(tag_metres(tags, "width"), 0), WIDEST);
        barrier.crosses = true;
    } else if (tag_is(tags, "barrier", DROPS) || tag_is(tags, "natural", "cliff")) {
        barrier.crosses = true;
    } else if (tag_is(tags, "barrier", "gate sliding_gate") &&
               (tag_is(tags, "locked", "yes") || is_private(tags) || is_forbidden(tags))) {
        barrier.fills = false;
    } else if (!tag_is(tags, "barrier", WALLS)) {
        return (Meaning){USE_NONE};
    }
    barrier.ring_fills = barrier.fills;
    /* A layer alone often says only what lies over what. */
    const int level = level_of(tags);
    const bool raised =
        barrier.use == USE_WALL || tag_is_set(tags, "min_height") || tag_is_set(tags, "building:min_level");
    const bool sunk = tag_is_set(tags, "tunnel") || tag_is_set(tags, "location") ||
                      tag_is_set(tags, "building") || tag_is_set(tags, "barrier");
    if ((level > 0 && raised) || (level < 0 && sunk) || (barrier.use == USE_OBSTACLE && raised) ||
        invites_walkers(tags))
        return left_out(
            notes_cause(notes, NOTE_OTHER, "barriers that are passable or off the ground, and stop nobody"));
    return barrier;
}

Meaning ways_meaning(Ways *ways, Tags tags, int dimension, const char *fallback, Notes *notes)
{
    Meaning meaning = {USE_NONE};
    const char *value = dimension > 0 ? class_value(ways, tags) : "";
    if (dimension == 0)
        meaning = meaning_of_gate(ways, tags);
    else if (*value)
        meaning = meaning_of_way(ways, tags, value, notes);
    /* A fence is often mapped as a tag of the park or yard inside it. */
    const Meaning barrier =
        dimension > 0 && meaning.use != USE_WAY ? meaning_of_barrier(tags, notes) : (Meaning){USE_NONE};
    if (barrier.use != USE_NONE && (meaning.use == USE_NONE || barrier.use != USE_LEFT_OUT))
        meaning = barrier;
    if (meaning.use == USE_NONE && dimension > 0 && fallback)
        meaning = meaning_of_way(ways, tags, fallback, notes);
    for (size_t i = 0; meaning.use != USE_NONE && ways->without[i]; i++)
        if (tags_match(tags, ways->without[i])) {
            ways->without_met[i] = true;
            meaning =
                left_out(notes_cause(notes, NOTE_LEFT_OUT, "left out by --without %.200s", ways->without[i]));
        }
    return meaning;
}
