import { customTagsIn } from '../../dist/site/editor.js';

const addressOf = (path) => new URL(path, import.meta.url).href;

const HEAD = `<!doctype html><html lang="en" data-shapley-warnings><meta charset="utf-8"><title>Preview</title>
<base href="${addressOf('../')}">
<style>:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif } body { margin: 1.25rem }</style>
<script src="${addressOf('frame.js')}"></script>`;

/** The text with a number on each custom tag, by which its errors find their way back. */
function numbered(text, tags) {
  const parts = tags.map(
    ({ to }, index) => `${text.slice(tags[index - 1]?.to ?? 0, to)} data-source-tag="${index}"`,
  );
  return parts.join('') + text.slice(tags.at(-1)?.to ?? 0);
}

/** Returns the function that runs a page in `box`. `onProblem` gets `{message, from?, to?}`. */
export function createPreview(box, onProblem) {
  let frame, tags;

  addEventListener('message', ({ source, data }) => {
    if (source !== frame?.contentWindow || typeof data?.message !== 'string') return;
    const tag = tags[Number(data.tag)];
    const { from, to } = tag?.attributes.get(data.attribute) ?? tag ?? {};
    onProblem({ message: data.message, from, to });
  });

  return (text) => {
    tags = customTagsIn(text);
    // A new frame each time: a reused one would add to the history, and could speak for an old page.
    frame = document.createElement('iframe');
    frame.title = 'Preview';
    frame.sandbox = 'allow-scripts allow-downloads';
    frame.srcdoc = HEAD + numbered(text, tags);
    box.replaceChildren(frame);
  };
}
