// Serves dist/ on loopback: `node scripts/serve.js PORT`.

import { serve } from "./lib/site.js";

const { address } = await serve(Number(process.argv[2]));
console.log(`Fiberwalk is at ${address}`);
