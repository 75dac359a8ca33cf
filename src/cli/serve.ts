import { printable } from "../base/text.ts";
import { sceneQuery } from "../core/files/scene-list.ts";
import { parseSetting, SETTING_NAMES, SETTING_RANGE } from "../features/kiosk/settings.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { attempt, hasCode } from "./failures.ts";
import { printWarnings } from "./read-scene.ts";
import type { SceneSource } from "./scene-source.ts";
import { type AppServer, type ServerOptions, startServer } from "./server.ts";
import { findBuiltPage, openTarget } from "./target.ts";

const DEFAULT_HOST = "127.0.0.1";
const DEFAULT_PORT = 4040;
const ANY_FREE_PORT = 0;

export async function serve(args: string[]): Promise<void> {
  const { operands, options, flags } = parseArguments(
    args,
    ["port", "host", ...SETTING_NAMES],
    ["kiosk"],
  );
  if (operands.length > 1) throw new UsageError("serve takes one FILE or FOLDER");
  const port = options.port === undefined ? undefined : parsePort(options.port);
  const host = options.host ?? DEFAULT_HOST;
  const kiosk = kioskQuery(flags.has("kiosk"), options);

  const { sceneSource, scene } = operands.length > 0 ? await openTarget(operands[0]) : {};
  const site = await findBuiltPage();
  const server = await attempt(`listen on ${host}, port ${port ?? DEFAULT_PORT}`, () =>
    port === undefined
      ? startOnDefaultOrFreePort({ site, sceneSource, host })
      : startServer({ site, sceneSource, host, port }),
  );
  if (scene) printWarnings(scene);
  console.log(kiosk ? kioskAnnouncement(server, kiosk) : announcement(server, sceneSource));
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port takes a whole number from 0 to 65535, not "${text}"`);
}

function kioskQuery(isKiosk: boolean, options: Partial<Record<string, string>>): string | null {
  const settings = SETTING_NAMES.flatMap((name) => {
    const text = options[name];
    if (text === undefined) return [];
    if (!isKiosk) throw new UsageError(`--${name} goes with --kiosk`);
    const seconds = parseSetting(text);
    if (!seconds) throw new UsageError(`--${name} takes ${SETTING_RANGE}, not "${text}"`);
    return `${name}=${seconds}`;
  });
  return isKiosk ? ["?kiosk", ...settings].join("&") : null;
}

async function startOnDefaultOrFreePort(options: Omit<ServerOptions, "port">): Promise<AppServer> {
  try {
    return await startServer({ ...options, port: DEFAULT_PORT });
  } catch (error) {
    // Windows reserves ranges of ports, and refuses them with EACCES.
    if (!hasCode(error, "EADDRINUSE") && !hasCode(error, "EACCES")) throw error;
    return startServer({ ...options, port: ANY_FREE_PORT });
  }
}

function kioskAnnouncement(server: AppServer, query: string): string {
  return [
    `Framewise is running at ${server.address()}${query}`,
    `  Its log, in the display's browser: ${server.address()}?kiosk=log`,
    ...sharedLines(server, query),
    "Press Ctrl+C to stop.",
  ].join("\n");
}

function announcement(server: AppServer, sceneSource?: SceneSource): string {
  const [first, ...others] = sceneSource?.names ?? [];
  return [
    `Framewise is running at ${server.address(first)}`,
    ...others.map((name) => `  ${printable(name)}: ${server.address(name)}`),
    ...sharedLines(server, first === undefined ? "" : sceneQuery(first)),
    "Press Ctrl+C to stop.",
  ].join("\n");
}

function sharedLines(server: AppServer, query: string): string[] {
  return server.sharedAddresses.map((address) => `Others on your network open ${address}${query}`);
}
