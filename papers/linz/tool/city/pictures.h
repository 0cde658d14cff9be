/* What throng-city draws: the curves, a map of congestion, and an animation. Every rank of
 * the run's team makes each call. */
#ifndef THRONG_LINZ_PICTURES_H
#define THRONG_LINZ_PICTURES_H

#include "papers/linz/tool/city/engine.h"

typedef struct Pictures Pictures;

Pictures *pictures_open(const Config *config);

/* Call it at the start and after every iteration. */
void pictures_observe(Pictures *pictures, const Engine *engine);

/* All but an animation. */
void pictures_keep(Pictures *pictures, const Engine *engine, Keeper *keeper);
void pictures_close(Pictures *pictures, const Engine *engine);

#endif
