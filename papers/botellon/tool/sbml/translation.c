#include "papers/botellon/tool/sbml/translation.h"

#include "common/memory.h"
#include "papers/botellon/tool/sbml/screen.h"

#include <math.h>
#include <string.h>

static void add_id(Translation *translation, IdKind kind, const char *name, void *element)
{
    if (!name || !*name)
        reject(&translation->messages, place_of(element), "this element has no id");
    if ((size_t)names_add(&translation->names, name, strlen(name)) < translation->id_count)
        reject(&translation->messages, place_of(element), "the id '%s' is used twice", name);
    APPEND(translation->ids, translation->id_count, (Id){kind, name, element, .state = -1});
}

Id *id_named(const Translation *translation, const char *name)
{
    const int found = name ? names_find(&translation->names, name) : NO_NAME;
    return found == NO_NAME ? NULL : &translation->ids[found];
}

Id *id_to_set(Translation *translation, const char *name, const void *element)
{
    Id *id = id_named(translation, name);
    if (!id || id->kind >= IS_REACTION)
        reject(&translation->messages, place_of(element),
               "this sets '%s', which is no species, parameter, compartment or stoichiometry",
               name ? name : "");
    return id;
}

Id *id_diluted_in(Translation *translation, const Id *species)
{
    if (species->kind != IS_SPECIES || Species_getHasOnlySubstanceUnits(species->element))
        return NULL;
    Id *compartment = id_named(translation, Species_getCompartment(species->element));
    const bool point = Compartment_getSpatialDimensionsAsDouble(compartment->element) == 0 &&
                       !Compartment_isSetSize(compartment->element) && !compartment->initial &&
                       !compartment->assignment_rule;
    return point ? NULL : compartment;
}

const Parameter_t *local_parameter(const Id *reaction, const char *name)
{
    KineticLaw_t *law = Reaction_getKineticLaw(reaction->element);
    if (!law)
        return NULL;
    return SBase_getLevel(reaction->element) < 3
               ? KineticLaw_getParameterById(law, name)
               : (const Parameter_t *)KineticLaw_getLocalParameterById(law, name);
}

const Setting *local_setting(const Translation *translation, const Id *reaction, const char *name)
{
    const size_t length = strlen(reaction->name);
    for (size_t i = translation->setting_count; i-- > 0;) {
        const char *set = translation->settings[i].name;
        if (strncmp(set, reaction->name, length) == 0 && set[length] == '.' &&
            strcmp(set + length + 1, name) == 0)
            return &translation->settings[i];
    }
    return NULL;
}

static void add_role(Translation *translation, int reaction, SpeciesReference_t *reference, bool is_product)
{
    if (SpeciesReference_isSetId(reference) && SBase_getLevel((SBase_t *)reference) == 3)
        add_id(translation, IS_STOICHIOMETRY, SpeciesReference_getId(reference), reference);
    const char *name = SpeciesReference_getSpecies(reference);
    Id *species = id_named(translation, name), *whole = &translation->ids[reaction];
    if (!species || species->kind != IS_SPECIES)
        reject(&translation->messages, place_of(reference), "there is no species '%s'", name ? name : "");
    if (Species_getBoundaryCondition(species->element))
        return;
    const Role role = {reaction, (int)(species - translation->ids), reference, is_product};
    APPEND(species->roles, species->role_count, role);
    APPEND(whole->roles, whole->role_count, role);
}

static void list_elements(Translation *translation)
{
    Model_t *model = translation->sbml->model;
    if (Model_getNumSpecies(model) > BIOPEPA_MOST_SPECIES ||
        Model_getNumReactions(model) > BIOPEPA_MOST_REACTIONS)
        reject(&translation->messages, place_of(model),
               "the model is past the limit of %d species or %d reactions", BIOPEPA_MOST_SPECIES,
               BIOPEPA_MOST_REACTIONS);
    for (unsigned i = 0; i < Model_getNumSpecies(model); i++)
        add_id(translation, IS_SPECIES, Species_getId(Model_getSpecies(model, i)),
               Model_getSpecies(model, i));
    for (unsigned i = 0; i < Model_getNumParameters(model); i++) {
        Parameter_t *parameter = Model_getParameter(model, i);
        add_id(translation, IS_PARAMETER, Parameter_getId(parameter), parameter);
    }
    for (unsigned i = 0; i < Model_getNumCompartments(model); i++) {
        Compartment_t *compartment = Model_getCompartment(model, i);
        add_id(translation, IS_COMPARTMENT, Compartment_getId(compartment), compartment);
    }
    for (unsigned i = 0; i < Model_getNumFunctionDefinitions(model); i++) {
        FunctionDefinition_t *function = Model_getFunctionDefinition(model, i);
        add_id(translation, IS_FUNCTION, FunctionDefinition_getId(function), function);
    }
    for (unsigned i = 0; i < Model_getNumReactions(model); i++) {
        Reaction_t *reaction = Model_getReaction(model, i);
        const int at = (int)translation->id_count;
        add_id(translation, IS_REACTION, Reaction_getId(reaction), reaction);
        for (unsigned j = 0; j < Reaction_getNumReactants(reaction); j++)
            add_role(translation, at, Reaction_getReactant(reaction, j), false);
        for (unsigned j = 0; j < Reaction_getNumProducts(reaction); j++)
            add_role(translation, at, Reaction_getProduct(reaction, j), true);
    }
}

/* Level 3 Version 2 allows such elements without a formula. */
static bool has_math(Translation *translation, const ASTNode_t *math, const void *element, const Id *id)
{
    if (!math)
        caution(&translation->messages, place_of(element), "this has no formula, so it does nothing to '%s'",
                id->name);
    return math != NULL;
}

static void attach_rules(Translation *translation)
{
    Model_t *model = translation->sbml->model;
    for (unsigned i = 0; i < Model_getNumRules(model); i++) {
        const Rule_t *rule = Model_getRule(model, i);
        Id *id = id_to_set(translation, Rule_getVariable(rule), rule);
        if (id->rate_rule || id->assignment_rule)
            reject(&translation->messages, place_of(rule), "'%s' has two rules", id->name);
        if (has_math(translation, Rule_getMath(rule), rule, id))
            *(Rule_isRate(rule) ? &id->rate_rule : &id->assignment_rule) = rule;
    }
    for (unsigned i = 0; i < Model_getNumInitialAssignments(model); i++) {
        const InitialAssignment_t *initial = Model_getInitialAssignment(model, i);
        Id *id = id_to_set(translation, InitialAssignment_getSymbol(initial), initial);
        if (!has_math(translation, InitialAssignment_getMath(initial), initial, id))
            continue;
        if (id->initial || id->assignment_rule)
            reject(&translation->messages, place_of(initial), "'%s' already has an %s", id->name,
                   id->initial ? "initial assignment" : "assignment rule");
        id->initial = initial;
    }
}

static void attach_events(Translation *translation)
{
    for (unsigned i = 0; i < Model_getNumEvents(translation->sbml->model); i++) {
        Event_t *event = Model_getEvent(translation->sbml->model, i);
        for (unsigned j = 0; j < Event_getNumEventAssignments(event); j++) {
            const EventAssignment_t *assignment = Event_getEventAssignment(event, j);
            Id *id = id_to_set(translation, EventAssignment_getVariable(assignment), assignment);
            if (!has_math(translation, EventAssignment_getMath(assignment), assignment, id))
                continue;
            if (id->assignment_rule)
                reject(&translation->messages, place_of(assignment),
                       "an event sets '%s', which follows an assignment rule", id->name);
            id->set_by_event = true;
        }
    }
}

/* Modelling tools show an element's name and hide its id, and show a local parameter without its reaction. */
static _Noreturn void reject_setting(Translation *translation, const char *name)
{
    enum { MOST_SUGGESTED = 4 };
    Fault meant = {""};
    int count = 0;
    for (size_t i = 0; translation->ids && i < translation->id_count && count < MOST_SUGGESTED; i++) {
        const Id *id = &translation->ids[i];
        const char *shown = id->kind < IS_REACTION ? SBase_getName(id->element) : NULL;
        const bool local = id->kind == IS_REACTION && local_parameter(id, name);
        if (local || (shown && strcmp(shown, name) == 0))
            fault_set(&meant, "%s%s%s%s%s", meant.text, count++ ? " or " : "did you mean ", id->name,
                      local ? "." : "", local ? name : "");
    }
    reject(&translation->messages, (Place){0},
           "there is no parameter, compartment or species with the id '%s' to set; %s%s", name, meant.text,
           count ? "?" : "a reaction's local parameter is set as REACTION.PARAMETER");
}

static void attach_setting(Translation *translation, const Setting *setting)
{
    const char *dot = strchr(setting->name, '.');
    char *before = string_format("%.*s", (int)strcspn(setting->name, "."), setting->name);
    Id *id = id_named(translation, before);
    free(before);
    if (id && dot && id->kind == IS_REACTION && local_parameter(id, dot + 1))
        return;
    if (!id || dot || id->kind >= IS_REACTION)
        reject_setting(translation, setting->name);
    if (id->assignment_rule)
        reject(&translation->messages, place_of(id->assignment_rule),
               "'%s' follows an assignment rule, so it cannot be set", id->name);
    id->setting = setting;
}

static void check_species(Translation *translation, const Id *species)
{
    const Id *compartment = id_named(translation, Species_getCompartment(species->element));
    if (!compartment || compartment->kind != IS_COMPARTMENT)
        reject(&translation->messages, place_of(species->element),
               "the species '%s' is in no compartment of the model", species->name);
    const bool ruled = species->assignment_rule || species->rate_rule;
    if (species->role_count && (ruled || Species_getConstant(species->element)))
        reject(&translation->messages, place_of(species->element),
               "'%s' %s, and yet a reaction changes it; make it a boundary species", species->name,
               ruled ? "follows a rule" : "is constant");
}

void list_ids(Translation *translation)
{
    list_elements(translation);
    attach_rules(translation);
    attach_events(translation);
    for (size_t i = 0; i < translation->setting_count; i++)
        attach_setting(translation, &translation->settings[i]);
    for (size_t i = 0; i < translation->id_count; i++)
        if (translation->ids[i].kind == IS_SPECIES)
            check_species(translation, &translation->ids[i]);
}

void add_work(Translation *translation, double work)
{
    translation->work += work;
    if (translation->work > BIOPEPA_MOST_WORK)
        reject(&translation->messages, translation->place,
               "written out, the model is past the limit of %d terms and operations", BIOPEPA_MOST_WORK);
}

int number(Translation *translation, double value)
{
    return formula_number(&translation->network->formulas, value);
}

double number_in(const Translation *translation, int formula)
{
    const Node *node = &translation->network->formulas.nodes[formula];
    return node->op == OP_NUMBER ? node->number : NAN;
}

int apply(Translation *translation, Op op, int left, int right)
{
    const double a = number_in(translation, left), b = number_in(translation, right);
    if (((op == OP_ADD || op == OP_SUBTRACT) && b == 0) ||
        ((op == OP_MULTIPLY || op == OP_DIVIDE || op == OP_POWER || op == OP_WHEN) && b == 1))
        return left;
    if ((op == OP_ADD && a == 0) || (op == OP_MULTIPLY && a == 1) || (op == OP_WHEN && b == 0))
        return right;
    Formulas *formulas = &translation->network->formulas;
    const size_t before = formulas->count;
    const int formula = formula_apply(formulas, op, left, right);
    add_work(translation, formulas->count > before ? 5 : 0); /* a new node also takes memory */
    if (formulas->nodes[formula].depth > SBML_MOST_DEPTH)
        reject(&translation->messages, translation->place,
               "this formula is past the limit of %d operations in a row", SBML_MOST_DEPTH);
    return formula;
}

int apply_to(Translation *translation, Op op, int operand)
{
    return apply(translation, op, operand, operand);
}

void descend(Translation *translation)
{
    add_work(translation, 1);
    if (++translation->depth > 2 * SBML_MOST_NESTING)
        reject(&translation->messages, translation->place,
               "formulas, rules and functions call on each other past the limit of %d levels",
               2 * SBML_MOST_NESTING);
}

int ascend(Translation *translation, int result)
{
    translation->depth--;
    return result;
}
