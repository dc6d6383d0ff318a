/** `npm run kernel`. The result is kept in the repository, so that the sources run and bundle with no step before. */
import { writeFileSync } from "node:fs";
import { COMPILED, compileKernel } from "./kernel.js";

writeFileSync(COMPILED, await compileKernel());
