/* Measurements, bands and tallies in words, the same on the terminal and in the report. */
#ifndef THRONG_REPORT_WORDING_H
#define THRONG_REPORT_WORDING_H

#include "common/report/suite.h"

typedef struct {
    char text[400];
} Phrase;

/* "0.0522", or "14.97 ± 0.11" with as many digits as the error supports. */
Phrase phrase_estimate(Estimate measured);

/* Likewise, but an exact value gets the digits that show on which side of the band's ends it lies. */
Phrase phrase_against(Estimate measured, Band accepted);

/* Likewise for a sentence, with a typeset power of ten. `round` keeps two digits and drops the error. */
Phrase phrase_in_prose(Estimate measured, bool percent, bool round);

/* "0.052 to 0.053", "above 0" or "below 1". */
Phrase phrase_band(Band band);

/* What a table of claims of this kind is headed, and a verdict as suits the kind, such as "passes". */
const char *kind_heading(ClaimKind kind);
const char *verdict_word(ClaimKind kind, Verdict verdict);

/* A claim has one verdict over all readings. Under a single one it holds or fails. */
const char *verdict_word_under_reading(ClaimKind kind, Verdict verdict);

extern const Verdict VERDICTS_IN_ORDER[VERDICT_COUNT];

/* "5 reproduced, 1 differs" for one kind, or "" if it has no claim. */
Phrase phrase_counts(Tally tally, ClaimKind kind);

/* "source: 5 reproduced; checks: 2 pass", for the kinds from `first` on, or for all. They are never added up.
 */
Phrase phrase_kinds(Tally tally, ClaimKind first);
Phrase phrase_tally(Tally tally);

#endif
