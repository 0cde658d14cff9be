#include "papers/botellon/tool/sbml/document.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/botellon/tool/sbml/screen.h"

#include <stdlib.h>
#include <string.h>

/* Breaches of the specification that leave no doubt about the equations. */
static bool is_harmless(unsigned error)
{
    static const unsigned harmless[] = {
        InvalidSBOTermSyntax,  InvalidMetaidSyntax,   InvalidUnitIdSyntax,
        IncorrectOrderInModel, EmptyListElement,      IncorrectOrderInReaction,
        EmptyListInReaction,   EmptyListInKineticLaw, IncorrectOrderInEvent};
    for (size_t i = 0; i < COUNT_OF(harmless); i++)
        if (error == harmless[i])
            return true;
    const bool about_units = error > 20400 && error < 20500;
    const bool about_a_package = error > SBMLCodesUpperBound;
    return about_units || about_a_package;
}

/* libSBML's message is the rule, then a reference to the specification, then what it found, if it says. */
static Fault cause_of(const XMLError_t *error)
{
    const char *message = XMLError_getMessage(error), *brief = XMLError_getShortMessage(error),
               *found = message ? strstr(message, "\n ") : NULL;
    Fault cause;
    fault_set(&cause, "%s%s%.400s", brief ? brief : "error", found ? ":" : "", found ? found + 1 : "");
    if (message && XMLError_getErrorId(error) < XMLErrorCodesUpperBound)
        fault_set(&cause, "%.400s", message);
    for (char *end = cause.text; (end = strchr(end, '\n'));)
        *end = ' ';
    text_trim(cause.text);
    return cause;
}

static void check_errors(Sbml *sbml)
{
    for (unsigned i = 0; i < SBMLDocument_getNumErrors(sbml->document); i++) {
        const XMLError_t *error = (const XMLError_t *)SBMLDocument_getError(sbml->document, i);
        if (!XMLError_isError(error) && !XMLError_isFatal(error))
            continue;
        const Place place = {(int)XMLError_getLine(error)};
        if (!is_harmless(XMLError_getErrorId(error)))
            reject(&sbml->messages, place, "this is not valid SBML. %s", cause_of(error).text);
        caution(&sbml->messages, place, "%s", cause_of(error).text);
    }
}

/* A package's namespace is like http://www.sbml.org/sbml/level3/version1/comp/version1. */
static void check_packages(Sbml *sbml)
{
    const XMLNamespaces_t *spaces = SBMLDocument_getNamespaces(sbml->document);
    for (int i = 0; i < XMLNamespaces_getLength(spaces); i++) {
        char *uri = XMLNamespaces_getURI(spaces, i), package[64] = "", rest = 0;
        const bool listed = uri && sscanf(uri, "http://www.sbml.org/sbml/level3/version%*[0-9]/%63[^/]%c",
                                          package, &rest) == 2;
        const bool required = uri && SBMLDocument_getPackageRequired(sbml->document, uri);
        if (required && !*package)
            snprintf(package, sizeof package, "%s", uri);
        free(uri);
        if (text_has_word("core l3v2extendedmath", package))
            continue;
        if (required || (listed && text_has_word("comp qual multi spatial distrib arrays", package)))
            reject(&sbml->messages, place_of(sbml->document),
                   "the model requires the SBML package '%s', which is not supported%s", package,
                   strcmp(package, "comp") == 0 ? "; flatten the model first" : "");
        if (listed)
            caution(&sbml->messages, place_of(sbml->document),
                    "the optional SBML package '%s' is left out, since it does not change the equations",
                    package);
    }
}

static void check_parts(Sbml *sbml)
{
    for (unsigned i = 0; i < Model_getNumRules(sbml->model); i++)
        if (Rule_isAlgebraic(Model_getRule(sbml->model, i)))
            reject(
                &sbml->messages, place_of(Model_getRule(sbml->model, i)),
                "algebraic rules are not supported; solve this one for its variable, as an assignment rule");
    for (unsigned i = 0; i < Model_getNumReactions(sbml->model); i++) {
        const Reaction_t *reaction = Model_getReaction(sbml->model, i);
        if (Reaction_getFast(reaction))
            reject(&sbml->messages, place_of(reaction),
                   "fast reactions are not supported, and '%s' is one; give it a large rate instead",
                   Reaction_isSetId(reaction) ? Reaction_getId(reaction) : "");
    }
    const unsigned constraints = Model_getNumConstraints(sbml->model);
    if (constraints)
        caution(&sbml->messages, place_of(Model_getConstraint(sbml->model, 0)),
                "constraints are not checked during a run, and the model has %u", constraints);
}

static bool check(Sbml *sbml)
{
    if (setjmp(sbml->messages.escape))
        return false;
    if (sbml->model && SBMLDocument_getLevel(sbml->document) == 1)
        reject(&sbml->messages, place_of(sbml->document),
               "SBML Level 1 is not supported; convert the model to Level 2 or 3");
    if (SBMLDocument_getLevel(sbml->document) == 3)
        check_packages(sbml);
    check_errors(sbml);
    if (!sbml->model)
        reject(&sbml->messages, place_of(sbml->document), "the document holds no model");
    check_parts(sbml);
    return true;
}

Sbml *sbml_parse(const char *text, const char *name, Fault *fault)
{
    char *screened = sbml_screen(text, name, fault);
    if (!screened)
        return NULL;
    Sbml *sbml = NEW(Sbml, 1);
    sbml->file = string_copy(name);
    sbml->messages = (Messages){.file = sbml->file, .fault = fault};
    sbml->document = readSBMLFromString(screened);
    sbml->model = SBMLDocument_getModel(sbml->document);
    free(screened);
    if (check(sbml))
        return sbml;
    sbml_free(sbml);
    return NULL;
}

void sbml_free(Sbml *sbml)
{
    if (!sbml)
        return;
    for (size_t i = 0; i < sbml->messages.warning_count; i++)
        free(sbml->messages.warnings[i]);
    free(sbml->messages.warnings);
    SBMLDocument_free(sbml->document);
    free(sbml->file);
    free(sbml);
}
