#include "common/runs_store.h"

#include "common/digest.h"
#include "common/ranks.h"
#include "common/relay.h"

#include <stdlib.h>
#include <string.h>

const char *runs_item(const char *list, size_t index)
{
    for (; index > 0; index--)
        list += strcspn(list, ",") + 1;
    return list;
}

static size_t items_in(const char *list)
{
    size_t count = *list != '\0';
    for (; *list; list++)
        count += *list == ',';
    return count;
}

Runs *runs_for_tool(uint64_t seed, const char *label, Protocol protocol, const char *coordinates)
{
    Runs *runs = NEW(Runs, 1);
    *runs = (Runs){.seed = seed,
                   .part = string_copy(label),
                   .measures = string_copy(protocol.measures ? protocol.measures : ""),
                   .coordinates = string_copy(coordinates),
                   .coordinate_count = items_in(coordinates)};
    runs->measure_count = items_in(runs->measures);
    protocol.stages += protocol.stages == 0;
    protocol.batch += protocol.batch == 0;
    const size_t measured = protocol.stages * runs->measure_count * sizeof(double);
    protocol.result_size += protocol.result_size == 0 ? measured : 0;
    if (protocol.result_size < measured || runs->coordinate_count > MOST_COORDINATES)
        fail_run("the runs '%s' name more measures than a result holds, or over %d coordinates", label,
                 MOST_COORDINATES);
    runs->protocol = protocol;
    return runs;
}

static void release(void *runs)
{
    runs_free(runs);
}

Runs *runs_new(Experiment *run, const char *part, Protocol protocol, const char *coordinates)
{
    Runs *runs = runs_for_tool(experiment_seed(run), part, protocol, coordinates);
    runs->run = run;
    runs->next_key = *part ? digest_bytes(DIGEST_START, part, strlen(part)) : 0;
    experiment_own(run, runs, release);
    return runs;
}

void runs_free(Runs *runs)
{
    for (size_t i = 0; i < runs->count; i++) {
        free(runs->points[i].setup);
        free(runs->points[i].results);
    }
    for (size_t i = 0; i < runs->curve_count; i++)
        curve_free(runs->curves[i]);
    free(runs->curves);
    free(runs->points);
    free(runs->part);
    free(runs->measures);
    free(runs->coordinates);
    free(runs);
}

void runs_checkpoint(Runs *runs, Checkpoint *checkpoint)
{
    runs->checkpoint = checkpoint;
}

void runs_key(Runs *runs, uint64_t point, uint64_t first)
{
    runs->next_key = point;
    runs->next_first = first;
}

size_t runs_add(Runs *runs, Where where, const void *setup, int replicas)
{
    if (where.count != runs->coordinate_count || replicas < 1)
        fail_run("a point needs a value for each of '%s', and at least one replica", runs->coordinates);
    RunsPoint point = {.setup = duplicate(setup, runs->protocol.setup_size, 1),
                       .replicas = replicas,
                       .key = runs->next_key,
                       .first = runs->next_first,
                       .kept = runs->protocol.merge ? 1 : (size_t)replicas};
    memcpy(point.at, where.at, sizeof point.at);
    APPEND(runs->points, runs->count, point);
    runs_key(runs, point.key + 1, 0);
    runs->waiting++;
    return runs->count - 1;
}

static bool matches(const RunsPoint *point, Where where)
{
    for (size_t i = 0; i < where.count; i++)
        if (!isnan(where.at[i]) && where.at[i] != point->at[i] &&
            !(fabs(where.at[i] - point->at[i]) < 1e-12 * fabs(where.at[i])))
            return false;
    return true;
}

RunsPoint *runs_next(const Runs *runs, Where where, const RunsPoint *point)
{
    if (where.nth)
        return !point && where.nth <= runs->count ? &runs->points[where.nth - 1] : NULL;
    for (size_t i = point ? (size_t)(point - runs->points) + 1 : 0; i < runs->count; i++)
        if (matches(&runs->points[i], where))
            return &runs->points[i];
    return NULL;
}

RunsPoint *runs_first(const Runs *runs, Where where)
{
    RunsPoint *point = runs_next(runs, where, NULL);
    if (point)
        return point;
    Fault place = {""};
    for (size_t i = 0; i < where.count && i < runs->coordinate_count; i++) {
        const char *name = runs_item(runs->coordinates, i);
        if (!isnan(where.at[i]))
            fault_set(&place, "%s%s%.*s = %g", place.text, *place.text ? ", " : " with ",
                      (int)strcspn(name, "=,"), name, where.at[i]);
    }
    fail_input("a measurement needs the point%s, which these options leave out", place.text);
}

size_t runs_points(const Runs *runs)
{
    return runs->count;
}

bool runs_has(const Runs *runs, Where where)
{
    return runs_next(runs, where, NULL) != NULL;
}

const void *runs_setup(const Runs *runs, Where where)
{
    return runs_first(runs, where)->setup;
}

/* Some replicas of one point. */
typedef struct {
    size_t point;
    int first, count;
} Task;

typedef struct {
    const Runs *runs;
    Task *tasks;
    Pause *pause;
} Deal;

static void work(size_t index, const void *context, void *results)
{
    const Deal *deal = context;
    const Runs *runs = deal->runs;
    const Task task = deal->tasks[index];
    const RunsPoint *point = &runs->points[task.point];
    for (int i = 0; i < task.count; i++) {
        const int number = task.first + i;
        const Random random = random_stream(runs->seed, point->key, point->first + (uint64_t)number);
        runs->protocol.replica(point->setup, (Replica){random, number, runs->seed, point->key, deal->pause},
                               (char *)results + (size_t)i * runs->protocol.result_size);
    }
}

static double cost(size_t index, const void *context)
{
    const Deal *deal = context;
    const Task task = deal->tasks[index];
    return task.count * deal->runs->protocol.cost(deal->runs->points[task.point].setup);
}

static void store(size_t index, const void *results, const Sweep *sweep, void *unused)
{
    (void)unused;
    const Deal *deal = sweep->context;
    const Protocol *protocol = &deal->runs->protocol;
    const Task task = deal->tasks[index];
    const RunsPoint *point = &deal->runs->points[task.point];
    const size_t size = protocol->result_size;
    if (!protocol->merge)
        memcpy(point->results + (size_t)task.first * size, results, (size_t)task.count * size);
    for (int i = 0; protocol->merge && i < task.count; i++)
        protocol->merge(point->setup, (const char *)results + (size_t)i * size, point->results);
}

void runs_finish(Runs *runs, Where where, size_t axis, double low, double high)
{
    if (runs->waiting == 0)
        return;
    const bool sparing = runs->run && experiment_spares_runs(runs->run);
    const Protocol *protocol = &runs->protocol;
    Deal deal = {runs, NULL};
    Sweep sweep = {.label = runs->run ? NULL : runs->part,
                   .result_size = (size_t)protocol->batch * protocol->result_size,
                   .context = &deal,
                   .work = work,
                   .cost = protocol->cost ? cost : NULL,
                   .key = digest_bytes(DIGEST_START, runs->part, strlen(runs->part) + 1)};
    for (RunsPoint *point = NULL; (point = runs_next(runs, sparing ? where : ALL, point));) {
        if (point->results || (sparing && (point->at[axis] < low || point->at[axis] > high)))
            continue;
        point->results = allocate(point->kept, protocol->result_size);
        runs->waiting--;
        const uint64_t identity[] = {(uint64_t)(point - runs->points), (uint64_t)point->replicas, point->key};
        sweep.key =
            digest_bytes(digest_bytes(sweep.key, identity, sizeof identity), point->at, sizeof point->at);
        for (int first = 0; first < point->replicas; first += protocol->batch) {
            const int left = point->replicas - first;
            APPEND(deal.tasks, sweep.tasks,
                   (Task){(size_t)identity[0], first, left < protocol->batch ? left : protocol->batch});
        }
    }
    if (sweep.tasks == 0)
        return;
    if (runs->run)
        sweep = experiment_resumable(runs->run, sweep);
    if (runs->checkpoint)
        relay_fold(&sweep, store, runs->checkpoint, &deal.pause);
    else
        sweep_fold(&sweep, store, NULL, 0);
    for (size_t i = 0; i < sweep.tasks; i++) {
        const RunsPoint *point = &runs->points[deal.tasks[i].point];
        if (deal.tasks[i].first == 0)
            ranks_share(point->results, point->kept * protocol->result_size);
    }
    free(deal.tasks);
}
