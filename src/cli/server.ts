import { once } from "node:events";
import { realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, isIPv4, isIPv6 } from "node:net";
import { LIST_FILE, SCENE_FOLDER, sceneQuery, writeSceneList } from "../core/files/scene-list.ts";
import { contentTypeOf } from "./content-types.ts";
import { sharedHosts } from "./network.ts";
import { findInside, type SceneSource } from "./scene-source.ts";
import { refuse, sendFile } from "./send-file.ts";

/** The build names these files by a hash of their contents, so a browser need never ask again. */
const HASHED_FILE = /^app\/.+-[A-Z2-7]{8}\.\w+$/;
const KEEP_FOR_GOOD = "max-age=31536000, immutable";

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
  /** Where other machines find the app, if it listens on every interface. Each ends in a slash. */
  sharedAddresses: string[];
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
  const addressAt = (name: string): string => `http://${hostInAddress(name)}:${bound.port}/`;
  const isPrivate = isLoopback(bound.address);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A web page can point a name of its own at 127.0.0.1 and read whatever answers to it.
    if (isPrivate && !isAddressedLocally(request, host)) return refuse(response, 403);
    if (request.method !== "GET" && request.method !== "HEAD") {
      return refuse(response.setHeader("Allow", "GET, HEAD"), 405);
    }
    const segments = pathSegments(request.url ?? "/");
    if (!segments) return refuse(response, 400);
    const path = segments.join("/");
    if (path === LIST_FILE) return sendList(response, (await sceneSource?.list()) ?? []);
    if (segments[0] !== SCENE_FOLDER) {
      const file = await findInside(realSite, segments);
      return sendFile(response, file, HASHED_FILE.test(path) ? KEEP_FOR_GOOD : undefined);
    }

    // A downloaded scene's data may hold HTML or SVG, which must not run as part of the app.
    response.setHeader("Content-Security-Policy", "sandbox");
    return sendFile(response, await sceneSource?.find(segments.slice(1)));
  }

  server.on("request", (request, response) => {
    respond(request, response).catch(() =>
      response.headersSent ? response.destroy() : refuse(response, 500),
    );
  });

  return {
    address(sceneName) {
      return addressAt(host) + (sceneName === undefined ? "" : sceneQuery(sceneName));
    },
    sharedAddresses: sharedHosts(bound.address).map(addressAt),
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

function sendList(response: ServerResponse, names: string[]): void {
  response.writeHead(200, {
    "Content-Type": contentTypeOf(LIST_FILE),
    "Cache-Control": "no-cache",
  });
  response.end(writeSceneList(names));
}
