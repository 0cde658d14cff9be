/* Watches the leader and the followers of procession.sca. */
#include "papers/situated/study/route.h"
#include "papers/situated/study/watch.h"

#include <stdlib.h>

/* Quarter turns round the garden, from its top left corner. */
enum { FIRST_GATE = 2, LAST_GATE = 5, GATES = LAST_GATE - FIRST_GATE + 1 };

typedef struct {
    double out_of_turn;
    double in_file;  /* the share of followers who pass a corner next after the one before them */
    double distance; /* from the leader in the second half of the run, in metres */
} March;

typedef struct {
    double turns;      /* quarter turns so far */
    int passed[GATES]; /* the step at which it passed each gate, or 0 */
} Walker;

/* The bearing from the middle of the plan, stretched so that its corners lie at whole quarter turns. */
static double quarter_turns(const World *world, int agent)
{
    const Space *space = world->scenario->space;
    const Point at = point_of(world, agent), far = space->points[space->count - 1];
    return remainder(atan2(at.y / far.y - 0.5, at.x / far.x - 0.5) / M_PI_2 + 1.5, 4);
}

/* Whether the agent passed the gate after the one before it, and nobody else did from that step to this. */
static bool passed_in_file(const Walker *walkers, int agents, int agent, int gate)
{
    const int ahead = walkers[agent - 1].passed[gate], own = walkers[agent].passed[gate];
    int passing = 0;
    for (int other = 0; other < agents; other++)
        passing += walkers[other].passed[gate] >= ahead && walkers[other].passed[gate] <= own;
    return ahead && own > ahead && passing == 2;
}

static void watch_march(const void *setup, Replica replica, void *result)
{
    World *world = stage_start(setup, replica);
    const int steps = ((const Stage *)setup)->steps;
    March *march = result;
    const int agents = world->scenario->agent_count, late_steps = steps - steps / 2;
    Walker *walkers = NEW(Walker, agents);
    Route route = {.agent = 0, .direction = 1};
    while (world->step < steps) {
        world_step(world);
        route_watch(&route, world);
        for (int agent = 0; agent < agents; agent++) {
            Walker *walker = &walkers[agent];
            walker->turns += remainder(quarter_turns(world, agent) - walker->turns, 4);
            for (int gate = 0; gate < GATES; gate++)
                if (!walker->passed[gate] && walker->turns >= FIRST_GATE + gate)
                    walker->passed[gate] = world->step;
            if (world->step > steps / 2)
                march->distance +=
                    space_distance(world->scenario->space, world->agents[0].site, world->agents[agent].site) /
                    late_steps / (agents - 1);
        }
    }
    march->out_of_turn = route_faults(&route);
    for (int agent = 1; agent < agents; agent++)
        for (int gate = 0; gate < GATES; gate++)
            march->in_file += (double)passed_in_file(walkers, agents, agent, gate) / GATES / (agents - 1);
    free(walkers);
}

const Protocol PROCESSION = WATCHING("out_of_turn,in_file,distance", watch_march);
