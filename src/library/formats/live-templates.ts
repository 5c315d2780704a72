// Reads JetBrains' XML. Each template is parsed alone, so that a broken one hides
// no other and a large file can be paused.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { trans } from '../../base/translation';
import type { Collector } from '../entries';
import { scopeOf } from './live-contexts';
import { liveTemplateToLsp } from './live-template-body';
import type { Work } from './work';

const SET = /<templateSet\b[^<>]*>/;

function childrenOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && child.name === name
  );
}

/** Whether each context that the template names is on. */
function contextsOf(template: XmlElement): Map<string, boolean> {
  return new Map(
    childrenOf(template, 'context')
      .flatMap(context => childrenOf(context, 'option'))
      .map(({ attributes: { name = '', value = '' } }) => [
        name,
        value.trim().toLowerCase() === 'true'
      ])
  );
}

function breaksIn(text: string): number {
  return text.split('\n').length - 1;
}

function parse(xml: string): XmlElement | XmlError | RangeError {
  try {
    return parseXml(xml).root!;
  } catch (error) {
    // Elements that are nested too deeply overflow the stack.
    if (error instanceof XmlError || error instanceof RangeError) {
      return error;
    }
    throw error;
  }
}

function add(xml: string, line: number, group: string, collector: Collector) {
  const template = parse(xml);
  if (!(template instanceof XmlElement)) {
    const detail = template.message.split(/ \(line \d|\n/)[0];
    return collector.refuse(
      /\sname\s*=\s*["']([^"'<]*)/.exec(xml.slice(0, 500))?.[1] ?? '?',
      trans.__('its XML is broken (%1)', detail.slice(0, 100)),
      line + (template instanceof XmlError ? template.line - 1 : 0)
    );
  }
  const { name, value, description, deactivated } = template.attributes;
  if (!name?.trim()) {
    collector.fail(trans.__('A snippet is left out: it has no name.'), line);
  } else if (value === undefined) {
    collector.refuse(name, trans.__('it has no "value"'), line);
  } else if (deactivated !== 'true') {
    const causes = new Set<string>();
    const note = (cause: string) => void causes.add(cause);
    const scope = scopeOf(contextsOf(template), group, note);
    if (!scope) {
      return collector.warn(
        trans.__('“%1” is not loaded, since all its contexts are off.', name),
        line
      );
    }
    const variables = childrenOf(template, 'variable');
    const body = liveTemplateToLsp(
      value,
      variables.map(each => each.attributes),
      note
    );
    const entry = { prefix: name, body, description, scope, tags: group };
    const mends = [...causes].map(cause => ({ cause, line }));
    collector.add(name, entry, () => line, mends);
  }
}

/** Reads a `<templateSet>`, or the bare `<template>` elements that Copy gives in the IDE. */
export function* readLiveTemplates(whole: string, collector: Collector): Work {
  const text = whole.replace(/<!--[^]*?(?:-->|$)/g, comment =>
    '\n'.repeat(breaksIn(comment))
  );
  const entity = text.search(/<!ENTITY/i);
  if (entity >= 0) {
    return collector.complain(
      trans.__('XML that defines entities is not read. Remove the DOCTYPE.'),
      breaksIn(text.slice(0, entity)) + 1
    );
  }
  // The leading space makes `head` exist even if the text starts with a
  // template.
  const [head, ...templates] = ` ${text}`.split(/(?=<template[\s/>])/i);
  const set = SET.exec(head)?.[0];
  const opened = set ? parse(set.replace(/\/?>$/, '/>')) : null;
  const group = (opened instanceof XmlElement && opened.attributes.group) || '';
  let line = 1;
  for (const [at, piece] of [head, ...templates].entries()) {
    const [inSet] = piece.split('</templateSet');
    const end = at ? /<\/template\s*>/.exec(inSet) : SET.exec(inSet);
    const length = end ? end.index + end[0].length : inSet.length;
    if (at) {
      add(inSet.slice(0, length), line, group, collector);
    }
    const stray = inSet.slice(length).search(/\S/);
    if (stray >= 0) {
      collector.fail(
        trans.__('A <template> is expected.'),
        line + breaksIn(inSet.slice(0, length + stray))
      );
    }
    line += breaksIn(piece);
    yield;
  }
  if (opened instanceof Error) {
    collector.fail(
      trans.__('The <templateSet> tag is broken.'),
      breaksIn(head.split('<templateSet')[0]) + 1
    );
  } else if (set && !set.endsWith('/>') && !/<\/templateSet\s*>/.test(text)) {
    collector.fail(trans.__('The file ends before </templateSet>.'), line);
  } else if (!set && !templates.length && whole.trim()) {
    collector.fail(trans.__('The file has no <templateSet>.'));
  }
}
