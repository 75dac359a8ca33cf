import { readFileSync } from "node:fs";

/** A top-level rule, with its selectors as the group. */
const THEME_RULE = /^(\.dockview-theme-[^{]*)\{[^}]*\}/gm;
const OUR_THEME = /^\s*\.dockview-theme-dark(?![\w-])/;
const WOFF_SOURCE = /,\s*url\([^)]*\.woff\) format\('woff'\)/g;

function isForOtherThemes(selectors) {
  return selectors
    .split(",")
    .every((selector) => selector.includes(".dockview-theme-") && !OUR_THEME.test(selector));
}

/** Keeps out of the first download dockview's other themes, and fonts for browsers without WOFF 2. */
export const withoutUnusedStyles = {
  name: "without-unused-styles",
  setup(bundler) {
    const rewrite = (filter, pattern, replacement) =>
      bundler.onLoad({ filter }, ({ path }) => ({
        contents: readFileSync(path, "utf8").replace(pattern, replacement),
        loader: "css",
      }));
    rewrite(/[\\/]dockview\.css$/, THEME_RULE, (rule, selectors) =>
      isForOtherThemes(selectors) ? "" : rule,
    );
    rewrite(/@fontsource[\\/].*\.css$/, WOFF_SOURCE, "");
  },
};
