#include "papers/pedestrians/study/trials/walking.h"

static const double CORRIDOR = 90; /* m: so long that its middle does not feel its ends in 25 s */

static void room_with_door(Layout *layout, const Trial *trial, double thickness)
{
    const double side = greater(sqrt(trial->people / 2.0), trial->size + 1), far = side + thickness;
    const double low = (side - trial->size) / 2, high = low + trial->size;
    const Vec corners[] = {{0, 0},      {side, 0},    {side, low},  {far, low},
                           {far, high}, {side, high}, {side, side}, {0, side}};
    plan_add_ring(&layout->plan, corners, COUNT_OF(corners));
    plan_add_door(&layout->plan, (Segment){{far, low}, {far, high}}, 0);
    layout_group(layout, trial, (Box){{0, 0}, {side, side}}, trial->people);
}

static void thin_door(Layout *layout, const Trial *trial)
{
    room_with_door(layout, trial, 0);
}

static void thick_door(Layout *layout, const Trial *trial)
{
    room_with_door(layout, trial, 0.3);
}

const Design THIN_DOOR = {thin_door}, THICK_DOOR = {thick_door};

static void corridor(Layout *layout, const Trial *trial)
{
    const double width = trial->design == &NARROW_CORRIDOR ? 1.8 : 4;
    const int ways = trial->design == &COUNTERFLOW ? 2 : 1;
    layout_room(layout, CORRIDOR, width);
    for (int way = 0; way < ways; way++) {
        plan_add_door(&layout->plan, (Segment){{way ? 0 : CORRIDOR, 0}, {way ? 0 : CORRIDOR, width}}, way);
        layout_group(layout, trial, (Box){{0, 0}, {CORRIDOR, width}},
                     (int)lround(trial->size * CORRIDOR * width / ways))
            ->exit = way;
    }
}

/* The void behind a crowd advances at its free speed at most, and the thinning from an exit at l/T. */
static double speed_in_middle(Drill *drill, const Trial *trial)
{
    return drill_mean_speed(drill, (Box){{35, 0}, {trial->design == &NARROW_CORRIDOR ? 75 : 55, 4}}, 10, 25);
}

const Design NARROW_CORRIDOR = {corridor, speed_in_middle}, WIDE_CORRIDOR = {corridor, speed_in_middle},
             COUNTERFLOW = {corridor, speed_in_middle};

static double between(double least, double most, Random *random)
{
    return least + (most - least) * random_uniform(random);
}

static void add_turned_ring(Plan *plan, Vec *corners, size_t count, Vec turn)
{
    for (size_t i = 0; i < count; i++)
        corners[i] = turn * corners[i][X] + turned_left(turn) * corners[i][Y];
    plan_add_ring(plan, corners, count);
}

static void random_rooms(Layout *layout, const Trial *trial)
{
    enum { MOST_ROOMS = 3, CORNERS = 4 /* on each side of a room and its passage */ };
    Random *random = &layout->random;
    const size_t rooms = 1 + random_below(random, MOST_ROOMS), count = 2 * CORNERS * rooms;
    const double angle = random_below(random, 2) ? between(0, 2 * M_PI, random) : 0;
    const Vec turn = {cos(angle), sin(angle)};
    Vec corners[2 * CORNERS * MOST_ROOMS];
    double x = 0, middle = 0;
    for (size_t room = 0; room < rooms; room++) {
        const double end = x + between(3.5, 6, random), low = middle - between(1.8, 3, random),
                     high = middle + between(1.8, 3, random);
        const double width = trial->size * greater(between(0.5, 2, random), 1),
                     next = end + between(0.05, 2, random);
        middle =
            clamp(between(low - 0.5, high + 0.5, random), low + width / 2 + 1e-3, high - width / 2 - 1e-3);
        const Vec south[] = {{x, low}, {end, low}, {end, middle - width / 2}, {next, middle - width / 2}};
        const Vec north[] = {{x, high}, {end, high}, {end, middle + width / 2}, {next, middle + width / 2}};
        for (size_t i = 0; i < CORNERS; i++) {
            corners[CORNERS * room + i] = south[i];
            corners[count - 1 - CORNERS * room - i] = north[i];
        }
        const Vec pillar = random_point((Box){{x + 1.2, low + 1.2}, {end - 1.2, high - 1.2}}, random);
        const double r = between(0.1, 0.6, random);
        add_turned_ring(
            &layout->plan,
            (Vec[]){pillar + (Vec){r, 0}, pillar - (Vec){0, r}, pillar - (Vec){r, 0}, pillar + (Vec){0, r}},
            4, turn);
        x = next;
    }
    add_turned_ring(&layout->plan, corners, count, turn);
    plan_add_door(&layout->plan, (Segment){corners[count / 2 - 1], corners[count / 2]}, 0);
    Group *group = layout_group(layout, trial, (Box){{-40, -40}, {40, 40}}, trial->people);
    group->speed = distribution_bell(NORMAL, trial->speed, trial->speed / 5, 0.01, FASTEST_WALK);
    group->reaction = distribution_uniform(0, between(0, 10, random));
}

static double strays(Drill *drill, const Trial *trial)
{
    (void)trial;
    const Plan *plan = drill->escape.plan;
    double count = 0;
    while (escape_goes_on(&drill->escape)) {
        drill_run_until(drill, drill->escape.time + 0.25);
        const Crowd *crowd = &drill_look(drill)->crowd;
        for (const Person *person = crowd->people; person < crowd->people + crowd->count; person++)
            count += person->condition == WALKING &&
                     !edges_enclose(plan->outline, plan->outline_count, person->position);
    }
    return count;
}

const Design RANDOM_ROOMS = {random_rooms, strays};
