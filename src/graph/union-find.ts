export class UnionFind {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let item = 0; item < size; item++) this.parent[item] = item;
  }

  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  /** The root of `kept` stays the root. False if the two were together already. */
  union(kept: number, joining: number): boolean {
    const root = this.find(kept);
    const other = this.find(joining);
    this.parent[other] = root;
    return root !== other;
  }

  groups(): number[][] {
    const groups: number[][] = [];
    const groupOfRoot = new Int32Array(this.parent.length).fill(-1);
    for (let item = 0; item < this.parent.length; item++) {
      const root = this.find(item);
      if (groupOfRoot[root] < 0) groupOfRoot[root] = groups.push([]) - 1;
      groups[groupOfRoot[root]].push(item);
    }
    return groups;
  }
}
