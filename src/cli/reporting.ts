import { isRefusal } from '$lib/bench/files/diskettes';
import { EXIT } from './run';

/** Turns a refusal into a message and an exit code. */
export function reporting<Values extends unknown[]>(
  action: (...values: Values) => void,
): (...values: Values) => void {
  return (...values) => {
    try {
      action(...values);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      console.error(`mfa-lab: ${error.message}`);
      process.exitCode = EXIT.wrongInput;
    }
  };
}
