/* Expressions become formulas: names are looked up, and fMA and fMM are written out for their reaction. */
#include "common/memory.h"
#include "papers/botellon/model/language/compiler.h"

#include <math.h>

/* NULL outside a law. */
typedef struct {
    const Draft *draft;
    bool stochastic;
} Law;

static int resolve(Compiler *compiler, Span expression, const Law *law);

const char *name_text(const Compiler *compiler, int name)
{
    return compiler->model->names.text[name];
}

const Definition *definition_of(const Compiler *compiler, int name, DefinitionKind kind)
{
    const Model *model = compiler->model;
    const int index = kind == DEFINES_LAW ? model->meanings[name].law : model->meanings[name].value;
    return index >= 0 && model->definitions[index].kind == kind ? &model->definitions[index] : NULL;
}

void spend(Compiler *compiler, Place place, double work)
{
    compiler->work += work;
    if (compiler->work > BIOPEPA_MOST_WORK)
        reject(&compiler->messages, place,
               "written out, the model is past the limit of %d terms and operations", BIOPEPA_MOST_WORK);
}

static const Node *node_of(const Compiler *compiler, int formula)
{
    return &compiler->network->formulas.nodes[formula];
}

static bool is_constant(const Compiler *compiler, int formula)
{
    return !node_of(compiler, formula)->reads_species && !node_of(compiler, formula)->reads_time;
}

static int apply(Compiler *compiler, Place place, Op op, int left, int right)
{
    const size_t before = compiler->network->formulas.count;
    const int formula = formula_apply(&compiler->network->formulas, op, left, right);
    spend(compiler, place,
          compiler->network->formulas.count > before ? 10 : 1); /* a new node also takes memory */
    const Node *node = node_of(compiler, formula);
    if (node->depth > BIOPEPA_MOST_DEPTH)
        reject(&compiler->messages, place, "this formula is past the limit of %d operations in a row",
               BIOPEPA_MOST_DEPTH);
    if (node->op == OP_NUMBER && !isfinite(node->number))
        reject(&compiler->messages, place, "%s",
               op == OP_DIVIDE && node_of(compiler, right)->number == 0 ? "this divides by zero"
               : isnan(node->number) ? "the result of this operation is not a number"
                                     : "the result of this operation overflows");
    return formula;
}

int resolve_definition(Compiler *compiler, const Definition *definition)
{
    const Reference name = definition->name;
    Symbol *symbol = &compiler->symbols[name.whole];
    if (symbol->formula >= 0)
        return symbol->formula;
    if (symbol->resolving)
        reject(&compiler->messages, name.place, "'%s' is defined in terms of itself",
               name_text(compiler, name.whole));
    if (++compiler->nesting > BIOPEPA_MOST_NESTING)
        reject(&compiler->messages, name.place, "definitions wait for later ones past the limit of %d levels",
               BIOPEPA_MOST_NESTING);
    symbol->resolving = true;
    symbol->formula = resolve(compiler, definition->span, NULL);
    compiler->nesting--;
    if (symbol->setting) {
        if (node_of(compiler, symbol->formula)->op != OP_NUMBER)
            reject(&compiler->messages, name.place, "'%s' changes during a run, so it cannot be set",
                   symbol->setting->name);
        symbol->formula = formula_number(&compiler->network->formulas, symbol->setting->value);
    }
    return symbol->formula;
}

static int resolve_name(Compiler *compiler, Reference name)
{
    Symbol *symbol = &compiler->symbols[name.whole];
    if (symbol->species >= 0) {
        if (symbol->formula < 0)
            symbol->formula = formula_species(&compiler->network->formulas, symbol->species);
        return symbol->formula;
    }
    const Definition *parameter = definition_of(compiler, name.whole, DEFINES_PARAMETER),
                     *location = definition_of(compiler, name.whole, DEFINES_LOCATION);
    if (parameter || (location && location->span.count))
        return symbol->kept ? symbol->kept - 1
                            : resolve_definition(compiler, parameter ? parameter : location);
    const char *text = name_text(compiler, name.whole);
    if (location)
        reject(&compiler->messages, name.place, "the location '%s' has no size", text);
    if (symbol->placing_count)
        reject(&compiler->messages, name.place, "'%s' needs its location here, as in %s", text,
               compiler->network->species[symbol->placings[0]]);
    if (definition_of(compiler, name.base, DEFINES_BEHAVIOUR))
        reject(&compiler->messages, name.place, "the species '%s' is not in the system", text);
    reject(&compiler->messages, name.place, "'%s' is not defined", text);
}

/* With a constant factor the stochastic rate counts ordered choices, X (X - 1) ..., and is not divided by n!.
 */
static int mass_action(Compiler *compiler, Place place, int rate, const Law *law)
{
    Formulas *formulas = &compiler->network->formulas;
    const Op power = law->stochastic && is_constant(compiler, rate) ? OP_FALLING : OP_POWER;
    for (const Participant *p = law->draft->participants; p < law->draft->participants + law->draft->count;
         p++) {
        if (p->term->role == ROLE_INHIBITOR)
            reject(&compiler->messages, place,
                   "mass action has no place for the inhibitor '%s'; write the rate out",
                   compiler->network->species[p->species]);
        if (p->term->role == ROLE_PRODUCT)
            continue;
        int factor = formula_species(formulas, p->species);
        if (p->stoichiometry > 1)
            factor = apply(compiler, place, power, factor, formula_number(formulas, p->stoichiometry));
        rate = apply(compiler, place, OP_MULTIPLY, rate, factor);
    }
    return rate;
}

static int michaelis_menten(Compiler *compiler, Place place, int speed, int half_point, const Draft *draft)
{
    int in_role[ROLE_MODIFIER + 1] = {0}, amount[ROLE_MODIFIER + 1] = {0};
    for (size_t i = 0; i < draft->count; i++) {
        const Role role = draft->participants[i].term->role;
        in_role[role]++;
        amount[role] = formula_species(&compiler->network->formulas, draft->participants[i].species);
    }
    if (draft->count != 3 || in_role[ROLE_REACTANT] != 1 || in_role[ROLE_ACTIVATOR] != 1 ||
        in_role[ROLE_PRODUCT] != 1)
        reject(&compiler->messages, place, "fMM needs exactly one reactant, one activator and one product");
    const int most = apply(compiler, place, OP_MULTIPLY, speed, amount[ROLE_ACTIVATOR]);
    const int above = apply(compiler, place, OP_MULTIPLY, most, amount[ROLE_REACTANT]);
    return apply(compiler, place, OP_DIVIDE, above,
                 apply(compiler, place, OP_ADD, half_point, amount[ROLE_REACTANT]));
}

static int pop(Compiler *compiler)
{
    return compiler->operands[--compiler->operand_count];
}

static int resolve_item(Compiler *compiler, const Item *item, const Law *law)
{
    const Place place = item->name.place;
    if (item->kind == ITEM_NUMBER)
        return formula_number(&compiler->network->formulas, item->number);
    if (item->kind == ITEM_TIME)
        return formula_time(&compiler->network->formulas);
    if (item->kind == ITEM_NAME)
        return resolve_name(compiler, item->name);
    const int last = pop(compiler);
    if (item->kind == ITEM_OPERATION)
        return apply(compiler, place, item->op, item->op < OP_NEGATE ? pop(compiler) : last, last);
    if (!law)
        reject(&compiler->messages, place, "fMA and fMM can stand only in a kinetic law");
    return item->kind == ITEM_MASS_ACTION
               ? mass_action(compiler, place, last, law)
               : michaelis_menten(compiler, place, pop(compiler), last, law->draft);
}

/* No item is on the stack twice, since a definition that needs itself is refused. */
static int resolve(Compiler *compiler, Span expression, const Law *law)
{
    for (size_t i = 0; i < expression.count; i++) {
        const int formula = resolve_item(compiler, &compiler->model->items[expression.first + i], law);
        compiler->operands[compiler->operand_count++] = formula;
    }
    return pop(compiler);
}

int resolve_expression(Compiler *compiler, Span expression)
{
    return resolve(compiler, expression, NULL);
}

double resolve_constant(Compiler *compiler, Span expression, const char *what)
{
    const Node *node = node_of(compiler, resolve(compiler, expression, NULL));
    if (node->op != OP_NUMBER)
        reject(&compiler->messages, compiler->model->items[expression.first].name.place,
               "%s cannot depend on species or time", what);
    return node->number;
}

int resolve_law(Compiler *compiler, const Definition *law, const Draft *draft, bool stochastic)
{
    const Law context = {draft, stochastic};
    const int written = resolve(compiler, law->span, &context);
    if (!is_constant(compiler, written))
        return written;
    const int rate = mass_action(compiler, law->name.place, written, &context);
    if (rate != written)
        caution(&compiler->messages, law->name.place,
                "the law of '%s' is a constant, which is taken as mass action; write fMA(...) to say so",
                name_text(compiler, law->name.whole));
    return rate;
}
