/* Rowe and Gomez's model in discrete time (sections 2 and 7). At each step everyone who finds nobody to chat
 * with leaves, all at once, for a neighbouring square chosen by its attractiveness. */
#ifndef THRONG_BOTELLON_ROWE_GOMEZ_H
#define THRONG_BOTELLON_ROWE_GOMEZ_H

#include "common/random.h"
#include "papers/botellon/model/city/city.h"
#include "papers/botellon/model/city/departures.h"

/* All carry `people`, a number for each square, through `steps` steps. No square's attractiveness times the
 * chat probability may pass 1. */
void rowe_gomez_agents(const City *city, double chat_probability, long steps, Random *random, double *people);

/* The same law, several times as fast where many runs share the tables. */
void rowe_gomez_agents_by_table(const City *city, Departures *departures, long steps, Random *random,
                                double *people);

/* The expected-value map p' = p - f + A f. */
void rowe_gomez_map(const City *city, double chat_probability, long steps, double *people);

#endif
