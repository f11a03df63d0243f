const browser =
  `document location history fetch navigator getSelection setTimeout clearTimeout addEventListener URL Blob
  DOMParser TextDecoder Papa`.split(/\s+/);
const rules = `eqeqeq no-undef no-unused-vars no-unreachable no-var prefer-const no-shadow no-eval no-implied-eval
  no-dupe-keys no-fallthrough no-constant-condition`.split(/\s+/);

export default [
  {
    languageOptions: { globals: Object.fromEntries(browser.map((name) => [name, "readonly"])) },
    rules: {
      ...Object.fromEntries(rules.map((name) => [name, "error"])),
      // The user's text must stay text.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
];
