// Markdown's tokens as React elements. No string ever becomes HTML, so raw HTML stays text.
import type { MarkedToken, Token, Tokens } from "marked";
import { Fragment, type ReactNode } from "react";
import { PageLink } from "../ui/PageLink.tsx";
import { Tex } from "../ui/Tex.tsx";
import { readMarkdown } from "./markdown.ts";

type Known = MarkedToken | { type: "maths" | "displayMaths"; raw: string; text: string };

function Link({ href, tokens }: Tokens.Link): ReactNode {
  const text = <Prose tokens={tokens} />;
  if (href.startsWith("?page=")) return <PageLink page={href.slice("?page=".length)}>{text}</PageLink>;
  return /^(https?|mailto):/.test(href) ? <a href={href}>{text}</a> : text;
}

function Table({ header, rows }: Tokens.Table): ReactNode {
  const cells = (Cell: "th" | "td", row: Tokens.TableCell[]) =>
    row.map(({ tokens }, i) => (
      <Cell key={i}>
        <Prose tokens={tokens} />
      </Cell>
    ));
  return (
    <table>
      <thead>
        <tr>{cells("th", header)}</tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>{cells("td", row)}</tr>
        ))}
      </tbody>
    </table>
  );
}

function Code({ lang, text }: Tokens.Code): ReactNode {
  if (lang !== "answer") return <pre>{text}</pre>;
  return (
    <details className="answer">
      <summary>Show the answer</summary>
      <Prose tokens={readMarkdown(text)} />
    </details>
  );
}

const TAGS = {
  paragraph: "p",
  strong: "strong",
  em: "em",
  del: "del",
  blockquote: "blockquote",
  list_item: "li",
} as const;

function elementOf(token: Known): ReactNode {
  const inner = "tokens" in token && token.tokens && <Prose tokens={token.tokens} />;
  switch (token.type) {
    case "heading":
      return token.depth > 2 ? <h3>{inner}</h3> : <h2>{inner}</h2>;
    case "list": {
      const items = <Prose tokens={token.items} />;
      return token.ordered ? <ol start={token.start || 1}>{items}</ol> : <ul>{items}</ul>;
    }
    case "maths":
      return <Tex latex={token.text} />;
    case "displayMaths":
      // A long formula scrolls sideways, which a keyboard must be able to do too.
      return (
        <div className="display-maths" tabIndex={0}>
          <Tex display latex={token.text} />
        </div>
      );
    case "code":
      return <Code {...token} />;
    case "codespan":
      return <code>{token.text}</code>;
    case "link":
      return <Link {...token} />;
    case "table":
      return <Table {...token} />;
    case "image":
      return <img src={token.href} alt={token.text} />;
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    default: {
      const Tag = TAGS[token.type as keyof typeof TAGS];
      return Tag ? <Tag>{inner}</Tag> : inner || ("text" in token && token.text);
    }
  }
}

export function Prose({ tokens }: { tokens: readonly Token[] }): ReactNode {
  return tokens.map((token, i) => <Fragment key={i}>{elementOf(token as Known)}</Fragment>);
}
