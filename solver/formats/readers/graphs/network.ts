// The formats that list nodes, and links between their ids, all end here.
import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { checkSize } from '../../limits.js';
import { errorAt, type Place, quoted } from '../../messages.js';
import type { Format, ReadOptions } from '../../options.js';
import { allDistinct } from '../../table/rows.js';
import { graphWeight } from './edgelist.js';

export interface NetworkNode {
  readonly id: string;
  readonly label?: string;
  /** 0 or 1, where the nodes are marked as two sides. */
  readonly side?: string;
  readonly place: Place;
}

export interface Link {
  /** Two ids, or any number for a hyperedge. */
  readonly ends: readonly (string | undefined)[];
  readonly weight?: string;
  readonly hyper?: boolean;
  readonly place: Place;
}

export class Network {
  directed = false;
  private readonly nodes = new Map<string, NetworkNode>();
  private readonly links: Link[] = [];

  node({ id, ...rest }: Omit<NetworkNode, 'id'> & { id?: string }): void {
    if (id === undefined) throw errorAt(rest.place, 'the node has no id');
    if (this.nodes.has(id)) throw errorAt(rest.place, `two nodes have the id ${quoted(id)}`);
    checkSize('vertices', this.nodes.set(id, { id, ...rest }).size, rest.place);
  }

  link(link: Link): void {
    checkSize('members', 2 * this.links.push(link), link.place);
  }

  private endsOf({ ends, place }: Link): NetworkNode[] {
    return ends.map((id) => {
      const node = id === undefined ? undefined : this.nodes.get(id);
      if (node) return node;
      throw errorAt(place, id === undefined ? 'the edge lacks an end' : `no node has the id ${quoted(id)}`);
    });
  }

  /** Nodes go by their labels if each has its own, and otherwise by their ids. */
  private naming(build: InstanceBuilder): (node: NetworkNode) => string {
    const labels = [...this.nodes.values()].map(({ label }) => label ?? '');
    if (!labels.includes('') && allDistinct(labels)) return ({ label }) => label as string;
    if (labels.some(Boolean)) build.notices.add('not every node has a label of its own, so the nodes go by their ids');
    return ({ id }) => id;
  }

  private isTwoSided(own: Format, { format, bipartite, transpose }: ReadOptions): boolean {
    const sides = new Set([...this.nodes.values()].map(({ side }) => side));
    const marked = sides.size === 2 && sides.has('0') && sides.has('1');
    if (bipartite && !marked)
      throw new InputError('--bipartite needs every node to have the attribute "bipartite", as 0 or 1');
    const crosses = (link: Link): boolean => new Set(this.endsOf(link).map(({ side }) => side)).size === 2;
    if (bipartite || (marked && transpose)) return true;
    if (!marked || format || !this.links.every(crosses)) return false;
    throw new InputError(
      'the nodes are marked as two sides, so the file can be read in 2 ways; pick one:\n' +
        `  --format ${own} --bipartite  the first side is the vertices, and the second the edges\n` +
        `  --format ${own}              every node is a vertex of one graph`,
    );
  }

  build(format: Format, build: InstanceBuilder, options: ReadOptions): void {
    const nameOf = this.naming(build);
    const vertexOf = (node: NetworkNode): number => build.vertex(nameOf(node), node.place);
    if (this.directed) build.notices.add('the directions of the edges were not used');
    if (!this.isTwoSided(format, options)) {
      if (options.transpose) throw new InputError('--transpose changes only a graph that is read as two sides');
      build.wording = { vertex: 'node' };
      this.nodes.forEach(vertexOf);
      for (const link of this.links) {
        const [ends, { weight, place }] = [this.endsOf(link).map(vertexOf), link];
        const value = graphWeight(weight === undefined ? [] : [weight], place, build, options);
        if (link.hyper) build.edge(ends, place, value);
        else build.graphEdge(ends[0], ends[1], place, value);
      }
      return;
    }

    const ordered = options.transpose ? '1' : '0';
    build.wording = { vertex: 'node', edge: 'other node', from: `the ${options.transpose ? 'second' : 'first'} side` };
    for (const node of this.nodes.values()) {
      if (node.side === ordered) vertexOf(node);
      else build.join(nameOf(node), undefined, node.place);
    }
    for (const link of this.links) {
      const ends = this.endsOf(link);
      const [vertex, edge] = ends[0]?.side === ordered ? ends : ends.toReversed();
      if (ends.length !== 2 || vertex.side === edge.side)
        throw errorAt(link.place, 'the edge does not join the two sides');
      if (link.weight !== undefined)
        build.notices.tally('the weight of a link between the sides was not used', link.place);
      build.join(nameOf(edge), vertexOf(vertex), link.place);
    }
  }
}
