#include "papers/pedestrians/model/steering/herding.h"

#include "common/hints.h"
#include "common/memory.h"
#include "papers/pedestrians/model/steering/steer.h"

#include <stdlib.h>

Herd herd_start(Smoke smoke, Crowd *crowd, Random *random)
{
    const Herd herd = {smoke, NEW(Vec, (size_t)crowd->next_id), 0, cpu_vector_level()};
    for (Person *person = crowd->people; person < crowd->people + crowd->count; person++) {
        const double angle = 2 * M_PI * random_uniform(random);
        person->heading = herd.own[person->id] = (Vec){cos(angle), sin(angle)};
    }
    return herd;
}

enum { LANES = 8 }; /* doubles in the widest vector */

/* Those who are walking, and for each the number of others within R and the sum of their headings. The arrays
 * are padded to whole vectors. */
typedef struct {
    size_t count;
    double *x, *y, *near, *sum_x, *sum_y;
} Followers;

/* R spans much of a room, so a list of neighbours would save nothing. */
INLINE void sum_headings(const Followers *followers, const Crowd *crowd, double radius)
{
    const Followers f = *followers;
    const size_t padded = (f.count + LANES - 1) / LANES * LANES;
    for (size_t i = 0, own = 0; i < crowd->count; i++) {
        if (crowd->people[i].condition != WALKING)
            continue;
        const Vec position = crowd->people[i].position, heading = crowd->people[i].heading;
        const double near = f.near[own], sum_x = f.sum_x[own], sum_y = f.sum_y[own];
        NO_OVERLAP
        for (size_t n = 0; n < padded; n++) {
            const double dx = position[X] - f.x[n], dy = position[Y] - f.y[n];
            const double weight = dx * dx + dy * dy < radius * radius ? 1 : 0;
            f.near[n] += weight;
            f.sum_x[n] += weight * heading[X];
            f.sum_y[n] += weight * heading[Y];
        }
        /* Nobody follows themselves. */
        f.near[own] = near;
        f.sum_x[own] = sum_x;
        f.sum_y[own] = sum_y;
        own++;
    }
}

VECTOR_ON_EVERY_PATH(sum_headings, (const Followers *followers, const Crowd *crowd, double radius),
                     (followers, crowd, radius));

/* Free `x`, which holds all the arrays. */
static Followers followers_in(const Crowd *crowd)
{
    const size_t room = crowd->count + LANES;
    double *block = NEW(double, 5 * room);
    Followers followers = {0, block, block + room, block + 2 * room, block + 3 * room, block + 4 * room};
    for (const Person *person = crowd->people; person < crowd->people + crowd->count; person++)
        if (person->condition == WALKING) {
            followers.x[followers.count] = person->position[X];
            followers.y[followers.count++] = person->position[Y];
        }
    return followers;
}

/* Returns whether any wall is felt. */
static bool mirror_at_walls(Vec *direction, const Person *person, const Plan *plan, double feel)
{
    const Indices near = plan_near(plan, person->position)->walls;
    bool felt = false;
    for (int i = 0; i < near.count; i++) {
        const Wall *wall = &plan->walls[near.items[i]];
        if (cross(wall->along, person->position - wall->line.from) > person->radius + feel + 1e-6)
            continue;
        const Vec offset = person->position - segment_nearest(wall->line, person->position);
        if (length(offset) < person->radius + feel) {
            *direction = mirrored(*direction, unit(offset));
            felt = true;
        }
    }
    return felt;
}

static const Door *door_in_sight(const Smoke *smoke, const Plan *plan, Vec position)
{
    if (smoke->sight <= PLAN_REACH && plan_near(plan, position)->doors.count == 0)
        return NULL;
    const Door *door = nearest_door(plan, position);
    const Vec middle = (door->line.from + door->line.to) / 2;
    const Vec mark = smoke->sight_of_middle ? middle : segment_nearest(door->line, position);
    return length(position - mark) < smoke->sight ? door : NULL;
}

void herd_steer(Herd *herd, Crowd *crowd, const Plan *plan)
{
    const Smoke *smoke = &herd->smoke;
    const bool mixes = herd->ticks++ % (smoke->held_ticks + 1) == 0;
    const Followers followers = followers_in(crowd);
    if (mixes)
        sum_headings_paths[herd->level](&followers, crowd, smoke->radius);
    for (size_t i = 0, next = 0; i < crowd->count; i++) {
        Person *person = &crowd->people[i];
        if (person->condition != WALKING)
            continue;
        const Vec mean =
            (Vec){followers.sum_x[next], followers.sum_y[next]} / greater(followers.near[next], 1);
        next++;
        Vec *own = &herd->own[person->id];
        const Door *door = door_in_sight(smoke, plan, person->position);
        if (door) {
            steer_to_door(person, door->line);
        } else {
            const bool by_wall = mirror_at_walls(own, person, plan, smoke->feel);
            if (mixes)
                person->heading = unit(*own * (1 - smoke->panic) + mean * smoke->panic);
            if (by_wall)
                mirror_at_walls(&person->heading, person, plan, smoke->feel);
        }
        if (smoke->forgets_own)
            *own = person->heading;
    }
    free(followers.x);
}
