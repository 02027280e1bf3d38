import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "../graphs/support";

const read = (body: string) =>
  readSample(sample("d.n2p", `<network name="Trial">${body}</network>`));
const NODES =
  '<node id="2" name="A" xCoord="-3.5" yCoord="40.5"/><node id="3" name="B" xCoord="2" yCoord="41"/>';
const link = (id: number, from: number, to: number, km: number, inner = "") =>
  `<link id="${id}" originNodeId="${from}" destinationNodeId="${to}" lengthInKm="${km}">${inner}</link>`;
const FIBRES = `<layer id="1" name="Ducts">${link(4, 2, 3, 500, '<attribute key="cost" value="9"/>')}${link(5, 3, 2, 500.0000000001)}</layer>`;

describe("Net2Plan", () => {
  it("counts the first version's nodes from 0", async () => {
    const { sites, links } =
      await read(`<physicalTopology><node name="A" xCoord="100" yCoord="200"/><node name="B" xCoord="0" yCoord="0"/>
      <link originNodeId="1" destinationNodeId="0" linkLengthInKm="12.5"/></physicalTopology>`);
    expect(sites[1]).toMatchObject({ id: "1", name: "B" });
    expect(links).toMatchObject([{ source: "1", target: "0", length: 12.5 }]);
  });

  it("pairs directions, with the planner's own attributes", async () => {
    const network = await read(NODES + FIBRES);
    expect(network).toMatchObject({ format: "net2plan", name: "Trial", coordinates: "geographic" });
    expect(network.links).toMatchObject([{ id: "4", cost: 9, length: expect.closeTo(500) }]);
  });

  it("reads the layer that carries the others", async () => {
    const upper = `<layer id="6" name="IP" isDefaultLayer="true">${link(7, 2, 3, 1)}</layer>`;
    const { links, warnings } = await read(
      `${NODES}${upper}${FIBRES}<layerCouplingDemand upperLayerLinkId="7"/>`,
    );
    expect(links.map(({ id }) => id)).toEqual(["4"]);
    expect(warnings).toMatch(/"Ducts".*left out.*"IP"/);
  });

  it("reads risk groups in both forms, without taking their members for sites or links", async () => {
    const groups =
      '<srg id="8" name="Bridge" links="5"/><srg id="9"><node id="2"/><link layerId="1" linkId="4"/></srg>';
    const { sites, links } = await read(NODES + FIBRES + groups);
    expect(sites).toHaveLength(2);
    expect(links.map(({ riskGroups }) => riskGroups)).toEqual([["SRG 9", "Bridge"]]);
  });

  it("says what a traffic matrix is", async () => {
    expect(await refusalOf(sample("d.n2p", "<network><demandSet/></network>"))).toMatch(
      /traffic matrix/,
    );
  });
});
