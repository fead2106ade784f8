import type { ClientInit } from '@sveltejs/kit';

/** In an LMS, the student is chosen before any page reads or writes somebody's work. */
export const init: ClientInit = async () => {
  const student = window.mfaLabLauncher?.session?.student;
  if (student) await (await import('$lib/ui/hosting/lms/student')).seatStudent(student);
};
