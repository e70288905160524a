// Runs first in the sandboxed frame, and tells the playground what goes wrong there.
{
  const tell = (problem) => parent.postMessage(problem, '*');
  for (const type of ['shapley-error', 'shapley-warning'])
    addEventListener(type, ({ target, detail: { attribute, message } }) =>
      tell({ tag: target.dataset?.sourceTag, attribute, message }),
    );
  // The frame has no origin. On a server without CORS, only the classic script can reach it.
  const addressOf = (file) => new URL(`../dist/cdn/${file}`, document.baseURI).href;
  import(addressOf('shapley-elements.js')).catch(() => {
    const src = addressOf('shapley-elements.global.js');
    document.head.append(Object.assign(document.createElement('script'), { src }));
  });
  addEventListener('error', ({ message }) => tell({ message }));
  addEventListener('unhandledrejection', ({ reason }) => tell({ message: String(reason) }));
}
