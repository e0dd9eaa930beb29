import { lazy, type ComponentType } from "react";

/** `?page=` holds the id of the open page; each loads on demand. */
export const PAGES: readonly { id: string; label: string; Content: ComponentType }[] = [
  { id: "", label: "Explore", Content: lazy(() => import("./Playground.tsx")) },
  { id: "gallery", label: "Gallery", Content: lazy(() => import("./gallery/GalleryPage.tsx")) },
  { id: "lessons", label: "Lessons", Content: lazy(() => import("./lessons/LessonsPage.tsx")) },
  { id: "papers", label: "Papers", Content: lazy(() => import("./papers/PapersPage.tsx")) },
];
