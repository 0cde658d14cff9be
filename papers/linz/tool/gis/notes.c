#include "papers/linz/tool/gis/notes.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/table.h"
#include "papers/linz/tool/geojson.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { PLACES_TOLD = 2 };

void notes_free(Notes *notes)
{
    for (size_t i = 0; i < notes->cause_count; i++)
        free(notes->causes[i].text);
    free(notes->causes);
    free(notes->items);
}

int notes_cause(Notes *notes, NoteKind kind, const char *pattern, ...)
{
    char text[512];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    for (size_t i = 0; i < notes->cause_count; i++)
        if (strcmp(notes->causes[i].text, text) == 0)
            return (int)i;
    APPEND(notes->causes, notes->cause_count, (Cause){kind, string_copy(text)});
    return (int)notes->cause_count - 1;
}

void notes_tally(Notes *notes, int cause, double amount)
{
    notes->causes[cause].amount += amount;
}

void notes_add(Notes *notes, Note note)
{
    notes_tally(notes, note.cause, note.amount);
    APPEND(notes->items, notes->count, note);
}

double notes_total(const Notes *notes, NoteKind kind)
{
    double total = 0;
    for (size_t i = 0; i < notes->cause_count; i++)
        total += notes->causes[i].kind == kind ? notes->causes[i].amount : 0;
    return total;
}

static void append_place(Fault *line, const char *opening, Point place, const Georeference *georeference)
{
    char *text = georeference_describe(georeference, place.x, place.y);
    fault_set(line, "%s%s%s", line->text, opening, text);
    free(text);
}

void notes_tell(const Notes *notes, const Georeference *georeference)
{
    bool more = false;
    for (size_t cause = 0; cause < notes->cause_count; cause++) {
        const double amount = notes->causes[cause].amount;
        Fault line;
        fault_set(&line, "%s: %.*f", notes->causes[cause].text, amount < 1 ? 2 : 0, amount);
        int places = 0;
        for (size_t i = 0; i < notes->count && places <= PLACES_TOLD; i++)
            if (notes->items[i].cause == (int)cause && places++ < PLACES_TOLD)
                append_place(&line, places == 1 ? ", at " : " and ", notes->items[i].place, georeference);
        more |= places > PLACES_TOLD;
        if (amount > 0)
            notify("%s%s", line.text, places > PLACES_TOLD ? " and elsewhere" : "");
    }
    if (more)
        notify("--notes FILE lists all these places");
}

static void write_points(const Notes *notes, const Georeference *georeference, FILE *stream)
{
    GeoJsonPoint *points = NEW(GeoJsonPoint, notes->count);
    for (size_t i = 0; i < notes->count; i++) {
        const Note *note = &notes->items[i];
        points[i] = (GeoJsonPoint){cell_of(note->place),
                                   string_format("%s: %s %" PRId64, notes->causes[note->cause].text,
                                                 note->origin.kind, note->origin.id),
                                   &note->amount};
    }
    geojson_write_points(stream, georeference, (const char *[]){"amount", NULL}, points, notes->count);
    output_close(stream);
    for (size_t i = 0; i < notes->count; i++)
        free((char *)points[i].name);
    free(points);
}

static void write_rows(const Notes *notes, const Georeference *georeference, FILE *stream)
{
    Table *table = table_open(stream, "cause,amount,object,column,row,latitude,longitude");
    double *placed = NEW(double, notes->cause_count);
    for (size_t i = 0; i < notes->count; i++) {
        const Note *note = &notes->items[i];
        char *object = string_format("%s %" PRId64, note->origin.kind, note->origin.id);
        double latitude = NAN, longitude = NAN;
        georeference_place(georeference, note->place.x, note->place.y, &latitude, &longitude);
        table_text(table, notes->causes[note->cause].text);
        table_number(table, note->amount);
        table_text(table, object);
        TABLE_ROW(table, cell_of(note->place).x, cell_of(note->place).y, latitude, longitude);
        placed[note->cause] += note->amount;
        free(object);
    }
    for (size_t i = 0; i < notes->cause_count; i++)
        if (notes->causes[i].amount > placed[i]) {
            table_text(table, notes->causes[i].text);
            table_number(table, notes->causes[i].amount - placed[i]);
            for (int empty = 0; empty < 5; empty++)
                table_text(table, "");
            table_end_row(table);
        }
    free(placed);
    table_close(table);
}

void notes_write(const Notes *notes, const Georeference *georeference, const char *path)
{
    const char *ending = strrchr(path, '.');
    const bool as_points =
        ending && (strcasecmp(ending, ".geojson") == 0 || strcasecmp(ending, ".json") == 0);
    (as_points ? write_points : write_rows)(notes, georeference, output_open(path));
}
