/** @jest-environment jsdom */
import { holdKeys } from '../held-keys';

jest.mock('../focus', () => ({ viewAround: () => null }));

it('gives the keyboard back if what it waits for never comes', () => {
  jest.useFakeTimers();
  const stopped = jest.spyOn(window, 'removeEventListener');
  const late = holdKeys();
  jest.runAllTimers();
  expect(stopped).toHaveBeenCalledTimes(1);

  const release = holdKeys();
  late();
  expect(stopped).toHaveBeenCalledTimes(1);
  release();
  expect(stopped).toHaveBeenCalledTimes(2);
});
