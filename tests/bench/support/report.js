export const figure = (value) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3, minimumSignificantDigits: 3 });

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const spread = (values) =>
  `(${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;

export const verdict = (target, met) => `target ${target}: ${met ? 'met' : 'MISSED'}`;

export function row(label, text, remark = '') {
  console.log(`  ${label.padEnd(22)}${text.padEnd(52)}${remark}`.trimEnd());
}

/** The line of a failed command's output that names the cause. */
export function causeOf(error) {
  const lines = String(error.stderr || error.message).split('\n');
  return (lines.find((line) => /^\w*Error\b|^npm error/.test(line)) ?? error.message).trim();
}
