#include "common/option_set.h"

#include "common/memory.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *set_kind_name(SetKind kind)
{
    return kind == SET_READING ? "reading" : "control";
}

static OptionSet read_set(const OptionSets *sets, size_t row, SetKind kind)
{
    const Csv *table = sets->table;
    const OptionSet set = {.experiment = csv_text(table, row, "experiment"),
                           .name = csv_text(table, row, set_kind_name(kind)),
                           .options = csv_text(table, row, "options"),
                           .claims = csv_text(table, row, "claims"),
                           .meaning = csv_text(table, row, "meaning"),
                           .origin = kind == SET_READING ? csv_text(table, row, "origin") : "",
                           .line = table->rows[row].line};
    const char *wrong = NULL;
    if (!*set.name || set.name[strspn(set.name, "abcdefghijklmnopqrstuvwxyz0123456789-")])
        wrong = "its name may hold only lower-case letters, digits and '-'";
    else if (!*set.claims || !*set.meaning)
        wrong = "the columns claims and meaning must not be empty";
    else if (kind == SET_READING && !text_has_word("stated cited open fitted", set.origin))
        wrong = "its origin must be stated, cited, open or fitted";
    else if (option_set_named(sets, set.experiment, set.name))
        wrong = "it is listed twice";
    if (wrong)
        fail_input("%s:%d: %s '%s': %s", table->path, set.line, set_kind_name(kind), set.name, wrong);
    return set;
}

OptionSets option_sets_load(const char *paper, SetKind kind)
{
    char *path = string_format("papers/%s/%ss.csv", paper, set_kind_name(kind));
    OptionSets sets = {.table = access(path, F_OK) == 0 ? csv_load(path) : NULL};
    free(path);
    for (size_t row = 1; sets.table && row < sets.table->count; row++) {
        const OptionSet set = read_set(&sets, row, kind);
        APPEND(sets.items, sets.count, set);
    }
    for (size_t i = 0; i < sets.count; i++) {
        sets.items[i].is_main = true;
        for (size_t k = 0; k < sets.count; k++)
            if (*sets.items[k].options && strcmp(sets.items[k].name, sets.items[i].name) == 0)
                sets.items[i].is_main = false;
    }
    return sets;
}

void option_sets_free(OptionSets sets)
{
    csv_free(sets.table);
    free(sets.items);
}

const OptionSet *option_set_named(const OptionSets *sets, const char *experiment, const char *name)
{
    for (size_t i = 0; i < sets->count; i++)
        if (strcmp(sets->items[i].experiment, experiment) == 0 &&
            (!name || strcmp(sets->items[i].name, name) == 0))
            return &sets->items[i];
    return NULL;
}

bool option_set_lists(const OptionSet *set, const char *id)
{
    return text_has_word(set->claims, id);
}

char *option_set_folder(const char *root, const char *paper, SetKind kind, const char *name)
{
    return string_format("%s/data/%s/%ss/%s", root, paper, set_kind_name(kind), name);
}
