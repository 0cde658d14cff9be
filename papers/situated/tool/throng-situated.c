/* Runs a scenario, and prints how many agents of each type are in each state at every step. */
#include "common/memory.h"
#include "common/options.h"
#include "common/output.h"
#include "common/progress.h"
#include "common/ranks.h"
#include "common/table.h"
#include "papers/situated/scene/gltf.h"
#include "papers/situated/tool/census_plot.h"
#include "papers/situated/tool/log_file.h"
#include "papers/situated/tool/outputs.h"
#include "papers/situated/tool/scenario_file.h"

#include <limits.h>
#include <stdlib.h>

static Table *open_census(const Scenario *scenario)
{
    Table *table = table_open(output_open(NULL), NULL);
    table_text(table, "step");
    for (const State *state = scenario->states; state < scenario->states + scenario->state_count; state++) {
        char *name = string_format("%s.%s", scenario->types[state->type].name.text, state->name.text);
        table_text(table, name);
        free(name);
    }
    table_end_row(table);
    return table;
}

static void write_census(Table *table, const World *world)
{
    table_number(table, world->step);
    for (int state = 0; state < world->scenario->state_count; state++)
        table_number(table, world->census[state]);
    table_end_row(table);
}

typedef struct {
    uint64_t seed;
    int steps, every;
    CensusPlot *plot; /* or NULL */
} Plan;

/* `log` may be NULL. A failed write ends the run early, and closing its stream reports the cause. */
static void simulate(const Scenario *scenario, Plan plan, FILE *log)
{
    Table *census = open_census(scenario);
    World *world = world_new(scenario);
    world_start(world, random_stream(plan.seed, 0, 0));
    Progress progress = progress_start("steps", 0);
    if (log)
        log_begin(log, scenario, plan.steps);
    for (;; world_step(world)) {
        if (world->step % plan.every == 0 || world->step == plan.steps)
            write_census(census, world);
        if (plan.plot)
            census_plot_add(plan.plot, world);
        if (log)
            log_step(log, world);
        if (world->step == plan.steps || ferror(stdout) || (log && ferror(log)))
            break;
        progress_show(&progress, (double)world->step / plan.steps);
    }
    progress_end(&progress);
    table_close(census);
    world_free(world);
}

static void simulate_into_scene(const Scenario *scenario, Plan plan, FILE *log, FILE *gltf)
{
    LogBuffer buffer;
    log_buffer_open(&buffer);
    simulate(scenario, plan, buffer.stream);
    Recording *recording = log_buffer_close(&buffer, log);
    Scene *scene = scene_build(recording);
    gltf_write(gltf, scene);
    scene_free(scene);
    recording_free(recording);
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    Plan plan = {.steps = option_int(options, "steps|until", 100, 0, INT_MAX - 1, "steps to run")};
    plan.every = option_int(options, "every", 1, 1, INT_MAX, "print a row every so many steps, and the last");
    const char *log_path = option_text(options, "log", "FILE", NULL,
                                       "write every agent's site and state at every step, for throng-scene");
    const char *gltf_path = option_text(options, "gltf", "FILE", NULL, "write the run as a 3D scene (.glb)");
    const char *picture = option_text(options, "plot", "FILE", NULL,
                                      "draw the agents in each state against the step (.svg, .png)");
    const char *const *changes =
        option_each(options, "set", "NAME=VALUE", "change a 'let' line; may be repeated");
    plan.seed = option_seed(options);
    const char *path = option_operand(options, "SCENARIO");
    options_close(
        options,
        "Usage: throng-situated SCENARIO [OPTION]...\n"
        "Runs a scenario of Situated Cellular Agents, and counts the agents of each type and state.\n"
        "Examples are in data/inputs/situated/ of the source, and are installed in\n"
        "PREFIX/share/throng/examples/situated/. The one below runs in a copy of either folder.",
        "throng-situated evacuation.sca --steps 150 --every 25 --log room.log --gltf room.glb");

    output_guard();
    Fault fault;
    Scenario *scenario = scenario_read(path, changes, &fault);
    if (!scenario || (gltf_path && !log_fits_scene(scenario, plan.steps, &fault)))
        fail_input("%s", fault.text);
    output_check("log", log_path, scenario->space_source);
    output_check("gltf", gltf_path, scenario->space_source);
    output_check("plot", picture, scenario->space_source);

    /* One run is one chain of steps, so further ranks have nothing to add. */
    if (ranks_is_first()) {
        FILE *log = log_path ? output_open(log_path) : NULL,
             *gltf = gltf_path ? output_open(gltf_path) : NULL;
        plan.plot = picture ? census_plot_open(picture, scenario, plan.steps) : NULL;
        if (gltf)
            simulate_into_scene(scenario, plan, log, gltf);
        else
            simulate(scenario, plan, log);
        if (log)
            output_close(log);
        if (gltf)
            output_close(gltf);
        if (plan.plot)
            census_plot_close(plan.plot);
    }
    scenario_free(scenario);
    options_free(options);
    return EXIT_SUCCESS;
}
