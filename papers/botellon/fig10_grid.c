/** # Figure 10: nine squares
 * {{people}} people start in a corner of a grid of three by three squares. At the chat probability $c$ =
 * {{low}} the paper finds them spread out, with the most in the middle, and cites Rowe and Gomez that a
 * square's crowd is then proportional to its number of streets. At $c$ = {{high}} they all stay in the
 * corner.
 */
#include "papers/botellon/model/city/chat.h"
#include "papers/botellon/study/assignment.h"
#include "papers/botellon/study/problem.h"

static Estimate ratio_at_end(const Course *course, const char *above, const char *below)
{
    return estimate_ratio(course_end(course, above), course_end(course, below));
}

static double outflow(const Course *course, const char *square, double chat_probability)
{
    const double people = course_end(course, square).value;
    return people * chat_leaving_chance(chat_probability, people);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const int people =
        option_int(options, "people", 60, 1, 1000000, "people in square 00 at first (section 6)");
    const double low =
        option_real(options, "low", 0.02, 0, 0.99, "the chat probability c in panel (a) (Figure 10)");
    const double high =
        option_real(options, "high", 0.15, 0, 0.99, "the chat probability c in panel (b) (Figure 10)");
    const double tiny =
        option_real(options, "tiny", 1e-5, 0, 0.99, "the chat probability c close to zero (chosen)");
    const double until = option_real(options, "until", 500, 1e-3, 1e6, "the end time (Table 2)");
    const Settings overrides = ask_overrides(run);
    experiment_begin(run);

    Problem grid = {.model = model_load(experiment_input(run, "grid.biopepa")),
                    .overrides = overrides,
                    .grid = {until, 2501}};

    /** The middle has four streets, a side three and a corner two. */
    grid.settings = SETTINGS({"P@sq00", people}, {"c", low});
    const Course *spread = course_save(run, "low", solve(run, grid));
    claim(run, "spread-out", course_end_share(spread, "P@sq11"));
    claim(run, "middle-has-most", ratio_at_end(spread, "P@sq11", "P@sq01"));
    claim(run, "proportional-to-streets", ratio_at_end(spread, "P@sq11", "P@sq00"));
    claim(run, "flow-proportional",
          estimate_exact(outflow(spread, "P@sq11", low) / outflow(spread, "P@sq00", low)));
    claim(run, "middle-value", course_end(spread, "P@sq11"));

    grid.settings = SETTINGS({"P@sq00", people}, {"c", tiny});
    claim(run, "proportional-without-chat", ratio_at_end(solve(run, grid), "P@sq11", "P@sq00"));

    grid.settings = SETTINGS({"P@sq00", people}, {"c", high});
    const Course *party = course_save(run, "high", solve(run, grid));
    claim(run, "stay-in-corner", course_end_share(party, "P@sq00"));
    claim(run, "others-empty", course_most_elsewhere(party));
    return experiment_end(run);
}

/** ## What we find
 *
 * The middle has twice the streets of a corner, but at $c$ = {{low}} it holds {{proportional-to-streets}}
 * times the people, because chatting already favours the fuller square. What is proportional to the streets
 * is the flow out of a square, $p(1-c)^{p-1}$, whose ratio is {{flow-proportional}}. The crowd itself becomes
 * proportional as $c$ goes to 0: at $c$ = {{tiny}} its ratio is {{proportional-without-chat}}. The statement
 * is thus a good approximation, but at the figure's own $c$ it is off by more than the 5% that we allow.
 */
