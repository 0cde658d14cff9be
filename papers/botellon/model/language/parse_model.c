/* Statements, and the model as a whole. */
#include "common/memory.h"
#include "papers/botellon/model/language/parser.h"

#include <stdlib.h>
#include <string.h>

static const char *const ROLE_SIGNS[] = {"<<", ">>", "(+)", "(-)", "(.)"}; /* in the order of Role */

static _Noreturn void reject_old_dialect(Parser *parser)
{
    reject(&parser->messages, parser->next->place,
           "this is the old Bio-PEPA dialect, which the Eclipse plug-in no longer reads either. To convert "
           "it: write 'location' for 'compartment'; drop the 'species' lines with H, N, M0, M and V; give "
           "counts, not levels, in the system; name compositions with ::=; and check that << marks reactants "
           "and >> products, since old files have them the other way round");
}

static void define(Parser *parser, DefinitionKind kind, Reference name, Span span)
{
    Model *model = parser->model;
    const char *text = model->names.text[name.whole];
    if (kind != DEFINES_UPPER) {
        int *meaning =
            kind == DEFINES_LAW ? &model->meanings[name.whole].law : &model->meanings[name.whole].value;
        if (kind != DEFINES_LAW && strcmp(text, "time") == 0)
            reject(&parser->messages, name.place, "'time' is the simulation's time and cannot be defined");
        if (*meaning >= 0)
            reject(&parser->messages, name.place, "%s'%s' is already defined on line %d",
                   kind == DEFINES_LAW ? "the law of " : "", text,
                   model->definitions[*meaning].name.place.line);
        *meaning = (int)model->definition_count;
    }
    APPEND(model->definitions, model->definition_count, (Definition){kind, name, span});
}

/* Returns the expression of the property `wanted`. The others do nothing to a simulation. */
static Span parse_properties(Parser *parser, const char *wanted)
{
    static const char *const known[] = {"size", "step-size", "upper", "lower"};
    static const char *const old[] = {"H", "N", "M0", "M", "V"};
    Span found = {0};
    do {
        for (size_t i = 0; i < COUNT_OF(old); i++)
            if (token_is(parser->next, old[i]))
                reject_old_dialect(parser);
        if (take(parser, "type")) {
            expect(parser, "=");
            if (!take(parser, "compartment") && !take(parser, "membrane"))
                reject_next(parser, "'compartment' or 'membrane'");
            continue;
        }
        size_t i = 0;
        while (i < COUNT_OF(known) && !take(parser, known[i]))
            i++;
        if (i == COUNT_OF(known))
            reject_next(parser, "size, step-size, type, upper or lower");
        expect(parser, "=");
        const Span value = parse_expression(parser);
        if (strcmp(known[i], wanted) == 0)
            found = value;
    } while (take(parser, ","));
    return found;
}

static void parse_location(Parser *parser)
{
    Reference name = parse_name(parser, "the location's name");
    if (take(parser, "in"))
        name.location = parse_name(parser, "the name of the location that holds it").whole;
    define(parser, DEFINES_LOCATION, name, take(parser, ":") ? parse_properties(parser, "size") : (Span){0});
}

static void parse_species(Parser *parser)
{
    Model *model = parser->model;
    const size_t first = model->definition_count;
    const Reference name = parse_name(parser, "the species' name");
    if (take(parser, "@")) {
        do
            define(parser, DEFINES_UPPER, locate(parser, name, parse_name(parser, "a location")), (Span){0});
        while (take(parser, ","));
    } else {
        define(parser, DEFINES_UPPER, name, (Span){0});
    }
    expect(parser, ":");
    const Span upper = parse_properties(parser, "upper");
    for (size_t i = first; i < model->definition_count; i++)
        model->definitions[i].span = upper;
}

static int role_of(const Token *token)
{
    for (size_t role = 0; role < COUNT_OF(ROLE_SIGNS); role++)
        if (token_is(token, ROLE_SIGNS[role]))
            return (int)role;
    return -1;
}

static void add_term(Parser *parser, Term term, Role role, Reference species)
{
    term.role = role;
    term.species = species;
    APPEND(parser->model->terms, parser->model->term_count, term);
}

static void add_transport(Parser *parser, Term term, Reference from, Reference to)
{
    term.direction = 1;
    add_term(parser, term, ROLE_REACTANT, from);
    add_term(parser, term, ROLE_PRODUCT, to);
    if (term.two_way) {
        term.direction = -1;
        add_term(parser, term, ROLE_REACTANT, to);
        add_term(parser, term, ROLE_PRODUCT, from);
    }
}

static void parse_term(Parser *parser, Reference species)
{
    const bool bracketed = take(parser, "(");
    const Reference action = parse_name(parser, "an action");
    species.place = action.place;
    Term term = {.action = action.whole};
    Reference from = species, to = species;
    const bool transport = take(parser, "[");
    if (transport) {
        from = locate(parser, species, parse_name(parser, "a location"));
        term.two_way = take(parser, "<->");
        if (!term.two_way)
            expect(parser, "->");
        to = locate(parser, species, parse_name(parser, "a location"));
        expect(parser, "]");
        if (from.whole == to.whole)
            reject(&parser->messages, action.place, "a transport needs two different locations");
    }
    if (bracketed && take(parser, ","))
        term.stoichiometry = parse_expression(parser);
    if (bracketed)
        expect(parser, ")");

    const int role = role_of(parser->next);
    if (role < 0 || (transport && role != ROLE_MODIFIER))
        reject_next(parser, transport ? "'(.)' after a transport" : "one of << >> (+) (-) (.)");
    parser->next++;
    const char *own_name = parser->model->names.text[species.whole];
    const bool named = take(parser, own_name);
    if (!named && parser->next->kind == TOKEN_NAME && parser->next->place.line == parser->next[-1].place.line)
        reject(&parser->messages, parser->next->place,
               "in the behaviour of '%s' only '%s' can follow the operator", own_name, own_name);

    if (transport) {
        add_transport(parser, term, from, to);
    } else if (named && take(parser, "@")) {
        do
            add_term(parser, term, (Role)role, locate(parser, species, parse_name(parser, "a location")));
        while (take(parser, ","));
    } else {
        add_term(parser, term, (Role)role, species);
    }
}

/* A parameter and a behaviour both start with "NAME ="; only an operator before the ";" tells them apart. */
static bool behaviour_follows(const Parser *parser)
{
    for (const Token *token = parser->next;
         token->kind != TOKEN_END && !token_is(token, ";") && !token_is(token, "="); token++)
        if (role_of(token) >= 0)
            return true;
    return false;
}

static void parse_assignment(Parser *parser)
{
    const Reference name = parse_name(parser, "a name");
    expect(parser, "=");
    if (take(parser, "[")) {
        define(parser, DEFINES_LAW, name, parse_expression(parser));
        expect(parser, "]");
    } else if (behaviour_follows(parser)) {
        const size_t first = parser->model->term_count;
        do
            parse_term(parser, name);
        while (take(parser, "+"));
        define(parser, DEFINES_BEHAVIOUR, name, (Span){first, parser->model->term_count - first});
    } else {
        define(parser, DEFINES_PARAMETER, name, parse_expression(parser));
        if (token_is(parser->next, "["))
            reject(&parser->messages, name.place, "a composition is named with ::=, not =");
    }
}

/* False where the system starts. */
static bool parse_statement(Parser *parser)
{
    const Token *first = parser->next;
    if (first->kind != TOKEN_NAME)
        return false;
    const bool keyword = first[1].kind == TOKEN_NAME;
    if (keyword && token_is(first, "compartment"))
        reject_old_dialect(parser);
    if (keyword && take(parser, "location")) {
        parse_location(parser);
    } else if (keyword && take(parser, "species")) {
        parse_species(parser);
    } else if (keyword && take(parser, "kineticLawOf")) {
        const Reference action = parse_name(parser, "an action");
        expect(parser, ":");
        define(parser, DEFINES_LAW, action, parse_expression(parser));
    } else if (keyword) {
        reject_next(parser, "'location', 'species', 'kineticLawOf', or a name and '='");
    } else if (token_is(first + 1, "=")) {
        parse_assignment(parser);
    } else if (token_is(first + 1, ":")) {
        const Reference name = parse_name(parser, "a name");
        expect(parser, ":");
        expect(parser, ":");
        expect(parser, "=");
        define(parser, DEFINES_GROUP, name, parse_composition(parser));
    } else {
        return false;
    }
    expect(parser, ";");
    return true;
}

static bool parse_whole(Parser *parser, const char *text)
{
    if (setjmp(parser->messages.escape))
        return false;
    if (strlen(text) > BIOPEPA_MOST_BYTES)
        reject(&parser->messages, (Place){0}, "larger than the limit of %d MiB", BIOPEPA_MOST_BYTES >> 20);
    lex(text, &parser->tokens, &parser->messages);
    parser->next = parser->tokens.items;
    while (parse_statement(parser))
        continue;
    if (parser->next->kind == TOKEN_END)
        reject_next(parser, "the system, such as X[10] <*> Y[0]");
    parser->model->system = parse_composition(parser);
    take(parser, ";");
    if (parser->next->kind != TOKEN_END)
        reject_next(parser, "a cooperation such as <*>, or the end, since the system comes last");
    return true;
}

Model *biopepa_parse(const char *text, const char *name, Fault *fault)
{
    Model *model = NEW(Model, 1);
    model->file = string_copy(name);
    Parser parser = {.model = model, .messages = {.file = name, .fault = fault}};
    const bool parsed = parse_whole(&parser, text);
    model->warnings = parser.messages.warnings;
    model->warning_count = parser.messages.warning_count;
    free(parser.tokens.items);
    free(parser.pending);
    if (parsed)
        return model;
    biopepa_free(model);
    return NULL;
}

void biopepa_free(Model *model)
{
    if (!model)
        return;
    for (size_t i = 0; i < model->warning_count; i++)
        free(model->warnings[i]);
    names_free(&model->names);
    free(model->warnings);
    free(model->meanings);
    free(model->items);
    free(model->terms);
    free(model->parts);
    free(model->listed);
    free(model->definitions);
    free(model->file);
    free(model);
}
