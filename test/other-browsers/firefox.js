import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { connect } from "node:net";
import { temporaryFolder } from "../support/folders.js";
import { afterAllTests } from "../support/suites.js";
import { findProgram, freePort, until, virtualDisplay } from "./set-up.js";
import { browserOver, COMMAND_TIMEOUT_MS } from "./webdriver.js";

/** Marionette sends `LENGTH:JSON`: first a greeting, then `[1, id, error, result]` for each command. */
function answersOn(socket) {
  const answers = new EventEmitter();
  let pending = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    for (let colon = pending.indexOf(":"); colon > 0; colon = pending.indexOf(":")) {
      const end = colon + 1 + Number(pending.subarray(0, colon));
      if (pending.length < end) return;
      const message = JSON.parse(pending.subarray(colon + 1, end));
      pending = pending.subarray(end);
      if (Array.isArray(message)) answers.emit(String(message[1]), message[2], message[3]);
    }
  });
  return answers;
}

/** Debian has no geckodriver, so this speaks WebDriver to Firefox's own server, Marionette. */
export async function startFirefox() {
  const program =
    process.env.FIREFOX_BIN ?? findProgram(["firefox-esr", "firefox"], ["firefox-esr"]);
  const env = await virtualDisplay();
  const port = await freePort();
  const profile = temporaryFolder({
    "user.js": `user_pref("marionette.port", ${port});\nuser_pref("webgl.force-enabled", true);`,
  });
  const flags = ["--marionette", "--no-remote", "--profile", profile];
  const firefox = spawn(program, flags, { env, stdio: "ignore" });
  const exited = once(firefox, "exit");
  afterAllTests(() => firefox.kill() && exited);

  const socket = await until("Firefox", async () => {
    const attempt = connect(port, "127.0.0.1");
    return (await once(attempt, "connect").catch(() => false)) && attempt;
  });
  afterAllTests(() => socket.destroy());
  const answers = answersOn(socket);
  let lastId = 0;

  async function send(command, parameters = {}) {
    const message = JSON.stringify([0, ++lastId, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const signal = AbortSignal.timeout(COMMAND_TIMEOUT_MS);
    const [failure, result] = await once(answers, String(lastId), { signal });
    if (failure) throw new Error(`${command}: ${failure.error}. ${failure.message}`);
    return result && "value" in result ? result.value : result;
  }
  const { capabilities } = await send("NewSession");
  return browserOver(send, capabilities);
}
