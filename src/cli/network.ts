import { networkInterfaces } from "node:os";

type Interfaces = ReturnType<typeof networkInterfaces>;

/** The addresses at which other machines reach a server that is bound to every interface. */
export function sharedHosts(bound: string, interfaces: Interfaces = systemInterfaces()): string[] {
  if (bound !== "0.0.0.0" && bound !== "::") return [];
  const hosts = Object.values(interfaces)
    .flatMap((addresses) => addresses ?? [])
    .filter(({ internal }) => !internal)
    // A link-local IPv6 address needs a zone, which browsers do not take.
    .filter((each) => each.family === "IPv4" || (bound === "::" && !each.scopeid))
    .sort((a, b) => a.family.localeCompare(b.family))
    .map(({ address }) => address);
  return [...new Set(hosts)];
}

function systemInterfaces(): Interfaces {
  try {
    return networkInterfaces();
  } catch {
    // Android and some containers refuse to list them.
    return {};
  }
}
