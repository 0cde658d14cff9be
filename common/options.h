/* GNU long options. A program asks for each in turn, giving its default, range and meaning on one line,
 * and --help is made from those lines. Trust no value before options_close, which reports any fault. */
#ifndef THRONG_OPTIONS_H
#define THRONG_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Options Options;

typedef struct {
    double *values;
    size_t count;
} Numbers;

/* What was asked for, with the value that it got, as text. */
typedef struct {
    const char *name, *meaning;
    char *form, *value;
} OptionEntry;

/* The first call of every program: it also starts MPI. Everything returned stays valid until options_free. */
Options *options_open(int argc, char *const *argv);

/* The same for a tool, where --runs is --replicas and --plot is --picture. A name "a|b" adds such a pair. */
Options *options_open_tool(int argc, char *const *argv);

/* Puts these words, with spaces between, before the user's own, which therefore win. */
void options_preset(Options *options, const char *words);

/* Whole numbers may be written as 1e6. The default itself may lie outside the range, to mean "not given". */
int option_int(Options *options, const char *name, int fallback, int least, int most, const char *meaning);
int64_t option_long(Options *options, const char *name, int64_t fallback, int64_t least, int64_t most,
                    const char *meaning);
double option_real(Options *options, const char *name, double fallback, double least, double most,
                   const char *meaning);
uint64_t option_seed(Options *options);
bool option_flag(Options *options, const char *name, const char *meaning);

/* `form` stands for the value in --help, as FILE does. `fallback` may be NULL. With the form FILE, or one
 * such as MAP.png, it is a fault to name the same file as another such option or an operand. */
const char *option_text(Options *options, const char *name, const char *form, const char *fallback,
                        const char *meaning);

/* The position of the value among `choices`, such as "fluid|ssa|exact". The first is the default. */
int option_choice(Options *options, const char *name, const char *choices, const char *meaning);

/* A list of numbers in the notation of numbers_parse. `fallback` may be NULL for none. */
Numbers option_numbers(Options *options, const char *name, const char *fallback, double least, double most,
                       const char *meaning);

/* Every value of an option that may be repeated, in order, ending in NULL. */
const char *const *option_each(Options *options, const char *name, const char *form, const char *meaning);

bool option_given(const Options *options, const char *name);

/* Makes it a fault to leave this option out. */
void option_require(Options *options, const char *name);

/* The first word if it is not an option, else NULL. Ask for it before any option. */
const char *option_subcommand(Options *options);

/* The next word that no option took; a fault if there is none. Ask for it after all options. */
const char *option_operand(Options *options, const char *form);

/* Answers --help and --version, or ends the program on a fault or an unknown word.
 * --help prints `usage`, the options, and `example`, which may be NULL. */
void options_close(Options *options, const char *usage, const char *example);

const OptionEntry *options_entries(const Options *options, size_t *count);
bool option_names_file(const OptionEntry *entry);
void options_free(Options *options);

/* Reads values and ranges with commas between, such as "1,2,10:50:20" for 1 2 10 30 50. Free `values`. */
bool numbers_parse(const char *text, Numbers *numbers);

#endif
