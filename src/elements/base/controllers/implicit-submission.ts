type Button = HTMLButtonElement | HTMLInputElement;

/** The types that HTML calls "fields that block implicit submission". */
const FIELD_TYPE =
  /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

function isField(element: Element): boolean {
  if (element.localName === 'input') return FIELD_TYPE.test((element as HTMLInputElement).type);
  return 'isTextField' in element && element.isTextField === true;
}

/** The first submit button. `form.elements` would leave out image buttons. */
function defaultButtonOf(form: HTMLFormElement, root: ParentNode): Button | undefined {
  return [...root.querySelectorAll<Button>('button, input')].find(
    (button) => button.form === form && (button.type === 'submit' || button.type === 'image'),
  );
}

/**
 * Does what Enter does in a native input: clicks the form's default button, or in a form without
 * one submits it from its only text field.
 */
export function submitImplicitly(control: Element, form: HTMLFormElement): void {
  const button = defaultButtonOf(form, control.getRootNode() as ParentNode);
  if (button) return button.click();
  // A control named "elements" or "requestSubmit" hides that member of its form.
  const { prototype } = HTMLFormElement;
  const fields = [...Reflect.get(prototype, 'elements', form)].filter(isField);
  if (fields.length === 1 && fields[0] === control) prototype.requestSubmit.call(form);
}

/** Runs `job` as a key's default action: once every listener has had the chance to cancel it. */
export function unlessCancelled(event: Event, job: () => void): void {
  const path = event.composedPath();
  const listening = new AbortController();
  function listener(heard: Event): void {
    const isLast = event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard === event && !isLast) return;
    listening.abort();
    if (heard === event && !event.defaultPrevented) job();
  }
  for (const target of path.slice(path.indexOf(event.currentTarget!) + 1))
    target.addEventListener(event.type, listener, { signal: listening.signal });
}
