// Takes the manual's pictures from the built page. Given names of series, it takes only those.
import { firstLecture } from "./first-lecture.mjs";
import { gettingStarted } from "./getting-started.mjs";
import { withBrowser } from "./screenshots.mjs";
import { tasks } from "./tasks.mjs";

const SERIES = { "getting-started": gettingStarted, "first-lecture": firstLecture, tasks };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SERIES);
const unknown = wanted.find((name) => !Object.hasOwn(SERIES, name));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(SERIES).join(", ")}.`);

await withBrowser(async (newPage) => {
  for (const name of wanted) {
    const page = await newPage();
    await SERIES[name](page);
    await page.close();
  }
});
