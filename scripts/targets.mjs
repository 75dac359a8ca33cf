/** The oldest browsers that the page runs in. index.html and docs/reference/browsers.md name them too. */
export const BROWSER_TARGETS = ["chrome110", "edge110", "firefox115", "safari16.4", "ios16.4"];
