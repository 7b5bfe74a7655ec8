import { byId } from './dom.js';
import { distance } from './words.js';

const MARGIN_PX = 60;

/** Leaflet pans and zooms a plane in metres; the canvases above it ask here what is in view. */
export class Camera {
    /** @param {number[]} box west, south, east and north */
    constructor(box) {
        this.map = L.map(byId('map'), {
            crs: L.CRS.Simple, minZoom: -16, maxZoom: 2, zoomSnap: 0, zoomDelta: 0.75, wheelPxPerZoomLevel: 40,
            zoomAnimation: false, zoomControl: false, attributionControl: false, trackResize: false,
            doubleClickZoom: false, boxZoom: false,
        });
        const bounds = L.latLngBounds([box[1], box[0]], [box[3], box[2]]);
        this.map.fitBounds(bounds, { padding: [14, 14] });
        this.map.setMinZoom(this.map.getZoom() - 1);
        this.pageWidth = innerWidth;
        this.view = this.measure();
        this.map.on('move zoom resize', () => { this.view = this.measure(); });
        new ResizeObserver(() => this.fit()).observe(byId('map'));
        byId('zoom-in').onclick = () => this.map.zoomIn();
        byId('zoom-out').onclick = () => this.map.zoomOut();
    }

    /** Takes in a new size of the map. A panel that opens at its side leaves the picture where it was. */
    fit() {
        const pan = innerWidth !== this.pageWidth || byId('map').clientHeight !== this.view.height;
        this.pageWidth = innerWidth;
        this.map.invalidateSize({ animate: false, pan });
    }

    /** The north-west corner in metres, the pixels to a metre, and the size in pixels. */
    measure() {
        const corner = this.map.containerPointToLatLng([0, 0]);
        const { x: width, y: height } = this.map.getSize();
        const scale = 2 ** this.map.getZoom();
        const barM = [5, 2, 1].map(step => step * 10 ** Math.floor(Math.log10(100 / scale)))
            .find(metres => metres * scale <= 100) ?? 1;
        byId('scale').textContent = distance(barM);
        byId('scale').style.width = `${barM * scale}px`;
        return { west: corner.lng, north: corner.lat, scale, width, height };
    }

    /** @param {XY} point */
    pixel({ x, y }) {
        return { x: (x - this.view.west) * this.view.scale, y: (this.view.north - y) * this.view.scale };
    }

    /** Moves no further than it takes to have a point in view, clear of the legend. @param {XY} point */
    reveal(point) {
        this.fit();
        this.map.panInside([point.y, point.x], {
            paddingTopLeft: [this.view.width > 700 ? 260 : MARGIN_PX, MARGIN_PX],
            paddingBottomRight: [MARGIN_PX, MARGIN_PX],
        });
    }

    /** A cleared canvas of the map's size, to draw on in pixels. @param {string} id */
    pen(id) {
        const canvas = /** @type {HTMLCanvasElement} */ (byId(id));
        const [width, height] = [this.view.width, this.view.height].map(size => Math.round(size * devicePixelRatio));
        if (canvas.width !== width || canvas.height !== height) {
            Object.assign(canvas, { width, height });
        }
        const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
        pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
        pen.clearRect(0, 0, this.view.width, this.view.height);
        pen.lineJoin = pen.lineCap = 'round';
        return pen;
    }

    /** @param {CanvasPath} path @param {number[]} line x and y by turns, in metres */
    trace(path, line) {
        const { west, north, scale } = this.view;
        path.moveTo((line[0] - west) * scale, (north - line[1]) * scale);
        for (let i = 2; i < line.length; i += 2) {
            path.lineTo((line[i] - west) * scale, (north - line[i + 1]) * scale);
        }
    }
}
