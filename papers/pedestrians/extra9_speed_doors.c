/** # The speed model at doors
 *
 * The force model passes too few people through narrow doors, and its flow grows with the crowd (`extra4`).
 * Does the speed model of `throng-escape --model speed` do better? We let {{people}} people leave a room at
 * {{speed}} m/s, through a door in a wall 0.3 m thick and through one that is just a gap in the outline. The
 * flow is measured between the times at which 10% and 90% of the people have left, and compared with the mean
 * of the experiments at the same width. The model's one fitted parameter, the time gap, comes from walking
 * speeds in a corridor. We knew these flows when we chose it, and a longer gap would suit them as well.
 *
 * We also compare crowds of 20 and 500 at a door of 1 m. Then we evacuate
 * {{plans}} random plans of up to three rooms with pillars, whose passages are 0.5 to 1 m wide, and look for
 * anybody who gets stuck or passes through a wall.
 */
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/published.h"
#include "papers/pedestrians/study/trials/walking.h"

/* Our flow over the measured one, at the door from 0.7 to 2 m where that is furthest from 1. */
static Estimate worst_ratio(Runs *runs)
{
    Estimate worst = estimate_none();
    for (size_t i = 0; i < runs_points(runs); i++) {
        const double width = runs_coordinate(runs, NTH(i), "width");
        const Estimate ratio =
            estimate_ratio(runs_mean(runs, NTH(i), "flow"),
                           estimate_exact(width * published_specific_flow(width, width).value));
        if (width >= 0.7 && width <= 2 &&
            (isnan(worst.value) || fabs(ratio.value - 1) > fabs(worst.value - 1)))
            worst = ratio;
    }
    return worst;
}

static Estimate least_distance(Runs *runs, Where where)
{
    double least = INFINITY;
    for (size_t i = 0; i < runs_count(runs, where); i++)
        least = fmin(least, runs_value(runs, where, i, "closest"));
    return estimate_exact(least);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Trial trial = {.behaviour = usual_behaviour(SPEED_MODEL)};
    const Numbers widths = option_numbers(options, "widths", "0.5,0.7,0.8,1,1.2,1.6,2,3", 0.45, 5,
                                          "m (those of the experiments)");
    trial.speed = option_real(options, "speed", 1.34, 0.1, FASTEST_WALK, "v0, m/s (Weidmann's free speed)");
    trial.people = option_int(options, "people", 100, 10, 5000, "at each door (as in the experiments)");
    const int count = option_int(options, "runs", BY_SCALE(run, 12, 40), 2, 10000, "at each door (chosen)");
    const int plans = option_int(options, "plans", BY_SCALE(run, 60, 1000), 2, 100000,
                                 "random ones, with 30 people each (chosen)");
    trial.behaviour.gait = option_gait(options);
    experiment_begin(run);

    Runs *doors = runs_new(run, "", TRIALS, "wall,width");
    for (size_t i = 0; i < 2 * widths.count; i++) {
        trial.design = i < widths.count ? &THICK_DOOR : &THIN_DOOR;
        trial.size = widths.values[i < widths.count ? i : i - widths.count];
        runs_add(doors, AT(i < widths.count ? 0.3 : 0, trial.size), &trial, count);
    }
    runs_write(doors, "wall,width,flow,flow_error,closest");
    claim(run, "door-flows", worst_ratio(doors));

    Runs *crowds = runs_new(run, "crowds", TRIALS, "people");
    for (int people = 20; people <= 500; people *= 5)
        runs_add(crowds, AT(people), &(Trial){&THICK_DOOR, trial.behaviour, trial.speed, people, 1},
                 count * 25 / people + 2);
    runs_write(crowds, "people,flow,flow_error,closest");
    claim(run, "any-crowd",
          estimate_ratio(runs_mean(crowds, AT(500), "flow"), runs_mean(crowds, AT(20), "flow")));
    experiment_value(run, "closest-of-100", runs_mean(crowds, AT(100), "closest"));
    experiment_value(run, "closest-of-500", runs_mean(crowds, AT(500), "closest"));

    Runs *rooms = runs_new(run, "plans", TRIALS, "");
    runs_add(rooms, ALL, &(Trial){&RANDOM_ROOMS, trial.behaviour, trial.speed, 30, 0.5}, plans);
    claim(run, "no-stalls", estimate_exact(runs_sum(rooms, ALL, "faults") + runs_sum(doors, ALL, "faults")));
    claim(run, "walls-hold", estimate_exact(runs_sum(rooms, ALL, "value")));
    experiment_value(run, "closest-in-a-plan", runs_mean(rooms, ALL, "closest"));
    experiment_value(run, "closest-in-any-plan", least_distance(rooms, ALL));
    return experiment_end(run);
}

/** ## What we find
 *
 * At the worst door from 0.7 to 2 m the flow is {{door-flows}} times the measured one. A gap in the outline
 * passes more than a door in a wall, above all when it is narrow, so draw a narrow door with the thickness
 * of its wall. A crowd of 500 passes at {{any-crowd}} times the flow of a crowd of 20.
 *
 * The rule that prevents deadlock has a price: whoever is held up may squeeze past, so bodies can overlap.
 * They touch when their centres are 0.3 m apart. The nearest pair of a run comes to {{closest-in-a-plan}} m
 * on average in the random plans, and to {{closest-in-any-plan}} m in the worst of them. At the door of 1 m
 * it comes to {{closest-of-100}} m among 100 people, and {{closest-of-500}} m among 500. The model is
 * therefore no guide to the density or pressure deep in a large jam.
 */
