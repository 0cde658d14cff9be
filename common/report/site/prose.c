#include "common/report/site/prose.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/links.h"
#include "common/report/wording.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Sheet *sheet;
    const char *from;
} Origin;

static char *lead_link(const void *context, const char *url)
{
    const Origin *origin = context;
    return link_resolve(origin->sheet, origin->from, url);
}

static char *lead_name(const void *context, const char *name)
{
    return link_of_figure(((const Origin *)context)->sheet, name);
}

void prose_write(const Sheet *sheet, const char *from, const char *markdown, size_t length)
{
    char *part = string_format("%.*s", (int)length, markdown);
    html_linked_markdown(sheet->out, part, 0, &(Linker){lead_link, lead_name, &(Origin){sheet, from}});
    free(part);
}

size_t prose_section_length(const char *markdown)
{
    bool in_code = false;
    for (const char *end = markdown; (end = strchr(end, '\n')); end++) {
        in_code ^= text_starts_with(end + 1, "```");
        if (!in_code && text_starts_with(end + 1, "## "))
            return (size_t)(end + 1 - markdown);
    }
    return strlen(markdown);
}

/* A variant has not run the readings. */
static void write_value_under(FILE *out, const Page *page, const Quote *quote)
{
    const OptionSets sets = option_sets_load(page->paper, SET_READING);
    const OptionSet *set = option_set_named(&sets, page->name, quote->reading);
    const Estimate value = set ? page_value_under(page, SET_READING, set, quote->name) : estimate_none();
    fputs(page->variant ? "[not measured in this variant]"
                        : phrase_in_prose(value, quote->percent, quote->round).text,
          out);
    option_sets_free(sets);
}

/* A quote stands for a parameter or a measurement, so that no number in the prose is typed by hand. */
static void write_value(FILE *out, const Page *page, const Quote *quote, bool as_markdown)
{
    const size_t row = page_row(page, NULL, quote->name);
    double number = 0;
    if (!row) {
        fputs("(not measured)", out);
    } else if (*csv_text(page->values, row, "error")) {
        const Estimate value = {csv_number(page->values, row, "value"),
                                csv_number(page->values, row, "error")};
        fputs(phrase_in_prose(value, quote->percent, quote->round).text, out);
    } else if ((quote->percent || quote->round) &&
               text_to_number(csv_text(page->values, row, "value"), false, &number)) {
        fputs(phrase_in_prose(estimate_exact(number), quote->percent, quote->round).text, out);
    } else {
        /* A parameter may be a user's text, which must not act as Markdown or HTML. */
        for (const char *c = csv_text(page->values, row, "value"); *c; c++)
            fprintf(out, as_markdown && strchr("<>&\"'`$*_[]\\!|", *c) ? "&#%d;" : "%c", *c);
    }
}

char *prose_fill(const Page *page, const char *text, bool as_markdown)
{
    char *filled = NULL;
    size_t size = 0;
    FILE *out = text_stream(&filled, &size);
    for (const char *c = text; *c;) {
        const Quote quote = quote_at(c);
        if (!quote.length)
            fputc(*c, out);
        else if (*quote.reading)
            write_value_under(out, page, &quote);
        else
            write_value(out, page, &quote, as_markdown);
        c += quote.length ? quote.length : 1;
    }
    fclose(out);
    return filled;
}

void prose_write_comment(const Sheet *sheet, const Page *page, const char *start)
{
    char *bare = NEW(char, strlen(start) + 1), *end = bare;
    for (const char *c = start; *c && !text_starts_with(c, "*/"); c++) {
        *end++ = *c;
        const char *margin = c + 1 + strspn(c + 1, " ");
        if (*c == '\n' && margin[0] == '*' && margin[1] != '/')
            c = margin + (margin[1] == ' ');
    }
    char *markdown = prose_fill(page, bare, true),
         *from = string_format("papers/%s/%s.c", page->paper, page->name);
    prose_write(sheet, from, markdown, strlen(markdown));
    free(from);
    free(markdown);
    free(bare);
}
