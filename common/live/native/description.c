#include "common/live/native/description.h"

#include "common/csv.h"
#include "common/json.h"
#include "common/live/live.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 64 << 20 };

static void write_controls(FILE *out)
{
    fputs(",\n\"sliders\":[", out);
    for (int i = 0; i < LIVE_SLIDERS && LIVE.sliders[i].label; i++) {
        const LiveSlider *slider = &LIVE.sliders[i];
        json_put_text(out, i ? ",{\"label\":" : "{\"label\":", slider->label);
        json_put_text(out, ",\"unit\":", slider->unit);
        json_put_number(out, ",\"least\":", slider->least);
        json_put_number(out, ",\"most\":", slider->most);
        json_put_number(out, ",\"step\":", slider->step);
        json_put_text(out, ",\"stops\":", slider->stops);
        json_put_flag(out, ",\"whileRunning\":", slider->while_running);
        fputc('}', out);
    }
    fputs("],\n\"presets\":[", out);
    for (int i = 0; i < LIVE_PRESETS && LIVE.presets[i].label; i++) {
        const LivePreset *preset = &LIVE.presets[i];
        json_put_text(out, i ? ",{\"label\":" : "{\"label\":", preset->label);
        json_put_text(out, ",\"hint\":", preset->hint);
        json_put_flag(out, ",\"keepsRun\":", preset->keeps_run);
        for (int s = 0; s < LIVE_SLIDERS; s++)
            json_put_number(out, s ? "," : ",\"values\":[", preset->values[s]);
        fputs("]}", out);
    }
    fputc(']', out);
}

static void write_inputs(FILE *out)
{
    fputs(",\n\"inputs\":{", out);
    for (int i = 0; i < LIVE_INPUTS && LIVE.inputs[i]; i++) {
        Fault fault;
        char *text = text_read(LIVE.inputs[i], MOST_BYTES, &fault);
        if (!text)
            fail_input("%s", fault.text);
        json_put_text(out, i ? "," : "", LIVE.inputs[i]);
        json_put_text(out, ":", text);
        free(text);
    }
    fputc('}', out);
}

static bool is_picked(const Csv *table, size_t row, const char *only)
{
    char *copy = string_copy(only ? only : "");
    bool picked = true;
    for (char *rest = copy, *text = NULL; only && (text = strsep(&rest, ","));) {
        const char *column = strsep(&text, "=");
        picked &= text && strcmp(csv_text(table, row, column), text) == 0;
    }
    free(copy);
    return picked;
}

/* Rows of key, x, y and error. A run with other options may not have written the table. */
static void write_rows(FILE *out, const LiveSeries *series, const char *path)
{
    Fault fault;
    Csv *table = csv_read(path, MOST_BYTES, &fault);
    if (!table) {
        notify("a curve is left out of the live chart: %s", fault.text);
        return;
    }
    size_t written = 0;
    for (size_t row = 1; row < table->count; row++) {
        if (!is_picked(table, row, series->only) || !isfinite(csv_number(table, row, series->y)))
            continue;
        const double error = series->error ? csv_number(table, row, series->error) : 0;
        json_put_number(out, written++ ? ",[" : "[", series->by ? csv_number(table, row, series->by) : 0);
        json_put_number(out, ",", csv_number(table, row, series->x));
        json_put_number(out, ",", csv_number(table, row, series->y));
        json_put_number(out, ",", isfinite(error) ? error : 0);
        fputc(']', out);
    }
    if (written == 0)
        notify("the curve '%s' is left out of the live chart: %s has no rows for it", series->label, path);
    csv_free(table);
}

static void write_axis(FILE *out, const char *name, LiveAxis axis)
{
    fprintf(out, ",\"%s\":", name);
    json_put_text(out, "{\"label\":", axis.label);
    json_put_number(out, ",\"least\":", axis.least);
    json_put_number(out, ",\"most\":", axis.most);
    fputc('}', out);
}

static void write_chart(FILE *out, const char *root, const char *figure)
{
    static const char *const kinds[] = {"steady", "outcome", "course"};
    json_put_text(out, ",\n\"chart\":{\"kind\":", kinds[LIVE.chart]);
    write_axis(out, "x", LIVE.x);
    write_axis(out, "y", LIVE.y);
    fputs(",\"series\":[", out);
    for (int i = 0; i < LIVE_SERIES && LIVE.series[i].label; i++) {
        const LiveSeries *series = &LIVE.series[i];
        char *path = series->published ? string_format("data/published/%.*s/%s.csv",
                                                       (int)strcspn(figure, "/"), figure, series->table)
                                       : string_format("%s/data/%s%s%s.csv", root, figure,
                                                       *series->table ? "." : "", series->table);
        json_put_text(out, i ? ",\n{\"label\":" : "\n{\"label\":", series->label);
        json_put_number(out, ",\"colour\":", series->colour);
        json_put_flag(out, ",\"published\":", series->published);
        json_put_flag(out, ",\"family\":", series->by != NULL);
        fputs(",\"rows\":[", out);
        write_rows(out, series, path);
        fputs("]}", out);
        free(path);
    }
    fputs("]}", out);
}

void description_write(FILE *out, const char *root, const char *figure)
{
    json_put_text(out, "{\"shows\":", LIVE.shows);
    json_put_number(out, ",\"aspect\":", LIVE.aspect);
    json_put_number(out, ",\"pace\":", LIVE.pace);
    write_controls(out);
    write_inputs(out);
    write_chart(out, root, figure);
    fputc('}', out);
}

void description_write_shapes(FILE *out, const SketchShape *shapes)
{
    fputc('[', out);
    for (const SketchShape *shape = shapes; shape->kind != SHAPE_END; shape++) {
        json_put_number(out, shape > shapes ? ",\n{\"kind\":" : "{\"kind\":", shape->kind);
        json_put_number(out, ",\"colour\":", shape->colour);
        json_put_number(out, ",\"x\":", shape->x);
        json_put_number(out, ",\"y\":", shape->y);
        json_put_number(out, ",\"u\":", shape->u);
        json_put_number(out, ",\"v\":", shape->v);
        json_put_number(out, ",\"size\":", shape->size);
        json_put_text(out, ",\"text\":", shape->text);
        fputc('}', out);
    }
    fputs("]\n", out);
}
