// Test states, checks and readings in words.
import type { Check, TestState } from '$lib/bench/faults/checks';
import { partOf } from '$lib/bench/faults/fault';
import type { Measurement } from '$lib/course/repair/trail';
import { formatNumber, m } from '../i18n';
import { inWords, sightOf } from '../instruments/magnifier/sight';
import { meterText } from '../instruments/quantities';
import { pointName } from '../point-name';
import { partName, valueText } from '../repair-tools/texts';

interface StateText {
  readonly name: string;
  readonly how: string;
}

export function describeState(state: TestState): StateText {
  const readBack = (byte: string): StateText => ({
    name: m.repair_state_read({ byte }),
    how: m.repair_state_read_how({ byte }),
  });
  const write = (name: string, address: string): StateText => ({
    name,
    how: m.repair_state_write_how({ address }),
  });
  const select = (drive: string, byte: string): StateText => ({
    name: m.repair_state_drive({ drive }),
    how: m.repair_state_drive_how({ byte }),
  });
  return {
    'read-55': readBack('55'),
    'read-aa': readBack('AA'),
    'foreign-port': { name: m.repair_state_foreign(), how: m.repair_state_foreign_how() },
    'write-control': write(m.repair_state_control(), '00C4'),
    'write-wait': write(m.repair_state_wait(), '00C8'),
    waiting: { name: m.repair_state_waiting(), how: m.repair_state_waiting_how() },
    'drive-a': select('A', '01'),
    'drive-b': select('B', '0E'),
    reset: { name: m.repair_state_reset(), how: m.repair_state_reset_how() },
    'no-controller': {
      name: m.repair_state_no_controller(),
      how: m.repair_state_no_controller_how(),
    },
  }[state];
}

const OF_DRIVE: Readonly<Record<string, (words: { drive: string }) => string>> = {
  select: m.repair_eye_select,
  terminator: m.repair_eye_terminator,
  model: m.repair_eye_model,
};

function settingName(setting: string): string {
  const [name, drive] = setting.split(' ');
  if (drive) return OF_DRIVE[name]({ drive });
  return name.startsWith('J') ? m.repair_eye_jumper({ name }) : m.repair_eye_switch({ name });
}

export function describeCheck(check: Check): string {
  switch (check.by) {
    case 'probe':
      return m.repair_check_probe({ point: pointName(check.point) });
    case 'volts':
      return m.repair_check_volts({ point: pointName(check.point) });
    case 'continuity':
      return m.repair_check_continuity({
        point: pointName(check.point),
        other: pointName(check.other),
      });
    case 'ohms':
      return m.repair_check_ohms(check);
    case 'magnifier':
      return m.repair_check_magnifier({ part: partName(check.part) });
    case 'eye':
      return m.repair_check_eye({ what: settingName(check.setting) });
  }
}

const READING_WORDS: Readonly<Partial<Record<string, () => string>>> = {
  open: m.schematic_level_open,
  conflict: m.schematic_level_conflict,
  pulses: m.schematic_level_pulses,
  joined: m.repair_reads_joined,
  apart: m.repair_reads_apart,
  upright: m.repair_reads_upright,
  reversed: m.repair_reads_reversed,
  closed: m.repair_reads_closed,
  on: () => 'ON',
  off: () => 'OFF',
};

const inPlainWords = (reading: string): string => READING_WORDS[reading]?.() ?? reading;

export function describeReading(check: Check, reading: string): string {
  if (check.by === 'eye' && check.setting.startsWith('terminator'))
    return reading === 'on' ? m.panel_terminator_in() : m.panel_terminator_out();
  if (check.by === 'eye' && check.setting.startsWith('model'))
    return reading === 'newer' ? m.repair_reads_newer() : m.repair_reads_original();
  const amount = Number(reading);
  if (Number.isNaN(amount)) return inPlainWords(reading);
  if (check.by === 'volts') return `${formatNumber(amount, 1)} V`;
  // A chip's type can be all digits.
  return 'part' in check && !check.part.startsWith('IC') ? valueText(check.part, amount) : reading;
}

export function describeMeasurement(measurement: Measurement): string {
  const point = pointName(measurement.point);
  switch (measurement.by) {
    case 'probe':
      return `${m.repair_check_probe({ point })}: ${inPlainWords(measurement.level)}`;
    case 'scope':
      return m.repair_check_scope({ point });
    case 'magnifier': {
      const part = partName(partOf(measurement.point));
      return `${m.repair_check_magnifier({ part })}: ${inWords(sightOf(measurement))}`;
    }
    default: {
      const { by: mode, other: black, value } = measurement;
      const what = mode === 'volts' ? m.repair_check_volts_between : m.repair_check_ohms_between;
      const shown = meterText({ mode, red: measurement.point, black, value }, formatNumber);
      return `${what({ point, other: black ? pointName(black) : '0 V' })}: ${shown}`;
    }
  }
}
