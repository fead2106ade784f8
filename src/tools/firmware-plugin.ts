import type { Plugin } from 'vite';

export function firmware(): Plugin {
  return { name: 'mfa-lab:firmware' };
}
