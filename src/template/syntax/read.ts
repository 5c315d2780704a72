import type { Format } from '../tree';
import { readCodeMirror } from './codemirror';
import { readLsp } from './lsp';
import { type BodyReading, textToken } from './token';

export function read(body: string, format: Format): BodyReading {
  switch (format) {
    case 'lsp':
      return readLsp(body);
    case 'codemirror':
      return readCodeMirror(body);
    case 'plain':
      return {
        tokens: body ? [textToken(body, 0, body.length)] : [],
        faults: []
      };
  }
}
