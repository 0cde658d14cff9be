/* From a document and its settings to a network. */
#include "common/memory.h"
#include "papers/botellon/tool/sbml/meaning.h"
#include "papers/botellon/tool/sbml/units.h"
#include "papers/botellon/tool/sbml/write.h"

#include <math.h>
#include <stdlib.h>

static bool is_state(const Id *id)
{
    return id->kind < IS_REACTION && (id->role_count || id->rate_rule || id->set_by_event);
}

/* The first reason stands. */
static void note_uncountable(const Translation *t, const void *element, char *reason)
{
    if (!t->network->uncountable)
        t->network->uncountable = string_format("%s:%d: %s", t->sbml->file, place_of(element).line, reason);
    free(reason);
}

/* What reactions change comes first. */
static void list_state(Translation *t)
{
    Network *network = t->network;
    t->states = NEW(Id *, t->id_count);
    for (int real = 0; real < 2; real++)
        for (size_t i = 0; i < t->id_count; i++) {
            Id *id = &t->ids[i];
            if (!is_state(id) || (id->role_count == 0) != real)
                continue;
            id->state = (int)network->species_count;
            t->states[id->state] = id;
            network->real_count += (size_t)real;
            APPEND(network->species, network->species_count, string_copy(id->name));
        }
}

/* Any order would do, but in the file's own a long chain of definitions needs no deep recursion. */
static void resolve_in_order(Translation *t)
{
    Model_t *model = t->sbml->model;
    for (unsigned i = 0; i < Model_getNumInitialAssignments(model); i++) {
        Id *id = id_named(t, InitialAssignment_getSymbol(Model_getInitialAssignment(model, i)));
        if (id->initial)
            meaning_of_id(t, id, AT_START);
    }
    for (unsigned i = 0; i < Model_getNumRules(model); i++) {
        Id *id = id_named(t, Rule_getVariable(Model_getRule(model, i)));
        if (id->assignment_rule)
            meaning_of_id(t, id, IN_RUN);
    }
}

static void start_state(Translation *t)
{
    Network *network = t->network;
    network->initial = NEW(double, network->species_count);
    network->volumes = NEW(double, network->species_count);
    for (size_t i = 0; i < network->species_count; i++) {
        Id *id = t->states[i];
        t->place = place_of(id->element);
        const double amount = number_in(t, amount_of(t, id, AT_START)),
                     volume = number_in(t, scale_of(t, id, AT_START));
        if (!isfinite(amount))
            reject(&t->messages, t->place, "'%s' starts at %g, which is not a finite number", id->name,
                   amount);
        const bool is_count = amount >= 0 && number_is_whole(amount);
        network->initial[i] = is_count ? round(amount) : amount;
        network->volumes[i] = volume > 0 ? volume : 1;
        if (id->role_count && !network->not_counts)
            network->not_counts = units_warning(t->sbml, id->element);
        if (id->role_count && !is_count)
            note_uncountable(
                t, id->element,
                string_format("the initial amount of '%s' is %.15g, which is not a whole number of "
                              "molecules",
                              id->name, amount));
        if (id->rate_rule) {
            const RateRule rule = {(int)i, slope_by_rule(t, id)};
            APPEND(network->rate_rules, network->rate_rule_count, rule);
            note_uncountable(t, id->rate_rule, string_format("'%s' follows a rate rule", id->name));
        }
    }
}

static void add_change(Translation *t, Reaction *reaction, Role role, int formula)
{
    const Id *species = &t->ids[role.species];
    const double by = number_in(t, formula);
    if (by == 0)
        return;
    if (fabs(by) <= BIOPEPA_MOST_STOICHIOMETRY && number_is_whole(by)) {
        reaction->changes[reaction->change_count++] = (Change){species->state, (int)round(by)};
        return;
    }
    APPEND(reaction->shares, reaction->share_count, (Share){species->state, formula});
    note_uncountable(t, role.reference,
                     string_format("the reaction '%s' does not change '%s' by a constant whole number",
                                   reaction->name, species->name));
}

/* A species may stand in a reaction several times, and on both sides. */
static void add_reaction(Translation *t, Id *id)
{
    Network *network = t->network;
    t->place = place_of(id->element);
    const int flux = meaning_of_id(t, id, IN_RUN),
              propensity = id_named(t, SBML_CHOICES) ? meaning_of_id(t, id, IN_STOCHASTIC_RUN) : flux;
    APPEND(network->reactions, network->reaction_count,
           (Reaction){string_copy(id->name), NEW(Change, id->role_count), .flux = flux,
                      .propensity = propensity, .reversible = Reaction_getReversible(id->element)});
    for (size_t i = 0; i < id->role_count; i++) {
        int *net = &t->ids[id->roles[i].species].net_change;
        const int change = change_by(t, id->roles[i]);
        *net = 1 + (*net ? apply(t, OP_ADD, *net - 1, change) : change);
    }
    for (size_t i = 0; i < id->role_count; i++) {
        int *net = &t->ids[id->roles[i].species].net_change;
        if (*net)
            add_change(t, &network->reactions[network->reaction_count - 1], id->roles[i], *net - 1);
        *net = 0;
    }
}

static void add_assignments(Translation *t, Event *event, Event_t *element)
{
    for (unsigned i = 0; i < Event_getNumEventAssignments(element); i++) {
        const EventAssignment_t *to = Event_getEventAssignment(element, i);
        if (!EventAssignment_getMath(to))
            continue;
        const Id *id = id_to_set(t, EventAssignment_getVariable(to), to);
        const int value = meaning_of_math(t, EventAssignment_getMath(to), to, IN_RUN),
                  scale = scale_of(t, id, IN_RUN);
        APPEND(event->assignments, event->assignment_count, (Assignment){id->state, value, scale});
    }
}

static void add_event(Translation *t, Event_t *element)
{
    Network *network = t->network;
    t->place = place_of(element);
    APPEND(network->events, network->event_count,
           (Event){Event_isSetId(element) ? string_copy(Event_getId(element))
                                          : string_format("on line %d", t->place.line),
                   number(t, 0), -1});
    Event *event = &network->events[network->event_count - 1];
    const Delay_t *delay = Event_getDelay(element);
    if (delay && Delay_getMath(delay) &&
        number_in(t, meaning_of_math(t, Delay_getMath(delay), delay, IN_RUN)) != 0)
        reject(&t->messages, t->place, "delays are not supported, and the event '%s' has one", event->name);
    const Trigger_t *trigger = Event_getTrigger(element);
    if (!trigger || !Trigger_getMath(trigger)) {
        caution(&t->messages, t->place, "the event '%s' has no trigger, so it never fires", event->name);
        return;
    }
    const bool level_2 = SBase_getLevel((const SBase_t *)element) == 2;
    event->trigger = meaning_of_condition(t, Trigger_getMath(trigger), trigger);
    event->starts_true = level_2 || Trigger_getInitialValue(trigger);
    event->persistent = level_2 || Trigger_getPersistent(trigger);
    event->early_values = Event_getUseValuesFromTriggerTime(element);
    const Priority_t *priority = Event_getPriority(element);
    if (priority && Priority_getMath(priority))
        event->priority = meaning_of_math(t, Priority_getMath(priority), priority, IN_RUN);
    add_assignments(t, event, element);
}

/* The ids start with the species. Whatever is no part of the state becomes a variable. */
static void list_columns(Translation *t)
{
    Network *network = t->network;
    network->shown = NEW(size_t, t->id_count);
    for (size_t i = 0, place = 0; i < t->id_count; i++) {
        Id *id = &t->ids[i];
        if (id->kind >= IS_REACTION)
            continue;
        network->shown[place++] =
            id->state >= 0 ? (size_t)id->state : network->species_count + network->variable_count;
        network->shown_species += id->kind == IS_SPECIES;
        if (id->state >= 0)
            continue;
        t->place = place_of(id->element);
        const int formula = amount_of(t, id, IN_RUN);
        APPEND(network->variables, network->variable_count, (Variable){string_copy(id->name), formula});
        network->ruled_count += id->kind == IS_SPECIES;
    }
}

static bool compile(Translation *t)
{
    if (setjmp(t->messages.escape))
        return false;
    list_ids(t);
    list_state(t);
    resolve_in_order(t);
    start_state(t);
    for (size_t i = 0; i < t->id_count; i++)
        if (t->ids[i].kind == IS_REACTION)
            add_reaction(t, &t->ids[i]);
    for (unsigned i = 0; i < Model_getNumEvents(t->sbml->model); i++)
        add_event(t, Model_getEvent(t->sbml->model, i));
    list_columns(t);
    if (!t->network->reactions) /* the engines walk it by pointer, even when it is empty */
        t->network->reactions = NEW(Reaction, 0);
    return true;
}

Network *sbml_compile(const void *source, const Setting *settings, size_t count, Fault *fault)
{
    const Sbml *sbml = source;
    Network *network = NEW(Network, 1);
    network->from_sbml = true;
    Translation t = {
        sbml, {.file = sbml->file, .fault = fault}, network, .settings = settings, .setting_count = count};
    for (size_t i = 0; i < sbml->messages.warning_count; i++)
        APPEND(t.messages.warnings, t.messages.warning_count, string_copy(sbml->messages.warnings[i]));
    const bool compiled = compile(&t);
    network->warnings = t.messages.warnings;
    network->warning_count = t.messages.warning_count;
    for (size_t i = 0; i < t.id_count; i++)
        free(t.ids[i].roles);
    free(t.ids);
    free(t.states);
    free(t.slopes);
    free(t.waiting);
    names_free(&t.names);
    if (compiled)
        return network;
    network_free(network);
    return NULL;
}
