/** # One Vicsek run on several ranks
 *
 * A million particles at density 2, with vectorial noise, on one rank and on two. Sixteen ranks, which may
 * share cores, then give the processor time of a thin strip, and from that 200 ranks are projected. A smaller
 * box, run until it has a band, shows how even the load stays.
 */
#include "common/ranks.h"
#include "bench/harness.h"
#include "common/clock.h"
#include "papers/flocks/model/vicsek/grid.h"
#include "papers/flocks/model/vicsek/strips.h"

#include <stdlib.h>

enum { SECONDS, BUSIEST, MEAN_WORK, MESSAGES, BYTES, MOST_HELD, ORDER, ANSWERS };
enum { THIN_RANKS = 16, PROJECTED_RANKS = 200, ROUND = 16 };

/* Assumed of the network. */
static const double MESSAGE_SECONDS = 2e-6, BYTES_A_SECOND = 1e10;

typedef struct {
    int ranks, particles, settle, steps;
    double answer[ANSWERS]; /* each for one step */
} Launch;

static Vicsek rules_for(int particles)
{
    return (Vicsek){particles, sqrt(particles / 2.0),         0.55,
                    0.5,       .noise_kind = NOISE_VECTORIAL, .start = START_ALIGNED};
}

/* The busiest rank is found anew every few steps, since bands move. */
static void add_round(Flock *flock, int steps, double *answer)
{
    const StripAccount before = strips_account(flock);
    flock_advance(flock, ROUND);
    const StripAccount after = strips_account(flock);
    const StripAccount own = {after.work - before.work, after.messages - before.messages,
                              after.bytes - before.bytes, after.most_held};
    StripAccount *all = NEW(StripAccount, ranks_count());
    ranks_collect(&own, sizeof own, all);
    double busiest = 0;
    for (const StripAccount *rank = all; rank < all + ranks_count(); rank++) {
        busiest = fmax(busiest, rank->work);
        answer[MEAN_WORK] += rank->work / ranks_count() / steps;
        answer[MESSAGES] += rank->messages / ranks_count() / steps;
        answer[BYTES] += rank->bytes / ranks_count() / steps;
        answer[MOST_HELD] = fmax(answer[MOST_HELD], rank->most_held);
    }
    answer[BUSIEST] += busiest / steps;
    free(all);
}

static int work(Launch job)
{
    const Vicsek rules = rules_for(job.particles);
    const Model model = ranks_count() > 1 ? strips_model() : vicsek_model;
    Flock *flock = flock_start(&model, &rules, random_stream(1, 0, 0));
    flock_advance(flock, job.settle);
    const double start = clock_wall();
    for (int done = 0; done < job.steps; done += ROUND)
        if (ranks_count() > 1)
            add_round(flock, job.steps, job.answer);
        else
            flock_advance(flock, ROUND);
    job.answer[SECONDS] = (clock_wall() - start) / job.steps;
    job.answer[ORDER] = flock_measure(flock, VICSEK_ORDER);
    bench_answer(job.answer, ANSWERS);
    flock_free(flock);
    return 0;
}

static double launch(void *context)
{
    Launch *job = context;
    char *words[] = {string_format("--particles=%d", job->particles),
                     string_format("--settle=%d", job->settle),
                     string_format("--rounds=%d", job->steps / ROUND), NULL};
    bench_ask_worker(job->ranks, (const char *const *)words, job->answer, ANSWERS);
    for (char **word = words; *word; word++)
        free(*word);
    return job->answer[SECONDS];
}

/* A strip's work is its share of the whole, and a part for its borders that does not shrink. */
static double projected_step(const Launch *two, const Launch *thin)
{
    const double whole = (two->answer[MEAN_WORK] - thin->answer[MEAN_WORK]) / (1.0 / 2 - 1.0 / THIN_RANKS),
                 borders = fmax(thin->answer[MEAN_WORK] - whole / THIN_RANKS, 0);
    const Vicsek rules = rules_for(two->particles);
    const double rows = grid_rows(&rules), messages = thin->answer[MESSAGES] + ceil(log2(PROJECTED_RANKS));
    return whole * ceil(rows / PROJECTED_RANKS) / rows + borders + messages * MESSAGE_SECONDS +
           thin->answer[BYTES] / BYTES_A_SECOND;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Launch like = {.particles = option_int(options, "particles", 1000000, 10000, MOST_PARTICLES, "N"),
                         .settle = option_int(options, "settle", 16, 0, 1000000, "steps before timing"),
                         .steps =
                             ROUND * option_int(options, "rounds", 8, 1, 10000, "rounds of 16 timed steps")};
    const int repeats = option_int(options, "repeats", 5, 1, 100, "runs of each");
    if (option_flag(options, "worker", "make one run and print its times"))
        return work(like);
    experiment_begin(run);

    Launch jobs[] = {like, like, like, {4, 32768, 5000, 64 * ROUND}};
    Launch *one = jobs, *two = jobs + 1, *thin = jobs + 2, *banded = jobs + 3;
    one->ranks = 1;
    two->ranks = 2;
    thin->ranks = THIN_RANKS;
    Contender race[] = {{"one rank", launch, one, .times_itself = true},
                        {"two ranks", launch, two, .times_itself = true}};
    bench_race(race, COUNT_OF(race), repeats, "step");
    launch(thin);
    launch(banded);
    if (two->answer[ORDER] != one->answer[ORDER] || thin->answer[ORDER] != one->answer[ORDER])
        fail_run("the ranks changed the result");

    Table *table =
        experiment_table(run, "", "ranks,particles,busiest_seconds,mean_seconds,messages,bytes,most_held");
    for (const Launch *job = two; job <= banded; job++)
        TABLE_ROW(table, job->ranks, job->particles, job->answer[BUSIEST], job->answer[MEAN_WORK],
                  job->answer[MESSAGES], job->answer[BYTES], job->answer[MOST_HELD]);
    table_close(table);
    bench_at_least(run, "two-ranks-over-one", race[0].median / race[1].median, 1.8);
    bench_at_most(run, "share-held-by-one-of-two", two->answer[MOST_HELD] / like.particles, 0.55);
    bench_at_most(run, "busiest-over-mean-with-a-band", banded->answer[BUSIEST] / banded->answer[MEAN_WORK],
                  1.25);
    notify("projected, not measured: %d ranks would be %.0f times as fast as one", PROJECTED_RANKS,
           race[0].median / projected_step(two, thin));
    return experiment_end(run);
}
