import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { afterAllTests } from "../support/suites.js";

const onPath = (names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** The path of a program. Root on Debian gets its packages installed; others are told their names. */
export function findProgram(names, packages) {
  if (!onPath(names) && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    console.log(`Installing ${packages.join(", ")}.`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    spawnSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
    spawnSync("apt-get", ["install", "-qq", "--yes", ...packages], { stdio: "inherit", env });
  }
  const path = onPath(names);
  if (path) return path;
  throw new Error(
    `${names[0]} is not on the PATH. On Debian: apt-get install ${packages.join(" ")}`,
  );
}

/** The environment for a browser with a screen of its own, on which Mesa gives it WebGL. */
export async function virtualDisplay() {
  if (process.platform !== "linux") return process.env;
  const xvfb = findProgram(["Xvfb"], ["xvfb", "libgl1-mesa-dri", "libegl1", "libgles2"]);
  const server = spawn(xvfb, ["-displayfd", "1", "-screen", "0", "1280x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  afterAllTests(() => server.kill());
  const [number] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
  const { WAYLAND_DISPLAY: _, ...env } = process.env;
  return { ...env, DISPLAY: `:${String(number).trim()}`, LIBGL_ALWAYS_SOFTWARE: "1" };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Asks until `check` gives something true, and returns that. */
export async function until(what, check, seconds = 30) {
  const deadline = Date.now() + 1000 * seconds;
  while (Date.now() < deadline) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}.`);
}
