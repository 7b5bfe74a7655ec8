// A sweep's indicators against each of its parameters, with menus for what to draw and what to hold fixed.
/* global chartCard, choice, discardCharts, drawCharts, element */
/* exported sweepCharts */
"use strict";

/**
 * @typedef {{name: string, levels: string[], ofSetting: number[]}} Parameter
 * @typedef {{y: Values, low: Values, high: Values}} Estimates one for each setting
 * @typedef {{name: string, unit: string, groups: string[], mean: Estimates, change: Estimates}} Indicator
 * @typedef {{parameters: Parameter[], indicators: Indicator[], groups: string[], baseline: number}} Sweep
 * @typedef {object} View
 * @property {Parameter} along
 * @property {Parameter | undefined} split the parameter that gets a series for each of its values
 * @property {Map<Parameter, number>} held the level of each other parameter
 * @property {string} group
 * @property {boolean} change
 */

/** More lines than this could not be told apart by colour. */
const MOST_SERIES = 8;

/**
 * A parameter's levels as numbers, if they are such and have one unit: "1m" and "90s" stay names.
 * @param {Parameter} parameter
 */
function numericLevels(parameter) {
    const parts = parameter.levels.map(level => /^(-?\d+(?:\.\d+)?(?:e-?\d+)?) ?([a-z]*)$/i.exec(level));
    const numbers = parts.map(part => Number(part?.[1]));
    const unit = parts[0]?.[2];
    const sound = parts.every(part => part && part[2] === unit) && new Set(numbers).size === numbers.length;
    return sound && numbers.length > 1 ? {numbers, unit: unit === "m" ? "min" : unit} : null;
}

/**
 * @param {Sweep} sweep
 * @param {View} view
 * @returns {Chart[]}
 */
function viewCharts(sweep, {along, split, held, group, change}) {
    const numeric = numericLevels(along);
    const order = along.levels.map((_, level) => level);
    if (numeric) {
        order.sort((a, b) => numeric.numbers[a] - numeric.numbers[b]);
    }
    const fixed = [...held].filter(([parameter]) => parameter !== split);
    const names = split?.levels.map(level => split.name === "case" ? level : `${split.name} = ${level}`) ?? ["Mean"];
    const settings = names.map(() => along.levels.map(() => -1));
    along.ofSetting.forEach((level, setting) => {
        if (fixed.every(([parameter, value]) => parameter.ofSetting[setting] === value)) {
            settings[split?.ofSetting[setting] ?? 0][level] = setting;
        }
    });
    const where = fixed.map(([parameter, level]) => `, ${parameter.name} = ${parameter.levels[level]}`).join("");
    return sweep.indicators.filter(indicator => indicator.groups.includes(group)).map(indicator => {
        const estimates = change ? indicator.change : indicator.mean;
        const unit = change && indicator.unit === "%" ? "percentage points" : indicator.unit;
        const series = names.map((name, line) => {
            const pick = (/** @type {Values} */ values) => order.map(level => values[settings[line][level]] ?? null);
            return {name, y: pick(estimates.y), low: pick(estimates.low), high: pick(estimates.high)};
        });
        return {kind: numeric ? "line" : "point", title: indicator.name + where, series, zoomed: !change,
            zeroLine: change, yTitle: `${change ? "Difference from the baseline" : "Mean of the runs"} (${unit})`,
            xTitle: along.name + (numeric?.unit ? ` (${numeric.unit})` : ""),
            x: order.map(level => numeric ? numeric.numbers[level] : along.levels[level])};
    });
}

/**
 * @param {Sweep} sweep
 * @param {Parameter} along
 */
function parameterSection(sweep, along) {
    const others = sweep.parameters.filter(parameter => parameter !== along);
    const splits = others.filter(parameter => parameter.levels.length <= MOST_SERIES);
    /** @type {View} */
    const view = {along, split: splits[0], group: sweep.groups[0], change: false,
        held: new Map(others.map(parameter => [parameter, parameter.ofSetting[sweep.baseline]]))};
    const charts = element("div", "grid");
    const holds = others.map(parameter => choice(`${parameter.name} held at`, parameter.levels,
        parameter.ofSetting[sweep.baseline], level => update(() => view.held.set(parameter, level))));

    /** @param {() => void} alter */
    function update(alter) {
        alter();
        holds.forEach((hold, index) => hold.style.setProperty("display", others[index] === view.split ? "none" : ""));
        discardCharts(charts);
        charts.replaceChildren(...viewCharts(sweep, view).map(chartCard));
        drawCharts(charts);
    }

    const menus = [choice("Indicators", sweep.groups, 0, index => update(() => view.group = sweep.groups[index]))];
    if (along.ofSetting.length > 1) {
        menus.push(choice("Show", ["Means", "Differences from the baseline"], 0,
            index => update(() => view.change = index === 1)));
    }
    if (others.length > 1 && splits.length > 0) {
        menus.push(choice("Colour by", splits.map(parameter => parameter.name), 0,
            index => update(() => view.split = splits[index])));
    }
    update(() => undefined);
    return [element("h2", "", `By ${along.name}`), element("div", "controls", ...menus, ...holds), charts];
}

/** @param {Sweep} sweep */
function sweepCharts(sweep) {
    return sweep.parameters.flatMap(parameter => parameterSection(sweep, parameter));
}
