#include "papers/dark/study/lattice_setup.h"

#include "common/fault.h"

#include <math.h>

enum { PAPERS_SIDE = 101 };

bool lattice_near_collapse(LatticeModel model)
{
    const double density = (double)model.walkers / model.side / model.side;
    return model.threshold >= 50 && density > 0.11 && density < 0.25;
}

bool lattice_forms_bunches(LatticeModel model)
{
    return model.threshold >= 30 && model.walkers > 0.11 * model.side * model.side;
}

LatticeKey lattice_key(LatticeModel model)
{
    return (LatticeKey){(uint64_t)model.threshold << 32 | (uint64_t)model.walkers,
                        (uint64_t)model.side << 32};
}

Lattice *lattice_replica(LatticeModel model, uint64_t seed, int replica)
{
    const LatticeKey key = lattice_key(model);
    return lattice_new(model, random_stream(seed, key.point, key.first + (uint64_t)replica),
                       cpu_vector_level());
}

double lattice_step_cost(LatticeModel model)
{
    /* A pass over the lattice costs as much as a walker for each 16 sites; a thin crowd, twice its number. */
    return model.walkers + fmin(model.walkers, (double)model.side * model.side / 16);
}

LatticeRules lattice_rules_options(Options *options, int most_side)
{
    LatticeRules rules = {.side = lattice_side_option(options, most_side)};
    rules.attract_up_to = option_int(options, "attract-up-to", -1, -1, LATTICE_MOST_THRESHOLD,
                                     "a control: unless -1, this replaces every T in the sites' weights");
    rules.exit_weight = option_int(options, "exit-weight", 0, 0, LATTICE_MOST_THRESHOLD,
                                   "a control: unless 0, this replaces the exit's weight T + 1");
    return rules;
}

bool lattice_rules_are_the_papers(LatticeRules rules)
{
    return rules.side == PAPERS_SIDE && rules.attract_up_to < 0 && !rules.exit_weight;
}

LatticeModel lattice_model_of(LatticeRules rules, int walkers, int threshold)
{
    lattice_require_odd(rules.side);
    return (LatticeModel){rules.side, walkers, rules.attract_up_to < 0 ? threshold : rules.attract_up_to,
                          rules.exit_weight ? rules.exit_weight : threshold + 1};
}

int lattice_side_option(Options *options, int most)
{
    return option_int(options, "side", PAPERS_SIDE, 3, most, "L, sites along a wall; odd (section 3.2)");
}

void lattice_require_odd(int side)
{
    if (side % 2 == 0)
        fail_input("the side is %d; it must be odd, since the exit is in the middle of a wall", side);
}

void lattice_require_whole(Numbers numbers, const char *option)
{
    for (size_t i = 0; i < numbers.count; i++)
        if (numbers.values[i] != floor(numbers.values[i]))
            fail_input("--%s takes whole numbers, and %.10g is not one", option, numbers.values[i]);
}
