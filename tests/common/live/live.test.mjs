/* global LiveFigure, LiveEngine */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import test, { after, afterEach, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { CASES, REPEATED } from "./cases.mjs";
import { advance, barePage, nativeFrame, nextFrames, run, scratch } from "./support.mjs";

const [STATUS, POINT, DOT] = [8, 9, 10]; // SketchKind
const isChosen = (name) => name.startsWith(process.env.PAPER ?? "");
const troubles = [];
let browser, page;

before(async () => {
    browser = await chromium.launch({ executablePath: run("sh", "-c", "command -v chromium").trim(), args: ["--disable-gpu"] });
    page = await browser.newPage({ viewport: { width: 700, height: 700 }, offline: true, hasTouch: true });
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
});
after(() => browser.close());
afterEach(() => assert.deepEqual(troubles.splice(0), []));

async function open(name, reducedMotion = "reduce") {
    await page.emulateMedia({ reducedMotion });
    await page.goto(barePage(name));
    await page.waitForSelector(".live-status:not(:empty), .live-notice");
    assert.deepEqual(await page.locator(".live-notice").allTextContents(), []);
}

const button = (name) => page.getByRole("button", { name, exact: true });
const status = () => page.textContent(".live-status");
const measureOf = (frame) => Math.max(...frame.filter(({ kind }) => kind === POINT).map(({ y }) => y));
const withoutDots = (frame) => frame.filter(({ kind }) => kind !== DOT); // The page's chart has taken those.

async function holdToNative(name, { agrees, ticks, press }) {
    await advance(page, ticks / 2);
    if (press !== undefined) await page.locator(".live-stage button").nth(press).tap();
    const ours = withoutDots(await advance(page, ticks / 2));
    const native = withoutDots(nativeFrame(name, "--ticks", ticks, ...(press === undefined ? [] : ["--press", press])));
    assert.ok(native.length > 50);
    assert.equal(ours.length, native.length);
    const tolerance = agrees === "exactly" ? 0 : 1e-3;
    native.forEach((shape, i) => {
        for (const key of ["x", "y", "u", "v"])
            assert.ok(Object.is(ours[i][key], shape[key]) || Math.abs(ours[i][key] - shape[key]) <= tolerance, `${key} of shape ${i}: ${ours[i][key]}, not ${shape[key]}`);
        if (agrees === "exactly") assert.equal(ours[i].text, shape.text);
    });
}

async function holdMeanToNative(name, { ticks, seeds, sliders, effect }) {
    const all = Array.from({ length: seeds }, (_, i) => i + 1);
    const ours = await page.evaluate(([all, sliders, ticks]) => all.map((seed) => {
        const engine = new LiveEngine(LiveFigure.shown.module, { sliders, seed, read: () => undefined });
        for (let tick = 0; tick < ticks; tick++) engine.tick();
        return engine.frame().slice(-4);
    }), [all, sliders, ticks]);
    const native = all.map((seed) => nativeFrame(name, "--seed", seed, "--ticks", ticks, "--sliders", sliders));
    const [a, b] = [ours, native].map((frames) => {
        const values = frames.map((frame) => measureOf(frame)), mean = values.reduce((sum, value) => sum + value) / seeds;
        return { mean, error: Math.hypot(...values.map((value) => value - mean)) / Math.sqrt(seeds * (seeds - 1)) };
    });
    const allowed = 4 * Math.hypot(a.error, b.error);
    assert.ok(allowed < effect.by / 2, `errors of ${allowed} are too wide to tell`);
    assert.ok(Math.abs(a.mean - b.mean) < allowed, JSON.stringify([a, b]));
}

async function measureWith({ slider, ticks, status: pattern }, value) {
    await page.locator("input[type=range]").nth(slider).fill(String(value));
    await nextFrames(page);
    const frame = await advance(page, ticks);
    return {
        value: pattern ? Number(pattern.exec(frame.find(({ kind }) => kind === STATUS).text)[1]) : measureOf(frame),
        drawing: await page.$eval("canvas[role=img]", (canvas) => canvas.toDataURL()),
        chart: await page.innerHTML(".live-chart svg"),
    };
}

test("every live figure has a case", () => {
    const figures = readdirSync("papers").flatMap((paper) =>
        (existsSync(`papers/${paper}/live`) ? readdirSync(`papers/${paper}/live`) : [])
            .filter((file) => existsSync(`papers/${paper}/${file}`))
            .map((file) => `${paper}/${file.slice(0, -2)}`));
    assert.deepEqual(figures.sort(), Object.keys(CASES).sort());
});

test("the constants of the live figures are their programs' defaults", () => {
    for (const [name, options] of Object.entries(REPEATED).filter(([name]) => isChosen(name))) {
        const source = readFileSync(`papers/${name.replace("/", "/live/")}.c`, "utf8"), help = run(`build/papers/${name}`, "--help");
        for (const [constant, option] of Object.entries(options)) {
            const ours = new RegExp(`\\b${constant} = ([\\d.]+)`).exec(source);
            const theirs = new RegExp(`^  --${option} [^]*?\\[([^[]*)\\]$`, "m").exec(help);
            assert.ok(ours && Number(ours[1]) === Number(theirs?.[1]), `${name}: ${constant} is ${ours?.[1]}, but --${option} is ${theirs?.[1]}`);
        }
    }
});

for (const [name, wanted] of Object.entries(CASES).filter(([name]) => isChosen(name)))
    test(`${name} agrees ${wanted.agrees} with the native program, and answers to a slider`, async () => {
        await open(name);
        await (wanted.agrees === "on-average" ? holdMeanToNative : holdToNative)(name, wanted);

        const { effect } = wanted;
        const low = await measureWith(effect, effect.from), high = await measureWith(effect, effect.to);
        assert.ok(high.value - low.value > effect.by, `it went from ${low.value} to ${high.value}`);
        assert.ok(low.drawing !== high.drawing && (effect.status || low.chart !== high.chart));

        // A preset off the sliders' steps would never show as chosen.
        const faults = await page.$$eval(".live-presets button", async (presets) => {
            const found = [];
            for (const preset of presets) {
                preset.click();
                for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
                const chosen = presets.some((other) => other.ariaPressed === "true");
                if (!chosen || /stopped/.test(document.querySelector(".live-status").textContent)) found.push(preset.textContent);
            }
            return found;
        });
        assert.deepEqual(faults, []);
    });

if (isChosen("botellon/"))
    test("the report shows a still and the cure without the compiler, and the model on its curve with it", async () => {
        const out = `${scratch}/report`, address = pathToFileURL(`${out}/figures/botellon/fig03_threshold.html`).href;
        const make = (PATH) => spawnSync("make", [`OUT=${out}`, "botellon/fig03"], { encoding: "utf8", env: { ...process.env, PATH } });
        mkdirSync(`${scratch}/bare`);
        writeFileSync(`${scratch}/bare/clang`, "#!/bin/sh\nexit 1\n", { mode: 0o755 }); // one that has no wasi-libc

        const without = make(`${scratch}/bare:${process.env.PATH}`);
        assert.equal(without.status, 0, without.stderr);
        assert.match(without.stderr, /stills: .*wasi-libc/);
        await page.goto(address);
        assert.match(await page.textContent(".live-notice"), /wasi-libc.*make setup botellon\/fig03/);
        assert.ok((await page.$eval(".live-holder img", (still) => still.naturalWidth)) > 100);

        assert.equal(make(process.env.PATH).status, 0);
        await page.goto(address);
        await page.waitForSelector(".live-status:not(:empty)");
        assert.equal(await page.locator(".live-notice, .live-off, .live-holder img").count(), 0);
        assert.ok((await page.getAttribute(".live-present .live-curve", "points")).split(" ").length > 10);
    });

if (isChosen("linz/")) {
    test("the live city is the figure's", () => {
        mkdirSync(`${scratch}/city/data/linz`, { recursive: true });
        run("build/papers/linz/fig13_small_exits", "--out", `${scratch}/city`, "--replicas", 2, "--iterations", 170);
        const rows = readFileSync(`${scratch}/city/data/linz/fig13_small_exits.csv`, "utf8").match(/^[^#].*$/gm).map((row) => row.split(","));
        const last = rows.findLast((row) => row[rows[0].indexOf("strategy")] === "8");
        const [saved, deviation] = ["saved", "saved_sd"].map((column) => Number(last[rows[0].indexOf(column)]));
        const ours = measureOf(nativeFrame("linz/fig13_small_exits", "--sliders", "8,12500,5", "--ticks", 170));
        assert.ok(Math.abs(Math.abs(ours - saved) - deviation / Math.SQRT2) < 1e-4, `${ours} is neither run of ${saved} ± ${deviation}`);
    });

    test("a tap closes an exit of the city, and fewer get out", async () => {
        await open("linz/fig13_small_exits");
        await advance(page, 20);
        await button("Close exit 12").tap();
        const closed = measureOf(await advance(page, 100));
        assert.equal(await button("Exit 12 is closed").count(), 1);
        assert.ok(closed < measureOf(nativeFrame("linz/fig13_small_exits", "--ticks", 120)) - 2);
    });
}

if (isChosen("flocks/")) {
    const step = async () => Number(/Step (\d+)/.exec(await status())[1]);
    const moves = async () => {
        await nextFrames(page, 4);
        const before = await step();
        await nextFrames(page, 4);
        return (await step()) > before;
    };

    test("a figure waits under reduced motion, and the keyboard works it", async () => {
        await open("flocks/fig03_noise");
        assert.equal(await moves(), false);
        await page.keyboard.press("Tab");
        await page.keyboard.press("Enter");
        assert.equal(await moves(), true);
        await page.keyboard.press("Space");
        assert.equal(await moves(), false);
        for (const key of ["Tab", "Enter", "Tab", "Tab", "ArrowRight"]) await page.keyboard.press(key);
        await nextFrames(page);
        assert.equal(await step(), 0);
        assert.equal(await page.getAttribute("input:focus", "aria-valuetext"), "0.55 rad");
    });

    test("a figure plays only while it is in view", async () => {
        await open("flocks/fig03_noise", "no-preference");
        assert.equal(await moves(), true);
        await page.evaluate(() => scrollTo(0, 2500));
        assert.equal(await moves(), false);
        await page.evaluate(() => scrollTo(0, 0));
        assert.equal(await moves(), true);
        await button("Pause").tap();
        assert.equal(await moves(), false);
    });
}
