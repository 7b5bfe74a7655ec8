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
        title: 'Mean wait',
        colours: ['#fdf3dc', '#fbe0a8', '#f7c374', '#eb9c48', '#cf7127'],
        steps: [6, 12, 24, 36, 48, 60, 120, 180, 240, 360, 720],
        value: zone => zone.mean_wait_s,
        text: span,
        tip: zone => `mean wait ${span(zone.mean_wait_s ?? 0)}, ${zone.served} served`,
    }],
    ['rejections', {
        title: 'Rejected',
        colours: ['#fbeceb', '#f7cfce', '#f0a6a8', '#e27783', '#c4465f'],
        steps: [1, 2, 4, 6, 8, 10, 15, 20],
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

/** Equal classes from 0 that hold all but the highest twentieth. @param {Layer} layer @param {Zone[]} zones */
function fills(layer, zones) {
    const { colours, steps } = layer;
    const known = zones.filter(zone => layer.value(zone) !== null);
    const values = Float64Array.from(known, zone => layer.value(zone) ?? 0).sort();
    const high = values[Math.floor(0.95 * values.length)] ?? 0;
    const step = steps.find(size => size * colours.length >= high) ?? steps[steps.length - 1];
    const swatches = colours.map(colour => {
        const swatch = element('i');
        swatch.style.background = colour;
        return swatch;
    });
    byId('ramp').replaceChildren(element('b', {}, `${layer.title}, ${state.run.ended ? 'whole run' : 'run so far'}`),
        element('div', {}, ...swatches),
        element('div', {}, element('span', {}, '0'), element('span', {}, `${layer.text(step * colours.length)}+`)));
    return known.map(zone =>
        ({ zone, colour: colours[Math.min(colours.length - 1, Math.floor((layer.value(zone) ?? 0) / step))] }));
}
