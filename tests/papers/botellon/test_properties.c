/* Seeded random formulas, texts and cities. */
#include "common/cpu.h"
#include "papers/botellon/model/city/city.h"
#include "papers/botellon/model/city/rowe_gomez.h"
#include "papers/botellon/model/network/equations.h"
#include "papers/botellon/model/network/interval.h"
#include "papers/botellon/study/agents.h"
#include "tests/papers/botellon/models.h"

typedef struct {
    const char *text;
    double value; /* at X = 3 and time 0.7 */
} Sample;

static Sample random_formula(Random *random, int depth)
{
    const uint64_t kind = random_below(random, depth ? 12 : 3);
    if (kind < 3) {
        const double number = (double)random_below(random, 40) / 8 + 0.125;
        return kind == 0   ? (Sample){"X", 3}
               : kind == 1 ? (Sample){"time", 0.7}
                           : (Sample){format("%g", number), number};
    }
    const Sample a = random_formula(random, depth - 1), b = random_formula(random, depth - 1);
    const char *const forms[] = {"(%s + %s)",
                                 "(%s - %s)",
                                 "(%s * %s)",
                                 "(%s / (1 + (%s)^2))",
                                 "((%s)^2 + tanh(%s))",
                                 "(H(%s) - floor(%s))",
                                 "(-(%s) * exp(tanh(%s)))",
                                 "((2 + tanh(%s))^tanh(%s))",
                                 "sqrt(1 + (%s - %s)^2)"};
    const double x = a.value, y = b.value;
    const double values[] = {x + y,
                             x - y,
                             x * y,
                             x / (1 + pow(y, 2)),
                             pow(x, 2) + tanh(y),
                             (x > 0) - floor(y),
                             -x * exp(tanh(y)),
                             pow(2 + tanh(x), tanh(y)),
                             sqrt(1 + pow(x - y, 2))};
    return (Sample){format(forms[kind - 3], a.text, b.text), values[kind - 3]};
}

static double flux_at(const Network *network, double amount, double time)
{
    const Program program = network_program(network, ALL_FLUXES);
    double *values = formulas_values(&network->formulas);
    program_run(&network->formulas, program, &amount, time, values);
    const double flux = values[network->reactions[0].flux];
    free(values);
    free(program.nodes);
    return flux;
}

Test(properties, formulas_evaluate_print_and_are_bounded)
{
    Random random = random_stream(11, 0, 0);
    for (int trial = 0; trial < 1000; trial++) {
        const Sample sample = random_formula(&random, 4);
        const Network *network = network_of(format("a = [%s]; X = a >>; X[3]", sample.text));
        ASSERT_ABSOLUTE(flux_at(network, 3, 0.7), sample.value, 1e-12 * (1 + fabs(sample.value)));

        const char *printed = strstr(keep(network_equations(network)), "\na = ") + 5;
        ASSERT_ABSOLUTE(flux_at(network_of(format("a = [%s]; X = a >>; X[3]", printed)), 3, 0.7),
                        sample.value, 1e-9 * (1 + fabs(sample.value)));

        const Program program = network_program(network, ALL_FLUXES);
        Interval *bounds = keep(formulas_bounds(&network->formulas));
        program_bound(&network->formulas, program, &(Interval){0, 4}, (Interval){0.5, 1.5}, bounds);
        free(program.nodes);
        const Interval bound = bounds[network->reactions[0].flux];
        for (int i = 0; i < 20; i++) {
            const double flux = flux_at(network, 4 * random_uniform(&random), 0.5 + random_uniform(&random)),
                         slack = 1e-12 * (1 + fabs(flux));
            cr_assert(flux >= bound.low - slack && flux <= bound.high + slack, "%s", sample.text);
        }
    }
}

Test(properties, a_damaged_model_compiles_or_gets_a_place)
{
    const char *whole = read_file("data/inputs/botellon/ring.biopepa"),
               signs[] = "=;:,@[]()<>+-*/^.%$PAe019 \n\xc3";
    const size_t size = strlen(whole);
    Random random = random_stream(12, 0, 0);
    int compiled = 0, refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
        char *text = string_copy(whole);
        for (uint64_t edits = 1 + random_below(&random, 2); edits > 0; edits--) {
            const size_t at = random_below(&random, size - 30);
            if (random_below(&random, 2))
                text[at] = signs[random_below(&random, sizeof signs)];
            else
                memcpy(text + at, whole + random_below(&random, size - 30), random_below(&random, 30));
        }
        Fault fault;
        Model *model = biopepa_parse(text, "m", &fault);
        Network *network = model ? biopepa_compile(model, NULL, 0, &fault) : NULL;
        char *end = NULL;
        cr_assert(network || (strtol(fault.text + 2, &end, 10) > 0 && strtol(end + 1, &end, 10) > 0 &&
                              strlen(end) > 10),
                  "%s", fault.text);
        *(network ? &compiled : &refused) += 1;
        network_free(network);
        biopepa_free(model);
        free(text);
    }
    cr_assert(compiled > 100 && refused > 100);
}

static City random_city(Random *random, double *people)
{
    City city = {0};
    const int squares = 2 + (int)random_below(random, 4);
    for (int i = 0; i < squares; i++) {
        city_square(&city, format("a%s", (const char *[]){" b", "-b", "_b", "\"`;\n",
                                                          "ñ"}[i])); /* names that clash */
        city.squares[i].attractiveness = 0.5 + random_uniform(random);
        *people += city.squares[i].people = 1 + (double)random_below(random, 3);
        for (int street = 0; i > 0 && street < 2; street++)
            city_add_street(&city, i, (int)random_below(random, (uint64_t)i));
    }
    return city;
}

static void assert_conserved(const double *row, size_t squares, double people)
{
    for (size_t i = 0; i < squares; i++) {
        cr_assert_geq(row[i], -1e-9);
        people -= row[i];
    }
    ASSERT_ABSOLUTE(people, 0, 1e-9);
}

Test(properties, every_method_on_any_city_conserves_its_people)
{
    Random random = random_stream(13, 0, 0);
    for (int trial = 0; trial < 40; trial++) {
        double people = 0, agents[5], map[5];
        City city = random_city(&random, &people);
        const double chat = 0.5 * random_uniform(&random);
        const Model *model = model_of(keep(city_biopepa(&city, chat)));
        const Course *courses[METHODS];
        for (Method method = FLUID; method <= TAU; method++) {
            courses[method] = solved((Problem){
                .model = model, .method = method, .grid = {3, 4}, .runs = 400, .stream = (uint64_t)trial});
            for (size_t point = 0; point < 4; point++)
                assert_conserved(courses[method]->mean + point * city.count, city.count, people);
        }
        for (size_t cell = 3 * city.count; cell < 4 * city.count; cell++)
            ASSERT_WITHIN_ERRORS(courses[SSA]->mean[cell], courses[EXACT]->mean[cell],
                                 courses[EXACT]->sd[cell] / 20, 4.5);
        for (size_t i = 0; i < city.count; i++)
            agents[i] = map[i] = city.squares[i].people;
        rowe_gomez_agents(&city, chat, 50, &random, agents);
        agents_advance(&city, chat, 50, &random, agents);
        rowe_gomez_map(&city, chat, 50, map);
        assert_conserved(agents, city.count, people);
        assert_conserved(map, city.count, people);
        city_free(&city);
    }
}

Test(properties, no_vector_path_changes_a_byte_of_any_city)
{
    Random random = random_stream(14, 0, 0);
    for (uint64_t trial = 0; trial < 40; trial++) {
        double people = 0;
        City city = random_city(&random, &people);
        const Problem problem = {model_of(keep(city_biopepa(&city, 0.5 * random_uniform(&random)))),
                                 .method = SSA, .grid = {9, 4},
                                 .runs = SSA_LANES + (int64_t)random_below(&random, 100), .seed = trial};
        const Course *courses[VECTOR_AVX512 + 1];
        for (VectorLevel level = VECTOR_PORTABLE; level <= VECTOR_AVX512; level++) {
            setenv("THRONG_VECTOR", cpu_vector_name(level), 1);
            courses[level] = solved(problem);
            cr_assert(ensemble_uses_lanes(courses[level]->network, problem.ssa));
            cr_assert_arr_eq(courses[level]->mean, courses[0]->mean, 4 * city.count * sizeof(double));
            cr_assert_arr_eq(courses[level]->sd, courses[0]->sd, 4 * city.count * sizeof(double));
        }
        city_free(&city);
    }
}
