import { spawn } from "node:child_process";
import { temporaryFolder } from "../support/folders.js";
import { afterAllTests } from "../support/suites.js";
import { findProgram, freePort, until, virtualDisplay } from "./set-up.js";
import { browserOver, COMMAND_TIMEOUT_MS } from "./webdriver.js";

const ROUTES = {
  SetWindowRect: "POST window/rect",
  Navigate: "POST url",
  ExecuteScript: "POST execute/sync",
  PerformActions: "POST actions",
  ElementSendKeys: "POST element/ID/value",
  TakeScreenshot: "GET screenshot",
};

/** WebKitGTK's MiniBrowser. Playwright drives only its own build of WebKit. */
export async function startWebKit() {
  const program = findProgram(["WebKitWebDriver"], ["webkit2gtk-driver"]);
  const home = temporaryFolder();
  const env = { ...(await virtualDisplay()), XDG_CACHE_HOME: home, XDG_DATA_HOME: home };
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`], { env, stdio: "ignore" });
  afterAllTests(() => driver.kill());

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: method === "POST" ? JSON.stringify(body) : undefined,
      signal: AbortSignal.timeout(COMMAND_TIMEOUT_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  await until("WebKit's driver", () => request("GET", "status").catch(() => false));
  const { sessionId, capabilities } = await request("POST", "session", { capabilities: {} });
  afterAllTests(() => request("DELETE", `session/${sessionId}`));

  function send(command, { id, ...parameters }) {
    const [method, path] = ROUTES[command].replace("ID", id).split(" ");
    return request(method, `session/${sessionId}/${path}`, parameters);
  }
  return browserOver(send, capabilities);
}
