// What Chromium can tell of a tab.

async function metric(lab, wanted) {
  const { metrics } = await lab.cdp.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === wanted).value;
}

/** Waits until a frame has been drawn. */
export function drawn(lab) {
  return lab.cdp.send('Runtime.evaluate', {
    expression:
      'new Promise(done => requestAnimationFrame(() => setTimeout(done)))',
    awaitPromise: true
  });
}

/** Waits until the main thread has had next to nothing to do for 100 ms. */
export async function settled(lab) {
  const pause = () => new Promise(done => setTimeout(done, 100));
  for (let tries = 0; tries < 600; tries++) {
    if ((await processorTime(lab, pause)) < 5) {
      return;
    }
  }
  throw new Error('The page never came to rest.');
}

/** The ms of processor time that the main thread spends while `work` runs. */
export async function processorTime(lab, work) {
  const before = await metric(lab, 'ThreadTime');
  await work();
  return ((await metric(lab, 'ThreadTime')) - before) * 1000;
}

/** The bytes that stay after garbage collection, in V8's heap and its buffers. */
export async function heap(lab) {
  // What the first collection's finalizers let go of is freed by the second.
  await lab.cdp.send('HeapProfiler.collectGarbage');
  await drawn(lab);
  await lab.cdp.send('HeapProfiler.collectGarbage');
  const usage = await lab.cdp.send('Runtime.getHeapUsage');
  return usage.usedSize + (usage.backingStorageSize ?? 0);
}

export const listeners = lab => metric(lab, 'JSEventListeners');

/** How many objects in the heap inherit from the expression's value. */
export async function instances(lab, prototype) {
  const objectGroup = 'instances';
  const { result } = await lab.cdp.send('Runtime.evaluate', {
    expression: prototype,
    objectGroup
  });
  const { objects } = await lab.cdp.send('Runtime.queryObjects', {
    prototypeObjectId: result.objectId,
    objectGroup
  });
  const count = await lab.cdp.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.length; }'
  });
  await lab.cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  return count.result.value;
}
