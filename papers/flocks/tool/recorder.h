/* The files that follow one run through time. */
#ifndef THRONG_FLOCKS_RECORDER_H
#define THRONG_FLOCKS_RECORDER_H

#include "papers/flocks/study/traced.h"

typedef struct {
    const char *series, *trajectory, *animation, *plot; /* paths, or NULL */
    int frames; /* of the trajectory and the animation, with the start and the end among them */
} Recording;

/* Whether it asks for a file that needs a single setting. The plot serves a sweep too. */
bool recording_is_wanted(const Recording *recording);

/* Runs the first replica and writes the files from it, burn-in included. All ranks share a lone run of
 * Vicsek's model; any other is the first rank's. Every rank gets its traces, and frees them. `checkpoint` may
 * be NULL. */
Trace *recording_run(const Recording *recording, const Steady *steady, uint64_t seed, Checkpoint *checkpoint);

#endif
