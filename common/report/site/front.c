#include "common/report/site/front.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/links.h"
#include "common/report/site/live.h"
#include "common/report/site/prose.h"
#include "common/report/site/verdicts.h"
#include "common/report/wording.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

static const char README[] = "README.md";

static void write_opening(const Sheet *sheet, const char *readme)
{
    const char *start = readme + strcspn(readme, "\n");
    start += strspn(start, "\n");
    const char *gap = strstr(start, "\n\n");
    html(sheet->out,
         "<header class=\"opening\"><h1 id=\"overview\">Do published crowd models reproduce?</h1>\n");
    prose_write(sheet, README, start, gap ? (size_t)(gap - start) : strlen(start));
    verdicts_write_caveats(sheet->out, sheet->site->suite->papers, sheet->site->suite->paper_count);
    html(sheet->out, "</header>\n");
}

/* The gallery's picture that links to the paper: [![ALT](FILE)](papers/PAPER/README.md). */
static void write_picture(const Sheet *sheet, const Paper *paper, const char *readme)
{
    char *ending = string_format(")](papers/%s/README.md)", paper->name);
    const char *end = strstr(readme, ending), *start = end;
    free(ending);
    while (start && start > readme && !text_starts_with(start, "[!["))
        start--;
    const char *middle = start ? strstr(start, "](") : NULL;
    if (!middle || middle > end || !text_starts_with(start, "[!["))
        return;
    char *alt = string_format("%.*s", (int)(middle - start - 3), start + 3),
         *file = string_format("%.*s", (int)(end - middle - 2), middle + 2),
         *link = link_resolve(sheet, README, file);
    if (link)
        html(sheet->out, "<a class=\"cover\" href=\"%s/index.html\"><img src=\"%s\" alt=\"%s\"></a>\n",
             paper->name, link, alt);
    free(link);
    free(file);
    free(alt);
}

/* The row of the README's table: | [NAME](papers/PAPER/README.md) | holds | depends or differs | */
static void write_findings(const Sheet *sheet, const Paper *paper, const char *readme)
{
    static const char *const headings[] = {"Holds", "Depends or differs"};
    char *link = string_format("](papers/%s/README.md) |", paper->name);
    const char *cell = strstr(readme, link);
    while (cell && cell > readme && cell[-1] == ')')
        cell = strstr(cell + 1, link);
    cell = cell ? cell + strlen(link) : "";
    const bool judged = *phrase_counts(tally_paper(paper), KIND_PAPER).text;
    for (size_t i = 0; i < COUNT_OF(headings) && *cell == ' '; i++) {
        const int length = (int)strcspn(cell, "|\n");
        char *finding = judged ? string_format("**%s.**%.*s", headings[i], length, cell)
                               : string_format("%.*s", length, cell);
        prose_write(sheet, README, finding, strlen(finding));
        free(finding);
        cell += length + (cell[length] == '|');
    }
    free(link);
}

static void write_source(const Sheet *sheet, const Paper *paper, const char *readme)
{
    html(sheet->out, "<article id=\"%s\">", paper->name);
    write_picture(sheet, paper, readme);
    html(sheet->out, "<h2><a href=\"%s/index.html\">%s</a></h2>\n", paper->name, paper->title);
    verdicts_write_tally(sheet->out, tally_paper(paper), KIND_PAPER);
    write_findings(sheet, paper, readme);
    const Page *live = paper->pages;
    while (live < paper->pages + paper->page_count && !live_exists(live))
        live++;
    if (live < paper->pages + paper->page_count)
        html(sheet->out, "<p><a class=\"play\" href=\"%s/%s.html#live\">Live model</a></p>", paper->name,
             live->name);
    html(sheet->out, "</article>\n");
}

static void write_main_findings(const Sheet *sheet, const char *readme)
{
    for (const char *line = readme; (line = strstr(line + 1, "\n##"));) {
        const char *heading = line + strspn(line, "\n# "), *body = heading + strcspn(heading, "\n"),
                   *mark = strstr(heading, "matter most"), *next = strstr(body, "\n#");
        if (!mark || mark > body)
            continue;
        html(sheet->out, "<section class=\"findings\">");
        char *section =
            string_format("## %.*s", (int)(next ? (size_t)(next - heading) : strlen(heading)), heading);
        prose_write(sheet, README, section, strlen(section));
        free(section);
        html(sheet->out, "</section>\n");
    }
}

static void write_counts(const Sheet *sheet)
{
    const Suite *suite = sheet->site->suite;
    FILE *out = sheet->out;
    Tally tally = {0};
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (size_t i = 0; i < paper->page_count; i++)
            tally_page(&tally, &paper->pages[i]);
    html(out, "<section class=\"counted\"><h2>The claims, counted</h2>\n<p>Only the first row judges the "
              "sources. A claim <i>depends</i> if its verdict changes with a choice that the source leaves "
              "open. Read a claim's page before citing its "
              "<a href=\"claims.html#verdicts\">verdict</a>.</p>\n<div class=\"counts\">\n");
    for (ClaimKind kind = 0; kind < KIND_COUNT; kind++) {
        if (!*phrase_counts(tally, kind).text)
            continue;
        html(out, "<div><a href=\"claims.html?kind=%s\">%s</a> ", kind_name(kind), kind_heading(kind));
        verdicts_write_tally(out, tally, kind);
        html(out, "</div>\n");
    }
    html(out, "</div></section>\n");
}

void front_write(const Site *site)
{
    char *readme = suite_read_source(README);
    Sheet *sheet = sheet_open(site, NULL, string_copy("index.html"));
    write_opening(sheet, readme);
    html(sheet->out, "<div class=\"sources\">\n");
    for (size_t i = 0; i < site->suite->paper_count; i++)
        write_source(sheet, &site->suite->papers[i], readme);
    html(sheet->out, "</div>\n");
    write_main_findings(sheet, readme);
    write_counts(sheet);
    sheet_close(sheet, "What reproduces");
    free(readme);
}
