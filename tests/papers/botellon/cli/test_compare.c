#include "common/clock.h"
#include "tests/support/support.h"

#define RING "throng-biopepa compare data/inputs/botellon/ring.biopepa"

static Outcome compare(const char *model, const char *options)
{
    const Outcome outcome = shell("throng-biopepa compare %s %s", scratch_file("m.biopepa", model), options);
    cr_assert_eq(printed_table(outcome)->count, 6);
    return outcome;
}

static Outcome unanswered(const char *model, const char *options)
{
    const Outcome outcome = shell("throng-biopepa compare %s %s", scratch_file("m.biopepa", model), options);
    cr_assert_eq(outcome.status, 1);
    ASSERT_CONTAINS(outcome.out, "\nfluid,");
    return outcome;
}

static const char *last_line(const char *text)
{
    const char *line = text + strlen(text) - 1;
    while (line > text && line[-1] != '\n')
        line--;
    return line;
}

Test(compare, it_ends_with_the_answer_and_draws_it)
{
    const Outcome outcome =
        shell(RING " --set P@sqA=20 --set c=0.015 --until 20 --plot %s", scratch("c.svg"));
    const Csv *table = printed_table(outcome);
    ASSERT_CONTAINS(outcome.err, "master equation, on 1,771 states");
    ASSERT_CONTAINS(last_line(outcome.err), "The fluid equations are within 0.33% of the mean here");
    cr_assert_gt(csv_number(table, 2, "runs_to_match_fluid"), 1e4);
    cr_assert_lt(csv_number(table, 4, "sd_error"), 0.01);
    ASSERT_CONTAINS(read_file(scratch("c.svg")), "computing time");
    cr_assert_eq(printed_table(shell("$THRONG_MPIRUN -n 2 " RING " --set P@sqA=5 --until 1"))->count, 6);
}

Test(compare, it_says_where_and_why_the_fluid_fails)
{
    ASSERT_CONTAINS(last_line(compare("a = [fMA(0.1)]; X = (a, 2) <<; X[3]", "--until 10").err),
                    "small counts: the mean of X never passes 3");
    const char *outbreak =
        compare("i = [S * I / 40]; r = [I]; S = i <<; I = i >> + r <<; R = r >>; S[99] <*> I[1] <*> R[0]",
                "--until 20 --points 5")
            .err;
    ASSERT_CONTAINS(last_line(outbreak), "fail here");
    ASSERT_CONTAINS(last_line(outbreak), "the runs split between two states");
    ASSERT_CONTAINS(
        last_line(
            shell("throng-biopepa compare data/inputs/botellon/vilar.biopepa --max-states 9 --points 41")
                .err),
        "drift out of phase");
    const char *even =
        shell(RING " --set c=0.5 --set P@sqA=4 --set P@sqB=4 --set P@sqC=4 --set P@sqD=4 --until 30").err;
    ASSERT_CONTAINS(even, "The mean describes no single run");
}

Test(compare, it_keeps_to_its_budget_and_says_what_it_could_not_tell)
{
    const double start = clock_wall();
    ASSERT_CONTAINS(
        last_line(
            shell(RING " --set P@sqA=600 --set c=1e-4 --until 5 --tolerance 1e-5 --budget 0.6 --max-states 9")
                .err),
        "too noisy to tell");
    const Outcome huge = unanswered("a = [X]; b = [1e12]; X = a << + b >>; X[1e12]", "--budget 0.4");
    ASSERT_CONTAINS(last_line(huge.err), "one run did not end within its share of the time budget");
    cr_assert_lt(clock_wall() - start, 30, "the second alone would take days");
    ASSERT_CONTAINS(unanswered("a = [X]; X = a <<; X[2.5]", "").out, "not a whole number");
    ASSERT_CONTAINS(last_line(unanswered("a = [2.5 - X]; X = a >>; X[0]", "").err), "negative rate");
    assert_refused(shell(RING " --tolerance 0"), "--tolerance");
    assert_refused(shell("throng-biopepa m.xml compare"), "'compare' must come first");
}

Test(compare, the_projection_reports_what_it_lost)
{
    const Outcome outcome = shell("throng-biopepa %s --method exact --final",
                                  scratch_file("m", "i = [10]; o = [0.1 * X]; X = i >> + o <<; X[0]"));
    ASSERT_ABSOLUTE(csv_number(printed_table(outcome), 1, "X"), -100 * expm1(-10), 1e-7);
    ASSERT_CONTAINS(outcome.err, "which lost a probability of");
}
