/** # Two kinds of noise: the Binder cumulant
 *
 * Intrinsic noise turns the mean heading by a random angle. Vectorial noise adds a random vector of length
 * $\eta n$ to the sum of the $n$ headings, so it weighs most where neighbours disagree. The lecture says that
 * this can make the transition first order. The cumulant
 *
 * $$G = 1 - \langle\varphi^4\rangle / 3\langle\varphi^2\rangle^2$$
 *
 * of the order parameter $\varphi$ shows such a transition. It is 2/3 in the ordered phase and 1/3 in the
 * disordered one, and dips below both where a system jumps between the two. We run {{particles}} particles at
 * density 2 and $v_0$ = {{speed}}, few enough to jump many times in a run. Intrinsic noise is plotted as a
 * share of the full circle, so that both kinds run from 0 to 1.
 */
#include "papers/flocks/study/steady.h"

/* The point whose cumulant is least once `caution` errors are added. */
static Estimate least_binder(Runs *runs, int kind, double caution)
{
    const Curve binders = steady_binders(runs, AT(kind));
    Estimate least = binders.y[0];
    for (const Estimate *binder = binders.y; binder < binders.y + binders.count; binder++)
        if (binder->value + caution * binder->error < least.value + caution * least.error)
            least = *binder;
    return least;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek = (Vicsek){
        .particles = 512, .side = 16, .speed = 0.5, .start = START_ALIGNED}; /* after Gregoire and Chate */
    setup_ask(&setup, options, "noise noise-kind");
    const Numbers noises[] = {
        [NOISE_INTRINSIC] = option_numbers(options, "intrinsic", "0.3,0.4,0.45,0.48,0.51,0.56,0.7", 0, 1,
                                           "shares of the circle"),
        [NOISE_VECTORIAL] = option_numbers(
            options, "vectorial", "0.5,0.6,0.613,0.616,0.618,0.62,0.625,0.64,0.7", 0, 1, "eta, rising"),
    };
    const Schedule schedule = schedule_ask(options, (Schedule){1000, BY_SCALE(run, 3000, 15000), 8, 1});
    const bool as_named =
        option_choice(options, "second-kind", "vectorial|intrinsic", "the noise of the second curve") == 0;
    experiment_begin(run);

    Runs *runs = steady_runs(run, "", &vicsek_model, "kind=intrinsic|vectorial,noise");
    for (int kind = NOISE_INTRINSIC; kind <= NOISE_VECTORIAL; kind++)
        for (size_t i = 0; i < noises[kind].count; i++) {
            const double share = noises[kind].values[i];
            setup.vicsek.noise_kind = as_named ? kind : NOISE_INTRINSIC;
            setup.vicsek.noise = share * (setup.vicsek.noise_kind == NOISE_INTRINSIC ? 2 * M_PI : 1);
            Schedule own = schedule; /* jumps are rare, so runs near them are longer */
            if (kind == NOISE_VECTORIAL && fabs(share - 0.617) < 0.005)
                own.steps = (int)fmin(8.0 * own.steps, 1e9);
            steady_add(runs, AT(kind, share), setup, own);
        }
    steady_write_binders(run, runs, "", "kind,noise,order,order_error", "");

    claim(run, "ordered-limit", steady_binder(runs, NTH(noises[NOISE_INTRINSIC].count)));
    claim(run, "disordered-limit", steady_binder(runs, NTH(runs_points(runs) - 1)));
    /** A dip's depth rests on a few rare jumps, so the claim takes the point where it is most significant. */
    claim(run, "vectorial-dips", least_binder(runs, NOISE_VECTORIAL, 3));
    claim(run, "intrinsic-is-smooth", least_binder(runs, NOISE_INTRINSIC, 0));
    return experiment_end(run);
}

/** ## What we find
 *
 * With vectorial noise the cumulant dips to {{vectorial-dips}}, and with intrinsic noise it has no dip at
 * this size. The lecture says that the speed matters too. We run one speed, and do not test that.
 */
