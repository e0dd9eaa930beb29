import { lazy, type ComponentType } from "react";
import { Playground } from "./Playground.tsx";

/** `?page=` holds the id of the open page; all but the first load on demand. */
export const PAGES: readonly { id: string; label: string; Content: ComponentType }[] = [
  { id: "", label: "Explore", Content: Playground },
  { id: "gallery", label: "Gallery", Content: lazy(() => import("./gallery/GalleryPage.tsx")) },
  { id: "papers", label: "Papers", Content: lazy(() => import("./papers/PapersPage.tsx")) },
];
