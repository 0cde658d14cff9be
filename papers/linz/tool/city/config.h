/* The options of throng-city, checked against the map that they name. */
#ifndef THRONG_LINZ_CONFIG_H
#define THRONG_LINZ_CONFIG_H

#include "common/checkpoint.h"
#include "papers/linz/tool/city/departure.h"
#include "papers/linz/tool/city/exits.h"

/* File names; NULL for a picture that is not wanted. */
typedef struct {
    const char *curves, *congestion, *animation;
    int frame_period; /* iterations */
} PictureRequest;

typedef struct {
    const char *path;
    MapFile map;
    double cell_metres;
    Raster reach; /* the cells that lead to an exit */

    bool planning, connected_only;
    Scenario scenario;      /* under the planning rules its times are in seconds, and its speed in m/s */
    Exit exits[MOST_EXITS]; /* those in the map's file come first */
    Departure departure;
    int strategy, iterations, runs;

    int row_period;
    const char *positions, *summary, *layers; /* NULL if not wanted */
    PictureRequest pictures;
    Checkpoint *checkpoint; /* open, or NULL */
} Config;

/* Reads the map, and completes and checks the options against it. Ends the program on bad input. */
void config_read_map(Config *config, const ExitRequest *exits);
void config_free(Config *config);

/* The cells on which people may start. */
static inline const Raster *config_starts(const Config *config)
{
    return config->connected_only ? &config->reach : &config->map.raster;
}

#endif
