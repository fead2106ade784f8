import { getContext, setContext } from 'svelte';

type Opener = (file: File) => void;
const KEY = Symbol('opener');

export function provideOpener(open: Opener): void {
  setContext(KEY, open);
}

/** Only the free bench's page opens saved benches. */
export function useOpener(): Opener | undefined {
  return getContext(KEY);
}
