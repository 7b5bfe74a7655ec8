// The map of zones, coloured by the indicator that the reader picks.
/* global ECHARTS, MUTED, TIP_BOX, card, choice, discardCharts, drawCharts, element, formatNumber, tooltip */
/* exported zoneMap */
"use strict";

/**
 * @typedef {{name: string, values: Values, bad?: boolean}} Layer
 * @typedef {object} ZoneMap
 * @property {string[]} ids
 * @property {number[][][][]} shapes each zone's polygons; a ring is x, y, x, y... in metres
 * @property {number[][]} roads
 * @property {Layer[]} layers
 * @property {number} aspect its width over its height
 * @property {string} note
 */

const BLUES = ["#eef4fa", "#b4d0e8", "#5f9fd0", "#1f66a8", "#0d3a66"];
const REDS = ["#fdf3e3", "#f8cf92", "#ee9650", "#c8473b", "#7d1d24"];

/** @param {number[]} flat */
function pairs(flat) {
    return Array.from({length: flat.length / 2}, (_, index) => [flat[2 * index], flat[2 * index + 1]]);
}

/**
 * @param {ZoneMap} map
 * @param {Layer} layer
 * @param {Room} room
 */
function mapOption(map, layer, {width, height, top}) {
    const known = layer.values.filter(value => value !== null);
    const min = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0);
    const max = known.reduce((a, b) => Math.max(a, b), known[0] ?? 0);
    const [from, to] = min < max ? [min, max] : [Math.min(0, min), Math.max(0, max) || 1];
    const tall = height - top - 36;
    const size = map.aspect > 1 ? Math.min(width, tall * map.aspect) : Math.min(tall, width / map.aspect);
    const roads = {name: "roads", silent: true, lineStyle: {color: "#1b2430", opacity: 0.3, width: 0.5},
        itemStyle: {borderColor: "rgba(27, 36, 48, 0.3)", borderWidth: 0.5}};
    const zoneTip = (/** @type {{name: string}} */ {name}) => name === "roads" ? "" : tooltip(map.ids[Number(name)],
        map.layers.map(each => [`${each.name}: ${formatNumber(each.values[Number(name)])}`]));
    return {
        tooltip: {...TIP_BOX, formatter: zoneTip},
        visualMap: {min: from, max: to, orient: "horizontal", left: "center", bottom: 0, itemWidth: 12, itemHeight: 180,
            text: [formatNumber(to), formatNumber(from)], textStyle: {color: MUTED}, hoverLink: false,
            inRange: {color: layer.bad ? REDS : BLUES}},
        series: [{type: "map", map: "zones", aspectScale: 1, selectedMode: false, showLegendSymbol: false,
            layoutCenter: [width / 2, top + tall / 2], layoutSize: size,
            itemStyle: {areaColor: "#e4e6e9", borderColor: "#fff", borderWidth: map.ids.length > 400 ? 0.2 : 0.8},
            emphasis: {label: {show: false}, itemStyle: {areaColor: "#f6c445"}},
            data: [...layer.values.map((value, zone) => ({name: String(zone), value})), roads]}],
    };
}

/** @param {ZoneMap} map */
function zoneMap(map) {
    const feature = (/** @type {string} */ name, /** @type {string} */ type, /** @type {unknown[]} */ coordinates) =>
        ({type: "Feature", properties: {name}, geometry: {type, coordinates}});
    ECHARTS.registerMap("zones", {type: "FeatureCollection", features: [
        ...map.shapes.map((shape, zone) => feature(String(zone), "MultiPolygon", shape.map(rings => rings.map(pairs)))),
        feature("roads", "MultiLineString", map.roads.map(pairs))]});
    const holder = element("div", "map");
    const show = (/** @type {number} */ index) => {
        const layer = map.layers[index];
        discardCharts(holder);
        holder.replaceChildren(card({title: `${layer.name}, by zone`, note: map.note, series: [],
            option: room => mapOption(map, layer, room)}).figure);
        drawCharts(holder);
    };
    show(0);
    return [element("div", "controls", choice("Colour by", map.layers.map(layer => layer.name), 0, show)), holder];
}
