import { type ShaderMaterial, Vector2, Vector3, Vector4 } from 'three';

const INITIAL: Record<string, (() => unknown) | undefined> = {
  float: () => 0,
  int: () => 0,
  bool: () => false,
  vec2: () => new Vector2(),
  vec3: () => new Vector3(),
  vec4: () => new Vector4(0, 0, 0, 0),
  sampler2D: () => null,
  samplerCube: () => null,
};

const DECLARATION = /\buniform\s+(?:(?:low|medium|high)p\s+)?(\w+)\s+([\w\s,]+);/g;
/** The renderer sets these itself. */
const BUILT_IN = /^(cameraPosition|isOrthographic)$/;

/** Adds each uniform that the shaders declare and the material lacks, so attributes can set it. */
export function declareUniforms({ uniforms, vertexShader, fragmentShader }: ShaderMaterial): void {
  for (const [, type, names] of `${vertexShader}\n${fragmentShader}`.matchAll(DECLARATION)) {
    for (const name of names.match(/\w+/g) ?? []) {
      if (Object.hasOwn(INITIAL, type) && !BUILT_IN.test(name))
        uniforms[name] ??= { value: INITIAL[type]!() };
    }
  }
}
