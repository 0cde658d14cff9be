#include "common/report/site/claims.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/band.h"
#include "common/report/site/verdicts.h"
#include "common/report/wording.h"

static void write_opening(const Sheet *sheet)
{
    FILE *out = sheet->out;
    html(out,
         "<header><h1>All claims</h1>\n<p>A <i>claim</i> is one statement that a run can test. Its "
         "<i>accepted band</i> is the range of values that counts as agreement, and is set before the run. "
         "In each drawing the band is shaded, and the dot is our measurement, with bars of one and three "
         "standard errors.</p></header>\n"
         "<p>Download as CSV: <a href=\"%sclaims.csv\">all claims</a>, and <a href=\"%sreadings.csv\">the "
         "claims under "
         "each reading</a>. ",
         sheet->data, sheet->data);
    if (sheet->site->published)
        html(out, "<a href=\"datapackage.json\">datapackage.json</a> describes every table and column. ");
    html(out, "<a href=\"#verdicts\">The verdicts are explained</a> below the table.</p>\n");
}

/* Hidden until the script makes them work. */
static void write_filters(FILE *out, const Suite *suite)
{
    html(out,
         "<form class=\"filters\" hidden>\n<label>Source <select name=\"source\"><option value=\"\">All");
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        html(out, "<option value=\"%s\">%s", paper->name, paper->title);
    html(out, "</select></label>\n<label>Kind <select name=\"kind\"><option value=\"\">All");
    for (ClaimKind kind = 0; kind < KIND_COUNT; kind++)
        html(out, "<option value=\"%s\">%s", kind_name(kind), kind_heading(kind));
    html(out, "</select></label>\n<label>Verdict <select name=\"verdict\"><option value=\"\">All");
    for (size_t i = 0; i < VERDICT_COUNT; i++) {
        const Verdict verdict = VERDICTS_IN_ORDER[i];
        html(out, "<option value=\"%s\">%s%s", verdict_name(verdict), verdict_name(verdict),
             verdict == VERDICT_REPRODUCED ? " (or holds, passes, agrees)"
             : verdict == VERDICT_DIFFERS  ? " (or fails, misses)"
                                           : "");
    }
    html(out, "</select></label>\n<label>Search <input name=\"words\" type=\"search\"></label>\n"
              "<output></output></form>\n");
}

static void write_row(FILE *out, const Paper *paper, const Page *page, const Claim *claim)
{
    html(out,
         "<tr data-source=\"%s\" data-kind=\"%s\" data-verdict=\"%s\"><td>%s <small><a "
         "href=\"%s/%s.html%s%s\">"
         "%s, %s</a>%s%s%s%s</small><td class=\"kind\">%s<td>",
         paper->name, kind_name(claim->kind), verdict_name(claim->found), claim->statement, page->paper,
         page->name, page->values ? "#claim-" : "", page->values ? claim->id : "", paper->title, page->title,
         claim->second_hand ? "; known at second hand" : "", page->variant ? "; a variant" : "",
         *page_fact(page, "note") ? "; " : "", page_fact(page, "note"), kind_name(claim->kind));
    band_draw(out, claim, claim->measured, claim->found, claim->found == VERDICT_UNTESTABLE);
    html(out, "%s <small>accepted: %s</small><td>", phrase_against(claim->measured, claim->accepted).text,
         phrase_band(claim->accepted).text);
    verdicts_write_word(out, claim->kind, claim->found);
    if (claim->under_count[SET_READING])
        html(out, " <small>%d readings</small>", (int)claim->under_count[SET_READING]);
    html(out, "\n");
}

void claims_write(const Site *site)
{
    const Suite *suite = site->suite;
    Sheet *sheet = sheet_open(site, NULL, string_copy("claims.html"));
    FILE *out = sheet->out;
    write_opening(sheet);
    write_filters(out, suite);
    html(out, "<table class=\"all-claims\">\n<thead><tr><th>Claim<th>Kind<th>Measured<th>Verdict\n<tbody>\n");
    for (const Paper *paper = suite->papers; paper < suite->papers + suite->paper_count; paper++)
        for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++)
            for (size_t i = 0; i < page->claim_count; i++)
                write_row(out, paper, page, &page->claims[i]);
    html(
        out,
        "</table>\n<h2 id=\"verdicts\">What the verdicts mean</h2>\n"
        "<p>A claim of the kind <i>paper</i> is a statement of the source, and only its verdict says "
        "something about that source. The other kinds are our own, and are counted separately: a "
        "<i>check</i> compares our code with an exact or independent answer, a <i>validation</i> compares a "
        "model with measurements on people or with a guideline, a <i>finding</i> goes beyond the source, and "
        "an <i>illustration</i> shows in a scenario of ours a behaviour that the source only describes.</p>\n"
        "<p>A <i>reading</i> is one way to fill in a detail that a source leaves open. Each is marked with "
        "its origin: <i>stated</i> if the source says so somewhere, <i>cited</i> if it comes from another "
        "work, <i>open</i> if the source is silent, or <i>fitted</i> if we tuned it to get the published "
        "result. The table above shows the default reading; a claim's page shows them "
        "all.</p>\n<p>A <i>control</i> is a run in which the mechanism behind a claim is removed or the "
        "model is broken. The claim must then fail, which shows that it is a real test.</p>\n");
    verdicts_write_legend(out);
    sheet_close(sheet, "All claims");
}
