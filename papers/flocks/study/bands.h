/* Bands in Vicsek's model: the density profile along their normal, followed in time. */
#ifndef THRONG_FLOCKS_BANDS_H
#define THRONG_FLOCKS_BANDS_H

#include "common/runs.h"
#include "papers/flocks/study/catalogue.h"

typedef struct {
    Setup setup;
    int burn_in;
} BandStudy;

/* For a BandStudy. Its measures are "contrast", the profile's median over its peak, and "speed", the
 * profile's speed over the particles'. */
extern const Protocol BANDS;

/* Writes one replica's last density field as the table "", and its profiles as the table "profiles". */
void bands_write(Experiment *run, Runs *runs, size_t replica);

#endif
