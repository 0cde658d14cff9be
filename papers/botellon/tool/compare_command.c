#include "papers/botellon/tool/compare_command.h"

#include "common/output.h"
#include "common/ranks.h"
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/compare/cost.h"
#include "papers/botellon/tool/compare_picture.h"
#include "papers/botellon/tool/compare_words.h"
#include "papers/botellon/tool/model_file.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_CELLS = 2000000 };

/* To three digits, which is more than a timing has. An empty cell is one that does not apply. */
static void write_rounded(Table *table, double number)
{
    char text[32];
    snprintf(text, sizeof text, "%.3g", number);
    if (isnan(number))
        table_text(table, "");
    else
        table_number(table, strtod(text, NULL));
}

static void write_row(Table *table, const Comparison *comparison, Method method)
{
    const Entry *entry = &comparison->entries[method];
    const bool solved = entry->solution, sampled = solved && method_has_runs(method),
               is_reference = solved && method == comparison->reference && method != FLUID;
    const MethodCost own = is_reference ? cost_of_runs(comparison, method, entry->solution->runs)
                                        : (MethodCost){0},
                     enough = cost_of_error(comparison, method, comparison->plan.tolerance);
    table_text(table, method_name(method));
    write_rounded(table, !is_reference ? entry->mean.value : own.runs == 1 ? NAN : own.error);
    write_rounded(table, entry->mean.low);
    write_rounded(table, entry->mean.high);
    write_rounded(table, !is_reference ? entry->deviation.value : own.runs == 1 ? NAN : own.deviation_error);
    write_rounded(table, solved ? entry->seconds : NAN);
    if (sampled)
        table_number(table, entry->solution->runs);
    else
        table_text(table, "");
    write_rounded(table, sampled ? enough.runs : NAN);
    write_rounded(table, isfinite(enough.seconds) ? enough.seconds : NAN);
    write_rounded(table, method == SSA && solved ? runs_to_match_fluid(comparison) : NAN);
    table_text(table, !solved ? entry->why.text : is_reference ? "the reference" : "");
    table_end_row(table);
}

/* False if there was no reference to compare with. */
static bool compare(const Network *network, ComparisonPlan plan, const char *picture)
{
    const Plot plot = picture ? plot_open(picture, 960, 460) : (Plot){0};
    Comparison *comparison = comparison_run(network, plan);
    bool any = false;
    for (Method method = FLUID; method <= TAU; method++)
        any |= comparison->entries[method].solution != NULL;
    if (!any)
        fail_run("no method gave a solution. For fluid, %s. For ssa, %s", comparison->entries[FLUID].why.text,
                 comparison->entries[SSA].why.text);
    Table *table =
        table_open(output_open(NULL), "method,error,error_low,error_high,sd_error,seconds,runs,"
                                      "runs_to_tolerance,seconds_to_tolerance,runs_to_match_fluid,note");
    for (Method method = FLUID; method <= TAU; method++)
        write_row(table, comparison, method);
    table_close(table);
    if (picture) {
        compare_picture(&plot, comparison);
        plot_close(&plot);
    }
    compare_words(stderr, comparison);
    if (network->not_counts)
        notify("%s", network->not_counts);
    const bool answered = comparison->reference != FLUID;
    comparison_free(comparison);
    return answered;
}

bool compare_command(Options *options)
{
    ComparisonPlan plan = {0};
    plan.grid.until =
        option_real(options, "until", 100, 1e-100, 1e100, "the end time, in the model's unit of time");
    plan.tolerance = option_real(
        options, "tolerance", 0.01, 1e-6, 1,
        "the error that you accept in a mean, as a share of that species' largest mean; write 0.05 for 5%");
    plan.budget = option_real(options, "budget", 20, 0.01, 1e7,
                              "seconds that the comparison may take; it ends sooner if it can");
    plan.grid.points = (size_t)option_int(options, "points", 101, 2, 100000,
                                          "times at which to compare, both ends included");
    plan.most_states =
        (size_t)option_int(options, "max-states", MASTER_MOST_STATES, 1, 1000000000,
                           "past so many states, compare with simulation instead of the master equation");
    plan.seed = option_seed(options);
    const char *const *sets = ask_for_settings(options);
    const char *picture =
        option_text(options, "plot", "FILE", NULL,
                    "draw the errors against computing time and against the model's time, as .svg or .png");
    const char *path = option_operand(options, "MODEL");
    options_close(
        options,
        "Usage: throng-biopepa compare MODEL [OPTION]...\n"
        "Finds out whether the fluid equations are accurate enough for a model, and what they save.\n"
        "It runs every method that applies against the master equation, or against an ensemble of exact "
        "runs.\n"
        "It prints their errors and times as CSV, and its conclusion in words on standard error.",
        "throng-biopepa compare ring.biopepa --until 200 --set c=0.005 --plot errors.svg");

    Problem problem = {.settings = assignment_list("set", sets)};
    ModelFile *file = model_file_open(path, &problem);
    const Network *network = model_file_network(file);
    const size_t width = network_width(network, false);
    if (network_shown_count(network, false) == 0)
        fail_input("%s: the model has no species to compare", path);
    if (plan.grid.points * width > MOST_CELLS) {
        plan.grid.points = (size_t)fmax(2, floor(MOST_CELLS / (double)width));
        notify("with %zu species the comparison has room for only %zu times", width, plan.grid.points);
    }
    /* One rank does it all, since timings need a processor to themselves. */
    const bool answered = !ranks_is_first() || compare(network, plan, picture);
    model_file_free(file);
    assignment_list_free(problem.settings);
    return answered;
}
