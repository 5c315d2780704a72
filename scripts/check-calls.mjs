// Writes a call for every public callable of some large libraries, from a real kernel's
// description of it, and tests that the call parses and binds.
// npm run check:calls -- [--installed]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { main, REPOSITORY, run } from './processes.mjs';
import { installForTests, PYTHON } from './setup.mjs';

const OUTPUT = join(REPOSITORY, 'build/calls');
const SCRIPT = join(import.meta.dirname, 'public_callables.py');

async function loadWriter() {
  const { build } = await import('esbuild');
  const outfile = join(OUTPUT, 'writer.mjs');
  await build({
    stdin: {
      contents: [
        'calls/bodies',
        'calls/docstring',
        'calls/signature',
        'calls/takes',
        'template/parse',
        'template/preview'
      ]
        .map(name => `export * from './${name}';`)
        .join('\n'),
      resolveDir: join(REPOSITORY, 'src')
    },
    bundle: true,
    format: 'esm',
    packages: 'external',
    outfile
  });
  return import(pathToFileURL(outfile));
}

/** The call as it is inserted, and with each optional argument added to it. */
function callsOf(name, description, writer) {
  const textOf = ({ body }) => writer.preview(writer.parse(body)).text;
  const signature = writer.fromInspection(description);
  const body = writer.callBody(name, signature, 'python');
  const call = textOf(body);
  const given = body.fields.map(each =>
    each.kind === 'keyword' ? { label: each.name } : {}
  );
  const documented = writer.documentedIn(signature.docstring);
  const others = writer.stillOpen(signature, given).map(parameter => {
    const lead = call.slice(0, -1) + (given.length ? ', ' : '');
    const { name } = parameter;
    // The last of a field's values stands for them all.
    const { values } = writer.takesOf(parameter, documented.get(name)?.type);
    const added = { ...parameter, default: values.at(-1) ?? parameter.default };
    return [name, `${textOf(writer.argumentBody(lead, added, 'python'))})`];
  });
  return { call, others: Object.fromEntries(others) };
}

await main(async () => {
  const { values } = parseArgs({
    options: { installed: { type: 'boolean' } }
  });
  if (!values.installed) {
    await installForTests();
  }
  mkdirSync(OUTPUT, { recursive: true });
  const [described, written] = ['described.json', 'written.json'].map(name =>
    join(OUTPUT, name)
  );
  await run([PYTHON, SCRIPT, 'describe', described], { live: true });
  const writer = await loadWriter();
  const calls = Object.entries(JSON.parse(readFileSync(described, 'utf8'))).map(
    ([name, description]) => [name, callsOf(name, description, writer)]
  );
  writeFileSync(written, JSON.stringify(Object.fromEntries(calls)));
  await run([PYTHON, SCRIPT, 'bind', written], { live: true });
});
