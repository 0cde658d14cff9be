#include "bench/botellon/cases/cases.h"

#include "common/text.h"
#include "papers/botellon/model/city/city.h"

#include <stdlib.h>
#include <string.h>

static Model *parse_and_free(char *text)
{
    Model *model = model_from_text(text);
    free(text);
    return model;
}

Model *case_grid(int rows, int columns, int people)
{
    City city = city_grid(rows, columns);
    for (size_t i = 0; i < city.count; i++)
        city.squares[i].people = people;
    Model *model = parse_and_free(city_biopepa(&city, 0.005));
    city_free(&city);
    return model;
}

Model *case_epidemic(void)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    for (int i = 0; i < EPIDEMIC_GROUPS; i++)
        fprintf(out, "%s S%d + I%d", i ? " +" : "N =", i, i);
    for (int i = 0; i < EPIDEMIC_GROUPS; i++) {
        fprintf(out, ";\nb%d = [%d]; r%d = [I%d]; d%d = [0.2 * I%d]", i, EPIDEMIC_BIRTHS, i, i, i, i);
        for (int j = 0; j < EPIDEMIC_GROUPS; j++)
            fprintf(out, "; c%d_%d = [%g * S%d * I%d / N]", i, j, epidemic_contact(i, j), i, j);
        fprintf(out, ";\nS%d = b%d >> + r%d >>", i, i, i);
        for (int j = 0; j < EPIDEMIC_GROUPS; j++)
            fprintf(out, " + c%d_%d <<", i, j);
        fprintf(out, ";\nI%d = r%d << + d%d <<", i, i, i);
        for (int j = 0; j < EPIDEMIC_GROUPS; j++)
            fprintf(out, " + c%d_%d >>", i, j);
    }
    for (int i = 0; i < EPIDEMIC_GROUPS; i++)
        fprintf(out, "%s S%d[50] <*> I%d[50]", i ? " <*>" : ";\n", i, i);
    fclose(out);
    return parse_and_free(text);
}

Model *case_mass_action(const PlainReaction *reactions, int count, int species, int each)
{
    char *text = NULL, **terms = NEW(char *, (size_t)species + 1);
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    for (int r = 0; r < count; r++) {
        fprintf(out, "r%d = [fMA(%.6g)];\n", r, reactions[r].constant);
        for (int i = 0; i < 4; i++) {
            const int own = i < 2 ? reactions[r].from[i] : reactions[r].to[i - 2];
            char *before = own < species ? terms[own] : NULL;
            if (own < species)
                terms[own] = string_format("%s%sr%d %s", before ? before : "", before ? " + " : "", r,
                                           i < 2 ? "<<" : ">>");
            free(before);
        }
    }
    for (int i = 0; i < species; i++) {
        fprintf(out, "X%d = %s;\n", i, terms[i]);
        free(terms[i]);
    }
    for (int i = 0; i < species; i++)
        fprintf(out, "%sX%d[%d]", i ? " <*> " : "", i, each);
    fclose(out);
    free(terms);
    return parse_and_free(text);
}

static Settings settings_of(const Case *self, Setting room[2])
{
    room[0] = (Setting){"P@sqA", self->people};
    room[1] = (Setting){"c", self->chat_probability};
    return (Settings){room, self->people > 0 ? 2 : 0};
}

static Network *case_network(const Case *self)
{
    Setting room[2];
    return model_compile(self->problem.model, settings_of(self, room));
}

double case_ours(void *context)
{
    Case *self = context;
    Setting room[2];
    Problem problem = self->problem;
    problem.settings = settings_of(self, room);
    const char *given = getenv("THRONG_VECTOR");
    char *before = string_copy(given ? given : "");
    setenv("THRONG_VECTOR", self->vector_path ? self->vector_path : before, 1);
    Course *course = solve(NULL, problem);
    setenv("THRONG_VECTOR", before, 1);
    free(before);
    memcpy(self->end, course->mean + (problem.grid.points - 1) * course->width, sizeof self->end);
    const double events = course->effort;
    courses_free(course);
    return problem.method == SSA ? events : 1;
}

double case_plain_ring(void *context)
{
    const Case *self = context;
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    double events = 0;
    for (int64_t run = 0; run < self->problem.runs; run++)
        events += plain_ring(self->chat_probability, self->problem.grid.until, generator,
                             (double[4]){self->people});
    gsl_rng_free(generator);
    return events;
}

double case_plain_direct(void *context)
{
    const Case *self = context;
    Network *network = case_network(self);
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    double events = 0;
    for (int64_t run = 0; run < self->problem.runs; run++) {
        double *amounts = duplicate(network->initial, network->species_count, sizeof(double));
        events += plain_direct(network, self->problem.grid.until, generator, amounts);
        free(amounts);
    }
    gsl_rng_free(generator);
    network_free(network);
    return events;
}

double case_plain_master(void *context)
{
    Case *self = context;
    Network *network = case_network(self);
    Chain chain;
    Fault fault;
    if (chain_build(&chain, network, MASTER_MOST_STATES, self->problem.grid.until, &fault) != MASTER_SOLVED)
        fail_run("%s", fault.text);
    plain_uniformisation(&chain, self->problem.grid.until, self->end);
    chain_free(&chain);
    network_free(network);
    return 1;
}
