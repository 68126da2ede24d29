import { asRepeat, inspect } from '../check/inspect';
import { unlessThrown } from '../values/unless-thrown';
import { asResponse, type Capture, keepCapture } from './capture';
import { endOfEvents } from './decode/cut-content';
import { MOST_BYTES } from './decode/decompress';
import { judgeWatched, type Watching } from './judge-watched';
import { replaceBody } from './read-content';

/**
 * Judges the events of a fetch response as its caller reads them, since `watch` cannot wait for a stream that may never
 * end. The read that brings a bad event rejects. What a schema says of the whole list is judged when the reading ends.
 */
export function judgeEventsAsRead(response: Response, captured: Promise<Capture>, watching: Watching): void {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader();
  const decoder = new TextDecoder();
  let events = '';
  let unfinished = '';
  let lastCharacter = '';
  let looksAtEach = true;
  let isOver = false;

  const judgeAll = async (): Promise<void> => {
    const failure = judgeWatched(keepCapture(response, { ...(await captured), content: { text: events } }), watching);
    if (failure === undefined) return;
    isOver = true;
    reader.cancel().catch(() => {});
    throw failure.error;
  };

  const end = async (isCut: boolean): Promise<void> => {
    if (isOver) return;
    isOver = true;
    if (!isCut) events += unfinished;
    if (!isCut || events !== '') await judgeAll();
  };

  const add = async (text: string): Promise<void> => {
    // The blank line that ends an event may be split between two chunks.
    const length = endOfEvents(lastCharacter + text) - lastCharacter.length;
    lastCharacter = text.at(-1) ?? lastCharacter;
    const finished = length > 0 ? unfinished + text.slice(0, length) : '';
    unfinished = length > 0 ? text.slice(length) : unfinished + text;
    events += finished;
    if (events.length + unfinished.length > MOST_BYTES) return end(true);
    if (!finished || !looksAtEach || !hasBadItem({ ...(await captured), content: { text: finished } }, watching))
      return;
    await judgeAll();
    // The exchange is skipped, or the drift command has recorded it. To judge all of it for each event would be slow.
    looksAtEach = false;
  };

  // An abort is met here, whether or not the caller reads on.
  reader.closed.catch(() => end(true)).catch(() => {});
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) return end(false).then(() => controller.close());
      if (!isOver) await add(decoder.decode(value, { stream: true }));
      controller.enqueue(value);
    },
    cancel: (reason) => end(true).then(() => reader.cancel(reason)),
  };
  replaceBody(response, new ReadableStream(source, { highWaterMark: 0 }));
}

/** An attempt, which is neither counted nor recorded. */
function hasBadItem(capture: Capture, { node }: Watching): boolean {
  const faults = unlessThrown(() => inspect(node, asResponse(capture), {}, asRepeat({ isWatched: true })).faults.kept);
  return faults?.some(({ path }) => path[0] === 'body' && path.length > 1) ?? false;
}
