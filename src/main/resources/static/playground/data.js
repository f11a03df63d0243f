// The box for data: its columns become lists in params, or the rows of a table.
import { readColumns } from "./columns.js";
import { textOf } from "./files.js";
import { mentions } from "./names.js";
import { byId, choiceButtons, element, faultIn, fillTable } from "./page.js";
import { readSheet } from "./sheet.js";

const OPTION_COLUMNS = ["guess", "xa", "xb", "xmin", "xmax"];
const TAKES_LISTS =
  /\b(sum|mean|average|prod|dot|sd|var|std|sumsq|sumproduct|npv|interp|spline|for)\s*\(|\w\[[^"']|\.\.\./i;
const LEFT_SIDE = /[^;\n=<>!]*(?==[^=>;\n][^;\n]*\s*$)/;
const PREVIEWED_ROWS = 5;

const box = byId("data");
const source = () => byId("function").value;
const leftSide = () => source().match(LEFT_SIDE)?.[0].trim() ?? "";

/** What is known of the text in the box. The user's answers hold for that text alone. */
let known = { text: "", answers: {} };
let useChosen = false;
let wasCurve = false;
let onAnswer;

function current() {
  if (known.text !== box.value) known = { text: box.value, answers: {} };
  return known;
}

function inBox(read) {
  try {
    return read();
  } catch (error) {
    throw faultIn(box, `Data: ${error.message}`);
  }
}

const sheet = () => (current().sheet ??= inBox(() => readSheet(box.value)));

const isUsed = ({ name }) =>
  mentions(source(), name) || (byId("use").value === "rows" && OPTION_COLUMNS.includes(name));

function understood() {
  const used = sheet().columns.filter(isUsed);
  const mayBeText = /(["']).*\1/.test(source());
  const key = JSON.stringify([used, known.answers, mayBeText]);
  if (known.key !== key) {
    Object.assign(known, { table: inBox(() => readColumns(sheet(), used, known.answers, mayBeText)), key });
  }
  return known.table;
}

/** Whether the function is an equation with a column on its left, which can be solved by rows or fitted. */
export const mayBeFitted = (unknown) =>
  sheet().columns.some(({ name }) => name !== unknown && mentions(leftSide(), name));

const isCurve = () => leftSide() === "y" && mayBeFitted();

/** `y = …` over data is first taken for a curve to fit. The answer offers the other reading. */
function suggestUse() {
  const goal = byId("goal");
  if (isCurve() !== wasCurve && goal.value === (wasCurve ? "fit" : "root") && !useChosen) {
    goal.value = wasCurve ? "root" : "fit";
  }
  wasCurve = isCurve();
  const hasMethod = ({ name }) => new RegExp(`\\b${name}\\.[a-z]`).test(source());
  const asLists =
    (goal.value === "min" && mayBeFitted()) || TAKES_LISTS.test(source()) || sheet().columns.some(hasMethod);
  byId("use").disabled = goal.value === "fit";
  if (goal.value === "fit") useChosen = false;
  if (!useChosen) byId("use").value = asLists || goal.value === "fit" ? "lists" : "rows";
}

const buttonsFor = ({ id, options, answer }) =>
  choiceButtons(options, answer, (value) => {
    current().answers[id] = value;
    onAnswer();
  });

function showUnderstanding({ rows, columns, questions }) {
  const names = sheet().columns.map((column) => column.name);
  const count = `${rows.length} ${rows.length === 1 ? "row" : "rows"}`;
  byId("columns").textContent = names.length === 0 ? "" : `${count} of ${names.join(", ")}.`;
  byId("questions").replaceChildren(
    ...questions.map((each) => element("li", {}, element("p", {}, each.text), ...buttonsFor(each))),
  );
  byId("understood").hidden = columns.length === 0 || questions.some((each) => !each.answer);
  fillTable(
    byId("preview"),
    ["line", ...columns.map((column) => column.name)],
    rows.slice(0, PREVIEWED_ROWS).map(({ line }, row) => [line, ...columns.map(({ values }) => values[row])]),
  );
}

/** Shows how the data is read. Gives a stand-in for each column whose name the function holds, even as part of a word. */
export function reviewData() {
  let standIns = [];
  try {
    suggestUse();
    const standIn = byId("use").value === "lists" ? sheet().rows.slice(0, 2) : 0;
    standIns = sheet().columns.flatMap(({ name }) => (source().includes(name) ? [[name, standIn]] : []));
    showUnderstanding(understood());
  } catch (error) {
    byId("columns").textContent = error.message;
    byId("questions").replaceChildren();
    byId("understood").hidden = true;
  }
  return Object.fromEntries(standIns);
}

/** Whether the function or an option gets a value from each row. */
export const isTable = () => byId("use").value === "rows" && Boolean(current().sheet?.columns.some(isUsed));

function settled() {
  const table = understood();
  const open = table.questions.find((each) => !each.answer);
  if (open) throw Object.assign(new Error(open.text), { buttons: buttonsFor(open) });
  return table;
}

/** Why a row's cell cannot be computed with; undefined if all can. */
export function cellFault({ columns, rows }, row, isFault = (value) => typeof value !== "number") {
  const column = columns.find(({ values, isNumeric }) => isNumeric && isFault(values[row]));
  const holds = column?.values[row] === null ? "no value" : `the text "${column?.values[row]}"`;
  return column && `${column.name} has ${holds} on line ${rows[row].line}. Put a number there, or remove the row.`;
}

/** Only the columns in use are sent, and of a table only the rows whose cells could be read, which `sent` lists. */
export function readData() {
  const table = settled();
  const everyRow = [...table.rows.keys()];
  const pick = (columns, rows) =>
    Object.fromEntries(columns.map(({ name, values }) => [name, rows.map((row) => values[row])]));
  const isText = (value) => typeof value === "string";
  const byRow = isTable();
  const sent = everyRow.filter((row) => !cellFault(table, row, byRow ? isText : undefined));
  if (byRow ? sent.length === 0 : sent.length < everyRow.length) {
    const fault = everyRow.map((row) => cellFault(table, row)).find(Boolean);
    throw faultIn(box, `Data: ${fault ?? "There are no rows of numbers below the names."}`);
  }
  if (!byRow) return { table, lists: pick(table.columns, sent) };
  const named = table.columns.filter(({ name }) => mentions(source(), name));
  const options = table.columns.filter((column) => !named.includes(column));
  return { table, lists: {}, columns: pick(named, sent), optionColumns: pick(options, sent), sent };
}

function textOfLists(lists) {
  const columns = Object.values(lists);
  const rows = (columns[0] ?? []).map((_, row) => columns.map((values) => values[row] ?? "NA"));
  return rows.length === 0 ? "" : Papa.unparse([Object.keys(lists), ...rows], { delimiter: "\t", newline: "\n" });
}

/** The columns in use, as they were understood. A link is passed on, so it holds no other column. */
export function dataInUse() {
  try {
    const table = settled();
    return (table.text ??= textOfLists(Object.fromEntries(table.columns.map(({ name, values }) => [name, values]))));
  } catch {
    return "";
  }
}

export function chooseUse(use) {
  byId("use").value = use;
  useChosen = true;
}

export const chosenUse = () => (useChosen ? byId("use").value : undefined);

export const wholeData = () => ({ text: box.value, answers: { ...current().answers } });

/** Without `whole`, the text is of our own writing, and leaves nothing to ask. */
export function fillData({ lists, data, use, whole }) {
  box.value = whole?.text ?? data ?? textOfLists(lists);
  current().answers = { ...(whole?.answers ?? { mark: ".", totals: "keep" }) };
  byId("data-fold").open = box.value !== "";
  useChosen = use !== undefined;
  byId("use").value = use ?? "rows";
  wasCurve = leftSide() === "y" && box.value !== "";
}

export function watchData({ onLoad, onChoice, onError }) {
  onAnswer = onChoice;
  const load = (text) => {
    box.value = text;
    byId("data-fold").open = true;
    onLoad();
  };
  const take = (file) => file && textOf(file).then(load, onError);
  const hasFile = (event) => event.dataTransfer.types.includes("Files");
  byId("use").addEventListener("input", () => (useChosen = true));
  byId("file").addEventListener("change", (event) => take(event.target.files[0]));
  document.addEventListener("dragover", (event) => hasFile(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (hasFile(event)) event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
}
