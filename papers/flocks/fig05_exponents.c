/** # The exponents beta and delta
 *
 * Vicsek and others (1995) describe the order parameter $\varphi$ near the critical noise $\eta_c$ and the
 * critical density $\rho_c$ by two power laws,
 *
 * $$\varphi \sim (\eta_c - \eta)^\beta, \qquad \varphi \sim (\rho - \rho_c)^\delta,$$
 *
 * with $\beta = 0.45 \pm 0.07$, $\delta = 0.35 \pm 0.06$, and $\eta_c = 2.9 \pm 0.05$ for an infinite system.
 * We fit our curves of order against noise and density, choosing each critical point to make the log-log plot
 * straightest.
 *
 * Another replication reports that the paper fitted $\beta$ to its two largest sizes, so we test it at
 * $N = 4000$. We do not know the paper's fit ranges. For $\beta$ we take all points with $\varphi$
 * from {{least}} to {{beta-most}}, because so large a system fluctuates slowly, and the points of a narrower
 * range are too uncertain to fix the fit's three parameters. For $\delta$ we judge each of two ranges as a
 * reading. The table has the other sizes and ranges.
 *
 * An exponent's standard error comes from moving each point at random by its own standard error and fitting
 * again, the critical point included. It does not cover the choice of the fit range.
 *
 * For $\eta_c$ we take the noise at which $\varphi$ falls to 0.1 in the three largest boxes, and extrapolate
 * it linearly in $1/L$, where $L$ is the box's side. As a check on the method, the digitised Figure 2a goes
 * through the same steps.
 */
#include "papers/flocks/study/exponents.h"
#include "papers/flocks/study/references.h"

enum { SIZES = 3, RANGES = 3 };
static const double PARTICLES[SIZES] = {400, 4000, 10000}, SIDES[SIZES] = {10, 31.6, 50}; /* Figure 2a */

static Estimate beta_of(const Csv *table, bool digitised, OrderRange range)
{
    const Curve curve = exponents_by_noise(table, 4000, digitised);
    const Estimate beta = exponents_fit(curve, range).exponent;
    curve_free(curve);
    return beta;
}

static Estimate critical_noise(const Csv *table, bool digitised)
{
    Curve vanishing = {0};
    for (int i = 0; i < SIZES; i++) {
        const Curve curve = exponents_by_noise(table, PARTICLES[i], digitised);
        curve_add(&vanishing, 1 / SIDES[i], fit_crossing(curve, 0.1));
        curve_free(curve);
    }
    const Estimate infinite = fit_line(vanishing).intercept;
    curve_free(vanishing);
    return infinite;
}

static void write_betas(FitTables tables, const Csv *table, bool digitised, const OrderRange ranges[RANGES])
{
    for (int i = 0; i < SIZES; i++) {
        const Curve curve = exponents_by_noise(table, PARTICLES[i], digitised);
        exponents_write(tables, digitised ? "beta of Figure 2a" : "beta", SIDES[i], curve, ranges, RANGES);
        curve_free(curve);
    }
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    OrderRange range;
    range.least = option_real(options, "least", 0.2, 0.01, 1, "the least order that is fitted (chosen)");
    range.most =
        option_real(options, "most", 0.7, 0.01, 1, "the greatest order that is fitted for delta (chosen)");
    const OrderRange whole = {range.least,
                              option_real(options, "beta-most", 1, 0.01, 1,
                                          "the greatest order that is fitted for beta (chosen)")},
                     high = {0.35, 0.9};
    const Schedule schedule = schedule_ask(options, (Schedule){2000, BY_SCALE(run, 6000, 30000), 24, 1});
    experiment_begin(run);

    Csv *by_noise = csv_load(experiment_result_of(run, "fig03_noise", "")), *figure = reference_figure(run);
    Csv *short_range = csv_load(experiment_result_of(run, "fig03_noise", "short"));
    Csv *by_density = csv_load(experiment_result_of(run, "fig04_density", ""));
    const Curve rising = exponents_by_density(by_density);
    if (experiment_draws(run)) {
        const FitTables tables = exponents_open(run);
        const double side =
            sqrt(csv_number(by_density, 1, "particles") / csv_number(by_density, 1, "density"));
        write_betas(tables, by_noise, false, (OrderRange[]){whole, range, high});
        write_betas(tables, figure, true, (OrderRange[]){whole, range, high});
        exponents_write(tables, "delta", side, rising, (OrderRange[]){range, whole, high}, RANGES);
        exponents_close(tables);
    }
    claim(run, "beta", beta_of(by_noise, false, whole));
    claim(run, "critical-noise", critical_noise(by_noise, false));
    claim(run, "delta", exponents_fit(rising, range).exponent);
    claim(run, "figure-beta", beta_of(figure, true, whole));
    experiment_value(run, "figure-critical-noise", critical_noise(figure, true));
    experiment_value(run, "short-beta", beta_of(short_range, false, whole));
    curve_free(rising);
    csv_free(by_noise);
    csv_free(short_range);
    csv_free(figure);
    csv_free(by_density);

    /** The paper labels its critical noise with the density 0.4. Is that density ordered just below it? */
    Setup sparse = setup_of(&vicsek_model);
    sparse.vicsek = (Vicsek){.particles = 400,
                             .side = sqrt(400 / 0.4),
                             .noise = 2.5,
                             .speed = 0.03,
                             .move = MOVE_OLD,
                             .start = START_ALIGNED};
    Runs *runs = steady_runs(run, "", &vicsek_model, "");
    steady_add(runs, ALL, sparse, schedule);
    claim(run, "disordered-at-density-0-4", steady_binder(runs, ALL));
    return experiment_end(run);
}

/** ## What we find
 *
 * From the digitised figure the method recovers $\beta$ = {{figure-beta}} and $\eta_c$ =
 * {{figure-critical-noise}}, close to what was published. The stated parameters give other curves, and so
 * other numbers: $\beta$ = {{beta}} and $\eta_c$ = {{critical-noise}}. These follow from the discrepancy with
 * Figure 2a, and are not separate evidence. Our $\beta$ also changes with the fit range, as the table shows,
 * so our curves are not pure power laws at these sizes.
 *
 * The page on order against noise fits Figure 2a in two ways. The stronger noise cannot restore $\beta$,
 * since stretching an axis changes no exponent. The smaller interaction radius gives $\beta$
 * = {{short-beta}}. That fit needs the long runs of the paper's scale for a small error.
 *
 * $\delta$ depends on the fit range. It is {{delta}} for $\varphi$ up to {{most}}, and {{delta@whole-curve}}
 * for the whole curve. The first lies so close to the lower edge of the published band that another seed can
 * put it just outside.
 *
 * The paper gives its critical noise for the density 0.4, while its Figure 2a has the density 4. At 0.4
 * the system is already disordered at $\eta = 2.5$, so we take that density for a misprint.
 */
