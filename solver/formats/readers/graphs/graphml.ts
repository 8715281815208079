import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { errorAt } from '../../messages.js';
import type { ReadOptions } from '../../options.js';
import { walkXml, type XmlElement } from '../../syntax/xml.js';
import { Network } from './network.js';

const igraphSides = new Map<string | undefined, string>([
  ['false', '0'],
  ['true', '1'],
]);

/** GraphML, with its hyperedges. A key is declared before the graph that uses it. */
export function readGraphml(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const network = new Network();
  const keyNames = new Map<string | undefined, string>();
  const defaults = new Map<string, string>();
  const data = new Map<XmlElement | undefined, Map<string, string>>();
  let endpoints: (string | undefined)[] = [];
  let graphs = 0;
  const nameOfKey = ({ attributes }: XmlElement): string =>
    (attributes['attr.name'] ?? attributes.id ?? '').toLowerCase();
  const store = (owner: XmlElement | undefined, name: string, value: string): void => {
    data.set(owner, (data.get(owner) ?? new Map<string, string>()).set(name, value.trim()));
  };

  walkXml(text, (element) => {
    const { name, attributes, parent, line: place } = element;
    const own = data.get(element);
    data.delete(element);
    const valueOf = (key: string): string | undefined => own?.get(key) ?? defaults.get(key);
    if (name === 'key') keyNames.set(attributes.id, nameOfKey(element));
    if (name === 'default' && parent?.name === 'key') defaults.set(nameOfKey(parent), element.text.trim());
    if (name === 'data') store(parent, keyNames.get(attributes.key) ?? attributes.key ?? '', element.text);
    // yEd keeps the label inside the node's drawing.
    if (name === 'NodeLabel' && element.text.trim()) store(parent?.parent?.parent, 'label', element.text);
    if (name === 'endpoint') endpoints.push(attributes.node);
    if (name === 'graph') {
      if (parent?.name !== 'graphml') build.notices.tally('a nested graph was read as part of the whole', place);
      else if (++graphs > 1) throw errorAt(place, 'a second graph starts here; keep one graph in the file');
      network.directed ||= attributes.edgedefault === 'directed';
    }
    if (parent?.name !== 'graph') return;
    if (name === 'node') {
      // An id that a program made up says less than a name.
      const label = /^n?\d+(::n\d+)*$/.test(attributes.id ?? '') ? (own?.get('name') ?? own?.get('label')) : undefined;
      network.node({ id: attributes.id, label, side: valueOf('bipartite') ?? igraphSides.get(valueOf('type')), place });
    }
    if (name === 'edge')
      network.link({ ends: [attributes.source, attributes.target], weight: valueOf('weight'), place });
    if (name === 'hyperedge') {
      network.link({ ends: endpoints, weight: valueOf('weight'), hyper: true, place });
      endpoints = [];
    }
  });
  if (graphs === 0) throw new InputError('the file has no <graph> inside <graphml>');
  network.build('graphml', build, options);
}
