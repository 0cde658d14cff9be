/** # Does fixed point move the order parameter?
 *
 * Our fast code for Vicsek's model uses fixed-point arithmetic. It stores headings in 15 bits, resolves
 * distances to about a thousandth of the interaction radius, and computes turns in single precision. We
 * compare it with a direct implementation in double precision, at density 4 and across the range of noise. We
 * choose the box's side, {{side}}, at which the fixed-point distances are coarsest. The speed, {{speed}}, is
 * high, so that the order parameter has a short autocorrelation time and small standard errors.
 */
#include "papers/flocks/study/steady.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek = (Vicsek){.particles = 1011, .side = 15.9, .speed = 0.5, .start = START_ALIGNED};
    setup_ask(&setup, options, "noise engine");
    const Numbers noises = option_numbers(options, "noise", "0.5,1.5,2.5,3", 0.01, 6.2832, "eta (chosen)");
    const Schedule schedule =
        schedule_ask(options, (Schedule){100, BY_SCALE(run, 200, 1000), BY_SCALE(run, 8, 16), 1});
    experiment_begin(run);

    Runs *runs = steady_runs(run, "", &vicsek_model, "noise,engine");
    for (size_t i = 0; i < noises.count; i++)
        for (int engine = ENGINE_AUTO; engine <= ENGINE_DOUBLE; engine++) {
            setup.vicsek.noise = noises.values[i];
            setup.vicsek.engine = engine;
            steady_add(runs, AT(noises.values[i], engine), setup, schedule);
        }

    Table *table = experiment_table(run, "table", "noise,fixed_point,double_precision,gap,gap_error");
    Estimate mean = {0, 0};
    for (size_t i = 0; i < noises.count; i++) {
        const Estimate fixed = runs_mean(runs, AT(noises.values[i], ENGINE_AUTO), "order"),
                       plain = runs_mean(runs, AT(noises.values[i], ENGINE_DOUBLE), "order");
        const Estimate gap = estimate_difference(fixed, plain);
        TABLE_ROW(table, noises.values[i], fixed.value, plain.value, gap.value, gap.error);
        mean = (Estimate){mean.value + gap.value / (double)noises.count,
                          hypot(mean.error, gap.error / (double)noises.count)};
    }
    table_close(table);
    claim(run, "same-order", mean);
    return experiment_end(run);
}
