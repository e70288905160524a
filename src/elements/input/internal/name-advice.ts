import { pageNamesOf } from '../../base/tree/page-names.js';
import { type NodeHost, settableHosts } from '../../base/tree/settable.js';

/** The boards that share an element's names. */
export const hostsBeside = (element: Element): (NodeHost & Element)[] =>
  settableHosts().filter((host) => pageNamesOf(host) === pageNamesOf(element));

/** What to write for a name that the page lacks, if a board has it or it is a function's variable. */
export function fixFor(name: string, element: Element): string | undefined {
  const hosts = hostsBeside(element).filter((host) => host.nodeNames.ownerOf(name));
  const names = hosts.map((host) => Reflect.get(host, 'name') as string | undefined);
  if (hosts.length === 0) {
    return name === 'x'
      ? 'To check a function, write same(f, x^2). To name one, write <shapley-let name="g(x)">.'
      : undefined;
  }
  const start = hosts.length > 1 ? 'Several boards have it. ' : '';
  return names.every(Boolean)
    ? `${start}Write ${names.map((host) => `${host}.${name}`).join(' or ')}.`
    : `${start}Give its board name="board", and write board.${name}.`;
}
