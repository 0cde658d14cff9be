/* From a parsed model and its settings to a network. */
#include "common/memory.h"
#include "papers/botellon/model/language/compiler.h"

#include <math.h>
#include <stdlib.h>

static void check_location(Compiler *compiler, Reference name)
{
    if (name.location != NO_NAME && !definition_of(compiler, name.location, DEFINES_LOCATION))
        reject(&compiler->messages, name.place, "there is no location '%s'",
               name_text(compiler, name.location));
}

static void list_species(Compiler *compiler)
{
    const Model *model = compiler->model;
    Network *network = compiler->network;
    compiler->parts = NEW(const Part *, model->system.count);
    compiler->roles = NEW(Roles, model->system.count);
    for (size_t i = 0; i < model->system.count; i++) {
        const Part *part = &model->parts[model->system.first + i];
        const Reference name = part->species;
        if (part->kind != PART_SPECIES)
            continue;
        if (!definition_of(compiler, name.base, DEFINES_BEHAVIOUR))
            reject(&compiler->messages, name.place, "'%s' has no behaviour, such as '%s = a << ;'",
                   name_text(compiler, name.base), name_text(compiler, name.base));
        check_location(compiler, name);
        Symbol *symbol = &compiler->symbols[name.whole], *behaviour = &compiler->symbols[name.base];
        if (symbol->species >= 0)
            reject(&compiler->messages, name.place, "'%s' is in the system twice",
                   name_text(compiler, name.whole));
        if (network->species_count == BIOPEPA_MOST_SPECIES)
            reject(&compiler->messages, name.place, "the system is past the limit of %d species",
                   BIOPEPA_MOST_SPECIES);
        symbol->species = (int)network->species_count;
        compiler->parts[symbol->species] = part;
        APPEND(behaviour->placings, behaviour->placing_count, symbol->species);
        APPEND(network->species, network->species_count, string_copy(name_text(compiler, name.whole)));
    }
}

static void take_settings(Compiler *compiler, const Setting *settings, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const int name = names_find(&compiler->model->names, settings[i].name);
        if (name == NO_NAME ||
            (compiler->symbols[name].species < 0 && !definition_of(compiler, name, DEFINES_PARAMETER)))
            reject(&compiler->messages, (Place){0}, "there is no parameter or species '%s' to set",
                   settings[i].name);
        compiler->symbols[name].setting = &settings[i];
    }
}

static void resolve_definitions(Compiler *compiler)
{
    Network *network = compiler->network;
    for (size_t i = 0; i < compiler->model->definition_count; i++) {
        const Definition *definition = &compiler->model->definitions[i];
        check_location(compiler, definition->name);
        if (definition->kind == DEFINES_LOCATION && definition->span.count)
            resolve_constant(compiler, definition->span, "a size");
        if (definition->kind != DEFINES_PARAMETER)
            continue;
        const int formula = resolve_definition(compiler, definition);
        if (network->formulas.nodes[formula].op != OP_NUMBER && !compiler->outline)
            APPEND(network->variables, network->variable_count,
                   (Variable){string_copy(name_text(compiler, definition->name.whole)), formula});
    }
}

static void count_species(Compiler *compiler)
{
    Network *network = compiler->network;
    network->initial = NEW(double, network->species_count);
    for (size_t i = 0; i < network->species_count; i++) {
        const Part *part = compiler->parts[i];
        const Setting *setting = compiler->symbols[part->species.whole].setting;
        const double written = resolve_constant(compiler, part->span, "an initial count"),
                     count = setting ? setting->value : written;
        if (!(count >= 0))
            reject(&compiler->messages, part->species.place,
                   "the initial count of '%s' is %.15g; it must be 0 or more", network->species[i], count);
        network->initial[i] = number_is_whole(count) ? round(count) : count;
        if (!number_is_whole(count) && !network->uncountable)
            network->uncountable =
                string_format("%s:%d:%d: the initial count of '%s' is %.15g, which is not a whole number",
                              compiler->model->file, part->species.place.line, part->species.place.column,
                              network->species[i], count);
    }
}

/* The species that a name stands for: one if it is located, else all that follow its behaviour. */
static const int *species_meant(Compiler *compiler, Reference name, size_t *count)
{
    const Symbol *symbol = &compiler->symbols[name.whole];
    *count = name.location == NO_NAME ? symbol->placing_count : symbol->species >= 0;
    spend(compiler, name.place, 10.0 * (double)*count);
    return name.location == NO_NAME ? symbol->placings : &symbol->species;
}

static void check_upper(Compiler *compiler, const Definition *bound)
{
    const double upper = resolve_constant(compiler, bound->span, "a bound");
    size_t count = 0;
    const int *species = species_meant(compiler, bound->name, &count);
    for (size_t i = 0; i < count; i++)
        if (compiler->network->initial[species[i]] > upper)
            reject(&compiler->messages, compiler->parts[species[i]]->species.place,
                   "the initial count of '%s' is above its upper bound of %.15g",
                   compiler->network->species[species[i]], upper);
}

static void assign_term(Compiler *compiler, const Term *term)
{
    const Place place = term->species.place;
    check_location(compiler, term->species);
    const double amount =
        term->stoichiometry.count ? resolve_constant(compiler, term->stoichiometry, "a stoichiometry") : 1;
    if (amount < 1 || amount > BIOPEPA_MOST_STOICHIOMETRY || !number_is_whole(amount))
        reject(&compiler->messages, place,
               "the stoichiometry is %.15g; it must be a whole number from 1 to %d", amount,
               BIOPEPA_MOST_STOICHIOMETRY);
    size_t count = 0;
    const int *species = species_meant(compiler, term->species, &count);
    if (count == 0)
        caution(&compiler->messages, place, "'%s' is not in the system, so it takes no part in '%s'",
                name_text(compiler, term->species.whole), name_text(compiler, term->action));
    for (size_t i = 0; i < count; i++) {
        Roles *roles = &compiler->roles[species[i]];
        APPEND(roles->participants, roles->count, (Participant){species[i], (int)round(amount), term});
    }
}

static void assign_roles(Compiler *compiler)
{
    const Model *model = compiler->model;
    for (size_t i = 0; i < model->definition_count; i++) {
        const Definition *definition = &model->definitions[i];
        if (definition->kind == DEFINES_UPPER && definition->span.count)
            check_upper(compiler, definition);
        if (definition->kind != DEFINES_BEHAVIOUR)
            continue;
        if (compiler->symbols[definition->name.whole].placing_count == 0)
            caution(&compiler->messages, definition->name.place,
                    "the species '%s' is defined but not in the system",
                    name_text(compiler, definition->name.whole));
        else
            for (size_t j = 0; j < definition->span.count; j++)
                assign_term(compiler, &model->terms[definition->span.first + j]);
    }
}

/* Two things that the plug-in allows and that authors rarely mean. */
static void caution_about_traps(Compiler *compiler, const Draft *draft)
{
    int unmatched = 0;
    const Term *transport = NULL;
    for (size_t i = 0; i < draft->count; i++) {
        const Term *term = draft->participants[i].term;
        if (term->direction) {
            transport = term;
            unmatched += term->role == ROLE_REACTANT ? 1 : -1;
        }
        if (i > 0 && term == draft->participants[i - 1].term)
            caution(&compiler->messages, term->species.place,
                    "'%s' becomes one reaction that involves '%s' in several locations at once; <> would "
                    "keep them apart",
                    name_text(compiler, term->action), name_text(compiler, term->species.base));
    }
    if (transport && unmatched)
        caution(&compiler->messages, transport->species.place,
                "the two ends of the transport '%s' do not cooperate on it, so leaving and arriving are "
                "separate reactions",
                name_text(compiler, transport->action));
}

static int by_species(const void *left, const void *right)
{
    return ((const Participant *)left)->species - ((const Participant *)right)->species;
}

static int in_system_order(const void *left, const void *right)
{
    const Draft *a = left, *b = right;
    for (size_t i = 0; i < a->count && i < b->count; i++)
        if (a->participants[i].species != b->participants[i].species)
            return a->participants[i].species - b->participants[i].species;
    return a->count != b->count ? (int)a->count - (int)b->count : b->direction - a->direction;
}

static void add_reaction(Compiler *compiler, const Definition *law, const Draft *draft, size_t number)
{
    Network *network = compiler->network;
    if (network->reaction_count == BIOPEPA_MOST_REACTIONS)
        reject(&compiler->messages, law->name.place, "the model is past the limit of %d reactions",
               BIOPEPA_MOST_REACTIONS);
    caution_about_traps(compiler, draft);
    Reaction reaction = {0};
    reaction.flux = resolve_law(compiler, law, draft, false);
    bool has_powers = false; /* only those make the two rates differ */
    for (size_t i = 0; i < draft->count; i++)
        has_powers |= draft->participants[i].stoichiometry > 1;
    reaction.propensity = has_powers ? resolve_law(compiler, law, draft, true) : reaction.flux;
    const char *action = name_text(compiler, law->name.whole);
    reaction.name = number ? string_format("%s_%zu", action, number) : string_copy(action);
    reaction.changes = NEW(Change, draft->count);
    for (const Participant *p = draft->participants; p < draft->participants + draft->count; p++)
        if (p->term->role == ROLE_REACTANT || p->term->role == ROLE_PRODUCT)
            reaction.changes[reaction.change_count++] =
                (Change){p->species, p->term->role == ROLE_PRODUCT ? p->stoichiometry : -p->stoichiometry};
    APPEND(network->reactions, network->reaction_count, reaction);
}

/* Actions come in the order in which the behaviours first name them, as in the paper's Table 3. */
static void add_reactions(Compiler *compiler)
{
    const Model *model = compiler->model;
    for (size_t i = 0; i < model->term_count; i++) {
        const Term *term = &model->terms[i];
        const Symbol *action = &compiler->symbols[term->action];
        if (action->offer_count == 0 || action->offers[0].drafts.count == 0)
            continue;
        const Definition *law = definition_of(compiler, term->action, DEFINES_LAW);
        if (!law)
            reject(&compiler->messages, term->species.place, "the action '%s' has no kinetic law",
                   name_text(compiler, term->action));
        Drafts *drafts = &action->offers[0].drafts;
        for (size_t j = 0; j < drafts->count; j++)
            qsort(drafts->items[j].participants, drafts->items[j].count, sizeof(Participant), by_species);
        qsort(drafts->items, drafts->count, sizeof *drafts->items, in_system_order);
        for (size_t j = 0; j < drafts->count; j++)
            add_reaction(compiler, law, &drafts->items[j], drafts->count > 1 ? j + 1 : 0);
        drafts_free(drafts);
    }
    for (size_t i = 0; i < model->definition_count; i++) {
        const Reference name = model->definitions[i].name;
        if (model->definitions[i].kind == DEFINES_LAW && compiler->symbols[name.whole].offer_count == 0)
            caution(&compiler->messages, name.place, "no species in the system uses the action '%s'",
                    name_text(compiler, name.whole));
    }
}

/* Lists the definitions of one kind as variables, and gives each a formula that stands for its name. */
static void keep_names(Compiler *compiler, DefinitionKind kind)
{
    Network *network = compiler->network;
    for (size_t i = 0; i < compiler->model->definition_count; i++) {
        const Definition *definition = &compiler->model->definitions[i];
        if (definition->kind != kind)
            continue;
        const int value = definition->span.count ? resolve_definition(compiler, definition)
                                                 : formula_number(&network->formulas, 1);
        compiler->symbols[definition->name.whole].kept =
            1 + formula_name(&network->formulas, (int)network_width(network, true), value);
        APPEND(network->variables, network->variable_count,
               (Variable){string_copy(name_text(compiler, definition->name.whole)), value});
    }
}

/* Once all values are known and checked, the definitions are resolved again in terms of each other's names.
 */
static void make_outline(Compiler *compiler)
{
    Network *network = compiler->network;
    for (size_t i = 0; i < compiler->model->definition_count; i++) {
        const Definition *definition = &compiler->model->definitions[i];
        if (definition->kind == DEFINES_LOCATION && definition->span.count)
            resolve_definition(compiler, definition);
    }
    keep_names(compiler, DEFINES_LOCATION);
    compiler->outline->location_count = network->variable_count;
    keep_names(compiler, DEFINES_PARAMETER);
    for (size_t i = 0; i < network->variable_count; i++) {
        const int name = names_find(&compiler->model->names, network->variables[i].name);
        const Span written = compiler->model->definitions[compiler->model->meanings[name].value].span;
        if (written.count && !compiler->symbols[name].setting)
            network->variables[i].formula = resolve_expression(compiler, written);
    }
    compiler->outline->initial = NEW(int, network->species_count);
    for (size_t i = 0; i < network->species_count; i++)
        compiler->outline->initial[i] = compiler->symbols[compiler->parts[i]->species.whole].setting
                                            ? formula_number(&network->formulas, network->initial[i])
                                            : resolve_expression(compiler, compiler->parts[i]->span);
}

static bool compile(Compiler *compiler, const Setting *settings, size_t count)
{
    if (setjmp(compiler->messages.escape))
        return false;
    list_species(compiler);
    take_settings(compiler, settings, count);
    resolve_definitions(compiler);
    count_species(compiler);
    assign_roles(compiler);
    cooperate(compiler);
    if (compiler->outline)
        make_outline(compiler);
    add_reactions(compiler);
    if (!compiler->network->reactions) /* the engines walk it by pointer, even when it is empty */
        compiler->network->reactions = NEW(Reaction, 0);
    return true;
}

static void free_workings(Compiler *compiler)
{
    for (Symbol *symbol = compiler->symbols; symbol < compiler->symbols + compiler->model->names.count;
         symbol++) {
        for (size_t i = 0; i < symbol->offer_count; i++)
            drafts_free(&symbol->offers[i].drafts);
        free(symbol->offers);
        free(symbol->placings);
    }
    for (size_t i = 0; i < compiler->network->species_count; i++) {
        free(compiler->roles[i].participants);
        if (compiler->sides)
            free(compiler->sides[i].shared);
    }
    free(compiler->symbols);
    free(compiler->parts);
    free(compiler->roles);
    free(compiler->sides);
    free(compiler->operands);
}

static Network *network_for(const Model *model, const Setting *settings, size_t count, Outline *outline,
                            Fault *fault)
{
    Network *network = NEW(Network, 1);
    Compiler compiler = {.model = model,
                         .messages = {.file = model->file, .fault = fault},
                         .network = network,
                         .outline = outline,
                         .symbols = NEW(Symbol, model->names.count),
                         .operands = NEW(int, model->item_count)};
    for (size_t i = 0; i < model->names.count; i++)
        compiler.symbols[i] = (Symbol){.formula = -1, .species = -1};
    for (size_t i = 0; i < model->warning_count; i++)
        APPEND(compiler.messages.warnings, compiler.messages.warning_count, string_copy(model->warnings[i]));
    const bool compiled = compile(&compiler, settings, count);
    network->warnings = compiler.messages.warnings;
    network->warning_count = compiler.messages.warning_count;
    free_workings(&compiler);
    if (compiled)
        return network;
    network_free(network);
    return NULL;
}

Network *biopepa_compile(const Model *model, const Setting *settings, size_t count, Fault *fault)
{
    return network_for(model, settings, count, NULL, fault);
}

Outline biopepa_outline(const Model *model, const Setting *settings, size_t count, Fault *fault)
{
    Outline outline = {0};
    outline.network = network_for(model, settings, count, &outline, fault);
    return outline;
}

void outline_free(Outline outline)
{
    network_free(outline.network);
    free(outline.initial);
}
