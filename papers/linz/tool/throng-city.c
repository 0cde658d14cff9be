/* throng-city: evacuates a user's map, under the rules of Zia, Farrahi, Riener and Ferscha or under rules for
 * planning.
 *
 * A team is the ranks that share one run: all under the paper's rules, and one under the planning rules.
 * The runs go in rounds, one to each team. They do not go through runs.h, whose replicas can neither
 * share ranks nor write files. The run that is shown comes last, on the first team, so that a finished
 * checkpoint holds all that is needed to write the results again. A checkpoint holds the outcomes of earlier
 * rounds and the first team's run; any other run of its round starts again. */
#include "common/memory.h"
#include "common/output.h"
#include "common/progress.h"
#include "common/ranks.h"
#include "papers/linz/tool/city/arguments.h"
#include "papers/linz/tool/city/record.h"
#include "papers/linz/tool/city/summary.h"

#include <math.h>
#include <stdlib.h>

enum { NO_RUN = -1 };

typedef struct {
    Engine *engine;
    int teams, team;
    Record *record; /* these two are NULL but on the first team */
    Pause *pause;
    Progress progress;

    Outcome *outcomes;
    bool *finished;
    int run, observed; /* the current run, and its last iteration that has been looked at */
} Job;

static void keep_job(void *state, Keeper *keeper)
{
    Job *job = state;
    Engine *engine = job->engine;
    KEEP_ARRAY(keeper, job->outcomes, engine->config->runs);
    KEEP_ARRAY(keeper, job->finished, engine->config->runs);
    KEEP(keeper, job->run);
    KEEP(keeper, job->observed);
    if (keeper->loading)
        engine->begin(engine, job->run);
    engine->keep(engine, keeper);
    record_keep(job->record, engine, keeper);
}

/* Lists a run for each of as many teams as can work. `resumed` is the first team's, if it has one in
 * progress. */
static int deal(const Job *job, int resumed, int *runs)
{
    const Config *config = job->engine->config;
    int count = 0;
    if (resumed != NO_RUN)
        runs[count++] = resumed;
    for (int run = config->runs - 1; run != SHOWN_RUN && count < job->teams; run--)
        if (!job->finished[run] && run != resumed)
            runs[count++] = run;
    if (count == 0 || (count < job->teams && !config->checkpoint)) {
        runs[count++] = runs[0];
        runs[0] = SHOWN_RUN;
    }
    return count;
}

static int count_finished(const Job *job)
{
    int count = 0;
    for (int run = 0; run < job->engine->config->runs; run++)
        count += job->finished[run];
    return count;
}

static void evacuate(Job *job, int run, int runs_in_round)
{
    Engine *engine = job->engine;
    const Config *config = engine->config;
    if (job->run != run) {
        job->run = run;
        job->observed = -1;
        engine->begin(engine, run);
    }
    for (const int before = count_finished(job);; engine->step(engine)) {
        const bool over = engine->over || engine->iteration == config->iterations;
        if (engine->iteration > job->observed) {
            outcome_observe(&job->outcomes[run], engine);
            if (run == SHOWN_RUN)
                record_observe(job->record, engine, over);
            job->observed = engine->iteration;
        }
        if (over)
            break;
        const double share = fmax(engine->share_done, (double)engine->iteration / config->iterations);
        progress_show(&job->progress, (before + share * runs_in_round) / config->runs);
        pause_offer(job->pause, keep_job, job, 0);
    }
}

/* Only the first team closes the checkpoint. The others go on ignoring signals, since the launcher would
 * answer their end by ending the first before it has saved. */
static void end_run(Job *job)
{
    Engine *engine = job->engine;
    if (job->run == SHOWN_RUN) {
        progress_end(&job->progress);
        pause_offer(job->pause, keep_job, job, 1);
        checkpoint_close(engine->config->checkpoint);
        record_close(job->record, engine);
    }
    job->outcomes[job->run].remaining = engine->end(engine);
}

static void run_rounds(Job *job)
{
    const Config *config = job->engine->config;
    pause_resume(job->pause, keep_job, job);
    int resumed = job->run, *runs = NEW(int, (size_t)job->teams);
    ranks_share(&resumed, sizeof resumed);
    ranks_share(job->finished, (size_t)config->runs * sizeof *job->finished);
    job->progress = progress_start("throng-city", (double)count_finished(job) / config->runs);
    for (; !job->finished[SHOWN_RUN]; resumed = NO_RUN) {
        const int count = deal(job, resumed, runs);
        if (job->team < count) {
            evacuate(job, runs[job->team], count);
            end_run(job);
        }
        for (int team = 0; team < count; team++) {
            if (team > 0)
                ranks_share_from(team, &job->outcomes[runs[team]], sizeof(Outcome));
            job->finished[runs[team]] = true;
        }
    }
    free(runs);
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    Config *config = arguments_read(options);
    Engine *engine = config->planning ? engine_of_planning(config) : engine_of_paper(config);
    FILE *summary = config->summary ? output_open(config->summary) : NULL;
    Job job = {engine,
               .teams = ranks_count() / engine->team.count,
               .team = ranks_self() / engine->team.count,
               .outcomes = NEW(Outcome, (size_t)config->runs),
               .finished = NEW(bool, (size_t)config->runs),
               .run = NO_RUN};
    if (job.team == 0) {
        job.record = record_open(config);
        job.pause =
            (job.teams > 1 ? checkpoint_for_first_rank : checkpoint_for_all_ranks)(config->checkpoint);
    }
    run_rounds(&job);

    summary_tell(config, job.outcomes);
    if (summary)
        summary_write(summary, config, job.outcomes);
    free(job.outcomes);
    free(job.finished);
    engine->release(engine);
    config_free(config);
    options_free(options);
    return EXIT_SUCCESS;
}
