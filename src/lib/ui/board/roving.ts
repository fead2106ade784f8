// The board as one stop of the Tab key. Each of its targets has a `data-place`.
import type { Attachment } from 'svelte/attachments';
import { isLetterKey } from '../access/letter-keys';
import { SHORTCUTS } from '../panels/generator/shortcuts';
import { type Place, placeAfter, PLACES } from './places';

export class Roving {
  private place = PLACES[0];
  private board: Element | undefined;

  /** `onname` hears that the learner begins to type a name, and gets its first character. */
  constructor(private readonly onname: (start: string) => void) {}

  readonly keys: Attachment<HTMLElement> = (board) => {
    const listening = new AbortController();
    const { signal } = listening;
    this.board = board;
    this.target?.setAttribute('tabindex', '0');
    board.addEventListener('focusin', ({ target }) => this.follow(target as SVGElement), {
      signal,
    });
    board.addEventListener('keydown', (event) => this.answer(event), { signal });
    return () => listening.abort();
  };

  /** With no place, back to the last one. */
  goTo(place = this.place): void {
    this.targetAt(place)?.focus();
  }

  private get target(): SVGElement | null | undefined {
    return this.targetAt(this.place);
  }

  private targetAt({ name }: Place): SVGElement | null | undefined {
    return this.board?.querySelector<SVGElement>(`[data-place="${name}"]`);
  }

  private follow({ dataset }: SVGElement): void {
    this.target?.setAttribute('tabindex', '-1');
    this.place = PLACES.find(({ name }) => name === dataset.place) ?? this.place;
    this.target?.setAttribute('tabindex', '0');
  }

  private answer(event: KeyboardEvent): void {
    const { key, ctrlKey, altKey, metaKey } = event;
    if (ctrlKey || altKey || metaKey) return;
    const next = placeAfter(this.place, key);
    const strobes = Object.values(SHORTCUTS).includes(key.toUpperCase()) && isLetterKey(event);
    if (next) this.goTo(next);
    else if (key === '/') this.onname('');
    else if (/^[a-z\d]$/i.test(key) && !strobes) this.onname(key);
    else return;
    event.preventDefault();
  }
}
