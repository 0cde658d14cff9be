/** # RiMEA test 15: a crowd goes round a corner
 *
 * If everybody takes the shortest way, a crowd gathers at the inside of a corner and leaves most of the
 * corridor empty. Test 15 of the RiMEA guideline, which we know at second hand, looks for this. The time
 * round a corner should lie between those of two straight corridors, one as long as the inner wall and one as
 * long as an arc along the outer wall. We report that time on a scale that is 0 at the short straight's time
 * and 1 at the long's.
 *
 * The guideline has, as we recall it, 500 people in a corridor {{wide}} m wide. We add a harder case, with
 * 200 people in a corridor {{narrow}} m wide, where the two straights differ by only a few seconds. Each
 * model tries both `--route shortest` and `--route quickest`, which makes crowded floor count as longer. The
 * claims are for each model's default: shortest for the force model, and quickest for the speed model.
 */
#include "papers/pedestrians/study/trials/rimea.h"

enum { SHORT, LONG, BY_SHORTEST, BY_QUICKEST, WAYS };

typedef struct {
    int model, way;
    double width;
} Bend;

static double place_of(Runs *runs, const void *context)
{
    const Bend *bend = context;
    double times[WAYS];
    for (int way = SHORT; way < WAYS; way++)
        times[way] = runs_mean(runs, AT(bend->model, bend->width, way), "time").value;
    return (times[bend->way] - times[SHORT]) / (times[LONG] - times[SHORT]);
}

static Estimate place(Runs *runs, int model, int way, double width)
{
    return runs_resampled(runs, place_of, &(Bend){model, way, width});
}

static Trial trial_of(int model, int way, double width, int people, double speed)
{
    Trial trial = {way == SHORT  ? &RIMEA_SHORT
                   : way == LONG ? &RIMEA_LONG
                                 : &RIMEA_BEND,
                   usual_behaviour((Model)model), speed, people, width};
    if (way >= BY_SHORTEST)
        trial.behaviour.routing = way == BY_SHORTEST ? SHORTEST : QUICKEST;
    return trial;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double speed =
        option_real(options, "speed", 1.34, 0.1, FASTEST_WALK, "v0, m/s (Weidmann's free speed)");
    const double wide =
        option_real(options, "wide", 20, 10, 40, "the width for 500 people, m (the guideline, as recalled)");
    const double narrow = option_real(options, "narrow", 6, 2, 9, "the width for 200 people, m (chosen)");
    const int count = option_int(options, "runs", BY_SCALE(run, 2, 4), 2, 1000,
                                 "close claims get six times this many, other cases one more (chosen)");
    experiment_begin(run);

    Runs *runs = runs_new(run, "table", TRIALS,
                          "model=force|speed,width,corridor=short|long|corner-shortest|corner-quickest");
    for (int model = FORCE_MODEL; model <= SPEED_MODEL; model++)
        for (int i = 0; i < 2 * WAYS; i++) {
            const bool is_wide = i < WAYS,
                       is_judged = i != (model == FORCE_MODEL ? BY_QUICKEST : BY_SHORTEST);
            const Trial trial =
                trial_of(model, i % WAYS, is_wide ? wide : narrow, is_wide ? 500 : 200, speed);
            runs_add(runs, AT(model, trial.size, i % WAYS), &trial,
                     is_judged && (is_wide || model == SPEED_MODEL) ? 6 * count : count + 1);
        }
    runs_write(runs, "model,width,corridor,time,time_error");
    claim(run, "test-15", place(runs, FORCE_MODEL, BY_SHORTEST, wide));
    claim(run, "test-15-speed", place(runs, SPEED_MODEL, BY_QUICKEST, wide));
    claim(run, "narrow-force", place(runs, FORCE_MODEL, BY_SHORTEST, narrow));
    claim(run, "narrow-speed", place(runs, SPEED_MODEL, BY_QUICKEST, narrow));
    experiment_value(run, "force-quickest", place(runs, FORCE_MODEL, BY_QUICKEST, wide));
    experiment_value(run, "narrow-force-quickest", place(runs, FORCE_MODEL, BY_QUICKEST, narrow));
    experiment_value(run, "speed-shortest", place(runs, SPEED_MODEL, BY_SHORTEST, wide));
    experiment_value(run, "narrow-speed-shortest", place(runs, SPEED_MODEL, BY_SHORTEST, narrow));

    Trial pictured[4];
    for (int i = 0; i < 4; i++)
        pictured[i] = trial_of(i % 2, BY_SHORTEST + i / 2, narrow, 200, speed);
    if (experiment_draws(run))
        trials_picture(run, pictured, (const double[]){18, 24, 18, 24}, 4);
    return experiment_end(run);
}

/** ## What we find
 *
 * Neither model passes with its default route. In the wide corridor both lie just beyond the long straight,
 * by a second or two, and in the narrow one both miss clearly. So expect a dense crowd to
 * take a few seconds too long round a corner.
 *
 * The choice of route matters far more than that. On the shortest routes the speed model scores
 * {{speed-shortest}} in the wide corridor and {{narrow-speed-shortest}} in the narrow one, because its
 * people queue for the inner corner and nothing pushes them outwards. The quickest routes bring that down to
 * {{test-15-speed}} and {{narrow-speed}}. With them the force model scores {{force-quickest}} and
 * {{narrow-force-quickest}}.
 *
 * The rule for the quickest routes is ours, and we chose its form with the narrow corner in view, so this
 * page is no independent test of it. We also tried a cost that follows people's loss of speed, one that is
 * linear in the density, steeper ones, and wider averages. None passed the narrow case, and those that came
 * nearer made a crowd in a straight corridor weave and slow down.
 */
