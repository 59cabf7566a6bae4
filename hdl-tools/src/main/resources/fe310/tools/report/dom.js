"use strict";
// Builds the page's elements. Text from the design only ever becomes text nodes, never markup.

function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) node.append(child ?? "");
  return node;
}

/** Every view has an address, such as #path=core.decode&tab=ports. */
function address(route) {
  const parts = Object.entries(route).filter(([, value]) => value);
  return "#" + new URLSearchParams(parts);
}

const link = (route, ...content) => element("a", { href: address(route) }, content);
const code = (text) => element("code", {}, text);
const faint = (text) => element("span", { class: "faint" }, text);
const heading = (text) => element("h2", {}, text);
const paragraph = (...content) => element("p", {}, content);
const hex = (value, digits = 1) => code("0x" + value.toString(16).toUpperCase().padStart(digits, 0));
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const between = (items, separator) => items.flatMap((item, i) => (i ? [separator, item] : [item]));

function navigationLink(route, text, isCurrent) {
  return element("a", { href: address(route), "aria-current": isCurrent && "page" }, text);
}

function table(headings, rows) {
  if (rows.length === 0) return paragraph(faint("None."));
  const cell = (value) =>
    typeof value === "number"
      ? element("td", { class: "number" }, value.toLocaleString("en"))
      : element("td", {}, value);
  return element(
    "table",
    {},
    element("tr", {}, headings.map((text) => element("th", {}, text))),
    rows.map((row) => element("tr", {}, row.map(cell))),
  );
}

function signalLink(place, fromPath = "") {
  const text = place.path === fromPath ? place.name : join(place.path, place.name);
  return link({ path: place.path, signal: place.name }, code(text));
}

/** A Java line, given as folder/File.java:12, which opens beside the Verilog of a module. */
function sourceLink(path, source) {
  return link({ path, tab: "source", at: source }, source.slice(source.lastIndexOf("/") + 1));
}

function clockBadge(net) {
  const style = `background: ${mapOf(DATA.clockColours).get(net)}`;
  return net && element("span", { class: "clock", style }, signalLink(placeNamed(net)));
}

function resetBadge(net) {
  const style = `--colour: ${mapOf(DATA.resetColours).get(net)}`;
  return net && element("span", { class: "reset", style }, signalLink(placeNamed(net)));
}
