/** # Figure 3: herding in smoke
 *
 * {{people}} people search a smoky room for two doors in opposite walls, which they see only from {{sight}}
 * m. Each mixes a direction $\mathbf e_i$ of their own, mirrored at the walls, with the mean heading of the
 * others within {{radius}} m:
 *
 * $$\mathbf e_i^0(t) = \mathrm{Norm}\left[(1-p)\,\mathbf e_i + p\,\langle\mathbf e_j^0(t)\rangle_i\right]$$
 *
 * The paper finds that most get out at a panic parameter near $p=0.4$: people who search alone find a door
 * only by chance, and a herd blocks one door. It does not say whether the sight is measured to a door's
 * nearest point or to its middle. Our main reading takes the nearest point, and we plot both.
 *
 * In the equation $\mathbf e_i$ does not depend on time, so we take it for the direction in which a person
 * set off. We also plot a variant that uses the person's last heading instead, and mixes it every
 * {{interval}} s. The speed, {{speed}} m/s, is stated only for a snapshot, so we plot half of that speed too.
 * The published peak is only 5% above the value without herding, so there are {{runs}} runs at each point,
 * and {{judged-runs}} or more where a claim needs them. A search ends after {{until}} s at the latest.
 */
#include "papers/pedestrians/study/parameters.h"
#include "papers/pedestrians/study/search.h"

static const double ALONE = 0.01, MIXTURE = 0.4, PAST_PEAK = 0.6, HERD = 0.8; /* p in Figure 3b */

typedef struct {
    int usual, judged, herd; /* at any p, at ALONE and MIXTURE, and at HERD */
} Counts;

static Runs *sweep_panic(Experiment *run, const char *part, Search search, Numbers panics, Counts counts)
{
    Runs *runs = runs_new(run, part, SEARCHES, "panic");
    runs_key(runs, 0, 0); /* each curve meets the same crowds */
    for (size_t i = 0; i < panics.count; i++) {
        const double p = search.smoke.panic = panics.values[i];
        const bool judged = fabs(p - ALONE) < 1e-9 || fabs(p - MIXTURE) < 1e-9;
        runs_add(runs, AT(p), &search,
                 fabs(p - HERD) < 1e-9 ? counts.herd
                 : judged              ? counts.judged
                                       : counts.usual);
    }
    runs_write(
        runs,
        "panic,escaped,escaped_error,time_for_80,time_for_80_error,door_difference,door_difference_error");
    return runs;
}

static Estimate excess(Runs *runs, const char *measure, double p, double other_p)
{
    const Estimate first = runs_mean(runs, AT(p), measure);
    return estimate_difference(first, runs_mean(runs, AT(other_p), measure));
}

static Search by_last_heading(Search search, double interval)
{
    search.smoke.forgets_own = true;
    search.smoke.held_ticks = (int)lround(interval / search.rules.tick) - 1;
    return search;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Search s = {0};
    const Numbers panics = option_numbers(
        options, "panics", BY_SCALE(run, "0.01,0.2:0.8:0.2", "0.01,0.1:0.8:0.1"), 0, 1, "p (Figure 3b)");
    s.people = option_int(options, "people", 90, 2, 5000, "in the room (Figure 3)");
    const double side = option_real(options, "side", 15, 6, 100, "of the square room, m (Figure 3)");
    const double door = option_real(options, "door", 1.5, 0.5, 5, "the width of each, m (Figure 3)");
    s.smoke.sight = option_real(options, "sight", 2, 0.1, 100, "from which a door is seen, m (Figure 3)");
    s.smoke.radius = option_real(options, "radius", 5, 0, 100, "R, m (Figure 3)");
    s.smoke.feel = option_real(options, "feel", 0.2, 0, 1,
                               "the gap at which a wall turns one back, m (chosen: before it is hit)");
    s.build = option_build(options, option_real(options, "speed", 5, 0.1, 10, "v0, m/s (Figure 3a)"));
    s.smoke.sight_of_middle =
        option_choice(options, "sight-from", "edge|middle", "the point of a door that must be within sight");
    const bool last_heading =
        option_choice(options, "own", "first|last", "the heading that counts as one's own");
    const double interval = option_real(options, "interval", 1, 0.05, 30,
                                        "s between choices from the last heading (fitted: shows a peak)");
    const int usual = option_int(options, "runs", BY_SCALE(run, 40, 300), 2, 100000,
                                 "at each p (chosen: to resolve the peak)");
    const int judged = option_int(options, "judged-runs", BY_SCALE(run, 250, 750), 2, 100000,
                                  "at p = 0.01 and 0.4 (chosen)");
    const int herd = option_int(options, "herd-runs", 4 * judged, 2, 400000,
                                "at p = 0.8 (chosen: a herd goes astray rarely, and then loses many)");
    s.rules = option_rules(options);
    s.rules.until =
        option_real(options, "until", 120, COUNTED_AT, 1e4, "s (chosen: twice the longest of Figure 3c)");
    s.rules.stall_time = INFINITY;
    experiment_begin(run);

    const double low = (side - door) / 2, high = (side + door) / 2;
    Plan plan = plan_of_room(side, side, (Segment[]){{{0, low}, {0, high}}, {{side, low}, {side, high}}}, 2);
    s.plan = &plan;
    Runs *runs = sweep_panic(run, "", last_heading ? by_last_heading(s, interval) : s, panics,
                             (Counts){usual, judged, herd});
    claim(run, "alone", runs_mean(runs, AT(ALONE), "escaped"));
    claim(run, "herd", runs_mean(runs, AT(HERD), "escaped"));
    claim(run, "mixture-beats-alone", excess(runs, "escaped", MIXTURE, ALONE));
    claim(run, "mixture-beats-herd", excess(runs, "escaped", MIXTURE, HERD));
    claim(run, "falls-past-the-peak", excess(runs, "escaped", MIXTURE, PAST_PEAK));
    claim(run, "sooner-than-alone", excess(runs, "time_for_80", ALONE, MIXTURE));
    claim(run, "sooner-than-herd", excess(runs, "time_for_80", HERD, MIXTURE));
    claim(run, "one-door", excess(runs, "door_difference", HERD, ALONE));

    /** No claim rests on the other curves, so they have fewer runs. */
    const int half = usual / 2 + 1, quarter = usual / 4 + 2;
    const Counts some = {half, half, half}, few = {quarter, quarter, quarter};
    Search from_middle = s, slow = s;
    from_middle.smoke.sight_of_middle = true;
    slow.build.desired_speed /= 2;
    sweep_panic(run, "door-middle", from_middle, panics, some);
    sweep_panic(run, "last-heading", by_last_heading(s, interval), panics, some);
    Runs *halved = sweep_panic(run, "half-speed", slow, panics, few);
    experiment_value(run, "alone-at-half-speed", runs_mean(halved, AT(ALONE), "escaped"));
    plan_free(&plan);
    return experiment_end(run);
}

/** ## What we find
 *
 * Under both readings some herding saves more people than none, it gets 80 of them out sooner than either
 * extreme, and a herd crowds through one door.
 *
 * Whether a herd also saves fewer in 30 s depends on how the distance to a door is measured. If a door is
 * seen from its middle, $p=0.4$ saves {{mixture-beats-herd@door-middle}} people more than $p=0.8$, where the
 * paper has 15.6. If it is seen from its nearest point, the difference is {{mixture-beats-herd}}, so the herd
 * does no worse. We thought of the middle only after the nearest point had failed. Under either reading our
 * peak lies at a higher $p$ than the published one: from $p=0.4$ to 0.6 the paper loses 6.9 people, while our
 * losses are {{falls-past-the-peak}} (nearest point) and {{falls-past-the-peak@door-middle}} (middle), which
 * are gains.
 *
 * More get out than in the paper under both readings. Without herding {{alone}} (nearest point) and
 * {{alone@door-middle}} (middle) of the people are out in 30 s, where the paper has 69.8. The cause may be
 * the speed, which the paper states only for its snapshot; at half of it {{alone-at-half-speed}} get out.
 * With the sight from the middle, 3 m/s, and the last heading mixed every 2 s, {{alone@slower}} get out
 * without herding and {{herd@slower}} at $p=0.8$, near the published numbers. That speed and that interval
 * are fitted, so they are only a clue.
 */
