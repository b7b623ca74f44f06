
// Follows one path through a frame as the runtime's ScriptWriter does, with a cell for each mip
// level and layer.

const plan = JSON.parse(byId('plan').textContent);
const named = (list) => new Map(list.map((item) => [item.name, item]));
const images = named(plan.images);
const parts = named([
  ...plan.images.map(({ name }) => ({ name, of: name, mip: null, layer: null, copy: 'CURRENT' })),
  ...plan.slices,
]);
const EARLIER = 'used in the frame before';
// Turns that name the same slices have shown all that they can after so many.
const TELLING_TURNS = 3;

// The outermost steps and groups. Each group gets its `nodes`, and each node the repeats around it.
const outermost = (() => {
  const groups = named(plan.groups);
  const root = { nodes: [], repeats: [] };
  const place = (node) => {
    const parent = groups.get(node.group) ?? root;
    if (!parent.repeats) place(Object.assign(parent, { nodes: [] }));
    parent.nodes.push(node);
    node.repeats = node.repeat ? [...parent.repeats, node] : parent.repeats;
  };
  plan.steps.forEach(place);
  return root.nodes;
})();

const stepsOf = (node) => node.nodes?.flatMap(stepsOf) ?? [node];
const repeatOf = (index, depth) => (index?.turn === 'TURN' ? depth - 1 : index?.turn ? 0 : -1);
const count = (length) => [...Array(length).keys()];

class Path {
  // For each use that is made: its loads, the layouts that its barriers leave, and what they wait for.
  uses = new Map();
  // For each step and group that runs, its turns.
  ran = new Map();
  #copies = new Map();
  #buffers = new Map();
  #choices;

  // `choices` has runs(node), turns(node) and levels(image). `earlier` is the frame before, if any.
  constructor(choices, earlier) {
    this.#choices = choices;
    for (const image of plan.images) {
      const given = image.before.length > 0;
      const fresh = () =>
        count(choices.levels(image) * image.layers).map(() => ({
          layout: image.initial_layout,
          defined: given,
          write: given ? 'used before the frame' : EARLIER,
          reads: [],
        }));
      const left = () =>
        earlier?.#copies.get(image)[0].map((cell) => ({ ...cell, write: EARLIER, reads: [] })) ?? fresh();
      const history = image.second_copy === 'PREVIOUS_FRAME';
      this.#copies.set(image, [image.kept ? left() : fresh(), history ? left() : fresh()]);
    }
    plan.buffers.forEach(({ name }) => this.#buffers.set(name, { write: EARLIER, reads: [] }));
    this.#nodes(outermost, []);
    this.#work(plan.works.at(-1), []);
  }

  #nodes(nodes, turns) {
    for (const node of nodes.filter(this.#choices.runs)) {
      if (node.repeat) this.#repeat(node, turns);
      else this.#once(node, turns, 1);
    }
  }

  #once(node, turns, times) {
    this.ran.set(node.name, times);
    if (node.nodes) this.#nodes(node.nodes, turns);
    else if (plan.works[node.work].steps[0] === node.name) this.#work(plan.works[node.work], turns);
  }

  #repeat(node, outer) {
    let [first, last] = [0, Infinity];
    const swapped = new Set();
    for (const step of stepsOf(node)) {
      const depth = step.repeats.length;
      for (const part of plan.works[step.work].uses.map((use) => parts.get(use.name))) {
        const image = images.get(part.of);
        for (const [index, size] of [[part.mip, this.#choices.levels(image)], [part.layer, image.layers]]) {
          if (repeatOf(index, depth) !== outer.length) continue;
          first = Math.max(first, -index.offset);
          last = Math.min(last, size - 1 - index.offset);
        }
        if (part.copy === 'PREVIOUS_TURN' && outer.length === depth - 1) swapped.add(image);
      }
    }
    const { turns, descending } = node.repeat;
    const asked = turns === 'RUNTIME' ? this.#choices.turns(node) : turns === 'AUTO' ? Infinity : turns;
    const times = Math.max(0, Math.min(asked, last - first + 1));
    for (const i of count(last === Infinity ? Math.min(times, TELLING_TURNS) : times)) {
      for (const image of swapped) {
        for (const cell of this.#copies.get(image).reverse()[0]) cell.defined = false;
      }
      this.#once(node, [...outer, descending ? last - i : first + i], times);
    }
  }

  #work(work, turns) {
    const chosen = work.uses.map((use) => {
      const own = this.#range(use, turns);
      const candidates = [own, ...this.#chain(own, use.stand_ins)];
      const range = candidates.find(({ cells }) => cells.every((cell) => cell.defined)) ?? candidates.at(-1);
      this.#fill(range);
      if (use.load) {
        const found = own.cells.every((cell) => cell.defined) ? 'LOAD' : 'CLEAR';
        this.#seen(use).loads.add(use.needs === 'NOTHING' ? use.load : found);
      }
      return range;
    });
    const batch = new Set();
    for (const { use, cells, partial } of chosen) {
      cells.forEach((cell) => this.#enter(use, cell, use.needs !== 'NOTHING' || partial, batch));
    }
    for (const use of work.buffers) {
      this.#wait(use, this.#buffers.get(use.name), use.barrier !== null, use.writes);
    }
  }

  #range(use, turns) {
    const { mip, layer, of } = parts.get(use.name);
    const image = images.get(of);
    const first = (index) => (index?.offset ?? 0) + (turns[repeatOf(index, turns.length)] ?? 0);
    return this.#at(use, first(mip), mip ? 1 : this.#choices.levels(image), first(layer), layer ? 1 : image.layers);
  }

  // The same levels and layers in each image of a chain. Where one has fewer, its last serves.
  #chain(start, uses) {
    let from = start;
    return uses.map((use) => {
      const { mip, layer, of } = parts.get(use.name);
      const levels = this.#choices.levels(images.get(of));
      const first = mip?.offset ?? Math.min(from.mip, levels - 1);
      from = this.#at(use, first, mip ? 1 : Math.min(from.mips, levels - first), layer?.offset ?? from.layer, from.layers);
      return from;
    });
  }

  #at(use, mip, mips, layer, layers) {
    const part = parts.get(use.name);
    const image = images.get(part.of);
    const copy = this.#copies.get(image)[part.copy === 'CURRENT' ? 0 : 1];
    const cells = count(mips).flatMap((i) => count(layers).map((j) => copy[(mip + i) * image.layers + layer + j]));
    return { use, mip, mips, layer, layers, cells, partial: use.views > 0 && use.views < layers };
  }

  #fill(range) {
    const { use, cells, layers } = range;
    const matters = use.needs === 'DEFINED' || range.partial || (use.needs === 'ANY' && cells.some((it) => it.defined));
    if (!use.fill || !matters) return;
    const sources = this.#chain(range, use.fill.sources);
    const batch = new Set();
    cells.forEach((cell, i) => {
      if (cell.defined) return;
      const same = (source) => source.cells[Math.min(Math.floor(i / layers), source.mips - 1) * layers + (i % layers)];
      const source = sources.find((it) => same(it).defined);
      if (source) this.#enter(source.use, same(source), true, batch);
      this.#enter(use.fill, cell, false, batch);
      this.#seen(use.fill).loads.add(source ? 'COPY' : 'CLEAR');
      cell.defined = true;
    });
  }

  // Two reads of one cell in a batch share a barrier.
  #enter(use, cell, keep, batch) {
    const from = keep && cell.defined ? cell.layout : 'UNDEFINED';
    const barrier = (from !== use.layout || use.barrier.in_same_layout) && !batch.has(cell);
    const writes = use.writes || use.kind === 'FILL';
    if (barrier) this.#seen(use).layouts.add(from);
    this.#wait(use, cell, barrier, writes, from !== use.layout);
    if (barrier) batch.add(cell);
    cell.layout = use.final_layout ?? use.layout;
    cell.defined ||= writes;
  }

  // A change waits for the reads since the last write, and all else for that write.
  #wait(use, cell, barrier, writes, transition = false) {
    const { after } = this.#seen(use);
    if (barrier) ((writes || transition) && cell.reads.length > 0 ? cell.reads : [cell.write]).forEach((it) => after.add(it));
    if (writes) Object.assign(cell, { write: use.deed, reads: [] });
    else cell.reads = [...new Set(transition ? [] : cell.reads).add(use.deed)];
  }

  #seen(use) {
    if (!this.uses.has(use)) this.uses.set(use, { loads: new Set(), layouts: new Set(), after: new Set() });
    return this.uses.get(use);
  }
}
