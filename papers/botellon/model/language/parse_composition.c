/* The system and named compositions. Cooperation groups to the right. */
#include "common/memory.h"
#include "papers/botellon/model/language/parser.h"

static void emit(Parser *parser, Part part)
{
    if (parser->model->part_count > (size_t)4 * BIOPEPA_MOST_SPECIES)
        reject(&parser->messages, parser->next->place, "the compositions are past the limit of %d species",
               BIOPEPA_MOST_SPECIES);
    APPEND(parser->model->parts, parser->model->part_count, part);
}

static void splice_group(Parser *parser, Reference name)
{
    const Model *model = parser->model;
    const int defined = model->meanings[name.whole].value;
    const char *text = model->names.text[name.whole];
    if (defined < 0 || model->definitions[defined].kind != DEFINES_GROUP)
        reject(&parser->messages, name.place,
               "'%s' needs an initial count, as in %s[10], or an earlier '%s ::= ...;' (the Workbench's "
               "dialect keeps counts and parameters outside the file: write them in)",
               text, text, text);
    const Span group = model->definitions[defined].span;
    for (size_t i = 0; i < group.count; i++)
        emit(parser, model->parts[group.first + i]);
}

static void parse_side(Parser *parser)
{
    if (take(parser, "(")) {
        enter_nesting(parser);
        parse_composition(parser);
        expect(parser, ")");
        parser->nesting--;
        return;
    }
    const Reference name = parse_reference(parser, "a species with its count, as in X[10]");
    if (take(parser, "[")) {
        emit(parser, (Part){PART_SPECIES, name, parse_expression(parser)});
        expect(parser, "]");
    } else {
        splice_group(parser, name);
    }
}

static Part parse_cooperation(Parser *parser)
{
    Model *model = parser->model;
    Part part = {take(parser, "*") ? PART_ALL_COMMON : PART_LISTED, .span.first = model->listed_count};
    while (part.kind == PART_LISTED && !token_is(parser->next, ">")) {
        const Reference action = parse_name(parser, "an action or '>'");
        APPEND(model->listed, model->listed_count, action);
        part.span.count++;
        if (!take(parser, ","))
            break;
    }
    expect(parser, ">");
    return part;
}

Span parse_composition(Parser *parser)
{
    const size_t first = parser->model->part_count, outer = parser->pending_count;
    parse_side(parser);
    while (take(parser, "<")) {
        const Part cooperation = parse_cooperation(parser);
        APPEND(parser->pending, parser->pending_count, cooperation);
        parse_side(parser);
    }
    while (parser->pending_count > outer)
        emit(parser, parser->pending[--parser->pending_count]);
    return (Span){first, parser->model->part_count - first};
}
