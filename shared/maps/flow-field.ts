import { type PassageGraph, STEP_COST } from "./passage-graph.ts";

/**
 * The cheapest way from each node to one goal. The search (Dijkstra's, with a bucket for each cost) goes only as far as
 * it is asked about, so a goal nearby costs little on any map. The answers don't depend on what was asked before.
 */
export class FlowField {
  private readonly graph: PassageGraph;
  /** One more than the cost, and 0 for a node that the search has not reached. */
  private readonly costs: Uint32Array;
  /** One more than the node to go to from each node, and 0 until that is first asked for. */
  private readonly nextNodes: Uint32Array;
  private readonly goal: number;
  private readonly buckets = Array.from({ length: STEP_COST.diagonal + 1 }, (): number[] => []);
  /** Every cost below this is final. */
  private searched = 1;

  constructor(graph: PassageGraph, goal: number) {
    this.graph = graph;
    this.costs = new Uint32Array(graph.centres.length);
    this.nextNodes = new Uint32Array(graph.centres.length);
    this.goal = goal;
    this.reach(goal, 1);
  }

  /** Up to `length` nodes of the way, `start` first. It must be in the goal's region. */
  wayFrom(start: number, length: number): number[] {
    const { costs, nextNodes } = this;
    while (costs[start] === 0 || (costs[start] as number) >= this.searched) this.searchNextCost();
    const way = [start];
    for (let node = start; way.length < length && node !== this.goal; way.push(node)) {
      nextNodes[node] ||= this.nextNode(node) + 1;
      node = (nextNodes[node] as number) - 1;
    }
    return way;
  }

  /** Of the neighbours on a cheapest way, the one nearest the goal in a straight line. */
  private nextNode(node: number): number {
    const { costs } = this;
    const { firstLinks, linkTargets, linkCosts, centres, columns } = this.graph;
    const goalCell = centres[this.goal] as number;
    let best = node;
    let least = Infinity;
    for (let link = firstLinks[node] as number; link < (firstLinks[node + 1] as number); link++) {
      const next = linkTargets[link] as number;
      if (costs[next] === 0 || (costs[next] as number) + (linkCosts[link] as number) !== costs[node]) continue;
      const cell = centres[next] as number;
      const dx = (cell % columns) - (goalCell % columns);
      const dy = Math.floor(cell / columns) - Math.floor(goalCell / columns);
      if (dx * dx + dy * dy >= least) continue;
      best = next;
      least = dx * dx + dy * dy;
    }
    return best;
  }

  private reach(node: number, cost: number): void {
    this.costs[node] = cost;
    this.buckets[cost % this.buckets.length]?.push(node);
  }

  private searchNextCost(): void {
    const { costs } = this;
    const { firstLinks, linkTargets, linkCosts } = this.graph;
    const cost = this.searched++;
    const bucket = this.buckets[cost % this.buckets.length] as number[];
    for (let node = bucket.pop(); node !== undefined; node = bucket.pop()) {
      if (costs[node] !== cost) continue;
      for (let link = firstLinks[node] as number; link < (firstLinks[node + 1] as number); link++) {
        const next = linkTargets[link] as number;
        const nextCost = cost + (linkCosts[link] as number);
        if (costs[next] === 0 || nextCost < (costs[next] as number)) this.reach(next, nextCost);
      }
    }
  }
}
