#include "common/report/summary.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/report/wording.h"
#include "common/table.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void write_claim(Table *table, const Page *page, const Claim *claim)
{
    const char *const before[] = {page->paper, page->name, claim->id, claim->basis, claim->expected};
    for (size_t i = 0; i < COUNT_OF(before); i++)
        table_text(table, before[i]);
    table_number(table, claim->measured.value);
    table_number(table, claim->measured.error);
    table_text(table, verdict_name(claim->found));
    table_number(table, claim->accepted.low);
    table_number(table, claim->accepted.high);
    const char *const after[] = {verdict_name(claim->recorded),
                                 page_fact(page, "scale"),
                                 page_fact(page, "seed"),
                                 page_fact(page, "variant"),
                                 page_fact(page, "note"),
                                 claim->source,
                                 claim->statement,
                                 kind_name(claim->kind),
                                 claim->second_hand ? "yes" : ""};
    for (size_t i = 0; i < COUNT_OF(after); i++)
        table_text(table, after[i]);
    table_end_row(table);
}

void summary_write_claims(const Suite *suite)
{
    char *path = string_format("%s/data/claims.csv", suite->root);
    Table *table = table_open(output_open(path),
                              "paper,experiment,claim,basis,expected,measured,error,verdict,low,"
                              "high,recorded,scale,seed,variant,note,source,statement,kind,second_hand");
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
            for (size_t i = 0; page->values && i < page->claim_count; i++)
                write_claim(table, page, &page->claims[i]);
    table_close(table);
    free(path);
}

static void write_outcomes(Table *table, const Page *page, const Claim *claim, SetKind kind)
{
    for (size_t i = 0; i < claim->under_count[kind]; i++) {
        const Outcome *outcome = &claim->under[kind][i];
        const char *const before[] = {page->paper, page->name, claim->id, outcome->set->name,
                                      outcome->set->origin};
        for (size_t k = 0; k < COUNT_OF(before) - (kind == SET_CONTROL); k++)
            table_text(table, before[k]);
        table_number(table, outcome->measured.value);
        table_number(table, outcome->measured.error);
        table_text(table, verdict_name(outcome->verdict));
        table_text(table, outcome->set->options);
        table_text(table, outcome->set->meaning);
        table_end_row(table);
    }
}

void summary_write_sets(const Suite *suite, SetKind kind)
{
    char *path = string_format("%s/data/%ss.csv", suite->root, set_kind_name(kind)),
         *header = string_format("paper,experiment,claim,%s,measured,error,verdict,options,meaning",
                                 kind == SET_READING ? "reading,origin" : "control");
    Table *table = table_open(output_open(path), header);
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
            for (size_t i = 0; i < page->claim_count; i++)
                write_outcomes(table, page, &page->claims[i], kind);
    table_close(table);
    free(header);
    free(path);
}

static bool lacks_control(const Claim *claim)
{
    return claim->kind == KIND_PAPER && claim->recorded == VERDICT_REPRODUCED &&
           !claim->under_count[SET_CONTROL];
}

static int print_control_faults(const Page *page, const Claim *claim)
{
    int faults = lacks_control(claim);
    if (faults)
        printf("FAULT %s %s: it is reproduced, but has no control\n", page->goal, claim->id);
    for (size_t i = 0; i < claim->under_count[SET_CONTROL]; i++) {
        const Outcome *control = &claim->under[SET_CONTROL][i];
        if (control->verdict == VERDICT_DIFFERS)
            continue;
        printf("FAULT %s %s: %s under the control %s (measured %s, accepted %s)\n", page->goal, claim->id,
               verdict_name(control->verdict), control->set->name,
               phrase_against(control->measured, claim->accepted).text, phrase_band(claim->accepted).text);
        faults++;
    }
    return faults;
}

bool summary_check_controls(const Suite *suite)
{
    int faults = 0;
    size_t tried = 0;
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
            for (const Claim *claim = page->claims; claim < page->claims + page->claim_count; claim++) {
                faults += print_control_faults(page, claim);
                tried += claim->under_count[SET_CONTROL] > 0;
            }
    if (faults)
        printf("The controls failed: see the %d lines marked FAULT.\n", faults);
    else
        printf("Every claim that has a control fails under it, as it must (%zu tried).\n", tried);
    return faults == 0;
}

/* A variant answers another question, so its verdicts are shown but not held to the record. */
static int print_faults(const Suite *suite, const Page *page)
{
    if (!page->values) {
        printf("FAULT %s has not been run: make %s\n", page->goal, page->goal);
        return 1;
    }
    if (*page->misfit.text) {
        printf("FAULT %s: %s\n", page->goal, page->misfit.text);
        return 1;
    }
    if (page->variant || page->other_input) {
        printf("%s %s; its verdicts are not checked\n", page->goal,
               page->variant ? "is a variant: its parameters were changed, so it is not the reproduction"
                             : "ran on another input");
        return 0;
    }
    int faults = 0;
    for (const Claim *claim = page->claims; claim < page->claims + page->claim_count; claim++)
        if (verdict_is_fault(claim->found, claim->recorded, suite->paper_scale)) {
            printf("FAULT %s %s: %s, but recorded as %s (measured %s, accepted band %s)\n", page->goal,
                   claim->id, verdict_name(claim->found), verdict_name(claim->recorded),
                   phrase_against(claim->measured, claim->accepted).text, phrase_band(claim->accepted).text);
            faults++;
        }
    return faults;
}

static const char *tidy(const char *path)
{
    return path + (text_starts_with(path, "./") ? 2 : 0);
}

static void print_report_path(const Suite *suite)
{
    char *path = string_format("%s/figures/index.html", suite->root);
    printf("Report: %s\n", tidy(path));
    free(path);
}

static void print_page(const Suite *suite, const Page *page, bool with_statements)
{
    const char *note = page_fact(page, "note");
    printf("\n%s%s%s%s\n", page->title, *note ? " (" : "", note, *note ? ")" : "");
    for (const Claim *claim = page->claims; page->values && claim < page->claims + page->claim_count;
         claim++) {
        printf("  %-13s%-29s %s (accepted: %s) [%s]\n", verdict_name(claim->found), claim->id,
               phrase_against(claim->measured, claim->accepted).text, phrase_band(claim->accepted).text,
               kind_name(claim->kind));
        if (with_statements)
            printf("  %-13s  %s\n", "", claim->statement);
        for (size_t i = 0; i < claim->under_count[SET_READING]; i++) {
            const Outcome *reading = &claim->under[SET_READING][i];
            printf("  %-13s  under %-21s %s: %s [%s]\n", "", reading->set->name,
                   phrase_against(reading->measured, claim->accepted).text,
                   verdict_word_under_reading(claim->kind, reading->verdict), reading->set->origin);
        }
    }
    Paths pictures = page_files(page, "figures");
    for (size_t i = 0; i < pictures.count; i++)
        printf("  picture      %s\n", tidy(pictures.paths[i]));
    paths_free(pictures);
    char *path = string_format("%s/figures/%s/%s.html", suite->root, page->paper, page->name);
    if (access(path, F_OK) == 0)
        printf("  page         %s\n", tidy(path));
    free(path);
}

static bool is_named(const Page *page, const char *name)
{
    return text_starts_with(page->name, name) && strchr("_", page->name[strlen(name)]);
}

bool summary_list(const Suite *suite, const char *goal)
{
    const char *figure = strchr(goal, '/');
    const Paper *paper = &suite->papers[0];
    int faults = 0;
    Tally tally = {0};
    for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
        if (!figure || is_named(page, figure + 1)) {
            print_page(suite, page, figure != NULL);
            faults += print_faults(suite, page);
            tally_page(&tally, page);
        }
    printf("\n%s: %s\n", goal, phrase_tally(tally).text);
    print_report_path(suite);
    return faults == 0;
}

bool summary_check(const Suite *suite)
{
    int faults = 0;
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (size_t i = 0; i < paper->page_count; i++)
            faults += print_faults(suite, &paper->pages[i]);
    printf(
        "\nVerdicts at the %s scale (\"source\" counts what the source says; the other claims are ours):\n",
        suite->paper_scale ? "paper's" : "quick");
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        printf("  %-13s%s\n", paper->name, phrase_tally(tally_paper(paper)).text);
    if (faults)
        printf("The check failed: see the %d lines marked FAULT.\n", faults);
    print_report_path(suite);
    return faults == 0;
}
