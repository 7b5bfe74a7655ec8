// Turns a chart's description into ECharts options. ECharts knows series and names only by their numbers, and gets
// their text from formatters, so that it never reads a user's text as a key or a template.
/* global formatNumber, swatch, tooltip */
/* exported MUTED, TIP_BOX, chartOption, colourOf */
"use strict";

/**
 * @typedef {(number | null)[]} Values
 * @typedef {{name: string, y: Values, low?: Values, high?: Values, colour?: string}} Series
 * @typedef {{width: number, height: number, top: number, right: number}} Room pixels in all, and those to leave free
 * @typedef {object} Chart
 * @property {"line" | "bar" | "row" | "histogram" | "point"} kind
 * @property {string} title
 * @property {string} xTitle
 * @property {string} yTitle
 * @property {(string | number)[]} x
 * @property {Series[]} series
 * @property {string} [note]
 * @property {boolean} [stacked]
 * @property {boolean} [wide]
 * @property {boolean} [clock] x counts seconds from the first midnight
 * @property {boolean} [hourly] each x stands for an hour
 * @property {boolean} [zoomed] the value axis need not reach zero
 * @property {boolean} [zeroLine]
 * @property {number} [step] the width of a histogram's bins
 * @property {{name: string, x: number}[]} [marks]
 */

const PALETTE = ["#1f66a8", "#e08a1e", "#2a9d7c", "#c8473b", "#8663b5", "#56b4e9", "#8a6d3b", "#d478ab"];
const MUTED = "#5a6675";
const TIP_BOX = {confine: true, borderColor: "#c9d0d9", padding: [6, 10], transitionDuration: 0};
const HOUR_S = 3600;
const CLOCK_STEPS_S = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440].map(minutes => minutes * 60);
const TICKS = new Intl.NumberFormat("en", {maximumSignificantDigits: 8});

/**
 * @param {Series} series
 * @param {number} index
 */
function colourOf(series, index) {
    return series.colour ?? PALETTE[index % PALETTE.length];
}

/**
 * @param {Chart} chart
 * @param {string | number} x
 */
function xText(chart, x) {
    if (typeof x === "string" || !chart.clock) {
        return typeof x === "string" ? x : TICKS.format(x);
    }
    const time = new Date(x * 1000).toISOString().slice(11, 16);
    // A run that only finishes its last rides after midnight needs no numbers of days.
    const severalDays = Number(chart.x.at(-1)) - Number(chart.x[0]) >= 27 * HOUR_S;
    return severalDays ? `${time}\nday ${Math.floor(x / (24 * HOUR_S)) + 1}` : time;
}

/** @param {Chart} chart */
function isNumeric(chart) {
    return (chart.kind === "line" || chart.kind === "histogram") && !chart.hourly
        && chart.x.every(x => typeof x === "number");
}

/**
 * @param {Chart} chart
 * @param {number} width
 */
function xAxis(chart, width) {
    const twoLines = chart.clock && xText(chart, chart.x[0] ?? 0).includes("\n");
    const axis = {
        name: chart.xTitle, nameLocation: "middle", nameGap: twoLines ? 38 : 28, nameTextStyle: {color: MUTED},
        splitLine: {show: false}, axisLine: {show: true, onZero: false, lineStyle: {color: "#aab3bf"}},
    };
    const label = {color: MUTED, hideOverlap: true};
    const [first, last] = [Number(chart.x[0]), Number(chart.x.at(-1))];
    const clockStep = CLOCK_STEPS_S.find(step => (last - first) / step < width / 70)
        ?? Math.ceil((last - first) / (width / 70) / (24 * HOUR_S)) * 24 * HOUR_S;
    if (!isNumeric(chart)) {
        const room = chart.kind === "row" ? width * 0.38 : (width - 60) / chart.x.length - 4;
        const names = room < 40 ? {} : {interval: 0, width: room, overflow: "truncate", hideOverlap: false};
        const hours = {interval: (/** @type {number} */ index) => Number(chart.x[index]) % clockStep === 0};
        return {...axis, type: "category", data: chart.x.map((_, index) => String(index)),
            inverse: chart.kind === "row", axisTick: {show: chart.kind !== "row", alignWithLabel: true},
            axisLabel: {...label, ...(chart.clock ? hours : names),
                formatter: (/** @type {string} */ index) => xText(chart, chart.x[Number(index)])}};
    }
    const numbers = {...axis, type: "value", scale: true, splitNumber: Math.max(3, Math.floor(width / 110)),
        axisLabel: {...label, formatter: (/** @type {number} */ x) => xText(chart, x)}};
    if (chart.clock) {
        return {...numbers, interval: clockStep, min: Math.floor(first / clockStep) * clockStep,
            max: Math.max(first + clockStep, last), axisLabel: {...numbers.axisLabel, showMaxLabel: false}};
    }
    return chart.step ? {...numbers, min: first, max: last + chart.step,
        axisLabel: {...numbers.axisLabel, showMaxLabel: false}} : numbers;
}

/** @param {Chart} chart */
function yAxis(chart) {
    const whole = chart.series.every(series => !series.low && series.y.every(y => Number.isInteger(y ?? 0)));
    const name = chart.kind === "row" ? {name: chart.yTitle, nameLocation: "middle", nameGap: 28} : {};
    return {...name, type: "value", scale: Boolean(chart.zoomed), minInterval: whole ? 1 : 0, splitNumber: 5,
        nameTextStyle: {color: MUTED}, axisLine: {show: false}, axisTick: {show: false},
        splitLine: {lineStyle: {color: "#e9ecf0"}},
        axisLabel: {color: MUTED, hideOverlap: true, formatter: (/** @type {number} */ y) => TICKS.format(y || 0)}};
}

/**
 * A series of points, each on its interval. Series stand side by side, so that their intervals do not hide each other.
 * @param {Chart} chart
 * @param {Series} series
 * @param {number} index
 */
function intervals(chart, series, index) {
    const colour = colourOf(series, index);
    const shift = (index - (chart.series.length - 1) / 2) * (isNumeric(chart) ? 3 : 10);
    const data = series.y.flatMap((y, at) => y === null ? []
        : [[isNumeric(chart) ? chart.x[at] : at, y, series.low?.[at] ?? y, series.high?.[at] ?? y]]);
    const renderItem = (/** @type {unknown} */ _, /** @type {any} */ api) => {
        const [mean, low, high] = [1, 2, 3].map(column => api.coord([api.value(0), api.value(column)]));
        const x = mean[0] + shift;
        const points = [[x - 4, low[1]], [x + 4, low[1]], [x, low[1]], [x, high[1]], [x - 4, high[1]],
            [x + 4, high[1]]];
        return {type: "group", children: [
            {type: "polyline", shape: {points}, style: {stroke: colour, fill: "none", lineWidth: 1.25}},
            {type: "circle", shape: {cx: x, cy: mean[1], r: 3.5}, style: {fill: colour}}]};
    };
    return {type: "custom", name: String(index), color: colour, data, renderItem, encode: {x: 0, y: [1, 2, 3]}, z: 4};
}

/**
 * @param {Chart} chart
 * @param {Series} series
 */
function bins(chart, series) {
    const step = chart.step ?? 1;
    const renderItem = (/** @type {unknown} */ _, /** @type {any} */ api) => {
        const [x, y] = api.coord([api.value(0) - step / 2, api.value(1)]);
        const [right, bottom] = api.coord([api.value(0) + step / 2, 0]);
        return {type: "rect", shape: {x: x + 0.5, y, width: right - x - 1, height: bottom - y},
            style: {fill: colourOf(series, 0)}};
    };
    return {type: "custom", renderItem, data: series.y.map((y, at) => [Number(chart.x[at]) + step / 2, y])};
}

/** @param {Chart} chart */
function guides(chart) {
    const marks = (chart.marks ?? []).map((mark, index) => ({xAxis: mark.x, label: {
        formatter: () => mark.name, color: "#1b2430", align: "left", distance: index === 0 ? 15 : 2}}));
    return {type: "line", data: [], markLine: {silent: true, symbol: "none", lineStyle: {color: "#1b2430", width: 1},
        data: chart.zeroLine ? [{yAxis: 0, label: {show: false}}] : marks, precision: 6}};
}

/**
 * @param {Chart} chart
 * @param {Series} series
 * @param {number} index
 * @returns {object[]}
 */
function drawn(chart, series, index) {
    const common = {name: String(index), color: colourOf(series, index), stack: chart.stacked ? "all" : undefined};
    switch (chart.kind) {
    case "histogram":
        return [bins(chart, series)];
    case "point":
        return [intervals(chart, series, index)];
    case "line": {
        const data = series.y.map((y, at) => [isNumeric(chart) ? chart.x[at] : at, y]);
        const alone = (/** @type {number} */ at) => (series.y[at - 1] ?? series.y[at + 1] ?? null) === null;
        const line = {...common, type: "line", data, symbol: "circle", connectNulls: Boolean(series.low),
            lineStyle: {width: data.length > 60 ? 1.5 : 2}, areaStyle: chart.stacked ? {} : undefined,
            symbolSize: (/** @type {unknown} */ _, /** @type {{dataIndex: number}} */ point) =>
                !series.low && (data.length <= 30 || alone(point.dataIndex)) ? 5 : 0};
        return series.low ? [line, intervals(chart, series, index)] : [line];
    }
    default:
        return [{...common, type: "bar", data: series.y, barMaxWidth: chart.kind === "row" ? 22 : 64,
            barCategoryGap: chart.x.length > 60 ? "0%" : "22%",
            label: {show: chart.kind === "row" && chart.series.length === 1, position: "right", color: MUTED,
                formatter: (/** @type {{value: number}} */ bar) => formatNumber(bar.value)}}];
    }
}

/**
 * @param {Chart} chart
 * @param {number | string} axisValue
 */
function pointTip(chart, axisValue) {
    const step = chart.step ?? 0;
    const at = isNumeric(chart) ? chart.x.findIndex(x => Math.abs(Number(x) + step / 2 - Number(axisValue)) < 1e-7)
        : Number(axisValue);
    const x = chart.x[at];
    return tooltip(xText(chart, x) + (step ? " to " + xText(chart, Number(x) + step) : ""),
        chart.series.map((series, index) => [swatch(colourOf(series, index)),
            `${series.name}: ${formatNumber(series.y[at])}`, typeof series.low?.[at] !== "number" ? ""
                : ` (${formatNumber(series.low[at])} to ${formatNumber(series.high?.[at])})`]));
}

/**
 * @param {Chart} chart
 * @param {Room} room
 */
function chartOption(chart, {width, top, right}) {
    const rows = chart.kind === "row";
    const [along, up] = [xAxis(chart, width - right), yAxis(chart)];
    return {
        grid: {left: 6, right: right + (rows ? 44 : 14), top: top + (rows ? 4 : chart.marks ? 50 : 32), bottom: 26,
            containLabel: true},
        graphic: rows ? [] : [{type: "text", left: 6, top: top + 4, silent: true,
            style: {text: chart.yTitle, fill: MUTED, font: "12px sans-serif"}}],
        xAxis: rows ? up : along,
        yAxis: rows ? along : up,
        tooltip: {...TIP_BOX, trigger: "axis",
            formatter: (/** @type {{axisValue: number | string}[]} */ hits) => pointTip(chart, hits[0].axisValue)},
        series: [...chart.series.flatMap((series, index) => drawn(chart, series, index)), guides(chart)],
    };
}
