import type { ShaderMaterial, WebGLRenderer } from 'three';

export const SHADERS = ['vertexShader', 'fragmentShader'] as const;
type Shader = (typeof SHADERS)[number];
export type Shaders = Readonly<Record<Shader, string>>;

type Diagnostics = { runnable: boolean; programLog: string } & Record<Shader, { log: string }>;

/** After these, the compiler's count of lines may no longer be the author's. */
const SHIFTS_LINES = /^\s*#\s*(include|else|elif|endif|pragma unroll_loop_end)\b/;
const MARK = '#line 1\n';

function numbered(source: string): string {
  let next = 1;
  const lines = source.split('\n').map((line) => {
    next = Number(/^#line (\d+)/.exec(line)?.[1] ?? next + 1);
    return SHIFTS_LINES.test(line) ? `${line}\n#line ${next}` : line;
  });
  return MARK + lines.join('\n');
}

/** Keeps three.js from logging the errors of our shaders. Returns the undo. */
function silence({ debug }: WebGLRenderer, failed: () => void): () => void {
  const former = debug.onShaderError;
  const hook: typeof former = (gl, program, vertex, fragment) => {
    if (gl.getShaderSource(fragment)?.includes(MARK)) failed();
    else if (former) former(gl, program, vertex, fragment);
    else console.error(...[vertex, fragment].map((shader) => gl.getShaderInfoLog(shader)));
  };
  debug.onShaderError = hook;
  return () => void (debug.onShaderError = former);
}

function faultOf(diagnostics: Diagnostics, shaders: Shaders): [Shader, string] {
  for (const shader of SHADERS) {
    const [, line, reason] = /ERROR: \d+:(\d+): (.*)/.exec(diagnostics[shader].log) ?? [];
    const code = shaders[shader].split('\n')[Number(line) - 1]?.trim().slice(0, 120);
    const kind = shader.slice(0, -'Shader'.length);
    if (line)
      return [shader, `Line ${line} of the ${kind} shader: ${reason}. Fix \`${code ?? ''}\`.`];
  }
  const logs = [diagnostics.programLog, ...SHADERS.map((shader) => diagnostics[shader].log)];
  return [
    'fragmentShader',
    `The shaders do not link: ${logs.join(' ').replaceAll('\0', '').trim()}`,
  ];
}

/** The undo for each renderer that is silenced, which lasts until its render has ended. */
const silenced = new Map<WebGLRenderer, () => void>();

/**
 * Calls back if a material does not compile, with the line as it is in `shaders`, and hides the
 * material. three.js compiles it when it first draws it.
 */
export function watchCompiling(
  material: ShaderMaterial,
  shaders: Shaders,
  report: (shader: Shader, message: string) => void,
): void {
  material.onBeforeCompile = (parameters, renderer) => {
    for (const shader of SHADERS) parameters[shader] = numbered(parameters[shader]);
    silenced.get(renderer)?.();
    // The draw is under way, and would go on with the program before this one.
    const hide = () =>
      Object.assign(material, { visible: false, colorWrite: false, depthWrite: false });
    silenced.set(renderer, silence(renderer, hide));
    const properties = renderer.properties.get(material) as {
      currentProgram?: { diagnostics?: Diagnostics };
    };
    queueMicrotask(() => {
      silenced.get(renderer)?.();
      silenced.delete(renderer);
      const { diagnostics } = properties.currentProgram ?? {};
      if (diagnostics?.runnable !== false) return;
      hide();
      report(...faultOf(diagnostics, shaders));
    });
  };
}
