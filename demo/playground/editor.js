// The one file of the site that is bundled, into dist/site/, since it imports from npm.
import { html, htmlLanguage } from '@codemirror/lang-html';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { tags as kinds } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

const colors = HighlightStyle.define([
  { tag: [kinds.tagName, kinds.keyword], color: 'var(--code-tag)' },
  { tag: [kinds.attributeName, kinds.propertyName], color: 'var(--code-name)' },
  { tag: [kinds.string, kinds.attributeValue, kinds.number], color: 'var(--code-value)' },
  { tag: [kinds.comment, kinds.angleBracket], color: 'var(--muted)' },
]);

/** Our tags in the form that completion takes, from the data that VS Code is given. */
const completionsFrom = ({ tags }) =>
  Object.fromEntries(
    tags.map(({ name, attributes }) => {
      const valuesOf = ({ name, values }) => [name, values?.map((value) => value.name) ?? null];
      return [name, { attrs: Object.fromEntries(attributes.map(valuesOf)) }];
    }),
  );

/** Where the name of each custom tag stands in the text, and each of its attributes. */
export function customTagsIn(text) {
  const found = [];
  htmlLanguage.parser.parse(text).iterate({
    enter({ name, node }) {
      const tagName = /^(Open|SelfClosing)Tag$/.test(name) && node.getChild('TagName');
      if (!tagName || !text.slice(tagName.from, tagName.to).includes('-')) return;
      const attributes = node
        .getChildren('Attribute')
        .map(({ from, to }) => [
          text.slice(from, to).split('=')[0].trim().toLowerCase(),
          { from, to },
        ]);
      found.push({ from: tagName.from, to: tagName.to, attributes: new Map(attributes) });
    },
  });
  return found;
}

export function createEditor({ parent, text, tagData, onChange }) {
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      basicSetup,
      html({ extraTags: completionsFrom(tagData) }),
      syntaxHighlighting(colors),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The page’s HTML', tabindex: 0 }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  return {
    get text() {
      return view.state.doc.toString();
    },
    set text(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    lineAt: (offset) => view.state.doc.lineAt(offset).number,
    /** Underlines each `{from, to, message}`. */
    mark(problems) {
      const diagnostics = problems.map((problem) => ({ ...problem, severity: 'error' }));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    select({ from, to }) {
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
  };
}
