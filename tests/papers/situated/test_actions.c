#include "tests/papers/situated/fixture.h"

#define CORRIDOR "label mat symbol m\nplan\n.m.....\nend\nfield f\nsource f intensity 10 at 6,0\n"

/* The step at which the guards first change an agent that starts at the corridor's left end, or 0. */
static int step_of_change(const char *guards, const char *more)
{
    World *world = world_from(format(CORRIDOR "type t\nstate a\nstate b\nperceive f\ntrigger a -> b if %s\n"
                                              "place t at 0,0\n%s\n",
                                     guards, more));
    while (world->step < 20 && world->agents[0].state == 0)
        world_step(world);
    const int step = world->agents[0].entered;
    discard(world);
    return step;
}

Test(situated_actions, each_guard_holds_when_it_should)
{
    const char *walk = "transport toward f";
    cr_expect_eq(step_of_change("perceive f", ""), 1);
    cr_expect_eq(step_of_change("not perceive f", ""), 0);
    cr_expect_eq(step_of_change("f >= 7", walk), 4);
    cr_expect_eq(step_of_change("f > 7", walk), 5);
    cr_expect_eq(step_of_change("on mat", walk), 2);
    cr_expect_eq(step_of_change("after 5", ""), 5);
    cr_expect_eq(step_of_change("waited 2", walk), 9);
    cr_expect_eq(step_of_change("step >= 2 and not on mat", walk), 3);
    cr_expect_eq(
        step_of_change("beside u.y", "type u\nstate x\nstate y\ntrigger x -> y if after 3\nplace u at 1,0"),
        4);
    cr_expect_eq(step_of_change("beside t", walk), 0);
    cr_expect_eq(step_of_change("chance 0", ""), 0);
}

Test(situated_actions, two_chances_in_one_step_are_independent)
{
    World *world =
        world_from(CORRIDOR "type t\nstate a\ntrigger a -> a if chance 0.5 and chance 0.4\nplace t at 0,0");
    int hits = 0;
    for (int i = 0; i < 20000; i++) {
        world_step(world);
        hits += world->agents[0].entered == world->step;
    }
    ASSERT_WITHIN_ERRORS(hits, 4000, sqrt(20000 * 0.2 * 0.8), 4);
    discard(world);
}

static int site_after(int steps, const char *lines)
{
    World *world = world_from(format(CORRIDOR "type t\nperceive f\n%s\nplace t at 3,0\n", lines));
    run_steps(world, steps);
    const int site = world->agents[0].site;
    discard(world);
    return site;
}

Test(situated_actions, transport_follows_its_fields_and_guards)
{
    cr_expect_eq(site_after(9, "transport toward f"), 6);
    cr_expect_eq(site_after(9, "transport away f"), 0);
    cr_expect_eq(site_after(9, "transport away f\navoid mat"), 2);
    cr_expect_eq(site_after(9, "transport toward f where f < 10"), 5);
    cr_expect_eq(site_after(9, "transport toward f if f < 8"), 4);
    cr_expect_eq(site_after(9, "perceive f threshold 8\ntransport toward f"), 3);
    cr_expect_eq(site_after(4, "transport toward f restless"), 5,
                 "the paper's best(q) steps back from the top");
    cr_expect_eq(site_after(4, "transport toward f slack 1"), 6);
    cr_expect_eq(site_after(4, "transport toward f slack 1.5"), 5);
    cr_expect_eq(site_after(9, "transport toward f if chance 0\ntransport away f"), 0);
}

Test(situated_actions, a_guarded_emission_starts_and_stops)
{
    World *world = world_from(
        "plan\n..\nend\nfield f\ntype t\nperceive f\nemit f intensity 3 if step >= 2 and step < 4\n"
        "place t at floor");
    const double due[] = {0, 0, 2, 2, 0};
    for (int step = 0; step < 5; step++, world_step(world))
        ASSERT_ABSOLUTE(perceived(world, 0, 0), due[step], 0);
    discard(world);
}

Test(situated_actions, an_ignored_source_is_never_perceived_again)
{
    World *world = world_from(CORRIDOR "source f intensity 9 at 0,0\ntype t\nstate a\nperceive f\n"
                                       "trigger a -> a ignore f\nplace t at 1,0");
    const double due[] = {8 + 5, 5, 0, 0};
    for (int step = 0; step < 4; step++, world_step(world))
        ASSERT_ABSOLUTE(perceived(world, 0, 0), due[step], 0);
    discard(world);
}

Test(situated_actions, a_change_spreads_one_site_a_step_whatever_the_numbering)
{
    World *world = world_from(CORRIDOR "type t\nstate well\nstate ill\ntrigger well -> ill if beside t.ill\n"
                                       "place t at 0,0 1,0 2,0\nplace t.ill at 3,0\nplace t at 4,0 5,0 6,0");
    for (int step = 0; step < 4; step++, world_step(world))
        cr_assert_eq(world->census[1], 1 + 2 * step);
    discard(world);
}

/* Three leaves round a hub. In each run one of their three agents acts, and each as often. */
static void assert_fair(const char *lines, bool (*acted)(const World *, int))
{
    enum { RUNS = 6000 };
    World *world = world_from(format("site hub 0 0\nsite a 1 0\nsite b 0 1\nsite c 1 1\nedge hub a b c\n"
                                     "type t\nstate idle\nstate done\nplace t at a b c\n%s\n",
                                     lines));
    int wins[3] = {0};
    for (int run = 0; run < RUNS; run++) {
        restart(world, (uint64_t)run);
        world_step(world);
        cr_assert_eq(acted(world, 0) + acted(world, 1) + acted(world, 2), 1);
        for (int agent = 0; agent < 3; agent++)
            wins[agent] += acted(world, agent);
    }
    for (int agent = 0; agent < 3; agent++)
        ASSERT_WITHIN_ERRORS(wins[agent], RUNS / 3.0, sqrt(RUNS * 2.0 / 9), 4);
    discard(world);
}

static bool is_on_hub(const World *world, int agent)
{
    return world->agents[agent].site == 0;
}

static bool is_done(const World *world, int agent)
{
    return strcmp(state_of(world, agent), "done") == 0;
}

Test(situated_actions, a_contested_site_favours_no_agent)
{
    assert_fair("transport randomly", is_on_hub);
}

Test(situated_actions, a_contested_partner_favours_no_agent)
{
    assert_fair("reaction r idle -> done with u\ntype u\nstate x\nreaction r x -> x with t\nplace u at hub",
                is_done);
}

static int reacted(const char *guards, const char *sites)
{
    World *world = world_from(
        format("plan\n...\n...\nend\n"
               "type host\nstate idle\nstate done\nreaction meet idle -> done with guest,guest\n"
               "type guest\nstate idle\nstate done\nreaction meet idle -> done with guest,host %s\n"
               "place host at 0,0\nplace guest at %s\n",
               guards, sites));
    world_step(world);
    const int count = world->census[1] + world->census[3];
    discard(world);
    return count;
}

Test(situated_actions, a_reaction_changes_all_of_its_cast_or_nobody)
{
    cr_expect_eq(reacted("", "1,0 0,1"), 3);
    cr_expect_eq(reacted("", "1,0 0,1 1,1"), 3);
    cr_expect_eq(reacted("", "1,0"), 0);
    cr_expect_eq(reacted("", "2,0 2,1"), 0, "nobody is adjacent to the host");
    cr_expect_eq(reacted("if chance 0", "1,0 0,1"), 0, "the guests do not agree");
}

Test(situated_actions, who_leaves_frees_its_site_and_takes_its_field_along)
{
    World *world = world_from(CORRIDOR "field g\ntype t\nperceive f\nperceive g\nemit g intensity 9\n"
                                       "transport away f\nexit at mat\nplace t at 1,0 2,0");
    ASSERT_ABSOLUTE(perceived(world, 1, 1), 8, 0);
    world_step(world);
    cr_assert_str_eq(state_of(world, 0), "gone");
    cr_assert_eq(world->agents[1].site, 1);
    ASSERT_ABSOLUTE(perceived(world, 1, 1), 0, 0);
    discard(world);
}
