/* The measures that the models share, stated a second time over all pairs. */
#ifndef THRONG_FLOCKS_OBSERVABLES_H
#define THRONG_FLOCKS_OBSERVABLES_H

#include "papers/flocks/model/flock.h"

/* How many of them model/measures.h gives otherwise, for a flock in open space. `range` is the distance for
 * companions and groups. */
int plain_measures_differing(Flock *flock, double range);

#endif
