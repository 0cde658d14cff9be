import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const top = pathToFileURL(resolve(process.env.REPORT)).href + "/";
const published = existsSync(new URL("datapackage.json", top));
const pages = new Map(); // from an address to what the browser found there
let browser, page, trouble;

async function inspect() {
    const all = (selector) => [...document.querySelectorAll(selector)];
    for (const details of all("details")) details.open = true;
    await Promise.all(all("img").map((image) => {
        image.loading = "eager";
        return image.decode().catch(() => {});
    }));
    await document.fonts.ready;
    return {
        ids: all("[id]").map((element) => element.id),
        links: [...all("a").map((a) => a.href), ...all("source").map((source) => new URL(source.srcset, location).href)],
        absolute: all("[href^='/'], [src^='/'], [href^='file:'], [src^='file:']").length,
        pictures: all("img").map((image) => ({ file: image.src, alt: image.alt, width: image.naturalWidth })),
        uncaptioned: all("figure").filter((figure) => !figure.querySelector("figcaption")?.textContent.trim())
            .map((figure) => figure.querySelector("img")?.src),
        equations: all(".math .katex").length,
        untypeset: all(".katex-error, .math:not(:has(.katex))").map((span) => span.textContent),
        unfilled: all("p, li, td").filter((text) => !text.querySelector("code"))
            .flatMap((text) => text.textContent.match(/\{\{[\w@%~-]+\}\}|\(not measured\)/g) ?? []),
        overhang: document.documentElement.scrollWidth - innerWidth,
    };
}

before(async () => {
    browser = await chromium.launch({
        executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
        args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
    });
    page = await browser.newPage({ viewport: { width: 360, height: 700 }, offline: true });
    page.on("request", (request) => request.url().startsWith(top) || /^(data|blob):/.test(request.url()) || trouble.push(request.url()));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("pageerror", (error) => trouble.push(error.message));
    const queue = new Set([`${top}index.html`]);
    let unrun = 0;
    for (const url of queue) {
        if (process.env.SKIP_REPEATS && readFileSync(new URL(url), "utf8").includes("Not run yet") && unrun++) continue;
        trouble = [];
        await page.setViewportSize({ width: 360, height: 700 });
        await page.goto(url);
        const found = await page.evaluate(inspect);
        await page.setViewportSize({ width: 1000, height: 700 });
        const overhang = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
        pages.set(url, { ...found, overhang: Math.max(overhang, found.overhang), trouble });
        for (const link of found.links.map((href) => href.replace(/[?#].*/, "")))
            if (link.startsWith(top) && link.endsWith(".html") && !link.startsWith(`${top}live/`) && existsSync(new URL(link)))
                queue.add(link);
    }
    trouble = [];
});

after(() => browser.close());

const noneOnAnyPage = (faultsOf) =>
    assert.deepEqual([...pages].flatMap(([url, found]) => faultsOf(found).map((fault) => `${url.slice(top.length)}: ${fault}`)), []);

test("each source links to a page for each of its programs", () => {
    for (const paper of readdirSync("papers")) {
        const { links } = pages.get(`${top}${paper}/index.html`);
        const programs = readdirSync(`papers/${paper}`).filter((file) => file.endsWith(".c"));
        assert.deepEqual(programs.filter((file) => !links.includes(`${top}${paper}/${file.slice(0, -2)}.html`)), []);
    }
});

test("every link resolves, and those of a published site stay inside it", () => {
    const isBroken = (link) => {
        const { hash, protocol } = new URL(link), file = link.replace(/[?#].*/, "");
        if (protocol !== "file:") return false;
        if (!statSync(fileURLToPath(file), { throwIfNoEntry: false })?.isFile() || (published && !file.startsWith(top))) return true;
        return hash && pages.has(file) && !pages.get(file).ids.includes(decodeURIComponent(hash.slice(1)));
    };
    noneOnAnyPage(({ links }) => links.filter(isBroken));
    noneOnAnyPage(({ absolute }) => (absolute ? ["an absolute address"] : []));
});

test("every picture loads and has alternative text", () => {
    assert.ok([...pages.values()].some(({ pictures }) => pictures.length));
    noneOnAnyPage(({ pictures }) => pictures.filter(({ alt, width }) => !alt.trim() || !width).map(({ file }) => file));
});

test("every figure has a caption", () => noneOnAnyPage(({ uncaptioned }) => uncaptioned));

test("no page logs an error or asks for anything outside", () => noneOnAnyPage((found) => found.trouble));

test("no page scrolls sideways", () => noneOnAnyPage(({ overhang }) => (overhang > 0 ? [`${overhang} px`] : [])));

test("equations are typeset and quoted values filled in", () => {
    assert.ok(pages.get(`${top}dark/index.html`).equations > 0);
    noneOnAnyPage(({ untypeset, unfilled }) => [...untypeset, ...unfilled]);
});

test("the front page has at most 900 words, and a picture for each source", async () => {
    await page.goto(`${top}index.html`);
    const words = (await page.innerText("body")).split(/\s+/).length;
    assert.ok(words > 300 && words <= 900, `${words} words`);
    assert.equal(await page.locator(".sources img").count(), readdirSync("papers").length);
    assert.ok((await page.locator(".findings li").count()) >= 3);
});

test("an anchor of the front page leads to its figure", async () => {
    await page.goto("about:blank");
    await page.goto(`${top}index.html#botellon-fig03_threshold`, { waitUntil: "commit" });
    await page.waitForURL(`${top}botellon/fig03_threshold.html`);
});

test("a claim's dot lies in its band under one reading, and outside it under the other", async () => {
    await page.goto(`${top}botellon/fig03_threshold.html`);
    const rows = await page.$$eval("#claim-others-empty .reading", (readings) => readings.map((row) => {
        const [band, dot] = ["rect", "circle"].map((shape) => row.querySelector(shape).getBoundingClientRect());
        return [row.querySelector(".value span").textContent, dot.left > band.left && dot.right < band.right];
    }));
    assert.deepEqual(rows, [["holds", true], ["fails", false]]);
});

test("the table of claims filters, and is whole without JavaScript", async () => {
    const published = readdirSync("papers").flatMap((paper) =>
        readFileSync(`data/published/${paper}.csv`, "utf8").split("\n").filter((line) => /^(fig|tab|extra)\d/.test(line)));
    const plain = await browser.newPage({ javaScriptEnabled: false, offline: true });
    await plain.goto(`${top}claims.html`);
    assert.equal(await plain.locator("tbody tr:visible").count(), published.length);
    assert.equal(await plain.locator("select:visible").count(), 0);

    const shown = () => page.$$eval("tbody tr:not([hidden])", (rows) => rows.map((row) => row.innerText));
    await page.goto(`${top}claims.html?source=botellon`);
    const ofSource = await shown();
    await page.selectOption("[name=kind]", "paper");
    await page.selectOption("[name=verdict]", "depends");
    await page.reload();
    const depending = await shown();
    assert.ok(depending.length > 0 && depending.length < ofSource.length && ofSource.length < published.length);
    assert.deepEqual(depending.filter((row) => !/Botellón[^]*paper[^]*depends/.test(row)), []);
    await page.fill("[name=words]", "<no such words>");
    assert.equal(await page.textContent("output"), `0 of ${published.length} claims`);
});
