import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { mainPicture, type Viewpoint } from "../solution/main-picture.ts";
import { stillAt, timeAt, type Film } from "../state/film.ts";
import { clock } from "../ui/format.ts";
import { imageOf } from "./image.ts";

const [WIDTH, HEIGHT] = [720, 450];
const MOST_FRAMES = 50;
const PLAY_MILLISECONDS = 5000;

interface Options {
  readonly classical: Film | undefined;
  readonly viewpoint: Viewpoint;
  readonly like: Element | undefined;
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** The run as a GIF that loops, with the time written on each frame. */
export async function gifOf(
  film: Film,
  { classical, viewpoint, like, signal, onProgress }: Options,
): Promise<Blob> {
  const count = Math.min(MOST_FRAMES, film.stills.length);
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext("2d", { willReadFrequently: true })!;
  const gif = GIFEncoder();
  for (let i = 0; i < count; i++) {
    signal.throwIfAborted();
    onProgress(i / count);
    const still = stillAt(film, timeAt(film, i / (count - 1)));
    const picture = mainPicture(film, classical, still, { ...viewpoint, resting: false });
    const title = `t = ${clock(still.t, film.checked.problem.time!.length)}`;
    const image = await createImageBitmap(
      await imageOf(picture, { format: "png", width: WIDTH, height: HEIGHT, title, like }),
    );
    context.drawImage(image, 0, 0);
    image.close();
    const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
    const palette = quantize(data, 256);
    gif.writeFrame(applyPalette(data, palette), WIDTH, HEIGHT, { palette, delay: PLAY_MILLISECONDS / count });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
