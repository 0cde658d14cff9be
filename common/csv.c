#include "common/csv.h"

#include "common/memory.h"
#include "common/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The candidate on most of the first lines, outside quotes. A tie goes to the earlier one, because
 * commas beside tabs or semicolons are decimal commas. */
static char detect_separator(const char *text)
{
    static const char candidates[] = "\t;,|";
    int lines_with[4] = {0}, last_seen[4] = {-1, -1, -1, -1}, line = 0;
    bool quoted = false, started = false;
    for (const char *c = text; *c && line < 100; c++) {
        const char *candidate = strchr(candidates, *c);
        if (*c == '#' && !started) {
            c += strcspn(c, "\n") - 1;
        } else if (*c == '\n' && !quoted) {
            line += started;
            started = false;
        } else if (started || (*c != ' ' && *c != '\t')) {
            started = true;
            quoted ^= *c == '"';
            const bool trailing_tab = *c == '\t' && strchr("\n", c[strspn(c, " \t")]);
            if (candidate && !quoted && !trailing_tab && last_seen[candidate - candidates] != line) {
                last_seen[candidate - candidates] = line;
                lines_with[candidate - candidates]++;
            }
        }
    }
    int best = 0;
    for (int i = 1; i < 4; i++)
        if (lines_with[i] > lines_with[best])
            best = i;
    return (char)(3 * lines_with[best] > line ? candidates[best] : ' ');
}

typedef struct {
    const char *at;
    int line;
    const char *blanks; /* skipped around a cell */
    char ends[4];       /* what ends an unquoted cell */
} Cursor;

/* NULL if the closing quote is missing or text follows it. */
static char *quoted_cell(Cursor *cursor)
{
    const char *start = cursor->at + 1, *end = start;
    while (*end && (*end != '"' || end[1] == '"'))
        end += *end == '"' ? 2 : 1;
    if (!*end)
        return NULL;
    cursor->at = end + 1;
    if (!strchr(cursor->ends, *cursor->at))
        cursor->at += strspn(cursor->at, cursor->blanks);
    if (!strchr(cursor->ends, *cursor->at))
        return NULL;
    char *cell = allocate((size_t)(end - start) + 1, 1), *out = cell;
    for (const char *c = start; c < end; c += *c == '"' ? 2 : 1) {
        cursor->line += *c == '\n';
        *out++ = *c;
    }
    return cell;
}

static char *plain_cell(Cursor *cursor)
{
    const size_t length = strcspn(cursor->at, cursor->ends);
    char *cell = memcpy(allocate(length + 1, 1), cursor->at, length);
    cursor->at += length;
    return cell;
}

static bool read_row(Cursor *cursor, CsvRow *row)
{
    for (;; cursor->at++) {
        cursor->at += strspn(cursor->at, cursor->blanks);
        char *cell = *cursor->at == '"' ? quoted_cell(cursor) : plain_cell(cursor);
        if (!cell)
            return false;
        const char *trimmed = text_trim(cell);
        memmove(cell, trimmed, strlen(trimmed) + 1);
        APPEND(row->cells, row->count, cell);
        if (*cursor->at == '\n' || !*cursor->at)
            break;
    }
    while (row->count > 0 && !*row->cells[row->count - 1])
        free(row->cells[--row->count]);
    return true;
}

Csv *csv_parse(const char *text, const char *path, Fault *fault)
{
    Csv *csv = NEW(Csv, 1);
    csv->path = string_copy(path);
    const bool declared = text_starts_with(text, "sep=") && text[4] && text[5] == '\n'; /* by Excel */
    csv->separator = (char)(declared ? text[4] : detect_separator(text));
    Cursor cursor = {.at = text + (declared ? 6 : 0),
                     .line = declared ? 2 : 1,
                     .blanks = csv->separator == '\t' ? " " : " \t",
                     .ends = {'\n', csv->separator, csv->separator == ' ' ? '\t' : '\0'}};
    for (; *cursor.at; cursor.at += *cursor.at == '\n', cursor.line++) {
        if (cursor.at[strspn(cursor.at, " \t")] == '#') {
            cursor.at += strcspn(cursor.at, "\n");
            continue;
        }
        CsvRow row = {.line = cursor.line};
        const bool whole = read_row(&cursor, &row);
        if (row.count > 0)
            APPEND(csv->rows, csv->count, row);
        else
            free(row.cells);
        if (!whole) {
            fault_set(fault, "%s:%d: a cell opens with \" but does not end with one", path, row.line);
            csv_free(csv);
            return NULL;
        }
    }
    return csv;
}

Csv *csv_read(const char *path, size_t limit, Fault *fault)
{
    char *text = text_read(path, limit, fault);
    Csv *csv = text ? csv_parse(text, path, fault) : NULL;
    free(text);
    return csv;
}

void csv_free(Csv *csv)
{
    if (!csv)
        return;
    for (size_t i = 0; i < csv->count; i++) {
        for (size_t j = 0; j < csv->rows[i].count; j++)
            free(csv->rows[i].cells[j]);
        free(csv->rows[i].cells);
    }
    free(csv->rows);
    free(csv->path);
    free(csv);
}

Csv *csv_load(const char *path)
{
    Fault fault;
    Csv *csv = csv_read(path, (size_t)1 << 30, &fault);
    if (!csv)
        fail_input("%s", fault.text);
    if (csv->count == 0)
        fail_input("%s: the header row is missing", path);
    return csv;
}

const char *csv_text(const Csv *csv, size_t row, const char *column)
{
    if (row >= csv->count)
        fail_input("%s: row %zu is missing", csv->path, row);
    const CsvRow *header = &csv->rows[0];
    size_t i = 0;
    while (i < header->count && strcmp(header->cells[i], column) != 0)
        i++;
    /* A spreadsheet may capitalise a word, but the case of a symbol such as N or dT has a meaning. */
    if (i == header->count && strspn(column, "abcdefghijklmnopqrstuvwxyz_") >= 3)
        for (i = 0; i < header->count && strcasecmp(header->cells[i], column) != 0;)
            i++;
    if (i < header->count)
        return i < csv->rows[row].count ? csv->rows[row].cells[i] : "";
    fail_input("%s:%d: there is no column '%s' in this line, which is taken for the header", csv->path,
               header->line, column);
}

double csv_number(const Csv *csv, size_t row, const char *column)
{
    const char *cell = csv_text(csv, row, column);
    char *end = NULL;
    double number = strtod(cell, &end);
    if (*end && !(csv->separator == ';' && text_to_number(cell, true, &number)))
        fail_input("%s:%d: '%s' in column '%s' is not a number", csv->path, csv->rows[row].line, cell,
                   column);
    return *cell ? number : NAN;
}
