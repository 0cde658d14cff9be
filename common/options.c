#include "common/options.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/program.h"
#include "common/ranks.h"
#include "common/text.h"
#include "common/version.h"

#include <errno.h>
#include <gsl/gsl_errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NUMBERS = 1000000, HELP_INDENT = 28, HELP_WIDTH = 100 };

typedef struct {
    const char *name, *other;
} Spelling;

struct Options {
    char *const *words;
    int count;
    int option_count; /* the words before any "--" */
    bool *taken;
    OptionEntry *entries;
    size_t entry_count;
    void **owned;
    size_t owned_count;
    const char **operands;
    size_t operand_count;
    Spelling *spellings;
    size_t spelling_count;
    Fault fault; /* the first one, kept so that --help wins over it */
};

#define COMPLAIN(options, ...) ((options)->fault.text[0] ? false : fault_set(&(options)->fault, __VA_ARGS__))

Options *options_open(int argc, char *const *argv)
{
    program_start(argv[0]);
    memory_keep_freed();
    ranks_start();
    gsl_set_error_handler_off(); /* GSL's statuses are checked where they arise */
    Options *options = NEW(Options, 1);
    *options = (Options){.words = argv + 1, .count = argc - 1, .taken = NEW(bool, (size_t)argc)};
    while (options->option_count < options->count && strcmp(options->words[options->option_count], "--") != 0)
        options->option_count++;
    options->taken[options->option_count] = true;
    return options;
}

Options *options_open_tool(int argc, char *const *argv)
{
    Options *options = options_open(argc, argv);
    static const Spelling shared[] = {
        {"runs", "replicas"}, {"replicas", "runs"}, {"plot", "picture"}, {"picture", "plot"}};
    for (size_t i = 0; i < COUNT_OF(shared); i++)
        APPEND(options->spellings, options->spelling_count, shared[i]);
    return options;
}

static void *keep(Options *options, void *block)
{
    APPEND(options->owned, options->owned_count, block);
    return block;
}

void options_preset(Options *options, const char *words)
{
    char **all = NULL;
    int added = 0;
    for (char *rest = keep(options, string_copy(words)), *word = NULL; (word = strsep(&rest, " "));)
        if (*word)
            APPEND(all, added, word);
    all = keep(options, reallocate(all, (size_t)added + (size_t)options->count, sizeof *all));
    memcpy(all + added, options->words, (size_t)options->count * sizeof *all);
    bool *taken = NEW(bool, (size_t)added + (size_t)options->count + 1);
    memcpy(taken + added, options->taken, (size_t)(options->count + 1) * sizeof *taken);
    free(options->taken);
    options->taken = taken;
    options->words = all;
    options->count += added;
    options->option_count += added;
}

/* The first of "name|other|...". The rest become its other spellings. */
static const char *main_name(Options *options, const char *names)
{
    if (!strchr(names, '|'))
        return names;
    char *rest = keep(options, string_copy(names));
    const char *name = strsep(&rest, "|");
    while (rest)
        APPEND(options->spellings, options->spelling_count, (Spelling){name, strsep(&rest, "|")});
    return name;
}

static const char *after_spelling(const char *word, const char *name)
{
    if (!text_starts_with(word, "--") || !text_starts_with(word + 2, name))
        return NULL;
    const char *rest = word + 2 + strlen(name);
    return *rest == '\0' || *rest == '=' ? rest : NULL;
}

/* What follows "--name" in word `i`: "" or "=value". NULL if the word is something else. */
static const char *after_name(const Options *options, int i, const char *name)
{
    const char *rest = after_spelling(options->words[i], name);
    for (size_t k = 0; !rest && k < options->spelling_count; k++)
        if (strcmp(options->spellings[k].name, name) == 0)
            rest = after_spelling(options->words[i], options->spellings[k].other);
    return rest;
}

static const char *take_next(Options *options, const char *name)
{
    for (int i = 0; i < options->option_count; i++) {
        const char *rest = options->taken[i] ? NULL : after_name(options, i, name);
        if (!rest)
            continue;
        options->taken[i] = true;
        if (*rest == '=')
            return rest + 1;
        if (i + 1 < options->count && !text_starts_with(options->words[i + 1], "--")) {
            options->taken[i + 1] = true;
            return options->words[i + 1];
        }
        COMPLAIN(options, "--%s needs a value", name);
    }
    return NULL;
}

/* As in GNU programs, the last value wins. */
static const char *take_last(Options *options, const char *name)
{
    const char *last = NULL;
    for (const char *value = NULL; (value = take_next(options, name));)
        last = value;
    return last;
}

static void record(Options *options, const char *name, const char *form, const char *meaning, char *value)
{
    OptionEntry entry = {.name = name, .meaning = meaning, .form = string_copy(form)};
    entry.value = value;
    APPEND(options->entries, options->entry_count, entry);
}

static bool check_range(Options *options, const char *name, double value, double least, double most)
{
    if (value < least)
        return COMPLAIN(options, "--%s is %.15g; it must be at least %.15g", name, value, least);
    if (value > most)
        return COMPLAIN(options, "--%s is %.15g; it must be at most %.15g", name, value, most);
    return true;
}

static double take_number(Options *options, const char *name, double fallback, double least, double most)
{
    const char *text = take_last(options, name);
    double value = 0;
    if (text && !text_to_number(text, false, &value))
        COMPLAIN(options, "--%s is '%s', which is not a number%s", name, text,
                 strchr(text, ',')   ? " (write a decimal point, and no commas)"
                 : strchr(text, '%') ? " (write a share of 5% as 0.05)"
                                     : "");
    else if (text && check_range(options, name, value, least, most))
        return value;
    return fallback;
}

int64_t option_long(Options *options, const char *name, int64_t fallback, int64_t least, int64_t most,
                    const char *meaning)
{
    name = main_name(options, name);
    const double exact = 0x1p53; /* beyond this a double skips whole numbers */
    const double value =
        take_number(options, name, (double)fallback, fmax((double)least, -exact), fmin((double)most, exact));
    if (value != floor(value))
        COMPLAIN(options, "--%s is %.15g; it must be a whole number", name, value);
    record(options, name, "N", meaning, value < (double)least ? NULL : string_format("%.0f", value));
    return (int64_t)value;
}

int option_int(Options *options, const char *name, int fallback, int least, int most, const char *meaning)
{
    return (int)option_long(options, name, fallback, least, most, meaning);
}

double option_real(Options *options, const char *name, double fallback, double least, double most,
                   const char *meaning)
{
    name = main_name(options, name);
    const double value = take_number(options, name, fallback, least, most);
    record(options, name, "X", meaning, value >= least ? string_format("%.15g", value) : NULL);
    return value;
}

uint64_t option_seed(Options *options)
{
    const char *text = take_last(options, "seed");
    errno = 0;
    const uint64_t seed = text ? strtoull(text, NULL, 10) : 1;
    if (text && (errno || !*text || text[strspn(text, "0123456789")]))
        COMPLAIN(options, "--seed is '%s'; it must be a whole number from 0 to 2^64 - 1", text);
    record(options, "seed", "N", "the seed of the random numbers; the same seed gives the same results",
           string_format("%" PRIu64, seed));
    return seed;
}

bool option_flag(Options *options, const char *name, const char *meaning)
{
    name = main_name(options, name);
    bool set = false;
    for (int i = 0; i < options->option_count; i++) {
        const char *rest = after_name(options, i, name);
        if (rest && *rest)
            COMPLAIN(options, "--%s takes no value", name);
        if (rest)
            set = options->taken[i] = true;
    }
    record(options, name, "", meaning, set ? string_copy("") : NULL);
    return set;
}

const char *option_text(Options *options, const char *name, const char *form, const char *fallback,
                        const char *meaning)
{
    name = main_name(options, name);
    const char *given = take_last(options, name), *value = given ? given : fallback;
    record(options, name, form, meaning, value ? string_copy(value) : NULL);
    return value;
}

int option_choice(Options *options, const char *name, const char *choices, const char *meaning)
{
    name = main_name(options, name);
    char *rest = keep(options, string_copy(choices));
    const char *choice = strsep(&rest, "|"), *value = option_text(options, name, choices, choice, meaning);
    for (int position = 0; choice; choice = strsep(&rest, "|"), position++)
        if (strcmp(choice, value) == 0)
            return position;
    COMPLAIN(options, "--%s is '%s'; it must be one of %s", name, value, choices);
    return 0;
}

static bool append_range(char *item, Numbers *numbers)
{
    double part[3] = {0, 0, 1};
    int parts = 0;
    while (item)
        if (parts == 3 || !text_to_number(text_trim(strsep(&item, ":")), false, &part[parts++]))
            return false;
    const double steps = parts == 1 ? 0 : floor((part[1] - part[0]) / part[2] + 1e-9);
    if (!(steps >= 0 && steps + (double)numbers->count < MOST_NUMBERS))
        return false;
    for (int i = 0; i <= (int)steps; i++) {
        char decimal[32]; /* so that 0.1 + 2 * 0.1 is the 0.3 that a user would type */
        snprintf(decimal, sizeof decimal, "%.14g", part[0] + i * part[2]);
        APPEND(numbers->values, numbers->count, i == 0 ? part[0] : strtod(decimal, NULL));
    }
    return true;
}

bool numbers_parse(const char *text, Numbers *numbers)
{
    *numbers = (Numbers){0};
    char *copy = string_copy(text);
    bool good = true;
    for (char *rest = copy; good && rest;)
        good = append_range(strsep(&rest, ","), numbers);
    free(copy);
    return good;
}

Numbers option_numbers(Options *options, const char *name, const char *fallback, double least, double most,
                       const char *meaning)
{
    name = main_name(options, name);
    const char *text = option_text(options, name, "LIST", fallback, meaning);
    Numbers numbers = {0};
    if (text && !numbers_parse(text, &numbers))
        COMPLAIN(options,
                 "--%s is '%s'; it must be a comma-separated list of numbers or of ranges FROM:TO:STEP, with "
                 "at most %d values",
                 name, text, MOST_NUMBERS);
    keep(options, numbers.values);
    for (size_t i = 0; i < numbers.count; i++)
        check_range(options, name, numbers.values[i], least, most);
    return numbers;
}

const char *const *option_each(Options *options, const char *name, const char *form, const char *meaning)
{
    name = main_name(options, name);
    const char **values = keep(options, NEW(const char *, (size_t)options->count + 1));
    size_t count = 0;
    while ((values[count] = take_next(options, name)))
        record(options, name, form, meaning, string_copy(values[count++]));
    if (count == 0)
        record(options, name, form, meaning, NULL);
    return values;
}

bool option_given(const Options *options, const char *name)
{
    for (int i = 0; i < options->option_count; i++)
        if (after_name(options, i, name))
            return true;
    return false;
}

void option_require(Options *options, const char *name)
{
    if (!option_given(options, name))
        COMPLAIN(options, "--%s is missing", name);
}

const char *option_subcommand(Options *options)
{
    if (options->count == 0 || options->words[0][0] == '-')
        return NULL;
    options->taken[0] = true;
    return options->words[0];
}

static bool is_option(const Options *options, int i)
{
    return i < options->option_count && options->words[i][0] == '-' && options->words[i][1] != '\0';
}

const char *option_operand(Options *options, const char *form)
{
    for (int i = 0; i < options->count; i++)
        if (!options->taken[i] && !is_option(options, i)) {
            options->taken[i] = true;
            APPEND(options->operands, options->operand_count, options->words[i]);
            return options->words[i];
        }
    COMPLAIN(options, "%s is missing", form);
    return "";
}

static void print_entry(const OptionEntry *entry)
{
    int column = printf("  --%s %s", entry->name, entry->form);
    char *text = entry->value && *entry->value ? string_format("%s [%s]", entry->meaning, entry->value)
                                               : string_copy(entry->meaning);
    bool fresh = column >= HELP_INDENT;
    for (char *rest = text, *word = NULL; (word = strsep(&rest, " ")); fresh = false) {
        if (fresh || column + (int)strlen(word) >= HELP_WIDTH)
            column = printf("\n") - 1;
        column += printf("%*s %s", column < HELP_INDENT ? HELP_INDENT - column : 0, "", word);
    }
    printf("\n");
    free(text);
}

static void print_help(const Options *options, const char *usage, const char *example)
{
    printf("%s\n\nDefaults are in brackets.\n\nOptions:\n", usage);
    for (size_t i = 0; i < options->entry_count; i++) {
        const OptionEntry *entry = &options->entries[i];
        print_entry(entry);
        char *same = string_format("the same as --%s", entry->name);
        for (size_t k = 0; k < options->spelling_count; k++)
            if (strcmp(options->spellings[k].name, entry->name) == 0)
                print_entry(&(OptionEntry){options->spellings[k].other, same, entry->form});
        free(same);
    }
    print_entry(&(OptionEntry){.name = "help", .form = "", .meaning = "show this text"});
    print_entry(&(OptionEntry){.name = "version", .form = "", .meaning = "show the version"});
    if (example)
        printf("\nExample:\n  %s\n", example);
}

bool option_names_file(const OptionEntry *entry)
{
    return entry->value && (text_starts_with(entry->form, "FILE") || strchr(entry->form, '.'));
}

/* An output would replace an input, or another output. */
static void refuse_files_named_twice(Options *options)
{
    const OptionEntry *const end = options->entries + options->entry_count;
    for (const OptionEntry *entry = options->entries; entry < end; entry++) {
        for (size_t i = 0; option_names_file(entry) && i < options->operand_count; i++)
            if (output_is_same_file(entry->value, options->operands[i]))
                COMPLAIN(options, "--%s would replace the input %s", entry->name, options->operands[i]);
        for (const OptionEntry *other = entry + 1; option_names_file(entry) && other < end; other++)
            if (option_names_file(other) && output_is_same_file(entry->value, other->value))
                COMPLAIN(options, "--%s and --%s cannot share the file %s", entry->name, other->name,
                         entry->value);
    }
}

/* How badly a name fits as a guess at what was typed: a slip of a letter or two fits best, then a word that
 * another program has for a similar thing, then the name's beginning. */
enum { SIMILAR_THING = 3, ITS_BEGINNING, NO_GUESS };

static size_t misfit_of(const char *typed, const char *name)
{
    static const char *const similar[] = {"until steps iterations", "people walkers particles",
                                          "runs replicas", "plot animation snapshot still", "out output"};
    const size_t slips = strlen(typed) < 3 ? 0 : 1 + (strlen(typed) > 5),
                 distance = text_distance(typed, name);
    if (distance <= slips)
        return distance;
    for (size_t i = 0; i < COUNT_OF(similar); i++)
        if (text_has_word(similar[i], typed) && text_has_word(similar[i], name))
            return SIMILAR_THING;
    return slips > 0 && text_starts_with(name, typed) ? ITS_BEGINNING : NO_GUESS;
}

static const char *better_guess(const char *typed, const char *guess, const char *name)
{
    return misfit_of(typed, name) < (guess ? misfit_of(typed, guess) : NO_GUESS) ? name : guess;
}

static _Noreturn void refuse_unknown(const Options *options, const char *word)
{
    const char *bare = word + strspn(word, "-"), *guess = NULL;
    char *typed = string_format("%.*s", (int)strcspn(bare, "="), bare);
    for (const OptionEntry *entry = options->entries; entry < options->entries + options->entry_count;
         entry++) {
        guess = better_guess(typed, guess, entry->name);
        for (size_t k = 0; k < options->spelling_count; k++)
            if (strcmp(options->spellings[k].name, entry->name) == 0)
                guess = better_guess(typed, guess, options->spellings[k].other);
    }
    guess = better_guess(typed, guess, "help");
    free(typed);
    if (guess)
        fail_input("unknown option '%s'; did you mean --%s? See --help", word, guess);
    fail_input("unknown option '%s'; see --help", word);
}

void options_close(Options *options, const char *usage, const char *example)
{
    const bool help = option_given(options, "help");
    if (help || option_given(options, "version")) {
        if (help && ranks_is_first())
            print_help(options, usage, example);
        else if (ranks_is_first())
            printf("%s (Throng) %s\n", program_name(), THRONG_VERSION);
        exit(EXIT_SUCCESS);
    }
    /* A misspelt option comes first, as it explains a missing one. */
    for (int i = 0; i < options->count; i++)
        if (!options->taken[i] && is_option(options, i))
            refuse_unknown(options, options->words[i]);
    for (int i = 0; i < options->count; i++)
        if (!options->taken[i])
            COMPLAIN(options, "unexpected argument '%s'", options->words[i]);
    refuse_files_named_twice(options);
    if (options->fault.text[0])
        fail_input("%s; see --help", options->fault.text);
}

const OptionEntry *options_entries(const Options *options, size_t *count)
{
    *count = options->entry_count;
    return options->entries;
}

void options_free(Options *options)
{
    for (size_t i = 0; i < options->entry_count; i++) {
        free(options->entries[i].form);
        free(options->entries[i].value);
    }
    for (size_t i = 0; i < options->owned_count; i++)
        free(options->owned[i]);
    free(options->entries);
    free(options->owned);
    free(options->operands);
    free(options->spellings);
    free(options->taken);
    free(options);
}
