"use strict";
// The logic behind one cell, as a tree that grows to the left. No wire in it crosses another.

const SYMBOLS = list(DATA.logic.symbols);
const CHANNEL = 5;
const NAME_HEIGHT = 16;
const NAME_CHARACTER = 6;
const MOST_CONE_CELLS = 1500;

const logicAt = (path) => mapOf(DATA.logic.modules).get(moduleAt(path).name);
const isSource = (cell) => ["input", "register", "memory"].includes(cell.kind);

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) if (value) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/**
 * Opens named wires, the nearest first, for as long as `opens` says. A register, an input and a
 * wire that is open elsewhere in the tree are only named.
 */
function growCone(logic, tip, opens) {
  const root = { cell: logic.cells[tip] };
  const opened = new Set();
  const named = [root];
  let size = 0;
  let isWhole = true;
  for (const start of named) {
    if (opened.has(start.cell)) continue;
    if (start !== root && !opens(start.cell, size)) {
      isWhole = false;
      continue;
    }
    opened.add(start.cell);
    const anonymous = [start];
    for (const node of anonymous) {
      if (size++ > MOST_CONE_CELLS) break;
      node.inputs = list(node.cell.inputs).map((number) => ({ cell: logic.cells[number] }));
      for (const input of node.inputs) if (!isSource(input.cell)) (input.cell.name ? named : anonymous).push(input);
    }
  }
  return { root, isWhole, size };
}

/** A piece is a group with its size, and the height at which its output leaves its right edge. */
function namePiece(cell) {
  const text = cell.name ?? "…";
  const width = Math.ceil(text.length * NAME_CHARACTER) + 14;
  const style = isSource(cell) ? { input: "port", register: "register", memory: "memory" }[cell.kind] : "sheet";
  const group = svgElement(
    "g",
    { class: "use", "data-signal": cell.name },
    svgElement("rect", { class: style, y: 1, width, height: NAME_HEIGHT - 2, rx: cell.kind === "input" ? 7 : 0 }),
    svgElement("text", { class: isSource(cell) ? "end" : "name end", x: width - 5, y: 11.5 }, text),
  );
  return { group, width, height: NAME_HEIGHT, output: NAME_HEIGHT / 2 };
}

function conePiece(node) {
  if (!node.inputs) return namePiece(node.cell);
  const symbol = SYMBOLS[node.cell.symbol];
  const pins = list(symbol.pins);
  const pieces = node.inputs.map(conePiece);

  // Each input is level with its pin, unless the one above is in the way.
  let bottom = -Infinity;
  const tops = pieces.map((piece, i) => {
    const top = Math.max(pins[i] - piece.output, bottom);
    bottom = top + piece.height;
    return top;
  });
  const drops = pieces.map((piece, i) => tops[i] + piece.output - pins[i]);
  const sink = drops[Math.floor((drops.length - 1) / 2)] ?? 0;
  const shift = -Math.min(sink, tops[0] ?? 0);
  const symbolTop = sink + shift;
  const above = drops.filter((drop) => drop < sink).length;
  const below = drops.filter((drop) => drop > sink).length;
  const edge = Math.max(0, ...pieces.map((piece) => piece.width));
  const left = edge + CHANNEL * (Math.max(above, below) + (above + below > 0 ? 1 : 0));

  const group = svgElement("g", {});
  pieces.forEach((piece, i) => {
    const turn = left - CHANNEL * (drops[i] < sink ? i + 1 : pieces.length - i);
    const [from, to] = [tops[i] + shift + piece.output, symbolTop + pins[i]];
    const d = from === to ? `M${edge} ${from}H${left}` : `M${edge} ${from}H${turn}V${to}H${left}`;
    piece.group.setAttribute("transform", `translate(${edge - piece.width} ${tops[i] + shift})`);
    group.append(svgElement("path", { class: node.inputs[i].cell.width > 1 ? "bus" : "wire", d }), piece.group);
  });
  const own = svgElement("g", { class: "cell", "data-signal": node.cell.name, transform: `translate(${left} ${symbolTop})` });
  // The generator wrote this markup, with the design's words escaped.
  own.innerHTML = symbol.svg;
  group.append(own);
  const height = Math.max(bottom + shift, symbolTop + symbol.height);
  return { group, width: left + symbol.width, height, output: symbolTop + symbol.output };
}

function coneSvg(root) {
  const piece = conePiece(root);
  const [width, height] = [piece.width + 8, piece.height + 8];
  return svgElement("svg", { class: "logic", width, height, viewBox: `-4 -4 ${width} ${height}` }, piece.group);
}
