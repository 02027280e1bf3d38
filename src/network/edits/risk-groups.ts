import { InputError } from "../input-error";
import type { Network } from "../model";
import { riskGroupsOf } from "../requirement";
import { namer } from "./fresh-names";
import { changeLinks } from "./links";

export function freshRiskGroupName({ links }: Network): string {
  return namer("Duct ", riskGroupsOf(links).keys())();
}

export function addToRiskGroup(network: Network, ids: Iterable<string>, name: string): Network {
  checkName(name);
  return changeLinks(network, ids, ({ riskGroups = [] }) => ({
    riskGroups: [...new Set([...riskGroups, name])],
  }));
}

export function removeFromRiskGroup(
  network: Network,
  ids: Iterable<string>,
  name: string,
): Network {
  return changeLinks(network, ids, ({ riskGroups = [] }) => ({
    riskGroups: riskGroups.filter((group) => group !== name),
  }));
}

export function dissolveRiskGroup(network: Network, name: string): Network {
  return removeFromRiskGroup(network, membersOf(network, name), name);
}

export function renameRiskGroup(network: Network, from: string, to: string): Network {
  if (from === to) return network;
  checkName(to);
  if (membersOf(network, to).length > 0) {
    throw InputError.at(`Risk group ${to}`, "Another group has this name. Choose another.");
  }
  return changeLinks(network, membersOf(network, from), ({ riskGroups = [] }) => ({
    riskGroups: riskGroups.map((group) => (group === from ? to : group)),
  }));
}

function membersOf({ links }: Network, name: string): string[] {
  return links.filter(({ riskGroups }) => riskGroups?.includes(name)).map(({ id }) => id);
}

function checkName(name: string): void {
  if (name !== "" && !/[;|]/.test(name)) return;
  const message = 'Give it a name without ";" or "|", which separate groups in tables.';
  throw InputError.at(`Risk group "${name}"`, message);
}
