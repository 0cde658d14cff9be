/* One sector's cells, floor field and people, with a halo one cell deep that mirrors its neighbours. */
#ifndef THRONG_LINZ_SECTOR_H
#define THRONG_LINZ_SECTOR_H

#include "common/keeper.h"
#include "papers/linz/model/state/grid.h"
#include "papers/linz/model/state/scenario.h"
#include "papers/linz/model/state/team.h"

#include <string.h>

/* A sign is one byte that tells a walker all about a cell: the paper's DOM, and what needs care there. */
enum {
    SIGN_DIRECTION = 7,
    SIGN_BLANK = 8, /* no direction */
    SIGN_RIM = 16,  /* a step from here may start or end in another sector's sight */
    SIGN_HALO = 32,
    SIGN_EXIT = 64 /* part of an open exit */
};

/* A label is HOPC and the exit in one number, so that the least label names the nearest exit. */
#define LABEL_HOP UINT32_C(256)
#define LABEL_UNKNOWN UINT32_MAX
#define LABEL_CLOSED (UINT32_MAX - 1)

/* Layer 0 of the field leads to the nearest known exit, and layer 1 + e to exit e. */
enum { NEAREST = 0 };

/* Lengths are whole numbers of this fraction of a cell. */
enum { STRAIGHT_STEP = 4096, DIAGONAL_STEP = 5793 };

enum { PERSON_ASSISTED = 1, PERSON_GONE = 2, PERSON_UNDECIDED = SIGN_BLANK };

typedef struct {
    uint32_t place;
    int16_t credit; /* the distance still to walk in this iteration; a step may overdraw it */
    uint8_t goal;   /* the layer that the person walks by */
    uint8_t state;
    uint32_t id;
    uint16_t seen_x, seen_y; /* on the map, at the last look for jams */
} Person;

/* The distinct routes that lead out of a sector to one exit. */
typedef struct {
    size_t count;
    uint64_t *sectors; /* a bit set for each */
    double *density;   /* equation (5) */
} Routes;

typedef struct {
    uint8_t *signs;     /* by place, which spares a walker the search for the slot */
    uint32_t *labels;   /* by slot, and one more that stands for any wall */
    uint16_t *route_of; /* by slot */
    Routes routes;
    uint64_t *pending;       /* in scan order: cells that a neighbour has news for */
    uint64_t *pending_words; /* which words of `pending` are not zero */
    bool has_pending;        /* whether anything may be pending */
} Layer;

/* What all sectors of a city have alike. */
typedef struct {
    int layers;
    size_t route_words; /* the size of a route's bit set; 0 if routes are not kept */
} FieldShape;

typedef struct {
    int id;
    Box box; /* on the map, without the halo */
    Grid grid;
    FieldShape shape;
    uint8_t *signs;     /* of all layers, followed by their other arrays */
    size_t field_bytes; /* the size of that block */
    Layer *layers;
    Person *people; /* in the order of arrival, which is the order of their moves */
    size_t count, room;
    size_t gone;  /* of `count`, those who have left but still hold a gap in the list */
    int64_t work; /* since the ranks were last balanced, in steps of a person */
} Sector;

Sector *sector_new(const Division *division, int id, const Raster *map, FieldShape shape);
void sector_free(Sector *sector);

/* Copies a sector out and returns it, or loads a new one and returns that. */
Sector *sector_keep(Sector *sector, Keeper *keeper);

/* Both ranks call these, which return what the caller now holds. The receiver passes NULL. */
Sector *sector_copy_over(Sector *sector, Team team, int from, int to);
Sector *sector_hand_over(Sector *sector, Team team, int from, int to);

void sector_add_person(Sector *sector, Person person);
void sector_remove_person(Sector *sector, Person *person);

/* Closes the gaps in the list once they are many. It changes the people's numbers, but not their order. */
void sector_tidy(Sector *sector);

static inline int64_t sector_population(const Sector *sector)
{
    return (int64_t)(sector->count - sector->gone);
}

/* The person after this one, or for NULL the first; NULL at the end. */
static inline Person *sector_next(const Sector *sector, const Person *person)
{
    size_t number = person ? (size_t)(person - sector->people) + 1 : 0;
    while (number < sector->count && sector->people[number].state & PERSON_GONE)
        number++;
    return number < sector->count ? &sector->people[number] : NULL;
}

static inline uint32_t sector_place(const Sector *sector, Cell cell)
{
    return grid_place(&sector->grid, (uint32_t)(cell.x - sector->box.left + 1),
                      (uint32_t)(cell.y - sector->box.top + 1));
}

static inline Cell sector_cell(const Sector *sector, uint32_t place)
{
    const Cell within = grid_cell(&sector->grid, place);
    return (Cell){sector->box.left - 1 + within.x, sector->box.top - 1 + within.y};
}

/* The cells of the sector and its halo when numbered in scan order, as Layer.pending does. */
static inline uint32_t sector_scan_length(const Sector *sector)
{
    return (uint32_t)(sector->box.height + 2) << sector->grid.row_shift;
}

static inline uint32_t sector_label(const Sector *sector, int layer, uint32_t place)
{
    return sector->layers[layer].labels[grid_slot(&sector->grid, place)];
}

/* The exit that a person heads for, or -1. */
static inline int sector_exit_of(const Sector *sector, const Person *person)
{
    const uint32_t label = sector_label(sector, person->goal, person->place);
    return label < LABEL_CLOSED ? (int)(label % LABEL_HOP) : -1;
}

static inline uint8_t sector_sign(const Sector *sector, int layer, uint32_t place)
{
    return sector->layers[layer].signs[place];
}

#endif
