// Shows the service's graph, and reads a drag across it as limits.
import { resolving } from "./digits.js";
import { byId, element } from "./page.js";

const SHORTEST_DRAG = 8;

const holder = byId("plot");
const ruler = () => holder.querySelector("[data-xs]");

export const plotWidth = () => Math.round(byId("output").clientWidth);

const picture = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

export const showFit = (svg) => byId("fit").replaceChildren(picture(svg));

export function showPlot(svg, isFit) {
  holder.replaceChildren(picture(svg));
  byId("caption").textContent =
    (isFit ? "This is the sum of squares. " : "") + "Drag across the plot to set the limits.";
}

export function clearPlots() {
  holder.replaceChildren();
  byId("fit").replaceChildren();
  byId("caption").textContent = "";
}

/** The ruler lists x at even steps across the plot, whose axis may be logarithmic. */
function xAt(clientX) {
  const { left, width } = ruler().getBoundingClientRect();
  const xs = ruler().dataset.xs.split(" ").map(Number);
  const steps = xs.length - 1;
  const place = Math.max(0, Math.min((clientX - left) / width, 1)) * steps;
  const step = Math.min(Math.floor(place), steps - 1);
  const stride = xs[step + 1] - xs[step];
  const pixel = (stride * steps) / width;
  const x = xs[step] + (place - step) * stride;
  return Math.abs(x) < pixel ? "0" : resolving(x, pixel);
}

export function watchDrags(onLimits) {
  const band = element("div", { id: "band" });
  let start;
  const finish = () => {
    band.remove();
    start = undefined;
  };
  holder.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !ruler()) return;
    start = event.clientX;
    holder.setPointerCapture(event.pointerId);
  });
  holder.addEventListener("pointermove", (event) => {
    if (start === undefined) return;
    band.style.left = `${Math.min(start, event.clientX) - holder.getBoundingClientRect().left}px`;
    band.style.width = `${Math.abs(event.clientX - start)}px`;
    holder.append(band);
  });
  holder.addEventListener("pointercancel", finish);
  holder.addEventListener("pointerup", (event) => {
    const dragged = Math.abs(event.clientX - start) >= SHORTEST_DRAG && ruler();
    const [from, to] = dragged ? [Math.min(start, event.clientX), Math.max(start, event.clientX)].map(xAt) : [];
    finish();
    if (from !== to) onLimits(from, to);
  });
}
