#include "papers/situated/checks/random_scenario.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/situated/tool/scenario_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Writes one of the choices, which have '|' between them, and a blank. */
static void write_any(FILE *out, Random *random, const char *choices)
{
    uint64_t count = 1;
    for (const char *c = choices; *c; c++)
        count += *c == '|';
    for (uint64_t skipped = random_below(random, count); skipped > 0; skipped--)
        choices += strcspn(choices, "|") + 1;
    fprintf(out, "%.*s ", (int)strcspn(choices, "|"), choices);
}

/* The right half is open, so that sites there share their footprints. */
static double write_plan(FILE *out, Random *random)
{
    const bool diagonals = random_below(random, 3);
    fprintf(out, "neighbours %d\nplan\n~.s.........~.\n", diagonals ? 8 : 4);
    for (int row = 1; row < 11; row++) {
        for (int column = 0; column < 14; column++)
            fputc(column < 7 ? "#d~........"[random_below(random, 11)] : '.', out);
        fputc('\n', out);
    }
    fputs("end\n", out);
    return diagonals ? 0.75 : 0.55;
}

static double write_graph(FILE *out, Random *random)
{
    enum { NODES = 70 };
    const double reach = 1.2;
    Point points[NODES];
    for (int i = 0; i < NODES; i++) {
        points[i].x = 6 * random_uniform(random);
        points[i].y = 5 * random_uniform(random);
        fprintf(out, "site n%d %.17g %.17g %s\n", i, points[i].x, points[i].y,
                i == 1        ? "spot"
                : i % 14 == 0 ? i % 28 ? "desk" : "wall"
                : i % 9 == 0  ? "mud"
                              : "");
        for (int j = 0; j < i; j++)
            if (point_distance(points[i], points[j]) < reach)
                fprintf(out, "edge n%d n%d\n", i, j);
    }
    return reach;
}

double random_space_write(FILE *out, Random *random)
{
    fputs("label mud symbol ~\nlabel spot symbol s\nlabel desk symbol d height 1\n", out);
    return (random_below(random, 2) ? write_plan : write_graph)(out, random);
}

static void write_field(FILE *out, Random *random, const char *name)
{
    fprintf(out, "field %s diffuse ", name);
    write_any(
        out, random,
        "edges range 2|edges range 3|paths range 1.5|paths range 2.2|sight range 1.5|sight range 2.2|paths");
    write_any(out, random, "|fade linear 1.6|fade exponential 0.8|fade exponential 3|fade none");
    write_any(out, random, "||compose max|compose min");
    write_any(out, random, "|||compare >|compare >|compare <=|compare <");
    write_any(out, random, "||avoid mud");
    fprintf(out, "\nsource %s intensity 4 at ", name);
    write_any(out, random, "mud|spot");
    fputc('\n', out);
}

static void write_guards(FILE *out, Random *random, const char *opening)
{
    for (uint64_t count = random_below(random, 3), i = 0; i < count; i++) {
        fprintf(out, "%s ", i ? "and" : opening);
        write_any(out, random, "||not");
        write_any(out, random,
                  "perceive f|perceive g|f >= 2|f < 3|g > 1|g <= 2|on floor|beside x|beside y.a|beside "
                  "x.b|chance 0.7|chance 0.4|after 2|waited 1|step > 4|step <= 9");
    }
}

static void write_actions(FILE *out, Random *random, int count, const char *choices)
{
    for (int i = 0; i < count; i++) {
        write_any(out, random, choices);
        write_guards(out, random, "if");
        fputc('\n', out);
    }
}

static void write_type(FILE *out, Random *random, const char *name, const char *other)
{
    fprintf(out, "type %s\nstate a\nstate b\nstate still\n", name);
    for (int i = 0; i < 4; i++) {
        fprintf(out, "perceive %s in %s ", i % 2 ? "f" : "g", i / 2 ? "a" : "b");
        write_any(out, random, "||sensitivity 0.5|sensitivity 2");
        write_any(out, random, "||threshold 2|threshold 3");
        write_any(out, random, "||||||||||from ahead|from x");
        fputc('\n', out);
    }
    write_any(out, random, "||avoid mud\n");
    write_actions(out, random, 3,
                  "emit f intensity 3|emit f intensity 2 in a|emit g intensity 2|emit g intensity 5 in b");
    fputs("exit at floor in b if chance 0.02\ntrigger a -> still if chance 0.01\n", out);
    write_actions(out, random, 1, "trigger a -> b|trigger a -> b ignore g");
    write_actions(out, random, 1, "trigger b -> a|trigger a -> a");
    const char *const casts[] = {"pair a -> b with %s ", "trio b -> a with x,%s ", "swap b -> a with %s ",
                                 "swap a -> a with %s "};
    for (size_t i = 0; i < COUNT_OF(casts); i++) {
        fputs("reaction ", out);
        fprintf(out, casts[i], other);
        write_guards(out, random, "if");
        fputc('\n', out);
    }
    for (int i = 0; i < 3; i++) {
        fputs("transport ", out);
        write_any(out, random, "toward f|away f|toward g|toward g away f|away f away g|toward f toward g");
        write_any(out, random, "||slack 0.5|restless|slack 1 noise 1.5");
        write_guards(out, random, "where");
        write_actions(out, random, 1, "in a,b|in a|in b");
    }
    fputs("transport randomly in a,b if chance 0.7\n", out);
}

Scenario *random_scenario(Random *random, double *reach)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    *reach = random_space_write(out, random);
    write_field(out, random, "f");
    write_field(out, random, "g");
    write_type(out, random, "x", "y");
    write_type(out, random, "y", "x");
    fputs("type z\nemit f intensity 3\nplace z at spot\nplace 12 x on floor\nplace 10 y.b on floor\n", out);
    fclose(out);
    Fault fault;
    Scenario *scenario = scenario_parse(text, "a random scenario", NULL, &fault);
    if (!scenario)
        fail_run("%s", fault.text);
    free(text);
    return scenario;
}
