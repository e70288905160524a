import { serve } from './serve.mjs';

const { origin } = await serve({ port: Number(process.env.PORT ?? 8080) }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve();
});
console.log(`The demo is at ${origin}/demo/`);
