#include "common/report/site/source.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/band.h"
#include "common/report/site/links.h"
#include "common/report/site/live.h"
#include "common/report/site/pictures.h"
#include "common/report/site/prose.h"
#include "common/report/site/verdicts.h"
#include "common/report/wording.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

typedef enum { PART_MODEL, PART_OPEN, PART_ERRATA, PART_MANUAL } Part;

static Part part_of(const char *section)
{
    const char *open = strstr(section, " open");
    return text_starts_with(section, "## The model")         ? PART_MODEL
           : open && open < section + strcspn(section, "\n") ? PART_OPEN
           : text_starts_with(section, "## Errata")          ? PART_ERRATA
                                                             : PART_MANUAL;
}

static const char *const PART_IDS[] = {"model", "open", "errata-list"};

/* The first section of that part at or after `section`, or else the end of the README. */
static const char *find_part(const char *section, Part part)
{
    while (*section && part_of(section) != part)
        section += prose_section_length(section);
    return section;
}

static const char *first_section(const Paper *paper)
{
    return paper->readme + prose_section_length(paper->readme);
}

static void write_part(const Sheet *sheet, const char *path, Part part)
{
    html(sheet->out, "<div id=\"%s\"></div>\n", PART_IDS[part]);
    for (const char *section = first_section(sheet->paper); *(section = find_part(section, part));
         section += prose_section_length(section))
        prose_write(sheet, path, section, prose_section_length(section));
}

static void write_header(const Sheet *sheet, const char *path)
{
    static const char *const names[] = {"The model", "Open choices", "Errata"};
    const Paper *paper = sheet->paper;
    FILE *out = sheet->out;
    html(out, "<header><h1>%s</h1>\n", paper->title);
    verdicts_write_tally(out, tally_paper(paper), KIND_PAPER);
    const Phrase ours = phrase_kinds(tally_paper(paper), KIND_CHECK);
    if (*ours.text)
        html(out, "<small>Our own claims are counted separately (%s).</small>\n", ours.text);
    html(out, "<p class=\"links\"><a href=\"#figures\">Figures</a>\n");
    for (Part part = 0; part < PART_MANUAL; part++)
        if (*find_part(first_section(paper), part))
            html(out, "<a href=\"#%s\">%s</a>\n", PART_IDS[part], names[part]);
    html(out, "<a href=\"../claims.html?source=%s\">Claims</a> <a href=\"about.html\">Manual</a>\n",
         paper->name);
    char *editor = link_resolve(sheet, path, "editor/index.html");
    if (editor)
        html(out, "<a class=\"play\" href=\"%s\">The editor</a>\n", editor);
    free(editor);
    html(out, "</p></header>\n");
    verdicts_write_caveats(out, paper, 1);
}

/* A page without a picture is shown by its first claims. */
static void write_thumbnail(const Sheet *sheet, const Page *page)
{
    FILE *out = sheet->out;
    const Pictures pictures = pictures_of(page);
    html(out, "<a href=\"%s.html\"><span class=\"thumbnail\">", page->name);
    if (page->values && pictures.count)
        picture_write_thumbnail(sheet, &pictures.items[0]);
    for (size_t i = 0; page->values && !pictures.count && i < page->claim_count && i < 5; i++)
        band_draw(out, &page->claims[i], page->claims[i].measured, page->claims[i].found, false);
    html(out, live_exists(page) ? "<span class=\"play\">live</span></span>" : "</span>");
    Tally tally = {0};
    tally_page(&tally, page);
    const Phrase source = phrase_counts(tally, KIND_PAPER);
    if (page->values)
        verdicts_write_bar(out, tally, KIND_PAPER);
    html(out, "<strong>%s</strong> <small>%s</small></a>\n", page->title,
         !page->values  ? "not run"
         : *source.text ? source.text
                        : phrase_tally(tally).text);
    pictures_free(pictures);
}

static void write_thumbnails(const Sheet *sheet, const char *heading, bool beyond)
{
    const Paper *paper = sheet->paper;
    bool headed = false;
    for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++) {
        if (text_starts_with(page->name, "extra") != beyond)
            continue;
        if (!headed)
            html(sheet->out, "<section class=\"gallery\"><h2>%s</h2><div>\n", heading);
        headed = true;
        write_thumbnail(sheet, page);
    }
    if (headed)
        html(sheet->out, "</div></section>\n");
}

static void write_disagreements(FILE *out, const Paper *paper)
{
    const Tally tally = tally_paper(paper);
    const int count = tally.of[KIND_PAPER][VERDICT_DEPENDS] + tally.of[KIND_PAPER][VERDICT_DIFFERS];
    if (!count)
        return;
    html(out,
         "<details><summary>Statements that depend on an open choice, or differ from our result "
         "(%d)</summary><ul class=\"plain\">\n",
         count);
    for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
        for (const Claim *claim = page->claims; claim < page->claims + page->claim_count; claim++) {
            if (claim->kind != KIND_PAPER ||
                (claim->found != VERDICT_DEPENDS && claim->found != VERDICT_DIFFERS))
                continue;
            html(out, "<li>");
            verdicts_write_word(out, claim->kind, claim->found);
            html(out, " %s <small><a href=\"%s.html#claim-%s\">%s</a>%s</small>\n", claim->statement,
                 page->name, claim->id, page->title, claim->second_hand ? "; known at second hand" : "");
        }
    html(out, "</ul></details>\n");
}

static bool is_same_reading(const OptionSet *a, const OptionSet *b)
{
    return strcmp(a->name, b->name) == 0 && strcmp(a->origin, b->origin) == 0 &&
           strcmp(a->meaning, b->meaning) == 0;
}

static void write_readings(FILE *out, const OptionSets *sets)
{
    const OptionSet *end = sets->items + sets->count;
    html(out,
         "<details><summary>The readings that we ran</summary>\n<p>A <i>reading</i> is one way to fill in a "
         "detail that the source leaves open. Its origin is <i>stated</i> in the source, <i>cited</i> from "
         "another work, <i>open</i> where the source is silent, or <i>fitted</i> to get the result. A figure "
         "runs the default reading, and its page shows the claims under each.</p>\n<ul "
         "class=\"plain\">\n");
    for (const OptionSet *set = sets->items; set < end; set++) {
        const OptionSet *first = sets->items;
        while (!is_same_reading(first, set))
            first++;
        if (first < set)
            continue;
        html(out, "<li><code>%s</code> <i>%s%s.</i> %s <small>", set->name, set->origin,
             set->is_main ? ", the default" : "", set->meaning);
        for (const OptionSet *use = set; use < end; use++)
            if (is_same_reading(use, set))
                html(out, "<a href=\"%s.html\">%s</a> ", use->experiment, use->experiment);
        html(out, "</small>\n");
    }
    html(out, "</ul></details>\n");
}

void source_write(const Site *site, const Paper *paper)
{
    Sheet *sheet = sheet_open(site, paper, string_format("%s/index.html", paper->name));
    FILE *out = sheet->out;
    char *path = string_format("papers/%s/README.md", paper->name);
    const char *opening = paper->readme + strcspn(paper->readme, "\n");
    write_header(sheet, path);
    prose_write(sheet, path, opening, prose_section_length(opening));
    write_disagreements(out, paper);
    html(out, "<div id=\"figures\"></div>\n");
    write_thumbnails(sheet, "Its figures and tables", false);
    write_thumbnails(sheet, "Beyond the source", true);
    write_part(sheet, path, PART_MODEL);
    write_part(sheet, path, PART_OPEN);
    const bool has_open = *find_part(first_section(paper), PART_OPEN);
    if (paper->sets[SET_READING].count) {
        html(out, has_open ? "\n" : "<h2>What the source leaves open</h2>\n");
        write_readings(out, &paper->sets[SET_READING]);
    }
    write_part(sheet, path, PART_ERRATA);
    sheet_close(sheet, paper->title);
    free(path);
}
