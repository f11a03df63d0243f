// Shows the answer to a table, and saves it as CSV.
import { showHeadline } from "./answer.js";
import { rounded, withError } from "./digits.js";
import { byId, element, fillTable } from "./page.js";

const SHOWN_ROWS = 100;
const SOLVED = ["bracketed", "boundary", "touching"];

/** What a spreadsheet would take for the start of a formula. Such text is saved behind an apostrophe. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

function save(columns) {
  const rows = columns[0].values.map((_, row) => columns.map((column) => column.values[row]));
  const csv = Papa.unparse([columns.map((column) => column.title), ...rows], {
    escapeFormulae: FORMULA,
    quotes: (cell) => typeof cell === "string",
  });
  // Without the mark, Excel reads UTF-8 as the Windows code page.
  const file = new Blob([/[^\0-\x7f]/.test(csv) ? "\ufeff" : "", csv, "\r\n"], { type: "text/csv" });
  const link = element("a", { href: URL.createObjectURL(file), download: "bracket.csv" });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function shown(answer, key, row) {
  const cell = answer[key][row];
  if (key === "x" && cell !== null) return withError(cell, answer.error[row] ?? 0).value;
  return typeof cell === "number" ? rounded(cell, 6) : cell;
}

export function showTable(answer, { data, unknown }) {
  const count = answer.status.length;
  const solved = answer.status.filter((status) => SOLVED.includes(status)).length;
  const proven = answer.proven.filter(Boolean).length;
  showHeadline(`${solved} of ${count} rows solved`, proven === count ? "Proven" : `${proven} proven`, {
    found: solved > 0,
    proven: proven === count,
  });
  byId("places").replaceChildren();
  byId("warnings").replaceChildren();
  byId("message").textContent = count > SHOWN_ROWS ? `The first ${SHOWN_ROWS} are shown, and all are saved.` : "";

  const titleOf = (key) => (key === "x" ? (unknown ?? key) : key);
  const meanings = Object.keys(answer).filter((key) => /^(from$|to$|sensitivity\.)/.test(key));
  const keys = ["x", ...meanings, "status", "proven", "message"];
  const inputs = data.all.map((column) => column.title);
  fillTable(
    byId("table"),
    [...inputs, ...keys.map(titleOf)],
    answer.status
      .slice(0, SHOWN_ROWS)
      .map((_, row) => [
        ...data.all.map((column) => column.values[row]),
        ...keys.map((key) => shown(answer, key, row)),
      ]),
  );
  const answers = Object.entries(answer).map(([key, values]) => ({
    title: inputs.includes(titleOf(key)) ? `answer.${titleOf(key)}` : titleOf(key),
    values,
  }));
  byId("save").onclick = () => save([...data.all, ...answers]);
}
