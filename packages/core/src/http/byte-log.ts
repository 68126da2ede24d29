import { MOST_BYTES } from './decode/decompress';
import { asBytes, encodeText } from './decode/text';

/** The chunks of a body, as they pass by. Past the limit of 250 MB it only counts them. */
export class ByteLog {
  size = 0;
  #chunks: Uint8Array[] = [];

  /** Takes bytes, which must not change afterwards, or text to be sent as UTF-8. */
  add(chunk: unknown): void {
    const bytes = asBytes(chunk) ?? encodeText(String(chunk));
    this.size += bytes.length;
    if (this.size <= MOST_BYTES) this.#chunks.push(bytes);
    else this.#chunks = [];
  }

  /** `undefined` past the limit. */
  bytes(): Uint8Array | undefined {
    if (this.size > MOST_BYTES) return undefined;
    if (this.#chunks.length === 1) return this.#chunks[0];
    const bytes = new Uint8Array(this.size);
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}
