// Reads one cell of a spreadsheet as a number, under each decimal mark that it may have.

export const MARKS = [".", ","];

const CODES = new Set(Intl.supportedValuesOf("currency"));
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|Fr\.|zł|Kč|Ft|lei|руб\.?|円|元`;
const AMOUNT = new RegExp(
  String.raw`^([-+]?) ?(${CURRENCY})? ?([-+]?)([\d.,' ]*\d[.,]?)(?:[eE]([-+]?\d+))? ?(%|${CURRENCY})?$`,
  "u",
);
const IN_BRACKETS = /^([^\d(]*)\((.*)\)(\D*)$/;
const DIGITS = {
  // The third form is India's: 12,34,567.
  ".": /^(?<whole>\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?<fraction>\d*))?$/,
  ",": /^(?<whole>\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(?<fraction>\d*))?$/,
};
const MISSING = /^\s*(|na|nan|#?n\/a|null)\s*$/i;

/** Accountants put a negative amount in brackets, or its minus behind it. East Asian keyboards type wide digits. */
const plain = (cell) =>
  cell
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace("−", "-")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim()
    .replace(IN_BRACKETS, "-$1$2$3")
    .replace(/^(.*\d)-$/, "-$1")
    .trim();

/** "8.900" gives `{".": 8.9, ",": 8900}`, and "1,5" only its value under ",". Null if the cell is no number. */
export function readings(cell) {
  const parts = AMOUNT.exec(plain(cell));
  if (!parts) return null;
  const [, outerSign, before, innerSign, digits, exponent = 0, after] = parts;
  const units = [before, after].filter(Boolean);
  if ((outerSign && innerSign) || units.length > 1 || (/^[A-Z]{3}$/.test(units[0]) && !CODES.has(units[0])))
    return null;
  const found = { isMoney: units.length > 0 && after !== "%" };
  const power = Number(exponent) - (after === "%" ? 2 : 0);
  for (const mark of MARKS) {
    const { whole, fraction = "" } = DIGITS[mark].exec(digits)?.groups ?? {};
    const value = Number(`${outerSign}${innerSign}${whole?.replace(/\D/g, "")}.${fraction}e${power}`);
    if (Number.isFinite(value)) found[mark] = value;
  }
  return MARKS.some((mark) => mark in found) ? found : null;
}

export const isNumber = (cell) => readings(cell) !== null;

export const isMissing = (cell) => MISSING.test(cell);

export const isFilled = (cell) => cell.trim() !== "";
