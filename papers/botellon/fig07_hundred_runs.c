/** # Figure 7: a hundred runs are not enough
 *
 * We make two experiments of {{runs}} runs each, with {{each}} people in every square at first, as in
 * Figure 6. Every run ends in a party in some square, so the means scatter widely about {{each}}. The paper
 * remarks that a steady state now takes longer to reach. The mean count of a square cannot show that, since
 * by symmetry it never changes. Instead we measure how much the crowd in the fullest square still grows in
 * the second half of the time, and compare that with a start in one square.
 */
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

/* How much the largest square still grows, on average, in the second half of the time. */
static Estimate late_growth(const Course *course)
{
    const size_t largest = course_column(course, "largest"), last = course->grid.points - 1;
    return estimate_difference(course_at(course, last, largest), course_at(course, last / 2, largest));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int each = option_int(options, "each", 30, 1, 100000, "people in each square at first (Figure 6)");
    const double chat = option_real(options, "chat", 0.1, 0, 0.99, "the chat probability c (Figure 7)");
    const double until = option_real(options, "until", 200, 1e-3, 1e6, "the end time (section 5)");
    const int runs = option_int(options, "runs", 100, 2, 10000000, "runs in each experiment (Figure 7)");
    const int many = option_int(options, "many-runs", 4000, 2, 10000000,
                                "runs for the timing (chosen: errors of half a person)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Problem ring = {
        .model = model_load(experiment_input(run, "ring.biopepa")),
        .overrides = overrides,
        .settings = SETTINGS({"c", chat}, {"P@sqA", each}, {"P@sqB", each}, {"P@sqC", each}, {"P@sqD", each}),
        .method = SSA,
        .grid = {until, 201},
        .runs = runs};
    const Course *first = course_save(run, "first", solve(run, ring));
    ring.stream++;
    const Course *second = course_save(run, "second", solve(run, ring));
    claim(run, "first-mean", course_end(first, "P@sqA"));
    claim(run, "second-mean", course_end(second, "P@sqA"));

    ring.stream++;
    ring.runs = many;
    ring.grid = (Grid){until, 3, .variables = true};
    const Estimate from_even = late_growth(solve(run, ring));
    ring.stream++;
    ring.settings = SETTINGS({"c", chat}, {"P@sqA", 4 * each});
    claim(run, "takes-longer", estimate_difference(from_even, late_growth(solve(run, ring))));
    return experiment_end(run);
}
