/* What must hold in every model, over set-ups drawn at random from fixed seeds. */
#include "tests/papers/flocks/fixture.h"

enum { SETUPS = 12, STEPS = 25 };

/* Each number is its default times a factor from 1/2 to 2, or a few tens if it counts particles. */
static Setup random_setup(const Model *model, Random *random)
{
    for (;;) {
        Setup setup = setup_of(model);
        for (const Parameter *p = model->parameters; p->name; p++) {
            const double usual = setup_value(&setup, p),
                         scaled = usual * exp2(2 * random_uniform(random) - 1);
            if (p->choices)
                *(int *)(void *)((char *)&setup + offsetof(Setup, rules) + p->offset) =
                    (int)random_below(random, 2);
            else if (p->whole && usual > 60)
                setup_set(&setup, p, (double)(2 + random_below(random, 70)));
            else
                setup_set(&setup, p, fmin(fmax(p->whole ? round(scaled) : scaled, p->least), p->most));
        }
        if (model == &vicsek_model && setup.vicsek.noise_kind == NOISE_VECTORIAL)
            setup.vicsek.noise /= 4;
        if (model == &grains_model)
            setup.grains.side /= 4; /* so that so few still collide */
        Fault fault;
        if (!model->check || model->check(&setup.rules, &fault))
            return setup;
    }
}

static void for_random_setups(void (*check)(const Setup *setup))
{
    for (size_t m = 0; all_models[m]; m++)
        for (uint64_t n = 0; n < SETUPS; n++) {
            Random random = random_stream(7, m, n);
            const Setup setup = random_setup(all_models[m], &random);
            check(&setup);
        }
}

/* Fixed point sorts its particles in every step, so each must be found again where its velocity took it. */
static void check_step(Flock *flock)
{
    const size_t count = flock_shown(flock)->count;
    const Vector *before = keep(duplicate(flock->position, count, sizeof(Vector))),
                 *old = keep(duplicate(flock->velocity, count, sizeof(Vector)));
    const int *kinds = keep(duplicate(flock->kind, count, sizeof(int)));
    flock_advance(flock, 1);
    size_t wrong = flock_shown(flock)->count != count;
    for (size_t i = 0; i < count; i++) {
        const Vector place = flock->position[i];
        const bool moves_old =
            flock->model == &vicsek_model && ((const Vicsek *)flock->rules)->move == MOVE_OLD;
        const Vector slip = minus(flock_offset(flock, before[i], place),
                                  times(flock->time_step, moves_old ? old[i] : flock->velocity[i]));
        const double side = flock->space.period[0];
        wrong += !(length(slip) < (flock->model == &grains_model ? 0.5 : 1e-6)); /* a grain may collide */
        wrong += side > 0 && !(fmin(place.x, place.y) >= -0.5 && fmax(place.x, place.y) <= side + 0.5);
        wrong += flock->kind[i] != kinds[i];
    }
    cr_assert_eq(wrong, 0, "%s at step %d", flock->model->name, (int)flock->steps);
}

static void check_particles(const Setup *setup)
{
    Flock *flock = started(setup);
    for (int step = 0; step < STEPS; step++)
        check_step(flock);
    double values[MOST_OBSERVABLES];
    flock_observe(flock, values);
    for (int k = 0; k < MOST_OBSERVABLES; k++)
        cr_assert(isfinite(values[k]), "%s", setup->model->name);
    flock_free(flock);
}

Test(properties, no_particle_is_lost_doubled_or_changed_in_kind)
{
    for_random_setups(check_particles);
}

static void check_paths(const Setup *setup)
{
    assert_same_on_every_path(setup, STEPS);
}

Test(properties, the_simd_width_changes_no_byte)
{
    for_random_setups(check_paths);
}
