import { Matrix3, Matrix4, type ShaderMaterial, Vector2, Vector3, Vector4 } from 'three';

const INITIAL: Record<string, (() => unknown) | undefined> = {
  float: () => 0,
  int: () => 0,
  bool: () => false,
  vec2: () => new Vector2(),
  vec3: () => new Vector3(),
  vec4: () => new Vector4(0, 0, 0, 0),
  mat3: () => new Matrix3(),
  mat4: () => new Matrix4(),
  sampler2D: () => null,
  samplerCube: () => null,
};

const DECLARATION = /\buniform\s+(?:(?:low|medium|high)p\s+)?(\w+)\s+([\w\s,[\]]+);/g;
/** The renderer sets these itself. */
const BUILT_IN = /^(cameraPosition|isOrthographic|(model|view|modelView|projection|normal)Matrix)$/;

/** Adds each uniform that the shaders declare and the material lacks, so attributes can set it. */
export function declareUniforms({ uniforms, vertexShader, fragmentShader }: ShaderMaterial): void {
  for (const [, type, names] of `${vertexShader}\n${fragmentShader}`.matchAll(DECLARATION)) {
    for (const [, name, length] of names.matchAll(/(\w+)\s*(?:\[(.*?)\])?/g)) {
      if (BUILT_IN.test(name)) continue;
      const [, kind, size = 1] = /^(float|int|[ib]?vec|mat)([234])?$/.exec(type) ?? [];
      const count = Number(size) ** (kind === 'mat' ? 2 : 1) * Number(length ?? 1);
      if (length === undefined && Object.hasOwn(INITIAL, type))
        uniforms[name] ??= { value: INITIAL[type]!() };
      // Arrays, and the types that three.js has no class for, are lists of numbers.
      else if (kind) uniforms[name] ??= { value: Array(Math.min(count, 4096) || 16).fill(0) };
    }
  }
}
