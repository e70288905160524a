/** A window with its constructors. */
export type View = Window & typeof globalThis;

/** The window that shows a node, which after a move into a frame or a popup is not our own. */
export const windowOf = (node: Node): View => node.ownerDocument?.defaultView ?? window;

/** Makes one thing for each window, such as an observer, and gives that of a node's window. */
export function perWindow<Value>(create: (view: View) => Value): (node: Node) => Value {
  // By document, since a frame keeps its window object when it loads another page.
  const values = new WeakMap<Document, Value>();
  return (node) => {
    const view = windowOf(node);
    if (!values.has(view.document)) values.set(view.document, create(view));
    return values.get(view.document)!;
  };
}
