
// The sizes of a frame's images and their places in memory, as the runtime's FrameShapes and Packing
// work them out.

// `field(id)` gives the number in one of the page's fields.
function shapeOf(image, field) {
  const side = (name) =>
    image[name] === 'RUNTIME'
      ? field(`${name}-${image.name}`)
      : (image[name] ?? Math.max(1, Math.floor(field(name) * image.scale)));
  const levelsOf = (...sides) => 32 - Math.clz32(Math.max(...sides));
  const depth = image.depth ?? 1;
  let [width, height] = [side('width'), side('height')];
  if (levelsOf(width, height, depth) < image.least_mips && width * height > 0) {
    width = 2 ** (image.least_mips - 1);
    if (image.cube) height = width;
  }
  const levels = Math.min(image.mips, levelsOf(width, height, depth) || image.mips);
  const samples = image.samples === 'RUNTIME' ? field('samples') : image.samples;
  const shrunk = (size, level) => Math.max(1, Math.floor(size / 2 ** level));
  const pixels = count(levels).reduce((sum, level) => sum + shrunk(width, level) * shrunk(height, level) * shrunk(depth, level), 0);
  return { width, height, levels, bytes: pixels * image.layers * samples * image.bytes_per_sample };
}

// The greatest first, each in the lowest gap that is free for all its life.
function pack(blocks, weight) {
  const placed = [];
  for (const block of [...blocks].sort((a, b) => weight(b) - weight(a))) {
    let offset = 0;
    for (const other of placed) {
      const together = block.first <= other.last && other.first <= block.last;
      if (together && offset + block.bytes > other.offset) offset = Math.max(offset, other.offset + other.bytes);
    }
    placed.push({ ...block, offset });
    placed.sort((a, b) => a.offset - b.offset);
  }
  return { placed, size: placed.reduce((end, it) => Math.max(end, it.offset + it.bytes), 0) };
}

// The bytes of the images that the targets create, with sharing and without, and the shared blocks.
function memoryOf(field) {
  const copies = plan.images
    .filter((image) => !image.given && image.usage.length > 0)
    .flatMap((image) => count(image.second_copy ? 2 : 1).map(() => ({ image, bytes: shapeOf(image, field).bytes })));
  const sum = (list) => list.reduce((bytes, it) => bytes + it.bytes, 0);
  const blocks = copies.filter((it) => it.image.lifetime).map((it) => ({ ...it, ...it.image.lifetime }));
  const bySize = pack(blocks, (it) => it.bytes);
  const byArea = pack(blocks, (it) => it.bytes * (it.last - it.first + 1));
  const best = byArea.size < bySize.size ? byArea : bySize;
  return { ...best, apart: sum(copies), shared: sum(copies) - sum(blocks) + best.size };
}
