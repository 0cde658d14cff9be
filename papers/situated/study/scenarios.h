/* What the figure programs share: a scenario file whose `let` lines are their options. */
#ifndef THRONG_SITUATED_SCENARIOS_H
#define THRONG_SITUATED_SCENARIOS_H

#include "common/experiment.h"
#include "papers/situated/model/agents/perception.h"
#include "papers/situated/model/world.h"

#include <math.h>

typedef struct {
    Experiment *run;
    const char *path;
    int steps, replicas;
    int shown;       /* the replica of the first point that the pictures show; 0 unless a figure sets it */
    char **settings; /* NAME=VALUE */
    int setting_count;
    World **worlds;
    Scenario **scenarios;
    int world_count, scenario_count;
} Study;

/* Asks for --steps, --replicas and the file's settings, and begins the experiment. */
Study study_begin(Experiment *run, const char *file, int steps);

/* Frees all that the study has handed out, and ends the experiment. */
int study_end(const Study *study);

/* The scenario as the options have it, with further changes such as "lucid=0 hurried=120", or "". */
const Scenario *study_scenario(Study *study, const char *changes);

/* Another file of data/inputs/situated/, as it stands. */
const Scenario *study_other_scenario(Study *study, const char *file);

/* The value of a `let` line as the options have it, or NaN if that is no number. */
double study_setting(const Study *study, const char *name);

/* A world that lasts as long as the study. Its replicas share the footprints that it has worked out. */
World *study_world(Study *study, const Scenario *scenario);

/* The number of the state TYPE.STATE, of a field and of a label. An unknown name ends the program. */
int state_named(const World *world, const char *type, const char *state);
int field_named(const World *world, const char *name);
int label_named(const World *world, const char *name);

/* Steps the world, and returns the agents as they were before; or NULL once `steps` are done or nobody can
 * act. Start with `before` NULL and pass each result back in. */
Agent *study_step(World *world, int steps, Agent *before);

static inline Point point_of(const World *world, int agent)
{
    return world->scenario->space->points[world->agents[agent].site];
}

#endif
