import { lazy } from '../lazy';

it('loads once, at the first call', async () => {
  const load = jest.fn(async () => 'code');
  const code = lazy(load);
  expect(load).not.toHaveBeenCalled();
  const both = Promise.all([code(), code()]);
  expect(code.now).toBeUndefined();
  expect(await both).toEqual(['code', 'code']);
  expect([code.now, await code()]).toEqual(['code', 'code']);
  expect(load).toHaveBeenCalledTimes(1);
});

it('tries again after a failure', async () => {
  const code = lazy(
    jest
      .fn<Promise<string>, []>()
      .mockRejectedValueOnce(new Error('offline'))
      .mockResolvedValue('code')
  );
  await expect(code()).rejects.toThrow('offline');
  expect(code.now).toBeUndefined();
  expect(await code()).toBe('code');
});
