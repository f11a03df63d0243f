// Splits text from a spreadsheet or a CSV file into cells, and finds its header. Every cell stays the text that it was.
import { isFilled, isMissing, isNumber } from "./cells.js";

const UNIT = /^\s*([([].*[)\]]|[^\p{L}\d]*)\s*$/u;

const isData = (cell) => isNumber(cell) || (isFilled(cell) && isMissing(cell));
const widthOf = (row) => (row?.cells.findLastIndex(isFilled) ?? -1) + 1;

/** Spreadsheets copy a cell such as `"A" pipe` without quoting it, and the parser would read on through later rows. */
function withStrayQuotesQuoted(text, delimiter) {
  const cell = new RegExp(`("[^"]*(?:""[^"]*)*" *(?=[${delimiter}\n]|$))|[^${delimiter}\n]+`, "g");
  const isStray = (found) => found.startsWith('"') && found.split('"').length % 2 === 1;
  return text.replace(cell, (found, quoted) =>
    !quoted && isStray(found) ? `"${found.replaceAll('"', '""')}"` : found,
  );
}

/** The header is the row of words just above the numbers, or above their units. A title is narrower, or stands further up. */
function split(text, delimiter) {
  const { data, errors } = Papa.parse(withStrayQuotesQuoted(text, delimiter), { delimiter, newline: "\n" });
  const all = data.map((cells, index) => ({ line: index + 1, cells }));
  const rows = all.filter(widthOf);
  const isAboveNumbers = (row, i) => !row.cells.some(isData) && rows[i + 1]?.cells.some(isData);
  const widest = rows.findIndex((row, i) => widthOf(row) >= widthOf(rows[i + 1]) && isAboveNumbers(row, i));
  const at = widest >= 0 ? widest : rows.findIndex(isAboveNumbers);
  const hasUnits = at > 0 && widthOf(rows[at - 1]) >= widthOf(rows[at]) && rows[at].cells.every((c) => UNIT.test(c));
  const badQuote = errors.find((error) => error.type === "Quotes");
  return { delimiter, all, header: rows[hasUnits ? at - 1 : at], rows: rows.slice(at + 1), badQuote };
}

/** In `Mass, kg` above `1,5` the comma is punctuation: a list that has a space after its commas has one in every row. */
function isOneColumn({ header, rows }) {
  const numbers = rows.filter(({ cells }) => isNumber(cells[0]));
  return header?.cells.length === 1 && !/,\S/.test(header.cells[0]) && 2 * numbers.length > rows.length;
}

function splitBestWay(text) {
  const byTabs = split(text, "\t");
  if (widthOf(byTabs.header) > 1) return byTabs;
  const bySemicolons = split(text, ";");
  if (widthOf(bySemicolons.header) > 1) return bySemicolons;
  const byCommas = isOneColumn(byTabs) ? {} : split(text, ",");
  return widthOf(byCommas.header) > 1 ? byCommas : { ...byTabs, delimiter: undefined };
}

/** "Time (s)" becomes Time_s, which a formula can name. */
function nameOf(title, index) {
  const name = (title.match(/[\p{L}\d_]+/gu) ?? []).join("_");
  return name === "" ? `column${index + 1}` : name.replace(/^\d/, "_$&");
}

/**
 * Gives `all` rows as `{line, cells}`, the `header` among them, the filled `rows` below it, each column's `{name, index}`, and
 * the `delimiter`, which a single column lacks.
 */
export function readSheet(pasted) {
  const text = pasted.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  if (text.trim() === "") return { columns: [], rows: [] };
  const { badQuote, ...sheet } = splitBestWay(text.replace(/\n+$/, ""));
  if (badQuote) throw new Error(`A quote on line ${badQuote.row + 1} is never closed in its cell. Close or remove it.`);
  if (!sheet.header) {
    throw new Error(
      "No row of names stands above the numbers. Add one, and separate the cells by tabs, commas or semicolons.",
    );
  }
  const width = widthOf(sheet.header);
  const wide = sheet.rows.find((row) => widthOf(row) > width && row.cells.slice(0, width).some(isNumber));
  if (wide) {
    throw new Error(
      `Line ${wide.line} has ${widthOf(wide)} cells, and the header has ${width}. Name every column. ` +
        "If the numbers have decimal commas, separate the cells by semicolons or tabs.",
    );
  }
  const columns = sheet.header.cells.slice(0, width).map((title, index) => ({ name: nameOf(title, index), index }));
  return { ...sheet, columns };
}

export const cellOf = (row, column) => row.cells[column.index] ?? "";
