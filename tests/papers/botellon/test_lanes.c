/* Runs side by side in vector lanes. The tests of ensembles elsewhere use them too, DSMTS among them. */
#include "common/cpu.h"
#include "papers/botellon/model/ssa/lanes/step.h"
#include "tests/papers/botellon/models.h"

/* Tables, all four operations of arithmetic, a call, a constant rate, and counts in a second vector. */
static const char *const mixed =
    "bind = [fMA(0.05)]; split = [C * (2 - A / (1 + A + B))]; swap = [sqrt(A * B) / 4]; tick = [3];"
    "pair = [D * (D - 1) / 20]; idle = [C]; gone = [0.3 * Z];"
    "A = bind << + split >> + swap << + (pair, 2) >>; B = bind << + split >> + swap (+);"
    "C = bind >> + split << + idle (+); D = swap >> + (pair, 2) <<; Z = gone <<;"
    "U = tick (.); V = tick (.); W = tick (.); Y = tick (.);"
    "A[14] <*> B[9] <*> C[0] <*> D[0] <*> U[1] <*> V[1] <*> W[1] <*> Y[1] <*> Z[5]";

static const Course *in_lanes(Problem problem)
{
    problem.method = SSA;
    const Course *course = solved(problem);
    cr_assert(problem.runs >= SSA_LANES && ensemble_uses_lanes(course->network, problem.ssa));
    return course;
}

static void assert_like_the_master_equation(Problem problem)
{
    assert_samples_the_master_equation(in_lanes(problem), problem);
}

Test(lanes, means_and_deviations_match_the_master_equation)
{
    assert_like_the_master_equation((Problem){.model = model_of(mixed), .grid = {4, 5}, .runs = 40000});
    assert_like_the_master_equation(
        (Problem){.model = input_model("ring.biopepa"),
                  .settings = SETTINGS({"P@sqA", 20}, {"c", 0.1}, {"alphaD", 1.5}),
                  .grid = {12, 5, true},
                  .runs = 40000});
}

Test(lanes, every_vector_path_gives_the_same_bytes)
{
    const Model *const models[] = {model_of(mixed), input_model("grid.biopepa")};
    for (size_t m = 0; m < COUNT_OF(models); m++) {
        const Course *courses[VECTOR_AVX512 + 1];
        for (VectorLevel level = VECTOR_PORTABLE; level <= VECTOR_AVX512; level++) {
            setenv("THRONG_VECTOR", cpu_vector_name(level), 1);
            courses[level] = in_lanes((Problem){.model = models[m], .grid = {5, 11}, .runs = 333});
            cr_assert_arr_eq(courses[level]->mean, courses[0]->mean, 22 * courses[0]->width * sizeof(double));
        }
    }
}

/* The rule in plain words, with libm's logarithm. Returns the events. */
static double plain_run(const Network *network, double until, Random random, double *amounts)
{
    const Program laws = network_program(network, ALL_PROPENSITIES);
    double *values = formulas_values(&network->formulas), time = 0, events = 0;
    memcpy(amounts, network->initial, network->species_count * sizeof(double));
    for (;;) {
        program_run(&network->formulas, laws, amounts, time, values);
        double total = 0;
        for (size_t r = 0; r < network->reaction_count; r++)
            total += values[network->reactions[r].propensity];
        time -= log(((double)(random_bits(&random) >> 12) + 0.5) * 0x1p-52) / total;
        if (time > until)
            break;
        double target = (double)(random_bits(&random) >> 12) * 0x1p-52 * total;
        size_t r = 0;
        while ((target -= values[network->reactions[r].propensity]) >= 0)
            r++;
        for (size_t i = 0; i < network->species_count; i++)
            amounts[i] += network_change(network, i, r);
        events++;
    }
    free(values);
    free(laws.nodes);
    return events;
}

Test(lanes, each_run_is_the_plain_direct_method_on_its_own_stream)
{
    enum { RUNS = 301, SPECIES = 9 };
    const Course *lanes =
        in_lanes((Problem){.model = model_of(mixed), .grid = {6, 4}, .runs = RUNS, .seed = 7, .stream = 3});
    double ends[RUNS][SPECIES], events = 0;
    for (int run = 0; run < RUNS; run++)
        events += plain_run(lanes->network, 6, random_stream(7, 3, (uint64_t)run), ends[run]);
    cr_assert_eq(lanes->runs, RUNS);
    cr_assert_eq(lanes->effort, events);
    for (size_t i = 0; i < SPECIES; i++) {
        const Estimate plain = estimate_mean(&ends[0][i], SPECIES, RUNS);
        ASSERT_ABSOLUTE(course_at(lanes, 3, i).value, plain.value, 1e-12);
        ASSERT_ABSOLUTE(course_at(lanes, 3, i).error, plain.error, 1e-12);
    }
}

Test(lanes, waiting_times_have_the_precision_of_libm)
{
    LaneLaws *laws = lane_laws_new(network_of("a = [1]; X = a >>; X[0]"));
    static Lanes lanes;
    for (uint64_t round = 0; round < 1000; round++) {
        double expected[SSA_LANES];
        for (int lane = 0; lane < SSA_LANES; lane++) {
            Random random = random_stream(1, round, (uint64_t)lane);
            for (int i = 0; i < 4; i++)
                lanes.random[i][lane] = random.state[i];
            expected[lane] = -log(((double)(random_bits(&random) >> 12) + 0.5) * 0x1p-52);
            lanes.values[laws->rates[0].slot][lane] = 1;
            lanes.due[lane] = 0;
        }
        lanes_draw_portable(&lanes, laws);
        for (int lane = 0; lane < SSA_LANES; lane++)
            ASSERT_RELATIVE(lanes.due[lane], expected[lane], 1e-15);
    }
    lane_laws_free(laws);
}

/* A Yule process in steps of 500: the tables grow, and about half of the runs pass the largest count. */
Test(lanes, a_run_that_outgrows_the_lanes_goes_on_exactly)
{
    const Course *course = in_lanes((Problem){
        .model = model_of("a = [X / 500]; X = (a, 500) >>; X[500]"), .grid = {4.5, 4}, .runs = 20000});
    for (size_t point = 1; point < 4; point++) {
        const double growth = exp(1.5 * (double)point),
                     error = 500 * sqrt(growth * (growth - 1) / course->runs);
        ASSERT_WITHIN_ERRORS(course->mean[point], 500 * growth, error, 4);
    }
    ASSERT_ABSOLUTE(course->effort / course->runs, course->mean[3] / 500 - 1, 1e-9);
}

Test(lanes, runs_do_not_depend_on_the_output_points)
{
    Problem problem = {
        .model = model_of("a = [X]; b = [90]; X = a << + b >>; X[10]"), .grid = {8, 3}, .runs = 40};
    const Course *coarse = in_lanes(problem);
    problem.grid =
        (Grid){16, (1 << 18) + (1 << 16) + 1, false}; /* too long for all lanes to keep their rows */
    const Course *fine = in_lanes(problem);
    ASSERT_ABSOLUTE(coarse->mean[1], fine->mean[problem.grid.points / 4], 1e-12);
    ASSERT_ABSOLUTE(coarse->sd[2], fine->sd[problem.grid.points / 2], 1e-12);
}

static const char *fault_in_lanes(const char *text)
{
    const Network *network = network_of(text);
    const SsaPlan plan = {.most_events = 5000};
    cr_assert(ensemble_uses_lanes(network, plan));
    Fault fault;
    Simulator *simulator = simulator_new(network, plan, (Grid){100, 2, false}, &fault);
    cr_assert_not(ensemble_run(keep(allocate(1, ensemble_size(8))), simulator,
                               (RunRange){.first = 40, .count = 50}, &fault));
    simulator_free(simulator);
    return format("%s", fault.text);
}

Test(lanes, faults_name_the_run_the_action_and_the_state)
{
    const char *negative = fault_in_lanes("a = [2.5 - X]; b = [9]; X = a >>; Y = b (.); X[0] <> Y[0]");
    ASSERT_CONTAINS(negative, "action 'a' has the negative rate -0.5 at time ");
    ASSERT_CONTAINS(negative, "in the state X = 3");
    const char *shortage = fault_in_lanes("a = [1 + 0 * X]; X = (a, 2) <<; X[5]");
    ASSERT_CONTAINS(shortage, "run 41: action 'a' would make the count of 'X' negative");
    ASSERT_CONTAINS(shortage, "in the state X = 1");
    ASSERT_CONTAINS(fault_in_lanes("a = [Y - X / 2]; b = [9]; X = a >>; Y = b (.); X[3] <> Y[1]"),
                    "negative rate -0.5");
    ASSERT_CONTAINS(fault_in_lanes("a = [100.5 - X]; b = [90]; X = a >>; Y = b (.); X[0] <> Y[0]"),
                    "X = 101");
    ASSERT_CONTAINS(fault_in_lanes("a = [exp(X)]; X = (a, 100) >>; X[0]"), "overflows");
    ASSERT_CONTAINS(fault_in_lanes("a = [X / X]; X = a <<; X[2]"), "not a number");
    ASSERT_CONTAINS(fault_in_lanes("a = [1e4]; X = a (.); X[1]"), "limit of 5000 events");
}

Test(lanes, other_models_run_one_by_one)
{
    const char *const models[] = {
        "a = [X * time]; X = a <<; X[5]", "a = [X]; X = a <<; X[32768]", "a = [1]; X = (a, 40000) >>; X[0]",
        "a = [exp(tanh(log(sqrt(exp(X * Y)))))]; X = a <<; Y = a <<; X[1] <*> Y[1]"};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        cr_assert_not(ensemble_uses_lanes(network_of(models[i]), (SsaPlan){0}), "%s", models[i]);
}
