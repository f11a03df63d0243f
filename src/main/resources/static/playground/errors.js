// Shows an error, and marks the field and the place that it is about.
import { byId, element, faultIn } from "./page.js";
import { inPageWords } from "./wording.js";

const CONTEXT_CHARS = 30;

function markPosition(line, column) {
  const box = byId("function");
  const lines = box.value.split("\n");
  const text = lines[line - 1] ?? "";
  const at = column - 1;
  const end = at + (text.slice(at).match(/^([\p{L}\d_$]+|.)/u)?.[0].length ?? 0);
  byId("position").replaceChildren(
    text.slice(Math.max(0, at - CONTEXT_CHARS), at),
    element("mark", {}, text.slice(at, end) || " "),
    text.slice(end, end + CONTEXT_CHARS),
  );
  const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
  box.setSelectionRange(start + at, start + end);
}

export function clearError() {
  byId("error").hidden = true;
  byId("prompt").hidden = true;
  for (const field of document.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
}

export function showError({ message, problem = {}, buttons = [], field = problem.line && byId("function") }) {
  clearError();
  byId("result").hidden = true;
  byId("error").hidden = false;
  const words = problem.code ? inPageWords(message) : message;
  byId("detail").textContent = words + (problem.x === undefined ? "" : ` (at x = ${problem.x})`);
  byId("choices").replaceChildren(...buttons);
  byId("position").hidden = !problem.line;
  if (problem.line) markPosition(problem.line, problem.column);
  if (field) {
    field.parentElement.hidden = false;
    field.closest("details")?.setAttribute("open", "");
    field.setAttribute("aria-invalid", true);
    field.focus({ preventScroll: true });
  }
}

export function emptyFieldsFault({ empty, unknown }) {
  const names = new Intl.ListFormat("en").format(empty.map((input) => input.dataset.name));
  const needs = empty.length === 1 ? "has no value. Fill in its field" : "have no values. Fill in their fields";
  return faultIn(empty[0], `${names} ${needs}${unknown ? "" : ", all but the unknown's"}, or check the spelling.`);
}

/** The service advises sending params, where the page has fields. */
export function blameEmptyFields(error, problem) {
  if (problem.empty.length === 0 || !/ not defined/.test(error.message)) return error;
  return Object.assign(emptyFieldsFault(problem), {
    problem: { line: error.problem?.line, column: error.problem?.column },
  });
}
