/* Reads the objects of an OpenStreetMap file, in the order in which they stand. GDAL's driver is not used: it
 * needs the nodes first, and hides ids, deletions and the places that ways carry themselves. */
#ifndef THRONG_LINZ_OSM_H
#define THRONG_LINZ_OSM_H

#include "common/fault.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef enum { OSM_NODE, OSM_WAY, OSM_RELATION } OsmKind;

/* In ten-millionths of a degree, as OpenStreetMap keeps them. */
typedef struct {
    int32_t longitude, latitude;
} OsmPlace;

enum { OSM_UNITS_A_DEGREE = 10000000, OSM_NOWHERE = INT32_MAX };

typedef struct {
    const char *key, *value;
} OsmTag;

/* For tags whose texts are blocks of their own. */
static inline void osm_free_texts(const OsmTag *tags, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        free((char *)tags[i].key);
        free((char *)tags[i].value);
    }
}

/* A node of a way, or a way of a relation. */
typedef struct {
    int64_t id;     /* 0 for a node of which only the place is given */
    OsmPlace place; /* the latitude is OSM_NOWHERE unless the way carries it */
    bool inner;
} OsmMember;

typedef struct {
    OsmKind kind;
    int64_t id;
    int32_t version; /* 0 if not given */
    bool deleted;    /* by an editor, or not visible in a history */
    OsmPlace place;  /* of a node; the latitude may be OSM_NOWHERE */
    const OsmTag *tags;
    const OsmMember *members;
    size_t tag_count, member_count;
} OsmObject;

/* The object lasts only for the call. An id may come more than once. */
typedef void OsmVisit(const OsmObject *object, void *context);

/* Faults start with `name`. Of the UTF-8 `text`, what stands before <osm is passed over: it may declare an
 * encoding that no longer holds, or entities in other files. */
bool osm_read_xml(const char *text, const char *name, OsmVisit *visit, void *context, Fault *fault);
bool osm_read_pbf(FILE *file, const char *name, OsmVisit *visit, void *context, Fault *fault);

#endif
