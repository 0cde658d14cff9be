#include "papers/pedestrians/tool/pictures.h"

#include "common/memory.h"

#include <stdlib.h>

enum { PAGE = 960, CURVE_HEIGHT = 340, FRAME = 110 }; /* pixels; the frame is for title, axis and key */
enum { MOST_DISCS = 20000, MOST_LABELS = 60 };

static double margin_of(const Plan *plan)
{
    const Vec size = plan->bounds.high - plan->bounds.low;
    return 0.05 * greater(size[X], size[Y]);
}

static int height_of(const Plan *plan)
{
    const Vec shown = plan->bounds.high - plan->bounds.low + 2 * margin_of(plan);
    return (int)clamp((PAGE - 180) * shown[Y] / shown[X], 120, 620) + FRAME;
}

/* Pictures keep the plan's coordinates, unless those are as long as a map's. */
static Vec origin_of(const Plan *plan)
{
    return length(plan->bounds.low) > 1e4 ? (Vec){floor(plan->bounds.low[X]), floor(plan->bounds.low[Y])}
                                          : (Vec){0, 0};
}

static void write_point(FILE *script, const Plan *plan, Vec point, const char *end)
{
    point -= origin_of(plan);
    fprintf(script, "%.3f,%.3f%s", point[X], point[Y], end);
}

static void write_lines(FILE *script, const Plan *plan, const Segment *lines, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        write_point(script, plan, lines[i].from, ",");
        write_point(script, plan, lines[i].to, "\n");
    }
}

/* gnuplot fills no holes, so all the rings become one path, which goes back to its start after each. */
static void write_filled(FILE *script, const Plan *plan, Area area)
{
    for (size_t i = 0; i < area.count; i++) {
        write_point(script, plan, area.edges[i].from, "\n");
        if (i + 1 == area.count || length(area.edges[i + 1].from - area.edges[i].to) > 0) {
            write_point(script, plan, area.edges[i].to, "\n");
            write_point(script, plan, area.edges[0].from, "\n");
        }
    }
    fputc('\n', script);
}

#define LINES " using 1:2:($3 - $1):($4 - $2) with vectors nohead "
#define PLOT_FLOOR "plot $floor with filledcurves closed fs solid 1 noborder lc rgb '#ececec' notitle"

static void start_map(FILE *script, const Plan *plan)
{
    const Vec origin = origin_of(plan), low = plan->bounds.low - origin - margin_of(plan),
              high = plan->bounds.high - origin + margin_of(plan);
    fprintf(script, "unset grid; set size ratio -1; set xrange [%.3f:%.3f]; set yrange [%.3f:%.3f]\n", low[X],
            high[X], low[Y], high[Y]);
    for (int axis = X; axis <= Y; axis++)
        fprintf(script, origin[axis] == 0 ? "set %clabel '%c (m)'\n" : "set %clabel '%c (m from %.0f)'\n",
                "xy"[axis], "xy"[axis], origin[axis]);
    if (high[Y] - low[Y] < (high[X] - low[X]) / 4)
        fprintf(script, "set ytics %g\n", pow(10, ceil(log10((high[Y] - low[Y]) / 3))));
    fputs("$floor << END\n", script);
    write_filled(script, plan, (Area){plan->outline, plan->outline_count});
    fputs("END\n$walls << END\n", script);
    for (size_t i = 0; i < plan->wall_count; i++)
        write_lines(script, plan, &plan->walls[i].line, 1);
    fputs("END\n$doors << END\n", script);
    for (size_t i = 0; i < plan->door_count; i++)
        write_lines(script, plan, &plan->doors[i].line, 1);
    fputs("END\n", script);
}

static void end_map(FILE *script, const Plan *plan)
{
    if (plan->wall_count > 0)
        fputs(", $walls" LINES "lc rgb '#222222' lw 1.5 notitle", script);
    fputs(", $doors" LINES "ls 3 lw 5 title 'exit'\n", script);
}

static void label(const Plot *plot, const Plan *plan, Vec at, char *text, const char *colour)
{
    fputs("set label ", plot->script);
    plot_quote(plot, text);
    fputs(" at ", plot->script);
    write_point(plot->script, plan, at, "");
    fprintf(plot->script, " center front noenhanced boxed textcolor rgb '%s'\n", colour);
    free(text);
}

static Vec middle_of(Area area)
{
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < area.count; i++)
        box = box_including(box, area.edges[i].from);
    return (box.low + box.high) / 2;
}

static void label_all(const Plot *plot, const Building *building)
{
    const Plan *plan = &building->plan;
    const Scenario *scenario = &building->scenario;
    const Door *door = plan->doors;
    fputs("set style textbox opaque noborder margins 0.5, 0.5\n", plot->script);
    for (size_t i = 0, exit = 0; i < building->sketch.count && building->exit_count <= MOST_LABELS; i++) {
        const char *name = building->sketch.features[i].values[NAME];
        if (building->sketch.features[i].kind != EXIT)
            continue;
        while (door->exit != (int)exit)
            door++;
        const Vec middle = (door->line.from + door->line.to) / 2,
                  across = turned_left(unit(door->line.to - door->line.from));
        const bool is_floor = route_ground(scenario->routes, middle + across * 0.2) != NO_FLOOR;
        label(plot, plan, middle + across * margin_of(plan) * (is_floor ? -0.5 : 0.5),
              string_format("%zu", exit++), "#007050");
        if (name) {
            fprintf(plot->script, "EXITS = EXITS . ', %zu ' . ", exit - 1);
            plot_quote(plot, name);
            fputc('\n', plot->script);
        }
    }
    for (size_t i = 0; i < scenario->group_count && scenario->group_count <= MOST_LABELS; i++) {
        const char *name = building->groups.features[i]->values[NAME];
        if (scenario->groups[i].start.count > 0)
            label(plot, plan, middle_of(scenario->groups[i].start),
                  string_format("%.30s%s%zu", name ? name : "", name ? ": " : "", scenario->groups[i].people),
                  "#0072B2");
    }
    for (size_t i = 0; i < scenario->zone_count && scenario->zone_count <= MOST_LABELS; i++)
        label(plot, plan, middle_of(scenario->zones[i].area),
              string_format("× %g", scenario->zones[i].factor), "#8a5a00");
}

/* The cells that are too narrow to stand on, or else those from which no route leads out. Says if there are
 * any. */
static bool write_lost(FILE *script, const Scenario *scenario, bool narrow)
{
    const Terrain *terrain = scenario->terrain;
    Spans lost = {0};
    for (size_t i = 0; i < terrain->floor.count; i++)
        for (Spot spot = {terrain->floor.items[i].left, terrain->floor.items[i].row};
             spot.column <= terrain->floor.items[i].right; spot.column++) {
            const int cell = patches_cell(&terrain->cells, spot);
            bool is_lost = (narrow ? terrain_is_too_narrow : terrain_has_room)(terrain, terrain->posts[cell]);
            for (size_t n = 0; n < scenario->route_count; n++)
                is_lost &= isinf(scenario->routes[n].posts[cell].distance) != 0;
            if (is_lost)
                spans_add(&lost, spot.row, spot.column, spot.column);
        }
    fprintf(script, "$%s << END\n", narrow ? "narrow" : "shut");
    for (size_t i = 0; i < lost.count; i++) {
        const Span span = lost.items[i];
        const Segment diagonal = {
            grid_spot_centre(&terrain->cells.grid, (Spot){span.left, span.row}) - TERRAIN_CELL / 2,
            grid_spot_centre(&terrain->cells.grid, (Spot){span.right, span.row}) + TERRAIN_CELL / 2};
        write_lines(script, scenario->plan, &diagonal, 1);
    }
    fputs("END\n", script);
    free(lost.items);
    return lost.count > 0;
}

void draw_scenario(const char *path, const Building *building, const Crowd *crowd)
{
    const Plan *plan = &building->plan;
    const Scenario *scenario = &building->scenario;
    const Plot plot = plot_open(path, PAGE, height_of(plan) + 30);
    FILE *script = plot.script;
    fputs("unset datafile columnheaders; set key above center horizontal noenhanced; EXITS = ''\n", script);
    start_map(script, plan);
    label_all(&plot, building);
    fprintf(script,
            "set title '%zu people, with bodies of up to %g m' . (EXITS eq '' ? '' : '. Exits:' . "
            "EXITS[2:90]) noenhanced\n$zones << END\n",
            scenario->people, behaviour_diameter(&scenario->behaviour));
    for (size_t i = 0; i < scenario->zone_count; i++)
        write_filled(script, plan, scenario->zones[i].area);
    fputs("END\n$starts << END\n", script);
    size_t start_edges = 0;
    for (size_t i = 0; i < scenario->group_count; start_edges += scenario->groups[i++].start.count)
        write_lines(script, plan, scenario->groups[i].start.edges, scenario->groups[i].start.count);
    fputs("END\n$people << END\n", script);
    for (size_t i = 0; i < crowd->count; i += crowd->count / MOST_DISCS + 1) {
        write_point(script, plan, crowd->people[i].position, ",");
        fprintf(script, "%.3f\n", crowd->people[i].radius);
    }
    fputs("END\n", script);
    const bool narrow = write_lost(script, scenario, true), shut = write_lost(script, scenario, false);
    fputs("set style fill solid 1 noborder\n" PLOT_FLOOR, script);
    if (scenario->zone_count > 0)
        fputs(", $zones with filledcurves closed fs transparent solid 0.45 noborder ls 5 title 'slow zone'",
              script);
    if (narrow)
        fputs(", $narrow using 1:2:1:3:2:4 with boxxyerror ls 4 title 'too narrow'", script);
    if (shut)
        fputs(", $shut using 1:2:1:3:2:4 with boxxyerror ls 2 title 'no way out'", script);
    if (crowd->count > 0)
        fprintf(script, ", $people with circles ls 6 title '%s of run 1'",
                crowd->count < MOST_DISCS ? "people" : "some people");
    if (start_edges > 0)
        fputs(", $starts" LINES "ls 1 title 'start area'", script);
    end_map(script, plan);
    plot_close(&plot);
}

Plot results_open(const char *path, const Plan *plan)
{
    return plot_open(path, PAGE, CURVE_HEIGHT + height_of(plan));
}

static void draw_curve(FILE *script, const Tally *tally, double people)
{
    const double shares[] = {0.5, 0.9, 0.95, 1};
    const size_t members[] = {offsetof(RunOutcome, t50), offsetof(RunOutcome, t90), offsetof(RunOutcome, t95),
                              offsetof(RunOutcome, leaving_time)};
    const bool all_leave = tally->moments[tally->moment_count - 1].least == people;
    fputs("$curve << END\n", script);
    for (size_t i = 0; i < tally->moment_count; i++)
        fprintf(script, "%g,%g,%g,%g\n", (double)i, tally->moments[i].sum / (double)tally->runs,
                tally->moments[i].least, tally->moments[i].most);
    fprintf(
        script,
        "END\nset xlabel 'time (s)'; set ylabel 'people out'; set yrange [0:%g]; set key bottom right\nplot ",
        1.05 * people);
    if (tally->runs > 1)
        fprintf(script, "$curve using 1:3:4 with filledcurves ls 1 title 'range of %zu runs', ", tally->runs);
    fprintf(script, "$curve using 1:2 with lines ls 1 title '%s'", tally->runs > 1 ? "mean" : "one run");
    for (int i = 0; i < (int)COUNT_OF(shares); i++) {
        const double time = tally_mean(tally, members[i]);
        if (!isnan(time) && (shares[i] < 1 || all_leave))
            fprintf(
                script,
                ", $curve every ::0::0 using (%f):(%f) with points ls %d ps 1.1 title '%g%% out at %.1f s'",
                time, shares[i] * people, i + 2, 100 * shares[i], time);
    }
    fputc('\n', script);
}

static void draw_crowding(FILE *script, const Plan *plan, const Tally *tally)
{
    double longest = 0;
    start_map(script, plan);
    fputs("$crowded << END\n", script);
    for (size_t cell = 0; cell < patches_size(&tally->grid->cells); cell++) {
        const double seconds = tally->map[cell].seconds / (double)tally->runs;
        if (seconds >= 1) {
            write_point(script, plan, patches_centre(&tally->grid->cells, (int)cell), ",");
            fprintf(script, "%g\n", seconds);
            longest = greater(longest, seconds);
        }
    }
    fprintf(script,
            "END\nset style fill solid 1 noborder; unset key; set title '%s %g people/m² or more'; set "
            "cblabel 'seconds%s'; set cbrange "
            "[0:%g]\n" PLOT_FLOOR,
            longest > 0 ? "Time spent at" : "No place spends a second at", tally->threshold,
            tally->runs > 1 ? ", mean of the runs" : "", greater(longest, 1));
    if (longest > 0)
        fprintf(script, ", $crowded using 1:2:(%g):(%g):3 with boxxyerror fs solid 1 noborder lc palette",
                DENSITY_CELL / 2, DENSITY_CELL / 2);
    end_map(script, plan);
}

void results_close(const Plot *plot, const Building *building, const Tally *tally)
{
    const double split = 1 - (double)CURVE_HEIGHT / (CURVE_HEIGHT + height_of(&building->plan));
    fprintf(plot->script, "unset datafile columnheaders; set multiplot; set origin 0, %g; set size 1, %g\n",
            split, 1 - split);
    draw_curve(plot->script, tally, (double)building->scenario.people);
    fprintf(plot->script,
            "set origin 0, 0; set size 1, %g; set palette defined (0 '#fee8b0', 1 '#f28e3c', 2 '#8c0d25')\n",
            split);
    draw_crowding(plot->script, &building->plan, tally);
    plot_close(plot);
}
