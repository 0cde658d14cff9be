/* throng-lattice: the outgoing flux of section 3's lattice, for a user's own sizes, crowds and thresholds. */
#include "common/output.h"
#include "common/plot.h"
#include "common/progress.h"
#include "papers/dark/model/lattice/exact.h"
#include "papers/dark/study/lattice_runs.h"
#include "papers/dark/tool/chart.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_RUNS = 1000000, FEW_EXITS = 100, MOST_SNAPSHOT_SIDE = 1001, FRAMES = 20, USUAL_REPLICAS = 4 };

typedef struct {
    LatticePoint *points;
    size_t count;
    uint64_t seed;
    bool exact;
    const char *picture, *snapshot;
    Checkpoint *checkpoint;
} Request;

static void check(const Request *request, LatticePoint like, double points)
{
    const int side = like.model.side;
    lattice_require_odd(side);
    if (points * like.replicas > MOST_RUNS)
        fail_input("that makes %.0f runs; the most is %d", points * like.replicas, MOST_RUNS);
    if (request->exact && side > EXACT_MOST_SIDE)
        fail_input("--exact takes sides up to %d", EXACT_MOST_SIDE);
    if (request->snapshot && points > 1)
        fail_input("--snapshot shows one run: give one crowd and one threshold");
    if (request->snapshot && request->checkpoint)
        fail_input("--snapshot follows one unbroken run, so it does not go with --checkpoint");
    if (request->snapshot && side > MOST_SNAPSHOT_SIDE)
        fail_input("--snapshot takes sides up to %d", MOST_SNAPSHOT_SIDE);
}

static Request read_request(Options *options)
{
    Request request = {0};
    LatticePoint point = {.model.side = lattice_side_option(options, LATTICE_MOST_SIDE)};
    const Numbers crowds =
        option_numbers(options, "walkers", "1000", 1, LATTICE_MOST_WALKERS, "N, people in the corridor");
    const Numbers thresholds =
        option_numbers(options, "threshold", "0", 0, LATTICE_MOST_THRESHOLD,
                       "T, the most people on a site that still attract; 0 for no buddying");
    point.steps =
        option_long(options, "steps", 1000000, 1, LONGEST_RUN, "steps to average over, in each replica");
    point.burn_in = option_long(options, "burn-in", 0, 0, LONGEST_RUN, "steps to discard before those");
    point.replicas =
        option_int(options, "replicas", USUAL_REPLICAS, 1, MOST_RUNS,
                   "independent runs at each point; with 1 the error comes from the autocorrelation time");
    request.exact = option_flag(options, "exact", "add a column with the exact flux at T = 0");
    request.picture = option_text(options, "plot", "FILE", NULL, "draw the flux to an .svg or .png file");
    request.snapshot = option_text(options, "snapshot|animation", "FILE", NULL,
                                   "draw the first replica at its end (.svg, .png) or throughout (.gif)");
    request.checkpoint = checkpoint_ask(options);
    request.seed = option_seed(options);
    options_close(options,
                  "Usage: throng-lattice [OPTION]...\n"
                  "Blind walkers on a square lattice look for the exit, and are drawn to each other up to a\n"
                  "threshold. Prints the outgoing flux, in people per step, with its standard error.\n"
                  "Lists such as 0,5,30 or 1000:5000:1000 give a row for each combination.",
                  "throng-lattice --side 51 --walkers 100,500,2500 --threshold 0,5,30 --steps 1e5 --burn-in "
                  "5e4 --plot flux.svg");
    lattice_require_whole(crowds, "walkers");
    lattice_require_whole(thresholds, "threshold");
    check(&request, point, (double)crowds.count * (double)thresholds.count);
    request.points = NEW(LatticePoint, (thresholds.count * crowds.count));
    for (size_t t = 0; t < thresholds.count; t++)
        for (size_t n = 0; n < crowds.count; n++) {
            point.model.threshold = (int)thresholds.values[t];
            point.model.walkers = (int)crowds.values[n];
            request.points[request.count++] = point;
        }
    if (request.checkpoint) {
        checkpoint_depends_on(request.checkpoint, "throng-lattice", "");
        checkpoint_open(request.checkpoint, options, "exact");
    }
    return request;
}

static void draw_corridor(const Plot *plot, const Lattice *lattice)
{
    const LatticeModel model = lattice->model;
    int *occupation = lattice_occupation(lattice);
    fprintf(
        plot->script,
        "set title 'N = %d, T = %d, step %lld'\nset size square\nunset grid\nset cblabel 'people on a site'\n"
        "set style fill solid 1\nset palette negative\nset border 15\nset logscale cb\n"
        "set cbrange [1:%d]\nset xrange [-0.5:%d.5]\nset yrange [-0.5:%d.5]\n"
        "set xlabel 'x (sites)'\nset ylabel 'y (sites)'\n"
        "set label 1 'exit' at -0.5, %d left offset 0.5, 0 point pt 13 lc 2 textcolor lt 2 front\n"
        "set datafile nocolumnheaders\nplot '-' using 1:2:($3 > 0 ? $3 : NaN) with image notitle\n",
        model.walkers, model.threshold, (long long)lattice->time, model.threshold < 10 ? 10 : model.threshold,
        model.side - 1, model.side - 1, model.side / 2);
    for (int site = 0; site < model.side * model.side; site++)
        fprintf(plot->script, "%d,%d,%d\n", site % model.side, site / model.side, occupation[site]);
    fputs("e\n", plot->script);
    free(occupation);
}

static bool is_animation(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ".gif") == 0;
}

/* The first replica, run here so that it can show its progress and its corridor. */
static Trace run_in_view(const Request *request)
{
    const LatticePoint point = request->points[0];
    const Plot plot = request->snapshot ? plot_open(request->snapshot, 680, 580) : (Plot){0};
    const int frames = point.steps < FRAMES ? (int)point.steps : FRAMES;
    Progress progress = progress_start("lattice", 0);
    Lattice *lattice = lattice_replica(point.model, request->seed, 0);
    Trace trace = {.length = point.steps};
    for (int frame = 1; frame <= frames; frame++) {
        const int64_t until = point.burn_in + point.steps * frame / frames;
        while (lattice->time < until) {
            lattice_run_a_stretch(lattice, &point, until, &trace);
            progress_show(&progress, (double)lattice->time / (double)(point.burn_in + point.steps));
        }
        if (request->snapshot && (frame == frames || is_animation(request->snapshot)))
            draw_corridor(&plot, lattice);
    }
    progress_end(&progress);
    if (request->snapshot)
        plot_close(&plot);
    lattice_free(lattice);
    return trace;
}

typedef struct {
    Average flux;
    int64_t exits;
} Outflow;

static Outflow *measure(const Request *request)
{
    const int replicas = request->points[0].replicas;
    const int in_view = request->snapshot || (request->count == 1 && replicas == 1 && !request->checkpoint);
    Trace *traces = NEW(Trace, replicas);
    if (in_view)
        traces[0] = run_in_view(request);
    Runs *runs = runs_for_tool(request->seed, "lattice", OUTGOING_FLUX, "");
    runs_checkpoint(runs, request->checkpoint);
    for (size_t i = 0; replicas > in_view && i < request->count; i++) {
        const LatticeKey key = lattice_key(request->points[i].model);
        runs_key(runs, key.point, key.first + (uint64_t)in_view);
        runs_add(runs, ALL, &request->points[i], replicas - in_view);
    }
    Outflow *outflows = NEW(Outflow, request->count);
    for (size_t i = 0; i < request->count; i++) {
        for (int replica = in_view; replica < replicas; replica++)
            traces[replica] = *(const Trace *)runs_result(runs, NTH(i), replica - in_view);
        outflows[i] = (Outflow){flux_average(traces, sizeof *traces, replicas),
                                flux_exits(traces, sizeof *traces, replicas)};
    }
    runs_free(runs);
    free(traces);
    return outflows;
}

static void warn_if_doubtful(LatticeModel model, const Outflow *outflow)
{
    char *what = string_format("the flux at N = %d, T = %d", model.walkers, model.threshold);
    if (outflow->exits < FEW_EXITS)
        notify("warning: only %lld walkers left, so the error of %s is rough. Give more --steps",
               (long long)outflow->exits, what);
    else
        average_warn(&outflow->flux, what);
    free(what);
}

static void print(const Request *request, const Outflow *outflows)
{
    const double exact = request->exact ? 1 / lattice_exit_time(request->points[0].model.side).mean : 0;
    Table *table =
        table_open(output_open(NULL),
                   request->exact ? "side,walkers,threshold,steps,flux,flux_error,exits,flux_without_buddying"
                                  : "side,walkers,threshold,steps,flux,flux_error,exits");
    for (size_t i = 0; i < request->count; i++) {
        const LatticeModel model = request->points[i].model;
        const Outflow outflow = outflows[i];
        const double row[] = {model.side,
                              model.walkers,
                              model.threshold,
                              (double)request->points[i].steps,
                              outflow.flux.mean.value,
                              outflow.flux.mean.error,
                              (double)outflow.exits,
                              exact * model.walkers};
        table_numbers(table, row, COUNT_OF(row) - !request->exact);
        table_end_row(table);
        warn_if_doubtful(model, &outflow);
    }
    table_close(table);
}

/* Against N if that varies, else against T. */
static void draw_flux(Chart *chart, const Request *request, const Outflow *outflows)
{
    const bool by_crowd =
        request->count == 1 || request->points[0].model.walkers != request->points[1].model.walkers;
    for (size_t i = 0; i < request->count; i++) {
        const LatticeModel model = request->points[i].model;
        if (by_crowd)
            chart_add(chart, model.walkers, outflows[i].flux.mean, "T = %d", model.threshold);
        else
            chart_add(chart, model.threshold, outflows[i].flux.mean, "N = %d", model.walkers);
    }
    chart_close(chart, by_crowd ? "walkers, N" : "threshold, T", "outgoing flux (people per step)");
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    const Request request = read_request(options);
    Chart *chart = request.picture ? chart_open(request.picture) : NULL;
    Outflow *outflows = measure(&request);
    checkpoint_close(request.checkpoint);
    print(&request, outflows);
    if (chart)
        draw_flux(chart, &request, outflows);
    free(outflows);
    free(request.points);
    options_free(options);
    return EXIT_SUCCESS;
}
