// Connects the page's parts: from the form to the service, and from its answer to the page.
import { keep, problemInAddress, remember } from "./address.js";
import { showAnswer } from "./answer.js";
import { chooseUse, mayBeFitted, watchData } from "./data.js";
import { blameEmptyFields, clearError, showError } from "./errors.js";
import { EXAMPLES } from "./examples.js";
import { fillForm, readForm, review, setLimits, showChoices } from "./form.js";
import { byId, copy, element } from "./page.js";
import { clearPlots, plotWidth, showFit, showPlot, watchDrags } from "./plot.js";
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

/** An equation over data can be solved for each row or fitted to all, so each answer offers the other. */
function offerOtherReading(isTable, { goal, reading, unknown = "x", data }) {
  const button = byId("other-reading");
  button.hidden = !(isTable ? goal === "root" && mayBeFitted(unknown) : reading.fit && data.table.columns.length > 0);
  button.textContent = isTable ? `Fit one ${unknown} to all rows instead` : `Solve each row for ${unknown} instead`;
  button.onclick = () =>
    change(() => {
      byId("goal").value = isTable ? "fit" : "root";
      chooseUse(isTable ? "lists" : "rows");
    });
}

function reveal(isTable, problem) {
  offerOtherReading(isTable, problem);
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

  if (!isLatest()) return;
  showTable(answer, problem);
  byId("read").textContent = problem.reading.read ?? body.function;
  offerCode(path, body, answer);
  reveal(true, problem);
}

async function solveOne(problem, isLatest) {
  const { goal, body } = problem;
  const path = `v1/bracket/${goal}`;
  const { trace, ...result } = await service.json(path, { ...body, options: { ...body.options, trace: true } });
  if (!isLatest()) return;
  showAnswer(result, trace, problem);
  offerCode(path, body, result);
  clearPlots();
  reveal(false, problem);
  try {
    if (problem.reading.fit && result.converged) {
      const guess = (result.refined ?? result.best).x;
      const svg = await service.text(`playground/fit/${plotWidth()}`, { ...body, options: { guess } });
      if (isLatest()) showFit(svg);
    }
    // Replaying the trace draws this very search, without evaluating it again.
    const svg = await service.text(`playground/${goal}/graph/${plotWidth()}`, { ...body, history: trace });
    if (isLatest()) showPlot(svg, problem.reading.fit);
  } catch (error) {
    if (isLatest()) byId("caption").textContent = `No plot: ${error.message}`;
  }
}

function prompt(words) {
  clearError();
  byId("result").hidden = true;
  byId("prompt").hidden = false;
  byId("prompt").textContent = words;
}

/** What comes from the address is run only if it is a plain formula. */
async function solve({ isAsked }) {
  const thisSearch = ++latestSearch;
  const isLatest = () => thisSearch === latestSearch;
  byId("output").setAttribute("aria-busy", true);
  try {
    const problem = await readForm(await review());
    if (isAsked || problem.reading.formula) {
      await (problem.data.columns ? solveTable : solveOne)(problem, isLatest).catch((error) => {
        throw blameEmptyFields(error, problem);
      });
    } else if (isLatest()) {
      prompt("The link has filled in the problem. Press Search to solve it.");
    }
  } catch (error) {
    if (isLatest()) fail(error);
  }
  if (isLatest()) byId("output").setAttribute("aria-busy", false);
}

function search() {
  clearTimeout(pendingReview);
  solve({ isAsked: true });
  keep();
}

/** Makes a change that Back undoes, and searches. */
function change(action) {
  keep();
  action();
  search();
}

/** Text that is half typed is often wrong, so only a search reports errors. */
function reviewQuietly() {
  review().catch(() => {});
  remember();
}

function openAddress() {
  latestSearch++;
  clearTimeout(pendingReview);
  byId("link").hidden = true;
  byId("output").setAttribute("aria-busy", false);
  try {
    const problem = problemInAddress();
    fillForm(problem);
    if (!problem.lacksData) return solve({ isAsked: false });
    byId("data-fold").open = true;
    prompt("The data of this problem was too large for the address. Load it again, and press Search.");
  } catch (error) {
    fail(error);
  }
}

function share() {
  remember();
  byId("link").textContent = location.href;
  byId("link").hidden = false;
  copy(byId("link"), byId("share"));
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

for (const [name, example] of Object.entries(EXAMPLES)) {
  byId("examples").append(element("button", { type: "button", onclick: () => change(() => fillForm(example)) }, name));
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
  if (target !== byId("data")) remember();
  clearTimeout(pendingReview);
  pendingReview = setTimeout(reviewQuietly, PAUSE_IN_TYPING);
});
byId("function").addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  search();
});
watchData({ onLoad: reviewQuietly, onChoice: search, onError: fail });
watchDrags((from, to) => change(() => setLimits(from, to)));
addEventListener("popstate", () => location.hash && openAddress());

if (location.hash) {
  openAddress();
} else {
  fillForm(Object.values(EXAMPLES)[0]);
  search();
  byId("function").select();
  byId("function").focus();
}
