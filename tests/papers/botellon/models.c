#include "tests/papers/botellon/models.h"

const Model *model_of(const char *text)
{
    Fault fault;
    Model *model = biopepa_parse(text, "m", &fault);
    cr_assert(model, "%s", fault.text);
    return keep(model);
}

const Network *network_of(const char *text)
{
    Fault fault;
    Network *network = biopepa_compile(model_of(text), NULL, 0, &fault);
    cr_assert(network, "%s", fault.text);
    return keep(network);
}

const Model *input_model(const char *file)
{
    return model_of(read_file(format("data/inputs/botellon/%s", file)));
}

const char *fault_of(const char *text)
{
    Fault fault;
    Model *model = biopepa_parse(text, "m", &fault);
    cr_assert_null(model ? biopepa_compile(model, NULL, 0, &fault) : NULL, "this compiles: %.200s", text);
    biopepa_free(model);
    return format("%s", fault.text);
}

const char *warnings_of(const char *text)
{
    const Network *network = network_of(text);
    const char *all = "";
    for (size_t i = 0; i < network->warning_count; i++)
        all = format("%s%s\n", all, network->warnings[i]);
    return all;
}

const Course *solved(Problem problem)
{
    return keep(solve(NULL, problem));
}

void assert_samples_the_master_equation(const Course *runs, Problem problem)
{
    problem.method = EXACT;
    const Course *exact = solved(problem);
    for (size_t cell = 0; cell < problem.grid.points * exact->width; cell++) {
        const double sd = exact->sd[cell];
        ASSERT_ABSOLUTE(runs->mean[cell], exact->mean[cell],
                        4 * sd / sqrt(runs->runs) + 1e-6 + 100 * problem.most_lost);
        /* The second term is the kurtosis of a count that is rarely off its usual value. */
        ASSERT_WITHIN_ERRORS(runs->sd[cell], sd, sqrt((2 * sd * sd + 1) / runs->runs) / 2, 6);
    }
}

Estimate end_of(const char *text, Method method, double until, int runs, const char *column)
{
    return course_end(
        solved((Problem){.model = model_of(text), .method = method, .grid = {until, 2, true}, .runs = runs}),
        column);
}
