#include "papers/botellon/tool/compare_picture.h"

#include "papers/botellon/study/compare/cost.h"

#include <math.h>

/* By Method. */
static const char *const STYLES[METHODS] = {"points ls 2 ps 1.5", "lines ls 1", "points ls 7 ps 1.5",
                                            "points ls 4 ps 1.5", "lines ls 3 dt (6,4)"};

/* An error below the axis is drawn on it. */
static void draw_costs(FILE *script, const Comparison *comparison, double least)
{
    for (Method method = FLUID; method <= TAU; method++) {
        fprintf(script, "$cost%d << END\nseconds,error\n", method);
        for (int step = 0; comparison->entries[method].solution && step <= (method_has_runs(method) ? 40 : 0);
             step++) {
            const MethodCost cost = cost_of_runs(comparison, method, pow(2, step / 2.0));
            fprintf(script, "%g,%g\n", cost.seconds, 100 * fmax(cost.error, least));
            if (cost.error < least)
                break;
        }
        fputs("END\n", script);
    }
    fputs("set title 'What each accuracy costs'\nset logscale x\nset format x '10^{%L}'\nset xlabel "
          "'computing time (s)'\nplot ",
          script);
    for (Method method = FLUID; method <= TAU; method++) {
        const Entry *entry = &comparison->entries[method];
        const char *remark = method == EXACT           ? " (no error)"
                             : method_has_runs(method) ? ", more and more runs"
                             : entry->mean.low == 0    ? " (within the noise)"
                                                       : "";
        if (entry->solution)
            fprintf(script, "$cost%d using 1:2 with %s title '%s%s', ", method, STYLES[method],
                    method_name(method), remark);
    }
    fprintf(script, "%g with lines ls GUIDE title 'tolerance'\n", 100 * comparison->plan.tolerance);
}

static void draw_course(FILE *script, const Comparison *comparison, double least)
{
    const Method shown[] = {FLUID, SSA, TAU};
    const Grid grid = comparison->plan.grid;
    fputs("$course << END\ntime,fluid,ssa,tau\n", script);
    for (size_t point = 1; point < grid.points; point++) {
        fprintf(script, "%g", grid_time(grid, point));
        for (size_t i = 0; i < 3; i++) {
            const Ensemble *solution = comparison->entries[shown[i]].solution;
            fprintf(script, ",%g",
                    solution ? 100 * fmax(least, norm_gap_at(&comparison->norm, solution, point)) : NAN);
        }
        fputc('\n', script);
    }
    fprintf(script,
            "END\nset title 'When the errors arise'\nunset logscale x\nset format x '%%g'\nset xlabel 'time "
            "in the model'\nset xrange [0:%g]\nplot ",
            grid.until);
    for (size_t i = 0; i < 3; i++) {
        const Ensemble *solution = comparison->entries[shown[i]].solution;
        if (!solution || shown[i] == comparison->reference)
            continue;
        fprintf(script, "$course using 1:%zu with %s title '%s", i + 2, i ? STYLES[shown[i]] : "lines ls 2",
                method_name(shown[i]));
        fprintf(script, i ? ", %.0f runs', " : "', ", solution->runs);
    }
    if (comparison->reference == SSA)
        fprintf(script, "%g with lines ls 8 title 'noise of reference', ",
                100 * cost_of_runs(comparison, SSA, comparison->norm.reference->runs).error);
    fprintf(script, "%g with lines ls GUIDE title 'tolerance'\n", 100 * comparison->plan.tolerance);
}

void compare_picture(const Plot *plot, const Comparison *comparison)
{
    FILE *script = plot->script;
    if (comparison->reference == FLUID) {
        fputs("unset border\nunset tics\nset label 'There was no reference, so no error is known.' at graph "
              "0.5, 0.5 center\n"
              "plot [0:1] [0:1] -1 notitle\n",
              script);
        return;
    }
    const double tolerance = comparison->plan.tolerance, fluid = comparison->entries[FLUID].mean.value;
    const double least = fmax(1e-6 * tolerance, fmin(tolerance / 100, fluid / 3)),
                 top = 3 * fmax(fmax(tolerance, fluid), comparison->norm.noise);
    fprintf(
        script,
        "set multiplot layout 1, 2\nset logscale y\nset yrange [%g:%g]\nset ylabel 'error of the mean (%%)'\n"
        "set key below vertical maxrows 3\nset bmargin 7.5\n",
        100 * least, 100 * top);
    draw_costs(script, comparison, least);
    draw_course(script, comparison, least);
    fputs("unset multiplot\n", script);
}
