// A small WebDriver client for WebKitGTK, on a virtual display of its own.
import { expect } from '@playwright/test';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePorts } from '../harness/ports';

/** WebDriver's codes for the keys that type no character. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015'
};

/** Presses the keys of a chord such as `Shift+Tab`, and lets go of them. */
function chord(names: string[]) {
  const values = names.map(name => KEYS[name] ?? name);
  return [
    ...values.map(value => ({ type: 'keyDown', value })),
    ...values.toReversed().map(value => ({ type: 'keyUp', value }))
  ];
}

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(80_000)
  });
  const { value } = await response.json();
  if (!response.ok) {
    throw new Error(`WebDriver answered "${value.error}": ${value.message}`);
  }
  return value;
}

async function end(children: ChildProcess[]) {
  for (const child of children.toReversed()) {
    if (child.kill()) {
      await once(child, 'exit');
    }
  }
}

export class Driver {
  private constructor(
    private readonly session: string,
    private readonly children: ChildProcess[]
  ) {}

  /** Starts a browser that keeps its files in this folder. */
  static async launch(home: string) {
    const children: ChildProcess[] = [];
    const start = async (file: string, args: string[], env = {}) => {
      const child = spawn(file, args, {
        env: { ...process.env, ...env },
        stdio: ['ignore', 'pipe', 'ignore']
      });
      await once(child, 'spawn');
      children.push(child);
      return child;
    };
    try {
      const screen = await start(
        'Xvfb',
        '-displayfd 1 -screen 0 1280x900x24'.split(' ')
      );
      const [display] = await once(screen.stdout, 'data');
      const [port] = await freePorts(1);
      const driver = await start('WebKitWebDriver', [`--port=${port}`], {
        HOME: home,
        DISPLAY: `:${Number(display)}`,
        GDK_BACKEND: 'x11'
      });
      driver.stdout.resume();
      const url = `http://127.0.0.1:${port}`;
      await expect(() => request('GET', `${url}/status`)).toPass({
        timeout: 30_000
      });
      const { sessionId } = await request('POST', `${url}/session`, {
        capabilities: { alwaysMatch: { timeouts: { script: 80_000 } } }
      });
      const result = new Driver(`${url}/session/${sessionId}`, children);
      await result.post('window/rect', { width: 1280, height: 900 });
      return result;
    } catch (error) {
      await end(children);
      throw error;
    }
  }

  async close() {
    await request('DELETE', this.session).finally(() => end(this.children));
  }

  private post(path: string, body: object) {
    return request('POST', `${this.session}/${path}`, body);
  }

  async goto(url: string) {
    await this.post('url', { url });
  }

  /** Calls a function in the page, with arguments and a result that JSON can hold. */
  evaluate<A extends unknown[], R>(
    work: (...args: A) => R,
    ...args: A
  ): Promise<Awaited<R>> {
    const script = `return (${work})(...arguments)`;
    return this.post('execute/sync', { script, args });
  }

  /** Takes keys by Playwright's names for them. */
  press(...keys: string[]) {
    return this.play(keys.map(key => key.split('+')));
  }

  type(text: string) {
    return this.play([...text].map(key => [key === '\n' ? 'Enter' : key]));
  }

  private async play(chords: string[][]) {
    for (const names of chords) {
      await this.post('actions', {
        actions: [{ type: 'key', id: 'keyboard', actions: chord(names) }]
      });
    }
  }

  /** Clicks with the mouse on the first element that an XPath finds. */
  async click(xpath: string) {
    const found = await this.post('element', { using: 'xpath', value: xpath });
    await this.post(`element/${Object.values(found)[0]}/click`, {});
  }

  async screenshot() {
    const image = await request('GET', `${this.session}/screenshot`);
    return Buffer.from(image, 'base64');
  }
}
