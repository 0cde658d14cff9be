/** # Figure 2: the museum
 *
 * The paper sketches how a museum could be modelled, and reports no run of it. Visitors would be drawn to
 * artworks that they have not yet seen, perceive them only in plain sight, and take the door when they have
 * seen a whole room. We wrote a scenario to show this, `data/inputs/situated/museum.sca`, with a range of
 * sight that spans a gallery.
 *
 * Artworks are agents that never move and emit a field. A visitor climbs the field of the nearest artwork
 * that it has not yet seen, stands before it for {{viewing-steps}} steps, and from then on ignores that
 * source. When it perceives none, it follows the field of the way out. Two artworks hang back to back on the
 * middle wall, to test the line of sight. We send {{visitors}} visitors through {{replicas}} times.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { BY_SIGHT, BY_SOUND };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Study study = study_begin(run, "museum.sca", 500);

    /** For contrast, the same field also spreads along the floor, as a sound would. */
    Runs *runs = runs_new(run, "", MUSEUM, "field");
    const Scenario *museum = study_add(&study, runs, AT(BY_SIGHT), NO_CHANGE);
    study_add(&study, runs, AT(BY_SOUND), "art-diffusion=paths");

    claim(run, "each-artwork-once", total_of(runs, AT(BY_SIGHT), "wrong_counts"));
    claim(run, "none-through-walls", total_of(runs, AT(BY_SIGHT), "through_walls"));
    claim(run, "room-by-room", total_of(runs, AT(BY_SIGHT), "early"));
    experiment_value(run, "perceptions", total_of(runs, AT(BY_SIGHT), "perceptions"));
    experiment_value(run, "last-step", runs_mean(runs, AT(BY_SIGHT), "last_step"));
    experiment_value(run, "unseen-by-sound",
                     estimate_ratio(runs_mean(runs, AT(BY_SOUND), "through_walls"),
                                    runs_mean(runs, AT(BY_SOUND), "perceptions")));

    show_run(&study, museum, 300, (Camera){.step = 110, .azimuth = 12, .elevation = 50, .zoom = 1});
    return study_end(&study);
}

/** ## What we find
 *
 * We checked {{perceptions}} perceptions of an artwork with a second, independent test of sight. If the field
 * spreads along the floor instead, visitors also perceive artworks behind walls, and these make
 * up {{unseen-by-sound%}} of all perceptions.
 *
 * The last visitor leaves after {{last-step}} steps under our default rule of movement, in which a blocked
 * agent waits. Under the paper's transport rule as printed it steps aside or back, and the last leaves
 * after {{last-step@as-printed}}.
 *
 * Seeing each artwork once needs a memory that the paper does not spell out. To keep that memory in the
 * agent's state would take one state for every set of artworks. Instead we use the paper's remark that a
 * field may carry the identity of its source, and let a trigger make a visitor ignore that source.
 */
