import type { Attachment } from 'svelte/attachments';

/** Tells whether any part of the element is on the screen, whenever that changes. */
export function inSight(tell: (visible: boolean) => void): Attachment {
  return (element) => {
    const observer = new IntersectionObserver((entries) => tell(entries.at(-1)!.isIntersecting));
    observer.observe(element);
    return () => observer.disconnect();
  };
}
