/* Carries a distribution through time under constant rates. */
#ifndef THRONG_BOTELLON_CHEBYSHEV_H
#define THRONG_BOTELLON_CHEBYSHEV_H

#include "papers/botellon/model/master/projection.h"

/* Reads moments of a distribution off the chain: for each of `width` columns the first, then for each the
 * second. */
typedef void MomentReader(const void *context, const double *distribution, double *moments);

/* Takes the projection on, and fills 2 * width moments for each point of the grid that it passes.
 * MASTER_TOO_LARGE means that it cannot go further until the chain grows. */
MasterOutcome chain_propagate(const Chain *chain, Projection *projection, size_t width, MomentReader *read,
                              const void *context, double *moments, Fault *fault);

#endif
