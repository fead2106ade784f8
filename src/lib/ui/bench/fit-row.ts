import type { Attachment } from 'svelte/attachments';

/** Each saves more room than the one before, and the last gives up on one row. */
const ECONOMIES = ['padding', 'menu', 'icons', 'rows'];

/** Lists in `data-saving` as few economies as keep the element's children in one row. */
export const fitRow: Attachment<HTMLElement> = (row) => {
  const fit = (): void => {
    const end = (): number => row.lastElementChild!.getBoundingClientRect().right;
    const edge = row.getBoundingClientRect().right - parseFloat(getComputedStyle(row).paddingRight);
    for (let count = 0; count <= ECONOMIES.length; count++) {
      row.dataset.saving = ECONOMIES.slice(0, count).join(' ');
      if (end() <= edge + 1) return;
    }
  };
  // A frame later, since fitting may change the very size that is being observed.
  const size = new ResizeObserver(() => requestAnimationFrame(fit));
  const contents = new MutationObserver(fit);
  size.observe(row);
  contents.observe(row, { childList: true, subtree: true });
  void document.fonts.ready.then(fit);
  fit();
  return () => {
    size.disconnect();
    contents.disconnect();
  };
};
