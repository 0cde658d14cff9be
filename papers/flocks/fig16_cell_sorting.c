/** # Cell sorting
 *
 * {{particles}} cells of two kinds start well mixed. They differ only in how strongly they adhere to each
 * other, and the lecture shows them sorting themselves out. It gives no rule, so we use one after Belmonte
 * and others, whose paper we could not open.
 *
 * **We tuned five parameters until the cells sorted:** the speed, the weight of alignment, the hard core, the
 * range of interaction and the stronger adhesion. So the page illustrates that such a rule can sort, and is
 * no test of the source.
 *
 * The segregation index is the share of a strongly adhesive cell's neighbours that are weakly adhesive. It
 * starts at 3/4, and falls as the strongly adhesive cells gather. For comparison, a second case gives all
 * pairs the weak adhesion.
 */
#include "papers/flocks/study/history.h"

#include <stdlib.h>

enum { UNEQUAL, EQUAL };
enum { STAGES = 13, LAST = STAGES - 1, FITTED = 5 };

/* Stage 0 is the start; the others end at times that double. */
static int64_t end_of(size_t index, int steps)
{
    return index == 0 ? 0 : steps >> (LAST - index);
}

static void stage(const void *steps, size_t index, Setup *setup, Flock *flock, double *values)
{
    (void)setup;
    flock_advance(flock, end_of(index, *(const int *)steps) - flock->steps);
    flock_observe(flock, values);
}

/* Of the index against time, over the last stages of each replica. */
static Estimate exponent_of(Runs *runs)
{
    const size_t replicas = runs_count(runs, AT(UNEQUAL));
    double *exponents = NEW(double, replicas);
    for (size_t r = 0; r < replicas; r++) {
        double time[FITTED], index[FITTED];
        for (size_t k = 0; k < FITTED; k++) {
            time[k] = history_value(runs, UNEQUAL, r, STAGES - FITTED + k, HISTORY_TIME);
            index[k] = history_value(runs, UNEQUAL, r, STAGES - FITTED + k, SORTING_INDEX);
        }
        exponents[r] = estimate_exponent(time, index, FITTED).value;
    }
    const Estimate mean = estimate_mean(exponents, 1, replicas);
    free(exponents);
    return mean;
}

static Estimate end_over_start(Runs *runs, int variant)
{
    return estimate_ratio(runs_mean(runs, AT(variant), "segregation_index"),
                          runs_mean_over(runs, AT(variant), "segregation_index", 0, 0));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&sorting_model);
    setup_ask(&setup, options, "");
    const int steps = option_int(options, "steps", BY_SCALE(run, 8192, 65536), 1 << LAST, 1000000000,
                                 "steps in a run (chosen)");
    const int replicas = option_int(options, "replicas", 4, 2, 10000, "runs of each case");
    experiment_begin(run);

    Setup cases[] = {setup, setup};
    cases[EQUAL].sorting.bond[1] = cases[EQUAL].sorting.bond[2] = setup.sorting.bond[0];
    Runs *runs = history_runs(run, "",
                              (History){cases, COUNT_OF(cases), .stages = STAGES, .replicas = replicas,
                                        .stage = stage, .context = &steps, .frame_every = 4});
    history_write(runs);

    claim(run, "segregates", end_over_start(runs, UNEQUAL));
    claim(run, "equal-stay-mixed", end_over_start(runs, EQUAL));
    experiment_value(run, "exponent", exponent_of(runs));
    return experiment_end(run);
}

/** ## What we find
 *
 * Over the last four doublings of time the index falls as a power with the exponent {{exponent}}. Small
 * clusters form quickly and then merge ever more slowly, so the run ends before there is a single one.
 */
