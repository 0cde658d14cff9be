/* Turns the log of a run into a 3D scene, or into a perspective still of one step. */
#include "common/options.h"
#include "common/output.h"
#include "common/ranks.h"
#include "common/table.h"
#include "papers/situated/scene/gltf.h"
#include "papers/situated/scene/still.h"
#include "papers/situated/tool/log_file.h"
#include "papers/situated/tool/outputs.h"

#include <stdlib.h>

static Camera ask_for_camera(Options *options)
{
    Camera camera = {.step = option_real(options, "step", 0, 0, 1e9,
                                         "the step that the still shows; it may be a fraction")};
    camera.azimuth = option_real(options, "azimuth", 20, -360, 360,
                                 "the camera's direction, in degrees round from the plan's bottom edge");
    camera.elevation =
        option_real(options, "elevation", 40, 1, 89, "the camera's angle above the floor, in degrees");
    camera.zoom = option_real(options, "zoom", 1, 0.1, 1000, "the magnification; 1 shows the whole space");
    camera.aim.x = option_real(options, "across", 0.5, 0, 1, "where to look, as a share of the plan's width");
    camera.aim.y = option_real(options, "down", 0.5, 0, 1, "where to look, as a share of the plan's depth");
    camera.width = option_int(options, "width", 960, 16, 4096, "the still's width, in pixels");
    camera.height = option_int(options, "height", 540, 16, 4096, "the still's height, in pixels");
    return camera;
}

static void write_outputs(const Recording *recording, const char *gltf_path, const char *still_path,
                          Camera camera)
{
    FILE *gltf = gltf_path ? output_open(gltf_path) : NULL,
         *still = still_path ? output_open(still_path) : NULL;
    Scene *scene = scene_build(recording);
    if (gltf) {
        gltf_write(gltf, scene);
        output_close(gltf);
    }
    if (still) {
        still_write(still, scene, camera);
        output_close(still);
    }
    Table *table = table_open(output_open(NULL), "nodes,agents,steps,seconds");
    TABLE_ROW(table, recording->cast->space->count, recording->cast->agent_count, recording->steps,
              recording->steps * recording->cast->step_seconds);
    table_close(table);
    scene_free(scene);
}

int main(int argc, char **argv)
{
    Options *options = options_open_tool(argc, argv);
    const char *gltf_path = option_text(options, "gltf", "FILE", NULL, "write the animated scene (.glb)");
    const char *still_path = option_text(options, "still", "FILE", NULL, "write a perspective still (.png)");
    const Camera camera = ask_for_camera(options);
    option_seed(options); /* every tool takes it, though nothing here is random */
    const char *path = option_operand(options, "LOG");
    options_close(
        options,
        "Usage: throng-scene LOG [OPTION]...\n"
        "Builds floor, walls and walking figures from a log of throng-situated, and prints the run's size.\n"
        "Nothing here is random, so --seed has no effect.",
        "throng-scene room.log --gltf room.glb --still room.png --step 20");

    output_check("gltf", gltf_path, NULL);
    output_check("still", still_path, NULL);

    output_guard();
    Fault fault;
    Recording *recording = log_read(path, &fault);
    if (!recording)
        fail_input("%s", fault.text);
    if (camera.step > recording->steps)
        fail_input("--step is %g, but %s ends at step %d", camera.step, path, recording->steps);
    if (ranks_is_first())
        write_outputs(recording, gltf_path, still_path, camera);
    recording_free(recording);
    options_free(options);
    return EXIT_SUCCESS;
}
