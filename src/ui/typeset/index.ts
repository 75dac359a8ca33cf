/** `$…$` in texts. This is small: the library is fetched when maths is first met. */

export { drawLine, measureLine } from "./canvas.ts";
export { formulaOf, prepareTypesetting, typesetRevision } from "./library.ts";
