/** Pure edits. One that changes nothing returns the very network that it was given. */
export { type Change, changed } from "./change";
export { type Clipping, copyItems, pasteItems } from "./clipping";
export { solvedNetworks } from "./fresh-names";
export {
  addLinks,
  changeLinks,
  isCandidate,
  linkBetween,
  listLinks,
  markCandidatesExisting,
  newLinks,
  setLinkStatus,
} from "./links";
export { type ItemIds, removeItems } from "./remove";
export {
  addToRiskGroup,
  dissolveRiskGroup,
  freshRiskGroupName,
  removeFromRiskGroup,
  renameRiskGroup,
} from "./risk-groups";
export { addSites, changeSiteId, changeSites, moveSites, newSite, renameSite } from "./sites";
export { addZones, newZone } from "./zones";
export { mergeSites } from "./merge-sites";
