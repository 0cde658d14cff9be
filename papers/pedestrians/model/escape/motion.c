#include "papers/pedestrians/model/escape/motion.h"

#include "common/memory.h"
#include "papers/pedestrians/model/escape/bodies.h"
#include "papers/pedestrians/model/escape/friction.h"
#include "papers/pedestrians/model/escape/neighbours.h"

#include <stdlib.h>
#include <string.h>

static const float OUT_OF_SIGHT = -2; /* a distance of touch that puts a pair beyond any cut-off */

struct Motion {
    Bodies bodies;
    Neighbours lists;
    bool lists_hold;
    VectorLevel level;
    RadialKernel *radial;
    double step, relaxed_share; /* the share of the way to the terminal velocity that a step covers */
    float squeeze_per_metre;    /* of overlap: k, or 0 while whole radial forces are summed instead */
    int steps_loaded;           /* since the bodies were loaded; 0 while the crowd is up to date */

    /* For each pair and then each link to a wall: the last step's Contact.change. */
    float *changes;

    Contact *contacts;
    size_t contact_count, contact_room;
    Vec wall_velocity;

    Batch batch;
};

Motion *motion_new(void)
{
    Motion *motion = NEW(Motion, 1);
    motion_use(motion, cpu_vector_level());
    return motion;
}

void motion_use(Motion *motion, VectorLevel level)
{
    motion->level = level;
    motion->radial = radial_kernel(level);
}

void motion_free(Motion *motion)
{
    bodies_free(&motion->bodies);
    neighbours_free(&motion->lists);
    free(motion->changes);
    free(motion->contacts);
    free(motion);
}

void motion_forget(Motion *motion)
{
    motion->lists_hold = false;
}

static void renew_lists(Motion *motion, Escape *escape)
{
    Neighbours *lists = &motion->lists;
    neighbours_find(lists, &escape->crowd, escape->plan, escape->rules.forces.cut_off);
    bodies_resize(&motion->bodies, lists->people);
    for (size_t i = 0; i < lists->people; i++) {
        motion->bodies.drifts[i] = (ShortVec){0, 0};
        motion->bodies.most_drifts[i] = (float)(lists->anchors[i].leeway * lists->anchors[i].leeway);
    }
    const size_t slots = lists->pairs + lists->walls.count + 1;
    motion->changes = memset(reallocate(motion->changes, slots, sizeof(float)), 0, slots * sizeof(float));
    motion->lists_hold = true;
}

static inline float size_of(ShortVec force)
{
    return sqrtf(force[X] * force[X] + force[Y] * force[Y]);
}

/* Person i touches person j, or a wall if j is negative. `force` is the radial one between them. */
static inline void add_contact(Motion *motion, const Forces *forces, int i, int j, ShortVec force,
                               float overlap, size_t slot)
{
    if (motion->contact_count == motion->contact_room) {
        motion->contact_room = 2 * motion->contact_room + 64;
        motion->contacts = reallocate(motion->contacts, motion->contact_room, sizeof(Contact));
    }
    const Bodies *bodies = &motion->bodies;
    bodies->squeezes[i] += motion->squeeze_per_metre * overlap;
    if (j >= 0)
        bodies->squeezes[j] += motion->squeeze_per_metre * overlap;
    const float size = size_of(force);
    motion->contacts[motion->contact_count++] =
        (Contact){.tangent = turned_left(widened(force * (size > 0 ? 1 / size : 0))),
                  .first = &bodies->velocities[i],
                  .second = j >= 0 ? &bodies->velocities[j] : &motion->wall_velocity,
                  .first_mobility = bodies->mobilities[i],
                  .second_mobility = j >= 0 ? bodies->mobilities[j] : 0,
                  .grip = overlap * (forces->friction * motion->step / forces->mass),
                  .change = motion->changes[slot],
                  .slot = slot};
}

static inline void push_apart(ShortVec *pushes, int i, int j, ShortVec force)
{
    pushes[i] += force;
    pushes[j] -= force;
}

/* Adds up the forces of the batch of pairs from `start` on, and notes those that touch. */
static void share_out(Motion *motion, const Forces *forces, int start, int count)
{
    const int *first = motion->lists.first + start, *second = motion->lists.second + start;
    ShortVec *pushes = motion->bodies.pushes;
    const ShortVec *radial = motion->batch.offsets;

    /* Consecutive pairs add to the same person and would wait for each other, so several parts of the batch
     * take turns. A loop for each person would not wait either, but its end is mispredicted in a large crowd.
     */
    enum { PARTS = 4 };
    const int part = count / PARTS;
    for (int n = 0; n < part; n++)
        for (int p = 0; p < PARTS; p++)
            push_apart(pushes, first[p * part + n], second[p * part + n], radial[p * part + n]);
    for (int k = PARTS * part; k < count; k++)
        push_apart(pushes, first[k], second[k], radial[k]);

    for (int word = 0; 64 * word < count; word++)
        for (uint64_t bits = motion->batch.touching[word]; bits; bits &= bits - 1) {
            const int k = 64 * word + __builtin_ctzll(bits);
            add_contact(motion, forces, first[k], second[k], radial[k], motion->batch.touches[k],
                        (size_t)start + (size_t)k);
        }
}

/* The pairs from `start` on. Returns the first screen that belongs to later pairs. */
static size_t push_pairs(Motion *motion, const Escape *escape, size_t start, size_t count, size_t screen)
{
    const Neighbours *lists = &motion->lists;
    const Vec *positions = motion->bodies.positions;
    const int *first = lists->first + start, *second = lists->second + start;
    memcpy(motion->batch.touches, lists->touch + start, count * sizeof(float));
    bodies_offsets(&motion->bodies, motion->level, first, second, count, motion->batch.offsets);
    for (; screen < lists->screens.count && (size_t)lists->screens.items[screen].owner < start + count;
         screen++) {
        const Link link = lists->screens.items[screen];
        const size_t k = (size_t)link.owner - start;
        if (segments_cross(escape->plan->walls[link.item].line,
                           (Segment){positions[first[k]], positions[second[k]]}))
            motion->batch.touches[k] = OUT_OF_SIGHT;
    }
    motion->radial(&escape->rules.forces, count, &motion->batch);
    share_out(motion, &escape->rules.forces, (int)start, (int)count);
    for (size_t k = 0; escape->rules.repulsion_injures && k < count; k++) {
        const float size = size_of(motion->batch.offsets[k]);
        motion->bodies.squeezes[first[k]] += size;
        motion->bodies.squeezes[second[k]] += size;
    }
    return screen;
}

/* Whether another of its owner's walls stands in the line of sight of the link at `at`. */
static bool is_hidden(const Links *links, size_t at, const Plan *plan, Segment sight)
{
    const Link *items = links->items;
    for (size_t n = at + 1; n < links->count && items[n].owner == items[at].owner; n++)
        if (segments_cross(plan->walls[items[n].item].line, sight))
            return true;
    for (size_t n = at; n-- > 0 && items[n].owner == items[at].owner;)
        if (segments_cross(plan->walls[items[n].item].line, sight))
            return true;
    return false;
}

static void push_from_walls(Motion *motion, const Escape *escape, size_t start, size_t count)
{
    const Links *links = &motion->lists.walls;
    const Link *items = links->items + start;
    ShortVec *forces = motion->batch.offsets;
    float *overlaps = motion->batch.touches;
    for (size_t k = 0; k < count; k++) {
        const Vec position = motion->bodies.positions[items[k].owner];
        Vec source;
        const bool acts = wall_faces(&escape->plan->walls[items[k].item], position, &source) &&
                          !is_hidden(links, start + k, escape->plan, sight_of_wall(position, source));
        forces[k] = shortened(position - source);
        overlaps[k] = acts ? (float)escape->crowd.people[items[k].owner].radius : OUT_OF_SIGHT;
    }
    motion->radial(&escape->rules.forces, count, &motion->batch);
    for (size_t k = 0; k < count; k++) {
        motion->bodies.pushes[items[k].owner] += forces[k];
        if (escape->rules.repulsion_injures)
            motion->bodies.squeezes[items[k].owner] += size_of(forces[k]);
        if (overlaps[k] > 0)
            add_contact(motion, &escape->rules.forces, items[k].owner, -1, forces[k], overlaps[k],
                        motion->lists.pairs + start + k);
    }
}

static size_t batch_from(size_t start, size_t total)
{
    return total - start < BATCH ? total - start : BATCH;
}

static void accelerate(const Motion *motion, const Forces *forces, size_t from, size_t to)
{
    bodies_accelerate(&motion->bodies, motion->level, from, to, (float)(forces->relaxation / forces->mass),
                      motion->relaxed_share);
}

/* People are sped up as soon as their last pair is done, while their sums are still in the cache. */
static void push_and_accelerate(Motion *motion, const Escape *escape)
{
    const Neighbours *lists = &motion->lists;
    motion->contact_count = 0;
    motion->steps_loaded++;
    for (size_t start = 0; start < lists->walls.count; start += BATCH)
        push_from_walls(motion, escape, start, batch_from(start, lists->walls.count));
    size_t done = 0;
    for (size_t start = 0, screen = 0; start < lists->pairs; start += BATCH) {
        const size_t count = batch_from(start, lists->pairs),
                     unfinished = (size_t)lists->first[start + count - 1];
        screen = push_pairs(motion, escape, start, count, screen);
        accelerate(motion, &escape->rules.forces, done, unfinished);
        done = unfinished;
    }
    accelerate(motion, &escape->rules.forces, done, lists->people);
}

static void rub(Motion *motion)
{
    friction_apply(motion->contacts, motion->contact_count);
    for (size_t n = 0; n < motion->contact_count; n++)
        motion->changes[motion->contacts[n].slot] = (float)motion->contacts[n].change;
}

static Segment last_move(const Motion *motion, int i)
{
    const Vec position = motion->bodies.positions[i];
    return (Segment){position - motion->bodies.velocities[i] * motion->step, position};
}

static void undo_move(Motion *motion, int i)
{
    motion->bodies.positions[i] = last_move(motion, i).from;
    motion->bodies.velocities[i] = (Vec){0, 0};
    motion->lists_hold = false;
}

static void undo_wall_crossings(Motion *motion, Escape *escape)
{
    const Links *walls = &motion->lists.walls;
    for (size_t n = 0; n < walls->count; n++) {
        const int i = walls->items[n].owner;
        const Segment wall = escape->plan->walls[walls->items[n].item].line, path = last_move(motion, i);
        if (segment_side(wall, path.to) < 0 && escape->crowd.people[i].condition == WALKING &&
            segments_cross(wall, path)) {
            escape->wall_crossings++;
            undo_move(motion, i);
        }
    }
}

static void pass_doors(Motion *motion, Escape *escape, double time)
{
    const Links *doors = &motion->lists.doors;
    for (size_t n = 0; n < doors->count; n++) {
        const int i = doors->items[n].owner;
        const Door *door = &escape->plan->doors[doors->items[n].item];
        Person *person = &escape->crowd.people[i];
        if (!segments_cross(door->line, last_move(motion, i)) || person->condition != WALKING)
            continue;
        if (escape_lets_out(escape, person->id, door)) {
            body_store(&motion->bodies, (size_t)i, person);
            escape_pass_door(escape, person, door, time);
            body_load(&motion->bodies, (size_t)i, person);
        } else if (door->in_outline) {
            undo_move(motion, i);
        }
    }
}

/* It errs towards yes, since escape_check_pressure decides. */
static bool may_injure(Bodies bodies, double limit)
{
    const float least = (float)(0.999 * limit);
    int count = 0;
    for (size_t i = 0; i < bodies.count; i++)
        count += bodies.squeezes[i] * bodies.frailties[i] > least;
    return count > 0;
}

/* Brings the crowd up to date with the bodies, whose squeezes are sums over `steps`. */
static void hand_back(Motion *motion, Escape *escape, double steps)
{
    bodies_store(&motion->bodies, &escape->crowd);
    for (size_t i = 0; isfinite(escape->rules.injury_pressure) && i < escape->crowd.count; i++)
        escape_check_pressure(escape, &escape->crowd.people[i], motion->bodies.squeezes[i] / steps,
                              motion->step * steps);
    motion->steps_loaded = 0;
}

void motion_advance(Motion *motion, Escape *escape)
{
    if (escape->crowd.count == 0)
        return;
    const Rules *rules = &escape->rules;
    const int steps = rules_steps_in_tick(rules);
    motion->step = rules->tick / steps;
    motion->lists_hold &= motion->lists.people == escape->crowd.count;
    motion->relaxed_share = -expm1(-motion->step / rules->forces.relaxation);
    motion->squeeze_per_metre = rules->repulsion_injures ? 0 : (float)rules->forces.stiffness;
    const bool each_step_counts = isfinite(rules->injury_pressure) && rules->injury_time < rules->tick;
    for (int step = 1; step <= steps; step++) {
        if (!motion->lists_hold)
            renew_lists(motion, escape);
        if (motion->steps_loaded == 0)
            bodies_load(&motion->bodies, &escape->crowd);
        push_and_accelerate(motion, escape);
        rub(motion);
        motion->lists_hold =
            bodies_move(&motion->bodies, motion->level, motion->step, LONGEST_MOVE / motion->step);
        undo_wall_crossings(motion, escape);
        pass_doors(motion, escape, escape->time + step * motion->step);
        if (step == steps || !motion->lists_hold ||
            (each_step_counts &&
             (rules->injury_time > 0 || may_injure(motion->bodies, rules->injury_pressure))))
            hand_back(motion, escape, each_step_counts ? 1 : motion->steps_loaded);
        else if (each_step_counts)
            memset(motion->bodies.squeezes, 0, motion->bodies.count * sizeof(float));
    }
}
