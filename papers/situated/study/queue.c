/* Watches the counter of queue.sca. */
#include "papers/situated/study/watch.h"

#include <stdlib.h>

enum { CLERK = 0 }; /* placed first */

typedef struct {
    double in_order;  /* the share of customers who are served right after the one before them */
    double one_sided; /* steps in which the clerk and the customers disagree on whether a service began */
    double served;    /* a share */
} Service;

static bool adjacent(const Space *space, int a, int b)
{
    for (int k = 0; k < space_degree(space, a); k++)
        if (space_neighbour(space, a, k) == b)
            return true;
    return false;
}

static void watch_counter(const void *setup, Replica replica, void *result)
{
    World *world = stage_start(setup, replica);
    const int steps = ((const Stage *)setup)->steps;
    Service *service = result;
    const int busy = state_named(world, "clerk", "busy"), served = state_named(world, "customer", "served");
    const int agents = world->scenario->agent_count;
    int last_served = CLERK;
    for (Agent *before = NULL; (before = study_step(world, steps, before));) {
        const int begun = world->agents[CLERK].state == busy && before[CLERK].state != busy;
        int called = 0, at_counter = 0;
        for (int customer = 1; customer < agents; customer++) {
            if (world->agents[customer].state != served || before[customer].state == served)
                continue;
            called++;
            service->served += 1.0 / (agents - 1);
            at_counter += adjacent(world->scenario->space, before[CLERK].site, before[customer].site);
            service->in_order += (double)(customer == last_served + 1) / (agents - 1);
            last_served = customer;
        }
        service->one_sided += called != begun || at_counter != begun;
    }
}

const Protocol QUEUE = WATCHING("in_order,one_sided,served", watch_counter);
