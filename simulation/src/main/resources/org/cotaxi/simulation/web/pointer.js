import { byId, notify } from './dom.js';
import { zoneTip } from './layers.js';
import { select, state } from './state.js';
import { KINDS } from './words.js';

const REACH_PX = matchMedia('(pointer: coarse)').matches ? 22 : 11;

/**
 * Clicks and hovering on the map.
 * @param {import('./traffic.js').Traffic} traffic
 * @param {import('./ground.js').Ground} ground
 * @param {import('./ride.js').Ride} ride
 */
export function startPointer(traffic, ground, ride) {
    const { map } = traffic.camera;
    const tip = byId('tip');
    map.on('click', ({ containerPoint, latlng }) => {
        tip.hidden = true;
        if (state.task === 'ride') {
            ride.pick({ x: latlng.lng, y: latlng.lat });
            return;
        }
        const dot = traffic.dotAt(containerPoint, REACH_PX);
        const zone = !dot && ground.zoneAt(containerPoint);
        if (zone) {
            notify(zoneTip(zone));
        } else if (dot || !state.task) {
            select(dot ? { kind: dot.kind, id: dot.id } : null);
        }
    });
    map.on('mousemove', ({ containerPoint }) => {
        const dot = state.task !== 'ride' && traffic.dotAt(containerPoint, REACH_PX);
        const zone = ground.zoneAt(containerPoint);
        byId('map').classList.toggle('pointing', Boolean(dot));
        tip.textContent = dot ? `${KINDS[dot.kind]} ${dot.id}` : zone ? zoneTip(zone) : '';
        tip.hidden = !tip.textContent;
        tip.style.left = `${Math.min(containerPoint.x + 12, traffic.camera.view.width - tip.offsetWidth - 4)}px`;
        tip.style.top = `${Math.max(4, containerPoint.y - 30)}px`;
    });
    map.on('mouseout movestart', () => { tip.hidden = true; });
}
