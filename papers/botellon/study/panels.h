/* One problem solved in three ways, as the paper's pairs of panels show it. */
#ifndef THRONG_BOTELLON_PANELS_H
#define THRONG_BOTELLON_PANELS_H

#include "papers/botellon/study/problem.h"

typedef struct {
    const Course *fluid;
    const Course *many; /* an ensemble large enough for claims, which the paper's ten runs are not */
} Panels;

/* Saves the tables NAME-drawn, a simulation of `problem.runs` runs, NAME-many and NAME-fluid.
 * It uses the streams `problem.stream` and the next. */
Panels panels_of(Experiment *run, const char *name, Problem problem, int many_runs);

/* How far a fluid solution is from a simulation: by the option --norm, course_gap or course_mean_gap. */
typedef Estimate CourseGap(const Course *a, const Course *b);
CourseGap *ask_norm(Experiment *run);

#endif
