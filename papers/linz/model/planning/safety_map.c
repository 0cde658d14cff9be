#include "papers/linz/model/planning/safety_map.h"

#include "common/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double free_walk(const Layout *layout, Slot slot)
{
    const int32_t distance = layout->nearest[0][slot].distance;
    return distance == NO_ROUTE ? NAN : layout_metres(layout, distance) / layout->setup.rules.free_speed;
}

/* The cells whose delay is known, in the order in which it became so. Until the end `seconds` holds the
 * delay, and `exit` only one that is not the nearest. */
typedef struct {
    SafetyMap safety_map;
    bool *known;
    Slot *queue;
    size_t count;
} Spreading;

static void settle(Spreading *spreading, Slot slot, float delay, uint8_t other_exit)
{
    if (spreading->known[slot])
        return;
    spreading->known[slot] = true;
    spreading->safety_map.seconds[slot] = delay;
    spreading->safety_map.exit[slot] = other_exit;
    spreading->queue[spreading->count++] = slot;
}

/* Those who share a start give it their mean delay, and the exit of the middle one. */
static void settle_starts(Spreading *spreading, const Egress *egress, const uint8_t *nearest)
{
    const Journey *const end = egress->journeys + egress->people;
    for (const Journey *first = egress->journeys, *next = first; first < end; first = next) {
        double ticks = 0;
        for (; next < end && next->start == first->start; next++)
            ticks += next->exit == NO_EXIT ? NAN : (double)(next->arrives - next->sets_off);
        const double seconds = ticks / TICKS_A_SECOND / (double)(next - first);
        const uint8_t exit = first[(next - first) / 2].exit;
        settle(spreading, first->start, (float)(seconds - free_walk(egress->layout, first->start)),
               exit == nearest[first->start] ? NO_EXIT : exit);
    }
}

static void spread(Spreading *spreading, const Layout *layout)
{
    const SafetyMap *found = &spreading->safety_map;
    const int rings = (int)ceil(SAFETY_MAP_REACH / layout->setup.cell_metres);
    size_t done = 0;
    for (int ring = 0; ring < rings; ring++)
        for (const size_t end = spreading->count; done < end; done++) {
            const Slot slot = spreading->queue[done];
            for (int side = 0; side < SIDES; side++)
                settle(spreading, layout->streets.sides[slot].to[side], found->seconds[slot],
                       found->exit[slot]);
        }
}

SafetyMap safety_map_of(const Egress *egress)
{
    const Layout *layout = egress->layout;
    const size_t slots = layout->streets.slots;
    const SafetyMap safety_map = {NEW(float, slots), memset(NEW(uint8_t, slots), NO_EXIT, slots)};
    Spreading spreading = {safety_map, NEW(bool, slots), NEW(Slot, slots)};
    uint8_t *nearest = layout_catchments(layout, layout->nearest[0]);

    /* Nothing spreads through a wall, or an exit that stayed open. */
    spreading.known[0] = true;
    for (Slot slot = 1; slot < slots; slot++)
        spreading.known[slot] =
            layout->exit_at[slot] &&
            layout_is_open_after(&layout->setup, layout->exit_at[slot] - 1, egress->second);
    settle_starts(&spreading, egress, nearest);
    spread(&spreading, layout);

    for (Slot slot = 0; slot < slots; slot++) {
        const double seconds = free_walk(layout, slot) + safety_map.seconds[slot];
        safety_map.seconds[slot] = seconds < 0 ? 0 : (float)seconds;
        if (isnan(seconds) || safety_map.exit[slot] == NO_EXIT)
            safety_map.exit[slot] = isnan(seconds) ? NO_EXIT : nearest[slot];
    }
    free(nearest);
    free(spreading.known);
    free(spreading.queue);
    return safety_map;
}

void safety_map_free(SafetyMap *safety_map)
{
    free(safety_map->seconds);
    free(safety_map->exit);
}

double safety_map_bytes(double cells)
{
    return cells * (sizeof(float) + sizeof(Slot) + sizeof(bool) + 2 * sizeof(uint8_t));
}
