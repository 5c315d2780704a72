/**
 * Counts the lines that a text takes when it wraps at spaces. A list that draws only the
 * rows in sight needs this for the others too, so it cannot ask the page.
 */
export function linesOf(
  text: string,
  room: number,
  widthOf: (text: string) => number
): number {
  const space = widthOf(' ');
  let lines = 1;
  let used = 0;
  for (const word of text.trim().split(/\s+/)) {
    const width = widthOf(word);
    if (used && used + space + width > room) {
      lines++;
      used = 0;
    }
    used += (used && space) + width;
    // A word that is longer than a line is broken.
    const broken = Math.max(Math.ceil(used / room) - 1, 0);
    lines += broken;
    used -= broken * room;
  }
  return lines;
}

/** Gives a function that measures text in a CSS font, and remembers each width. */
export function measurer(font: string): (text: string) => number {
  const canvas = document.createElement('canvas').getContext('2d');
  if (canvas) {
    canvas.font = font;
  }
  const widths = new Map<string, number>();
  return text => {
    const width = widths.get(text) ?? canvas?.measureText(text).width ?? 0;
    widths.set(text, width);
    return width;
  };
}
