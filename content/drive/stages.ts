import type { Stage, Text } from '$lib/course';

const PART: Text = { de: 'Ein Laufwerk warten', en: 'Servicing a drive' };

function stage(order: number, de: string, en: string): Stage {
  return { order, part: PART, title: { de, en }, standalone: true };
}

export const STAGES = {
  bench: stage(370, 'Am Serviceplatz', 'At the service bench'),
  electronics: stage(375, 'Drehzahl und Signale', 'Speed and signals'),
  mechanics: stage(380, 'Kopf und Sensoren', 'Head and sensors'),
  practice: stage(385, 'Aus der Werkstatt', 'From the workshop'),
} as const;
