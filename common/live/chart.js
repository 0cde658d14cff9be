// Sets the measure of the running model on the curves that the figure's own program computed.
/* global LIVE_SHAPE, liveColour */
/* exported LiveChart */
"use strict";

/** @typedef {{label: string, least: number, most: number}} LiveAxis */
/**
 * @typedef {object} LiveSeries
 * @property {string} label
 * @property {number} colour
 * @property {boolean} published
 * @property {boolean} family Whether it has a curve for each of several keys.
 * @property {number[][]} rows Key, x, y and standard error.
 */
/** @typedef {{kind: "steady" | "outcome" | "course", x: LiveAxis, y: LiveAxis, series: LiveSeries[]}} LiveChartPlan */

/** Adds an element. @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes */
function liveAdd(parent, name, attributes = {}, text = "") {
    const element = document.createElementNS(parent.namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = text;
    return parent.appendChild(/** @type {HTMLElement} */ (element));
}

/** Round numbers along an axis. @param {LiveAxis} axis */
function liveTicks({ least, most }) {
    const decade = 10 ** Math.floor(Math.log10((most - least) / 6));
    const step = decade * ([1, 2, 5].find((factor) => (most - least) / (factor * decade) <= 6.5) ?? 10);
    const first = Math.ceil(least / step - 1e-9);
    return Array.from({ length: Math.floor(most / step + 1e-9) - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(6)));
}

/** A point or dot is a LiveShape whose u is its series, and whose v is the key of its curve. */
class LiveChart {
    /** @param {HTMLElement} holder @param {LiveChartPlan} plan */
    constructor(holder, plan) {
        this.plan = plan;
        this.svg = holder.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
        this.svg.setAttribute("role", "img");
        this.svg.setAttribute("aria-label", `This run on the computed curve of ${plan.y.label} against ${plan.x.label}`);
        this.curves = liveAdd(this.svg, "g");
        this.marks = liveAdd(this.svg, "g");
        this.legend = liveAdd(holder, "ul", { class: "live-legend" });
        this.area = { left: 56, right: 0, top: 12, bottom: 0 };
        this.drawnFor = "";
        /** @type {LiveShape[]} */
        this.dots = [];
        /** @type {LiveShape[][]} */
        this.trail = [];
    }

    /** In pixels. What lies beyond an axis is held at its end. @param {number} x @param {number} y */
    place(x, y) {
        const { left, right, top, bottom } = this.area;
        const share = (/** @type {number} */ value, /** @type {LiveAxis} */ { least, most }) =>
            Math.min(Math.max((value - least) / (most - least), 0), 1);
        return [left + (right - left) * share(x, this.plan.x), bottom - (bottom - top) * share(y, this.plan.y)];
    }

    /** @param {number[][]} pairs */
    line(pairs) {
        return pairs.map(([x, y]) => this.place(x, y).map((pixel) => pixel.toFixed(1))).join(" ");
    }

    /** @param {LiveShape} point */
    hasCurve(point) {
        return this.plan.series[point.u].rows.some(([key]) => Math.fround(key) === point.v);
    }

    /** @param {LiveShape[]} frame */
    show(frame) {
        const points = frame.filter(({ kind }) => kind === LIVE_SHAPE.point);
        const dots = frame.filter(({ kind, y }) => kind === LIVE_SHAPE.dot && Number.isFinite(y));
        if (dots.length) this.dots = [...this.dots, ...dots].slice(-300);
        if (this.plan.kind === "course" && this.trail.at(-1)?.[0].x !== points[0].x) this.trail.push(points);

        const { clientWidth: width, clientHeight: height } = this.svg;
        const state = String([width, height, ...points.flatMap(({ u, v }) => [u, v])]);
        if (state !== this.drawnFor || dots.length) {
            this.drawnFor = state;
            Object.assign(this.area, { right: width - 20, bottom: height - 42 });
            this.curves.replaceChildren();
            this.legend.replaceChildren();
            this.drawAxes();
            this.plan.series.forEach((series, index) => this.drawSeries(series, index, points));
            this.drawDots(points);
            this.nameMarks(points);
        }
        this.marks.replaceChildren();
        points.forEach((point, index) => this.drawPoint(point, index));
    }

    drawAxes() {
        const { left, right, top, bottom } = this.area;
        const { x, y } = this.plan;
        for (const tick of liveTicks(x)) {
            const [at] = this.place(tick, 0);
            liveAdd(this.curves, "path", { class: "live-grid", d: `M${at} ${top}V${bottom}` });
            liveAdd(this.curves, "text", { x: at, y: bottom + 16 }, String(tick));
        }
        for (const tick of liveTicks(y)) {
            const [, at] = this.place(0, tick);
            liveAdd(this.curves, "path", { class: "live-grid", d: `M${left} ${at}H${right}` });
            liveAdd(this.curves, "text", { class: "live-y", x: left - 6, y: at + 4 }, String(tick));
        }
        liveAdd(this.curves, "text", { class: "live-axis", x: (left + right) / 2, y: bottom + 36 }, x.label);
        liveAdd(this.curves, "text", { class: "live-axis", transform: `translate(13 ${(top + bottom) / 2}) rotate(-90)` }, y.label);
    }

    /** The curves that belong to the present settings stand out. @param {LiveSeries} series @param {number} index @param {LiveShape[]} points */
    drawSeries(series, index, points) {
        const { label, published, family } = series;
        const color = liveColour(series.colour);
        const isPresent = (/** @type {number} */ key) =>
            published ? !family || key === points[0].v : points.some(({ u, v }) => u === index && v === Math.fround(key));
        const keys = [...new Set(series.rows.map(([key]) => key))];
        for (const key of keys) {
            const rows = series.rows.filter(([own, x]) => own === key && x >= this.plan.x.least && x <= this.plan.x.most);
            rows.sort((a, b) => a[1] - b[1]);
            const group = liveAdd(this.curves, "g", { color, class: isPresent(key) ? "live-present" : "live-other" });
            if (published) {
                const crosses = rows.map(([, x, y]) => `M${this.place(x, y)}m-3-3l6 6m0-6l-6 6`);
                if (isPresent(key)) liveAdd(group, "path", { class: "live-published", d: crosses.join("") });
                continue;
            }
            const edge = (/** @type {number} */ side) => rows.map(([, x, y, error]) => [x, y + side * error]);
            if (isPresent(key)) liveAdd(group, "polygon", { class: "live-band", points: this.line([...edge(1), ...edge(-1).reverse()]) });
            liveAdd(group, "polyline", { class: "live-curve", points: this.line(edge(0)) });
        }
        const present = keys.find(isPresent);
        if (present !== undefined) this.name(published ? "×" : "━", label.replace("#", String(present)), color);
        else if (keys.length && !family) this.name("━", label, color).classList.add("live-other");
    }

    /** @param {LiveShape[]} points */
    drawDots(points) {
        for (const dot of this.dots) {
            const [cx, cy] = this.place(dot.x, dot.y);
            const present = points.some(({ u, v }) => u === dot.u && Object.is(v, dot.v));
            const color = liveColour(this.plan.series[dot.u].colour);
            liveAdd(this.curves, "circle", { class: `live-dot ${present ? "live-present" : "live-other"}`, color, cx, cy, r: 3 });
        }
    }

    /** @param {LiveShape} point @param {number} index */
    drawPoint(point, index) {
        const color = liveColour(this.plan.series[point.u].colour);
        if (this.trail.length)
            liveAdd(this.marks, "polyline", { class: "live-trail", color, points: this.line(this.trail.map((past) => [past[index].x, past[index].y])) });
        const [cx, cy] = this.place(point.x, point.y);
        if (Number.isFinite(point.y)) liveAdd(this.marks, "circle", { class: "live-point", color, cx, cy, r: 6 });
    }

    /** @param {LiveShape[]} points */
    nameMarks(points) {
        const { kind } = this.plan;
        if (this.plan.series.some(({ family, published, rows }) => family && !published && rows.some(([key]) => key !== rows[0][0])))
            this.name("━", "other settings").classList.add("live-other");
        this.name("◉", "this run");
        if (kind !== "course") this.name("•", kind === "steady" ? "earlier time averages" : "finished runs");
        if (!points.every((point) => this.hasCurve(point))) this.name("", "No curve was computed for these settings.").classList.add("live-off");
    }

    /** Adds to the legend. @param {string} sign @param {string} words */
    name(sign, words, color = "inherit") {
        const item = liveAdd(this.legend, "li");
        if (sign) liveAdd(item, "span", { "aria-hidden": "true" }, sign).style.color = color;
        item.append(words);
        return item;
    }
}
