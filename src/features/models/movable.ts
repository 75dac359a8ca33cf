/** Lets a dialog be dragged by its title, to uncover what it changes. The title stays in reach. */
export function makeMovable(dialog: HTMLDialogElement): void {
  const title = dialog.querySelector("h2");
  if (!title) return;
  const offset = { x: 0, y: 0 };
  let grip = offset;
  title.addEventListener("pointerdown", ({ button, pointerId, clientX, clientY }) => {
    if (button !== 0) return;
    grip = { x: clientX - offset.x, y: clientY - offset.y };
    title.setPointerCapture(pointerId);
  });
  title.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!title.hasPointerCapture(pointerId)) return;
    offset.x = Math.min(Math.max(clientX, 0), innerWidth) - grip.x;
    offset.y = Math.min(Math.max(clientY, 0), innerHeight) - grip.y;
    dialog.style.translate = `${offset.x}px ${offset.y}px`;
  });
}
