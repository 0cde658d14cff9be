/** # The RiMEA tests, for both models
 *
 * RiMEA is a German guideline for evacuation analysis. It lists test cases that any evacuation program should
 * get right. We run all that one floor allows, at {{speed}} m/s, with both models of `throng-escape`: the
 * *force model* of Helbing, Farkas and Vicsek, and the collision-free *speed model*. That leaves out test 8,
 * which needs several floors; test 15 has [a page of its own](extra6_rimea_corner.c). We know the guideline
 * at second hand, mostly from the test scripts of JuPedSim 0.8.4. Only the band of test 1 is the guideline's
 * own, and sizes that are not given here are our choice.
 *
 * - **1.** One person walks a corridor 2 m wide and 40 m long.
 * - **2 and 3.** One person goes up and down a stair of 10 m, drawn as a zone with the factor 0.5 and 0.6.
 * - **4.** A corridor is filled to 2 people per m². It is 90 by 4 m, where the guideline has 1000 by 10 m.
 * - **5.** Ten people have reaction times of 10 to 100 s.
 * - **6.** Twenty people go round a left-hand corner in a corridor 2 m wide.
 * - **7.** Fifty people walk freely, with speeds from a normal distribution of deviation 0.26 m/s.
 * - **9.** {{hall-people}} people leave a hall of 30 by 20 m by four exits of 1 m, and again by two.
 * - **10.** 23 people in twelve rooms have assigned exits, which for some are not the nearest.
 * - **11.** {{choosers}} people approach two exits of 1 m, one of them 5 m further on.
 * - **12.** 150 people pass from one room to another through a corridor 1 m wide, and leave by a 1 m door. A
 *   person is in a jam when slower than a third of the desired speed.
 * - **13.** 150 people leave a room by a corridor 2 m wide that leads to a stair with the factor 0.5.
 * - **14.** Eight people choose between 25 m on the level and 19 m of which 12 m are such a stair.
 */
#include "papers/pedestrians/model/cells/weidmann.h"
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/trials/rimea.h"
#include "papers/pedestrians/study/trials/walking.h"

#include <stdio.h>

/* The force model's claims are test-N, and the speed model's test-N-speed. */
static void record(Experiment *run, bool is_claim, const char *name, int model, Estimate measured)
{
    char id[64];
    snprintf(id, sizeof id, "%s%s", name, model == SPEED_MODEL ? "-speed" : "");
    (is_claim ? claim : experiment_value)(run, id, measured);
}

static void judge(Experiment *run, Runs *runs, int model, double wider_exit)
{
    static const int plain[] = {1, 2, 3, 7, 10, 11, 12, 14};
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        char name[16];
        snprintf(name, sizeof name, "test-%d", plain[i]);
        record(run, plain[i] != 14, name, model,
               runs_mean(runs, AT(model, plain[i], plain[i] == 12 ? 1 : ANY), "value"));
    }
    const Estimate four = runs_mean(runs, AT(model, 9, 4), "time"),
                   two = runs_mean(runs, AT(model, 9, 2), "time");
    record(run, true, "test-4", model,
           estimate_ratio(runs_mean(runs, AT(model, 4), "value"), estimate_exact(weidmann_speed(2))));
    double mistimed = 0;
    for (size_t i = 0; i < runs_count(runs, AT(model, 5)); i++)
        mistimed += runs_value(runs, AT(model, 5), i, "value") > 1;
    record(run, true, "test-5", model, (Estimate){mistimed, sqrt(mistimed)});
    record(run, false, "reaction-runs", model, estimate_exact((double)runs_count(runs, AT(model, 5))));
    record(run, true, "test-6", model, estimate_exact(runs_sum(runs, AT(model, 6), "faults")));
    record(run, true, "test-9", model, estimate_ratio(two, four));
    record(run, true, "test-13", model,
           estimate_ratio(runs_mean(runs, AT(model, 13, 0.5), "value"),
                          runs_mean(runs, AT(model, 13, 1), "value")));
    record(run, false, "with-wider-exit", model, runs_mean(runs, AT(model, 12, wider_exit), "value"));
    record(run, false, "four-exits", model, four);
    record(run, false, "two-exits", model, two);
    record(run, false, "faults-in-hall", model, estimate_exact(runs_sum(runs, AT(model, 9), "faults")));
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Behaviour models[] = {usual_behaviour(FORCE_MODEL), usual_behaviour(SPEED_MODEL)};
    const double speed = option_real(options, "speed", 1.33, 0.1, FASTEST_WALK, "v0, m/s (test 1)");
    models[FORCE_MODEL].build = option_build(options, speed);
    const int hall = option_int(options, "hall-people", 1000, 10, 1300, "in the hall (test 9)");
    const int choosers =
        option_int(options, "choosers", BY_SCALE(run, 300, 1000), 10, 2000, "in test 11 (which has 1000)");
    const double wider_exit =
        option_real(options, "wider-exit", 1.2, 1, 5, "a wider door for test 12, m (chosen)");
    const int count =
        option_int(options, "runs", BY_SCALE(run, 8, 32), 2, 1000, "of each small case (chosen)");
    const int few = count < 4 ? 2 : count / 4 + 1; /* large crowds scatter less */
    const int halls = few < 6 ? few : 6;
    models[FORCE_MODEL].rules = option_rules(options);
    models[SPEED_MODEL].gait = option_gait(options);
    experiment_begin(run);

    const struct {
        int test;
        const Design *design;
        double size;
        int people, runs;
    } cases[] = {{1, &RIMEA_CORRIDOR, 0, 1, few},
                 {2, &RIMEA_STAIR, 0.5, 1, few},
                 {3, &RIMEA_STAIR, 0.6, 1, few},
                 {4, &WIDE_CORRIDOR, 2, 720, few},
                 {5, &RIMEA_REACTION, 0, 10, 32 * count}, /* an early start is rare */
                 {6, &RIMEA_CORNER, 0, 20, count},
                 {7, &RIMEA_SPEEDS, 0, 50, 2 * count},
                 {9, &RIMEA_HALL, 4, hall, halls},
                 {9, &RIMEA_HALL, 2, hall, halls},
                 {10, &RIMEA_ASSIGNED, 0, 23, count},
                 {11, &RIMEA_CHOICE, 0, choosers, few},
                 {12, &RIMEA_TWO_ROOMS, 1, 150, few},
                 {12, &RIMEA_TWO_ROOMS, wider_exit, 150, few},
                 {13, &RIMEA_STAIR_JAM, 0.5, 150, 2 * count}, /* close for the force model only */
                 {13, &RIMEA_STAIR_JAM, 1, 150, 2 * count},
                 {14, &RIMEA_TWO_WAYS, 0.5, 8, few}};
    Runs *runs = runs_new(run, "", TRIALS, "model=force|speed,test,size");
    for (int model = FORCE_MODEL; model <= SPEED_MODEL; model++)
        for (size_t i = 0; i < COUNT_OF(cases); i++)
            runs_add(runs, AT(model, cases[i].test, cases[i].size),
                     &(Trial){cases[i].design, models[model], speed, cases[i].people, cases[i].size},
                     model == SPEED_MODEL && cases[i].test == 13 ? few : cases[i].runs);
    runs_write(runs, "model,test,size,value,value_error,faults");
    judge(run, runs, FORCE_MODEL, wider_exit);
    judge(run, runs, SPEED_MODEL, wider_exit);

    Trial pictured[6];
    for (int i = 0, test = 11; i < 6; test += i++ % 2)
        pictured[i] = *(const Trial *)runs_setup(runs, AT(i % 2, test));
    if (experiment_draws(run))
        trials_picture(run, pictured, (const double[]){40, 40, 50, 50, 35, 35}, 6);
    return experiment_end(run);
}

/** ## What we find
 *
 * These tests compare the models with a guideline, and are no verdicts on a paper. The speed model passes all
 * those on this page. The hall empties in {{four-exits-speed}} s by four exits and {{two-exits-speed}} s by
 * two, where the force model needs {{four-exits}} s and {{two-exits}} s. Test 14 asks only that the choice be
 * reported: {{test-14%~}} of the people take the stair in the force model and {{test-14-speed%~}} in the
 * speed model, since both choose the way that takes less time.
 *
 * The force model misses test 4, because its forces cancel in a uniform crowd (`extra5`). Its discs do not
 * fit at the higher densities of that test; `extra9` shows the speed model at those. In test 13 its crowd
 * slows only to {{test-13}} times its speed without a stair, which misses our band narrowly.
 *
 * The force model also misses test 5. In {{test-5~}} of {{reaction-runs}} runs its walkers push someone along
 * who has yet to react, which counts as an early start.
 *
 * In test 12 the force model forms a second, smaller jam at the exit. The test assumes that two openings of
 * one width pass the same flow. In this model the posts of a narrow door push back, so it passes more people
 * the harder they are pressed from behind, and the exit keeps up with the corridor only once a crowd has
 * gathered there too. With a door of {{wider-exit}} m the second jam shrinks to {{with-wider-exit}} times the
 * size of the first. As far as we know it, the guideline says that it is not known whether real people jam a
 * second time, and that this test should record a model's behaviour and not rule it out.
 */
