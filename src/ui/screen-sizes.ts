/** Too narrow for a bar of menus. */
export const NARROW = "(max-width: 600px)";
/** Too small for two views at once. */
export const CRAMPED = "(max-width: 600px), (max-height: 430px) and (pointer: coarse)";
/** A phone that is held upright. */
export const UPRIGHT_PHONE = "(max-width: 480px) and (orientation: portrait)";
