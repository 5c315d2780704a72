// The one function that we use of the host's react-dom, which has no types of its own.
declare module 'react-dom' {
  export function flushSync(update: () => void): void;
}
