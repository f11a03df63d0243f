// The box for data: its columns become lists in params, or the rows of a table.
import { readColumns } from "./sheet.js";
import { mentions } from "./names.js";
import { byId, faultIn } from "./page.js";

const OPTION_COLUMNS = ["guess", "xa", "xb", "xmin", "xmax"];
const TAKES_LISTS =
  /\b(sum|mean|average|prod|dot|sd|var|std|sumsq|sumproduct|npv|interp|spline|for)\s*\(|\w\[[^"']|\.\.\./i;
const LEFT_SIDE = /[^;\n=<>!]*(?==[^=>;\n][^;\n]*\s*$)/;
const LARGEST_FILE = 16 * 2 ** 20;

const box = byId("data");
let last = { text: "", table: readColumns("") };
let useChosen = false;

function table() {
  try {
    if (last.text !== box.value) last = { text: box.value, table: readColumns(box.value) };
    return last.table;
  } catch (error) {
    throw faultIn(box, `Data: ${error.message}`);
  }
}

/** Says how the data was read, and gives the names of its columns. */
export function reviewData() {
  try {
    const { columns, lines } = table();
    const names = columns.map((column) => column.name);
    const source = byId("function").value;
    const isFit =
      byId("goal").value === "min" && names.some((name) => mentions(source.match(LEFT_SIDE)?.[0] ?? "", name));
    const asLists =
      isFit || TAKES_LISTS.test(source) || names.some((name) => new RegExp(`\\b${name}\\.[a-z]`).test(source));
    if (!useChosen) byId("use").value = asLists ? "lists" : "rows";
    const rows = `${lines.length} ${lines.length === 1 ? "row" : "rows"}`;
    byId("columns").textContent = names.length === 0 ? "" : `${rows} of ${names.join(", ")}.`;
    const isList = byId("use").value === "lists";
    return Object.fromEntries(columns.map(({ name, values }) => [name, isList ? values : values[0]]));
  } catch (error) {
    byId("columns").textContent = error.message;
    return {};
  }
}

/** Whether the function or an option gets a value from each row. */
export function isTable() {
  const isUsed = ({ name }) => mentions(byId("function").value, name) || OPTION_COLUMNS.includes(name);
  return byId("use").value === "rows" && last.text === box.value && last.table.columns.some(isUsed);
}

const byName = (columns) => Object.fromEntries(columns.map((column) => [column.name, column.values]));

/** Only the columns that the function names are sent. `all` is kept for the saved answer. */
export function readData(source) {
  const { columns, lines } = table();
  const named = columns.filter((column) => mentions(source, column.name));
  const options = columns.filter((column) => OPTION_COLUMNS.includes(column.name) && !named.includes(column));
  if (isTable()) {
    return { lists: {}, columns: byName(named), optionColumns: byName(options), all: columns };
  }
  for (const { name, values } of named) {
    const row = values.findIndex((value) => typeof value !== "number");
    if (row >= 0 && values.some((value) => typeof value === "number")) {
      const holds = values[row] === null ? "no value" : `the text "${values[row]}"`;
      throw faultIn(box, `Data: ${name} has ${holds} on line ${lines[row]}. Put a number there, or remove the row.`);
    }
  }
  return { lists: byName(named) };
}

export function fillData(lists) {
  const columns = Object.values(lists);
  const rows = (columns[0] ?? []).map((_, row) => columns.map((values) => values[row]));
  box.value = rows.length === 0 ? "" : [Object.keys(lists), ...rows].map((cells) => cells.join("\t")).join("\n");
  byId("data-fold").open = rows.length > 0;
  useChosen = false;
}

/** Spreadsheets write UTF-8, UTF-16 with a byte order mark, or the Windows code page. */
function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function load(file) {
  if (file.size > LARGEST_FILE) throw faultIn(box, `${file.name} is over 16 MiB. Split it, or keep fewer columns.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw faultIn(box, `${file.name} is not text. Save the sheet as CSV, or paste its cells.`);
  box.value = text;
  byId("data-fold").open = true;
}

export function watchData(onChange, onError) {
  const take = (file) => file && load(file).then(onChange, onError);
  const hasFile = (event) => event.dataTransfer.types.includes("Files");
  byId("use").addEventListener("input", () => (useChosen = true));
  byId("file").addEventListener("change", (event) => take(event.target.files[0]));
  document.addEventListener("dragover", (event) => hasFile(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (hasFile(event)) event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
}
