// The playground's request as code to copy.

const LONGEST_LITERAL = 100_000;

function pythonLiteral(value) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(pythonLiteral).join(", ")}]`;
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${pythonLiteral(member)}`);
  return `{${members.join(", ")}}`;
}

const shellQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The body goes in by standard input, since a system limits the length of an argument. */
export function curl(url, body, needsKey) {
  const key = needsKey ? ` \\\n  -H "Authorization: Bearer $BRACKET_API_KEY"` : "";
  return `curl ${shellQuoted(url)}${key} --data-binary @- <<'JSON'\n${JSON.stringify(body)}\nJSON\n`;
}

/** requests writes JSON with spaces, which could take a long body past the service's limit. */
function pythonBody(body) {
  const text = JSON.stringify(body);
  return text.length > LONGEST_LITERAL ? `data=${JSON.stringify(text)}.encode()` : `json=${pythonLiteral(body)}`;
}

export function python(url, body, needsKey) {
  return [
    needsKey ? "import os, requests" : "import requests",
    "",
    "answer = requests.post(",
    `    ${JSON.stringify(url)},`,
    ...(needsKey ? [`    headers={"Authorization": "Bearer " + os.environ["BRACKET_API_KEY"]},`] : []),
    `    ${pythonBody(body)},`,
    ")",
    "print(answer.json())",
  ].join("\n");
}
