// A problem in the page's address. Only these five fields go in or come out, so no link holds a callback or a key.
import { isObject } from "./form.js";
import { byId } from "./page.js";

export function linkTo({ goal, body, data }) {
  const plain = Object.values(data.columns ?? {}).every((values) => values.every(Number.isFinite));
  if (!plain || Object.keys(data.optionColumns ?? {}).length > 0) {
    throw new Error("A link cannot hold a table with gaps, text or columns of options. Send the data as a file.");
  }
  const params = { ...body.params, ...data.columns };
  const problem = { goal, function: body.function, language: body.language, params, options: body.options };
  return `${location.origin}${location.pathname}#${encodeURIComponent(JSON.stringify(problem))}`;
}

function parse(fragment) {
  try {
    return JSON.parse(decodeURIComponent(fragment));
  } catch {
    throw new Error("The link cannot be read, and may have been cut short. Ask for the whole of it.");
  }
}

export function problemIn(fragment) {
  const linked = parse(fragment);
  const problem = {
    goal: linked?.goal ?? "root",
    function: linked?.function,
    language: linked?.language ?? "",
    params: linked?.params ?? {},
    options: linked?.options ?? {},
  };
  const valid =
    ["min", "max", "root"].includes(problem.goal) &&
    typeof problem.function === "string" &&
    [...byId("language").options].some((option) => option.value === problem.language) &&
    [problem.params, problem.options].every(isObject);
  if (!valid) {
    throw new Error(
      "The link holds no problem. It needs goal (min, max or root), function as text, a known language if any, and objects for params and options.",
    );
  }
  return problem;
}
