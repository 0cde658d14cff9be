/* The walking distance from every cell to the nearest of some goals. It solves the eikonal equation, so a
 * route may run at any angle. The arithmetic is in whole numbers, and does not depend on the order of the
 * cells: a turned, mirrored or padded map gets exactly the same distances. */
#ifndef THRONG_LINZ_DISTANCE_H
#define THRONG_LINZ_DISTANCE_H

#include "papers/linz/model/planning/streets.h"

/* Lengths are in 256ths of a cell. NO_ROUTE also marks a route of over 8 million cells. */
enum { STRAIGHT = 256, DIAGONAL = 362, NO_ROUTE = INT32_MAX };

/* How the shortest route runs on the grid. */
typedef enum { OBLIQUE, ALONG_AN_AXIS, ALONG_A_DIAGONAL, ARRIVED, COURSES } Course;

typedef struct {
    int32_t distance;
    Slot next : 30; /* the neighbour of steepest descent; 0 on a goal, and without a route */
    Slot course : 2;
} FieldEntry;

/* An entry for each slot. Free it. */
FieldEntry *distance_field(const Streets *streets, const Slot *goals, size_t count);

/* The next slot of a route, even where `next` has been cleared; 0 on a goal. There must be a route. */
Slot distance_onward(const Streets *streets, const FieldEntry *field, Slot slot);

#endif
