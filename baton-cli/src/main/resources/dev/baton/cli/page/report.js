"use strict";
// Draws the JSON report. Any string in it may be the user's, so none is ever parsed as markup.

const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const steps = report.trace;
const rows = [];
let current = 0;
let shownFile;

/** Makes control characters, and those that reorder their neighbours, visible. */
function inert(text) {
  return text.replace(
    /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
}

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = inert(text);
  element.className = className;
  return element;
}

function addSvg(parent, tag, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return element;
}

const placeOf = (location) => (location.file || location.class) + ":" + location.line;

const pathOf = (location) =>
  location.class.slice(0, location.class.lastIndexOf(".") + 1).replaceAll(".", "/") + location.file;

/** Scrolls an element's own pane, and not the page. */
function reveal(element) {
  const pane = element.closest(".scroll");
  const box = element.getBoundingClientRect();
  const view = pane.getBoundingClientRect();
  if (box.top < view.top + 30 || box.bottom > view.bottom - 40) {
    pane.scrollTop += box.top - view.top - view.height / 2;
  }
  if (element.tagName === "TD" && (box.left < view.left || box.right > view.right)) {
    pane.scrollLeft += box.left - view.left - view.width / 3;
  }
}

function drawLanes() {
  const threads = report.threads.filter((name) => steps.some((step) => step.thread === name));
  const heading = add(add(byId("lanes"), "thead"), "tr");
  ["", ...threads].forEach((name) => add(heading, "th", name));
  const body = add(byId("lanes"), "tbody");
  const mark = (text) => (add(add(body, "tr", "", "cycle-mark"), "td", text).colSpan = threads.length + 1);
  steps.forEach((step, index) => {
    if (index === report.cycleStart) mark("From here the run repeats for ever");
    const inCycle = report.cycleStart !== null && index >= report.cycleStart;
    const row = add(body, "tr", "", inCycle ? "step cycle" : "step");
    add(row, "td", String(index + 1));
    const cell = threads.map(() => add(row, "td"))[threads.indexOf(step.thread)];
    cell.className = "moves";
    if (step.location) add(cell, "div", step.location.source || placeOf(step.location));
    report.remarks[index].forEach((remark) => add(cell, "div", remark, "event"));
    row.addEventListener("click", () => go(index));
    rows.push(row);
  });
  if (report.cycleStart !== null) mark("Back to step " + (report.cycleStart + 1));
}

function showSource(step, waits) {
  const list = byId("lines");
  const path = step.location ? pathOf(step.location) : shownFile;
  if (path !== shownFile) {
    shownFile = path;
    list.replaceChildren();
    report.files[path].forEach((line) => add(list, "li", line));
  }
  const missing = list.children.length ? "" : " (source not found)";
  byId("file").textContent = step.location ? inert(placeOf(step.location)) + missing : "Source";
  list.querySelector(".current")?.classList.remove("current");
  list.querySelectorAll(".waiter").forEach((tag) => tag.remove());
  const lineAt = (location) =>
    location && pathOf(location) === path ? list.children[location.line - 1] : undefined;
  for (const wait of waits) {
    if (lineAt(wait.location)) add(lineAt(wait.location), "span", wait.thread + " waits", "waiter");
  }
  const line = lineAt(step.location);
  if (line) {
    line.classList.add("current");
    reveal(line);
  }
}

function showVariables(step) {
  const table = byId("variables");
  table.replaceChildren();
  const before = steps[current - 1]?.variables ?? {};
  for (const [name, value] of Object.entries(step.variables)) {
    const row = add(table, "tr", "", before[name] === value ? "" : "changed");
    add(row, "th", name);
    add(row, "td", value);
  }
  if (!table.children.length) add(add(table, "tr"), "td", "None to show.", "faint");
}

function waitingSince(wait) {
  const same = (other) => other.thread === wait.thread && other.resource === wait.resource;
  let index = current;
  while (index > 0 && steps[index].thread !== wait.thread && steps[index - 1].waits.some(same)) index--;
  return index;
}

function showQueues(waits) {
  const table = byId("queues");
  table.replaceChildren();
  const inOrder = waits.toSorted((a, b) => waitingSince(a) - waitingSince(b));
  for (const [resource, queue] of Map.groupBy(inOrder, (wait) => wait.resource || wait.call)) {
    const row = add(table, "tr");
    add(row, "th", resource);
    const cell = add(row, "td", queue.map((wait) => wait.thread).join(", "));
    const holder = queue[0].holder;
    if (holder !== null && holder !== resource) add(cell, "div", "held by " + holder, "faint");
  }
  if (!waits.length) add(add(table, "tr"), "td", "Nobody waits.", "faint");
}

function go(index) {
  rows[current].classList.remove("current");
  current = Math.max(0, Math.min(steps.length - 1, index));
  const step = steps[current];
  const atEnd = current === steps.length - 1;
  const waits = atEnd && report.waits.length ? report.waits : step.waits;
  rows[current].classList.add("current");
  reveal(rows[current].querySelector(".moves"));
  byId("position").textContent = `Step ${current + 1} of ${steps.length}`;
  byId("first").disabled = byId("previous").disabled = current === 0;
  byId("last").disabled = atEnd;
  byId("next").disabled = atEnd && report.cycleStart === null;
  showSource(step, waits);
  showVariables(step);
  showQueues(waits);
}

function listenForSteps() {
  const moves = {
    first: () => go(0),
    previous: () => go(current - 1),
    next: () => go(current + 1 < steps.length ? current + 1 : report.cycleStart ?? current),
    last: () => go(steps.length - 1),
  };
  Object.entries(moves).forEach(([id, move]) => byId(id).addEventListener("click", move));
  const keys = {
    Home: moves.first, ArrowUp: moves.previous, ArrowLeft: moves.previous, k: moves.previous,
    End: moves.last, ArrowDown: moves.next, ArrowRight: moves.next, j: moves.next,
  };
  document.addEventListener("keydown", (event) => {
    const inDrawing = event.target.closest?.(".drawing");
    if (keys[event.key] && !inDrawing && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
}

function drawPicture(id) {
  const picture = report[id];
  if (!picture) return;
  byId(id).hidden = false;
  const pane = add(byId(id), "div", "", "drawing");
  pane.tabIndex = 0;
  const { width, height } = picture;
  const svg = addSvg(pane, "svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  for (const head of ["head", "lit-head"]) {
    const marker = addSvg(svg, "marker", {
      id: `${id}-${head}`, class: head, refX: 9, refY: 4, orient: "auto",
      markerWidth: 9, markerHeight: 8, markerUnits: "userSpaceOnUse",
    });
    addSvg(marker, "path", { d: "M0 0L9 4L0 8z" });
  }
  for (const link of picture.links.toSorted((a, b) => a.onPath - b.onPath)) {
    const group = addSvg(svg, "g", { class: link.onPath ? "link on_path" : "link" });
    const head = `url(#${id}-${link.onPath ? "lit-head" : "head"})`;
    addSvg(group, "polyline", { points: link.points.join(" "), "marker-end": head });
    addSvg(group, "text", { x: link.x, y: link.y + 11 }, link.label);
  }
  for (const { x, y, width, height, look, lines } of picture.boxes) {
    const group = addSvg(svg, "g", { class: "box " + look });
    addSvg(group, "rect", { x, y, width, height, rx: look === "resource" ? 0 : 8 });
    lines.forEach((line, row) => addSvg(group, "text", { x: x + 8, y: y + 19 + 15 * row }, line));
  }
}

function drawList(id, items) {
  byId(id).hidden = !items.length;
  const list = add(byId(id), "ul");
  items.forEach((item) => add(list, "li", item));
}

byId("without-script").remove();
byId("page").hidden = false;
byId("result").textContent = byId("result").className = report.result;
byId("summary").textContent = inert(report.summary);
byId("coverage").textContent = report.coverage;
drawList("stack", report.stack.map((at) => `${at.class}.${at.method}(${placeOf(at)})  ${at.source}`));
drawList("outcomes", report.outcomes);
drawList("assumptions", report.assumptions);
drawPicture("waitFor");
drawPicture("diagram");
byId("zoom").addEventListener("click", () => {
  const actual = byId("diagram").classList.toggle("actual-size");
  byId("zoom").textContent = actual ? "Fit to width" : "Actual size";
  byId("diagram").querySelector(".box").scrollIntoView({ block: "nearest", inline: "center" });
});
if (steps.length) {
  byId("run").hidden = false;
  drawLanes();
  listenForSteps();
  go(0);
}
