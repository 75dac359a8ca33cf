import { stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Bundle } from "../files/bundle.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { attempt, hasCode } from "./failures.ts";
import { printWarnings, readScene } from "./read-scene.ts";
import { type AppServer, type ServerOptions, startServer } from "./server.ts";
import { type Shelf, shelfOfFile, shelfOfFolder } from "./shelf.ts";
import { printable } from "./terminal.ts";

const DEFAULT_HOST = "127.0.0.1";
const DEFAULT_PORT = 4040;
const ANY_FREE_PORT = 0;

/** The build puts the page beside the bundled command. */
const site = fileURLToPath(new URL("site", import.meta.url));

export async function serve(args: string[]): Promise<void> {
  const { operands, options } = parseArguments(args, ["port", "host"]);
  if (operands.length > 1) throw new UsageError("serve takes one FILE or FOLDER");
  const port = options.port === undefined ? undefined : parsePort(options.port);
  const host = options.host ?? DEFAULT_HOST;

  const { shelf, scene } = operands.length > 0 ? await openTarget(operands[0]) : {};
  await attempt(`find the built page in ${site}`, () => stat(site));
  const server = await attempt(`listen on ${host}, port ${port ?? DEFAULT_PORT}`, () =>
    port === undefined
      ? startOnDefaultOrFreePort({ site, shelf, host })
      : startServer({ site, shelf, host, port }),
  );
  if (scene) printWarnings(scene);
  console.log(announcement(server, shelf));
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port takes a whole number from 0 to 65535, not "${text}"`);
}

/** A single file is opened here as well, so that a bad one fails now rather than in the browser. */
async function openTarget(path: string): Promise<{ shelf: Shelf; scene?: Bundle }> {
  const stats = await attempt(`open ${path}`, () => stat(path));
  if (!stats.isDirectory()) return { scene: await readScene(path), shelf: await shelfOfFile(path) };

  const shelf = await attempt(`open ${path}`, () => shelfOfFolder(path));
  if (shelf.names.length === 0) throw new Error(`there is no .scene file in ${path}`);
  return { shelf };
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

function announcement(server: AppServer, shelf?: Shelf): string {
  const [first, ...others] = shelf?.names ?? [];
  return [
    `Framewise is running at ${server.address(first)}`,
    ...others.map((name) => `  ${printable(name)}: ${server.address(name)}`),
    "Press Ctrl+C to stop.",
  ].join("\n");
}
