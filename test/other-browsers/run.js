// A short real run in Firefox and WebKit: `npm run test:browsers`, or `-- webkit` for one of them.
import { fileURLToPath } from "node:url";
import { runFiles } from "../support/run-files.js";

await runFiles([fileURLToPath(new URL("tour.js", import.meta.url))]);
