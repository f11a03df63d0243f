// Shows what a search found.
import { resolving, rounded, withError } from "./digits.js";
import { byId, element, fillTable } from "./page.js";
import { inPageWords } from "./wording.js";

const NOUNS = { root: ["root", "roots"], min: ["minimum", "minima"], max: ["maximum", "maxima"], fit: ["fit", "fits"] };
const BEST = { min: "The lowest point", max: "The highest point", fit: "The best fit" };
const VALUE_DIGITS = 10;
const FIT_DIGITS = 6;
const MOST_NOTES = 3;
const MOST_ROWS = 2000;

function placesOf(result) {
  const listed = result.roots ?? result.optima;
  if (listed || !result.converged) return listed ?? [];
  if (result.refined) return [result.refined];
  const ends = [result.lo, result.hi].filter(Boolean);
  return [{ ...result.best, error: Math.max(0, ...ends.map((end) => Math.abs(end.x - result.best.x))) }];
}

function headline(result, count, goal, find) {
  const [one, many] = NOUNS[goal];
  const counted = `${count} ${count === 1 ? one : many}`;
  if (result.status.startsWith("max")) return count > 0 ? `Stopped early, at ${counted}` : "Stopped early";
  if (count === 0) return result.proven ? `No ${one}` : `No ${one} found`;
  if (find === "all") return counted;
  const which = find === "best" ? BEST[goal] : `A ${one}`;
  return result.status === "boundary" ? `${which}, at a limit` : which;
}

function placeItem(place, goal, unknown, integer) {
  const { value, error } = withError(place.x, integer && place.error < 1 ? 0 : place.error);
  // Beside a fit, the error of the search would pass for that of the estimate.
  if (goal === "fit") {
    const squares = element("span", {}, `sum of squares ${rounded(place.fx, FIT_DIGITS)}`);
    return element("li", {}, element("b", {}, `${unknown} = ${rounded(Number(value), VALUE_DIGITS)}`), " ", squares);
  }
  const notes = [error && `± ${error}`, goal !== "root" && `where f = ${rounded(place.fx, VALUE_DIGITS)}`];
  const spans = notes.filter(Boolean).flatMap((note) => [" ", element("span", {}, note)]);
  return element("li", {}, element("b", {}, `${unknown} = ${value}`), ...spans);
}

function meaningItems({ interval, sensitivity }, unknown, confidence) {
  const lines = Object.entries(sensitivity ?? {}).map(
    ([key, slope]) => `d${unknown}/d${key} ${slope === null ? "does not exist" : `= ${rounded(slope, 6)}`}`,
  );
  if (interval) {
    const width = interval.to - interval.from;
    const shown = (end) => (width > 0 && Number.isFinite(width) ? resolving(end, width / 1e4) : rounded(end, 6));
    const name = confidence ? `${rounded(100 * confidence, 6)}% interval` : "Interval";
    lines.unshift(`${name}: ${shown(interval.from)} to ${shown(interval.to)}`);
  }
  return lines.map((line) => element("li", {}, line));
}

/** A converged search's first sentence repeats the answer, with more digits than it has, and another its interval. */
function explanation(result, advice) {
  const whole = result.message.replace(/ f is within \S+ of that from \S+ = \S+ to \S+\.(?= |$)/, "");
  const told = (result.warnings ?? []).reduce((text, each) => text.replace(` ${each.message}`, ""), whole);
  return [inPageWords(result.converged ? told.replace(/^.*?\.( |$)/, "") : told), advice].filter(Boolean).join(" ");
}

function leftOutNotes({ leftOut, columns }) {
  const notes = [...leftOut].map(([row, kind]) => `Line ${row.line} of the data was left out as a ${kind}.`);
  const more = notes.length > MOST_NOTES ? [`So were ${notes.length - MOST_NOTES} more.`] : [];
  return columns.length === 0 ? [] : [...notes.slice(0, MOST_NOTES), ...more];
}

export function showHeadline(words, proof, { found, proven }) {
  byId("headline").textContent = words;
  byId("proof").textContent = proof;
  byId("answer").classList.toggle("found", found);
  byId("answer").classList.toggle("proven", proven);
}

export function showAnswer(result, trace, { goal: route, body, unknown, data, reading }) {
  const goal = reading.fit ? "fit" : route;
  const { find, integer, confidence } = body.options;
  const places = placesOf(result);
  const proven = Boolean(result.proven);
  showHeadline(headline(result, places.length, goal, find), proven ? "Proven" : "Not proven", {
    found: result.converged,
    proven,
  });
  const left = places.length - MOST_ROWS;
  byId("places").replaceChildren(
    ...places.slice(0, MOST_ROWS).map((place) => placeItem(place, goal, unknown ?? "x", integer)),
    ...(left > 0 ? [element("li", {}, `and ${left} more, in the JSON below`)] : []),
    ...meaningItems(result, unknown ?? "x", confidence),
  );
  const limited = "xmin" in body.options && "xmax" in body.options;
  const advice =
    result.converged &&
    !limited &&
    (goal === "fit"
      ? "Set both limits to rule out a better fit."
      : `There may be other ${NOUNS[goal][1]}: set both limits to find all.`);
  byId("message").textContent = explanation(result, advice);
  const warnings = [...(result.warnings ?? []).map(({ message }) => inPageWords(message)), ...leftOutNotes(data.table)];
  byId("warnings").replaceChildren(...warnings.map((warning) => element("li", {}, warning)));
  byId("read").textContent = result.read ?? body.function;

  const status = [result.status, result.cause].filter(Boolean).join(": ");
  byId("account").textContent = `${status}, after ${result.fncalls} evaluations. ${inPageWords(result.message)}`;
  const points = ["lo", "mid", "hi", "best", "refined"].filter((name) => result[name]);
  fillTable(
    byId("points"),
    ["", "x", "f(x)"],
    points.map((name) => [name, result[name].x, result[name].fx]),
  );
  const evaluations = trace.slice(0, MOST_ROWS).map(({ x, fx }, index) => [index + 1, x, fx]);
  fillTable(byId("trace"), [trace.length > MOST_ROWS ? `first ${MOST_ROWS}` : "", "x", "f(x)"], evaluations);
}
