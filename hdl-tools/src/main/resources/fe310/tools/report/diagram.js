"use strict";
// The block diagram: drag to move, wheel to zoom, click to descend.

const ZOOM_STEP = 1.25;
const ZOOM_RANGE = [0.05, 6];
const LARGEST_FIT = 1.3;
const DRAG_THRESHOLD = 4;

const parseSvg = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;

/** A drawing that fills the page, below a row of tools. */
function zoomable(text, fileName, moreTools) {
  const svg = parseSvg(text);
  const canvas = element("div", { class: "canvas" }, svg);
  const viewport = new Viewport(canvas, svg);
  const button = (label, title, click) => element("button", { title, click }, label);
  const href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(text);
  const tools = element(
    "div",
    { class: "tools" },
    button("+", "Zoom in", () => viewport.zoom(ZOOM_STEP)),
    button("−", "Zoom out", () => viewport.zoom(1 / ZOOM_STEP)),
    button("Fit", "Fit to the window", () => viewport.fit()),
    moreTools,
    element("a", { href, download: fileName }, "Save as SVG"),
  );
  return { svg, viewport, parts: [tools, canvas] };
}

function diagramTab(route) {
  const drawings = mapOf(DATA.drawingsByPath).get(route.path).map((number) => DATA.drawings[number]);
  const otherView = route.detail
    ? link({ path: route.path, tab: route.tab }, "Show the overview")
    : link({ path: route.path, tab: route.tab, detail: "all" }, "Show every connection");
  const { svg, viewport, parts } = zoomable(route.detail ? drawings.at(-1) : drawings[0], `${moduleAt(route.path).name}.svg`, [
    faint("Thick arrows are bundles; dashed ones run against the flow. Click a block or an arrow to open it."),
    drawings.length > 1 ? otherView : "",
  ]);
  for (const part of svg.querySelectorAll("[data-members]")) {
    const open = () => (location.hash = address(routeOfPart(part, route.path)));
    part.addEventListener("click", () => viewport.wasDragged || open());
    if (part.classList.contains("block")) {
      part.setAttribute("tabindex", 0);
      part.addEventListener("keydown", (event) => event.key === "Enter" && open());
    }
  }
  return parts;
}

function routeOfPart(part, path) {
  const members = part.dataset.members.split(" ");
  if (part.classList.contains("instance")) return { path: join(path, members[0]) };
  return members.length === 1 ? { path, signal: members[0] } : { path, group: members.join(" ") };
}

class Viewport {
  wasDragged = false;

  constructor(canvas, svg) {
    this.canvas = canvas;
    this.svg = svg;
    new ResizeObserver(() => this.fit()).observe(canvas);
    canvas.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    canvas.addEventListener("pointerdown", (event) => this.press(event));
    canvas.addEventListener("pointermove", (event) => this.drag(event));
  }

  fit() {
    const { width, height } = this.svg.viewBox.baseVal;
    const { clientWidth, clientHeight } = this.canvas;
    const scale = Math.min(clientWidth / width, clientHeight / height, LARGEST_FIT);
    this.place((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale);
  }

  /** Keeps the point (x, y) of the canvas where it is. */
  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const scale = Math.min(Math.max(this.scale * factor, ZOOM_RANGE[0]), ZOOM_RANGE[1]);
    const ratio = scale / this.scale;
    this.place(x - (x - this.x) * ratio, y - (y - this.y) * ratio, scale);
  }

  place(x, y, scale) {
    Object.assign(this, { x, y, scale });
    this.svg.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }

  wheel(event) {
    event.preventDefault();
    const { left, top } = this.canvas.getBoundingClientRect();
    const notches = Math.max(-1, Math.min(1, -event.deltaY / 100));
    this.zoom(ZOOM_STEP ** notches, event.clientX - left, event.clientY - top);
  }

  press(event) {
    this.grip = { x: event.clientX - this.x, y: event.clientY - this.y };
    this.wasDragged = false;
  }

  drag(event) {
    if (!event.buttons || !this.grip) return;
    const x = event.clientX - this.grip.x;
    const y = event.clientY - this.grip.y;
    this.wasDragged ||= Math.hypot(x - this.x, y - this.y) > DRAG_THRESHOLD;
    if (this.wasDragged) this.place(x, y, this.scale);
  }
}
