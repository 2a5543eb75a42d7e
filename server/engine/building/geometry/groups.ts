import { groupsOf } from '../../core/select.ts';

/** Things that become one group as they are joined. */
export class Groups<Item> {
  private readonly parents = new Map<Item, Item>();

  leaderOf(item: Item): Item {
    let leader = item;
    while (this.parents.has(leader)) leader = this.parents.get(leader)!;
    for (let each = item; each !== leader;) {
      const parent = this.parents.get(each)!;
      this.parents.set(each, leader);
      each = parent;
    }
    return leader;
  }

  /** The first one's leader leads them all. */
  join(items: readonly Item[]): void {
    for (const item of items) {
      const [leader, other] = [this.leaderOf(items[0]!), this.leaderOf(item)];
      if (leader !== other) this.parents.set(other, leader);
    }
  }

  split(items: readonly Item[]): Item[][] {
    return groupsOf(items, (item) => this.leaderOf(item));
  }
}
