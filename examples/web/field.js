// Text from a multi-channel distance field, as `burin atlas --mode msdf` bakes it, with WebGL 2.
import {download} from './burin.js';

/** @typedef {{character: number, x: number, y: number, width: number, height: number,
 *             left: number, top: number, advance: number}} AtlasGlyph */
/** @typedef {{size: number, spread: number, glyphs: AtlasGlyph[],
 *             pages: {file: string, width: number, height: number}[],
 *             kerning: {first: number, second: number, amount: number}[]}} Atlas */

const VERTEX_SHADER = `#version 300 es
uniform vec2 canvas_size;
layout(location = 0) in vec4 corner; // on the canvas in pixels, then in the atlas
out vec2 place;

void main()
{
    gl_Position = vec4((corner.xy / canvas_size * 2.0 - 1.0) * vec2(1, -1), 0, 1);
    place = corner.zw;
}`;

const TWO_TRIANGLES = [[0, 0], [1, 0], [0, 1], [0, 1], [1, 0], [1, 1]];

/** @param {WebGL2RenderingContext} gl @param {string} fragmentShader @returns {WebGLProgram} */
function link(gl, fragmentShader) {
    const program = gl.createProgram();
    for (const type of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER]) {
        const shader = /** @type {WebGLShader} */ (gl.createShader(type));
        gl.shaderSource(shader, type === gl.VERTEX_SHADER ? VERTEX_SHADER : fragmentShader);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
        throw new Error(`the shader does not compile: ${gl.getProgramInfoLog(program)}`);
    return program;
}

/** The bytes are distances, so the browser must not treat them as colours.
 * @param {WebGL2RenderingContext} gl @param {Blob} png */
async function upload(gl, png) {
    const image =
        await createImageBitmap(png, {colorSpaceConversion: 'none', premultiplyAlpha: 'none'});
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
}

/** Characters that the atlas lacks are left out.
 * @param {Atlas} atlas of one page @param {string} text @param {number} size
 * @param {number} x @param {number} baseline @returns {Float32Array} */
function corners(atlas, text, size, x, baseline) {
    const scale = size / atlas.size, page = atlas.pages[0], numbers = [];
    let previous = 0;
    for (const letter of text) {
        const character = letter.codePointAt(0);
        const glyph = atlas.glyphs.find(candidate => candidate.character === character);
        if (!glyph)
            continue;
        const pair = atlas.kerning.find(k => k.first === previous && k.second === character);
        x += (pair?.amount ?? 0) * scale;
        for (const [across, down] of TWO_TRIANGLES) {
            const dx = across * glyph.width, dy = down * glyph.height;
            numbers.push(x + (glyph.left + dx) * scale, baseline + (dy - glyph.top) * scale,
                         (glyph.x + dx) / page.width, (glyph.y + dy) / page.height);
        }
        x += glyph.advance * scale;
        previous = glyph.character;
    }
    return new Float32Array(numbers);
}

/** @param {HTMLCanvasElement} canvas @param {string} path of the atlas's JSON
 * @returns {Promise<(text: string, size: number, x: number, baseline: number) => void>}
 *     a function that draws a line, in place of the last */
export async function loadField(canvas, path) {
    const gl = canvas.getContext('webgl2', {antialias: false, preserveDrawingBuffer: true});
    if (!gl)
        throw new Error('this browser has no WebGL 2');
    /** @type {Atlas} */
    const atlas = await (await download(path)).json();
    await upload(gl, await (await download(atlas.pages[0].file)).blob());
    const program = link(gl, await (await download('field.frag')).text());
    gl.useProgram(program);
    gl.uniform1f(gl.getUniformLocation(program, 'spread'), atlas.spread);
    gl.uniform4f(gl.getUniformLocation(program, 'ink'), 0, 0, 0, 1);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.clearColor(1, 1, 1, 1);

    return (text, size, x, baseline) => {
        const vertices = corners(atlas, text, size, x, baseline);
        gl.viewport(0, 0, canvas.width, canvas.height);
        gl.uniform2f(gl.getUniformLocation(program, 'canvas_size'), canvas.width, canvas.height);
        gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.drawArrays(gl.TRIANGLES, 0, vertices.length / 4);
    };
}
