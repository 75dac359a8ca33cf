/** Moves `element` into `parent`. The result puts it back, unless someone else has taken it since. */
export function borrow(element: HTMLElement, parent: HTMLElement): () => void {
  const place = document.createComment("");
  element.before(place);
  parent.append(element);
  return () => {
    if (element.parentNode === parent) {
      if (place.parentNode) place.before(element);
      else element.remove();
    }
    place.remove();
  };
}

/** Appends a new block. */
export function part(parent: HTMLElement, className: string): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), { className }));
}
