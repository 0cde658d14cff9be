/* One evacuation of the room of Figure 1 at 3 m/s, against the plain explicit integrator at equal accuracy.
 */
#include "bench/harness.h"
#include "bench/pedestrians/plain/explicit.h"
#include "papers/pedestrians/model/escape/motion.h"
#include "papers/pedestrians/model/steering/steer.h"
#include "papers/pedestrians/study/jam_paths.h"

#include <stdio.h>
#include <stdlib.h>

static const double HORIZON = 0.25; /* s */
enum { JAMS = 6, TRIAL_CROWDS = 10 };

typedef struct {
    const Room *room;
    const Plan *plan;
    uint64_t seed;
    double step;
    void (*tick)(Escape *);
    VectorLevel level;
    double simulated; /* s, filled in */
} Entrant;

static Escape start(const Entrant *entrant, uint64_t trial)
{
    const Room *room = entrant->room;
    const Plan *plan = entrant->plan;
    Random random = random_stream(entrant->seed, 0, trial);
    Rules rules = room->rules;
    rules.step = entrant->step;
    return escape_start(plan, rules, crowd_in(plan, plan->bounds, room->people, room->build, &random));
}

/* The two integrators' runs drift apart, so the unit of work is a second of one person's time. */
static double evacuate(void *context)
{
    Entrant *entrant = context;
    Escape escape = start(entrant, 0);
    motion_use(escape.motion, entrant->level);
    entrant->simulated = 0;
    while (escape_goes_on(&escape)) {
        steer_to_nearest_door(&escape.crowd, entrant->plan);
        entrant->tick(&escape);
        entrant->simulated += (double)escape.crowd.count * escape.rules.tick;
    }
    escape_free(&escape);
    return entrant->simulated;
}

/* The mean error of the paths in some jams, against the plain integrator with a very fine step. */
static double error_of(const Entrant *entrant, const Crowd *jams, Vec *const *references)
{
    Rules rules = entrant->room->rules;
    rules.step = entrant->step;
    double sum = 0;
    for (int i = 0; i < JAMS; i++) {
        Vec *positions = jam_continued(&jams[i], entrant->plan, rules, HORIZON, entrant->tick);
        sum += jam_distance(&jams[i], references[i], positions);
        free(positions);
    }
    return sum / JAMS;
}

/* Too long an explicit step blows up as the crowd first hits the wall, and flings people through it. */
static bool keeps_everybody_in(const Entrant *entrant)
{
    const Plan *plan = entrant->plan;
    bool kept = true;
    for (uint64_t trial = 0; trial < TRIAL_CROWDS && kept; trial++) {
        Escape escape = start(entrant, trial);
        while (escape.time < 6) {
            steer_to_nearest_door(&escape.crowd, plan);
            entrant->tick(&escape);
            for (const Person *p = escape.crowd.people; p < escape.crowd.people + escape.crowd.count; p++)
                kept &= p->condition == OUTSIDE || box_holds(plan->bounds, p->position);
        }
        escape_free(&escape);
    }
    return kept;
}

/* Gives the plain integrator the longest step at which it is stable, and as accurate as the tuned one. */
static void match_accuracy(Entrant *plain, const Entrant *tuned)
{
    const Room *room = tuned->room;
    Rules finest = room->rules;
    finest.step = 5e-5;
    Crowd jams[JAMS];
    Vec *references[JAMS];
    for (int i = 0; i < JAMS; i++) {
        jams[i] = jam_formed(room, tuned->plan, 10.0 * (i + 1), random_stream(tuned->seed, 1, (uint64_t)i));
        references[i] = jam_continued(&jams[i], tuned->plan, finest, HORIZON, explicit_tick);
    }
    const double target = error_of(tuned, jams, references);
    if (isnan(target))
        fail_input("the room empties before the last jam is taken, at %d s: it needs more --people",
                   10 * JAMS);
    double error = INFINITY;
    for (int steps = 5; steps <= 200 && !(error <= target && keeps_everybody_in(plain)); steps++) {
        plain->step = room->rules.tick / steps;
        error = error_of(plain, jams, references);
    }
    printf("  error after %g s: tuned %.3g mm at a step of %.3g ms, plain %.3g mm at %.3g ms\n", HORIZON,
           1000 * target, 1000 * tuned->step, 1000 * error, 1000 * plain->step);
    for (int i = 0; i < JAMS; i++) {
        free(jams[i].people);
        free(references[i]);
    }
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int repeats = option_int(options, "repeats", 5, 1, 100, "of each timing");
    Room room = option_room(options);
    room.build.desired_speed = option_real(options, "speed", 3, 1, 10, "v0, m/s");
    experiment_begin(run);

    Plan plan = room_plan(&room);
    const VectorLevel widest = cpu_vector_level();
    Entrant entrants[VECTOR_AVX512 + 2];
    Contender contenders[COUNT_OF(entrants)];
    const size_t count = (size_t)widest + 2; /* the plain one, then each vector path */
    for (size_t i = 0; i < count; i++) {
        const VectorLevel level = i ? (VectorLevel)(i - 1) : VECTOR_PORTABLE;
        entrants[i] = (Entrant){
            &room, &plan, experiment_seed(run), room.rules.step, i ? escape_tick : explicit_tick, level, 0};
        contenders[i] = (Contender){
            .name = i ? cpu_vector_name(level) : "plain", .run = evacuate, .context = &entrants[i]};
    }
    match_accuracy(&entrants[0], &entrants[count - 1]);
    bench_race(contenders, count, repeats, "person-second");

    Table *table = experiment_table(run, "", "integrator,step,seconds_per_run,spread,ratio");
    for (size_t i = 0; i < count; i++) {
        table_text(table, contenders[i].name);
        TABLE_ROW(table, entrants[i].step, contenders[i].median * entrants[i].simulated, contenders[i].spread,
                  contenders[0].median / contenders[i].median);
    }
    table_close(table);
    bench_at_most(run, "seconds-per-run", contenders[count - 1].median * entrants[count - 1].simulated, 1.5);
    bench_at_least(run, "tuned-over-plain", contenders[0].median / contenders[count - 1].median, 8);
    plan_free(&plan);
    return experiment_end(run);
}
