/* Who and what may act on whom. The lists hold for as long as everybody stays within a leeway of where they
 * were. That leeway grows with a person's own speed, so a few runners do not lengthen the lists of a jam. */
#ifndef THRONG_PEDESTRIANS_NEIGHBOURS_H
#define THRONG_PEDESTRIANS_NEIGHBOURS_H

#include "papers/pedestrians/model/people/crowd.h"

#define LONGEST_MOVE 0.25 /* m that anyone may move in one step, if no wall or door is to be missed */

typedef struct {
    Vec position;
    double leeway, reach; /* the reach is the radius, the leeway and half the cut-off */
    float radius;
    bool by_wall;       /* within that reach */
    bool may_be_behind; /* the line of some wall nearby, now or within the leeway */
} Anchor;

/* A person and a wall or door; or, in `screens`, a pair and a wall that may come between the two. */
typedef struct {
    int owner, item;
} Link;

typedef struct {
    Link *items;
    size_t count, room;
} Links;

typedef struct {
    size_t people;
    Anchor *anchors;

    /* Pair k is (first[k], second[k]), and the two meet at the distance touch[k]. Each pair is listed once,
     * with first < second, in order of the first. */
    int *first, *second;
    float *touch;
    size_t pairs, pair_room;

    Links walls, doors, screens; /* in order of their owners */

    Person *spare; /* for sorting */
    int *cells, *sorted_cells, *cell_ends;
    size_t person_room;
} Neighbours;

/* Starts from zeroed or earlier lists. Sorts the crowd by place, so that neighbours are near in memory too.
 */
void neighbours_find(Neighbours *lists, Crowd *crowd, const Plan *plan, double cut_off);
void neighbours_free(Neighbours *lists);

#endif
