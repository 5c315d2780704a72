/**
 * Stops the clock for each test of a file. CodeMirror parses for only 20 ms at a time,
 * so on a busy machine a test could otherwise get half a syntax tree.
 */
export function stopClock() {
  let clock: jest.SpyInstance;
  beforeEach(() => {
    const now = Date.now();
    clock = jest.spyOn(Date, 'now').mockReturnValue(now);
  });
  afterEach(() => clock.mockRestore());
}
