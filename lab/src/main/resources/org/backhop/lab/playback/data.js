/** @param {keyof Blocks} id */
export function hasBlock(id) {
  return document.getElementById(`data-${id}`) !== null;
}

/**
 * Unpacks one of the page's blocks of data.
 * @template {keyof Blocks} Id
 * @param {Id} id
 * @returns {Promise<Blocks[Id]>}
 */
export function unpack(id) {
  const text = atob(document.getElementById(`data-${id}`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  const plain = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(plain).json();
}

/**
 * How many items of a list in order of time are no later than a time.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} timeOf
 * @param {number} time
 */
export function countUntil(items, timeOf, time) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (timeOf(items[middle]) <= time) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * The items of the span that ends at a time.
 * @template {{ time: number }} T
 * @param {T[]} items in order of time
 * @param {number} time
 * @param {number} span
 */
export function recent(items, time, span) {
  const place = (/** @type {number} */ until) => countUntil(items, (item) => item.time, until);
  return items.slice(place(time - span), place(time));
}
