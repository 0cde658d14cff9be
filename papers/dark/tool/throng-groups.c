/* throng-groups: the Becker-Döring corridor of section 2, steady or in time, for a user's own parameters. */
#include "common/output.h"
#include "common/plot.h"
#include "common/progress.h"
#include "papers/dark/study/groups_runs.h"
#include "papers/dark/tool/chart.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_POINTS = 100000, MOST_ROWS = 10000000, MAP_PIXELS = 201, MAPPED_SIZES = 4 };

/* A run in time is some hundred solves, so its default mesh is coarser. */
enum { RESOLUTION_IN_TIME = 8 };

/* Above this share of the flux, an error earns a warning. */
static const double ROUGH = 0.005;

typedef struct {
    GroupsModel *models;
    size_t count;
    Numbers masses, thresholds, alphas;
    int resolution;
    bool shares;
    Schedule schedule; /* empty for the steady state */
    const char *picture, *map;
} Request;

static void check(const Request *request, const Options *options)
{
    const double points =
        (double)request->masses.count * (double)request->thresholds.count * (double)request->alphas.count;
    const bool in_time = request->schedule.count > 0;
    groups_require_resolution(request->resolution);
    if (points > MOST_POINTS || points * (double)request->schedule.count > MOST_ROWS)
        fail_input("that makes %.0f solves; the most is %d, with %d rows in all", points, MOST_POINTS,
                   MOST_ROWS);
    if (!in_time && (option_given(options, "points") || !request->schedule.refilled))
        fail_input("--points and --no-refill need --until: only a refilled corridor has a steady state");
    if (in_time && (request->map || request->shares))
        fail_input("--map and --shares describe the steady state, so they cannot go with --until");
    if (request->map && points > 1)
        fail_input("--map shows one steady state: give one mass, one threshold and one alpha");
}

static Request read_request(Options *options)
{
    Request request = {0};
    request.masses = option_numbers(options, "mass", "10", LEAST_MASS, MOST_MASS,
                                    "M, the people in the corridor, whose area is 1");
    request.thresholds = option_numbers(options, "threshold", "5", 1e-9, MOST_THRESHOLD,
                                        "T: a group smaller than this attracts in proportion to its size");
    request.alphas = option_numbers(options, "alpha", "0.7", LEAST_ALPHA, MOST_ALPHA,
                                    "the rate at which a group loses a member, per unit time");
    const bool equal = option_choice(options, "diffusion", "stokes|equal",
                                     "a group's diffusion coefficient: size^(-1/3), or 1 for all") == 1;
    const double until = option_real(options, "until", 0, 1e-6, 1e9,
                                     "follow the corridor up to this time, in place of the steady state");
    GroupsSetup setup = groups_corridor_options(options, until > 0 ? RESOLUTION_IN_TIME : GROUPS_RESOLUTION);
    const int rows = option_int(options, "points", 50, 1, 100000, "rows for each run in time");
    request.schedule.refilled = !option_flag(options, "no-refill", "do not put back those who leave");
    request.shares = option_flag(options, "shares", "add the share of people in each group size");
    request.picture = option_text(options, "plot", "FILE", NULL, "draw the results to an .svg or .png file");
    request.map = option_text(options, "map", "FILE", NULL, "draw the steady densities of sizes 1 to 4");
    option_seed(options);
    options_close(
        options,
        "Usage: throng-groups [OPTION]...\n"
        "People in a dark square corridor form and leave groups, and only singles pass the door.\n"
        "Prints the steady outgoing flux, in people per unit time, with a bound on the mesh's error.\n"
        "Lists such as 2,5,10 or 1:10:1 give a row for each combination.\n"
        "Nothing here is random, so --seed has no effect.",
        "throng-groups --mass 1,10,100,1000 --threshold 2,5,10 --alpha 0.7 --plot flux.svg");

    request.resolution = setup.resolution;
    request.schedule.count = until > 0 ? (size_t)rows : 0;
    check(&request, options);
    double *times = NEW(double, rows);
    for (int i = 0; i < rows; i++)
        times[i] = until * (i + 1) / rows;
    request.schedule.times = times;
    setup.model.equal_diffusion = equal;
    for (size_t t = 0; t < request.thresholds.count; t++)
        for (size_t a = 0; a < request.alphas.count; a++)
            for (size_t m = 0; m < request.masses.count; m++) {
                setup.model.alpha = request.alphas.values[a];
                APPEND(request.models, request.count,
                       groups_setup_at(setup, request.masses.values[m], request.thresholds.values[t]));
            }
    return request;
}

static void draw_map(const Plot *plot, const Groups *groups)
{
    const int sizes = groups->model.sizes < MAPPED_SIZES ? groups->model.sizes : MAPPED_SIZES;
    fprintf(plot->script,
            "set style fill solid 1\nset datafile nocolumnheaders\nset size square\nunset grid\n"
            "set xrange [0:1]\nset yrange [0:1]\nset xlabel 'x'\nset ylabel 'y'\n"
            "set multiplot layout %d, %d title 'M = %g, T = %g, α = %g'\n",
            sizes > 2 ? 2 : 1, sizes > 1 ? 2 : 1, groups->model.mass, groups->model.threshold,
            groups->model.alpha);
    for (int size = 1; size <= sizes; size++) {
        fprintf(plot->script,
                "set title 'density of groups of %d'\nplot '-' using 1:2:3 with image notitle\n", size);
        for (int row = 0; row < MAP_PIXELS; row++)
            for (int column = 0; column < MAP_PIXELS; column++) {
                const double x = (column + 0.5) / MAP_PIXELS, y = (row + 0.5) / MAP_PIXELS;
                fprintf(plot->script, "%g,%g,%.10g\n", x, y,
                        mesh_value_at(&groups->mesh, groups->unknowns + groups_at(groups, size), x, y));
            }
        fputs("e\n", plot->script);
    }
    plot_close(plot);
}

/* A sweep shows how many of its runs are done. A lone run in time shows how far it has come. */
static struct {
    Progress progress;
    double times, reached;
} lone_run;

/* The schedule is run twice: first on the coarse mesh, which takes about a tenth of the time. */
static void show_time_reached(void)
{
    const double passes = ++lone_run.reached / lone_run.times;
    progress_show(&lone_run.progress, passes < 1 ? 0.1 * passes : 0.9 * passes - 0.8);
}

static Runs *runs_of(const Request *request)
{
    const size_t times = request->schedule.count;
    Runs *runs = runs_for_tool(0, "groups", times ? groups_in_time(times) : STEADY_STATE, "");
    Schedule schedule = request->schedule;
    schedule.on_time = request->count == 1 ? show_time_reached : NULL;
    for (size_t i = 0; i < request->count; i++)
        groups_add(runs, ALL,
                   (GroupsPoint){request->models[i], request->resolution, schedule, .may_fail = true});
    return runs;
}

static Steady *solve_all(const Request *request)
{
    Runs *runs = runs_of(request);
    Steady *steady = NEW(Steady, request->count);
    for (size_t i = 0; i < request->count; i++)
        steady[i] = *steady_at(runs, NTH(i));
    runs_free(runs);
    return steady;
}

static Steady *solve_and_map(const Request *request)
{
    const Plot plot = plot_open(request->map, 900, 760);
    Groups groups;
    const Steady steady = groups_steady(request->models[0], request->resolution, &groups);
    groups_require_converged(groups.model, steady.flux.value);
    draw_map(&plot, &groups);
    groups_free(&groups);
    return duplicate(&steady, 1, sizeof steady);
}

/* Against the first of M, alpha and T that varies. */
static void draw_steady(Chart *chart, const Request *request, const Steady *steady)
{
    const bool by_alpha = request->masses.count == 1 && request->alphas.count > 1;
    const bool by_threshold = request->masses.count == 1 && !by_alpha && request->thresholds.count > 1;
    for (size_t i = 0; i < request->count; i++) {
        const GroupsModel model = request->models[i];
        if (by_alpha)
            chart_add(chart, model.alpha, steady[i].flux, "M = %g, T = %g", model.mass, model.threshold);
        else if (by_threshold)
            chart_add(chart, model.threshold, steady[i].flux, "M = %g, α = %g", model.mass, model.alpha);
        else
            chart_add(chart, model.mass, steady[i].flux, "T = %g, α = %g", model.threshold, model.alpha);
    }
    chart_close(chart,
                by_alpha       ? "splitting rate, α"
                : by_threshold ? "threshold, T"
                               : "mass, M",
                "outgoing flux (people per unit time)");
}

static Table *open_steady_table(int shares)
{
    static const char *const names[] = {"mass", "threshold", "alpha", "flux", "flux_error", "fullest_size"};
    Table *table = table_open(output_open(NULL), NULL);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        table_text(table, names[i]);
    for (int size = 1; size <= shares; size++) {
        char *name = string_format("share_%d", size);
        table_text(table, name);
        free(name);
    }
    table_end_row(table);
    return table;
}

/* These two print the solves that converged, and draw only if all did. They return how many failed. */

static size_t run_steady(const Request *request, Chart *chart)
{
    Steady *steady = request->map ? solve_and_map(request) : solve_all(request);
    const int shares = request->shares ? request->models[0].sizes : 0;
    Table *table = open_steady_table(shares);
    size_t failed = 0;
    for (size_t i = 0; i < request->count; i++) {
        const GroupsModel model = request->models[i];
        const Estimate flux = steady[i].flux;
        if (isnan(flux.value)) {
            groups_report_failure(model);
            failed++;
            continue;
        }
        const double row[] = {model.mass, model.threshold, model.alpha,
                              flux.value, flux.error,      steady[i].fullest_size};
        table_numbers(table, row, COUNT_OF(row));
        table_numbers(table, steady[i].share + 1, shares);
        table_end_row(table);
        if (flux.error > ROUGH * flux.value)
            notify("at mass %g the error may exceed %g%%; give a higher --resolution", model.mass,
                   100 * ROUGH);
    }
    table_close(table);
    if (chart && !failed)
        draw_steady(chart, request, steady);
    free(steady);
    return failed;
}

static size_t run_in_time(const Request *request, Chart *chart)
{
    const Schedule schedule = request->schedule;
    Runs *runs = runs_of(request);
    lone_run.progress = progress_start("groups", 0);
    lone_run.times = (double)schedule.count;
    runs_result(runs, ALL, 0); /* all are solved before any is printed */
    progress_end(&lone_run.progress);
    Table *table =
        table_open(output_open(NULL), "mass,threshold,alpha,time,flux,flux_error,inside,inside_error");
    size_t failed = 0;
    for (size_t i = 0; i < request->count; i++) {
        const GroupsModel model = request->models[i];
        const Reading *own = runs_result(runs, NTH(i), 0);
        if (isnan(own->flux.value)) {
            groups_report_failure(model);
            failed++;
            continue;
        }
        for (size_t k = 0; k < schedule.count; k++) {
            TABLE_ROW(table, model.mass, model.threshold, model.alpha, schedule.times[k], own[k].flux.value,
                      own[k].flux.error, own[k].mass.value, own[k].mass.error);
            if (chart)
                chart_add(chart, schedule.times[k], schedule.refilled ? own[k].flux : own[k].mass,
                          "M = %g, T = %g, α = %g", model.mass, model.threshold, model.alpha);
        }
    }
    table_close(table);
    if (chart && !failed)
        chart_close(chart, "time",
                    schedule.refilled ? "outgoing flux (people per unit time)" : "people inside");
    runs_free(runs);
    return failed;
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    const Request request = read_request(options);
    Chart *chart = request.picture ? chart_open(request.picture) : NULL;
    const size_t failed = request.schedule.count ? run_in_time(&request, chart) : run_steady(&request, chart);
    if (failed)
        fail_run("%zu of %zu solves failed; the usual cause is an alpha above 1000, or a threshold above 50",
                 failed, request.count);
    free(request.models);
    free((void *)request.schedule.times);
    options_free(options);
    return EXIT_SUCCESS;
}
