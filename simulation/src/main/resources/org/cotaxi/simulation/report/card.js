// A chart in its frame: the title, the legend, and saving as SVG.
/* global MUTED, chartOption, colourOf, element, swatch */
/* exported ECHARTS, card, chartCard, discardCharts, drawCharts */
"use strict";

/**
 * @typedef {object} Drawing
 * @property {string} title
 * @property {Series[]} series
 * @property {(room: Room) => object} option
 * @property {string} [note]
 */

/** @type {any} */
const ECHARTS = Reflect.get(window, "echarts");
const SAVED = {width: 720, top: 34, legend: 180};

/** @type {WeakMap<Element, () => void>} */
const redraws = new WeakMap();
const resizes = new ResizeObserver(changes => changes.forEach(change => redraws.get(change.target)?.()));

/**
 * @param {HTMLElement} plot
 * @param {object} option
 * @param {{width: number, height: number}} size
 */
function draw(plot, option, size) {
    const chart = ECHARTS.getInstanceByDom(plot) ?? ECHARTS.init(plot, null, {renderer: "svg", ...size});
    chart.resize(size);
    chart.setOption({animation: false, textStyle: {fontFamily: "sans-serif"}, ...option}, true);
    chart.getZr().flush();
}

/**
 * Draws the charts in a part of the page, which must be in place for them to have a size.
 * @param {Element} part
 */
function drawCharts(part) {
    part.querySelectorAll(".plot").forEach(plot => redraws.get(plot)?.());
}

/**
 * Frees the charts in a part of the page that is about to be replaced.
 * @param {Element} part
 */
function discardCharts(part) {
    for (const plot of part.querySelectorAll(".plot")) {
        resizes.unobserve(plot);
        ECHARTS.getInstanceByDom(plot)?.dispose();
    }
}

/**
 * The chart at a size for print, whatever the screen's, with its title and legend inside.
 * @param {Drawing} drawing
 * @param {Record<string, boolean>} selected
 * @param {number} plotHeight
 */
function svgText(drawing, selected, plotHeight) {
    const right = drawing.series.length > 1 ? SAVED.legend : 0;
    const size = {width: SAVED.width + right, height: Math.max(plotHeight, 180) + SAVED.top + 50};
    const plot = element("div", "");
    draw(plot, {
        ...drawing.option({...size, top: SAVED.top, right}),
        backgroundColor: "#fff",
        title: {text: drawing.title, top: 4, textStyle: {fontSize: 15, color: "#1b2430"}},
        legend: {show: right > 0, selected, orient: "vertical", left: SAVED.width, top: SAVED.top + 26, icon: "rect",
            itemWidth: 10, itemHeight: 10, textStyle: {color: MUTED, width: right - 30, overflow: "break"},
            data: drawing.series.map((_, index) => String(index)).filter(name => selected[name] !== false),
            formatter: (/** @type {string} */ index) => drawing.series[Number(index)].name},
    }, size);
    const svg = /** @type {SVGSVGElement} */ (plot.querySelector("svg"));
    svg.removeAttribute("style");
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    const text = new XMLSerializer().serializeToString(svg);
    ECHARTS.dispose(plot);
    // XML has no way to write most control characters.
    return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}

/**
 * @param {string} title
 * @param {string} svg
 */
function download(title, svg) {
    const link = element("a", "");
    link.download = (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["chart"]).join("-").slice(0, 80) + ".svg";
    link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(svg);
    link.click();
}

/** @param {Drawing} drawing */
function card(drawing) {
    /** @type {Record<string, boolean>} */
    const selected = {};
    const plot = element("div", "plot");
    plot.setAttribute("role", "img");
    plot.setAttribute("aria-label", drawing.title);
    const redraw = () => {
        const size = {width: plot.clientWidth, height: plot.clientHeight};
        draw(plot, {...drawing.option({...size, top: 0, right: 0}), legend: {show: false, selected}}, size);
    };
    let drawnWidth = 0;
    redraws.set(plot, () => {
        if (plot.clientWidth > 0 && plot.clientWidth !== drawnWidth) {
            drawnWidth = plot.clientWidth;
            redraw();
        }
    });
    resizes.observe(plot);

    const keys = drawing.series.map((series, index) => {
        const key = element("button", "", swatch(colourOf(series, index)), series.name);
        key.setAttribute("aria-pressed", "true");
        key.addEventListener("click", () => {
            selected[index] = selected[index] === false;
            key.setAttribute("aria-pressed", String(selected[index]));
            redraw();
        });
        return key;
    });
    const save = element("button", "save", "Save SVG");
    save.addEventListener("click", () => download(drawing.title, svgText(drawing, selected, plot.clientHeight)));
    const figure = element("figure", "card", element("figcaption", "", element("h3", "", drawing.title), save));
    figure.append(...(drawing.note ? [element("p", "note", drawing.note)] : []),
        ...(keys.length > 1 ? [element("div", "legend", ...keys)] : []), plot);
    return {figure, plot};
}

/** @param {Chart} chart */
function chartCard(chart) {
    const {figure, plot} = card({...chart, option: room => chartOption(chart, room)});
    figure.classList.toggle("wide", Boolean(chart.wide));
    if (chart.kind === "row") {
        plot.style.height = `${64 + 30 * chart.x.length}px`;
        plot.style.marginTop = "0";
    }
    return figure;
}
