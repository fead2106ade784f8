/** What the LMS offers, by SCORM 1.2's run-time environment. */
export interface ScormApi {
  LMSInitialize(parameter: ''): string;
  LMSFinish(parameter: ''): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
  LMSCommit(parameter: ''): string;
}

function apiOf(frame: Window): ScormApi | undefined {
  try {
    const { API } = frame as { API?: ScormApi };
    return API?.LMSInitialize ? API : undefined;
  } catch {
    // A window of another origin; one of ours may still lie beyond it.
    return undefined;
  }
}

/** Looks in the parents, and then in whatever opened them. */
export function findApi(start: Window): ScormApi | undefined {
  // A set's loop also visits what is added meanwhile, and nothing twice.
  const frames = new Set([start]);
  for (const frame of frames) {
    const api = apiOf(frame);
    if (api) return api;
    for (const next of [frame.parent, frame.opener as Window | null]) if (next) frames.add(next);
  }
  return undefined;
}
