// Tells the rows of data from the totals and the notes among them.
import { isFilled, isNumber, MARKS, readings } from "./cells.js";
import { cellOf } from "./sheet.js";

const WORDS =
  "(grand |sub-?)?totals?|totale|totaal|totalt|sum[am]?|summ[ae]|gesamt(summe)?|somme|razem|итого|合计|合計";
const ONLY_LABEL = new RegExp(`^\\s*(${WORDS})[\\s:]*$`, "i");
const OPENS_WITH_LABEL = new RegExp(`^\\s*(${WORDS}|average|mean|mittelwert|moyenne)(?!\\p{L})`, "iu");

function addsUp(row, above, column) {
  const valueIn = (each, mark) => readings(cellOf(each, column))?.[mark];
  return MARKS.some((mark) => {
    const [total, sum] = [valueIn(row, mark), above.reduce((soFar, each) => soFar + (valueIn(each, mark) ?? 0), 0)];
    return total !== 0 && Math.abs(total - sum) <= 1e-9 * Math.abs(total);
  });
}

/** The last of 1, 2, 3 is a sum too, so a total must also have a label in some language, or a gap. */
function isLastRowATotal(row, above, used) {
  if (row.cells.some((cell) => OPENS_WITH_LABEL.test(cell))) return true;
  const hasGap = above.at(-1)?.cells.some((cell, index) => isFilled(cell) && !isFilled(row.cells[index] ?? ""));
  const hasLabel = row.cells.some((cell) => isFilled(cell) && !isNumber(cell));
  const sums = above.length > 1 ? used.filter((column) => addsUp(row, above, column)).length : 0;
  return hasGap ? sums > 0 : hasLabel && sums > (above.length > 2 ? 0 : 1);
}

/** Maps each row that is no data to "total" or "note". */
export function rowsBesideData({ rows, columns }, used) {
  const hasNumber = (row) => used.some((column) => isNumber(cellOf(row, column)));
  const last = rows.findLastIndex(hasNumber);
  const kinds = new Map();
  for (const [index, row] of rows.entries()) {
    const filled = row.cells.filter(isFilled);
    const isSparse = filled.length === 1 || (index > last && filled.length < columns.length);
    // In a single column, one word is more likely a slip than a note.
    const isNote = last >= 0 && isSparse && !hasNumber(row) && (columns.length > 1 || /\S\s+\S/.test(filled[0]));
    if (filled.some((cell) => ONLY_LABEL.test(cell))) kinds.set(row, "total");
    else if (isNote && !(filled.length === 1 && isNumber(filled[0]))) kinds.set(row, "note");
  }
  const above = rows.slice(0, Math.max(0, last)).filter((row) => !kinds.has(row));
  if (last > 0 && isLastRowATotal(rows[last], above, used)) kinds.set(rows[last], "total");
  return kinds;
}
