#include "papers/botellon/study/one_step.h"

#include "common/runs.h"
#include "papers/botellon/model/city/rowe_gomez.h"
#include "papers/botellon/study/agents.h"
#include "papers/botellon/study/known.h"

#include <stdlib.h>

typedef struct {
    const City *city;
    double chat_probability;
} Start;

/* The chance that someone in one square is in the other a step later. It shares no code with the model. */
static double chance_of_move(Start start, size_t from, size_t to)
{
    const Square *squares = start.city->squares, *own = &squares[from];
    const double leaving = pow(1 - own->attractiveness * start.chat_probability, own->people - 1);
    double around = 0, pull = 0;
    for (const int *next = own->neighbours; next < own->neighbours + own->degree; next++) {
        around += squares[*next].attractiveness;
        pull += (size_t)*next == to ? squares[*next].attractiveness : 0;
    }
    return from == to ? 1 - leaving : leaving * pull / around;
}

/* A sum of independent binomial counts, whose cumulants add. */
static KnownCount count_after(Start start, size_t square)
{
    KnownCount sum = {0};
    for (size_t from = 0; from < start.city->count; from++) {
        const KnownCount part =
            known_binomial(start.city->squares[from].people, chance_of_move(start, from, square));
        sum.mean += part.mean;
        sum.fourth += part.fourth + 6 * sum.variance * part.variance;
        sum.variance += part.variance;
    }
    return sum;
}

static void place_people(const City *city, double *people)
{
    for (size_t i = 0; i < city->count; i++)
        people[i] = city->squares[i].people;
}

static void step_agents(const void *setup, Replica replica, void *people)
{
    const Start *start = setup;
    place_people(start->city, people);
    agents_advance(start->city, start->chat_probability, 1, &replica.random, people);
}

double one_step_agents_miss(Experiment *run, const char *part, const City *city, double chat_probability,
                            int replicas)
{
    const Start start = {city, chat_probability};
    const Protocol squares_as_stages = {"people", sizeof start, step_agents, .stages = city->count,
                                        .batch = 1000};
    Runs *runs = runs_new(run, part, squares_as_stages, "");
    runs_add(runs, ALL, &start, replicas);
    double miss = 0;
    for (size_t i = 0; i < city->count; i++) {
        const Estimate people = runs_mean_over(runs, ALL, "people", i, i);
        miss = fmax(miss,
                    known_miss(count_after(start, i), people.value, people.error * sqrt(replicas), replicas));
    }
    return miss;
}

double one_step_map_miss(const City *city, double chat_probability)
{
    double *people = NEW(double, city->count), miss = 0;
    place_people(city, people);
    rowe_gomez_map(city, chat_probability, 1, people);
    for (size_t i = 0; i < city->count; i++)
        miss = fmax(miss, known_miss((KnownCount){count_after((Start){city, chat_probability}, i).mean},
                                     people[i], 0, 0));
    free(people);
    return miss;
}
