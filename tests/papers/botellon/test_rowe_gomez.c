#include "papers/botellon/model/city/rowe_gomez.h"
#include "tests/papers/botellon/models.h"

#include <gsl/gsl_randist.h>

/* The two-by-two grid is the ring, with squares in the order A, B, C, D. */
static City ring_with_bar(void)
{
    City city = city_grid(2, 2);
    city.squares[3].attractiveness = 2;
    return city;
}

Test(rowe_gomez, one_step_of_the_map_by_hand)
{
    City city = ring_with_bar();
    double people[] = {0, 3, 0, 2};
    rowe_gomez_map(&city, 0.25, 1, people);
    const double from_b = 3 * 0.75 * 0.75, from_d = 2 * 0.5;
    const double expected[] = {from_b / 3, 3 - from_b + from_d / 2, from_d / 2, 2 - from_d + 2 * from_b / 3};
    for (int i = 0; i < 4; i++)
        ASSERT_ABSOLUTE(people[i], expected[i], 1e-14);
    city_free(&city);
}

Test(rowe_gomez, without_chat_the_eigenvector_is_at_rest)
{
    City city = ring_with_bar();
    double people[] = {10, 15, 15, 20};
    rowe_gomez_map(&city, 0, 7, people);
    ASSERT_ABSOLUTE(people[0], 10, 1e-12);
    ASSERT_ABSOLUTE(people[3], 20, 1e-12);
    city_free(&city);
}

static void step_with_coins(const City *city, double chat, Random *random, double people[4])
{
    double after[4] = {0};
    for (int i = 0; i < 4; i++) {
        const Square *square = &city->squares[i];
        const double first = city->squares[square->neighbours[0]].attractiveness,
                     second = city->squares[square->neighbours[1]].attractiveness;
        for (int person = 0; person < people[i]; person++) {
            const bool leaves =
                random_uniform(random) < pow(1 - square->attractiveness * chat, people[i] - 1);
            after[leaves ? square->neighbours[random_uniform(random) * (first + second) >= first] : i]++;
        }
    }
    memcpy(people, after, sizeof after);
}

Test(rowe_gomez, agents_follow_the_map_for_a_step_and_a_coin_for_each_person_after_it)
{
    enum { RUNS = 4000 };
    City city = ring_with_bar();
    static double first[RUNS][4], drawn[RUNS][4], tossed[RUNS][4];
    double map[] = {12, 5, 0, 3};
    for (int run = 0; run < RUNS; run++) {
        Random random = random_stream(5, 0, (uint64_t)run);
        rowe_gomez_agents(&city, 0.08, 1, &random, memcpy(first[run], map, sizeof map));
        rowe_gomez_agents(&city, 0.08, 9, &random, memcpy(drawn[run], first[run], sizeof map));
        memcpy(tossed[run], map, sizeof map);
        for (int step = 0; step < 10; step++)
            step_with_coins(&city, 0.08, &random, tossed[run]);
    }
    rowe_gomez_map(&city, 0.08, 1, map);
    for (int i = 0; i < 4; i++) {
        const Estimate mean = estimate_mean(&first[0][i], 4, RUNS);
        ASSERT_WITHIN_ERRORS(mean.value, map[i], mean.error, 4);
        const Estimate gap =
            estimate_difference(estimate_mean(&drawn[0][i], 4, RUNS), estimate_mean(&tossed[0][i], 4, RUNS));
        ASSERT_WITHIN_ERRORS(gap.value, 0, gap.error, 4);
    }
    city_free(&city);
}

Test(rowe_gomez, the_tables_of_departures_are_binomial_for_any_crowd_and_chat)
{
    static Departures departures;
    Random random = random_stream(4, 0, 0);
    for (int trial = 0; trial < 200; trial++) {
        const int people = trial < 12 ? trial / 4 : (int)random_below(&random, DEPARTURES_CROWDS);
        const double chat = trial % 4 == 0   ? 0
                            : trial % 4 == 1 ? 0.99
                                             : pow(10, -5 * random_uniform(&random));
        departures_prepare(&departures, chat);
        departures_tabulate(&departures, people);
        const size_t count = departures.tables[people].count;
        double chances[DEPARTURES_CROWDS] = {0};
        for (const AliasColumn *column = departures.tables[people].columns;
             column < departures.tables[people].columns + count; column++) {
            chances[column->outcome[0]] += (double)column->keep * 0x1p-64 / (double)count;
            chances[column->outcome[1]] += (1 - (double)column->keep * 0x1p-64) / (double)count;
        }
        for (int leaving = 0; leaving <= people; leaving++)
            ASSERT_ABSOLUTE(
                chances[leaving],
                gsl_ran_binomial_pdf((unsigned)leaving, fmin(1, pow(1 - chat, people - 1)), (unsigned)people),
                1e-10);
        departures_prepare(&departures, -1);
    }
}

/* Between two equal streets the coins are bits of random words, and this crowd needs parts of three. */
Test(rowe_gomez, an_even_choice_of_streets_is_binomial)
{
    enum { RUNS = 4000 };
    City city = city_grid(2, 2);
    static double people[RUNS][4];
    for (int run = 0; run < RUNS; run++) {
        Random random = random_stream(6, 0, (uint64_t)run);
        people[run][0] = 150;
        rowe_gomez_agents(&city, 0, 1, &random, people[run]);
        cr_assert_eq(people[run][1] + people[run][2], 150);
    }
    const Estimate mean = estimate_mean(&people[0][1], 4, RUNS);
    ASSERT_WITHIN_ERRORS(mean.value, 75, mean.error, 4);
    ASSERT_WITHIN_ERRORS(mean.error * mean.error * RUNS / (150 / 4.0), 1, sqrt(2.0 / RUNS), 4);
    city_free(&city);
}
