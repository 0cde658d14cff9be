#include "papers/botellon/tool/city_command.h"

#include "common/memory.h"
#include "common/output.h"
#include "common/progress.h"
#include "common/table.h"
#include "common/text.h"
#include "papers/botellon/model/city/rowe_gomez.h"
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/streets.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WRITE_MODEL, RUN_AGENTS, RUN_MAP, MOST_PEOPLE = 2000000000 };

static Square *assigned_square(const City *city, const char *option, const char *text, double *value)
{
    const Setting setting = assignment_number(option, text);
    const int square = names_find(&city->names, setting.name);
    if (square == NO_NAME)
        fail_input("--%s: the city has no square '%s'; its first is '%s'", option, setting.name,
                   city->names.text[0]);
    free((char *)setting.name);
    *value = setting.value;
    return &city->squares[square];
}

static void populate(const City *city, const char *const *starts, const char *const *attractions,
                     double chat_probability)
{
    double value = 0, people = 0;
    if (!*starts)
        city->squares[0].people = 60;
    for (; *starts; starts++) {
        Square *square = assigned_square(city, "start", *starts, &value);
        people += value - square->people;
        if (value < 0 || value != floor(value) || people > MOST_PEOPLE)
            fail_input("--start is '%s'; it needs a whole number of people, and at most %d in all", *starts,
                       MOST_PEOPLE);
        square->people = value;
    }
    for (; *attractions; attractions++) {
        Square *square = assigned_square(city, "attract", *attractions, &value);
        if (!(value > 0 && value * chat_probability < 1))
            fail_input("--attract is '%s'; it must be above 0, and below 1 once multiplied by --chat",
                       *attractions);
        square->attractiveness = value;
    }
}

/* "Station" and "STATION." are two squares, which the list's author may not have meant. */
static void warn_of_lookalikes(const City *city, const char *path)
{
    Names plain = {0};
    size_t *first_with = NEW(size_t, city->count);
    for (size_t i = 0; i < city->count; i++) {
        char *folded = text_fold(city->names.text[i]);
        const size_t known = plain.count, number = (size_t)names_add(&plain, folded, strlen(folded));
        if (number < known)
            notify("%s: warning: '%s' and '%s' look alike, but are taken as two squares", path,
                   city->names.text[first_with[number]], city->names.text[i]);
        else
            first_with[number] = i;
        free(folded);
    }
    free(first_with);
    names_free(&plain);
}

static void run_steps(const City *city, double chat_probability, int steps, Random *random)
{
    Table *table = table_open(output_open(NULL), NULL);
    double *people = NEW(double, city->count);
    table_text(table, "step");
    for (size_t i = 0; i < city->count; i++) {
        table_text(table, city->names.text[i]);
        people[i] = city->squares[i].people;
    }
    table_end_row(table);
    Progress progress = progress_start("stepping", 0);
    for (int step = 0; step <= steps; step++) {
        if (step % 256 == 255)
            progress_show(&progress, (double)step / steps);
        table_number(table, step);
        table_numbers(table, people, city->count);
        table_end_row(table);
        if (random)
            rowe_gomez_agents(city, chat_probability, 1, random, people);
        else
            rowe_gomez_map(city, chat_probability, 1, people);
    }
    progress_end(&progress);
    table_close(table);
    free(people);
}

void city_command(Options *options)
{
    const double chat_probability =
        option_real(options, "chat", 0.05, 0, 0.999999, "the chance c that two people chat");
    const char *const *starts =
        option_each(options, "start", "SQUARE=N",
                    "the people in a square at first; may be repeated [60 in the first square]");
    const char *const *attractions =
        option_each(options, "attract", "SQUARE=X",
                    "the attractiveness of a square, such as 2 for a bar; may be repeated [1]");
    const int action =
        option_choice(options, "method", "model|agents|map",
                      "write the Bio-PEPA model, or run Rowe and Gomez's agents or their expected-value map");
    const int steps = option_int(options, "steps", 200, 0, 1000000000, "agents, map: time steps");
    Random random = random_stream(option_seed(options), 0, 0);
    const char *path = option_operand(options, "STREETS");
    options_close(options,
                  "Usage: throng-biopepa city STREETS [OPTION]...\n"
                  "Writes the crowd model of a city. STREETS has a row for each two-way street, with the two "
                  "squares' names.\n"
                  "The example's list is installed in share/throng/examples/botellon.",
                  "throng-biopepa city town.csv --start Station=200 --attract Harbour=2 > town.biopepa");

    City city = streets_load(path);
    warn_of_lookalikes(&city, path);
    populate(&city, starts, attractions, chat_probability);
    if (action == WRITE_MODEL) {
        char *text = city_biopepa(&city, chat_probability);
        FILE *out = output_open(NULL);
        fputs(text, out);
        output_close(out);
        free(text);
    } else {
        run_steps(&city, chat_probability, steps, action == RUN_AGENTS ? &random : NULL);
    }
    city_free(&city);
}
