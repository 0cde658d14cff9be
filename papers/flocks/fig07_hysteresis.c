/** # Two kinds of noise: hysteresis
 *
 * A first-order transition shows hysteresis: either phase can persist beyond the transition point. The
 * lecture does not mention this, so the results here are our own. We raise the noise through the transition
 * in small stages of {{steps}} steps, then lower it again, never resetting the {{particles}} particles. The
 * order is averaged over the second half of each stage.
 *
 * Any system lags a little behind a ramp of finite speed, so the two kinds of noise get the same ramp, each
 * centred on its own transition.
 */
#include "papers/flocks/study/history.h"
#include "papers/flocks/study/loop.h"

typedef struct {
    double centre[2], width; /* as shares of the greatest noise */
    size_t levels;
    int steps;
} Ramp;

static double share_at(const Ramp *ramp, int kind, size_t level)
{
    return ramp->centre[kind] + ramp->width * ((double)level / (double)(ramp->levels - 1) - 0.5);
}

static void stage(const void *context, size_t index, Setup *setup, Flock *flock, double *values)
{
    const Ramp *ramp = context;
    const int kind = setup->vicsek.noise_kind;
    setup->vicsek.noise =
        share_at(ramp, kind, loop_level(ramp->levels, index)) * (kind == NOISE_INTRINSIC ? 2 * M_PI : 1);
    settle_and_average(flock, ramp->steps / 2, ramp->steps - ramp->steps / 2, values);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek = (Vicsek){
        .particles = 2048, .side = 32, .speed = 0.5, .start = START_ALIGNED}; /* after Gregoire and Chate */
    setup_ask(&setup, options, "noise noise-kind");
    Ramp ramp;
    ramp.centre[NOISE_INTRINSIC] = option_real(options, "intrinsic", 0.46, 0.2, 0.8,
                                               "the middle of the ramp of intrinsic noise (chosen)");
    ramp.centre[NOISE_VECTORIAL] = option_real(options, "vectorial", 0.61, 0.2, 0.8,
                                               "the middle of the ramp of vectorial noise (chosen)");
    ramp.width = option_real(options, "width", 0.12, 0.001, 0.4, "the width of both ramps (chosen)");
    ramp.levels = (size_t)option_int(options, "levels", 25, 2, 10000, "stages each way (chosen)");
    ramp.steps = option_int(options, "steps", 200, 2, 100000000, "steps in each stage (chosen)");
    const int replicas =
        option_int(options, "replicas", BY_SCALE(run, 12, 24), 2, 10000, "loops with each noise");
    experiment_begin(run);

    Setup kinds[] = {setup, setup};
    kinds[NOISE_VECTORIAL].vicsek.noise_kind = NOISE_VECTORIAL;
    Runs *runs = history_runs(run, "",
                              (History){kinds, COUNT_OF(kinds), .stages = 2 * ramp.levels,
                                        .replicas = replicas, .stage = stage, .context = &ramp});

    Table *table = experiment_table(run, "", "kind,noise,rising,rising_error,falling,falling_error");
    Estimate widest[2] = {{-INFINITY, 0}, {-INFINITY, 0}};
    for (int kind = NOISE_INTRINSIC; kind <= NOISE_VECTORIAL; kind++)
        for (size_t level = 0; level < ramp.levels; level++) {
            const size_t back = loop_stage_down(ramp.levels, level);
            const Estimate rising = runs_mean_over(runs, AT(kind), "order", level, level),
                           falling = runs_mean_over(runs, AT(kind), "order", back, back);
            table_text(table, kind == NOISE_VECTORIAL ? "vectorial" : "intrinsic");
            TABLE_ROW(table, share_at(&ramp, kind, level), rising.value, rising.error, falling.value,
                      falling.error);
            if (rising.value - falling.value > widest[kind].value)
                widest[kind] = estimate_difference(rising, falling);
        }
    table_close(table);

    claim(run, "vectorial-remembers", widest[NOISE_VECTORIAL]);
    claim(run, "intrinsic-forgets", widest[NOISE_INTRINSIC]);
    return experiment_end(run);
}
