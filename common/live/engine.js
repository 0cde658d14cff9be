// Runs a live figure's WebAssembly, whose interface is common/live/live.h.
/* exported LIVE_PARTS, LiveEngine */
"use strict";

/**
 * What the scripts of a figure hand in. A page on disk may load scripts, but may not fetch.
 * @type {{code?: string, description?: LiveDescription}}
 */
const LIVE_PARTS = {};

/** SketchKind of sketch.h. */
const LIVE_SHAPE = Object.freeze({ end: 0, view: 1, disc: 2, box: 3, line: 4, dart: 5, text: 6, button: 7, status: 8, point: 9, dot: 10 });

/** @typedef {{kind: number, colour: number, x: number, y: number, u: number, v: number, size: number, text: string}} LiveShape */
/**
 * @typedef {object} LiveExports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(slider: number, value: number) => void} live_slide
 * @property {(seed: number) => void} live_start
 * @property {() => number} live_tick
 * @property {(button: number) => void} live_press
 * @property {() => number} live_ground
 * @property {() => number} live_frame
 */

/** One run of a model. Any call may throw an Error with the model's own message. */
class LiveEngine {
    /** @param {string} code In base 64. */
    static compile(code) {
        return WebAssembly.compile(Uint8Array.from(atob(code), (letter) => letter.charCodeAt(0)));
    }

    /**
     * @param {WebAssembly.Module} module
     * @param {{sliders: number[], seed: number, read: (path: string) => string | undefined}} settings
     */
    constructor(module, { sliders, seed, read }) {
        this.read = read;
        this.complaint = "";
        this.model = /** @type {LiveExports} */ (new WebAssembly.Instance(module, this.importsOf(module)).exports);
        this.model._initialize();
        sliders.forEach((value, slider) => this.model.live_slide(slider, value));
        this.model.live_start(seed);
    }

    /** @param {WebAssembly.Module} module */
    importsOf(module) {
        const NO_SUCH_DESCRIPTOR = 8;
        /** @type {Record<string, (...numbers: number[]) => number>} */
        const offered = {
            page_file: (path, buffer) => this.copyFile(this.textAt(path), buffer),
            fd_write: (_, pieces, count, written) => this.listen(pieces, count, written),
            fd_prestat_get: () => NO_SUCH_DESCRIPTOR,
            environ_sizes_get: (count, size) => {
                const words = new Uint32Array(this.model.memory.buffer);
                return (words[count / 4] = words[size / 4] = 0);
            },
            environ_get: () => 0,
            proc_exit: () => {
                throw new Error(this.complaint.replace(/^throng: /, "").trim() || "It gave no reason.");
            },
        };
        /** @type {WebAssembly.Imports} */
        const imports = {};
        for (const { module: group, name } of WebAssembly.Module.imports(module))
            (imports[group] ??= {})[name] = offered[name] ?? (() => {
                throw new Error(`The model called ${name}, which a browser does not have.`);
            });
        return imports;
    }

    /** @param {number} address */
    textAt(address) {
        const bytes = new Uint8Array(this.model.memory.buffer, address);
        return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    }

    /** @param {string} path @param {number} buffer */
    copyFile(path, buffer) {
        const text = this.read(path);
        if (text === undefined) return -1;
        const bytes = new TextEncoder().encode(text);
        if (buffer) new Uint8Array(this.model.memory.buffer).set(bytes, buffer);
        return bytes.length;
    }

    /** Keeps what the model prints. @param {number} pieces @param {number} count @param {number} written */
    listen(pieces, count, written) {
        const { buffer } = this.model.memory;
        const words = new Uint32Array(buffer);
        words[written / 4] = 0;
        for (let at = pieces / 4; count-- > 0; at += 2) {
            this.complaint += new TextDecoder().decode(new Uint8Array(buffer, words[at], words[at + 1]));
            words[written / 4] += words[at + 1];
        }
        return 0;
    }

    /** Reads a list of SketchShape, each of eight 32-bit words. @param {number} address */
    shapesAt(address) {
        const whole = new Int32Array(this.model.memory.buffer, address);
        const real = new Float32Array(this.model.memory.buffer, address);
        /** @type {LiveShape[]} */
        const shapes = [];
        for (let i = 0; whole[i] !== LIVE_SHAPE.end; i += 8) {
            const text = whole[i + 7] ? this.textAt(whole[i + 7]) : "";
            shapes.push({ kind: whole[i], colour: whole[i + 1], x: real[i + 2], y: real[i + 3], u: real[i + 4], v: real[i + 5], size: real[i + 6], text });
        }
        return shapes;
    }

    /** False once the run is over. */
    tick() {
        return Boolean(this.model.live_tick());
    }

    ground() {
        return this.shapesAt(this.model.live_ground());
    }

    frame() {
        return this.shapesAt(this.model.live_frame());
    }
}
