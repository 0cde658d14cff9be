#include "papers/pedestrians/tool/commands.h"

#include "common/memory.h"
#include "common/output.h"
#include "papers/pedestrians/model/scenario/placing.h"
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/tool/drills.h"
#include "papers/pedestrians/tool/pictures.h"

#include <stdlib.h>
#include <string.h>

static const char USAGE[] =
    "Usage: throng-escape PLAN.wkt --exit WKT... --people N [OPTION]...\n"
    "  or:  throng-escape SCENARIO.geojson [OPTION]...\n"
    "Evacuates a floor plan, and prints a row for each run with times in seconds. The plan is a WKT polygon\n"
    "whose holes are obstacles, or GeoJSON in which the property \"kind\" of each feature is floor, "
    "obstacle,\n"
    "exit, start or zone. Use --model speed for an orderly evacuation, and --model force for a crowd that\n"
    "pushes. This is a research tool, and no basis for approving a building.\n"
    "In the speed model all bodies have one --diameter, which is 0.3 m unless it is given.\n"
    "A SPREAD is a number, uniform(LEAST, MOST), normal(MEAN, SD) or lognormal(MEAN, SD); the last two are\n"
    "cut off at three standard deviations.\n"
    "'throng-escape measure --help' tells how to measure paths.\n" EXAMPLE_PLACE;
static const char EXAMPLE[] =
    "throng-escape room.wkt --exit 'LINESTRING (15 7, 15 8)' --model speed --people 200 --runs 5";

/* The paths of what is written besides the rows; NULL if not asked for. */
typedef struct {
    const char *drawing, *plot, *summary, *curve, *crowding;
} Outputs;

static SketchSource option_sketch(Options *options)
{
    SketchSource source = {0};
    source.exits = option_each(options, "exit", "WKT",
                               "a line or polygon, or a file of them; exits are numbered from 0");
    source.obstacles =
        option_each(options, "obstacle", "WKT",
                    "a polygon that is cut out of the floor, or a line for a wall 0.1 m thick");
    source.start = option_text(options, "start", "WKT", NULL,
                               "a polygon that the --people start in, if not the whole floor");
    source.groups =
        option_each(options, "group", "SETTINGS",
                    "more people, as in 'people=20; area=WKT; speed=SPREAD; reaction=SPREAD; exit=0'");
    source.zones = option_each(options, "zone", "SETTINGS",
                               "an area that slows people, such as a stair: 'factor=0.5; area=WKT'");
    source.scale = UNIT_SCALES[option_choice(options, "unit", UNITS, "of all coordinates")];
    return source;
}

/* A file may have decimal commas. Here "1,2" could as well be a range, as it is for --diameter. */
static const char *option_spread(Options *options, const char *name, const char *usual, const char *meaning)
{
    const char *text = option_text(options, name, "SPREAD", usual, meaning);
    if (strchr(text, ',') && !strchr(text, '('))
        fail_input("--%s '%s' is ambiguous: write one number with a decimal point, or a range as "
                   "'uniform(LEAST, MOST)'",
                   name, text);
    return text;
}

static Defaults option_defaults(Options *options)
{
    Defaults defaults = {0};
    defaults.people =
        (size_t)option_int(options, "people", 0, 1, MOST_PEOPLE,
                           "how many are placed at random, besides those of groups that have a count");
    defaults.speed = option_spread(options, "speed", "1.34", "the desired speed v0, m/s");
    defaults.reaction = option_spread(options, "reaction", "0", "the time before a person sets off, s");
    return defaults;
}

/* Says which of the options from this entry up to that one were given in vain. */
static void warn_of_unused(const Options *options, size_t from, size_t to, const char *model)
{
    size_t count = 0;
    const OptionEntry *entries = options_entries(options, &count);
    for (size_t i = from; i < to; i++)
        if (option_given(options, entries[i].name))
            notify("--%s has no effect with --model %s", entries[i].name, model);
}

static size_t entries_so_far(const Options *options)
{
    size_t count = 0;
    options_entries(options, &count);
    return count;
}

static Rules option_force_rules(Options *options)
{
    const double impatience =
        option_real(options, "impatience", 0, 0, 20,
                    "force model: the top speed that someone who is held up comes to desire, m/s");
    const int injuries =
        option_choice(options, "injuries", "calibrated|paper|none",
                      "force model: people fall at 16000 N/m, which gives the published number of "
                      "injured; at the paper's printed 1600 N/m; or never");
    Rules rules = option_rules(options);
    rules.impatient_speed = impatience;
    rules.injury_pressure =
        (const double[]){FITTED_INJURY_PRESSURE, PAPER_INJURY_PRESSURE, INFINITY}[injuries];
    return rules;
}

/* `parts` gets the entries at which the speed model's options start, the force model's start, and those end.
 */
static Behaviour option_behaviour(Options *options, size_t parts[3])
{
    Behaviour behaviour = usual_behaviour(
        (Model)option_choice(options, "model", "force|speed",
                             "the social forces of Helbing, Farkas and Vicsek, or the collision-free speed "
                             "model of Tordeux, Chraibi and Seyfried"));
    const int routing = option_choice(
        options, "route", "auto|shortest|quickest",
        "quickest avoids queues; auto is quickest for the speed model, and shortest for the force model");
    if (routing > 0)
        behaviour.routing = routing == 1 ? SHORTEST : QUICKEST;
    const double until = option_real(options, "until", 3600, 0.05, 1e6, "ends a run after this long, s");
    const double stall_time =
        option_real(options, "stall", 60, 1, 1e6,
                    "ends a run once nobody has left or got nearer an exit for this long, s");
    behaviour.build = option_build(options, 0);
    parts[0] = entries_so_far(options);
    behaviour.gait = option_gait(options);
    parts[1] = entries_so_far(options);
    behaviour.rules = option_force_rules(options);
    parts[2] = entries_so_far(options);
    behaviour.rules.until = until;
    behaviour.rules.stall_time = stall_time;
    if (option_given(options, "diameter"))
        behaviour.gait.diameter = (behaviour.build.least_diameter + behaviour.build.most_diameter) / 2;
    return behaviour;
}

static Drills option_drills(Options *options)
{
    Drills drills = {0};
    drills.runs = option_int(options, "runs", 1, 0, 100000,
                             "each with another crowd; 0 only checks and draws the plan");
    drills.seed = option_seed(options);
    drills.trajectory = option_text(options, "trajectory", "FILE", NULL,
                                    "writes the first run's paths, in metres, as PedPy reads them");
    drills.ticks_per_frame = (const int[]){
        2, 1, 4, 10, 20}[option_choice(options, "fps", "10|20|5|2|1", "frames per second of the trajectory")];
    drills.animation = option_text(options, "animation", "FILE.gif", NULL, "draws the first run");
    return drills;
}

static Outputs option_outputs(Options *options)
{
    Outputs outputs = {0};
    outputs.drawing = option_text(options, "drawing", "FILE.svg", NULL,
                                  "draws the plan as it was understood, before any run; or .png");
    outputs.plot = option_text(options, "plot", "FILE.svg", NULL,
                               "draws the people out against time, and a map of crowding; or .png");
    outputs.summary =
        option_text(options, "summary", "FILE", NULL,
                    "writes as CSV the times for 50%, 90%, 95% and all, with their spread over the runs");
    outputs.curve = option_text(options, "curve", "FILE", NULL,
                                "writes as CSV the people out at each second, with their spread");
    outputs.crowding = option_text(options, "crowding", "FILE", NULL,
                                   "writes as CSV how long each place was crowded, and its peak density");
    return outputs;
}

/* The drawing comes before the checks, since it is what shows why a plan is refused. */
static Building *prepare(const BuildingSource *source, const char *drawing, const Drills *drills)
{
    Fault fault;
    Building *building = building_read(source, &fault);
    if (!building)
        fail_input("%s", fault.text);
    building_warn(building);
    Random random = random_stream(drills->seed, 0, 0);
    if (drawing) {
        Random same = random;
        const Crowd crowd = scenario_crowd(&building->scenario, &same, &(Shortfall){0});
        draw_scenario(drawing, building, &crowd);
        free(crowd.people);
    }
    if (!building_check(building, &fault))
        fail_input("%s", fault.text);
    const Rules *rules = &source->behaviour.rules;
    for (size_t i = 0; i < building->groups.count && source->behaviour.model == FORCE_MODEL; i++)
        if (rules->impatient_speed > 0 && rules->impatient_speed <= building->groups.items[i].speed.least)
            fail_input("--impatience must be above --speed: it is the top speed that people who are held up "
                       "come to desire");
    if (drills->runs == 0)
        free(building_crowd(building, &random).people);
    return building;
}

static FILE *open_if_asked(const char *path)
{
    return path ? output_open(path) : NULL;
}

/* Returns whether every run emptied the plan. */
static bool evacuate(const Building *building, const Drills *drills, const Outputs *outputs, double threshold)
{
    const Plot plot = outputs->plot ? results_open(outputs->plot, &building->plan) : (Plot){0};
    FILE *summary = open_if_asked(outputs->summary), *curve = open_if_asked(outputs->curve),
         *crowding = open_if_asked(outputs->crowding);
    Tally tally = {building->scenario.wants_density ? &building->scenario.density : NULL, threshold};
    drills_run(drills, building, &tally);

    Table *table = outcome_table(building->exit_count);
    bool all_empty = true;
    for (size_t run = 0; run < tally.runs; run++) {
        outcome_report(table, (int)run + 1, &tally.outcomes[run], building);
        all_empty &= tally.outcomes[run].left == 0;
    }
    table_close(table);
    if (summary)
        tally_write_summary(&tally, summary);
    if (curve)
        tally_write_curve(&tally, curve);
    if (crowding)
        tally_write_crowding(&tally, building->sketch.intake.scale, crowding);
    if (outputs->plot)
        results_close(&plot, building, &tally);
    tally_free(&tally);
    return all_empty;
}

int evacuate_command(Options *options, const char *plan)
{
    BuildingSource source = {.sketch = option_sketch(options), .largest_area = LARGEST_AREA};
    source.defaults = option_defaults(options);
    const Drills drills = option_drills(options);
    const Outputs outputs = option_outputs(options);
    const double threshold =
        option_real(options, "crowded", 3, 0.1, 20, "the density that counts as crowded, people/m^2");
    const bool must_empty =
        option_flag(options, "require-empty", "exit with status 1 if any run leaves somebody walking inside");
    size_t parts[3];
    source.behaviour = option_behaviour(options, parts);
    source.sketch.path = plan ? plan : option_operand(options, "PLAN");
    options_close(options, USAGE, EXAMPLE);
    const bool walks = source.behaviour.model == SPEED_MODEL;
    warn_of_unused(options, parts[walks], parts[walks + 1], walks ? "speed" : "force");
    source.wants_density = outputs.plot || outputs.crowding;
    source.defaults.fastest = walks ? FASTEST_WALK : 20;
    if (drills.runs == 0 && (outputs.plot || outputs.summary || outputs.curve || outputs.crowding ||
                             drills.trajectory || drills.animation))
        fail_input("--runs 0 gives no results to write; --drawing draws the plan");

    Building *building = prepare(&source, outputs.drawing, &drills);
    const bool all_empty = drills.runs == 0 || evacuate(building, &drills, &outputs, threshold);
    building_free(building);
    return must_empty && !all_empty ? EXIT_RUN_FAILED : 0;
}
