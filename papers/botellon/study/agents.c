#include "papers/botellon/study/agents.h"

#include "papers/botellon/model/city/rowe_gomez.h"

#include <stdlib.h>

typedef struct {
    double largest, over_half, over_nine_tenths, party_time;
} Ending;

/* Free it. */
static double *start_of(const AgentCrowd *crowd)
{
    const size_t squares = crowd->city->count;
    const double all = floor(crowd->people);
    double *people = NEW(double, squares);
    for (size_t i = 0; i < squares; i++)
        people[i] = crowd->from_party ? all * (i == 0) : floor((all + (double)i) / (double)squares);
    return people;
}

static double largest_share(const double *people, size_t squares)
{
    double most = 0, all = 0;
    for (size_t i = 0; i < squares; i++) {
        most = fmax(most, people[i]);
        all += people[i];
    }
    return most / all;
}

void agents_advance(const City *city, double chat_probability, long steps, Random *random, double *people)
{
    static Departures departures; /* a cache for the replicas of one point, which changes no result */
    departures_prepare(&departures, chat_probability);
    rowe_gomez_agents_by_table(city, &departures, steps, random, people);
}

static void run_agents(const void *setup, Replica replica, void *result)
{
    const AgentCrowd *crowd = setup;
    double *people = start_of(crowd);
    const long looks = crowd->looks ? crowd->looks : 1;
    double share = 0, parties = 0;
    for (long look = 1, done = 0; look <= looks; look++) {
        const long steps = crowd->steps * (looks + look) / (2 * looks) - done;
        agents_advance(crowd->city, crowd->chat_probability, steps, &replica.random, people);
        done += steps;
        share = largest_share(people, crowd->city->count);
        parties += share > 0.5;
    }
    *(Ending *)result = (Ending){share, share > 0.5, share > 0.9, parties / (double)looks};
    free(people);
}

/* A larger crowd needs more and larger tables, but far from in proportion. */
static double cost_of(const void *setup)
{
    const AgentCrowd *crowd = setup;
    return (double)crowd->city->count * log(crowd->people);
}

const Protocol AGENTS = {.measures = "largest,over_half?,over_nine_tenths?,party_time",
                         .setup_size = sizeof(AgentCrowd),
                         .replica = run_agents,
                         .cost = cost_of,
                         .batch = 100};

double agents_map_share(const AgentCrowd *crowd)
{
    double *people = start_of(crowd);
    people[0]++;
    rowe_gomez_map(crowd->city, crowd->chat_probability, crowd->steps, people);
    const double share = largest_share(people, crowd->city->count);
    free(people);
    return share;
}

/* The slope between two neighbouring points is itself noisy, so the error comes from moving the whole curve.
 */
static double half_way(Curve shares, const void *unused)
{
    (void)unused;
    return fit_crossing(shares, 0.5).value;
}

Estimate agents_threshold(Runs *runs, Where where, const char *party)
{
    return runs_has(runs, where) ? fit_resampled(runs_curve(runs, where, party), half_way, NULL)
                                 : estimate_none();
}
