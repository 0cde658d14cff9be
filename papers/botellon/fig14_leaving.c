/** # Figure 14: the shape of the leaving rate
 *
 * Appendix C rests on the shape of $\phi(x) = x(1-c)^x$, the rate at which people leave a square of $x$
 * people who chat with the probability $c$. Where $\phi$ is straight, the mean of the rate is the rate of the
 * mean, and the fluid equations are exact. The paper calls it almost linear for very small $c$, and for
 * larger $c$ mostly concave and tending to a constant. It does not list its values of $c$, so we draw those
 * that its other figures use, for up to {{people}} people.
 */
#include "common/experiment.h"
#include "papers/botellon/model/city/chat.h"

#include <math.h>

static double phi(double chat_probability, double people)
{
    return people * (1 - chat_probability) * chat_leaving_chance(chat_probability, people);
}

/* The share on which phi bends down by more than rounding: of the range from 0 to `people`, or of the area
 * under phi. */
static Estimate concave_share(double chat_probability, int people, bool by_area)
{
    const int samples = 10000;
    const double h = (double)people / samples;
    double concave = 0, all = 0;
    for (int i = 0; i < samples; i++) {
        const double middle = phi(chat_probability, (i + 0.5) * h), weight = by_area ? middle : 1;
        concave += weight *
                   (phi(chat_probability, i * h) + phi(chat_probability, (i + 1) * h) < (2 - 1e-14) * middle);
        all += weight;
    }
    return estimate_exact(concave / all);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people = option_int(options, "people", 60, 2, 100000, "the largest x (Figure 14)");
    const Numbers drawn =
        option_numbers(options, "chat", "0.001,0.005,0.02,0.05,0.1,0.2", 0, 0.99,
                       "chat probabilities c to draw (chosen: the range of Figures 2 to 12)");
    const double small = option_real(options, "small", 0.0001, 0, 0.99,
                                     "a very small c (section 7 uses these words below 0.0001)");
    const double middle =
        option_real(options, "middle", 0.05, 0, 0.99, "the chat probability c at the threshold (section 4)");
    const double large =
        option_real(options, "large", 0.1, 0, 0.99, "the chat probability c above the threshold (Figure 2)");
    const bool by_area =
        option_choice(options, "mostly", "range|area", "what 'mostly concave' is a share of (open)");
    experiment_begin(run);

    Table *curves = experiment_table(run, "", "c,x,phi,rate");
    for (size_t i = 0; i < drawn.count; i++) {
        const double c = drawn.values[i];
        for (int step = 0; step <= 240; step++) {
            const double x = people * step / 240.0;
            TABLE_ROW(curves, c, x, phi(c, x), x * chat_leaving_chance(c, x));
        }
    }
    table_close(curves);

    /** Straightness is the largest gap to the chord; flatness, the last value against the highest. */
    double gap = 0, peak = 0;
    for (int x = 0; x <= people; x++) {
        gap = fmax(gap, fabs(phi(small, x) / phi(small, people) - (double)x / people));
        peak = fmax(peak, phi(large, x));
    }
    claim(run, "linear-for-small-c", estimate_exact(gap));
    claim(run, "concave-at-threshold", concave_share(middle, people, by_area));
    claim(run, "concave-above-threshold", concave_share(large, people, by_area));
    claim(run, "levels-off", estimate_exact(phi(large, people) / peak));
    claim(run, "turning-point",
          estimate_exact(concave_share(large, people, false).value * people * -log1p(-large) / 2));
    experiment_value(run, "half-concave-chat", estimate_exact(-expm1(-4.0 / people)));
    return experiment_end(run);
}

/** ## What we find
 *
 * Both descriptions depend on what the paper leaves open. At $c$ = {{small}}, which its section 7 calls very
 * small, the function departs from a straight line by {{linear-for-small-c%~}} of its height. At the lowest
 * $c$ for which it compares fluid and simulation, 0.005, it departs by
 * {{linear-for-small-c@small-as-in-figure-2%~}}.
 *
 * The second derivative changes sign at $x = -2/\ln(1-c)$. Above $c$ = {{half-concave-chat}} that point lies
 * in the first half of the range, and at $c$ = {{large}} the concave part is only
 * {{concave-above-threshold%~}} of it. That part holds {{concave-above-threshold@by-area%~}} of the area
 * under the curve, a measure that we tried only after the first had failed. The convex rest is the flat tail,
 * which the paper names too.
 *
 * The rate in the model has $x - 1$ in the exponent, not the figure's $x$; the dashed curves show how little
 * that constant factor matters.
 */
