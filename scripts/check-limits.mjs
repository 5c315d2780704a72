// Tries each limit at its full size, in a server and a browser whose memory is capped.
import { main } from './processes.mjs';
import { build, installForTests } from './setup.mjs';
import { browserStep, pytestStep, runSteps } from './steps.mjs';

await main(async () => {
  await installForTests();
  await build();
  await runSteps(
    [[pytestStep('tests/limits')]],
    [browserStep('page', { folder: 'ui-tests/limits' })]
  );
});
