#include "common/random.h"
#include "papers/botellon/model/ode/dormand_prince.h"
#include "tests/papers/botellon/models.h"

static bool witch_of_agnesi(void *unused, double time, const double *y, double *slope, Fault *fault)
{
    (void)unused, (void)fault;
    slope[0] = -2 * time * y[0] * y[0];
    return true;
}

Test(fluid, the_pair_has_orders_five_and_four_and_its_interpolant_four)
{
    const Ode ode = {.size = 1, .absolute = 1, .slope = witch_of_agnesi};
    double error[2], estimate[2], between[2], terms[1][INTERPOLANT_TERMS];
    for (int i = 0; i < 2; i++) {
        const double h = 0.04 / (1 + i);
        double y = 0.5;
        DormandPrince *pair = dormand_prince_new(1);
        cr_assert(dormand_prince_step(pair, &(OdePath){&ode, 1, h, INFINITY, &y}, 2));
        const Interpolant curve = {1, 1 + h, terms, &y};
        dormand_prince_curve(pair, &curve);
        error[i] = y - 1 / (1 + pow(1 + h, 2));
        between[i] = interpolant_value(&curve, 0, 0.5) - 1 / (1 + pow(1 + h / 2, 2));
        estimate[i] = dormand_prince_error(pair, 0);
        dormand_prince_free(pair);
    }
    ASSERT_ABSOLUTE(log2(error[0] / error[1]), 6, 0.4);
    ASSERT_ABSOLUTE(log2(estimate[0] / estimate[1]), 5, 0.4);
    ASSERT_ABSOLUTE(log2(between[0] / between[1]), 5, 0.4);
}

typedef struct {
    bool solved;
    double end[4];
    FluidNotes notes;
    Fault fault;
} Solution;

static Solution solution_of(const char *text, Solver solver, double until)
{
    const Network *network = network_of(text);
    Solution solution = {0};
    double rows[8] = {0};
    solution.solved = fluid_solve(network, (FluidPlan){.solver = solver, .most_steps = 3e5},
                                  (Grid){until, 2, false}, rows, &solution.notes, &solution.fault);
    memcpy(solution.end, rows + network->species_count, sizeof solution.end);
    return solution;
}

Test(fluid, a_stiff_model_gets_the_stiff_solver_and_a_mild_one_does_not)
{
    /* A fast exchange with a slow leak: the total decays at the slow eigenvalue. */
    const char *model = "f = [k * X]; b = [k * Y]; leak = [Y]; X = f << + b >>; Y = f >> + b << + leak <<; k "
                        "= %g; X[500] <*> Y[500]";
    const Solution stiff = solution_of(format(model, 1e7), SOLVER_AUTO, 10);
    cr_assert(stiff.solved && stiff.notes.effort.stiff);
    cr_assert_lt(stiff.notes.effort.steps, 5000);
    ASSERT_RELATIVE(stiff.end[0] + stiff.end[1], 1000 * exp(-5), 1e-6);

    const Solution mild = solution_of(format(model, 2.0), SOLVER_AUTO, 10);
    cr_assert_not(mild.notes.effort.stiff);
    ASSERT_RELATIVE(solution_of(format(model, 2.0), SOLVER_STIFF, 10).end[0], mild.end[0], 1e-7);
}

Test(fluid, jumps_and_short_pulses_in_time_are_seen)
{
    const char *model = "a = [%s]; X = a >>; X[0]";
    ASSERT_ABSOLUTE(end_of(format(model, "100 * H(time - 0.5)"), FLUID, 1, 0, "X").value, 50, 1e-9);
    ASSERT_ABSOLUTE(end_of(format(model, "H(time)"), FLUID, 1, 0, "X").value, 1, 1e-9);
    ASSERT_ABSOLUTE(end_of(format(model, "1e6 * H(time - 50) * H(50.0001 - time)"), FLUID, 100, 0, "X").value,
                    100, 1e-6);
    ASSERT_ABSOLUTE(end_of(format(model, "H(time - 24 * floor(time / 24) - 18)"), FLUID, 2400, 0, "X").value,
                    600, 1e-7);
    ASSERT_ABSOLUTE(end_of(format(model, "exp(0 - (time - 70)^2 * 100)"), FLUID, 100, 0, "X").value,
                    sqrt(M_PI) / 10, 1e-8);
    ASSERT_ABSOLUTE(end_of(format(model, "1 + H(time - time)"), FLUID, 1, 0, "X").value, 1, 1e-9);
}

Test(fluid, negative_rates_and_amounts_are_warned_of)
{
    const Solution drained =
        solution_of("a = [1 + 0 * X]; b = [X]; X = a <<; Y = b >>; X[1] <*> Y[0]", SOLVER_AUTO, 3);
    cr_assert(drained.solved);
    ASSERT_CONTAINS(drained.notes.negative_amount.text, "'X' is negative");
    ASSERT_CONTAINS(drained.notes.negative_rate.text, "action 'b' has the negative rate");
    const Solution decayed = solution_of("a = [X^1.5]; b = [5 * X]; X = a << + b <<; X[1]", SOLVER_AUTO, 100);
    cr_assert(decayed.solved, "%s", decayed.fault.text);
    cr_assert_str_empty(decayed.notes.negative_amount.text, "noise about zero is no finding");
}

Test(fluid, an_explosion_or_an_undefined_rate_is_a_fault)
{
    const Solution exploded = solution_of("a = [X^2]; X = a >>; X[1]", SOLVER_AUTO, 2);
    cr_assert_not(exploded.solved);
    ASSERT_CONTAINS(exploded.fault.text, "time 1");
    const Solution stalled = solution_of("a = [1 / (2 + X)]; X = a <<; X[1]", SOLVER_AUTO, 10);
    cr_assert_not(stalled.solved);
    ASSERT_CONTAINS(stalled.fault.text, "time 4.5, where");
    ASSERT_CONTAINS(stalled.fault.text, "'X' is negative");
    const Solution undefined = solution_of("a = [1 / X]; X = a >>; X[0]", SOLVER_AUTO, 2);
    cr_assert_not(undefined.solved);
    ASSERT_CONTAINS(undefined.fault.text,
                    "action 'a' has a rate that overflows at time 0, in the state X = 0");
}

Test(fluid, an_unstable_even_start_stays_exactly_even)
{
    const Course *course = solved((Problem){
        .model = input_model("ring.biopepa"),
        .grid = {2000, 2},
        .settings = SETTINGS({"c", 0.1}, {"P@sqA", 30}, {"P@sqB", 30}, {"P@sqC", 30}, {"P@sqD", 30})});
    cr_assert_eq(course_unevenness(course).value, 0);
}

/* Holds both solvers to the first species' amount at the end. */
static void assert_ends_at(const char *text, double until, double expected, double tolerance)
{
    for (Solver solver = SOLVER_AUTO; solver <= SOLVER_STIFF; solver += SOLVER_STIFF) {
        const Solution solution = solution_of(text, solver, until);
        cr_expect(solution.solved, "%s: %s", text, solution.fault.text);
        cr_expect(fabs(solution.end[0] - expected) <= tolerance,
                  "%s ends at %.12g, not %.12g, with solver %d", text, solution.end[0], expected, solver);
        cr_expect_str_empty(solution.notes.negative_amount.text, "%s", text);
        cr_expect_str_empty(solution.notes.negative_rate.text, "%s", text);
    }
}

Test(fluid, windows_on_the_state_are_seen_however_long_the_run)
{
    const char *model = "fill = [2 + 0 * Q]; ring = [%s]; Q = fill >>; W = ring >>; W[0] <*> Q[0]";
    for (int decades = 2; decades < 8; decades++)
        assert_ends_at(format(model, "10 * H(Q - 101) * H(103 - Q)"), pow(10, decades), 10, 1e-7);
    assert_ends_at(format(model, "10 * H(1 - (Q - 102)^2)"), 1e5, 10, 1e-7);
    assert_ends_at(format(model, "10 * H(Q - time - 101) * H(102 - Q + time)"), 1e5, 10, 1e-7);
    assert_ends_at(format(model, "floor(Q)"), 50, 99 * 100 / 4.0, 1e-6);
    assert_ends_at(format(model, "H(Q - 10 * floor(Q / 10) - 9.99)"), 500, 0.5, 1e-7);
}

Test(fluid, a_peak_that_just_passes_a_threshold_is_seen)
{
    /* Q = exp(-t) - exp(-2 t) is above 1/4 - d^2 while exp(-t) is within d of 1/2. */
    assert_ends_at("a = [A]; b = [2 * Q]; w = [H(Q - 0.249999)]; A = a <<; Q = a >> + b <<; W = w >>;"
                   "W[0] <*> A[1] <*> Q[0]",
                   100, log(0.501 / 0.499), 1e-6);
}

Test(fluid, the_state_slides_along_a_threshold_and_leaves_it)
{
    const char *model = "i = [%s]; o = [%s]; Q = i >> + o <<; Q[%d]";
    assert_ends_at(format(model, "5 * H(50 - Q)", "0.02 * Q", 0), 100, 50, 1e-7);
    assert_ends_at(format(model, "5 * H(50 - Q)", "0.02 * Q", 50), 100, 50, 1e-7);
    assert_ends_at(format(model, "5 * H(50 - Q)", "0.02 * Q", 80), 1e6, 50, 1e-7);
    assert_ends_at(format(model, "5 * H(50 - Q)", "3 * H(2 * Q - 100)", 0), 100, 50, 1e-7);
    assert_ends_at(format(model, "5 * H(50 + time - Q)", "0.02 * Q", 0), 100, 150, 1e-6);
    assert_ends_at(format(model, "10.5 + 0 * Q", "floor(Q)", 0), 100, 11, 1e-7);
    assert_ends_at(format(model, "5 * H(50 - Q)", "0.1 * time * H(time - 20)", 0), 60, 45, 1e-6);
    assert_ends_at(format(model, "5 * H(50 - Q) * H(30 - time)", "0.02 * Q", 0), 80, 50 / M_E, 1e-6);
}

Test(fluid, a_queue_that_runs_empty_passes_on_just_what_arrives)
{
    assert_ends_at(
        "i = [1 + 0 * Q]; s = [3 * H(Q)]; t = [2 * H(R)]; Q = i >> + s <<; R = s >> + t <<; D = t >>;"
        "D[0] <*> Q[10] <*> R[5]",
        100, 115, 1e-6);
    assert_ends_at("s = [3 * H(Q)]; Q = s <<; Q[10]", 100, 0, 0);
    assert_ends_at(
        "s = [3 * H(Q) * H(R)]; i = [1 + 0 * Q]; j = [1 + 0 * R]; Q = s << + i >>; R = s << + j >>;"
        "D = s >>; D[0] <*> Q[4] <*> R[4]",
        100, 104, 1e-6);
}

Test(fluid, a_switch_that_acts_through_another_species_settles)
{
    assert_ends_at("m = [10 * H(50 - P)]; d = [M]; p = [20 * M]; e = [P]; M = m >> + d <<; P = p >> + e <<;"
                   "P[0] <*> M[0]",
                   1000, 50, 1e-4);
}

Test(fluid, two_genes_that_switch_each_other_settle_where_their_thresholds_meet)
{
    const char *model = "a = [10 * H(4 - Y) * H(%d - time)]; b = [X]; c = [10 * H(X - 3)]; d = [Y];"
                        "X = a >> + b <<; Y = c >> + d <<; X[0] <*> Y[0]";
    assert_ends_at(format(model, 1000), 100, 3, 1e-7);
    assert_ends_at(format(model, 99), 100, 3 / M_E, 1e-7);
}

Test(fluid, amounts_stop_at_zero_where_the_model_does)
{
    const char *model = "a = [%s]; S = a <<; P = a >>; %s";
    const char *laws[] = {"10 * S / (1e-9 + S)", "10 * S / (1e-15 + S)", "10 * sqrt(S)", "10 * S^0.1",
                          "10 * tanh(1e9 * S)"};
    for (size_t i = 0; i < COUNT_OF(laws); i++) {
        assert_ends_at(format(model, laws[i], "S[100] <*> P[0]"), 100, 5e-10, 5e-10);
        assert_ends_at(format(model, laws[i], "P[0] <*> S[100]"), 100, 100, 1e-8);
    }
}

Test(fluid, robertsons_problem_holds_over_eleven_decades)
{
    assert_ends_at("a = [0.04 * A]; b = [3e7 * B * B]; c = [1e4 * B * C]; A = a << + c >>;"
                   "B = a >> + b << + c <<; C = b >>; A[1] <*> B[0] <*> C[0]",
                   1e11, 2.08334e-8, 2e-11);
}

Test(fluid, an_initial_amount_need_not_be_whole)
{
    assert_ends_at("d = [0.5 * X]; X = d <<; X[2.5]", 1, 2.5 * exp(-0.5), 1e-9);
    assert_ends_at("d = [0.5 * X]; X = d <<; X[2.5e-20]", 1, 2.5e-20 * exp(-0.5), 1e-29);
}

/* The fast exchanges keep the pairs even, and every pair loses its share of one total. */
Test(fluid, thousands_of_stiff_species_may_share_a_total)
{
    enum { PAIRS = 1500 };
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    for (int i = 0; i < PAIRS; i++)
        fprintf(out,
                "f%1$d = [1e8 * X%1$d]; b%1$d = [1e8 * Y%1$d]; d%1$d = [Y%1$d * total / %2$d];\n"
                "X%1$d = f%1$d << + b%1$d >>; Y%1$d = f%1$d >> + b%1$d << + d%1$d <<;\n",
                i, PAIRS);
    for (int i = 0; i < PAIRS; i++)
        fprintf(out, "%s X%d", i ? " +" : "total =", i);
    for (int i = 0; i < PAIRS; i++)
        fprintf(out, "%s X%d[1] <*> Y%d[1]", i ? " <*>" : ";", i, i);
    fclose(out);
    ASSERT_RELATIVE(end_of(keep(text), FLUID, 2, 0, "X7").value, 0.5, 1e-7);
}

static const char *random_switch(Random *random)
{
    const char one = "XYZ"[random_below(random, 3)], other = "XYZ"[random_below(random, 3)];
    const double level = 0.5 + 4 * random_uniform(random);
    switch (random_below(random, 4)) {
    case 0:
        return format("H(%c - %g)", one, level);
    case 1:
        return format("H(%g - %c)", level, one);
    case 2:
        return format("H(%c + %g - 2 * %c)", one, level, other);
    default:
        return format("floor(%c / %g)", one, level);
    }
}

/* Short steps of Euler's method chatter about a threshold, and so tend to the sliding motion. */
Test(fluid, random_switching_models_agree_with_short_euler_steps)
{
    enum { STEPS = 40000, MODELS = 40 };
    for (uint64_t seed = 0; seed < MODELS; seed++) {
        Random random = random_stream(seed, 0, 0);
        const char *text = "";
        for (const char *name = "XYZ"; *name; name++) {
            const char *in = random_switch(&random), *out = random_switch(&random);
            text = format("%1$si%2$c = [0.3 + 3 * tanh(%3$s)]; o%2$c = [%2$c * (0.2 + %4$s)]; %2$c = i%2$c "
                          ">> + o%2$c <<;",
                          text, *name, in, out);
        }
        text = format("%s X[1] <*> Y[2] <*> Z[3]", text);
        const Network *network = network_of(text);
        const Program laws = network_program(network, ALL_FLUXES);
        double *values = keep(formulas_values(&network->formulas)), amounts[] = {1, 2, 3};
        for (int step = 0; step < STEPS; step++) {
            program_run(&network->formulas, laws, amounts, 0, values);
            for (const Reaction *r = network->reactions; r < network->reactions + 6; r++)
                amounts[r->changes->species] += r->changes->by * values[r->flux] * 3 / STEPS;
        }
        free(laws.nodes);
        assert_ends_at(text, 3, amounts[0], 0.01);
    }
}

/* The problem E5 of the stiff test sets, in which B - C - D stays 0 while all three sink below the tolerance.
 */
Test(fluid, staying_above_zero_does_not_break_a_conservation_law)
{
    const Solution e5 =
        solution_of("a = [7.89e-10 * A]; b = [1.1e7 * A * C]; c = [1.13e9 * B * C]; d = [1.13e3 * D];"
                    "A = a << + b <<; B = a >> + c <<; C = a >> + b << + c << + d >>; D = b >> + d <<;"
                    "A[1.76e-3] <*> B[0] <*> C[0] <*> D[0]",
                    SOLVER_AUTO, 1e9);
    cr_assert(e5.solved && e5.end[1] > 0);
    ASSERT_RELATIVE(e5.end[2] + e5.end[3], e5.end[1], 0.01);
}
