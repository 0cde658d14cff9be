#include "common/report/site/columns.h"

#include "common/memory.h"
#include "common/text.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

/* How closely one of the words names the table: 0 for not at all, and most for a name with a part. */
static int closeness(const char *words, const char *table)
{
    int best = !*words;
    char *copy = string_copy(words), *program = string_format("%.*s", (int)strcspn(table, "."), table);
    for (char *rest = copy, *word = NULL; (word = strsep(&rest, " "));) {
        const bool has_part = strchr(word, '.');
        if (fnmatch(word, has_part ? table : program, 0) == 0 && best < 2 + has_part)
            best = 2 + has_part;
    }
    free(program);
    free(copy);
    return best;
}

/* The closest row, and of several the one that spells the column out; 0 if there is none. */
static size_t row_of(const Csv *columns, const char *table, const char *column, bool by_pattern)
{
    size_t found = 0;
    int best = 0;
    for (size_t row = 1; columns && row < columns->count; row++) {
        const char *name = csv_text(columns, row, "column");
        const bool spelt_out = strcmp(name, column) == 0;
        if (!spelt_out && !(by_pattern && *column && fnmatch(name, column, 0) == 0))
            continue;
        const int close = closeness(csv_text(columns, row, "table"), table);
        if (close && 2 * close + spelt_out > best) {
            best = 2 * close + spelt_out;
            found = row;
        }
    }
    return found;
}

Column column_find(const Csv *columns, const char *table, const char *column)
{
    static const char *const derived[][2] = {{"_error", "The standard error"},
                                             {"_sd", "The standard deviation"}};
    for (size_t i = 0; i < COUNT_OF(derived); i++) {
        if (!text_ends_with(column, derived[i][0]) || row_of(columns, table, column, false))
            continue;
        char *base = string_format("%.*s", (int)(strlen(column) - strlen(derived[i][0])), column);
        const size_t row = row_of(columns, table, base, true);
        char *meaning = row ? string_format("%s of %s.", derived[i][1], base) : NULL;
        free(base);
        if (row)
            return (Column){meaning, csv_text(columns, row, "unit")};
    }
    const size_t row = row_of(columns, table, column, true);
    return row ? (Column){string_copy(csv_text(columns, row, "meaning")), csv_text(columns, row, "unit")}
               : (Column){NULL, ""};
}
