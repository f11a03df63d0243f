// Reads text from a spreadsheet or a CSV file as named columns.

const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const GROUPED = /^[-+]?\d{1,3}([.,' \u00a0\u202f]\d{3})+([.,]\d+)?$/;
const THOUSANDS_OR_DECIMALS = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const UNIT = /^([([].*[)\]]|[^\p{L}\d]*)$/u;
const MISSING = /^(|na|nan|#?n\/a|null)$/i;

const bare = (cell) => cell.replace("−", "-").replace(/\s*%$/, "");
const isNumber = (cell) => NUMBER.test(bare(cell));
const isData = (cell) => isNumber(cell) || GROUPED.test(cell) || (cell !== "" && MISSING.test(cell));

/** The header is the row of words just above the numbers, or above their units. A title is narrower, or stands further up. */
function split(text, delimiter) {
  const { data, errors } = Papa.parse(text, { delimiter, newline: "\n" });
  const rows = data
    .map((cells, index) => {
      const trimmed = cells.map((cell) => cell.trim());
      return { line: index + 1, cells: trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1) };
    })
    .filter((row) => row.cells.length > 0);
  const aboveNumbers = [...rows.keys()].filter((i) => !rows[i].cells.some(isData) && rows[i + 1]?.cells.some(isData));
  const at = aboveNumbers.find((i) => rows[i].cells.length >= rows[i + 1].cells.length) ?? aboveNumbers[0];
  const hasUnits = rows[at - 1]?.cells.length >= rows[at]?.cells.length && rows[at].cells.every((c) => UNIT.test(c));
  const unclosed = errors.find((error) => error.code === "MissingQuotes");
  return { delimiter, header: rows[hasUnits ? at - 1 : at]?.cells ?? [], rows: rows.slice(at + 1), unclosed };
}

/** A comma or a point is taken for the decimal mark only if it can be nothing else. */
function requireOneReading({ rows, delimiter }) {
  const cells = rows.flatMap((row) => row.cells).map(bare);
  const grouped = cells.find((cell) => GROUPED.test(cell) && !NUMBER.test(cell));
  const commas = cells.filter((cell) => NUMBER.test(cell) && cell.includes(","));
  const point = cells.find((cell) => NUMBER.test(cell) && cell.includes("."));
  const advice = "Format the cells without thousands separators, and copy them again.";
  if (grouped) throw new Error(`"${grouped}" has a thousands separator. ${advice}`);
  if (commas.length > 0 && point) throw new Error(`"${commas[0]}" has a comma and "${point}" a point. ${advice}`);
  if (commas.length > 0 && delimiter !== ";" && commas.every((cell) => THOUSANDS_OR_DECIMALS.test(cell))) {
    throw new Error(
      `The comma in "${commas[0]}" may mark thousands or decimals. Show no separator, or another number of decimals.`,
    );
  }
}

function valueOf(cell) {
  if (!isNumber(cell)) return MISSING.test(cell) ? null : cell;
  const [digits, exponent = 0] = bare(cell).replace(",", ".").split(/e/i);
  const value = Number(`${digits}e${Number(exponent) - (cell.endsWith("%") ? 2 : 0)}`);
  return Number.isFinite(value) ? value : cell;
}

/** "Time (s)" becomes Time_s, which a formula can name. */
function nameOf(title, index) {
  const name = (title.match(/[\p{L}\d_]+/gu) ?? []).join("_");
  return name === "" ? `column${index + 1}` : name.replace(/^\d/, "_$&");
}

/** Gives `{title, name, values}` for each column, and the line of each row. */
export function readColumns(pasted) {
  const text = pasted.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  if (text.trim() === "") return { columns: [], lines: [] };
  const splits = ["\t", ";", ","].map((delimiter) => split(text, delimiter));
  const table = splits.find(({ header }) => header.length > 1) ?? splits[0];
  if (table.unclosed) throw new Error(`A quote on line ${table.unclosed.row + 1} is never closed. Close or remove it.`);
  if (table.header.length === 0) {
    throw new Error(
      "No row of names stands above the numbers. Add one, and part the cells by tabs, commas or semicolons.",
    );
  }
  const wide = table.rows.find((row) => row.cells.length > table.header.length);
  if (wide) {
    throw new Error(
      `Line ${wide.line} has ${wide.cells.length} cells, and the header ${table.header.length}. Name every column; ` +
        "with decimal commas, part the cells by semicolons or tabs.",
    );
  }
  requireOneReading(table);
  const names = table.header.map(nameOf);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) throw new Error(`Two columns are named ${twice}. Rename one.`);
  return {
    columns: table.header.map((title, index) => ({
      title,
      name: names[index],
      values: table.rows.map((row) => valueOf(row.cells[index] ?? "")),
    })),
    lines: table.rows.map((row) => row.line),
  };
}
