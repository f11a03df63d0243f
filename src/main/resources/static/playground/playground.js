// Connects the page's parts: from the form to the service, and from its answer to the page.
import { showAnswer } from "./answer.js";
import { watchData } from "./data.js";
import { blameEmptyFields, clearError, showError } from "./errors.js";
import { EXAMPLES } from "./examples.js";
import { fillForm, readForm, review, setLimits, showChoices } from "./form.js";
import { linkTo, problemIn } from "./address.js";
import { byId, copy, element } from "./page.js";
import { clearPlot, plotWidth, showPlot, watchDrags } from "./plot.js";
import * as service from "./service.js";
import { curl, python } from "./snippets.js";
import { showTable } from "./table.js";

const PAUSE_IN_TYPING = 250;

let latestSearch = 0;
let pendingReview;

function bringIntoSight(outcome) {
  outcome.scrollIntoView({ block: "nearest" });
  byId("search").scrollIntoView({ block: "nearest" });
}

function fail(error) {
  showError(error);
  bringIntoSight(byId("error"));
}

/** Long text is laid out only when it is asked for. */
function offerCode(path, body, answer) {
  const needsKey = !byId("key-field").hidden;
  const fill = () => {
    const open = byId("json-fold").open;
    byId("json").textContent = open ? JSON.stringify(answer, null, answer.x ? 0 : 2) : "";
    byId("curl").textContent = open ? curl(service.urlOf(path), body, needsKey) : "";
    byId("python").textContent = open ? python(service.urlOf(path), body, needsKey) : "";
  };
  byId("json-fold").ontoggle = fill;
  fill();
}

function reveal(isTable) {
  clearError();
  byId("result").hidden = false;
  byId("rows").hidden = !isTable;
  for (const id of ["figure", "bracket-fold", "trace-fold"]) byId(id).hidden = isTable;
  bringIntoSight(byId("answer"));
}

async function solveTable(problem, isLatest) {
  const { columns, optionColumns } = problem.data;
  const path = `v1/bracket/${problem.goal}/table`;
  const body = { ...problem.body, columns, optionColumns };
  for (const key of ["columns", "optionColumns"]) if (Object.keys(body[key]).length === 0) delete body[key];
  const answer = await service.json(path, body);
  const firstCells = Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells[0]]));
  const { read } = await service.names(problem.goal, body, { ...body.params, ...firstCells });
  if (!isLatest()) return;
  showTable(answer, problem);
  byId("read").textContent = read ?? body.function;
  offerCode(path, body, answer);
  reveal(true);
}

async function solveOne(problem, isLatest) {
  const { goal, body } = problem;
  const path = `v1/bracket/${goal}`;
  const { trace, ...result } = await service.json(path, { ...body, options: { ...body.options, trace: true } });
  if (!isLatest()) return;
  showAnswer(result, trace, problem);
  offerCode(path, body, result);
  clearPlot("");
  reveal(false);
  try {
    // Replaying the trace draws this very search, without evaluating it again.
    const svg = await service.text(`playground/${goal}/graph/${plotWidth()}`, { ...body, history: trace });
    if (isLatest()) showPlot(svg);
  } catch (error) {
    if (isLatest()) clearPlot(`No plot: ${error.message}`);
  }
}

async function search() {
  const thisSearch = ++latestSearch;
  const isLatest = () => thisSearch === latestSearch;
  byId("output").setAttribute("aria-busy", true);
  try {
    const problem = await readForm(await review());
    await (problem.data.columns ? solveTable : solveOne)(problem, isLatest).catch((error) => {
      throw blameEmptyFields(error, problem);
    });
  } catch (error) {
    if (isLatest()) fail(error);
  }
  if (isLatest()) byId("output").setAttribute("aria-busy", false);
}

/** Text that is half typed is often wrong, so only a search reports errors. */
const reviewQuietly = () => review().catch(() => {});

function openLink() {
  latestSearch++;
  byId("output").setAttribute("aria-busy", false);
  try {
    fillForm(problemIn(location.hash.slice(1)));
    clearError();
    byId("result").hidden = true;
    byId("prompt").hidden = false;
    reviewQuietly();
  } catch (error) {
    fail(error);
  }
}

async function share() {
  try {
    byId("link").textContent = linkTo(await readForm(await review()));
    byId("link").hidden = false;
    await copy(byId("link"), byId("share"));
  } catch (error) {
    fail(error);
  }
}

async function listFunctions() {
  const { functions } = await service.json("playground/functions");
  byId("functions").replaceChildren(
    ...functions.flatMap(({ signature, help, provable }) => [
      element("dt", {}, signature),
      element("dd", {}, provable ? help : `${help} (no proofs)`),
    ]),
  );
}

function showExample(example) {
  fillForm(example);
  search();
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  byId("examples").append(element("button", { type: "button", onclick: () => showExample(example) }, name));
}
for (const button of document.querySelectorAll("[data-copies]")) {
  button.addEventListener("click", () => copy(byId(button.dataset.copies), button));
}
byId("share").addEventListener("click", share);
byId("functions-fold").addEventListener("toggle", () => byId("functions-fold").open && listFunctions().catch(fail));
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
byId("form").addEventListener("input", ({ target }) => {
  byId("link").hidden = true;
  if (target !== byId("find")) showChoices();
  clearTimeout(pendingReview);
  pendingReview = setTimeout(reviewQuietly, PAUSE_IN_TYPING);
});
byId("function").addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  search();
});
watchData(reviewQuietly, fail);
watchDrags((from, to) => {
  setLimits(from, to);
  search();
});
addEventListener("hashchange", () => location.hash && openLink());

if (location.hash) {
  openLink();
} else {
  showExample(Object.values(EXAMPLES)[0]);
  byId("function").select();
  byId("function").focus();
}
