import { type PassageGraph, STEP_COST } from "./passage-graph.ts";

/**
 * The cheapest way from each node to one goal. The search (Dijkstra's, with a bucket for each cost) goes only as far as
 * it is asked about, so a goal nearby costs little on any map. The answers don't depend on what was asked before.
 */
export class FlowField {
  private readonly graph: PassageGraph;
  /** One more than the cost, and 0 for a node that the search has not reached. */
  private readonly costs: Uint32Array;
  private readonly buckets = Array.from({ length: STEP_COST.diagonal + 1 }, (): number[] => []);
  /** Every cost below this is final. */
  private searched = 1;

  constructor(graph: PassageGraph, goal: number) {
    this.graph = graph;
    this.costs = new Uint32Array(graph.centres.length);
    this.reach(goal, 1);
  }

  /** Up to `length` nodes of the way, `start` first. It must be in the goal's region. Lower `rank` breaks a tie. */
  wayFrom(start: number, length: number, rank: (node: number) => number): number[] {
    const { costs } = this;
    const { firstLinks, linkTargets, linkCosts } = this.graph;
    while (costs[start] === 0 || (costs[start] as number) >= this.searched) this.searchNextCost();
    const way = [start];
    for (let node = start; way.length < length && costs[node] !== 1; way.push(node)) {
      let best = node;
      let bestRank = Infinity;
      for (let link = firstLinks[node] as number; link < (firstLinks[node + 1] as number); link++) {
        const next = linkTargets[link] as number;
        if (costs[next] === 0 || (costs[next] as number) + (linkCosts[link] as number) !== costs[node]) continue;
        const nextRank = rank(next);
        if (nextRank < bestRank) [best, bestRank] = [next, nextRank];
      }
      node = best;
    }
    return way;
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
