#include "papers/botellon/study/known.h"

#include "papers/botellon/model/city/stationary.h"
#include "papers/botellon/study/streets.h"

#include <math.h>
#include <stdlib.h>

KnownCount known_binomial(double people, double chance)
{
    const double spread = chance * (1 - chance), variance = people * spread;
    return (KnownCount){people * chance, variance, variance * (1 + 3 * (people - 2) * spread)};
}

static KnownCount moments_of(const double *chances, int most)
{
    KnownCount count = {0};
    for (int i = 0; i <= most; i++)
        count.mean += chances[i] * i;
    for (int i = 0; i <= most; i++) {
        count.variance += chances[i] * pow(i - count.mean, 2);
        count.fourth += chances[i] * pow(i - count.mean, 4);
    }
    return count;
}

double known_miss(KnownCount known, double mean, double deviation, double runs)
{
    const double off = fabs(mean - known.mean), off_variance = fabs(deviation * deviation - known.variance);
    if (!isfinite(off + off_variance))
        return INFINITY;
    if (runs == 0)
        return fmax(off, fabs(deviation - sqrt(known.variance)));
    return sqrt(runs) *
           fmax(off / sqrt(known.variance), off_variance / sqrt(known.fourth - pow(known.variance, 2)));
}

static Settings lasting(Settings settings)
{
    return (Settings){duplicate(settings.items, settings.count, sizeof(Setting)), settings.count};
}

/* Without chat each person walks alone, and crosses each of the ring's two axes at the rate 1/2. */
static KnownCase free_walk(const char *name, const Model *ring, double people, double until)
{
    const double across = -expm1(-until) / 2, home = 1 - across;
    return (KnownCase){name,
                       {ring, lasting(SETTINGS({"c", 0}, {"P@sqA", people})), .grid = {until, 3}},
                       4,
                       {known_binomial(people, home * home), known_binomial(people, home * across),
                        known_binomial(people, home * across), known_binomial(people, across * across)},
                       people * home * home,
                       people > 100};
}

/* The problem must be this city's, for long enough to forget its start. */
static KnownCase at_rest(const char *name, Problem problem, City city, double chat_probability, int people)
{
    KnownCase known = {name, problem, city.count, .fluid = NAN};
    for (size_t i = 0; i < city.count; i++) {
        double *chances = stationary_counts(&city, chat_probability, people, i);
        known.counts[i] = moments_of(chances, people);
        free(chances);
    }
    city_free(&city);
    return known;
}

static KnownCase ring_at_rest(const Model *ring)
{
    const double alpha[] = {1.5, 1, 0.5, 2};
    City city = city_grid(2, 2);
    for (size_t i = 0; i < COUNT_OF(alpha); i++)
        city.squares[i].attractiveness = alpha[i];
    const Settings settings = SETTINGS({"c", 0.05}, {"P@sqA", 12}, {"alphaA", alpha[0]}, {"alphaB", alpha[1]},
                                       {"alphaC", alpha[2]}, {"alphaD", alpha[3]});
    return at_rest("unequal ring at rest", (Problem){ring, lasting(settings), .grid = {80, 2}}, city, 0.05,
                   12);
}

static KnownCase town_at_rest(Experiment *run)
{
    const City town = streets_load(experiment_input(run, "town.csv"));
    if (town.count > KNOWN_MOST_SPECIES)
        fail_input("town.csv has over %d squares, the most for a known case", KNOWN_MOST_SPECIES);
    for (size_t i = 0; i < town.count; i++)
        town.squares[i].attractiveness = 1 + 0.2 * (double)i;
    town.squares[0].people = 6;
    char *text = city_biopepa(&town, 0.08);
    const Problem problem = {model_from_text(text), .grid = {80, 2}};
    free(text);
    return at_rest("town at rest", problem, town, 0.08, 6);
}

/* Each of 30 survives a hazard of 2 t with the chance exp(-t^2). */
static KnownCase rising_hazard(void)
{
    return (KnownCase){"decay at a rising rate",
                       {model_from_text("a = [2 * time * X]; X = a <<; X[30]"), .grid = {1, 2}},
                       1,
                       {known_binomial(30, exp(-1))},
                       30 * exp(-1)};
}

/* Three molecules react once, at the rate 0.1 * 3 * 2. The fluid obeys dx/dt = -0.2 x^2. */
static KnownCase pairing(void)
{
    const double waiting = exp(-0.6 * 2);
    return (KnownCase){"mass action of a pair",
                       {model_from_text("a = [fMA(0.1)]; X = (a, 2) <<; X[3]"), .grid = {2, 2}},
                       1,
                       {moments_of((double[]){0, 1 - waiting, 0, waiting}, 3)},
                       3 / (1 + 0.2 * 3 * 2)};
}

KnownCase *known_cases(Experiment *run)
{
    const Model *ring = model_load(experiment_input(run, "ring.biopepa"));
    const Problem grid = {model_load(experiment_input(run, "grid.biopepa")),
                          lasting(SETTINGS({"c", 0.15}, {"P@sq00", 4})), .grid = {80, 2}};
    const KnownCase cases[KNOWN_CASES] = {free_walk("20 walk freely", ring, 20, 1),
                                          free_walk("1000 walk freely", ring, 1000, 2),
                                          ring_at_rest(ring),
                                          at_rest("grid at rest", grid, city_grid(3, 3), 0.15, 4),
                                          town_at_rest(run),
                                          rising_hazard(),
                                          pairing()};
    return duplicate(cases, KNOWN_CASES, sizeof(KnownCase));
}
