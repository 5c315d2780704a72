// Live choices for snippets that were written without them.
import type { WantedChoices } from '../library/choices';
import { isSelection } from '../template/selection';
import type { Node, Template } from '../template/tree';

// In a sketch, `⟦1⟧` stands for field 1, and `⟦0⟧` for the selected text.
const FIELD = /⟦(\d+)⟧/g;

/** A frame, and the start of one of its columns: `df["`, `df[["a", "` or R's `df$`. */
const COLUMN_OF =
  /(?<![\w.$])(?:⟦(\d+)⟧|df)(?:\[\[?(?:\s*(["'])[^"']*\2\s*,)*\s*["']|(\$))$/;

/** What follows a name or a column that is given a value. */
const ASSIGNMENT = /^(?:["']\]\]?)?\s*(?:=(?!=)|<<?-|:=)/;
/** What precedes a name that is given a value. */
const BINDER = /(?:\bas|->>?|\bfor[\w\s,(⟦⟧]*(?<!\bin\b.*)|\bdef .*[(,])\s*$/;

function isAssigned(before: string, after: string): boolean {
  return (
    ASSIGNMENT.test(after) ||
    (BINDER.test(before) && !/^[[.$]/.test(after)) ||
    // One of several targets, or a target with an annotation.
    (/^[\w\s,⟦⟧]*$/.test(before) &&
      /^(?:,[\w\s,⟦⟧]*|:[^=]+(?<![<>!]))=(?!=)/.test(after) &&
      !/^\s*\w+\s+[\w⟦]|^\s*\w+\s+$/.test(before))
  );
}

/** What each field offers by its default or its place, unless it has choices. */
export function inferChoices(
  { nodes, overrides = {} }: Template,
  language: string
): Map<number, WantedChoices> {
  const inferred = new Map<number, WantedChoices>();
  const barred = new Set([0]);
  const sketch = (node: Node): string => {
    if (node.kind === 'text') {
      return node.value;
    }
    const inner = node.children.map(sketch).join('');
    if (node.kind === 'variable') {
      return isSelection(node.name)
        ? (inner.match(/^⟦\d+⟧$/)?.[0] ?? '⟦0⟧')
        : inner;
    }
    const { index } = node;
    if (node.choices ?? overrides[index]?.choices) {
      barred.add(index);
    }
    if ((overrides[index]?.default ?? inner) === 'df') {
      inferred.set(index, { variables: 'DataFrame' });
    }
    return /⟦[1-9]/.test(inner) ? inner : index ? `⟦${index}⟧` : '';
  };
  for (const line of nodes.map(sketch).join('').split('\n')) {
    for (const { 0: mark, 1: number, index: at } of line.matchAll(FIELD)) {
      const end = at + mark.length;
      // Only the near text is read, so that a very long line stays quick.
      const before = line.slice(Math.max(0, at - 200), at);
      const after = line.slice(end, end + 200);
      const [isColumn, frame, , dollar] = COLUMN_OF.exec(before) ?? [];
      const index = Number(number);
      if (isColumn && (dollar ? language === 'r' : /^["']/.test(after))) {
        const columns = frame === '0' ? '$SELECTION' : frame && `$${frame}`;
        inferred.set(index, { columns: columns ?? 'df' });
      }
      if (inferred.has(index) && isAssigned(before, after)) {
        barred.add(index);
      }
    }
  }
  barred.forEach(index => inferred.delete(index));
  return inferred;
}
