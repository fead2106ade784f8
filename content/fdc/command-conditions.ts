// What the controller has been told and how that ended, for the lessons on its commands.
import type { CaptureSummary } from '$lib/bench/analyser/summary';
import type { ControllerSituation } from '$lib/bench/controller';
import { hex } from '$lib/bench/hex';
import { STATUS } from '$lib/chips/fd1793/status';
import type { Condition, Text } from '$lib/course';
import { after } from './benches';
import { A_SELECTED_BENCH } from './circuit-conditions';
import { condition, isIn, PORTS, type Ports } from './conditions';

/** The lead keeps the motor running. AUTO cannot, since it would repeat every command too. */
export const COMMAND_BENCH = after(
  A_SELECTED_BENCH,
  'disk A formatted',
  'ground cable.16',
  'wait 1s',
);

export const SEEK_TO_FIVE = after(
  'address 00C3',
  'data 05',
  'tap IOW',
  'address 00C0',
  'data 10',
  'tap IOW',
  'wait 100ms',
);

function controllerHas(test: (controller: ControllerSituation) => boolean, miss: Text): Condition {
  return condition(({ controller }) => controller !== null && test(controller), miss);
}

/** The command register holds these eight bits, with x for any. */
export function sent(bits: string, name: string): Condition {
  const pattern = new RegExp(bits.replaceAll('x', '.'));
  return controllerHas(({ command }) => pattern.test(command.toString(2).padStart(8, '0')), {
    de: `Das letzte Kommando ist nicht ${name}.`,
    en: `The latest command is not ${name}.`,
  });
}

export const isBusy = controllerHas(({ status }) => (status & STATUS.busy) !== 0, {
  de: 'Der Controller führt gerade kein Kommando aus.',
  en: 'The controller is not carrying out a command.',
});

export const ended = controllerHas(({ status }) => (status & STATUS.busy) === 0, {
  de: 'Das Kommando läuft noch.',
  en: 'The command is still running.',
});

/** The command is over, and all these status bits are set. */
export function endedWith(bits: number, miss: Text): Condition[] {
  return [ended, controllerHas(({ status }) => (status & bits) === bits, miss)];
}

export const NO_ERROR: readonly Condition[] = [
  ended,
  controllerHas(({ status }) => (status & (STATUS.seekError | STATUS.crcError)) === 0, {
    de: 'Der Status meldet einen Fehler.',
    en: 'The status reports an error.',
  }),
];

const REGISTER_NAMES = { track: 'Spurregister', sector: 'Sektorregister', data: 'Datenregister' };

export function holds(register: keyof typeof REGISTER_NAMES, value: number): Condition {
  return controllerHas((controller) => controller[register] === value, {
    de: `Im ${REGISTER_NAMES[register]} steht nicht ${hex(value, 2)}.`,
    en: `The ${register} register does not hold ${hex(value, 2)}.`,
  });
}

export function request(line: 'drq' | 'intrq', level: 'H' | 'L'): Condition {
  return controllerHas((controller) => controller[line] === (level === 'H'), {
    de: `${line.toUpperCase()} ist nicht ${level}.`,
    en: `${line.toUpperCase()} is not ${level}.`,
  });
}

export function trackMatchesHead(wanted: boolean): Condition {
  return condition(
    ({ controller, drives }) => (controller?.track === drives.A.cylinder) === wanted,
    {
      de: `Spurregister und Kopf stimmen ${wanted ? 'nicht' : 'noch'} überein.`,
      en: `The track register and the head ${wanted ? 'do not' : 'still'} agree.`,
    },
  );
}

export function readSinceCommand(ports: Ports): Condition {
  return condition(
    ({ journal }) => {
      const latest = (kind: 'read' | 'write', among: Ports): number =>
        journal.findLastIndex((entry) => entry.kind === kind && isIn(entry.port, among));
      return latest('read', ports) > latest('write', PORTS.command);
    },
    {
      de: `Port ${hex(ports[0], 2)} ist seit dem letzten Kommando nicht gelesen worden.`,
      en: `Port ${hex(ports[0], 2)} has not been read since the latest command.`,
    },
  );
}

export const leverOpen = condition(({ drives }) => !drives.A.leverClosed, {
  de: 'Der Hebel von Laufwerk A ist geschlossen.',
  en: 'The lever of drive A is closed.',
});

/** The analyser has a capture that passes the test. */
export function analysed(test: (capture: CaptureSummary) => boolean, miss: Text): Condition[] {
  return [
    condition(({ analyser }) => analyser.capture !== null, {
      de: 'Der Logikanalysator hat keine Aufzeichnung.',
      en: 'The logic analyser has no capture.',
    }),
    condition(({ analyser: { capture } }) => capture !== null && test(capture), miss),
  ];
}
