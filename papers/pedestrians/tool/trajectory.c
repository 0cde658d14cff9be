#include "papers/pedestrians/tool/trajectory.h"

#include "common/csv.h"
#include "common/memory.h"
#include "common/text.h"
#include "common/version.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_BYTES = 1 << 30, MOST_ROWS = 30000000, CHUNK = 1 << 20, LARGEST_NUMBER = 1000000000 };
enum { ID, FRAME, AT_X, AT_Y, FIELDS };
static const char *const FIELD_NAMES[] = {"id", "frame", "x", "y"};

void trajectory_write_header(FILE *out, double frame_rate, uint64_t seed)
{
    fprintf(out, "# framerate: %g fps\n# id frame x/m y/m z/m\n", frame_rate);
    fprintf(out, "# throng-escape %s, format 1, seed %" PRIu64 "\n", THRONG_VERSION, seed);
}

void trajectory_write_frame(FILE *out, const Crowd *crowd, long frame)
{
    Tracks now = {0};
    tracks_record(&now, crowd, 0);
    tracks_sort(&now);
    for (size_t i = 0; i < now.count; i++) {
        const Sample *sample = &now.samples[i];
        fprintf(out, "%d %ld %.4f %.4f 0\n", sample->id + 1, frame, sample->position[X], sample->position[Y]);
    }
    free(now.samples);
}

typedef struct {
    const char *path;
    size_t columns[FIELDS];
    Tracks tracks;
    double scale;
    bool named;     /* whether a row has named the columns */
    int stray_line; /* of words above the numbers, unless the columns were named below it */
    Fault *fault;
} Reader;

static void learn_frame_rate(Reader *reader, const char *line)
{
    const char *word = text_find_in_any_case(line, "framerate");
    word = word ? word : text_find_in_any_case(line, "frame rate");
    if (!word || reader->tracks.frame_rate > 0)
        return;
    const char *start = word + strcspn(word, "0123456789");
    char *number = string_format("%.*s", (int)strspn(start, "0123456789.,"), start);
    for (size_t end = strlen(number); end > 0 && number[end - 1] == ',';)
        number[--end] = '\0';
    text_to_number(number, true, &reader->tracks.frame_rate);
    free(number);
}

static void learn_unit(Reader *reader, const char *line)
{
    static const char *const forms[] = {"x/%s", "x_%s", "x [%s", "x (%s", " in %s"}, *const units[] = {
                                                                                         "m", "cm", "mm"};
    static const double scales[] = {1, 0.01, 0.001};
    for (size_t i = 0; i < COUNT_OF(forms) * COUNT_OF(units) && reader->scale == 0; i++) {
        char mark[16];
        const int size = snprintf(mark, sizeof mark, forms[i / COUNT_OF(units)], units[i % COUNT_OF(units)]);
        const char *found = text_find_in_any_case(line, mark);
        if (found && !isalpha((unsigned char)found[size]) && found[size] != '/')
            reader->scale = scales[i % COUNT_OF(units)];
    }
}

/* Reads the comments and column names that stand before the first digit at the start of a line. */
static void learn_from_header(Reader *reader, const char *text)
{
    while (text += strspn(text, " \t\n\""), *text && !isdigit((unsigned char)*text)) {
        char *line = string_format("%.*s", (int)strcspn(text, "\n"), text);
        learn_frame_rate(reader, line);
        learn_unit(reader, line);
        text += strlen(line);
        free(line);
    }
}

/* Whether the row names all four columns, as in "ID", "Frame" and "x/cm". */
static bool learn_columns(Reader *reader, const CsvRow *row)
{
    size_t columns[FIELDS];
    for (int field = 0; field < FIELDS; field++) {
        const size_t size = strlen(FIELD_NAMES[field]);
        size_t i = 0;
        while (i < row->count && (strncasecmp(row->cells[i], FIELD_NAMES[field], size) != 0 ||
                                  isalpha((unsigned char)row->cells[i][size])))
            i++;
        if (i == row->count)
            return false;
        columns[field] = i;
    }
    memcpy(reader->columns, columns, sizeof columns);
    return true;
}

static bool refuse_stray_line(const Reader *reader)
{
    return fault_set(reader->fault,
                     "%s:%d: this row holds no numbers and does not name all of id, frame, x and y; a "
                     "comment must start with #",
                     reader->path, reader->stray_line);
}

static bool starts_with_number(const CsvRow *row, bool decimal_comma)
{
    double number = 0;
    return text_to_number(row->cells[0], decimal_comma, &number);
}

/* A title may stand above the names of the columns. */
static bool read_row(Reader *reader, const CsvRow *row, int line, bool decimal_comma)
{
    if (row->cells[0][0] == '#')
        return true;
    if (reader->tracks.count == 0 && learn_columns(reader, row)) {
        reader->named = true;
        reader->stray_line = 0;
        return true;
    }
    if (reader->tracks.count == 0 && !reader->named && !starts_with_number(row, decimal_comma)) {
        reader->stray_line = line;
        return true;
    }
    if (reader->stray_line)
        return refuse_stray_line(reader);
    if (reader->tracks.count == MOST_ROWS)
        return fault_set(reader->fault, "%s:%d: there are more than %d rows", reader->path, line, MOST_ROWS);
    double values[FIELDS];
    for (int field = 0; field < FIELDS; field++) {
        const char *name = FIELD_NAMES[field];
        if (reader->columns[field] >= row->count)
            return fault_set(
                reader->fault,
                "%s:%d: the %s is missing; a row must be 'id frame x y', and a comment must start with #",
                reader->path, line, name);
        const char *cell = row->cells[reader->columns[field]];
        if (!text_to_number(cell, decimal_comma, &values[field]))
            return fault_set(reader->fault, "%s:%d: the %s '%.40s' is not a number", reader->path, line, name,
                             cell);
        if (fabs(values[field]) > LARGEST_NUMBER || (field <= FRAME && values[field] != floor(values[field])))
            return fault_set(reader->fault, "%s:%d: the %s '%.40s' must be a %snumber of at most nine digits",
                             reader->path, line, name, cell, field <= FRAME ? "whole " : "");
    }
    APPEND(reader->tracks.samples, reader->tracks.count,
           (Sample){(Vec){values[AT_X], values[AT_Y]} * reader->scale, (int)values[ID], (int)values[FRAME]});
    return true;
}

/* Cells take many times the room of their text, so a large file is parsed a piece at a time. */
static bool read_rows(Reader *reader, char *text)
{
    bool sound = true;
    for (int lines_before = 0; sound && *text;) {
        char *end = text + strnlen(text, CHUNK);
        end += strcspn(end, "\n");
        if (end - text > 2L * CHUNK)
            return fault_set(reader->fault, "%s: a line is longer than %d bytes", reader->path, CHUNK);
        const bool is_last = !*end;
        *end = '\0';
        Fault fault;
        Csv *csv = csv_parse(text, reader->path, &fault);
        if (!csv)
            return lines_before ? fault_set(reader->fault, "%s (counting from after line %d)", fault.text,
                                            lines_before)
                                : fault_set(reader->fault, "%s", fault.text);
        for (size_t i = 0; sound && i < csv->count; i++)
            sound = read_row(reader, &csv->rows[i], lines_before + csv->rows[i].line, csv->separator != ',');
        csv_free(csv);
        for (lines_before++; text < end; text++)
            lines_before += *text == '\n';
        text += !is_last;
    }
    return sound;
}

static bool finish(Reader *reader)
{
    Tracks *tracks = &reader->tracks;
    const char *path = reader->path;
    Fault *fault = reader->fault;
    if (reader->stray_line)
        return refuse_stray_line(reader);
    if (tracks->count == 0)
        return fault_set(fault, "%s: there are no rows of 'id frame x y' in it", path);
    if (!(tracks->frame_rate > 0))
        return fault_set(
            fault, "%s: it does not state its frame rate, as '# framerate: 25 fps' would; give --fps", path);
    if (tracks->frame_rate < LEAST_FRAME_RATE || tracks->frame_rate > MOST_FRAME_RATE)
        return fault_set(fault, "%s: its frame rate of %g is not between %g and %g; give --fps", path,
                         tracks->frame_rate, LEAST_FRAME_RATE, MOST_FRAME_RATE);
    if (reader->scale == 0)
        return fault_set(fault, "%s: it does not state its unit, as '# id frame x/m y/m' would; give --unit",
                         path);
    tracks_sort(tracks);
    for (const Sample *sample = tracks->samples + 1; sample < tracks->samples + tracks->count; sample++)
        if (sample->id == sample[-1].id && sample->frame == sample[-1].frame)
            return fault_set(fault, "%s: person %d stands twice in frame %d", path, sample->id,
                             sample->frame);
    return true;
}

Tracks trajectory_read(const char *path, double frame_rate, double scale, Fault *fault)
{
    char *text = text_read(path, MOST_BYTES, fault);
    if (!text)
        return (Tracks){0};
    Reader reader = {.path = path,
                     .columns = {0, 1, 2, 3},
                     .tracks = {.frame_rate = frame_rate},
                     .scale = scale,
                     .fault = fault};
    learn_from_header(&reader, text);
    const bool sound = read_rows(&reader, text);
    free(text);
    if (sound && finish(&reader))
        return reader.tracks;
    free(reader.tracks.samples);
    return (Tracks){0};
}
