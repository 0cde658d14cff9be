#include "bench/flocks/plain/linked_cells.h"
#include "papers/flocks/model/vicsek/gather.h"
#include "papers/flocks/model/vicsek/packed.h"
#include "tests/papers/flocks/fixture.h"

static Setup vicsek(Vicsek rules)
{
    return (Setup){.model = &vicsek_model, .vicsek = rules};
}

/* Two meet across the boundary, heading east and north; the third is out of everyone's range. */
static Flock *three_particles(const Setup *setup)
{
    Flock *flock = started(setup);
    place(flock, 0, (Vector){9.8, 5, 0}, (Vector){0.1, 0, 0});
    place(flock, 1, (Vector){0.3, 5, 0}, (Vector){0, 0.1, 0});
    place(flock, 2, (Vector){3, 5, 0}, (Vector){-0.1, 0, 0});
    flock_advance(flock, 1);
    return flock;
}

Test(vicsek, takes_the_mean_heading_and_moves_either_way)
{
    Setup setup = vicsek((Vicsek){.particles = 3, .side = 10, .speed = 0.1, .engine = ENGINE_DOUBLE});
    Flock *flock = three_particles(&setup);
    ASSERT_VECTOR(flock->position[0], 9.8 + 0.1 * M_SQRT1_2, 5 + 0.1 * M_SQRT1_2, 0, 1e-12);
    ASSERT_VECTOR(flock->position[2], 2.9, 5, 0, 1e-12);
    ASSERT_ABSOLUTE(flock_measure(flock, VICSEK_ORDER), hypot(M_SQRT2 - 1, M_SQRT2) / 3, 1e-12);
    flock_free(flock);

    setup.vicsek.move = MOVE_OLD;
    flock = three_particles(&setup);
    ASSERT_VECTOR(flock->position[0], 9.9, 5, 0, 1e-12);
    ASSERT_VECTOR(flock->heading[0], M_SQRT1_2, M_SQRT1_2, 0, 1e-12);
    flock_free(flock);
}

Test(vicsek, heeds_a_topological_neighbour_at_any_distance)
{
    const Setup setup = vicsek((Vicsek){.particles = 3, .side = 10, .speed = 0.1, .neighbours = 1});
    Flock *flock = three_particles(&setup);
    ASSERT_VECTOR(flock->heading[2], -M_SQRT1_2, M_SQRT1_2, 0, 1e-12);
    flock_free(flock);
}

/* One step from an aligned start leaves the mean cosine of a single turn. */
Test(vicsek, each_noise_has_its_exact_mean_cosine)
{
    const struct {
        int kind;
        double noise, cosine;
    } cases[] = {{NOISE_INTRINSIC, 2, sin(1)},
                 {NOISE_INTRINSIC, 5.5, sin(2.75) / 2.75},
                 {NOISE_VECTORIAL, 1, 2 / M_PI}};
    for (int engine = ENGINE_AUTO; engine <= ENGINE_DOUBLE; engine++)
        for (size_t i = 0; i < COUNT_OF(cases); i++) {
            const Setup setup = vicsek((Vicsek){.particles = 40000,
                                                .side = 140,
                                                .noise = cases[i].noise,
                                                .noise_kind = cases[i].kind,
                                                .start = START_ALIGNED,
                                                .engine = engine});
            Flock *flock = started(&setup);
            flock_advance(flock, 1);
            ASSERT_WITHIN_ERRORS(flock_measure(flock, VICSEK_ORDER), cases[i].cosine, 0.7 / sqrt(40000), 4);
            flock_free(flock);
        }
}

/* The narrowest box, boxes on both sides of each change in the short coordinates, and sparse and dense ones.
 */
static const Vicsek BOXES[] = {
    {.particles = 40, .side = 3.01},  {.particles = 700, .side = 4.1}, {.particles = 100, .side = 5.1},
    {.particles = 300, .side = 15.9}, {.particles = 1001, .side = 16}, {.particles = 40, .side = 32},
    {.particles = 600, .side = 70},   {.particles = 1, .side = 5},
};

/* Rounding may decide a pair within two thousandths of the range either way; all else must be exact. */
static void check_sums(Flock *flock)
{
    const Packed *packed = flock->engine;
    flock_sort(flock_shown(flock), 1);
    size_t wrong = 0, unsure = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        static Sums sums;
        if (i % BATCH == 0)
            packed_gather(packed, flock->level, i,
                          i + BATCH < flock->count ? i + BATCH : (uint32_t)flock->count, true, &sums);
        const size_t name = packed->sorted.name[i], most = cells_around(flock->cells, name, 1.002).count;
        const Neighbours sure = cells_around(flock->cells, name, 0.998);
        const Vector sum = times(UNIT_HEADING, headings_with(flock, name, sure));
        const size_t found = (size_t)sums.count[i % BATCH] - 1;
        wrong += found < sure.count || found > most;
        if (found == sure.count)
            wrong += length(minus(sum, (Vector){sums.x[i % BATCH], sums.y[i % BATCH], 0})) > 0.01;
        else
            unsure++;
    }
    cr_assert_eq(wrong, 0, "side %g", flock->space.period[0]);
    cr_assert_lt(unsure, 0.6 * (double)flock->count + 1);
}

Test(vicsek, fixed_point_finds_the_neighbours_that_double_precision_does)
{
    for (size_t b = 0; b < COUNT_OF(BOXES); b++) {
        Setup setup = vicsek(BOXES[b]);
        setup.vicsek.noise = 1.5;
        setup.vicsek.speed = 0.3;
        Flock *flock = started(&setup);
        cr_assert(flock->engine);
        for (int round = 0; round < 3; round++) {
            check_sums(flock);
            flock_advance(flock, 15);
        }
        flock_free(flock);
    }
}

Test(vicsek, every_vector_path_gives_the_same_bytes)
{
    for (size_t i = 0; i < 2 * COUNT_OF(BOXES); i++) {
        Setup setup = vicsek(BOXES[i / 2]);
        setup.vicsek.noise = 0.6;
        setup.vicsek.speed = 0.3;
        setup.vicsek.noise_kind = setup.vicsek.move = (int)(i % 2);
        assert_same_on_every_path(&setup, 40);
    }
}

/* Long enough for rare cases, such as a place past a run's end that lies exactly half a period away. */
Test(vicsek, vector_paths_stay_together_over_a_million_updates)
{
    const Setup setup = vicsek((Vicsek){.particles = 100, .side = 6, .noise = 4, .speed = 0.3});
    assert_same_on_every_path(&setup, 10000);
}

/* Two particles exactly half a box apart are where a 16-bit square overflows. */
Test(vicsek, half_a_box_away_is_not_near)
{
    const Setup setup = vicsek((Vicsek){.particles = 2, .side = 3.1, .start = START_ALIGNED});
    Flock *flock = started(&setup);
    Packed *packed = flock->engine;
    for (int i = 0; i < 3 * ((int)cpu_vector_level() + 1); i++) {
        /* In so small a box, each is a candidate for the other. */
        packed->compact.x[0] = packed->compact.y[0] = 0;
        packed->compact.x[1] = i % 3 == 0 ? 0 : INT16_MIN;
        packed->compact.y[1] = i % 3 == 1 ? 0 : INT16_MIN;
        Sums sums;
        packed_gather(packed, (VectorLevel)(i / 3), 0, 2, false, &sums);
        cr_assert_eq(sums.x[0], UNIT_HEADING);
        cr_assert_eq(sums.x[1], UNIT_HEADING);
    }
    flock_free(flock);
}

Test(vicsek, without_noise_a_fixed_point_step_is_the_textbook_step)
{
    for (int move = MOVE_NEW; move <= MOVE_OLD; move++) {
        const Setup setup = vicsek((Vicsek){.particles = 800, .side = 20, .speed = 0.4, .move = move});
        Flock *flock = started(&setup);
        LinkedCells *plain = linked_cells_new(flock, random_stream(1, 0, 0));
        flock_advance(flock, 1);
        linked_cells_step(plain);
        flock_shown(flock);
        int apart = 0; /* only by a pair on the edge of the range */
        for (size_t i = 0; i < flock->count; i++)
            apart += length(flock_offset(flock, flock->position[i], (Vector){plain->x[i], plain->y[i], 0})) >
                         1e-4 ||
                     length(minus(flock->heading[i], at_angle(plain->angle[i]))) > 2e-4;
        cr_assert_leq(apart, 16);
        linked_cells_free(plain);
        flock_free(flock);
    }
}

Test(vicsek, fixed_point_does_not_move_the_order_parameter)
{
    Setup setup = vicsek((Vicsek){.particles = 40, .side = 3.1, .noise = 3, .speed = 0.03});
    const Estimate fixed = summary_of(setup, (Schedule){100, 600, 16, 1}, 1).of[VICSEK_ORDER].mean;
    setup.vicsek.engine = ENGINE_DOUBLE;
    const Estimate gap =
        estimate_difference(fixed, summary_of(setup, (Schedule){100, 600, 16, 1}, 2).of[VICSEK_ORDER].mean);
    cr_assert_lt(gap.error, 0.003);
    ASSERT_WITHIN_ERRORS(gap.value, 0, gap.error, 4);
}

Test(vicsek, a_box_narrower_than_the_range_is_the_mean_field)
{
    const Setup setup = vicsek((Vicsek){.particles = 2, .side = 1, .noise = 2, .speed = 0.03});
    /* The two differ by the difference of two turns; the mean of cos(half of it) is (sin(1/2) / (1/2))^2. */
    const Estimate order = summary_of(setup, (Schedule){1, 2000, 8, 1}, 1).of[VICSEK_ORDER].mean;
    ASSERT_WITHIN_ERRORS(order.value, pow(2 * sin(0.5), 2), order.error, 4);
}
