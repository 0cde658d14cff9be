/** # The city on one and two ranks
 *
 * Strategy 5 at full size, from building the sectors to the last iteration, on the streets as drawn. Each run
 * is this program again, started by the launcher with `--worker`. Give `MAP=` to measure a real city.
 */
#include "bench/harness.h"
#include "common/clock.h"
#include "common/program.h"
#include "common/ranks.h"
#include "papers/linz/study/evacuation.h"

#include <stdlib.h>

typedef union {
    struct {
        double seconds, processor_seconds, person_steps, peak_mib, handed_over;
    };
    double answer[5]; /* the same, as a worker sends them */
} Cost;

static Cost evacuate(const Setting *setting, Team team)
{
    Exit exits[EXITS];
    const Scenario scenario = setting_scenario(setting, 5, 0, exits);
    Raster map = setting_map(setting);
    Cost cost = {.seconds = -clock_wall(), .processor_seconds = -clock_cpu()};
    City *city = city_open(&scenario, &map, team);
    for (; city->iteration < setting->iterations; city_step(city))
        cost.person_steps += (double)city->inside;
    cost.seconds += clock_wall();
    cost.processor_seconds += clock_cpu();
    cost.handed_over = city->handed_over;
    cost.peak_mib = ranks_total(program_peak_mib());
    city_close(city);
    raster_free(&map);
    return cost;
}

typedef struct {
    int ranks;
    char **options; /* the benchmark's own */
    Cost last;
} Job;

static double time_on_ranks(void *context)
{
    Job *job = context;
    Cost *cost = &job->last;
    bench_ask_worker(job->ranks, (const char *const *)job->options, cost->answer, COUNT_OF(cost->answer));
    printf("  %d rank(s): %.1f s (%.1f of the first's processor), %.0f MiB, %.0f million steps of a person, "
           "%.0f sectors handed over\n",
           job->ranks, cost->seconds, cost->processor_seconds, cost->peak_mib, cost->person_steps / 1e6,
           cost->handed_over);
    return cost->seconds;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setting setting = setting_ask(run, CITY_SCALE);
    const int spell =
        option_int(options, "spell", 100, 1, 5000, "iterations over which the two crowds are compared");
    const int repeats = option_int(options, "repeats", 3, 1, 100, "runs on each number of ranks");
    const bool worker =
        option_flag(options, "worker", "make one run and write its cost, for the benchmark itself");
    setting_begin(run, &setting);
    setting.widening = option_given(options, "widen") ? setting.widening : 0;
    if (worker) {
        const Cost cost = evacuate(&setting, team_of_all_ranks());
        bench_answer(cost.answer, COUNT_OF(cost.answer));
        return 0;
    }

    Job one = {1, argv + 1}, two = {2, argv + 1};
    Contender race[] = {{.name = "one rank", .run = time_on_ranks, .context = &one, .times_itself = true},
                        {.name = "two ranks", .run = time_on_ranks, .context = &two, .times_itself = true}};
    bench_race(race, COUNT_OF(race), repeats, "run");
    bench_at_most(run, "seconds-on-two-ranks", race[1].median, 20);
    bench_at_most(run, "mib-on-two-ranks", two.last.peak_mib, 1024);
    bench_at_most(run, "ns-per-person-and-step", 1e9 * race[0].median / one.last.person_steps, 20);
    bench_at_least(run, "two-ranks-over-one", race[0].median / race[1].median, 1.7);

    /* Early on the field costs more than the people; walk.c makes the comparison without it. */
    const int crowds[] = {200000, 2000000};
    double seconds[COUNT_OF(crowds)];
    setting.iterations = spell;
    for (size_t i = 0; i < COUNT_OF(crowds); i++) {
        setting.people = crowds[i];
        seconds[i] = evacuate(&setting, TEAM_OF_ONE).processor_seconds;
        printf("  %7d people, %d iterations: %.2f s\n", crowds[i], spell, seconds[i]);
    }
    bench_at_most(run, "ten-times-the-people", seconds[1] / seconds[0], 12);
    return setting_end(run, &setting);
}
