// Runs `tsc` and the Jest tests that need nothing but Node.js and are quick.
import { availableParallelism } from 'node:os';
import { main, tool } from './processes.mjs';
import { installNodePackages } from './setup.mjs';
import { jestStep, runSteps } from './steps.mjs';

await main(async () => {
  await installNodePackages();
  process.env.TABSTOPS_QUICK = '1';
  await runSteps([
    [
      jestStep(
        `--maxWorkers=${availableParallelism()}`,
        '--testPathIgnorePatterns=\\.slow\\.spec\\.'
      )
    ],
    [{ name: 'tsc', command: [...tool('tsc', 'typescript'), '--noEmit'] }]
  ]);
});
