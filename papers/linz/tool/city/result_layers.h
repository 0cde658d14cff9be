/* The files for a GIS that --layers asks for. */
#ifndef THRONG_LINZ_RESULT_LAYERS_H
#define THRONG_LINZ_RESULT_LAYERS_H

#include "papers/linz/model/planning/egress.h"
#include "papers/linz/tool/map_file.h"

typedef struct ResultLayers ResultLayers;

/* Makes the folder and opens the files, so that a fault shows before the run. None may be the map itself. */
ResultLayers *result_layers_open(const char *folder, const char *map_path);

/* Writes what the run has come to, and releases the layers. */
void result_layers_write(ResultLayers *layers, const MapFile *map, const Egress *egress);

#endif
