import { type ReactNode } from "react";
import { PAGES } from "./pages.ts";
import { chooseTheme, useTheme } from "./state/theme.ts";
import { IconButton } from "./ui/Icon.tsx";
import { PageLink } from "./ui/PageLink.tsx";

export function Header({ page, children }: { page: string; children?: ReactNode }): ReactNode {
  const other = useTheme() === "dark" ? "light" : "dark";
  return (
    <header className="header">
      <PageLink page="" className="brand">
        <img src="icon.svg" alt="" width={28} height={28} />
        Longtail
      </PageLink>
      <nav aria-label="Pages">
        {PAGES.map(({ id, label }) => (
          <PageLink key={id} page={id} aria-current={id === page ? "page" : undefined}>
            {label}
          </PageLink>
        ))}
      </nav>
      <div className="actions">
        <IconButton
          name={other === "dark" ? "moon" : "sun"}
          label={`Use the ${other} theme`}
          onClick={() => chooseTheme(other)}
        />
        {children}
      </div>
    </header>
  );
}
