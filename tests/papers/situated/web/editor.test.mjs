// Drives the editor from disk with mouse and keyboard, and gives what it saves to the simulator.
/* global view */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import test, { after, afterEach, before, beforeEach } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { example, run, scratch, scratchFile } from "./support.mjs";

let browser, page, troubles;

before(async () => {
    const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
    page = await browser.newPage({ viewport: { width: 1000, height: 800 }, offline: true });
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || troubles.push(request.url()));
    page.on("dialog", (dialog) => dialog.accept());
});
after(() => browser.close());
beforeEach(async () => {
    troubles = [];
    await page.goto(pathToFileURL(resolve("papers/situated/editor/index.html")).href);
});
afterEach(() => assert.deepEqual(troubles, []));

async function moveTo([x, y]) {
    const pixel = await page.evaluate((point) => {
        const { left, top } = view.canvas.getBoundingClientRect();
        return [left + view.toPixels(point).x, top + view.toPixels(point).y];
    }, { x, y });
    await page.mouse.move(...pixel);
}

// Clicks at a point in metres, or drags from it to another.
async function use(tool, from, to) {
    await page.check(`[name=tool][value=${tool}]`);
    await moveTo(from);
    await page.mouse.down();
    if (to) await moveTo(to);
    await page.mouse.up();
}

async function enter(id, value) {
    await page.fill(id, value);
    await page.press(id, "Enter");
}

// Returns the editor's message about the file.
async function choose(input, path) {
    await page.setInputFiles(input, path);
    return page.textContent("#message:not(:empty)");
}

async function save(name, button = "#save") {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
    await download.saveAs(scratch(name));
    return readFileSync(scratch(name), "utf8");
}

const expectCounts = async (sites, obstacles, edges) =>
    assert.equal(await page.textContent("#counts"), `${sites} sites, ${obstacles} obstacles, ${edges} open edges`);

test("a space drawn over a picture is saved, simulated and reopened", async () => {
    const picture = scratchFile("my plan.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="300"><rect width="500" height="300" fill="#f00"/></svg>');
    assert.match(await choose("#picture-file", picture), /Loaded my plan.svg/);
    await enter("#width", "5");
    await page.waitForFunction(() => view.pen.getImageData(365, 370, 1, 1).data.join() === "255,0,0,255");
    await enter("#cell", "1");
    await page.selectOption("#neighbours", "4");
    await page.click("#lattice");
    await expectCounts(15, 0, 22);

    await use("obstacle", [2.2, 0.2], [2.8, 1.8]);
    await expectCounts(13, 2, 16);
    await use("delete", [4.5, 2.5]);
    await use("delete", [1, 0.5]);
    await expectCounts(12, 2, 13);
    await page.uncheck("#join");
    await use("site", [5.5, 0.5]);
    await enter("#site-name", "gate");
    await use("edge", [4.5, 0.5]);
    await use("edge", [5.5, 0.5]);
    await page.fill("#label-name", "door");
    await page.click("#set-label");
    await use("label", [5.5, 0.5]);
    await expectCounts(13, 2, 14);

    await use("delete", [0, 0], [6, 3]);
    await expectCounts(0, 0, 0);
    await page.keyboard.press("Control+z");
    await expectCounts(13, 2, 14);
    const saved = await save("drawn.space");
    assert.match(saved, /^site gate 5\.\d+ 0\.\d+ door$/m);

    // Round the wall it is nine edges to the gate, and leaving takes one step more.
    const scenario = scratchFile("drawn.sca", "space drawn.space\nfield out\nsource out intensity 20 at gate\ntype walker\nperceive out\ntransport toward out\nexit at door\nplace walker at 0,0\n");
    assert.match(run("throng-situated", scenario, "--steps", 10), /\n9,1,0\n10,0,1\n$/);

    await page.reload();
    assert.match(await choose("#space-file", scratch("drawn.space")), /Load my plan.svg to see/);
    await expectCounts(13, 2, 14);
    assert.equal(await save("again.space"), saved);
});

test("undo and redo go through every change", async () => {
    await use("site", [1, 1]);
    await use("site", [1.5, 1]);
    const before = await save("before.space");
    await use("move", [1.5, 1], [4, 4]);
    const moved = await save("moved.space");
    assert.notEqual(moved, before);
    await page.click("#undo");
    assert.equal(await save("undone.space"), before);
    await page.click("#undo");
    await expectCounts(1, 0, 0);
    await page.click("#redo");
    await page.click("#redo");
    assert.equal(await save("redone.space"), moved);
    assert.ok(await page.isDisabled("#redo"));
});

for (const name of ["museum", "square"])
    test(`${name}.space gives the same run after a trip through the editor`, async () => {
        await choose("#space-file", example(`${name}.space`));
        await save(`${name}.space`);
        const copy = scratchFile("copy.sca", readFileSync(example(`${name}.sca`)));
        assert.equal(run("throng-situated", copy, "--steps", 150), run("throng-situated", example(`${name}.sca`), "--steps", 150));
    });

test("a file from Windows opens, and a faulty one is refused with its line and costs no work", async () => {
    await choose("#space-file", scratchFile("windows.space", Buffer.from("\ufeffsite a 0,5 0\r\nsite b 1 0 # é\r\nedge a b", "utf16le")));
    await expectCounts(2, 0, 1);
    const message = await choose("#space-file", scratchFile("bad.space", "site a 0 0\n\nedge a <img/src=x>\n"));
    assert.equal(message, "bad.space:3: unknown site '<img/src=x>'");
    assert.match(await choose("#picture-file", scratch("bad.space")), /cannot read it as a picture/);
    await enter("#cell", "0.01");
    await page.click("#lattice");
    assert.match(await page.textContent("#message"), /take a larger cell/);
    assert.match(await save("kept.space"), /# é\n[^]*site a 0.5 0\nsite b 1 0\nedge a b\n$/);
});

const census = (pattern) => page.waitForFunction((source) => new RegExp(source).test(document.getElementById("census").textContent), pattern.source);

test("Run empties a room just drawn, and the saved files give the same run in the simulator", async () => {
    await page.click("#run");
    assert.match(await page.textContent("#message"), /nothing to run on/);
    await enter("#width", "3");
    await enter("#depth", "2");
    await page.click("#lattice");
    await page.fill("#label-name", "door");
    await page.click("#set-label");
    await use("label", [0.25, 0.25]);
    await enter("#seed", "7");
    // The run is over within a second, so the page itself notes what it drew, however slow this test is to look.
    const seen = await page.evaluateHandle(() => {
        const [counts, layer] = ["census", "agents"].map((id) => document.getElementById(id));
        const seen = { people: false };
        const isDrawnOn = () => layer.getContext("2d").getImageData(0, 0, layer.width, layer.height).data.some(Boolean);
        const look = () => (seen.people ||= /person.present [1-3]/.test(counts.textContent) && isDrawnOn());
        new MutationObserver(look).observe(counts, { childList: true });
        return seen;
    });
    await page.click("#run");
    await census(/^step \d+, person.gone 3$/);
    assert.deepEqual(await seen.jsonValue(), { people: true });
    const steps = /\d+/.exec(await page.textContent("#census"))[0];

    await save("untitled.space");
    await page.click("#show-scenario");
    await save("room.sca", "#save-scenario");
    assert.match(run("throng-situated", scratch("room.sca"), "--seed", 7, "--steps", steps), new RegExp(`,[1-3],[0-2]\n${steps},0,3\n$`));

    await use("obstacle", [1.25, 1.25]);
    await census(/^$/);
});

test("Run takes a scenario from a file, pauses, and shows the simulator's objections", async () => {
    await choose("#space-file", example("room.space"));
    await choose("#scenario-file", example("evacuation.sca"));
    await page.click("#run");
    await census(/hurried.gone/);
    await page.click("#run");
    await page.waitForSelector("#run:text('Run')");
    const shown = await page.textContent("#census");
    const rows = run("throng-situated", example("evacuation.sca"), "--steps", /\d+/.exec(shown)[0]).trim().split("\n").map((row) => row.split(","));
    assert.equal(shown, rows[0].map((name, i) => `${name} ${rows.at(-1)[i]}`).filter((count) => !count.endsWith(" 0")).join(", "));

    await page.click("#show-scenario");
    for (const [scenario, objection] of [
        ["space room.space\ntype a\ntransport toward <b>smell</b>", /^scenario:3: .*<b>smell<\/b>/],
        ["site x 0 0\ntype a\nplace a at x", /holds a space of its own/],
    ]) {
        await page.fill("#scenario", scenario);
        await page.click("#run");
        assert.match(await page.textContent("#message.fault"), objection);
    }
});
