import { until } from "./set-up.js";

export const COMMAND_TIMEOUT_MS = 60_000;

/** WebDriver's codes for the keys that are no characters. */
const KEYS = { Control: "\uE009", Meta: "\uE03D", Escape: "\uE00C", F5: "\uE035" };
KEYS.Mod = process.platform === "darwin" ? KEYS.Meta : KEYS.Control;

/** WebDriver cannot reach the system's file dialogs, so the click that would open one is caught. */
function catchNextClick(type) {
  window.caught = undefined;
  window[type].prototype.click = function () {
    delete window[type].prototype.click;
    window.caught = document.body.appendChild(this);
  };
}

/** What a user can do, given a function that sends WebDriver commands by name. */
export async function browserOver(send, { browserVersion }) {
  await send("SetWindowRect", { width: 1200, height: 860 });
  const evaluate = (script, argument = null) =>
    send("ExecuteScript", { script: `return (${script})(arguments[0])`, args: [argument] });
  const perform = (type, actions) =>
    send("PerformActions", { actions: [{ type, id: type, actions }] });
  const moveTo = (x, y) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });

  function press(keys) {
    const values = keys.split("+").map((key) => KEYS[key] ?? key);
    return perform("key", [
      ...values.map((value) => ({ type: "keyDown", value })),
      ...values.toReversed().map((value) => ({ type: "keyUp", value })),
    ]);
  }
  async function clickedAfter(keys, type) {
    await evaluate(catchNextClick, type);
    await press(keys);
    return until(`${keys} to ask for a file`, () => evaluate(() => window.caught));
  }
  return {
    version: browserVersion,
    visit: (url) => send("Navigate", { url }),
    evaluate,
    screenshot: async () => Buffer.from(await send("TakeScreenshot", { full: false }), "base64"),
    drag: (from, to) =>
      perform("pointer", [
        moveTo(from.x, from.y),
        { type: "pointerDown", button: 0 },
        moveTo((from.x + to.x) / 2, (from.y + to.y) / 2),
        moveTo(to.x, to.y),
        { type: "pointerUp", button: 0 },
      ]),
    press,
    async pickFile(keys, path) {
      const [id] = Object.values(await clickedAfter(keys, "HTMLInputElement"));
      await send("ElementSendKeys", { id, text: path });
    },
    async download(keys) {
      await clickedAfter(keys, "HTMLAnchorElement");
      return evaluate(async () => (await fetch(window.caught.href)).text());
    },
  };
}
