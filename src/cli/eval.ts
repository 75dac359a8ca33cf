import { sceneOf } from "../api/scene.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { printWarnings, readScene } from "./read-scene.ts";

export async function evaluate(args: string[]): Promise<void> {
  const { operands, options } = parseArguments(args, ["time"]);
  if (operands.length !== 1) throw new UsageError("eval takes one FILE");
  const seconds = options.time === undefined ? 0 : parseSeconds(options.time);

  const bundle = await readScene(operands[0]);
  const scene = sceneOf(bundle);
  if (seconds > 0) scene.advance(seconds);
  printWarnings(bundle);
  process.stdout.write(`${JSON.stringify(scene.snapshot())}\n`);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new UsageError(`--time takes a number of seconds, 0 or more, not "${text}"`);
}
