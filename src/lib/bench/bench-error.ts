/** An action that cannot be done, or a file that cannot be read. The message names the cause. */
export class BenchError extends Error {
  override readonly name = 'BenchError';
}
