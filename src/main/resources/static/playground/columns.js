// Reads the columns that a problem uses as numbers. What the cells leave open becomes a question.
import { isMissing, MARKS, readings } from "./cells.js";
import { rowsBesideData } from "./rows.js";
import { cellOf } from "./sheet.js";

const USUAL_MARK = { ";": ",", ",": "." };
const ROWS_OF_UNUSED_COLUMNS = 200;

const quoted = ({ text, line }) => `"${text.trim()}" on line ${line}`;

/** With the `marks` under which every number of the column can be read, and a cell that is `twofold`, if one is. */
function survey(rows, column) {
  const cells = rows.map((row) => ({ line: row.line, text: cellOf(row, column), as: readings(cellOf(row, column)) }));
  const numbers = cells.filter((cell) => cell.as);
  const marks = MARKS.filter((mark) => numbers.every(({ as }) => mark in as));
  const twofold = marks.length > 1 ? numbers.find(({ as }) => as["."] !== as[","]) : undefined;
  return { name: column.name, cells, numbers, marks, twofold };
}

const shownMarks = (columns) => columns.filter(({ marks }) => marks.length === 1).map(({ marks }) => marks[0]);

/** Money, or 8.900 beside 950: a program that writes zeros after the mark writes them in every cell. */
function looksWhole({ numbers }) {
  const has = (pattern) => numbers.some(({ text }) => pattern.test(text.trim()));
  return numbers.some(({ as }) => as.isMoney) || (has(/^\d+$/) && has(/\.\d\d0$/));
}

/** The decimal mark, and whether it is `sure` enough to read 8.900 by. A semicolon alone is not: the Swiss write points. */
function decimalMark(sheet, rows, used) {
  const others = sheet.columns.filter(({ name }) => !used.some((column) => column.name === name));
  const inUsed = shownMarks(used);
  const inOthers = shownMarks(others.map((column) => survey(rows.slice(0, ROWS_OF_UNUSED_COLUMNS), column)));
  const usual = USUAL_MARK[sheet.delimiter];
  const signs = [...inUsed, ...inOthers, usual].filter(Boolean);
  const supportsComma =
    inOthers.length > 0 || used.some((column) => column.twofold?.as[","] >= 1e3 && looksWhole(column));
  const enough = inUsed.length > 0 || usual === "." || (usual === "," && supportsComma);
  return { mark: inUsed[0] ?? usual ?? inOthers[0] ?? ".", sure: enough && new Set(signs).size === 1 };
}

/** A cell that is no number stays text, and an empty one is null. */
function valuesOf({ name, cells, numbers, marks }, fileMark, mayBeText) {
  const words = cells.filter((cell) => !cell.as && !isMissing(cell.text));
  if (mayBeText && 2 * numbers.length < cells.length) return { name, values: cells.map(({ text }) => text.trim()) };
  if (numbers.length === 0 && words.length > 0) {
    throw new Error(
      `${name} holds no numbers: it has ${quoted(words[0])}. Format its cells as numbers, without units.`,
    );
  }
  if (marks.length === 0) {
    const [comma, point] = MARKS.map((mark) => numbers.find(({ as }) => !(mark in as)));
    throw new Error(`In ${name}, ${quoted(comma)} has a decimal comma and ${quoted(point)} a point. Use one of them.`);
  }
  const mark = marks.length === 1 ? marks[0] : fileMark;
  const values = cells.map(({ text, as }) => (as ? as[mark] : isMissing(text) ? null : text.trim()));
  return { name, values, isNumeric: true };
}

function markQuestion({ name, twofold }, answer) {
  const options = MARKS.map((mark) => ({ value: mark, label: String(twofold.as[mark]) }));
  return { id: "mark", text: `In ${name}, which number is ${quoted(twofold)}?`, options, answer };
}

function totalsQuestion(totals, answer = "leave") {
  const more = totals.length > 1 ? `, and so do ${totals.length - 1} more` : "";
  const options = [
    { value: "leave", label: "Leave out" },
    { value: "keep", label: "Use as data" },
  ];
  return { id: "totals", text: `Line ${totals[0].line} looks like a total${more}.`, options, answer };
}

/**
 * Gives the `rows` of data, each used column's `{name, values}` in them, the rows `leftOut`, the decimal `mark`, and the
 * `questions`. One without an `answer` has to be settled before the values are used.
 */
export function readColumns(sheet, used, answers, mayBeText) {
  const twice = used.find(({ name }, index) => used.findIndex((other) => other.name === name) !== index);
  if (twice) throw new Error(`Two columns are named ${twice.name}. Rename one.`);
  const leftOut = rowsBesideData(sheet, used);
  const totals = [...leftOut.keys()].filter((row) => leftOut.get(row) === "total");
  if (answers.totals === "keep") totals.forEach((row) => leftOut.delete(row));
  const rows = sheet.rows.filter((row) => !leftOut.has(row));
  const surveyed = used.map((column) => survey(rows, column));
  const likely = decimalMark(sheet, rows, surveyed);
  const mark = answers.mark ?? likely.mark;
  const open = surveyed.find((column) => column.twofold);
  const questions = [
    open && markQuestion(open, answers.mark ?? (likely.sure ? mark : undefined)),
    totals.length > 0 && totalsQuestion(totals, answers.totals),
  ];
  const columns = surveyed.map((column) => valuesOf(column, mark, mayBeText));
  return { sheet, rows, columns, leftOut, mark, questions: questions.filter(Boolean) };
}
