"use strict";
// A module's own logic: its schematic, its signals' cones and its state diagrams.

const FIRST_CONE_CELLS = 30;
const MOST_FIGURES = 200;
const LEAST_SCALE = 0.75;
/** A larger schematic would be too small to read once it is fitted to the window. */
const LEGIBLE_SHEET = { width: 1800, height: 900 };
const LEGEND = "Click a name for its cone. ○ inverts, s is signed, and sext extends the sign.";

const machinesAt = (path) => list(logicAt(path)?.machines);
const hasLogic = (path) => list(logicAt(path)?.ends).length > 0;

/** A child's port is named child.port. */
function openSignalOnClick(svg, path, isClick = () => true) {
  svg.addEventListener("click", (event) => {
    const name = event.target.closest("[data-signal]")?.dataset.signal;
    if (!name || !isClick()) return;
    const place = placeNamed(join(path, name));
    location.hash = address({ path: place.path, signal: place.name });
  });
}

/** A drawing in the flow of the page. One that is too wide shrinks a little, and shows its end. */
function figure(svg, path) {
  openSignalOnClick(svg, path);
  svg.style.minWidth = `${svg.getAttribute("width") * LEAST_SCALE}px`;
  const frame = element("div", { class: "figure" }, svg);
  afterRender(() => (frame.scrollLeft = frame.scrollWidth));
  return frame;
}

function signalChooser(path) {
  const names = [...mapOf(logicAt(path).cones).keys()].filter((name) => signalAt({ path, name })).sort();
  const change = (event) => (location.hash = address({ path, signal: event.target.value }));
  const options = ["Cone of a signal…", ...names].map((name) => element("option", {}, name));
  return element("select", { "aria-label": "Draw the cone of a signal", change }, options);
}

function logicTab(route) {
  const { path } = route;
  const text = logicAt(path).schematic;
  const [, width, height] = text?.match(/viewBox="0 0 (\d+) (\d+)"/) ?? [];
  const isLegible = width <= LEGIBLE_SHEET.width && height <= LEGIBLE_SHEET.height;
  if (!text || (route.detail ? route.detail === "signals" : !isLegible)) {
    const whole = text ? link({ path, tab: "logic", detail: "all" }, "Show all on one sheet") : "";
    return [element("div", { class: "tools" }, signalChooser(path), faint(LEGEND), whole), sheets(path)];
  }
  const drawing = zoomable(text, `${moduleAt(path).name}.logic.svg`, [
    signalChooser(path),
    faint(LEGEND),
    link({ path, tab: "logic", detail: "signals" }, "Show signal by signal"),
  ]);
  openSignalOnClick(drawing.svg, path, () => !drawing.viewport.wasDragged);
  return drawing.parts;
}

/** A figure for each register, memory and output, and for each wire that several cells read; the largest first. */
function sheets(path) {
  const logic = logicAt(path);
  const loads = new Map();
  const reached = new Set(logic.ends);
  for (const number of reached) {
    for (const input of list(logic.cells[number].inputs)) {
      loads.set(logic.cells[input], (loads.get(logic.cells[input]) ?? 0) + 1);
      reached.add(input);
    }
  }
  const onlyNames = (cell) => cell.kind === "output" && logic.cells[cell.inputs?.[0]]?.name === cell.name;
  const tips = [...new Set(logic.ends.map((end) => (onlyNames(logic.cells[end]) ? logic.cells[end].inputs[0] : end)))];
  const drawn = new Set(tips.map((number) => logic.cells[number]));
  const opens = (cell, size) => {
    if (!drawn.has(cell) && loads.get(cell) === 1 && size < FIRST_CONE_CELLS) return true;
    if (!drawn.has(cell)) tips.push(logic.cells.indexOf(cell));
    drawn.add(cell);
    return false;
  };
  const cones = [];
  for (const tip of tips) cones.push(growCone(logic, tip, opens));
  cones.sort((a, b) => b.size - a.size);
  const figures = cones.slice(0, MOST_FIGURES).map(({ root }) => figure(coneSvg(root), path));
  const rest = tips.length > figures.length ? paragraph(faint("There are more; choose a signal above.")) : "";
  return element("div", { class: "figures" }, figures, rest);
}

function coneSection({ path, name }, route) {
  const tip = mapOf(logicAt(path)?.cones).get(name);
  if (tip === undefined) return [];
  const { root, isWhole } = growCone(logicAt(path), tip, (_, size) => route.detail || size < FIRST_CONE_CELLS);
  const more = isWhole ? "" : link({ path, signal: name, detail: "all" }, "Go back to the registers and inputs");
  return [heading("Its cone"), element("div", { class: "tools" }, faint(LEGEND), more), figure(coneSvg(root), path)];
}

function machineSection(machine, path) {
  const when = (move) => between(list(move.when).map((way) => (way ? code(way) : "always")), [element("br", {}), "or "]);
  const rows = list(machine.moves).map((move) => [move.from, move.to, when(move)]);
  return [
    heading(["The states of ", signalLink({ path, name: machine.register }, path)]),
    paragraph(faint("It stays in a state unless one of these moves applies.")),
    element("div", { class: "figures" }, figure(parseSvg(machine.svg), path), table(["From", "To", "When"], rows)),
  ];
}

const statesTab = ({ path }) => machinesAt(path).flatMap((machine) => machineSection(machine, path));
