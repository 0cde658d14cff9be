/* The first rank deals out tasks from its main thread, which mostly sleeps, and works on a second thread.
 * So all ranks compute, and only one needs to see the journal's disk. */
#include "common/sweep.h"

#include "common/clock.h"
#include "common/journal.h"
#include "common/memory.h"
#include "common/progress.h"
#include "common/ranks.h"

#include <gsl/gsl_statistics_double.h>
#include <limits.h>
#include <math.h>
#include <mpi.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NO_TASK UINT64_MAX

enum { TAG_TASK = 7001, TAG_RESULT };

/* Seconds between two polls for a message. The last applies while no rank is waiting for the answer. */
static const double SHORTEST_SLEEP = 50e-6, LONGEST_SLEEP = 2e-3, LONGEST_UNHURRIED_SLEEP = 10e-3;

/* A rank is sent its next task in advance if its last took less than SHORT_TASK seconds, so that a wait would
 * matter, and if MPI sends a result of that size without waiting for the receiver. */
static const double SHORT_TASK = 0.25;
enum { SMALL_RESULT = 3072, LAST_ROUNDS = 4 };

typedef struct {
    double cost;
    uint64_t task;
} Pending;

typedef struct {
    const Sweep *sweep;
    SweepFold *fold;
    void *total;
    Journal *journal;
    Pending *queue;
    size_t queued, dealt;
    void **early;    /* by task: results that wait for an earlier one */
    size_t folded;   /* the next task to fold */
    double *seconds; /* by task */
    double cost_done, cost_all;
    Progress progress;
    pthread_mutex_t lock;
} Dealer;

static double cost_of(const Sweep *sweep, uint64_t task)
{
    return sweep->cost ? sweep->cost(task, sweep->context) : 1;
}

static int costliest_first(const void *left, const void *right)
{
    const Pending *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost > b->cost ? -1 : 1;
    return (a->task > b->task) - (a->task < b->task);
}

static void fold_in_order(Dealer *dealer, uint64_t task, const void *result)
{
    const Sweep *sweep = dealer->sweep;
    dealer->early[task] = duplicate(result, 1, sweep->result_size);
    for (; dealer->folded < sweep->tasks && dealer->early[dealer->folded]; dealer->folded++) {
        dealer->fold(dealer->folded, dealer->early[dealer->folded], sweep, dealer->total);
        free(dealer->early[dealer->folded]);
    }
}

/* Takes in what the journal holds and queues the rest. */
static void resume(Dealer *dealer)
{
    const Sweep *sweep = dealer->sweep;
    bool *done = NEW(bool, sweep->tasks);
    void *result = allocate(1, sweep->result_size);
    for (uint64_t task = 0; dealer->journal && journal_next(dealer->journal, &task, result);)
        if (task < sweep->tasks && !done[task]) {
            done[task] = true;
            fold_in_order(dealer, task, result);
        }
    dealer->queue = NEW(Pending, sweep->tasks);
    for (uint64_t task = 0; task < sweep->tasks; task++) {
        const double cost = cost_of(sweep, task);
        dealer->cost_all += cost;
        if (done[task])
            dealer->cost_done += cost;
        else
            dealer->queue[dealer->queued++] = (Pending){cost, task};
    }
    qsort(dealer->queue, dealer->queued, sizeof *dealer->queue, costliest_first);
    if (dealer->queued < sweep->tasks && dealer->queued > 0)
        notify("%s: resuming with %zu of %zu tasks done", sweep->label, sweep->tasks - dealer->queued,
               sweep->tasks);
    free(result);
    free(done);
}

/* The next task, or NULL if no more than `reserve` are left. */
static const uint64_t *deal(Dealer *dealer, size_t reserve)
{
    pthread_mutex_lock(&dealer->lock);
    const uint64_t *task =
        dealer->dealt + reserve < dealer->queued ? &dealer->queue[dealer->dealt++].task : NULL;
    pthread_mutex_unlock(&dealer->lock);
    return task;
}

/* A task's result, with the time that it took behind it. */
static size_t report_size(const Sweep *sweep)
{
    return sweep->result_size + sizeof(double);
}

static void work_on(const Sweep *sweep, uint64_t task, char *report)
{
    const double start = clock_wall();
    sweep->work(task, sweep->context, memset(report, 0, sweep->result_size));
    const double seconds = clock_wall() - start;
    memcpy(report + sweep->result_size, &seconds, sizeof seconds);
}

static double seconds_in(const Sweep *sweep, const char *report)
{
    double seconds = 0;
    memcpy(&seconds, report + sweep->result_size, sizeof seconds);
    return seconds;
}

static void take_in(Dealer *dealer, uint64_t task, const char *result)
{
    pthread_mutex_lock(&dealer->lock);
    dealer->seconds[task] = seconds_in(dealer->sweep, result);
    if (dealer->journal)
        journal_add(dealer->journal, task, result);
    fold_in_order(dealer, task, result);
    dealer->cost_done += cost_of(dealer->sweep, task);
    progress_show(&dealer->progress, dealer->cost_done / dealer->cost_all);
    pthread_mutex_unlock(&dealer->lock);
}

static void *work_here(void *shared)
{
    Dealer *dealer = shared;
    const Sweep *sweep = dealer->sweep;
    void *result = allocate(1, report_size(sweep));
    for (const uint64_t *task = NULL; (task = deal(dealer, 0));) {
        work_on(sweep, *task, result);
        take_in(dealer, *task, result);
    }
    free(result);
    return NULL;
}

/* A thread's default stack can be far smaller than the main thread's, on which the other ranks work: glibc
 * gives 2 MiB under `ulimit -s unlimited`, which clusters often set. */
static pthread_t start_worker(Dealer *dealer)
{
    pthread_t worker = 0;
    pthread_attr_t settings;
    if (pthread_attr_init(&settings) != 0 || pthread_attr_setstacksize(&settings, 16 << 20) != 0 ||
        pthread_create(&worker, &settings, work_here, dealer) != 0)
        fail_run("cannot start a thread for the sweep");
    pthread_attr_destroy(&settings);
    return worker;
}

/* A blocking receive would spin and take a core from the work. The sleeps grow with the wait, so short tasks
 * are answered at once and long ones cost next to nothing. Returns the sender. */
static int await(int source, int tag, double first_sleep)
{
    MPI_Status status;
    int arrived = 0;
    for (double seconds = fmax(first_sleep, SHORTEST_SLEEP);;) {
        for (int poll = 0; poll < 2 && !arrived; poll++) /* the first poll may only fetch the message */
            MPI_Iprobe(source, tag, MPI_COMM_WORLD, &arrived, &status);
        if (arrived)
            return status.MPI_SOURCE;
        usleep((unsigned)(1e6 * seconds));
        seconds += seconds < LONGEST_SLEEP ? seconds / 16 : 0;
    }
}

/* The tasks that a rank has been sent and has not answered, the older first. */
typedef struct {
    uint64_t tasks[2];
    int count;
} Assigned;

static void send_task(Dealer *dealer, int rank, Assigned *assigned, size_t reserve)
{
    const uint64_t *task = deal(dealer, reserve);
    if (!task)
        return;
    assigned->tasks[assigned->count++] = *task;
    /* The rank may be at work, so the send must not block. Its answer shows that the send is over. */
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Isend(task, 1, MPI_UINT64_T, rank, TAG_TASK, MPI_COMM_WORLD, &request);
    MPI_Request_free(&request);
} /* NOLINT(clang-analyzer-optin.mpi.MPI-Checker): it does not know MPI_Request_free */

static int ranks_holding(const Assigned *assigned, int tasks)
{
    int count = 0;
    for (int rank = 1; rank < ranks_count(); rank++)
        count += assigned[rank].count == tasks;
    return count;
}

/* The last rounds of tasks are never sent in advance, so that they go to whichever rank is idle. */
static void serve_others(Dealer *dealer)
{
    const Sweep *sweep = dealer->sweep;
    Assigned *assigned = NEW(Assigned, (size_t)ranks_count());
    void *result = allocate(1, report_size(sweep));
    for (int rank = 1; rank < ranks_count(); rank++)
        send_task(dealer, rank, &assigned[rank], 0);
    for (double seconds = 0; ranks_holding(assigned, 0) < ranks_count() - 1;) {
        const double first_sleep =
            ranks_holding(assigned, 1) ? 0 : fmin(seconds / 8, LONGEST_UNHURRIED_SLEEP);
        const int rank = await(MPI_ANY_SOURCE, TAG_RESULT, first_sleep);
        MPI_Recv(result, (int)report_size(sweep), MPI_BYTE, rank, TAG_RESULT, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);
        Assigned *own = &assigned[rank];
        const uint64_t finished = own->tasks[0];
        *own = (Assigned){{own->tasks[1]}, own->count - 1};
        seconds = seconds_in(sweep, result);
        if (own->count == 0)
            send_task(dealer, rank, own, 0);
        if (seconds < SHORT_TASK && sweep->result_size <= SMALL_RESULT)
            send_task(dealer, rank, own, LAST_ROUNDS * (size_t)ranks_count());
        take_in(dealer, finished, result);
    }
    free(result);
    free(assigned);
}

static void settle(const Dealer *dealer, SweepAccount *account)
{
    double busy_until[SWEEP_PROJECTED_RANKS] = {0};
    for (size_t i = 0; i < dealer->queued; i++) {
        const double seconds = dealer->seconds[dealer->queue[i].task];
        account->work += seconds;
        busy_until[gsl_stats_min_index(busy_until, 1, SWEEP_PROJECTED_RANKS)] += seconds;
    }
    account->projected += gsl_stats_max(busy_until, 1, SWEEP_PROJECTED_RANKS);
    account->seconds += clock_wall() - dealer->progress.started;
    account->tasks += (double)dealer->queued;
    account->bytes += (double)(dealer->queued * (sizeof(uint64_t) + report_size(dealer->sweep)));
    account->resumed |= dealer->queued < dealer->sweep->tasks;
}

static void lead(const Sweep *sweep, SweepFold *fold, void *total)
{
    Dealer dealer = {.sweep = sweep, .fold = fold, .total = total, .lock = PTHREAD_MUTEX_INITIALIZER};
    if (sweep->journal)
        dealer.journal = journal_open(sweep->journal, sweep->key, sweep->result_size);
    dealer.early = NEW(void *, sweep->tasks);
    dealer.seconds = NEW(double, sweep->tasks);
    resume(&dealer);
    dealer.progress = progress_start(sweep->label, dealer.cost_done / dealer.cost_all);
    if (ranks_count() == 1) {
        work_here(&dealer);
    } else {
        const pthread_t worker = start_worker(&dealer);
        serve_others(&dealer);
        pthread_join(worker, NULL);
        /* Only now, since a rank that is dismissed earlier would spin in the next collective call. */
        for (int rank = 1; rank < ranks_count(); rank++)
            MPI_Send(&(uint64_t){NO_TASK}, 1, MPI_UINT64_T, rank, TAG_TASK, MPI_COMM_WORLD);
    }
    progress_end(&dealer.progress);
    if (dealer.journal)
        journal_close(dealer.journal);
    if (sweep->account)
        settle(&dealer, sweep->account);
    free(dealer.seconds);
    free(dealer.queue);
    free(dealer.early);
}

static void follow(const Sweep *sweep)
{
    void *result = allocate(1, report_size(sweep));
    for (;;) {
        uint64_t task = 0;
        MPI_Recv(&task, 1, MPI_UINT64_T, await(0, TAG_TASK, 0), TAG_TASK, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        if (task == NO_TASK)
            break;
        work_on(sweep, task, result);
        MPI_Send(result, (int)report_size(sweep), MPI_BYTE, 0, TAG_RESULT, MPI_COMM_WORLD);
    }
    free(result);
}

void sweep_fold(const Sweep *sweep, SweepFold *fold, void *total, size_t total_size)
{
    if (sweep->result_size == 0 || sweep->result_size > INT_MAX - sizeof(double))
        fail_run("%s: a task's result must be between 1 byte and 2 GiB", sweep->label);
    if (ranks_is_first())
        lead(sweep, fold, total);
    else
        follow(sweep);
    ranks_share(total, total_size);
}

static void place(size_t task, const void *result, const Sweep *sweep, void *results)
{
    memcpy((char *)results + task * sweep->result_size, result, sweep->result_size);
}

void *sweep_run(const Sweep *sweep)
{
    void *results = allocate(sweep->tasks, sweep->result_size);
    sweep_fold(sweep, place, results, sweep->tasks * sweep->result_size);
    return results;
}
