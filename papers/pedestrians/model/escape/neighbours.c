#include "papers/pedestrians/model/escape/neighbours.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

static double leeway_of(const Person *person)
{
    return lesser(0.06 + 0.15 * length(person->velocity), 0.4);
}

static size_t most_cells(size_t people)
{
    return 8 * people + 64;
}

static void make_room_for_people(Neighbours *lists, size_t people)
{
    lists->people = people;
    if (people < lists->person_room)
        return;
    const size_t room = lists->person_room = people + people / 4 + 8;
    lists->anchors = reallocate(lists->anchors, room, sizeof(Anchor));
    lists->spare = reallocate(lists->spare, room, sizeof(Person));
    lists->cells = reallocate(lists->cells, room, sizeof(int));
    lists->sorted_cells = reallocate(lists->sorted_cells, room, sizeof(int));
    lists->cell_ends = reallocate(lists->cell_ends, most_cells(room) + 1, sizeof(int));
}

static void make_room_for_pairs(Neighbours *lists, size_t pairs)
{
    if (pairs < lists->pair_room)
        return;
    const size_t room = lists->pair_room = pairs + pairs / 2 + 64;
    lists->first = reallocate(lists->first, room, sizeof(int));
    lists->second = reallocate(lists->second, room, sizeof(int));
    lists->touch = reallocate(lists->touch, room, sizeof(float));
}

static void add_link(Links *links, int owner, int item)
{
    if (links->count == links->room) {
        links->room = 2 * links->room + 64;
        links->items = reallocate(links->items, links->room, sizeof(Link));
    }
    links->items[links->count++] = (Link){owner, item};
}

/* Cells at least as wide as any pair is long, with empty ones all round; wider still for a sparse crowd. */
static Grid grid_for(const Crowd *crowd, double cut_off)
{
    Box box = EMPTY_BOX;
    double widest = 0;
    for (const Person *person = crowd->people; person < crowd->people + crowd->count; person++) {
        box = box_including(box, person->position);
        widest = greater(widest, person->radius + leeway_of(person));
    }
    Grid grid = {.cell = 2 * widest + cut_off};
    while (grid = grid_over(box, 1.01 * grid.cell, grid.cell),
           (size_t)grid_size(&grid) > most_cells(crowd->count))
        grid.cell *= 1.25;
    return grid;
}

/* A counting sort. Afterwards the people of cell c end at cell_ends[c]. */
static void sort_by_cell(Neighbours *lists, Crowd *crowd, const Grid *grid)
{
    int *ends = memset(lists->cell_ends, 0, ((size_t)grid_size(grid) + 1) * sizeof(int));
    for (size_t i = 0; i < crowd->count; i++) {
        lists->cells[i] = grid_cell_at(grid, crowd->people[i].position);
        ends[lists->cells[i] + 1]++;
    }
    for (int cell = 0; cell < grid_size(grid); cell++)
        ends[cell + 1] += ends[cell];
    for (size_t i = 0; i < crowd->count; i++) {
        const int place = ends[lists->cells[i]]++;
        lists->spare[place] = crowd->people[i];
        lists->sorted_cells[place] = lists->cells[i];
    }
    memcpy(crowd->people, lists->spare, crowd->count * sizeof(Person));
}

static inline void pair_with(Neighbours *lists, int i, int from, int to)
{
    make_room_for_pairs(lists, lists->pairs + (size_t)(to - from));
    const Anchor *anchors = lists->anchors, own = anchors[i];
    int *first = lists->first, *second = lists->second;
    size_t pairs = lists->pairs;
    for (int j = from; j < to; j++) {
        const Vec offset = anchors[j].position - own.position;
        const double reach = own.reach + anchors[j].reach;
        first[pairs] = i;
        second[pairs] = j;
        pairs += dot(offset, offset) < reach * reach;
    }
    lists->pairs = pairs;
}

static void find_pairs(Neighbours *lists, const Grid *grid)
{
    const int *ends = lists->cell_ends;
    lists->pairs = 0;
    for (int i = 0; i < (int)lists->people; i++) {
        const int cell = lists->sorted_cells[i], above = cell + grid->columns;
        pair_with(lists, i, i + 1, ends[cell + 1]);
        pair_with(lists, i, ends[above - 2], ends[above + 1]);
    }
}

static bool stays_in_front(const Anchor *anchor, const Wall *wall)
{
    return cross(wall->along, anchor->position - wall->line.from) > anchor->leeway;
}

/* Whether the wall is within `leeway` of the line of sight. The first test spares most of the distances. */
static bool may_screen(const Wall *wall, Segment sight, double leeway)
{
    const Vec a = sight.from - wall->line.from, b = sight.to - wall->line.from;
    const Box box = box_including(box_including(EMPTY_BOX, (Vec){dot(wall->along, a), cross(wall->along, a)}),
                                  (Vec){dot(wall->along, b), cross(wall->along, b)});
    const double gap =
        greater(greater(box.low[X] - wall->length, -box.high[X]), greater(box.low[Y], -box.high[Y]));
    return gap <= leeway && segments_distance(wall->line, sight) <= leeway;
}

/* Sets their distances of touch, and finds their screens. No point between two people moves further than the
 * larger of their leeways. A wall that comes between them is within the reach of at least one, and has one of
 * them behind it. Most pairs fail those two tests. */
static void describe_pairs(Neighbours *lists, const Plan *plan)
{
    lists->screens.count = 0;
    for (size_t k = 0; k < lists->pairs; k++) {
        const Anchor *a = &lists->anchors[lists->first[k]], *b = &lists->anchors[lists->second[k]];
        lists->touch[k] = a->radius + b->radius;
        if (!((a->by_wall | b->by_wall) & (a->may_be_behind | b->may_be_behind)))
            continue;
        const Segment sight = {a->position, b->position};
        const Indices near = plan_near(plan, (a->position + b->position) / 2)->walls;
        for (int n = 0; n < near.count; n++) {
            const Wall *wall = &plan->walls[near.items[n]];
            if (!(stays_in_front(a, wall) && stays_in_front(b, wall)) &&
                may_screen(wall, sight, greater(a->leeway, b->leeway)))
                add_link(&lists->screens, (int)k, near.items[n]);
        }
    }
}

static void find_walls_and_doors(Neighbours *lists, const Plan *plan, double cut_off)
{
    lists->walls.count = lists->doors.count = 0;
    for (int i = 0; i < (int)lists->people; i++) {
        Anchor *anchor = &lists->anchors[i];
        const Nearby *near = plan_near(plan, anchor->position);
        for (int n = 0; n < near->walls.count; n++) {
            const int wall = near->walls.items[n];
            const double distance = segment_distance(plan->walls[wall].line, anchor->position);
            if (distance <= greater(anchor->reach + cut_off / 2, anchor->leeway + LONGEST_MOVE))
                add_link(&lists->walls, i, wall);
            anchor->by_wall |= distance <= anchor->reach;
            anchor->may_be_behind |= !stays_in_front(anchor, &plan->walls[wall]);
        }
        for (int n = 0; n < near->doors.count; n++) {
            const int door = near->doors.items[n];
            if (segment_distance(plan->doors[door].line, anchor->position) <= anchor->leeway + LONGEST_MOVE)
                add_link(&lists->doors, i, door);
        }
    }
}

void neighbours_find(Neighbours *lists, Crowd *crowd, const Plan *plan, double cut_off)
{
    make_room_for_people(lists, crowd->count);
    const Grid grid = grid_for(crowd, cut_off);
    sort_by_cell(lists, crowd, &grid);
    for (size_t i = 0; i < crowd->count; i++) {
        const Person *person = &crowd->people[i];
        const double leeway = leeway_of(person);
        lists->anchors[i] =
            (Anchor){person->position, leeway, person->radius + leeway + cut_off / 2, (float)person->radius};
    }
    find_pairs(lists, &grid);
    find_walls_and_doors(lists, plan, cut_off);
    describe_pairs(lists, plan);
}

void neighbours_free(Neighbours *lists)
{
    void *const blocks[] = {lists->anchors,     lists->first,        lists->second,        lists->touch,
                            lists->walls.items, lists->doors.items,  lists->screens.items, lists->spare,
                            lists->cells,       lists->sorted_cells, lists->cell_ends};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}
