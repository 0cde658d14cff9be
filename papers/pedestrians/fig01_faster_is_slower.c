/** # Figure 1: faster is slower
 *
 * {{people}} people leave a room {{side}} m square through a door {{door}} m wide. Each is driven in the
 * direction $\mathbf e_i$ of the door at a desired speed $v_0$, and pushed by every other body and wall $j$:
 *
 * $$m\dot{\mathbf v}_i = m\frac{v_0\mathbf e_i-\mathbf v_i}{\tau} + \sum_{j\ne i}\Big\{\big[A e^{\delta_{ij}/B} + k\,g(\delta_{ij})\big]\mathbf n_{ij} + \kappa\,g(\delta_{ij})\,\Delta v^t_{ji}\,\mathbf t_{ij}\Big\}$$
 *
 * Here $\delta_{ij}$ is the sum of the two radii less the distance, and $g(\delta)=\max(\delta,0)$. The unit
 * vector $\mathbf n_{ij}$ points from $j$ to $i$, $\mathbf t_{ij}$ is at right angles to it, and
 * $\Delta v^t_{ji}=(\mathbf v_j-\mathbf v_i)\cdot\mathbf t_{ij}$ is the speed of sliding. A wall is a body
 * of radius 0 at rest.
 *
 * Helbing, Farkas and Vicsek find that the room empties soonest at 1.5 to 1.75 m/s: those who hurry more
 * press together, and friction holds them back. We repeat that with {{runs}} runs at each speed,
 * {{valley-runs}} near the minimum and fewer above 5 m/s, and again without friction ($\kappa=0$). Nobody is
 * injured here; injuries have a page of their own.
 *
 * The paper leaves two things open. Its leaving time may be that of the last person, or the time that all
 * would need at the steady flow, which we measure between the times at which 10% and 90% of the people have
 * left. It also does not say where in the door people aim. Our main reading takes the time of the last
 * person, and people aim at the nearest point of the door that their body fits through.
 */
#include "papers/pedestrians/study/evacuations.h"

/* m/s: about as far either side of the published best speed, as ratios. */
static const double VALLEY_FROM = 1.25, VALLEY_TO = 2.5;

typedef struct {
    int usual, in_valley, at_5, above_5;
} Counts;

static Runs *sweep_speeds(Experiment *run, const char *part, Room room, Numbers speeds, Counts counts)
{
    Runs *runs = runs_new(run, part, EVACUATIONS, "speed");
    for (size_t i = 0; i < speeds.count; i++) {
        const double speed = room.build.desired_speed = speeds.values[i];
        runs_add(runs, AT(speed), &room,
                 speed >= VALLEY_FROM && speed <= VALLEY_TO ? counts.in_valley
                 : speed == 5                               ? counts.at_5
                 : speed > 5                                ? counts.above_5
                                                            : counts.usual);
    }
    runs_write(runs,
               "speed,time,time_error,flow,flow_error,share_out,share_stalled,steady_time,steady_time_error");
    return runs;
}

static Estimate rush_over_walk(Runs *runs, const char *time)
{
    const Estimate walk = runs_mean(runs, AT(1.5), time);
    return estimate_ratio(runs_mean(runs, AT(5), time), walk);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers speeds =
        option_numbers(options, "speeds", BY_SCALE(run, "0.5:2.5:0.25,3,4,5,7,10", "0.5:10:0.25"), 0.1, 20,
                       "desired speeds v0, m/s (Figure 1c)");
    const Numbers few_speeds =
        option_numbers(options, "control-speeds", BY_SCALE(run, "1,1.5,2,3,5", "1:5:0.5"), 0.1, 20,
                       "the same for the runs without friction (chosen)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 6, 20), 2, 10000, "at each speed (chosen)");
    const int valley_runs = option_int(options, "valley-runs", BY_SCALE(run, 5, 3) * runs, 2, 50000,
                                       "at each speed from 1.25 to 2.5 m/s (chosen: the minimum is shallow)");
    const double slippery =
        option_real(options, "control-friction", 0, 0, 1e7, "kappa in the runs without friction");
    const double calm = option_real(options, "calm-speed", 0.8, 0.1, 20,
                                    "v0 for the flow of 0.73 people/s, m/s (chosen: a relaxed walk)");
    const bool by_flow = option_choice(options, "time", "last|flow",
                                       "the leaving time is that of the last person, or of the steady flow");
    Room room = option_room(options);
    room.aim_at_middle =
        option_choice(options, "aim", "nearest|middle", "the point of the door that people head for");
    room.redraws = REDRAWS;
    experiment_analysis_option(run, "time");
    experiment_begin(run);

    /** The runs at 5 m/s scatter widely, and no published time is compared above that speed. */
    const char *time = by_flow ? "steady_time" : "time";
    const int few = runs / 2 + 1;
    Runs *full = sweep_speeds(run, "", room, speeds, (Counts){runs, valley_runs, 2 * runs, few});
    claim(run, "within-a-fifth", worst_time_ratio(runs_between(full, ALL, 0.5, 5, time)));
    claim(run, "flow-within-a-fifth", worst_time_ratio(runs_between(full, ALL, 0.5, 5, "steady_time")));
    claim(run, "faster-is-slower", rush_over_walk(full, time));
    claim(run, "best-speed", fit_bottom(runs_between(full, ALL, VALLEY_FROM, VALLEY_TO, time), IN_LOG_X));
    claim(run, "time-at-1", runs_mean(full, AT(1), time));
    claim(run, "walls-hold", estimate_exact(runs_sum(full, ALL, "wall_crossings")));
    experiment_value(run, "clogged-runs", estimate_exact(runs_sum(full, ALL, "clogs")));
    experiment_value(run, "last-quarter", runs_mean(full, AT(1.5), "last_quarter"));
    experiment_value(run, "share-out-when-slow", runs_mean(full, AT(0.5), "share_out"));
    experiment_value(run, "worst-when-fast", worst_time_ratio(runs_between(full, ALL, 2.5, 10, time)));

    /** The flow to which the paper fits A and B. */
    Runs *relaxed = runs_new(run, "relaxed", EVACUATIONS, "");
    room.build.desired_speed = calm;
    runs_add(relaxed, ALL, &room, runs + 8);
    claim(run, "calm-flow", runs_mean(relaxed, ALL, "mean_flow"));
    experiment_value(run, "calm-steady-flow", runs_mean(relaxed, ALL, "flow"));

    /** These runs take away one term and change nothing else. */
    room.rules.forces.friction = slippery;
    Runs *sliding = sweep_speeds(run, "no-friction", room, few_speeds, (Counts){few, few, few, few});
    claim(run, "friction-is-the-cause", rush_over_walk(sliding, time));
    return experiment_end(run);
}

/** ## What we find
 *
 * Faster is slower under every reading, and friction is the cause: without it, a higher desired speed always
 * empties the room sooner.
 *
 * Whether we match the published times depends on how the leaving time is defined. By the steady flow we do,
 * and by the last person ours are too long. The table gives our time over the paper's at the speed where they
 * differ most, and the desired speed at which the room empties soonest (published: 1.5 to 1.75 m/s).
 *
 * | Leaving time | People aim at | Worst ratio | Best speed, m/s |
 * |---|---|---|---|
 * | Last person | the nearest point | {{within-a-fifth}} | {{best-speed}} |
 * | Last person | the middle | {{within-a-fifth@middle}} | {{best-speed@middle}} |
 * | Steady flow | the nearest point | {{within-a-fifth@steady-flow}} | {{best-speed@steady-flow}} |
 * | Steady flow | the middle | {{within-a-fifth@middle-steady-flow}} | {{best-speed@middle-steady-flow}} |
 *
 * Those who aim at the middle also vanish as soon as they are through the door. The gap to the paper lies at
 * low speeds: from 2.5 m/s up, the worst ratio by the last person is {{worst-when-fast}}. With nobody pushing
 * from behind, the repulsion of the two doorposts slows the last few people. At 1.5 m/s the last quarter of
 * the crowd takes {{last-quarter%~}} of the leaving time.
 *
 * Two things suggest that the paper's figure uses a flow. Its outflow in Figure 1d is exactly 200 people over
 * the time in Figure 1c. And it gives results where not all 200 can leave, as when many are injured.
 *
 * The paper fits $A$ and $B$ to a flow of 0.73 people a second through this door, a number that we know at
 * second hand. At {{calm-speed}} m/s, a speed that we chose, our room empties at a mean of {{calm-flow}}
 * people a second. The steady flow is then {{calm-steady-flow}}, which is nearer to Figure 1d. So the text
 * and the figure seem to use two measures, and we match each with one.
 *
 * A run can stall in two ways. At low speeds the doorposts stop the last broad people for good, so that at
 * 0.5 m/s only {{share-out-when-slow%~}} get out. The picture marks such speeds, and shows the time of the
 * last person who does get out. More rarely an arch holds for ever with over a tenth of the crowd still
 * inside, since nothing in the model shakes it. Such a run has no leaving time, and we replace it by one with
 * a new random crowd. The number of such runs here is {{clogged-runs}}.
 */
