#include "papers/linz/model/planning/guidance.h"

#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { BAND = 4 * STRAIGHT };

/* News of a closure runs ahead of those who have turned back, so nobody forgets it by walking on. */
static const double NEWS_OVER_WALKING = 1.5;

/* An assisted person changes exits only to save this share of the time. */
static const double WORTH_A_CHANGE = 0.1;

static double capacity_of(const Layout *layout, int exit)
{
    return PLANNING_FLOW * layout->setup.exits[exit].width;
}

Guidance *guidance_new(const Layout *layout)
{
    const PlanningSetup *setup = &layout->setup;
    Guidance *guidance = NEW(Guidance, 1);
    guidance->layout = layout;
    guidance->periods[0] = (Ticks)setup->rules.follow_period * TICKS_A_SECOND;
    guidance->periods[1] = (Ticks)setup->rules.replan_period * TICKS_A_SECOND;
    guidance->trails = streets_table(&layout->streets, sizeof *guidance->trails);
    guidance->trail_seconds =
        (int)ceil(setup->rules.follow_range * setup->cell_metres / setup->rules.free_speed);
    for (int exit = 0; exit < setup->exit_count; exit++) {
        guidance->closes[exit] = layout_closing_tick(setup, exit);
        guidance->demands[exit] = (ExitDemand){NEW(int64_t, 1), 1, .rate = capacity_of(layout, exit)};
    }
    return guidance;
}

void guidance_free(Guidance *guidance)
{
    for (int exit = 0; exit < guidance->layout->setup.exit_count; exit++)
        free(guidance->demands[exit].within);
    free(guidance->trails);
    free(guidance);
}

void guidance_begin_survey(Guidance *guidance)
{
    for (int exit = 0; exit < guidance->layout->setup.exit_count; exit++) {
        ExitDemand *demand = &guidance->demands[exit];
        memset(demand->within, 0, demand->bands * sizeof *demand->within);
        demand->queueing = demand->joined = 0;
    }
}

void guidance_count(Guidance *guidance, const Walker *walker, bool queueing)
{
    ExitDemand *demand = &guidance->demands[walker->exit];
    const size_t band = (size_t)guidance->layout->to_exit[walker->exit][walker->slot].distance / BAND;
    while (band >= demand->bands)
        APPEND(demand->within, demand->bands, 0);
    demand->within[band]++;
    demand->queueing += queueing;
}

/* An exit is taken to pass its capacity. But if more people queue on the way than it has passed since the
 * last survey, the streets may be the limit, and it is taken to go on as it did. */
void guidance_end_survey(Guidance *guidance, const int64_t *saved)
{
    const PlanningSetup *setup = &guidance->layout->setup;
    for (int exit = 0; exit < setup->exit_count; exit++) {
        ExitDemand *demand = &guidance->demands[exit];
        for (size_t band = 1; band < demand->bands; band++)
            demand->within[band] += demand->within[band - 1];
        const int64_t passed = saved[exit] - demand->saved;
        const double seen =
            fmax((double)passed / setup->rules.replan_period, PLANNING_FLOW * setup->cell_metres);
        demand->rate = fmin(capacity_of(guidance->layout, exit),
                            passed > 0 && demand->queueing > passed ? seen : INFINITY);
        demand->saved = saved[exit];
    }
}

static double walking_seconds(const Guidance *guidance, const Walker *walker, int exit)
{
    const Layout *layout = guidance->layout;
    return layout_metres(layout, layout->to_exit[exit][walker->slot].distance) /
           layout->setup.rules.free_speed;
}

static bool seems_open(const Guidance *guidance, const Walker *walker, int exit)
{
    if (guidance->layout->to_exit[exit][walker->slot].distance == NO_ROUTE)
        return false;
    if (walker->time < guidance->closes[exit])
        return true;
    return guidance->layout->setup.rules.closure == CLOSURE_SPREADS &&
           walker->time - guidance->closes[exit] <
               TICKS_A_SECOND * walking_seconds(guidance, walker, exit) / NEWS_OVER_WALKING;
}

int guidance_nearest(const Guidance *guidance, const Walker *walker)
{
    int best = NO_EXIT;
    int32_t least = NO_ROUTE;
    for (int exit = 0; exit < guidance->layout->setup.exit_count; exit++) {
        const int32_t distance = guidance->layout->to_exit[exit][walker->slot].distance;
        if (distance < least && seems_open(guidance, walker, exit)) {
            least = distance;
            best = exit;
        }
    }
    return best;
}

/* The walk, or the time until those who are nearer have left, whichever is longer. */
static double expected_seconds(const Guidance *guidance, const Walker *walker, int exit)
{
    const ExitDemand *demand = &guidance->demands[exit];
    const size_t band = (size_t)guidance->layout->to_exit[exit][walker->slot].distance / BAND;
    const int64_t nearer = demand->within[GSL_MIN(band, demand->bands - 1)];
    return fmax(walking_seconds(guidance, walker, exit), (double)(nearer + demand->joined) / demand->rate);
}

static int quickest(Guidance *guidance, const Walker *walker, int present)
{
    int best = present;
    double least = (1 - WORTH_A_CHANGE) * expected_seconds(guidance, walker, present);
    for (int exit = 0; exit < guidance->layout->setup.exit_count; exit++)
        if (seems_open(guidance, walker, exit) && expected_seconds(guidance, walker, exit) < least) {
            least = expected_seconds(guidance, walker, exit);
            best = exit;
        }
    return best;
}

/* The exit of the assisted person who last passed this cell or one beside it, if that was just now. */
static int followed(const Guidance *guidance, const Walker *walker, int present)
{
    const Slot *around = guidance->layout->streets.sides[walker->slot].to;
    uint32_t trail = guidance->trails[walker->slot];
    for (int i = 0; i < SIDES; i++)
        trail = guidance->trails[around[i]] / 256 > trail / 256 ? guidance->trails[around[i]] : trail;
    const int exit = (int)(trail % 256);
    return trail / 256 > walker->time / TICKS_A_SECOND && seems_open(guidance, walker, exit) ? exit : present;
}

int guidance_reconsider(Guidance *guidance, Walker *walker)
{
    const bool open =
        walker->time < guidance->closes[walker->exit] || seems_open(guidance, walker, walker->exit);
    int exit = open ? walker->exit : guidance_nearest(guidance, walker);
    if (exit == NO_EXIT)
        return exit;
    const uint8_t round = (uint8_t)(walker->time / guidance->periods[walker->assisted]);
    if (round != walker->round || !open)
        exit = walker->assisted ? quickest(guidance, walker, exit) : followed(guidance, walker, exit);
    walker->round = round;
    guidance->demands[walker->exit].joined--;
    guidance->demands[exit].joined++;
    if (walker->assisted)
        guidance->trails[walker->slot] =
            (walker->time / TICKS_A_SECOND + (uint32_t)guidance->trail_seconds) * 256 + (uint32_t)exit;
    return exit;
}
