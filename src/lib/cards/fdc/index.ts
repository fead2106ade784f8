import { ADDRESS_BUS, DATA_BUS } from '../backplane/signals';
import type { Card } from '../card';
import { FDC_LINKS, FDC_NETS } from './netlist';
import { FDC_ICS } from './parts';
import { FDC_PASSIVES } from './passives';

/** The floppy disk controller BFZ/MFA 4.7. */
export const fdcCard: Card = {
  id: 'fdc',
  parts: { ...FDC_ICS, ...FDC_PASSIVES },
  nets: FDC_NETS,
  links: FDC_LINKS,
  contacts: [
    ...ADDRESS_BUS.slice(0, 8),
    ...DATA_BUS,
    ...(['/IOR', '/IOW', '/RESOUT', 'READY', 'RST5.5', 'RST6.5', 'RST7.5'] as const),
    ...(['+5V', '+12V', '0V'] as const),
  ],
};
