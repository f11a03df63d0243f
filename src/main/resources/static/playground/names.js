// A field for each name in the function that has no value.
import { byId, element } from "./page.js";

/** A field outlives its name, so that a slip in the formula loses no value. */
const fields = new Map();

export const mentions = (source, name) => (source.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? []).some((word) => word === name);

/** `y = x^2 - 2` with no value for y asks for a root of the right side. */
export const isResultName = (name) => name === "y" || name === "f";

function fieldFor(name) {
  if (!fields.has(name)) {
    const input = element("input", { spellcheck: false, autocapitalize: "off" });
    input.dataset.name = name;
    fields.set(name, element("label", {}, `${name} =`, input));
  }
  return fields.get(name);
}

export const nameInputs = () => [...byId("names").querySelectorAll("input")];

/** A name with a value stays while the text has it, even if it is predefined or is read through `params`. */
export function showNames(source, { variable, missing, left }, givenElsewhere) {
  const valued = [...fields.keys()].filter(
    (name) => fieldFor(name).lastChild.value && name !== variable && mentions(source, name),
  );
  const names = [...new Set([...missing, ...valued])].filter((name) => !givenElsewhere.includes(name));
  const wanted = names.map(fieldFor);
  const hint = variable && !givenElsewhere.includes(variable) ? "value" : "unknown";
  for (const name of names) fieldFor(name).lastChild.placeholder = name === left && isResultName(name) ? "0" : hint;
  // Moving a field would take the focus from it.
  if (wanted.length !== nameInputs().length || wanted.some((label, i) => label !== byId("names").children[i])) {
    byId("names").replaceChildren(...wanted);
  }
}

export function fillNames(values) {
  fields.clear();
  for (const [name, value] of Object.entries(values)) fieldFor(name).lastChild.value = value;
  byId("names").replaceChildren(...fields.values());
}
