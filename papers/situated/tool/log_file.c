#include "papers/situated/tool/log_file.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/situated/tool/reader.h"

#include <limits.h>
#include <stdarg.h>
#include <string.h>

static void record(FILE *log, const char *pattern, ...) PRINTF_LIKE(2);

static void record(FILE *log, const char *pattern, ...)
{
    char text[LOG_RECORD_BYTES];
    va_list arguments;
    va_start(arguments, pattern);
    const int length = vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    if (length < 0 || length >= LOG_RECORD_BYTES)
        fail_run("a record of the log would be longer than %d bytes", LOG_RECORD_BYTES);
    memset(text + length, ' ', sizeof text - (size_t)length);
    text[LOG_RECORD_BYTES - 1] = '\n';
    fwrite(text, 1, sizeof text, log);
}

void log_begin(FILE *log, const Scenario *scenario, int steps)
{
    const Space *space = scenario->space;
    record(log, "throng-log 1");
    record(log, "R %8d %8d %10d %12.6f %12.6f", space->count, scenario->agent_count, steps, space->cell,
           scenario->step_seconds);
    for (int i = 0; i < space->label_count; i++)
        record(log, "L %8d %06x %11.6f %s", i, space->labels[i].colour, space->labels[i].height,
               space->labels[i].name.text);
    for (int node = 0; node < space->count; node++)
        record(log, "N %8d %8d %14.6f %14.6f", node, space->nodes[node].label, space->points[node].x,
               space->points[node].y);
    for (int i = 0; i < scenario->type_count; i++)
        record(log, "T %8d %-6s %s", i, scenario->types[i].shape == SHAPE_PERSON ? "person" : "block",
               scenario->types[i].name.text);
    for (int i = 0; i < scenario->state_count; i++)
        record(log, "S %8d %8d %06x %s", i, scenario->states[i].type, scenario->states[i].colour,
               scenario->states[i].name.text);
}

void log_step(FILE *log, const World *world)
{
    for (int agent = 0; agent < world->scenario->agent_count; agent++)
        record(log, "A %10d %8d %8d %8d", world->step, agent, world->agents[agent].site,
               world->agents[agent].state);
}

static bool counts_fit(double nodes, double agents, double steps, Fault *fault)
{
    if (nodes <= MOST_SCENE_NODES && agents <= MOST_SCENE_AGENTS &&
        agents * (steps + 1) <= MOST_SCENE_POSITIONS)
        return true;
    return fault_set(fault,
                     "a scene holds at most %d nodes, %d agents and %d positions (agents times steps); "
                     "this run has %.0f, %.0f and %.0f",
                     MOST_SCENE_NODES, MOST_SCENE_AGENTS, MOST_SCENE_POSITIONS, nodes, agents,
                     agents * (steps + 1));
}

bool log_fits_scene(const Scenario *scenario, int steps, Fault *fault)
{
    const Space *space = scenario->space;
    const double positions = scenario->agent_count * (steps + 1.0);
    if (!counts_fit(space->count, scenario->agent_count, steps, fault))
        return false;
    for (int i = 0; i < scenario->type_count; i++)
        if (positions * scenario->types[i].state_count > MOST_SCENE_KEYS)
            return fault_set(
                fault, "with the %d states of '%s', a scene holds at most %d positions (agents times steps)",
                scenario->types[i].state_count, scenario->types[i].name.text,
                MOST_SCENE_KEYS / scenario->types[i].state_count);
    if ((double)space->count * space->sites.fullest + positions * space->obstacles.fullest > MOST_SCENE_PAIRS)
        return fault_set(
            fault, "too many nodes lie close together for a scene: are they piled up, or is one far astray?");
    return true;
}

/* Passes the letter and the number of the record at hand, if it is of this kind. */
static bool take_record(Reader *reader, const char *letter, int number)
{
    if (!reader_accept(reader, letter))
        return false;
    if (reader_whole(reader, "the record's number", 0, INT_MAX) != number)
        reader_fail(reader, "expected the %s record %d: one is missing or out of order", letter, number);
    return !reader->failed;
}

static void read_space(Reader *reader, Space *space, int nodes)
{
    int labels = 0;
    for (; reader_next_line(reader) && labels < MOST_LABELS && take_record(reader, "L", labels); labels++) {
        space->labels[labels].colour = reader_colour(reader);
        space->labels[labels].height = reader_number(reader, "the height", 0, 1000);
        space->labels[labels].name = reader_name(reader, "a name");
    }
    space->label_count = labels;
    for (; space->count < nodes && take_record(reader, "N", space->count); reader_next_line(reader)) {
        const int label = reader_whole(reader, "the label", 0, labels - 1);
        const double x = reader_number(reader, "x", -FARTHEST, FARTHEST);
        const double y = reader_number(reader, "y", -FARTHEST, FARTHEST);
        space_add_node(space, (Point){x, y}, label);
    }
    if (space->count < nodes || reader_accept(reader, "N"))
        reader_fail(reader, "the log does not have the %d nodes that its second record says", nodes);
    space_index(space);
}

static void read_cast(Reader *reader, Scenario *cast)
{
    for (; take_record(reader, "T", cast->type_count); reader_next_line(reader)) {
        if (cast->type_count == MOST_TYPES)
            reader_fail(reader, "a log can have at most %d types", MOST_TYPES);
        const Shape shape = reader_choice(reader, "person|block");
        APPEND(cast->types, cast->type_count,
               (AgentType){.name = reader_name(reader, "a name"), .shape = shape});
    }
    for (; take_record(reader, "S", cast->state_count); reader_next_line(reader)) {
        const int type = reader_whole(reader, "the type", 0, cast->type_count - 1);
        if (!reader->failed && cast->types[type].state_count++ > MOST_STATES)
            reader_fail(reader, "a type can have at most %d states", MOST_STATES);
        const uint32_t colour = reader_colour(reader);
        APPEND(cast->states, cast->state_count,
               (State){.name = reader_name(reader, "a name"), .type = type, .colour = colour});
    }
}

static void read_position(Reader *reader, const Recording *recording, int step, int agent)
{
    const Scenario *cast = recording->cast;
    if (!reader_more(reader))
        reader_fail(reader, "the log is cut short in step %d of %d", step, recording->steps);
    if (!take_record(reader, "A", step) || reader_whole(reader, "the agent", 0, INT_MAX) != agent)
        reader_fail(reader, "expected the record of agent %d at step %d", agent, step);
    Position *position = recording_track(recording, agent) + step;
    position->site = reader_whole(reader, "the site", step ? NOWHERE : 0, cast->space->count - 1);
    position->state = reader_whole(reader, "the state", 0, cast->state_count - 1);
    if (reader->failed || position->site == NOWHERE)
        return;
    if (!space_is_site(cast->space, position->site))
        reader_fail(reader, "agent %d stands on node %d, which is no site", agent, position->site);
    if (step && cast->states[position->state].type != cast->states[position[-1].state].type)
        reader_fail(reader, "agent %d takes a state of another type", agent);
    if (step && position[-1].site == NOWHERE)
        reader_fail(reader, "agent %d is back after it has left", agent);
}

static void read_log(Reader *reader, Recording *recording)
{
    Scenario *cast = recording->cast;
    if (!reader_mark(reader, "throng-log"))
        reader_fail_at(reader, 1, "this is no log: it does not start with 'throng-log 1'");
    reader_next_line(reader);
    reader_expect(reader, "R");
    const int nodes = reader_whole(reader, "the number of nodes", 1, INT_MAX);
    cast->agent_count = reader_whole(reader, "the number of agents", 0, INT_MAX);
    recording->steps = reader_whole(reader, "the number of steps", 0, INT_MAX - 1);
    cast->space->cell = reader_number(reader, "the cell's side", 0.01, 100);
    cast->step_seconds = reader_number(reader, "the seconds of a step", 0.001, 3600);
    Fault too_large;
    if (!counts_fit(nodes, cast->agent_count, recording->steps, &too_large))
        reader_fail(reader, "%s", too_large.text);
    if (reader->failed)
        return;
    read_space(reader, cast->space, nodes);
    read_cast(reader, cast);
    if (!reader->failed && !log_fits_scene(cast, recording->steps, &too_large))
        reader_fail(reader, "%s", too_large.text);
    recording->positions = NEW(Position, (size_t)cast->agent_count * (recording->steps + 1));
    for (int step = 0; cast->agent_count && step <= recording->steps && !reader->failed; step++)
        for (int agent = 0; agent < cast->agent_count; agent++, reader_next_line(reader))
            read_position(reader, recording, step, agent);
    if (reader_more(reader))
        reader_fail(reader, "the log goes on after its last step");
}

Recording *log_parse(char *text, const char *path, Fault *fault)
{
    Reader reader = reader_on(text, path, fault);
    Recording *recording = NEW(Recording, 1);
    recording->cast = NEW(Scenario, 1);
    recording->cast->space = space_new();
    read_log(&reader, recording);
    reader_close(&reader);
    if (reader.failed)
        recording_free(recording);
    return reader.failed ? NULL : recording;
}

Recording *log_read(const char *path, Fault *fault)
{
    return log_parse(text_read(path, MOST_LOG_BYTES, fault), path, fault);
}

void log_buffer_open(LogBuffer *buffer)
{
    *buffer = (LogBuffer){0};
    buffer->stream = text_stream(&buffer->text, &buffer->size);
}

Recording *log_buffer_close(LogBuffer *buffer, FILE *copy)
{
    if (ferror(buffer->stream) || fclose(buffer->stream) != 0 || !buffer->text)
        fail_run("out of memory for the log");
    if (copy)
        fwrite(buffer->text, 1, buffer->size, copy);
    Fault fault;
    Recording *recording = log_parse(buffer->text, "the log", &fault);
    if (!recording)
        fail_run("%s", fault.text);
    return recording;
}
