import type { InstrumentAction } from '../actions';
import type { Handlers } from './handlers';

export const INSTRUMENT_HANDLERS: Handlers<InstrumentAction> = {
  probe: ({ instruments }, { point }) => instruments.probe.touch(point),
  'meter-mode': ({ instruments }, { mode }) => void (instruments.meter.mode = mode),
  'meter-lead': ({ instruments }, { lead, point }) => instruments.meter[lead].touch(point),
  'scope-probe': ({ instruments }, { channel, point }) => instruments.scope.touch(channel, point),
  'scope-set': ({ instruments }, { settings }) => instruments.scope.set(settings),
  'scope-autoset': ({ instruments }) => instruments.scope.autoSet(),
  stopwatch: ({ instruments }, { command }) => instruments.stopwatch.command(command),
};
