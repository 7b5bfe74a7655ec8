import { clock, KINDS, parseClock } from './words.js';

const URL_DELAY_MS = 400;

export const state = {
    run: /** @type {RunStatus} */ ({}),
    time: 0,
    playing: false,
    speed: 30,
    selection: /** @type {Choice | null} */ (null),
    layer: '',
    /** What the panel shows instead of the selection. */
    task: /** @type {'ride' | 'fork' | null} */ (null),
    overlay: /** @type {Overlay} */ ({ pins: [] }),
};

/** @typedef {keyof typeof state} Key */
/** @type {{ keys: Key[], react: () => void }[]} */
const watchers = [];
let urlTimer = 0;

/** Reacts now, and to each change of those keys. @param {Key[]} keys @param {() => void} react */
export function watch(keys, react) {
    watchers.push({ keys, react });
    react();
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
    const changed = /** @type {Key[]} */ (Object.keys(changes)).filter(key => changes[key] !== state[key]);
    Object.assign(state, changes);
    watchers.filter(watcher => watcher.keys.some(key => changed.includes(key))).forEach(watcher => watcher.react());
}

/** @param {number} time */
export function seek(time) {
    update({ time: Math.max(state.run.start_s, Math.min(state.run.last_s, time)) });
}

/** Answers may overtake each other; a run never goes back. @param {RunStatus} run */
export function learn(run) {
    if (run.last_s > state.run.last_s || run.last_s === state.run.last_s && state.run.live && !run.live) {
        update({ run });
    }
}

/** @param {Choice | null} selection */
export function select(selection) {
    update({ selection, task: null });
}

export function urlParameters() {
    return new URLSearchParams(location.hash.slice(1));
}

/** Shows another run, from a fresh page. @param {string} name @param {number} time */
export function openRun(name, time) {
    clearTimeout(urlTimer);
    location.hash = new URLSearchParams({ run: name, t: clock(time) }).toString();
}

/** Keeps the state and the URL in step, both ways. */
export function followUrl() {
    readUrl();
    addEventListener('hashchange', () => {
        if ((urlParameters().get('run') ?? state.run.name) === state.run.name) {
            readUrl();
        } else {
            clearTimeout(urlTimer);
            location.reload();
        }
    });
    // Browsers limit how often the address may change.
    watch(['time', 'selection', 'layer'], () => { urlTimer ||= setTimeout(writeUrl, URL_DELAY_MS); });
}

function readUrl() {
    const given = urlParameters();
    const time = parseClock(given.get('t') ?? '');
    const kind = /** @type {Kind[]} */ (Object.keys(KINDS)).find(name => given.has(name));
    seek(Number.isNaN(time) ? (state.run.live ? state.run.last_s : state.run.start_s) : time);
    select(kind ? { kind, id: given.get(kind) ?? '' } : null);
    update({ layer: given.get('layer') ?? '' });
}

function writeUrl() {
    urlTimer = 0;
    const parameters = new URLSearchParams({ run: state.run.name, t: clock(state.time) });
    if (state.selection) {
        parameters.set(state.selection.kind, state.selection.id);
    }
    if (state.layer) {
        parameters.set('layer', state.layer);
    }
    history.replaceState(null, '', `#${parameters.toString().replaceAll('%3A', ':')}`);
}
