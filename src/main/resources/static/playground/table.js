// Shows the answer to a table, with the rows to doubt marked and counted.
import { showHeadline } from "./answer.js";
import { cellFault } from "./data.js";
import { rounded, withError } from "./digits.js";
import { saveSheet } from "./files.js";
import { byId, element, fillTable } from "./page.js";
import { cellOf } from "./sheet.js";
import { inPageWords } from "./wording.js";

const SHOWN_ROWS = 100;
const DOUBTS = {
  params: "a cell is empty or is no number",
  "no-root": "no root was found",
  discontinuity: "f changes sign only at a pole or a jump",
  "non-finite": "f is not finite where it was tried",
  unbounded: "f keeps improving",
  maxfun: "the evaluations ran out",
  unrefined: "Refine is off",
  level: "f is level there",
  noisy: "f is noisy there",
  imprecise: "rounding hides the exact place",
  total: "left out as a total",
  note: "left out as a note",
};

/** Maps each row below the header to its cells of the answer, by their names. */
function outcomes(answer, { table, sent }) {
  const places = new Map(sent.map((row, place) => [row, place]));
  const byRow = new Map([...table.leftOut].map(([row, doubt]) => [row, { doubt }]));
  for (const [index, row] of table.rows.entries()) {
    const cells = Object.fromEntries(Object.entries(answer).map(([key, values]) => [key, values[places.get(index)]]));
    const doubt = places.has(index) ? cells.doubt : "params";
    const message = (doubt === "params" && cellFault(table, index)) || inPageWords(cells.message ?? "");
    // A number beside a doubt would look like an answer.
    byRow.set(row, doubt ? { doubt, status: cells.status, message } : cells);
  }
  return byRow;
}

function doubtItems(rows, byRow) {
  const doubted = rows.filter((row) => byRow.get(row).doubt);
  return [...Map.groupBy(doubted, (row) => byRow.get(row).doubt)].map(([doubt, [first, ...more]]) => {
    const [count, place] = more.length === 0 ? ["1 row", "line"] : [`${more.length + 1} rows`, "first on line"];
    const meaning = DOUBTS[doubt] ?? byRow.get(first).message;
    return element(
      "li",
      {},
      element("b", {}, `${count} with the doubt ${doubt}`),
      ` (${place} ${first.line}): ${meaning}`,
    );
  });
}

function shown(outcome, key) {
  const cell = outcome[key];
  if (typeof cell !== "number") return cell;
  return key === "solution" ? withError(cell, outcome.error ?? 0).value : rounded(cell, 6);
}

/** The answer comes first, so that a narrow screen shows it. */
function showRows(sheet, byRow, keys, titleOf) {
  const laterDoubts = sheet.rows.slice(SHOWN_ROWS).filter((row) => byRow.get(row).doubt);
  const rows = [...sheet.rows.slice(0, SHOWN_ROWS), ...laterDoubts.slice(0, SHOWN_ROWS)];
  fillTable(
    byId("table"),
    ["line", ...keys.map(titleOf), ...sheet.columns.map((column) => cellOf(sheet.header, column)), "proven", "message"],
    rows.map((row) => [
      row.line,
      ...keys.map((key) => shown(byRow.get(row), key)),
      ...sheet.columns.map((column) => cellOf(row, column)),
      byRow.get(row).proven,
      byRow.get(row).message,
    ]),
  );
  rows.forEach((row, index) =>
    byId("table").tBodies[0].rows[index].classList.toggle("doubted", !!byRow.get(row).doubt),
  );
  const later = laterDoubts.length > 0 ? `, and then ${rows.length - SHOWN_ROWS} that have a doubt` : "";
  const cut = `The first ${SHOWN_ROWS} rows are shown${later}. All are saved.`;
  byId("message").textContent = sheet.rows.length > SHOWN_ROWS ? cut : "";
}

export function showTable(answer, { data, unknown }) {
  const { sheet, rows } = data.table;
  const byRow = outcomes(answer, data);
  const solved = [...byRow.values()].filter((outcome) => !outcome.doubt);
  const proven = solved.filter((outcome) => outcome.proven).length;
  showHeadline(
    `${solved.length} of ${rows.length} rows solved`,
    proven === rows.length ? "Proven" : `${proven} proven`,
    {
      found: solved.length === rows.length,
      proven: proven === rows.length,
    },
  );
  byId("places").replaceChildren();
  byId("warnings").replaceChildren(...doubtItems(sheet.rows, byRow));

  const titleOf = (key) => {
    const title = key === "solution" ? (unknown ?? "x") : key;
    return sheet.columns.some(({ name }) => name === title) ? `answer.${title}` : title;
  };
  const keys = ["solution", "doubt", ...Object.keys(answer).filter((key) => /^(from$|to$|sensitivity\.)/.test(key))];
  showRows(sheet, byRow, keys, titleOf);
  byId("save").onclick = () => {
    const saved = [...keys, "error", "fx", "proven", "status", "message"];
    const added = [...byRow].map(([row, outcome]) => [row, saved.map((key) => outcome[key])]);
    saveSheet(data.table, new Map([[sheet.header, saved.map(titleOf)], ...added]));
  };
}
