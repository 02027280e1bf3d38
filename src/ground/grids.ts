/** What the names and numbers of the usual coordinate systems stand for. The figures are the EPSG registry's. */

/** They are within two metres of WGS 84. */
export const LIKE_WGS84 =
  /wgs(19)?84|worldgeodeticsystem1984|etr[sf]|europeanterrestrial|euref|itrf|nad(19)?83|northamerican(datum)?1983|rgf|reseaugeodesiquefrancais|gda(19|20|94)|geocentricdatumofaustralia|sirgas|magna|nzgd2000|newzealandgeodeticdatum2000|sweref|jgd20|japanesegeodeticdatum20|china2000|hartebeesthoek|irenet|korea.*200|rdn2008|posgar|turef|dgn(19)?95|lks(19)?9|estonia1997|isn(19|20|93)|islandsnet|svy21|gdm2000/;

/** Older datums, by what a Shapefile calls them, with the code under which their shift is known. */
export const OLDER_DATUMS: readonly (readonly [name: RegExp, code: number])[] = [
  [/belge1972/, 4313],
  [/hauptdreiecksnetz|^dhdn/, 4314],
  [/osgb(19)?36|greatbritain1936/, 4277],
  [/ch1903\+/, 4150],
  [/ch1903/, 4149],
  [/amersfoort/, 4289],
  [/european(datum)?1950|^ed50$/, 4230],
  [/northamerican(datum)?1927|^nad27$/, 4267],
  [/^ntf|nouvelletriangulationfrancaise/, 4275],
  [/^mgi$|militargeographische/, 4312],
  [/^tokyo$/, 4301],
  [/^pulkovo1942$/, 4284],
  [/australian(geodeticdatum)?1966/, 4202],
  [/australian(geodeticdatum)?1984/, 4203],
  [/newzealand(geodeticdatum)?1949/, 4272],
  [/^tm65$/, 4299],
  [/^tm75$|geodeticdatumof1965/, 4300],
  [/montemario/, 4265],
  [/^sjtsk$|jednotnetrigonometricke/, 4156],
  [/hungarian(datum)?1972/, 4237],
  [/^rt(19)?90$|riketskoordinatsystem1990/, 4124],
  [/^ggrs(19)?87$|greekgeodeticreferencesystem1987/, 4121],
  [/southamerican(datum)?1969$/, 4618],
  [/^kkj$|kartastokoordinaatti/, 4123],
  [/^israel(1993)?$/, 4141],
  [/^arc1960$/, 4210],
  [/^minna$/, 4263],
  [/^adindan$/, 4201],
  [/^cape$/, 4222],
  [/^luzon1911$/, 4253],
];

const GRS80 = "+ellps=GRS80 +towgs84=0,0,0";
const transverse = (lat: number, lon: number, scale: number, east: number, north: number): string =>
  `+proj=tmerc +lat_0=${lat} +lon_0=${lon} +k=${scale} +x_0=${east} +y_0=${north}`;
const conic = (
  lat: number,
  lon: number,
  first: number,
  second: number,
  east: number,
  north: number,
): string =>
  `+proj=lcc +lat_0=${lat} +lon_0=${lon} +lat_1=${first} +lat_2=${second} +x_0=${east} +y_0=${north}`;
const swiss = (east: number, north: number): string =>
  `+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=${east} +y_0=${north} +ellps=bessel +towgs84=674.374,15.056,405.346`;

const NATIONAL: Readonly<Partial<Record<number, string>>> = {
  2056: swiss(2_600_000, 1_200_000),
  2154: `${conic(46.5, 3, 49, 44, 700_000, 6_600_000)} ${GRS80}`,
  2157: `${transverse(53.5, -8, 0.99982, 600_000, 750_000)} ${GRS80}`,
  2180: `${transverse(0, 19, 0.9993, 500_000, -5_300_000)} ${GRS80}`,
  2193: `${transverse(0, 173, 0.9996, 1_600_000, 10_000_000)} ${GRS80}`,
  3006: `+proj=utm +zone=33 ${GRS80}`,
  3035: `+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 ${GRS80}`,
  3067: `+proj=utm +zone=35 ${GRS80}`,
  3812: `${conic(50.797815, 4.35921583333333, 49.8333333333333, 51.1666666666667, 649_328, 665_262)} ${GRS80}`,
  21781: swiss(600_000, 200_000),
  27700: `${transverse(49, -2, 0.9996012717, 400_000, -100_000)} +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489`,
  28992:
    "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel +towgs84=565.4171,50.3319,465.5524,-0.398957,0.343988,-1.8774,4.0725",
  31370: `${conic(90, 4.36748666666667, 51.1666672333333, 49.8333339, 150_000.013, 5_400_088.438)} +ellps=intl +towgs84=-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747`,
};

/** The first and last code of a run of UTM zones, and what to take off a code to get its zone. */
const UTM_RUNS = [
  { first: 32601, last: 32660, base: 32600 },
  { first: 32701, last: 32760, base: 32700, isSouth: true },
  { first: 25828, last: 25838, base: 25800 },
  { first: 26901, last: 26923, base: 26900 },
  { first: 28348, last: 28358, base: 28300, isSouth: true },
  { first: 7846, last: 7859, base: 7800, isSouth: true },
  { first: 31977, last: 31985, base: 31960, isSouth: true },
];

/** WGS 84 itself, ETRS89, NAD83, RGF93, GDA94, GDA2020, SIRGAS 2000 and NZGD2000. */
const DEGREES = [4326, 4979, 4258, 4269, 4171, 4283, 7844, 4674, 4167];

/** In the notation of PROJ. Undefined for a code that is not among the usual ones. */
export function definitionOf(code: number): string | undefined {
  if (DEGREES.includes(code)) return `+proj=longlat ${GRS80}`;
  if (code >= 31466 && code <= 31469) {
    const zone = code - 31464;
    return `${transverse(0, 3 * zone, 1, 1e6 * zone + 500_000, 0)} +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7`;
  }
  const run = UTM_RUNS.find(({ first, last }) => first <= code && code <= last);
  return run
    ? `+proj=utm +zone=${code - run.base}${run.isSouth ? " +south" : ""} ${GRS80}`
    : NATIONAL[code];
}
