import type { Remark } from '../remark';

/** Where a track lies. */
export interface Place {
  readonly cylinder: number;
  readonly side: number;
}

/** A sentence without its full stop. */
export interface Finding extends Remark {
  /** On import: something in the file does not reach the diskette. */
  readonly drops?: boolean;
}

export function nameOfPlace({ cylinder, side }: Place): Remark {
  return { de: `Zylinder ${cylinder}, Seite ${side}`, en: `cylinder ${cylinder}, side ${side}` };
}

/** Sums up warnings or losses: one remark for each kind, however many tracks it concerns. */
export class Findings {
  private readonly places = new Map<Finding, Map<string, Remark>>();

  /** Without a place it concerns the whole diskette. */
  note(finding: Finding, place?: Place): void {
    const places = this.places.get(finding) ?? new Map<string, Remark>();
    this.places.set(finding, places);
    const name = place && nameOfPlace(place);
    if (name) places.set(name.en, name);
  }

  get anyDrops(): boolean {
    return [...this.places.keys()].some(({ drops }) => drops);
  }

  remarks(): Remark[] {
    return [...this.places].map(([{ de, en }, places]) => {
      const [first] = places.values();
      if (!first) return { de: `${de}.`, en: `${en}.` };
      if (places.size === 1) return { de: `${de} (${first.de}).`, en: `${en} (${first.en}).` };
      return {
        de: `${de} (${places.size} Spuren, zuerst ${first.de}).`,
        en: `${en} (${places.size} tracks, the first at ${first.en}).`,
      };
    });
  }
}
