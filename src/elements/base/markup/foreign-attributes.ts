const HTML_GLOBALS =
  /^(accesskey|anchor|auto(capitalize|correct|focus)|class|contenteditable|dir|draggable|elementtiming|enterkeyhint|exportparts|hidden|id|inert|inputmode|is|item(id|prop|ref|scope|type)|lang|nonce|on[a-z-]{3,}|part|popover|role|slot|spellcheck|style|tabindex|title|translate|virtualkeyboardpolicy|writingsuggestions|xmlns|(data|aria)-.*)$/;

/** Of Vue, Angular, Svelte, Alpine, htmx and Lit. Alpine's `x-` leaves out what is said of an axis. */
const DIRECTIVES =
  /^(key|ref|defer-hydration|jsaction|formcontrol(name)?|routerlink.*|i18n.*|ng.*|(v|hx|sse|ws|svelte|bind|cdk)-.*|(cdk|mat)(drag|drop|tooltip).*|x-(?!m(in|ax)$|(label|title|domain|axis|scale|step|tick|lim|ra|rn)).*)$/;

/** As in `:x`, `@click`, `[x]`, `bind:x` and `_ngcontent-c1`. */
const TEMPLATE_SYNTAX = /^[^a-z]|[^\w-]/;

/** Whether an attribute is HTML's own, or one that a framework leaves on elements. */
export const isForeignAttribute = (name: string): boolean =>
  HTML_GLOBALS.test(name) || DIRECTIVES.test(name) || TEMPLATE_SYNTAX.test(name);
