"use strict";
// The design, indexed. A path names an instance ("" is the top); a place is a path and a signal.

const DATA = JSON.parse(document.getElementById("data").textContent);

/** The JSON leaves out whatever is empty, and names from a design must not meet Object's own. */
const list = (items) => items ?? [];
const mapOf = (object) => new Map(Object.entries(object ?? {}));
const indexBy = (items, key) => new Map(list(items).map((item) => [item[key] ?? "", item]));

const structure = DATA.structure;
const modules = indexBy(structure.modules, "name");
const placements = indexBy(structure.hierarchy, "path");
const areas = mapOf(DATA.area);

for (const module of modules.values()) {
  const memories = list(module.memories).map((memory) => ({ ...memory, kind: "memory" }));
  module.byName = indexBy([...list(module.signals), ...memories], "name");
}

const join = (path, name) => (path ? `${path}.${name}` : name);
const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf(".")));
const lastName = (path) => path.slice(path.lastIndexOf(".") + 1);
const placeNamed = (fullName) => ({ path: parentOf(fullName), name: lastName(fullName) });
const moduleAt = (path) => modules.get(placements.get(path)?.module);
const signalAt = ({ path, name }) => moduleAt(path)?.byName.get(name);
const childrenOf = (path) => list(moduleAt(path).instances).map((child) => join(path, child.name));
const holdsState = (signal) => signal.kind === "register" || signal.kind === "memory";
const clocksOf = (signal) => [signal.clock, ...list(signal.otherClocks)].filter(Boolean);
/** A pad may be connected to parts of several nets. */
const netsOf = (connection = "") => connection.replace(/\[.*?]/g, "").split(" ");
const originOf = (path, net) => mapOf(placements.get(path).origins).get(net);

/** Adds up a figure of each module over an instance and everything inside it. */
function totalBelow(path, figure) {
  const own = figure(moduleAt(path));
  return childrenOf(path).reduce((sum, child) => sum + totalBelow(child, figure), own);
}

/** The parent's net on a port, if there is one. */
function outside({ path, name }) {
  if (!path) return [];
  const instance = moduleAt(parentOf(path)).instances.find((child) => child.name === lastName(path));
  const nets = new Set(netsOf(mapOf(instance.connections).get(name)));
  return [...nets].map((net) => ({ path: parentOf(path), name: net })).filter(signalAt);
}

/** The children's ports of one direction that a net is connected to. */
function inside({ path, name }, direction) {
  return list(moduleAt(path).instances).flatMap((child) =>
    [...mapOf(child.connections)]
      .filter(([, net]) => netsOf(net).includes(name))
      .map(([port]) => ({ path: join(path, child.name), name: port }))
      .filter((port) => [direction, "inout"].includes(signalAt(port).kind)),
  );
}

function driversOf(place) {
  const signal = signalAt(place);
  if (signal.kind === "input") return outside(place);
  const reads = list(signal.reads).map((name) => ({ path: place.path, name }));
  return [...reads, ...inside(place, "output")];
}

function loadsOf(place) {
  const readers = [...moduleAt(place.path).byName.values()]
    .filter((other) => [...list(other.reads), ...clocksOf(other), other.reset].includes(place.name))
    .map((other) => ({ path: place.path, name: other.name }));
  const above = signalAt(place).kind === "output" ? outside(place) : [];
  return [...readers, ...inside(place, "input"), ...above];
}

/** Follows driversOf or loadsOf through logic and ports, to the state or outer ports it ends at. */
function endsOf(start, next) {
  const seen = new Set();
  const ends = [];
  const queue = next(start);
  for (const place of queue) {
    const fullName = join(place.path, place.name);
    if (seen.has(fullName)) continue;
    seen.add(fullName);
    const signal = signalAt(place);
    const further = holdsState(signal) ? [] : next(place);
    const isOuterPort = signal.kind !== "wire" && (!place.path || moduleAt(place.path).blackBox);
    if (holdsState(signal) || isOuterPort) ends.push(place);
    queue.push(...further);
  }
  return ends;
}
