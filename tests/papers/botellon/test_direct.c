/* The direct method's ways with mass action, shared totals and events. */
#include "bench/botellon/cases/cases.h"
#include "papers/botellon/model/ssa/state.h"
#include "tests/papers/botellon/models.h"

static const Simulator *simulator_for(const Network *network)
{
    Fault fault;
    return keep(simulator_new(network, (SsaPlan){0}, (Grid){1, 2}, &fault));
}

static void assert_like_the_master_equation(const char *text, double until, int runs)
{
    const Problem problem = {.model = model_of(text),
                             .method = SSA,
                             .grid = {until, 3},
                             .runs = runs,
                             .ssa.one_by_one = true,
                             .most_lost = 1e-6};
    assert_samples_the_master_equation(solved(problem), problem);
}

Test(mass_action, every_form_of_it_matches_the_master_equation)
{
    const char *text = "bind = [fMA(0.05)]; split = [C]; pair = [fMA(0.02)]; drop = [A * (A - 1) / 70]; feed "
                       "= [B / 4]; also = [2 * C]; in = [1];"
                       "A = bind << + split >> + (drop, 2) << + feed >> + also >> + in >>; B = bind << + "
                       "split >> + (pair, 2) << + feed (+) + also >>;"
                       "C = bind >> + split << + pair >> + also <<; A[9] <*> B[8] <*> C[0]";
    cr_assert(simulator_for(network_of(text))->mass_action);
    assert_like_the_master_equation(text, 3, 20000);
}

Test(mass_action, it_leaves_alone_what_can_go_wrong)
{
    const char *const laws[] = {"X - 1", "Y * (X - 1)", "Y", "-1 * X", "X * X * Y", "X / Y", "X * time"};
    for (size_t i = 0; i < COUNT_OF(laws); i++)
        cr_assert_null(
            simulator_for(network_of(format("a = [%s]; X = a <<; Y = a (+); X[5] <*> Y[5]", laws[i])))
                ->mass_action,
            "%s", laws[i]);
    cr_assert_null(simulator_for(network_of("a = [X * X]; X = (a, 2) <<; X[5]"))->mass_action);
}

Test(mass_action, vilars_oscillator_matches_the_program_written_for_it)
{
    enum { RUNS = 300 };
    double ends[RUNS][9];
    for (int run = 0; run < RUNS; run++)
        plain_vilar(3, random_stream(7, 0, (uint64_t)run), ends[run]);
    const Course *ours = solved((Problem){input_model("vilar.biopepa"), .method = SSA, .grid = {3, 2},
                                          .runs = RUNS, .ssa.one_by_one = true});
    for (size_t i = 0; i < 9; i++) {
        const Estimate gap = estimate_difference(course_at(ours, 1, i), estimate_mean(&ends[0][i], 9, RUNS));
        ASSERT_WITHIN_ERRORS(gap.value, 0, gap.error, 4);
    }
}

/* Four species come and go. Each of the eight laws is `law`, with X for its species and K for a number of its
 * own. */
static const char *sharing(const char *total, const char *birth, const char *death, int start)
{
    const char *text = format("N = %s;", total);
    for (int i = 0; i < 8; i++) {
        const char *law = "";
        for (const char *c = i % 2 ? death : birth; *c; c++)
            law = *c == 'X'   ? format("%s%c", law, 'A' + i / 2)
                  : *c == 'K' ? format("%s%d", law, 9 + i)
                              : format("%s%c", law, *c);
        text = format("%s r%d = [%s];", text, i, law);
    }
    return format("%s A = r0 >> + r1 <<; B = r2 >> + r3 <<; C = r4 >> + r5 <<; D = r6 >> + r7 <<; A[%d] <*> "
                  "B[2] <*> C[1] <*> D[3]",
                  text, start);
}

Test(totals, thinned_runs_match_the_master_equation)
{
    const char *const cases[][3] = {
        {"A + B + C + D", "X * H(14 - N) * K / (1 + N)", "X * N / K"},
        {"A + B / 3 + 0.7 * C + 2 * D", "H(K - N) * 2", "X^2 / (K + N) * 3"},
        {"A * B + C + D^2 + 1", "H(4 - X) * K / N", "X * N / 20"},
        {"A + B + C + D", "H(3 - X) * time * K / (2 + N)", "X * N / K"},
        {"A + B + C + D", "H(3 - X) * (time - 1)^2 * K / (2 + N)", "X * N * H(time - 0.5) * time / K"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = sharing(cases[i][0], cases[i][1], cases[i][2], 6);
        cr_assert_eq(simulator_for(network_of(text))->total_count, 1, "%s", text);
        assert_like_the_master_equation(text, 2, 6000);
    }
}

/* The total alone is a logistic process. Its counts are large enough for the rejection method to join in. */
Test(totals, a_large_total_follows_its_own_master_equation)
{
    Problem problem = {model_of(sharing("A + B + C + D", "X * 5000 / (2000 + N)", "X * N / 4000", 1994)),
                       .method = SSA, .grid = {1, 2, true}, .runs = 300, .ssa.one_by_one = true};
    const char *alone = "b = [N * 5000 / (2000 + N)]; d = [N * N / 4000]; N = b >> + d <<; N[2000]";
    const double exact = end_of(alone, EXACT, 1, 0, "N").value;
    for (int direct = 0; direct < 2; direct++) {
        problem.ssa.direct_only = direct;
        const Estimate ours = course_end(solved(problem), "N");
        ASSERT_WITHIN_ERRORS(ours.value, exact, ours.error, 4);
    }
}

Test(totals, an_abundant_species_with_many_readers_is_one)
{
    const char *laws = "", *uses = "E = go <<", *others = "", *system = "E[400]";
    for (int i = 0; i < 40; i++) {
        laws = format("%s r%d = [X%d * E / 400];", laws, i, i);
        others = format("%s X%d = r%d <<;", others, i, i);
        system = format("%s <*> X%d[1]", system, i);
    }
    const char *text = format("go = [E]; %s %s; %s %s", laws, uses, others, system);
    cr_assert_eq(simulator_for(network_of(text))->total_count, 1);
    const double rate = 1 + 1.0 / 400, spared = (1 - exp(-2 * rate)) / rate + exp(-2 * rate); /* by one E */
    const Estimate left = end_of(text, SSA, 2, 1500, "X7");
    ASSERT_WITHIN_ERRORS(left.value, pow(spared, 400), left.error, 4);
}

Test(totals, the_epidemic_matches_the_program_written_for_it)
{
    enum { RUNS = 60 };
    double ill[RUNS][EPIDEMIC_GROUPS], well[EPIDEMIC_GROUPS];
    for (int run = 0; run < RUNS; run++) {
        for (int i = 0; i < EPIDEMIC_GROUPS; i++)
            well[i] = ill[run][i] = 50;
        plain_epidemic(1, random_stream(7, 0, (uint64_t)run), well, ill[run]);
    }
    const Course *ours =
        solved((Problem){keep(case_epidemic()), .method = SSA, .grid = {1, 2}, .runs = RUNS});
    for (int i = 0; i < EPIDEMIC_GROUPS; i++) {
        const Estimate gap = estimate_difference(course_end(ours, format("I%d", i)),
                                                 estimate_mean(&ill[0][i], EPIDEMIC_GROUPS, RUNS));
        ASSERT_WITHIN_ERRORS(gap.value, 0, gap.error, 4);
    }
}

Test(totals, a_faulty_rate_is_still_found_in_its_own_state)
{
    const char *const cases[][3] = {{"X * (30.5 - N)", "0 * X * N", "negative rate"},
                                    {"0 * X * N", "X * K / N", "not a number"},
                                    {"X * (30.5 - N) * (1 + time)", "0 * X * time * N", "negative rate"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Fault fault;
        Simulator *simulator =
            simulator_new(network_of(sharing("A + B + C + D", cases[i][0], cases[i][1], 6)), (SsaPlan){0},
                          (Grid){99, 2}, &fault);
        double rows[8], events = 0;
        cr_assert_not(simulator_run(simulator, random_stream(1, 0, 0), rows, &events, &fault));
        ASSERT_CONTAINS(fault.text, cases[i][2]);
        cr_assert_eq(events, i == 1 ? 12 : 19);
        simulator_free(simulator);
    }
}

Test(direct, a_large_tree_gives_each_reaction_its_own_rate)
{
    enum { PAIRS = 10001 };
    PlainReaction *decays = keep(NEW(PlainReaction, PAIRS));
    for (int r = 0; r < PAIRS; r++)
        decays[r] = (PlainReaction){{2 * r, 2 * PAIRS}, {2 * r + 1, 2 * PAIRS}, r % 7 / 4.0};
    const Course *run = solved((Problem){keep(case_mass_action(decays, PAIRS, 2 * PAIRS, 10)), .method = SSA,
                                         .grid = {1, 2}, .runs = 1});
    double left[7] = {0}, start[7] = {0};
    for (size_t i = 0; i < run->width; i++) {
        const long species = strtol(run->network->species[i] + 1, NULL, 10);
        left[species / 2 % 7] += species % 2 ? 0 : run->mean[run->width + i];
        start[species / 2 % 7] += species % 2 ? 0 : 10;
    }
    for (int k = 0; k < 7; k++) {
        const double chance = exp(-k / 4.0);
        ASSERT_WITHIN_ERRORS(left[k], start[k] * chance, sqrt(start[k] * chance * (1 - chance)), 4);
    }
}

/* The model's first variable is the trigger, and its second the value for the last species. */
static Network *with_event(const char *text, size_t real_count)
{
    Network *network = (Network *)network_of(text);
    const Assignment to = {(int)network->species_count - 1, network->variables[1].formula,
                           formula_number(&network->formulas, 1)};
    APPEND(network->events, network->event_count,
           (Event){string_copy("e"), network->variables[0].formula, -1, .persistent = true,
                   .assignments = duplicate(&to, 1, sizeof to), .assignment_count = 1});
    network->real_count = real_count;
    return network;
}

static const char *attempted(Method method, const Network *network, Grid grid, uint64_t runs,
                             const double **cells)
{
    Ensemble *ensemble = keep(allocate(1, ensemble_size(grid.points * network->species_count)));
    AttemptNotes notes;
    Fault fault = {""};
    attempt_solve((Attempt){method, grid}, network, (RunRange){1, 0, 0, runs}, ensemble, &notes, &fault);
    *cells = ensemble->cells;
    return format("%s", fault.text);
}

Test(events, one_in_time_comes_when_nothing_else_happens_and_shows_in_its_own_row)
{
    const double *mean = NULL;
    const Network *network = with_event("on = 1 - H(2 - time); to = 50 + 0 * X; a = [X]; X = a <<; X[0]", 0);
    cr_assert_str_empty(attempted(SSA, network, (Grid){3, 4}, 4000, &mean));
    cr_assert(mean[1] == 0 && mean[2] == 50);
    ASSERT_WITHIN_ERRORS(mean[3], 50 * exp(-1), sqrt(50 * exp(-1) * (1 - exp(-1)) / 4000), 4);
    for (Method method = EXACT; method <= TAU; method++)
        ASSERT_CONTAINS(attempted(method, network, (Grid){3, 4}, 1, &mean),
                        "cannot carry out events, such as 'e'");
}

/* Counting to 4 and starting again is uniform on 0 to 3 in the end. The rate would be negative at 4. */
Test(events, one_on_a_count_comes_at_once_and_again)
{
    const double *mean = NULL;
    const Network *network =
        with_event("on = H(X - 3); to = 0 * X; a = [1 - 2 * H(X - 3)]; X = a >>; X[9]", 0);
    cr_assert_str_empty(attempted(SSA, network, (Grid){20, 2}, 4000, &mean));
    cr_assert_eq(mean[0], 0);
    ASSERT_WITHIN_ERRORS(mean[1], 1.5, sqrt(1.25 / 4000), 4);
}

Test(events, one_can_change_a_parameter_but_no_count_to_a_fraction)
{
    const char *text =
        "on = H(time - 1) * H(X); to = k / 8; a = [k * X]; X = a <<; k = a (+); X[90] <*> k[1]";
    const double *mean = NULL, left = exp(-1.25);
    cr_assert_str_empty(attempted(SSA, with_event(text, 1), (Grid){3, 2}, 1000, &mean));
    cr_assert_eq(mean[3], 0.125);
    ASSERT_WITHIN_ERRORS(mean[2], 90 * left, sqrt(90 * left * (1 - left) / 1000), 4);
    ASSERT_CONTAINS(attempted(SSA, with_event(text, 0), (Grid){3, 2}, 1, &mean),
                    "sets 'k' to 0.125 at time 1");
}
