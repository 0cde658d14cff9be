/* Runs a user's model. ../TOOL.md is its reference. */
#include "common/output.h"
#include "common/text.h"
#include "papers/botellon/model/tau/tau.h"
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"
#include "papers/botellon/tool/city_command.h"
#include "papers/botellon/tool/compare_command.h"
#include "papers/botellon/tool/model_file.h"
#include "papers/botellon/tool/picture.h"

#include <stdlib.h>
#include <string.h>

static Problem ask_for_problem(Options *options)
{
    Problem problem = {0};
    problem.method = (Method)option_choice(
        options, "method", METHOD_CHOICES,
        "the fluid (mean-field) rate equations, Gillespie's simulation, the master equation, the "
        "linear noise approximation, or tau-leaping");
    problem.grid.until =
        option_real(options, "until", 100, 1e-100, 1e100, "the end time, in the model's unit of time");
    problem.grid.points = (size_t)option_int(options, "points", 101, 2, 10000000,
                                             "evenly spaced output times, both ends included");
    problem.grid.variables = ask_for_variables(options);
    problem.runs = option_long(options, "runs", 1, 1, 1000000000000, "ssa, tau: independent runs");
    problem.seed = option_seed(options);
    problem.ssa.most_events = option_real(options, "max-events", SSA_MOST_EVENTS, 1, 1e12,
                                          "ssa, tau: stop a run that has more reactions or leaps");
    problem.ssa.direct_only =
        option_flag(options, "direct", "ssa: use the direct method even for large counts");
    problem.ssa.one_by_one = option_flag(
        options, "one-by-one", "ssa: make the runs one at a time, even where SIMD could make 32 at once");
    problem.fluid = ask_for_fluid(options);
    problem.most_states =
        (size_t)option_int(options, "max-states", MASTER_MOST_STATES, 1, 1000000000,
                           "exact: refuse a larger state space; a state takes about 350 bytes");
    problem.most_lost = option_real(options, "max-lost", MASTER_MOST_LOST, 1e-12, 0.1,
                                    "exact: the probability that a projection of an open system may lose");
    problem.epsilon = option_real(options, "epsilon", TAU_EPSILON, 1e-6, 0.5,
                                  "tau: the relative change of a rate that one leap may cause");
    return problem;
}

typedef struct {
    SweptParameter *items;
    size_t count;
} Sweeps;

static Sweeps read_sweeps(const char *const *texts)
{
    Sweeps sweeps = {0};
    for (; *texts; texts++) {
        const char *list = NULL;
        SweptParameter swept = {assignment_split("sweep", *texts, &list)};
        if (!numbers_parse(list, &swept.values))
            fail_input(
                "--sweep is '%s'; after the '=' must come numbers or FROM:TO:STEP, with commas between",
                *texts);
        for (size_t i = 0; i < sweeps.count; i++)
            if (strcmp(sweeps.items[i].name, swept.name) == 0)
                fail_input("--sweep names '%s' twice; give all its values in one list", swept.name);
        APPEND(sweeps.items, sweeps.count, swept);
    }
    return sweeps;
}

static void sweeps_free(Sweeps sweeps)
{
    for (size_t i = 0; i < sweeps.count; i++) {
        free((char *)sweeps.items[i].name);
        free(sweeps.items[i].values.values);
    }
    free(sweeps.items);
}

static void report_projection(const Course *courses)
{
    const MasterNotes *worst = NULL;
    for (const Course *course = courses; course < courses + courses->count; course++)
        if (course->projection.projected && (!worst || course->projection.lost > worst->lost))
            worst = &course->projection;
    if (worst)
        notify("the master equation was solved on a projection of %.0f states, which lost a probability of "
               "%.2g%s",
               worst->states, worst->lost, courses->count > 1 ? " (the most in the sweep)" : "");
}

static void print_results(const Problem *problem, Sweeps sweeps, bool only_last, const char *picture)
{
    const Plot plot = picture ? plot_open(picture, 900, 520) : (Plot){0};
    Course *courses = solve_on_grid(NULL, *problem, sweeps.items, sweeps.count);
    courses_write(table_open(output_open(NULL), NULL), courses, only_last);
    report_projection(courses);
    if (picture) {
        picture_draw(&plot, courses, sweeps.count ? sweeps.items[sweeps.count - 1].values.count : 1);
        plot_close(&plot);
    }
    courses_free(courses);
}

static void model_command(Options *options)
{
    Problem problem = ask_for_problem(options);
    const char *const *sets = ask_for_settings(options);
    const char *const *swept = option_each(
        options, "sweep", "NAME=LIST",
        "solve for each value, as in c=0.01,0.05:0.1:0.005; several make a grid, with a column each");
    const bool only_last = option_flag(options, "final", "print only the last time's row");
    const char *picture = option_text(options, "plot", "FILE", NULL, "also draw the result, as .svg or .png");
    const Show show = ask_what_to_show(options);
    const char *path = option_operand(options, "MODEL");
    options_close(
        options,
        "Usage: throng-biopepa MODEL [OPTION]...\n"
        "       throng-biopepa compare MODEL [OPTION]...   (see: throng-biopepa compare --help)\n"
        "       throng-biopepa city STREETS [OPTION]...    (see: throng-biopepa city --help)\n"
        "Solves a reaction model in Bio-PEPA or SBML. It prints CSV with the time and each species.\n"
        "All methods but fluid give the mean, and add the standard deviation as NAME_sd.\n"
        "The example's model is installed in share/throng/examples/botellon.",
        "throng-biopepa ring.biopepa --method ssa --until 200 --points 101 --runs 1000 --set c=0.06");

    problem.settings = assignment_list("set", sets);
    const Sweeps sweeps = read_sweeps(swept);
    ModelFile *file = model_file_open(path, &problem);
    const char *not_counts = model_file_network(file)->not_counts;
    if (not_counts && problem.method != FLUID)
        notify("%s", not_counts);
    if (show == SHOW_RESULTS)
        print_results(&problem, sweeps, only_last, picture);
    else
        model_file_show(file, show);

    model_file_free(file);
    assignment_list_free(problem.settings);
    sweeps_free(sweeps);
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    int status = EXIT_SUCCESS;
    if (argc > 1 && strcmp(argv[1], "city") == 0) {
        option_subcommand(options);
        city_command(options);
    } else if (argc > 1 && strcmp(argv[1], "compare") == 0) {
        option_subcommand(options);
        status = compare_command(options) ? EXIT_SUCCESS : EXIT_FAILURE;
    } else if (argc > 2 && argv[1][0] != '-' && text_has_word("city compare", argv[2])) {
        fail_input("'%s' must come first, as in: throng-biopepa %s %s", argv[2], argv[2], argv[1]);
    } else {
        model_command(options);
    }
    options_free(options);
    return status;
}
