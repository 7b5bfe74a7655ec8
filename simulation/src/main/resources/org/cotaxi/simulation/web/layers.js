import { get, oneAtATime } from './api.js';
import { byId, element, notify } from './dom.js';
import { state, update, watch } from './state.js';
import { span } from './words.js';

const REFRESH_MS = 2000;

/**
 * @typedef {{ title: string, colours: string[], steps: number[], value: (zone: Zone) => number | null,
 *     text: (value: number) => string, tip: (zone: Zone) => string }} Layer
 * @type {Map<string, Layer>}
 */
const LAYERS = new Map([
    ['wait', {
        title: 'Mean wait (min)',
        colours: ['#fdf3dc', '#fbe0a8', '#f7c374', '#eb9c48', '#cf7127'],
        steps: [10, 15, 20, 30, 45, 60, 90, 120, 180, 300, 600],
        value: zone => zone.mean_wait_s,
        text: seconds => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
        tip: zone => `mean wait ${span(zone.mean_wait_s ?? 0)}, ${zone.served} served`,
    }],
    ['rejections', {
        title: 'Rejected',
        colours: ['#fbeceb', '#f7cfce', '#f0a6a8', '#e27783', '#c4465f'],
        steps: [1, 2, 5, 10, 20],
        value: zone => zone.requests ? 100 * zone.rejected / zone.requests : null,
        text: percent => `${percent}%`,
        tip: zone => `${zone.rejected} of ${zone.requests} requests rejected`,
    }],
]);

/** @param {Zone} zone */
export function zoneTip(zone) {
    return `Zone ${zone.id}: ${LAYERS.get(state.layer)?.tip(zone)}`;
}

/** Colours the zones by the layer chosen. @param {import('./ground.js').Ground} ground */
export function startLayers(ground) {
    const buttons = [...byId('layers').querySelectorAll('button')];
    buttons.forEach(button => { button.onclick = () => update({ layer: button.dataset.layer }); });
    /** @type {Zone[]} */
    let zones = [];
    let knownS = -1;
    const show = () => {
        const layer = LAYERS.get(state.layer);
        byId('ramp').hidden = !layer;
        ground.colour(layer ? fills(layer, zones) : []);
    };
    const refresh = oneAtATime(async () => {
        const lastS = state.run.last_s;
        if (lastS > knownS) {
            zones = await get('zones');
            knownS = lastS;
            show();
        }
    }, notify, REFRESH_MS);
    watch(['layer'], () => {
        if (state.layer && !LAYERS.has(state.layer)) {
            update({ layer: '' });
        }
        buttons.forEach(button => { button.ariaPressed = String(button.dataset.layer === state.layer); });
        show();
    });
    watch(['layer', 'run'], () => state.layer && refresh());
}

/** Equal classes that span all but the extreme twentieths. @param {Layer} layer @param {Zone[]} zones */
function fills(layer, zones) {
    const { colours, steps } = layer;
    const known = zones.filter(zone => layer.value(zone) !== null);
    const values = Float64Array.from(known, zone => layer.value(zone) ?? 0).sort();
    const [low, high] = [0.05, 0.95].map(share => values[Math.floor(share * values.length)] ?? 0);
    const step = steps.find(size => Math.floor(high / size) - Math.floor(low / size) < colours.length)
        ?? steps[steps.length - 1];
    const first = Math.floor(low / step);
    const swatches = colours.map(colour => {
        const swatch = element('i');
        swatch.style.background = colour;
        return swatch;
    });
    const borders = colours.slice(1).map((_, index) => element('span', {}, layer.text((first + index + 1) * step)));
    byId('ramp').replaceChildren(element('b', {}, `${layer.title}, ${state.run.ended ? 'whole run' : 'so far'}`),
        element('div', {}, ...swatches), element('div', { className: 'borders' }, ...borders));
    return known.map(zone => {
        const rank = Math.floor((layer.value(zone) ?? 0) / step) - first;
        return { zone, colour: colours[Math.max(0, Math.min(colours.length - 1, rank))] };
    });
}
