#include "papers/linz/model/people/choice.h"

#include "common/memory.h"
#include "papers/linz/model/field/route.h"
#include "papers/linz/model/state/chance.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

void choice_share_densities(const Domain *domain, double *density)
{
    const size_t count = (size_t)domain->division.count;
    int64_t *people = NEW(int64_t, count);
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector))
        people[sector->id] = sector_population(sector);
    team_sum(domain->team, people, count);
    for (size_t id = 0; id < count; id++)
        density[id] = people[id] ? (double)people[id] / (double)domain->walkable[id] : 0;
    free(people);
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector))
        for (int layer = 0; layer < sector->shape.layers; layer++)
            route_weigh_all(&sector->layers[layer].routes, sector->shape.route_words, density);
}

void choice_plan(const Sector *sector, Person *person, RouteCost rule)
{
    const uint32_t slot = grid_slot(&sector->grid, person->place);
    double least = INFINITY;
    person->goal = NEAREST;
    for (int goal = 1; goal < sector->shape.layers; goal++) {
        const Layer *layer = &sector->layers[goal];
        if (layer->labels[slot] >= LABEL_CLOSED)
            continue;
        const uint32_t hops = rule == COST_DENSITY ? 1 : layer->labels[slot] / LABEL_HOP;
        const double cost = layer->routes.density[layer->route_of[slot]] * hops;
        if (cost <= least) {
            least = cost;
            person->goal = (uint8_t)goal;
        }
    }
    person->state = PERSON_ASSISTED | (person->goal == NEAREST ? PERSON_UNDECIDED : 0);
}

void choice_replan(const Domain *domain, RouteCost rule)
{
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector))
        for (Person *person = sector->people; person < sector->people + sector->count; person++)
            if (person->state & PERSON_ASSISTED)
                choice_plan(sector, person, rule);
}

/* A sector's places fall into tiles of 16 by 16 cells, each of which lists the leaders whose range touches
 * it. Where they all have the goal that a person has already, as in most of the city, no search is needed. */
enum { TILE_ROWS_SHIFT = 4, NO_GOAL = 0, MIXED_GOALS = 255 };

typedef struct {
    int shift;       /* from a place to its tile */
    size_t count;    /* of tiles */
    uint8_t *goals;  /* for each tile */
    uint32_t *first; /* where its list starts, if it has a goal */
    struct Link {
        Leader leader;
        uint32_t next; /* 0 ends a list */
    } * links;
    size_t linked, room;
} Tiles;

/* Room for any sector of a division, all of whose grids have the shifts of this one. */
static Tiles tiles_new(const Grid *grid, int side)
{
    Tiles tiles = {.shift = grid->shift - GSL_MAX(grid->row_shift - TILE_ROWS_SHIFT, 0)};
    tiles.count = ((size_t)side + 2 + STRIP - 1) / STRIP << (grid->shift - tiles.shift);
    tiles.goals = NEW(uint8_t, tiles.count);
    tiles.first = NEW(uint32_t, tiles.count);
    return tiles;
}

static void enter_leader(Tiles *tiles, const Sector *sector, const Leader *leader, int range)
{
    const Box box = sector->box;
    const int x = leader->cell.x - box.left + 1, y = leader->cell.y - box.top + 1;
    const int top = GSL_MAX(y - range, 1) >> TILE_ROWS_SHIFT,
              bottom = GSL_MIN(y + range, box.height) >> TILE_ROWS_SHIFT;
    for (int strip = GSL_MAX(x - range, 1) / STRIP; strip <= GSL_MIN(x + range, box.width) / STRIP; strip++)
        for (int row = top; row <= bottom; row++) {
            const int tile = (strip << (sector->grid.shift - tiles->shift)) + row;
            const uint8_t before = tiles->goals[tile];
            if (++tiles->linked >= tiles->room)
                tiles->links =
                    reallocate(tiles->links, tiles->room = 2 * tiles->linked, sizeof *tiles->links);
            tiles->links[tiles->linked] = (struct Link){*leader, tiles->first[tile] & -(before != NO_GOAL)};
            tiles->first[tile] = (uint32_t)tiles->linked;
            tiles->goals[tile] =
                leader->goal | (MIXED_GOALS & -((before != NO_GOAL) & (before != leader->goal)));
        }
}

/* The leader with the lowest draw is a uniform choice that does not depend on the order of the list. */
static void pick_leader(const Tiles *tiles, const Sector *sector, int range, uint64_t key, Person *person)
{
    const Cell at = sector_cell(sector, person->place);
    uint64_t lowest = UINT64_MAX;
    uint8_t goal = person->goal;
    for (uint32_t link = tiles->first[person->place >> tiles->shift]; link; link = tiles->links[link].next) {
        const Leader *leader = &tiles->links[link].leader;
        const int dx = leader->cell.x - at.x, dy = leader->cell.y - at.y;
        const uint64_t out_of_range = -(uint64_t)(dx * dx + dy * dy > range * range);
        const uint64_t draw = chance_draw(key, (uint64_t)person->id << 32 | leader->id) | out_of_range;
        goal = draw < lowest ? leader->goal : goal;
        lowest = draw < lowest ? draw : lowest;
    }
    person->goal = goal;
}

/* Few people are leaders, and few have a leader to find. The two passes that sift them out therefore list
 * their numbers without a branch, this many people at a time. */
enum { SIFTED = 1024 };

static void follow_within(Sector *sector, const Tiles *tiles, int range, uint64_t key)
{
    for (size_t first = 0; first < sector->count; first += SIFTED) {
        uint32_t seekers[SIFTED];
        size_t count = 0;
        for (size_t i = first, end = GSL_MIN(first + SIFTED, sector->count); i < end; i++) {
            const Person *person = &sector->people[i];
            const uint8_t offered = tiles->goals[person->place >> tiles->shift];
            seekers[count] = (uint32_t)i;
            count += (offered != NO_GOAL) & (offered != person->goal) & (person->state == 0);
        }
        for (size_t i = 0; i < count; i++)
            pick_leader(tiles, sector, range, key, &sector->people[seekers[i]]);
    }
}

/* Leaders in the order of their sectors. */
typedef struct {
    Leader *items;
    size_t count;
} Leaders;

static void show_to_neighbours(const Domain *domain, Post *post, Leader leader, int range)
{
    const int home = leader.sector;
    int near[9];
    for (int i = division_near(&domain->division, leader.cell, range, near); i-- > 0;)
        if ((leader.sector = near[i]) != home)
            *(Leader *)domain_write(domain, post, near[i]) = leader;
}

/* Adds a sector's leaders to `own`, and sends those near its border to the sectors that can see them. */
static void find_leaders(const Domain *domain, Post *post, const Sector *sector, int range, Leaders *own)
{
    const Box hidden = box_grown(sector->box, -range);
    for (size_t first = 0; first < sector->count; first += SIFTED) {
        uint32_t leaders[SIFTED];
        size_t count = 0;
        for (size_t i = first, end = GSL_MIN(first + SIFTED, sector->count); i < end; i++) {
            leaders[count] = (uint32_t)i;
            count += sector->people[i].state == PERSON_ASSISTED;
        }
        for (size_t i = 0; i < count; i++) {
            const Person *person = &sector->people[leaders[i]];
            const Leader leader = {sector->id, sector_cell(sector, person->place), person->id, person->goal};
            APPEND(own->items, own->count, leader);
            if (!box_holds(hidden, leader.cell.x, leader.cell.y))
                show_to_neighbours(domain, post, leader, range);
        }
    }
}

/* Enters the first of `rest`, as long as they are this sector's, and drops them from it. */
static void enter_leaders(Tiles *tiles, const Sector *sector, Leaders *rest, int range)
{
    for (; rest->count > 0 && rest->items->sector == sector->id; rest->items++, rest->count--)
        enter_leader(tiles, sector, rest->items, range);
}

static int by_sector(const void *left, const void *right)
{
    return ((const Leader *)left)->sector - ((const Leader *)right)->sector;
}

static void follow_everywhere(const Domain *domain, Leaders own, Leaders foreign, int range, uint64_t key)
{
    Tiles tiles = tiles_new(&domain_first(domain)->grid, domain->division.side);
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector)) {
        enter_leaders(&tiles, sector, &foreign, range);
        enter_leaders(&tiles, sector, &own, range);
        if (tiles.linked == 0)
            continue;
        follow_within(sector, &tiles, range, key);
        memset(tiles.goals, NO_GOAL, tiles.count);
        tiles.linked = 0;
    }
    free(tiles.goals);
    free(tiles.first);
    free(tiles.links);
}

void choice_follow(const Domain *domain, Post *leaders, int range, uint64_t key)
{
    Leaders own = {0};
    for (Sector *sector = domain_first(domain); sector; sector = domain_next(domain, sector))
        find_leaders(domain, leaders, sector, range, &own);
    const size_t arrived = post_deliver(leaders, domain->peers);
    const Leaders foreign = {(Leader *)leaders->arrived.letters, arrived};
    if (foreign.count > 1)
        qsort(foreign.items, foreign.count, sizeof(Leader), by_sector);
    if (own.count + foreign.count > 0)
        follow_everywhere(domain, own, foreign, range, key);
    free(own.items);
}
