// A hand wobbles by less than this during a click. Further than this, the user is moving away on purpose.
const WOBBLE_PX = 8;

/**
 * Excel answers when it will, and what it says can move a button between the press and the release. The browser would
 * then drop the click, so a pressed button keeps the pointer until the user moves away.
 */
export function steadyClicks(root: HTMLElement): void {
  let press: { button: Element; x: number; y: number } | undefined;
  root.addEventListener("pointerdown", ({ target, pointerId, clientX: x, clientY: y }) => {
    const button = target instanceof Element ? target.closest("button") : null;
    button?.setPointerCapture(pointerId);
    press = button ? { button, x, y } : undefined;
  });
  root.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!press?.button.hasPointerCapture(pointerId)) return;
    if (Math.hypot(clientX - press.x, clientY - press.y) > WOBBLE_PX) press.button.releasePointerCapture(pointerId);
  });
}
