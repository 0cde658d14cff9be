/* One run of Rowe and Gomez's agents, and where such runs begin to end in a party. */
#ifndef THRONG_BOTELLON_AGENTS_H
#define THRONG_BOTELLON_AGENTS_H

#include "common/runs.h"
#include "papers/botellon/model/city/city.h"

typedef struct {
    const City *city;
    double people, chat_probability;
    int steps;
    bool from_party; /* everyone starts in the first square, and otherwise as evenly as can be */
    int looks; /* for `party_time`: how often to look in the second half of the run, or 0 for the end alone */
} AgentCrowd;

/* As rowe_gomez_agents, but with tables that last from call to call. */
void agents_advance(const City *city, double chat_probability, long steps, Random *random, double *people);

/* Measures the share of the people in the largest square at the end, as `largest`, and whether that share is
 * `over_half` and `over_nine_tenths`. `party_time` is the share of the looks at which it is over half. */
extern const Protocol AGENTS;

/* That share under the expected-value map, from the same start with one more person in the first square. */
double agents_map_share(const AgentCrowd *crowd);

/* Where half of the runs end in a party, along the coordinate that `where` leaves open. NaN if no point is
 * there. */
Estimate agents_threshold(Runs *runs, Where where, const char *party);

#endif
