// The page's controls. Whatever comes from a font or a file's name is set as text, never as HTML.
import {Burin, download} from './burin.js';
import {loadField} from './field.js';

/** @typedef {import('./burin.js').Axis} Axis */
/** @typedef {import('./burin.js').PlacedGlyph} PlacedGlyph */

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const input = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (element(id));
const canvas = (/** @type {string} */ id) => /** @type {HTMLCanvasElement} */ (element(id));

/** Flattening alone may move a pixel by this many levels. */
const NOISE = 2;

/** Runs `work`, and shows its failure in the element `id`, or clears that.
 * @param {string} id @param {() => unknown} work */
async function reporting(id, work) {
    try {
        element(id).textContent = '';
        await work();
    } catch (error) {
        element(id).textContent = /** @type {Error} */ (error).message;
    }
}

/** A glyph a character, on whole pixels, wrapped anywhere. Real text takes a shaper.
 * @param {Burin} burin @param {string} text @param {number} size @param {number} width
 * @returns {{glyphs: PlacedGlyph[], height: number}} */
function arrange(burin, text, size, width) {
    const margin = Math.ceil(size / 8);
    let x = margin, y = size + margin;
    const glyphs = [...text].map(character => {
        const glyph = burin.findGlyph(character);
        const advance = Math.round(burin.advance(glyph) * size);
        if (x > margin && x + advance > width - margin) {
            x = margin;
            y += size + 2 * margin;
        }
        x += advance;
        return {glyph, x: x - advance, y};
    });
    return {glyphs, height: y + 3 * margin};
}

/** @param {HTMLCanvasElement} target @param {Uint8Array} coverage @param {number} width
 * @param {number} zoom @param {(index: number) => boolean} isMarked */
function showEnlarged(target, coverage, width, zoom, isMarked) {
    const image = new ImageData(width, coverage.length / width);
    coverage.forEach((ink, i) => {
        const grey = 255 - ink;
        image.data.set(isMarked(i) ? [255, grey / 2, 0, 255] : [grey, grey, grey, 255], 4 * i);
    });
    target.width = width;
    target.height = image.height;
    target.style.width = `${width * zoom}px`;
    target.getContext('2d')?.putImageData(image, 0, 0);
}

/** @param {Burin} burin */
function drawPixels(burin) {
    const text = input('text').value, size = input('size').valueAsNumber;
    const zoom = input('zoom').valueAsNumber;
    const room = /** @type {HTMLElement} */ (canvas('resolved').parentElement).clientWidth;
    const width = Math.max(Math.floor(room / zoom), Math.ceil(1.25 * size));
    const {glyphs, height} = arrange(burin, text, size, width);
    const resolved = burin.draw(glyphs, size, true, width, height);
    const ignored = burin.draw(glyphs, size, false, width, height);
    const gaps = resolved.map((ink, i) => Math.abs(ink - ignored[i]));
    const marks = input('mark').checked;
    showEnlarged(canvas('resolved'), resolved, width, zoom, () => false);
    showEnlarged(canvas('ignored'), ignored, width, zoom, i => marks && gaps[i] > NOISE);

    const count = gaps.filter(gap => gap > NOISE).length;
    const worst = gaps.reduce((a, b) => Math.max(a, b));
    const lacking = [...new Set(text)].filter(character => !burin.findGlyph(character));
    element('difference').textContent =
        (count ? `Pixels that differ: ${count}, by up to ${worst} levels of 255.`
               : 'Overlaps make no difference to these glyphs.') +
        (lacking.length ? ` The font lacks: ${lacking.join(' ')}` : '');
}

/** @param {Burin} burin @param {Axis} axis @param {number} index @returns {HTMLLabelElement} */
function axisSlider(burin, axis, index) {
    const slider = Object.assign(document.createElement('input'), {
        type: 'range', min: axis.minimum, max: axis.maximum, step: 'any', value: axis.value,
    });
    slider.addEventListener(
        'input', () => reporting('font-error', () => burin.moveAxis(index, slider.valueAsNumber)));
    const label = document.createElement('label');
    label.append(axis.name, slider, document.createElement('output'));
    return label;
}

function showSliderValues() {
    for (const output of document.querySelectorAll('output')) {
        const slider = /** @type {HTMLInputElement} */ (output.previousElementSibling);
        output.value = String(Number(slider.valueAsNumber.toFixed(2)));
    }
}

/** @param {Burin} burin @param {Blob} file @param {string} name */
async function openFont(burin, file, name) {
    const bytes = await file.arrayBuffer();
    try {
        const {family, style, axes} = burin.open(bytes);
        element('name').textContent = `${family} ${style}`.trim() || name;
        element('axes').replaceChildren(...axes.map((axis, i) => axisSlider(burin, axis, i)));
    } catch (error) {
        throw new Error(`${name}: ${/** @type {Error} */ (error).message}. ` +
                        'This page reads .ttf, .otf and .ttc files.');
    }
}

async function startPixels() {
    const burin = await Burin.load('burin.wasm');
    element('kernel').textContent = burin.kernel;
    await openFont(burin, await (await download('font.ttf')).blob(), 'font.ttf');
    const redraw = () => {
        showSliderValues();
        return reporting('draw-error', () => drawPixels(burin));
    };
    const take = (/** @type {File | undefined} */ file) => file &&
        reporting('font-error', () => openFont(burin, file, file.name)).then(redraw);
    input('file').addEventListener('change', () => take(input('file').files?.[0]));
    addEventListener('dragover', event => event.preventDefault());
    addEventListener('drop', event => {
        event.preventDefault();
        take(event.dataTransfer?.files[0]);
    });
    addEventListener('input', redraw);
    addEventListener('resize', redraw);
    await redraw();
}

async function startField() {
    const target = canvas('field');
    const drawLine = await loadField(target, 'atlas.json');
    const redraw = () => {
        const size = input('field-size').valueAsNumber;
        target.width = Math.round(target.clientWidth * devicePixelRatio);
        target.height = Math.round(1.25 * size * devicePixelRatio);
        drawLine(input('text').value, size * devicePixelRatio, 8,
                 Math.round(0.95 * size * devicePixelRatio));
    };
    addEventListener('input', redraw);
    addEventListener('resize', redraw);
    redraw();
}

await Promise.all([reporting('font-error', startPixels), reporting('field-error', startField)]);
document.body.ariaBusy = 'false';
