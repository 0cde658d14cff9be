/* The model as the paper states it: arrays over the whole map, every cell visited at every iteration, and one
 * person at a time. It is the benchmark's baseline, and extra5_twin.c and the tests check that model/ gives
 * the same result. */
#ifndef THRONG_LINZ_PLAIN_CITY_H
#define THRONG_LINZ_PLAIN_CITY_H

#include "papers/linz/model/census.h"

enum { PLAIN_UNKNOWN = -1, PLAIN_CLOSED = -2, PLAIN_NONE = -1 };

/* What a cell knows of one exit. */
typedef struct {
    int hops, direction;
    int route; /* the first link of a list of sectors */
} PlainKnowledge;

typedef struct {
    Cell at, wanted;
    int credit, exit;
    bool assisted, inside, crossing;
    int64_t arrival; /* orders the moves within a sector */
} PlainPerson;

typedef struct {
    Scenario scenario;
    const Raster *map;
    Division division;
    int iteration;
    int64_t saved[MOST_EXITS], arrivals;
    int *exit_at;                     /* by cell */
    PlainKnowledge *field, *previous; /* by exit and cell */
    struct PlainLink {
        int sector, next;
    } * links;
    size_t link_count;
    double *density;
    PlainPerson *people;
    bool *occupied, *was_occupied; /* by cell */
} PlainCity;

/* Takes its people's cells from a city that has not yet moved. */
PlainCity *plain_open(const City *start, const Raster *map);
void plain_close(PlainCity *city);

/* An iteration is these two. */
void plain_spread(PlainCity *city);
void plain_move(PlainCity *city);

/* The people who are elsewhere in the other city, plus the hop counts that differ there. */
int64_t plain_differences(const PlainCity *plain, const City *city);

static inline size_t plain_index(const PlainCity *city, Cell cell)
{
    return (size_t)cell.y * (size_t)city->map->width + (size_t)cell.x;
}

static inline size_t plain_cells(const PlainCity *city)
{
    return (size_t)city->map->width * (size_t)city->map->height;
}

static inline PlainKnowledge *plain_knowledge(const PlainCity *city, int exit, Cell cell)
{
    return &city->field[(size_t)exit * plain_cells(city) + plain_index(city, cell)];
}

#endif
