/* The time to safety and the exit of every cell after a run, including cells on which nobody started.
 *
 * A cell takes the free walk to its nearest exit, corrected by the experience of those who started closest to
 * it: how much longer they needed than their own free walk, and whether they left by another exit than their
 * nearest. Cells further than SAFETY_MAP_REACH from any start keep the free walk. */
#ifndef THRONG_LINZ_SAFETY_MAP_H
#define THRONG_LINZ_SAFETY_MAP_H

#include "papers/linz/model/planning/egress.h"

#define SAFETY_MAP_REACH 50. /* metres along the streets */

/* By slot. Without a route, or where those people did not get out, they are NaN and NO_EXIT. */
typedef struct {
    float *seconds; /* from setting off to safety */
    uint8_t *exit;
} SafetyMap;

SafetyMap safety_map_of(const Egress *egress);
void safety_map_free(SafetyMap *safety_map);

/* The most memory that it takes. */
double safety_map_bytes(double cells);

#endif
