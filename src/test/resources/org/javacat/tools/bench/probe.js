/** @type {Record<string, any>} */
const seen = {errors: []};
addEventListener("error", event => seen.errors.push(event.message));
addEventListener("load", () => {
  /** @param {string} selector @returns {any[]} */
  const all = selector => [...document.querySelectorAll(selector)];
  /** @param {string} selector */
  const texts = selector => all(selector).map(node => node.textContent);
  const rows = () => texts("#runs tbody tr:not([hidden]) td:first-child");
  /** @param {string} selector @param {string} property @param {string | number} value @param {string} event */
  const set = (selector, property, value, event) =>
    Object.assign(all(selector)[0], {[property]: value}).dispatchEvent(new Event(event));
  const sides = () => all("#scatter circle").map(dot => {
    const {x1, y1, x2, y2} = all("#scatter .diagonal")[0];
    const along = (dot.cx.baseVal.value - x1.baseVal.value) / (x2.baseVal.value - x1.baseVal.value);
    return dot.cy.baseVal.value < y1.baseVal.value + along * (y2.baseVal.value - y1.baseVal.value) ? "above" : "below";
  });
  try {
    seen.title = document.title;
    seen.images = all("img").length;
    seen.headings = texts("section:not([hidden]) h2");
    seen.ranking = texts("#ranking td:nth-child(-n+2)");
    seen.gaps = texts("#ranking td:last-child");
    seen.unsorted = rows();
    for (const [name, column] of Object.entries({byName: 0, byTime: 2, byTimeReversed: 2})) {
      all("#runs th button")[column].click();
      seen[name] = rows();
    }
    set("#filter", "value", "wrong", "input");
    seen.filtered = rows();
    seen.cactus = texts("#cactus path");
    seen.axes = all("svg").flatMap(svg => [...svg.querySelectorAll("text")].slice(-2).map(node => node.textContent));
    seen.scatter = sides();
    set("#scatter-x", "selectedIndex", 1, "change");
    set("#scatter-y", "selectedIndex", 0, "change");
    seen.swappedScatter = sides();
    seen.trace = texts("#trace path");
    set("#trace-instance", "selectedIndex", 1, "change");
    seen.nextTrace = texts("#trace path");
    set("#trace-instance", "selectedIndex", 2, "change");
    seen.undrawable = all("svg").some(svg => /NaN|Infinity|undefined/.test(svg.outerHTML));
  } catch (error) {
    seen.errors.push(String(error));
  }
  document.body.dataset.seen = encodeURIComponent(JSON.stringify(seen));
});
