// The WebAssembly build of Burin, behind the functions of glue.c.

/** @typedef {{name: string, minimum: number, value: number, maximum: number}} Axis */
/** @typedef {{glyph: number, x: number, y: number}} PlacedGlyph */

/** @param {string} path @returns {Promise<Response>} */
export async function download(path) {
    const response = await fetch(path);
    if (!response.ok)
        throw new Error(`${path} could not be loaded (status ${response.status})`);
    return response;
}

export class Burin {
    /** @type {Record<string, Function> & {memory: WebAssembly.Memory}} */
    #glue;

    /** @param {string} path @returns {Promise<Burin>} */
    static async load(path) {
        const code = await (await download(path)).arrayBuffer();
        const {instance} = await WebAssembly.instantiate(code);
        const burin = new Burin();
        burin.#glue = /** @type {any} */ (instance.exports);
        burin.#glue._initialize();
        return burin;
    }

    /** Memory may grow in any call, which ends older views of it.
     * @param {number} address @param {number} [length] @returns {Uint8Array} */
    #bytes(address, length) {
        return new Uint8Array(this.#glue.memory.buffer, address, length);
    }

    /** @param {number} address @returns {string} */
    #string(address) {
        const bytes = this.#bytes(address);
        return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    }

    /** @param {number} message its address, or 0 for success */
    #check(message) {
        if (message)
            throw new Error(this.#string(message));
    }

    /** @param {number} size @returns {number} the address of as many zeroes */
    #allocate(size) {
        const address = this.#glue.allocate(size);
        if (!address)
            throw new Error('out of memory');
        return address;
    }

    /** @returns {string} */
    get kernel() {
        return this.#string(this.#glue.kernel_name());
    }

    /** Replaces the font, or throws and keeps the one before it.
     * @param {ArrayBuffer} file @returns {{family: string, style: string, axes: Axis[]}} */
    open(file) {
        const address = this.#allocate(file.byteLength);
        this.#bytes(address).set(new Uint8Array(file));
        this.#check(this.#glue.open_font(address, file.byteLength));

        const names = [];
        while (this.#glue.font_name(names.length))
            names.push(this.#string(this.#glue.font_name(names.length)));
        const [family, style, ...axisNames] = names;
        const axes = axisNames.map((name, index) => {
            const [minimum, value, maximum] = [0, 1, 2].map(i => this.#glue.axis_number(index, i));
            return {name, minimum, value, maximum};
        });
        return {family, style, axes};
    }

    /** @param {number} index @param {number} value */
    moveAxis(index, value) {
        this.#check(this.#glue.move_axis(index, value));
    }

    /** @param {string} character @returns {number} 0 if the font lacks it */
    findGlyph(character) {
        return this.#glue.find_glyph(character.codePointAt(0));
    }

    /** @param {number} glyph @returns {number} in ems */
    advance(glyph) {
        return this.#glue.glyph_advance(glyph);
    }

    /** @param {PlacedGlyph[]} glyphs @param {number} size in pixels to the em
     * @param {boolean} resolvesOverlaps @param {number} width @param {number} height
     * @returns {Uint8Array} coverage, a byte a pixel */
    draw(glyphs, size, resolvesOverlaps, width, height) {
        const page = this.#allocate(width * height);
        try {
            for (const {glyph, x, y} of glyphs) {
                this.#check(
                    this.#glue.add_glyph(glyph, size, x, y, resolvesOverlaps, page, width, height));
            }
            return this.#bytes(page, width * height).slice();
        } finally {
            this.#glue.release(page);
        }
    }
}
