import type { Stage } from '$lib/course';

export const STAGES = {
  start: { order: 100, title: { de: 'Zum Einstieg', en: 'Getting started' } },
  addressing: { order: 110, title: { de: 'Versorgung und Adresse', en: 'Supply and address' } },
  control: { order: 120, title: { de: 'Warten, Steuern, Takt', en: 'Waiting, control and clock' } },
  drives: { order: 130, title: { de: 'Laufwerke und Disketten', en: 'Drives and diskettes' } },
  controller: { order: 140, title: { de: 'Der Controller', en: 'The controller' } },
  formatting: { order: 150, title: { de: 'Die erste Diskette', en: 'The first diskette' } },
  dos: { order: 200, title: { de: 'Arbeiten mit dem MINI-DOS', en: 'Working with MINI-DOS' } },
} as const satisfies Record<string, Stage>;
