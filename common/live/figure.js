// A page's live figure: its controls, and the clock that drives the model.
/* global LIVE_PARTS, LIVE_SHAPE, LiveCanvas, LiveChart, LiveEngine, liveAdd */
"use strict";

/** @typedef {{label: string, unit: string, least: number, most: number, step: number, stops: string, whileRunning: boolean}} LiveSliderPlan */
/** @typedef {{label: string, hint: string, keepsRun: boolean, values: number[]}} LivePreset */
/**
 * The LiveFigure of live.h, as native/description.c writes it.
 * @typedef {object} LiveDescription
 * @property {string} shows
 * @property {number} aspect
 * @property {number} pace
 * @property {LiveSliderPlan[]} sliders
 * @property {LivePreset[]} presets
 * @property {Record<string, string>} inputs
 * @property {LiveChartPlan} chart
 */

const LIVE_FAST = 8; // times the usual pace
const LIVE_BUDGET = 14; // milliseconds of a frame for the model; on a slow machine it runs slower, and no less smoothly
const LIVE_REST = 1500; // milliseconds between the end of a run and the next

class LiveSlider {
    /** @param {HTMLElement} holder @param {LiveSliderPlan} plan @param {() => void} onMove */
    constructor(holder, plan, onMove) {
        this.plan = plan;
        this.stops = plan.stops ? plan.stops.split("|") : null;
        this.values = this.stops?.map((stop, index) => (Number.isNaN(Number(stop)) ? index : Number(stop)));
        const label = liveAdd(holder, "label");
        liveAdd(label, "span", {}, plan.label);
        this.output = liveAdd(label, "b", { "aria-hidden": "true" });
        const range = this.stops ? { min: 0, max: this.stops.length - 1, step: 1 } : { min: plan.least, max: plan.most, step: plan.step };
        this.input = /** @type {HTMLInputElement} */ (liveAdd(label, "input", { type: "range", ...range }));
        this.input.addEventListener("input", () => {
            this.showValue();
            onMove();
        });
    }

    get value() {
        return this.values?.[this.input.valueAsNumber] ?? this.input.valueAsNumber;
    }

    set value(value) {
        this.input.valueAsNumber = this.values?.indexOf(value) ?? value;
        this.showValue();
    }

    showValue() {
        const decimals = String(this.plan.step).split(".")[1]?.length ?? 0;
        const words = `${this.stops?.[this.input.valueAsNumber] ?? this.value.toFixed(decimals)} ${this.plan.unit}`.trim();
        this.output.textContent = words;
        this.input.setAttribute("aria-valuetext", words);
    }
}

class LiveFigure {
    /** The figure of this page, once it has started. @type {LiveFigure | undefined} */
    static shown;

    /** @param {HTMLElement} holder @param {LiveDescription} plan @param {WebAssembly.Module} module */
    constructor(holder, plan, module) {
        this.holder = holder;
        this.plan = plan;
        this.module = module;
        this.seed = 1;
        this.owed = 0; // ticks
        this.lastFrame = 0;
        this.endedAt = Infinity;
        this.inView = this.framePending = this.startIsDue = this.groundIsDue = false;
        this.stillness = matchMedia("(prefers-reduced-motion: reduce)");
        this.playing = !this.stillness.matches;

        this.root = document.createElement("div");
        this.root.className = plan.aspect > 2 ? "live-running live-wide" : "live-running";
        const scene = liveAdd(this.root, "div", { class: "live-scene" });
        this.stage = liveAdd(scene, "div", { class: "live-stage" });
        this.stage.style.aspectRatio = String(plan.aspect);
        this.ground = new LiveCanvas(/** @type {HTMLCanvasElement} */ (liveAdd(this.stage, "canvas", { "aria-hidden": "true" })));
        this.canvas = new LiveCanvas(/** @type {HTMLCanvasElement} */ (liveAdd(this.stage, "canvas", { role: "img", "aria-label": plan.shows })));
        this.status = liveAdd(scene, "p", { class: "live-status" });
        /** @type {Map<number, HTMLElement>} */
        this.sceneButtons = new Map();

        const controls = liveAdd(this.root, "div", { class: "live-controls" });
        const clock = liveAdd(controls, "div", { class: "live-clock" });
        this.playButton = this.button(clock, "", () => this.play(!this.playing));
        this.button(clock, "Reset", () => this.startAgain(this.seed + 1));
        this.fastButton = this.button(clock, "Fast", () => (this.fastButton.ariaPressed = String(!this.isFast)));
        this.fastButton.ariaPressed = "false";
        const sliders = liveAdd(controls, "div", { class: "live-sliders" });
        this.sliders = plan.sliders.map((slider) => new LiveSlider(sliders, slider, () => this.slide(slider.whileRunning)));
        const presets = liveAdd(controls, "div", { class: "live-presets", role: "group", "aria-label": "Presets" });
        this.presetButtons = plan.presets.map((preset) => this.button(presets, preset.label, () => this.choose(preset)));
        this.hint = liveAdd(controls, "p", { class: "live-hint", role: "status" });
        this.chart = new LiveChart(liveAdd(this.root, "div", { class: "live-chart" }), plan.chart);

        this.sliders.forEach((slider, index) => (slider.value = plan.presets[0].values[index]));
        this.engine = this.newEngine();
        this.showPreset();
        this.play(this.playing);
        holder.replaceChildren(this.root);
        this.watchPage();
    }

    watchPage() {
        const repaint = () => {
            this.groundIsDue = true;
            this.wake();
        };
        new ResizeObserver(repaint).observe(this.stage);
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
        this.stillness.addEventListener("change", () => this.stillness.matches && this.play(false));
        new IntersectionObserver((entries) => {
            this.inView = Boolean(entries.at(-1)?.isIntersecting);
            this.wake();
        }).observe(this.root);
    }

    /** @param {HTMLElement} parent @param {string} label @param {() => unknown} action @returns {HTMLElement} */
    button(parent, label, action) {
        const button = liveAdd(parent, "button", { type: "button" }, label);
        button.addEventListener("click", () => {
            action();
            this.wake();
        });
        return button;
    }

    get isFast() {
        return this.fastButton.ariaPressed === "true";
    }

    newEngine() {
        const sliders = this.sliders.map((slider) => slider.value);
        return new LiveEngine(this.module, { sliders, seed: this.seed, read: (path) => this.plan.inputs[path] });
    }

    /** @param {boolean} playing */
    play(playing) {
        this.playing = playing;
        this.playButton.textContent = playing ? "Pause" : "Play";
    }

    /** It waits for the next frame, since a slider that is dragged asks many times. @param {number} seed */
    startAgain(seed) {
        this.seed = seed;
        this.startIsDue = true;
    }

    /** @param {boolean} keepsRun */
    slide(keepsRun) {
        if (keepsRun) this.sliders.forEach((slider, index) => this.plan.sliders[index].whileRunning && this.engine.model.live_slide(index, slider.value));
        else this.startAgain(this.seed);
        this.showPreset();
        this.wake();
    }

    /** @param {LivePreset} preset */
    choose(preset) {
        this.sliders.forEach((slider, index) => (slider.value = preset.values[index]));
        this.slide(preset.keepsRun);
        this.play(this.playing || !this.stillness.matches);
    }

    showPreset() {
        const chosen = this.plan.presets.findIndex(({ values }) => this.sliders.every((slider, index) => slider.value === values[index]));
        this.presetButtons.forEach((button, index) => (button.ariaPressed = String(index === chosen)));
        this.hint.textContent = this.plan.presets[chosen]?.hint ?? "";
    }

    /** Asks for one frame. Each asks for the next while the figure is playing and in view. */
    wake() {
        if (this.framePending) return;
        this.framePending = true;
        requestAnimationFrame((now) => {
            try {
                this.frame(now);
            } catch (fault) {
                this.play(false);
                this.startIsDue = true;
                this.status.textContent = `The model stopped: ${/** @type {Error} */ (fault).message}`;
            }
            this.framePending = false;
            if (this.playing && this.inView) this.wake();
            else this.lastFrame = 0;
        });
    }

    /** @param {number} now In milliseconds. */
    frame(now) {
        const moving = this.playing && this.inView;
        if (moving && !this.startIsDue && now > this.endedAt + LIVE_REST / (this.isFast ? LIVE_FAST : 1)) this.startAgain(this.seed + 1);
        if (this.startIsDue) {
            this.engine = this.newEngine();
            this.chart.trail = [];
            this.endedAt = Infinity;
            this.startIsDue = false;
            this.groundIsDue = true;
        }
        if (moving && this.endedAt === Infinity) {
            const seconds = Math.min(now - (this.lastFrame || now), 100) / 1000;
            this.owed = (this.owed % 1) + seconds * this.plan.pace * (this.isFast ? LIVE_FAST : 1);
            for (const deadline = performance.now() + LIVE_BUDGET; this.owed >= 1 && performance.now() < deadline; this.owed--)
                if (!this.engine.tick()) this.endedAt = now;
        }
        this.lastFrame = now;
        this.paint();
    }

    paint() {
        if (this.groundIsDue) this.ground.paint(this.engine.ground());
        this.groundIsDue = false;
        const shapes = this.engine.frame();
        this.canvas.paint(shapes);
        const notes = shapes.filter(({ kind }) => kind >= LIVE_SHAPE.button);
        this.chart.show(notes);
        this.status.textContent = notes.find(({ kind }) => kind === LIVE_SHAPE.status)?.text ?? "";
        for (const shape of notes) if (shape.kind === LIVE_SHAPE.button) this.placeButton(shape);
    }

    /** @param {LiveShape} shape */
    placeButton(shape) {
        const button = this.sceneButtons.get(shape.u) ?? this.button(this.stage, "", () => this.engine.model.live_press(shape.u));
        this.sceneButtons.set(shape.u, button);
        if (button.title !== shape.text) button.title = button.ariaLabel = shape.text;
        const [left, top] = this.canvas.placeOf(shape);
        Object.assign(button.style, { left: `${100 * left}%`, top: `${100 * top}%` });
    }
}

addEventListener("DOMContentLoaded", async () => {
    const holder = /** @type {HTMLElement} */ (document.querySelector(".live-holder"));
    try {
        const { code, description } = LIVE_PARTS;
        if (!code || !description) throw new Error("its scripts are missing");
        LiveFigure.shown = new LiveFigure(holder, description, await LiveEngine.compile(code));
    } catch (fault) {
        liveAdd(holder, "p", { class: "live-notice" }, `This is a still picture, because the model could not start in this browser: ${/** @type {Error} */ (fault).message}`);
    }
});
