#include "common/memory.h"
#include "common/ranks.h"
#include "papers/linz/model/planning/egress_keep.h"
#include "papers/linz/model/planning/safety_map.h"
#include "papers/linz/tool/city/engine.h"
#include "papers/linz/tool/city/memory_check.h"
#include "papers/linz/tool/city/result_layers.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

enum { STREAM_OF_STARTS, STREAM_OF_TIMES, STREAM_OF_STEPS };

/* Of a step along a route, in cells: some steps are diagonal. It serves only the line of progress. */
static const double USUAL_STEP = 1.15;

typedef struct {
    Engine engine;
    Outlet outlets[MOST_EXITS];
    PlanningSetup setup;
    Layout *layout;       /* NULL on a rank that has had no run */
    ResultLayers *layers; /* or NULL */
    int run;
    Egress *egress;
    double expected_steps;
} PlanningEngine;

static const Egress *egress_of(const Engine *engine)
{
    return ((const PlanningEngine *)engine)->egress;
}

static Outlet outlet_of(const Config *config, int exit)
{
    Outlet outlet = {config->exits[exit], .width = config->exits[exit].size * config->cell_metres};
    if ((size_t)exit >= config->map.zones.exit_count)
        return outlet;
    const Zone *zone = &config->map.zones.exits[exit];
    if (zone->shape != ZONE_POINT) {
        Cell *cells = NEW(Cell, (size_t)zone_cells(zone));
        for (const ZoneSpan *span = zone->spans; span < zone->spans + zone->span_count; span++)
            for (int x = span->x; x < span->x + span->length; x++)
                cells[outlet.cell_count++] = (Cell){x, span->y};
        outlet.cells = cells;
        outlet.width = INFINITY;
    }
    outlet.width = zone->width_metres > 0 ? zone->width_metres : outlet.width;
    return outlet;
}

static void start_at_home(const Config *config, const Streets *streets, Journey *journeys, Random *random,
                          bool aloud)
{
    const size_t people = (size_t)config->scenario.people;
    double lost = 0;
    Cell *cells =
        zones_draw_people(&config->map.zones, config_starts(config), people, random_bits(random), &lost);
    if (!cells && people > 0)
        fail_input("%s: nobody lives on a street that leads to an exit", config->path);
    if (aloud && lost > 0)
        notify(
            "the homes of %.0f of %.0f people are cut off from all exits; --connected-only has moved their "
            "share to the other homes",
            lost, zones_population(&config->map.zones));
    for (size_t id = 0; cells && id < people; id++)
        journeys[id].start = streets_slot(streets, cells[id]);
    free(cells);
}

static Journey *draw_journeys(const Config *config, const Streets *streets, int run)
{
    const Scenario *scenario = &config->scenario;
    Journey *journeys = NEW(Journey, (size_t)scenario->people);
    Random random = random_stream(scenario->seed, STREAM_OF_STARTS, (uint64_t)run);
    if (config->map.zones.home_count > 0)
        start_at_home(config, streets, journeys, &random, run == SHOWN_RUN);
    else
        journeys_start_evenly(streets, journeys, scenario->people, &random);
    random = random_stream(scenario->seed, STREAM_OF_TIMES, (uint64_t)run);
    for (int id = 0; id < scenario->people; id++)
        journeys[id].sets_off = (Ticks)(departure_draw(&config->departure, &random) * TICKS_A_SECOND);
    return journeys;
}

static void update_totals(PlanningEngine *planning)
{
    Engine *engine = &planning->engine;
    const Egress *egress = planning->egress;
    engine->iteration = egress->second;
    engine->inside = egress->inside;
    engine->saved = egress->saved;
    engine->over = egress_is_over(egress);
    const double walked = fmin((double)egress->steps / planning->expected_steps, 1);
    const double settled = 1 - (double)(egress->inside - egress->stranded) / GSL_MAX(egress->people, 1);
    engine->share_done = (walked + settled) / 2;
}

static void begin(Engine *engine, int run)
{
    PlanningEngine *planning = (PlanningEngine *)engine;
    const Config *config = engine->config;
    Fault fault;
    if (!planning->layout &&
        !(planning->layout = layout_new(&planning->setup, config_starts(config), &fault)))
        fail_input("%s: %s", config->path, fault.text);
    const Layout *layout = planning->layout;
    planning->run = run;
    planning->egress =
        egress_open(layout, draw_journeys(config, &layout->streets, run), config->scenario.people,
                    random_stream(config->scenario.seed, STREAM_OF_STEPS, (uint64_t)run));
    planning->expected_steps = 1;
    for (int id = 0; id < config->scenario.people; id++) {
        const int32_t distance = layout->nearest[0][planning->egress->journeys[id].start].distance;
        planning->expected_steps += distance == NO_ROUTE ? 0 : distance / (USUAL_STEP * STRAIGHT);
    }
    update_totals(planning);
}

static void step(Engine *engine)
{
    egress_step(((PlanningEngine *)engine)->egress);
    update_totals((PlanningEngine *)engine);
}

typedef struct {
    const Egress *egress;
    void *findings;
} Survey;

static void find_reason(const Walker *walker, bool queueing, void *context)
{
    const Survey *survey = context;
    const Layout *layout = survey->egress->layout;
    Remaining *remaining = survey->findings;
    if (layout->nearest[0][walker->slot].distance == NO_ROUTE)
        remaining->cut_off++;
    else if (!layout_has_route(layout, walker->slot, survey->egress->second))
        remaining->shut_in++;
    else if (walker->activity == INDOORS && !queueing)
        remaining->indoors++;
    else
        remaining->on_the_way++;
}

static Remaining end(Engine *engine)
{
    PlanningEngine *planning = (PlanningEngine *)engine;
    Egress *egress = planning->egress;
    Fault fault;
    if (!egress_audit(egress, &fault))
        fail_run("internal error: %s", fault.text);
    Remaining remaining = {0};
    egress_visit(egress, find_reason, &(Survey){egress, &remaining});
    if (planning->layers && planning->run == SHOWN_RUN)
        result_layers_write(planning->layers, &engine->config->map, egress);
    egress_close(egress);
    return remaining;
}

static void keep(Engine *engine, Keeper *keeper)
{
    egress_keep(((PlanningEngine *)engine)->egress, keeper);
    update_totals((PlanningEngine *)engine);
}

static void release(Engine *engine)
{
    PlanningEngine *planning = (PlanningEngine *)engine;
    if (planning->layout)
        layout_free(planning->layout);
    for (int exit = 0; exit < planning->setup.exit_count; exit++)
        free((void *)planning->outlets[exit].cells);
    free(planning);
}

static int64_t *block_of(const Tally *tally, const Streets *streets, Slot slot)
{
    const Cell cell = streets_cell(streets, slot);
    return &tally->counts[cell.y / tally->block * tally->columns + cell.x / tally->block];
}

static void count_one(const Walker *walker, bool queueing, void *context)
{
    (void)queueing;
    const Survey *survey = context;
    *block_of(survey->findings, &survey->egress->layout->streets, walker->slot) +=
        walker->activity != INDOORS;
}

static void count(const Engine *engine, Tally *tally)
{
    egress_visit(egress_of(engine), count_one, &(Survey){egress_of(engine), tally});
}

static void locate(const Walker *walker, bool queueing, void *context)
{
    (void)queueing;
    const Survey *survey = context;
    const Cell cell = streets_cell(&survey->egress->layout->streets, walker->slot);
    ((Whereabouts *)survey->findings)[walker->id] = (Whereabouts){1, cell.x, cell.y, walker->assisted};
}

static Whereabouts *everybody(const Engine *engine)
{
    const Egress *egress = egress_of(engine);
    Whereabouts *all = NEW(Whereabouts, (size_t)egress->people);
    egress_visit(egress, locate, &(Survey){egress, all});
    uint8_t *choices = egress_choices(egress);
    for (int id = 0; id < egress->people; id++)
        all[id].exit = choices[id] == NO_EXIT ? -1 : choices[id];
    free(choices);
    return all;
}

static void queues(const Engine *engine, Tally *tally)
{
    const Egress *egress = egress_of(engine);
    for (Slot slot = 1; slot < egress->layout->streets.slots; slot++) {
        int64_t *most = block_of(tally, &egress->layout->streets, slot);
        *most = GSL_MAX(*most, (int64_t)ceil(egress_congested_seconds(egress, slot)));
    }
}

static void require_memory(const Config *config, const PlanningSetup *setup)
{
    const Raster *streets = config_starts(config);
    const double cells = (double)raster_count(streets, raster_box(streets));
    const double bytes = layout_bytes(setup, streets) + egress_bytes(setup, cells, config->scenario.people) +
                         (config->layers && ranks_is_first() ? safety_map_bytes(cells) : 0);
    memory_require(config->path, ranks_self() < config->runs ? bytes : 0,
                   "use larger cells, fewer people, fewer ranks on each machine, or Strategy 1 with few "
                   "closures, whose field does not grow with the exits");
}

Engine *engine_of_planning(const Config *config)
{
    const Scenario *scenario = &config->scenario;
    PlanningEngine *planning = NEW(PlanningEngine, 1);
    planning->engine =
        (Engine){config,       TEAM_OF_ONE,        .begin = begin, .step = step,           .end = end,
                 .keep = keep, .release = release, .count = count, .everybody = everybody, .queues = queues};
    for (int exit = 0; exit < scenario->exit_count; exit++)
        planning->outlets[exit] = outlet_of(config, exit);
    planning->setup =
        (PlanningSetup){scenario->rules, config->cell_metres, planning->outlets, scenario->exit_count};
    require_memory(config, &planning->setup);
    planning->layers =
        config->layers && ranks_is_first() ? result_layers_open(config->layers, config->path) : NULL;
    return &planning->engine;
}
