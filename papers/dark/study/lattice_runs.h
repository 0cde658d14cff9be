/* The lattice's flux as runs, and what the figures read off them. */
#ifndef THRONG_DARK_LATTICE_RUNS_H
#define THRONG_DARK_LATTICE_RUNS_H

#include "common/runs.h"
#include "papers/dark/model/lattice/flux.h"
#include "papers/dark/study/lattice_setup.h"

/* The setup is a LatticePoint, and the result a Trace of the exits. */
extern const Protocol OUTGOING_FLUX;

/* Some milliseconds of a point's run, which stop at the step `until` or before. Exits after the burn-in go
 * into `trace`, whose length is the point's steps. */
void lattice_run_a_stretch(Lattice *lattice, const LatticePoint *point, int64_t until, Trace *trace);

/* These serve any protocol whose setup begins with a LatticePoint. The first starts a replica, and takes it
 * through the burn-in. */
Lattice *lattice_burnt_in(const LatticePoint *point, Replica replica);
double lattice_cost(const void *setup);
void lattice_add(Runs *runs, Where where, const LatticePoint *point);

/* The figures' runs: `steps` in all, shared between `replicas`. A crowd that forms bunches needs ten times
 * the burn-in, and so has half as many replicas, each twice as long. */
LatticePoint lattice_point(LatticeModel model, int64_t burn_in, int64_t steps, int replicas);

/* The rest are for OUTGOING_FLUX at the coordinates "threshold,walkers". */
Estimate flux_at(Runs *runs, Where where);

/* The flux per walker over `exact`, that at T = 0. */
Estimate gain_at(Runs *runs, Where where, double exact);

/* The slope of a line through the origin, fitted to a threshold's crowds of up to `most_walkers`. */
Estimate flux_slope(Runs *runs, double threshold, double most_walkers);

#endif
