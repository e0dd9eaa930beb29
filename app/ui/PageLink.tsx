import type { AnchorHTMLAttributes, ReactNode } from "react";
import { addressOf, navigate } from "../state/route.ts";

type Props = { page: string } & AnchorHTMLAttributes<HTMLAnchorElement>;

/** A link to another page of Longtail, which keeps the set-up. */
export function PageLink({ page, children, ...rest }: Props): ReactNode {
  return (
    <a
      {...rest}
      href={addressOf(page)}
      onClick={(event) => {
        event.currentTarget.href = addressOf(page);
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        navigate(page);
      }}
    >
      {children}
    </a>
  );
}
