#include "bench/dark/plain/walk.h"
#include "papers/dark/model/lattice/bunches.h"
#include "papers/dark/model/lattice/exact.h"
#include "papers/dark/model/lattice/flux.h"
#include "papers/dark/model/lattice/lattice.h"
#include "papers/dark/model/lattice/vector.h"
#include "tests/support/support.h"

static Lattice *started(LatticeModel model, VectorLevel level)
{
    return lattice_new(model, random_stream(1, 2, 3), level);
}

static Estimate flux_over(Lattice *lattice, int64_t steps)
{
    Trace trace = {.length = steps};
    flux_record(lattice, &trace, 0, steps);
    return flux_average(&trace, 0, 1).mean;
}

static void assert_same(Lattice *a, Lattice *b)
{
    const LatticeModel model = a->model;
    cr_assert(a->exits == b->exits && !memcmp(a->site, b->site, model.walkers * sizeof *a->site) &&
                  !memcmp(&a->spare, &b->spare, sizeof a->spare),
              "L = %d, N = %d, T = %d", model.side, model.walkers, model.threshold);
    lattice_free(a);
    lattice_free(b);
}

static void assert_same_as_plain(VectorLevel level)
{
    /* Thin and dense, whole and broken blocks, and each side of every limit of the narrow integers. */
    const LatticeModel models[] = {{3, 1, 0},       {3, 17, 2},       {11, 64, 5},     {11, 81, 100},
                                   {101, 100, 5},   {101, 801, 30},   {101, 10000, 5}, {5, 3000, 254},
                                   {5, 3000, 255},  {3, 30000, 6552}, {253, 500, 1},   {253, 8000, 3},
                                   {3, 65534, 100}, {15, 200, 9},     {31, 700, 100}};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Lattice *plain = started(models[i], VECTOR_PORTABLE), *vector = started(models[i], level);
        cr_assert(vector->vector);
        vector_kernel_free(plain->vector);
        plain->vector = NULL;
        const int steps = models[i].walkers > 10000 ? 40 : 600;
        int64_t *tallies = NEW(int64_t, 2 * (models[i].walkers + 1));
        plain->centre_tally = tallies;
        vector->centre_tally = tallies + models[i].walkers + 1;
        lattice_advance(plain, steps);
        lattice_advance(vector, steps);
        cr_assert(
            !memcmp(plain->centre_tally, vector->centre_tally, (models[i].walkers + 1) * sizeof *tallies));
        assert_same(plain, vector);
        free(tallies);
    }
}

Test(lattice, portable_gives_the_plain_bytes)
{
    assert_same_as_plain(VECTOR_PORTABLE);
}

Test(lattice, avx2_gives_the_plain_bytes)
{
    if (cpu_vector_level() < VECTOR_AVX2)
        cr_skip_test("needs AVX2");
    assert_same_as_plain(VECTOR_AVX2);
}

Test(lattice, avx512_gives_the_plain_bytes)
{
    if (cpu_vector_level() < VECTOR_AVX512)
        cr_skip_test("needs AVX-512");
    assert_same_as_plain(VECTOR_AVX512);
}

Test(lattice, random_models_keep_every_walker_and_give_the_plain_bytes_on_every_path)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = random_stream(seed, 0, 0);
        LatticeModel model = {3 + 2 * (int)random_below(&random, 20)};
        model.walkers = (int)exp(7 * random_uniform(&random));
        model.threshold = (int)exp(7 * random_uniform(&random)) - 1;
        const VectorLevel level = (VectorLevel)(seed % (cpu_vector_level() + 1U));
        Lattice *plain = lattice_new(model, random, level), *vector = lattice_new(model, random, level);
        vector_kernel_free(plain->vector);
        plain->vector = NULL;
        lattice_advance(plain, 100);
        const int64_t first = (int64_t)random_below(&random, 100);
        lattice_advance(vector, first);
        lattice_advance(vector, 100 - first);
        for (int i = 0; i < model.walkers; i++)
            if (vector->site[i] >= vector->sites || vector->level[vector->site[i]] != 1)
                cr_assert_fail("seed %d leaves a walker outside the corridor", (int)seed);
        assert_same(plain, vector);
    }
}

Test(lattice, occupation_finds_each_site)
{
    Lattice *lattice = started((LatticeModel){5, 1, 0}, VECTOR_PORTABLE);
    for (int site = 0; site < 25; site++) {
        lattice->site[0] = lattice_site(lattice, site % 5, site / 5);
        cr_assert_eq(((int *)keep(lattice_occupation(lattice)))[site], 1);
    }
    lattice_free(lattice);
}

Test(lattice, what_outgrows_the_lanes_still_keeps_every_walker)
{
    const LatticeModel models[] = {
        {255, 100, 1}, {3, 65535, 1}, {3, 100, 6553}, {3, 200000, LATTICE_MOST_THRESHOLD}};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Lattice *lattice = started(models[i], cpu_vector_level());
        cr_assert_null(lattice->vector);
        lattice_advance(lattice, 10);
        int *occupation = lattice_occupation(lattice), inside = 0;
        for (int site = 0; site < models[i].side * models[i].side; site++)
            inside += occupation[site];
        cr_assert_eq(inside, models[i].walkers);
        free(occupation);
        lattice_free(lattice);
    }
}

Test(lattice, cutting_a_run_changes_nothing)
{
    /* Dense, thin, and so large that the walkers are sorted. */
    const LatticeModel models[] = {{21, 300, 5}, {21, 20, 5}, {255, 300, 5}};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Lattice *whole = started(models[i], cpu_vector_level()),
                *cut = started(models[i], cpu_vector_level());
        lattice_advance(whole, 1275);
        cr_assert(i > 0 || whole->exits > 0);
        for (int steps = 0; steps <= 50; steps++)
            lattice_advance(cut, steps);
        assert_same(whole, cut);
    }
}

Test(lattice, exact_flux_agrees_with_a_separate_solve)
{
    const double known[][2] = {
        {5, 6.206729e-3}, {11, 1.002094e-3}, {21, 2.377394e-4}, {51, 3.449086e-5}, {101, 7.961599e-6}};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        ASSERT_RELATIVE(1 / lattice_exit_time((int)known[i][0]).mean, known[i][1], 5e-7);
}

/* 400 runs: their mean tests the flux, and their scatter both the exact variance and a lone run's error. */
Test(lattice, runs_scatter_about_the_exact_flux_as_their_errors_say)
{
    enum { RUNS = 400, WALKERS = 16, STEPS = 10000 };
    double flux[RUNS], claimed = 0;
    for (int run = 0; run < RUNS; run++) {
        Lattice *lattice =
            lattice_new((LatticeModel){5, WALKERS, 0}, random_stream(1, 0, run), cpu_vector_level());
        lattice_advance(lattice, 200);
        const Estimate own = flux_over(lattice, STEPS);
        flux[run] = own.value;
        claimed += own.error / RUNS;
        lattice_free(lattice);
    }
    const ExitTime time = lattice_exit_time(5);
    const Estimate mean = estimate_mean(flux, 1, RUNS);
    ASSERT_WITHIN_ERRORS(mean.value, WALKERS / time.mean, mean.error, 4);
    ASSERT_RELATIVE(mean.error * sqrt(RUNS), claimed, 0.15);
    ASSERT_RELATIVE(claimed, sqrt(WALKERS * time.variance / pow(time.mean, 3) / STEPS), 0.1);
}

Test(lattice, agrees_with_the_plain_loop)
{
    const LatticeModel model = {11, 120, 5};
    PlainWalk walk = plain_walk_new(model, 1);
    double batches[20];
    for (int i = 0; i < 20; i++)
        batches[i] = (double)plain_walk_advance(&walk, 5000) / 5000;
    Lattice *lattice = started(model, cpu_vector_level());
    const Estimate gap = estimate_difference(flux_over(lattice, 500000), estimate_mean(batches, 1, 20));
    ASSERT_WITHIN_ERRORS(gap.value, 0, gap.error, 4);
    plain_walk_free(&walk);
    lattice_free(lattice);
}

Test(lattice, an_exit_of_another_weight_has_the_exact_flux)
{
    Lattice *lattice = started((LatticeModel){5, 64, 0, .exit_weight = 7}, cpu_vector_level());
    const Estimate flux = flux_over(lattice, 100000);
    ASSERT_WITHIN_ERRORS(flux.value, 64 / lattice_lone_exit_time(5, 1, 7).mean, flux.error, 4);
    lattice_free(lattice);
}

Test(flux, a_run_without_exits_still_has_an_error)
{
    Lattice *lattice = started((LatticeModel){101, 1, 0}, cpu_vector_level());
    const Estimate flux = flux_over(lattice, 7);
    cr_assert(flux.value == 0 && lattice->time == 7);
    ASSERT_RELATIVE(flux.error, 1.0 / 7, 1e-12);
    lattice_free(lattice);
}

Test(flux, a_trace_is_the_same_when_recorded_in_pieces)
{
    Lattice *whole = started((LatticeModel){5, 100, 2}, cpu_vector_level()),
            *cut = started(whole->model, cpu_vector_level());
    Trace one = {.length = 1001}, pieces = one;
    flux_record(whole, &one, 0, 1001);
    for (int from = 0; from < 1001; from += 13)
        flux_record(cut, &pieces, from, from + 13);
    cr_assert(whole->exits > 0 && flux_exits(&one, 0, 1) == whole->exits);
    for (int block = 0; block < TRACE_BLOCKS; block++)
        cr_assert_eq(one.sums[block], pieces.sums[block]);
    assert_same(whole, cut);
}

Test(bunches, join_along_edges_but_not_across_corners_or_walls)
{
    const int places[][3] = {{3, 0, 2}, {4, 0, 3}, {0, 1, 2}, {1, 2, 4}, {1, 3, 1}};
    Lattice *lattice = started((LatticeModel){5, 12, 0}, VECTOR_PORTABLE);
    for (int i = 0, placed = 0; i < 5; i++)
        for (int k = 0; k < places[i][2]; k++)
            lattice->site[placed++] = lattice_site(lattice, places[i][0], places[i][1]);
    const Bunches bunches = bunches_find(lattice, 2);
    cr_assert(bunches.count == 3 && bunches.loose == 1);
    cr_assert(bunches.sizes[0] == 5 && bunches.sizes[1] == 2 && bunches.sizes[2] == 4);
    free(bunches.sizes);
    lattice_free(lattice);
}
