#include "papers/pedestrians/study/parameters.h"

Rules option_rules(Options *options)
{
    Rules rules = paper_rules();
    Forces *f = &rules.forces;
    f->mass =
        option_real(options, "mass", f->mass, 20, 300, "a person's mass m, kg (Helbing, Farkas and Vicsek)");
    f->relaxation =
        option_real(options, "relaxation", f->relaxation, 0.05, 10, "the relaxation time tau, s (the paper)");
    f->repulsion = option_real(options, "repulsion", f->repulsion, 0, 2e4,
                               "the social repulsion's strength A, N (the paper)");
    f->range = option_real(options, "range", f->range, 0.04, 0.5, "its range B, m (the paper)");
    f->stiffness = option_real(options, "stiffness", f->stiffness, 0, 2e6,
                               "the body force's stiffness k, kg/s^2 (the paper)");
    f->friction = option_real(options, "friction", f->friction, 0, 1e7,
                              "the sliding friction kappa, kg/(m s) (the paper)");
    f->cut_off = option_real(options, "cut-off", f->cut_off, 0.05, MOST_CUT_OFF,
                             "the gap beyond which bodies ignore each other, m (chosen: 7.5 B)");
    rules.step = option_real(options, "step|time-step", rules.step, 1e-5, 0.01,
                             "the time step, s (chosen: converged)");
    rules.run_out = option_real(options, "run-out", rules.run_out, 0, 5,
                                "how far people walk on beyond a door, m (chosen: out of the forces' reach)");
    return rules;
}

Build option_build(Options *options, double desired_speed)
{
    Build build = paper_build(desired_speed);
    const Numbers given =
        option_numbers(options, "diameter", "0.5,0.7", 0.2, MOST_DIAMETER,
                       "of the bodies, m: one value, or the ends of a uniform range (the paper)");
    if (given.count > 0)
        build.least_diameter = build.most_diameter = given.values[0];
    for (size_t i = 1; i < given.count; i++) {
        build.least_diameter = lesser(build.least_diameter, given.values[i]);
        build.most_diameter = greater(build.most_diameter, given.values[i]);
    }
    return build;
}

Gait option_gait(Options *options)
{
    Gait gait = usual_gait();
    gait.time_gap = option_real(options, "time-gap", gait.time_gap, 0.2, 3,
                                "speed model: the time gap T, s (fitted to the Hermes speeds)");
    gait.repulsion = option_real(options, "avoidance", gait.repulsion, 0, 20,
                                 "speed model: the repulsion's strength a (Tordeux et al., as recalled)");
    gait.range = option_real(options, "avoidance-range", gait.range, 0.02, 0.2,
                             "speed model: its range D, m (as recalled)");
    gait.patience =
        option_real(options, "patience", gait.patience, 0.5, 1e4,
                    "speed model: s without progress before a person claims the right of way (chosen)");
    return gait;
}
