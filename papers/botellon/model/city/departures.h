/* The number of people who leave a square without a bar in one step. Its law depends only on the crowd, so
 * each crowd gets an alias table when it first occurs, and a draw then takes one random word. */
#ifndef THRONG_BOTELLON_DEPARTURES_H
#define THRONG_BOTELLON_DEPARTURES_H

#include "common/random.h"
#include "papers/botellon/model/ssa/alias.h"

enum { DEPARTURES_CROWDS = 1024 }; /* crowds are below it */

/* It starts as zeros, and may serve any number of runs. */
typedef struct {
    double chat_probability;
    struct {
        AliasColumn *columns;
        size_t count;
    } tables[DEPARTURES_CROWDS];
} Departures;

/* Empties the tables if they were made for another chat probability. */
void departures_prepare(Departures *departures, double chat_probability);
void departures_tabulate(Departures *departures, int people);

static inline int departures_draw(Departures *departures, int people, Random *random)
{
    if (!departures->tables[people].columns)
        departures_tabulate(departures, people);
    return (int)alias_choose(departures->tables[people].columns, departures->tables[people].count,
                             random_bits(random));
}

#endif
