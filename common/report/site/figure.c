#include "common/report/site/figure.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/columns.h"
#include "common/report/site/live.h"
#include "common/report/site/pictures.h"
#include "common/report/site/prose.h"
#include "common/report/site/verdicts.h"
#include "common/report/wording.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void write_header(FILE *out, const Page *page)
{
    Tally tally = {0};
    tally_page(&tally, page);
    html(out, "<header class=\"short\"><h1>%s</h1>\n", page->title);
    const Phrase source = phrase_counts(tally, KIND_PAPER);
    if (page->values && page->claim_count)
        html(out, "<p class=\"links\"><a href=\"#claims\">%s%s</a> ",
             *source.text ? "Verdicts: " : "Our own ", *source.text ? source.text : phrase_tally(tally).text);
    if (live_exists(page))
        html(out, "<a class=\"play\" href=\"#live\">Live model</a>");
    html(out, "</header>\n");
}

static void write_notices(FILE *out, const Page *page)
{
    if (page->variant)
        html(out,
             "<p class=\"notice\">This run is a variant: it has changed parameters, so it is not the "
             "reproduction, and the text may not describe it. Its command was <code>%s</code></p>\n",
             page_fact(page, "command"));
    if (*page->misfit.text)
        html(out,
             "<p class=\"notice\">These results do not fit this page, and may come from an earlier version "
             "of its program: %s. Run <code>make %s</code> to renew them.</p>\n",
             page->misfit.text, page->goal);
    if (page->other_input)
        html(out, "<p class=\"notice\">This run used a different input from the one that the text "
                  "describes.</p>\n");
    if (*page_fact(page, "note"))
        html(out, "<p class=\"notice\">A note on this run: %s</p>\n", page_fact(page, "note"));
}

/* The table that a program wrote as its part `table`. */
static void write_table(FILE *out, const Page *page)
{
    Csv *csv = suite_table_if_any("%s/data/%s/%s.table.csv", page->root, page->paper, page->name);
    if (!csv)
        return;
    html(out, "<div class=\"wide results\" tabindex=\"0\"><table>\n");
    for (size_t row = 0; row < csv->count; row++) {
        html(out, "<tr>");
        for (size_t i = 0; i < csv->rows[0].count; i++) {
            const char *cell = i < csv->rows[row].count ? csv->rows[row].cells[i] : "";
            for (char *gap = NULL; row == 0 && (gap = strchr(csv->rows[0].cells[i], '_'));)
                *gap = ' ';
            double number = 0;
            if (row > 0 && text_to_number(cell, false, &number))
                html(out, "<td class=\"number\">%s", phrase_estimate((Estimate){number, 0}).text);
            else
                html(out, row ? "<td>%s" : "<th>%s", strcmp(cell, "NaN") == 0 ? "" : cell + (*cell == '\''));
        }
    }
    html(out, "</table></div>\n");
    csv_free(csv);
}

static void write_story(const Sheet *sheet, const Page *page)
{
    FILE *out = sheet->out;
    const Pictures pictures = pictures_of(page);
    const bool table_leads = !pictures.count;
    if (table_leads)
        write_table(out, page);
    else
        picture_write(sheet, page, &pictures.items[0], true);
    html(out, "<h2>%s</h2>\n",
         text_starts_with(page->name, "extra") ? "The question" : "What the source says, and what we run");
    prose_write_comment(sheet, page, page->code + strcspn(page->code, "\n"));
    for (size_t i = 1; i < pictures.count; i++)
        picture_write(sheet, page, &pictures.items[i], false);
    if (!table_leads)
        write_table(out, page);
    for (const char *finding = page->code; (finding = strstr(finding + 1, "/** ## "));)
        prose_write_comment(sheet, page, finding + strlen("/** "));
    live_write(sheet, page);
    pictures_free(pictures);
}

static void write_claims(FILE *out, const Page *page)
{
    if (!page->claim_count)
        return;
    bool has_readings = false;
    for (size_t i = 0; i < page->claim_count; i++)
        has_readings |= page->claims[i].under_count[SET_READING] > 0;
    html(out, "<h2 id=\"claims\">The claims</h2>\n<p class=\"aside\">The shaded band is the range of values "
              "that counts as agreement. The dot is our measurement, with bars of one and three standard "
              "errors unless it is exact. ");
    if (has_readings)
        html(out, "A <i>reading</i> is one way to fill in a detail that the source leaves open: "
                  "<i>stated</i> in the source, <i>cited</i> from another work, <i>open</i> where the source "
                  "is silent, or <i>fitted</i> to get the result. The readings are sorted by the measured "
                  "value. A fitted one has a hollow dot, and does not count towards the verdict. ");
    html(out, "A <i>control</i> is a change to the model under which the claim must fail. <a "
              "href=\"../claims.html#verdicts\">What the verdicts mean.</a></p>\n");
    verdicts_write_claims(out, page);
}

static void write_parameters(FILE *out, const Page *page)
{
    bool headed = false;
    for (size_t row = 1; row < page->values->count; row++) {
        if (strcmp(csv_text(page->values, row, "kind"), "parameter") != 0)
            continue;
        if (!headed)
            html(out, "<h2 id=\"parameters\">The parameters</h2>\n<table class=\"parameters\">\n"
                      "<thead><tr><th>Option<th>Value<th>Meaning and origin\n<tbody>\n");
        headed = true;
        const char *value = csv_text(page->values, row, "value");
        html(out, "<tr><td><code>--%s</code><td>", csv_text(page->values, row, "name"));
        for (value += *value == '\''; *value; value++) /* a list may break after a comma */
            html(out, *value == ',' ? "%s<wbr>" : "%s", (char[]){*value, '\0'});
        html(out, "<td>%s\n", csv_text(page->values, row, "meaning"));
    }
    if (headed)
        html(out, "</table>\n");
}

/* The first line that is no comment, to spare reading a large table. Free it. */
static char *header_of(const char *path)
{
    FILE *in = fopen(path, "re");
    char *line = NULL;
    size_t room = 0;
    ssize_t length = -1;
    while (in && (length = getline(&line, &room, in)) > 0 && *line == '#')
        ;
    char *header = string_copy(length > 0 ? text_trim(line) : "");
    free(line);
    if (in)
        fclose(in);
    return header;
}

static void write_columns(FILE *out, const Csv *columns, const char *path)
{
    const char *file = strrchr(path, '/') + 1;
    char *table = string_format("%.*s", (int)(strrchr(file, '.') - file), file),
         *header = text_ends_with(file, ".csv") ? header_of(path) : NULL;
    const Column whole = column_find(columns, table, "");
    html(out, " %s\n", whole.meaning ? whole.meaning : "");
    if (header)
        html(out, "<details><summary>Columns</summary><dl>\n");
    for (char *rest = header, *name = NULL; (name = strsep(&rest, ","));) {
        const Column column = column_find(columns, table, name);
        html(out, "<dt><code>%s</code>", name);
        if (*column.unit && strcmp(column.unit, "1") != 0)
            html(out, " (%s)", column.unit);
        html(out, "<dd>%s\n", column.meaning ? column.meaning : "Not described in the paper's columns.csv.");
        free(column.meaning);
    }
    if (header)
        html(out, "</dl></details>\n");
    free(whole.meaning);
    free(header);
    free(table);
}

static void write_data(const Sheet *sheet, const Page *page)
{
    Csv *own = suite_table_if_any("papers/%s/columns.csv", page->paper), *frame = csv_load(FRAME_COLUMNS);
    const Paths data = page_files(page, "data");
    html(sheet->out, "<h3>The data</h3>\n<ul class=\"plain files\">\n");
    for (size_t i = 0; i < data.count; i++) {
        const char *file = strrchr(data.paths[i], '/') + 1;
        html(sheet->out, "<li><a href=\"../%s%s/%s\">%s</a>", sheet->data, page->paper, file, file);
        write_columns(sheet->out, text_ends_with(file, ".values.csv") ? frame : own, data.paths[i]);
    }
    html(sheet->out, "</ul>\n");
    paths_free(data);
    csv_free(frame);
    csv_free(own);
}

static void write_recipe(const Sheet *sheet, const Page *page)
{
    FILE *out = sheet->out;
    const char *seed = page_fact(page, "seed");
    const bool usual_seed = strcmp(seed, "1") == 0;
    html(out,
         "<h2 id=\"remake\">Make it yourself</h2>\n<pre><code>make %s%s%s%s</code></pre>\n"
         "<p class=\"aside\">Add <code>ARGS='--name value'</code> to change a parameter, or "
         "<code>ARGS=--help</code> to list them all. The command of this run was <code>%s</code>.</p>\n",
         page->goal, sheet->site->suite->paper_scale ? " SCALE=paper" : "",
         usual_seed ? "" : " SEED=", usual_seed ? "" : seed, page_fact(page, "command"));
}

static void write_code(const Sheet *sheet, const Page *page, const char *extension, const char *role)
{
    char *path = string_format("papers/%s/%s.%s", page->paper, page->name, extension);
    if (access(path, F_OK) == 0) {
        char *code = suite_read_source(path), *copy = string_format("source/%s", path);
        site_copy(sheet->site, path, copy);
        html(sheet->out, "<details class=\"code\"><summary>%s: <code>%s</code></summary>\n", role, path);
        html_source(sheet->out, code, strcmp(extension, "c") == 0);
        html(sheet->out, "<p class=\"aside\"><a href=\"../%s\">The file itself</a></p></details>\n", copy);
        free(copy);
        free(code);
    }
    free(path);
}

static void write_neighbours(FILE *out, const Paper *paper, const Page *page)
{
    html(out, "<nav class=\"turn\" aria-label=\"Pages\">");
    if (page > paper->pages)
        html(out, "<a rel=\"prev\" href=\"%s.html\"><small>Previous</small> %s</a>\n", page[-1].name,
             page[-1].title);
    else
        html(out, "<a rel=\"prev\" href=\"index.html\"><small>The source</small> %s</a>\n", paper->title);
    if (page + 1 < paper->pages + paper->page_count)
        html(out, "<a rel=\"next\" href=\"%s.html\"><small>Next</small> %s</a>", page[1].name, page[1].title);
    else
        html(out, "<a rel=\"next\" href=\"index.html\"><small>Back to the source</small> %s</a>",
             paper->title);
    html(out, "</nav>\n");
}

void figure_write(const Site *site, const Paper *paper, const Page *page)
{
    Sheet *sheet = sheet_open(site, paper, string_format("%s/%s.html", paper->name, page->name));
    FILE *out = sheet->out;
    write_header(out, page);
    if (page->values) {
        write_notices(out, page);
        write_story(sheet, page);
        write_claims(out, page);
        write_parameters(out, page);
        write_recipe(sheet, page);
        write_data(sheet, page);
    } else {
        html(out, "<p class=\"notice\">Not run yet. To make this figure, run <code>make %s</code></p>\n",
             page->goal);
    }
    html(out, "<h3>The source code</h3>\n");
    write_code(sheet, page, "c", "The program");
    write_code(sheet, page, "gp", "The plot");
    write_neighbours(out, paper, page);
    char *title = string_format("%s · %s", page->title, paper->title);
    sheet_close(sheet, title);
    free(title);
}
