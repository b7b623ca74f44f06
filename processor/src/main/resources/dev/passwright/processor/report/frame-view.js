
// Shows the path and the window that the reader has chosen.

const MOST_BARRIERS = 500;
let path;
let selected = plan.works.reduce((a, b) => (b.uses.length > a.uses.length ? b : a));

// Strings among the children become text, never markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const plural = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const field = (id) => (byId(id).validity.valid && byId(id).value !== '' ? Number(byId(id).value) : NaN);
const badge = (op) => element('span', `op ${op}`, op);
// Fills come ahead of the use that needs them.
const withFallbacks = (use) => [...[use.sources, use.fill, use.stand_ins].flat().filter(Boolean).flatMap(withFallbacks), use];
const made = (work) => [...work.uses.flatMap(withFallbacks), ...work.buffers].filter((use) => path.uses.has(use));
const waits = (use) => path.uses.get(use).after.size > 0;

// A Vulkan name, which may wrap after an underscore.
function constant(name) {
  const words = name.replace(/_(BIT|OPTIMAL)$/, '').split(/(?<=_)(?!ONLY)/);
  return element('code', '', ...words.flatMap((word) => [word, element('wbr')]));
}

function scope(stages, access) {
  const kinds = access.length > 0 ? access.map(constant) : [element('small', '', 'no access')];
  return element('td', 'scope', element('div', 'stages', ...stages.map(constant)), element('div', 'access', ...kinds));
}

function useRow(work, use) {
  const { loads, layouts, after } = path.uses.get(use);
  const head = element('th', '', element('b', '', use.name), ' ', element('small', '', `at ${work.name}`));
  const from = [...layouts].filter((layout) => layouts.size > 1 || layout !== use.layout);
  if (use.layout) {
    const old = from.flatMap((layout, i) => [constant(layout), i + 1 < from.length ? ' or ' : ' → ']);
    head.append(element('div', '', ...old, constant(use.layout)));
  }
  head.append(element('div', '', ...[...loads, ...(use.store === 'STORE' ? ['STORE'] : [])].map(badge)));
  if (!waits(use)) {
    const none = element('td', 'zero', 'No barrier');
    none.colSpan = 2;
    return element('tr', '', head, none, element('td', '', `${use.name} is ${use.deed}, and has been waited for already.`));
  }
  const { src_stage, src_access, dst_stage, dst_access } = use.barrier;
  const reason = `${use.name} is ${use.deed}, after it was ${[...after].join(' or ')}.`;
  return element('tr', '', head, scope(src_stage, src_access), scope(dst_stage, dst_access), element('td', '', reason));
}

function showSelection() {
  const rows = made(selected).map((use) => useRow(selected, use));
  if (rows.length === 0) {
    const skipped = selected.steps.length > 0 && !path.ran.has(selected.steps[0]);
    rows.push(element('tr', '', element('td', 'zero', `${selected.name} ${skipped ? 'does not run' : 'uses nothing'}.`)));
  }
  byId('selection').querySelector('tbody').replaceChildren(...rows);
  for (const head of all('.names [data-work]')) {
    head.classList.toggle('selected', plan.works[head.dataset.work] === selected);
  }
}

function showMark(mark) {
  const use = mark.dataset.use.split('.').reduce((parent, key) => parent[key], plan.works[mark.dataset.work]);
  const seen = path.uses.get(use);
  const has = (name) => mark.classList.contains(name);
  const ops = seen ? [...(has('first') ? seen.loads : []), ...(has('last') && use.store === 'STORE' ? ['STORE'] : [])] : [];
  mark.hidden = has('fallback') && !seen;
  mark.classList.toggle('off', !seen || (mark.dataset.step !== undefined && !path.ran.has(mark.dataset.step)));
  mark.classList.toggle('waits', Boolean(seen) && has('first') && waits(use));
  mark.querySelector('.ops').replaceChildren(...ops.filter((op) => op !== 'DONT_CARE').map(badge));
}

function showPath() {
  const off = new Set(all('[data-run]:not(:checked)').map((box) => box.dataset.run));
  const turns = new Map(all('[data-turns]').map((it) => [it.dataset.turns, Math.floor(it.valueAsNumber) || 0]));
  const levels = new Map(plan.images.map((image) => [image, shapeOf(image, field).levels]));
  const choices = { runs: (node) => !off.has(node.name), turns: (node) => turns.get(node.name), levels: (image) => levels.get(image) };
  path = new Path(choices, byId('moment').value === 'later' ? new Path(choices) : undefined);
  all('.use').forEach(showMark);
  const nodes = named([...plan.groups, ...plan.steps]);
  for (const label of all('[data-node]')) {
    const times = path.ran.get(label.dataset.node);
    label.classList.toggle('off', !times);
    label.querySelector('.turns').textContent = nodes.get(label.dataset.node).repeat ? ` ×${times ?? 0}` : '';
  }
  const barriers = plan.works.flatMap((work) => made(work).filter(waits).map((use) => [work, use]));
  const fallbacks = [...path.uses.keys()].filter((use) => use.kind === 'FILL' || use.kind === 'STAND_IN');
  const steps = plan.steps.filter((step) => path.ran.has(step.name));
  byId('tally').textContent = [
    `${steps.length} of ${plural(plan.steps.length, 'step')}`,
    plural(barriers.length, 'barrier'),
    plural(fallbacks.length, 'fallback'),
  ].join(' · ');
  const rest = barriers.length - MOST_BARRIERS;
  byId('barriers').querySelector('tbody').replaceChildren(...barriers.slice(0, MOST_BARRIERS).map((it) => useRow(...it)));
  byId('barriers').querySelector('.omitted').textContent = rest > 0 ? `Not shown: ${plural(rest, 'barrier')}. Point at a step for its own.` : '';
  showSelection();
}

function showBytes(target, bytes) {
  target.textContent = format(bytes);
  target.title = bytes > 0 ? `${bytes.toLocaleString('en')} bytes` : '';
  return target;
}

function imageRow(image, placed) {
  const { width, height, bytes } = shapeOf(image, field);
  const overlap = (a, b) => a.offset < b.offset + b.bytes && b.offset < a.offset + a.bytes;
  const own = placed.filter((block) => block.image === image);
  const others = placed.filter((block) => block.image !== image && own.some((it) => overlap(it, block)));
  const names = [...new Set(others.map((block) => block.image.name))];
  const shared = `shared with ${names.slice(0, 3).join(', ')}${names.length > 3 ? ` and ${names.length - 3} more` : ''}`;
  const where = image.given ? 'yours' : image.usage.length === 0 ? 'unused' : names.length > 0 ? shared : 'its own';
  const size = Number.isNaN(bytes) ? '–' : `${image.second_copy ? '2 × ' : ''}${width}×${height}${image.depth ? `×${image.depth}` : ''}`;
  const total = showBytes(element('td', 'size'), bytes * (image.second_copy ? 2 : 1));
  return element('tr', '', element('th', '', image.name), element('td', '', where), element('td', 'size', size), total);
}

function block({ image, bytes, offset, first, last }, size) {
  const share = (part, whole) => `${(100 * part) / whole}%`;
  const works = plan.works.length;
  const box = element('div', /^(D|X8|S8)|DEPTH/.test(image.format) ? 'depth' : 'color', bytes / size > 0.06 ? image.name : '');
  box.title = `${image.name}: ${format(bytes)}`;
  Object.assign(box.style, { left: share(first, works), width: share(last - first + 1, works), bottom: share(offset, size), height: share(bytes, size) });
  return box;
}

function showMemory() {
  const { apart, shared, placed, size } = memoryOf(field);
  const saved = Math.floor((100 * (apart - shared)) / apart);
  const verdict = shared === apart ? 'no two images can share' : `${saved || 'under 1'}% less than without sharing`;
  byId('saving').textContent = Number.isNaN(apart) ? 'Give a width and height from 1 to 65536.' : `${format(shared)}: ${verdict}`;
  for (const [id, bytes] of [['shared', shared], ['apart', apart]]) {
    showBytes(byId(id).querySelector('b'), bytes);
    byId(id).querySelector('i').style.width = `${(100 * bytes) / apart || 0}%`;
  }
  byId('map').replaceChildren(...(size > 0 ? placed.map((it) => block(it, size)) : []));
  byId('memory').querySelector('tbody').replaceChildren(...plan.images.map((image) => imageRow(image, placed)));
  byId('preset').value = `${byId('width').value}×${byId('height').value}`;
  if (byId('preset').selectedIndex < 0) byId('preset').value = 'Other';
}

function showFrame() {
  showPath();
  showMemory();
}

document.querySelector('main').addEventListener('input', ({ target }) => {
  if (target.id === 'preset') {
    if (target.value === 'Other') return byId('width').select();
    [byId('width').value, byId('height').value] = target.value.split('×');
  }
  showFrame();
});
for (const event of ['pointerover', 'focusin']) {
  document.querySelector('.frame').addEventListener(event, ({ target }) => {
    const work = plan.works[target.closest('[data-work]')?.dataset.work];
    if (work && work !== selected) {
      selected = work;
      showSelection();
    }
  });
}
// Also on a return to the page, when the browser has put the reader's values back.
addEventListener('pageshow', showFrame);
