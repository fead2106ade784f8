import type { Stage, Text } from '$lib/course';

const PARTS = {
  commissioning: { de: 'Die Karte in Betrieb nehmen', en: 'Commissioning the card' },
  using: { de: 'Mit dem Rechner arbeiten', en: 'Working with the computer' },
  theory: { de: 'Wie es funktioniert', en: 'How it works' },
  repairing: { de: 'Fehler suchen und beheben', en: 'Finding and mending faults' },
  appendix: { de: 'Bauen und Nachschlagen', en: 'Building and reference' },
} as const satisfies Record<string, Text>;

function stage(order: number, part: keyof typeof PARTS, de: string, en: string): Stage {
  const standalone = part !== 'commissioning' && part !== 'using';
  return { order, part: PARTS[part], title: { de, en }, standalone };
}

export const STAGES = {
  start: stage(100, 'commissioning', 'Zum Einstieg', 'Getting started'),
  addressing: stage(110, 'commissioning', 'Versorgung und Adresse', 'Supply and address'),
  control: stage(120, 'commissioning', 'Warten, Steuern, Takt', 'Waiting, control and clock'),
  drives: stage(130, 'commissioning', 'Laufwerke und Disketten', 'Drives and diskettes'),
  controller: stage(140, 'commissioning', 'Der Controller', 'The controller'),
  formatting: stage(150, 'commissioning', 'Die erste Diskette', 'The first diskette'),
  dos: stage(200, 'using', 'MINI-DOS und Monitor', 'MINI-DOS and the monitor'),
  diskette: stage(300, 'theory', 'Diskette und Laufwerk', 'Diskette and drive'),
  cable: stage(310, 'theory', 'Das Kabel und die Karte', 'The cable and the card'),
  circuit: stage(320, 'theory', 'Die Schaltung', 'The circuit'),
  commands: stage(330, 'theory', 'Die Kommandos', 'The commands'),
  programming: stage(340, 'theory', 'Den Controller programmieren', 'Programming the controller'),
  recording: stage(350, 'theory', 'Format und Aufzeichnung', 'Format and recording'),
  faults: stage(360, 'repairing', 'Fehlersuche auf der Karte', 'Fault finding on the card'),
  building: stage(400, 'appendix', 'Wie die Karte entsteht', 'How the card is made'),
  reference: stage(500, 'appendix', 'Zum Nachschlagen', 'Reference'),
} as const;
