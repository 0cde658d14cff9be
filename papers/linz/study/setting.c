#include "papers/linz/study/setting.h"

#include "common/csv.h"
#include "common/digest.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/model/map/stand_in.h"
#include "papers/linz/tool/map_file.h"
#include "papers/linz/tool/rule_options.h"

#include <math.h>

enum { CITY_SECTOR = 500, SMALL_SECTOR = 100, SECTOR_OF_SMALL_SCALE = 33 };

/* Fitted to Strategy 4 alone: see extra3_capacity.c, and the README for the real Linz. */
enum { STAND_IN_WIDENING = 1, LINZ_WIDENING = 6 };

/* Fitted to Strategy 1 alone: what extra4_fit.c finds with seed 1. */
static const char FITTED_SCALES[] = "0.32,0.91,1.58,0.99,2.04";

static const int SMALL_EXIT_SECTORS[EXITS] = {0, 4, 12, 21, 23};    /* Figure 12 */
static const int CITY_EXIT_SECTORS[EXITS] = {22, 64, 96, 124, 196}; /* Figure 4 */

/* Sections 8.2 and 8.3. */
static Setting published_setting(Scope scope)
{
    const bool city = scope == CITY_SCALE;
    const int side = city ? CITY_SECTOR : SMALL_SECTOR;
    return (Setting){.scope = scope,
                     .people = city ? 200000 : 12500,
                     .iterations = city ? 5000 : 500,
                     .sector_side = side,
                     .exit_size = side / 5 + 1,
                     .closing_exit = city ? 0 : 2,
                     .closes_at = city ? 1000 : SMALL_CLOSES_AT,
                     .exit_sectors = city ? CITY_EXIT_SECTORS : SMALL_EXIT_SECTORS};
}

Setting setting_ask(Experiment *run, Scope scope)
{
    Options *options = experiment_options(run);
    Setting setting = published_setting(scope);
    setting.seed = experiment_seed(run);
    setting.path = option_text(
        options, "map", "FILE", NULL,
        "a raster of 5000 by 10,000 cells from throng-map, in place of the generated stand-in city");
    experiment_input_option(run, "map");
    setting.people = option_int(options, "people", setting.people, 1, 50000000,
                                "the number of people at the start (sections 8.2 and 8.3)");
    setting.iterations = option_int(options, "iterations", setting.iterations, 1, 1000000,
                                    "the length of a run, in time steps (sections 8.2 and 8.3)");
    setting.closes_at =
        option_int(options, "closes-at", setting.closes_at, 1, 1000000,
                   "the iteration at which an exit closes in Strategies 6 to 8 (sections 8.2 and 8.3)");
    setting.exit_size = option_int(
        options, "exit-size", setting.exit_size, 1, MOST_SECTOR_SIDE,
        "the side of the square that an exit covers, in cells (chosen: a fifth of a sector's side)");
    setting.widening = option_int(options, "widen",
                                  setting.path          ? LINZ_WIDENING
                                  : scope == CITY_SCALE ? STAND_IN_WIDENING
                                                        : 0,
                                  0, 100,
                                  "cells added to every street's width (fitted to Strategy 4 in the city; "
                                  "the small scenario is fitted through --street-scales instead)");
    if (scope == SMALL_SCALE)
        setting.scales =
            option_numbers(options, "street-scales", setting.path ? NULL : FITTED_SCALES, 0.01, 10,
                           "five factors, which multiply the widths of the generated streets nearest each "
                           "exit (fitted to Strategy 1 in Table 2)");
    setting.rules = rules_ask(options);
    return setting;
}

static MapFile read_city(const char *path)
{
    MapFile file;
    Fault fault;
    if (!map_read(path, (Legend){0}, &file, &fault))
        fail_input("%s", fault.text);
    if (file.raster.width != CITY_WIDTH || file.raster.height != CITY_HEIGHT)
        fail_input("%s: has %d by %d cells, and the figures need %d by %d; see throng-map --size", path,
                   file.raster.width, file.raster.height, CITY_WIDTH, CITY_HEIGHT);
    return file;
}

void setting_begin_reading(Experiment *run, const Setting *setting)
{
    experiment_begin(run);
    if (setting->scales.count > 0 && setting->path)
        fail_input("--street-scales is for the stand-in, and does not go with --map");
    if (setting->scales.count > 0 && setting->scales.count != EXITS)
        fail_input("--street-scales needs a factor for each of the %d exits, and has %zu", EXITS,
                   setting->scales.count);
    if (!setting->path) {
        experiment_note(run, "stand-in city, not Linz");
        return;
    }
    MapFile file = read_city(setting->path);
    experiment_depends(run, setting->path);
    experiment_note(run,
                    file.georeference.from_openstreetmap ? OPENSTREETMAP_CREDIT : "a map given with MAP");
    raster_free(&file.raster);
}

static Cell middle_of(Box box)
{
    return (Cell){box.left + box.width / 2, box.top + box.height / 2};
}

static Raster small_map(const Setting *setting)
{
    const Box window =
        division_box(&(Division){{0, 0, CITY_WIDTH, CITY_HEIGHT}, CITY_SECTOR, CITY_WIDTH / CITY_SECTOR},
                     SECTOR_OF_SMALL_SCALE);
    if (setting->path) {
        Raster city = read_city(setting->path).raster;
        const Raster sector = raster_crop(&city, window);
        raster_free(&city);
        return sector;
    }
    const Division division = division_of(&(Raster){window.width, window.height}, setting->sector_side);
    Quarter quarters[EXITS];
    for (size_t exit = 0; exit < setting->scales.count; exit++)
        quarters[exit] = (Quarter){middle_of(division_box(&division, setting->exit_sectors[exit])),
                                   setting->scales.values[exit]};
    return stand_in_window(window, quarters, setting->scales.count);
}

void setting_lay_out(Setting *setting)
{
    Raster map = setting->scope == SMALL_SCALE ? small_map(setting)
                 : setting->path               ? read_city(setting->path).raster
                                               : stand_in_city();
    setting->streets = network_largest(&map, NULL);
    raster_free(&map);

    const Division division = division_of(&setting->streets, setting->sector_side);
    for (int exit = 0; exit < EXITS; exit++) {
        const Box box = division_box(&division, setting->exit_sectors[exit]);
        if (!network_nearest(&setting->streets, box_grown(box, box.width), middle_of(box),
                             &setting->exits[exit]))
            fail_input("the map has no street in or next to sector %d, where an exit belongs",
                       setting->exit_sectors[exit]);
    }
}

void setting_begin(Experiment *run, Setting *setting)
{
    setting_begin_reading(run, setting);
    setting_lay_out(setting);
}

Setting setting_of_whole_city(const Setting *small)
{
    Setting city = published_setting(CITY_SCALE);
    city.path = small->path;
    city.widening = small->path ? small->widening : STAND_IN_WIDENING;
    city.rules = small->rules;
    city.seed = small->seed;
    setting_lay_out(&city);
    return city;
}

enum { PARAMETERS = 15 + EXITS };

typedef struct {
    struct {
        const char *option;
        double value;
    } rows[PARAMETERS];
} Parameters;

/* All that decides a run but its seed. A map counts by nine digits of its checksum. */
static Parameters parameters_of(const Setting *setting)
{
    const Rules *rules = &setting->rules;
    Parameters all = {
        {{"map", setting->path ? (double)(digest_file(DIGEST_START, setting->path) % 1000000000) : 0},
         {"people", setting->people},
         {"iterations", setting->iterations},
         {"closes-at", setting->closes_at},
         {"exit-size", setting->exit_size},
         {"widen", setting->widening},
         {"assisted", rules->assisted_share},
         {"replan", rules->replan_period},
         {"follow-every", rules->follow_period},
         {"follow-range", rules->follow_range},
         {"speed", rules->free_speed},
         {"spread", rules->spread},
         {"field-first", rules->field_first},
         {"believe", rules->source},
         {"cost", rules->cost}}};
    for (size_t exit = 0; exit < EXITS; exit++) {
        all.rows[PARAMETERS - EXITS + exit].option = "street-scales";
        all.rows[PARAMETERS - EXITS + exit].value =
            exit < setting->scales.count ? setting->scales.values[exit] : 1;
    }
    return all;
}

void setting_write(Experiment *run, const Setting *setting)
{
    const Parameters own = parameters_of(setting);
    Table *table = experiment_table(run, "setting", "option,value");
    for (size_t i = 0; i < PARAMETERS; i++) {
        table_text(table, own.rows[i].option);
        TABLE_ROW(table, own.rows[i].value);
    }
    table_close(table);
}

void setting_expect(Experiment *run, const Setting *setting, const char *program)
{
    const Parameters own = parameters_of(setting);
    const char *path = experiment_result_of(run, program, "setting");
    Csv *table = csv_load(path);
    for (size_t i = 0; i < PARAMETERS; i++) /* a table keeps ten digits */
        if (1 + i >= table->count ||
            fabs(csv_number(table, 1 + i, "value") - own.rows[i].value) > 1e-9 * own.rows[i].value)
            fail_input("%s: this page uses the runs of %s, which were made with a different --%s. Run that "
                       "program first with the same options, as make does",
                       path, program, own.rows[i].option);
    csv_free(table);
}

int setting_end(Experiment *run, Setting *setting)
{
    raster_free(&setting->streets);
    return experiment_end(run);
}

Raster setting_map(const Setting *setting)
{
    return raster_widened(&setting->streets, setting->widening);
}

Scenario setting_scenario(const Setting *setting, int strategy, int replica, Exit exits[EXITS])
{
    for (int exit = 0; exit < EXITS; exit++) {
        const bool closes = strategy >= 6 && exit == setting->closing_exit;
        exits[exit] = (Exit){setting->exits[exit], setting->exit_size, closes ? setting->closes_at : 0};
    }
    return (Scenario){.rules = rules_for(strategy, &setting->rules),
                      .sector_side = setting->sector_side,
                      .people = setting->people,
                      .exits = exits,
                      .exit_count = EXITS,
                      .seed = setting->seed,
                      .replica = (uint64_t)replica};
}
