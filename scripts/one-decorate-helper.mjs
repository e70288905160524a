const HELPER = /^var __decorate = \(this && this\.__decorate\) \|\| (function.*?^\});/ms;
const ID = '\0decorate';

/** tsc writes its helper for decorators into each file that has one. A bundle needs it once. */
export function oneDecorateHelper() {
  let helper;
  return {
    name: 'one-decorate-helper',
    resolveId: (source) => (source === ID ? ID : null),
    load: (id) => (id === ID ? `export default ${helper};` : null),
    transform(code) {
      const found = HELPER.exec(code);
      if (!found) return null;
      helper = found[1];
      return { code: code.replace(HELPER, `import __decorate from '${ID}';`), map: null };
    },
  };
}
