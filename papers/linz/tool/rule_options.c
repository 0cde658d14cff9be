#include "papers/linz/tool/rule_options.h"

Rules rules_ask_with_speed(Options *options, const char *meaning_of_speed)
{
    Rules rules = rules_of_strategy(5);
    rules.assisted_share =
        option_real(options, "assisted", rules.assisted_share, 0, 1,
                    "the share of assisted people in Strategies 3 and 5 to 8 (section 8.1)");
    rules.replan_period = option_int(options, "replan", rules.replan_period, 1, 1000000,
                                     "iterations between an assisted person's choices of exit (Appendix D)");
    rules.follow_period = option_int(options, "follow-every", rules.follow_period, 1, 1000000,
                                     "iterations between a follower's searches for an assisted person in "
                                     "Strategies 5 to 8 (chosen from the run times in Figure 15)");
    rules.follow_range = option_int(options, "follow-range", rules.follow_range, 1, 100,
                                    "how far a follower looks, in cells (Appendix E)");
    rules.free_speed = option_real(options, "speed", rules.free_speed, 0.01, MOST_SPEED, meaning_of_speed);
    rules.spread = (Spread)option_choice(options, "spread", "scan|shuffled|wavefront",
                                         "how the floor field spreads: cells update in place (section 6.6), "
                                         "row by row or in a shuffled order; or all update at once");
    rules.field_first = option_flag(options, "field-first",
                                    "completes the floor field before anybody walks, unlike section 6.2");
    rules.source =
        (NewsSource)option_choice(options, "believe", "fewest-hops|first",
                                  "from which neighbour a cell first learns of an exit: the one with the "
                                  "fewest hops (section 6.2), or the first in scan order (Appendix A)");
    rules.cost = (RouteCost)option_choice(
        options, "cost", "density-hops|density",
        "what assisted people minimise: mean density times hops (Appendix D), or density alone (equation 6)");
    return rules;
}

Rules rules_ask(Options *options)
{
    return rules_ask_with_speed(options, "free speed in cells per iteration (section 6.4.3)");
}

Rules rules_for(int strategy, const Rules *asked)
{
    const Rules own = rules_of_strategy(strategy);
    Rules rules = *asked;
    rules.shortest = own.shortest;
    rules.closure = own.closure;
    if (strategy == 1 || strategy == 2 || strategy == 4)
        rules.assisted_share = own.assisted_share;
    if (strategy == 3)
        rules.follow_period = own.follow_period;
    return rules;
}
