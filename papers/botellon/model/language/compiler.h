/* The state shared by the compiler's three parts: names and laws, cooperation, and the network itself. */
#ifndef THRONG_BOTELLON_COMPILER_H
#define THRONG_BOTELLON_COMPILER_H

#include "papers/botellon/model/language/syntax.h"

/* A species' part in a reaction. */
typedef struct {
    int species, stoichiometry;
    const Term *term;
} Participant;

/* A reaction before it has a rate. */
typedef struct {
    Participant *participants;
    size_t count;
    int direction; /* 1 or -1 for the two ways of a two-way transport, else 0 */
} Draft;

typedef struct {
    Draft *items;
    size_t count;
} Drafts;

/* The drafts of one action within a finished part of the system, whose last species is `last_species`. */
typedef struct {
    Drafts drafts;
    int last_species;
} Offer;

/* A finished part of the system, and the actions that it shares with the part being read to its right. */
typedef struct {
    int first_species;
    int *shared;
    size_t shared_count;
} Side;

typedef struct {
    Participant *participants;
    size_t count;
} Roles;

/* What is known of a name. */
typedef struct {
    int formula; /* of a parameter, location or species; -1 until it is resolved */
    bool resolving;
    int kept; /* in an outline: the formula that stands for its name, plus one */
    const Setting *setting;
    int species;   /* its index if the system holds it, or -1 */
    int *placings; /* of a behaviour: the species that follow it */
    size_t placing_count;
    Offer *offers; /* of an action: a stack, which ends as one offer */
    size_t offer_count;
    const Part *listed_by,
        *shared_at; /* of an action: the latest cooperation that lists it, and that shares it */
} Symbol;

typedef struct {
    const Model *model;
    Messages messages;
    Network *network;
    Outline *outline;   /* or NULL */
    Symbol *symbols;    /* by name */
    const Part **parts; /* by species */
    Roles *roles;       /* by species */
    Side *sides;
    size_t side_count;
    int *operands;
    size_t operand_count;
    int nesting;
    double work;
} Compiler;

const char *name_text(const Compiler *compiler, int name);

/* NULL unless the name is defined as that kind. */
const Definition *definition_of(const Compiler *compiler, int name, DefinitionKind kind);

/* Counts towards BIOPEPA_MOST_WORK. */
void spend(Compiler *compiler, Place place, double work);

/* The formula of a parameter or of a location's size. */
int resolve_definition(Compiler *compiler, const Definition *definition);

int resolve_expression(Compiler *compiler, Span expression);

/* The value of an expression that may read neither species nor time; `what` names it in a message. */
double resolve_constant(Compiler *compiler, Span expression, const char *what);

/* The rate of a reaction under a law. */
int resolve_law(Compiler *compiler, const Definition *law, const Draft *draft, bool stochastic);

/* Turns `roles` into one offer for each action. */
void cooperate(Compiler *compiler);
void drafts_free(Drafts *drafts);

#endif
