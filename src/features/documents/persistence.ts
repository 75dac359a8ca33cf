/** Whether the browser promises to keep drafts. Safari otherwise deletes them after a week. */

let isPersistent = false;
let hasAsked = false;
let isLeavingConfirmed = false;

/** Call once there is work to lose, because Firefox puts the question to the user. */
export function askForPersistence(): void {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().then(
    (isGranted) => (isPersistent = isGranted),
    () => {},
  );
}

/** Whether closing the page with unsaved work should be questioned. */
export function mustAskBeforeClosing(isStorageFailing: boolean): boolean {
  return !isLeavingConfirmed && (isStorageFailing || !isPersistent);
}

/** While it is set, the user has just been asked by us, and the browser need not ask again. */
export function setLeavingConfirmed(isConfirmed: boolean): void {
  isLeavingConfirmed = isConfirmed;
}
