import { FORMATS } from '../template/tree';

/** Describes the arguments of `tabstops:insert` to the host. */
export const INSERT_ARGUMENTS = {
  type: 'object',
  properties: {
    body: { type: ['string', 'array'], description: 'The text, or its lines.' },
    name: { type: 'string', description: 'The name of a stored snippet.' },
    format: { enum: [...FORMATS], description: 'The syntax of `body`.' },
    cells: { type: 'boolean', description: '`body` is several cells.' },
    values: { type: 'object', description: 'Texts for fields, by number.' }
  }
};
