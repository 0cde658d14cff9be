#include "common/report/claim.h"

#include "common/memory.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* A table may leave out the kind, which then follows from the basis. */
static const struct {
    const char *name;
    ClaimKind usual_kind;
} BASES[] = {
    {"published number", KIND_PAPER}, {"published statement", KIND_PAPER},  {"exact", KIND_CHECK},
    {"independent", KIND_CHECK},      {"measured people", KIND_VALIDATION}, {"our own", KIND_FINDING}};

const char *kind_name(ClaimKind kind)
{
    static const char *const names[] = {"paper", "check", "validation", "finding", "illustration"};
    return names[kind];
}

static const char *optional_text(const Csv *csv, size_t row, const char *column)
{
    for (size_t i = 0; i < csv->rows[0].count; i++)
        if (strcasecmp(csv->rows[0].cells[i], column) == 0)
            return csv_text(csv, row, column);
    return "";
}

static ClaimKind kind_of(const char *name, const char *basis)
{
    size_t known = 0;
    while (known < COUNT_OF(BASES) && strcmp(basis, BASES[known].name) != 0)
        known++;
    if (known == COUNT_OF(BASES))
        return KIND_COUNT;
    ClaimKind kind = 0;
    while (kind < KIND_COUNT && strcmp(name, kind_name(kind)) != 0)
        kind++;
    return *name ? kind : BASES[known].usual_kind;
}

Claim claim_read(const Csv *published, size_t row)
{
    const double low = csv_number(published, row, "low"), high = csv_number(published, row, "high");
    const char *kind = optional_text(published, row, "kind"),
               *second_hand = optional_text(published, row, "second_hand");
    const Claim claim = {.id = csv_text(published, row, "claim"),
                         .statement = csv_text(published, row, "statement"),
                         .basis = csv_text(published, row, "basis"),
                         .source = csv_text(published, row, "source"),
                         .expected = csv_text(published, row, "expected"),
                         .kind = kind_of(kind, csv_text(published, row, "basis")),
                         .second_hand = strcmp(second_hand, "yes") == 0,
                         .accepted = {isnan(low) ? -INFINITY : low, isnan(high) ? INFINITY : high},
                         .measured = estimate_none(),
                         .recorded = verdict_named(csv_text(published, row, "verdict"))};
    const bool on_paper_only = claim.recorded == VERDICT_CALIBRATED || claim.recorded > VERDICT_MISSING;
    const char *wrong = NULL;
    if (!*claim.id || !*claim.statement || !*claim.source)
        wrong = "a claim needs an id, a statement and a source";
    else if (kind_of("", claim.basis) == KIND_COUNT)
        wrong =
            "the basis must be published number, published statement, exact, independent, measured people "
            "or our own";
    else if (claim.kind == KIND_COUNT)
        wrong = "the kind must be paper, check, validation, finding or illustration";
    else if (*second_hand && !claim.second_hand)
        wrong = "second_hand must be yes, or empty";
    else if ((!isfinite(low) && !isfinite(high) && claim.recorded != VERDICT_UNTESTABLE) || low > high)
        wrong = "a claim needs a low or a high bound, and low must not exceed high";
    else if (claim.recorded == VERDICT_MISSING)
        wrong = "the verdict must be reproduced, depends, differs, calibrated, untestable or inconclusive";
    else if (*kind && claim.kind != KIND_PAPER && on_paper_only)
        wrong = "only a claim of the kind paper can have the verdict depends, calibrated or untestable";
    if (wrong)
        fail_input("%s:%d: %s", published->path, published->rows[row].line, wrong);
    return claim;
}

/* A fitted reading is only a clue: it takes no part in the verdict. */
static Verdict over_readings(const Claim *claim, Verdict in_main_run)
{
    Verdict joint = VERDICT_COUNT;
    bool unsure = false;
    for (size_t i = 0; i < claim->under_count[SET_READING]; i++) {
        const Outcome *reading = &claim->under[SET_READING][i];
        if (strcmp(reading->set->origin, "fitted") == 0)
            continue;
        if (reading->verdict == VERDICT_INCONCLUSIVE)
            unsure = true;
        else
            joint = joint == VERDICT_COUNT ? reading->verdict : verdict_of_both(joint, reading->verdict);
    }
    if (joint == VERDICT_COUNT)
        return unsure ? VERDICT_INCONCLUSIVE : in_main_run;
    return unsure ? verdict_of_both(joint, VERDICT_INCONCLUSIVE) : joint;
}

void claim_judge(Claim *claim)
{
    claim->found = verdict_of(claim->measured, claim->accepted);
    if (claim->kind == KIND_PAPER)
        claim->found = over_readings(claim, claim->found);
    if (claim->found == VERDICT_REPRODUCED && claim->recorded == VERDICT_CALIBRATED)
        claim->found = VERDICT_CALIBRATED;
    if (claim->recorded != VERDICT_UNTESTABLE || claim->found == VERDICT_MISSING)
        return;
    claim->found = VERDICT_UNTESTABLE;
    for (size_t i = 0; i < claim->under_count[SET_READING]; i++)
        claim->under[SET_READING][i].verdict = VERDICT_UNTESTABLE;
}
