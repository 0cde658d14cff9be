#include "common/report/suite.h"

#include "common/memory.h"
#include "common/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *suite_read_source(const char *path)
{
    Fault fault;
    char *text = text_read(path, (size_t)1 << 24, &fault);
    if (!text)
        fail_input("%s", fault.text);
    return text;
}

Csv *suite_table_if_any(const char *pattern, ...)
{
    char *path = NULL;
    size_t size = 0;
    FILE *stream = text_stream(&path, &size);
    va_list arguments;
    va_start(arguments, pattern);
    vfprintf(stream, pattern, arguments);
    va_end(arguments);
    fclose(stream);
    Csv *table = access(path, F_OK) == 0 ? csv_load(path) : NULL;
    free(path);
    return table;
}

static char *heading_after(const char *text, const char *mark, const char *path)
{
    if (!text_starts_with(text, mark))
        fail_input("%s:1: the file must open with '%s' and its title", path, mark);
    text += strlen(mark);
    return string_format("%.*s", (int)strcspn(text, "\n"), text);
}

size_t page_row(const Page *page, const char *kind, const char *name)
{
    /* Backwards, so that a measurement wins over a parameter of the same name. */
    for (size_t row = page->values ? page->values->count - 1 : 0; row > 0; row--)
        if ((!kind || strcmp(csv_text(page->values, row, "kind"), kind) == 0) &&
            strcmp(csv_text(page->values, row, "name"), name) == 0)
            return row;
    return 0;
}

const char *page_fact(const Page *page, const char *name)
{
    const size_t row = page_row(page, "run", name);
    return row ? csv_text(page->values, row, "value") : "";
}

static Estimate value_at(const Page *page, size_t row)
{
    return row ? (Estimate){csv_number(page->values, row, "value"), csv_number(page->values, row, "error")}
               : estimate_none();
}

Estimate page_value_under(const Page *page, SetKind kind, const OptionSet *set, const char *name)
{
    if (set->is_main)
        return value_at(page, page_row(page, NULL, name));
    char *folder = option_set_folder(page->root, page->paper, kind, set->name);
    const Page other = {.values = suite_table_if_any("%s/%s.values.csv", folder, page->name)};
    const bool alike =
        kind == SET_CONTROL || (strcmp(page_fact(page, "seed"), page_fact(&other, "seed")) == 0 &&
                                strcmp(page_fact(page, "scale"), page_fact(&other, "scale")) == 0);
    const Estimate value = alike ? value_at(&other, page_row(&other, NULL, name)) : estimate_none();
    csv_free(other.values);
    free(folder);
    return value;
}

/* A variant has no readings: it is one more setting, and is judged alone. */
static void add_outcomes(const Page *page, const OptionSets *sets, SetKind kind, Claim *claim)
{
    bool has_main = false;
    for (const OptionSet *set = sets->items; set < sets->items + sets->count; set++) {
        if (strcmp(set->experiment, page->name) != 0 || !option_set_lists(set, claim->id) ||
            (kind == SET_READING && (page->variant || !page->values)))
            continue;
        const Estimate measured = page_value_under(page, kind, set, claim->id);
        APPEND(claim->under[kind], claim->under_count[kind],
               (Outcome){set, measured, verdict_of(measured, claim->accepted)});
        has_main |= set->is_main;
    }
    if (kind == SET_READING && claim->under_count[kind] > 0 && !has_main)
        fail_input(
            "%s:%d: the claim '%s' of %s also needs a row without options, which names its main reading",
            sets->table->path, claim->under[kind][0].set->line, claim->id, page->name);
}

static bool has_claim(const Page *page, const char *id)
{
    for (size_t i = 0; i < page->claim_count; i++)
        if (strcmp(page->claims[i].id, id) == 0)
            return true;
    return false;
}

static void judge_claims(Page *page, const Paper *paper)
{
    const Csv *published = paper->published;
    for (size_t row = 1; row < published->count; row++) {
        if (strcmp(csv_text(published, row, "experiment"), page->name) != 0)
            continue;
        Claim claim = claim_read(published, row);
        if (has_claim(page, claim.id))
            fail_input("%s:%d: the claim '%s' is listed twice", published->path, published->rows[row].line,
                       claim.id);
        claim.measured = value_at(page, page_row(page, "claim", claim.id));
        for (SetKind kind = 0; kind < SET_KINDS; kind++)
            add_outcomes(page, &paper->sets[kind], kind, &claim);
        claim_judge(&claim);
        APPEND(page->claims, page->claim_count, claim);
    }
    for (size_t row = 1; page->values && row < page->values->count; row++) {
        const char *id = csv_text(page->values, row, "name");
        if (strcmp(csv_text(page->values, row, "kind"), "claim") == 0 && !has_claim(page, id))
            fault_set(&page->misfit, "%s has no row for the claim '%s' that it measured", published->path,
                      id);
    }
}

/* Copies the name at the start of `text`, and returns what follows it. */
static const char *take_name(const char *text, char *name, size_t room)
{
    const size_t length = strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_");
    snprintf(name, room, "%.*s", (int)length, text);
    return text + length;
}

Quote quote_at(const char *text)
{
    Quote quote = {""};
    if (!text_starts_with(text, "{{"))
        return quote;
    const char *end = take_name(text + 2, quote.name, sizeof quote.name);
    if (*end == '@')
        end = take_name(end + 1, quote.reading, sizeof quote.reading);
    for (; *end == '%' || *end == '~'; end++)
        *(*end == '%' ? &quote.percent : &quote.round) = true;
    quote.length = *quote.name && text_starts_with(end, "}}") ? (size_t)(end + 2 - text) : 0;
    return quote;
}

static void check_quote(Page *page, const OptionSets *readings, Quote quote)
{
    const OptionSet *set = option_set_named(readings, page->name, quote.reading);
    if (*quote.reading && !(set && option_set_lists(set, quote.name)))
        fault_set(&page->misfit, "it quotes {{%s@%s}}, which readings.csv does not list", quote.name,
                  quote.reading);
    else if (!page_row(page, NULL, quote.name))
        fault_set(&page->misfit, "it quotes {{%s}}, which its run did not record", quote.name);
}

/* In the comments that the report shows, since C has double braces too. */
static void check_quotes(Page *page, const OptionSets *readings)
{
    for (const char *c = page->code; page->values && (c = strstr(c, "/** #"));)
        for (; *c && !text_starts_with(c, "*/"); c++)
            if (*c == '{' && quote_at(c).length)
                check_quote(page, readings, quote_at(c));
}

static Page read_page(const Suite *suite, const Paper *paper, const char *path)
{
    const char *file = strrchr(path, '/') + 1;
    Page page = {.paper = paper->name,
                 .root = suite->root,
                 .name = string_format("%.*s", (int)strcspn(file, "."), file),
                 .code = suite_read_source(path)};
    page.title = heading_after(page.code, "/** # ", path);
    page.values = suite_table_if_any("%s/data/%s/%s.values.csv", suite->root, paper->name, page.name);
    page.variant = strcmp(page_fact(&page, "variant"), "yes") == 0;
    page.other_input = strcmp(page_fact(&page, "variant"), "input") == 0;
    judge_claims(&page, paper);
    check_quotes(&page, &paper->sets[SET_READING]);
    return page;
}

/* The source's own figures and tables first, then ours. */
static int in_reading_order(const void *left, const void *right)
{
    static const char *const kinds[] = {"fig", "tab", "extra"};
    const char *names[] = {((const Page *)left)->name, ((const Page *)right)->name};
    size_t kind[2] = {0, 0};
    for (int i = 0; i < 2; i++)
        while (kind[i] < COUNT_OF(kinds) && !text_starts_with(names[i], kinds[kind[i]]))
            kind[i]++;
    if (kind[0] != kind[1])
        return (int)kind[0] - (int)kind[1];
    const long later = strtol(names[0] + strcspn(names[0], "0123456789"), NULL, 10) -
                       strtol(names[1] + strcspn(names[1], "0123456789"), NULL, 10);
    return later ? (later > 0) - (later < 0) : strcmp(names[0], names[1]);
}

/* fig03 is the short name of fig03_threshold, unless it would make other programs too. */
static char *goal_of(const Paper *paper, const Page *page)
{
    const size_t length = strcspn(page->name, "_");
    for (const Page *other = paper->pages; other < paper->pages + paper->page_count; other++)
        if (other != page && strncmp(other->name, page->name, length + 1) == 0)
            return string_format("%s/%s", paper->name, page->name);
    return string_format("%s/%.*s", paper->name, (int)length, page->name);
}

static Page *page_named(const Paper *paper, const char *name, const char *path, int line)
{
    for (Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
        if (strcmp(page->name, name) == 0)
            return page;
    fail_input("%s:%d: there is no program papers/%s/%s.c", path, line, paper->name, name);
}

/* A mistyped id would silently take a reading out of a verdict. */
static void check_ids(const Paper *paper, const OptionSets *sets)
{
    for (const OptionSet *set = sets->items; set < sets->items + sets->count; set++) {
        Page *page = page_named(paper, set->experiment, sets->table->path, set->line);
        char *copy = string_copy(set->claims);
        for (char *rest = copy, *id = NULL; page->values && !page->variant && (id = strsep(&rest, " "));)
            if (*id && strcmp(id, "tables") != 0 && !has_claim(page, id) && !page_row(page, "value", id))
                fault_set(&page->misfit, "%s:%d lists '%s', which is none of its claims or values",
                          sets->table->path, set->line, id);
        free(copy);
    }
}

void suite_add_paper(Suite *suite, const char *name)
{
    char *folder = string_format("papers/%s", name), *readme = string_format("%s/README.md", folder),
         *published = string_format("data/published/%s.csv", name);
    Paper paper = {.name = string_copy(name),
                   .readme = suite_read_source(readme),
                   .published = csv_load(published),
                   .sets = {option_sets_load(name, SET_READING), option_sets_load(name, SET_CONTROL)}};
    paper.title = heading_after(paper.readme, "# ", readme);
    const Paths programs = folder_list(folder, "", ".c");
    for (size_t i = 0; i < programs.count; i++)
        APPEND(paper.pages, paper.page_count, read_page(suite, &paper, programs.paths[i]));
    if (paper.pages)
        qsort(paper.pages, paper.page_count, sizeof *paper.pages, in_reading_order);
    for (size_t i = 0; i < paper.page_count; i++)
        paper.pages[i].goal = goal_of(&paper, &paper.pages[i]);
    for (size_t row = 1; row < paper.published->count; row++)
        page_named(&paper, csv_text(paper.published, row, "experiment"), published,
                   paper.published->rows[row].line);
    for (SetKind kind = 0; kind < SET_KINDS; kind++)
        check_ids(&paper, &paper.sets[kind]);
    for (size_t i = 0; suite->figures && i < paper.page_count; i++) {
        char *figure = string_format("%s/%s", name, paper.pages[i].name);
        if (!text_has_word(suite->figures, figure))
            paper.pages[i].claim_count = 0;
        free(figure);
    }
    APPEND(suite->papers, suite->paper_count, paper);
    paths_free(programs);
    free(readme);
    free(folder);
    free(published);
}

static int main_file_first(const void *left, const void *right)
{
    const char *const paths[] = {*(char *const *)left, *(char *const *)right};
    int has_part[2];
    for (int i = 0; i < 2; i++)
        has_part[i] = strchr(strrchr(paths[i], '/'), '.') != strrchr(paths[i], '.');
    return has_part[0] != has_part[1] ? has_part[0] - has_part[1] : strcmp(paths[0], paths[1]);
}

Paths page_files(const Page *page, const char *folder)
{
    char *place = string_format("%s/%s/%s", page->root, folder, page->paper),
         *start = string_format("%s.", page->name);
    const Paths all = folder_list(place, start, "");
    Paths files = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!text_ends_with(all.paths[i], ".html") && !text_ends_with(all.paths[i], ".part"))
            APPEND(files.paths, files.count, string_copy(all.paths[i]));
    if (files.paths)
        qsort(files.paths, files.count, sizeof *files.paths, main_file_first);
    paths_free(all);
    free(place);
    free(start);
    return files;
}

void tally_page(Tally *tally, const Page *page)
{
    for (size_t i = 0; i < page->claim_count; i++)
        tally->of[page->claims[i].kind][page->claims[i].found]++;
}

Tally tally_paper(const Paper *paper)
{
    Tally tally = {0};
    for (size_t i = 0; i < paper->page_count; i++)
        tally_page(&tally, &paper->pages[i]);
    return tally;
}
