// Everything from the user or the service goes into the page through here, as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function fillTable(table, header, rows) {
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, String(cell ?? ""))));
  table.replaceChildren(
    element("thead", {}, row("th", header)),
    element("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
}

export const choiceButtons = (options, chosen, onChoice) =>
  options.map(({ value, label }) =>
    element("button", { type: "button", ariaPressed: String(value === chosen), onclick: () => onChoice(value) }, label),
  );

/** An error that belongs to one field of the form. */
export const faultIn = (field, message) => Object.assign(new Error(message), { field });

/** Without leave to use the clipboard, as on plain HTTP, the text is left selected. */
export async function copy(source, button) {
  button.dataset.label ??= button.textContent;
  getSelection().selectAllChildren(source);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected: press Ctrl+C";
  }
  setTimeout(() => (button.textContent = button.dataset.label), 2000);
}
