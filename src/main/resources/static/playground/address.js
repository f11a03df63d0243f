// Keeps the problem in the page's address, so that a reload, Back and a link bring it back. No address holds a callback or a key.
import { chosenUse, dataInUse, wholeData } from "./data.js";
import { isObject, typedProblem } from "./form.js";
import { byId } from "./page.js";

const LONGEST_IN_ADDRESS = 50_000;
const LONGEST_IN_HISTORY = 2_000_000;

/** Whether the entry in the browser's history is one to come back to, so that the next change makes another. */
let isKept = false;

function problemOnPage() {
  const { params, ...problem } = typedProblem();
  const data = dataInUse();
  const [hasRoomForData, hasRoomForParams] = [data, JSON.stringify(params)].map(
    (text) => text.length <= LONGEST_IN_ADDRESS,
  );
  return {
    ...problem,
    params: hasRoomForParams ? params : {},
    data: (hasRoomForData && data) || undefined,
    use: chosenUse(),
    lacksData: !(hasRoomForData && hasRoomForParams) || undefined,
  };
}

/** The entry's own state has the whole sheet, which no link shows. */
export function remember() {
  const hash = `#${encodeURIComponent(JSON.stringify(problemOnPage()))}`;
  const whole = wholeData();
  const state = whole.text.length <= LONGEST_IN_HISTORY ? { whole } : { isLarge: true };
  if (hash === location.hash && JSON.stringify(state) === JSON.stringify(history.state)) return;
  try {
    history[isKept ? "pushState" : "replaceState"](state, "", hash);
    isKept = false;
  } catch {
    // Safari refuses a hundred changes in a row. A later one catches up.
  }
}

export function keep() {
  remember();
  isKept = true;
}

function parse(fragment) {
  try {
    return JSON.parse(decodeURIComponent(fragment));
  } catch {
    throw new Error("The link cannot be read, and may have been cut short. Ask for the whole of it.");
  }
}

const offers = (id, value) => [...byId(id).options].some((option) => option.value === value);

export function problemInAddress() {
  isKept = true;
  const linked = parse(location.hash.slice(1));
  const { goal = "root", function: source, data, use, lacksData } = linked ?? {};
  const language = linked?.language ?? "";
  const [params, options, typed] = [linked?.params ?? {}, linked?.options ?? {}, linked?.typed ?? {}];
  const valid =
    offers("goal", goal) &&
    offers("language", language) &&
    offers("use", use ?? "rows") &&
    [params, options, typed].every(isObject) &&
    [source, data ?? "", ...Object.values(typed)].every((text) => typeof text === "string");
  if (!valid) {
    throw new Error(
      "The link holds no problem. It needs goal (min, max, root or fit), function as text, a known language if any, and objects for params and options.",
    );
  }
  const whole = history.state?.isLarge && byId("data").value ? wholeData() : history.state?.whole;
  return {
    goal,
    function: source,
    language,
    params,
    options,
    typed,
    data,
    use,
    whole,
    lacksData: lacksData && !whole?.text,
  };
}
