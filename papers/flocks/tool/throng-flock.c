/* Runs any of the models of collective motion, at one setting or over a grid of them. */
#include "common/output.h"
#include "papers/flocks/tool/animation.h"
#include "papers/flocks/tool/chart.h"
#include "papers/flocks/tool/recorder.h"
#include "papers/flocks/tool/settings.h"

#include <stdlib.h>
#include <string.h>

enum {
    USUAL_REPLICAS = 8,
    RUNS_HELD = 16384, /* at a time, since their traces fill memory */
    MOST_WARNED = 10   /* settings; any more are only counted */
};

/* Without a model's name, only --help and --version have an answer. */
static const Model *choose_model(Options *options)
{
    const char *name = option_subcommand(options);
    for (const Model *const *model = all_models; name && *model; model++)
        if (strcmp(name, (*model)->name) == 0)
            return *model;

    char *list = string_copy("");
    for (const Model *const *model = all_models; *model; model++) {
        char *longer = string_format("%s\n  %-13s%s", list, (*model)->name, (*model)->summary);
        free(list);
        list = longer;
    }
    if (name)
        fail_input("there is no model '%s'. The models are:%s", name, list);
    if (option_given(options, "help") || option_given(options, "version"))
        options_close(
            options,
            string_format("Usage: throng-flock MODEL [OPTION]...\nRuns a model of collective motion. "
                          "'throng-flock MODEL --help' lists its options.\n\nModels:%s",
                          list),
            "throng-flock vicsek --particles 400 --side 10 --speed 0.03 --steps 5000 --sweep noise=0:5:0.5 "
            "--plot order.svg");
    fail_input("the first word must name a model:%s", list);
}

static Schedule ask_schedule(Options *options, const Model *model)
{
    const int most = 1000000000;
    Schedule schedule = {0};
    schedule.steps =
        option_int(options, "steps", model->usual_steps, 1, most, "steps to measure, after the burn-in");
    const int settling = model->usual_burn_in && !option_given(options, "steps") ? model->usual_burn_in : -1;
    schedule.burn_in =
        option_int(options, "burn-in", settling, 0, most,
                   model->usual_burn_in ? "steps before measuring; half of --steps if that is given"
                                        : "steps before measuring [half of --steps]");
    schedule.burn_in = schedule.burn_in < 0 ? schedule.steps / 2 : schedule.burn_in;
    const int every = option_int(options, "every", model->usual_every, 1, most, "steps between observations");
    schedule.every = option_given(options, "every") ? every : 0;
    schedule.replicas = option_int(options, "replicas",
                                   model->usual_replicas ? model->usual_replicas : USUAL_REPLICAS, 1, 100000,
                                   "independent runs of each setting; a single run takes its standard error "
                                   "from its autocorrelation time");
    return schedule;
}

static Recording ask_recording(Options *options)
{
    Recording recording = {0};
    recording.series = option_text(options, "series", "FILE", NULL, "write every observation as CSV");
    recording.plot = option_text(options, "plot", "FILE", NULL,
                                 "plot the observables as .png or .svg: against the last --sweep, or else "
                                 "the first replica's against time");
    recording.trajectory =
        option_text(options, "trajectory", "FILE", NULL, "write frames as extended XYZ, for ASE and OVITO");
    recording.animation =
        option_text(options, "animation", "FILE", NULL, "draw frames as a .gif, or the last as .png or .svg");
    recording.frames =
        option_int(options, "frames", 100, 1, 1000000,
                   "frames in the trajectory and the animation, evenly spaced from start to end");
    return recording;
}

typedef struct {
    Table *table;
    Chart *chart; /* or NULL */
    Settings settings;
    size_t rows, warned;
} Report;

static Report open_report(Settings settings)
{
    const Model *model = settings.base.model;
    Table *table = table_open(output_open(NULL), NULL);
    for (size_t a = 0; a < settings.axis_count; a++)
        table_text(table, settings.axes[a].parameter->name);
    char *columns = observable_columns(model);
    for (char *rest = columns; rest;)
        table_text(table, strsep(&rest, ","));
    free(columns);
    if (model == &vicsek_model) {
        table_text(table, "binder");
        table_text(table, "binder_error");
    }
    table_end_row(table);
    return (Report){.table = table, .settings = settings};
}

/* In a model that never settles, drift and different outcomes are the result. One run of it tells nothing of
 * the next, however long it is. */
static void warn(Report *report, const Summary *summary, int replicas)
{
    const Model *model = report->settings.base.model;
    if (model->never_settles) {
        if (replicas == 1 && report->rows == 0)
            notify("warning: %s never settles into a steady state, so the error of a single run does not "
                   "cover the scatter between seeds. Give more --replicas",
                   model->name);
        return;
    }
    char *place = settings_describe(&report->settings, report->rows, report->settings.axis_count);
    bool doubtful = false;
    for (int k = 0; model->observables[k]; k++) {
        const Average *average = &summary->of[k];
        char *what = string_format("%s%s%s", model->observables[k], *place ? " at " : "", place);
        doubtful |= report->warned < MOST_WARNED ? average_warn(average, what)
                                                 : average->splits || average->drifts || average->too_short;
        free(what);
    }
    report->warned += doubtful;
    free(place);
}

/* A curve runs along the last axis. */
static void add_to_chart(const Report *report, const Summary *summary)
{
    const Settings *settings = &report->settings;
    const size_t last = settings->axis_count - 1;
    if (report->rows % settings->axes[last].values.count == 0) {
        char *title = settings_describe(settings, report->rows, last);
        chart_add_curve(report->chart, title);
        free(title);
    }
    Estimate means[MOST_OBSERVABLES];
    for (int k = 0; k < MOST_OBSERVABLES; k++)
        means[k] = summary->of[k].mean;
    chart_add_point(report->chart, settings_value(settings, report->rows, last), means);
}

static void add_row(Report *report, Summary summary, int replicas)
{
    const Settings *settings = &report->settings;
    const Model *model = settings->base.model;
    for (size_t a = 0; a < settings->axis_count; a++)
        table_number(report->table, settings_value(settings, report->rows, a));
    for (int k = 0; model->observables[k]; k++)
        table_estimate(report->table, summary.of[k].mean);
    if (model == &vicsek_model)
        table_estimate(report->table, summary.binder);
    table_end_row(report->table);
    if (report->chart)
        add_to_chart(report, &summary);
    warn(report, &summary, replicas);
    report->rows++;
}

static void close_report(const Report *report)
{
    if (report->warned > MOST_WARNED)
        notify("warning: %zu more settings have such warnings", report->warned - MOST_WARNED);
    table_close(report->table);
    if (report->chart)
        chart_close(report->chart);
}

/* The first replica is watched, and the others are dealt to the ranks as usual. */
static void run_watched(Settings settings, Schedule schedule, const Recording *recording, uint64_t seed,
                        Checkpoint *checkpoint)
{
    const Model *model = settings.base.model;
    const Steady steady = steady_of(settings.base, schedule);
    Trace *first = recording_run(recording, &steady, seed, checkpoint);
    Runs *others = runs_for_tool(seed, "runs", traced_protocol(model), "");
    runs_key(others, 0, 1);
    if (schedule.replicas > 1)
        runs_add(others, ALL, &steady, schedule.replicas - 1);
    const Summary summary =
        traced_summary(model, (const Trace *[]){first}, 1, schedule.replicas > 1 ? others : NULL, ALL);
    Report report = open_report(settings);
    add_row(&report, summary, schedule.replicas);
    close_report(&report);
    runs_free(others);
    free(first);
}

static void run_grid(Settings settings, Schedule schedule, const char *plot, uint64_t seed,
                     Checkpoint *checkpoint)
{
    const Model *model = settings.base.model;
    const size_t held = checkpoint ? settings.count : (RUNS_HELD - 1) / (size_t)schedule.replicas + 1;
    Chart *chart =
        plot ? chart_open(plot, model, settings.axes[settings.axis_count - 1].parameter->name) : NULL;
    Report report = open_report(settings);
    report.chart = chart;
    while (report.rows < settings.count) {
        Runs *runs = runs_for_tool(seed, "runs", traced_protocol(model), "");
        runs_checkpoint(runs, checkpoint);
        runs_key(runs, report.rows, 0);
        for (size_t row = report.rows; row < settings.count && row < report.rows + held; row++)
            steady_add(runs, ALL, settings_setup(&settings, row), schedule);
        for (size_t i = 0; i < runs_points(runs); i++)
            add_row(&report, traced_summary(model, NULL, 0, runs, NTH(i)), schedule.replicas);
        runs_free(runs);
    }
    close_report(&report);
}

static void open_checkpoint(Checkpoint *checkpoint, const Options *options, const Model *model,
                            const Recording *recording, Schedule schedule)
{
    const bool plots_time = recording->plot && !option_given(options, "sweep");
    if (recording->trajectory || (recording->animation && animation_moves(recording->animation)))
        fail_input("a checkpoint does not hold earlier frames, so it goes with neither --trajectory nor a "
                   "moving --animation");
    if ((recording_is_wanted(recording) || plots_time) && schedule.replicas > 1)
        fail_input("with --checkpoint, --series, --animation and a --plot against time need --replicas 1");
    checkpoint_depends_on(checkpoint, "throng-flock", model->name);
    if (recording->series || plots_time)
        checkpoint_depends_on(checkpoint, "--series", "");
    char *every = string_format("%d", schedule.every);
    checkpoint_depends_on(checkpoint, "--every", every);
    free(every);
    checkpoint_open(checkpoint, options, "frames every");
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    const Model *model = choose_model(options);
    Setup setup = setup_of(model);
    setup_ask(&setup, options, "");
    Schedule schedule = ask_schedule(options, model);
    const char *const *sweeps = option_each(options, "sweep", "NAME=LIST",
                                            "a row for each value of a parameter, given as numbers or "
                                            "FROM:TO:STEP with commas between; repeat it for a grid");
    const Recording recording = ask_recording(options);
    Checkpoint *checkpoint = checkpoint_ask(options);
    const uint64_t seed = option_seed(options);
    char *usage = string_format("Usage: throng-flock %s [OPTION]...\nRuns %s.\nPrints the time average of "
                                "each observable, with its standard error, as CSV.\nA note in parentheses "
                                "says where a default comes from: a source, or our own choice.%s",
                                model->name, model->summary,
                                model->never_settles ? "\nThis model never settles into a steady state, so "
                                                       "its averages depend on --burn-in and --steps."
                                                     : "");
    char *example = string_format("throng-flock %s --plot run.svg --animation run.gif", model->name);
    options_close(options, usage, example);

    const Settings settings = settings_read(setup, sweeps, options);
    if (*sweeps && recording_is_wanted(&recording))
        fail_input(
            "--series, --trajectory and --animation follow one setting, so they do not go with --sweep");
    schedule = schedule_for(model, schedule);
    if (checkpoint)
        open_checkpoint(checkpoint, options, model, &recording, schedule);

    /* A lone run is watched even without files, to show its progress. */
    if (recording_is_wanted(&recording) || (!*sweeps && (schedule.replicas == 1 || recording.plot)))
        run_watched(settings, schedule, &recording, seed, checkpoint);
    else
        run_grid(settings, schedule, recording.plot, seed, checkpoint);
    checkpoint_close(checkpoint);

    settings_free(settings);
    free(usage);
    free(example);
    options_free(options);
    return EXIT_SUCCESS;
}
