/* Shows one replica of a study: its log, its 3D scene, stills, and the tables that plan.gp draws. */
#ifndef THRONG_SITUATED_PICTURES_H
#define THRONG_SITUATED_PICTURES_H

#include "papers/situated/scene/still.h"
#include "papers/situated/study/scenarios.h"

/* Runs it for `steps`, writes NAME.log and reads that back. Free it with recording_free. */
Recording *show_record(const Study *study, const Scenario *scenario, int steps);

/* Writes NAME.glb, and a still for each camera: NAME.still1.png and so on. */
void show_scene(const Study *study, const Recording *recording, const Camera *cameras, int count);

/* Writes the tables floor, walls, labels, key, tracks and frames; for a graph also sites and edges. */
void show_plan(const Study *study, const Scenario *scenario, const Recording *recording);

/* All three, with one still; nothing in a run that only measures claims. */
void show_run(const Study *study, const Scenario *scenario, int steps, Camera camera);

/* For smoke.sca, the tables posters and smoke: a block for each step, with the strips of cells that it
 * covers. */
void show_smoke(const Study *study, const Scenario *room, int steps);

#endif
