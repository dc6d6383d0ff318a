export { commit, discard, price, recount } from "./candidate.js";
export { swapMatchRound, swapRounds } from "./round-moves.js";
export { closeShortChain, swapHomes, swapMatch, swapTeams, walkShortChain } from "./team-moves.js";
