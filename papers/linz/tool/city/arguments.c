#include "papers/linz/tool/city/arguments.h"

#include "common/digest.h"
#include "common/memory.h"
#include "common/output.h"
#include "papers/linz/model/planning/layout.h"
#include "papers/linz/tool/rule_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_RUNS = 10000, PAPER_ITERATIONS = 5000, MOST_ITERATIONS = 1000000000, PLANNING_FRAME_PERIOD = 60 };

static const char USAGE[] =
    "Usage: throng-city MAP --exit COLUMN,ROW... --people N [OPTION]...\n"
    "Evacuates a map, and prints how many people are inside and how many have left by each exit.\n"
    "MAP is a PNG, ESRI ASCII or Moving AI raster in which every value but 0 is walkable. Row 0 is the\n"
    "top. throng-map makes such a raster from other maps, and can store exits and a population in it.\n"
    "\n"
    "--rules paper is the model of Zia and others (2013), in cells and iterations. Its results depend on\n"
    "how the map is turned. Sections and appendices named below are that paper's.\n"
    "--rules planning is for a real place: an iteration is a second, and a street or exit passes about\n"
    "1.3 people a second for each metre of width. Neither is a basis for a real evacuation plan.\n"
    "\n"
    "A strategy says how people choose an exit. Assisted people know where the crowds are.\n"
    "  1  Everybody takes the shortest route to the nearest exit.\n"
    "  2  Everybody is assisted.\n"
    "  3  A few are assisted, and the others follow them.\n"
    "  4  Everybody takes the first route that they hear of. Under the planning rules this is 1.\n"
    "  5  As 3, but the followers look for an assisted person less often.\n"
    "  6  As 5, with an exit that closes (see --close) and reopens at once.\n"
    "  7  As 5, with an exit that closes, and everybody knows at once.\n"
    "  8  As 5, with an exit that closes, and the news spreads from that exit.";

static const char EXAMPLE[] =
    "throng-map /usr/local/share/throng/examples/linz/village.osm --output village.png\n"
    "  throng-city village.png --exit-at 48.0,14.0 --exit-at 48.002,14.004 --people 3000 --connected-only "
    "--rules planning --reaction 'uniform(0,120)' --runs 5 --summary summary.csv --layers layers";

static ExitRequest ask_exits(Options *options)
{
    ExitRequest exits = {0};
    exits.cells = option_each(
        options, "exit", "COLUMN,ROW[,SIZE]",
        "an exit at a cell; exits are numbered from 0 in the order given, after any in the map's file");
    exits.places =
        option_each(options, "exit-at", "LAT,LON[,SIZE]",
                    "an exit on the street nearest to a place, within 50 m; these are numbered last");
    exits.size = option_int(options, "exit-size", 5, 1, MOST_SECTOR_SIDE,
                            "the default SIZE: an exit covers the street within a square of this many cells "
                            "a side, which under the planning rules is also its width");
    exits.closures = option_each(options, "close", "EXIT@ITERATION",
                                 "closes an exit; under Strategies 1 to 5 everybody knows at once");
    return exits;
}

static void ask_runs(Options *options, Config *config)
{
    const int most = config->planning ? LONGEST_RUN : MOST_ITERATIONS;
    const int iterations = option_int(options, "iterations|until", config->planning ? most : PAPER_ITERATIONS,
                                      0, MOST_ITERATIONS,
                                      "the longest run; it stops earlier if all have left. Under the "
                                      "planning rules the default is a million");
    config->iterations = iterations < most ? iterations : most;
    config->runs = option_int(options, "runs", 1, 1, MOST_RUNS,
                              "independent runs for --summary; all other output shows only the first");
    config->scenario.seed = option_seed(options);
}

static void ask_outputs(Options *options, Config *config)
{
    config->row_period =
        option_int(options, "every", 1, 1, MOST_ITERATIONS, "iterations between printed rows");
    config->summary = option_text(options, "summary", "FILE", NULL,
                                  "writes the times by which 50% and 90% are out, who is left inside, and "
                                  "each exit's load, with their standard deviations over the runs, as CSV");
    config->layers = option_text(options, "layers", "FOLDER", NULL,
                                 "writes the time to safety, each exit's catchment and the congestion as "
                                 "GeoTIFF, and the exits as GeoJSON (planning rules)");
    config->positions =
        option_text(options, "positions", "FILE", NULL, "writes where those inside stand at the end, as CSV");
    PictureRequest *pictures = &config->pictures;
    pictures->curves = option_text(options, "plot|curves", "FILE", NULL,
                                   "draws the people inside and out against time, as .svg or .png");
    pictures->congestion = option_text(
        options, "congestion", "FILE", NULL,
        "draws a map of the highest density or, under the planning rules, of how long queues lasted");
    pictures->animation = option_text(options, "animation", "FILE.gif", NULL, "draws the crowd as it moves");
    pictures->frame_period = option_int(options, "frame-every", 0, 1, MOST_ITERATIONS,
                                        "iterations between frames; by default a hundredth of --iterations, "
                                        "or 60 under the planning rules without that option");
}

static void check_options(const Options *options, const Config *config, const Rules *asked)
{
    const char *const of_planning[] = {"reaction", "cell", "layers"};
    for (size_t i = 0; i < COUNT_OF(of_planning); i++)
        if (!config->planning && option_given(options, of_planning[i]))
            fail_input("--%s goes with --rules planning", of_planning[i]);
    const char *const of_paper[] = {"sector", "spread", "field-first", "believe", "cost"};
    for (size_t i = 0; i < COUNT_OF(of_paper); i++)
        if (config->planning && option_given(options, of_paper[i]))
            notify("--%s has no effect under the planning rules", of_paper[i]);

    const char *animation = config->pictures.animation;
    const size_t length = animation ? strlen(animation) : 0;
    if (animation && strcasecmp(animation + (length > 4 ? length - 4 : 0), ".gif") != 0)
        fail_input("%s: an animation's name must end in .gif", animation);
    if (animation && config->checkpoint)
        fail_input("--animation cannot go with --checkpoint, which keeps no frames");
    if (option_given(options, "assisted") && config->scenario.rules.assisted_share != asked->assisted_share)
        fail_input("--assisted goes with Strategies 3 and 5 to 8; Strategy %d has its own share",
                   config->strategy);
    if (config->runs > 1 && !config->summary)
        fail_input("only --summary FILE reports more than one run, so give it with --runs");
}

static void open_checkpoint(const Options *options, const Config *config)
{
    Checkpoint *checkpoint = config->checkpoint;
    const Raster *raster = &config->map.raster; /* since a map from a pipe cannot be read again */
    const uint64_t digest = digest_bytes(digest_file(DIGEST_START, config->path), raster->bits,
                                         raster->row_words * (size_t)raster->height * sizeof *raster->bits);
    char checksum[20];
    snprintf(checksum, sizeof checksum, "%016" PRIx64, digest);
    checkpoint_depends_on(checkpoint, "throng-city", "");
    checkpoint_depends_on(checkpoint, "a map with the checksum", checksum);

    /* The default speed follows from the rules. */
    checkpoint_depends_on(checkpoint, "--rules", config->planning ? "planning" : "paper");
    char speed[32];
    snprintf(speed, sizeof speed, "%.15g", config->scenario.rules.free_speed);
    checkpoint_depends_on(checkpoint, "--speed", speed);

    /* These pictures need data from all through the run. */
    checkpoint_depends_on(checkpoint, "--plot", config->pictures.curves ? "given" : "not given");
    checkpoint_depends_on(checkpoint, "--congestion",
                          config->pictures.congestion && !config->planning ? "given" : "not given");
    checkpoint_open(checkpoint, options, "layers rules speed");
}

Config *arguments_read(Options *options)
{
    Config *config = NEW(Config, 1);
    Scenario *scenario = &config->scenario;
    config->planning = option_choice(options, "rules", "paper|planning", "the model, as described above");
    const ExitRequest exits = ask_exits(options);
    scenario->people =
        option_int(options, "people", -1, 0, MOST_MAP_CELLS,
                   "the number of people; by default the population stored in the map. They start at random "
                   "on the streets or, under the planning rules, where that population lives");
    config->connected_only =
        option_flag(options, "connected-only", "place nobody on cells that are cut off from all exits");
    const char *reaction =
        option_text(options, "reaction", "TIMES", "0",
                    "when people set off after the alarm (planning rules): " DEPARTURE_FORMS);
    config->cell_metres =
        option_real(options, "cell", 0, LEAST_CELL, MOST_CELL,
                    "a cell's side in metres (planning rules); by default as the map says, or else 1.25");
    config->strategy =
        option_int(options, "strategy", 1, 1, STRATEGIES, "how people choose an exit, from the list above");
    ask_runs(options, config);
    scenario->sector_side =
        option_int(options, "sector", 0, LEAST_SECTOR_SIDE, MOST_SECTOR_SIDE,
                   "the side in cells of the squares over which density is measured (paper's rules); by "
                   "default 100, or 500 on a map over 1000 cells long");
    const Rules asked = rules_ask_with_speed(
        options, "free speed in cells per iteration (section 6.4.3); under the planning rules in m/s, and by "
                 "default 1.34");
    ask_outputs(options, config);
    config->checkpoint = checkpoint_ask(options);
    config->path = option_operand(options, "MAP");
    for (const char *const *name = (const char *[]){"exits", "population", "closed", NULL}; *name; name++)
        if (option_given(options, *name))
            fail_input("--%s is an option of throng-map, which stores the file's content in the map", *name);
    options_close(options, USAGE, EXAMPLE);

    scenario->rules = rules_for(config->strategy, &asked);
    if (config->planning && !option_given(options, "speed"))
        scenario->rules.free_speed = PLANNING_SPEED;
    if (config->pictures.frame_period == 0)
        config->pictures.frame_period = config->planning && config->iterations == LONGEST_RUN
                                            ? PLANNING_FRAME_PERIOD
                                            : config->iterations / 100 + (config->iterations < 100);
    check_options(options, config, &asked);
    Fault fault;
    if (!departure_parse(reaction, &config->departure, &fault))
        fail_input("%s", fault.text);
    output_guard();
    config_read_map(config, &exits);
    if (config->map.georeference.on_earth && !option_given(options, "rules"))
        notify("these are the paper's rules, whose iterations are not seconds; for a real place use --rules "
               "planning");
    if (config->strategy >= 6 && !*exits.closures)
        notify("no exit closes, so Strategy %d runs as Strategy 5; see --close", config->strategy);
    if (config->checkpoint)
        open_checkpoint(options, config);
    return config;
}
