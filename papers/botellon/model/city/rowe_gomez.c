#include "papers/botellon/model/city/rowe_gomez.h"

#include "common/memory.h"
#include "papers/botellon/model/city/chat.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_COINS = 1024 };

typedef struct {
    const City *city;
    double chat_probability;
    Random *random; /* NULL for the map */
    gsl_rng generator;
    Departures *departures; /* or NULL */
} Walk;

static double count_heads(Random *random, int coins)
{
    int heads = 0;
    for (; coins > 0; coins -= 64)
        heads += __builtin_popcountll(random_bits(random) >> (coins < 64 ? 64 - coins : 0));
    return heads;
}

/* How many of `people` do something that each does with this chance: drawn, or for the map expected.
 * The agents of a square are alike, so one binomial draw is the same as a coin for each. */
static double how_many(const Walk *walk, double people, double chance)
{
    if (people == 0 || chance >= 1)
        return people;
    if (!walk->random)
        return people * chance;
    return chance == 0.5 && people <= MOST_COINS
               ? count_heads(walk->random, (int)people)
               : gsl_ran_binomial(&walk->generator, chance, (unsigned)people);
}

/* With under one person expected, the paper's f exceeds p; no more can leave than are there. */
static double leaving_from(const Walk *walk, const Square *square, double people)
{
    if (walk->departures && square->attractiveness == 1 && people < DEPARTURES_CROWDS)
        return departures_draw(walk->departures, (int)people, walk->random);
    return how_many(walk, people,
                    chat_leaving_chance(square->attractiveness * walk->chat_probability, people));
}

static void step(const Walk *walk, const double *before, double *after)
{
    const City *city = walk->city;
    for (size_t i = 0; i < city->count; i++) {
        const Square *square = &city->squares[i];
        double leaving = leaving_from(walk, square, before[i]);
        double around = 0;
        for (size_t j = 0; j < square->degree; j++)
            around += city->squares[square->neighbours[j]].attractiveness;
        after[i] -= leaving;
        for (size_t j = 0; j < square->degree; j++) {
            const double pull = city->squares[square->neighbours[j]].attractiveness;
            const double going = how_many(walk, leaving, j + 1 == square->degree ? 1 : pull / around);
            after[square->neighbours[j]] += going;
            leaving -= going;
            around -= pull;
        }
    }
}

static void run(const Walk *walk, long steps, double *people)
{
    const size_t squares = walk->city->count;
    double *before = NEW(double, squares);
    for (long i = 0; i < steps; i++)
        step(walk, memcpy(before, people, squares * sizeof(double)), people);
    free(before);
}

void rowe_gomez_agents(const City *city, double chat_probability, long steps, Random *random, double *people)
{
    run(&(Walk){city, chat_probability, random, random_as_gsl(random)}, steps, people);
}

void rowe_gomez_agents_by_table(const City *city, Departures *departures, long steps, Random *random,
                                double *people)
{
    run(&(Walk){city, departures->chat_probability, random, random_as_gsl(random), departures}, steps,
        people);
}

void rowe_gomez_map(const City *city, double chat_probability, long steps, double *people)
{
    run(&(Walk){city, chat_probability}, steps, people);
}
