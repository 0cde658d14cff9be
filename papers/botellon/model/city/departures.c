#include "papers/botellon/model/city/departures.h"

#include "common/memory.h"
#include "papers/botellon/model/city/chat.h"

#include <math.h>
#include <stdlib.h>

#define NEGLIGIBLE 1e-20 /* a random word resolves no smaller chance */

void departures_prepare(Departures *departures, double chat_probability)
{
    for (int people = 0; people < DEPARTURES_CROWDS && departures->chat_probability != chat_probability;
         people++) {
        free(departures->tables[people].columns);
        departures->tables[people].columns = NULL;
    }
    departures->chat_probability = chat_probability;
}

/* The binomial law, outwards from its mode for as long as the chances count. */
void departures_tabulate(Departures *departures, int people)
{
    const double chance = people > 1 ? chat_leaving_chance(departures->chat_probability, people) : 1;
    const int mode = (int)fmin(people, (people + 1) * chance);
    double weights[DEPARTURES_CROWDS];
    int first = mode, last = mode;
    weights[mode] = 1;
    for (; first > 0 && weights[first] > NEGLIGIBLE; first--)
        weights[first - 1] = weights[first] * first * (1 - chance) / ((people - first + 1) * chance);
    for (; last < people && weights[last] > NEGLIGIBLE; last++)
        weights[last + 1] = weights[last] * (people - last) * chance / ((last + 1) * (1 - chance));
    const size_t count = departures->tables[people].count = (size_t)(last - first) + 1;
    uint32_t scratch[DEPARTURES_CROWDS];
    alias_build(departures->tables[people].columns = NEW(AliasColumn, count), weights + first, count,
                (uint32_t)first, scratch);
}
