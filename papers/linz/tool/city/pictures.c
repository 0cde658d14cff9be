#include "papers/linz/tool/city/pictures.h"

#include "common/memory.h"
#include "common/plot.h"
#include "papers/linz/model/planning/layout.h"
#include "papers/linz/model/state/kept_list.h"

#include <gsl/gsl_minmax.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BLOCKS = 400, MAP_PIXELS = 800, CONGESTION_PERIOD = 5, MOST_EXITS_IN_KEY = 12 };

struct Pictures {
    PictureRequest request;
    const char *title;
    bool credit;
    Plot curves, congestion, animation;
    Tally streets, crowd, peak; /* in blocks of cells */
    int64_t *history;           /* for each iteration: inside, then the saved of each exit */
    size_t history_count;
};

static Plot open_map_plot(const char *path, Box map)
{
    const int longest = GSL_MAX(map.width, map.height);
    return plot_open(path, GSL_MAX(MAP_PIXELS * map.width / longest, 260) + 200,
                     GSL_MAX(MAP_PIXELS * map.height / longest, 160) + 120);
}

Pictures *pictures_open(const Config *config)
{
    const PictureRequest *request = &config->pictures;
    const MapFile *map = &config->map;
    const char *slash = strrchr(config->path, '/');
    Pictures *pictures = NEW(Pictures, 1);
    *pictures = (Pictures){*request, slash ? slash + 1 : config->path,
                           .credit = map->georeference.from_openstreetmap};
    const Box all = raster_box(&map->raster);
    if (request->curves)
        pictures->curves = plot_open(request->curves, 860, 460);
    if (request->congestion)
        pictures->congestion = open_map_plot(request->congestion, all);
    if (request->animation)
        pictures->animation = open_map_plot(request->animation, all);
    if (request->congestion || request->animation) {
        const int block = (GSL_MAX(all.width, all.height) + MOST_BLOCKS - 1) / MOST_BLOCKS;
        pictures->streets = tally_of_streets(&map->raster, all, block);
        pictures->crowd = tally_new(all, block);
        pictures->peak = tally_new(all, block);
    }
    return pictures;
}

static void set_title(const Pictures *pictures, const Plot *plot, const char *detail)
{
    char *title = string_format("%s: %s", pictures->title, detail);
    fputs("set title ", plot->script);
    plot_quote(plot, title);
    fputs(" noenhanced\n", plot->script);
    free(title);
}

/* What the colours of a map stand for. */
typedef struct {
    const char *label;
    double top;      /* the value of the darkest */
    double per_unit; /* the count that makes a value of 1 */
    bool per_cell;
} Scale;

static Scale scale_of_density(const Config *config, double samples)
{
    return config->planning ? (Scale){"people per square metre", PLANNING_DENSITY,
                                      samples * pow(config->cell_metres, 2), true}
                            : (Scale){"people per walkable cell", 1, samples, true};
}

/* Walls are white and empty streets grey. A block with hardly any street is not shown as full for one person.
 */
static void draw_map(const Pictures *pictures, const Plot *plot, const Engine *engine, const Tally *people,
                     Scale scale)
{
    const Scenario *scenario = &engine->config->scenario;
    const Tally *streets = &pictures->streets;
    FILE *script = plot->script;
    if (pictures->credit)
        fputs("set label 999 '" OPENSTREETMAP_CREDIT "' at screen 0.99, character 0.6 right\n", script);
    fputs("unset grid; unset key; set size ratio -1; set datafile nocolumnheaders; set bmargin 4\n"
          "set style fill solid 1; set style textbox opaque noborder\n"
          "set xlabel 'column'; set ylabel 'row'\n"
          "set palette defined (-0.04 '#ffffff', -0.03 '#ffffff', -0.029 '#d9d9d9', -0.001 '#d9d9d9', "
          "0 '#7fb8dd', 0.3 '#0072B2', 0.6 '#E69F00', 1 '#B00020')\n",
          script);
    if (engine->config->planning)
        fprintf(script, "set xlabel 'column (%.3g m each)'\n", engine->config->cell_metres);
    fprintf(script, "set cblabel '%s'; set cbtics 0, %g; set cbrange [%g:%g]\n", scale.label, scale.top / 5,
            -0.04 * scale.top, scale.top);
    fprintf(script, "set xrange [-0.5:%d - 0.5]; set yrange [%d - 0.5:-0.5]\n", streets->window.width,
            streets->window.height);
    for (int exit = 0; exit < scenario->exit_count; exit++) {
        const Exit *at = &scenario->exits[exit];
        const bool closed = at->closes_at > 0 && engine->iteration >= at->closes_at &&
                            scenario->rules.closure != CLOSURE_REOPENS;
        fprintf(
            script,
            "set label %d '%d%s' at %d,%d front boxed point pt 6 ps 1.6 lw 2 lc rgb 'black' offset 1.2,0.8\n",
            exit + 1, exit, closed ? " (closed)" : "", at->centre.x, at->centre.y);
    }
    /* gnuplot needs two pixels each way, hence a row and a column more. */
    fprintf(script, "plot '-' binary array=(%d,%d) format='%%float' dx=%d dy=%d origin=(%g,%g) with image\n",
            streets->columns + 1, streets->rows + 1, streets->block, streets->block,
            (streets->block - 1) / 2.0, (streets->block - 1) / 2.0);
    for (int row = 0; row <= streets->rows; row++)
        for (int column = 0; column <= streets->columns; column++) {
            const int at = row * streets->columns + column;
            const int64_t cells = row < streets->rows && column < streets->columns ? streets->counts[at] : 0;
            const double share = scale.per_cell ? (double)GSL_MAX(cells, streets->block) : 1;
            const float shade =
                (float)(cells == 0                ? -0.04 * scale.top
                        : people->counts[at] == 0 ? -0.015 * scale.top
                                                  : (double)people->counts[at] / scale.per_unit / share);
            fwrite(&shade, sizeof shade, 1, script);
        }
}

static void draw_frame(Pictures *pictures, const Engine *engine)
{
    Tally now = tally_new(pictures->streets.window, pictures->streets.block);
    engine->count(engine, &now);
    team_sum(engine->team, now.counts, tally_size(&now));
    char *detail =
        string_format("%s %d, %" PRId64 " inside", engine->config->planning ? "second" : "iteration",
                      engine->iteration, engine->inside);
    set_title(pictures, &pictures->animation, detail);
    draw_map(pictures, &pictures->animation, engine, &now, scale_of_density(engine->config, 1));
    free(detail);
    tally_free(&now);
}

/* Without queues, congestion is the highest density that a block held on average over a few samples.
 */
enum { SAMPLES_AVERAGED = 5 };

static void update_peak(Pictures *pictures, const Engine *engine)
{
    team_sum(engine->team, pictures->crowd.counts, tally_size(&pictures->crowd));
    for (size_t i = 0; i < tally_size(&pictures->crowd); i++) {
        pictures->peak.counts[i] = GSL_MAX(pictures->peak.counts[i], pictures->crowd.counts[i]);
        pictures->crowd.counts[i] = 0;
    }
}

void pictures_observe(Pictures *pictures, const Engine *engine)
{
    const PictureRequest *request = &pictures->request;
    for (int column = 0; request->curves && column <= engine->config->scenario.exit_count; column++)
        APPEND(pictures->history, pictures->history_count,
               column == 0 ? engine->inside : engine->saved[column - 1]);
    const bool sampled = request->congestion && !engine->queues;
    if (sampled && engine->iteration % CONGESTION_PERIOD == 0)
        engine->count(engine, &pictures->crowd);
    if (sampled && (engine->iteration + 1) % (CONGESTION_PERIOD * SAMPLES_AVERAGED) == 0)
        update_peak(pictures, engine);
    if (request->animation && engine->iteration % request->frame_period == 0)
        draw_frame(pictures, engine);
}

void pictures_keep(Pictures *pictures, const Engine *engine, Keeper *keeper)
{
    KEEP_LIST(keeper, pictures->history, pictures->history_count);
    if (!pictures->request.congestion || engine->queues)
        return;
    const size_t blocks = tally_size(&pictures->crowd);
    team_sum(engine->team, pictures->crowd.counts, blocks);
    KEEP_ARRAY(keeper, pictures->crowd.counts, blocks);
    KEEP_ARRAY(keeper, pictures->peak.counts, blocks);
    if (engine->team.self != 0)
        memset(pictures->crowd.counts, 0, blocks * sizeof *pictures->crowd.counts);
}

static void draw_curves(const Pictures *pictures, const Config *config)
{
    const int exits = config->scenario.exit_count;
    FILE *script = pictures->curves.script;
    fputs("set datafile nocolumnheaders\n$CURVES << END\n", script);
    for (size_t i = 0; i < pictures->history_count; i++)
        fprintf(script, "%" PRId64 "%c", pictures->history[i], (i + 1) % (size_t)(exits + 1) ? ',' : '\n');
    fputs("END\n", script);
    set_title(pictures, &pictures->curves, "people inside, and saved by each exit");
    fprintf(
        script,
        "set xlabel '%s'; set ylabel 'people'; set key outside right top\n"
        "set xrange [0:%zu]; set yrange [0:%" PRId64 "]\n"
        "plot $CURVES using 0:1 with lines lc rgb 'black' lw 2 dt 2 title 'inside', for [e = 0:%d] $CURVES "
        "using 0:(column(e + 2)) with lines lt e + 1 title e < %d ? 'exit ' . e : ''\n",
        config->planning ? "time (s)" : "iteration",
        GSL_MAX(pictures->history_count / (size_t)(exits + 1), 2) - 1, GSL_MAX(pictures->history[0], 1),
        exits - 1, MOST_EXITS_IN_KEY);
}

static void draw_peak_density(Pictures *pictures, const Engine *engine)
{
    update_peak(pictures, engine);
    set_title(pictures, &pictures->congestion, "highest density");
    const int samples = GSL_MIN(engine->iteration / CONGESTION_PERIOD + 1, SAMPLES_AVERAGED);
    draw_map(pictures, &pictures->congestion, engine, &pictures->peak,
             scale_of_density(engine->config, samples));
}

static void draw_queues(Pictures *pictures, const Engine *engine)
{
    engine->queues(engine, &pictures->peak);
    const Tally *peak = &pictures->peak;
    int worst = 0;
    for (int i = 0; i < (int)tally_size(peak); i++)
        worst = peak->counts[i] > peak->counts[worst] ? i : worst;
    const int column = worst % peak->columns, row = worst / peak->columns;
    const double minutes = (double)peak->counts[worst] / 60;
    char *place = georeference_describe(&engine->config->map.georeference, (column + 0.5) * peak->block,
                                        (row + 0.5) * peak->block);
    char *detail = string_format("queues for up to %.1f min, near %s", minutes, place);
    set_title(pictures, &pictures->congestion, minutes > 0 ? detail : "no queue formed");
    free(detail);
    free(place);
    const Scale scale = {"time with a queue (minutes)", 5 * fmax(ceil(minutes / 5), 1), 60};
    draw_map(pictures, &pictures->congestion, engine, &pictures->peak, scale);
}

void pictures_close(Pictures *pictures, const Engine *engine)
{
    const PictureRequest *request = &pictures->request;
    if (request->animation) {
        if (engine->iteration % request->frame_period != 0)
            draw_frame(pictures, engine);
        plot_close(&pictures->animation);
    }
    if (request->congestion) {
        (engine->queues ? draw_queues : draw_peak_density)(pictures, engine);
        plot_close(&pictures->congestion);
    }
    if (request->curves) {
        draw_curves(pictures, engine->config);
        plot_close(&pictures->curves);
    }
    tally_free(&pictures->streets);
    tally_free(&pictures->crowd);
    tally_free(&pictures->peak);
    free(pictures->history);
    free(pictures);
}
