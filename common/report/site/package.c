#include "common/report/site/package.h"

#include "common/json.h"
#include "common/memory.h"
#include "common/output.h"
#include "common/report/site/columns.h"
#include "common/table.h"
#include "common/text.h"
#include "common/version.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Site *site;
    FILE *json;
    Csv *frame_columns;
    int resources, undescribed;
} Package;

/* Writes `"key": "text"` after `before`. */
static void write_member(FILE *json, const char *before, const char *key, const char *text)
{
    json_put_text(json, before, key);
    json_put_text(json, ": ", text);
}

static const char *cell_of(const Csv *csv, size_t row, size_t column)
{
    return column < csv->rows[row].count ? csv->rows[row].cells[column] : "";
}

/* Without the lines of comment and the gaps, which only gnuplot wants. */
static void write_plain(const Csv *csv, const char *path)
{
    Table *table = table_open(output_open(path), NULL);
    for (size_t row = 0; row < csv->count; row++) {
        for (size_t i = 0; i < csv->rows[0].count; i++)
            if (strcmp(cell_of(csv, row, i), "-inf") == 0) /* as text, it would be marked as no formula */
                table_number(table, -INFINITY);
            else
                table_text(table, cell_of(csv, row, i));
        table_end_row(table);
    }
    table_close(table);
}

static const char *type_of(const Csv *csv, size_t column)
{
    for (size_t row = 1; row < csv->count; row++) {
        char *end = NULL;
        if (strtod(cell_of(csv, row, column), &end), *end)
            return "string";
    }
    return "number";
}

static void write_schema(Package *package, const Csv *csv, const Csv *columns, const char *table)
{
    FILE *json = package->json;
    fputs(",\n   \"profile\": \"tabular-data-resource\", \"format\": \"csv\", \"mediatype\": \"text/csv\", "
          "\"encoding\": \"utf-8\",\n   \"dialect\": {\"delimiter\": \",\"},\n"
          "   \"schema\": {\"missingValues\": [\"\", \"NaN\"], \"fields\": [",
          json);
    for (size_t i = 0; i < csv->rows[0].count; i++) {
        const char *name = csv->rows[0].cells[i];
        const Column column = column_find(columns, table, name);
        write_member(json, i ? ",\n    {" : "\n    {", "name", name);
        write_member(json, ", ", "type", type_of(csv, i));
        if (*column.unit)
            write_member(json, ", ", "unit", column.unit);
        if (column.meaning)
            write_member(json, ", ", "description", column.meaning);
        else
            notify("%s: columns.csv has no row for the column '%s'", csv->path, name);
        fputc('}', json);
        package->undescribed += !column.meaning;
        free(column.meaning);
    }
    fputs("]}", json);
}

/* Frictionless allows a name only small letters, digits and a few signs. */
static void write_name(Package *package, const char *file)
{
    char *name = string_copy(file);
    if (text_ends_with(name, ".csv"))
        name[strlen(name) - strlen(".csv")] = '\0';
    for (char *c = name; *c; c++)
        *c = (char)(isalnum((unsigned char)*c) || strchr("._", *c) ? tolower((unsigned char)*c) : '-');
    write_member(package->json, package->resources++ ? ",\n  {" : "\n  {", "name", name);
    free(name);
}

static void write_origin(FILE *json, const Page *page)
{
    char *address = string_format("%s/%s.html", page->paper, page->name);
    write_member(json, ",\n   ", "page", address);
    write_member(json, ", ", "command", page_fact(page, "command"));
    write_member(json, ",\n   ", "seed", page_fact(page, "seed"));
    write_member(json, ", ", "scale", page_fact(page, "scale"));
    write_member(json, ", ", "version", THRONG_VERSION);
    write_member(json, ", ", "variant", page_fact(page, "variant"));
    if (*page_fact(page, "note"))
        write_member(json, ", ", "note", page_fact(page, "note"));
    free(address);
}

/* `file` counts from the folder data. `page` is the figure that wrote it, if one did. */
static void add_resource(Package *package, const char *file, const char *title, const Page *page,
                         const Csv *columns)
{
    const Site *site = package->site;
    char *address = string_format("data/%s", file),
         *from = string_format("%s/%s", site->suite->root, address),
         *to = string_format("%s/%s", site->folder, address);
    char *table = string_copy(page ? strchr(file, '/') + 1 : file);
    *strrchr(table, '.') = '\0';
    write_name(package, file);
    write_member(package->json, ", ", "path", address);
    write_member(package->json, ", ", "title", title);
    const Column whole = column_find(columns, table, "");
    if (whole.meaning)
        write_member(package->json, ",\n   ", "description", whole.meaning);
    if (page)
        write_origin(package->json, page);
    if (text_ends_with(file, ".csv")) {
        Csv *csv = csv_load(from);
        write_plain(csv, to);
        write_schema(package, csv, columns, table);
        csv_free(csv);
    } else {
        site_copy(site, from, address);
    }
    fputc('}', package->json);
    free(whole.meaning);
    free(table);
    free(to);
    free(from);
    free(address);
}

static void add_paper(Package *package, const Paper *paper)
{
    char *folder = string_format("%s/data/%s", package->site->folder, paper->name);
    output_make_folder(folder);
    free(folder);
    Csv *columns = suite_table_if_any("papers/%s/columns.csv", paper->name);
    for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++) {
        const Paths files = page_files(page, "data");
        for (size_t i = 0; page->values && i < files.count; i++) {
            char *file = string_format("%s%s", paper->name, strrchr(files.paths[i], '/'));
            add_resource(package, file, page->title, page,
                         text_ends_with(file, ".values.csv") ? package->frame_columns : columns);
            free(file);
        }
        paths_free(files);
    }
    csv_free(columns);
}

void package_write(const Site *site)
{
    char *path = string_format("%s/datapackage.json", site->folder);
    Package package = {.site = site, .json = output_open(path), .frame_columns = csv_load(FRAME_COLUMNS)};
    write_member(package.json, "{", "name", "throng");
    write_member(package.json, ", ", "title", "Throng: published results on crowd dynamics, recomputed");
    write_member(package.json, ", ", "version", THRONG_VERSION);
    fputs(",\n \"resources\": [", package.json);
    for (size_t i = 0; i < site->suite->paper_count; i++)
        add_paper(&package, &site->suite->papers[i]);
    add_resource(&package, "claims.csv", "All claims, with their verdicts", NULL, package.frame_columns);
    add_resource(&package, "readings.csv", "The claims under each reading", NULL, package.frame_columns);
    fputs("\n ]}\n", package.json);
    output_close(package.json);
    if (package.undescribed)
        notify(
            "datapackage.json lists %d columns without a description; common/README.md says how to add one",
            package.undescribed);
    csv_free(package.frame_columns);
    free(path);
}
