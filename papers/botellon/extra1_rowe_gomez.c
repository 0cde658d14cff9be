/** # Beyond the paper: the agents of Rowe and Gomez against n/N
 *
 * The paper starts from Rowe and Gomez's model in discrete time, with $N$ people on $n$ squares. It reports
 * their finding that parties form when the chat probability $c$ is above about $n/N$, and that simulation
 * bears this estimate out from about 60 people on four squares. It does not rerun that model; we do.
 *
 * We know their protocol only from sections 1 and 2, so we chose the start, the run length of {{steps}} steps
 * and the definition of a party. The threshold is the $c$ at which half of {{runs}} runs end in a party, and
 * we take the estimate to be accurate if it is within 10% of that. In our main reading the agents start
 * evenly spread, and a party is over half of them in one square.
 */
#include "papers/botellon/model/city/stationary.h"
#include "papers/botellon/study/agents.h"
#include "papers/botellon/study/problem.h"
#include "papers/botellon/study/streets.h"

static void add_crowd(Runs *runs, AgentCrowd crowd, Numbers ratios, double chatting, int replicas)
{
    for (size_t i = 0; i < ratios.count; i++) {
        crowd.chat_probability = fmin(0.99 / crowd.city->squares[3].attractiveness,
                                      chatting * ratios.values[i] * 4 / crowd.people);
        runs_add(runs, AT(crowd.people, ratios.values[i]), &crowd, replicas);
    }
}

/* The map has no noise, so it tips within one step of the ratios: this is the middle of that step. */
static Estimate map_threshold(const Runs *runs, double people, Numbers ratios)
{
    const double *x = ratios.values;
    for (size_t i = 1; i < ratios.count && runs_has(runs, AT(people)); i++)
        if (agents_map_share(runs_setup(runs, AT(people, x[i]))) > 0.5)
            return (Estimate){(x[i - 1] + x[i]) / 2, (x[i] - x[i - 1]) / sqrt(12)};
    return estimate_none();
}

static Estimate party_share_at_60(Runs *runs, double ratio, const char *party)
{
    return runs_has(runs, AT(60)) ? runs_mean(runs, AT(60, ratio), party) : estimate_none();
}

static void write_tables(Experiment *run, Runs *runs, Numbers crowds, Numbers ratios, const char *party)
{
    Table *curves = experiment_table(
        run, "", "people,ratio,party_share,party_share_error,largest_share,map_largest_share");
    for (size_t i = 0; i < runs_points(runs); i++) {
        runs_cells(runs, NTH(i), "people,ratio", curves);
        table_estimate(curves, runs_mean(runs, NTH(i), party));
        TABLE_ROW(curves, runs_mean(runs, NTH(i), "largest").value,
                  agents_map_share(runs_setup(runs, NTH(i))));
    }
    table_close(curves);
    Table *thresholds = experiment_table(
        run, "thresholds",
        "people,ratio,ratio_error,map_ratio,potts_ratio,nine_tenths_ratio,nine_tenths_ratio_error");
    for (const double *people = crowds.values; people < crowds.values + crowds.count; people++) {
        table_number(thresholds, *people);
        table_estimate(thresholds, agents_threshold(runs, AT(*people), party));
        const Estimate strict = agents_threshold(runs, AT(*people), "over_nine_tenths");
        TABLE_ROW(thresholds, map_threshold(runs, *people, ratios).value,
                  stationary_jump(4, *people) * *people / 4, strict.value, strict.error);
    }
    table_close(thresholds);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers crowds = option_numbers(options, "people", "20,40,60,80,160,640", 8, 1e9,
                                          "the crowds N (up to 80 in section 1; larger ones chosen)");
    const Numbers ratios =
        option_numbers(options, "ratios",
                       BY_SCALE(run, "0.5:0.7:0.1,0.75:1.05:0.025,1.1,1.3,1.5",
                                "0.5:0.7:0.05,0.7125:1.05:0.0125,1.1:1.5:0.1"),
                       0, 100, "the chat probability c over n/N (chosen: about the estimate)");
    const int steps = option_int(options, "steps", 1000, 1, 1000000000,
                                 "time steps (chosen: five times the paper's horizon)");
    const int replicas = option_int(options, "runs", BY_SCALE(run, 100, 400), 2, 10000000,
                                    "runs at each point (chosen: thresholds to 1%)");
    const int few_steps = option_int(options, "few-steps", 100, 1, 1000000000,
                                     "a shorter protocol to compare with (chosen: a tenth)");
    const bool strict = option_choice(options, "party", "half|nine-tenths",
                                      "the share in one square above which it is a party (open)");
    const bool from_party = option_choice(options, "start", "even|party", "where the agents start (open)");
    const double chatting =
        option_real(options, "chatting", 1, 0, 100, "a factor on the agents' c (section 2 has none)");
    const double bar = option_real(options, "bar", 1, 1, 100,
                                   "the attractiveness of the agents' square D (section 2 has no bar)");
    experiment_analysis_option(run, "party");
    experiment_begin(run);

    const char *party = strict ? "over_nine_tenths" : "over_half";
    const City city = streets_load(experiment_input(run, "ring.csv"));
    city.squares[3].attractiveness = bar;
    Runs *runs = runs_new(run, "", AGENTS, "people,ratio");
    for (size_t i = 0; i < crowds.count; i++)
        add_crowd(runs, (AgentCrowd){&city, crowds.values[i], 0, steps, from_party}, ratios, chatting,
                  replicas);
    if (experiment_draws(run))
        write_tables(run, runs, crowds, ratios, party);
    claim(run, "free-below", party_share_at_60(runs, ratios.values[0], party));
    claim(run, "party-above", party_share_at_60(runs, ratios.values[ratios.count - 1], party));
    claim(run, "accurate-at-60", agents_threshold(runs, AT(60), party));
    claim(run, "accurate-at-80", agents_threshold(runs, AT(80), party));
    claim(run, "accurate-when-large", agents_threshold(runs, AT(crowds.values[crowds.count - 1]), party));
    claim(run, "map-accurate-at-60", map_threshold(runs, 60, ratios));
    experiment_value(run, "potts-at-60", estimate_exact(stationary_jump(4, 60) * 60 / 4));

    /** Section 5 also says that Figure 3 corresponds closely to these agents. We use the same definition of a party for both. */
    const Problem ring = {.model = model_load(experiment_input(run, "ring.biopepa")), .grid = {1e5, 2}};
    const double fluid_ratio = solve_for_crossing(ring, "c", 0, 0.5, "P@sqA", strict ? 54 : 30) * 60 / 4;
    claim(run, "like-figure-3",
          estimate_ratio(agents_threshold(runs, AT(60), party), estimate_exact(fluid_ratio)));
    experiment_value(run, "figure-3-ratio", estimate_exact(fluid_ratio));

    /** How much of the threshold is our choice of steps. */
    Runs *brief = runs_new(run, "brief", AGENTS, "people,ratio");
    runs_key(brief, 0, 0);
    add_crowd(brief, (AgentCrowd){&city, 60, 0, few_steps, from_party}, ratios, chatting, replicas);
    experiment_value(run, "short-at-60", agents_threshold(brief, AT(60), party));
    return experiment_end(run);
}

/** ## What we find
 *
 * Whether $n/N$ is accurate depends on what counts as a party. With 60 agents, one square first holds over
 * half of them at {{accurate-at-60}} of $n/N$, and with the largest crowd at {{accurate-when-large}}. If a
 * party must hold nine tenths, the two thresholds are {{accurate-at-60@nine-tenths}} and
 * {{accurate-when-large@nine-tenths}}, and the estimate holds. We tried that reading only after the first had
 * failed. It marks the $c$ at which a party holds nearly everyone, which is higher than the $c$ at which the
 * crowd first jumps from an even spread to a party.
 *
 * That jump hardly depends on our protocol. For 60 agents it lies at {{accurate-at-60@from-a-party}} of
 * $n/N$ if all start in one square, and at {{short-at-60}} after only {{few-steps}} steps. The largest crowd,
 * however, still remembers its start after {{steps}} steps: from one square its threshold is
 * {{accurate-when-large@from-a-party}}.
 *
 * The model is a mean-field Potts model, whose jump comes before the even state turns unstable at about
 * $n/N$. `extra4` derives the jump's position, which is {{potts-at-60}} of $n/N$ here. Rowe and Gomez also
 * iterate the expected number of people in each square. That deterministic map has no noise to carry it into
 * a party, so it forms one only near the instability, at {{map-accurate-at-60}} of $n/N$.
 *
 * The paper itself says that its Figure 3 corresponds closely to Rowe and Gomez's simulation, and that figure
 * changes at {{figure-3-ratio}} of $n/N$. So its authors may have meant a looser accuracy than our 10%.
 */
