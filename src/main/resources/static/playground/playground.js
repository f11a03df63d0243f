// Everything from the user or the service goes into the page as text, and the plot as an image.
import { curl, python } from "./snippets.js";

const EXAMPLES = {
  Easy: { function: "(x - 3) ** 2 + sin(x)" },
  Limit: { function: "exp(x / 2) + 1 / x", xmin: 2, xmax: 6 },
  "NaN region": { function: "sqrt(5 - x) * (1 - x)", xa: 6, xb: 4.9 },
  "Several minima": { function: "sin(3 * x) + (x - 6) ** 2 / 10", xmin: 0, xmax: 10, find: "all" },
  Needle: { function: "x * x / 100 - 2 * exp(-(((x - 3.217) / 1e-4) ** 2))", xmin: -5, xmax: 5, find: "best" },
  Pole: { function: "tan(x)", refine: true },
  Noise: { function: "(x - 3) ** 2 + random() / 10", refine: true },
  "Whole number": { function: "5200 / x + 3.7 * x", xmin: 1, integer: true, refine: true },
  Root: { function: "x * exp(x) - 5", goal: "root", refine: true },
};

const byId = (id) => document.getElementById(id);
const optionInputs = [...document.querySelectorAll("form [name]")];
let latestSearch = 0;

function showFieldsOfMethod() {
  const forRoot = byId("goal").value === "root";
  if (forRoot) byId("method").value = "auto";
  byId("method").disabled = forRoot;
  for (const label of document.querySelectorAll("[data-methods]")) {
    label.hidden = !label.dataset.methods.split(" ").includes(byId("method").value);
  }
}

function readParams() {
  try {
    return JSON.parse(byId("params").value.trim() || "null");
  } catch {
    throw new Error('params is not valid JSON. Write it like {"c": 3}.');
  }
}

function readRequest() {
  const options = {};
  if (byId("method").value !== "auto") options.method = byId("method").value;
  for (const input of optionInputs) {
    const text = input.value.trim();
    // What is not a number is sent as typed, for the service to explain.
    if (text && !input.parentElement.hidden) options[input.name] = Number.isFinite(+text) ? +text : text;
  }
  if (byId("refine").checked) options.refine = true;
  const ticked = (id) => byId(id).checked && !byId(id).parentElement.hidden;
  if (ticked("integer")) options.integer = true;
  if (ticked("avoid")) options.onError = "avoid";
  const body = { function: byId("function").value };
  const params = readParams();
  if (params !== null) body.params = params;
  if (Object.keys(options).length > 0) body.options = options;
  return { url: new URL(`api/v1/bracket/${byId("goal").value}`, location.href).href, body };
}

async function post(url, body) {
  const key = byId("key").value.trim();
  const headers = { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) }).catch(() => {
    throw new Error("The service did not answer. Check that it is running.");
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The service answered HTTP ${response.status}.` }));
  throw Object.assign(new Error(problem.detail), problem);
}

function showPosition(line, column) {
  const box = byId("function");
  const lines = box.value.split("\n");
  const text = lines[line - 1] ?? "";
  const from = Math.max(0, column - 30);
  byId("position").textContent = `${text.slice(from).replaceAll("\t", " ")}\n${" ".repeat(column - 1 - from)}^`;
  const offset = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
}

function showError(error) {
  byId("answer").hidden = true;
  byId("error").hidden = false;
  byId("detail").textContent = error.message + (error.x === undefined ? "" : ` (at x = ${error.x})`);
  // Safari gives every Error a line of its own; only the service's have a code.
  const located = Boolean(error.code && error.line);
  byId("position").hidden = !located;
  byId("function").setAttribute("aria-invalid", located);
  if (located) showPosition(error.line, error.column);
  if (error.code === "unauthorized") {
    byId("key-field").hidden = false;
    byId("key").focus();
  }
}

function pointRow(name, point) {
  const row = document.createElement("tr");
  row.append(Object.assign(document.createElement("th"), { scope: "row", textContent: name }));
  const x = point.error === undefined ? point.x : `${point.x} ± ${point.error.toPrecision(2)}`;
  for (const value of [x, point.fx]) row.insertCell().textContent = value;
  return row;
}

function showResult(result, picture) {
  const names = result.status === "bracketed" ? ["lo", "mid", "hi", "best", "refined"] : ["best", "refined"];
  const listed = (result.optima ?? result.roots ?? []).map((point, index) => pointRow(`no. ${index + 1}`, point));
  byId("points").replaceChildren(
    ...names.filter((name) => result[name]).map((name) => pointRow(name, result[name])),
    ...listed,
  );
  const warnings = result.warnings ?? [];
  const verdict = result.cause
    ? `${result.status}: ${result.cause}`
    : result.status + (result.proven ? ", proven" : "");
  const outcome = warnings.reduce((text, warning) => text.replace(` ${warning.message}`, ""), result.message);
  byId("message").textContent = `${verdict}, after ${result.fncalls} evaluations. ${outcome}`;
  byId("warnings").replaceChildren(
    ...warnings.map(({ code, message }) =>
      Object.assign(document.createElement("li"), { textContent: `${code}: ${message}` }),
    ),
  );
  URL.revokeObjectURL(byId("plot").src);
  byId("plot").src = URL.createObjectURL(picture);
  byId("plot").alt = `Plot of the search, which ended ${result.status}`;
  byId("function").setAttribute("aria-invalid", false);
  byId("error").hidden = true;
  byId("answer").hidden = false;
}

async function search() {
  const thisSearch = ++latestSearch;
  byId("answer").setAttribute("aria-busy", true);
  try {
    const { url, body } = readRequest();
    const needsKey = !byId("key-field").hidden;
    byId("curl").textContent = curl(url, body, needsKey);
    byId("python").textContent = python(url, body, needsKey);
    const { trace, ...result } = await (await post(url, { ...body, options: { ...body.options, trace: true } })).json();
    // Replaying the trace draws this very search, without evaluating it again.
    const picture = await (await post(`${url}/plot`, { ...body, history: trace })).blob();
    if (thisSearch === latestSearch) showResult(result, picture);
  } catch (error) {
    if (thisSearch === latestSearch) showError(error);
  }
  if (thisSearch === latestSearch) byId("answer").setAttribute("aria-busy", false);
}

function loadExample(example) {
  const key = byId("key").value;
  byId("form").reset();
  byId("key").value = key;
  byId("function").value = example.function;
  byId("refine").checked = example.refine ?? false;
  byId("integer").checked = example.integer ?? false;
  byId("goal").value = example.goal ?? "min";
  for (const input of optionInputs) input.value = example[input.name] ?? "";
  showFieldsOfMethod();
  search();
}

async function copy(button) {
  const code = byId(button.dataset.copies);
  getSelection().selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Press Ctrl+C";
  }
  setTimeout(() => (button.textContent = "Copy"), 2000);
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: name });
  button.addEventListener("click", () => loadExample(example));
  byId("examples").append(button);
}
for (const button of document.querySelectorAll("[data-copies]")) button.addEventListener("click", () => copy(button));
for (const id of ["method", "goal"]) byId(id).addEventListener("change", showFieldsOfMethod);
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
byId("function").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) search();
});
loadExample(EXAMPLES.Easy);
