// Lays out the blocks that Page.java wrote into the element "data".
/* global chartCard, drawCharts, element, sweepCharts, table, zoneMap */
"use strict";

/** @typedef {{name: string, value: string, unit: string, note: string}} Figure */

/** @param {Figure[]} figures */
function headline(figures) {
    return element("div", "figures", ...figures.map(figure => element("div", "card",
        element("div", "name", figure.name),
        element("div", "value", figure.value, element("span", "unit", figure.unit)),
        element("div", "note", figure.note))));
}

/**
 * @param {any} block
 * @returns {HTMLElement[]}
 */
function blockElements(block) {
    switch (block.type) {
    case "section":
        return [element("h2", "", block.text)];
    case "figures":
        return [headline(block.figures)];
    case "table":
        return [table(block)];
    case "chart":
        return [chartCard(block)];
    case "map":
        return zoneMap(block);
    case "sweep":
        return sweepCharts(block);
    default:
        return [element("p", block.type, block.text)];
    }
}

/** @param {{title: string, subtitle: string, blocks: object[]}} page */
function showPage(page) {
    document.title = `${page.title} · cotaxi`;
    const main = element("main", "grid", ...page.blocks.flatMap(blockElements));
    // A chart with no neighbour takes the whole row.
    for (const figure of main.querySelectorAll(":scope > figure:not(.wide)")) {
        const paired = figure.previousElementSibling?.matches("figure.first");
        figure.classList.add(paired ? "second" : figure.nextElementSibling?.matches("figure:not(.wide)") ? "first"
            : "wide");
    }
    const links = [...main.querySelectorAll("h2")].map((heading, index) => {
        heading.id = `section-${index + 1}`;
        const link = element("a", "", heading.textContent ?? "");
        link.href = `#${heading.id}`;
        return link;
    });
    document.body.append(
        element("header", "", element("div", "brand", "cotaxi"), element("h1", "", page.title),
            element("p", "", page.subtitle)),
        ...(links.length > 1 ? [element("nav", "", ...links)] : []), main);
    drawCharts(main);
}

showPage(JSON.parse(document.getElementById("data")?.textContent ?? ""));
