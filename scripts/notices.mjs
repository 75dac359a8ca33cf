import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./paths.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;
const COPIED = /^copied:/;
const RULE = `\n\n${"=".repeat(80)}\n\n`;

/** Writes the licences of the packages whose code or assets went into the given esbuild builds. */
export function writeNotices(folder, metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((input) => !input.startsWith("lazy:"));
  const packages = inputs.flatMap(
    (input) => input.replace(COPIED, "").match(PACKAGE_FOLDER)?.[0] ?? [],
  );
  // A decoder that a package carries along has a licence of its own beside it.
  const carried = inputs
    .filter((input) => COPIED.test(input))
    .map((input) => dirname(join(root, input.replace(COPIED, ""))));
  const notices = [...new Set(packages)].sort().map((path) => noticeOf(join(root, path)));
  notices.push(...[...new Set(carried)].sort().flatMap(licencesBeside));
  // Lua itself is compiled into wasmoon, whose package has only its own licence.
  if (packages.some((path) => path.endsWith("/wasmoon"))) notices.push(luaNotice());
  const text = ["Framewise includes the following packages.", ...notices].join(RULE);
  writeFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
}

function luaNotice() {
  const licence = readFileSync(join(root, "scripts", "lua.license"), "utf8").trim();
  return `Lua 5.4\nLicence: MIT\nSource: https://www.lua.org/\n\n${licence}`;
}

function licencesBeside(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".license"))
    .map((file) => `${file}\n\n${readFileSync(join(folder, file), "utf8").trim()}`);
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const heading = [
    `${name} ${version}`,
    `Licence: ${license ?? "see the source"}`,
    `Source: https://www.npmjs.com/package/${name}/v/${version}`,
  ].join("\n");
  const licenceFiles = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  return [heading, ...licenceFiles.sort().map(read)].join("\n\n");
}
