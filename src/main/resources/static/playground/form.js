// Between the form's fields and a problem: {goal, function, language, params, options}.
import { fillData, isTable, readData, reviewData } from "./data.js";
import { emptyFieldsFault } from "./errors.js";
import { fillNames, isResultName, mentions, nameInputs, showNames } from "./names.js";
import { byId, element, faultIn } from "./page.js";
import * as service from "./service.js";

const NUMBER_OPTIONS = ["xmin", "xmax", "guess", "margin", "maxfun", "xatol"];
const TICKED_OPTIONS = ["integer", "sensitivity", "prove"];
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const CONFIDENCE = 0.95;

/** In an address, the texts that JSON has no place for are kept by their field's name, and these two by their box's. */
const JSON_BOXES = { params: "other params", options: "other options" };
const CHOICES = {
  root: { all: "all roots in the range", local: "any one root" },
  min: { best: "the lowest in the range", all: "all minima in the range", local: "any one minimum" },
  max: { best: "the highest in the range", all: "all maxima in the range", local: "any one maximum" },
  fit: { best: "the best fit in the range", local: "the nearest good fit" },
};

let chosenFind;

byId("find").addEventListener("input", () => (chosenFind = byId("find").value));

export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function objectIn(id) {
  try {
    const value = JSON.parse(byId(id).value.trim() || "{}");
    if (isObject(value)) return value;
  } catch {
    // The message below serves both faults.
  }
  throw faultIn(byId(id), `Other ${id} must be a JSON object, such as ${byId(id).placeholder}.`);
}

async function numberIn(input, mayBeInfinite) {
  const text = input.value.trim();
  const fault = (why) => faultIn(input, `${input.labels[0].firstChild.data.trim()} ${text}: ${why}`);
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  const { value } = await service.json("playground/constant", { function: text }).catch((error) => {
    throw error.field ? error : fault(error.message);
  });
  if (typeof value === "number" || (mayBeInfinite && value !== "NaN")) return value;
  throw fault(`This is ${value}. Give a finite number.`);
}

/** Offers what suits the other fields. Unless the user has chosen, the first offer holds. */
export function showChoices() {
  const goal = byId("goal").value;
  const onePlace = isTable() || byId("sensitivity").checked || (goal !== "root" && byId("margin").value.trim());
  const offered = Object.entries(CHOICES[goal]).filter(([find]) => !(find === "all" && onePlace));
  byId("find").replaceChildren(...offered.map(([value, words]) => element("option", { value }, words)));
  const wanted = chosenFind ?? (byId("guess").value.trim() ? "local" : undefined);
  if (offered.some(([find]) => find === wanted)) byId("find").value = wanted;
  byId("find-field").hidden = !byId("xmin").value.trim() || !byId("xmax").value.trim();
  byId("margin-field").hidden = goal === "root";
}

const language = () => (byId("language").value ? { language: byId("language").value } : {});

/** Has the service read the function, and gives a field to each name that lacks a value. */
export async function review() {
  const source = byId("function").value;
  const given = reviewData();
  showChoices();
  if (source.trim() === "") throw faultIn(byId("function"), "Type an equation or a formula, such as x^2 = 2.");
  Object.assign(given, objectIn("params"));
  const names = await service.names(byId("goal").value, { function: source, ...language() }, given);
  if (source === byId("function").value) showNames(source, names, Object.keys(given));
  return names;
}

async function readOptions(isFit) {
  const options = { refine: byId("refine").checked };
  for (const id of NUMBER_OPTIONS) {
    const filled = byId(id).value.trim() && !byId(id).parentElement.hidden;
    if (filled) options[id] = await numberIn(byId(id), id.startsWith("xm"));
  }
  const finite = typeof options.xmin === "number" && typeof options.xmax === "number";
  if (finite && byId("find").value !== "local") options.find = byId("find").value;
  for (const id of TICKED_OPTIONS) if (byId(id).checked) options[id] = true;
  Object.assign(options, objectIn("options"));
  const mayHaveInterval = isFit && options.refine && !options.margin && !options.integer && options.find !== "all";
  return mayHaveInterval && (options.method ?? "auto") === "auto" ? { confidence: CONFIDENCE, ...options } : options;
}

/** Besides the problem, gives its `unknown`, the inputs left `empty`, the `data`, and the service's `reading`. */
export async function readForm(names) {
  const source = byId("function").value;
  const data = readData();
  const values = [];
  const empty = [];
  for (const input of nameInputs()) {
    if (input.value.trim() === "") empty.push(input);
    else values.push([input.dataset.name, await numberIn(input, false)]);
  }
  const params = { ...objectIn("params"), ...Object.fromEntries(values), ...data.lists };
  // Data often has a column x, and then the unknown is the name that is left.
  const xIsData = names.variable === "x" && ("x" in params || "x" in (data.columns ?? {}));
  const unknowns = !names.variable || xIsData ? 1 : 0;
  const left = empty.findIndex((input) => input.dataset.name === names.left);
  if (left >= 0 && isResultName(names.left) && empty.length > unknowns) empty.splice(left, 1);
  const variable = unknowns === 1 && empty.length === 1 ? empty.pop().dataset.name : undefined;
  const unknown = variable ?? (xIsData && empty.length > 0 ? undefined : names.variable);
  // The service would take the name on the left for that of the result, and solve the right side for 0.
  if (empty.some((input) => input.dataset.name === names.left)) throw emptyFieldsFault({ empty, unknown });
  const goal = byId("goal").value;
  const body = {
    function: source,
    ...(variable && { variable }),
    ...language(),
    ...(Object.keys(params).length > 0 && { params }),
  };
  const firstRow = Object.fromEntries(Object.keys(data.columns ?? {}).map((name) => [name, 0]));
  const reading = await service.names(goal, body, { ...params, ...firstRow });
  if (goal === "fit" && !reading.fit && reading.formula) {
    throw faultIn(
      byId("data"),
      "A fit needs two rows of data or more, and an equation with its columns on both sides, such as y = 10 exp(-k t).",
    );
  }
  const options = await readOptions(reading.fit);
  return { goal: service.routeOf(goal), body: { ...body, options }, unknown, empty, data, reading };
}

/** The form as it stands, even if it is half typed. `fillForm` takes it back. */
export function typedProblem() {
  const problem = {
    goal: byId("goal").value,
    function: byId("function").value,
    ...language(),
    params: {},
    options: {},
  };
  const typed = {};
  const isPlain = (text) => Number.isFinite(Number(text)) && String(Number(text)) === text;
  for (const { value, dataset } of nameInputs().filter((input) => input.value)) {
    if (isPlain(value) && dataset.name !== "x") problem.params[dataset.name] = Number(value);
    else typed[dataset.name] = value;
  }
  for (const { id, value } of NUMBER_OPTIONS.map(byId).filter((input) => input.value)) {
    problem.options[id] = isPlain(value) ? Number(value) : value;
  }
  for (const id of TICKED_OPTIONS) if (byId(id).checked) problem.options[id] = true;
  problem.options.refine = byId("refine").checked;
  if (!byId("find-field").hidden && byId("find").value !== "local") problem.options.find = byId("find").value;
  for (const [id, name] of Object.entries(JSON_BOXES)) {
    try {
      problem[id] = id === "params" ? { ...objectIn(id), ...problem[id] } : { ...problem[id], ...objectIn(id) };
    } catch {
      typed[name] = byId(id).value;
    }
  }
  return Object.keys(typed).length === 0 ? problem : { ...problem, typed };
}

function take(object, isWanted) {
  const taken = Object.entries(object).filter(([key, value]) => isWanted(value, key));
  for (const [key] of taken) delete object[key];
  return Object.fromEntries(taken);
}

/** What has no field of its own goes into the boxes for JSON, so that nothing is lost. */
export function fillForm(problem) {
  const params = { ...problem.params };
  const options = { ...problem.options };
  const isNamed = (key) => /^\p{L}[\p{L}\d_]*$/u.test(key) && mentions(problem.function, key);
  const isList = (value) => Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);
  const rows = Object.values(params).find(isList)?.length;
  byId("function").value = problem.function;
  byId("goal").value = problem.goal;
  byId("language").value = problem.language ?? "";
  const typed = { ...problem.typed };
  const halfTyped = take(typed, (_, name) => Object.values(JSON_BOXES).includes(name));
  fillNames({ ...take(params, (value, key) => Number.isFinite(value) && isNamed(key) && key !== "x"), ...typed });
  const hasOwnData = problem.data !== undefined || problem.whole !== undefined;
  const lists = take(params, (value, key) => !hasOwnData && isList(value) && value.length === rows && isNamed(key));
  fillData({ ...problem, lists });
  const numbers = take(options, (value, key) => NUMBER_OPTIONS.includes(key) && typeof value !== "object");
  for (const id of NUMBER_OPTIONS) byId(id).value = numbers[id] ?? "";
  const isTick = (value, key) =>
    key === "refine" ? value === !!value : TICKED_OPTIONS.includes(key) && value === true;
  const ticks = take(options, isTick);
  for (const id of ["refine", ...TICKED_OPTIONS]) byId(id).checked = ticks[id] ?? id === "refine";
  const bothLimits = "xmin" in numbers && "xmax" in numbers;
  const { find } = take(
    options,
    (value, key) => key === "find" && bothLimits && Object.hasOwn(CHOICES[problem.goal], value),
  );
  chosenFind = find ?? (bothLimits ? "local" : undefined);
  for (const [id, rest] of Object.entries({ params, options })) {
    byId(id).value = halfTyped[JSON_BOXES[id]] ?? (Object.keys(rest).length === 0 ? "" : JSON.stringify(rest));
  }
  const isSet = (input) => (input.type === "checkbox" ? input.checked !== input.defaultChecked : input.value !== "");
  byId("options-fold").open = [...byId("options-fold").querySelectorAll("input")].some(isSet);
  showChoices();
}

/** Starts outside the new limits would be an error. */
export function setLimits(from, to) {
  byId("xmin").value = from;
  byId("xmax").value = to;
  byId("guess").value = "";
}
