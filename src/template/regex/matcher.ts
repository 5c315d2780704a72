import type { Budget } from './budget';
import type { Program, MatcherState } from './program';

type RunState = Extract<MatcherState, { kind: 'run' }>;
type Reference = Extract<MatcherState, { kind: 'reference' }>;

const FAILED = -1;

/** Marks an entry of the trail that restores a register. */
const UNDO = -1;

/** A backtracking matcher that pays for each step from a budget. */
export class Matcher {
  private readonly _registers: Int32Array;
  /**
   * The backtracking stack, as triples. A point to resume from is a state, a
   * position, and the furthest position that it may back up to. Any other triple
   * is `UNDO`, a register, and the value to restore.
   */
  private readonly _trail: number[] = [];

  constructor(
    private readonly _program: Program,
    private readonly _text: string,
    private readonly _unicode: boolean,
    private readonly _budget: Budget
  ) {
    _budget.spend(_program.registers);
    this._registers = new Int32Array(_program.registers).fill(FAILED);
  }

  /** The groups of a match that starts exactly here. */
  matchAt(position: number): (string | undefined)[] | null {
    if (!this._reaches(this._program.start, position)) {
      return null;
    }
    this._budget.spend(this._registers.length);
    const groups: (string | undefined)[] = [];
    for (let group = 0; group < this._program.groups; group++) {
      groups.push(this._group(group));
    }
    this._trail.length = 0;
    this._registers.fill(FAILED);
    return groups;
  }

  /** The position one character on, or one back. */
  step(at: number, backward: boolean): number {
    const isPair =
      this._unicode &&
      (this._text.codePointAt(backward ? at - 2 : at) ?? 0) > 0xffff;
    return at + (backward ? -1 : 1) * (isPair ? 2 : 1);
  }

  private _reaches(id: number, at: number): boolean {
    const { states } = this._program;
    const trail = this._trail;
    const base = trail.length;
    for (;;) {
      this._budget.spend(1);
      const state = states[id];
      if (state.kind === 'done') {
        return true;
      }
      id = state.next;
      if (state.kind === 'loop') {
        const { min, max, greedy } = state.repeat;
        const rounds = this._registers[state.register];
        if (rounds >= max) {
          id = state.other;
        } else if (rounds >= min) {
          this._remember(greedy ? state.other : id, at, at);
          id = greedy ? id : state.other;
        }
        continue;
      }
      at = this._pass(state, at);
      while (at === FAILED) {
        if (trail.length === base) {
          return false;
        }
        const [last, position] = [trail.pop()!, trail.pop()!];
        id = trail.pop()!;
        if (id === UNDO) {
          this._registers[position] = last;
          continue;
        }
        at = position;
        if (at !== last) {
          this._remember(id, this.step(at, at > last), last);
        }
      }
    }
  }

  /** Goes through one state, and gives the position after it. */
  private _pass(state: MatcherState, at: number): number {
    const registers = this._registers;
    switch (state.kind) {
      case 'run':
        return this._run(state, at);
      case 'reference':
        return this._reference(state, at);
      case 'anchor':
        this._budget.spend(1);
        state.regex.lastIndex = at;
        return state.regex.test(this._text) ? at : FAILED;
      case 'look':
        return this._look(state.other, at) === state.negated ? FAILED : at;
      case 'fork':
        this._remember(state.other, at, at);
        break;
      case 'save':
        this._set(state.register, at);
        break;
      case 'reset':
        this._set(state.register, 0);
        break;
      case 'capture':
        this._set(2 * state.group, Math.min(at, registers[state.register]));
        this._set(2 * state.group + 1, Math.max(at, registers[state.register]));
        break;
      case 'round': {
        this._set(state.register + 1, at);
        const [first, end] = state.repeat.groups;
        for (let group = first; group < end; group++) {
          this._set(2 * group, FAILED);
        }
        break;
      }
      case 'again': {
        const rounds = registers[state.register];
        if (
          rounds >= state.repeat.min &&
          at === registers[state.register + 1]
        ) {
          return FAILED;
        }
        this._set(state.register, rounds + 1);
        break;
      }
    }
    return at;
  }

  private _run(
    { test, min, max, backward, next }: RunState,
    at: number
  ): number {
    const text = this._text;
    const end = backward ? 0 : text.length;
    let shortest = at;
    let count = 0;
    while (count < max && at !== end) {
      const after = this.step(at, backward);
      const first = Math.min(at, after);
      const code = this._unicode
        ? text.codePointAt(first)!
        : text.charCodeAt(first);
      this._budget.spend(code < 128 ? 0.5 : 3);
      if (!test(code)) {
        break;
      }
      at = after;
      if (++count === min) {
        shortest = at;
      }
    }
    if (count > min) {
      this._remember(next, this.step(at, !backward), shortest);
    }
    return count < min ? FAILED : at;
  }

  private _reference(state: Reference, at: number): number {
    const { groups, same, backward } = state;
    const wanted = groups.map(group => this._group(group)).join('');
    this._budget.spend(4 * (1 + groups.length + wanted.length));
    const from = backward ? at - wanted.length : at;
    const to = from + wanted.length;
    const fits = from >= 0 && to <= this._text.length;
    if (!fits || !same(wanted, this._text.slice(from, to))) {
      return FAILED;
    }
    return backward ? from : to;
  }

  /**
   * Runs a lookahead or lookbehind. It keeps its groups, but is never backtracked
   * into.
   */
  private _look(id: number, at: number): boolean {
    const trail = this._trail;
    let kept = trail.length;
    if (!this._reaches(id, at)) {
      return false;
    }
    this._budget.spend((trail.length - kept) / 3);
    for (let entry = kept; entry < trail.length; entry += 3) {
      if (trail[entry] === UNDO) {
        trail[kept++] = UNDO;
        trail[kept++] = trail[entry + 1];
        trail[kept++] = trail[entry + 2];
      }
    }
    trail.length = kept;
    return true;
  }

  private _group(group: number): string | undefined {
    const from = this._registers[2 * group];
    return from === FAILED
      ? undefined
      : this._text.slice(from, this._registers[2 * group + 1]);
  }

  private _set(register: number, value: number): void {
    this._remember(UNDO, register, this._registers[register]);
    this._registers[register] = value;
  }

  private _remember(first: number, second: number, third: number): void {
    this._budget.spend(1);
    this._trail.push(first, second, third);
  }
}
