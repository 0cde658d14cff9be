#include "papers/dark/study/lattice_runs.h"

/* Some milliseconds of work, between two chances to pause or to show progress. */
static const double UPDATES_AT_ONCE = 4e6;

Lattice *lattice_burnt_in(const LatticePoint *point, Replica replica)
{
    Lattice *lattice = lattice_new(point->model, replica.random, cpu_vector_level());
    lattice_advance(lattice, point->burn_in);
    return lattice;
}

void lattice_run_a_stretch(Lattice *lattice, const LatticePoint *point, int64_t until, Trace *trace)
{
    const int64_t stretch = 1 + (int64_t)(UPDATES_AT_ONCE / lattice_step_cost(point->model)),
                  measured = lattice->time - point->burn_in,
                  left = measured < 0 ? -measured : until - lattice->time,
                  steps = left < stretch ? left : stretch;
    if (measured < 0)
        lattice_advance(lattice, steps);
    else
        flux_record(lattice, trace, measured, measured + steps);
}

static void count_exits(const void *setup, Replica replica, void *result)
{
    const LatticePoint *point = setup;
    Trace *trace = result;
    Lattice *lattice = lattice_new(point->model, replica.random, cpu_vector_level());
    pause_resume(replica.pause, lattice_keep, lattice);
    trace->length = point->steps;
    if (!replica.pause) {
        lattice_advance(lattice, point->burn_in);
        flux_record(lattice, trace, 0, point->steps);
    }
    for (const int64_t end = point->burn_in + point->steps; lattice->time < end;) {
        lattice_run_a_stretch(lattice, point, end, trace);
        if (pause_offer(replica.pause, lattice_keep, lattice, (double)lattice->time / (double)end))
            break;
    }
    lattice_free(lattice);
}

double lattice_cost(const void *setup)
{
    const LatticePoint *point = setup;
    return (double)(point->burn_in + point->steps) * lattice_step_cost(point->model);
}

const Protocol OUTGOING_FLUX = {"", sizeof(LatticePoint), count_exits, lattice_cost,
                                .result_size = sizeof(Trace)};

void lattice_add(Runs *runs, Where where, const LatticePoint *point)
{
    const LatticeKey key = lattice_key(point->model);
    runs_key(runs, key.point, key.first);
    runs_add(runs, where, point, point->replicas);
}

LatticePoint lattice_point(LatticeModel model, int64_t burn_in, int64_t steps, int replicas)
{
    if (lattice_forms_bunches(model)) {
        burn_in *= 10;
        replicas = (replicas + 1) / 2;
    }
    return (LatticePoint){model, burn_in, (steps + replicas - 1) / replicas, replicas};
}

Estimate flux_at(Runs *runs, Where where)
{
    const LatticePoint *point = runs_setup(runs, where);
    return flux_average(runs_result(runs, where, 0), sizeof(Trace), point->replicas).mean;
}

Estimate gain_at(Runs *runs, Where where, double exact)
{
    return estimate_ratio(flux_at(runs, where),
                          estimate_exact(exact * runs_coordinate(runs, where, "walkers")));
}

/* The variance of a count grows with its mean, so the weighted slope is all exits over all walker steps. */
Estimate flux_slope(Runs *runs, double threshold, double most_walkers)
{
    Estimate exits = {0};
    double updates = 0;
    for (size_t i = 0; i < runs_points(runs); i++) {
        const LatticePoint *point = runs_setup(runs, NTH(i));
        if (runs_coordinate(runs, NTH(i), "threshold") != threshold || point->model.walkers > most_walkers)
            continue;
        const Estimate flux = flux_at(runs, NTH(i));
        const double steps = (double)point->steps * point->replicas;
        exits = (Estimate){exits.value + flux.value * steps, hypot(exits.error, flux.error * steps)};
        updates += point->model.walkers * steps;
    }
    return estimate_ratio(exits, estimate_exact(updates));
}
