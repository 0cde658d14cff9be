#include "papers/botellon/model/network/equations.h"

#include "common/memory.h"
#include "common/text.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const Network *network;
    const char **names; /* by formula: the first variable that stands for it, or a label */
    Variable *labels;
    size_t label_count;
    FILE *out;
} Writer;

enum { ANY_BINDING, SUM, PRODUCT, POWER, ATOM };

static int binding_of(const Node *node)
{
    if (node->op == OP_ABOVE || node->op == OP_AT_LEAST)
        return ANY_BINDING;
    if (node->op == OP_ADD || node->op == OP_SUBTRACT || node->op == OP_NEGATE ||
        (node->op == OP_NUMBER && node->number < 0))
        return SUM;
    return node->op == OP_MULTIPLY || node->op == OP_DIVIDE ? PRODUCT : node->op == OP_POWER ? POWER : ATOM;
}

static void write_operand(const Writer *writer, int formula, int weakest);

static void write_formula(const Writer *writer, int formula)
{
    static const char *const signs[OP_COUNT] = {
        [OP_ADD] = " + ", [OP_SUBTRACT] = " - ", [OP_MULTIPLY] = " * ", [OP_DIVIDE] = " / ",
        [OP_POWER] = "^", [OP_ABOVE] = " > ",    [OP_AT_LEAST] = " >= "};
    const Node *node = &writer->network->formulas.nodes[formula];
    if (node->op == OP_NUMBER) {
        fprintf(writer->out, "%.15g", node->number);
    } else if (node->op == OP_SPECIES || node->op == OP_TIME) {
        fputs(node->op == OP_TIME ? "time" : writer->network->species[(int)node->number], writer->out);
    } else if (signs[node->op]) {
        write_operand(writer, node->left, binding_of(node) + (node->op >= OP_POWER));
        fputs(signs[node->op], writer->out);
        write_operand(writer, node->right, binding_of(node) + 1);
    } else {
        fprintf(writer->out, "%s(", node->op == OP_NEGATE ? "-" : formula_function_name(node->op));
        write_operand(writer, node->left, ANY_BINDING);
        if (node->op < OP_NEGATE) {
            fputs(", ", writer->out);
            write_operand(writer, node->right, ANY_BINDING);
        }
        fputc(')', writer->out);
    }
}

static void write_operand(const Writer *writer, int formula, int weakest)
{
    if (writer->names[formula]) {
        fputs(writer->names[formula], writer->out);
        return;
    }
    const bool bracketed = binding_of(&writer->network->formulas.nodes[formula]) < weakest;
    fputs(bracketed ? "(" : "", writer->out);
    write_formula(writer, formula);
    fputs(bracketed ? ")" : "", writer->out);
}

/* A reaction's change of one species: by a whole number, or else by a formula. A rate rule has no reaction.
 */
typedef struct {
    const Reaction *reaction;
    int by, formula;
} Term;

typedef struct {
    Term *terms;
    size_t count;
} Row;

static void add_term(Row *row, Term term)
{
    APPEND(row->terms, row->count, term);
}

static void write_balances(const Writer *writer)
{
    const Network *network = writer->network;
    FILE *out = writer->out;
    Row *rows = NEW(Row, network->species_count);
    for (size_t r = 0; r < network->reaction_count; r++) {
        const Reaction *reaction = &network->reactions[r];
        for (size_t i = 0; i < reaction->change_count; i++)
            add_term(&rows[reaction->changes[i].species], (Term){reaction, reaction->changes[i].by});
        for (size_t i = 0; i < reaction->share_count; i++)
            add_term(&rows[reaction->shares[i].species], (Term){reaction, 0, reaction->shares[i].formula});
    }
    for (size_t i = 0; i < network->rate_rule_count; i++)
        add_term(&rows[network->rate_rules[i].species], (Term){.formula = network->rate_rules[i].formula});
    for (size_t s = 0; s < network->species_count; s++) {
        fprintf(out, "d %s / dt =%s", network->species[s], rows[s].count ? "" : " 0");
        for (size_t i = 0; i < rows[s].count; i++) {
            const Term term = rows[s].terms[i];
            fputs(term.by < 0 ? " - " : i ? " + " : " ", out);
            if (term.by == 0)
                write_operand(writer, term.formula, term.reaction ? PRODUCT : ANY_BINDING);
            else if (abs(term.by) > 1)
                fprintf(out, "%d", abs(term.by));
            if (term.reaction)
                fprintf(out, "%s%s", abs(term.by) == 1 ? "" : " * ", term.reaction->name);
        }
        fputc('\n', out);
        free(rows[s].terms);
    }
    free(rows);
}

static void write_definitions(const Writer *writer, const Variable *variables, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        fprintf(writer->out, "%s\n%s = ", i ? "" : "\n", variables[i].name);
        write_formula(writer, variables[i].formula);
    }
}

static void write_event(const Writer *writer, const Event *event)
{
    fprintf(writer->out, "\n\nevent %s, once ", event->name);
    write_operand(writer, event->trigger, ANY_BINDING);
    for (size_t i = 0; i < event->assignment_count; i++) {
        const Assignment to = event->assignments[i];
        const Node *scale = &writer->network->formulas.nodes[to.scale];
        const bool scaled = scale->op != OP_NUMBER || scale->number != 1;
        fprintf(writer->out, "\n    %s := ", writer->network->species[to.species]);
        write_operand(writer, to.value, scaled ? PRODUCT : ANY_BINDING);
        if (scaled) {
            fputs(" * ", writer->out);
            write_operand(writer, to.scale, POWER);
        }
    }
}

/* SBML's functions are written into their callers, where a long part may come many times. It gets a label. */
static void label_repeats(Writer *writer)
{
    enum { LONGEST_REPEATED = 100 };
    const Formulas *formulas = &writer->network->formulas;
    int *readers = NEW(int, formulas->count), *lengths = NEW(int, formulas->count);
    for (size_t i = 0; i < formulas->count; i++)
        if (formulas->nodes[i].op >= OP_ADD) {
            readers[formulas->nodes[i].left]++;
            readers[formulas->nodes[i].right] += formulas->nodes[i].op < OP_NEGATE;
        }
    for (size_t i = 0; i < formulas->count; i++) {
        const Node *node = &formulas->nodes[i];
        if (node->op < OP_ADD || writer->names[i])
            continue;
        lengths[i] = 1 + lengths[node->left] + (node->op < OP_NEGATE ? lengths[node->right] : 0);
        if (lengths[i] > LONGEST_REPEATED && readers[i] > 1) {
            char *label = string_format("#%zu", writer->label_count + 1);
            APPEND(writer->labels, writer->label_count, (Variable){label, (int)i});
            writer->names[i] = label;
            lengths[i] = 0;
        }
    }
    free(lengths);
    free(readers);
}

char *network_equations(const Network *network)
{
    char *text = NULL;
    size_t size = 0;
    Writer writer = {network, NEW(const char *, network->formulas.count), .out = text_stream(&text, &size)};
    for (size_t i = network->variable_count; i-- > 0;)
        if (network->formulas.nodes[network->variables[i].formula].op >= OP_ADD)
            writer.names[network->variables[i].formula] = network->variables[i].name;
    if (network->from_sbml)
        label_repeats(&writer);
    write_balances(&writer);
    for (size_t r = 0; r < network->reaction_count; r++) {
        fprintf(writer.out, "\n%s = ", network->reactions[r].name);
        write_operand(&writer, network->reactions[r].flux, ANY_BINDING);
    }
    write_definitions(&writer, network->variables, network->variable_count);
    write_definitions(&writer, writer.labels, writer.label_count);
    for (size_t e = 0; e < network->event_count; e++)
        write_event(&writer, &network->events[e]);
    fputc('\n', writer.out);
    if (fclose(writer.out) != 0)
        fail_run("out of memory");
    for (size_t i = 0; i < writer.label_count; i++)
        free(writer.labels[i].name);
    free(writer.labels);
    free(writer.names);
    return text;
}
