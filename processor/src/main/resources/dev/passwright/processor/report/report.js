'use strict';

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

// A pass of a frame may have a size of its own. Where it has none, it has the frame's.
function side(name, pass) {
  const own = byId(`${name}-${pass}`);
  const input = own && (own.value !== '' || !own.validity.valid) ? own : byId(name);
  return input.validity.valid ? input.valueAsNumber : NaN;
}

// Each term is "pass:bytes per pixel:bytes per run-time sample".
function bytes(terms) {
  const samples = Number(byId('samples')?.value ?? 0);
  let sum = 0;
  for (const term of terms.split(' ')) {
    const [pass, fixed, perSample] = term.split(':').map(Number);
    sum += side('width', pass) * side('height', pass) * (fixed + perSample * samples);
  }
  return sum;
}

function format(count) {
  if (Number.isNaN(count)) return '–';
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  let unit = 0;
  for (; count >= 999.95 && unit < units.length - 1; unit++) count /= 1000;
  return `${count.toFixed(unit === 0 ? 0 : 1)} ${units[unit]}`;
}

function saving(own, everything) {
  if (Number.isNaN(own)) return 'Give a width and height from 1 to 65536.';
  if (own === everything) return `${format(own)}: the same as storing everything`;
  const share = Math.floor((100 * (everything - own)) / everything);
  return `${format(own)}: ${share || 'under 1'}% less than storing everything`;
}

function showTraffic() {
  for (const figure of all('[data-bytes]')) {
    const count = bytes(figure.dataset.bytes);
    figure.textContent = format(count);
    figure.title = count > 0 ? `${count.toLocaleString('en')} bytes` : '';
    figure.classList.toggle('zero', count === 0);
  }
  const most = Math.max(...all('.bar b').map((total) => bytes(total.dataset.bytes)));
  for (const bar of all('[data-bar]')) {
    bar.style.width = `${(100 * bytes(bar.dataset.bar)) / most || 0}%`;
  }
  const { own, everything } = byId('saving').dataset;
  byId('saving').textContent = saving(bytes(own), bytes(everything));
  const preset = byId('preset');
  preset.value = `${byId('width').value}×${byId('height').value}`;
  if (preset.selectedIndex < 0) preset.value = 'Other';
  all('[id^=width-]').forEach((input) => (input.placeholder = byId('width').value));
  all('[id^=height-]').forEach((input) => (input.placeholder = byId('height').value));
}

function changeTraffic({ target }) {
  if (target.id === 'preset') {
    if (target.value === 'Other') return byId('width').select();
    [byId('width').value, byId('height').value] = target.value.split('×');
  }
  showTraffic();
}

// Shows a dependency under the grid, and marks the cells at its two ends.
function select(arrow) {
  all('.selected').forEach((element) => element.classList.remove('selected'));
  arrow.classList.add('selected');
  const ends = ['--from', '--to'].map((end) => Number(arrow.style.getPropertyValue(end)));
  const images = (arrow.dataset.images ?? '').split(' ');
  for (const row of all('[data-image]').filter((row) => images.includes(row.dataset.image))) {
    let column = 0;
    for (const cell of all('td', row)) {
      const first = column;
      column += cell.colSpan;
      if (ends.some((end) => end >= first && end < column)) cell.classList.add('selected');
    }
  }
  const copy = document.querySelector(arrow.hash).cloneNode(true);
  copy.removeAttribute('id');
  byId('selection').querySelector('tbody').replaceChildren(copy);
  byId('selection').hidden = false;
}

if (byId('traffic')) {
  byId('traffic').addEventListener('input', changeTraffic);
  // Also on a return to the page, when the browser has put the reader's values back.
  addEventListener('pageshow', showTraffic);
  showTraffic();
}
for (const arrow of all('.arrow')) {
  arrow.addEventListener('pointerenter', () => select(arrow));
  arrow.addEventListener('focus', () => select(arrow));
}
const firstArrow = all('.arrow:not(.external):not(.loop)')[0] ?? all('.arrow')[0];
if (firstArrow) select(firstArrow);
