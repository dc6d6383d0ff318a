/**
 * Keeps a schedule in schedules/ if it is a benchmark's best.
 * Usage: jiti scripts/records/keep.ts <league> <schedule> <the options of the `solve` that made it>
 */
import { loadLeague, loadSchedule } from "../../packages/solver/src/formats.js";
import { Shelf } from "./shelf.js";

const [name, file, ...options] = process.argv.slice(2);
const league = await loadLeague(name);
const kept = new Shelf().offer(league, await loadSchedule(file, league), options.join(" "));
console.error(kept ? `Kept ${kept.name} at ${kept.travel}.` : `${file} is no benchmark's best.`);
