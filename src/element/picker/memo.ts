/** Gives a function that makes a result anew only when one of its `inputs` has changed. */
export function memo<T>(): (inputs: unknown[], make: () => T) => T {
  let last: unknown[] = [];
  let result: T;
  return (inputs, make) => {
    if (inputs.some((input, index) => input !== last[index])) result = make();
    last = inputs;
    return result;
  };
}
