// The keys that an ordinary analysis takes, with us and with the host's Tab completion alone.
import { chosen } from '../scripts/processes.mjs';
import { PLAIN } from './hosts.mjs';
import { KINDS } from './keys/keyboard.mjs';
import { python, typeNotebooks } from './keys/session.mjs';
import { STEPS } from './keys/with-us.mjs';
import { stepsWithoutUs } from './keys/without-us.mjs';

const TARGET = 0.5;

/** Whether a cell's number is in a list such as `3,23-30`. */
function among(list = '1-999') {
  if (!/^\d+(-\d+)?(,\d+(-\d+)?)*$/.test(list)) {
    throw new Error(`--cells takes a list such as 3,23-30, not "${list}".`);
  }
  const ranges = list.split(',').map(each => each.split('-').map(Number));
  return number =>
    ranges.some(([from, to = from]) => from <= number && number <= to);
}

/** Types one side, and gives its cells. Each has a `fault`, unless it is right at the first try. */
async function typeSide(hosts, side, isWanted, showsCode) {
  const lab = await hosts.tab(side);
  const notebooks = await typeNotebooks(lab, {
    stepsFor: side === 'ours' ? ({ number }) => STEPS[number] : stepsWithoutUs,
    isWanted,
    done({ number, typed, failure, count }) {
      if (showsCode && isWanted(number)) {
        const head = `Cell ${number}, ${side}: ${JSON.stringify(count)}`;
        console.error(`${head}\n${failure ?? typed}\n`);
      }
    }
  });
  await hosts.closeTabs();

  const pairs = notebooks.map(cells =>
    cells.map(({ source, typed }) => [source, typed])
  );
  lab.server.write('work/cells.json', JSON.stringify(pairs));
  const verdicts = JSON.parse(python(lab, 'compare.py'));
  return notebooks
    .flat()
    .map((cell, at) => {
      const verdict = verdicts[at];
      const wrong = verdict.startsWith('same') ? undefined : verdict;
      return { ...cell, verdict, fault: cell.failure ?? cell.error ?? wrong };
    })
    .filter(({ number }) => isWanted(number));
}

function sum(cells, kinds = Object.keys(KINDS)) {
  return cells
    .flatMap(({ count }) => kinds.map(kind => count[kind] ?? 0))
    .reduce((a, b) => a + b, 0);
}

export async function* keys({ hosts, options }) {
  const isWanted = among(options.cells);
  const sides = {};
  for (const side of chosen([options.side ?? []].flat(), ['ours', 'plain'])) {
    sides[side] = await typeSide(hosts, side, isWanted, options['show-code']);
    for (const { number, fault } of sides[side].filter(each => each.fault)) {
      console.error(`Cell ${number}, ${side}: ${fault}`);
    }
  }
  const row = (work, measure) => {
    const [ours, plain] = [sides.ours, sides.plain].map(
      cells => cells && measure(cells)
    );
    return {
      work,
      ours: ours ?? '',
      beside: plain === undefined ? '' : `${PLAIN}: ${plain}`,
      ratio: ours / plain ? (ours / plain).toFixed(2) : ''
    };
  };

  const [some] = Object.values(sides);
  for (const [at, { number }] of some.entries()) {
    yield row(`Keys for cell ${number}`, cells => sum([cells[at]]));
  }
  for (const [kind, work] of Object.entries(KINDS)) {
    yield row(work, cells => sum(cells, [kind]));
  }
  const characters = some.map(({ source }) => source).join('').length;
  const total = row(`Keys for ${characters} characters of code`, sum);
  // A cell that failed has only some of its keys.
  const isSound = Object.values(sides).every(cells =>
    cells.every(({ fault }) => !fault)
  );
  yield {
    ...total,
    target: total.ratio && `≤ ${TARGET}`,
    met:
      isSound && !!total.ratio && sum(sides.ours) <= TARGET * sum(sides.plain)
  };
  yield row('… if Shift and Ctrl are keys too', cells =>
    sum(cells, [...Object.keys(KINDS), 'modifiers'])
  );
  const share = isGood => cells =>
    `${cells.filter(isGood).length} of ${cells.length}`;
  yield {
    ...row(
      'Cells that give the right results at the first try',
      share(({ fault }) => !fault)
    ),
    target: 'All',
    met: isSound
  };
  yield row(
    '… with the same syntax tree',
    share(({ fault, verdict }) => !fault && verdict === 'same code')
  );
}
