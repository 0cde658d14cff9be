#include "papers/linz/model/planning/layout.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

static int closes_at(const PlanningSetup *setup, int exit)
{
    return setup->rules.closure == CLOSURE_REOPENS ? 0 : setup->exits[exit].square.closes_at;
}

Ticks layout_closing_tick(const PlanningSetup *setup, int exit)
{
    const int second = closes_at(setup, exit);
    return second == 0 || second > LONGEST_RUN ? UINT32_MAX : (Ticks)second * TICKS_A_SECOND;
}

bool layout_is_open_after(const PlanningSetup *setup, int exit, int second)
{
    return closes_at(setup, exit) == 0 || closes_at(setup, exit) > second;
}

static int list_closures(const PlanningSetup *setup, int seconds[MOST_EXITS])
{
    for (int count = 0, last = 0;; last = seconds[count++]) {
        int next = 0;
        for (int exit = 0; exit < setup->exit_count; exit++) {
            const int second = closes_at(setup, exit);
            next = second > last && (next == 0 || second < next) ? second : next;
        }
        if (next == 0)
            return count;
        seconds[count] = next;
    }
}

bool layout_is_guided(const PlanningSetup *setup)
{
    int seconds[MOST_EXITS];
    return setup->exit_count > 1 &&
           (setup->rules.assisted_share > 0 ||
            (setup->rules.closure == CLOSURE_SPREADS && list_closures(setup, seconds) > 0));
}

static int count_fields(const PlanningSetup *setup)
{
    int seconds[MOST_EXITS];
    return 1 + (layout_is_guided(setup) ? setup->exit_count : list_closures(setup, seconds));
}

double layout_bytes(const PlanningSetup *setup, const Raster *map)
{
    return streets_bytes(map) + (double)raster_count(map, raster_box(map)) *
                                    (1 + (double)count_fields(setup) * sizeof(FieldEntry));
}

/* The slots of all exits, one exit after another. */
typedef struct {
    Slot *slots;
    size_t count;
} ExitSlots;

static void take(Layout *layout, ExitSlots *taken, Slot slot, int exit)
{
    if (slot && !layout->exit_at[slot]) {
        layout->exit_at[slot] = (uint8_t)(exit + 1);
        APPEND(taken->slots, taken->count, slot);
    }
}

/* The street around the centre, as far as it runs within the square. */
static void take_square(Layout *layout, ExitSlots *taken, int exit)
{
    const Exit *square = &layout->setup.exits[exit].square;
    const Box box = exit_box(square);
    Raster seen = raster_new(box.width, box.height);
    Slot *found = NULL;
    size_t count = 0;
    APPEND(found, count, streets_slot(&layout->streets, square->centre));
    for (size_t i = 0; i < count; i++) {
        const Slot slot = found[i];
        const Cell cell = streets_cell(&layout->streets, slot);
        if (!slot || !box_holds(box, cell.x, cell.y) || raster_at(&seen, cell.x - box.left, cell.y - box.top))
            continue;
        raster_set(&seen, cell.x - box.left, cell.y - box.top);
        take(layout, taken, slot, exit);
        for (int side = 0; side < SIDES; side++)
            APPEND(found, count, layout->streets.sides[slot].to[side]);
    }
    free(found);
    raster_free(&seen);
}

/* The field to one exit or, for -1, to all that are open after a second. */
static FieldEntry *field_to(const Layout *layout, const ExitSlots *taken, int only, int second)
{
    Slot *goals = NEW(Slot, taken->count);
    size_t count = 0;
    for (size_t i = 0; i < taken->count; i++) {
        const int exit = layout->exit_at[taken->slots[i]] - 1;
        if (only < 0 ? layout_is_open_after(&layout->setup, exit, second) : exit == only)
            goals[count++] = taken->slots[i];
    }
    FieldEntry *field = distance_field(&layout->streets, goals, count);
    for (size_t i = 0; i < taken->count; i++)
        field[taken->slots[i]].next = 0;
    free(goals);
    return field;
}

Layout *layout_new(const PlanningSetup *setup, const Raster *map, Fault *fault)
{
    Layout *layout = NEW(Layout, 1);
    *layout = (Layout){*setup, streets_new(map), .guided = layout_is_guided(setup)};
    layout->exit_at = NEW(uint8_t, layout->streets.slots);
    layout->closure_count = list_closures(setup, layout->closures);
    ExitSlots taken = {0};
    for (int exit = 0; exit < setup->exit_count; exit++) {
        const Outlet *outlet = &setup->exits[exit];
        const size_t before = taken.count;
        for (size_t i = 0; i < outlet->cell_count; i++)
            take(layout, &taken, streets_slot(&layout->streets, outlet->cells[i]), exit);
        if (!outlet->cells)
            take_square(layout, &taken, exit);
        if (taken.count == before) {
            fault_set(fault, "exit %d at %d,%d lies wholly within earlier exits", exit,
                      outlet->square.centre.x, outlet->square.centre.y);
            free(taken.slots);
            layout_free(layout);
            return NULL;
        }
    }
    layout->nearest[0] = field_to(layout, &taken, -1, 0);
    for (int exit = 0; layout->guided && exit < setup->exit_count; exit++)
        layout->to_exit[exit] = field_to(layout, &taken, exit, 0);
    for (int i = 0; !layout->guided && i < layout->closure_count; i++)
        layout->nearest[i + 1] = field_to(layout, &taken, -1, layout->closures[i]);
    free(taken.slots);
    return layout;
}

void layout_free(Layout *layout)
{
    for (size_t i = 0; i < COUNT_OF(layout->to_exit); i++)
        free(layout->to_exit[i]);
    for (size_t i = 0; i < COUNT_OF(layout->nearest); i++)
        free(layout->nearest[i]);
    free(layout->exit_at);
    streets_free(&layout->streets);
    free(layout);
}

bool layout_has_route(const Layout *layout, Slot slot, int second)
{
    if (layout->guided) {
        for (int exit = 0; exit < layout->setup.exit_count; exit++)
            if (layout_is_open_after(&layout->setup, exit, second) &&
                layout->to_exit[exit][slot].distance != NO_ROUTE)
                return true;
        return false;
    }
    int closed = 0;
    while (closed < layout->closure_count && layout->closures[closed] <= second)
        closed++;
    return layout->nearest[closed][slot].distance != NO_ROUTE;
}

uint8_t *layout_catchments(const Layout *layout, const FieldEntry *field)
{
    const Streets *streets = &layout->streets;
    uint8_t *exits = memset(NEW(uint8_t, streets->slots), NO_EXIT, streets->slots);
    for (Slot start = 1; start < streets->slots; start++) {
        if (field[start].distance == NO_ROUTE)
            continue;
        Slot end = start;
        while (exits[end] == NO_EXIT && field[end].distance > 0)
            end = distance_onward(streets, field, end);
        if (exits[end] == NO_EXIT)
            exits[end] = (uint8_t)(layout->exit_at[end] - 1);
        for (Slot slot = start; slot != end; slot = distance_onward(streets, field, slot))
            exits[slot] = exits[end];
    }
    return exits;
}
