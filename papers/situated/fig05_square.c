/** # Figure 5: a town square on an irregular graph
 *
 * The paper lays a lattice over Scala Square in Milan, and describes an editor for such graphs. In its
 * animation, passers-by head for different ways out, walk only on pavements and crossings, and wait for each
 * other if need be. Neither that model of the square nor the agents' rules were published.
 *
 * So we drew a square of the same kind: {{sites}} sites with {{least-degree}} to {{most-degree}} neighbours,
 * in rows along the streets and in rings round a monument. The road is part of the graph. People keep off it
 * because the scenario, `data/inputs/situated/square.sca`, bars it to them and to the fields of the ways
 * out.
 *
 * Our counterpart of the paper's editor is `papers/situated/editor/index.html`, and it opens this square.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { ONLY_WAIT, STEP_ASIDE, AS_PRINTED, RULES, PRINTED_FOR_LONGER = RULES };
enum { LONGER = 10 }; /* times the steps (chosen) */

static void describe_graph(Experiment *run, const Space *space)
{
    double sites = 0, least = INFINITY, most = 0;
    for (int node = 0; node < space->count; node++)
        if (space_is_site(space, node)) {
            sites++;
            least = fmin(least, space_degree(space, node));
            most = fmax(most, space_degree(space, node));
        }
    experiment_value(run, "sites", estimate_exact(sites));
    experiment_value(run, "least-degree", estimate_exact(least));
    experiment_value(run, "most-degree", estimate_exact(most));
}

/* Does the square always empty? A point for each crowd under each of three rules for one who is blocked. */
static Runs *add_gridlocks(Study *study, Numbers crowds)
{
    const char *changes[RULES] = {"patience=1e9", "", "patience=1e9 slack=1000"};
    Runs *runs = runs_new(study->run, "gridlock", GRIDLOCK, "each_way,rule");
    for (size_t i = 0; i < crowds.count; i++)
        for (int rule = 0; rule < RULES; rule++) {
            const bool is_main_case =
                rule == STEP_ASIDE && crowds.values[i] == study_setting(study, "each-way");
            runs_key(runs,
                     is_main_case         ? 0
                     : rule == AS_PRINTED ? 1 + 2 * crowds.count + i
                                          : 1 + 2 * i + rule,
                     0);
            study_add(study, runs, AT(crowds.values[i], rule), "each-way=%g %s", crowds.values[i],
                      changes[rule]);
        }
    return runs;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    const Numbers crowds = option_numbers(experiment_options(run), "crowds", "1,5,10,20,30,40", 1, 1000,
                                          "passers-by bound for each way out, for the curves (chosen)");
    Study study = study_begin(run, "square.sca", 300);
    Runs *runs = runs_new(run, "", SQUARE, "");
    const Scenario *square = study_add(&study, runs, ALL, NO_CHANGE);
    describe_graph(run, square->space);
    claim(run, "keep-off-road", total_of(runs, ALL, "on_road"));
    claim(run, "own-way-out", total_of(runs, ALL, "astray"));
    claim(run, "wait-for-others", runs_mean(runs, ALL, "waiting"));
    claim(run, "wait-only-if-needed", total_of(runs, ALL, "needless_waits"));
    experiment_value(run, "gridlocked", runs_mean(runs, ALL, "jammed"));
    if (!experiment_wants(run, "waiting-jams") && !experiment_wants(run, "printed-rule-clears") &&
        !experiment_draws(run))
        return study_end(&study);

    Runs *gridlocks = add_gridlocks(&study, crowds);
    const double last = crowds.values[crowds.count - 1];
    const Stage *printed = runs_setup(gridlocks, AT(last, AS_PRINTED));
    runs_add(gridlocks, AT(last, PRINTED_FOR_LONGER), &(Stage){printed->world, LONGER * study.steps},
             study.replicas);
    claim(run, "waiting-jams", runs_mean(gridlocks, AT(last, ONLY_WAIT), "frozen"));
    claim(run, "printed-rule-clears", runs_mean(gridlocks, AT(last, PRINTED_FOR_LONGER), "jammed"));
    experiment_value(run, "longer-steps", estimate_exact(LONGER * study.steps));
    experiment_value(run, "largest-crowd", estimate_exact(4 * last));
    if (!experiment_draws(run))
        return study_end(&study);

    Table *curves = experiment_table(run, "gridlock",
                                     "people,waiting,waiting_error,aside,aside_error,printed,printed_error");
    for (size_t i = 0; i < crowds.count; i++, table_end_row(curves)) {
        table_number(curves, 4 * crowds.values[i]);
        for (int rule = 0; rule < RULES; rule++)
            runs_cells(gridlocks, AT(crowds.values[i], rule), "jammed,jammed_error", curves);
    }
    table_close(curves);

    Recording *recording = show_record(&study, square, 60);
    show_plan(&study, square, recording);
    recording_free(recording);
    return study_end(&study);
}

/** ## What we find
 *
 * Does everyone get across? The paper makes no claim about this, and the answer depends on what a blocked
 * agent does. If it only waits for a site nearer to its way out, opposing groups block each other for good.
 * With {{largest-crowd}} people, the share of runs that reach a state in which nobody can move
 * is {{waiting-jams%}}.
 *
 * That gridlock comes from our own condition that a step must lead nearer, and not from the rule that the
 * paper prints. Under the printed rule an agent moves to the best empty neighbouring site, even if that is a
 * step back. The same crowd is then slow, as the curve shows, but the share of runs with anyone left
 * after {{longer-steps}} steps is {{printed-rule-clears%}}.
 *
 * The passers-by of the pictures wait {{patience}} steps, and may then step aside or back. The share of their
 * runs with someone still in the square after {{steps}} steps is {{gridlocked%}}.
 */
