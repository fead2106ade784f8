import type { Assignment } from '$lib/course/assignment';
import { findInOutline, neighbour, type OutlineEntry } from '$lib/course/outline';
import { m, say } from '../i18n';
import { assignmentLink, overviewLink, repairLink, sheetLink } from '../navigation';

export interface Way {
  readonly link: string;
  readonly text: string;
}

function toSheet(entry: OutlineEntry): Way {
  const title = [entry.sheet.number, say(entry.sheet.title)].join(' ').trim();
  return { link: sheetLink(entry), text: m.go_on({ title }) };
}

/** Where the foot of a sheet leads: on through the assignment if there is one, or the course. */
export function wayOn(entry: OutlineEntry, assignment: Assignment | undefined): Way {
  if (!assignment) {
    const next = neighbour(entry, 1);
    return next ? toSheet(next) : { link: overviewLink(), text: m.to_overview() };
  }
  const { id, sheets, exercises } = assignment;
  const later = sheets.slice(sheets.indexOf(entry.sheet.id) + 1);
  const [next] = later.flatMap((sheet) => findInOutline(sheet) ?? []);
  if (next) return toSheet(next);
  return exercises.length > 0
    ? { link: repairLink(exercises[0]), text: m.go_on({ title: m.assignment_job() }) }
    : { link: assignmentLink(id), text: m.assignment_finish() };
}
