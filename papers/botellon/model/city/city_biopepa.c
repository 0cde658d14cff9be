/* Writes section 7's model for any city. With every attractiveness at 1 it is section 4's. */
#include "common/memory.h"
#include "common/text.h"
#include "papers/botellon/model/city/city.h"
#include "papers/botellon/model/language/lexer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A square's name as part of a Bio-PEPA name: other signs become '_', and a clash gets a number. */
static void add_label(Names *labels, const char *name)
{
    enum { LONGEST = 60 };
    char label[LONGEST + 32];
    size_t length = 0;
    for (const char *c = name; *c && length < LONGEST;) {
        const int letter = name_character_length(c);
        if (letter > 0 && letter <= 4)
            length = (size_t)(stpncpy(label + length, c, (size_t)letter) - label);
        else if (length == 0 || label[length - 1] != '_')
            label[length++] = '_';
        for (c++; (*c & 0xc0) == 0x80;)
            c++;
    }
    label[length] = '\0';
    for (size_t number = labels->count + 1; names_find(labels, label) != NO_NAME; number++)
        snprintf(label + length, sizeof label - length, "_%zu", number);
    names_add(labels, label, strlen(label));
}

static void write_squares(FILE *out, const City *city, const char *const *label)
{
    double people = 0;
    for (size_t i = 0; i < city->count; i++)
        people += city->squares[i].people;
    fputs("\n// A square's size does not limit a simulation.\n", out);
    for (size_t i = 0; i < city->count; i++) {
        fprintf(out, "location sq%s : size = %.0f, type = compartment;", label[i], people);
        const char *name = city->names.text[i];
        if (strcmp(name, label[i]) != 0)
            fprintf(out, " // %.*s", (int)strcspn(name, "\r\n"), name);
        fputc('\n', out);
    }
    fputs("\n// Attractiveness keeps people in a square, and draws them to it from next door.\n", out);
    for (size_t i = 0; i < city->count; i++)
        fprintf(out, "alpha_%s = %.15g;\n", label[i], city->squares[i].attractiveness);
    for (size_t i = 0; i < city->count; i++) {
        fprintf(out, "around_%s =", label[i]);
        for (size_t j = 0; j < city->squares[i].degree; j++)
            fprintf(out, "%s alpha_%s", j ? " +" : "", label[city->squares[i].neighbours[j]]);
        fputs(";\n", out);
    }
}

static void write_moves(FILE *out, const City *city, const char *const *label)
{
    fputs("\n// Action f1t2 takes someone from the first square to the second.\n", out);
    for (size_t i = 0; i < city->count; i++)
        for (size_t j = 0; j < city->squares[i].degree; j++) {
            const int to = city->squares[i].neighbours[j];
            fprintf(
                out,
                "kineticLawOf f%zut%d : P@sq%s * (1 - alpha_%s * c)^(P@sq%s - 1) * (alpha_%s / around_%s);\n",
                i + 1, to + 1, label[i], label[i], label[i], label[to], label[i]);
        }
    for (size_t i = 0; i < city->count; i++)
        for (size_t j = 0; j < city->squares[i].degree; j++) {
            const int to = city->squares[i].neighbours[j];
            fprintf(out, "\n%s f%zut%d[sq%s -> sq%s] (.) P", i + j ? "  +" : "P =", i + 1, to + 1, label[i],
                    label[to]);
        }
    fputs(";\n", out);
}

char *city_biopepa(const City *city, double chat_probability)
{
    Names labels = {0};
    for (size_t i = 0; i < city->count; i++)
        add_label(&labels, city->names.text[i]);
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    fprintf(out, "// A crowd in a city of %zu squares.\n\nc = %.15g; // the chat probability\n", city->count,
            chat_probability);
    write_squares(out, city, labels.text);
    write_moves(out, city, labels.text);
    for (size_t i = 0; i < city->count; i++)
        fprintf(out, "\n%sP@sq%s[%.0f]", i ? "<*> " : "", labels.text[i], city->squares[i].people);
    fputc('\n', out);
    if (fclose(out) != 0)
        fail_run("out of memory");
    names_free(&labels);
    return text;
}
