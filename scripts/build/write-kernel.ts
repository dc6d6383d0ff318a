/** `npm run kernel`. The result is kept in the repository, so that the sources run and bundle with no step before. */
import { writeFileSync } from "node:fs";
import { compileKernel, KERNELS } from "./kernel.js";

for (const folder of KERNELS) writeFileSync(`${folder}/compiled.ts`, await compileKernel(folder));
