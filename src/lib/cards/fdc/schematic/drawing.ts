// A piece of the circuit diagram as plain data, ready to be rendered.
import type { IcName } from '../names';
import type { Direction, Position } from './geometry';

export interface Pin {
  /** As in the netlist: `IC2.6`. The two ends of a switch or jumper are `J1.1` and `J1.2`. */
  readonly point: string;
  /** Where wires join it. */
  readonly at: Position;
  /** The way it points, out of its symbol. */
  readonly side: Direction;
}

export interface IcPin extends Pin {
  /** Written inside the box. Empty on a gate. */
  readonly name: string;
  readonly negated: boolean;
  readonly clock: boolean;
}

/** The qualifying symbols of IEC 60617 that are shapes rather than letters. */
export type Mark = 'schmitt' | 'open-collector' | 'driver' | 'monoflop' | 'three-state';

/** An IC, or one gate, flip-flop or monoflop of it. */
export interface IcSymbol {
  readonly kind: 'ic';
  readonly part: IcName;
  readonly corner: Position;
  readonly width: number;
  readonly height: number;
  /** What it does: `&`, `COMP`. */
  readonly qualifier: string;
  readonly marks: readonly Mark[];
  readonly pins: readonly IcPin[];
}

export type TwoPoleKind =
  'resistor' | 'capacitor' | 'electrolytic' | 'diode' | 'crystal' | 'switch' | 'jumper';

export interface TwoPole {
  readonly kind: TwoPoleKind;
  readonly part: string;
  readonly centre: Position;
  /** From its first pin to its second. */
  readonly direction: Direction;
  /** Where its designator and value stand, if anywhere. */
  readonly labelSide: Direction | null;
  /** Set for a part of the drive, which the card's netlist does not know. */
  readonly inDrive?: { readonly closed: boolean };
  readonly pins: readonly Pin[];
}

/** A contact of the drive cable, with a wire on either side. */
export interface Plug {
  readonly kind: 'plug';
  readonly pins: readonly [Pin];
}

export type CircuitSymbol = IcSymbol | TwoPole | Plug;

/** What a wire can end in, other than a pin. */
export type Ending =
  | { readonly kind: 'supply'; readonly net: string }
  | { readonly kind: 'test-point'; readonly point: string }
  /** A contact of the bus or the cable. */
  | { readonly kind: 'contact'; readonly point: string }
  /** A pin that another drawing shows. */
  | { readonly kind: 'source' | 'destination'; readonly point: string }
  /** Something inside the drive. */
  | { readonly kind: 'arrow' };

export interface Wire {
  /** Null inside the drive. */
  readonly net: string | null;
  readonly path: readonly Position[];
}

export type Terminal = Ending & {
  readonly at: Position;
  /** The way the wire runs as it arrives. */
  readonly direction: Direction;
  readonly signal: string;
};

export interface Junction {
  readonly net: string | null;
  readonly at: Position;
}

export type Anchor = 'start' | 'middle' | 'end';

/** A signal's name, written along its wire. */
export interface NetLabel {
  readonly net: string;
  readonly at: Position;
}

export type Remark =
  | 'controller'
  | 'control-port'
  | 'wait-flip-flop'
  | 'unused'
  | 'system-bus'
  | 'internal-bus'
  | 'cable'
  | 'drive'
  | 'terminator'
  | 'select'
  | 'side'
  | 'motor';

/** A few words in the reader's language. */
export interface Note {
  readonly remark: Remark;
  readonly at: Position;
  readonly anchor?: Anchor;
}

/** A dashed line round what is not on the card. */
export interface Outline {
  readonly corner: Position;
  readonly width: number;
  readonly height: number;
}

export interface Drawing {
  readonly height: number;
  readonly symbols: readonly CircuitSymbol[];
  readonly wires: readonly Wire[];
  readonly terminals: readonly Terminal[];
  readonly junctions: readonly Junction[];
  readonly labels: readonly NetLabel[];
  readonly notes: readonly Note[];
  readonly outline?: Outline;
}
