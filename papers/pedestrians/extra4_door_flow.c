/** # Against measured people: flow through a door
 *
 * In experiments the flow through a door grows in proportion to its width, at about two people per metre and
 * second, and people slip through a gate of 0.5 m. We send the crowd of Figure 1 through doors of the same
 * widths at the usual walking speed, {{speed}} m/s. The flow is measured between the times at which 10% and
 * 90% of the people have left.
 *
 * The paper's discs have the width of a person's shoulders in every direction. So we also run discs of
 * {{slim}} m, which cover about the area of a real body. No claim rests on those.
 */
#include "papers/pedestrians/study/evacuations.h"
#include "papers/pedestrians/study/published.h"

static Runs *sweep_widths(Experiment *run, const char *part, Room room, Numbers widths, int count)
{
    Runs *runs = runs_new(run, part, DOOR_FLOWS, "width");
    runs_key(runs, 0, 0);
    for (size_t i = 0; i < widths.count; i++) {
        room.door = widths.values[i];
        runs_add(runs, AT(room.door), &room, count);
    }
    runs_write(runs, "width,flow,flow_error,share_out");
    return runs;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers widths = option_numbers(options, "widths", "0.5,0.8,1,1.2,1.6,2:5:1", 0.3, 5,
                                          "m (the range of the experiments)");
    const double speed = option_real(options, "speed", 1.34, 0.1, 10, "v0, m/s (Weidmann's free speed)");
    const double slim =
        option_real(options, "slim", 0.4, 0.2, 1, "the diameter of the slim discs, m (chosen)");
    const int runs = option_int(options, "runs", BY_SCALE(run, 5, 20), 2, 10000, "at each width (chosen)");
    Room room = option_room(options);
    experiment_begin(run);

    room.build.desired_speed = speed;
    Runs *doors = sweep_widths(run, "", room, widths, runs);
    const Estimate wide = estimate_ratio(runs_mean(doors, AT(3), "flow"), estimate_exact(3));
    claim(run, "wide-doors", estimate_ratio(wide, published_specific_flow(2, 5)));
    claim(run, "narrow-gate", runs_mean(doors, AT(0.5), "share_out"));

    /** The flow through a door of 1 m comes in bursts, and its claim needs more runs. */
    Room metre = room;
    metre.door = 1;
    metre.redraws = REDRAWS;
    Runs *more = runs_new(run, "metre", EVACUATIONS, "");
    runs_key(more, 0, 0);
    runs_add(more, ALL, &metre, 6 * runs);
    claim(run, "metre-door", estimate_ratio(runs_mean(more, ALL, "flow"), published_specific_flow(1, 1)));

    room.build.least_diameter = room.build.most_diameter = slim;
    sweep_widths(run, "slim", room, widths, runs / 2 + 1);
    return experiment_end(run);
}

/** ## What we find
 *
 * This tests the model against people, and is no verdict on the paper. At wide doors the model lies among the
 * measurements, with nothing fitted here. It misses at narrow doors. Discs cannot turn their shoulders, so
 * the flow through a 1 m door is {{metre-door%}} of the measured one, and only {{narrow-gate%~}} of the crowd
 * passes a 0.5 m gate. Slim discs pass the narrow doors, but their flow through every wider door is far too
 * high. Do not trust the model for doors of 1 m or less.
 */
