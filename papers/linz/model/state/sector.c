#include "papers/linz/model/state/sector.h"

#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <stdlib.h>

/* A walker's signs lie all over the block, and large pages save most of the TLB misses.
 */
static void *allocate_in_large_pages(size_t size)
{
    const size_t page = LARGE_PAGE;
    void *block = NULL;
    if (size < page * 3 / 4 || posix_memalign(&block, page, GSL_MAX(size, page)) != 0)
        return allocate(size, 1);
    memory_prefer_large_pages(block, GSL_MAX(size, page));
    return memset(block, 0, size);
}

static void *carve(uint8_t **rest, size_t bytes)
{
    *rest += bytes;
    return *rest - bytes;
}

/* The arrays of all layers are one block, which starts with the signs. Each is a multiple of 8 bytes. */
static void allocate_field(Sector *sector)
{
    const size_t layers = (size_t)sector->shape.layers, slots = (sector->grid.slots + 4) & ~3U;
    const size_t labels = slots * sizeof(uint32_t),
                 routes = sector->shape.route_words ? slots * sizeof(uint16_t) : 0;
    const size_t words = sector_scan_length(sector) / 64 + 1;
    const size_t pending = words * sizeof(uint64_t), summary = (words / 64 + 1) * sizeof(uint64_t);
    sector->field_bytes = layers * (sector->grid.places + labels + pending + summary) + (layers - 1) * routes;
    sector->signs = allocate_in_large_pages(sector->field_bytes);
    sector->layers = NEW(Layer, layers);
    uint8_t *rest = sector->signs + layers * sector->grid.places;
    for (size_t i = 0; i < layers; i++) {
        Layer *layer = &sector->layers[i];
        layer->signs = sector->signs + i * sector->grid.places;
        layer->pending_words = carve(&rest, summary);
        layer->pending = carve(&rest, pending);
        layer->labels = carve(&rest, labels);
        layer->route_of = routes && i != NEAREST ? carve(&rest, routes) : NULL;
    }
}

static void put_up_blank_signs(Sector *sector, const Raster *streets)
{
    const Box all = box_grown(sector->box, 1), inner = box_grown(sector->box, -2);
    for (int row = 0; row < all.height; row++)
        for (int column = 0; (column = raster_next(streets, column, row, true)) < all.width; column++) {
            const int x = all.left + column, y = all.top + row;
            sector->signs[sector_place(sector, (Cell){x, y})] =
                SIGN_BLANK | (box_holds(inner, x, y) ? 0 : SIGN_RIM) |
                (box_holds(sector->box, x, y) ? 0 : SIGN_HALO);
        }
}

Sector *sector_new(const Division *division, int id, const Raster *map, FieldShape shape)
{
    const Box box = division_box(division, id);
    Raster streets = raster_crop(map, box_grown(box, 1));
    Sector *sector = NEW(Sector, 1);
    *sector = (Sector){.id = id, .box = box, .grid = grid_new(&streets, division->side + 2), .shape = shape};
    allocate_field(sector);
    put_up_blank_signs(sector, &streets);
    for (int i = 0; i < shape.layers; i++) {
        memset(sector->layers[i].labels, 0xff, (sector->grid.slots + 1) * sizeof(uint32_t));
        memmove(sector->layers[i].signs, sector->signs, sector->grid.places);
    }
    raster_free(&streets);
    return sector;
}

void sector_free(Sector *sector)
{
    if (!sector)
        return;
    for (Layer *layer = sector->layers; layer < sector->layers + sector->shape.layers; layer++) {
        free(layer->routes.sectors);
        free(layer->routes.density);
    }
    grid_free(&sector->grid);
    free(sector->signs);
    free(sector->layers);
    free(sector->people);
    free(sector);
}

static void keep_layer(const Sector *sector, Layer *layer, Keeper *keeper)
{
    Routes *routes = &layer->routes;
    KEEP(keeper, routes->count);
    if (keeper->loading) {
        routes->sectors = NEW(uint64_t, routes->count * sector->shape.route_words);
        routes->density = NEW(double, routes->count);
    }
    if (routes->count > 0) {
        KEEP_ARRAY(keeper, routes->sectors, routes->count * sector->shape.route_words);
        KEEP_ARRAY(keeper, routes->density, routes->count);
    }
    KEEP(keeper, layer->has_pending);
}

Sector *sector_keep(Sector *sector, Keeper *keeper)
{
    if (keeper->loading)
        sector = NEW(Sector, 1);
    KEEP(keeper, *sector);
    if (keeper->loading) {
        grid_allocate(&sector->grid);
        allocate_field(sector);
        sector->people = NEW(Person, sector->room);
    }
    const Grid *grid = &sector->grid;
    KEEP_ARRAY(keeper, grid->first_slot, grid->places / CHUNK + 1);
    KEEP_ARRAY(keeper, grid->spans, grid->places / STRIP);
    KEEP_ARRAY(keeper, grid->blocked, grid->places / STRIP);
    KEEP_ARRAY(keeper, sector->signs, sector->field_bytes);
    if (sector->count > 0)
        KEEP_ARRAY(keeper, sector->people, sector->count);
    for (int i = 0; i < sector->shape.layers; i++)
        keep_layer(sector, &sector->layers[i], keeper);
    return sector;
}

typedef struct {
    Keeper keeper;
    Team team;
    int from, to;
} Transfer;

static void carry(Keeper *keeper, void *bytes, size_t size)
{
    const Transfer *transfer = (const Transfer *)keeper;
    team_hand_over(transfer->team, transfer->from, transfer->to, bytes, size);
}

Sector *sector_copy_over(Sector *sector, Team team, int from, int to)
{
    Transfer transfer = {{team.self == to, carry}, team, from, to};
    return sector_keep(sector, &transfer.keeper);
}

Sector *sector_hand_over(Sector *sector, Team team, int from, int to)
{
    sector = sector_copy_over(sector, team, from, to);
    if (team.self == to)
        return sector;
    sector_free(sector);
    return NULL;
}

void sector_add_person(Sector *sector, Person person)
{
    if (sector->count == sector->room) {
        sector->room = 2 * sector->room + 64;
        sector->people = reallocate(sector->people, sector->room, sizeof person);
    }
    sector->people[sector->count++] = person;
    grid_flip(&sector->grid, person.place);
}

void sector_remove_person(Sector *sector, Person *person)
{
    grid_flip(&sector->grid, person->place);
    person->state = PERSON_GONE;
    sector->gone++;
}

void sector_tidy(Sector *sector)
{
    if (sector->gone <= sector->count / 32)
        return;
    Person *people = sector->people;
    size_t kept = 0;
    for (size_t i = 0, count = sector->count; i < count; i++) {
        const Person person = people[i];
        people[kept] = person;
        kept += !(person.state & PERSON_GONE);
    }
    sector->count = kept;
    sector->gone = 0;
}
