import { get, oneAtATime, post } from './api.js';
import { byId, element, notify } from './dom.js';
import { action, buttons, clearPanel, error, facts, heading, link, quiet, showPanel, steps } from './panel.js';
import { isPresent } from './player.js';
import { learn, seek, state, update, watch } from './state.js';
import { clock, KINDS, plain } from './words.js';

/** @typedef {import('./roads.js').Roads} Roads */
/** @typedef {{ parts: import('./dom.js').Child[], overlay: Overlay, place: Place | null }} Details */

const REFRESH_MS = 250;
const WAITING = new Map([
    ['confirmed', 'Waiting for a taxi'], ['in_activation', 'Offered to a driver'], ['open', 'Taxi planned'],
    ['assigned', 'Taxi on its way'],
]);
const PAUSES = ['broken_down', 'on_break', 'charging'];
const STOPS = new Map([['pickup', 'Pick up '], ['dropoff', 'Drop off '], ['goal', 'Wait for a ride']]);

/** The last story told, which can take long to work out. */
let told = { key: '', story: /** @type {Story} */ ({ steps: [] }) };

/**
 * Keeps the panel on the selection as time passes.
 * @param {Roads} roads
 * @param {import('./camera.js').Camera} camera
 */
export function startDetails(roads, camera) {
    /** @type {Choice | null} */
    let revealed = null;
    /** Whoever drags the map away no longer wants it to follow. @type {Choice | null} */
    let left = null;
    camera.map.on('dragstart', () => { left = state.selection; });
    const refresh = oneAtATime(async () => {
        const { selection } = state;
        if (!selection || state.task) {
            return;
        }
        const details = await describe(selection, roads).catch(failure =>
            ({ parts: [heading(KINDS[selection.kind], selection.id), error(failure)], overlay: { pins: [] } }));
        if (selection === state.selection && !state.task) {
            showPanel(details.parts);
            update({ overlay: { focus: selection, ...details.overlay } });
            const first = revealed !== selection;
            if ('place' in details && details.place && (first || state.playing && left !== selection)) {
                camera.reveal(roads.place(details.place));
            }
            revealed = selection;
        }
    }, notify, REFRESH_MS);
    watch(['selection', 'task'], () => {
        if (!state.task) {
            clearPanel();
            update({ overlay: { pins: [], focus: state.selection ?? undefined } });
            byId('panel').hidden = !state.selection;
            if (state.selection) {
                showPanel([heading(KINDS[state.selection.kind], state.selection.id), quiet('Loading…')]);
            }
        }
    });
    watch(['selection', 'task', 'time', 'run'], refresh);
}

/** @param {Choice} choice @param {Roads} roads @returns {Promise<Details>} */
async function describe({ kind, id }, roads) {
    const view = await get(kind, { id, time_s: Math.floor(10 * state.time) / 10 });
    if (kind === 'request') {
        return request(view, roads);
    }
    return kind === 'taxi' ? taxi(view, roads) : parking(view);
}

/** @param {TaxiView} view @param {Roads} roads @returns {Details} */
function taxi(view, roads) {
    const stops = view.plan.filter(stop => stop.kind !== 'checkpoint');
    const broken = view.activity === 'broken_down';
    const riders = view.on_board.map(id => link('request', id));
    const plan = stops.map((stop, index) => element('li', {},
        element('b', { className: `pin ${stop.kind}` }, String(index + 1)),
        element('span', {}, STOPS.get(stop.kind) ?? `${plain(stop.kind)} `, link('request', stop.request)),
        element('time', {}, !stop.fixed && '≈ ', time(stop.arrive_s))));
    return {
        parts: [
            heading(KINDS.taxi, view.id, plain(view.activity), broken ? 'bad' : ''),
            inputs(!broken && view.position && fault('Break it down', 'breakdown', view.id)),
            facts([
                ['Seats taken', `${view.people_on_board} of ${view.seats}`],
                ['Carrying', riders.length > 0 && element('div', {}, ...riders)],
                ['Queues at', link('parking', view.parking)],
                ['Back in service at', PAUSES.includes(view.activity) && time(view.until_s)],
                ['Out of contact until', time(view.out_of_contact_until_s)],
                ['At work', view.end_s === null ? `from ${clock(view.start_s)}`
                    : `${clock(view.start_s)} to ${clock(view.end_s)}`],
            ]),
            steps('Plan', plan, 'No stops are planned.'),
            stops.some(stop => !stop.fixed) && quiet('≈ Not yet given to the driver; may change.'),
        ],
        overlay: {
            pins: stops.map((stop, index) =>
                ({ ...roads.place(stop.position), label: String(index + 1), pickup: stop.kind === 'pickup' })),
            route: routeOf(view, roads),
        },
        place: view.position,
    };
}

/** @param {TaxiView} view @param {Roads} roads */
function routeOf(view, roads) {
    return {
        links: view.route.map(id => roads.index(id)), taxi: view.id, fromM: view.position?.offset_m ?? 0,
        toM: view.plan.at(-1)?.position.offset_m ?? 0,
    };
}

/** @param {RequestView} view @param {Roads} roads @returns {Promise<Details>} */
async function request(view, roads) {
    const key = JSON.stringify([view.id, view.ended_s ?? state.run.last_s]);
    if (told.key !== key) {
        told = { key, story: await get('why', { id: view.id }) };
    }
    const ended = view.ended_s !== null;
    const aboard = view.status === 'on_board';
    /** @type {TaxiView | null} */
    const carrier = view.taxi === null || ended ? null : await get('taxi', { id: view.taxi, time_s: state.time });
    const story = told.story.steps.map((step, index, all) => {
        const className = step.time_s === all[index - 1]?.time_s ? 'link when again' : 'link when';
        return element('li', { className: step.time_s > state.time ? 'later' : '' },
            element('button', { className, onclick: () => seek(step.time_s) }, clock(step.time_s)),
            element('span', { className: step.kind === 'Search' ? 'quiet' : '' }, step.text));
    });
    const tone = view.status === 'served' ? 'good' : 'bad';
    return {
        parts: [
            heading(KINDS.request, view.id, WAITING.get(view.status) ?? plain(view.status), ended ? tone : ''),
            inputs(aboard ? fault('Interrupt the ride', 'interruption', view.id)
                : WAITING.has(view.status) && fault('Cancel the ride', 'cancellation', view.id)),
            facts([
                ['Reason', ended && view.reason && plain(view.reason)],
                ['People', String(view.party)],
                ['Taxi', link('taxi', view.taxi)],
                ['Wanted for', clock(view.wanted_s)],
                ['Promised arrival by', time(view.latest_arrival_s)],
                ['Quoted fare', view.fare?.toFixed(2)],
            ]),
            steps('Story', story, 'Nothing has happened yet.'),
        ],
        overlay: {
            pins: [view.origin, view.destination].flatMap((place, index) =>
                place ? [{ ...roads.place(place), label: 'AB'[index], pickup: index === 0 }] : []),
            route: carrier ? routeOf(carrier, roads) : undefined,
            focus: carrier ? { kind: 'taxi', id: carrier.id } : undefined,
        },
        place: view.position ?? view.origin,
    };
}

/** @param {ParkingView} view @returns {Details} */
function parking(view) {
    const queue = (/** @type {Kind} */ kind, /** @type {string[]} */ ids) => ids.map((id, index) => element('li', {},
        element('b', { className: 'pin idle' }, String(index + 1)), element('span', {}, link(kind, id))));
    return {
        parts: [
            heading(KINDS.parking, view.id),
            facts([['Taxis', String(view.queue.length)], ['Capacity', String(view.capacity ?? 'No limit')]]),
            steps('Taxis in the queue', queue('taxi', view.queue), 'No taxi waits here.'),
            view.customers.length > 0 && steps('Customers in the queue', queue('request', view.customers), ''),
        ],
        overlay: { pins: [] },
        place: view.position,
    };
}

/** An input acts on the present, so it is offered only there. @param {import('./dom.js').Child} button */
function inputs(button) {
    return buttons(isPresent() ? button
        : state.run.live && action('Go to the present', () => seek(state.run.last_s)));
}

/** @param {string} label @param {string} kind @param {string} id */
function fault(label, kind, id) {
    return action(label, async () => {
        const { applied, run } = await post('fault', { kind, id });
        learn(run);
        seek(run.last_s);
        if (!applied) {
            notify(`At ${clock(run.last_s)}, ${id} was in no state for that.`);
        }
    }, 'danger');
}

/** @param {number | null} seconds */
function time(seconds) {
    return seconds !== null && clock(seconds);
}
