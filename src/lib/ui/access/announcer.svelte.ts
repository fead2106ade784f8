import { onDestroy, untrack } from 'svelte';
import { Settling } from './settling';

/** Several instruments may settle in the same moment, and none must replace another unheard. */
const KEPT_MESSAGES = 4;

/** What a screen reader is told. The page has one live region for it, so nothing talks at once. */
export class Announcer {
  messages = $state.raw<readonly { readonly text: string }[]>([]);
  /** The last reading of a hand instrument, for a phone to show while the bench is out of sight. */
  reading = $state('');

  say(text: string): void {
    if (text) this.messages = [...untrack(() => this.messages), { text }].slice(-KEPT_MESSAGES);
  }

  /** While the calling component lives, says each reading that settles. An empty one is silent. */
  follow(
    reading: () => string,
    subject?: () => string,
    say: (reading: string, before: string) => void = (text): void => this.say(text),
  ): void {
    const settling = untrack(() => new Settling(say, reading(), subject?.()));
    $effect(() => settling.follow(reading(), subject?.()));
    onDestroy(() => settling.stop());
  }

  /** The same for a hand instrument. */
  followInstrument(reading: () => string, subject?: () => string): void {
    this.follow(reading, subject, (text) => this.say((this.reading = text)));
    $effect(() => {
      if (!reading()) this.reading = '';
    });
    onDestroy(() => (this.reading = ''));
  }
}
