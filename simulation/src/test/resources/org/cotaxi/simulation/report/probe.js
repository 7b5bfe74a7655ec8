// Goes through every choice of every menu, saves every chart, and leaves what it found in the page.
const found = {errors: window.errors, charts: document.querySelectorAll("figure").length, saved: [], text: ""};
HTMLAnchorElement.prototype.click = function () {
    const svg = new DOMParser().parseFromString(decodeURIComponent(this.href.split(",")[1]), "image/svg+xml");
    found.saved.push({name: this.download, root: svg.documentElement.namespaceURI,
        faults: svg.querySelectorAll("parsererror, script, img").length, shapes: svg.querySelectorAll("path").length,
        text: svg.documentElement.textContent});
};

function checkCharts() {
    for (const plot of document.querySelectorAll(".plot")) {
        if (!plot.querySelector("svg path") || /NaN|undefined/.test(plot.innerHTML)) {
            found.errors.push("badly drawn: " + plot.getAttribute("aria-label"));
        }
    }
}

checkCharts();
document.querySelectorAll(".save").forEach(button => button.click());
for (const plot of document.querySelectorAll(".plot")) {
    echarts.getInstanceByDom(plot).dispatchAction({type: "showTip", x: plot.clientWidth / 2, y: plot.clientHeight / 2});
}
found.tips = [...document.querySelectorAll(".tip")].map(tip => tip.textContent);
found.text = document.querySelector("main").textContent;
document.querySelectorAll(".legend button").forEach(button => button.click());
for (const select of document.querySelector(".controls")?.querySelectorAll("select") ?? []) {
    for (let index = select.length - 1; index >= 0; index--) {
        select.selectedIndex = index;
        select.dispatchEvent(new Event("change"));
        checkCharts();
    }
}
found.markup = document.querySelectorAll("img").length;
found.overflows = document.documentElement.scrollWidth > innerWidth;
document.documentElement.replaceChildren("FOUND " + encodeURIComponent(JSON.stringify(found)) + " ");
