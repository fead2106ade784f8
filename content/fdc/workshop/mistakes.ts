// What is wrong with the board on the inspection sheet. The seed, shown as its number, decides.
import { IC_NAMES } from '$lib/cards/fdc/names';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import type { Cell, Text } from '$lib/course';
import { inLanguage } from '$lib/course/text';
import { nextSeed } from '$lib/sim/random';
import { figureCell } from './figure-cells';
import { coloursOf, PART_NAMES, valueOf } from './parts-list';

export const MISTAKE_KINDS = ['ic', 'capacitor', 'resistor', 'bridge'] as const;
export type MistakeKind = (typeof MISTAKE_KINDS)[number];

export interface Mistakes {
  /** The part that has each mistake. No part has two. */
  readonly at: Readonly<Record<MistakeKind, string>>;
  /** What the wrong resistor's bands say. */
  readonly ohms: number;
  /** The solder joins this pin and the next. */
  readonly bridgedPin: number;
}

export const LAST_SEED = 9999;

const TANTALUMS = ['C1', 'C3', 'C5', 'C6'];
const RESISTORS = PART_NAMES.filter((name) => name.startsWith('R'));
const SOCKET_NAMES: readonly string[] = IC_NAMES;
/** With their right-hand neighbours, these lie in one row even on the smallest socket. */
const BRIDGE_PINS = [1, 2, 3];
/** Neighbouring seeds would otherwise begin with much the same draws. */
const SEED_SPREAD = 0x9e3779b1;

const areJoined = (ic: string, pin: number): boolean =>
  Object.values(FDC_NETS).some(
    (net) => net.includes(`${ic}.${pin}`) && net.includes(`${ic}.${pin + 1}`),
  );

export function mistakesOf(seed: number): Mistakes {
  let state = Math.imul(seed, SEED_SPREAD);
  function draw<T>(choices: readonly T[]): T {
    state = nextSeed(state);
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  }
  const [ic, capacitor, resistor] = [draw(SOCKET_NAMES), draw(TANTALUMS), draw(RESISTORS)];
  const bridge = draw(SOCKET_NAMES.filter((name) => name !== ic));
  const listed = FDC_PASSIVES[resistor].ohms!;
  return {
    at: { ic, capacitor, resistor, bridge },
    // The usual slip: the right figures, from the wrong drawer.
    ohms: draw([listed * 10, listed / 10]),
    bridgedPin: draw(BRIDGE_PINS.filter((pin) => !areJoined(bridge, pin))),
  };
}

function whyFine(name: string): Text {
  if (SOCKET_NAMES.includes(name))
    return {
      de: `${name} ist in Ordnung: Der Sockel ist leer, und kein Kontakt berührt seinen Nachbarn.`,
      en: `${name} is fine: the socket is empty, and no contact touches its neighbour.`,
    };
  if (TANTALUMS.includes(name))
    return {
      de: `${name} ist in Ordnung: Sein Plus zeigt zum Plus auf der Platine.`,
      en: `${name} is fine: its plus faces the plus on the board.`,
    };
  if (RESISTORS.includes(name)) {
    const [colours, value] = [coloursOf(FDC_PASSIVES[name].ohms!), valueOf(name)];
    return {
      de: `${name} ist in Ordnung: ${inLanguage(colours, 'de')} ergibt ${inLanguage(value, 'de')}, wie in der Liste.`,
      en: `${name} is fine: ${inLanguage(colours, 'en')} makes ${inLanguage(value, 'en')}, as in the list.`,
    };
  }
  if (FDC_PASSIVES[name].name === 'diode')
    return {
      de: `${name} ist in Ordnung: Der Ring der Kathode liegt unten, beim Strich auf der Platine.`,
      en: `${name} is fine: the cathode's ring is at the bottom, by the bar on the board.`,
    };
  return {
    de: `${name} ist in Ordnung: Keramikkondensatoren und Quarze haben keine Polung.`,
    en: `${name} is fine: ceramic capacitors and crystals have no polarity.`,
  };
}

/** What the learner is told about a part that they suspect. */
export function findingAt({ at, ohms, bridgedPin: pin }: Mistakes, name: string): Text {
  if (name === at.ic)
    return {
      de: `${name} steckt schon. Es muss heraus, bis die Versorgung geprüft ist.`,
      en: `${name} is fitted already. It must come out until the supply has been checked.`,
    };
  if (name === at.capacitor)
    return {
      de: `${name} ist verpolt: Sein Plus zeigt vom Plus auf der Platine weg.`,
      en: `${name} is reversed: its plus faces away from the plus on the board.`,
    };
  if (name === at.bridge)
    return {
      de: `Bei ${name} verbindet Lötzinn die Pins ${pin} und ${pin + 1}.`,
      en: `At ${name}, solder joins pins ${pin} and ${pin + 1}.`,
    };
  if (name !== at.resistor) return whyFine(name);
  const [seen, wanted] = [coloursOf(ohms), coloursOf(FDC_PASSIVES[name].ohms!)];
  return {
    de: `${name} trägt ${inLanguage(seen, 'de')}. Richtig wäre ${inLanguage(wanted, 'de')}.`,
    en: `${name} is ${inLanguage(seen, 'en')}. It should be ${inLanguage(wanted, 'en')}.`,
  };
}

/** An answer is the board's number and the suspect: `1985 R8`. */
export function readSuspicion(text: string): { seed: number; name: string } | undefined {
  const [, digits, name] = /^(\d+)\s+(\w+)$/.exec(text.toUpperCase()) ?? [];
  const seed = Number(digits);
  const known = PART_NAMES.includes(name) || SOCKET_NAMES.includes(name);
  return known && seed >= 1 && seed <= LAST_SEED ? { seed, name } : undefined;
}

const RINGED = { de: 'das gelb umrandete Bauteil', en: 'the part outlined in yellow' };

export function mistakeFound(kind: MistakeKind): Cell {
  return figureCell(RINGED, (text) => {
    const suspicion = readSuspicion(text);
    if (!suspicion) return undefined;
    const { seed, name } = suspicion;
    const mistakes = mistakesOf(seed);
    const right = mistakes.at[kind] === name;
    return { right, value: name, miss: right ? undefined : findingAt(mistakes, name) };
  });
}
