"use strict";
// A module's Verilog beside its Java. Clicking a line of either marks its counterparts.

const javaFiles = mapOf(DATA.java);
const verilogFiles = mapOf(DATA.verilog);
const fileOf = (source) => source.slice(0, source.lastIndexOf(":"));
const baseName = (file) => file.slice(file.lastIndexOf("/") + 1);

/** Which pane was clicked to reach this view, and how it was scrolled. */
let clickedPane;

function sourceTab(route) {
  const module = moduleAt(route.path);
  const files = javaFilesOf(module);
  const at = route.at ?? module.source;
  const verilog = (verilogFiles.get(`${module.name}.v`) ?? "").split("\n");
  const origins = verilog.map((line) => javaLineOf(line, module, files));
  const known = new Set(origins);
  const java = javaFiles.get(fileOf(at))?.split(/\r?\n/) ?? [`// ${fileOf(at)} was not found.`];
  const javaLines = java.map((_, index) => `${fileOf(at)}:${index + 1}`);

  const fileLinks = files.map((file) =>
    file === fileOf(at)
      ? element("b", {}, baseName(file))
      : link({ path: route.path, tab: "source", at: `${file}:1` }, baseName(file)),
  );
  const pane = (side, lines, sources) => listing(side, lines, sources, known, { ...route, at });
  return element(
    "div",
    { class: "sources columns" },
    paragraph(element("b", {}, module.blackBox ? "Black box" : `${module.name}.v`)),
    paragraph(between(fileLinks, " · ")),
    pane("verilog", verilog, origins),
    pane("java", java, javaLines),
  );
}

function javaFilesOf(module) {
  const parts = [module, ...module.byName.values(), ...list(module.instances)];
  const sources = parts.flatMap((part) => [part.source, ...list(part.assignedAt)]);
  return [...new Set(sources.map(fileOf))];
}

/** The Java line in a Verilog line's comment, or else that of the signal that it declares. */
function javaLineOf(line, module, files) {
  const [, name, number] = line.match(/\/\/.*?([\w$]+\.java):(\d+)/) ?? [];
  const file = files.find((candidate) => baseName(candidate) === name);
  if (file) return `${file}:${number}`;
  const [, declared] = line.match(/\b(?:input|output|inout|wire|reg)\b(?:\s|wire\b|reg\b|signed\b|\[.*?\])+(\w+)/) ?? [];
  return module.byName.get(declared)?.source;
}

function listing(side, lines, sources, known, route) {
  const pane = element("div", { class: `code ${side}` });
  lines.forEach((text, index) => {
    const source = sources[index];
    const [, before, comment] = text.match(/^(.*?)((?:\/\/|^\s*\/?\*).*)?$/s);
    const line = element("div", { class: "line" }, before, element("span", { class: "comment" }, comment));
    line.classList.toggle("marked", source === route.at);
    if (source && known.has(source)) {
      line.classList.add("linked");
      line.addEventListener("click", () => {
        if (!getSelection().isCollapsed) return;
        clickedPane = { side, scrollTop: pane.scrollTop, scrollLeft: pane.scrollLeft };
        location.hash = address({ ...route, at: source });
      });
    }
    pane.append(line);
  });
  afterRender(() => scrollListing(pane, side));
  return pane;
}

/** The pane that was clicked stays as it was; the other goes to its first marked line. */
function scrollListing(pane, side) {
  if (clickedPane?.side === side) {
    pane.scrollTo(clickedPane.scrollLeft, clickedPane.scrollTop);
    clickedPane = undefined;
  } else {
    pane.scrollTop = (pane.querySelector(".marked")?.offsetTop ?? 0) - pane.clientHeight / 3;
  }
}
