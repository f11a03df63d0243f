// The playground's request as code to copy.

function pythonLiteral(value) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(pythonLiteral).join(", ")}]`;
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${pythonLiteral(member)}`);
  return `{${members.join(", ")}}`;
}

const shellQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curl(url, body, needsKey) {
  const key = needsKey ? ` \\\n  -H "Authorization: Bearer $BRACKET_API_KEY"` : "";
  return `curl ${shellQuoted(url)}${key} \\\n  -d ${shellQuoted(JSON.stringify(body))}`;
}

export function python(url, body, needsKey) {
  return [
    needsKey ? "import os, requests" : "import requests",
    "",
    "answer = requests.post(",
    `    ${JSON.stringify(url)},`,
    ...(needsKey ? [`    headers={"Authorization": "Bearer " + os.environ["BRACKET_API_KEY"]},`] : []),
    `    json=${pythonLiteral(body)},`,
    ")",
    "print(answer.json())",
  ].join("\n");
}
