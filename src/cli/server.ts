import { once } from "node:events";
import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { type AddressInfo, isIPv4, isIPv6 } from "node:net";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { LIST_FILE, SCENE_FOLDER, sceneQuery, writeSceneList } from "../core/files/scene-list.ts";
import { findInside, type SceneSource } from "./scene-source.ts";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".scene": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".zip": "application/zip",
};

export interface ServerOptions {
  /** The folder of the built page. */
  site: string;
  sceneSource?: SceneSource;
  host: string;
  port: number;
}

export interface AppServer {
  /** The address of the app, opening the scene of that name if one is given. */
  address(sceneName?: string): string;
  close(): void;
}

/** Serves, read-only, the app at `/`, the scenes at `/scenes/`, and the list of them. */
export async function startServer({
  site,
  sceneSource,
  host,
  port,
}: ServerOptions): Promise<AppServer> {
  const realSite = await realpath(site);
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const bound = server.address() as AddressInfo;
  const origin = `http://${hostInAddress(host)}:${bound.port}`;
  const isPrivate = isLoopback(bound.address);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A web page can point a name of its own at 127.0.0.1 and read whatever answers to it.
    if (isPrivate && !isAddressedLocally(request, host)) return refuse(response, 403);
    if (request.method !== "GET" && request.method !== "HEAD") {
      return refuse(response.setHeader("Allow", "GET, HEAD"), 405);
    }
    const segments = pathSegments(request.url ?? "/");
    if (!segments) return refuse(response, 400);
    if (segments.join("/") === LIST_FILE)
      return sendList(response, (await sceneSource?.list()) ?? []);
    if (segments[0] !== SCENE_FOLDER) return send(response, await findInside(realSite, segments));

    // A downloaded scene's data may hold HTML or SVG, which must not run as part of the app.
    response.setHeader("Content-Security-Policy", "sandbox");
    return send(response, await sceneSource?.find(segments.slice(1)));
  }

  server.on("request", (request, response) => {
    respond(request, response).catch(() =>
      response.headersSent ? response.destroy() : refuse(response, 500),
    );
  });

  return {
    address(sceneName) {
      return `${origin}/${sceneName === undefined ? "" : sceneQuery(sceneName)}`;
    },
    close() {
      server.close().closeAllConnections();
    },
  };
}

function hostInAddress(host: string): string {
  // These two mean "every interface", which browsers do not accept as a destination.
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return isIPv6(host) ? `[${host}]` : host;
}

function isLoopback(name: string): boolean {
  return name === "localhost" || name === "::1" || (isIPv4(name) && name.startsWith("127."));
}

function isAddressedLocally({ headers }: IncomingMessage, ownName: string): boolean {
  const name = (headers.host ?? "").toLowerCase().replace(/:\d+$|^\[|\](:\d+)?$/g, "");
  return isLoopback(name) || name === ownName.toLowerCase();
}

/** Splits before it decodes, so that an encoded slash stays inside its segment. */
function pathSegments(url: string): string[] | undefined {
  const [path] = url.split("?");
  try {
    return path === "/" ? ["index.html"] : path.slice(1).split("/").map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

async function send(response: ServerResponse, file: string | undefined): Promise<void> {
  if (!file) return refuse(response, 404);
  const stats = await stat(file);
  if (!stats.isFile()) return refuse(response, 404);

  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(file).toLowerCase()] ?? "application/octet-stream",
    "Content-Length": stats.size,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  if (response.req.method === "HEAD") response.end();
  else await pipeline(createReadStream(file), response);
}

function sendList(response: ServerResponse, names: string[]): void {
  response.writeHead(200, { "Content-Type": CONTENT_TYPES[".json"], "Cache-Control": "no-cache" });
  response.end(writeSceneList(names));
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"] });
  response.end(`${STATUS_CODES[status]}\n`);
}
