// Decoders that a content security policy refuses never answer, so they are asked for only after a check.

const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];

/** Throws, with the fix, if the page may not run WebAssembly. */
export async function requireWebAssembly(): Promise<void> {
  try {
    await WebAssembly.compile(new Uint8Array(EMPTY_MODULE));
  } catch (cause) {
    throw new Error(
      "It needs WebAssembly. Under a content security policy, add 'wasm-unsafe-eval' to script-src.",
      { cause },
    );
  }
}

/** Throws, with the fix, if the page may not start a worker from a blob. */
export async function requireBlobWorkers(): Promise<void> {
  const url = URL.createObjectURL(new Blob(['postMessage(0)'], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  try {
    await new Promise((onmessage, onerror) => {
      worker = Object.assign(new Worker(url), { onmessage, onerror });
    });
  } catch (cause) {
    throw new Error(
      'It needs a worker. Under a content security policy, add blob: to worker-src.',
      { cause },
    );
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}
