/* A compiled model: species, reactions with rates, and from SBML also rules and events. Every method starts
 * from this. */
#ifndef THRONG_BOTELLON_NETWORK_H
#define THRONG_BOTELLON_NETWORK_H

#include "common/fault.h"
#include "papers/botellon/model/network/formula.h"

#include <stdint.h>

typedef struct {
    int species, by;
} Change;

/* A change of a species that is not a constant whole number. */
typedef struct {
    int species, formula;
} Share;

typedef struct {
    char *name;
    Change *changes; /* its column of the stoichiometry matrix, without the zeros */
    size_t change_count;
    int flux, propensity; /* formulas: the fluid and the stochastic rate, which differ under fMA */
    Share *shares;        /* the rest of that column, which only the fluid method takes */
    size_t share_count;
    bool reversible; /* so that a negative flux is no mistake */
} Reaction;

/* The formula is the derivative in time. */
typedef struct {
    int species, formula;
} RateRule;

/* The new amount is the value times the scale, which turns a concentration into an amount. */
typedef struct {
    int species, value, scale;
} Assignment;

/* It fires when its trigger, a formula that is 0 or 1, turns to 1. events.h carries it out. */
typedef struct {
    char *name;
    int trigger, priority; /* -1 for no priority */
    bool starts_true;      /* the trigger's value just before time 0 */
    bool persistent;       /* it stays due if an earlier event of the same moment turns its trigger off */
    bool early_values;     /* its values are those from when it was triggered, not from when its turn comes */
    Assignment *assignments;
    size_t assignment_count;
} Event;

/* A name for a formula of species or time. */
typedef struct {
    char *name;
    int formula;
} Variable;

typedef struct {
    char **species;
    double *initial;
    size_t species_count;
    Reaction *reactions;
    size_t reaction_count;
    Variable *variables;
    size_t variable_count;
    Formulas formulas;
    char **warnings;
    size_t warning_count;

    /* Why `initial` or the changes are not whole counts, or NULL. */
    char *uncountable;

    /* The rest is zero unless the model is SBML. There `species` names all of the state: first what reactions
     * change, and then `real_count` real numbers that only events and rate rules change, such as parameters.
     */
    bool from_sbml;
    size_t real_count;
    char *not_counts; /* a warning for stochastic methods, if the amounts are declared in moles or grams */
    RateRule *rate_rules;
    size_t rate_rule_count;
    Event *events;
    size_t event_count;
    double *volumes; /* by species: the amount at the concentration 1, or else 1 */

    /* The first variables are the species that are constant or follow an assignment rule. Every row has them.
     */
    size_t ruled_count;

    /* The columns in the file's order, of which the first `shown_species` are its species. */
    size_t *shown;
    size_t shown_species;
} Network;

void network_free(Network *network);

/* Whole but for rounding, as 0.07 * 100 is. */
bool number_is_whole(double number);

/* False, with the reason, if the state does not move by whole counts: an initial amount or a stoichiometry is
 * not whole, or there is a rate rule. Events do not enter. */
bool network_countable(const Network *network, Fault *fault);

/* An entry of the stoichiometry matrix, without the shares. */
int network_change(const Network *network, size_t species, size_t reaction);

/* The columns of a result are the species and then, if wanted, the variables. */
size_t network_width(const Network *network, bool with_variables);
const char *network_column(const Network *network, size_t column);

/* How many of those columns a user sees, and which column comes at each place. */
size_t network_shown_count(const Network *network, bool with_variables);
size_t network_shown(const Network *network, size_t place);

/* Sets of formulas. ALL_FLUXES includes the shares and the rate rules. */
typedef enum { ALL_FLUXES, ALL_PROPENSITIES, ALL_VARIABLES, RULED_VARIABLES, ALL_TRIGGERS } Roots;

/* Free its `nodes`. */
Program network_program(const Network *network, Roots roots);

bool network_reads_time(const Network *network, Roots roots);

/* Sets the fault "action 'a' WHAT at time T, in the state X = 1, ...". A NaN time is left out. */
bool network_blame(const Network *network, size_t reaction, const char *what, double time,
                   const double *amounts, Fault *fault);

/* The same for a rate that is negative, infinite or not a number. */
bool network_blame_rate(const Network *network, size_t reaction, double rate, double time,
                        const double *amounts, Fault *fault);

/* The same for a reaction that fires without enough of a reactant. */
bool network_blame_shortage(const Network *network, size_t reaction, double time, const double *amounts,
                            Fault *fault);

#endif
