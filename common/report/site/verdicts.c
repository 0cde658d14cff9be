#include "common/report/site/verdicts.h"

#include "common/memory.h"
#include "common/report/html.h"
#include "common/report/site/band.h"
#include "common/report/wording.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void verdicts_write_word(FILE *out, ClaimKind kind, Verdict verdict)
{
    html(out, "<b class=\"verdict %s\">%s</b>", verdict_name(verdict), verdict_word(kind, verdict));
}

void verdicts_write_bar(FILE *out, Tally tally, ClaimKind kind)
{
    if (!*phrase_counts(tally, kind).text)
        return;
    html(out, "<span class=\"bar\">");
    for (size_t i = 0; i < VERDICT_COUNT; i++)
        if (tally.of[kind][VERDICTS_IN_ORDER[i]])
            html(out, "<span class=\"%s\" style=\"flex:%d\"></span>", verdict_name(VERDICTS_IN_ORDER[i]),
                 tally.of[kind][VERDICTS_IN_ORDER[i]]);
    html(out, "</span>");
}

void verdicts_write_tally(FILE *out, Tally tally, ClaimKind kind)
{
    html(out, "<span class=\"tally\">");
    verdicts_write_bar(out, tally, kind);
    for (size_t i = 0; i < VERDICT_COUNT; i++) {
        const Verdict verdict = VERDICTS_IN_ORDER[i];
        Tally alone = {0};
        alone.of[kind][verdict] = tally.of[kind][verdict];
        if (alone.of[kind][verdict])
            html(out, "<span class=\"count\"><i class=\"%s\"></i>%s</span> ", verdict_name(verdict),
                 phrase_counts(alone, kind).text);
    }
    html(out, *phrase_counts(tally, kind).text ? "</span>\n" : "No verdict on the source</span>\n");
}

void verdicts_write_caveats(FILE *out, const Paper *papers, size_t count)
{
    int unrun = 0, varied = 0;
    for (const Paper *paper = papers; paper < papers + count; paper++)
        for (const Page *page = paper->pages; page < paper->pages + paper->page_count; page++) {
            unrun += !page->values;
            varied += page->variant || page->other_input;
        }
    if (unrun)
        html(out,
             "<p class=\"notice\">Some figures have not been run yet (%d of them), so their claims count as "
             "missing.</p>\n",
             unrun);
    if (varied)
        html(out,
             "<p class=\"notice\">Some figures ran with changed parameters or inputs (%d of them). The "
             "counts include their verdicts, and so may differ from those of the reproduction.</p>\n",
             varied);
}

void verdicts_write_legend(FILE *out)
{
    static const char *const meanings[VERDICT_COUNT] = {
        [VERDICT_REPRODUCED] = "The measurement lies in the accepted band under every reading that is not "
                               "fitted, and the claim fails under a control.",
        [VERDICT_DEPENDS] =
            "The claim holds under some readings that are not fitted, and fails under others.",
        [VERDICT_DIFFERS] = "Under every reading that is not fitted, the measurement lies more than three "
                            "standard errors outside the accepted band.",
        [VERDICT_CALIBRATED] = "We fitted a parameter to this very result, so the agreement is not evidence.",
        [VERDICT_UNTESTABLE] = "The claim needs an input that was not published. We show the value for our "
                               "substitute input, but do not judge it.",
        [VERDICT_INCONCLUSIVE] = "The standard error is too large to decide the claim at this scale.",
        [VERDICT_MISSING] = "The figure has not been run, or its measurement is not a number."};
    html(out, "<dl class=\"legend\">\n");
    for (size_t i = 0; i < VERDICT_COUNT; i++) {
        if (!meanings[VERDICTS_IN_ORDER[i]])
            continue;
        html(out, "<dt>");
        verdicts_write_word(out, KIND_PAPER, VERDICTS_IN_ORDER[i]);
        html(out, "<dd>%s\n", meanings[VERDICTS_IN_ORDER[i]]);
    }
    html(out, "</dl>\n");
}

static int by_measurement(const void *left, const void *right)
{
    const Outcome *a = left, *b = right;
    const double x = isnan(a->measured.value) ? INFINITY : a->measured.value,
                 y = isnan(b->measured.value) ? INFINITY : b->measured.value;
    return x < y ? -1 : x > y ? 1 : a->set->line - b->set->line;
}

static void write_readings(FILE *out, const Claim *claim)
{
    const size_t count = claim->under_count[SET_READING];
    Outcome *readings = duplicate(claim->under[SET_READING], count, sizeof *readings);
    qsort(readings, count, sizeof *readings, by_measurement);
    for (const Outcome *reading = readings; reading < readings + count; reading++) {
        const OptionSet *set = reading->set;
        html(out, "<div class=\"row reading\"><p><code>%s</code> <i>%s%s.</i> %s</p>", set->name, set->origin,
             set->is_main ? ", the default" : "", set->meaning);
        band_draw(out, claim, reading->measured, reading->verdict, strcmp(set->origin, "fitted") == 0);
        html(out, "<p class=\"value\">%s <span class=\"%s\">%s</span></p></div>\n",
             phrase_against(reading->measured, claim->accepted).text, verdict_name(reading->verdict),
             verdict_word_under_reading(claim->kind, reading->verdict));
    }
    free(readings);
}

static void write_claim(FILE *out, const Claim *claim)
{
    html(out, "<div class=\"claim\" id=\"claim-%s\"><div class=\"statement\"><p>%s <small>%s%s</small></p>",
         claim->id, claim->statement, claim->source,
         claim->second_hand ? " (known to us at second hand)" : "");
    verdicts_write_word(out, claim->kind, claim->found);
    html(out, "</div>\n");
    const bool has_readings = claim->under_count[SET_READING] > 0;
    html(out, has_readings ? "<div class=\"row expected\"><p>" : "<div class=\"row\"><p>");
    html(out, "Expected: %s.", claim->expected);
    if (claim->recorded != VERDICT_UNTESTABLE &&
        strcmp(claim->expected, phrase_band(claim->accepted).text) != 0)
        html(out, " Accepted band: %s.", phrase_band(claim->accepted).text);
    html(out, "</p>");
    if (!has_readings) {
        band_draw(out, claim, claim->measured, claim->found, claim->found == VERDICT_UNTESTABLE);
        html(out, "<p class=\"value\">%s</p>", phrase_against(claim->measured, claim->accepted).text);
    }
    html(out, "</div>\n");
    if (has_readings)
        write_readings(out, claim);
    html(out, "<div class=\"row axis\"><p>");
    for (size_t i = 0; i < claim->under_count[SET_CONTROL]; i++)
        html(out, "Control: %s ", claim->under[SET_CONTROL][i].set->meaning);
    html(out, "</p>");
    band_draw_ticks(out, claim);
    html(out, "</div></div>\n");
}

void verdicts_write_claims(FILE *out, const Page *page)
{
    for (ClaimKind kind = 0; kind < KIND_COUNT; kind++) {
        bool headed = false;
        for (const Claim *claim = page->claims; claim < page->claims + page->claim_count; claim++) {
            if (claim->kind != kind)
                continue;
            if (!headed)
                html(out, "<section class=\"claims\"><h3>%s</h3>\n", kind_heading(kind));
            headed = true;
            write_claim(out, claim);
        }
        if (headed)
            html(out, "</section>\n");
    }
}
