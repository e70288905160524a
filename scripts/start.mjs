import { serve } from './serve.mjs';

// The playground's frame has no origin, so it can read data files only if anyone may.
const headers = { 'access-control-allow-origin': '*' };
const { origin } = await serve({ headers, port: Number(process.env.PORT ?? 8080) }).catch(
  (error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return serve({ headers });
  },
);
console.log(`The demo is at ${origin}/demo/`);
