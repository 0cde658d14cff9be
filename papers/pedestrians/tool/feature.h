/* A scenario as the user drew it: shapes, each of a kind and with properties that are still text. */
#ifndef THRONG_PEDESTRIANS_FEATURE_H
#define THRONG_PEDESTRIANS_FEATURE_H

#include "papers/pedestrians/model/scenario/distribution.h"
#include "papers/pedestrians/tool/tidy.h"

typedef enum { FLOOR, OBSTACLE, EXIT, START, ZONE, NO_KIND } Kind;
typedef enum { KIND, NAME, PEOPLE, DENSITY, SPEED, REACTION, OWN_EXIT, FACTOR, WIDTH, NO_PROPERTY } Property;

typedef struct {
    Kind kind;
    GEOSGeometry *shape;       /* in metres; NULL for a group that may start anywhere */
    char *place;               /* for messages */
    char *values[NO_PROPERTY]; /* NULL where not given */
} Feature;

typedef struct {
    const char *path; /* of the plan */
    Intake intake;
    Feature *features;
    size_t count;

    /* For warnings. */
    size_t unknown_kinds;
    char *first_unknown;
    char *unused; /* the names of start areas' properties that were ignored, as a list */
    bool is_mercator;
} Sketch;

/* These take any case, and a few other words for the same thing. */
Kind kind_named(const char *name);
Property property_named(const char *name);

/* Copies the value. An empty one counts as not given. */
void feature_set(Feature *feature, Property property, const char *value);
void feature_free(Feature *feature);

/* These leave their result as it is if the property is not given. */
bool feature_number(const Feature *feature, Property property, double least, double most, double *number,
                    Fault *fault);
bool feature_distribution(const Feature *feature, Property property, double least, double most,
                          Distribution *distribution, Fault *fault);

#endif
