import type { Instance } from './instance.js';

/** Makes an instance look again whenever what is written inside its element changes. */
export function followContent(instance: Instance): void {
  instance.keep('content', [], () => {
    const observer = new MutationObserver(() => instance.restructure());
    observer.observe(instance.node, { childList: true, characterData: true, subtree: true });
    return () => observer.disconnect();
  });
}

/** The GLSL in a child `<script>`. Its first line is the one after the tag. */
export function shaderScriptIn(element: Element, kind: 'vertex' | 'fragment'): string | undefined {
  const script = element.querySelector(`:scope > script[type="x-shader/x-${kind}"]`);
  return script?.textContent!.replace(/^[ \t]*\r?\n/, '');
}
