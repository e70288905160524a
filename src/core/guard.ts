/** Runs one job of many. If it throws, the page hears of it as uncaught and the others still run. */
export function guard<Argument>(job: (argument: Argument) => void, argument?: Argument): void {
  try {
    job(argument as Argument);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** JavaScript can throw anything. */
export const asError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown));
