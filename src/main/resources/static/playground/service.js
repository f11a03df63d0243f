// Calls to the service, whose problems become errors.
import { byId } from "./page.js";

export const urlOf = (path) => new URL(`api/${path}`, location.href).href;

async function send(path, body) {
  const key = byId("key").value.trim();
  const headers = { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) };
  const request = body === undefined ? { headers } : { method: "POST", headers, body: JSON.stringify(body) };
  const response = await fetch(urlOf(path), request).catch(() => {
    throw new Error("The service did not answer. Check that it is running.");
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The service answered HTTP ${response.status}.` }));
  const refused = problem.code === "unauthorized";
  throw Object.assign(new Error(refused ? "This service needs its API key. Enter it, and search." : problem.detail), {
    problem,
    field: refused ? byId("key") : undefined,
  });
}

export const json = async (path, body) => (await send(path, body)).json();

export const text = async (path, body) => (await send(path, body)).text();

export const routeOf = (goal) => (goal === "fit" ? "min" : goal);

/** How a function is read depends only on which keys params has and which are lists, so their values stay here. */
export const names = (goal, { function: source, variable, language }, params) =>
  json(`playground/${routeOf(goal)}/names`, {
    function: source,
    variable,
    language,
    params: Object.fromEntries(
      Object.entries(params).map(([key, value]) => [key, value?.length > 1 && Array.isArray(value) ? [0, 0] : 0]),
    ),
  });
