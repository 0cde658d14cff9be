#include "common/memory.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/tool/city/engine.h"
#include "papers/linz/tool/city/memory_check.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    Engine engine;
    City *city;
    int64_t cut_off;
    Jams jams;

    /* The parts of the map whose exits all close for good: how many start there, and which exits those are.
     */
    int64_t in_dead_ends;
    bool in_dead_end[MOST_EXITS];
} PaperEngine;

static void update_totals(PaperEngine *paper)
{
    Engine *engine = &paper->engine;
    engine->iteration = paper->city->iteration;
    engine->inside = paper->city->inside;
    engine->saved = paper->city->saved;
    engine->over = engine->inside == paper->cut_off;
    const int64_t people = paper->city->scenario.people;
    engine->share_done =
        engine->over ? 1 : (double)(people - engine->inside) / (double)(people - paper->cut_off);
}

static void find_dead_ends(PaperEngine *paper)
{
    const Config *config = paper->engine.config;
    const Scenario *scenario = &config->scenario;
    Cell centres[MOST_EXITS];
    size_t count = 0;
    for (const Exit *exit = scenario->exits; exit < scenario->exits + scenario->exit_count; exit++)
        if (exit->closes_at == 0 || exit->closes_at > config->iterations ||
            scenario->rules.closure == CLOSURE_REOPENS)
            centres[count++] = exit->centre;
    if (count == (size_t)scenario->exit_count)
        return;
    Raster lasting = network_from(&config->map.raster, centres, count);
    paper->in_dead_ends = census_outside(paper->city, &lasting) - paper->cut_off;
    for (int exit = 0; exit < scenario->exit_count; exit++)
        paper->in_dead_end[exit] =
            !raster_at(&lasting, scenario->exits[exit].centre.x, scenario->exits[exit].centre.y);
    raster_free(&lasting);
}

static void begin(Engine *engine, int run)
{
    PaperEngine *paper = (PaperEngine *)engine;
    const Config *config = engine->config;
    Scenario scenario = config->scenario;
    scenario.replica = (uint64_t)run;
    City *city = city_open(&scenario, config_starts(config), engine->team);
    *paper = (PaperEngine){*engine, city, census_outside(city, &config->reach)};
    find_dead_ends(paper);
    update_totals(paper);
}

static void step(Engine *engine)
{
    PaperEngine *paper = (PaperEngine *)engine;
    city_step(paper->city);
    if (paper->city->iteration % JAM_PERIOD == 0)
        paper->jams = census_jams(paper->city);
    update_totals(paper);
}

static Remaining end(Engine *engine)
{
    const PaperEngine *paper = (PaperEngine *)engine;
    City *city = paper->city;
    Fault fault;
    if (!census_audit(city, &fault))
        fail_run("internal error: %s", fault.text);
    const Jams *jams = &paper->jams;
    if (city->scenario.replica == SHOWN_RUN && jams->locked > 0 && !engine->over)
        notify("counterflow has locked: at iteration %d, %" PRId64 " people had stalled and %" PRId64
               " of them stood face to face, most near the cell %d,%d",
               city->iteration / JAM_PERIOD * JAM_PERIOD, jams->stalled, jams->locked, jams->worst.x,
               jams->worst.y);
    Remaining remaining = {paper->cut_off, paper->in_dead_ends};
    for (int exit = 0; exit < city->scenario.exit_count; exit++)
        remaining.shut_in -= paper->in_dead_end[exit] ? city->saved[exit] : 0;
    remaining.on_the_way = city->inside - remaining.cut_off - remaining.shut_in;
    city_close(city);
    return remaining;
}

static void keep(Engine *engine, Keeper *keeper)
{
    PaperEngine *paper = (PaperEngine *)engine;
    KEEP(keeper, paper->jams);
    city_keep(paper->city, keeper);
    update_totals(paper);
}

static void release(Engine *engine)
{
    free(engine);
}

static void count(const Engine *engine, Tally *tally)
{
    census_add(((const PaperEngine *)engine)->city, tally);
}

static Whereabouts *everybody(const Engine *engine)
{
    return census_everybody(((const PaperEngine *)engine)->city);
}

Engine *engine_of_paper(const Config *config)
{
    const Team team = team_of_all_ranks();
    const Raster *streets = config_starts(config);
    const double maps = (double)streets->width * streets->height / 2; /* four copies, at a bit a cell */
    memory_require(
        config->path, city_bytes(&config->scenario, streets) / team.count + maps,
        "use fewer exits, larger cells, more machines, or Strategy 1, whose field does not grow with "
        "the exits");
    PaperEngine *paper = NEW(PaperEngine, 1);
    paper->engine = (Engine){config,
                             team,
                             .begin = begin,
                             .step = step,
                             .end = end,
                             .keep = keep,
                             .release = release,
                             .count = count,
                             .everybody = everybody};
    return &paper->engine;
}
