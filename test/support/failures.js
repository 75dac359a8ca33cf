/** The message that a promise rejects with. One that resolves gives a text that no test expects. */
export function reasonOf(promise) {
  return promise.then(
    () => "(It did not fail.)",
    ({ message }) => message,
  );
}
