#include "common/experiment.h"

#include "common/clock.h"
#include "common/digest.h"
#include "common/folder.h"
#include "common/option_set.h"
#include "common/output.h"
#include "common/program.h"
#include "common/ranks.h"
#include "common/text.h"
#include "common/version.h"

#include <inttypes.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    void *thing;
    void (*release)(void *thing);
} Owned;

typedef struct {
    const char *kind, *name;
    Estimate measured;
} Value;

struct Experiment {
    Options *options;
    const char *source, *paper, *inputs, *name, *root, *note;
    const char *command; /* remakes these results; no output folder or rank count, which change no byte */
    uint64_t seed, key;
    bool paper_scale, departs, other_input;
    size_t frame_options; /* they come before the program's own parameters */
    const char *input_option, *analysis_options;
    bool changes_runs; /* whether any other option was given */
    OptionSets sets[SET_KINDS];
    const OptionSet *set; /* the reading or control in force, or NULL */
    SetKind set_kind;
    bool claims_only;
    const char *folder; /* of this run's results */
    Value *values;
    size_t value_count;
    const char **journals;
    size_t journal_count;
    Owned *owned;
    size_t owned_count;
    double started;
    SweepAccount sweeps;
};

void experiment_own(Experiment *run, void *thing, void (*release)(void *thing))
{
    APPEND(run->owned, run->owned_count, (Owned){thing, release});
}

static char *keep(Experiment *run, char *text)
{
    experiment_own(run, text, free);
    return text;
}

static const char *list_sets(Experiment *run, SetKind kind)
{
    const char *list = "";
    for (size_t i = 0; i < run->sets[kind].count; i++) {
        const OptionSet *set = &run->sets[kind].items[i];
        if (strcmp(set->experiment, run->name) == 0)
            list = keep(run, string_format("%s\n  %s (%s%s%s)\n      %s", list, set->name, set->origin,
                                           *set->origin && (set->is_main || *set->options) ? ": " : "",
                                           set->is_main ? "the default" : set->options, set->meaning));
    }
    const char *heading =
        kind == SET_READING
            ? "Readings (ways to fill in what the source leaves open), for --reading or READING="
            : "Controls (changes under which a claim must fail), for --control";
    return *list ? keep(run, string_format("\n\n%s:%s", heading, list)) : "";
}

/* A program without readings or controls leaves these options' names free. */
static void choose_set(Experiment *run)
{
    static const char *const meanings[] = {"run under one of the readings listed above",
                                           "run under one of the controls listed above"};
    bool has_sets = false;
    for (SetKind kind = 0; kind < SET_KINDS; kind++) {
        run->sets[kind] = option_sets_load(run->paper, kind);
        if (!option_set_named(&run->sets[kind], run->name, NULL))
            continue;
        has_sets = true;
        const char *name = option_text(run->options, set_kind_name(kind), "NAME", NULL, meanings[kind]);
        if (!name)
            continue;
        if (run->set)
            fail_input("give either --reading or --control, not both");
        run->set = option_set_named(&run->sets[kind], run->name, name);
        run->set_kind = kind;
        if (!run->set)
            fail_input("there is no %s '%s'.%s", set_kind_name(kind), name, list_sets(run, kind));
        options_preset(run->options, run->set->options);
    }
    run->claims_only =
        has_sets &&
        option_flag(run->options, "claims-only",
                    "measure only the claims of that reading or control, and write them to its own folder");
    if (run->claims_only && !run->set)
        fail_input("--claims-only needs --reading or --control");
}

/* A program that cannot read its own file cannot tell whether it has changed, and so never resumes. */
static uint64_t digest_of_program(void)
{
    const uint64_t digest =
        strchr(program_path(), '/') ? digest_file(DIGEST_START, program_path()) : DIGEST_START;
    const double now = clock_wall();
    return digest != DIGEST_START ? digest : digest_bytes(digest, &now, sizeof now);
}

Experiment *experiment_open_as(const char *source, int argc, char *const *argv)
{
    Experiment *run = NEW(Experiment, 1);
    run->options = options_open(argc, argv);
    run->source = source;
    run->paper = basename(dirname(keep(run, string_copy(source))));
    run->inputs = run->paper;
    char *name = basename(keep(run, string_copy(source)));
    run->name = strsep(&name, ".");
    if (text_starts_with(source, "bench/")) {
        run->name = keep(run, string_format("%s_%s", run->paper, run->name));
        run->paper = "bench";
    }
    run->root =
        option_text(run->options, "out", "FOLDER", NULL, "results go to FOLDER/data/ [. or paper-scale]");
    run->paper_scale = option_choice(run->options, "scale", "quick|paper",
                                     "the default sizes: reduced for a quick run, or as published") == 1;
    run->seed = option_seed(run->options);
    if (!run->root)
        run->root = run->paper_scale ? "paper-scale" : ".";
    choose_set(run);
    options_entries(run->options, &run->frame_options);
    run->folder =
        keep(run, run->claims_only ? option_set_folder(run->root, run->paper, run->set_kind, run->set->name)
                                   : string_format("%s/data/%s", run->root, run->paper));
    run->analysis_options = "";
    run->key = digest_of_program();
    return run;
}

/* As one word of a shell command, on one line. */
static const char *shell_word(Experiment *run, const char *text)
{
    const char *plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.,:/=_@";
    if (!text[strspn(text, plain)])
        return text;
    char *word = keep(run, allocate(4 * strlen(text) + 3, 1)), *end = stpcpy(word, "'");
    for (; *text; text++)
        end = stpcpy(end, *text == '\'' ? "'\\''" : (unsigned char)*text < ' ' ? " " : (char[]){*text, '\0'});
    *end = '\'';
    return word;
}

static void remove_files(Experiment *run, const char *folder, const char *ending)
{
    const Paths old = folder_list(folder, keep(run, string_format("%s.", run->name)), ending);
    for (size_t i = 0; i < old.count; i++)
        unlink(old.paths[i]);
    paths_free(old);
}

static const char *state_folder(Experiment *run)
{
    return keep(run, string_format("%s/.state/%s", run->root, run->paper));
}

static void remove_old_results(Experiment *run)
{
    if (!ranks_is_first())
        return;
    /* The sign of completeness goes first, so that old and new tables never pass as one run. After a complete
     * run there is nothing to resume. */
    if (unlink(experiment_path(run, "values.csv")) == 0 && !run->claims_only)
        remove_files(run, state_folder(run), ".journal");
    remove_files(run, run->folder, "");
}

/* The given options make the command. Those that can change a replica also make the journals' key. */
static void note_options(Experiment *run)
{
    run->command =
        keep(run, string_format("build/%.*s --scale %s --seed %" PRIu64, (int)strlen(run->source) - 2,
                                run->source, BY_SCALE(run, "quick", "paper"), run->seed));
    run->key = digest_bytes(run->key, run->command, strlen(run->command));
    size_t count = 0;
    const OptionEntry *entries = options_entries(run->options, &count);
    for (const OptionEntry *entry = entries + run->frame_options; entry < entries + count; entry++) {
        if (!entry->value || !option_given(run->options, entry->name))
            continue;
        const bool is_input = run->input_option && strcmp(entry->name, run->input_option) == 0;
        run->other_input |= is_input;
        run->departs |= !is_input;
        const char *words = keep(run, string_format(" --%s%s%s", entry->name, *entry->form ? "=" : "",
                                                    shell_word(run, entry->value)));
        run->command = keep(run, string_format("%s%s", run->command, words));
        if (!text_has_word(run->analysis_options, entry->name)) {
            run->key = digest_bytes(run->key, words, strlen(words));
            run->changes_runs |= !is_input;
        }
    }
    run->departs |= run->set && !run->set->is_main;
}

void experiment_begin(Experiment *run)
{
    options_close(
        run->options,
        keep(run, string_format(
                      "Usage: %s [OPTION]...\nComputes the tables and claims of %s.\n"
                      "Run it from the top of the source tree, or through make with ARGS='--name value'.%s%s",
                      run->name, run->source, list_sets(run, SET_READING), list_sets(run, SET_CONTROL))),
        NULL);
    note_options(run);
    output_make_folder(run->folder);
    output_make_folder(state_folder(run));
    remove_old_results(run);
    output_guard();
    run->started = clock_wall();
}

bool experiment_draws(const Experiment *run)
{
    return !run->claims_only || option_set_lists(run->set, "tables");
}

bool experiment_wants(const Experiment *run, const char *id)
{
    return !run->claims_only || option_set_lists(run->set, id);
}

bool experiment_spares_runs(const Experiment *run)
{
    return !experiment_draws(run) && (run->changes_runs || !*run->analysis_options);
}

void experiment_analysis_option(Experiment *run, const char *option)
{
    run->analysis_options = keep(run, string_format("%s %s", run->analysis_options, option));
}

Options *experiment_options(const Experiment *run)
{
    return run->options;
}

uint64_t experiment_seed(const Experiment *run)
{
    return run->seed;
}

bool experiment_at_paper_scale(const Experiment *run)
{
    return run->paper_scale;
}

void experiment_depends(Experiment *run, const char *path)
{
    run->key = digest_file(run->key, path);
}

const char *experiment_input(Experiment *run, const char *file)
{
    const char *path = keep(run, string_format("data/inputs/%s/%s", run->inputs, file));
    experiment_depends(run, path);
    return path;
}

static const char *table_path(Experiment *run, const char *folder, const char *program, const char *part)
{
    return keep(run, string_format("%s/%s%s%s.csv", folder, program, *part ? "." : "", part));
}

const char *experiment_result_of(Experiment *run, const char *program, const char *part)
{
    const bool under_set =
        run->claims_only && option_set_named(&run->sets[run->set_kind], program, run->set->name);
    const char *folder =
        under_set ? run->folder : keep(run, string_format("%s/data/%s", run->root, run->paper));
    const char *path = table_path(run, folder, program, part);
    experiment_depends(run, path);
    return path;
}

const char *experiment_path(Experiment *run, const char *suffix)
{
    return keep(run, string_format("%s/%s.%s", run->folder, run->name, suffix));
}

Table *experiment_table(Experiment *run, const char *part, const char *header)
{
    const bool kept = experiment_draws(run) || strcmp(part, "values") == 0;
    FILE *stream = output_open(kept ? table_path(run, run->folder, run->name, part) : "/dev/null");
    fprintf(stream, "# command: %s\n# version: Throng %s\n# seed: %" PRIu64 "\n", run->command,
            THRONG_VERSION, run->seed);
    if (run->departs)
        fputs("# variant: changed parameters, so not the reproduction\n", stream);
    if (run->set)
        fprintf(stream, "# %s: %s\n", set_kind_name(run->set_kind), run->set->name);
    if (run->note)
        fprintf(stream, "# note: %s\n", run->note);
    return table_open(stream, header);
}

Sweep experiment_resumable(Experiment *run, Sweep sweep)
{
    /* The sweeps' order can differ between sets of claims, so it enters the key together with the set. */
    const char *identity = keep(run, sweep.key ? string_format("%" PRIx64, sweep.key)
                                               : string_format("%zu %s", run->journal_count,
                                                               run->claims_only ? run->set->claims : ""));
    sweep.key = digest_bytes(run->key, identity, strlen(identity));
    sweep.journal =
        keep(run, string_format("%s/%s.%016" PRIx64 ".journal", state_folder(run), run->name, sweep.key));
    for (size_t i = 0; i < run->journal_count; i++)
        if (strcmp(run->journals[i], sweep.journal) == 0)
            fail_run("two sets of runs have one name and the same points; give each a part of its own");
    sweep.account = &run->sweeps;
    sweep.label = sweep.label ? sweep.label : run->name;
    APPEND(run->journals, run->journal_count, sweep.journal);
    return sweep;
}

void *experiment_sweep(Experiment *run, Sweep sweep)
{
    sweep = experiment_resumable(run, sweep);
    return sweep_run(&sweep);
}

void(claim)(Experiment *run, const char *id, Estimate measured)
{
    APPEND(run->values, run->value_count, (Value){"claim", keep(run, string_copy(id)), measured});
}

void(experiment_value)(Experiment *run, const char *name, Estimate measured)
{
    APPEND(run->values, run->value_count, (Value){"value", keep(run, string_copy(name)), measured});
}

void experiment_note(Experiment *run, const char *note)
{
    char *line = keep(run, string_copy(note));
    run->note = strsep(&line, "\n");
}

void experiment_input_option(Experiment *run, const char *option)
{
    run->input_option = option;
}

static void write_words(Table *table, const char *kind, const char *name, const char *value,
                        const char *meaning)
{
    const char *const cells[] = {kind, name, value, "", meaning};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        table_text(table, cells[i]);
    table_end_row(table);
}

static void write_values(Experiment *run)
{
    Table *table = experiment_table(run, "values", "kind,name,value,error,meaning");
    write_words(table, "run", "command", run->command, "");
    write_words(table, "run", "variant", run->departs ? "yes" : run->other_input ? "input" : "no", "");
    write_words(table, "run", "note", run->note ? run->note : "", "");
    size_t count = 0;
    const OptionEntry *entries = options_entries(run->options, &count);
    for (size_t i = 1; i < count; i++) /* all but --out */
        if (entries[i].value)
            write_words(table, i < run->frame_options ? "run" : "parameter", entries[i].name,
                        entries[i].value, entries[i].meaning);
    for (const Value *value = run->values; value < run->values + run->value_count; value++) {
        table_text(table, value->kind);
        table_text(table, value->name);
        table_number(table, value->measured.value);
        table_number(table, value->measured.error);
        table_text(table, "");
        table_end_row(table);
    }
    table_close(table);
}

/* Kept apart from the results, whose bytes must not depend on the clock. */
static void write_cost(Experiment *run)
{
    const double peak = ranks_total(program_peak_mib());
    const char *path =
        keep(run, string_format("%s/%s%s%s.cost.csv", state_folder(run), run->name,
                                run->claims_only ? "." : "", run->claims_only ? run->set->name : ""));
    Table *table =
        table_open(output_open(path), "seconds,peak_mib,ranks,tasks,bytes,sweep_seconds,work,projected");
    const SweepAccount *sweeps = &run->sweeps;
    TABLE_ROW(table, clock_wall() - run->started, peak, ranks_count(), sweeps->tasks, sweeps->bytes,
              sweeps->seconds, sweeps->work, sweeps->projected);
    table_close(table);
}

int experiment_end(Experiment *run)
{
    if (run->claims_only ? run->set_kind == SET_READING
                         : !run->departs && !run->other_input && !run->sweeps.resumed)
        write_cost(run);
    write_values(run);
    /* Readings that differ only in their analysis find the replicas in the journals. */
    for (size_t i = 0; ranks_is_first() && !*run->analysis_options && i < run->journal_count; i++)
        unlink(run->journals[i]);
    for (size_t i = 0; i < run->owned_count; i++)
        run->owned[i].release(run->owned[i].thing);
    for (SetKind kind = 0; kind < SET_KINDS; kind++)
        option_sets_free(run->sets[kind]);
    free(run->owned);
    free(run->journals);
    free(run->values);
    options_free(run->options);
    free(run);
    return EXIT_SUCCESS;
}
