/** # Figure 4, continued: smoke
 *
 * An agent perceives a field if its value, times a sensitivity, reaches a threshold; both depend on the
 * agent's state. The paper's example, in section 2.2, is smoke, which changes the state so that signs are
 * dimmer and exits more salient. It gives no values and reports no run.
 *
 * In our scenario, `data/inputs/situated/smoke.sca`, a fire grows in three stages while {{visitors}}
 * visitors drift from poster to poster. The smoke alarms them. Their sensitivity to posters falls from 1 to
 * {{dimming}}, and that to exit signs rises to {{attention}}. We compare what each perceives in the steps
 * before and after.
 */
#include "papers/situated/study/pictures.h"
#include "papers/situated/study/watch.h"

enum { ATTENTIVE, HEEDLESS };
enum { SHOWN_STEPS = 75 };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Study study = study_begin(run, "smoke.sca", 300);
    Runs *runs = runs_new(run, "", SMOKE, "visitors");
    const Scenario *room = study_add(&study, runs, AT(ATTENTIVE), NO_CHANGE);
    study_add(&study, runs, AT(HEEDLESS), "attention=1");

    claim(run, "dims-signs", runs_mean(runs, AT(ATTENTIVE), "signs_change"));
    claim(run, "raises-attention", runs_mean(runs, AT(ATTENTIVE), "exits_change"));
    experiment_value(run, "signs-before", runs_mean(runs, AT(ATTENTIVE), "signs_before"));
    experiment_value(run, "signs-after", runs_mean(runs, AT(ATTENTIVE), "signs_after"));
    experiment_value(run, "exits-before", runs_mean(runs, AT(ATTENTIVE), "exits_before"));
    experiment_value(run, "exits-after", runs_mean(runs, AT(ATTENTIVE), "exits_after"));
    experiment_value(run, "escape-steps", runs_mean(runs, AT(ATTENTIVE), "escape_steps"));
    experiment_value(run, "heedless-steps", runs_mean(runs, AT(HEEDLESS), "escape_steps"));

    show_smoke(&study, room, SHOWN_STEPS);
    show_run(&study, room, SHOWN_STEPS, (Camera){.step = 32, .azimuth = -20, .elevation = 42, .zoom = 1});
    return study_end(&study);
}

/** ## What we find
 *
 * As the smoke reaches them, the share who perceive a poster goes from {{signs-before%}} to {{signs-after%}},
 * and the share who perceive an exit from {{exits-before%}} to {{exits-after%}}. Both directions follow from
 * the sensitivities that we chose. So the two claims show that the model can express the effect, and say
 * nothing about real people. Alarmed visitors are out in {{escape-steps}} steps. Without the raised attention
 * they walk at random until they perceive a door, and take at least {{heedless-steps}} steps.
 */
