#include "papers/linz/study/outcome.h"

#include <gsl/gsl_minmax.h>
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

enum { TURNING_TIME = 200 }; /* iterations after the closure */

const char *const SHARES[EXITS] = {"share0", "share1", "share2", "share3", "share4"};

/* What is kept during a run about the exit that closes. It passes each iteration on to `watch`. */
typedef struct {
    Outcome *outcome;
    bool closes;
    double bound;  /* the people who head for the exit when it closes */
    double misled; /* those who still do, summed over the later iterations */
    Whereabouts *at_closure;
    Watcher *watch;
    void *notes;
} Observer;

/* If the exit stays open, as in a control, the same people are followed from the published time. */
static int closure_time(const Setting *setting)
{
    return setting->closes_at <= setting->iterations ? setting->closes_at : SMALL_CLOSES_AT;
}

/* Someone who has left by now took another exit only if this one was closed. */
static double per_cent_turned(const Setting *setting, const City *city, const Observer *observer)
{
    Whereabouts *now = census_everybody(city);
    double turned = 0;
    for (int id = 0; id < setting->people; id++)
        if (observer->at_closure[id].inside && observer->at_closure[id].exit == setting->closing_exit)
            turned += now[id].inside ? now[id].exit >= 0 && now[id].exit != setting->closing_exit
                                     : city->iteration >= setting->closes_at;
    free(now);
    return 100 * turned / fmax(observer->bound, 1);
}

static void track_those_bound(const Setting *setting, const City *city, Observer *observer)
{
    const double bound = (double)census_bound_for(city, setting->closing_exit);
    if (city->iteration < closure_time(setting)) {
        observer->bound = bound;
        observer->at_closure = census_everybody(city);
        return;
    }
    observer->misled += city->iteration >= setting->closes_at ? bound : 0;
    if (city->iteration == GSL_MIN(closure_time(setting) + TURNING_TIME, setting->iterations))
        observer->outcome->turned = per_cent_turned(setting, city, observer);
    if (city->iteration < setting->iterations)
        return;
    Whereabouts *at_end = census_everybody(city);
    for (int id = 0; id < setting->people; id++) {
        const Whereabouts then = observer->at_closure[id];
        if (then.inside && then.exit == setting->closing_exit && !at_end[id].inside)
            observer->outcome->rerouted += 100 / observer->bound;
    }
    free(at_end);
}

static void observe_closure(const Setting *setting, const City *city, void *notes)
{
    Observer *observer = notes;
    const double around =
        (double)sector_population(city->sectors[setting->exit_sectors[setting->closing_exit]]);
    if (city->iteration == 1000)
        observer->outcome->around_at_1000 = around;
    if (city->iteration == 1500)
        observer->outcome->around_at_1500 = around;
    if (setting->scope == SMALL_SCALE && observer->closes && city->iteration >= closure_time(setting) - 1)
        track_those_bound(setting, city, observer);
    if (observer->watch)
        observer->watch(setting, city, observer->notes);
}

static double late_by_two(const Trial *trial)
{
    double late[EXITS], all = 0;
    for (int exit = 0; exit < EXITS; exit++)
        all += late[exit] = trial->saved[SAMPLES][exit] - trial->saved[SAMPLES / 2][exit];
    gsl_sort(late, 1, EXITS);
    return all > 0 ? 100 * (late[EXITS - 1] + late[EXITS - 2]) / all : 0;
}

void outcome_measure(Outcome *outcome, const Setting *setting)
{
    const Trial *trial = &outcome->trial;
    outcome->in_all = trial_saved_in_all(trial);
    outcome->mean_stay = trial->mean_stay;
    outcome->stalled = trial_stalled(trial);
    outcome->locked = trial->locked;
    outcome->unevenness = trial_unevenness(trial);
    outcome->by_closing_exit = 100 * trial->saved[SAMPLES][setting->closing_exit];
    outcome->by_other_exits = outcome->in_all - outcome->by_closing_exit;
    for (int exit = 0; exit < EXITS; exit++)
        outcome->shares[exit] = trial_share(trial, exit);
    outcome->by_3690 = trial_saved_by(trial, setting, 3690);
    outcome->by_4540 = trial_saved_by(trial, setting, 4540);
    outcome->late_by_two = late_by_two(trial);
}

void outcome_of(const Plan *plan, int replica, Outcome *outcome, Watcher *watch, void *notes)
{
    Observer observer = {outcome, plan->strategy >= 7, .watch = watch, .notes = notes};
    trial_run(&plan->setting, plan->strategy, replica, &outcome->trial, observe_closure, &observer);
    outcome_measure(outcome, &plan->setting);
    outcome->misled_stay = observer.misled / plan->setting.people;
    outcome->delay = observer.bound > 0 ? observer.misled / observer.bound : 0;
    free(observer.at_closure);
}

static void evacuate(const void *plan, Replica replica, void *outcome)
{
    outcome_of(plan, replica.number, outcome, NULL, NULL);
}

static double guess_cost(const void *setup)
{
    const Plan *plan = setup;
    return trial_cost(&plan->setting, plan->strategy);
}

const Protocol EVACUATION = {.measures =
                                 SMALL_MEASURES ",by_3690,by_4540,around_at_1000,around_at_1500,late_by_two",
                             .setup_size = sizeof(Plan),
                             .replica = evacuate,
                             .cost = guess_cost,
                             .result_size = sizeof(Outcome)};
