#include "common/report/wording.h"

#include "common/memory.h"
#include "common/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Phrase phrase_estimate(Estimate measured)
{
    Phrase phrase = {"none"};
    const double value = measured.value, error = measured.error, size = fmax(fabs(value), error);
    if (isnan(value))
        return phrase;
    if (!(error > 1e-7 * size) || !isfinite(size)) {
        snprintf(phrase.text, sizeof phrase.text, fabs(value) >= 1e4 && fabs(value) < 1e9 ? "%.0f" : "%.5g",
                 value);
    } else {
        const int exponent = size < 1e-3 || size >= 1e7 ? (int)floor(log10(size)) : 0;
        const double unit = pow(10, exponent);
        const int decimals = (int)fmax(0, 1 - floor(log10(error / unit)));
        snprintf(phrase.text, sizeof phrase.text, exponent ? "(%.*f ± %.*f)e%d" : "%.*f ± %.*f", decimals,
                 value / unit, decimals, error / unit, exponent);
    }
    return phrase;
}

static bool is_inside(double value, Band band)
{
    return value >= band.low && value <= band.high;
}

Phrase phrase_against(Estimate measured, Band accepted)
{
    Phrase phrase = phrase_estimate(measured);
    if (!isfinite(measured.value) || strstr(phrase.text, "±"))
        return phrase;
    const bool inside = is_inside(measured.value, accepted);
    for (int digits = 6; digits <= 17 && is_inside(strtod(phrase.text, NULL), accepted) != inside; digits++)
        snprintf(phrase.text, sizeof phrase.text, "%.*g", digits, measured.value);
    return phrase;
}

/* Turns an exponent such as e-06 at the phrase's end into × 10⁻⁶. */
static void typeset_exponent(Phrase *phrase)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char *end = strchr(phrase->text, 'e'), digits[32];
    if (!end || !end[1])
        return;
    snprintf(digits, sizeof digits, "%ld", strtol(end + 1, NULL, 10));
    end = stpcpy(end, " × 10");
    for (const char *c = digits; *c; c++)
        end = stpcpy(end, *c == '-' ? "⁻" : raised[*c - '0']);
}

Phrase phrase_in_prose(Estimate measured, bool percent, bool round)
{
    if (percent)
        measured = (Estimate){100 * measured.value, 100 * measured.error};
    if (round) {
        char digits[32];
        snprintf(digits, sizeof digits, "%.2g", measured.value);
        measured = estimate_exact(strtod(digits, NULL));
    }
    Phrase phrase = phrase_estimate(measured);
    typeset_exponent(&phrase);
    if (percent && !isnan(measured.value))
        stpcpy(strchr(phrase.text, '\0'), "%");
    return phrase;
}

Phrase phrase_band(Band band)
{
    Phrase phrase;
    if (isinf(band.high) && isinf(band.low))
        snprintf(phrase.text, sizeof phrase.text, "not judged");
    else if (isinf(band.high))
        snprintf(phrase.text, sizeof phrase.text, "above %.8g", band.low);
    else if (isinf(band.low))
        snprintf(phrase.text, sizeof phrase.text, "below %.8g", band.high);
    else if (band.low == band.high)
        snprintf(phrase.text, sizeof phrase.text, "exactly %.8g", band.low);
    else
        snprintf(phrase.text, sizeof phrase.text, "%.8g to %.8g", band.low, band.high);
    return phrase;
}

static const struct {
    const char *heading, *label, *held, *failed;
} KINDS[] = {{"What the source says", "source", "reproduced", "differs"},
             {"Checks of our code", "checks", "passes", "fails"},
             {"Against experiments or a guideline", "validations", "agrees", "misses"},
             {"Our own findings", "findings", "holds", "fails"},
             {"Illustrations in a scenario of ours", "illustrations", "shown", "not shown"}};

const char *kind_heading(ClaimKind kind)
{
    return KINDS[kind].heading;
}

const char *verdict_word(ClaimKind kind, Verdict verdict)
{
    return verdict == VERDICT_REPRODUCED ? KINDS[kind].held
           : verdict == VERDICT_DIFFERS  ? KINDS[kind].failed
                                         : verdict_name(verdict);
}

const char *verdict_word_under_reading(ClaimKind kind, Verdict verdict)
{
    return verdict_word(kind == KIND_PAPER ? KIND_FINDING : kind, verdict);
}

const Verdict VERDICTS_IN_ORDER[VERDICT_COUNT] = {
    VERDICT_REPRODUCED, VERDICT_DEPENDS,      VERDICT_DIFFERS, VERDICT_CALIBRATED,
    VERDICT_UNTESTABLE, VERDICT_INCONCLUSIVE, VERDICT_MISSING};

static void add_words(Phrase *phrase, const char *between, const char *words)
{
    char *longer = string_format("%s%s%s", phrase->text, *phrase->text ? between : "", words);
    snprintf(phrase->text, sizeof phrase->text, "%s", longer);
    free(longer);
}

Phrase phrase_counts(Tally tally, ClaimKind kind)
{
    Phrase phrase = {""};
    for (size_t i = 0; i < VERDICT_COUNT; i++) {
        const int count = tally.of[kind][VERDICTS_IN_ORDER[i]];
        const char *word = verdict_word(kind, VERDICTS_IN_ORDER[i]);
        const int singular_ending = text_ends_with(word, "sses") ? 2 : text_ends_with(word, "s");
        char item[64];
        snprintf(item, sizeof item, "%d %.*s", count, (int)strlen(word) - (count > 1) * singular_ending,
                 word);
        if (count)
            add_words(&phrase, ", ", item);
    }
    return phrase;
}

Phrase phrase_kinds(Tally tally, ClaimKind first)
{
    Phrase phrase = {""};
    for (ClaimKind kind = first; kind < KIND_COUNT; kind++)
        if (*phrase_counts(tally, kind).text) {
            add_words(&phrase, "; ", KINDS[kind].label);
            add_words(&phrase, ": ", phrase_counts(tally, kind).text);
        }
    return phrase;
}

Phrase phrase_tally(Tally tally)
{
    const Phrase phrase = phrase_kinds(tally, KIND_PAPER);
    return *phrase.text ? phrase : (Phrase){"no claims"};
}
