#include "papers/situated/study/pictures.h"

#include "common/output.h"
#include "common/ranks.h"
#include "papers/situated/scene/gltf.h"
#include "papers/situated/scene/ground.h"
#include "papers/situated/tool/log_file.h"

enum { MOST_FRAMES = 60, STILL_WIDTH = 960, STILL_HEIGHT = 500 };

Recording *show_record(const Study *study, const Scenario *scenario, int steps)
{
    steps = steps < study->steps ? steps : study->steps;
    Fault fault;
    if (!log_fits_scene(scenario, steps, &fault))
        fail_input("%s", fault.text);
    LogBuffer buffer;
    log_buffer_open(&buffer);
    World *world = world_new(scenario);
    world_start(world, random_stream(experiment_seed(study->run), 0, (uint64_t)study->shown));
    log_begin(buffer.stream, scenario, steps);
    for (log_step(buffer.stream, world); world->step < steps; log_step(buffer.stream, world))
        world_step(world);
    world_free(world);

    FILE *log = output_open(experiment_path(study->run, "log"));
    Recording *recording = log_buffer_close(&buffer, log);
    output_close(log);
    return recording;
}

void show_scene(const Study *study, const Recording *recording, const Camera *cameras, int count)
{
    if (!ranks_is_first())
        return;
    Scene *scene = scene_build(recording);
    FILE *gltf = output_open(experiment_path(study->run, "glb"));
    gltf_write(gltf, scene);
    output_close(gltf);
    for (int i = 0; i < count; i++) {
        Camera camera = cameras[i];
        camera.width = STILL_WIDTH;
        camera.height = STILL_HEIGHT;
        char *suffix = string_format("still%d.png", i + 1);
        FILE *still = output_open(experiment_path(study->run, suffix));
        still_write(still, scene, camera);
        output_close(still);
        free(suffix);
    }
    scene_free(scene);
}

/* RRGGBB:NAME */
static void write_entry(Table *table, uint32_t colour, Name name)
{
    char *entry = string_format("%06x:%s", colour, name.text);
    table_text(table, entry);
    table_end_row(table);
    free(entry);
}

/* Strips of like cells, which overlap a little so that no seam shows. */
static void write_cells(Experiment *run, const Space *space, const char *part, bool sites)
{
    Table *cells = experiment_table(run, part, "x,y,half_width,half_depth,colour");
    for (int first = 0, last = 0; first < space->count; first = ++last) {
        last = ground_strip_end(space, first);
        const Point left = space->points[first], right = space->points[last];
        const double half = 0.525 * space->cell;
        if (space_is_site(space, first) == sites)
            TABLE_ROW(cells, (left.x + right.x) / 2, left.y, (right.x - left.x) / 2 + half, half,
                      space->labels[space->nodes[first].label].colour);
    }
    table_close(cells);
}

static void write_ground(Experiment *run, const Space *space)
{
    write_cells(run, space, "floor", true);
    write_cells(run, space, "walls", false);
    Table *labels = experiment_table(run, "labels", "entry");
    for (const Label *label = space->labels; label < space->labels + space->label_count; label++)
        write_entry(labels, label->colour, label->name);
    table_close(labels);

    const Box bounds = ground_bounds(space);
    experiment_value(run, "left", estimate_exact(bounds.low.x));
    experiment_value(run, "right", estimate_exact(bounds.high.x));
    experiment_value(run, "top", estimate_exact(bounds.low.y));
    experiment_value(run, "bottom", estimate_exact(bounds.high.y));
    experiment_value(run, "cell", estimate_exact(space->cell));
    experiment_value(run, "is-lattice", estimate_exact(space->columns > 0));
}

static void write_graph(Experiment *run, const Space *space)
{
    Table *sites = experiment_table(run, "sites", "x,y,radius,colour");
    for (int node = 0; node < space->count; node++)
        if (space_is_site(space, node))
            TABLE_ROW(sites, space->points[node].x, space->points[node].y, 0.22 * space->cell,
                      space->labels[space->nodes[node].label].colour);
    table_close(sites);

    Table *edges = experiment_table(run, "edges", "x,y,dx,dy");
    for (int node = 0; node < space->count; node++)
        for (int k = 0; k < space_degree(space, node); k++) {
            const Point from = space->points[node], to = space->points[space_neighbour(space, node, k)];
            if (space_neighbour(space, node, k) > node)
                TABLE_ROW(edges, from.x, from.y, to.x - from.x, to.y - from.y);
        }
    table_close(edges);
}

/* A type whose states all have one colour gets one entry. */
static void write_key(Experiment *run, const Scenario *scenario)
{
    Table *key = experiment_table(run, "key", "entry");
    for (const AgentType *type = scenario->types; type < scenario->types + scenario->type_count; type++) {
        const State *first = scenario->states + type->first_state, *end = first + type->state_count;
        bool alike = true;
        for (const State *state = first; state < end; state++)
            alike &= state->gone || state->colour == first->colour;
        for (const State *state = first; state < (alike ? first + 1 : end) && !state->gone; state++)
            write_entry(key, state->colour, alike ? type->name : state->name);
    }
    table_close(key);
}

/* gnuplot takes the top byte of a colour for its transparency. */
static void write_position(Table *table, const Recording *recording, int agent, int step, uint32_t veil)
{
    const Space *space = recording->cast->space;
    const Position at = recording_track(recording, agent)[step];
    const Point point = at.site == NOWHERE ? (Point){NAN, NAN} : space->points[at.site];
    TABLE_ROW(table, step, point.x, point.y, 0.45 * space->cell,
              recording->cast->states[at.state].colour + veil);
}

void show_plan(const Study *study, const Scenario *scenario, const Recording *recording)
{
    write_ground(study->run, scenario->space);
    if (!scenario->space->columns)
        write_graph(study->run, scenario->space);
    write_key(study->run, scenario);
    Table *tracks = experiment_table(study->run, "tracks", "step,x,y,radius,colour");
    for (int agent = 0; agent < scenario->agent_count; agent++, table_gap(tracks))
        for (int step = 0;
             step <= recording->steps && recording_track(recording, agent)[step].site != NOWHERE; step++)
            write_position(tracks, recording, agent, step, 0x80000000);
    table_close(tracks);

    Table *frames = experiment_table(study->run, "frames", "step,x,y,radius,colour");
    for (int step = 0; step <= recording->steps; step++, table_gap(frames))
        for (int agent = 0; agent < scenario->agent_count; agent++)
            write_position(frames, recording, agent, step, 0);
    table_close(frames);
    const int stride = (recording->steps + MOST_FRAMES - 1) / MOST_FRAMES;
    experiment_value(study->run, "frame-steps", estimate_exact(stride));
    experiment_value(study->run, "shown-steps", estimate_exact(recording->steps));
}

void show_run(const Study *study, const Scenario *scenario, int steps, Camera camera)
{
    if (!experiment_draws(study->run))
        return;
    Recording *recording = show_record(study, scenario, steps);
    show_plan(study, scenario, recording);
    show_scene(study, recording, &camera, 1);
    recording_free(recording);
}

void show_smoke(const Study *study, const Scenario *room, int steps)
{
    if (!experiment_draws(study->run))
        return;
    const Space *space = room->space;
    World *world = world_new(room);
    world_start(world, random_stream(experiment_seed(study->run), 0, (uint64_t)study->shown));
    const Level *smoke = world->layers[field_named(world, "smoke")].totals;
    Table *table = experiment_table(study->run, "smoke", "step,x,y,half_width,half_depth");
    for (; world->step <= steps; world_step(world), table_gap(table)) {
        TABLE_ROW(table, world->step, NAN, NAN, NAN, NAN); /* no block may be empty */
        for (int first = 0, end = 0; smoke && first < space->count; first = ++end) {
            while (smoke[end] > 0 && space->points[end].y > 0) /* the doors stay in view */
                end++;
            if (end > first)
                TABLE_ROW(table, world->step, (space->points[first].x + space->points[end - 1].x) / 2,
                          space->points[first].y, (end - first) * space->cell / 2, 0.525 * space->cell);
        }
    }
    table_close(table);
    world_free(world);

    Table *posters = experiment_table(study->run, "posters", "x,y");
    for (const int *site = room->sources->sites; site < room->sources->sites + room->sources->count; site++)
        TABLE_ROW(posters, space->points[*site].x, space->points[*site].y);
    table_close(posters);
}
