// A linked column may stand as `"price"`, as `.price` and in a query. A name such as
// `Unit Price` is written differently in each, so such places get a transform.
import { analyse } from '../languages/analyse';
import { type ColumnPlace, columnPlaces } from '../languages/frames/places';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import { VOCABULARIES } from '../languages/vocabularies';
import { preview } from '../template/preview';
import type { Range } from '../template/range';
import type { Node, StopNode, Template } from '../template/tree';
import { columnSpeller } from './spelling';

type Form = ColumnPlace['form'] | 'symbol' | 'other';

/** The user types in a place of the first of these forms that the field has. */
const FORMS: readonly Form[] = [
  'string',
  'query',
  'formula',
  'name',
  'member',
  'symbol'
];
const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;

/** The name that a field's text stands for. */
function nameIn(text: string): string {
  const found = /^`(.*)`$|^Q\(\\?["'](.*?)\\?["']\)$|^"(.*)"$/.exec(text);
  return (found?.[1] ?? found?.[2] ?? found?.[3] ?? text).replace(
    /\\(["'`\\])/g,
    '$1'
  );
}

/** How to write a name at a place, and how many characters before it that replaces. */
function writerAt(
  form: Form,
  before: string,
  language: Language
): { sign: number; write: (name: string) => string } {
  const spell = (name: string, lead = before) =>
    columnSpeller(language.id, lead, '')(name) ?? name;
  const quoted = (name: string) => spell(name, `${before.slice(0, -1)}[[`);
  if (form === 'symbol') {
    const write = (name: string) =>
      NAME.test(name) ? `:${name}` : `Symbol(${quoted(name)})`;
    return { sign: 1, write };
  }
  if (form === 'member' && language.id === 'python' && before.endsWith('.')) {
    const { reserved } = VOCABULARIES.get(language.id)!.frames;
    const speller = columnSpeller(language.id, before, '');
    const write = (name: string) =>
      speller(name) && !reserved?.test(name) ? `.${name}` : `[${quoted(name)}]`;
    return { sign: 1, write };
  }
  return { sign: 0, write: spell };
}

/** The template with transforms for those places of these fields that need another spelling. */
export function withSpellings(
  template: Template,
  fields: readonly number[],
  language: Language
): Template {
  const nodesOf = (index: number) =>
    template.nodes.filter(
      (node): node is StopNode => node.kind === 'stop' && node.index === index
    );
  const linked = fields.filter(index => nodesOf(index).length > 1);
  if (!linked.length || template.exceeds) {
    return template;
  }
  const { text, stops } = preview(template);
  const masked = mask(text, language);
  const places = columnPlaces(analyse(text, language), language);
  const formOf = ({ from, to }: Range): Form => {
    const place = places.find(each => each.from === from && each.to === to);
    if (place?.form === 'string' && text[from - 1] === ':') {
      return 'symbol';
    }
    const isBare = language.id === 'r' && masked[from] === text[from];
    return place?.isQuoted
      ? 'string'
      : (place?.form ?? (isBare ? 'name' : 'other'));
  };
  const changed = new Map<Node, { node: StopNode; sign: number }>();
  for (const index of linked) {
    const nodes = nodesOf(index);
    const own = stops.filter(stop => stop.index === index);
    const isPlain = ({ transform, children }: StopNode) =>
      !transform && children.every(({ kind }) => kind === 'text');
    if (own.length !== nodes.length || !nodes.every(isPlain)) {
      continue;
    }
    const forms = own.map(formOf);
    const typed = FORMS.find(form => forms.includes(form));
    own.forEach(({ from, to }, at) => {
      if (forms[at] === typed || forms[at] === 'other') {
        return;
      }
      const { sign, write } = writerAt(
        forms[at],
        text.slice(0, from),
        language
      );
      const lead = text.slice(from - sign, from);
      const previous = template.nodes[template.nodes.indexOf(nodes[at]) - 1];
      if (!sign || previous?.kind === 'text') {
        // With its default, or while it is empty, the place is as it was written.
        const apply = (value: string) =>
          !value || value === text.slice(from, to)
            ? lead + value
            : write(nameIn(value));
        const transform = { kind: 'function', apply } as const;
        changed.set(nodes[at], { node: { ...nodes[at], transform }, sign });
      }
    });
  }
  const nodes = template.nodes.map((node, at) =>
    node.kind === 'text' && changed.get(template.nodes[at + 1])?.sign
      ? { ...node, value: node.value.slice(0, -1) }
      : (changed.get(node)?.node ?? node)
  );
  return changed.size ? { ...template, nodes } : template;
}
