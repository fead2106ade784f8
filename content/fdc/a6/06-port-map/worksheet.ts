import type { Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { STAGES } from '../../stages';

export default {
  id: 'a6.6',
  number: 'A6.6',
  title: { de: 'Vier Blöcke zu vier Ports', en: 'Four blocks of four ports' },
  stage: STAGES.addressing,
  start: BENCHES.decoder,
  equipment: ['board', 'generator', 'probe'],
  tasks: [],
} satisfies Worksheet;
