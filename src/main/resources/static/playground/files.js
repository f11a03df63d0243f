// Loads the user's file, and saves it again with columns added.
import { isNumber } from "./cells.js";
import { element } from "./page.js";

const LARGEST_FILE = 16 * 2 ** 20;

/** What a spreadsheet would take for the start of a formula. Such text is saved behind an apostrophe. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Spreadsheets write UTF-8, UTF-16 with a byte order mark, or the Windows code page. */
function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export async function textOf(file) {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is over 16 MiB. Split it, or keep fewer columns.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw new Error(`${file.name} is not text. Save the sheet as CSV, or paste its cells.`);
  return text;
}

/** `added` maps a row of the sheet to the cells that follow its own. */
export function saveSheet({ sheet, mark }, added) {
  const delimiter = sheet.delimiter ?? (mark === "," ? ";" : ",");
  const width = [...added.keys()].reduce((most, row) => Math.max(most, row.cells.length), 0);
  const written = (cell) => {
    if (typeof cell === "number") return String(cell).replace(".", mark);
    return FORMULA.test(cell ?? "") && !isNumber(cell) ? `'${cell}` : cell;
  };
  const whole = (row) => [...row.cells, ...Array(width - row.cells.length).fill(""), ...added.get(row)];
  const rows = sheet.all.map((row) => (added.has(row) ? whole(row) : row.cells).map(written));
  // A spreadsheet that splits at another separator must not find a formula inside a cell either.
  const text = Papa.unparse(rows, { delimiter, quotes: (cell) => /[,;\t]\s*[=+\-@]/.test(cell) });
  // Without the mark, Excel reads UTF-8 as the Windows code page.
  const file = new Blob([/[^\0-\x7f]/.test(text) ? "\ufeff" : "", text, "\r\n"]);
  const link = element("a", {
    href: URL.createObjectURL(file),
    download: `bracket.${delimiter === "\t" ? "tsv" : "csv"}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
