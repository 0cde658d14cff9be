/* Contacts that hold the state only together, as when each of two genes switches the other and the state
 * spirals in on the meeting of their thresholds. Newton's method finds all their shares at once. */
#ifndef THRONG_BOTELLON_INTERSECTION_H
#define THRONG_BOTELLON_INTERSECTION_H

#include "papers/botellon/model/fluid/mixer.h"

enum { INTERSECTION_MOST_CONTACTS = 100 };

typedef struct Intersection Intersection;

/* Of the mixer's contacts that have `intersects` set. */
Intersection *intersection_new(Mixer *mixer);
void intersection_free(Intersection *intersection);

/* After mixer_prepare: sets their shares, and returns whether they hold the state. */
bool intersection_solve(Intersection *intersection);

/* After a solution that holds: moves the state onto all the surfaces, along the flows that they switch. So it
 * keeps whatever the reactions conserve. */
void intersection_centre(Intersection *intersection, double *amounts);

#endif
