import type { ScormApi } from './api';

const LOCATION_LIMIT = 255;
const FINAL_STATES = ['completed', 'passed'];

export interface Student {
  readonly id: string;
  readonly name: string;
}

export interface Report {
  readonly percent: number;
  readonly complete: boolean;
  readonly suspendData: string;
}

/** Some LMSs answer with a Boolean instead of its name. */
const succeeded = (answer: unknown): boolean => String(answer) === 'true';

/** As SCORM's CMITimespan, `HHHH:MM:SS.SS`. */
export function timespan(milliseconds: number): string {
  const hours = Math.min(Math.floor(milliseconds / 3_600_000), 9999);
  return String(hours).padStart(4, '0') + new Date(milliseconds).toISOString().slice(13, 22);
}

/** One launch, from LMSInitialize to LMSFinish. Score and status never go back. */
export class LmsSession {
  readonly student: Student;
  location: string;
  suspendData: string;
  percent: number;
  private status: string;
  private readonly startedAt = performance.now();
  /** What the LMS is known to have. */
  private committed = '';
  private finished = false;

  static open(api: ScormApi): LmsSession | undefined {
    // After a reload, an LMS may refuse to begin again and yet go on with the session.
    const isOpen = succeeded(api.LMSInitialize('')) || api.LMSGetValue('cmi.core.student_id');
    return isOpen ? new LmsSession(api) : undefined;
  }

  private constructor(private readonly api: ScormApi) {
    const get = (element: string): string => String(api.LMSGetValue(`cmi.${element}`) ?? '');
    // SCORM gives the name as "Last, First".
    const name = get('core.student_name').replace(/^([^,]*),(.*)$/, '$2 $1');
    this.student = { id: get('core.student_id'), name: name.trim() };
    this.location = get('core.lesson_location');
    this.suspendData = get('suspend_data');
    this.percent = Number(get('core.score.raw')) || 0;
    const status = get('core.lesson_status');
    this.status = FINAL_STATES.includes(status) ? status : 'incomplete';
    this.commit();
  }

  /** Returns whether the LMS has it. */
  report({ percent, complete, suspendData }: Report): boolean {
    this.percent = Math.max(this.percent, percent);
    this.suspendData = suspendData;
    if (complete && !FINAL_STATES.includes(this.status)) this.status = 'completed';
    return this.commit();
  }

  resumeAt(location: string): void {
    if (location.length <= LOCATION_LIMIT) this.location = location;
    this.commit();
  }

  finish(): void {
    if (this.finished) return;
    this.committed = '';
    this.commit();
    this.finished = true;
    this.api.LMSFinish('');
  }

  private commit(): boolean {
    if (this.finished) return false;
    const values = {
      'cmi.core.lesson_status': this.status,
      'cmi.core.lesson_location': this.location,
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': String(this.percent),
      'cmi.suspend_data': this.suspendData,
      // From the start, so that the attempt is resumed after a crash too.
      'cmi.core.exit': 'suspend',
    };
    if (JSON.stringify(values) === this.committed) return true;
    const time = { 'cmi.core.session_time': timespan(performance.now() - this.startedAt) };
    try {
      const answers = Object.entries({ ...values, ...time }).map(([element, value]) =>
        this.api.LMSSetValue(element, value),
      );
      if (![...answers, this.api.LMSCommit('')].every(succeeded)) return false;
    } catch {
      // The LMS's window has been closed.
      return false;
    }
    this.committed = JSON.stringify(values);
    return true;
  }
}
