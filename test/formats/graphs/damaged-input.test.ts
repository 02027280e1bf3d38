import fc from "fast-check";
import { expect, it } from "vitest";
import { previewFiles } from "../../../src/formats";
import { networkProblems } from "../../../src/network/validate";
import { damaged, runs } from "../support";
import { sample } from "./support";

const SAMPLES: Record<string, string> = {
  "points.tsp":
    "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 10.5 20.1\n2 11 21\n3 12 -5\nEOF\n",
  "matrix.tsp":
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\nDISPLAY_DATA_SECTION\n1 0 0\n2 1 1\n3 2 2\n",
  "native.txt":
    "?SNDlib native format; type: network\nNODES (\na ( 1.5 2 )\nb ( 3 4 )\nc\n)\nLINKS (\nL ( a b ) 0 0 0 5 ( 1 2 )\nM ( b c ) 0 0 0 0 ( )\n)\nDEMANDS ( D ( a b ) 1 )\n",
  "sndlib.xml":
    '<network><networkStructure><nodes><node id="a"><coordinates><x>1</x><y>2</y></coordinates></node><node id="b"/></nodes><links><link id="L"><source>a</source><target>b</target><setupCost>3</setupCost></link></links></networkStructure></network>',
  "zoo.gml":
    'graph [ directed 1 node [ id 0 label "a" Longitude 1 Latitude 2 paths 2 ] node [ id 1 graphics [ x 1 y 2 ] ] edge [ source 0 target 1 cost 3 srlg "d" ] ]',
  "keys.graphml":
    '<graphml><key id="c" for="edge" attr.name="cost"><default>1</default></key><graph><node id="a"><data key="x">1</data><data key="y">2</data></node><node id="b"/><edge source="a" target="b"><data key="geometry">LINESTRING (1 2, 3 4)</data></edge></graph></graphml>',
  "design.n2p":
    '<network><node id="2" xCoord="1" yCoord="2"/><node id="3"/><layer id="1"><link id="4" originNodeId="2" destinationNodeId="3" lengthInKm="5"/></layer><srg id="6" links="4"/></network>',
  "earth.kml":
    '<kml><Placemark><name>a</name><Point><coordinates>1,2</coordinates></Point></Placemark><Placemark><ExtendedData><Data name="cost"><value>1</value></Data></ExtendedData><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></kml>',
  "links.json":
    '{"nodes":[{"id":0,"pos":[1,2]},{"id":1,"paths":2}],"links":[{"source":0,"target":1,"dist":3,"srlg":["d"],"route":[[1,2],[3,4]]}]}',
  "elements.cyjs":
    '{"elements":{"nodes":[{"data":{"id":"a"},"position":{"x":1,"y":2}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
  "gnpy.json":
    '{"elements":[{"uid":"a","type":"Roadm"},{"uid":"b","type":"Roadm"},{"uid":"f","type":"Fiber","params":{"length":1}}],"connections":[{"from_node":"a","to_node":"f"},{"from_node":"f","to_node":"b"}]}',
  "layer.geojson":
    '{"features":[{"id":1,"geometry":{"type":"Point","coordinates":[1,2]}},{"properties":{"cost":1},"geometry":{"type":"MultiLineString","coordinates":[[[1,2],[3,4]],[[3,4],[5,6]]]}}]}',
  "ofds.json":
    '{"networks":[{"id":"n","nodes":[{"id":"1","location":{"type":"Point","coordinates":[1,2]}},{"id":"2"}],"spans":[{"id":"1","start":"1","end":"2","fibreLength":3,"route":{"type":"LineString","coordinates":[[1,2],[3,4]]}}]}]}',
};

const SCRAPS = [
  "",
  "-1",
  "0",
  "1e999",
  "1e300",
  "99999",
  "0.5",
  "null",
  "true",
  "[]",
  "{}",
  "[[]]",
  '""',
  '"a"',
  "__proto__",
  "toString",
  "\n",
  "\0",
  ...'()[]{}<>"&#:,',
];
const VALUE = /-?[\w.]+|"[^"]*"|\[[^[\]]*\]|\{[^{}]*\}|[^]/g;

/** Whole words and values are swapped, so that much of the damage gets past the parser. */
function garbled(text: string): fc.Arbitrary<string> {
  const pieces: string[] = text.match(VALUE)!;
  const place = fc.noBias(fc.nat(pieces.length - 1));
  const edit = fc.tuple(
    place,
    fc.noBias(fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(...pieces))),
  );
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.option(place, { freq: 2 }))
    .map(([edits, cut]) => {
      const edited = edits.reduce((all, [at, piece]) => all.with(at, piece), pieces);
      return edited.slice(0, cut !== null && cut % 4 === 0 ? cut : undefined).join("");
    });
}

it.each(Object.entries(SAMPLES))(
  "reads a damaged %s as a sound network or refuses it as input",
  async (name, text) => {
    expect((await previewFiles([sample(name, text)])).problems).toEqual([]);
    const property = fc.asyncProperty(
      fc.oneof(garbled(text), damaged(sample(name, text).bytes)),
      async (input) => {
        // Anything thrown but an InputError comes through the preview.
        const { imported, problems } = await previewFiles([sample(name, input)]);
        if (imported) expect([...networkProblems(imported.project.plan.network)]).toEqual([]);
        else expect(problems[0].place).toContain(name);
      },
    );
    await fc.assert(property, runs(200));
  },
);
