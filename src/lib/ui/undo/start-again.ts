import { page } from '$app/state';
import { m } from '../i18n';

export function startAgainName(): string {
  return page.params.sheet ? m.sheet_back_to_start() : m.bench_start_again();
}
