// What live.test.mjs expects of each live figure.
//
// `agrees` says how the browser's run must match the native one after `ticks`:
//   exactly      the model is in integers, or its chance events are: every shape is the same
//   to-rounding  it has the same random draws, but another libm: the paths are the same until chaos parts them
//   on-average   it has other draws: the means of `seeds` runs agree within their errors
// `effect` moves one slider of the first preset between two values, and the figure's measure must rise `by` that much.
// The measure is the highest point in the chart, or a number in the `status` line.
export const CASES = {
    "botellon/fig03_threshold": { agrees: "exactly", ticks: 600, effect: { slider: 0, from: 0.02, to: 0.12, ticks: 600, by: 25 } },
    "botellon/fig08_many_runs": { agrees: "exactly", ticks: 600, effect: { slider: 0, from: 0.01, to: 0.1, ticks: 600, by: 15 } },
    "dark/fig09_lattice": { agrees: "exactly", ticks: 20, effect: { slider: 1, from: 200, to: 2000, ticks: 20, by: 0.005 } },
    "flocks/fig03_noise": { agrees: "exactly", ticks: 500, effect: { slider: 0, from: 6, to: 0.5, ticks: 400, by: 0.6 } },
    "flocks/fig11_boids": { agrees: "to-rounding", ticks: 50, effect: { slider: 1, from: 0, to: 16, ticks: 250, by: 0.3 } },
    "flocks/fig12_zones": {
        agrees: "on-average", ticks: 200, seeds: 6, sliders: [6, 12, 270],
        effect: { slider: 0, from: 0, to: 9, ticks: 200, by: 0.5 },
    },
    "flocks/fig13_memory": {
        agrees: "on-average", ticks: 200, seeds: 6, sliders: [6, 270],
        effect: { slider: 0, from: 1, to: 6, ticks: 200, by: 0.5 },
    },
    "linz/fig13_small_exits": { agrees: "exactly", ticks: 120, press: 2, effect: { slider: 1, from: 15000, to: 2500, ticks: 150, by: 5 } },
    "pedestrians/extra1_lanes": { agrees: "to-rounding", ticks: 100, effect: { slider: 0, from: 1, to: 0, ticks: 1000, by: 0.15 } },
    "pedestrians/fig01_faster_is_slower": {
        agrees: "to-rounding", ticks: 30,
        effect: { slider: 2, from: 0.8, to: 2, ticks: 200, status: /(\d+) of 200 are out/, by: 20 },
    },
    "pedestrians/fig03_smoke": { agrees: "to-rounding", ticks: 30, effect: { slider: 2, from: 0.5, to: 5, ticks: 150, by: 10 } },
    "situated/fig04_evacuation": { agrees: "exactly", ticks: 400, effect: { slider: 0, from: 0.1, to: 1, ticks: 2400, by: 50 } },
};

// Constants of a live figure's source, each with the option of the figure's program whose default it repeats.
export const REPEATED = {
    "botellon/fig03_threshold": { PEOPLE: "people" },
    "botellon/fig08_many_runs": { EACH: "each" },
    "dark/fig09_lattice": { SIDE: "side" },
    "flocks/fig03_noise": { PAPER_SPEED: "speed" },
    "flocks/fig13_memory": { OUTER: "outer" },
    "pedestrians/extra1_lanes": { LENGTH: "length", SECTION: "section" },
    "pedestrians/fig01_faster_is_slower": { PEOPLE: "people" },
    "pedestrians/fig03_smoke": { PEOPLE: "people", door: "door", radius: "radius", feel: "feel" },
    "situated/fig04_evacuation": { STEPS: "steps" },
};
