"use strict";
// Navigation: the address, the hierarchy and the search box.

const MAX_RESULTS = 60;

const PAGES = new Map(
  [
    ["", { title: "Modules", render: modulePage, exists: true }],
    ["clocks", { title: "Clocks and resets", render: clocksPage, exists: true }],
    ["addresses", { title: "Address map", render: addressesPage, exists: structure.regions }],
    ["interrupts", { title: "Interrupts", render: interruptsPage, exists: structure.interrupts }],
    ["pins", { title: "Pins", render: pinsPage, exists: structure.pins }],
    ["area", { title: "Area", render: areaPage, exists: areas.size > 0 }],
  ].filter(([, page]) => page.exists),
);

const byId = (id) => document.getElementById(id);
const treeLinks = new Map();
const pendingActions = [];

/** Defers something that needs sizes until the view is on the page. */
function afterRender(action) {
  pendingActions.push(action);
}

function render() {
  const route = { path: "", ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) };
  const page = PAGES.get(route.page ?? "") ?? PAGES.get("");
  const links = [...PAGES].map(([key, each]) => navigationLink({ page: key }, each.title, each === page));
  byId("pages").replaceChildren(...links);
  byId("view").replaceChildren(...page.render(route).flat());
  byId("view").scrollTop = 0;
  byId("results").hidden = true;
  document.title = byId("view").querySelector("h1").textContent;
  selectInTree(page.render === modulePage ? route.path : undefined);
  pendingActions.splice(0).forEach((action) => action());
}

function treeNode(path) {
  const anchor = link({ path }, path ? lastName(path) : structure.top);
  treeLinks.set(path, anchor);
  const children = childrenOf(path);
  if (children.length === 0) return element("div", { class: "leaf" }, anchor);
  return element("details", {}, element("summary", {}, anchor), children.map(treeNode));
}

function selectInTree(path) {
  byId("tree").querySelector("[aria-current]")?.removeAttribute("aria-current");
  const anchor = treeLinks.get(path);
  anchor?.setAttribute("aria-current", "page");
  for (let node = anchor ?? treeLinks.get(""); node; node = node.parentElement) {
    if (node.tagName === "DETAILS") node.open = true;
  }
  anchor?.scrollIntoView({ block: "nearest" });
}

function* searchable() {
  for (const path of placements.keys()) {
    const module = moduleAt(path);
    yield { name: path || structure.top, kind: module.name, route: { path } };
    for (const signal of module.byName.values()) {
      yield { name: join(path, signal.name), kind: signal.kind, route: { path, signal: signal.name } };
    }
  }
}

/** Everything whose name or kind has all the words; exact names first, then the shortest. */
function search() {
  const query = byId("search").value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const isExact = ({ name }) => [name, lastName(name)].some((each) => each.toLowerCase() === query);
  const matches = [...searchable()]
    .filter(({ name, kind }) => words.every((word) => `${name} ${kind}`.toLowerCase().includes(word)))
    .sort((a, b) => isExact(b) - isExact(a) || a.name.length - b.name.length);
  const rows = matches.slice(0, MAX_RESULTS).map(({ name, kind, route }) => link(route, code(name), " ", faint(kind)));
  if (matches.length === 0) rows.push(faint("Nothing matches."));
  if (matches.length > MAX_RESULTS) rows.push(faint(`${matches.length - MAX_RESULTS} more; add a word.`));
  byId("results").replaceChildren(...rows);
  byId("results").hidden = query === "";
}

function onKey(event) {
  const typing = event.target === byId("search");
  if (event.key === "/" && !typing) {
    event.preventDefault();
    byId("search").select();
  } else if (event.key === "Enter" && typing && !byId("results").hidden) {
    byId("results").querySelector("a")?.click();
  } else if (event.key === "Escape") {
    byId("results").hidden = true;
  }
}

byId("tree").append(treeNode(""));
byId("search").addEventListener("input", search);
addEventListener("keydown", onKey);
addEventListener("click", (event) => (byId("results").hidden ||= event.target !== byId("search")));
addEventListener("hashchange", render);
render();
