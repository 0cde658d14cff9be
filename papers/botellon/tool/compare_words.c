#include "papers/botellon/tool/compare_words.h"

#include "papers/botellon/study/compare/cost.h"

#include <math.h>
#include <string.h>

enum { SMALL_COUNT = 20 };

typedef struct {
    char text[40];
} Word;

/* A whole number with commas between its thousands. */
static Word counted(double number)
{
    Word digits, word = {""};
    snprintf(digits.text, sizeof digits.text, number < 1e12 ? "%.0f" : "%.2g", number);
    const size_t length = strlen(digits.text);
    for (size_t i = 0, at = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0 && number < 1e12)
            word.text[at++] = ',';
        word.text[at++] = digits.text[i];
    }
    return word;
}

static Word with_digits(double number, int digits, double (*rounding)(double))
{
    const double unit = number > 0 ? pow(10, floor(log10(number)) + 1 - digits) : 1,
                 rounded = rounding(number / unit * (1 - 1e-12)) * unit;
    Word word;
    snprintf(word.text, sizeof word.text, "%.*g", digits + 1, rounded);
    return rounded >= 1000 ? counted(rounded) : word;
}

static Word about(double number)
{
    return with_digits(number, 2, round);
}

/* As a percentage, rounded up. */
static Word within(double share)
{
    return with_digits(100 * fmax(share, 1e-6), 2, ceil);
}

static const char *runs_word(double runs)
{
    return runs == 1 ? "run" : "runs";
}

static void say_reference(FILE *out, const Comparison *comparison)
{
    const Ensemble *reference = comparison->norm.reference;
    if (comparison->reference == EXACT)
        fprintf(out, "The reference is the master equation, on %s states.", counted(reference->events).text);
    else
        fprintf(out, "The reference is the mean of %s exact %s.", counted(reference->runs).text,
                runs_word(reference->runs));
    fputs(" An error is the largest gap at any time, as a share of that species' largest mean.\n", out);
}

static void say_other_methods(FILE *out, const Comparison *comparison)
{
    const Gap lna = comparison->entries[LNA].deviation, tau = comparison->entries[TAU].mean;
    if (lna.high < 0.25)
        fprintf(out, "The linear noise approximation has the standard deviations within %s%%.\n",
                within(lna.high).text);
    else if (lna.low > 0.1)
        fprintf(out, "The linear noise approximation misses the standard deviations by up to %s%%.\n",
                about(100 * lna.value).text);
    if (tau.low > 0)
        fprintf(out, "Tau-leaping has a bias of about %s%%, which a smaller --epsilon reduces.\n",
                about(100 * tau.proven).text);
    const double runs = runs_to_match_fluid(comparison);
    if (isinf(runs))
        fputs("The fluid equations give the exact mean, so no number of runs matches them.\n", out);
    else if (runs > 0 && comparison->entries[SSA].solution)
        fprintf(out, "Simulation matches the error of the fluid equations with %s%s %s, in %s s.\n",
                runs >= 100 ? "about " : "", about(runs).text, runs_word(runs),
                about(cost_of_runs(comparison, SSA, runs).seconds).text);
}

static void say_cheapest(FILE *out, const Comparison *comparison)
{
    const double tolerance = comparison->plan.tolerance;
    const Method method = cheapest_method(comparison, tolerance);
    if (method == FLUID || method > TAU)
        return;
    const MethodCost cost = cost_of_error(comparison, method, tolerance);
    fprintf(out, "The quickest way known to reach %g%% is --method %s", 100 * tolerance, method_name(method));
    if (method_has_runs(method))
        fprintf(out, " with %s %s", about(cost.runs).text, runs_word(cost.runs));
    fprintf(out, ", in %s s", about(cost.seconds).text);
    if (method == TAU && !(comparison->entries[TAU].mean.high < tolerance))
        fputs(", though these runs were too few to rule out a larger bias", out);
    fputs(".\n", out);
}

static const char *name_at(const Comparison *comparison, size_t cell)
{
    return network_column(comparison->network, cell % comparison->norm.width);
}

static double time_at(const Comparison *comparison, size_t cell)
{
    return grid_time(comparison->plan.grid, cell / comparison->norm.width);
}

static void say_split(FILE *out, const Comparison *comparison)
{
    const Split split = comparison->split;
    fprintf(out,
            "the runs split between two states: at time %.4g about %.0f%% of them have %s near %s, and the "
            "others near %s",
            time_at(comparison, comparison->split_cell), 100 * split.share_high,
            name_at(comparison, comparison->split_cell), about(split.high).text,
            about(round(split.low)).text);
}

/* Of the species that vary between runs, the one with the lowest peak. */
static size_t scarcest(const Comparison *comparison, double *lowest)
{
    const ErrorNorm *norm = &comparison->norm;
    size_t found = 0;
    *lowest = INFINITY;
    for (size_t column = 0; column < comparison->network->species_count; column++) {
        double peak = 0, spread = 0;
        for (size_t cell = column; cell < norm->cells; cell += norm->width) {
            peak = fmax(peak, norm->reference->cells[cell]);
            spread = fmax(spread, attempt_deviation(norm->reference, norm->cells, cell));
        }
        if (spread > 1e-3 && peak < *lowest && !isnan(norm->peak_means[column])) {
            *lowest = peak;
            found = column;
        }
    }
    return found;
}

/* Half the distance between a column's extremes from some point on, and their middle. */
static double swing(const ErrorNorm *norm, const double *means, size_t first_cell, double *middle)
{
    double low = INFINITY, high = -INFINITY;
    for (size_t cell = first_cell; cell < norm->cells; cell += norm->width) {
        low = fmin(low, means[cell]);
        high = fmax(high, means[cell]);
    }
    *middle = (low + high) / 2;
    return (high - low) / 2;
}

/* Whether the fluid solution rises three times or more, and late in the run swings wider than the mean. */
static bool loses_phase(const Comparison *comparison, size_t column)
{
    const ErrorNorm *norm = &comparison->norm;
    const double *fluid = comparison->entries[FLUID].solution->cells;
    const size_t width = norm->width, late = comparison->plan.grid.points / 2 * width + column;
    double middle = 0;
    const double of_mean = swing(norm, norm->reference->cells, late, &middle),
                 of_fluid = swing(norm, fluid, late, &middle);
    int rises = 0;
    for (size_t cell = column + width; cell < norm->cells; cell += width)
        rises += fluid[cell - width] < middle && fluid[cell] >= middle;
    return rises >= 3 && of_mean < 0.9 * of_fluid &&
           of_fluid > comparison->plan.tolerance * norm->peak_means[column];
}

static void say_failure(FILE *out, const Comparison *comparison)
{
    const Entry *fluid = &comparison->entries[FLUID];
    const ErrorNorm *norm = &comparison->norm;
    const size_t cell = fluid->mean.cell;
    const double mean = norm->reference->cells[cell];
    fprintf(out,
            "The fluid equations fail here, by up to %s%%: at time %.4g they give %s = %.4g, where the mean "
            "is %.4g. ",
            about(100 * fluid->mean.value).text, time_at(comparison, cell), name_at(comparison, cell),
            fluid->solution->cells[cell], mean);
    double peak = 0;
    const size_t scarce = scarcest(comparison, &peak);
    if (loses_phase(comparison, cell % norm->width)) {
        fputs("They keep oscillating, but the runs drift out of phase, which damps their mean", out);
    } else if (comparison->split.found) {
        fputs("They give a single trajectory, but ", out);
        say_split(out, comparison);
    } else {
        fprintf(out, "They neglect fluctuations, but the runs scatter there with a standard deviation of %s",
                about(attempt_deviation(norm->reference, norm->cells, cell)).text);
    }
    if (peak < SMALL_COUNT && !comparison->split.found)
        fprintf(out, ". The model has small counts: the mean of %s never passes %s",
                name_at(comparison, scarce), with_digits(peak, 2, ceil).text);
    fputs(".\n", out);
}

static void say_success(FILE *out, const Comparison *comparison)
{
    const Entry *fluid = &comparison->entries[FLUID];
    if (comparison->split.found) {
        fputs("The mean describes no single run, since ", out);
        say_split(out, comparison);
        fputs(".\n", out);
    }
    const MethodCost simulation = cost_of_error(comparison, SSA, comparison->plan.tolerance);
    const double speed = simulation.seconds / fluid->seconds;
    fprintf(out, "The fluid equations are within %s%% of the mean here%s", within(fluid->mean.high).text,
            comparison->reference == SSA ? " (allowing for the noise of the reference)" : "");
    if (isfinite(speed) && speed >= 1.5)
        fprintf(out, ", and %s times as fast as", about(speed).text);
    else if (isfinite(speed))
        fputs(", but no faster than", out);
    if (isfinite(speed))
        fprintf(out, " simulation to %g%% (%s %s)", 100 * comparison->plan.tolerance,
                about(simulation.runs).text, runs_word(simulation.runs));
    fputs(".\n", out);
}

static void say_doubt(FILE *out, const Comparison *comparison)
{
    const Gap gap = comparison->entries[FLUID].mean;
    fprintf(out, "The reference is too noisy to tell whether the fluid equations are within %g%%",
            100 * comparison->plan.tolerance);
    if (isfinite(gap.high))
        fprintf(out, ": their error lies between %s%% and %s%%", with_digits(100 * gap.low, 2, floor).text,
                within(gap.high).text);
    fputs(". A larger --budget or --tolerance may settle it.\n", out);
}

/* Where simulation is out of reach the counts are often large, and then the noise that lna predicts is a
 * hint. */
static void say_no_reference(FILE *out, const Comparison *comparison)
{
    const Entry *lna = &comparison->entries[LNA], *ssa = &comparison->entries[SSA];
    if (lna->solution && ssa->out_of_time) {
        const ErrorNorm own = norm_new(comparison->network, comparison->plan.grid, lna->solution);
        fprintf(out,
                "By the linear noise approximation a run strays from the fluid solution by up to %s%% (one "
                "standard deviation).\n",
                about(100 * own.noise).text);
        norm_free(&own);
    }
    fprintf(out,
            "The errors cannot be measured, since neither the master equation nor simulation "
            "gave a solution: %s.%s\n",
            ssa->why.text, ssa->out_of_time ? " Try a larger --budget or an earlier --until." : "");
}

void compare_words(FILE *out, const Comparison *comparison)
{
    if (comparison->reference == FLUID) {
        say_no_reference(out, comparison);
        return;
    }
    const Entry *fluid = &comparison->entries[FLUID];
    say_reference(out, comparison);
    say_other_methods(out, comparison);
    say_cheapest(out, comparison);
    if (!fluid->solution)
        fprintf(out, "The fluid equations gave no solution here: %s.\n", fluid->why.text);
    else if (fluid->mean.high <= comparison->plan.tolerance)
        say_success(out, comparison);
    else if (fluid->mean.low > comparison->plan.tolerance)
        say_failure(out, comparison);
    else
        say_doubt(out, comparison);
}
