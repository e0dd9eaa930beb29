import { useEffect, type RefObject } from "react";
import type { Picture } from "./picture.ts";

const pictures = new WeakMap<Element, Picture>();

/** Lets the picture in a `.plot` element be exported. */
export function useShown(frame: RefObject<HTMLElement | null>, picture: Picture): void {
  useEffect(() => void pictures.set(frame.current!, picture), [frame, picture]);
}

export interface ShownPicture {
  readonly title: string;
  readonly picture: Picture;
  readonly element: Element;
}

/** The pictures of the page's cards, in their order. */
export function shownPictures(): ShownPicture[] {
  return Array.from(document.querySelectorAll(".card .plot")).flatMap((element) => {
    const picture = pictures.get(element);
    const title = element.closest(".card")!.querySelector("h2")?.textContent?.trim() ?? "Figure";
    return picture ? [{ title, picture, element }] : [];
  });
}
