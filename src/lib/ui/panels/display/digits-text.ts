import { m } from '../../i18n';
import { readDigits } from './dot-matrix';

/** What a row of digits shows, in words. */
export function digitsText(name: string, masks: readonly number[]): string {
  if (!masks.some(Boolean)) return m.panel_led_dark({ name });
  const digits = readDigits(masks);
  return digits.includes('?') ? m.panel_digits_blur({ name, digits }) : `${name}: ${digits}`;
}
