import { clock } from '../../../core/motion/clock.js';
import { mount } from '../../../testing/index.js';
import '../../input/index.js';
import '../index.js';

export const chartOf = (inner: string, attributes = '') =>
  mount(`<chart-svg width="200" height="100" ${attributes}>${inner}</chart-svg>`);

export const all = (chart, selector: string) => [
  ...chart.shadowRoot.querySelectorAll(`svg ${selector}`),
];

/** The numbers in some attributes of each element that is drawn. */
export const numbers = (chart, selector: string, ...names: string[]) =>
  all(chart, selector).map((element) => {
    const values = names.map((name) => round(Number(element.getAttribute(name))));
    return names.length === 1 ? values[0] : values;
  });

export const round = (value: number) => Math.round(value * 100) / 100 + 0;

export const texts = (chart, selector = 'text') =>
  all(chart, selector)
    .map(({ textContent }) => textContent)
    .filter(Boolean);

export const paths = (chart, selector = 'path') =>
  all(chart, selector).map((path) => path.getAttribute('d'));

export async function set(element, properties) {
  Object.assign(element, properties);
  await element.updateComplete;
}

/** Lets the tests of a suite move time by hand. */
export function useManualClock() {
  beforeEach(() => void (clock.manual = true));
  afterEach(() => void (clock.manual = false));
}

const TREE = `data='{"children": [{"value": 1}, {"value": 2}, {"children": [{"value": 3}]}]}'`;
const POINTS = `points='[{"x": 0.1, "y": 0.2}, {"x": 0.5, "y": 0.9}, {"x": 0.9, "y": 0.4}]'`;
const DOT = '<chart-circle cx="datum.x" cy="datum.y" r="6"></chart-circle>';
const centred = (inner: string) => `<chart-group x="80" y="50">${inner}</chart-group>`;
const tag = (name: string, attributes: string, inner = '') =>
  `<chart-${name} ${attributes}>${inner}</chart-${name}>`;

/** Markup in which each tag is at work. */
export const EXAMPLES = {
  'chart-svg': tag('circle', 'cx="50" cy="50" r="30"'),
  'chart-circle': tag('circle', 'cx="50" cy="50" r="30"'),
  'chart-line': tag('line', 'x1="5" y1="5" x2="90" y2="70"'),
  'chart-rect': tag('rect', 'x="5" y="5" width="60" height="40"'),
  'chart-text': tag('text', 'x="20" y="40"', 'Words'),
  'chart-arc': tag('arc', 'x="60" y="50" inner-radius="10" outer-radius="40" end-angle="2"'),
  'chart-symbol': tag('symbol', 'x="60" y="50" type="wye" size="900"'),
  'chart-path': tag('path', 'd="M10 10H90L40 70Z"'),
  'chart-group': tag('group', 'x="40" y="40" rotate="20"', tag('rect', 'width="30" height="20"')),
  'chart-transition-group': tag(
    'transition-group',
    'x="40"',
    tag('rect', 'width="30" height="20"'),
  ),
  'chart-plot': tag('plot', 'x="10" y="10" width="50"', tag('circle', 'r="70"')),
  'chart-curve': tag('curve', 'data="[10, 60, 30]" x="index * 50" y="datum"'),
  'chart-area': tag('area', 'data="[10, 60, 30]" x="index * 50" y1="datum"'),
  'chart-radial-line': centred(tag('radial-line', 'data="[10, 40, 30, 20]" radius="datum"')),
  'chart-radial-area': centred(tag('radial-area', 'data="[10, 40, 30, 20]" outer-radius="datum"')),
  'chart-collection': tag('collection', 'data="[20, 60]"', tag('circle', 'cx="datum" cy="30"')),
  'chart-pie': centred(tag('pie', 'data="[3, 1, 2]" pad-angle="0.1"', tag('arc', ''))),
  'chart-grid': tag('grid', 'data="[1, 2, 3, 4]" size="60 60"', DOT),
  'chart-pack': tag('pack', TREE, DOT),
  'chart-tree': tag('tree', TREE, DOT),
  'chart-treemap': tag('treemap', TREE, DOT),
  'chart-stack': tag(
    'stack',
    `data='[{"a": 10, "b": 20}, {"a": 30, "b": 5}]' keys="a, b"`,
    tag('area', 'x="index * 90" y0="datum.y0" y1="datum.y1" stroke="red"'),
  ),
  'chart-force': tag(
    'force',
    `data='[{"id": "a", "fx": 30, "fy": 30}, {"id": "b", "fx": 70, "fy": 60}]'`,
    DOT,
  ),
  'chart-point-series': tag('point-series', POINTS, tag('circle', 'cx="point.x" cy="point.y"')),
  'chart-line-series': tag(
    'line-series',
    POINTS,
    tag(
      'line',
      'x1="line[0].point.x" y1="line[0].point.y" x2="line[1].point.x" y2="line[1].point.y"',
    ),
  ),
  'chart-scale': tag('scale', 'name="x" domain="0 10"') + tag('circle', 'cx="x(4)" cy="30"'),
  'chart-axis': tag('axis', 'side="bottom" scale="x"') + tag('scale', 'name="x" domain="0 10"'),
  'chart-legend':
    tag('legend', 'scale="tint"') + tag('scale', 'name="tint" type="ordinal" domain="a, b"'),
};
