/* All that the runs of one setup share under the planning rules: the streets, the exits, and the distances
 * to them. No run changes it. */
#ifndef THRONG_LINZ_LAYOUT_H
#define THRONG_LINZ_LAYOUT_H

#include "papers/linz/model/planning/calendar.h"
#include "papers/linz/model/planning/distance.h"
#include "papers/linz/model/state/scenario.h"

#define PLANNING_SPEED 1.34 /* m/s, of someone who walks freely */
#define PLANNING_FLOW 1.3   /* people a second for each metre of width, at most */
#define PLANNING_DENSITY 4. /* people a square metre in a queue */

/* The cell sizes, in metres, that a run accepts; and those between which the three values above hold. */
#define LEAST_CELL 0.05
#define MOST_CELL 40. /* or a cell's count of people could overflow */
#define LEAST_GOOD_CELL 1.25
#define MOST_GOOD_CELL 5.

enum { NO_EXIT = UINT8_MAX };

/* An exit, or an area of safety. */
typedef struct {
    Exit square;       /* its place and its closure; also its cells, unless those are listed */
    const Cell *cells; /* or NULL */
    size_t cell_count;
    double width; /* in metres; INFINITY if only the streets that lead to it limit the flow */
} Outlet;

typedef struct {
    /* A strategy's share of assisted people, periods in seconds, range and closure. The speed is in m/s. */
    Rules rules;
    double cell_metres;
    const Outlet *exits;
    int exit_count;
} PlanningSetup;

typedef struct {
    PlanningSetup setup;
    Streets streets;
    uint8_t *exit_at; /* for each slot: the exit's number plus 1, or 0 */

    /* Whether people may choose other than the nearest open exit, or learn of a closure at different times.
     * Then `to_exit` has a field for each exit, and of `nearest` only the first is there. */
    bool guided;
    FieldEntry *to_exit[MOST_EXITS];

    /* To the nearest open exit, from the start and then from each of the times at which some close. */
    FieldEntry *nearest[MOST_EXITS + 1];
    int closures[MOST_EXITS], closure_count; /* seconds, rising */
} Layout;

/* The exits must lie on walkable cells, and outlive the layout. A cell of two exits goes to the earlier.
 * Returns NULL if that leaves one without any. In every field, `next` is 0 on the cells of all exits. */
Layout *layout_new(const PlanningSetup *setup, const Raster *map, Fault *fault);
void layout_free(Layout *layout);

/* About how much memory it would take. */
double layout_bytes(const PlanningSetup *setup, const Raster *map);
bool layout_is_guided(const PlanningSetup *setup);

/* When an exit closes for good, or UINT32_MAX. One that reopens at once never does. */
Ticks layout_closing_tick(const PlanningSetup *setup, int exit);
bool layout_is_open_after(const PlanningSetup *setup, int exit, int second);

static inline double layout_metres(const Layout *layout, int64_t distance)
{
    return (double)distance * layout->setup.cell_metres / STRAIGHT;
}

/* Whether an exit that is open after this second can be reached from a slot. */
bool layout_has_route(const Layout *layout, Slot slot, int second);

/* For each slot, the exit to which one of the layout's fields leads, or NO_EXIT. Free it. */
uint8_t *layout_catchments(const Layout *layout, const FieldEntry *field);

#endif
