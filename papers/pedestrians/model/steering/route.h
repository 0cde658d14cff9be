/* The way out of any plan: a map of the walking distance to the exits, which people descend. */
#ifndef THRONG_PEDESTRIANS_ROUTE_H
#define THRONG_PEDESTRIANS_ROUTE_H

#include "common/hints.h"
#include "papers/pedestrians/model/people/crowd.h"
#include "papers/pedestrians/model/steering/march.h"

#define ROUTE_CELL TERRAIN_CELL

typedef enum {
    NO_FLOOR,
    BY_WALL, /* floor, but too near a wall for the centre of a body */
    CUT_OFF, /* room to stand, and no way from there to a door */
    CONNECTED
} Ground;

typedef struct {
    const Terrain *terrain;
    int exit; /* or ANY_EXIT */
    Doorstep *doorsteps;
    size_t doorstep_count;
    Signpost *posts;
    Signpost *spare; /* the shortest ways: the same, unless traffic.h has put quicker ones in `posts` */
    Terrain *own_terrain;
} Route;

/* For the force model, whose walls push from afar. Ways lead through gaps of about `diameter`, or wider. */
Berth wide_berth(double diameter);

/* The terrain must outlive the route. */
Route route_to(const Terrain *terrain, int exit);

/* To any exit, over a terrain of its own with a wide berth. The plan must outlive the route. */
Route route_new(const Plan *plan, double diameter);
void route_free(Route *route);

Ground route_ground(const Route *route, Vec point);

/* Whether a body can get to this door from some part of the floor. */
bool route_reaches(const Route *route, const Door *door);

/* All of the box from which there is a way out. */
Region route_region(const Route *route, Box box);

/* The cell of standing room whose signpost holds for this one. */
int route_standing_cell(const Route *route, int cell);

typedef struct {
    Vec heading;      /* a unit vector, or zero where no way is known */
    double remaining; /* as Signpost.distance */
    double pace;      /* the share of their speed that people make here */
    bool near_door;
} Bearing;

Bearing route_bearing(const Route *route, Vec position, double radius);

/* Where no way is known, people keep their heading. */
static inline void person_follow(Person *person, Bearing bearing)
{
    if (dot(bearing.heading, bearing.heading) > 0)
        person->heading = bearing.heading;
    if (isfinite(bearing.remaining))
        person->remaining = bearing.remaining;
}

/* For a loop over the crowd, since the map of a large plan is far larger than the cache. Unless it is
 * inlined, gcc takes this for a function without effect and drops it. */
enum { FETCH_AHEAD = 16 };
INLINE void route_fetch_ahead(const Route *route, const Crowd *crowd, size_t i)
{
    if (i + FETCH_AHEAD < crowd->count)
        __builtin_prefetch(
            &route->posts[patches_cell_at(&route->terrain->cells, crowd->people[i + FETCH_AHEAD].position)]);
}

/* Gives all who are walking their heading and the way remaining. */
void route_steer(const Route *route, Crowd *crowd);

#endif
