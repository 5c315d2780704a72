/**
 * Whether a key belongs to an input method. Safari ends the composition before it sends
 * the Enter or Escape that ended it, and only the key code then tells the two apart.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
