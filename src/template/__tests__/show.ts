import { layout } from '../layout';
import { parse } from '../parse';

export const AS_WRITTEN = {
  indent: '',
  indentUnit: '\t',
  variable: () => null,
  report: message => {
    throw new Error(`Reported: ${message}`);
  }
};

/** Lays out a body or a template. Only the given variables are known. */
export function lay(body, { variables = {}, ...surroundings } = {}) {
  return layout(typeof body === 'string' ? parse(body) : body, {
    ...AS_WRITTEN,
    variable: name => variables[name],
    ...surroundings
  });
}

/** A layout with each stop as `‹1:text›`, or `‹1~text›` if it is transformed. */
export function draw({ text, stops }, parent = -1, from = 0, to = text.length) {
  let drawn = '';
  stops.forEach((stop, position) => {
    if (stop.parent === parent) {
      const inside = draw({ text, stops }, position, stop.from, stop.to);
      drawn += text.slice(from, stop.from);
      drawn += `‹${stop.index}${stop.transform ? '~' : ':'}${inside}›`;
      from = stop.to;
    }
  });
  return drawn + text.slice(from, to);
}

export function show(body, options) {
  return draw(lay(body, options));
}
