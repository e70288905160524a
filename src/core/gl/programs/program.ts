import { type Color, GLSL3, RawShaderMaterial, Vector3 } from 'three';
import { declareUniforms } from '../uniforms.js';
import type { Shaders } from './compiling.js';

const GIVEN = {
  modelMatrix: 'mat4',
  viewMatrix: 'mat4',
  projectionMatrix: 'mat4',
  modelViewMatrix: 'mat4',
  normalMatrix: 'mat3',
  cameraPosition: 'vec3',
};

const VERSION = /^[ \t]*#[ \t]*version[ \t]+(\d+).*/m;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

const PLAIN_FRAGMENT = 'void main() { gl_FragColor = vec4(.5, .5, .5, 1.); }';
const PLAIN_VERTEX = `attribute vec3 position, normal; attribute vec2 uv;
varying vec3 vNormal; varying vec2 vUv;
void main() {
  vUv = uv;
  vNormal = normalMatrix * normal;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.);
}`;

const inVersion3 = (source: string) =>
  source
    .replaceAll('attribute', 'in')
    .replaceAll('varying', 'out')
    .replace('void main() { gl_FragColor', 'out vec4 color; void main() { color');

/** Adds a precision, and what it uses of `GIVEN` and has not declared. Each line keeps its number. */
function completed(source: string): string {
  const code = source.replace(COMMENT, '');
  const missing = Object.entries(GIVEN).filter(
    ([name]) =>
      new RegExp(`\\b${name}\\b`).test(code) &&
      !new RegExp(`\\b(uniform[^;]*|mat\\d|vec3)\\s+${name}\\b`).test(code.replaceAll(',', ', ')),
  );
  const head = `precision highp float; ${missing.map(([name, type]) => `uniform ${type} ${name};`).join('')}`;
  const lines = source.replace(VERSION, '').split('\n');
  // Extensions must come before all else.
  const first = lines.findLastIndex((line) => /^\s*#\s*extension/.test(line)) + 1;
  return lines.toSpliced(first, 0, head, `#line ${first + 1}`).join('\n');
}

/** Nothing converts what a raw shader writes, so a colour comes to it as it would in CSS. */
class ColorOrVector extends Vector3 {
  override setFromColor(color: Color): this {
    return super.setFromColor(color.clone().convertLinearToSRGB());
  }
}

/** A material from GLSL ES 1.00, or 3.00 if it says so. Either shader may be left out. */
export function createProgram(given: Partial<Shaders>): {
  material: RawShaderMaterial;
  shaders: Shaders;
} {
  const isVersion3 = Object.values(given).some(
    (source) => VERSION.exec(source ?? '')?.[1] === '300',
  );
  const usual = (source: string) => (isVersion3 ? inVersion3(source) : source);
  const shaders = {
    vertexShader: given.vertexShader?.trim() ? given.vertexShader : usual(PLAIN_VERTEX),
    fragmentShader: given.fragmentShader?.trim() ? given.fragmentShader : usual(PLAIN_FRAGMENT),
  };
  const material = new RawShaderMaterial({
    vertexShader: completed(shaders.vertexShader),
    fragmentShader: completed(shaders.fragmentShader),
    glslVersion: isVersion3 ? GLSL3 : null,
  });
  declareUniforms(material);
  for (const uniform of Object.values(material.uniforms))
    if (uniform.value instanceof Vector3) uniform.value = new ColorOrVector();
  // The attribute of this name goes to the material.
  if (material.uniforms.opacity?.value === 0)
    Object.defineProperty(material.uniforms.opacity, 'value', {
      get: () => material.opacity,
      set: (opacity: number) => (material.opacity = opacity),
    });
  return { material, shaders };
}
