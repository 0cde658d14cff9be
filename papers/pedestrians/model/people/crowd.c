#include "papers/pedestrians/model/people/crowd.h"

#include "common/memory.h"

#include <gsl/gsl_randist.h>
#include <stdlib.h>

Build paper_build(double desired_speed)
{
    return (Build){0.5, 0.7, desired_speed};
}

Person person_drawn(Build build, Random *random)
{
    const double spread = build.most_diameter - build.least_diameter, speed = build.desired_speed;
    return (Person){.radius = (build.least_diameter + spread * random_uniform(random)) / 2,
                    .desired_speed = speed,
                    .calm_speed = speed,
                    .recent_speed = speed,
                    .least_remaining = INFINITY};
}

void crowd_add(Crowd *crowd, Person person)
{
    person.id = crowd->next_id++;
    APPEND(crowd->people, crowd->count, person);
}

Vec random_point(Box box, Random *random)
{
    const double x = random_uniform(random), y = random_uniform(random);
    return box.low + (box.high - box.low) * (Vec){x, y};
}

static bool has_room(const Plan *plan, const Region *region, Vec point, double radius)
{
    return plan_clearance(plan, point) >= radius &&
           (!region->allows || region->allows(point, region->context));
}

/* Those already placed, chained by cell. Numbers are indices plus one, so that 0 ends a chain. */
typedef struct {
    Grid grid;
    int *first, *next;
} Placed;

static bool overlaps_anyone(const Placed *placed, const Crowd *crowd, const Person *person)
{
    if (crowd->count == 0)
        return false;
    const int home = grid_cell_at(&placed->grid, person->position);
    for (int row = -1; row <= 1; row++)
        for (int column = -1; column <= 1; column++)
            for (int n = placed->first[home + row * placed->grid.columns + column]; n; n = placed->next[n]) {
                const Person *other = &crowd->people[n - 1];
                if (length(other->position - person->position) < other->radius + person->radius)
                    return true;
            }
    return false;
}

static Crowd scattered(const Plan *plan, const Region *region, size_t count, Build build, Random *random)
{
    enum { MOST_COLLISIONS = 300, MOST_TRIES = 100000 };
    const double cell = greater(build.most_diameter, 0.7);
    Placed placed = {.grid = grid_over(region->box, 1.5 * cell, cell), .next = NEW(int, count + 1)};
    placed.first = NEW(int, (size_t)grid_size(&placed.grid));
    Crowd crowd = {0};
    for (bool found = true; found && crowd.count < count;) {
        Person person = person_drawn(build, random);
        found = false;
        for (int tries = 0, collisions = 0; !found && tries < MOST_TRIES && collisions < MOST_COLLISIONS;
             tries++) {
            person.position = random_point(region->box, random);
            if (has_room(plan, region, person.position, person.radius)) {
                found = !overlaps_anyone(&placed, &crowd, &person);
                collisions++;
            }
        }
        if (found) {
            crowd_add(&crowd, person);
            int *first = &placed.first[grid_cell_at(&placed.grid, person.position)];
            placed.next[crowd.count] = *first;
            *first = (int)crowd.count;
        }
    }
    free(placed.first);
    free(placed.next);
    return crowd;
}

static Crowd on_lattice(const Plan *plan, const Region *region, size_t count, Build build, Random *random)
{
    const Vec pitch = (Vec){1, sqrt(3) / 2} * build.most_diameter, size = region->box.high - region->box.low;
    const double radius = build.most_diameter / 2;
    Vec *places = NULL;
    size_t place_count = 0;
    for (int row = 0; radius + row * pitch[Y] < size[Y]; row++)
        for (int column = 0; radius + (column + row % 2 / 2.0) * pitch[X] < size[X]; column++) {
            const Vec place = region->box.low + radius + (Vec){column + row % 2 / 2.0, row} * pitch;
            if (has_room(plan, region, place, radius - 1e-6))
                APPEND(places, place_count, place);
        }
    Crowd crowd = {0};
    while (crowd.count < count && place_count > 0) {
        Person person = person_drawn(build, random);
        Vec *taken = &places[random_below(random, place_count)];
        person.position = *taken;
        *taken = places[--place_count];
        crowd_add(&crowd, person);
    }
    free(places);
    return crowd;
}

Crowd crowd_placed(const Plan *plan, Region region, size_t count, Build build, Random *random)
{
    const Crowd loose = scattered(plan, &region, count, build, random);
    if (loose.count == count)
        return loose;
    const Crowd packed = on_lattice(plan, &region, count, build, random);
    free(packed.count > loose.count ? loose.people : packed.people);
    return packed.count > loose.count ? packed : loose;
}

bool crowd_admit(Crowd *crowd, Person person, Box entrance, double squeeze, Random *random)
{
    double widest = -INFINITY;
    for (int tries = 0; tries < 16; tries++) {
        const Vec spot = random_point(entrance, random);
        double gap = INFINITY;
        for (size_t i = 0; i < crowd->count && gap > widest; i++)
            gap = lesser(gap,
                         length(crowd->people[i].position - spot) - crowd->people[i].radius - person.radius);
        if (gap > widest) {
            widest = gap;
            person.position = spot;
        }
    }
    if (widest >= -squeeze)
        crowd_add(crowd, person);
    return widest >= -squeeze;
}

void crowd_jostle(Crowd *crowd, double kick, Random *random)
{
    const gsl_rng gsl = random_as_gsl(random);
    for (Person *person = crowd->people; person < crowd->people + crowd->count; person++)
        for (int axis = X; axis <= Y; axis++)
            person->velocity[axis] += gsl_ran_gaussian_ziggurat(&gsl, kick);
}
