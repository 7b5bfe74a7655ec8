// Builds the page's elements. Text always goes in as text nodes, never as markup.
/* exported element, formatNumber, swatch, choice, table, tooltip */
"use strict";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className) {
        made.className = className;
    }
    made.append(...children);
    return made;
}

const THREE_DIGITS = new Intl.NumberFormat("en", {maximumSignificantDigits: 3});
const TWO_DECIMALS = new Intl.NumberFormat("en", {maximumFractionDigits: 2});

/** @param {number | null | undefined} value */
function formatNumber(value) {
    if (value === null || value === undefined) {
        return "–";
    }
    return (Math.abs(value) < 1 ? THREE_DIGITS : TWO_DECIMALS).format(value || 0);
}

/** @param {string} colour */
function swatch(colour) {
    const made = element("span", "swatch");
    made.style.background = colour;
    return made;
}

/**
 * @param {string} heading
 * @param {(Node | string)[][]} lines
 */
function tooltip(heading, lines) {
    return element("div", "tip", element("b", "", heading), ...lines.map(line => element("div", "", ...line)));
}

/**
 * A labelled menu.
 * @param {string} label
 * @param {string[]} options
 * @param {number} chosen
 * @param {(index: number) => void} onChange
 */
function choice(label, options, chosen, onChange) {
    const select = element("select", "", ...options.map(option => element("option", "", option)));
    select.selectedIndex = chosen;
    select.addEventListener("change", () => onChange(select.selectedIndex));
    return element("label", "", label, select);
}

/** @typedef {{title: string, columns: string[], rows: (string | number | null)[][], folded?: boolean}} Table */

/** @param {Table} spec */
function table({title, columns, rows, folded}) {
    // A column of figures is set flush right, even where they come as text such as "5.2 ± 0.3".
    const classes = columns.map((_, column) => column > 0
        && rows.every(row => typeof row[column] !== "string" || /^[-+–\d][-+\d.,±% ]*$/.test(row[column]))
        ? "number" : "");
    const body = element("tbody", "");
    for (const row of rows) {
        body.append(element("tr", "", ...row.map((cell, column) =>
            element("td", classes[column], typeof cell === "string" ? cell : formatNumber(cell)))));
    }
    const head = element("tr", "", ...columns.map((name, column) => element("th", classes[column], name)));
    const scroll = element("div", "scroll", element("table", "", element("thead", "", head), body));
    scroll.tabIndex = 0;
    return folded ? element("details", "card", element("summary", "", title), scroll)
        : element("div", "card", element("h3", "", title), scroll);
}
