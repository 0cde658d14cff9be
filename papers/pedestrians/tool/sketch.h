/* Gathers the features of a scenario from its plan and from the command line. */
#ifndef THRONG_PEDESTRIANS_SKETCH_H
#define THRONG_PEDESTRIANS_SKETCH_H

#include "papers/pedestrians/tool/feature.h"

/* Lists end in NULL, and all but the path may be NULL. Geometry is WKT or GeoJSON, or a file of either. */
typedef struct {
    const char *path;
    const char *const *exits, *const *obstacles;
    const char *start;
    const char *const *groups, *const *zones; /* "name=value; ...", of which "area" is geometry */
    double scale;                             /* metres in a unit of all of these */
} SketchSource;

/* Fills a zeroed sketch, which is to be freed even after a fault. */
bool sketch_read(const SketchSource *source, Sketch *sketch, Fault *fault);
void sketch_free(Sketch *sketch);

/* Tells the user what was left out. */
void sketch_warn(const Sketch *sketch);

/* Adds to a fault that features were left out, since that may be its cause. */
void sketch_explain(const Sketch *sketch, Fault *fault);

#endif
