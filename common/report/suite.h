/* All that the report knows: the pages, their published claims, and what the runs at hand measured. */
#ifndef THRONG_REPORT_SUITE_H
#define THRONG_REPORT_SUITE_H

#include "common/folder.h"
#include "common/report/claim.h"

typedef struct {
    const char *paper, *root;
    char *name;  /* fig03_threshold */
    char *goal;  /* botellon/fig03, for make */
    char *code;  /* the program's source */
    char *title; /* the heading of its first comment */
    Csv *values; /* NULL until it has run */
    bool variant, other_input;

    /* Empty, or why the values do not fit the page or its tables. They may be from an earlier version of the
     * program, so that stops nothing: it is a fault of this page alone. */
    Fault misfit;
    Claim *claims;
    size_t claim_count;
} Page;

typedef struct {
    char *name, *readme, *title;
    Csv *published;
    OptionSets sets[SET_KINDS];
    Page *pages;
    size_t page_count;
} Paper;

typedef struct {
    const char *root;
    bool paper_scale;
    const char *figures; /* if not NULL, only these keep their claims: "PAPER/NAME", with spaces between */
    Paper *papers;
    size_t paper_count;
} Suite;

typedef struct {
    int of[KIND_COUNT][VERDICT_COUNT];
} Tally;

/* Ends the program if one of the paper's tables is malformed. */
void suite_add_paper(Suite *suite, const char *name);

/* A text file of the source tree, to be freed. */
char *suite_read_source(const char *path);

/* The table at a path, or NULL if there is no such file. */
Csv *suite_table_if_any(const char *pattern, ...) PRINTF_LIKE(1);

/* The row of the page's values with this kind (any, for NULL) and name; 0 if there is none. */
size_t page_row(const Page *page, const char *kind, const char *name);

/* A claim or value under a reading or control. NaN if that has not run with the page's seed and scale. */
Estimate page_value_under(const Page *page, SetKind kind, const OptionSet *set, const char *name);

/* {{name}} or {{name@reading}} in a page's prose. Before the braces close, '%' asks for a percentage, and '~'
 * for a round number without its error. */
typedef struct {
    char name[128], reading[128];
    bool percent, round;
    size_t length; /* with the braces; 0 if the text does not start with a quote */
} Quote;

Quote quote_at(const char *text);

/* A fact about the run (command, seed, scale, note), or "". */
const char *page_fact(const Page *page, const char *name);

/* The page's pictures in ROOT/figures, or its tables in ROOT/data; the one without a part comes first. */
Paths page_files(const Page *page, const char *folder);

void tally_page(Tally *tally, const Page *page);
Tally tally_paper(const Paper *paper);

#endif
