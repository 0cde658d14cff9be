/* The floor field (section 6.2 and Appendix A). "News" is a route to an exit, or its closure, as it passes
 * from a cell to its neighbours. */
#ifndef THRONG_LINZ_FIELD_H
#define THRONG_LINZ_FIELD_H

#include "common/cpu.h"
#include "papers/linz/model/state/domain.h"

/* Tells a sector what a cell of its halo now knows. */
typedef struct {
    int sector, layer;
    Cell cell;
    uint32_t label;
    uint64_t route[];
} News;

/* What the spreading needs. The field itself lies in the sectors. */
typedef struct {
    Domain domain;
    const Rules *rules;
    const Exit *exits;
    const double *density; /* of each sector, to weigh a new route */
    Post *news;
    VectorLevel vector;
} Field;

/* Gives a label to a cell of an exit or of the halo. This sector is added to `route`. */
void field_implant(const Field *field, Sector *sector, int layer, Cell cell, uint32_t label, uint64_t *route);

/* Erases all that a sector knows of one exit. */
void field_forget(const Field *field, Sector *sector, int layer);

/* One pass over each sector. Its neighbours learn the outcome in field_exchange, so one iteration late. */
void field_spread(const Field *field);
void field_exchange(const Field *field);

/* Those two, until no cell has anything to learn. */
void field_complete(const Field *field);

#endif
