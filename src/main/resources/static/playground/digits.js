// Numbers to the digits that are known.

const MOST_DIGITS = 15;

const exponentOf = (value) => Math.floor(Math.log10(Math.abs(value)));

/** The service writes a number that is not finite as text. */
export function rounded(value, digits) {
  if (!Number.isFinite(value)) return String(value);
  const short = Number(value.toPrecision(Math.max(1, Math.min(digits, MOST_DIGITS))));
  const plain = short === 0 || (Math.abs(short) >= 1e-4 && Math.abs(short) < 1e15);
  return plain ? String(short) : short.toExponential().replace("e+", "e");
}

/** With the digits that tell apart two values which differ by `spacing`. */
export const resolving = (value, spacing) =>
  value === 0 ? "0" : rounded(value, exponentOf(value) - exponentOf(spacing) + 1);

/** The `error` that comes back also covers the digits that were dropped, so value ± error still holds the answer. */
export function withError(x, error) {
  if (!Number.isFinite(error)) return { value: rounded(x, 2), error: "∞" };
  if (error === 0 && Number.isSafeInteger(x)) return { value: String(x), error: "" };
  const digits = error === 0 ? MOST_DIGITS : exponentOf(x) - Math.ceil(Math.log10(2 * error)) + 1;
  const value = Math.abs(x) <= error ? "0" : rounded(x, digits);
  const decimalOff = Number.isSafeInteger(Number(value)) ? 0 : (Math.abs(x) * Number.EPSILON) / 2;
  const covered = error + Math.abs(Number(value) - x) + decimalOff;
  const [lead, exponent] = covered.toExponential().split("e");
  return { value, error: rounded(Number(`${Math.ceil(lead)}e${exponent}`), 1) };
}
