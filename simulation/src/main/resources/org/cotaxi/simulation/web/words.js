/** @type {Record<Kind, string>} */
export const KINDS = { taxi: 'Taxi', request: 'Request', parking: 'Parking area' };

/** Hours pass 24. @param {number} seconds */
export function clock(seconds) {
    const whole = Math.floor(seconds);
    return [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60]
        .map(part => String(part).padStart(2, '0')).join(':');
}

/** Reads HH:MM[:SS] or seconds; NaN for anything else. @param {string} text */
export function parseClock(text) {
    const parts = /^(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/.exec(text);
    return parts ? Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0) : parseFloat(text);
}

/** @param {number} seconds */
export function span(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min${whole % 60 ? ` ${whole % 60} s` : ''}`;
}

/** @param {number} metres */
export function distance(metres) {
    return metres < 1000 ? `${Math.round(metres)} m` : `${Number((metres / 1000).toFixed(1))} km`;
}

/** Any status, known to the page or not, as words. @param {string} key */
export function plain(key) {
    return key.charAt(0).toUpperCase() + key.slice(1).replaceAll('_', ' ');
}
