/* Text, Markdown and C source as HTML. */
#ifndef THRONG_REPORT_HTML_H
#define THRONG_REPORT_HTML_H

#include <stdbool.h>
#include <stdio.h>

/* printf in which every %s is escaped. The only other conversion is %d. */
void html(FILE *out, const char *pattern, ...) __attribute__((format(printf, 2, 3)));

/* Where a relative link leads, and where a word in backquotes does. Both give a string to be freed, or NULL.
 */
typedef struct {
    char *(*link)(const void *context, const char *url);
    char *(*name)(const void *context, const char *word);
    const void *context;
} Linker;

/* Markdown with tables, and TeX between $ or $$. A relative link that leads nowhere keeps only its words.
 * Headings sink by `demote` levels, and get the ids that GitHub gives them. */
void html_linked_markdown(FILE *out, const char *markdown, int demote, const Linker *linker);

/* C, or else a script, with its comments marked. */
void html_source(FILE *out, const char *code, bool is_c);

#endif
