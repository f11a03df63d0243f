// The service's messages name options and routes. On the page they name the fields instead.

const FIELDS = {
  xmin: "From",
  xmax: "To",
  maxfun: "Most evaluations",
  xatol: "Error that is small enough",
};

const PHRASES = [
  [/\b([Rr]aise|[Rr]eached) maxiter\b/g, "$1 maxiter (under “Other options”)"],
  [/\b(loosen|or) (xtol|scan)\b/g, "$1 $2 under “Other options”"],
  [/\b(xmin|xmax|maxfun|xatol)\b/g, (option) => `“${FIELDS[option]}”`],
  [/^guess\b/, "“Guess”"],
  [/^margin\b/, "“Interval”"],
  [/^sensitivity\b/, "“Show how the answer moves”"],
  [/\b(and|without|under|margin,) integer\b/g, "$1 “Whole numbers only”"],
  [/\b(give|without) margin\b/g, "$1 “Interval”"],
  [/\bfind: "best"/g, "“Which”, once both limits are set,"],
  [/\bfind: "all"/g, "“all in the range”"],
  [/\b([Ss])et prove: true/g, (_, initial) => `${initial === "S" ? "Tick" : "tick"} “Take time for a proof”`],
  [/\b([Ss]et|[Gg]ive|without) language\b/g, "$1 “Language”"],
  [/, or onError to "avoid", under method auto/g, ""],
  [/send trace back as history, or raise bracket\.script\.timeout/g, "ask for less at a time"],
  [/(, or use a callback| or) (or )?\/next/g, ""],
  [/Solve it on \/root/g, "Set “Look for” to root"],
  [/([Ss])end it to \/min/g, "$1et “Look for” to best fit"],
  [/send the list to \/table as a column, to solve for each element/g, "set “Use them as” to a table"],
  [/Send it in params, to be read as params\.\S+, or give it as variable/g, "Check its spelling"],
  [/, or give \S+ as variable/g, ""],
  [/Give the one to solve for as variable/g, "Empty the field of the one to solve for, or rename its column"],
  [/ To search for another name, give it as variable\./g, ""],
  [
    /\b([Ss])end (\S+|its data|data|their values) in params\b/g,
    (_, initial, what) => `${initial}et ${what} in a field`,
  ],
  [/\bf and its params\b/g, "the formula and its values"],
  [/Send the unfinished rows in another request/g, "Solve the unfinished rows in a table of their own"],
];

export const inPageWords = (message) => PHRASES.reduce((text, [phrase, words]) => text.replace(phrase, words), message);
