#include "papers/botellon/study/problem.h"

#include "common/digest.h"
#include "common/progress.h"
#include "common/runs.h"
#include "common/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* An ensemble is cut into blocks by its size alone, so that the ranks do not enter the sums. A long sweep
 * goes in parts, since each of its points holds room for warnings until the part is done. */
enum { MOST_BLOCKS = 256, MOST_CELLS = 20000000, MOST_POINTS_AT_ONCE = 16384 };

typedef struct {
    Problem problem;
    const SweptParameter *swept;
    size_t swept_count;
    const Network *first; /* compiled for the first point */
    size_t points, cells;
    uint64_t blocks, unit; /* blocks start at multiples of `unit` runs */
    Progress *progress;    /* through the model's time, where the job is one task; or NULL */
} Job;

/* One combination of the swept values. Its replicas are the blocks of runs. */
typedef struct {
    const Job *job;
    size_t index;
} Point;

/* A block's result is an Ensemble, and after it the notes of a method without runs. */
static size_t result_size(const Job *job)
{
    return ensemble_size(job->cells) + (method_has_runs(job->problem.method) ? 0 : sizeof(AttemptNotes));
}

Model *model_read(const char *path, Fault *fault)
{
    char *text = text_read(path, BIOPEPA_MOST_BYTES, fault);
    Model *model = text ? biopepa_parse(text, path, fault) : NULL;
    free(text);
    return model;
}

Model *model_load(const char *path)
{
    Fault fault;
    Model *model = model_read(path, &fault);
    if (!model)
        fail_input("%s", fault.text);
    return model;
}

Model *model_from_text(const char *text)
{
    Fault fault;
    Model *model = biopepa_parse(text, "a generated model", &fault);
    if (!model)
        fail_run("%s", fault.text);
    return model;
}

static Network *compile_with(const Problem *problem, Settings settings, Fault *fault)
{
    return problem->compile ? problem->compile(problem->source, settings.items, settings.count, fault)
                            : biopepa_compile(problem->model, settings.items, settings.count, fault);
}

Network *problem_compile(const Problem *problem)
{
    Fault fault;
    Network *network = compile_with(problem, problem->settings, &fault);
    if (!network)
        fail_input("%s", fault.text);
    return network;
}

Network *model_compile(const Model *model, Settings settings)
{
    return problem_compile(&(Problem){.model = model, .settings = settings});
}

static double swept_value(Point point, size_t parameter)
{
    const SweptParameter *swept = point.job->swept;
    for (size_t later = parameter + 1; later < point.job->swept_count; later++)
        point.index /= swept[later].values.count;
    return swept[parameter].values.values[point.index % swept[parameter].values.count];
}

static Fault with_values(Point point, Fault fault)
{
    const size_t count = point.job->swept_count;
    for (size_t i = 0; i < count; i++)
        fault_set(&fault, "%s%s%s = %.10g%s", fault.text, i ? ", " : " (with ", point.job->swept[i].name,
                  swept_value(point, i), i + 1 == count ? ")" : "");
    return fault;
}

static void append_settings(Setting **all, size_t *count, Settings more)
{
    for (size_t i = 0; i < more.count; i++)
        APPEND(*all, *count, more.items[i]);
}

/* Free the result. */
static Setting *settings_at(Point point, size_t *count)
{
    const Problem *problem = &point.job->problem;
    Setting *settings = NULL;
    *count = 0;
    append_settings(&settings, count, problem->settings);
    for (size_t i = 0; i < point.job->swept_count; i++)
        APPEND(settings, *count, (Setting){point.job->swept[i].name, swept_value(point, i)});
    append_settings(&settings, count, problem->overrides);
    if (problem->method == FLUID || problem->method == LNA)
        append_settings(&settings, count, problem->fluid_overrides);
    return settings;
}

static Network *compile_at(Point point)
{
    size_t count = 0;
    Setting *settings = settings_at(point, &count);
    Fault fault;
    Network *network = compile_with(&point.job->problem, (Settings){settings, count}, &fault);
    free(settings);
    if (!network)
        fail_input("%s", with_values(point, fault).text);
    return network;
}

static RunRange runs_of(const Job *job, Replica replica)
{
    const uint64_t runs = (uint64_t)job->problem.runs, units = (runs + job->unit - 1) / job->unit,
                   block = (uint64_t)replica.number;
    const uint64_t first = units * block / job->blocks * job->unit,
                   end = block + 1 == job->blocks ? runs : units * (block + 1) / job->blocks * job->unit;
    return (RunRange){replica.seed, replica.point, first, end - first};
}

static Attempt problem_attempt(const Problem *problem)
{
    return (Attempt){problem->method,
                     problem->grid,
                     problem->fluid,
                     problem->ssa,
                     (MasterPlan){problem->most_states, problem->most_lost},
                     problem->epsilon};
}

static bool show_progress(void *context, double time)
{
    const Job *job = context;
    progress_show(job->progress, fmin(1, time / job->problem.grid.until));
    return false;
}

static void solve_block(const void *setup, Replica replica, void *result)
{
    const Point point = *(const Point *)setup;
    const Job *job = point.job;
    Network *own = point.index > 0 ? compile_at(point) : NULL;
    Ensemble *ensemble = result;
    Fault fault;
    Attempt attempt = problem_attempt(&job->problem);
    attempt.watch = (Watch){job->progress ? show_progress : NULL, (Job *)job};
    const AttemptOutcome outcome =
        attempt_solve(attempt, own ? own : job->first, runs_of(job, replica), ensemble,
                      (AttemptNotes *)(ensemble->cells + 2 * job->cells), &fault);
    network_free(own);
    if (outcome != ATTEMPT_SOLVED)
        (outcome == ATTEMPT_REFUSED ? fail_input : fail_run)("%s", with_values(point, fault).text);
}

static void merge_block(const void *setup, const void *result, void *total)
{
    const Point point = *(const Point *)setup;
    const Job *job = point.job;
    const Ensemble *part = result;
    if (method_has_runs(job->problem.method)) {
        ensemble_merge(total, part, job->cells);
        return;
    }
    memcpy(total, part, result_size(job));
    const FluidNotes *notes = &((const AttemptNotes *)(part->cells + 2 * job->cells))->fluid;
    const Fault *const warnings[] = {&notes->negative_amount, &notes->negative_rate};
    for (size_t i = 0; i < COUNT_OF(warnings); i++)
        if (warnings[i]->text[0])
            notify("warning: %s", with_values(point, *warnings[i]).text);
}

/* Blocks of one unit while there are few, for runs that take minutes; then they grow with the square root.
 * Lanes fall idle at the end of each block, so they get half as many. */
static void cut_into_blocks(Job *job)
{
    const double runs = (double)job->problem.runs;
    job->problem.ssa.one_by_one |= runs < SSA_LANES || job->problem.method == TAU;
    const bool lanes = ensemble_uses_lanes(job->first, job->problem.ssa);
    job->unit = lanes ? SSA_LANES : 1;
    const double wanted = fmin(fmax(16, sqrt(runs) / 2) / (lanes ? 2 : 1), MOST_BLOCKS);
    job->blocks = (uint64_t)fmin(wanted, ceil(runs / (double)job->unit));
}

/* Names the journal of some points. The count tells apart two solutions of one problem, and the digest two
 * problems that get the same count when a program skips some of its work. Free it. */
static char *journal_name(const Job *job, size_t first, size_t end)
{
    static size_t journals;
    const Problem *problem = &job->problem;
    const double sizes[] = {problem->method, problem->grid.until, (double)job->cells, (double)problem->runs};
    uint64_t digest = digest_bytes(DIGEST_START, sizes, sizeof sizes);
    for (size_t index = first; index < end; index++) {
        size_t count = 0;
        Setting *settings = settings_at((Point){job, index}, &count);
        for (size_t i = 0; i < count; i++)
            digest = digest_bytes(digest_bytes(digest, settings[i].name, strlen(settings[i].name)),
                                  &settings[i].value, sizeof(double));
        free(settings);
    }
    return string_format("%zu-%" PRIx64, journals++, digest);
}

static void take_total(Course *course, const Ensemble *total, size_t cells)
{
    course->runs = total->runs;
    course->effort = total->events;
    memcpy(course->mean, total->cells, cells * sizeof(double));
    for (size_t i = 0; i < cells; i++)
        course->sd[i] = attempt_deviation(total, cells, i);
    if (course->method == EXACT)
        course->projection = ((const AttemptNotes *)(total->cells + 2 * cells))->master;
}

/* Fills the courses from `first` to `end - 1`. A fluid solution is too short to be worth a journal. */
static void solve_points(Experiment *run, const Job *job, size_t first, size_t end, Course *courses)
{
    const Protocol protocol = {.setup_size = sizeof(Point),
                               .replica = solve_block,
                               .result_size = result_size(job),
                               .merge = merge_block};
    char *name = run && job->problem.method != FLUID ? journal_name(job, first, end) : NULL;
    Runs *runs =
        name ? runs_new(run, name, protocol, "") : runs_for_tool(job->problem.seed, "solving", protocol, "");
    runs_key(runs, job->problem.stream + first, 0);
    for (size_t index = first; index < end; index++)
        runs_add(runs, ALL, &(Point){job, index}, (int)job->blocks);
    runs_result(runs, ALL, 0); /* all points in one sweep, also under a reading or a control */
    for (size_t index = first; index < end; index++)
        take_total(&courses[index], runs_result(runs, NTH(index - first), 0), job->cells);
    if (!name)
        runs_free(runs);
    free(name);
}

/* One block holds the courses, then their numbers, then the names of the swept parameters. */
static Course *empty_courses(const Job *job)
{
    const size_t count = job->swept_count, each = 2 * job->cells + count;
    Course *courses =
        allocate(1, job->points * (sizeof(Course) + each * sizeof(double)) + count * sizeof(char *));
    double *numbers = (double *)(courses + job->points);
    const char **names = (const char **)(numbers + job->points * each);
    for (size_t i = 0; i < count; i++)
        names[i] = job->swept[i].name;
    for (size_t index = 0; index < job->points; index++, numbers += each) {
        double *at = numbers + 2 * job->cells;
        for (size_t i = 0; i < count; i++)
            at[i] = swept_value((Point){job, index}, i);
        courses[index] = (Course){.network = job->first,
                                  .method = job->problem.method,
                                  .grid = job->problem.grid,
                                  .width = network_width(job->first, job->problem.grid.variables),
                                  .swept = count ? names[count - 1] : NULL,
                                  .value = count ? at[count - 1] : NAN,
                                  .count = job->points,
                                  .mean = numbers,
                                  .sd = numbers + job->cells,
                                  .swept_count = count,
                                  .swept_names = names,
                                  .swept_values = at};
    }
    return courses;
}

Course *solve_on_grid(Experiment *run, Problem problem, const SweptParameter *swept, size_t count)
{
    if (run)
        problem.seed = experiment_seed(run);
    Job job = {problem, swept, count, .blocks = 1, .unit = 1};
    job.first = compile_at((Point){&job, 0});
    if (method_has_runs(problem.method))
        cut_into_blocks(&job);
    const size_t width = network_width(job.first, problem.grid.variables);
    job.cells = problem.grid.points * width;
    double points = 1;
    for (size_t i = 0; i < count; i++)
        points *= (double)swept[i].values.count;
    if ((double)job.cells * points > MOST_CELLS)
        fail_input(
            "%zu points of %zu columns for %.15g values are past the limit of %d numbers in one result",
            problem.grid.points, width, points, MOST_CELLS);
    job.points = (size_t)points;
    for (size_t index = 1; index < job.points; index++) /* a bad value is refused before any work */
        network_free(compile_at((Point){&job, index}));

    Course *courses = empty_courses(&job);
    Progress progress = progress_start("solving", 0);
    job.progress = progress.wanted && job.points == 1 && job.blocks == 1 ? &progress : NULL;
    for (size_t first = 0; first < job.points; first += MOST_POINTS_AT_ONCE)
        solve_points(run, &job, first, (size_t)fmin((double)first + MOST_POINTS_AT_ONCE, points), courses);
    progress_end(&progress);
    return courses;
}

Course *solve(Experiment *run, Problem problem)
{
    return solve_on_grid(run, problem, &(SweptParameter){problem.swept, problem.values},
                         problem.swept != NULL);
}

static bool ends_above(Problem problem, double value, const char *column, double level)
{
    problem.values = (Numbers){&value, 1};
    Course *course = solve(NULL, problem);
    const bool above = course_end(course, column).value > level;
    courses_free(course);
    return above;
}

double solve_for_crossing(Problem problem, const char *parameter, double low, double high, const char *column,
                          double level)
{
    problem.swept = parameter;
    problem.grid.points = 2;
    const bool rising = ends_above(problem, high, column, level);
    if (ends_above(problem, low, column, level) == rising)
        return NAN;
    while (high - low > 1e-7 * high) {
        const double middle = (low + high) / 2;
        *(ends_above(problem, middle, column, level) == rising ? &high : &low) = middle;
    }
    return (low + high) / 2;
}
