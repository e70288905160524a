// Runs first in the sandboxed frame, and tells the playground what goes wrong there.
{
  const tell = (problem) => parent.postMessage(problem, '*');
  addEventListener('shapley-error', ({ target, detail: { attribute, message } }) =>
    tell({ tag: target.dataset?.sourceTag, attribute, message }),
  );
  addEventListener('error', ({ message }) => tell({ message }));
  addEventListener('unhandledrejection', ({ reason }) => tell({ message: String(reason) }));
}
