// Runs other programs, from the top of the repository.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const REPOSITORY = resolve(import.meta.dirname, '..');

/** npm itself. Its command is a batch file on Windows, which needs a shell. */
export const NPM = process.env.npm_execpath
  ? [process.execPath, process.env.npm_execpath]
  : ['npm'];

/** The command `name` of an installed npm package. */
export function tool(name, npmPackage = name) {
  const folder = join(REPOSITORY, 'node_modules', npmPackage);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json')));
  return [process.execPath, join(folder, bin[name] ?? bin)];
}

export function succeeds([file, ...args]) {
  return spawnSync(file, args, { stdio: 'ignore' }).status === 0;
}

/** Gives `{ ok, output }`. With `live`, the output is shown instead of kept. */
export async function attempt([file, ...args], { live, env, cwd } = {}) {
  const child = spawn(file, args, {
    cwd: cwd ?? REPOSITORY,
    env: { ...process.env, ...env },
    stdio: live ? 'inherit' : ['ignore', 'pipe', 'pipe']
  });
  let output = '';
  for (const stream of live ? [] : [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', text => (output += text));
  }
  try {
    const [code] = await once(child, 'close');
    return { ok: code === 0, output };
  } catch (error) {
    return { ok: false, output: error.message };
  }
}

/** Like `attempt`, but gives the output, and throws if the command fails. */
export async function run(command, options) {
  const { ok, output } = await attempt(command, options);
  if (!ok) {
    throw new Error(`${output}\nThis command failed: ${command.join(' ')}`);
  }
  return output;
}

/** Runs a script's work. A failure ends in its message, not in a stack trace. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** The names that a command line gives, or all if it gives none. */
export function chosen(names, known) {
  const unknown = names.find(name => !known.includes(name));
  if (unknown) {
    throw new Error(`"${unknown}" is none of: ${known.join(', ')}.`);
  }
  return names.length ? names : known;
}
