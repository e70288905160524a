import { expect, stage } from '../../../testing/index.js';
import { texToMathML } from '../tex/mathml.js';
import { linearText } from './linear-text.js';

const FROM_TEX = String.raw`
  \frac12 x^2                                  ⇒ (1/2)x²
  \frac{1}{2x^2}                               ⇒ 1/(2x²)
  \frac{x^2}{2} + 1                            ⇒ x²/2 + 1
  \frac{a+b}{c-d}                              ⇒ (a + b)/(c − d)
  \frac{(a+b)(c+d)}{(e)}                       ⇒ ((a + b)(c + d))/(e)
  \frac{\frac12}{3}                            ⇒ (1/2)/3
  a \div \frac12                               ⇒ a ÷ (1/2)
  \frac12\frac34                               ⇒ (1/2)(3/4)
  2\frac12                                     ⇒ 2 1/2
  y = -\frac{b}{2a}                            ⇒ y = −b/(2a)
  \left(\frac ab\right)^2                      ⇒ (a/b)²
  {\frac ab}^2                                 ⇒ (a/b)²
  (a+b)^2                                      ⇒ (a + b)²
  {x^2}^3                                      ⇒ (x²)³
  x^{2^3}                                      ⇒ x^(2³)
  x^{-1} + x^{n+1}                             ⇒ x⁻¹ + xⁿ⁺¹
  e^{2x}                                       ⇒ e^(2x)
  e^x y                                        ⇒ e^x y
  x^{1/2}                                      ⇒ x^(1/2)
  x_1^2 + a_{ij} + a_i b                       ⇒ x₁² + a_(ij) + a_i b
  {}^{14}_{6}\mathrm C                         ⇒ (₆¹⁴)C
  f'(x) = f_1'(x, y)                           ⇒ f′(x) = f′₁(x, y)
  90^\circ                                     ⇒ 90°
  \sqrt2 x                                     ⇒ (√2)x
  \sqrt{2x}                                    ⇒ √(2x)
  \sqrt[3]{x+1} - \sqrt[n]{x}                  ⇒ ∛(x + 1) − root(n, x)
  2\sin x \cos(y)                              ⇒ 2 sin x cos(y)
  \log_2 8                                     ⇒ log₂ 8
  \int_0^1 x\,dx                               ⇒ ∫₀¹ x dx
  \sum_{k=1}^{n} k^2                           ⇒ ∑_(k=1)^n k²
  \lim_{x\to0} \frac{\sin x}{x}                ⇒ lim_(x→0) ((sin x)/x)
  \begin{bmatrix}1&2\\3&4\end{bmatrix}         ⇒ [1, 2; 3, 4]
  A\begin{matrix}1&2\\3&4\end{matrix}          ⇒ A[1, 2; 3, 4]
  \begin{vmatrix}a&b\\c&d\end{vmatrix}         ⇒ |a, b; c, d|
  \begin{cases}1,&x>0\\0,&x\le0\end{cases}     ⇒ {1, x > 0; 0, x ≤ 0}
  \begin{aligned}a&=1\\b&=2\end{aligned}       ⇒ [a = 1; b = 2]
  \binom nk                                    ⇒ (n choose k)
  \bar x + \overrightarrow{AB} + \overline{CD} ⇒ x̄ + vec(AB) + bar(CD)
  \text{Time } t\ (\mathrm s)                  ⇒ Time t (s)
  a\phantom{b}c                                ⇒ ac
  \color{red}{\alpha} \in \mathbb R            ⇒ α ∈ ℝ`;

const FROM_HTML = [
  ['<math><mfrac><mn>1</mn><mn>2</mn></mfrac> <msup><mi>x</mi><mn>2</mn></msup></math>', '(1/2)x²'],
  ['<math><mfenced><mi>a</mi><mi>b</mi></mfenced></math>', '(a, b)'],
  ['<math><semantics><mi>π</mi><annotation>\\pi</annotation></semantics></math>', 'π'],
  ['<math><mfrac><mn>1</mn></mfrac><mtable></mtable></math>', '(1/)[]'],
  ['5 m<sup>2</sup> of H<sub>2</sub>O, e<sup>2x</sup>', '5 m² of H₂O, e^(2x)'],
  ['The 2<sup>nd</sup><br><b>line</b>', 'The 2nd line'],
  ['a<span hidden>b</span><style>c</style><!-- d -->', 'a'],
];

describe('the linear text of maths', () => {
  for (const row of FROM_TEX.trim().split('\n')) {
    const [tex, text] = row.split('⇒').map((cell) => cell.trim());
    it(`${tex} is ${text}`, () => {
      for (const display of [false, true])
        expect(linearText([texToMathML(tex, display, false)])).to.equal(text);
    });
  }

  for (const [html, text] of FROM_HTML) {
    it(`HTML gives ${text}`, () => {
      const block = stage();
      block.innerHTML = html;
      expect(linearText(block.childNodes)).to.equal(text);
    });
  }

  it('reads what a shadow root shows, and not what it hides', () => {
    const block = stage();
    block.innerHTML = '<span>shown<i slot="other">not</i></span>';
    block.firstChild.attachShadow({ mode: 'open' }).innerHTML = '[<slot></slot>]';
    expect(linearText(block.childNodes)).to.equal('[shown]');
  });
});
