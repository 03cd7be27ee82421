/**
 * @typedef {{instance: string, solver: string, seed: number, goal: string, grade: "NOTHING" | "FOUND" | "CLOSED",
 *   wrong: boolean, fault: boolean, answer: string, objective: ?number, bound: string, seconds: number,
 *   flattenSeconds: ?number, points: number, trace: {seconds: number, objective: ?number}[]}} Run
 * @typedef {{solver: string, score: number, runs: number, closed: number, found: number, wrong: number,
 *   faults: number, meanSeconds: number, meanGap: number, gapText: string}} Standing
 * @typedef {{facts: string[][], timeLimit: number, solvers: string[], seeds: number[], instances: string[],
 *   missing: number, contradictions: string[], regressions: string[], problems: string[], ranking: Standing[],
 *   runs: Run[]}} Page
 * @typedef {{content: (string | Node)[], order: string | number, style?: string, hint?: string}} Cell
 */

/** @param {string} id @returns {any} */
const byId = id => document.getElementById(id);

/** @type {Page} */
const page = JSON.parse(byId("data").textContent);

/** Colours that stay apart for colour-blind readers, after Okabe and Ito. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c"];

/** @param {string} solver */
function colour(solver) {
  const index = page.solvers.indexOf(solver);
  return COLOURS[index] ?? `hsl(${index * 137} 55% 50%)`;
}

/** @param {string} tag @param {string} style @param {...(string | Node)} content @returns {HTMLElement} */
function element(tag, style, ...content) {
  const made = document.createElement(tag);
  made.className = style;
  made.append(...content);
  return made;
}

/** @param {string} style @param {string} solver */
function patch(style, solver) {
  const made = element(style === "bar" ? "div" : "span", style);
  made.style.background = colour(solver);
  return made;
}

/** @param {string[]} solvers */
const legend = solvers => element("p", "legend", ...solvers.map(solver => element("span", "", patch("swatch", solver), solver)));

/** @param {number} count @param {string} noun */
const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} value @param {string} [text] @param {string} [style] @returns {Cell} */
const numberCell = (value, text = String(value), style = "") => ({content: [text], order: value, style: `number ${style}`});

/** @param {HTMLTableElement} table @param {string[]} headings @param {Cell[][]} rows */
function sortableTable(table, headings, rows) {
  const head = table.createTHead().insertRow();
  const body = table.createTBody();
  const lines = rows.map(cells => {
    const line = body.insertRow();
    for (const cell of cells) {
      line.appendChild(element("td", cell.style ?? "", ...cell.content)).title = cell.hint ?? "";
    }
    return {cells, line};
  });
  headings.forEach((text, column) => {
    const numeric = rows[0]?.[column].style?.includes("number");
    const heading = head.appendChild(element("th", numeric ? "number" : "", text ? element("button", "", text) : ""));
    heading.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      head.querySelectorAll("th").forEach(other => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      lines.sort((a, b) => {
        const [x, y] = [a.cells[column].order, b.cells[column].order];
        return sign * (typeof x === "string" ? x.localeCompare(String(y), "en", {numeric: true}) : x - Number(y));
      });
      lines.forEach(({line}) => body.append(line));
    });
  });
}

/** @param {HTMLSelectElement} select @param {string[]} names @param {number} first @param {() => void} redraw */
function choice(select, names, first, redraw) {
  names.forEach(name => select.add(new Option(name, name)));
  select.selectedIndex = first;
  select.addEventListener("change", redraw);
}

/** The runs of each instance and seed, by solver. @returns {Map<string, Run>[]} */
function heats() {
  const groups = new Map();
  for (const run of page.runs) {
    const key = JSON.stringify([run.instance, run.seed]);
    groups.set(key, (groups.get(key) ?? new Map()).set(run.solver, run));
  }
  return [...groups.values()];
}

const closedTimes = page.runs.filter(run => run.grade === "CLOSED").map(run => Math.max(run.seconds, 0.001));
const fastest = closedTimes.reduce((a, b) => Math.min(a, b), page.timeLimit);
const slowest = closedTimes.reduce((a, b) => Math.max(a, b), page.timeLimit);

function showNotes() {
  const counts = [plural(page.instances.length, "instance"), plural(page.solvers.length, "solver"), plural(page.seeds.length, "seed")];
  byId("summary").append(`${counts.join(", ")}, ${page.timeLimit} s a run. `);
  if (page.missing) {
    byId("summary").append(element("span", "bad", `Incomplete: ${plural(page.missing, "run")} to go.`));
  }
  for (const [id, lines] of Object.entries({contradictions: page.contradictions, regressions: page.regressions, problems: page.problems})) {
    byId(id).hidden = !lines.length;
    lines.forEach(line => byId(id).querySelector("ul").append(element("li", "", line)));
  }
  for (const [name, value] of page.facts) {
    byId("facts").insertRow().append(element("th", "", name), element("td", "", value));
  }
}

function showRanking() {
  const top = Math.max(...page.ranking.map(standing => standing.score), 1e-9);
  const headings = ["Solver", "Score", "", "Closed", "Found only", "Wrong", "Faults", "Geometric mean", "Mean gap"];
  sortableTable(byId("ranking"), headings, page.ranking.map(standing => {
    const bar = patch("bar", standing.solver);
    bar.style.width = `${(100 * standing.score) / top}%`;
    return [
      {content: [patch("swatch", standing.solver), standing.solver], order: standing.solver},
      numberCell(standing.score, standing.score.toFixed(2)),
      {content: [bar], order: standing.score},
      numberCell(standing.closed, `${standing.closed} of ${standing.runs}`),
      numberCell(standing.found),
      numberCell(standing.wrong, undefined, standing.wrong ? "bad" : ""),
      numberCell(standing.faults, undefined, standing.faults ? "bad" : ""),
      numberCell(standing.meanSeconds, `${standing.meanSeconds.toFixed(2)} s`),
      numberCell(standing.gapText ? standing.meanGap : Number.MAX_VALUE, standing.gapText),
    ];
  }));
}

function showCactus() {
  const most = Math.max(...page.ranking.map(standing => standing.closed), 1);
  const plot = new Plot(byId("cactus"), Plot.logAxis("seconds", fastest, slowest), Plot.linearAxis("runs closed", 0, most, true));
  for (const solver of page.solvers) {
    const times = page.runs.filter(run => run.solver === solver && run.grade === "CLOSED").map(run => run.seconds);
    const points = times.sort((a, b) => a - b).map((time, i) => [time, i + 1]);
    plot.steps([[0, 0], ...points, [slowest, times.length]], colour(solver), solver);
  }
  byId("cactus").append(legend(page.solvers));
}

function showScatter() {
  const [xSolver, ySolver] = [byId("scatter-x").value, byId("scatter-y").value];
  const edge = slowest * 1.5;
  const axis = (/** @type {string} */ solver) => Plot.logAxis(`${solver}, seconds`, fastest, edge);
  const plot = new Plot(byId("scatter"), axis(xSolver), axis(ySolver));
  plot.diagonal();
  const time = (/** @type {Run} */ run) => (run.grade === "CLOSED" ? run.seconds : edge);
  for (const heat of heats()) {
    const [x, y] = [heat.get(xSolver), heat.get(ySolver)];
    if (x && y) {
      const shade = x.points === y.points ? "gray" : colour(x.points > y.points ? xSolver : ySolver);
      plot.dot(time(x), time(y), shade, [x.instance, ...[x, y].map(run => `${run.solver}: ${describe(run)}`)].join("\n"));
    }
  }
}

/** @param {Run} run */
const hasTrace = run => run.trace.some(point => point.objective !== null);

function showTrace() {
  const runs = page.runs.filter(run => run.instance === byId("trace-instance").value && hasTrace(run));
  if (!runs.length) {
    byId("trace").replaceChildren("No run has an objective value.");
    return;
  }
  const values = runs.flatMap(run => run.trace.map(point => Number(point.objective)));
  const [low, high] = [Math.min, Math.max].map(pick => values.reduce((a, b) => pick(a, b)));
  const first = Math.max(Math.min(...runs.map(run => run.trace[0].seconds)), 0.001);
  const x = Plot.logAxis("seconds", first, Math.max(page.timeLimit, ...runs.map(run => run.seconds)));
  const plot = new Plot(byId("trace"), x, Plot.linearAxis(`objective (${runs[0].goal})`, low, high, values.every(Number.isInteger)));
  for (const run of runs) {
    const points = run.trace.map(point => [point.seconds, Number(point.objective)]);
    const title = `${run.solver}, seed ${run.seed}: ${describe(run)}`;
    plot.steps([...points, [run.seconds, Number(run.objective)]], colour(run.solver), title);
    if (run.grade === "CLOSED") {
      plot.dot(run.seconds, Number(run.objective), colour(run.solver), title);
    }
  }
  byId("trace").append(legend(page.solvers.filter(solver => runs.some(run => run.solver === solver))));
}

/** @param {Run} run */
const describe = run => `${run.wrong ? "WRONG: " : ""}${run.answer}${run.bound && ` (${run.bound})`}, ${run.seconds.toFixed(2)} s`;

/** A solver's column sorts closed runs by time, then solutions, then the rest. @param {Run | undefined} run @param {number} top @returns {Cell} */
function runCell(run, top) {
  if (!run) {
    return {content: ["not run"], order: 4e9, style: "nothing"};
  }
  const tier = run.wrong ? 3 : ["CLOSED", "FOUND", "NOTHING"].indexOf(run.grade);
  const style = run.wrong || run.fault ? "bad" : run.grade === "NOTHING" ? "nothing" : run.points === top && top > 0 ? "best" : "";
  const flattening = run.flattenSeconds === null ? "" : `, flattening ${run.flattenSeconds.toFixed(2)} s`;
  return {content: [describe(run)], order: tier * 1e9 + run.seconds, style, hint: `${run.points.toFixed(2)} points${flattening}`};
}

function showRuns() {
  const seeded = page.seeds.length > 1;
  sortableTable(byId("runs"), ["Instance", ...(seeded ? ["Seed"] : []), ...page.solvers], heats().map(heat => {
    const runs = [...heat.values()];
    const top = Math.max(...runs.map(run => run.points));
    return [
      {content: [runs[0].instance], order: runs[0].instance},
      ...(seeded ? [numberCell(runs[0].seed)] : []),
      ...page.solvers.map(solver => runCell(heat.get(solver), top)),
    ];
  }));
  byId("filter").addEventListener("input", () => {
    for (const line of byId("runs").tBodies[0].rows) {
      line.hidden = !line.textContent.toLowerCase().includes(byId("filter").value.toLowerCase());
    }
  });
}

showNotes();
showRanking();
showCactus();
const ranked = page.ranking.map(standing => standing.solver);
choice(byId("scatter-x"), ranked, 0, showScatter);
choice(byId("scatter-y"), ranked, Math.min(1, ranked.length - 1), showScatter);
showScatter();
choice(byId("trace-instance"), [...new Set(page.runs.filter(hasTrace).map(run => run.instance))], 0, showTrace);
showTrace();
showRuns();
