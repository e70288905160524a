export interface Lazy<Value> {
  /** Starts loading, once. After a failure the next call tries again. */
  load(): Promise<Value>;
  /** The result, once it has arrived. */
  readonly value: Value | undefined;
}

/** Something that is too heavy to send to the many pages that do not need it. */
export function lazy<Value>(fetch: () => Promise<Value>): Lazy<Value> {
  let loading: Promise<Value> | undefined;
  const result = {
    value: undefined as Value | undefined,
    load: () =>
      (loading ??= fetch().then(
        (value) => (result.value = value),
        (error) => {
          loading = undefined;
          throw error;
        },
      )),
  };
  return result;
}
