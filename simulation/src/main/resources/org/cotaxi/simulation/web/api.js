import { state, urlParameters } from './state.js';

/** @param {string} route @param {Record<string, string | number>} values */
export function get(route, values = {}) {
    return send(route, values, {});
}

/** @param {string} route @param {object} body */
export function post(route, body) {
    return send(route, {}, {
        method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body),
    });
}

/** @param {string} route @param {Record<string, string | number>} values @param {RequestInit} options */
async function send(route, values, options) {
    const query = new URLSearchParams(Object.entries(values).map(([name, value]) => [name, String(value)]));
    const run = state.run.name ?? urlParameters().get('run');
    if (run) {
        query.set('run', run);
    }
    const response = await fetch(`api/${route}?${query}`, options).catch(() => {
        throw new Error('The server does not answer. Is cotaxi serve still running?');
    });
    const answer = await response.json().catch(() => ({ error: response.statusText }));
    if (!response.ok) {
        throw new Error(answer.error);
    }
    return answer;
}

/**
 * Wraps a job so that only one runs at a time, with a rest after it. Calls made meanwhile become a single later one.
 * @param {() => Promise<void>} job
 * @param {(failure: unknown) => void} failed
 */
export function oneAtATime(job, failed, restMs = 0) {
    let busy = false;
    let again = false;
    return async () => {
        again = true;
        if (busy) {
            return;
        }
        busy = true;
        while (again) {
            again = false;
            const rest = await job().then(() => restMs, failure => {
                failed(failure);
                return 1000;
            });
            if (rest > 0) {
                await new Promise(resolve => { setTimeout(resolve, rest); });
            }
        }
        busy = false;
    };
}
